"""Keeping what is derived from a structure's inputs true: shapes, problems, and whether results are up to date."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Mapping
from typing import Any

import Part

from ..generate.combinations import formula
from .assembly import Assembly, assemble
from .copies import follow_copies
from .job import check_fingerprint, fingerprint
from .packing import Outcome, unpack
from .profiles import follow_sketch
from .properties import write
from .schema import RESULT_FIELDS
from .schema.design import CHECK_FIELDS
from .schema.fields import Field
from .schema.structure import FAILED, INCOMPLETE, NOT_RUN, OUT_OF_DATE, UP_TO_DATE
from .sources import follow_source, last_numbers
from .tree import descendants, find, kind_of, results_of

_CURRENT = (UP_TO_DATE, INCOMPLETE, FAILED)


def _set_status(structure: Any, status: str) -> None:
    write(structure, "Status", status)
    for obj in find(structure, *RESULT_FIELDS):
        if hasattr(obj, "ResultStatus"):
            write(obj, "ResultStatus", status)
    if (results := results_of(structure)) is not None and results.Label.startswith("Results"):
        label = "Results" if status == UP_TO_DATE else f"Results ({status.lower()})"
        # FreeCAD numbers a label that another structure's results have too.
        if results.Label.rstrip("0123456789") != label:
            results.Label = label
            results.purgeTouched()


def _set_check_status(structure: Any, status: str) -> None:
    for obj in (structure, *find(structure, "MemberSet")):
        if hasattr(obj, "CheckStatus"):
            write(obj, "CheckStatus", status)


def mark_out_of_date(structure: Any) -> None:
    """For the time between an edit and the recompute, which finds out whether the model really changed."""
    if structure is not None and getattr(structure, "Status", NOT_RUN) in _CURRENT:
        _set_status(structure, NOT_RUN if structure.Status == FAILED else OUT_OF_DATE)
        if structure.CheckStatus == UP_TO_DATE:
            _set_check_status(structure, OUT_OF_DATE)
        structure.touch()


def blank_results(structure: Any, fields: Mapping[str, tuple[Field, ...]] = RESULT_FIELDS) -> None:
    """The properties stay, since expressions may use them, but hold no number."""
    for obj in (structure, *find(structure, *fields)):
        for field in fields[str(kind_of(obj))]:
            if hasattr(obj, field.name) and not field.name.endswith("Status"):
                write(obj, field.name, {"String": "", "FloatList": [], "StringList": []}.get(field.type, math.nan))


def withdraw_results(structure: Any) -> None:
    """For a structure that is not whole: none of the numbers that it was saved with may be read as its own."""
    mark_out_of_date(structure)
    blank_results(structure)
    blank_results(structure, CHECK_FIELDS)
    structure.touch()


def _refresh_checks(structure: Any, assembly: Assembly, results: Any) -> None:
    if results is None or not results.CheckFingerprint:
        blank_results(structure, CHECK_FIELDS)
        _set_check_status(structure, NOT_RUN)
    else:
        is_current = structure.Status in (UP_TO_DATE, INCOMPLETE) and results.CheckFingerprint == check_fingerprint(
            structure, assembly
        )
        _set_check_status(structure, UP_TO_DATE if is_current else OUT_OF_DATE)


def _update_shape(member_set: Any, assembly: Assembly) -> None:
    layout = assembly.layout
    ends = assembly.frame.to_document(layout.coordinates[layout.bar_nodes[assembly.bars[member_set.Name]]])
    key = hashlib.sha256((ends.round(4) + 0.0).tobytes()).hexdigest()
    if key != member_set.ShapeKey:
        edges = [Part.makeLine(tuple(first), tuple(second)) for first, second in ends.tolist() if first != second]
        member_set.Shape = Part.Compound(edges) if edges else Part.Shape()
        member_set.ShapeKey = key
        member_set.purgeTouched()


def refresh(structure: Any) -> Assembly:
    """Bring everything derived up to date. This never runs the solver."""
    assembly = assemble(structure)
    problems: dict[str, str] = {}
    for message in assembly.problems:
        for name in message.objects:
            problems.setdefault(name, message.text)
    for obj in descendants(structure):
        if kind_of(obj) and hasattr(obj, "Problem"):
            write(obj, "Problem", problems.get(obj.Name, ""))
        if obj.Name in assembly.bars:
            write(obj, "Bars", [assembly.layout.bar_ids[bar] for bar in assembly.bars[obj.Name]])
        if kind_of(obj) == "MemberSet":
            _update_shape(obj, assembly)
        elif kind_of(obj) == "AreaLoad":
            area = assembly.spreads[obj.Name].area if obj.Name in assembly.spreads else 0.0
            write(obj, "Area_m2", round(area / assembly.units.size_of("m2"), 6))
        elif kind_of(obj) == "CombinationRule":
            own = assembly.combinations_of(obj).items()
            write(obj, "Combinations", [f"{name}: {formula(entry['factors'])}" for name, entry in own])
    write(structure, "LastNumbers", last_numbers(structure))
    results = results_of(structure)
    if results is None or not results.Fingerprint:
        blank_results(structure)
        _set_status(structure, NOT_RUN)
    elif results.Fingerprint != fingerprint(structure, assembly):
        _set_status(structure, NOT_RUN if results.Failure else OUT_OF_DATE)
    else:
        _set_status(structure, FAILED if results.Failure else INCOMPLETE if results.Unsolved else UP_TO_DATE)
    _refresh_checks(structure, assembly, results)
    return assembly


def synchronise(structure: Any) -> Assembly:
    """Read the sources again and refresh, for when no recompute can be relied on to have done so."""
    for lines in find(structure, "Lines"):
        follow_source(lines)
    for copies in find(structure, "Copies"):
        follow_copies(copies)
    for section in find(structure, "Section"):
        follow_sketch(section)
    return refresh(structure)


def last_outcome(structure: Any) -> Outcome:
    """What the last analysis gave, whether or not it is up to date."""
    results = results_of(structure)
    if results is None:
        return Outcome()
    # Merely reading `Data` copies megabytes, and the fingerprint changes whenever it does.
    if results.Proxy.unpacked is None or results.Proxy.unpacked[0] != results.Fingerprint:
        results.Proxy.unpacked = results.Fingerprint, unpack(results.Data)
    outcome: Outcome = results.Proxy.unpacked[1]
    return outcome


def current_outcome(structure: Any) -> Outcome:
    """Empty unless it belongs to the structure as it is now."""
    return last_outcome(structure) if structure.Status in _CURRENT else Outcome()
