"""Optimising a structure's sections, and giving its sets the outcome."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..api import load
from ..model.data import Model
from ..model.errors import ModelError
from ..model.units import tidy
from ..optimizer.methods import run
from ..optimizer.optimum import Optimum
from ..optimizer.problem import Problem, Progress
from ..sections.section import restyled
from ..solver.options import Options
from .assembly import Assembly, assemble
from .catalogs import own_sections
from .checking import prepare
from .design import check_members, member_sets, require_settings, settle_analysis
from .editing import add_section
from .entries import entry_of
from .job import job_of
from .joints import JointPlacer, takes_sizes
from .properties import write
from .state import refresh
from .tree import find


def _joint_sizing(structure: Any, assembly: Assembly) -> Callable[[Model], Model] | None:
    """What gives a trial design the joints that its sections would get. It reads nothing of the document."""
    data, joints = assembly.data, []
    for joint in filter(takes_sizes, find(structure, "Joint")):
        names = [name for name in data.get("connections", {}) if assembly.owners["connections", name] == joint.Name]
        ends = [
            (bar, side)
            for bar in assembly.bars[joint.Name]
            for side, key in enumerate(("start", "end"))
            if data["members"][assembly.layout.bar_ids[bar]].get(key, {}).get("ry") in names
        ]
        joints += [(joint.Id, entry_of(joint, assembly.units), ends)] if ends else []

    def adapt(model: Model) -> Model:
        chosen = model.members.each(lambda style: style.section, object)
        members = {name: entry | {"section": it} for (name, entry), it in zip(data["members"].items(), chosen)}
        sections = data["sections"] | {name: model.sections[name] for name in chosen}
        placer = JointPlacer(assembly.layout, members, sections, data.get("supports", {}), assembly.units)
        connections = dict(data["connections"])
        for name, entry, ends in joints:
            connections |= placer.place(name, entry, ends, True)
        joined = load(data | {"members": members, "sections": sections, "connections": connections}).members
        return restyled(model, tuple(map(joined.style, range(len(chosen)))))

    return adapt if joints else None


@dataclass(frozen=True)
class Task:
    """All that a run needs, so that it can go on in another thread."""

    model: Model
    options: Options
    adapt: Callable[[Model], Model] | None

    def run(self, method: str, seed: int, effort: float, progress: Progress | None = None) -> Optimum:
        return run(Problem(self.model, self.options, None, progress, self.adapt), self.model, method, seed, effort)


def task_of(structure: Any) -> Task:
    assembly, errors = prepare(structure)
    if (model := assembly.model) is None or errors:
        raise ModelError(errors[0].text)
    require_settings(structure, model)
    if adapt := _joint_sizing(structure, assembly):
        # Members that are alike now may come to have different joints.
        numbers = np.arange(len(model.members.ids))
        styles = tuple(map(model.members.style, numbers.tolist()))
        model = replace(model, members=replace(model.members, styles=styles, style_numbers=numbers))
    return Task(model, job_of(structure, {}).options, adapt)


def chosen_sections(structure: Any, optimum: Optimum) -> dict[str, Any]:
    """What `set_sections` needs to give the structure this design."""
    own, chosen = own_sections(structure), {}
    for group, choice in optimum.groups.items():
        entry = optimum.model.sections[choice.section]
        is_known = choice.section in own or entry == {"catalog": choice.section}
        chosen[group] = choice.section if is_known else {"name": choice.section, **entry}
    return chosen


def _section_name(structure: Any, section: str | Mapping[str, Any], millimetres: float) -> str:
    if isinstance(section, str):
        return section
    if section["name"] not in (obj.Id for obj in find(structure, "Section")):
        pairing = {"Pair": section.get("pair", "single"), "Gap": tidy(section.get("gap", 0.0) * millimetres)}
        add_section(structure, section["name"], Form="catalog", Catalog=section["catalog"], **pairing)
    return str(section["name"])


def set_sections(structure: Any, sections: Mapping[str, str | Mapping[str, Any]]) -> None:
    """Give the sets of each group a section: a name, or a `catalog` entry with a `name`, which becomes an object."""
    assembly = assemble(structure)
    for member_set in member_sets(structure).values():
        if (group := entry_of(member_set, assembly.units).get("group", "")) in sections:
            write(member_set, "Section", _section_name(structure, sections[group], assembly.frame.millimetres))
    refresh(structure)


def optimize(structure: Any, method: str = "search", seed: int = 1, effort: float = 1.0, **settings: Any) -> Optimum:
    """Give the sets the lightest of their `Candidates` that pass, and check. An infeasible design is not applied.

    `settings` are properties of the structure, such as `DesignCode` or `Order`, which it keeps.
    """
    settle_analysis(structure, settings)
    optimum = task_of(structure).run(method, seed, effort)
    if optimum.feasible:
        set_sections(structure, chosen_sections(structure, optimum))
        check_members(structure)
    return optimum
