"""Generators, copies, area loads and buckling lengths as objects in the real FreeCAD, without its GUI."""

import FreeCAD
import numpy as np
import pytest

import steelwb
from drawings import element_at, loaded_portal, move_point, reopened, sketch_of, structure_of, vector
from models import assert_close
from steelwb import ModelError
from steelwb import document as steel
from steelwb.document.tree import find
from steelwb.generate import generate
from steelwb.generate.kinds import KINDS

pytestmark = pytest.mark.compatibility


def generated(document, kind="basket-handle", **properties):
    structure = steel.add_structure(document)
    generator = steel.add_generator(structure, kind, **properties)
    document.recompute()
    return structure, generator


def named(structure, name):
    return next(obj for obj in structure.Document.Objects if getattr(obj, "Id", obj.Label) == name)


def forces(structure):
    return steel.analyze(structure).end_forces


def reactions(structure, case):
    results = steel.analyze(structure)
    return results.reactions[results.load_ids.index(case), :, :3].sum(axis=0)


def warnings(structure):
    return [message.text for message in steel.check(structure)]


@pytest.mark.parametrize("kind", ["crows-foot", "circular-arch", "warren", *list(KINDS)[10:]])
def test_the_object_and_the_command_line_make_the_same_structure(kind, document):
    structure, _ = generated(document, kind)
    data, exported = generate(kind), steel.export_model(structure)
    assert (exported["supports"], exported["combinations"]) == (data["supports"], data["combinations"])
    lengths = {name: pytest.approx(row) for name, row in data["design"].get("members", {}).items()}
    assert exported.get("design", {}).get("members", {}) == lengths
    assert_close(
        steelwb.analyze(steelwb.load(exported)).end_forces, steelwb.analyze(steelwb.load(data)).end_forces, 1e-6
    )
    assert not [obj.Label for obj in document.Objects if "Touched" in obj.State]


def test_everything_follows_the_span_after_reopening(document, tmp_path):
    generated(document)
    document = reopened(document, tmp_path)
    structure, generator = document.Structure, document.Generator
    steel.analyze(structure)
    section = named(structure, "Top chord").Section
    generator.Span, generator.Depth = "31 m", "2.2 m"
    assert structure.Status == "Out of date"
    document.recompute()
    assert steel.export_model(structure)["members"] == generate("basket-handle", span=31, depth=2.2)["members"]
    assert named(structure, "Top chord").Section != section
    assert reactions(structure, "Live")[2] == pytest.approx(0.25 * 5 * 31)


def test_impossible_sizes_leave_the_last_good_geometry(document):
    structure, generator = generated(document)
    generator.EndDepth = "5 m"
    document.recompute()
    assert "EndDepth and Depth" in generator.Problem and len(generator.Shape.Edges) == 65
    assert len(named(structure, "Posts").Shape.Edges) == 17
    with pytest.raises(ModelError, match="EndDepth"):
        steel.analyze(structure)
    generator.EndDepth = "0.5 m"
    assert not warnings(structure)
    before = len(document.Objects)
    with pytest.raises(ModelError, match="Span"):
        steel.add_generator(structure, "pratt", Span=0)
    assert len(document.Objects) == before


def test_what_the_user_changes_stays_and_never_moves(document):
    structure, generator = generated(document)
    steel.edit(named(structure, "Top chord"), name="Rafter", Section="IPE200")
    steel.edit(named(structure, "Dead"), name="G")
    steel.remove(named(structure, "Roller support"))
    steel.add_support(structure, ["33"], "Pinned", "Mine")
    ends = steel.add_members(
        structure, ["49", "65"], "End posts", Section="IPE100", Material="S275", MemberType="truss"
    )
    hoist = steel.add_load(named(structure, "G"), "NodalLoad", ["17"], Fz_kN=-5)
    lamp = steel.add_load(named(structure, "G"), "NodalLoad", ["7"], Fz_kN=-1)
    steel.edit(generator, Span=19500.0)
    assert not lamp.Problem
    steel.edit(generator, Span=30000.0)
    assert "lost node '7'" in lamp.Problem
    steel.remove(lamp)
    data = steel.export_model(structure)
    assert data["nodes"][hoist.Nodes[0]] == [15, 0, 0] and data["nodes"]["33"] == [30, 0, 0]
    assert len(data["supports"]) == 2 and data["supports"]["33"]["ux"] == "fixed" and ends.Bars == ["49", "65"]
    assert named(structure, "Rafter").Section == "IPE200" and "Dead" not in data["cases"] and not warnings(structure)
    steel.reset_generator(generator)
    assert named(structure, "Rafter").Section != "IPE200" and not warnings(structure)


def test_sets_and_cases_come_and_go_with_undo(document):
    structure, generator = generated(document, Columns="solid")
    before = steel.export_model(structure)
    document.openTransaction("Edit")
    generator.Columns, generator.Wind = "lattice", False
    document.recompute()
    document.commitTransaction()
    after = steel.export_model(structure)
    assert list(after["cases"]) == ["Dead", "Live"] and not document.getObjectsByLabel("Columns")
    document.undo()
    assert steel.export_model(structure) == before
    document.redo()
    assert steel.export_model(structure) == after


