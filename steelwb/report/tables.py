"""Result tables, in the units that the reader wants."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal
from weakref import WeakKeyDictionary

import numpy as np

from ..model.data import ACTIONS, FORCES, FREEDOMS, Array, Model
from ..model.joints import classification
from ..model.units import unit_system
from ..solver.buckling_results import AXES, Buckling
from ..solver.curves import TORSION
from ..solver.results import Envelope, Results

FORCE_KINDS = ("force",) * 3 + ("moment",) * 3
FREEDOM_KINDS = ("size",) * 3 + ("rotation",) * 3
TABLES = ("Member extremes", "Member end forces", "Reactions", "Displacements")
FACTORS, LENGTHS = "Critical load factors", "Effective lengths"
JOINTS, WARPING, ORDERS = "Joints", "Warping torsion", "First and second order"


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of text or of numbers. The first holds the id of the member or node that each row is about.

    Where a row is about several members, `groups` has their ids by that first cell.
    """

    title: str
    subject: Literal["member", "node", "load", "group"]
    columns: dict[str, list[str] | list[float]]
    groups: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def rows(self) -> list[tuple[str | float, ...]]:
        return list(zip(*self.columns.values()))


# Each table of each load asks for them.
_VIEWS: WeakKeyDictionary[Results, dict[str, Array]] = WeakKeyDictionary()


def view_names(results: Results) -> dict[str, Array]:
    """What can be shown, with the numbers of its loads: each load, then each envelope of more than one."""
    if results not in _VIEWS:
        _VIEWS[results] = _views(results)
    return _VIEWS[results]


def _views(results: Results) -> dict[str, Array]:
    views = {name: np.array([number]) for number, name in enumerate(results.load_ids)}
    for state, loads in results.envelope_loads.items():
        name = f"Envelope ({state}{', incomplete' * bool(results.failures)})"
        if len(loads) > 1:
            views[name + " " * (name in views)] = loads
    return views


def table_names(results: Results) -> tuple[str, ...]:
    """The tables that these results have something to put in."""
    further = {JOINTS: len(results.joints.member), WARPING: results.has_warping, ORDERS: results.first_order}
    return (*TABLES, *(name for name, applies in further.items() if applies))


def _units_or_own(model: Model, units: Mapping[str, str] | None) -> Mapping[str, str]:
    force, length = model.units.force, model.units.length
    return units or unit_system(force, length, length, f"{force}/{length}²", length) | {"rotation": "rad"}


def factors_table(buckling: Buckling) -> Table:
    count = max(map(len, buckling.factors.values()))
    rows = np.array([np.pad(it, (0, count - len(it)), constant_values=np.nan) for it in buckling.factors.values()])
    columns: dict[str, list] = {f"Mode {mode}": column for mode, column in enumerate(rows.T.tolist(), 1)}
    nothing = {"Factors": ["none: nothing is compressed"] * len(rows)}
    return Table(FACTORS, "load", {"Load": list(buckling.load_ids), **(columns or nothing)})


def effective_lengths_table(buckling: Buckling, load: str, mode: int, units: Mapping[str, str] | None = None) -> Table:
    """The compressed members, those that drive the mode first."""
    model, found = buckling.model, buckling.effective_lengths(load, mode)
    force, length = (_units_or_own(model, units)[kind] for kind in ("force", "length"))
    order = np.argsort(-np.round(found.share, 6), kind="stable")
    rows = order[found.force[order] < 0]
    lengths = model.members.lengths[rows] / model.units.size_of(length)
    columns = {
        "Member": list(model.members.named(rows)),
        "Part in the mode [%]": np.round(100 * found.share[rows]).tolist(),
        f"N at buckling [{force}]": (found.force[rows] / model.units.size_of(force)).tolist(),
        "About": ["" if np.isnan(found.factor[row]) else AXES[found.axis[row]] for row in rows],
        "K": found.factor[rows].tolist(),
        f"L [{length}]": lengths.tolist(),
        f"KL [{length}]": (found.factor[rows] * lengths).tolist(),
    }
    return Table(f"{LENGTHS}: {load}, mode {mode + 1}", "member", columns)


