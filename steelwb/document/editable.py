"""Turning what is generated or imported into things that can be edited one by one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import FreeCAD
import numpy as np
import Part
import Sketcher

from ..model.data import Array
from ..model.errors import ModelError
from ..model.tracking import Drawing, numbered_after
from .assembly import assemble
from .axes import frame_of, placed
from .design_entries import code_of_combinations
from .editing import add_combination, add_object
from .host import set_label
from .properties import read_record, write, write_record
from .schema.design import BY_COMBINATIONS
from .schema.ifc import IFC_FILE
from .sources import drawing_of, follow_source, last_numbers, store_drawing
from .state import refresh, synchronise
from .targets import lines_of
from .tree import find, kind_of, made_by, remove, structure_of

# The sketch solver grows slow beyond this many lines.
_MOST_LINES = 250


def _planes(ends: Array, axes: Array) -> Iterator[tuple[list[int], Array]]:
    """Few planes that hold all the lines, with their normals. Each plane runs along one of the structure's axes."""
    chords = ends[:, 1] - ends[:, 0]
    chords /= np.linalg.norm(chords, axis=1, keepdims=True)
    planes: dict[tuple[float, ...], tuple[set[int], Array]] = {}
    for axis in axes[::-1]:
        for line, normal in enumerate(np.cross(chords, axis)):
            if (size := np.linalg.norm(normal)) > 1e-6:
                normal = normal / size * np.sign(normal[np.abs(normal).round(6).argmax()])
                key = (*normal.round(8).tolist(), round(float(normal @ ends[line, 0]), 3))
                planes.setdefault(key, (set(), normal))[0].add(line)
    left, choices = set(range(len(ends))), list(planes.values())
    while left:
        choices = [(lines & left, normal) for lines, normal in choices if not lines.isdisjoint(left)]
        lines, normal = max(choices, key=lambda choice: min(len(choice[0]), _MOST_LINES))
        chosen = sorted(lines)[:_MOST_LINES]
        left.difference_update(chosen)
        yield chosen, normal


def _sketch(structure: Any, name: str, drawing: Drawing, normal: Array) -> Any:
    """Draws the lines, whose points are in the document, and moves those points into the sketch's own axes."""
    across, _, up = frame_of(structure).rotation
    x = across if abs(normal @ up) > 1 - 1e-9 else np.cross(up, normal) / np.linalg.norm(np.cross(up, normal))
    x, normal = (-x, -normal) if x @ across < -1e-9 else (x, normal)
    matrix, places = np.eye(4), np.array(list(drawing.points.values()))
    matrix[:3] = np.column_stack([x, np.cross(normal, x), normal, normal * (places[0] @ normal)])
    flat = np.round((places - matrix[:3, 3]) @ matrix[:3, :3] * [1, 1, 0], 7)
    drawing.points = dict(zip(drawing.points, flat.tolist()))
    sketch = structure.Document.addObject("Sketcher::SketchObject", "Sketch")
    set_label(sketch, name)
    sketch.Placement = FreeCAD.Placement(FreeCAD.Matrix(*matrix.ravel()))
    if (container := structure.getParentGeoFeatureGroup()) is not None:
        container.addObject(sketch)
    vectors = {point: FreeCAD.Vector(*place) for point, place in drawing.points.items()}
    sketch.addGeometry([Part.LineSegment(vectors[start], vectors[end]) for start, end in drawing.lines.values()])
    first: dict[str, tuple[int, int]] = {}
    joints = []
    for number, ends in enumerate(drawing.lines.values()):
        for end, point in enumerate(ends, 1):
            if first.setdefault(point, (number, end)) != (number, end):
                joints.append(Sketcher.Constraint("Coincident", *first[point], number, end))
    if joints:
        sketch.addConstraint(joints)
    # Saved without a shape, it would lose its placement.
    sketch.recompute()
    sketch.Visibility = False
    return sketch


