"""The rules by which drawings become models."""

import math

import FreeCAD
import numpy as np
import Part
import pytest
from pytest import approx

import steelwb
from drawings import PORTAL, bars, element_at, segment, sketch_of, structure_of, vector
from steelwb import document as steel

pytestmark = pytest.mark.compatibility


def test_ends_merge_within_the_tolerance_and_columns_stay_plumb(document):
    structure = structure_of(sketch_of(document, [((0.0006, 4), (8, 4)), ((0, 0), (0, 4)), ((8.003, 4), (8.003, 0))]))
    assert bars(structure)["1"] == ((0, 0, 4), (8, 0, 4))
    assert len(steel.export_model(structure)["nodes"]) == 5
    assert any("not merged" in message.text for message in steel.check(structure))
    structure.MergeTolerance = 5
    assert bars(structure)["1"] == ((0, 0, 4), (8.003, 0, 4))


def test_a_post_that_stops_short_of_its_beam_is_pointed_out(document):
    structure = structure_of(sketch_of(document, [*PORTAL, ((4, 0), (4, 3.99)), ((4, 0), (8, 4))]))
    gap = "There is no joint between member '2' and node '6', which it passes within 10 mm."
    assert gap in [message.text for message in steel.check(structure)]


def test_a_floor_above_the_ground_is_not_taken_for_a_front_view(document):
    sketch = sketch_of(document, PORTAL, upright=False)
    sketch.Placement.Base = vector(0, 0, 3)
    assert tuple(structure_of(sketch).Up) == (0, 0, 1)


def test_a_point_load_goes_on_each_bar_that_is_picked(document):
    structure = structure_of(sketch_of(document, [((0, 3), (10, 3)), ((6, 0), (6, 3))]))
    steel.add_load(steel.add_case(structure, "G"), "PointLoad", ["1.1", "1.2"], P_kN=-5, At=1000)
    loads = steel.export_model(structure)["cases"]["G"]["member"]
    assert [(load["member"], load["at"]) for load in loads] == [("1.1", 1), ("1.2", 1)]


def test_a_line_is_split_where_another_ends_on_it(document):
    sketch = sketch_of(document, [((0, 3), (10, 3)), ((6, 0), (6, 3)), ((2, 0), (2, 3))])
    structure = structure_of(sketch)
    steel.edit(document.MemberSet, StartJoint="Pinned about y", EndJoint="Pinned about y")
    case = steel.add_case(structure, "G")
    whole = [element_at(sketch, "Edge", 9, 0, 3)]
    steel.add_load(case, "DistributedLoad", whole, Q_kN_per_m=-1, Varying=True, QEnd_kN_per_m=-9, From=1000, To=9000)
    steel.add_load(case, "PointLoad", whole, P_kN=-5, At=7000)
    data = steel.export_model(structure)
    ends = [("start" in data["members"][bar], "end" in data["members"][bar]) for bar in ("1.1", "1.2", "1.3")]
    assert ends == [(True, False), (False, False), (False, True)]
    assert [
        {key: load[key] for key in load.keys() - {"type", "direction"}} for load in data["cases"]["G"]["member"]
    ] == [
        {"member": "1.1", "q": [-1, -2], "from": 1},
        {"member": "1.2", "q": [-2, -6]},
        {"member": "1.3", "q": [-6, -9], "to": 3},
        {"member": "1.3", "P": -5, "at": 1},
    ]
    document.PointLoad.At = 10500
    with pytest.raises(steelwb.ModelError, match=r"Point load: 'at' = 10.5 m is off its line"):
        steel.export_model(structure)


def test_lines_that_cross_stay_apart_unless_asked(document):
    structure = structure_of(sketch_of(document, [((0, 0), (4, 4)), ((0, 4), (4, 0)), ((0, 2), (4, 2))]))
    assert len(bars(structure)) == 3
    structure.JoinCrossings = True
    assert len(bars(structure)) == 6 and all((2, 0, 2) in ends for ends in bars(structure).values())


def test_construction_lines_are_skipped(document):
    sketch = sketch_of(document, [((0, 0), (8, 4)), *PORTAL, Part.Point(vector(1, 1, 0))])
    sketch.toggleConstruction(0)
    assert len(bars(structure_of(sketch))) == 3


def test_an_arc_becomes_chords_with_a_node_where_a_line_meets_it(document):
    arch = Part.ArcOfCircle(Part.Circle(vector(0, 0, 0), FreeCAD.Vector(0, 0, 1), 5000), 0, math.pi)
    structure = structure_of(sketch_of(document, [arch, ((3, 0), (3, 4))]))
    chords = np.array([ends for name, ends in bars(structure).items() if name != "2"])
    assert np.linalg.norm(chords, axis=2) == approx(5, abs=1e-4)
    assert np.linalg.norm(chords[:, 1] - chords[:, 0], axis=1).max() <= 5 * math.radians(7.5)
    assert (chords[1:, 0] == chords[:-1, 1]).all() and [3, 0, 4] in chords[:, 1].tolist()


