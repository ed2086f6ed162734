"""Local and distortional buckling of a thin-walled section, by the semi-analytical finite strip method.

The bar buckles in one half sine wave between simple supports. Each nodal line has four freedoms: the translations
along y and z, the warping along the bar, and the rotation. Lengths are in units of the section's size, and E is 1.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh, null_space

from ..model.data import Array
from ..model.errors import ModelError
from ..model.limits import STRIPS
from .folds import divided, sharpened
from .section import Section
from .stresses import normal_stress_matrix
from .thin_walls import Walls

POISSON = 0.3
_ELASTICITY = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)
_WARPING = slice(2, None, 4)
Curve = Callable[[float], float]


@dataclass(frozen=True, eq=False)
class Mode:
    factor: float  # on the given forces
    half_wavelength: float
    is_minimum: bool  # of the curve; if not, it was read where the pure mode has its minimum
    lines: Array  # strips × 2 × 2: the strips' ends, about the centroid
    movement: Array  # the same shape; the greatest is 1


@dataclass(frozen=True, eq=False)
class Signature:
    """The least critical factor against the half-wavelength. A mode that the section does not have is None."""

    half_wavelengths: Array
    factors: Array
    local: Mode | None
    distortional: Mode | None


class Strips:
    """The stiffness matrices of a mesh, as polynomials in the wave number k = π / half-wavelength."""

    def __init__(self, walls: Walls, compression: Array) -> None:
        self.walls, self.size = walls, 4 * len(walls.points)
        roots, weights = np.polynomial.legendre.leggauss(4)
        x, b = np.broadcast_arrays((roots + 1) / 2, walls.lengths[:, None])
        one, (cos, sin) = np.ones(x.shape), (walls.chords.T / walls.lengths)[..., None]

        def field(slots: Sequence[int], first: Sequence[Array], second: Sequence[Array]) -> Array:
            row = np.zeros((*x.shape, 8))
            for slot, at_first, at_second in zip(slots, first, second):
                row[..., slot], row[..., 4 + slot] = at_first, at_second
            return row

        def across(first: Array, second: Array) -> Array:
            return field((0, 1), (first * cos, first * sin), (second * cos, second * sin))

        def normal(w1: Array, turn1: Array, w2: Array, turn2: Array) -> Array:
            return field((0, 1, 3), (-w1 * sin, w1 * cos, turn1), (-w2 * sin, w2 * cos, turn2))

        u, du = across(1 - x, x), across(-one / b, one / b)
        v, dv = field((2,), (1 - x,), (x,)), field((2,), (-one / b,), (one / b,))
        w = normal(1 - 3 * x**2 + 2 * x**3, b * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, b * x**2 * (x - 1))
        dw = normal(6 * x * (x - 1) / b, (1 - x) * (1 - 3 * x), 6 * x * (1 - x) / b, x * (3 * x - 2))
        ddw = normal((12 * x - 6) / b**2, (6 * x - 4) / b, (6 - 12 * x) / b**2, (6 * x - 2) / b)
        none, t = 0 * u, walls.thickness[:, None]
        area = t * b * weights / 2
        # Strains and curvatures (across, along, shear), by power of k.
        membrane = [(du, none, dv), (none, -v, u), (none, none, none)]
        bending = [(-ddw, none, none), (none, none, 2 * dw), (none, w, none)]
        self._freedoms = (4 * walls.ends[:, :, None] + np.arange(4)).reshape(-1, 8)
        self._elastic = np.zeros((5, self.size, self.size))
        for strains, weight in ((np.array(membrane), area), (np.array(bending), area * t**2 / 12)):
            stress = np.einsum("ab,pbsgi,sg->pasgi", _ELASTICITY, strains, weight)
            for p, q in np.ndindex(3, 3):
                self._elastic[p + q] += self._assembled(np.einsum("asgi,asgj->sij", strains[p], stress[q]))
        moves, force = np.array([u, v, w]), area * walls.along(compression, (roots + 1) / 2)
        self._geometric = self._assembled(np.einsum("asgi,asgj,sg->sij", moves, moves, force))
        self._distortion = self._assembled(np.einsum("sgi,sgj,sg->sij", ddw, ddw, area * t**2))
        self._vlasov = (du[:, 0], (u + dv)[:, 0])

    def _assembled(self, matrices: Array) -> Array:
        whole = np.zeros((self.size, self.size))
        np.add.at(whole, (self._freedoms[:, :, None], self._freedoms[:, None]), matrices)
        return whole

    def solve(self, half_wavelength: float, space: Array | None = None) -> tuple[float, Array]:
        """The least critical factor and its mode, among all shapes or those that the columns of `space` span."""
        k = np.pi / half_wavelength
        elastic, geometric = np.tensordot(k ** np.arange(5), self._elastic, 1), k**2 * self._geometric
        if space is not None:
            space = space.copy()
            space[_WARPING] *= k
            elastic, geometric = space.T @ elastic @ space, space.T @ geometric @ space
        (inverse,), mode = eigh(geometric, elastic, subset_by_index=[len(elastic) - 1] * 2, check_finite=False)
        return (1 / inverse if inverse > 0 else np.inf), mode[:, 0]

    def pure_spaces(self) -> tuple[Array, Array]:
        """The local shapes, and the distortional ones, for k = 1. Neither strains a plate across or shears it.

        Local shapes do not warp. Distortional ones warp in a way that no shape of beam theory does, and bend the
        section as little as that allows.
        """
        walls, count = self.walls, len(self.walls.ends)
        rules = np.zeros((2 * count + 4, self.size))
        rules[np.arange(2 * count)[:, None], np.tile(self._freedoms, (2, 1))] = np.concatenate(self._vlasov)
        beam = [np.ones(len(walls.points)), *walls.centred.T, walls.omega * (not walls.cell.any())]
        for row, warping in zip(rules[2 * count :], beam):
            row[_WARPING] = [walls.integral(warping, unit) / walls.area for unit in np.eye(len(warping))]
        allowed = null_space(rules, 1e-10)
        _, sizes, turn = np.linalg.svd(allowed[_WARPING])
        rank = int((sizes > 1e-7).sum())
        warped, local = allowed @ turn[:rank].T, allowed @ turn[rank:].T
        coupling = local.T @ self._distortion
        return local, warped - local @ np.linalg.pinv(coupling @ local, 1e-12) @ coupling @ warped


def _minima(curve: Curve, lengths: Array, factors: Array) -> list[tuple[float, float]]:
    """(factor, length) at each dip, placed by a parabola through its three points."""
    found = []
    for at in np.flatnonzero((factors[1:-1] < factors[:-2]) & (factors[1:-1] <= factors[2:])) + 1:
        before, here, after = np.log(np.minimum(factors[at - 1 : at + 2], 1e300))
        length = lengths[at] * (lengths[1] / lengths[0]) ** ((before - after) / (2 * (before - 2 * here + after)))
        found.append(min((curve(length), length), (factors[at], lengths[at])))
    return found


def _pure_minimum(strips: Strips, space: Array, lengths: Array) -> tuple[float, float] | None:
    def curve(length: float) -> float:
        return strips.solve(length, space)[0]

    if not space.size or not np.isfinite(factors := np.array([curve(length) for length in lengths])).any():
        return None
    # An angle's curve only levels out.
    level = int(np.argmax(factors <= 1.02 * factors.min()))
    return min(_minima(curve, lengths, factors), default=(factors[level], lengths[level]))


def _refuse_too_many(strip_count: int) -> None:
    if strip_count > STRIPS:
        raise ModelError(f"The section needs {strip_count} finite strips, and the limit is {STRIPS}.")


def signature(section: Section, modulus: float, forces: Sequence[float]) -> Signature:
    """The signature curve under (N, My, Mz), tension positive. Of a pair, that of one part."""
    section = section.pair.part if section.pair else section
    if section.profile is None or section.profile.walls is None or section.profile.walls(1).is_flat:
        raise ModelError("Finite strips need a section of thin, flat walls with at least one fold.")
    real = section.placed_walls(section.profile.walls(4))
    size = float(np.linalg.norm(real.centred[real.ends], axis=2).max()) * 2
    walls = Walls(real.points / size, real.ends, real.thickness / size)

    def strips(mesh: Walls) -> Strips:
        points = np.pad(mesh.points * size, ((0, 0), (0, 1)))
        return Strips(mesh, normal_stress_matrix(section, points)[:, :3] @ forces / -modulus)

    counts = np.minimum(walls.lengths / walls.thickness / 2.4, 23.9 * walls.lengths / walls.lengths.max())
    # Four strips give a plate's buckling load within 0.5 %, which will do where eight would be too many.
    meshes = [np.ceil(np.minimum(counts, most)).astype(int) for most in (8, 6, 4)]
    counts = next((mesh for mesh in meshes if mesh.sum() <= STRIPS), meshes[-1])
    _refuse_too_many(int(counts.sum()))
    sharp = section.placed_walls(section.profile.corners) if section.profile.corners else real
    plates = Walls(sharp.points / size, sharp.ends, sharp.thickness / size)
    plates = sharpened(plates) if section.shape == "polyline" else plates
    _refuse_too_many(3 * len(plates.ends))
    whole = strips(divided(walls, counts))
    outline = strips(divided(plates, np.full(len(plates.ends), 3)))
    lengths = np.geomspace(0.04, 40, 46)

    def curve(length: float) -> float:
        return whole.solve(length)[0]

    factors = np.array([curve(length) for length in lengths])
    pure_local, pure_distortional = (_pure_minimum(outline, space, lengths) for space in outline.pure_spaces())
    if pure_local is None:
        return Signature(lengths * size, factors, None, None)
    border = np.sqrt(pure_local[1] * pure_distortional[1]) if pure_distortional else np.inf
    dips = _minima(curve, lengths, factors)

    def mode(pure: tuple[float, float], found: list[tuple[float, float]]) -> Mode:
        # Where a much weaker mode of another kind hides this one, half the pure mode's load stands for it.
        factor, length = min(found) if found else (max(curve(pure[1]), pure[0] / 2), pure[1])
        movement = whole.solve(length)[1].reshape(-1, 4)[:, :2]
        lines, movement = whole.walls.points * size, movement / np.linalg.norm(movement, axis=1).max()
        return Mode(float(factor), length * size, bool(found), lines[whole.walls.ends], movement[whole.walls.ends])

    return Signature(
        lengths * size,
        factors,
        # A wave no longer than the section is wide counts as local too, whatever large bends do to the pure modes.
        mode(pure_local, [dip for dip in dips if dip[1] <= max(border, 1.2)]),
        mode(pure_distortional, [dip for dip in dips if dip[1] > border]) if pure_distortional else None,
    )