class Tabulator:
    """Builds the tables of one load, or of the envelope of several."""

    def __init__(self, results: Results, view: str, units: Mapping[str, str] | None = None) -> None:
        model = results.model
        self._results, self._view, self._loads = results, view, view_names(results)[view]
        self._units = _units_or_own(model, units)
        self._floors = results.noise_floors
        self._is_envelope = len(self._loads) > 1
        self._node_slots = [0, 2, 4] if model.is_plane else list(range(6))
        if all(style.type == "truss" for style in model.members.styles):
            self._force_slots = [0]
        elif model.is_plane and all(style.roll % 180 == 0 for style in model.members.styles):
            self._force_slots = [0, 2, 4]
        else:
            self._force_slots = list(range(6))

    def table(self, name: str) -> Table:
        usual = (self._extremes, self._end_forces, self._reactions, self._displacements)
        builders: dict[str, Callable[[], tuple[Literal["member", "node"], dict[str, list]]]]
        builders = {**dict(zip(TABLES, usual)), JOINTS: self._joints, WARPING: self._warping, ORDERS: self._orders}
        subject, columns = builders[name]()
        return Table(f"{name}: {self._view}", subject, columns)

    def _column(self, name: str, kind: str, values: Array) -> dict[str, list]:
        unit = self._units[kind]
        shown = np.where(
            np.abs(values) <= self._floors.get(kind, 0.0), 0.0, values
        ) / self._results.model.units.size_of(unit)
        return {f"{name} [{unit}]": shown.tolist()}

    def _governing(self, name: str, numbers: Array) -> dict[str, list]:
        load_ids = self._results.load_ids
        return {f"{name} under": [load_ids[number] for number in numbers]} if self._is_envelope else {}

    def _range(self, name: str, kind: str, least: Array, greatest: Array, always: bool = False) -> dict[str, list]:
        if not (self._is_envelope or always):
            return self._column(name, kind, least[self._loads[0]])
        envelope = Envelope.over(self._loads, least, greatest)
        return {
            **self._column(f"{name} min", kind, envelope.least),
            **self._governing(f"{name} min", envelope.least_load),
            **self._column(f"{name} max", kind, envelope.greatest),
            **self._governing(f"{name} max", envelope.greatest_load),
        }

    def _components(
        self, values: Array, names: Sequence[str], kinds: Sequence[str], slots: list[int]
    ) -> dict[str, list]:
        columns: dict[str, list] = {}
        for slot in slots:
            columns |= self._range(names[slot], kinds[slot], values[..., slot], values[..., slot])
        return columns

    def _extremes(self) -> tuple[Literal["member"], dict[str, list]]:
        results, members = self._results, self._results.model.members
        columns: dict[str, list] = {"Member": list(members.ids)}
        columns["Section"] = members.each(lambda style: style.section, object).tolist()
        columns |= self._column("Length", "length", members.lengths)
        least, greatest = results.force_extremes
        for slot in self._force_slots:
            columns |= self._range(FORCES[slot], FORCE_KINDS[slot], least[..., slot], greatest[..., slot], always=True)
        for name, values in (("Displacement", results.largest_displacements), ("Deflection", results.deflections)):
            envelope = Envelope.over(self._loads, values, values)
            columns |= self._column(name, "size", envelope.greatest) | self._governing(name, envelope.greatest_load)
        return "member", columns

    def _end_forces(self) -> tuple[Literal["member"], dict[str, list]]:
        model = self._results.model
        forces = self._results.end_forces.reshape(len(self._results.loads), -1, len(FORCES))
        return "member", {
            "Member": [name for name in model.members.ids for _ in range(2)],
            "End": ["start", "end"] * len(model.members.ids),
            "Node": list(model.nodes_named(model.members.nodes.ravel())),
            **self._components(forces, FORCES, FORCE_KINDS, self._force_slots),
        }

    def _reactions(self) -> tuple[Literal["node"], dict[str, list]]:
        model = self._results.model
        columns = self._components(
            self._results.reactions[:, model.supported_nodes], ACTIONS, FORCE_KINDS, self._node_slots
        )
        return "node", {"Node": list(model.nodes_named(model.supported_nodes)), **columns}

    def _displacements(self) -> tuple[Literal["node"], dict[str, list]]:
        columns = self._components(self._results.displacements, FREEDOMS, FREEDOM_KINDS, self._node_slots)
        return "node", {"Node": list(self._results.node_ids), **columns}

    def _joints(self) -> tuple[Literal["member"], dict[str, list]]:
        joints = self._results.joints
        return "member", {
            "Member": list(self._results.model.members.named(joints.member)),
            "End": [("start", "end")[end] for end in joints.end],
            "Freedom": [FREEDOMS[slot] for slot in joints.slot],
            "Joint": [named[0] if named else "spring" for named in joints.connections],
            **self._range("Moment", "moment", joints.moment, joints.moment),
            **self._range("Rotation", "rotation", joints.rotation, joints.rotation),
            **self._column("Initial stiffness", "rotational_spring", joints.stiffness),
            "Over EI/L": joints.ratios.tolist(),
            "Class": ["" if np.isnan(ratio) else classification(ratio) for ratio in joints.ratios],
        }

    def _warping(self) -> tuple[Literal["member"], dict[str, list]]:
        results = self._results
        warping, diagrams = results.warping, results.diagrams
        chosen = np.flatnonzero(warping.is_warping)
        twist = diagrams.extremes(diagrams.displacements[..., 3])
        ranges = {("Stress", "stress"): warping.stress_extremes, ("Twist", "rotation"): twist}
        for slot, kind in ((2, "bimoment"), (0, "moment"), (1, "moment")):
            ranges[TORSION[slot], kind] = warping.extremes[0][..., slot], warping.extremes[1][..., slot]
        columns: dict[str, list] = {"Member": list(results.model.members.named(chosen))}
        for (name, kind), (least, greatest) in ranges.items():
            columns |= self._range(name, kind, least[:, chosen], greatest[:, chosen], always=True)
        return "member", columns

    def _orders(self) -> tuple[Literal["member"], dict[str, list]]:
        """The value of largest size in each member, before and after."""
        second, first = self._results, self._results.first_order or self._results
        columns: dict[str, list] = {"Member": list(second.member_ids)}

        def largest(results: Results, slot: int | None) -> Array:
            sides = (
                (results.largest_displacements,) if slot is None else (it[..., slot] for it in results.force_extremes)
            )
            values = np.concatenate([side[self._loads] for side in sides])
            return np.take_along_axis(values, np.abs(values).argmax(axis=0)[None], axis=0)[0]

        compared = [(FORCES[slot], FORCE_KINDS[slot], slot) for slot in (4, 5, 0) if slot in self._force_slots]
        for name, kind, slot in (*compared, ("Displacement", "size", None)):
            before, after = largest(first, slot), largest(second, slot)
            columns |= self._column(f"{name} 1st", kind, before) | self._column(f"{name} 2nd", kind, after)
            columns[f"{name} ratio"] = np.abs(
                after / np.where(np.abs(before) > self._floors[kind], before, np.nan)
            ).tolist()
        return "member", columns