def test_a_two_hinged_semicircular_arch_has_the_classical_thrust(document):
    """P/π for a load at the crown, where axial strain is negligible."""
    arch = Part.ArcOfCircle(Part.Circle(vector(0, 0, 0), FreeCAD.Vector(0, 0, 1), 10000), 0, math.pi)
    sketch = sketch_of(document, [arch])
    structure = structure_of(sketch, ChordAngle=2)
    support = steel.add_support(structure, [(sketch, "Vertex1"), (sketch, "Vertex2")], "Pinned")
    crown = element_at(document.MemberSet, "Vertex", 0, 0, 10)
    steel.add_load(steel.add_case(structure, "G"), "NodalLoad", [crown], Fz_kN=-1)
    steel.analyze(structure)
    assert support.Fx_max_kN == approx(1 / math.pi, rel=5e-4)
    structure.ChordAngle = 5
    with pytest.raises(steelwb.ModelError, match="Nodal load: it has lost node"):
        steel.analyze(structure)


@pytest.mark.parametrize("rotation", [((0, 0, 1), 0), ((1, 0, 0), 90), ((1, 1, 1), 120)], ids=["XY", "XZ", "YZ"])
def test_a_sketch_in_any_principal_plane_stands_upright(document, rotation):
    sketch = sketch_of(document, PORTAL)
    sketch.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(*rotation[0]), rotation[1])
    structure = structure_of(sketch)
    assert steel.export_model(structure)["plane"] == "XZ"
    assert list(bars(structure).values()) == [((a, 0, b), (c, 0, d)) for (a, b), (c, d) in PORTAL]
    assert document.MemberSet.Shape.BoundBox.Center.distanceToPoint(sketch.Shape.BoundBox.Center) < 1e-6


def test_a_load_out_of_the_plane_makes_the_analysis_3d(document):
    structure = structure_of(sketch_of(document, PORTAL))
    steel.add_load(steel.add_case(structure, "G"), "NodalLoad", ["2"], Fy_kN=1)
    assert "plane" not in steel.export_model(structure)
    structure.Analysis = "Plane"
    document.recompute()
    assert "out of the XZ plane" in document.NodalLoad.Problem


def test_wires_shapes_links_and_enclosing_parts(document):
    wire = document.addObject("Part::Polygon", "Wire")
    wire.Nodes = [vector(0, 0, 0), vector(0, 0, 3), vector(2, 0, 3)]
    box = document.addObject("Part::Box", "Box")
    box.Length = box.Width = box.Height = 1000
    box.Placement.Base = vector(0, 0, 1)
    inner, outer = document.addObject("App::Part", "Inner"), document.addObject("App::Part", "Outer")
    inner.addObject(box)
    outer.addObject(inner)
    inner.Placement.Base, outer.Placement.Base = vector(2, 0, 0), vector(0, 0, 2)
    link = document.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = wire, FreeCAD.Placement(vector(0, 5, 0), FreeCAD.Rotation())
    document.recompute()
    structure = structure_of(wire, link)
    steel.add_members(structure, [element_at(box, "Edge", 0, 0, 1.5)], Section="IPE100", Material="S235")
    assert list(bars(structure).values()) == [
        ((0, 0, 0), (0, 0, 3)),
        ((0, 0, 3), (2, 0, 3)),
        ((0, 5, 0), (0, 5, 3)),
        ((0, 5, 3), (2, 5, 3)),
        ((2, 0, 3), (2, 0, 4)),
    ]
    outer.Placement.Base = vector(0, 0, 7)
    document.recompute()
    assert document.MemberSet001.Shape.BoundBox.ZMin == approx(8000)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (((0, 4), (8, 4)), "Members '2' and '4' join the same two nodes"),
        (((2, 4), (5, 4)), "doubled"),
        (((8, 0), (8.0005, 0)), "line '4' is shorter than the merge tolerance"),
    ],
)
def test_faulty_lines_are_named(document, line, words):
    sketch = sketch_of(document, PORTAL)
    structure = structure_of(sketch)
    sketch.addGeometry(segment(*line))
    with pytest.raises(steelwb.ModelError, match=words):
        steel.analyze(structure)


def test_the_narrowest_claim_to_a_bar_wins(document):
    sketch = sketch_of(document, [((0, 0), (0, 6)), ((0, 3), (4, 3)), ((0, 6), (4, 6))])
    structure = structure_of(sketch)
    common = {"Material": "S275"}
    column = steel.add_members(structure, ["1"], "Column", Section="HEB200", **common)
    upper = steel.add_members(structure, ["1.2"], "Upper", Section="HEB100", **common)
    sketch.addGeometry(segment((0, 4.5), (2, 4.5)))
    document.recompute()
    assert (document.MemberSet.Bars, column.Bars, upper.Bars) == (["2", "3", "4"], ["1.1"], ["1.2", "1.3"])
    again = steel.add_members(structure, ["1"], "Again", Section="HEB300", **common)
    assert again.Bars == ["1.1", "1.2", "1.3"] and not document.getObjectsByLabel("Upper")
