"""From the outline of a cross-section to a section of the model file. Nothing here knows IFC."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...model.data import Array
from ...model.errors import ModelError
from ...model.units import Units
from ...sections.outline import area_properties, turned
from ...sections.section import read_section
from ...sections.shapes import _rectangle_torsion, named_profile
from .records import Data

_SPANDREL = 1 - math.pi / 4  # the area between a square corner and its fillet, over r²
# How far a shape may miss an outline's A, Iy, Iz, Iyz and centroid. Tapered flanges take a fifth off Iz.
_ALLOWED = np.array([0.05, 0.08, 0.25, 0.1, 0.05, 0.05])
_EXACT = 0.01


@dataclass(frozen=True, eq=False)
class Shaped:
    entry: Data
    axes: Array  # rows: the section's y and z in the outline's coordinates. If left-handed, the bar runs backwards.
    centroid: Array
    depth: float  # the larger outer size
    doubts: tuple[str, ...] = ()


def _short(value: float) -> float:
    return float(f"{value:.6g}")


def _area(loop: Array) -> float:
    return float(loop[:, 0] @ np.roll(loop[:, 1], -1) - loop[:, 1] @ np.roll(loop[:, 0], -1)) / 2


def _perimeter(loop: Array) -> float:
    return float(np.linalg.norm(loop - np.roll(loop, 1, axis=0), axis=1).sum())


def _walls_met(loops: Sequence[Array], axis: int, level: float) -> list[tuple[float, float]]:
    """Where the line on which coordinate `axis` equals `level` runs through material."""
    first, second = np.concatenate(loops), np.concatenate([np.roll(loop, -1, axis=0) for loop in loops])
    met = (first[:, axis] > level) != (second[:, axis] > level)
    first, step = first[met], (second - first)[met]
    places = np.sort(first[:, 1 - axis] + (level - first[:, axis]) / step[:, axis] * step[:, 1 - axis])
    spans: list[tuple[float, float]] = []
    for low, high in places.reshape(-1, 2).tolist():
        touches = spans and low - spans[-1][1] < 1e-4 * (places[-1] - places[0])
        spans.append((spans.pop()[0] if touches else low, high))
    return spans


def _simple_loops(loop: Array, near: float) -> Iterator[Array]:
    """Cut a loop where it comes back to a point, as one that holds both faces of a tube does."""
    path: list[Array] = []
    seen: dict[tuple[int, ...], int] = {}
    for point, key in zip(loop, map(tuple, np.round(loop / near).astype(np.int64).tolist())):
        if key in seen:
            yield np.array(path[seen[key] :])
            del path[seen[key] + 1 :]
            seen = {other: place for other, place in seen.items() if place < len(path)}
        else:
            seen[key] = len(path)
            path.append(point)
    yield np.array(path)


def cleaned(loops: Sequence[Array]) -> list[Array]:
    """Simple loops, the largest first, with holes clockwise."""
    size = float(np.ptp(np.concatenate(loops), axis=0).max())
    simple = [part for loop in loops for part in _simple_loops(loop, 1e-6 * size)] if size else []
    simple = sorted((loop for loop in simple if abs(_area(loop)) > 1e-6 * size**2), key=lambda loop: -abs(_area(loop)))
    if not simple:
        raise ModelError("its outline encloses no area.")

    def holds(outer: Array, inner: Array) -> bool:
        probes = inner[:: max(len(inner) // 4, 1)]
        probes = probes + 1e-3 * (inner.mean(axis=0) - probes)
        return all(any(low < y < high for low, high in _walls_met([outer], 1, z)) for y, z in probes)

    is_hole = [sum(holds(outer, loop) for outer in simple[:number]) % 2 == 1 for number, loop in enumerate(simple)]
    return [loop[:: -1 if (_area(loop) > 0) == hole else 1] for loop, hole in zip(simple, is_hole)]


def rectangle(h: float, b: float) -> Data:
    """A flat or a solid rectangle: one wall, so that it can be drawn, with the solid's own properties."""
    long, thin = max(h, b), min(h, b)
    points = [[0.0, -long / 2], [0.0, long / 2]] if h >= b else [[-long / 2, 0.0], [long / 2, 0.0]]
    values = {"Iy": b * h**3 / 12, "Iz": h * b**3 / 12, "J": _rectangle_torsion(h, b, 2)}
    return {"shape": "polyline", "points": points, "t": thin} | {k: float(f"{v:.12g}") for k, v in values.items()}


def _round(loops: Sequence[Array], centre: Array) -> Data | None:
    radii = []
    for loop in loops:
        distances = np.linalg.norm(loop - centre, axis=1)
        # A slice through triangles has points on the chords too.
        if distances.min() < 0.92 * distances.max() or abs(_area(loop)) < 0.89 * math.pi * distances.max() ** 2:
            return None
        radii.append(float(distances.max()))
    if len(radii) == 1:
        return {"shape": "rod", "d": _short(2 * radii[0])}
    return {"shape": "pipe", "d": _short(2 * radii[0]), "t": _short(radii[0] - radii[1])} if len(radii) == 2 else None


