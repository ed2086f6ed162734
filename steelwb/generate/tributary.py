"""A pressure on an area, as loads on the bars or nodes that carry it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from ..model.axes import local_axes
from ..model.data import ACTIONS, Array
from ..model.errors import ModelError
from .panels import Polygon, Side, Surface, area_of, clipped

DIRECTIONS = ("Z", "normal", "X", "Y")
SPREADS = ("members", "members, spanning along X", "members, spanning along Y", "nodes")
ZONE_AXES = ("everywhere", "X", "Y", "Z")
Entry = dict[str, Any]


@dataclass(frozen=True)
class Pressure:
    value: float  # along the direction; a normal points up, or on a wall away from the structure
    direction: str = "Z"
    projected: bool = False
    spread: str = "members"
    widths: tuple[float, ...] = ()  # one for all bars or one each: they take the place of the panels
    zone: tuple[str, float, float] | None = None  # an axis, and limits along it from where the bars begin
    turn: float = 0.0  # degrees about Z, of the X and Y that are named here
    is_mirrored: bool = False  # Y is then reversed

    def axis(self, name: str) -> Array:
        cos, sin = (round(function(math.radians(self.turn)), 15) for function in (math.cos, math.sin))
        y = (sin, -cos, 0.0) if self.is_mirrored else (-sin, cos, 0.0)
        return np.array({"X": (cos, sin, 0.0), "Y": y, "Z": (0.0, 0.0, 1.0)}[name])


@dataclass(frozen=True, eq=False)
class Bars:
    """The bars that carry a pressure, among all the nodes of their structure."""

    ids: Sequence[str]
    nodes: Array
    node_ids: Sequence[str]
    coordinates: Array


@dataclass(eq=False)
class Spread:
    entries: list[Entry] = field(default_factory=list)
    area: float = 0.0  # that which the pressure is counted on
    patches: list[tuple[Array, Array]] = field(default_factory=list)  # each loaded polygon, and which way it is pushed
    strips: list[tuple[str, float, float, Array]] = field(default_factory=list)  # or bar, from, to, force per length


def _rounded(value: float) -> float:
    return float(f"{value:.12g}")


def _line_loads(bar: str, vectors: Array, start: float, end: float, length: float) -> Iterator[Entry]:
    """`vectors` is the force per length at the start and at the end."""
    limits = {"from": _rounded(start)} if start > 1e-7 * length else {}
    limits |= {"to": _rounded(end)} if end < (1 - 1e-7) * length else {}
    floor = 1e-9 * np.abs(vectors).max()
    for name, pair in zip("XYZ", vectors.T.tolist()):
        if max(map(abs, pair)) > floor:
            first, last = (_rounded(value) if abs(value) > floor else 0.0 for value in pair)
            q = first if abs(first - last) <= floor else [first, last]
            yield {"member": bar, "type": "distributed", "direction": name, "q": q, **limits}


def _zone_limits(pressure: Pressure, points: Array) -> tuple[Array, float, float]:
    assert pressure.zone is not None
    axis = pressure.axis(pressure.zone[0])
    least = float((points @ axis).min())
    if pressure.zone[2] <= pressure.zone[1]:
        raise ModelError("its zone must end after it begins.")
    return axis, least + pressure.zone[1], least + pressure.zone[2]


def _on_strips(pressure: Pressure, bars: Bars, result: Spread, nodal: Array) -> None:
    ends = bars.coordinates[bars.nodes]
    chords = ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(chords, axis=1)
    if pressure.direction == "normal":
        directions = local_axes(chords, np.zeros(len(chords)))[:, 2]
        outwards = np.einsum("ij,ij->i", directions, ends.mean(axis=1) - bars.coordinates.mean(axis=0))
        directions[(np.abs(directions[:, 2]) < 1e-6) & (outwards < 0)] *= -1
    else:
        directions = np.tile(pressure.axis(pressure.direction), (len(chords), 1))
    widths = np.broadcast_to(pressure.widths, len(chords)).astype(float)
    if pressure.projected:
        widths = widths * np.linalg.norm(np.cross(chords, directions), axis=1) / lengths
    parts = np.tile([0.0, 1.0], (len(chords), 1))
    if pressure.zone is not None:
        axis, low, high = _zone_limits(pressure, ends.reshape(-1, 3))
        first, rise = ends[:, 0] @ axis, chords @ axis
        is_across = np.abs(rise) < 1e-9 * lengths
        parts = np.sort((np.array([low, high]) - first[:, None]) / np.where(is_across, 1.0, rise)[:, None]).clip(0, 1)
        # A bar on the border belongs to the zone that begins there.
        first = first + 1e-7 * lengths
        parts[is_across] = np.outer((low <= first) & (first < high), [0.0, 1.0])[is_across]
    for bar in np.flatnonzero((np.diff(parts)[:, 0] > 1e-7) & (widths > 1e-9 * lengths)).tolist():
        (start, end), length = parts[bar], lengths[bar]
        force = pressure.value * widths[bar] * directions[bar]
        result.area += widths[bar] * length * (end - start)
        result.strips.append((bars.ids[bar], start * length, end * length, force))
        if pressure.spread == "nodes":
            halves = [max(min(end, 0.5) - start, 0.0), max(end - max(start, 0.5), 0.0)]
            nodal[bars.nodes[bar]] += np.outer(halves, force) * length
        else:
            result.entries += _line_loads(bars.ids[bar], np.array([force] * 2), start * length, end * length, length)


@lru_cache(maxsize=32)
def _surface(points: bytes, nodes: bytes, names: tuple[str, ...]) -> Surface:
    """Several cases load the same surface."""
    return Surface(np.frombuffer(points).reshape(-1, 3), np.frombuffer(nodes, np.int64).reshape(-1, 2), names)


def _depth(region: list[complex], station: float) -> float:
    """Across a convex region, at a station along its real axis."""
    cuts = [
        p.imag + (q.imag - p.imag) * (station - p.real) / (q.real - p.real)
        for p, q in zip(region, region[1:] + region[:1])
        if (p.real - station) * (q.real - station) < 0
    ]
    return max(cuts) - min(cuts) if cuts else 0.0


class _PanelLoader:
    def __init__(self, pressure: Pressure, bars: Bars, chosen: Array, result: Spread, nodal: Array) -> None:
        self._pressure, self._result, self._nodal = pressure, result, nodal
        self._nodes, local = np.unique(bars.nodes[chosen], return_inverse=True)
        self._ends, self._names = local.reshape(-1, 2).astype(np.int64), tuple(bars.ids[bar] for bar in chosen.tolist())
        self._surface = surface = _surface(bars.coordinates[self._nodes].tobytes(), self._ends.tobytes(), self._names)
        self._centre = bars.coordinates.mean(axis=0)
        self._cuts: list[tuple[float, float, float]] = []
        self._on_bars: dict[tuple[int, float, float], Array] = {}
        if pressure.zone is not None:
            if pressure.zone[0] == "Z" and not surface.is_flat:
                raise ModelError("a zone along Z needs a flat surface, such as a wall.")
            axis, low, high = _zone_limits(pressure, bars.coordinates[bars.nodes].reshape(-1, 3))
            (a, b), shift = (surface.basis @ axis).tolist(), float(surface.origin @ axis)
            self._cuts = [(-a, -b, shift - low), (a, b, min(high - shift, 1e30))]

    def _in_zone(self, region: Polygon) -> Polygon:
        for cut in self._cuts:
            region = clipped(region, *cut)
        return region

    def _densities(self) -> tuple[Array, Array, Array]:
        """For each panel: the area that counts per area as seen, the load's direction, and the panel's normal."""
        pressure, surface = self._pressure, self._surface
        scales = np.linalg.norm(surface.area_vectors, axis=1)
        normals = surface.area_vectors / scales[:, None]
        if pressure.direction != "normal":
            direction = pressure.axis(pressure.direction)
            seen = np.abs(normals @ direction) if pressure.projected else 1.0
            return scales * seen, np.tile(direction, (len(scales), 1)), normals
        sense = normals[:, 2]
        if np.abs(sense).max() < 1e-3:
            sense = normals @ (surface.origin - self._centre)
            if np.abs(sense).max() < 1e-6 * np.ptp(surface.points, axis=0).max():
                raise ModelError("this wall has no outer side. Give the direction as X or Y.")
        return scales, normals * np.sign(sense)[:, None], normals

    def _loaded(self) -> tuple[Array, dict[int, Polygon]]:
        """Each panel's area in the zone, as seen; and what is left of those that the zone's border cuts."""
        surface, cut = self._surface, {}
        is_cut, areas = np.zeros(len(surface.panels), dtype=bool), surface.areas.copy()
        for a, b, c in self._cuts:
            least, greatest = surface.extents(a, b)
            areas[least >= c] = 0.0
            is_cut |= greatest > c
        for number in np.flatnonzero(is_cut & (areas > 0)).tolist():
            cut[number] = self._in_zone(surface.polygon(surface.panels[number]))
            areas[number] = area_of(cut[number])
        return np.where(areas > 1e-9 * surface.areas, areas, 0.0), cut

    def _load_nodes(self, forces: Array, cut: dict[int, Polygon]) -> None:
        panels, nodes, shares = self._surface.node_shares
        shares = shares.copy()
        for number in cut:
            first = int(np.searchsorted(panels, number))
            own = [area_of(self._in_zone(region)) for _, region in self._surface.node_regions[number]]
            shares[first : first + len(own)] = own
        np.add.at(self._nodal, self._nodes[nodes], shares[:, None] * forces[panels])

    def load(self) -> None:
        pressure, surface = self._pressure, self._surface
        (scales, directions, normals), (areas, cut) = self._densities(), self._loaded()
        scales = np.where((scales >= 1e-9) & (areas > 0), scales, 0.0)
        forces, loaded = pressure.value * scales[:, None] * directions, np.flatnonzero(scales).tolist()
        self._result.area += float(scales @ areas)
        self._result.patches += [
            (
                self._lifted(cut[it], surface.panels[it], normals[it]) if it in cut else surface.corners[it],
                directions[it],
            )
            for it in loaded
        ]
        if pressure.spread == "nodes":
            self._load_nodes(forces, cut)
            return
        spanning = pressure.axis(pressure.spread[-1]) if "spanning" in pressure.spread else None
        for number in loaded:
            for side in surface.sides(surface.panels[number], spanning):
                self._load_side(side, forces[number])
        for (bar, start, end), vectors in self._on_bars.items():
            length = float(np.linalg.norm(np.diff(surface.points[self._ends[bar]], axis=0)))
            self._result.entries += _line_loads(
                self._names[bar], vectors / length, start * length, end * length, length
            )

    def _lifted(self, polygon: Polygon, loop: list[int], normal: Array) -> Array:
        surface = self._surface
        points, up = surface.origin + np.array(polygon) @ surface.basis, np.cross(*surface.basis)
        return np.asarray(points + np.outer((surface.points[loop].mean(axis=0) - points) @ normal / (up @ normal), up))

    def _load_side(self, side: Side, force: Array) -> None:
        """The depth of the region is the width that the side carries. What lies beyond its ends goes to their nodes."""
        first, last = (complex(*self._surface.places[side.nodes[end]]) for end in (0, -1))
        along = (last - first) / abs(last - first)
        region = [(complex(*point) - first) / along for point in self._in_zone(side.region)]
        stations = [((complex(*self._surface.places[node]) - first) / along).real for node in side.nodes]
        for low, high in pairwise(sorted({*stations, *(point.real for point in region)})):
            near, far = (_depth(region, low + part * (high - low)) for part in (0.25, 0.75))
            if high - low < 1e-8 * stations[-1] or near + far < 1e-9 * stations[-1]:
                continue
            step = int(np.searchsorted(stations, (low + high) / 2)) - 1
            if not 0 <= step < len(stations) - 1:
                self._nodal[self._nodes[side.nodes[0 if step < 0 else -1]]] += (near + far) / 2 * (high - low) * force
                continue
            bar, seen = self._surface.bar_between[frozenset(side.nodes[step : step + 2])], np.diff(stations)[step]
            parts = [(station - stations[step]) / seen for station in (low, high)]
            depths = [1.5 * near - 0.5 * far, 1.5 * far - 0.5 * near]
            if self._ends[bar, 0] != side.nodes[step]:
                parts, depths = [1 - parts[1], 1 - parts[0]], depths[::-1]
            key = bar, round(parts[0], 13), round(parts[1], 13)
            self._on_bars[key] = self._on_bars.get(key, 0.0) + np.outer(depths, force) * seen


def spread_pressure(pressure: Pressure, bars: Bars) -> Spread:
    """The entries of a model file that stand for the pressure. Level bars at several heights are several floors."""
    result, nodal = Spread(), np.zeros((len(bars.node_ids), 3))
    if pressure.widths:
        _on_strips(pressure, bars, result, nodal)
    else:
        heights = bars.coordinates[bars.nodes, 2]
        floors = np.round(heights / (1e-6 * np.ptp(bars.coordinates, axis=0).max()))
        levels = [np.flatnonzero(floors[:, 0] == floor) for floor in np.unique(floors)]
        if (floors[:, 0] != floors[:, 1]).any() or not _are_stacked(bars, levels):
            levels = [np.arange(len(floors))]
        for chosen in levels:
            _PanelLoader(pressure, bars, chosen, result, nodal).load()
    floor = 1e-9 * float(np.abs(nodal).max())
    nodes = np.flatnonzero((np.abs(nodal) > floor).any(axis=1))
    for node, values in zip(nodes.tolist(), nodal[nodes].tolist()):
        forces = {name: _rounded(value) for name, value in zip(ACTIONS, values) if abs(value) > floor}
        result.entries.append({"node": bars.node_ids[node], **forces})
    return result


def _are_stacked(bars: Bars, levels: list[Array]) -> bool:
    """Floors lie over one another. A sloping roof's purlins are level too, and so are a wall's rails."""
    plans = [bars.coordinates[bars.nodes[level]].reshape(-1, 3)[:, :2] for level in levels]
    spreads = [np.linalg.svd(plan - plan.mean(axis=0), compute_uv=False) for plan in plans]
    if any(spread[-1] <= 1e-6 * spread[0] for spread in spreads):
        return False
    # The purlins of two slopes pair up by height, but they run one way and share no place in plan.
    pairs = [bars.nodes[level] for level in levels]
    chords = [np.diff(bars.coordinates[pair], axis=1)[:, 0, :2] for pair in pairs]
    have_two_ways = [np.linalg.matrix_rank(chord, 1e-6 * np.abs(chord).max()) == 2 for chord in chords]
    corners = np.round(np.concatenate([np.unique(plan, axis=0) for plan in plans]), 6)
    return all(have_two_ways) or len(np.unique(corners, axis=0)) < len(corners)
