"""A section: its properties and geometry in the model's units, and how they follow from its entry in the file."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ..model.data import Array, MemberStyle, Model
from ..model.errors import ModelError
from ..model.limits import WALLS
from ..model.place import Place
from ..model.units import Units
from . import catalog
from .outline import plastic_modulus, turned
from .pairs import ARRANGEMENTS, paired
from .profile import FINE, Profile
from .shapes import SHAPES, named_profile, polyline
from .thin_walls import Walls, check_walls

# The power of length in each property that an entry may give.
PROPERTY_POWERS = {
    "A": 2, "Iy": 4, "Iz": 4, "Iyz": 4, "J": 4, "Cw": 6, "ys": 1, "zs": 1, "Avy": 2, "Avz": 2, "Q": 0,
    "beta_y": 1, "beta_z": 1, "beta_w": 0, "Wy": 3, "Wz": 3, "Wply": 3, "Wplz": 3,
}  # fmt: skip
FABRICATIONS = ("rolled", "welded", "hot-finished", "cold-formed")
_SIGNED = ("Iyz", "ys", "zs", "beta_y", "beta_z", "beta_w")
_SIZES = {size for shape in SHAPES.values() for size in (*shape.sizes, *shape.radii)}
_COMMON = ("pair", "gap", *PROPERTY_POWERS)


@dataclass(frozen=True, eq=False)
class Pair:
    part: Section
    arrangement: str
    gap: float


@dataclass(frozen=True, eq=False)
class Section:
    """`properties` lacks whatever a section given by properties left out, and the moduli unless they were given."""

    properties: Mapping[str, float]
    profile: Profile | None = None
    scale: float = 1.0  # from the profile's lengths to the model's
    pair: Pair | None = None

    @property
    def shape(self) -> str | None:
        """Of a pair, that of its parts; so too `sizes` and `fabrication`."""
        return self.profile.shape if self.profile else None

    @cached_property
    def sizes(self) -> dict[str, float]:
        return {key: size * self.scale for key, size in self.profile.sizes.items()} if self.profile else {}

    @property
    def fabrication(self) -> str | None:
        """As given, or else as the shape suggests. Nothing is assumed of a tube or a polyline."""
        if self.profile is None:
            return None
        if self.profile.fabrication or self.shape in ("box", "pipe", "polyline"):
            return self.profile.fabrication
        if self.profile.corners:
            return "cold-formed"
        return "welded" if self.shape in ("I", "channel", "tee") and not self.sizes.get("r") else "rolled"

    def scaled(self, factor: float) -> Section:
        """The same section in another unit of length."""
        pair = self.pair and Pair(self.pair.part.scaled(factor), self.pair.arrangement, self.pair.gap * factor)
        return Section(_scaled(self.properties, factor), self.profile, self.scale * factor, pair)

    def _placed(self, points: Array) -> Array:
        return np.asarray(points * self.scale - [self.properties["yc"], self.properties["zc"]])

    def outline(self, steps: int = 4) -> list[Array]:
        """Polygons about the centroid, holes clockwise; none for a section given by properties."""
        return [self._placed(loop) for loop in self.profile.loops(steps)] if self.profile else []

    def placed_walls(self, walls: Walls) -> Walls:
        """Walls of the profile, brought to the centroid and to the model's units."""
        return Walls(self._placed(walls.points), walls.ends, walls.thickness * self.scale)

    @cached_property
    def walls(self) -> Walls | None:
        """The mid-lines; none for a pipe, a rod or a section given by properties."""
        return self.placed_walls(self.profile.walls(8)) if self.profile and self.profile.walls else None

    @property
    def is_open(self) -> bool:
        """Whether it is a thin-walled profile without a cell."""
        return self.walls is not None and not self.walls.cell.any()

    @cached_property
    def stress_points(self) -> Array:
        """Rows of (y, z, ω) among which the normal stress has its extremes: on the mid-lines, where there are any."""
        walls = self.walls
        if walls is None or walls.is_flat:
            return self.fibres
        return np.column_stack([walls.points, walls.omega * bool(self.properties["Cw"])])[np.unique(walls.ends)]

    @cached_property
    def fibres(self) -> Array:
        """Rows of (y, z, ω) on the faces, each with the ω of the nearest point of the mid-lines."""
        if self.profile is None:
            return np.empty((0, 3))
        if (walls := self.walls) is None:
            points = self.outline(18)[0]
            return np.column_stack([points, np.zeros(len(points))])
        points = np.concatenate(self.outline())
        arms = points[:, None] - walls.points[walls.ends[:, 0]]
        fractions = np.clip(np.einsum("pwj,wj->pw", arms, walls.chords) / walls.lengths**2, 0, 1)
        wall = np.linalg.norm(arms - fractions[..., None] * walls.chords, axis=2).argmin(axis=1)
        first, last = walls.omega[walls.ends[wall]].T * bool(self.properties["Cw"])
        return np.column_stack([points, first + (last - first) * fractions[np.arange(len(points)), wall]])

    @cached_property
    def principal(self) -> dict[str, float]:
        """I1, I2, and the `angle` in degrees from +y towards +z to the axis of I1; empty without both inertias."""
        if "Iy" not in self.properties or "Iz" not in self.properties:
            return {}
        iy, iz, iyz = self.properties["Iy"], self.properties["Iz"], self.properties.get("Iyz", 0.0)
        difference = iy - iz if abs(iy - iz) > 1e-9 * iy else 0.0
        greater = (iy + iz) / 2 + math.hypot(difference / 2, iyz)
        angle = math.degrees(math.atan2(0.0 - 2 * iyz, difference)) / 2
        return {"I1": greater, "I2": (iy * iz - iyz**2) / greater, "angle": angle}

    @cached_property
    def moduli(self) -> dict[str, float]:
        """The least elastic moduli about y, z and the principal axes, and the plastic ones about y and z."""
        values = self.properties
        given = {key: values[key] for key in ("Wy", "Wz", "Wply", "Wplz") if key in values}
        if self.profile is None:
            return given
        loops = self.outline(FINE)
        points = np.concatenate(loops)
        (y, z), (u, v) = np.abs(points).max(axis=0), np.abs(turned(points, self.principal["angle"])).max(axis=0)
        found = {"Wy": values["Iy"] / z, "Wz": values["Iz"] / y}
        found |= {"W1": self.principal["I1"] / v, "W2": self.principal["I2"] / u}
        for key, degrees in (("Wply", 0), ("Wplz", 90)):
            if key not in given:
                found[key] = plastic_modulus([turned(loop, degrees) for loop in loops])
        return {key: float(value) for key, value in (found | given).items()}

    def to_dict(self) -> dict[str, float]:
        """Every property that is known."""
        values = {**self.properties, **self.principal, **self.moduli}
        radii = {"ry": "Iy", "rz": "Iz", "r_min": "I2"}
        values |= {radius: math.sqrt(values[key] / values["A"]) for radius, key in radii.items() if key in values}
        if self.profile:
            values |= {"omega_max": float(np.abs(self.stress_points[:, 2]).max()), "S_omega_max": 0.0}
        if self.walls and values["Cw"]:
            # Sω peaks at a wall's end, or where ω is 0.
            first, last = self.walls.omega[self.walls.ends].T
            peaks = np.append(first[first * last < 0] / (first - last)[first * last < 0], [0, 1])
            values["S_omega_max"] = float(np.abs(self.walls.static_moments(self.walls.omega, peaks)).max())
        return values


