"""Units and numbers as the tables of sections write them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from ..model.errors import ModelError
from ..model.limits import TYPED
from ..model.units import parse_quantity, parse_unit

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789-")
# A power of ten before or after a unit: 10^4 mm4, ×10⁴ mm⁴, 1e4 mm4, mm4 x 10^4.
_POWER_OF_TEN = re.compile(
    rf"[x×*·]?\s*(?:10\s*(?:\^|\*\*)\s*([+-]?\d\d?)|10([{_RAISED}]{{1,3}})|1e([+-]?\d\d?))", re.I
)
_GROUPED = r"[+-]?[1-9]\d{0,2}(?:%s\d{3})+"
_FRACTION = re.compile(r"(?:(\d{1,3})[ -]+)?(\d{1,3})\s*/\s*([1-9]\d{0,2})\s*(\D*)")
_INCH = parse_unit("in")


class Exact(str):
    """A workbook's number as text. It has a decimal point, and no sign of thousands."""


def split_unit(text: str) -> tuple[float, str]:
    """A column's unit as its power of ten and the rest: (1e4, "mm4") from `10^4 mm4`."""
    text = text.strip("[]() -")
    found = _POWER_OF_TEN.search(text)
    if found is None:
        return 1.0, text
    power = next(filter(None, found.groups())).translate(_LOWERED)
    if not re.fullmatch(r"[+-]?\d+", power):
        return 1.0, text
    return 10.0 ** int(power), (text[: found.start()] + text[found.end() :]).strip(" x×*·[]()")


def length_power(text: str) -> int | None:
    """2 for `cm²`; None for what is no power of a length."""
    try:
        unit = parse_unit(split_unit(text[:TYPED])[1])
    except ModelError:
        return None
    return unit.length if unit.length and not unit.force else None


def is_unit(text: str) -> bool:
    return length_power(text) is not None


def _reads_two_ways(cell: str, sign: str) -> bool:
    """As `1.234` does, if `sign` is the point."""
    return re.match(rf"[+-]?[1-9]\d{{0,2}}{re.escape(sign)}\d{{3}}(?![\deE.,])", cell.lstrip("'")) is not None


def decimal_signs(cells: Iterable[str]) -> set[str]:
    """The signs that these cells prove to be decimal ones."""
    proven = set()
    for cell in (cell for cell in cells if not isinstance(cell, Exact) and len(cell) <= TYPED):
        last = re.fullmatch(r".*([.,])\d+\D*.*", cell)
        if last and not re.fullmatch(_GROUPED % re.escape(last[1]), re.sub(r"[^\d.,].*", "", cell.lstrip("'+-"))):
            proven.add(last[1])
    return proven


def has_thousands(cell: str, decimal: set[str]) -> bool:
    """Whether it has a sign of thousands, in a row with these decimal signs."""
    return any(re.match(_GROUPED % re.escape(sign), cell) for sign in {".", ","} - decimal) if decimal else False


@dataclass(frozen=True)
class Signs:
    """What is known of the decimal sign around a cell."""

    in_table: set[str]
    in_row: set[str]
    delimiter: str

    def decimal_in(self, cell: str, sign: str, has_evidence: bool) -> bool:
        """Whether the one sign in `1.234` is a decimal one; an error if it could be either.

        Rows are often pasted together from several sources, so a sign of thousands is believed only where its own
        row has the other sign, or where there is further evidence for this cell.
        """
        # Where commas part the cells, a decimal point is the rule.
        known = self.in_table or ({"."} if self.delimiter == "," else set())
        if known == {sign}:
            return True
        if len(known) == 1 and (self.in_row or has_evidence):
            return False
        raise ModelError(f"'{cell}' could have a decimal or a thousands sign. Remove the thousands signs.")


def _inches(cell: str, fraction: re.Match[str], unit: str) -> float:
    whole, numerator, denominator, own_unit = fraction.groups()
    if not own_unit and (not unit or parse_unit(unit) != _INCH):
        raise ModelError(f"'{cell}' is a fraction, in a column that is not in inches. Write its unit after it.")
    return parse_quantity(f"{int(whole or 0) + int(numerator) / int(denominator)!r} {own_unit}", unit)


def read_number(cell: str, unit: str, signs: Signs, has_evidence: bool) -> float:
    """In `unit`, which is also assumed where the cell names none. `has_evidence` is that for a thousands sign."""
    if isinstance(cell, Exact):
        return float(cell)
    if cell.startswith("="):
        raise ModelError(f"the formula {cell} has no value yet. Open the file in a spreadsheet program, and save it.")
    if re.match(r"\d{4}-\d\d-\d\d", cell):
        raise ModelError(f"'{cell}' is a date. A spreadsheet makes one of a fraction: write it as a decimal number.")
    # Without the space, 1½ would become 11/2.
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", cell[: TYPED + 1])
    text = unicodedata.normalize("NFKC", text).lstrip("'").replace("\N{FRACTION SLASH}", "/")
    if fraction := _FRACTION.fullmatch(text):
        return _inches(cell, fraction, unit)
    text = re.sub(r"(?<=\d)[\s'’](?=\d{3}(?!\d))", "", text)
    for sign in ".,":
        if re.match(rf"{_GROUPED % re.escape(sign)}(?![\deE])", text):
            if not _reads_two_ways(text, sign) or not signs.decimal_in(cell, sign, has_evidence):
                text = text.replace(sign, "")
            break
    return parse_quantity(text, unit, comma_is_decimal=True)
