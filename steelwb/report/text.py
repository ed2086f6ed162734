"""Tables as aligned text and as CSV."""

from __future__ import annotations

import csv
import io
import math
from pathlib import Path

import numpy as np

from ..model.data import Array, Model
from ..model.saving import save_text
from ..model.units import format_number
from ..solver.buckling_results import Buckling
from ..solver.results import Results
from .tables import WARPING, Table, Tabulator, effective_lengths_table, factors_table, table_names, view_names

# A spreadsheet program runs a cell that starts with one of these as a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def table_text(table: Table) -> str:
    columns = []
    for heading, values in table.columns.items():
        cells = [heading, *(value if isinstance(value, str) else format_number(value) for value in values)]
        width = max(map(len, cells))
        is_text = not values or isinstance(values[0], str)
        columns.append([cell.ljust(width) if is_text else cell.rjust(width) for cell in cells])
    heading, *rows = ("  ".join(row).rstrip() for row in zip(*columns))
    return "\n".join([table.title, heading, "-" * len(heading), *rows])


def _heading(model: Model, analysis: str) -> str:
    size = f"{len(model.node_ids)} nodes, {len(model.members.ids)} members"
    return f"{model.title}\n{analysis}, {'plane' if model.is_plane else '3D'}: {size}.".strip()


def amplification_text(results: Results, loads: Array) -> str:
    """Over first order, for one load or the greatest of several."""
    ratios = {key: values[loads][np.isfinite(values[loads])] for key, values in results.amplification.items()}
    return ", ".join(f"{key} × {values.max():.3f}" for key, values in ratios.items() if len(values))


def results_text(results: Results) -> str:
    heading = _heading(results.model, results.options.description)
    blocks = [f"{heading} Reactions balance the loads to {results.imbalance.max():.0e}."]
    for view, loads in view_names(results).items():
        if ratios := amplification_text(results, loads):
            blocks.append(f"Amplification over first order: {view}\n{ratios}")
        tabulator = Tabulator(results, view)
        names = [
            it for it in table_names(results) if len(loads) == 1 or it in ("Member extremes", "Reactions", WARPING)
        ]
        blocks += [table_text(tabulator.table(name)) for name in names]
    return "\n\n".join(blocks)


def buckling_text(buckling: Buckling) -> str:
    lengths = [effective_lengths_table(buckling, load, 0) for load, it in buckling.factors.items() if len(it)]
    tables = [factors_table(buckling), *(table for table in lengths if table.rows())]
    return "\n\n".join([_heading(buckling.model, "Elastic buckling"), *map(table_text, tables)])


def write_csv(table: Table, path: Path, decimal_comma: bool = False) -> None:
    """With a decimal comma, cells are parted by semicolons, as spreadsheets in those countries expect."""

    def cell(value: str | float) -> str:
        if isinstance(value, str):
            return "'" + value if value.lstrip(" ").startswith(_FORMULA_STARTS) else value
        return "" if math.isnan(value) else f"{value:.10g}".replace(".", "," if decimal_comma else ".")

    text = io.StringIO(newline="")
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",")
    writer.writerows([cell(value) for value in row] for row in [tuple(table.columns), *table.rows()])
    # Without the byte-order mark, Excel reads the file in a legacy code page.
    save_text(path, "\ufeff" + text.getvalue())