def _radius(area: float, corners: int, thickness: float) -> float:
    radius = math.sqrt(max(area, 0.0) / (corners * _SPANDREL))
    return radius if radius > 0.2 * thickness else 0.0


def _bend(loops: Sequence[Array], corner: tuple[float, float], t: float) -> float | None:
    """The inner radius of a bend at a corner of the bounding box; None if the corner is sharp."""
    outer = float(np.linalg.norm(np.concatenate(loops) - corner, axis=1).min()) / (math.sqrt(2) - 1)
    return max(outer - t, 0.0) if outer > 0.5 * t else None


def _with_web_at_edge(loops: Sequence[Array], h: float, b: float, tw: float, area: float) -> Iterator[Data]:
    flanges = _walls_met(loops, 0, (tw + b) / 2)
    tf, bend = flanges[0][1] - flanges[0][0], _bend(loops, (0.0, 0.0), tw)
    folded = {} if bend is None else {"fabrication": "cold-formed", "r": bend}
    if len(flanges) == 1 and abs(tf - tw) < 0.1 * tw:
        t = (tw + tf) / 2
        yield {"shape": "angle", "h": h, "b": b, "t": t, "r": _radius(area - t * (h + b - t), 1, t)} | folded
    elif len(flanges) == 2:
        if (lip := _walls_met(loops, 0, b - tw / 2)[0][1]) > 1.5 * tf:
            yield {"shape": "lipped-channel", "h": h, "b": b, "t": tw, "lip": lip, "r": bend or 0.0}
            return
        r = _radius(area - 2 * b * tf - (h - 2 * tf) * tw, 2, tw)
        yield {"shape": "channel", "h": h, "b": b, "tw": tw, "tf": tw if folded else tf, "r": r} | folded


def _with_central_web(loops: Sequence[Array], h: float, b: float, tw: float, area: float) -> Iterator[Data]:
    left, right = (_walls_met(loops, 0, b / 2 + side * (b + tw) / 4) for side in (-1, 1))
    tf, sizes = right[-1][1] - right[-1][0], {"h": h, "b": b, "tw": tw}
    if len(left) == len(right) == 1 and left[0][1] < h / 2 < right[0][0]:
        if (lip := h - _walls_met(loops, 0, b - tw / 2)[-1][0]) > 1.5 * tf:
            bend = _bend(loops, (b, h), tw) or 0.0
            yield {"shape": "zed", "h": h, "b": (b + tw) / 2, "t": tw, "lip": lip, "r": bend}
        else:
            points = [[b, h - tf / 2], [b / 2, h - tf / 2], [b / 2, tf / 2], [0.0, tf / 2]]
            yield {"shape": "polyline", "points": points, "t": [tf, tw, tf]}
        return
    bottom, top = (_walls_met(loops, 1, level)[0] for level in (1e-3 * h, 0.999 * h))
    if bottom[1] - bottom[0] < 1.5 * tw:
        yield {"shape": "tee", **sizes, "tf": tf, "r": _radius(area - b * tf - (h - tf) * tw, 2, tw)}
        return
    low, high = (_walls_met(loops, 0, (b / 2 + tw / 2 + flange[1]) / 2) for flange in (bottom, top))
    below, above = low[0][1], h - high[-1][0]
    width = top[1] - top[0]
    if abs(bottom[1] - bottom[0] - width) < 0.02 * b and abs(below - above) < 0.05 * above:
        r = _radius(area - 2 * width * tf - (h - 2 * tf) * tw, 4, tw)
        yield {"shape": "I", **sizes, "b": width, "tf": tf, "r": r}
    else:
        points = [[y, z] for (y1, y2), z in ((bottom, below / 2), (top, h - above / 2)) for y in (y1, b / 2, y2)]
        walls = [[0, 1, below], [1, 2, below], [1, 4, tw], [3, 4, above], [4, 5, above]]
        yield {"shape": "polyline", "points": points, "walls": walls}


def _guesses(loops: Sequence[Array], h: float, b: float, area: float) -> Iterator[Data]:
    """The shapes that an outline may be, standing as it does in the box from (0, 0) to (b, h)."""
    webs, middle = _walls_met(loops, 1, h / 2), _walls_met(loops, 0, b / 2)
    tw = webs[0][1] - webs[0][0]
    if len(webs) == 1 and area > 0.97 * h * b:
        yield rectangle(_short(h), _short(b))
    elif len(webs) == 1 and webs[0][0] < 0.01 * b:
        yield from _with_web_at_edge(loops, h, b, tw, area)
    elif len(webs) == 1 and abs(sum(webs[0]) - b) < 0.02 * b:
        yield from _with_central_web(loops, h, b, tw, area)
    elif len(webs) == len(middle) == len(loops) == 2 and _area(loops[1]) < 0:
        outer, inner = h * b - _area(loops[0]), (h - 2 * tw) * (b - 2 * tw) + _area(loops[1])
        yield {"shape": "box", "h": h, "b": b, "t": tw, "r": _radius(outer, 4, tw), "r2": _radius(inner, 4, tw)}
    elif len(webs) == 2 and len(middle) == 1 and webs[0][0] > tw:
        bend = _bend(loops, (webs[0][0], h), tw) or 0.0
        yield {"shape": "hat", "h": h, "b": webs[1][1] - webs[0][0], "t": tw, "lip": webs[0][1], "r": bend}


