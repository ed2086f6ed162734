"""Displaced members, as curves and as their real profiles; and stresses on those profiles."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.data import Array, Model
from ...sections.section import Section, sections_of
from ...sections.stresses import normal_stress_matrix, sectorial
from ...solver import polynomials
from ...solver.diagrams import Diagrams
from ...solver.results import Results
from .picture import BLUE, VERMILION, Colour, Picture
from .stage import DENSE

# A twist is never drawn larger than this many radians, at the usual scale.
_LARGEST_TWIST = 0.6
_SHADES, _UNSTRESSED = 6, 0.82


@dataclass(frozen=True, eq=False)
class _Profiles:
    """The warping members of one section, at equal steps along them."""

    section: Section
    members: Array
    positions: Array  # members × stations

    def sampled(self, diagrams: Diagrams, coefficients: Array) -> Array:
        """Loads × members × stations × components."""
        values = diagrams.at(coefficients, np.repeat(self.members, self.positions.shape[1]), self.positions.ravel())
        return values.reshape(len(values), *self.positions.shape, -1)

    def surface(self, model: Model, points: Array, moves: Array) -> Array:
        """Members × stations × the shape of `points`, in global axes. `moves` has three translations and the twist."""
        moves = moves.reshape(*moves.shape[:2], *[1] * (points.ndim - 1), 4)
        cos, sin, (y, z) = np.cos(moves[..., 3]), np.sin(moves[..., 3]), np.moveaxis(points, -1, 0)
        x = self.positions.reshape(cos.shape)
        local = np.stack(np.broadcast_arrays(x, cos * y - sin * z, sin * y + cos * z), axis=-1) + moves[..., :3]
        flat = (
            local.reshape(len(local), -1, 3) @ model.members.axes[self.members] + model.members.ends[self.members, :1]
        )
        return np.asarray(flat).reshape(local.shape)


def _profiles(model: Model, stations: int) -> Iterator[_Profiles]:
    members = model.members
    names = members.each(lambda s: s.section if s.type == "warping" and not s.segments else "", object)
    stations = max(min(stations, 3000 // max(int(np.count_nonzero(names)), 1)), 5)
    for name in sorted(set(names) - {""}):
        if (section := sections_of(model)[name]).profile is not None:
            chosen = np.flatnonzero(names == name)
            yield _Profiles(section, chosen, members.lengths[chosen, None] * np.linspace(0, 1, stations))


def _quads(surface: Array) -> Array:
    """Between neighbouring stations, and neighbouring points of each wall."""
    near, far = surface[:, :-1], surface[:, 1:]
    return np.stack([near[..., :-1, :], near[..., 1:, :], far[..., 1:, :], far[..., :-1, :]], axis=-2)


def _edges(walls: Array) -> Array:
    """Walls × 2: the ends of walls along which a line is drawn. Those inside a bend are left out."""
    lengths = np.linalg.norm(walls[:, -1] - walls[:, 0], axis=1)
    return np.repeat(lengths > 0.1 * lengths.max(), 2).reshape(-1, 2)


class Shape:
    """The displacements of some loads, or of a buckling mode."""

    def __init__(self, model: Model, diagrams: Diagrams, loads: Array) -> None:
        self._model, self._diagrams, members = model, diagrams, model.members
        self._coefficients = coefficients = diagrams.displacements[:, loads]
        self._is_curved = coefficients[2:, ..., :3].any(axis=(0, 1, 3))
        t = np.linspace(0, 1, 17 if len(diagrams.member) < 2000 else 7)
        local = polynomials.evaluate(coefficients[:, None, ..., :3], t[:, None, None, None])
        # Stations × loads × pieces × 3.
        self.moves = np.einsum("slpi,pij->slpj", local, members.axes[diagrams.member])
        distances = diagrams.start + t[:, None] * diagrams.length
        self._places = members.ends[diagrams.member, 0] + distances[:, :, None] * members.axes[diagrams.member, 0]
        self._profiles = (
            [] if model.is_plane else [(it, it.sampled(diagrams, coefficients)) for it in _profiles(model, 17)]
        )
        self.twist = max((float(np.abs(moves[..., 3]).max()) for _, moves in self._profiles), default=0.0)

    def factor(self, reach: float) -> float:
        """The enlargement that shows the furthest movement at this size, without twisting too far."""
        return 1 / max(float(np.linalg.norm(self.moves, axis=3).max()) / reach, self.twist / _LARGEST_TWIST, 1e-300)

    def curves(self, factor: float) -> Array:
        """Loads × pieces × stations × 3."""
        return np.moveaxis(self._places[:, None] + factor * self.moves, 0, 2)

    def draw_lines(self, picture: Picture, factor: float, colour: Colour, width: float = 2.5) -> None:
        curves = self.curves(factor)
        picture.paths(curves[:, self._is_curved], colour, width)
        straight = width if len(self._model.members.ids) <= DENSE else min(width, 1.5)
        picture.paths(curves[:, ~self._is_curved][:, :, [0, -1]], colour, straight)

    def draw(self, picture: Picture, factor: float, colour: Colour) -> None:
        """Profiles are drawn for a single load only: several would hide each other."""
        has_profiles = bool(self._profiles) and self.moves.shape[1] == 1
        self.draw_lines(picture, factor, colour, 1.5 if has_profiles else 2.5)
        for profiles, moves in self._profiles if has_profiles else ():
            walls = sectorial(profiles.section, 2 if profiles.section.walls else 4).points
            surface = profiles.surface(self._model, walls, factor * moves[0])
            picture.polygons(_quads(surface), colour, 0.7)
            picture.paths(surface[:, ::2], colour, 1)
            picture.paths(np.moveaxis(surface[:, :, :, [0, -1]][:, :, _edges(walls)], 1, 2), colour, 1.5)


def draw_stresses(picture: Picture, results: Results, loads: Array, largest: float, ink: Colour) -> None:
    """The normal stress of largest size over the loads, in shades up to `largest`."""
    model = results.model
    for profiles in _profiles(model, 33):
        found = sectorial(
            profiles.section, 7 if len(profiles.section.walls.ends if profiles.section.walls else ()) < 12 else 3
        )
        matrix = normal_stress_matrix(profiles.section, np.dstack([found.points, found.omega]))
        forces = profiles.sampled(results.diagrams, results.warping.section_forces[:, loads][..., [0, 5, 6, 7]])
        values = np.einsum("lmsf,wpf->lmswp", forces, matrix)
        worst = np.where(-values.min(axis=0) > values.max(axis=0), values.min(axis=0), values.max(axis=0))
        shades = np.round(_SHADES * _quads(worst[..., None]).mean(axis=(-1, -2)) / largest)
        surface = profiles.surface(model, found.points, np.zeros((*profiles.positions.shape, 4)))
        quads = _quads(surface)
        for shade in np.unique(shades).tolist():
            red, green, blue = (
                _UNSTRESSED + (full - _UNSTRESSED) * abs(shade) / _SHADES for full in (BLUE if shade > 0 else VERMILION)
            )
            picture.polygons(quads[shades == shade], (red, green, blue))
        picture.paths(np.moveaxis(surface[:, [0, -1]][:, :, :, [0, -1]][:, :, _edges(found.points)], 1, 2), ink, 1)
        picture.paths(surface[:, [0, -1]], ink, 1)
