"""The outcome of an optimisation."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..design.checker import PASSING
from ..design.checks import Checks
from ..model.data import Model
from ..model.errors import listing


@dataclass(frozen=True)
class Choice:
    """A group, before and after. Masses are in kg."""

    section: str
    mass: float
    utilization: float
    governing: str
    members: int
    section_before: str
    mass_before: float


@dataclass(frozen=True, eq=False)
class Optimum:
    checks: Checks  # of the chosen design, from an analysis of its own
    groups: Mapping[str, Choice]
    mass_before: float  # kg
    analyses: int
    method: str
    seed: int
    proof: str | None  # why no design is lighter; None where that is not known
    is_stopped: bool

    @property
    def model(self) -> Model:
        """With the chosen sections."""
        return self.checks.model

    @property
    def mass(self) -> float:
        """In kg, with the members that kept their sections."""
        return self.checks.mass

    @property
    def feasible(self) -> bool:
        return self.checks.passes

    @cached_property
    def violations(self) -> tuple[str, ...]:
        """What the design fails, or what is not verified."""
        found, members, lines = self.checks.members, self.model.members, []
        failing = np.flatnonzero(found.utilization > PASSING)
        failing = failing[np.argsort(-found.utilization[failing], kind="stable")]
        kinds = [(members.style(number).group, found.governing[number]) for number in failing.tolist()]
        for group, check in dict.fromkeys(kinds):
            numbers = failing[[kind == (group, check) for kind in kinds]]
            owner = f"Group '{group}'" if group in self.groups else "Not being sized"
            names = listing("member", members.named(numbers), 3)
            lines.append(f"{owner}: {check} at {found.utilization[numbers[0]]:.3f} ({names}).")
        lines += [
            f"Displacement {limit.dof} of node '{limit.node}' is {limit.utilization:.3f} times its limit."
            for limit in self.checks.displacements
            if limit.utilization > PASSING
        ]
        return (*lines, *(finding.message for finding in self.checks.gaps))

    @property
    def verdict(self) -> str:
        return " ".join([self._outcome, *(slip.message for slip in self.checks.slips)])

    @property
    def _outcome(self) -> str:
        if not self.feasible:
            return f"No feasible design was found. The least bad has {self.mass:.1f} kg."
        if unsafe := self.checks.sway_findings:
            return f"The design has {self.mass:.1f} kg, but do not use it. {unsafe[0].message}"
        if self.proof:
            return f"Proven optimal at {self.mass:.1f} kg: {self.proof}."
        if self.is_stopped:
            return f"Stopped early. The lightest design that passes so far has {self.mass:.1f} kg."
        return f"The lightest design found has {self.mass:.1f} kg, and passes. It is not proven optimal."

    def applied_to(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """The contents of the model's file, with the chosen sections."""
        members = {
            name: entry | {"section": self.groups[entry["group"]].section}
            if entry.get("group") in self.groups
            else entry
            for name, entry in data["members"].items()
        }
        return {**data, "sections": dict(self.model.sections), "members": members}

    def to_dict(self) -> dict[str, Any]:
        """What `steelwb optimize --json` prints."""
        return {
            "feasible": self.feasible,
            "mass": self.mass,
            "mass_before": self.mass_before,
            "utilization": self.checks.utilization,
            "proven_optimal": self.proof is not None,
            "stopped": self.is_stopped,
            "method": self.method,
            "seed": self.seed,
            "order": self.checks.results.options.order,
            "analyses": self.analyses,
            "groups": {name: asdict(choice) for name, choice in self.groups.items()},
            "violations": list(self.violations),
            "slips": [slip.message for slip in self.checks.slips],
            "warnings": list(self.checks.warnings),
        }
