"""Result tables as FreeCAD spreadsheets."""

from __future__ import annotations

import math
from typing import Any

from ..design import Checks
from ..model.errors import ModelError
from ..model.place import Place
from ..model.units import UNIT_SYSTEMS
from ..report import checks as verdicts
from ..report.bill import bill, cutting_list
from ..report.tables import (
    FACTORS,
    LENGTHS,
    Table,
    Tabulator,
    effective_lengths_table,
    factors_table,
    table_names,
    view_names,
)
from . import host
from .analysis import shown_mode
from .assembly import assemble
from .design import current_checks, set_members
from .state import current_outcome
from .tree import results_of

# FreeCAD's limit.
_MOST_ROWS = 16384
SIZING, BILL, _LIMITS = "Sizing", "Bill of material", "Displacement limits"
BILLS = (BILL, "Cutting list")
_OF_CHECKS = {
    "Member checks": verdicts.member_table,
    "Forces and resistances": verdicts.resistance_table,
    _LIMITS: verdicts.displacement_table,
}
CHECK_TABLES = (SIZING, *_OF_CHECKS)


def tables_of(structure: Any) -> list[str]:
    """Those of the analysis and of the checks. The bills need neither."""
    outcome, checks = current_outcome(structure), current_checks(structure)
    buckling = outcome.buckling
    names = list(table_names(outcome.results)) if outcome.results else []
    names += [FACTORS, *[LENGTHS] * (buckling.critical_load is not None)] if buckling and buckling.modes else []
    return names + [name for name in CHECK_TABLES if checks and (checks.displacements or name != _LIMITS)]


def result_table(structure: Any, table: str, load: str | None = None, checks: Checks | None = None) -> Table:
    """A table for a load or an envelope (by default the one shown), in the structure's units.

    `checks` stand in for the structure's own.
    """
    outcome, place, units = current_outcome(structure), Place(structure.Label), UNIT_SYSTEMS[structure.Units]
    if table in BILLS:
        if (model := (assembly := assemble(structure)).model) is None:
            raise ModelError(assembly.problems[0].text)
        return bill(model, units) if table == BILL else cutting_list(model)
    if table in CHECK_TABLES:
        if (checks := checks or current_checks(structure)) is None:
            raise ModelError(f"{structure.Label} has no checks that are up to date. Check its members first.")
        if table == SIZING:
            return verdicts.sizing_table(checks, units, set_members(structure))
        return _OF_CHECKS[table](checks, units)
    if not (names := tables_of(structure)):
        raise ModelError(f"{structure.Label} has no results that are up to date. Analyse it first.")
    table = place.choice(table, "table", names)
    if outcome.buckling is not None and table == FACTORS:
        return factors_table(outcome.buckling)
    if outcome.buckling is not None and table == LENGTHS:
        return effective_lengths_table(outcome.buckling, *shown_mode(structure, load), units)
    assert outcome.results is not None
    view = place.choice(load or results_of(structure).Load, "load", view_names(outcome.results))
    return Tabulator(outcome.results, view, units).table(table)


def check_fits(rows: int) -> None:
    if rows >= _MOST_ROWS:
        raise ModelError(f"The table has {rows} rows, too many for a FreeCAD spreadsheet. Export it to CSV.")


def _column_name(number: int) -> str:
    first, last = divmod(number, 26)
    return (chr(ord("A") + first - 1) if first else "") + chr(ord("A") + last)


def _as_text(text: str) -> str:
    """The contents of a cell in which a name such as =A1 or 1/2 stays text."""
    if host.version() >= (1, 0) or not text:
        return f"'{text}"
    # FreeCAD 0.20 saves neither the apostrophe nor the marks of a lone string, so there it is a sum of strings.
    # In a string, > can only be given by its code.
    literal = text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r")
    return "=<<>> + " + " + (<<%c>> % 62) + ".join(f"<<{part}>>" for part in literal.split(">"))


def export_spreadsheet(structure: Any, table: str, load: str | None = None) -> Any:
    """A new spreadsheet with a copy of a result table."""
    values = result_table(structure, table, load)
    rows = [tuple(values.columns), *values.rows()]
    check_fits(len(rows) - 1)
    sheet = structure.Document.addObject("Spreadsheet::Sheet", "ResultTable")
    sheet.Label = values.title
    columns = [_column_name(number) for number in range(len(values.columns))]
    for number, row in enumerate(rows, 1):
        for column, value in (
            cell for cell in zip(columns, row) if isinstance(cell[1], str) or not math.isnan(cell[1])
        ):
            sheet.set(f"{column}{number}", _as_text(value) if isinstance(value, str) else f"{value:.10g}")
    sheet.setStyle(f"A1:{columns[-1]}1", "bold")
    structure.Document.recompute()
    return sheet
