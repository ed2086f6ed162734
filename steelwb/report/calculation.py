"""The calculation report: one HTML file that needs nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from .. import __version__
from ..design import Checks, WorkedCheck
from ..language import ENGLISH
from ..model.data import FORCES
from ..model.errors import ModelError
from ..model.saving import save_text
from ..sections.section import sections_of
from ..solver.results import Results
from . import checks as verdicts
from .bill import bill, marks
from .drawings import View
from .inputs import Inputs
from .page import Page
from .section_drawings import outline_svg, signature_svg
from .sections import critical_loads_table, signatures
from .tables import FORCE_KINDS, TABLES, Table, Tabulator, table_names, view_names
from .translation import translator_for

_MOST_ROWS, _MOST_WORKED, _MOST_SHAPES = 300, 30, 4


def _summary(page: Page, results: Results, checks: Checks | None) -> None:
    model = results.model
    page.paragraph(f"Calculation report by steelwb {__version__}", "aside")
    if checks:
        page.paragraph(verdicts.summary(checks), "verdict" if checks.passes and not checks.slips else "verdict alarm")
    else:
        page.paragraph("The members have not been checked to any design code.", "verdict alarm")
    page.contents()
    page.chapter("Basis and warnings")
    page.items(
        [
            f"{results.options.description}, elastic, {'in the plane XZ' if model.is_plane else 'in 3D'}: "
            f"{len(model.node_ids)} nodes and {len(model.members.ids)} members. "
            f"Reactions balance the loads to {results.imbalance.max():.0e}.",
            "Z is up. A member's x runs from its first node to its second, and y is its strong axis. N is positive in "
            "tension; My is positive when it stretches the +z side, which is hogging in a level beam.",
            *([f"Design: {'; '.join(code.label for code in checks.codes)}."] if checks else []),
            "Connections, bearing, web crippling, fatigue, fire and vibration are not checked.",
            *["Numbers are written with a decimal point, and no separator of thousands."]
            * (page.translate.language != ENGLISH),
        ]
    )
    lists = {
        "Not verified": [finding.message for finding in checks.gaps] if checks else [],
        "No solution": [finding.message for finding in results.failures.values()],
        "Warnings": list(checks.warnings if checks else results.warnings),
        "Assumptions": [finding.message for finding in checks.notes] if checks else [],
    }
    for title, texts in lists.items():
        if texts:
            page.heading(title)
            page.items(texts, "alarm" if title.startswith("No") else "")


def _model(page: Page, view: View, inputs: Inputs) -> None:
    model, sections = view.model, sections_of(view.model)
    page.chapter("Model")
    page.figure("Members", view.labelled(members=model.members.ids))
    page.figure("Nodes", view.labelled(nodes=model.node_ids))
    page.table(inputs.materials())
    page.table(inputs.sections())
    if shaped := [name for name in inputs.used_sections() if sections[name].profile]:
        drawings = (outline_svg(sections[name], name) for name in shaped)
        page.figure("Sections, each to its own scale, with the centroid (black) and the shear centre (red)", *drawings)
    for table in (inputs.supports(), inputs.nodes(), inputs.members()):
        page.table(table)


def _loads(page: Page, view: View, inputs: Inputs, units: Mapping[str, str]) -> None:
    cases = view.model.cases
    page.chapter("Loads")
    page.table(inputs.combinations())
    for number, name in enumerate(cases.ids):
        page.heading(f"Case {name}")
        if cases.self_weight[number]:
            page.paragraph(f"Self weight × {cases.self_weight[number]:g}.")
        if cases.nodal[number, :, :3].any() or (cases.spans.case == number).any():
            page.figure("Forces", view.loads(number, units["force"], units["line_load"]))
        for table in inputs.loads(number):
            page.table(table)


def _reactions(results: Results, units: Mapping[str, str]) -> Table:
    tables = [Tabulator(results, name, units).table("Reactions") for name in results.load_ids]
    columns: dict[str, list] = {"Under": [name for name, it in zip(results.load_ids, tables) for _ in it.rows()]}
    columns |= {key: [cell for it in tables for cell in it.columns[key]] for key in tables[0].columns}
    return Table("Reactions", "load", columns)


def _results(page: Page, view: View, results: Results, units: Mapping[str, str]) -> None:
    envelopes, views = results.envelope_loads, view_names(results)
    strength = next(loads for state in ("ultimate", "cases", "service") if (loads := envelopes.get(state)) is not None)
    page.chapter("Results")
    for slot, (force, kind) in enumerate(zip(FORCES, FORCE_KINDS)):
        if (
            np.abs([extreme[strength, :, slot] for extreme in results.force_extremes]).max()
            > results.noise_floors[kind]
        ):
            caption = f"Envelope of {force} [{units[kind]}]: positive in blue, negative in red"
            page.figure(caption, view.envelope(results, strength, force, units[kind]))
    loads = envelopes.get("service", strength)
    for load in loads[np.sort(np.argsort(-results.largest_displacements[loads].max(axis=1))[:_MOST_SHAPES])]:
        page.figure(
            f"Deflected shape under {results.load_ids[load]}, magnified", view.deflected(results, load, units["size"])
        )
    page.table(_reactions(results, units))
    further = [name for name in table_names(results) if name not in TABLES]
    for chosen, names in ((strength, ["Member extremes", *further]), (loads, ["Displacements"])):
        name = next(name for name, numbers in views.items() if np.array_equal(numbers, chosen))
        for table in names:
            page.table(Tabulator(results, name, units).table(table))


def _worked(page: Page, worked: WorkedCheck, units: dict[str, str]) -> None:
    page.heading(verdicts.worked_heading(worked))
    page.items((f"Not verified: {reason}." for reason in worked.not_verified), "alarm")
    for block in worked.blocks:
        if block.title == "Data":
            page.paragraph("; ".join(line.text() + f" ({line.remark})" * bool(line.remark) for line in block.lines))
            continue
        clauses = ["", *(line.clause for line in block.lines)]
        rows = [
            (
                line.clause * (line.clause != before),
                " = ".join(filter(None, (line.symbol, line.formula, line.numbers))),
                " ".join(f"= {part}".replace(" ", "\N{NO-BREAK SPACE}") for part in line.result(units).split(" = ")),
                line.remark,
            )
            for line, before in zip(block.lines, clauses)
        ]
        page.calculation(verdicts.block_heading(block), rows)
    page.items(worked.notes, "aside")


def worked_html(checks: Checks, member: str, units: dict[str, str], style: str, language: str = ENGLISH) -> str:
    """One member's check as a narrow page of its own, with the given style sheet."""
    page = Page("", None, translator_for(checks.model, language), is_narrow=True)
    _worked(page, checks.worked(member), units)
    return page.html(style)


