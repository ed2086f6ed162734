"""Effective sections: what is left when each slender plate has lost the strip that buckles."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..model.data import Array
from ..sections.folds import degrees, straightened
from ..sections.section import Section
from .bar import Flexure
from .sheet import NotCovered, Sheet


@dataclass(frozen=True, eq=False)
class Plate:
    """The flat part of a wall. An outstand runs from its root to its tip, a lipped flange from its web to its lip."""

    name: str
    start: Array
    end: Array
    t: float
    is_outstand: bool = False
    lip: tuple[float, float, float] | None = None  # the flat width, the outer size, and the sine of the angle
    is_lip: bool = False  # of the plate before it

    @property
    def width(self) -> float:
        return float(np.linalg.norm(self.end - self.start))


# A rule has w, tp, the compressed width wc, the greatest compression σ1, ψ, and `at_end`: 1 if σ1 is at the plate's
# end. It leaves b1 and b2, the widths that are kept at the two ends of wc: b1 on the side of an outstand's root or a
# flange's web, and otherwise on that of σ1.
Rule = Callable[[Sheet, Plate], None]


def _trimmed(name: str, start: Array, end: Array, t: float, cuts: tuple[float, float], free: bool = False) -> Plate:
    length = float(np.linalg.norm(end - start))
    first = min(cuts[0], length)
    last = max(length - cuts[1], first)
    return Plate(name, start + (end - start) * first / length, start + (end - start) * last / length, t, free)


def rolled_plates(section: Section, r: float, is_welded: bool) -> list[Plate]:
    """The widths c of EN 1993-1-1."""
    walls, sizes = section.walls, section.sizes
    assert walls is not None
    count, plates = degrees(walls), []
    for ends, t, chord in zip(walls.ends, walls.thickness, walls.chords):
        start, end = ends[::-1] if count[ends[0]] == 1 else ends
        is_free, is_web = count[end] == 1, abs(chord[1]) > abs(chord[0])
        if section.shape in ("box", "angle"):
            cut = -t / 2 if section.shape == "angle" else t / 2 if is_welded else t
        else:
            cut = sizes["tf" if is_web else "tw"] / 2 + r
        name = "leg" if section.shape == "angle" else "web" if is_web else "flange"
        plates.append(_trimmed(name, walls.points[start], walls.points[end], t, (cut, cut * (not is_free)), is_free))
    return plates


@lru_cache(maxsize=4096)
def folded_plates(section: Section) -> list[Plate]:
    """The flats of a sheet between its bends, whose inner radius is t where none is given."""
    profile, sizes = section.profile, section.sizes
    assert profile is not None and section.walls is not None
    walls = section.placed_walls(profile.corners) if profile.corners else section.walls
    walls = straightened(walls) if section.shape == "polyline" else walls
    count, along = degrees(walls), walls.chords / walls.lengths[:, None]

    def bend(wall: int, point: int) -> float:
        """The angle by which the sheet turns at a wall's end; a right angle at a branch."""
        others = [other for other in np.flatnonzero((walls.ends == point).any(axis=1)) if other != wall]
        if len(others) != 1:
            return np.pi / 2 * bool(others)
        away = [along[n] * (1 if walls.ends[n, 0] == point else -1) for n in (wall, others[0])]
        angle = float(np.arccos(np.clip(-away[0] @ away[1], -1, 1)))
        if angle < np.radians(25) and (walls.lengths / walls.thickness)[[wall, int(others[0])]].min() > 10:
            raise NotCovered("a fold of under 25° does not hold its walls; NBR 14762 checks it by finite strips")
        return angle

    plates = []
    for wall, (ends, t) in enumerate(zip(walls.ends, walls.thickness)):
        start, end = ends[::-1] if count[ends[0]] == 1 else ends
        inner = max(sizes["r"] - t, 0) if section.shape == "box" and sizes.get("r") else sizes.get("r") or t
        first, last = ((inner + t / 2) * np.tan(min(bend(wall, point), np.pi / 2) / 2) for point in (start, end))
        points = walls.points[start], walls.points[end]
        plates.append(_trimmed(f"wall {wall + 1}", *points, t, (first, last), count[end] == 1))
    if "lip" not in sizes:
        return plates
    lip, flange, web, other_flange, other_lip = plates
    edge = (lip.width, sizes["lip"], float(np.sin(bend(0, walls.ends[0, 1]))))
    middle, side = ("crown", "web") if section.shape == "hat" else ("web", "flange")
    return [
        replace(web, name=middle),
        replace(flange, name=side, start=flange.end, end=flange.start, lip=edge),
        replace(lip, name="lip", is_lip=True),
        replace(other_flange, name=side, lip=edge),
        replace(other_lip, name="lip", is_lip=True),
    ]