def _shortened(value: object) -> object:
    if isinstance(value, list):
        return [_shortened(item) for item in value]
    return _short(value) if isinstance(value, float) else value


def _fit(loops: Sequence[Array]) -> tuple[float, Data] | None:
    """The shape that an outline is as it stands, and by how much it misses."""
    points = np.concatenate(loops)
    loops, (b, h) = [loop - points.min(axis=0) for loop in loops], np.ptp(points, axis=0).tolist()
    true = area_properties(loops)
    try:
        entry: Data = {key: _shortened(value) for key, value in next(_guesses(loops, h, b, true["A"])).items()}
        if entry["shape"] == "polyline":
            model = read_section("", entry, Units()).outline()
        else:
            model = named_profile(entry["shape"], entry, entry.get("fabrication")).loops(6)
    except (StopIteration, IndexError, ModelError):
        return None
    fitted = area_properties([loop - np.concatenate(model).min(axis=0) for loop in model])
    scales = {"A": true["A"], "Iy": true["Iy"], "Iz": true["Iz"], "Iyz": math.sqrt(true["Iy"] * true["Iz"])}
    misses = np.array([abs(fitted[key] - true[key]) / scale for key, scale in (scales | {"yc": b, "zc": h}).items()])
    if (misses > _ALLOWED).any():
        return None
    if misses.max() > _EXACT:
        entry |= {key: _short(true[key]) for key in ("A", "Iy", "Iz")}
    is_sharp = not entry.get("r")
    return float(misses.max()), {k: v for k, v in entry.items() if v or (k == "r2" and not is_sharp)}


def by_properties(loops: Sequence[Array]) -> Shaped:
    """Any outline: its exact area and inertias, and an estimate of J."""
    true, size = area_properties(loops), np.ptp(np.concatenate(loops), axis=0)
    area, perimeter = true["A"], sum(map(_perimeter, loops))
    thickness, holes = 2 * area / perimeter, -sum(min(_area(loop), 0.0) for loop in loops)
    # Saint-Venant's estimate for a compact section, Bredt's formula for a cell, or Σ l t³/3.
    torsion = area**4 / (4 * math.pi**2 * (true["Iy"] + true["Iz"]))
    if holes > area / 2:
        torsion = 8 * (holes + area / 2) ** 2 * thickness / perimeter
    elif thickness < 0.15 * size.min():
        torsion = area * thickness**2 / 3
    entry = {key: _short(value) for key, value in (true | {"J": torsion}).items() if key not in ("yc", "zc")}
    if abs(entry["Iyz"]) < 1e-6 * (entry["Iy"] + entry["Iz"]):
        del entry["Iyz"]
    doubt = "its outline is no known shape, so J is an estimate and the shear centre is put at the centroid."
    return Shaped(entry, np.eye(2), np.array([true["yc"], true["zc"]]), float(size.max()), (doubt,))


def _slant(loops: Sequence[Array]) -> float:
    """The direction of most of the outline, in degrees within ±45."""
    edges = np.concatenate([np.roll(loop, -1, axis=0) - loop for loop in loops])
    angles = (np.degrees(np.arctan2(edges[:, 1], edges[:, 0])) + 45) % 90 - 45
    lengths = np.linalg.norm(edges, axis=1)
    longest = np.argsort(-lengths)[:24]
    support = (np.abs((angles[longest, None] - angles + 45) % 90 - 45) < 0.2) @ lengths
    return round(float(angles[longest[support.argmax()]]), 4)


def recognise(outline: Sequence[Array], keep_axes: bool = False) -> Shaped:
    """The section that closed (y, z) polygons show. `keep_axes` turns it only if it must, and never reverses it."""
    loops = cleaned(outline)
    true = area_properties(loops)
    centroid = np.array([true["yc"], true["zc"]])
    if entry := _round(loops, centroid):
        return Shaped(entry, np.eye(2), centroid, entry["d"])
    slant = _slant(loops)
    found: list[Any] = []
    for mirror in (1,) if keep_axes else (1, -1):
        for quarter in (0, 180, 90, 270):
            axes = np.round(turned(np.eye(2), slant + quarter).T, 15) * [[mirror], [1]]
            placed = [(loop @ axes.T)[::mirror] for loop in loops]
            if fit := _fit(placed):
                b, h = np.ptp(np.concatenate(placed), axis=0)
                # Of the ways that fit, the upright one: so one section serves however its bars are turned.
                rank = (round(fit[0] / 0.02), not keep_axes and b > 1.001 * h, len(found))
                found.append((rank, Shaped(fit[1], axes, centroid, float(max(b, h)))))
                if rank[:2] == (0, False):
                    return found[-1][1]
    return min(found, key=lambda item: item[0])[1] if found else by_properties(loops)