def _signatures(page: Page, checks: Checks, units: Mapping[str, str]) -> None:
    model, size = checks.model, checks.model.units.size_of
    numbers = np.unique(
        np.column_stack([model.members.style_numbers, checks.settings.choice_numbers]), axis=0, return_index=True
    )[1]
    for name in dict.fromkeys(model.members.style(n).section for n in numbers if checks.code_of(n).uses_strips):
        section = sections_of(model)[name]
        try:
            curves = signatures(model, name) if section.shape == "polyline" or "lip" in section.sizes else {}
        except ModelError as error:
            page.paragraph(str(error), "aside")
            continue
        if curves:
            drawings = []
            for action, curve in curves.items():
                unit = units["force" if action == "compression" else "moment"]
                sizes = size(unit), size(units["size"])
                drawings.append(signature_svg(curve, f"{action} [{unit}]", *sizes, units["size"], page.translate))
            page.figure(f"Signature curves of {name}, by finite strips", *drawings)
            page.table(critical_loads_table(name, curves, model.units, units))


def _by_urgency(table: Table, order: np.ndarray) -> Table:
    columns: dict[str, list] = {key: [cells[row] for row in order] for key, cells in table.columns.items()}
    return Table(f"{table.title}, the worst first", table.subject, columns)


def _checks(page: Page, view: View, checks: Checks, units: dict[str, str], members: Iterable[str], full: bool) -> None:
    found, ids = checks.members, checks.model.members.ids
    page.chapter("Checks")
    page.figure("Utilisation", view.utilisation(found, page.translate))
    page.table(verdicts.sizing_table(checks, units))
    page.table(verdicts.displacement_table(checks, units))
    order = np.lexsort((-found.utilization, found.passes))
    for table in (verdicts.member_table(checks, units), verdicts.resistance_table(checks, units)):
        page.table(table if full or len(ids) <= _MOST_ROWS else _by_urgency(table, order))
    _signatures(page, checks, units)
    page.chapter("Worked checks")
    page.paragraph(
        "The worst member of each set. Numbers in formulas are in newtons and millimetres. Each part stands under the "
        "load, and at the place, where it is worst; Nt and Nc are the tension and the compression there."
    )
    worst = {verdicts.worst_of(found, rows) for rows in verdicts.member_sets(checks.model).values()}
    chosen = [ids[row] for row in order if row in worst][: None if full else _MOST_WORKED]
    if len(chosen) < len(worst):
        page.paragraph(f"The worst {len(chosen)} of {len(worst)} sets. A full report has them all.", "aside")
    for member in dict.fromkeys([*members, *chosen]):
        _worked(page, checks.worked(member), units)


def report_html(
    source: Checks | Results,
    units: Mapping[str, str] | None = None,
    members: Iterable[str] = (),
    full: bool = False,
    title: str = "",
    language: str = ENGLISH,
) -> str:
    """From checks, or from results alone. `members` are worked in full besides the worst of each set.

    Unless it is `full`, long tables are cut short, and say so.
    """
    checks, results = (source, source.results) if isinstance(source, Checks) else (None, source)
    model, shown = results.model, verdicts.shown_units(results.model, units)
    translate = translator_for(model, language)
    page = Page(title or model.title or translate("Structure"), None if full else _MOST_ROWS, translate)
    view, inputs = View(model), Inputs(model, shown)
    _summary(page, results, checks)
    _model(page, view, inputs)
    _loads(page, view, inputs, shown)
    _results(page, view, results, shown)
    if checks:
        _checks(page, view, checks, shown, members, full)
    page.chapter("Bill of material")
    page.figure("Position marks", view.labelled(members=marks(model)))
    page.table(bill(model, shown))
    return page.html()


def write_report(
    source: Checks | Results,
    path: Path,
    units: Mapping[str, str] | None = None,
    members: Iterable[str] = (),
    full: bool = False,
    title: str = "",
    language: str = ENGLISH,
) -> None:
    save_text(path, report_html(source, units, members, full, title, language))
