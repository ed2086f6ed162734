"""Units: those of a model, those shown to the user, and quantities as people type them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from .errors import ModelError
from .limits import TYPED

GRAVITY = 9.80665  # m/s²
_POUND_FORCE = 0.45359237 * GRAVITY

METRES = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
NEWTONS = {"N": 1.0, "kN": 1e3, "kgf": GRAVITY, "tf": 1e3 * GRAVITY, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE}


@dataclass(frozen=True)
class Unit:
    """A size in newtons, metres and radians, with the powers of force and length that it carries."""

    size: float
    force: int = 0
    length: int = 0

    def times(self, other: Unit, power: int = 1) -> Unit:
        return Unit(self.size * other.size**power, self.force + power * other.force, self.length + power * other.length)


_PSI = _POUND_FORCE / METRES["in"] ** 2
_SYMBOLS = {
    **{name: Unit(size, length=1) for name, size in METRES.items()},
    **{name.lower(): Unit(size, force=1) for name, size in NEWTONS.items()},
    **dict.fromkeys(("inch", "inches", "pol"), Unit(METRES["in"], length=1)),
    **dict.fromkeys(("foot", "feet"), Unit(METRES["ft"], length=1)),
    "mn": Unit(1e6, 1),
    "dan": Unit(10.0, 1),
    "kips": Unit(NEWTONS["kip"], 1),
    "lb": Unit(_POUND_FORCE, 1),
    "plf": Unit(_POUND_FORCE / METRES["ft"], 1, -1),
    "klf": Unit(NEWTONS["kip"] / METRES["ft"], 1, -1),
    **{name: Unit(size, 1, -2) for name, size in {"pa": 1.0, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9}.items()},
    "psi": Unit(_PSI, 1, -2),
    "psf": Unit(_POUND_FORCE / METRES["ft"] ** 2, 1, -2),
    "ksf": Unit(NEWTONS["kip"] / METRES["ft"] ** 2, 1, -2),
    "ksi": Unit(1e3 * _PSI, 1, -2),
}
# kNm, kipft and the like, written without a sign between them.
_SYMBOLS |= {f.lower() + m: _SYMBOLS[f.lower()].times(_SYMBOLS[m]) for f in NEWTONS for m in METRES}
_ANGLES = {"rad": 1.0, "mrad": 1e-3, "°": math.pi / 180, "deg": math.pi / 180}
_SYMBOLS |= {name: Unit(size) for name, size in _ANGLES.items()}
_PLAIN_POWERS = str.maketrans("²³⁴⁶", "2346")


@lru_cache(maxsize=256)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `kN·m/rad`, `cm^4` or `KN/M`."""
    unit = Unit(1.0)
    # American tables write in. and in.4, and drawings have the inch's mark.
    plain = re.sub(r"\b(in|ft)\.(?![a-z])", r"\1", text.lower().translate(_PLAIN_POWERS))
    for position, part in enumerate(re.sub('["″”]|′′', "in", plain).split("/")):
        for word in re.split(r"[\s·⋅*.-]+", part.strip()):
            match = re.fullmatch(r"([a-z°]+)\^?([1-6])?", word)
            if not match or match[1] not in _SYMBOLS:
                raise ModelError(f"'{text}' is not a known unit.")
            unit = unit.times(_SYMBOLS[match[1]], int(match[2] or 1) * (-1 if position else 1))
    return unit


@dataclass(frozen=True)
class Units:
    """The units of every number in a model."""

    length: str = "m"
    force: str = "kN"

    def size_of(self, unit: str) -> float:
        """What one `unit` measures in the model's units."""
        parsed = parse_unit(unit)
        return parsed.size / (NEWTONS[self.force] ** parsed.force * METRES[self.length] ** parsed.length)

    def weight_density(self, density: float) -> float:
        """Weight per volume, from a density in kg/m³."""
        return density * GRAVITY * self.size_of("N/m3")


