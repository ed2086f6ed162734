"""A section's properties, with their meanings and units."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ..design.bar import geometry_of
from ..design.cold_formed import strips
from ..model.data import Model
from ..model.errors import ModelError
from ..model.place import Place
from ..model.units import Units
from ..sections.finite_strips import Signature
from ..sections.section import PROPERTY_POWERS, Section, sections_of
from .tables import Table
from .text import table_text

MEANINGS = {
    "A": "area",
    "yc": "centroid, in the coordinates given",
    "zc": "",
    "Iy": "inertias about the centroid",
    "Iz": "",
    "Iyz": "",
    "I1": "principal inertias",
    "I2": "",
    "angle": "from +y towards +z, to the axis of I1",
    "ry": "radii of gyration",
    "rz": "",
    "r_min": "",
    "ys": "shear centre, from the centroid",
    "zs": "",
    "J": "torsion constant",
    "Cw": "warping constant",
    "omega_max": "greatest sectorial coordinate",
    "S_omega_max": "greatest sectorial static moment",
    "beta_y": "Wagner constants",
    "beta_z": "",
    "beta_w": "",
    "Wy": "least elastic moduli",
    "Wz": "",
    "W1": "the same about the principal axes",
    "W2": "",
    "Wply": "plastic moduli",
    "Wplz": "",
    "Avy": "shear areas, for deflection",
    "Avz": "",
    "Q": "local buckling factor",
}
_POWERS = PROPERTY_POWERS | {"I1": 4, "I2": 4, "W1": 3, "W2": 3, "omega_max": 2, "S_omega_max": 4, "angle": 0}
# MPa, for a section that no member has.
USUAL_MODULUS = 200_000
_RAISED = {1: "", 2: "²", 3: "³", 4: "⁴", 6: "⁶"}


def section_table(name: str, section: Section, units: Units, length: str | None = None) -> Table:
    """A row per property, in powers of `length` (the model's unit by default)."""
    length = length or units.length
    values = section.to_dict()
    powers = {key: _POWERS.get(key, 1) for key in MEANINGS if key in values}
    return Table(
        f"Section {name}",
        "load",
        {
            "Property": list(powers),
            "Value": [values[key] / units.size_of(length) ** power for key, power in powers.items()],
            "Unit": [length + _RAISED[power] if power else "°" * (key == "angle") for key, power in powers.items()],
            "Meaning": [MEANINGS[key] for key in powers],
        },
    )


def section_text(name: str, section: Section, units: Units) -> str:
    return table_text(section_table(name, section, units))


def strip_actions(section: Section) -> dict[str, tuple[float, float, float]]:
    """The forces (N, My, Mz) of a unit of each action; none unless the section has thin, flat walls."""
    section = section.pair.part if section.pair else section
    if section.walls is None or section.walls.is_flat:
        return {}
    geometry, actions = geometry_of(section, 1), {"compression": (-1.0, 0.0, 0.0)}
    for axis in "yz":
        for sign, mark in ((1, ""),) if geometry.is_symmetric(axis) else ((1, "+"), (-1, "-")):
            actions[f"{mark}M{axis}"] = (0.0, *geometry.flexure(axis, sign).moments)
    return actions


def signatures(model: Model, name: str) -> dict[str, Signature]:
    """A section's signature curve for each action. Of a pair they are those of one part."""
    section = sections_of(model)[name]
    moduli = (model.materials[style.material].E for style in model.members.styles if style.section == name)
    modulus = next(moduli, model.units.size_of("MPa") * USUAL_MODULUS)
    part = section.pair.part if section.pair else section
    try:
        return {action: strips(part, modulus, forces) for action, forces in strip_actions(section).items()}
    except ModelError as error:
        raise Place(f"Section '{name}'", ("sections", name)).error(str(error)) from None


def critical_loads_table(
    name: str, curves: Mapping[str, Signature], units: Units, shown: Mapping[str, str] | None = None
) -> Table:
    shown = shown or {"force": units.force, "moment": f"{units.force}·{units.length}", "size": units.length}
    names = [shown["force" if action == "compression" else "moment"] for action in curves]
    columns: dict[str, list] = {"Action": list(curves), "Unit": names}
    for kind in ("Local", "Distortional"):
        modes = [getattr(curve, kind.lower()) for curve in curves.values()]
        columns[kind] = [mode.factor / units.size_of(unit) if mode else math.nan for mode, unit in zip(modes, names)]
        lengths = [mode.half_wavelength / units.size_of(shown["size"]) if mode else math.nan for mode in modes]
        columns[f"{kind} half-wave [{shown['size']}]"] = lengths
    return Table(f"Elastic critical loads of {name}", "load", columns)
