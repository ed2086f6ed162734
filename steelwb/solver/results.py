"""The results of an analysis, as arrays in the model's units and order."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..model.data import LIMIT_STATES, Array, Load, Model
from ..model.errors import Finding, ModelError
from ..model.place import Place
from ..model.review import review
from .cautions import cautions
from .curves import Curves
from .diagrams import Diagrams
from .envelope import Envelope
from .joint_results import JointResults, joint_results
from .options import Options
from .result_dict import results_dict
from .state import largest
from .warping_results import WarpingResults

__all__ = ["Envelope", "Results"]


@dataclass(frozen=True, eq=False)
class Results:
    model: Model
    loads: tuple[Load, ...]
    displacements: Array  # loads × nodes × freedoms, global
    reactions: Array  # loads × nodes × actions, global
    end_forces: Array  # loads × members × 2 × forces, local
    end_displacements: Array  # loads × members × 2 × freedoms, local, beyond any arm or spring
    imbalance: Array  # per load: the resultant of loads and reactions, as a part of the loads
    solver_warnings: tuple[Finding, ...]
    options: Options = field(default_factory=Options)
    node_warping: Array | None = None  # loads × nodes × (w, and the reaction B)
    make_curves: Callable[[], Curves | None] = lambda: None
    first_order: Results | None = None  # of a second-order analysis: the same loads without its effects
    failures: Mapping[str, Finding] = field(default_factory=dict)  # the loads left out for having no solution

    @cached_property
    def load_ids(self) -> tuple[str, ...]:
        return tuple(load.id for load in self.loads)

    @property
    def node_ids(self) -> tuple[str, ...]:
        return self.model.node_ids

    @property
    def member_ids(self) -> tuple[str, ...]:
        return self.model.members.ids

    @property
    def has_warping(self) -> bool:
        return any(style.type == "warping" for style in self.model.members.styles)

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return (*review(self.model), *self.solver_warnings, *cautions(self))

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(finding.message for finding in self.findings)

    def only(self, numbers: Sequence[int] | Array) -> Results:
        """The results of some of the loads, whose diagrams then cost no more than their share."""
        chosen, make_curves = np.asarray(numbers, dtype=np.int64), self.make_curves
        keys = ("displacements", "reactions", "end_forces", "end_displacements", "imbalance", "node_warping")
        return replace(
            self,
            loads=tuple(self.loads[number] for number in chosen),
            make_curves=lambda: (curves := make_curves()) and curves.only(chosen),
            first_order=None,
            **{key: array[chosen] for key in keys if (array := getattr(self, key)) is not None},
        )

    def _diagrams(self, without_trusses: bool) -> Diagrams:
        factors = np.array([load.factors for load in self.loads])
        softness, ends = 1 / self.options.stiffness_factors(self.loads), (self.end_forces, self.end_displacements)
        return Diagrams(self.model, factors, softness, ends, self.make_curves(), without_trusses)

    @cached_property
    def diagrams(self) -> Diagrams:
        return self._diagrams(without_trusses=False)

    @cached_property
    def beams(self) -> Array:
        """The numbers of the members that bend. A truss member stays straight, and its force is constant."""
        return np.flatnonzero(self.model.members.each(lambda style: style.type != "truss", bool))

    @cached_property
    def beam_diagrams(self) -> Diagrams:
        """Of `beams` alone, numbered among themselves. There must be one."""
        return self.diagrams if len(self.beams) == len(self.member_ids) else self._diagrams(without_trusses=True)

    def _with_beams(self, straight: Array, bent: Callable[[Diagrams], Array]) -> Array:
        """Values that hold for truss members, loads × members × anything, with those of the others put in."""
        if len(self.beams):
            straight[:, self.beams] = bent(self.beam_diagrams)
        return straight

    @cached_property
    def warping(self) -> WarpingResults:
        twists = self.options.order == 2 and not self.options.p_delta_only
        return WarpingResults(self.model, self.diagrams, self.end_forces, twists)

    @cached_property
    def joints(self) -> JointResults:
        return joint_results(self.model, self.displacements, self.end_displacements, self.end_forces)

    @cached_property
    def force_extremes(self) -> tuple[Array, Array]:
        extremes = self.end_forces[:, :, 0].copy(), self.end_forces[:, :, 0].copy()
        if len(self.beams):
            extremes[0][:, self.beams], extremes[1][:, self.beams] = self.beam_diagrams.force_extremes()
        return extremes

    @cached_property
    def mid_forces(self) -> Array:
        return self._with_beams(self.end_forces[:, :, 0].copy(), Diagrams.mid_forces)

    @cached_property
    def largest_displacements(self) -> Array:
        squares = np.einsum("lmei,lmei->lme", self.end_displacements[..., :3], self.end_displacements[..., :3])
        return self._with_beams(np.sqrt(np.maximum(squares[..., 0], squares[..., 1])), Diagrams.largest_displacement)

    @cached_property
    def deflections(self) -> Array:
        return self._with_beams(np.zeros(self.end_forces.shape[:2]), Diagrams.largest_deflection)

    @cached_property
    def largest_moments(self) -> Array:
        """Loads × members × (My, Mz), in size."""
        return np.maximum(-self.force_extremes[0][..., 4:], self.force_extremes[1][..., 4:])

    @cached_property
    def noise_floors(self) -> dict[str, float]:
        """For each kind of quantity, the size below which a result is only round-off beside the others."""
        size = self.model.size
        reach = np.repeat([1.0, size], 3)
        # An iteration settles to fewer digits than a direct solution has.
        noise = 1e-10 if self.options.order == 1 else 1e-8
        movement = noise * max((largest(self.displacements.reshape(-1, 6)) * reach).max(), self.deflections.max())
        force = noise * max(
            (largest(array.reshape(-1, 6)) / reach).max() for array in (*self.force_extremes, self.reactions)
        )
        floors = {"size": movement, "rotation": movement / size, "force": force, "moment": force * size}
        return floors | {"length": 0.0, "bimoment": force * size**2, "stress": force / size**2}

    @property
    def bends(self) -> Array:
        """Members × 2: whether any load bends each about y and about z."""
        return np.asarray(self.largest_moments.max(axis=0) > self.noise_floors["moment"])

    @cached_property
    def amplification(self) -> dict[str, Array]:
        """Per load, the largest sway, displacement and bending moment over those of first order; NaN for 0 / 0."""
        if self.first_order is None:
            return {}

        def peaks(results: Results) -> Array:
            sway = np.linalg.norm(results.displacements[..., :2], axis=2)
            sizes = (sway, results.largest_displacements, results.largest_moments.max(axis=2))
            return np.array([size.max(axis=1) for size in sizes])

        before, floors = peaks(self.first_order), np.array([self.noise_floors[k] for k in ("size", "size", "moment")])
        return dict(
            zip(("sway", "displacement", "moment"), peaks(self) / np.where(before > floors[:, None], before, np.nan))
        )

    @cached_property
    def envelope_loads(self) -> dict[str, Array]:
        """The loads under each envelope: one per limit state, or "cases" where there is no combination."""
        states = [load.limit_state for load in self.loads]
        found = {name: np.flatnonzero([state == name for state in states]) for name in LIMIT_STATES if name in states}
        return found or {"cases": np.arange(len(states))}

    def forces_at(self, member: str, positions: Any) -> Array:
        """Internal forces at distances from a member's start: loads × positions × forces."""
        return self.diagrams.at(self.diagrams.forces, *self._stations(member, positions))

    def torsion_at(self, member: str, positions: Any) -> Array:
        """The twist, Tsv, Tw and B of a warping member: loads × positions × 4."""
        numbers, places = self._stations(member, positions)
        if not self.warping.is_warping[numbers].all():
            raise ModelError(f"Member '{member}' is not a warping member.", members=[member])
        parts = (self.diagrams.displacements[..., 3:], self.diagrams.torsion)
        return np.concatenate([self.diagrams.at(part, numbers, places) for part in parts], axis=2)

    def displacements_at(self, member: str, positions: Any) -> Array:
        """Global translations at distances from a member's start: loads × positions × 3."""
        numbers, places = self._stations(member, positions)
        local = self.diagrams.at(self.diagrams.displacements, numbers, places)[..., :3]
        return np.einsum("lpi,pij->lpj", local, self.model.members.axes[numbers])

    def _stations(self, member: str, positions: Any) -> tuple[Array, Array]:
        number = Place("Results").lookup(member, "member", {name: n for n, name in enumerate(self.member_ids)})
        places, length = np.atleast_1d(np.asarray(positions, dtype=float)), self.model.members.lengths[number]
        if not (np.abs(places - length / 2) <= length / 2 * (1 + 1e-9)).all():
            raise ModelError(f"Member '{member}': a position is off the member, which runs from 0 to {length:.8g}.")
        return np.full(len(places), number), places

    def to_dict(self) -> dict[str, Any]:
        """What `steelwb analyze --json` prints."""
        return results_dict(self)
