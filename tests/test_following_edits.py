"""The drawing stays the master, and a load never moves to another bar unannounced."""

import random

import FreeCAD
import Part
import pytest

import steelwb
from drawings import (
    bars,
    element_at,
    loaded_places,
    loaded_portal,
    move_point,
    reopened,
    segment,
    sketch_of,
    structure_of,
    vector,
)
from steelwb import document as steel

pytestmark = pytest.mark.compatibility
BEAM = ((0, 0, 4), (8, 0, 4))
BRACKET = ((-2, 4), (0, 4))


def assert_broken(structure, obj):
    with pytest.raises(steelwb.ModelError, match="has lost"):
        steel.analyze(structure)
    assert "has lost" in obj.Problem and structure.Status == "Failed"


@pytest.mark.parametrize("reopen", [False, True])
def test_deleting_a_line_and_moving_the_others_in_one_edit(document, tmp_path, reopen):
    loaded_portal(document, [BRACKET])
    document = reopened(document, tmp_path) if reopen else document
    sketch = document.Sketch
    sketch.delGeometry(0)
    # Else Sketcher would move the lines as its solver last saw them.
    sketch.solve()
    for line, end, place in ((0, 2, (0, 5)), (1, 1, (0, 5)), (1, 2, (9, 5)), (2, 1, (9, 5)), (2, 2, (9, 0))):
        move_point(sketch, line, end, vector(*place))
    assert loaded_places(document.Structure) == [((0, 0, 5), (9, 0, 5))]
    data = steel.export_model(document.Structure)
    assert [data["nodes"][node] for node in data["supports"]] == [[0, 0, 0], [9, 0, 0]]


def test_a_line_drawn_again_backwards_keeps_its_load_and_its_sense(document):
    sketch, structure, _ = loaded_portal(document)
    sketch.delGeometry(1)
    sketch.addGeometry(segment((8, 4), (0, 4)))
    assert loaded_places(structure) == [BEAM]
    for line, end in ((1, 1), (2, 1)):
        move_point(sketch, line, end, vector(9, 4))
    assert loaded_places(structure) == [((0, 0, 4), (9, 0, 4))]


def test_a_deleted_line_breaks_its_load_and_undo_mends_it(document):
    sketch, structure, load = loaded_portal(document)
    document.openTransaction("edit")
    sketch.delGeometry(1)
    sketch.addGeometry(segment((0, 4), (8, 0)))
    assert_broken(structure, load)
    document.commitTransaction()
    document.undo()
    assert loaded_places(structure) == [BEAM] and not load.Problem


def test_a_broken_load_can_be_given_new_bars(document):
    sketch, structure, load = loaded_portal(document)
    sketch.split(1, vector(3, 4))
    assert_broken(structure, load)
    steel.edit(load, [element_at(sketch, "Edge", x, 0, 4) for x in (1, 5)])
    assert steel.analyze(structure).reactions[0, :, 2].sum() == pytest.approx(80)


def test_a_support_outlives_one_of_its_lines_but_not_all(document):
    sketch, structure, _ = loaded_portal(document, [((0, 0), (8, 4))])
    sketch.delGeometry(0)
    assert steel.analyze(structure)
    sketch.delGeometry(0)
    assert_broken(structure, document.Support)


def test_a_load_on_one_piece_breaks_when_its_joint_goes(document):
    sketch, structure, load = loaded_portal(document, [((3, 0), (3, 4))])
    steel.edit(load, [element_at(document.MemberSet, "Edge", 6, 0, 4)])
    sketch.addGeometry(segment((1, 0), (1, 4)))
    assert loaded_places(structure) == [((3, 0, 4), (8, 0, 4))]
    sketch.delGeometry(0)
    assert_broken(structure, load)


def test_deleting_the_source_refuses_the_analysis_and_a_new_source_mends_it(document):
    sketch, structure, _ = loaded_portal(document)
    lines = sketch.Geometry[::-1]
    document.removeObject(sketch.Name)
    with pytest.raises(steelwb.ModelError, match="its source was deleted"):
        steel.analyze(structure)
    document.Lines.Source = sketch_of(document, [Part.LineSegment(line.StartPoint, line.EndPoint) for line in lines])
    assert loaded_places(structure) == [BEAM]


def test_a_set_says_so_when_a_line_of_its_own_is_replaced(document):
    sketch, structure, _ = loaded_portal(document)
    columns = steel.add_members(structure, ["1", "3"], "Columns", Section="HEB200", Material="S275")
    sketch.split(0, vector(0, 2))
    assert any("Columns has lost line '1'" in message.text for message in steel.check(structure))
    steel.edit(columns)
    assert not any("lost" in message.text for message in steel.check(structure))


@pytest.mark.parametrize(
    ("stations", "expected"),
    [
        ([0, 2, 4, 7], (4, 7)),
        ([0, 3, 5, 9], (5, 9)),
        ([0, 1, 2, 4, 6], (4, 6)),
        ([2, 4, 6], (4, 6)),
        ([6, 4, 2, 0], (4, 6)),
        ([0, 4, 6, 10], None),
        ([0, 2, 4], None),
        ([0, 2, 4, 5, 6], None),
    ],
)
def test_a_shape_without_tags_is_followed_only_while_that_is_certain(document, stations, expected):
    wire = document.addObject("Part::Polygon", "Wire")
    wire.Nodes = [vector(x, 0, 0) for x in (0, 2, 4, 6)]
    document.recompute()
    structure = structure_of(wire)
    load = steel.add_load(steel.add_case(structure, "G"), "DistributedLoad", [(wire, "Edge3")], Q_kN_per_m=-1)
    wire.Nodes = [vector(x, 0, 0) for x in stations]
    if expected is None:
        assert_broken(structure, load)
    else:
        assert loaded_places(structure) == [tuple((x, 0, 0) for x in expected)]


@pytest.mark.parametrize("seed", range(6))
def test_random_edits_never_move_an_id_to_another_line(document, seed):
    """Each line keeps its own height, which tells it apart however it is moved, deleted around, or undone."""
    rng, heights = random.Random(seed), iter(range(1, 1000))

    def new_line():
        height = next(heights)
        return segment((rng.uniform(0, 3), height), (rng.uniform(5, 8), height))

    sketch = sketch_of(document, [new_line() for _ in range(6)])
    structure, known = structure_of(sketch), {}
    for _ in range(15):
        document.openTransaction("edit")
        for _ in range(3):
            sketch.solve()
            line = rng.randrange(sketch.GeometryCount)
            if rng.random() < 0.3 and sketch.GeometryCount > 2:
                sketch.delGeometry(line)
            elif rng.random() < 0.4:
                sketch.addGeometry(new_line())
            else:
                move_point(
                    sketch, line, 2, FreeCAD.Vector(rng.uniform(5000, 8000), sketch.Geometry[line].EndPoint.y, 0)
                )
        document.recompute()
        document.commitTransaction()
        if rng.random() < 0.3:
            document.undo()
        now = {name: ends[0][2] for name, ends in bars(structure).items()}
        assert len(now) == sketch.GeometryCount
        assert all(known.setdefault(name, height) == height for name, height in now.items())
    assert len(set(known.values())) == len(known)