def test_a_parameter_may_be_an_expression(document):
    structure, generator = generated(document)
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    for cell, name, value in (("A1", "Span", "=18 m"), ("A2", "Live_kN_per_m2", "0")):
        sheet.set(cell, value)
        document.recompute()
        generator.setExpression(name, f"Sheet.{cell}")
    document.recompute()
    assert [case.Id for case in find(structure, "LoadCase")][:2] == ["Dead", "Wind across"]
    sheet.set("A2", "0.5")
    assert reactions(structure, "Live")[2] == pytest.approx(0.5 * 5 * 18) and not warnings(structure)


@pytest.mark.parametrize(("kind", "analysis"), [("trussed-portal", "plane"), ("building", "3D")])
def test_moving_and_turning_change_no_force(kind, analysis, document):
    structure, generator = generated(document, kind)
    before = forces(structure)
    generator.Placement = FreeCAD.Placement(vector(3, 4, 5), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 37))
    assert_close(forces(structure), before, 1e-6)
    assert ("plane" in steel.export_model(structure)) == (analysis == "plane")


def test_turned_within_its_structure_a_shed_takes_its_wind_along(document):
    structure, generator = generated(document, "shed", Bays=2)
    before, wind = forces(structure), reactions(structure, "Wind across")
    generator.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 90)
    document.recompute()
    structure.Across = FreeCAD.Vector(1, 0, 0)
    assert_close(forces(structure), before, 1e-6)
    assert_close(reactions(structure, "Wind across"), [0, wind[0], wind[2]], 1e-6)


def test_a_generated_truss_on_sketched_columns(document):
    sketch = sketch_of(document, [((0, 0), (0, 6)), ((20, 0), (20, 6))])
    structure = structure_of(sketch)
    feet = steel.add_support(structure, [element_at(sketch, "Vertex", x, 0, 0) for x in (0, 20)], "Fixed")
    generator = steel.add_generator(structure, "basket-handle", position=(0, 0, 6000))
    assert len([text for text in warnings(structure) if "rests on other bars" in text]) == 2
    steel.edit(generator, Supported=False)
    assert not warnings(structure) and find(structure, "Support") == [feet]
    assert reactions(structure, "Live")[2] == pytest.approx(25)
    second = steel.add_generator(structure, "pratt", position=(30000, 0, 0))
    assert reactions(structure, "Live")[2] == pytest.approx(50) and len(find(structure, "CombinationRule")) == 1
    steel.remove(generator)
    assert reactions(structure, "Live")[2] == pytest.approx(25)
    steel.remove(second)
    assert len(steel.export_model(structure)["members"]) == 2


def test_two_frames_side_by_side_share_their_column(document):
    structure, _ = generated(document, "gable-portal")
    steel.add_generator(structure, "gable-portal", position=(20000, 0, 0), Span=12000)
    data = steel.export_model(structure)
    assert (len(data["members"]), len(data["supports"])) == (7, 3) and not warnings(structure)
    assert reactions(structure, "Live")[2] == pytest.approx(0.25 * 5 * 32)


def mirrored(source, x):
    mirror = source.Document.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base, mirror.Normal = source, vector(x, 0, 0), FreeCAD.Vector(1, 0, 0)
    source.Document.recompute()
    return mirror


def linked(source, *placements):
    link = source.Document.addObject("App::Link", "Link")
    link.LinkedObject, link.LinkTransform, link.ShowElement = source, False, False
    link.ElementCount, link.PlacementList = len(placements), [place * source.Placement for place in placements]
    source.Document.recompute()
    return link


def test_a_mirrored_frame_shares_its_column_and_follows(document):
    structure, generator = generated(document, Columns="solid")
    steel.add_copies(structure, mirrored(generator, 20))
    data = steel.export_model(structure)
    assert (len(data["members"]), len(data["supports"]), data["plane"]) == (2 * 67 - 2, 3, "XZ")
    assert reactions(structure, "Live")[2] == pytest.approx(50)
    assert reactions(structure, "Wind across")[0] == pytest.approx(0, abs=1e-6)
    generator.Span = "16 m"
    assert reactions(structure, "Live")[2] == pytest.approx(40) and len(steel.export_model(structure)["supports"]) == 4


