"""The results and checks of a model, as the property sets of its solid members."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...design import Checks
from ...design.checker import PASSING
from ...model.data import ACTIONS, FORCES, Model
from ...model.errors import Finding, ModelError
from ...model.limits import IFC_RESULTS
from ...solver.results import Results
from .extras import CHECK, RESULTS
from .writer import Writer

_KINDS = ("FORCE",) * 3 + ("TORQUE",) * 3


def _essence(model: Model) -> list[Any]:
    """Enough of a model to tell that it was edited after its analysis."""
    members, cases = model.members, model.cases
    arrays = [members.ends, members.axes, model.supports, cases.nodal, cases.self_weight, cases.spans.values]
    arrays += [cases.settlements, cases.temperatures, *(load.factors for load in model.combinations)]
    styles = members.each(lambda style: repr((style.section, style.material, style.type, style.end_stiffness)), object)
    names = [model.node_ids, members.ids, cases.ids, model.units, model.sections, model.materials]
    return [*names, *(array.tolist() for array in (*arrays, styles))]


def too_many_results(model: Model, load_count: int) -> str:
    """Why the results of so many loads cannot go into an IFC file; empty if they can."""
    size = len(model.node_ids) + len(model.members.ids)
    if size * load_count <= IFC_RESULTS:
        return ""
    return (
        f"The model has {size:,} nodes and members under {load_count:,} loads. "
        f"At that size the limit for results in an IFC file is {IFC_RESULTS // size:,} loads."
    )


@dataclass(frozen=True)
class MemberCheck:
    utilization: float | None  # None if nothing could be verified
    governing: str = ""
    load: str = ""
    code: str = ""
    not_verified: Sequence[str] = ()


@dataclass(frozen=True)
class Outcome:
    """What there is to send beside the model. Checks and marks go by member id."""

    results: Results | None = None
    checks: Mapping[str, MemberCheck] = field(default_factory=dict)
    marks: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of_checks(cls, checks: Checks, marks: Mapping[str, str] | None = None) -> Outcome:
        """The checks of `steelwb.check`, with the results that they were made on."""
        members = {
            name: MemberCheck(row["utilization"], row["governing"], row["load"], row["code"], row["not_verified"])
            for name, row in checks.to_dict()["members"].items()
        }
        return cls(checks.results, members, marks or {})

    def require_model(self, model: Model) -> None:
        if self.results is not None and _essence(self.results.model) != _essence(model):
            raise ModelError("The results are those of another model. Analyse it again before writing them.")

    def results_to_write(self) -> tuple[Results | None, list[Finding]]:
        """The results for the analysis model; or none and the reason, if they are too many. Checks go in any case."""
        if self.results is not None and (reason := too_many_results(self.results.model, len(self.results.loads))):
            return None, [Finding(f"No forces or displacements are written. {reason}")]
        return self.results, []

    def verdict(self, names: Sequence[str]) -> dict[str, Any]:
        """The properties of an element along these members."""
        values: dict[str, Any] = {}
        if marks := list(dict.fromkeys(self.marks[name] for name in names if name in self.marks)):
            values["PositionMark"] = ", ".join(marks)
        if checks := [self.checks[name] for name in names if name in self.checks]:
            worst = max(checks, key=lambda check: check.utilization or 0.0)
            gaps = list(dict.fromkeys(gap for check in checks for gap in check.not_verified))
            is_whole = len(checks) == len(names) and not gaps and all(one.utilization is not None for one in checks)
            if worst.utilization is not None and math.isfinite(worst.utilization):
                values["Utilization"] = worst.utilization
            values["Status"] = (
                "fails" if (worst.utilization or 0) > PASSING else "passes" if is_whole else "not verified"
            )
            words = {"GoverningCheck": worst.governing, "GoverningLoad": worst.load, "Code": worst.code}
            values |= {key: text for key, text in (words | {"NotVerified": " ".join(gaps)}).items() if text}
        return values

    def _extremes(self, results: Results, numbers: list[int]) -> dict[str, Any]:
        """Over the whole element and all loads, so that a viewer without analysis entities shows them too."""
        values: dict[str, Any] = {"Loads": ", ".join(results.load_ids), "Theory": f"order {results.options.order}"}
        least, most = (extremes[:, numbers] for extremes in results.force_extremes)
        nodes = np.intersect1d(results.model.members.nodes[numbers], results.model.supported_nodes)
        tables = [(list(FORCES), least, most)]
        if len(nodes):
            reactions = results.reactions[:, nodes]
            tables.append(([f"Reaction{key}" for key in ACTIONS], reactions, reactions))
        for names, low, high in tables:
            for key, kind, a, b in zip(names, _KINDS, low.min(axis=(0, 1)).tolist(), high.max(axis=(0, 1)).tolist()):
                floor = results.noise_floors["force" if kind == "FORCE" else "moment"]
                if max(-a, b) > floor:
                    values |= {f"{key}Min": (float(f"{a:.9g}"), kind), f"{key}Max": (float(f"{b:.9g}"), kind)}
        return values | {"DisplacementMax": (float(f"{results.largest_displacements[:, numbers].max():.9g}"), "LENGTH")}

    def describe(self, writer: Writer, elements: Sequence[tuple[Any, Sequence[str]]], with_extremes: bool) -> None:
        numbers = {name: number for number, name in enumerate(self.results.member_ids)} if self.results else {}
        for entity, names in elements:
            writer.describe(entity, CHECK, self.verdict(names))
            if with_extremes and self.results and self.results.loads and names:
                writer.describe(entity, RESULTS, self._extremes(self.results, [numbers[name] for name in names]))