def _scaled(values: Mapping[str, float], scale: float) -> dict[str, float]:
    return {key: value * scale ** PROPERTY_POWERS.get(key, 1) for key, value in values.items()}


@lru_cache(maxsize=4096)
def _catalog_section(name: str, scale: float) -> Section:
    row = catalog.find(name)
    profile = named_profile(row.shape, row.values, row.fabrication)
    computed = profile.properties()
    values = computed | {key: value for key, value in row.values.items() if key in PROPERTY_POWERS}
    if "I2" in row.values:
        values["Iyz"] = -math.sqrt((values["Iy"] - row.values["I2"]) * (values["Iz"] - row.values["I2"]))
    else:
        values = _with_consistent_product(computed, values)
    if row.shape == "channel" and values["Iz"] < 0.97 * computed["Iz"]:
        values = _with_tapered_flanges(profile, computed, values)
    return Section(_scaled(values, scale), profile, scale)


def _with_tapered_flanges(
    profile: Profile, computed: Mapping[str, float], values: dict[str, float]
) -> dict[str, float]:
    """A taper moves steel towards the web, and the centroid with it. The tabulated Iz tells by how much."""
    arm = (profile.sizes["b"] + profile.sizes["tw"]) / 2 - computed["yc"]
    # The flanges' first moment changes by A shift, so Iz changes by A (2 arm shift - shift²).
    shift = arm - math.sqrt(arm**2 - (values["Iz"] - computed["Iz"]) / computed["A"])
    plastic = values.get("Wplz") or Section(computed, profile).moduli["Wplz"] + shift * computed["A"]
    return values | {"yc": values["yc"] + shift, "ys": values["ys"] - shift, "Wplz": plastic}


