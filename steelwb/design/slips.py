"""Slips in a model that the formulas would take at face value: a number in the wrong unit, or a load left out.

Each is named beside the verdict. One that no real structure can have, and that errs on the unsafe side, also leaves
its members not verified.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..model.data import Array, Material, Model
from ..model.errors import Finding, listing
from ..model.limits import SECTION_SIZE
from ..model.review import is_loaded
from ..model.units import format_number
from ..sections.section import PROPERTY_POWERS, Section, read_section, sections_of
from .code import all_codes
from .settings import LENGTHS, Settings

# A given property is a slip when it is this far from what the shape gives. The nearest units of length differ by 2.54,
# which makes 6.5 in an area; and a composite beam may have three times its steel's inertia.
_PROPERTY_SLACK = {2: 5.0, 3: 10.0, 4: 20.0}
_COMPARED = ("A", "Avy", "Avz", "Iy", "Iz", "Wy", "Wz", "Wply", "Wplz")
# In metres: the thickest wall and the smallest section that anyone builds with.
_THICKEST, _SMALLEST = 0.5, 0.001
# In square metres.
_LARGEST_AREA = 5.0
# In MPa. They hold timber at one end, and the strongest wire at the other.
_STRENGTHS, _MODULI = (5.0, 5_000.0), (4_000.0, 1_000_000.0)
# In kg/m³, of a material at least as stiff as the lightest metals.
_DENSITIES, _METAL_MODULUS = (1_000.0, 25_000.0), 40_000.0
_GREATEST_EXPANSION = 1e-3  # per °C
# No span may deflect by more than one part in this.
_LEAST_RATIO = 10.0
_UNIT_QUESTION = "Is it in the right unit?"
_ALLOWABLE_STRESS = "allowable-stress"


@dataclass(frozen=True, eq=False)
class Slip:
    finding: Finding
    voids: Array | None = None  # a mask of the members that it leaves not verified
    is_of_section: bool = False  # it goes when the members get another section


def slips_of(model: Model, settings: Settings) -> list[Slip]:
    return [
        *section_slips(model),
        *_material_slips(model),
        *_scale_slips(model),
        *_limit_slips(model, settings),
        *_length_slips(model, settings),
        *_allowable_stress_slips(model, settings),
        *_cases_left_out(model),
    ]


def _against_shape(model: Model, name: str) -> Iterator[tuple[str, bool]]:
    """Each given property that is far from what the shape gives, in words, and whether it is too large."""
    entry = model.sections[name]
    if not entry.keys() & PROPERTY_POWERS.keys():
        return
    bare = read_section(name, {key: value for key, value in entry.items() if key not in PROPERTY_POWERS}, model.units)
    computed, given = bare.to_dict(), sections_of(model)[name].properties
    # Closing a section raises J a thousandfold, but never above the polar inertia.
    polar = computed["Iy"] + computed["Iz"]
    ceilings = {"J": polar, "Cw": polar**2 / computed["A"]}
    for key in (key for key in entry if key in (*_COMPARED, *ceilings)):
        ratio = given[key] / (computed.get(key) or ceilings.get(key) or given[key])
        slack = _PROPERTY_SLACK[min(PROPERTY_POWERS[key], 4)]
        is_too_large = given[key] > slack * ceilings[key] if key in ceilings else ratio > slack
        if is_too_large or (key not in ceilings and ratio < 1 / slack):
            yield f"'{key}' is {format_number(ratio, 3)} times what its shape gives. {_UNIT_QUESTION}", is_too_large


def _against_practice(section: Section, metre: float) -> Iterator[tuple[str, bool]]:
    """Sizes that no section has, in words, and whether they are too large."""
    if section.profile is not None:
        extent = float(np.ptp(np.concatenate(section.outline()), axis=0).max()) / metre
        wall = max(section.sizes.get(key, 0.0) for key in ("t", "tw", "tf")) / metre
        if not _SMALLEST <= extent <= SECTION_SIZE or wall > _THICKEST:
            yield f"it measures {format_number(extent)} m across. Are its sizes in the right unit?", extent >= _SMALLEST
        return
    values = section.properties
    if values["A"] > _LARGEST_AREA * metre**2:
        yield f"'A' is {format_number(values['A'] / metre**2)} m². {_UNIT_QUESTION}", True
        return
    # A circle has the least polar inertia that an area can have.
    if values.keys() >= {"Iy", "Iz"} and values["A"] ** 2 > _PROPERTY_SLACK[4] * math.tau * (
        values["Iy"] + values["Iz"]
    ):
        yield "'A' is far too large for 'Iy' and 'Iz'. Are they all in the right units?", True
    # An inertia is at most the area times the depth squared, and a modulus the area times the depth.
    for key in (key for key in (*_COMPARED, "J") if key in values and PROPERTY_POWERS[key] > 2):
        if (values[key] / values["A"]) ** (1 / (PROPERTY_POWERS[key] - 2)) > SECTION_SIZE / 2 * metre:
            yield f"'{key}' is far too large for its area. {_UNIT_QUESTION}", True


def section_slips(model: Model) -> Iterator[Slip]:
    styles, metre = model.members.styles, model.units.size_of("m")
    users = [{style.section, *(part.section for part in style.segments)} for style in styles]
    for name in sorted(set().union(*users)):
        if model.sections[name].keys() == {"catalog"}:
            continue
        section = sections_of(model)[name]
        faults = list(_against_practice(section, metre))
        if section.profile is not None:
            faults += _against_shape(model, name)
        for words, is_too_large in faults:
            members = np.array([name in own for own in users])[model.members.style_numbers]
            finding = Finding(f"Section '{name}': {words}", entry=("sections", name))
            yield Slip(finding, members if is_too_large else None, is_of_section=True)


def _material_faults(material: Material, megapascal: float) -> Iterator[tuple[str, bool]]:
    """Each value that no material has, in words, and whether it errs on the unsafe side."""
    # A shear modulus is some 0.4 of E in a metal, and 0.06 in timber.
    ranges = {"fy": _STRENGTHS, "fu": _STRENGTHS, "E": _MODULI, "G": (_MODULI[0] / 20, _MODULI[1])}
    for key, (least, most) in ranges.items():
        value = getattr(material, key)
        is_derived = key == "G" and math.isclose(value, material.E / 2.6)
        if value is not None and not is_derived and not least <= value / megapascal <= most:
            yield f"'{key}' is {format_number(value / megapascal)} MPa. {_UNIT_QUESTION}", value / megapascal > most
    if material.fy and material.fu and material.fu < material.fy:
        yield "'fu' is below 'fy'. Are they swapped, or in different units?", True
    least, most = _DENSITIES
    # A density of 0 says that the weight is given among the loads.
    if _METAL_MODULUS * megapascal < material.E and material.density and not least <= material.density <= most:
        words = f"'density' is {format_number(material.density)}. It is in kg/m³ in every model, and steel has 7850."
        yield words, False
    if material.alpha and material.alpha > _GREATEST_EXPANSION:
        yield f"'alpha' is {format_number(material.alpha)}, and steel has 0.000012.", False


def _material_slips(model: Model) -> Iterator[Slip]:
    for name in dict.fromkeys(style.material for style in model.members.styles):
        for words, is_unsafe in _material_faults(model.materials[name], model.units.size_of("MPa")):
            members = model.members.each(lambda style: style.material, object) == name
            yield Slip(
                Finding(f"Material '{name}': {words}", entry=("materials", name)), members if is_unsafe else None
            )


def _scale_slips(model: Model) -> Iterator[Slip]:
    """Metres typed into a model in millimetres make a structure that is smaller than its own sections."""
    least_area = min(sections_of(model)[style.section].properties["A"] for style in model.members.styles)
    millimetres = model.size / model.units.size_of("mm")
    if model.size**2 < least_area and millimetres < 200:
        words = f"The whole structure measures only {format_number(millimetres)} mm. Is it in the right unit?"
        yield Slip(Finding(words), np.ones(len(model.members.ids), dtype=bool))


def _about_members(model: Model, words: str, where: Array) -> Finding:
    names = model.members.named(np.flatnonzero(where))
    return Finding(f"{words} ({listing('member', names, 3)})", members=names)


def _limit_slips(model: Model, settings: Settings) -> Iterator[Slip]:
    for key in ("deflection_ratio", "drift_ratio"):
        ratios = settings.numbers[key]
        if (is_lax := ratios < _LEAST_RATIO).any():
            words = f"'{key}' is {format_number(ratios[is_lax].min())}, which limits nothing. For 1/250, write 250."
            yield Slip(_about_members(model, words, is_lax), is_lax)
    for limit in settings.node_limits:
        # A rotation is in radians.
        if limit.most >= (model.size if limit.freedom < 3 else 1.0):
            words = f"The limit of {format_number(limit.most)} on {limit.dof} limits nothing. {_UNIT_QUESTION}"
            yield Slip(Finding(words))


def _length_slips(model: Model, settings: Settings) -> Iterator[Slip]:
    """Metres typed into a model in millimetres would pass for continuous restraint."""
    for key in LENGTHS:
        lengths = settings.numbers[key]
        is_tiny = (lengths > 0) & (lengths < np.minimum(50 * model.units.size_of("mm"), model.members.lengths / 100))
        if is_tiny.any():
            millimetres = format_number(lengths[is_tiny].min() / model.units.size_of("mm"))
            words = f"'{key}' is only {millimetres} mm. {_UNIT_QUESTION} For continuous restraint, write 0."
            yield Slip(_about_members(model, words, is_tiny))


def _allowable_stress_slips(model: Model, settings: Settings) -> Iterator[Slip]:
    codes = np.array([choices.code for choices in settings.choices])[settings.choice_numbers]
    is_by_stress = codes == _ALLOWABLE_STRESS
    for key in ("tension", "compression"):
        stresses = settings.numbers[key] / model.units.size_of("MPa")
        if (is_ignored := ~np.isnan(stresses) & ~is_by_stress).any():
            code = all_codes()[codes[is_ignored][0]].title
            words = f"The limit '{key}' is not checked under {code}. Only the code allowable-stress uses it."
            yield Slip(_about_members(model, words, is_ignored))
        if (is_huge := is_by_stress & (stresses > _STRENGTHS[1])).any():
            words = f"'{key}' is {format_number(stresses[is_huge].max())} MPa. {_UNIT_QUESTION}"
            yield Slip(_about_members(model, words, is_huge))


def _cases_left_out(model: Model) -> Iterator[Slip]:
    if not model.combinations:
        return
    ultimate = [load.factors for load in model.combinations if load.limit_state == "ultimate"]
    if not ultimate:
        yield Slip(Finding("The model has no ultimate combination: strength is checked under the service ones."))
    checked = np.any(ultimate or [load.factors for load in model.combinations], axis=0)
    for number in np.flatnonzero(~checked).tolist():
        if is_loaded(model, number):
            name = model.cases.ids[number]
            words = f"Case '{name}' is in no ultimate combination, so strength is not checked under it."
            yield Slip(Finding(words, entry=("cases", name)))