@pytest.mark.parametrize("how", ["mirror", "turn", "shift"])
def test_a_copy_has_the_forces_of_its_original_under_every_kind_of_load(how, document):
    sketch, structure, _ = loaded_portal(document)
    case = named(structure, "G")
    steel.set_bars(structure, ["1"], roll=25.0, offsets=[[0, 0, 0], [0.1, 0.05, 0]])
    for direction in "XYxyz":
        steel.add_load(case, "PointLoad", ["1"], Direction=direction, P_kN=3, At=1000, Eccentric=True, OffsetY=40)
        steel.add_load(case, "MomentLoad", ["2"], Direction=direction, M_kNm=2, At=3000)
    steel.add_load(case, "TorqueLoad", ["3"], Q_kNm_per_m=0.1)
    steel.add_load(case, "NodalLoad", ["2"], Fx_kN=1, Fy_kN=2, Mx_kNm=3, My_kNm=4, Mz_kNm=5)
    steel.add_load(case, "Settlement", ["1"], Ux=2, Ry_mrad=1)
    steel.add_load(case, "AreaLoad", ["1"], Direction="Y", Pressure_kN_per_m2=1, Width=500)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 130 if how == "turn" else 0)
    source = mirrored(sketch, 10) if how == "mirror" else linked(sketch, FreeCAD.Placement(vector(30, 5, 0), turn))
    steel.add_copies(structure, source)
    found = forces(structure)[0]
    assert_close(found[3:], found[:3] * ([1, -1, 1, -1, 1, -1] if how == "mirror" else 1), 1e-6)


def test_an_array_of_trusses_and_what_is_no_true_copy(document):
    structure, generator = generated(document)
    places = [FreeCAD.Placement(vector(0, 5 * number, 0), FreeCAD.Rotation()) for number in range(3)]
    link = linked(generator, *places)
    copies = steel.add_copies(structure, link)
    assert reactions(structure, "Live")[2] == pytest.approx(75)
    copies.RepeatLoads = False
    assert reactions(structure, "Live")[2] == pytest.approx(25)
    link.PlacementList = [
        *places[:2],
        FreeCAD.Placement(vector(0, 20, 0), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 30)),
    ]
    assert "askew" in warnings(structure)[0]
    link.ScaleList = [FreeCAD.Vector(2, 2, 2)] * 3
    assert "no true copies" in warnings(structure)[0]
    with pytest.raises(ModelError, match="no mirror, array"):
        steel.add_copies(structure, sketch_of(document, [((0, 0), (1, 1))]))


@pytest.mark.parametrize(
    ("kind", "sizes"),
    [("trussed-portal", {}), ("shed", {"Bays": 2}), ("space-grid", {"ModulesX": 4, "ModulesY": 3, "Drainage": 3.0})],
)
def test_made_editable_it_is_the_same_structure(kind, sizes, document, tmp_path):
    structure, generator = generated(document, kind, **sizes)
    before = steel.analyze(structure)
    sketches = steel.make_editable(generator)
    structure = reopened(document, tmp_path).Structure
    after = steel.analyze(structure)
    order = [after.member_ids.index(name) for name in before.member_ids]
    assert_close(after.end_forces[:, order], before.end_forces, 1e-6)
    assert set(after.node_ids) == set(before.node_ids) and not find(structure, "Generator") and not warnings(structure)
    if len(sketches) == 1:
        sketch = structure.Document.Sketch
        move_point(sketch, 7, 2, vector(10, 9, 0))
        assert steel.export_model(structure)["nodes"]["18"] == pytest.approx([10, 0, 9])
        assert reactions(structure, "Live")[2] == pytest.approx(25)


def test_an_imported_drawing_can_be_made_editable(document, tmp_path):
    steel.export_dxf(generated(document)[0], tmp_path / "a.dxf")
    structure = steel.import_dxf(document, tmp_path / "a.dxf")
    before = steel.export_model(structure)
    steel.make_editable(find(structure, "Lines")[0])
    after = steel.export_model(structure)
    assert after["members"] == before["members"]
    assert np.allclose([after["nodes"][name] for name in before["nodes"]], list(before["nodes"].values()))


def test_buckling_lengths_of_sets_and_bars_go_out_and_come_back(document):
    _, structure, _ = loaded_portal(document, [((0, 1), (-1, 1))])
    members = find(structure, "MemberSet")[0]
    steel.edit(members, KLyRule="Times the line", KLyFactor=2.0, LbRule="Restrained")
    steel.set_bars(structure, ["3"], KLy=None, KLz=2.5)
    data = steel.export_model(structure)
    lengths = data["design"]["members"]
    assert lengths["2.1"] == lengths["2.2"] == {"KLy": 8, "Lb": 0} and lengths["3"] == {"KLz": 2.5, "Lb": 0}
    lengths["3"]["Cb"] = 1.3
    imported = steel.import_model(document, data)
    assert steel.export_model(imported) == data and find(imported, "MemberSet")[0].LbRule == "Restrained"
    members.KLzRule = "Given"
    assert "KLz must be positive" in warnings(structure)[0]


def test_a_generated_model_file_keeps_its_cases_kinds_in_a_document(document):
    data = generate("gable-portal", cpi_use="paired")
    structure = steel.import_model(document, data)
    assert steel.export_model(structure) == data
    steel.edit(named(structure, "Wind along"), name="W0")
    assert named(structure, "Internal 2").GoesWith == ["W0"]