def _with_consistent_product(computed: Mapping[str, float], values: dict[str, float]) -> dict[str, float]:
    """Keep Iyz in proportion where Iy or Iz is replaced, so that the least principal inertia stays sound."""
    growth = values["Iy"] * values["Iz"] / (computed["Iy"] * computed["Iz"])
    return values | {"Iyz": computed["Iyz"] * math.sqrt(growth)}


def _read_walls(place: Place, data: dict[str, Any]) -> Walls:
    points = np.array([place.numbers(point, "points", 2) for point in place.sequence(data["points"], "points")])
    if len(points) < 2:
        raise place.error("'points' needs at least two points.")
    if max(len(points) - 1, len(place.sequence(data.get("walls", []), "walls"))) > WALLS:
        raise place.error(f"it has over {WALLS:,} walls, which is the limit.")
    if ("walls" in data) == ("t" in data):
        raise place.error("give either 't' or 'walls'.")
    closed = place.flag(data.get("closed", False), "closed")
    if "t" in data:
        if closed and (points[0] == points[-1]).all():
            points = points[:-1]
        if closed and len(points) < 3:
            raise place.error("a closed cell needs at least three points.")
        count = len(points) - (not closed)
        given = place.sequence(data["t"], "t", count) if isinstance(data["t"], list) else [data["t"]] * count
        thickness = [place.inside(f"wall {number}").positive(t, "t") for number, t in enumerate(given, 1)]
        return Walls.chain(points, np.array(thickness), closed)
    if closed:
        raise place.error("'closed' goes with 't'. In 'walls', add the wall that closes the cell.")
    rows = [place.numbers(wall, "walls", 3) for wall in place.sequence(data["walls"], "walls")]
    if not rows:
        raise place.error("'walls' is empty.")
    for number, (i, j, t) in enumerate(rows, 1):
        if i not in range(len(points)) or j not in range(len(points)) or t <= 0:
            raise place.error(f"wall {number} needs two point indices below {len(points)} and a positive thickness.")
    table = np.array(rows)
    return Walls(points, table[:, :2].astype(np.int64), table[:, 2])


def _refuse_disproportion(place: Place, greatest: float, least: float) -> None:
    if greatest > 1e5 * least:
        raise place.error("its sizes differ by a factor of over 100,000. Are they all in one unit?")