def unit_system(force: str, length: str, small: str, stress: str, table: str) -> dict[str, str]:
    """The unit of each kind of quantity. `small` measures deflections and sizes, `table` section properties."""
    return {
        "length": length,
        "size": small,
        "force": force,
        "moment": f"{force}·{length}",
        "line_load": f"{force}/{length}",
        "line_moment": f"{force}·{length}/{length}",
        "spring": f"{force}/{length}",
        "rotational_spring": f"{force}·{length}/rad",
        "bimoment": f"{force}·{length}²",
        "warping_spring": f"{force}·{length}³",
        "stress": stress,
        "pressure": "psf" if force == "kip" else f"{force}/m²",
        "area": f"{table}²",
        "inertia": f"{table}⁴",
        "warping": f"{table}⁶",
        "rotation": "mrad",
        "angle": "°",
    }


# Saved documents hold these names.
UNIT_SYSTEMS = {
    "kN, m": unit_system("kN", "m", "mm", "MPa", "cm"),
    "kN, cm": unit_system("kN", "cm", "mm", "kN/cm²", "cm"),
    "N, mm": unit_system("N", "mm", "mm", "MPa", "mm"),
    "tf, m": unit_system("tf", "m", "mm", "kgf/cm²", "cm"),
    "kgf, m": unit_system("kgf", "m", "mm", "kgf/cm²", "cm"),
    "kgf, cm": unit_system("kgf", "cm", "mm", "kgf/cm²", "cm"),
    "kip, ft": unit_system("kip", "ft", "in", "ksi", "in"),
    "kip, in": unit_system("kip", "in", "in", "ksi", "in"),
}

_NUMBER = r"[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?"


def _typed(text: str) -> str:
    if len(text := text.strip()) > TYPED:
        raise ModelError(f"'{text[:20]}...' is too long for a number.")
    return text.replace("−", "-")


def finite(value: float, text: str) -> float:
    """The value that was worked out from `text`, unless it overflowed."""
    if not math.isfinite(value):
        raise ModelError(f"'{text}' is too large.")
    return value


def parse_number(text: str, comma_is_decimal: bool = False) -> float:
    """Read a number with a decimal point or comma. `1,500` is refused unless the comma is known to be decimal."""
    plain = _typed(text)
    if not re.fullmatch(_NUMBER, plain):
        raise ModelError(f"'{text}' is not a number.")
    if not comma_is_decimal and re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", plain):
        raise ModelError(f"'{text}' is ambiguous: write {plain.replace(',', '')} or {plain.replace(',', '.')}.")
    return finite(float(plain.replace(",", ".")), text)


def parse_quantity(text: str, unit: str, comma_is_decimal: bool = False) -> float:
    """The value in `unit` of a typed number or product of numbers. That unit is assumed where the text names none."""
    match = re.fullmatch(rf"({_NUMBER}(?:\s*[*x×]\s*{_NUMBER})*)\s*([^\d.,\s].*)?", _typed(text))
    if not match:
        raise ModelError(f"'{text}' is not a number.")
    value = tidy(math.prod(parse_number(factor, comma_is_decimal) for factor in re.split("[*x×]", match[1])))
    typed = match[2]
    if typed is None or typed.casefold() == unit.casefold():
        return finite(value, text)
    try:
        given, wanted = parse_unit(typed), parse_unit(unit)
    except ModelError:
        pass
    else:
        if (given.force, given.length) == (wanted.force, wanted.length):
            return finite(tidy(value * given.size / wanted.size), text)
    raise ModelError(f"'{typed}' cannot be converted to {unit or 'a plain number'}.")


def tidy(value: float) -> float:
    """Drop the last-digit noise that a change of units leaves on a round number."""
    rounded = float(f"{value:.12g}")
    return rounded if abs(rounded - value) <= 1e-13 * abs(value) else value


def format_number(value: float, digits: int = 4) -> str:
    """A number for people: `digits` significant figures, and no exponent in the everyday range."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else "-"
    if not 1e-4 <= abs(value) < 1e9:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
