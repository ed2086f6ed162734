"""A user's own catalogue, from a table of sections. Its rows become ordinary section entries."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..model.errors import ModelError
from ..model.limits import ENTRIES, SECTION_SIZE, TYPED
from ..model.place import Place
from ..model.units import Units, parse_quantity, tidy
from .catalog import plain_name
from .catalog_cells import Signs, decimal_signs, has_thousands, is_unit, length_power, read_number, split_unit
from .catalog_files import Row, Table, read_tables, too_many_sections
from .section import FABRICATIONS, PROPERTY_POWERS, read_section
from .shapes import SHAPES

_POWERS = dict.fromkeys(("h", "b", "d", "tw", "tf", "t", "lip", "r", "r2", "gap"), 1) | PROPERTY_POWERS
_POWERS |= {"Ix": 4, "Wx": 3, "Wplx": 3}
_WORDS = ("name", "family", "shape", "fabrication", "pair")
_ALIASES = {
    **dict.fromkeys(("designation", "section", "profile", "perfil", "nome", "designacao"), "name"),
    **{"familia": "family", "type": "shape", "tipo": "shape", "forma": "shape", "fabricacao": "fabrication"},
    **{"area": "A", "it": "J", "iw": "Cw", "bf": "b", "zx": "Wplx", "wely": "Wy", "welz": "Wz"},
    **{key.casefold().replace("_", ""): key for key in (*_POWERS, *_WORDS)},
}
_RADIUS = "radius of gyration"
# They follow from the sizes.
_DERIVED = ("mass", "massa", "weight", "peso", "i2", "rx", "ry", "rz", _RADIUS)
# With an x among the columns, x is the strong axis and y the weak one, as in American and Brazilian tables.
_FROM_XY = {"Ix": "Iy", "Iy": "Iz", "Wx": "Wy", "Wy": "Wz", "Wplx": "Wply", "Wply": "Wplz"}
_BLANKS = ("", "-", "–", "—", "n/a", "na", "null")
# How far a property may be from what the sizes give. Tables differ much on J and Cw; a wrong unit is off by far more.
_SLACK = dict.fromkeys(("A", "Iy", "Iz", "Wy", "Wz", "Wply", "Wplz"), 1.4) | {"J": 10.0, "Cw": 10.0}


@dataclass(frozen=True)
class UserCatalog:
    entries: dict[str, dict[str, Any]]  # by name, in the units that were asked for
    families: dict[str, str]  # each name's; the file's or the sheet's own name where it has no such column
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class _Column:
    number: int
    heading: str
    unit: str  # as the table writes it; empty if it does not

    def cell(self, cells: list[str]) -> str:
        """Empty where the row says that it has no value."""
        text = cells[self.number] if self.number < len(cells) else ""
        return "" if text.casefold() in _BLANKS else text


def _heading(cell: str) -> tuple[str, str]:
    """What a column holds, and its unit: from `h`, `A [cm²]`, `Iy (cm4)` or `tw_mm`."""
    pattern = r"(.*?)(?:\s*[\[(](.*)[\])]|[\s_/]+((?:mm|cm|m|in|inch|ft)\.?\^?[\d²³⁴⁶]?))?"
    found = re.fullmatch(pattern, cell[:TYPED], re.I | re.S)
    assert found is not None
    word = re.sub(r"[^a-z\d]", "", unicodedata.normalize("NFKD", found[1]).casefold())
    return _ALIASES.get(word, word), (found[2] or found[3] or "").strip(" -")


def _is_headings(cells: list[str]) -> bool:
    keys = {_heading(cell)[0] for cell in cells}
    return "name" in keys and bool(keys & _POWERS.keys())


def _is_unit_row(cells: list[str], headings: list[str]) -> bool:
    """A heading that is merged down over the row of units repeats itself there."""
    own = [cell for cell, heading in zip(cells, headings + [""] * len(cells)) if cell != heading]
    return all(is_unit(cell) or re.fullmatch(r"[\[(]?([a-z/]+\^?[\d²³⁴⁶]?|-)?[\])]?", cell, re.I) for cell in own)


def _is_radius(key: str, column: _Column, headings: list[str]) -> bool:
    """European tables have the inertia Iy beside the radius of gyration iy."""
    if key not in ("Ix", "Iy", "Iz"):
        return False
    if column.unit:
        return length_power(column.unit) == 1
    return column.heading[0] == "i" and any(other[:1] == "I" and _heading(other)[0] == key for other in headings)


def _columns(place: Place, headings: list[str], unit_row: list[str]) -> tuple[dict[str, _Column], list[str]]:
    """Each known column by its key, and the headings of the others."""
    columns: dict[str, _Column] = {}
    unknown = []
    for number, heading in enumerate(headings):
        key, unit = _heading(heading)
        below = "".join(unit_row[number : number + 1])
        column = _Column(number, heading, unit or (below.strip("[]() -") if below != heading else ""))
        if _is_radius(key, column, headings):
            key = _RADIUS
        if key in columns:
            raise place.error(f"the columns '{columns[key].heading}' and '{heading}' both stand for '{key}'.")
        if key in _POWERS or key in _WORDS:
            columns[key] = column
        elif heading and key not in _DERIVED:
            unknown.append(heading)
    if columns.keys() & {"Ix", "Wx", "Wplx"}:
        if columns.keys() & {"Iz", "Wz", "Wplz"}:
            raise place.error("it names axes x, y and z. Use y (strong) and z, or x (strong) and y; and J for torsion.")
        columns = {_FROM_XY.get(key, key): column for key, column in columns.items()}
    return columns, unknown


def _for_shape(shape: str, values: dict[str, float]) -> dict[str, float]:
    sizes, values = SHAPES[shape].sizes, dict(values)
    if "h" in sizes and "d" in values:
        # Of a table's h and d, one is the depth and the other the height of the web. Which, differs by country.
        values["h"] = max(values.pop("d"), values.get("h", 0.0))
    # Tables that mix shapes often fill the cells that do not apply with 0.
    wanted = (*sizes, *SHAPES[shape].radii, *PROPERTY_POWERS)
    return {key: value for key, value in values.items() if value or key in wanted}


def _entry(place: Place, words: dict[str, str], values: dict[str, float], units: Units) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    if "shape" in words:
        entry["shape"] = place.choice(words["shape"], "shape", SHAPES)
        values = _for_shape(entry["shape"], values)
    elif "A" not in values or values.keys() - PROPERTY_POWERS:
        raise place.error(f"it needs a 'shape' for its sizes, one of: {', '.join(SHAPES)}.")
    if "fabrication" in words and entry:
        entry["fabrication"] = place.choice(words["fabrication"].replace(" ", "-"), "fabrication", FABRICATIONS)
    entry |= {"pair": words["pair"]} if "pair" in words else {}
    sizes = {key: value for key, value in values.items() if key not in PROPERTY_POWERS}
    for key, size in sizes.items():
        if (metres := size / units.size_of("m")) > SECTION_SIZE:
            raise place.error(f"'{key}' is {metres:.4g} m. Check its unit, and remove any thousands sign.")
    try:
        read_section(words["name"], entry | values, units)
        has_both = bool(sizes and values.keys() & _SLACK.keys())
        computed = read_section(words["name"], entry | sizes, units).to_dict() if has_both else {}
    except ModelError as error:
        raise place.error(str(error)) from None
    for key, slack in _SLACK.items():
        if values.get(key) and computed.get(key) and not 1 / slack < values[key] / computed[key] < slack:
            raise place.error(
                f"'{key}' is {values[key] / computed[key]:.3g} times what the sizes give. Check it, and put each "
                f"column's unit in its heading, as in 'A [cm2]'."
            )
    return entry | values


class _TableReader:
    """`length` is the unit of the columns that name none."""

    def __init__(self, table: Table, units: Units, length: str, warn: Callable[[str], None]) -> None:
        self._table, self._units, self._length, self._warn = table, units, length, warn
        (_, self._headings), *rows = table.rows
        unit_row = rows.pop(0)[1] if rows and _is_unit_row(rows[0][1], self._headings) else []
        self._columns, unknown = _columns(Place(table.name), self._headings, unit_row)
        self._numeric = {key: self._columns[key] for key in _POWERS if key in self._columns}
        self._rows = [row for row in rows if row[1] not in (self._headings, unit_row) and not self._is_comment(row)]
        self._decimal_signs = decimal_signs(cell for _, cells in self._rows for cell in self._numbers(cells).values())
        self._with_thousands = {key for _, cells in self._rows for key in self._keys_with_thousands(cells)}
        if unknown:
            warn(f"{table.name}: these columns are not used: {', '.join(unknown)}.")

    def place(self, line: int) -> Place:
        return Place(f"{self._table.name}, line {line}")

    def _numbers(self, cells: list[str]) -> dict[str, str]:
        return {key: cell for key, column in self._numeric.items() if (cell := column.cell(cells))}

    def _keys_with_thousands(self, cells: list[str]) -> list[str]:
        numbers = self._numbers(cells)
        decimal = decimal_signs(numbers.values())
        return [key for key, cell in numbers.items() if has_thousands(cell, decimal)]

    def _is_comment(self, row: Row) -> bool:
        """A row that starts with # is one, unless that is a size, as in the rod #4."""
        line, cells = row
        has_values = any(cell[0].isdigit() for cell in self._numbers(cells).values())
        if not cells[0].startswith("#") or (has_values and cells[0][1:2].isdigit()):
            return False
        if has_values:
            self._warn(f"{self.place(line).label}: it starts with #, and is left out as a comment.")
        return True

    def _values(self, place: Place, cells: list[str], has_shape: bool) -> dict[str, float]:
        numbers, values = self._numbers(cells), {}
        signs = Signs(self._decimal_signs, decimal_signs(numbers.values()), self._table.delimiter)
        for key, cell in numbers.items():
            power = _POWERS[key]
            usual = {0: "", 1: self._length}.get(power, f"{self._length}{power}")
            multiple, unit = split_unit(self._numeric[key].unit)
            # A column is formatted as one, and a property beside sizes is checked against them.
            has_evidence = key in self._with_thousands or (has_shape and key in _SLACK)
            try:
                size = multiple * parse_quantity(f"1 {unit}", usual) * self._units.size_of(self._length) ** power
                values[key] = tidy(read_number(cell, unit or usual, signs, has_evidence) * size)
            except ModelError as error:
                raise place.error(f"'{key}': {error}") from None
        return values

    @property
    def section_count(self) -> int:
        return sum(bool(self._numbers(cells)) for _, cells in self._rows)

    def sections(self) -> list[tuple[int, str, str, dict[str, Any]]]:
        """Each with its line, its name, its family and its entry."""
        found = []
        for line, cells in self._rows:
            place = self.place(line)
            if self._table.delimiter and any(cells[len(self._headings) :]):
                raise place.error(
                    "it has more cells than there are headings. Are decimal commas splitting its numbers?"
                )
            words = {
                key: str(text) for key in _WORDS if key in self._columns and (text := self._columns[key].cell(cells))
            }
            if not (self._numbers(cells) or "shape" in words) or words.get("name", "").casefold() in ("total", "sum"):
                self._warn(f"{place.label}: it is not a section, and is left out.")
                continue
            if "name" not in words:
                raise place.error("it has no name.")
            entry = _entry(place, words, self._values(place, cells, "shape" in words), self._units)
            found.append((line, place.text(words["name"], "name"), words.get("family", self._table.family), entry))
        self._warn_of_missing_units()
        return found

    def _warn_of_missing_units(self) -> None:
        used = {key for _, cells in self._rows for key in self._numbers(cells) if _POWERS[key]}
        bare = [column.heading for key, column in self._numeric.items() if key in used and not is_unit(column.unit)]
        name, length = self._table.name, self._length
        if bare and not any(column.unit for column in self._numeric.values()):
            self._warn(f"{name}: no heading names a unit, so the numbers are taken in {length}.")
        elif bare:
            self._warn(f"{name}: these columns name no unit, and are taken in powers of {length}: {', '.join(bare)}.")


def read_catalog(path: Path | str, units: Units, length: str = "mm") -> UserCatalog:
    """Read a CSV file or an Excel workbook. Columns whose heading names no unit are in powers of `length`."""
    path, warnings = Path(path), list[str]()
    tables = read_tables(path, _is_headings, warnings.append)
    readers = [_TableReader(table, units, length, warnings.append) for table in tables]
    if sum(reader.section_count for reader in readers) > ENTRIES["sections"]:
        raise too_many_sections(path.name)
    entries, families, places = {}, {}, dict[str, tuple[Table, int]]()
    for table, reader in zip(tables, readers):
        for line, name, family, entry in reader.sections():
            first_table, first_line = places.setdefault(plain_name(name), (table, line))
            if first_table is not table:
                raise reader.place(line).error(f"the name '{name}' is on the sheet '{first_table.family}' too.")
            if first_line != line:
                raise reader.place(line).error(f"the name '{name}' is on line {first_line} too.")
            entries[name], families[name] = entry, family
    if not entries:
        raise ModelError(f"{path.name} has no sections under its headings.")
    return UserCatalog(entries, families, tuple(warnings))
