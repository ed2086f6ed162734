"""Reading the lines of sketches, wires and shapes, and keeping a Lines object in step with its source."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from json import loads
from typing import Any

import FreeCAD
import numpy as np
import Part
import Sketcher

from ..model import tracking
from ..model.data import Array
from ..model.errors import ModelError
from ..model.tracking import Drawing, Edge
from .properties import read_record, write, write_record
from .schema.ifc import BIM_OBJECTS
from .tree import find, kind_of, structure_of

# Millimetres. A curve is recorded this closely, so that lines which end on it can be found.
_CURVE_DEFLECTION = 0.02


def edge_path(edge: Any) -> Array:
    ends = np.array([tuple(edge.valueAt(parameter)) for parameter in edge.ParameterRange])
    if edge.Length <= np.linalg.norm(ends[1] - ends[0]) * (1 + 1e-10):
        return np.round(ends, 7)
    count = max(len(edge.discretize(Deflection=_CURVE_DEFLECTION)), 9)
    path = np.array([tuple(point) for point in edge.discretize(Number=count | 1)])
    return np.round(path if np.allclose(path[0], ends[0]) else path[::-1], 7)


def is_sketch(source: Any) -> bool:
    return bool(source.isDerivedFrom("Sketcher::SketchObject"))


def local_shape(source: Any) -> Any:
    shape = Part.getShape(source)
    if not shape.isNull():
        shape = shape.copy()
        shape.Placement = FreeCAD.Placement()
    return shape


def projected_edges(source: Any) -> list[Edge]:
    """The lines that a sketch projects from other objects as its own edges, which FreeCAD 1.1 does by default."""
    edges, seen = [], Counter[str]()
    # The first two are the sketch's axes.
    for geometry in getattr(source, "ExternalGeo", [])[2:] if is_sketch(source) else ():
        projection = Sketcher.ExternalGeometryFacade(geometry)
        seen[projection.Ref] += 1
        if projection.testFlag("Defining") and not isinstance(geometry, Part.Point):
            # Its own tag changes at every recompute.
            edges.append(Edge(edge_path(geometry.toShape()), f"{projection.Ref} {seen[projection.Ref]}"))
    return edges


def cannot_be_followed(lines: Any) -> bool:
    """FreeCAD 0.20 drops a sketch's projected edges, and the structure must not lose those bars with them."""
    if not lines.Projected or lines.Source is None:
        return False
    return is_sketch(lines.Source) and not hasattr(lines.Source, "ExternalGeo")


def read_edges(source: Any) -> list[Edge]:
    """The edges in the source's own coordinates, without construction lines. A sketch's projected ones come last."""
    if getattr(source, "IfcType", getattr(source, "IfcClass", "")).removeprefix("Ifc") in ("Beam", "Column", "Member"):
        raise ModelError(f"{source.Label} is a BIM member, and its edges are no bars. Use Members from BIM objects.")
    if is_sketch(source):
        drawn = [
            Edge(edge_path(geometry.toShape()), geometry.Tag)
            for number, geometry in enumerate(source.Geometry)
            if not source.getConstruction(number) and not isinstance(geometry, Part.Point)
        ]
        return drawn + projected_edges(source)
    return [Edge(edge_path(edge)) for edge in local_shape(source).Edges if not edge.Degenerated]


def container_placement(obj: Any) -> Any:
    """The placement of the parts and bodies around an object."""
    container = obj.getParentGeoFeatureGroup()
    return FreeCAD.Placement() if container is None else container_placement(container).multiply(container.Placement)


def source_placement(source: Any, structure: Any) -> Any:
    """From the source's own coordinates to those in which the structure is drawn."""
    own = source.Placement if is_sketch(source) else Part.getShape(source).Placement
    return container_placement(structure).inverse().multiply(container_placement(source)).multiply(own)


def matrix_of(placement: Any) -> Array:
    return np.array(placement.toMatrix().A).reshape(4, 4)


@lru_cache(maxsize=64)
def _parsed(text: str) -> Drawing:
    return Drawing(**loads(text))


def drawing_of(lines: Any) -> Drawing:
    """Shared between callers: do not change it."""
    drawing: Drawing = read_record(lines, "Drawing", _parsed)
    return drawing


def highest_number(ids: Iterable[str]) -> int:
    return max((int(name) for name in ids if name.isdecimal() and len(name) < 10), default=0)


def store_drawing(lines: Any, drawing: Drawing) -> None:
    write_record(lines, "Drawing", vars(drawing))
    # Numbers are never given out twice, or a new line would inherit the loads of a deleted one.
    highest = (highest_number(drawing.lines), highest_number(drawing.points))
    write(lines, "LastNumbers", [max(pair) for pair in zip(lines.LastNumbers, highest)])


def last_numbers(structure: Any) -> list[int]:
    return [max(column) for column in zip(*(holder.LastNumbers for holder in (structure, *find(structure, "Lines"))))]


def remember_tags(lines: Any) -> None:
    """FreeCAD gives a sketch's lines new tags each time that it opens the document."""
    if lines.Source is not None and is_sketch(lines.Source):
        lines.Proxy.tags = tracking.tags_of(drawing_of(lines), read_edges(lines.Source))


def has_unread_edges(lines: Any) -> bool:
    """The first release left a sketch's projected lines out."""
    return lines.Source is not None and not lines.Projected and bool(projected_edges(lines.Source))


def follow_source(lines: Any) -> None:
    source, structure = lines.Source, structure_of(lines)
    if lines.Follows == BIM_OBJECTS and structure is not None:
        # Imported late: following them creates objects, and so needs this module.
        from .bim import follow_solids

        follow_solids(lines)
    if source is None or structure is None or lines.AsGiven or cannot_be_followed(lines):
        return
    if kind_of(source) == "Generator":
        # It names its lines itself.
        source.Proxy.execute(source)
        return
    edges = read_edges(source)
    known = lines.Proxy.tags
    drawing = tracking.follow(drawing_of(lines), edges, known, *map(tracking.numbered_after, last_numbers(structure)))
    # Old tags stay, as undo may bring their lines back.
    lines.Proxy.tags = known | tracking.tags_of(drawing, edges)
    store_drawing(lines, drawing)
    write(lines, "Projected", list(drawing.lines)[len(edges) - len(projected_edges(source)) :])
    if has_moved(lines):
        lines.SourcePlacement = source_placement(source, structure)


def has_moved(lines: Any) -> bool:
    if lines.Source is None:
        return False
    now = matrix_of(source_placement(lines.Source, structure_of(lines)))
    return not np.allclose(now, matrix_of(lines.SourcePlacement), rtol=0, atol=1e-9)
