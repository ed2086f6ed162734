"""The checks as tables and as text."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ..design import Checks, MemberChecks, WorkedCheck
from ..design.procedure import RESISTANCES
from ..design.worked import Block
from ..model.data import Array, Model
from ..model.units import format_number, unit_system
from .tables import Table
from .text import table_text


def shown_units(model: Model, units: Mapping[str, str] | None = None) -> dict[str, str]:
    """`units`, one of `UNIT_SYSTEMS`; or else the model's own."""
    force, length = model.units.force, model.units.length
    return dict(units or unit_system(force, length, length, f"{force}/{length}²", length))


def _column(model: Model, name: str, unit: str, values: Array) -> dict[str, list]:
    return {f"{name} [{unit}]": (values / model.units.size_of(unit) + 0.0).tolist()}


def design_forces(checks: Checks) -> dict[str, Array]:
    """Each member's greatest forces under the ultimate loads, by the names of the resistances."""
    results = checks.results
    least, greatest = (extreme[checks.ultimate_loads] for extreme in results.force_extremes)
    least, greatest = np.maximum(-least.min(axis=0), 0), np.maximum(greatest.max(axis=0), 0)
    either = np.maximum(least, greatest)
    forces = {"tension": greatest[:, 0], "compression": least[:, 0], "My": either[:, 4], "Mz": either[:, 5]}
    forces |= {"Vy": either[:, 1], "Vz": either[:, 2]}
    return {key: value * (value > results.noise_floors[_kind(key)]) for key, value in forces.items()}


def _kind(key: str) -> str:
    return "moment" if key[0] == "M" else "force"


def _verdicts(checks: Checks, found: MemberChecks, rows: Array) -> dict[str, list]:
    ids = checks.results.load_ids
    return {
        "Utilisation": found.shown_utilization[rows].tolist(),
        "Status": found.status[rows].tolist(),
        "Governing check": found.governing[rows].tolist(),
        "Under": [ids[load] if used else "" for load, used in zip(found.load[rows], found.utilization[rows])],
    }


def member_table(checks: Checks, units: Mapping[str, str] | None = None) -> Table:
    members, every = checks.model.members, np.arange(len(checks.model.members.ids))
    columns: dict[str, list] = {
        "Member": list(members.ids),
        "Section": checks.section_names.tolist(),
    }
    columns |= _column(checks.model, "Length", shown_units(checks.model, units)["length"], members.lengths)
    columns |= _verdicts(checks, checks.members, every)
    return Table("Member checks", "member", columns | {"Clause": checks.members.clause.tolist()})


def resistance_table(checks: Checks, units: Mapping[str, str] | None = None) -> Table:
    """The greatest forces beside the design resistances, for the forces that any member carries."""
    model, shown, found = checks.model, shown_units(checks.model, units), checks.members
    columns: dict[str, list] = {"Member": list(model.members.ids)}
    for key, values in design_forces(checks).items():
        if values.any():
            _, resistance, force = RESISTANCES[key]
            columns |= _column(model, force, shown[_kind(key)], values)
            columns |= _column(model, resistance, shown[_kind(key)], found.resistances[key])
            if key == "compression" and found.buckling_mode.any():
                columns["Buckling"] = found.buckling_mode.tolist()
    return Table("Forces and resistances", "member", columns)


def member_sets(model: Model) -> dict[str, Array]:
    """The members' numbers by group; those in none, by section."""
    names = model.members.each(lambda style: style.group or f"({style.section})", object)
    return {name: np.flatnonzero(names == name) for name in dict.fromkeys(names)}


def worst_of(found: MemberChecks, rows: Array) -> int:
    """The row that speaks for several: one that fails, else one that is not verified, else the most used."""
    rank = (found.status[rows] == "fails") * 2 + (found.status[rows] == "not verified")
    return int(rows[np.lexsort((-found.utilization[rows], -rank))[0]])


