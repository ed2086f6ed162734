"""Sketches and small structures for the tests that run in FreeCAD without its GUI. Lengths are in metres."""

import FreeCAD
import Part

from steelwb import document as steel

PORTAL = [((0, 0), (0, 4)), ((0, 4), (8, 4)), ((8, 4), (8, 0))]


def vector(*place):
    return FreeCAD.Vector(*place) * 1000


def segment(start, end):
    return Part.LineSegment(vector(*start), vector(*end))


def sketch_of(document, lines, upright=True):
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    if upright:
        sketch.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90)
    sketch.addGeometry([segment(*line) if isinstance(line, tuple) else line for line in lines])
    document.recompute()
    return sketch


def move_point(sketch, line, end, place):
    """FreeCAD 1.1 has another name for it."""
    (getattr(sketch, "moveGeometry", None) or sketch.movePoint)(line, end, place)


def structure_of(*sources, **settings):
    structure = steel.add_structure(sources[0].Document, **settings)
    steel.add_members(structure, sources, Section="IPE200", Material="S275")
    return structure


def element_at(obj, kind, *place):
    """The edge or vertex that a click at this point of the document would select."""
    probe = Part.Vertex(vector(*place))
    gaps = [part.distToShape(probe)[0] for part in getattr(obj.Shape, {"Edge": "Edges", "Vertex": "Vertexes"}[kind])]
    return obj, f"{kind}{gaps.index(min(gaps)) + 1}"


def loaded_portal(document, more_lines=()):
    """Returns the sketch, the structure, and a load on the beam."""
    sketch = sketch_of(document, [*more_lines, *PORTAL])
    structure = structure_of(sketch)
    steel.add_support(structure, [element_at(sketch, "Vertex", x, 0, 0) for x in (0, 8)], "Fixed")
    case = steel.add_case(structure, "G")
    load = steel.add_load(case, "DistributedLoad", [element_at(sketch, "Edge", 4, 0, 4)], Q_kN_per_m=-10)
    document.recompute()
    return sketch, structure, load


def bars(structure):
    """Each bar's two places in the model."""
    data = steel.export_model(structure)
    return {
        name: tuple(tuple(data["nodes"][node]) for node in entry["nodes"]) for name, entry in data["members"].items()
    }


def loaded_places(structure):
    places = bars(structure)
    return [places[load["member"]] for load in steel.export_model(structure)["cases"]["G"]["member"]]


def reopened(document, folder):
    path = str(folder / "saved.FCStd")
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(path)