def _read_profile(place: Place, data: dict[str, Any]) -> Profile:
    shape = place.choice(data["shape"], "shape", (*SHAPES, "polyline"))
    common = ("shape", "fabrication", *_COMMON)
    fabrication = place.choice(data["fabrication"], "fabrication", FABRICATIONS) if "fabrication" in data else None
    if shape == "polyline":
        walls = _read_walls(place, place.record(data, (*common, "points", "t", "walls", "closed"), ("points",)))
        if extent := float(np.ptp(walls.points, axis=0).max()):
            _refuse_disproportion(place, max(extent, walls.thickness.max()), min(extent, walls.thickness.min()))
        check_walls(walls)
        return replace(polyline(walls), fabrication=fabrication)
    needed, radii = SHAPES[shape].sizes, SHAPES[shape].radii
    place.record(data, (*common, *needed, *radii), needed)
    sizes = {key: place.positive(data[key], key, or_zero=key in radii) for key in (*needed, *radii) if key in data}
    _refuse_disproportion(place, max(sizes.values()), min(sizes[key] for key in needed))
    return named_profile(shape, sizes, fabrication)


def _read_base(place: Place, data: dict[str, Any], units: Units) -> Section:
    if "catalog" in data:
        place.record(data, ("catalog", *_COMMON))
        return _catalog_section(place.text(data["catalog"], "catalog"), units.size_of("mm"))
    if "shape" in data:
        profile = _read_profile(place, data)
        return Section(profile.properties(), profile)
    if data.keys() - set(_COMMON):
        raise place.error("it has sizes but no 'shape'.")
    if "A" not in data:
        raise place.error("give its area 'A', a 'shape' or a 'catalog' name.")
    return Section({})


def _read_pair(place: Place, data: dict[str, Any], part: Section) -> Section:
    if "pair" not in data or part.profile is None:
        raise place.error("'gap' needs 'pair', and 'pair' needs an angle or a channel by 'shape' or 'catalog'.")
    pair = Pair(part, place.choice(data["pair"], "pair", ARRANGEMENTS), place.positive(data.get("gap", 0), "gap", True))
    profile = paired(part.profile, _scaled(part.properties, 1 / part.scale), pair.arrangement, pair.gap / part.scale)
    return Section(_scaled(profile.properties(), part.scale), profile, part.scale, pair)


def read_section(name: str, data: Any, units: Units) -> Section:
    place = Place(f"Section '{name}'", ("sections", name))
    place.record(data, ("catalog", "shape", "fabrication", "points", "walls", "closed", *sorted(_SIZES), *_COMMON))
    try:
        base = _read_base(place, data, units)
        if "pair" in data or "gap" in data:
            base = _read_pair(place, data, base)
    except ModelError as error:
        raise (error if error.finding.entry else place.error(str(error))) from None
    given = {
        key: place.number(value, key) if key in _SIGNED else place.positive(value, key, key in ("Cw", "J"))
        for key, value in data.items()
        if key in PROPERTY_POWERS
    }
    if not given:
        return base
    values = {**base.properties, **given}
    if base.profile is not None and "Iyz" not in given:
        values = _with_consistent_product(base.properties, values)
    if values.get("Iyz") and values["Iyz"] ** 2 >= values.get("Iy", 0.0) * values.get("Iz", 0.0):
        raise place.error("'Iyz' squared must be less than 'Iy' times 'Iz'.")
    return replace(base, properties=values)


_RESOLVED: WeakKeyDictionary[Model, dict[str, Section]] = WeakKeyDictionary()


def sections_of(model: Model) -> dict[str, Section]:
    if model not in _RESOLVED:
        _RESOLVED[model] = {name: read_section(name, entry, model.units) for name, entry in model.sections.items()}
    return _RESOLVED[model]


def restyled(model: Model, styles: tuple[MemberStyle, ...]) -> Model:
    """The model with other member styles. Its sections are not worked out again."""
    changed = replace(model, members=replace(model.members, styles=styles))
    _RESOLVED[changed] = sections_of(model)
    return changed