def sizing_table(
    checks: Checks, units: Mapping[str, str] | None = None, sets: Mapping[str, Iterable[str] | Array] | None = None
) -> Table:
    """A row per set of members, with the verdict on its worst."""
    model, shown, found = checks.model, shown_units(checks.model, units), checks.members
    numbers = {name: checks.numbers_of(members) for name, members in (sets or member_sets(model)).items()}
    numbers = {name: rows for name, rows in numbers.items() if len(rows)}
    worst = np.array([worst_of(found, rows) for rows in numbers.values()], dtype=int)
    sections = checks.section_names
    columns: dict[str, list] = {
        "Set": list(numbers),
        "Section": [", ".join(dict.fromkeys(sections[rows])) for rows in numbers.values()],
        **_verdicts(checks, found, worst),
    }
    for key, values in design_forces(checks).items():
        if values.any() and key[0] != "V":
            greatest = np.array([values[rows].max() for rows in numbers.values()])
            columns |= _column(model, RESISTANCES[key][2], shown[_kind(key)], greatest)
    columns["Mass [kg]"] = [float(found.mass[rows].sum()) for rows in numbers.values()]
    columns |= {"Bars": [float(len(rows)) for rows in numbers.values()], "Worst": list(model.members.named(worst))}
    return Table("Sizing", "group", columns, {name: model.members.named(rows) for name, rows in numbers.items()})


def displacement_table(checks: Checks, units: Mapping[str, str] | None = None) -> Table:
    limits, size = checks.displacements, shown_units(checks.model, units)["size"]
    scales = [1.0 if limit.dof[0] == "r" else checks.model.units.size_of(size) for limit in limits]
    columns: dict[str, list] = {
        "Node": [limit.node for limit in limits],
        "Freedom": [limit.dof for limit in limits],
        "Value": [limit.value / scale for limit, scale in zip(limits, scales)],
        "Limit": [limit.limit / scale for limit, scale in zip(limits, scales)],
        "Unit": ["rad" if limit.dof[0] == "r" else size for limit in limits],
        "Utilisation": [limit.utilization for limit in limits],
        "Under": [limit.load for limit in limits],
    }
    return Table("Displacement limits", "node", columns)


def summary(checks: Checks) -> str:
    status = checks.members.status
    counts = ", ".join(
        f"{int((status == word).sum())} {said}"
        for word, said in (("passes", "pass"), ("fails", "fail"), ("not verified", "not verified"))
        if (status == word).any()
    )
    verdict = {"passes": "passes", "fails": "FAILS", "not verified": "is NOT VERIFIED"}[checks.status]
    words = (
        f"The structure {verdict}. Greatest utilisation {checks.utilization:.3f}; members: {counts}; "
        f"mass {format_number(checks.mass)} kg."
    )
    return " ".join(
        [*(finding.message for finding in checks.sway_findings), words, *(slip.message for slip in checks.slips)]
    )


def checks_text(checks: Checks) -> str:
    basis = f"{', '.join(code.label for code in checks.codes)}. {checks.results.options.description}."
    tables = [
        member_table(checks),
        resistance_table(checks),
        *[displacement_table(checks)] * bool(checks.displacements),
    ]
    notes = "\n".join(f"Note: {finding.message}" for finding in checks.notes)
    blocks = [f"{checks.model.title}\n{basis}".strip(), *map(table_text, tables), notes, summary(checks)]
    return "\n\n".join(filter(None, blocks))


def block_heading(block: Block) -> str:
    words = block.title if block.load is None else f"{block.title} under {block.load}"
    words = words if block.position is None else f"{words} at {block.position:.0f} mm"
    return words if block.ratio is None else f"{words}: {block.ratio:.3f}"


def worked_heading(worked: WorkedCheck) -> str:
    return (
        f"Member {worked.member}: {worked.section}, {worked.material}, {worked.code}. "
        f"Utilisation {worked.utilization:.3f} ({worked.governing}): {worked.status}."
    )


def worked_text(worked: WorkedCheck, units: dict[str, str] | None = None) -> str:
    lines = [worked_heading(worked)]
    for block in worked.blocks:
        width = max(len(line.clause) for line in block.lines)
        lines += ["", block_heading(block)]
        lines += [
            f"  {it.clause:{width}}  {it.text(units)}{f'   ({it.remark})' * bool(it.remark)}" for it in block.lines
        ]
    remarks = [*(f"Not verified: {reason}." for reason in worked.not_verified), *(f"Note: {it}" for it in worked.notes)]
    return "\n".join([*lines, *[""] * bool(remarks), *remarks])
