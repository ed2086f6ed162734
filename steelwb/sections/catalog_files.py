"""The rows of a user's catalogue, from CSV as spreadsheets save it, or from an Excel workbook."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from ..model.errors import ModelError
from ..model.files import ZIP_FAULTS, decode, read_bytes, unpacked_size
from ..model.libraries import require
from ..model.limits import CATALOG_BYTES, ENTRIES, refuse_too_large
from .catalog_cells import Exact, is_unit

_WORKBOOKS, _OTHER_WORKBOOKS = (".xlsx", ".xlsm"), (".xls", ".xlsb", ".ods", ".numbers")
CATALOG_SUFFIXES = (".csv", ".tsv", ".txt", *_WORKBOOKS, *_OTHER_WORKBOOKS)
# The headings are looked for this far down, and cells this far to the right.
_TITLE_ROWS, _COLUMNS = 200, 250
# Beside its sections, a table may have titles, notes and repeated headings.
_MOST_ROWS = ENTRIES["sections"] + 1000
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)"')
# A row's number in its file, and its cells.
Row = tuple[int, list[str]]
IsHeadings = Callable[[list[str]], bool]


@dataclass(frozen=True)
class Table:
    name: str  # for messages: the file's, with the sheet's if there are several
    family: str  # of the rows that name none
    rows: list[Row]  # from the headings on, without the empty ones
    delimiter: str = ""


def is_workbook(path: Path) -> bool:
    return path.suffix.casefold() in _WORKBOOKS


def read_tables(path: Path, is_headings: IsHeadings, warn: Callable[[str], None]) -> list[Table]:
    """A CSV file's one table, or one for each sheet that has headings."""
    raw = read_bytes(path, CATALOG_BYTES)
    if path.suffix.casefold() in _OTHER_WORKBOOKS or raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise ModelError(f"{path.name} is an old, locked or other kind of workbook. Save it as .xlsx or as CSV.")
    if is_workbook(path) or raw.startswith(b"PK\x03\x04"):
        tables = _workbook_tables(raw, path, is_headings, warn)
    else:
        tables = _csv_tables(decode(raw, path.name, warn), path, is_headings)
    if not tables:
        raise ModelError(f"{path.name}: no row of headings has 'name' and sizes or properties.")
    return tables


def _clean(text: str) -> str:
    return unicodedata.normalize("NFC", text).replace("\xa0", " ").strip(" \t\r\n\ufeff\u200b\x1a")


def _from_headings(rows: Iterable[Row], is_headings: IsHeadings, name: str) -> list[Row]:
    """Empty if there are no headings."""
    filled = (row for row in rows if any(row[1]))
    headings = next((row for row in islice(filled, _TITLE_ROWS) if is_headings(row[1][:_COLUMNS])), None)
    if headings is None:
        return []
    below = list(islice(filled, _MOST_ROWS + 1))
    if len(below) > _MOST_ROWS:
        raise too_many_sections(name)
    return [headings, *below]


def too_many_sections(name: str) -> ModelError:
    return ModelError(f"{name} has more sections than the limit of {ENTRIES['sections']:,}.")


def _csv_tables(text: str, path: Path, is_headings: IsHeadings) -> list[Table]:
    for delimiter in ";\t,|":
        if rows := _from_headings(_csv_rows(text, delimiter, path.name), is_headings, path.name):
            return [Table(path.name, path.stem, rows, delimiter)]
    return []


def _csv_rows(text: str, delimiter: str, name: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text.replace("\xa0", " "), newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in filter(any, reader):
            yield reader.line_num, [_clean(cell) for cell in cells]
    except csv.Error as error:
        raise ModelError(f"{name}, line {reader.line_num}: it is not CSV ({error}).") from None


def _workbook_tables(raw: bytes, path: Path, is_headings: IsHeadings, warn: Callable[[str], None]) -> list[Table]:
    damaged = ModelError(f"{path.name} is not an Excel workbook, or is damaged.")
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            size = unpacked_size(archive)
    except ZIP_FAULTS:
        raise damaged from None
    refuse_too_large(f"{path.name}, unpacked,", size, CATALOG_BYTES)
    load = require("openpyxl").load_workbook
    try:
        with warnings.catch_warnings():
            # They are about styles and extensions, which are not read.
            warnings.simplefilter("ignore")
            values, formulas = (load(io.BytesIO(raw), read_only=True, data_only=flag) for flag in (True, False))
            return list(_sheet_tables(values, formulas, path, is_headings, warn))
    except ModelError:
        raise
    except Exception:  # openpyxl lets the exceptions of zip, XML and its own checks through.
        raise damaged from None


def _sheet_tables(
    values: Any, formulas: Any, path: Path, is_headings: IsHeadings, warn: Callable[[str], None]
) -> Iterator[Table]:
    is_one = len(values.worksheets) == 1
    for sheet, twin in zip(values.worksheets, formulas.worksheets):
        name = path.name if is_one else f"{path.name}, sheet '{sheet.title}'"
        if sheet.sheet_state != "visible":
            warn(f"{name}: it is hidden, and is left out.")
        elif rows := _from_headings(_sheet_rows(sheet, twin), is_headings, name):
            yield Table(name, path.stem if is_one else sheet.title, rows)
        elif not is_one and any(any(cells) for _, cells in islice(_sheet_rows(sheet, twin), _TITLE_ROWS)):
            warn(f"{name}: it has no row of headings, and is left out.")


def _cell_text(cell: Any, formula: Any) -> str:
    value = cell.value
    # A formula that no spreadsheet program has worked out yet must not pass for an empty cell.
    if value is None and formula is not None and cell.data_type != "str":
        return _clean(str(formula))
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return Exact(f"{value:.15g}")
    return "" if value is None else _clean(str(value))


def _merged_ranges(sheet: Any) -> list[tuple[int, int, int, int]]:
    """First column, first row, last column and last row of each. openpyxl skips them in a streamed sheet."""
    with sheet._get_source() as source:
        found = _MERGED.findall(source.read())
    return [require("openpyxl.utils").range_boundaries(cells.decode()) for cells in found[:_MOST_ROWS]]


def _sheet_rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    """A merged cell counts in each of its rows; and, if it holds a unit, in each of its columns."""
    starting: dict[int, list[tuple[int, int, int]]] = {}
    for first_column, first_row, last_column, last_row in _merged_ranges(sheet):
        starting.setdefault(first_row, []).append((first_column - 1, min(last_column, _COLUMNS), last_row))
    carried: dict[int, tuple[str, int]] = {}
    for one in (sheet, formulas):
        # The size that a sheet states is often wrong.
        one.reset_dimensions()
    for number, (cells, typed) in enumerate(zip(sheet.iter_rows(), formulas.iter_rows(values_only=True)), 1):
        texts = [_cell_text(cell, formula) for cell, formula in zip(cells[:_COLUMNS], typed)]
        for column, (text, last_row) in carried.items() if any(texts) else ():
            if number <= last_row:
                texts += [""] * (column + 1 - len(texts))
                texts[column] = text
        for first, end, last_row in starting.get(number, ()):
            text = "".join(texts[first : first + 1]) and texts[first]
            carried[first] = text, last_row
            if is_unit(text):
                texts += [""] * (end - len(texts))
                texts[first:end] = [text] * (end - first)
        yield number, texts