def _into_sketches(structure: Any, lines: Any, name: str) -> list[Any]:
    """Every line and point keeps its id, so that sets, supports and loads stay where they are."""
    drawing, frame = drawing_of(lines), frame_of(structure)
    given = np.array(list(drawing.points.values()))
    places = dict(zip(drawing.points, (frame.to_document(given) if lines.AsGiven else placed(lines, given)).tolist()))
    ids, ends = list(drawing.lines), np.array([[places[point] for point in pair] for pair in drawing.lines.values()])
    whole = [obj for obj in find(structure, "MemberSet") if lines in obj.Drawings]
    spare, sketches = numbered_after(last_numbers(structure)[1]), []
    seen: set[str] = set()
    write(structure, "LastNumbers", last_numbers(structure))
    if lines.Follows == IFC_FILE:
        # The link stays, so that the file can be updated with the new geometry.
        store_drawing(lines, Drawing())
    else:
        remove(lines)
    planes = list(_planes(ends, frame.rotation))
    for number, (chosen, normal) in enumerate(planes, 1):
        own = {ids[line]: drawing.lines[ids[line]] for line in chosen}
        # A point that an earlier sketch has needs another id here. The two merge into one node again.
        points = dict.fromkeys(point for pair in own.values() for point in pair)
        named = {point: next(spare) if point in seen else point for point in points}
        seen.update(points)
        part = Drawing(
            {named[p]: places[p] for p in points}, {line: [named[p] for p in pair] for line, pair in own.items()}
        )
        sketches.append(_sketch(structure, name if len(planes) == 1 else f"{name} {number}", part, normal))
        holder = add_object(structure, "Lines", f"Lines of {sketches[-1].Label}", {"Source": sketches[-1]})
        store_drawing(holder, part)
        follow_source(holder)
        for member_set in whole:
            write(member_set, "Drawings", [*member_set.Drawings, holder])
    if len(sketches) > 1 and structure.getParentGeoFeatureGroup() is None:
        folder = structure.Document.addObject("App::DocumentObjectGroup", "Sketches")
        set_label(folder, name)
        folder.Group = sketches
        folder.Visibility = False
    return sketches


def _release(generator: Any, structure: Any) -> list[Any]:
    users = [obj.Label for obj in generator.InList if kind_of(obj) is None and not hasattr(obj, "Group")]
    if users or generator.Fault:
        cause = f"{users[0]} is made from it. Delete that first." if users else generator.Fault
        raise ModelError(f"{generator.Label}: {cause}")
    for obj in made_by(generator).values():
        write(obj, "Origin", "")
        if kind_of(obj) == "MemberSet":
            write_record(obj, "BarSettings", read_record(obj, "GeneratedSettings") + read_record(obj, "BarSettings"))
            write_record(obj, "GeneratedSettings", [])
    name = generator.Label
    generator.Label = f"{name} (generator)"
    sketches = _into_sketches(structure, lines_of(structure, generator), name)
    remove(generator)
    return sketches


def can_be_made_editable(obj: Any) -> bool:
    if kind_of(obj) == "Lines":
        return bool(obj.AsGiven and drawing_of(obj).lines) or kind_of(obj.Source) == "Generator"
    return kind_of(obj) in ("Generator", "CombinationRule")


def make_editable(obj: Any) -> list[Any]:
    """Returns the sketches that replace a generator or imported lines, or the combinations that replace a rule."""
    structure = structure_of(obj)
    if structure is None or not can_be_made_editable(obj):
        raise ModelError(f"{obj.Label} is not a generator, imported lines, or combinations by code.")
    synchronise(structure)
    if kind_of(obj) == "CombinationRule":
        if obj.Problem:
            raise ModelError(obj.Problem)
        table = assemble(structure).combinations_of(obj)
        if structure.DesignCode == BY_COMBINATIONS:
            write(structure, "DesignCode", code_of_combinations(structure))
        remove(obj)
        made = [
            add_combination(structure, name, row["factors"], LimitState=row.get("limit_state", "ultimate"))
            for name, row in table.items()
        ]
    elif kind_of(obj) == "Lines" and obj.AsGiven:
        made = _into_sketches(structure, obj, f"{structure.Label} lines")
    else:
        made = _release(obj if kind_of(obj) == "Generator" else obj.Source, structure)
    refresh(structure)
    return made
