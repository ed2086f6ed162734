"""The model check: what keeps a structure from being analysed, and what is probably not meant."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..model.errors import Finding, MechanismError, NoSolutionError, SteelwbError, listing
from ..model.review import review
from ..solver import analysis, buckling
from ..solver.analysis import Progress, no_progress
from ..solver.buckling_results import Buckling
from .assembly import Assembly, Message
from .axes import direction_name
from .job import Job
from .packing import Outcome
from .properties import read_record
from .sources import drawing_of, projected_edges
from .state import synchronise
from .tree import find, kind_of, made_by, structure_of

# Millimetres.
_SUSPICIOUSLY_SMALL = 200


def prepare(structure: Any) -> tuple[Assembly, list[Message]]:
    """Bring the structure up to date, and list the errors that are known without solving."""
    structure.Document.recompute()
    assembly = synchronise(structure)
    failed = [lines.Source for lines in find(structure, "Lines") if lines.Source and not lines.Source.isValid()]
    errors = [Message(Finding(f"{obj.Label} fails to recompute. Mend it first."), (obj.Name,)) for obj in failed]
    return assembly, errors + assembly.problems


def solve(assembly: Assembly, job: Job, progress: Progress = no_progress) -> Outcome:
    """Touches no document object, so it may run in another thread."""
    model = assembly.model
    assert model is not None
    try:
        outcome = Outcome(analysis.solve(model, job.loads(model), job.options, partial=True, progress=progress))
    except SteelwbError as error:
        is_mechanism = isinstance(error, MechanismError)
        outcome = Outcome(failure=error.finding, motion=getattr(error, "motion", None), error=error)
        if is_mechanism or not isinstance(error, NoSolutionError):
            return outcome
    if not job.modes:
        return outcome
    try:
        found = buckling.buckle(model, job.buckling_loads(model), job.modes, partial=True, progress=progress)
    except NoSolutionError as error:
        found = Buckling(model, {}, (), {"": error.finding})
    return replace(outcome, buckling=found)


def omissions(structure: Any, assembly: Assembly) -> Iterator[tuple[str, list[Any]]]:
    """What the document has, or had, that the model lacks; each with its objects."""
    layout = assembly.layout
    for obj in structure.Document.Objects:
        if kind_of(obj) and structure_of(obj) is None:
            yield f"{obj.Label} is in no structure, so it is not analysed. Drag it into one.", [obj]
    for lines in find(structure, "Lines"):
        yield from ((f"{lines.Label}: {text}", [lines]) for text in lines.Omissions)
        if unused := [line for line in drawing_of(lines).lines if line not in layout.bars_of]:
            yield (
                f"{lines.Label}: no member set has {listing('line', unused)}, which is left out.",
                [lines.Source or lines],
            )
    for member_set in find(structure, "MemberSet"):
        if lost := [span[0] for span in read_record(member_set, "Spans") if span[0] not in layout.bars_of]:
            advice = "See that what replaced it is in the right set; OK in the set's panel ends this warning."
            yield f"{member_set.Label} has lost {listing('line', lost)} from its drawing. {advice}", [member_set]
        elif not assembly.bars[member_set.Name] and not member_set.Drawings:
            yield f"{member_set.Label} has no bars.", [member_set]


def projections(structure: Any, assembly: Assembly) -> Iterator[tuple[str, list[Any]]]:
    """People also project a line into a sketch only to snap to it."""
    advice = "If it is only there to snap to, make it construction geometry."
    for lines in find(structure, "Lines"):
        if bars := [line for line in lines.Projected if line in assembly.layout.bars_of]:
            yield (
                f"{lines.Label}: projected geometry counts as {listing('bar', bars)}. {advice}",
                [lines.Source or lines],
            )
    for section in find(structure, "Section"):
        if section.Form == "sketch" and section.Sketch is not None and projected_edges(section.Sketch):
            yield f"{section.Label}: projected geometry counts among its walls. {advice}", [section.Sketch]


def _propped_joints(structure: Any, assembly: Assembly) -> Iterator[tuple[str, list[Any]]]:
    """A generated truss keeps its own supports when it is set on drawn columns, which then carry nothing."""
    layout = assembly.layout
    for lines in find(structure, "Lines"):
        if kind_of(lines.Source) != "Generator":
            continue
        own = drawing_of(lines).lines
        others = layout.bar_nodes[[line.partition("@")[0] not in own for line in layout.bar_lines]]
        heights = layout.coordinates[others, 2]
        heads = set(others[heights > heights[:, ::-1] + 1 / assembly.frame.millimetres].tolist())
        for support in made_by(lines.Source).values():
            if kind_of(support) == "Support" and heads.intersection(assembly.nodes[support.Name]):
                advice = "If they should carry it, delete the support."
                yield f"{support.Label} holds {lines.Source.Label} up where it rests on other bars. {advice}", [support]


def _doubts(structure: Any, assembly: Assembly) -> Iterator[tuple[str, list[Any]]]:
    yield from omissions(structure, assembly)
    yield from projections(structure, assembly)
    layout = assembly.layout
    if not layout.bar_ids:
        return
    extent = np.ptp(layout.coordinates, axis=0) * assembly.frame.millimetres
    if extent.max() < _SUSPICIOUSLY_SMALL:
        yield f"The whole structure measures only {extent.max():.4g} mm. Was it drawn at full size?", [structure]
    if assembly.frame.rotation[2, 2] < 1 - 1e-9 and extent[1] > 1e-6 * extent.max():
        gravity = direction_name(-assembly.frame.rotation[2])
        advice = "If that is not meant, set Up in Structure settings."
        yield f"Gravity acts along the document's {gravity}, though the structure is not plane. {advice}", [structure]
    yield from _propped_joints(structure, assembly)
    cases = find(structure, "LoadCase")
    if cases and not any(case.SelfWeight for case in cases):
        yield "No load case includes the members' own weight.", cases


def messages(structure: Any, assembly: Assembly, errors: list[Message], outcome: Outcome) -> list[Message]:
    """Everything to tell about a structure, errors first."""
    found = list(errors)
    if outcome.failure is not None and all(outcome.failure != message.finding for message in errors):
        found.append(assembly.explain(outcome.failure))
    if outcome.results is not None:
        findings = list(outcome.results.findings)
    else:
        findings = review(assembly.model) if assembly.model is not None else []
    found += [assembly.explain(finding) for finding in outcome.unsolved if finding != outcome.failure]
    findings += outcome.buckling.solver_warnings if outcome.buckling else ()
    found += [assembly.explain(finding, is_error=False) for finding in dict.fromkeys(findings)]
    return found + [
        Message(Finding(text), tuple(obj.Name for obj in objects), is_error=False)
        for text, objects in _doubts(structure, assembly)
    ]


def check(structure: Any) -> list[Message]:
    """Check the model, mechanisms included, and leave any results as they are."""
    assembly, errors = prepare(structure)
    return messages(structure, assembly, errors, Outcome() if errors else solve(assembly, Job()))