def _lost(s: Sheet, plate: Plate, rule: Rule, first: Array, last: Array) -> tuple[Array, Array]:
    """Where the lost strip starts and ends, as parts of the width, under these compressions at the plate's ends."""
    first, last = np.broadcast_arrays(first, last)
    greatest, at_end = np.maximum(first, last), last > first + 1e-9 * np.abs(first)
    is_compressed = greatest > 0
    if not plate.width or not is_compressed.any():
        s.put(R=1)
        return np.zeros(first.shape), np.zeros(first.shape)
    ratio = np.where(is_compressed, np.minimum(first, last) / greatest, 1.0)
    s.given("w", plate.width, "length", f"flat width: {plate.name}")
    s.given("σ1", np.maximum(greatest, 0), "stress", "its greatest compression")
    s.put(tp=plate.t, at_end=at_end, ψ=ratio, wc=plate.width / (1 - np.minimum(ratio, 0)))
    if (ratio < 1 - 1e-9).any():
        s.given("ψ", ratio, "", "ratio of its edge stresses")
    rule(s, plate)
    b1, b2, compressed = s["b1"] / plate.width, s["b2"] / plate.width, s["wc"] / plate.width
    if not plate.is_outstand and not plate.lip:
        b1, b2 = np.where(at_end, b2, b1), np.where(at_end, b1, b2)
    low = np.where(at_end, 1 - compressed, 0)
    return low + b1, np.where(is_compressed, np.maximum(low + compressed - b2, low + b1), low + b1)


def area(s: Sheet, plates: list[Plate], rule: Rule, stress: str) -> Array:
    """Aef under an even stress, given as a formula. Returns the shift of the centroid of one part."""
    even, total, moment = s("", f"σ: stress = {stress}"), 0.0, 0.0
    for plate in plates:
        low, high = _lost(s, plate, rule, even, even)
        lost = (high - low) * plate.width * plate.t
        total += lost
        moment += lost[..., None] * (plate.start + (plate.end - plate.start) * (low + high)[..., None] / 2)
    s.given("ΔA", total * s.bar.count, "area", "lost: Σ (w − b1 − b2) t")
    return np.asarray(-moment * s.bar.count / s("", "Aef: area = A - ΔA")[..., None])


def modulus(s: Sheet, plates: list[Plate], rule: Rule, flexure: Flexure, stress: str, first_yield: bool) -> None:
    """Wef, with `stress` at the compressed fibre, or with `first_yield` at whichever fibre is further out."""
    direction, given = flexure.direction, s.bar.section.properties
    depths = s.bar.geometry.points @ direction
    gross = direction @ np.array([[given["Iz"], given["Iyz"]], [given["Iyz"], given["Iy"]]]) @ direction
    peak = s("", f"σ: stress = {stress}")

    def reach(shift: Array) -> Array:
        return np.maximum(depths.max() + shift, (-depths.min() - shift) * first_yield)

    def section_at(shift: Array) -> tuple[Array, Array]:
        """The neutral axis's shift away from the compressed side, and the inertia, that follow from a trial shift."""
        lost, moment, inertia = np.zeros(()), np.zeros(()), np.zeros(())
        for plate in plates:
            start, end = plate.start @ direction, plate.end @ direction
            parts = _lost(s, plate, rule, *(peak * (depth + shift) / reach(shift) for depth in (start, end)))
            low, high = (start + (end - start) * part for part in parts)
            strip = (parts[1] - parts[0]) * plate.width * plate.t
            lost, moment = lost + strip, moment + strip * (low + high) / 2
            inertia = inertia + strip * (low**2 + low * high + high**2) / 3
        return moment / (s["A"] - lost), gross - inertia - moment**2 / (s["A"] - lost)

    shift = np.zeros(())
    with s.quietly():
        for _ in range(30):
            shift, before = section_at(shift)[0], shift
            if np.all(np.abs(shift - before) <= 1e-7 * depths.max()):
                break
    shift, inertia = section_at(shift)
    s.given("e", shift, "length", "shift of the neutral axis, by iteration")
    s.given("Ief", flexure.values["Ib"] * inertia / gross, "inertia", "without the lost strips")
    # A modulus that the section states scales the effective one too.
    s.given("c", reach(shift) * s["Ib"] / (s["Wc"] * depths.max()), "length", "to the fibre at σ")
    s("", f"Wef: modulus = min(Ief / c, {'W' if first_yield else 'Wc'})")
