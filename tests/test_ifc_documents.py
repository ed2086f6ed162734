"""IFC files and solids as sources of a structure in a real FreeCAD document."""

import json

import FreeCAD
import ifcopenshell
import ifcopenshell.util.element
import numpy as np
import Part
import pytest

import steelwb
import steelwb.document as wb
from ifc_files import Maker, assert_same_results, case, faults, messages, portal
from steelwb.cli import main
from steelwb.document import add_bim_members, export_ifc, import_ifc, revise_ifc, update_ifc
from steelwb.document.assembly import assemble
from steelwb.document.design import check_members
from steelwb.document.ifc import file_lines
from steelwb.document.tree import find, structures
from steelwb.exchange.ifc import read_ifc, write_ifc
from steelwb.exchange.ifc.example import write_example

pytestmark = pytest.mark.compatibility


def feet(structure):
    return [name for name, point in assemble(structure).data["nodes"].items() if abs(point[2]) < 1e-6]


def bars(structure, start):
    return [name for name in assemble(structure).layout.bar_ids if name.partition(".")[0] == start]


def loaded(structure):
    """10 kN/m on the beam B1, and 20 kN at a quarter of it."""
    wb.add_support(structure, feet(structure), "Fixed")
    live = wb.add_case(structure, "Live", Kind="office")
    wb.add_load(live, "DistributedLoad", bars(structure, "B1"), "Floor", Q_kN_per_m=-10.0)
    wb.add_load(live, "PointLoad", bars(structure, "B1")[:1], "Hoist", P_kN=-20.0, At=1500.0)
    return structure


def resultant(structure):
    """Of the reactions: the upward force in kN, and where along X it acts, in m."""
    results = wb.analyze(structure)
    model, reactions = results.model, results.reactions[0]
    moment = reactions[:, 2] @ model.coordinates[:, 0] - reactions[:, 4].sum()
    force = reactions[:, 2].sum()
    return force / model.units.size_of("kN"), moment / force / model.units.size_of("m")


def expected(span):
    return pytest.approx((10 * span + 20, (10 * span * span / 2 + 20 * span / 4) / (10 * span + 20)))


def reopened(document, path):
    document.saveAs(str(path))
    FreeCAD.closeDocument(document.Name)
    return structures(FreeCAD.openDocument(str(path)))[0]


def problems(structure):
    structure.Document.recompute()
    return " ".join(message.text for message in assemble(structure).problems)


def test_the_example_goes_in_is_designed_and_goes_out(document, tmp_path):
    original = write_example(tmp_path / "first")
    structure = import_ifc(document, original, pinned=True)
    sets = {obj.Id: obj for obj in find(structure, "MemberSet")}
    assert {name: len(obj.Bars) for name, obj in sets.items()} == {"Columns 1": 6, "Beams 1": 12, "Beams 2": 7}
    wb.add_support(structure, feet(structure), "Fixed")
    wb.add_load(wb.add_case(structure, "Live"), "AreaLoad", [sets["Beams 2"]], Pressure_kN_per_m2=-5.0)
    wb.edit(sets["Beams 2"], Section="IPE270")
    checks = check_members(structure, DesignCode="EN1993-1-1:2005")
    assert resultant(structure) == pytest.approx((5 * 12 * 5, 6))
    check_members(structure)
    (tmp_path / "moved").mkdir()
    original.rename(original := tmp_path / "moved" / original.name)
    structure = reopened(document, tmp_path / "moved" / "floor.FCStd")

    assert len(update_ifc(structure, tmp_path / "designed.ifc").changed) == 7
    export_ifc(structure, tmp_path / "new.ifc")
    old, designed, new = (
        ifcopenshell.open(str(p)) for p in (original, tmp_path / "designed.ifc", tmp_path / "new.ifc")
    )
    assert {one.GlobalId for one in old.by_type("IfcRoot")} < {one.GlobalId for one in designed.by_type("IfcRoot")}
    for file, name in ((designed, "Joist 2"), (new, "B6")):
        (joist,) = [one for one in file.by_type("IfcBeam") if one.Name == name]
        values = ifcopenshell.util.element.get_psets(joist)["Steelwb_Check"]
        assert values["Utilization"] == pytest.approx(checks.to_dict()["members"]["B6"]["utilization"])
        assert joist.ObjectType == "IPE270" and values["PositionMark"] and values["GoverningCheck"]
    assert new.by_type("IfcStructuralResultGroup") and faults(tmp_path / "designed.ifc", rules=False) == []
    for path in ("designed.ifc", "new.ifc"):
        assert_same_results(wb.export_model(structure), read_ifc(tmp_path / path).model)
    for write in (update_ifc, export_ifc):
        with pytest.raises(steelwb.ModelError, match="Choose another name"):
            write(structure, original)

    before = wb.export_model(structure)
    revision = revise_ifc(structure, tmp_path / "designed.ifc")
    assert (len(revision.changed), revision.notes, wb.export_model(structure)) == (7, (), before)


def test_results_that_are_out_of_date_are_not_sent(document, tmp_path):
    structure = loaded(import_ifc(document, portal(tmp_path / "portal.ifc")))
    wb.analyze(structure)
    document.getObjectsByLabel("Hoist")[0].P_kN = -30.0
    assert "No results" in messages(export_ifc(structure, tmp_path / "out.ifc"))
    assert not ifcopenshell.open(str(tmp_path / "out.ifc")).by_type("IfcStructuralResultGroup")


@pytest.mark.parametrize("is_reversed", [False, True])
def test_a_revision_keeps_the_designers_objects_and_can_be_undone(is_reversed, document, tmp_path):
    structure = loaded(import_ifc(document, portal(tmp_path / "a.ifc", secondary=[2000])))
    wb.edit(document.getObjectsByLabel("Columns 1")[0], name="Posts", Section="HEB240", LbRule="Restrained")
    wb.set_bars(structure, ["B1.1"], start={"ry": "free"}, KLz=1234.0)
    wb.add_combinations(structure, "EN 1990")
    wb.add_load(
        wb.add_case(structure, "Side", Kind="office"), "DistributedLoad", ["B2"], "On the secondary", Q_kN_per_m=-1.0
    )
    before, hinge = wb.export_model(structure), assemble(structure).data["members"]["B1.1"]["nodes"][0]

    document.openTransaction("Revise")
    revision = revise_ifc(
        structure, portal(tmp_path / "b.ifc", span=8000, secondary=[3000, 5000], is_reversed=is_reversed)
    )
    document.commitTransaction()
    assert (len(revision.added), len(revision.removed), len(revision.moved)) == (2, 1, 2)
    assert "On the secondary: it has lost bar 'B2'" in messages(revision.notes)
    after = wb.export_model(structure)
    assert "B2" not in after["members"] and len(bars(structure, "B1")) == 3
    assert after["supports"] == before["supports"] and find(structure, "CombinationRule")
    assert {after["members"][name]["section"] for name in document.getObjectsByLabel("Posts")[0].Bars} == {"HEB240"}
    ends = [(one, end) for one in after["members"].values() for end, side in enumerate(("start", "end")) if side in one]
    assert [one["nodes"][end] for one, end in ends] == [hinge]
    assert len(find(structure, "DistributedLoad", "PointLoad")) == 2

    document.undo()
    assert wb.export_model(structure) == before and file_lines(structure).IfcFile.endswith("a.ifc")
    document.redo()
    assert wb.export_model(structure) == after
    wb.remove(find(structure, "CombinationRule")[0])
    assert resultant(structure) == expected(8)


def test_what_cannot_follow_a_new_split_stops_the_analysis(document, tmp_path):
    structure = loaded(import_ifc(document, portal(tmp_path / "a.ifc", secondary=[2000])))
    wb.add_joint(structure, ["B1.2"], "Splice", JointType="linear", Ends="The start", K_kNm_per_rad=100.0)
    revision = revise_ifc(structure, portal(tmp_path / "b.ifc", secondary=[1000, 2000]))
    assert "Splice: bar 'B1.2' is split differently" in messages(revision.notes)
    assert "Splice: it has lost" in problems(structure)


def test_other_options_join_the_same_file_anew(document, tmp_path):
    structure = loaded(import_ifc(document, path := portal(tmp_path / "a.ifc")))
    revise_ifc(structure, path, pinned=True)
    assert wb.export_model(structure)["members"]["B1"]["end"] == {"ry": "free", "rz": "free"}
    assert resultant(structure) == expected(6)


def test_the_files_loads_follow_a_revision_unless_the_designer_changed_them(document, tmp_path):
    data = case("frames/mixed-combinations")
    write_ifc(data, tmp_path / "a.ifc")
    structure = import_ifc(document, tmp_path / "a.ifc")
    mine, theirs = list(data["cases"])[:2]
    next(obj for obj in find(structure, "LoadCase") if obj.Id == mine).SelfWeight = 3.0
    for name in (mine, theirs):
        data["cases"][name]["self_weight"] = 2.0
    data["supports"][next(iter(data["supports"]))]["uz"] = 5e4
    next(iter(data["combinations"].values()))["factors"][theirs] = 0.123
    write_ifc(data, tmp_path / "b.ifc")
    assert f"designer's stays: case '{mine}'" in messages(revise_ifc(structure, tmp_path / "b.ifc").notes)
    data["cases"][mine]["self_weight"] = 3.0
    found, wanted = (steelwb.analyze(steelwb.load(one)) for one in (wb.export_model(structure), data))
    for load in wanted.load_ids:
        ours = found.displacements[found.load_ids.index(load)]
        assert ours == pytest.approx(wanted.displacements[wanted.load_ids.index(load)], abs=1e-10)


def test_the_designers_own_bars_and_moved_nodes_reach_the_file_once(document, tmp_path):
    structure = loaded(import_ifc(document, portal(tmp_path / "a.ifc")))
    tie = document.addObject("Part::Feature", "Tie")
    tie.Shape = Part.makeLine((0, 0, 1000), (6000, 0, 1000))
    wb.add_members(structure, [tie], "Tie", Section="IPE100", Material="S275")
    before = wb.export_model(structure)
    assert len(update_ifc(structure, tmp_path / "b.ifc").added) == 1
    assert not revise_ifc(structure, tmp_path / "b.ifc").added
    assert_same_results(before, wb.export_model(structure))

    structure = loaded(import_ifc(document, tmp_path / "a.ifc"))
    (sketch,) = wb.make_editable(file_lines(structure))
    sketch.Placement.Base.y += 500
    assert len(update_ifc(structure, tmp_path / "c.ifc").changed) == 3
    assert {one.ends[0][1] for one in read_ifc(tmp_path / "c.ifc").link.elements} == {500}
    with pytest.raises(steelwb.ModelError, match="made editable"):
        revise_ifc(structure, tmp_path / "c.ifc")


def test_a_bad_file_leaves_the_document_as_it_was(document, tmp_path):
    structure = import_ifc(document, path := portal(tmp_path / "a.ifc"))
    (tmp_path / "cut.ifc").write_bytes(path.read_bytes()[:2000])
    before = wb.export_model(structure), len(document.Objects)
    for bad, words in ((tmp_path / "cut.ifc", "truncated"), (Maker().save(tmp_path / "bare.ifc"), "has no")):
        for function, target in ((import_ifc, document), (revise_ifc, structure)):
            with pytest.raises(steelwb.ModelError, match=words):
                function(target, bad)
    with pytest.raises(steelwb.ModelError, match="no revision"):
        revise_ifc(structure, write_example(tmp_path))
    with pytest.raises(steelwb.ModelError, match="tolerance_mm"):
        import_ifc(document, path, tolerance=3)
    assert (wb.export_model(structure), len(document.Objects)) == before


def solid(document, name, section, start, end):
    """A plain extrusion of a catalogue section, labelled after it."""
    model = steelwb.load({"units": {"length": "mm", "force": "N"}, "sections": {"s": {"catalog": section}}})
    (loop,) = steelwb.sections.section.sections_of(model)["s"].outline()
    x = np.subtract(end, start) / np.linalg.norm(np.subtract(end, start))
    y = np.cross((0, 0, 1), x) if x[2] < 0.9 else np.array([0, 1, 0])
    corners = [FreeCAD.Vector(*point) for point in start + loop @ np.array([y, np.cross(x, y)])]
    obj = document.getObject(name) or document.addObject("Part::Feature", name)
    obj.Shape = Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(
        FreeCAD.Vector(*np.subtract(end, start).tolist())
    )
    obj.Label = f"{name} {section}"
    return obj


def solid_portal(document, span=6000, beam="IPE300"):
    posts = [solid(document, name, "HEB200", (x, 0, 0), (x, 0, 3850)) for name, x in (("Left", 0), ("Right", span))]
    return [*posts, solid(document, "Beam", beam, (110, 0, 3850), (span - 110, 0, 3850))]


def test_members_follow_solids_through_edits_undo_and_reopening(document, tmp_path):
    structure = wb.add_structure(document)
    add_bim_members(structure, solid_portal(document), materials={"material": {"grade": "S355"}})
    assert resultant(loaded(structure)) == expected(6)

    document.openTransaction("Widen")
    solid_portal(document, 8000, "UPE240")
    document.recompute()
    document.commitTransaction()
    assert structure.Status == "Out of date"
    data = wb.export_model(structure)
    assert data["sections"][data["members"]["B1"]["section"]] == {"catalog": "UPE240"}
    assert [(obj.Id, obj.Section, obj.Bars) for obj in find(structure, "MemberSet")] == [
        ("Columns 1", "HEB200", ["C1", "C2"]),
        ("Beams 1", "UPE240", ["B1"]),
    ]
    document.undo()
    assert structure.Status == "Up to date" and resultant(structure) == expected(6)

    structure = reopened(document, tmp_path / "solids.FCStd")
    document = structure.Document
    document.recompute()
    assert structure.Status == "Up to date"
    solid_portal(document, 7000)
    add_bim_members(structure, [solid(document, "Prop", "IPE200", (3000, 90, 3850), (3000, 2000, 3850))])
    assert len(bars(structure, "B1")) == 2 and resultant(structure) == expected(7)

    document.removeObject("Beam")
    assert "Floor: it has lost bars" in problems(structure)
    add_bim_members(structure, [solid(document, "Other", "IPE300", (110, 0, 2000), (6890, 0, 2000))])
    assert not bars(structure, "B1")


def test_a_pasted_structure_follows_its_pasted_solids(document):
    structure = wb.add_structure(document)
    add_bim_members(structure, solid_portal(document))
    loaded(structure)
    document.recompute()
    document.copyObject(structure, True)
    assert resultant(structures(document)[1]) == expected(6)


def test_what_is_no_bar_is_named(document):
    structure, plate = wb.add_structure(document), document.addObject("Part::Box", "Plate")
    document.recompute()
    with pytest.raises(steelwb.ModelError, match="a small part"):
        add_bim_members(structure, [plate])
    assert not find(structure, "Lines")
    add_bim_members(structure, [plate, *solid_portal(document)])
    assert "'Plate'" in find(structure, "Lines")[0].Omissions[0]


@pytest.mark.slow
def test_convert_keeps_the_link_and_writes_results(tmp_path, capsys):
    original, paths = (
        portal(tmp_path / "a.IFC"),
        {name: str(tmp_path / name) for name in ("b.FCStd", "c.json", "d.ifc")},
    )
    assert main(["convert", str(original), paths["b.FCStd"], "--tolerance", "20 cm"]) == 0
    assert "Ends moved" in capsys.readouterr().err
    structure = loaded(structures(document := FreeCAD.openDocument(paths["b.FCStd"]))[0])
    wb.edit(structure, DesignCode="EN1993-1-1:2005")
    document.save()
    FreeCAD.closeDocument(document.Name)
    assert main(["convert", paths["b.FCStd"], paths["d.ifc"], "--original", str(original)]) == 0
    (beam,) = (file := ifcopenshell.open(paths["d.ifc"])).by_type("IfcBeam")
    assert {"Steelwb_Check", "Steelwb_Results"} <= ifcopenshell.util.element.get_psets(beam).keys() and file
    assert main(["convert", paths["d.ifc"], paths["c.json"]]) == 0
    assert list(json.loads((tmp_path / "c.json").read_text(encoding="utf-8"))["cases"]) == ["Live"]
    assert main(["convert", paths["c.json"], str(tmp_path / "e.ifczip"), "--order", "2"]) == 0
    assert read_ifc(tmp_path / "e.ifczip").counts["IfcStructuralResultGroup"]
    for words in ([paths["c.json"], paths["d.ifc"], "--reach", "2"], [str(original), str(original)]):
        assert main(["convert", *words]) == 2


def test_the_designers_case_outlives_a_file_that_had_it_and_lost_it(document, tmp_path):
    write_ifc(case("frames/mixed-combinations"), original := tmp_path / "a.ifc")
    structure = import_ifc(document, original)
    wb.add_load(wb.add_case(structure, "Mine"), "DistributedLoad", find(structure, "MemberSet"), Q_kN_per_m=-1.0)
    before = wb.export_model(structure)
    update_ifc(structure, tmp_path / "b.ifc")
    for path in (tmp_path / "b.ifc", original):
        revise_ifc(structure, path)
        assert wb.export_model(structure) == before


def test_a_sets_hinges_are_at_the_ends_of_whole_elements(document, tmp_path):
    structure = import_ifc(document, portal(tmp_path / "a.ifc", secondary=[2000]))
    wb.edit(document.getObjectsByLabel("Beams 1")[0], StartJoint="Pinned", EndJoint="Pinned")

    def hinges():
        members = wb.export_model(structure)["members"]
        return [[side for side in ("start", "end") if side in members[name]] for name in bars(structure, "B1")]

    assert hinges() == [["start"], ["end"]]
    revise_ifc(structure, portal(tmp_path / "b.ifc", secondary=[2000, 4000]))
    assert hinges() == [["start"], [], ["end"]]


def test_solids_that_are_gone_stop_the_analysis(document):
    structure = wb.add_structure(document)
    add_bim_members(structure, solid_portal(document))
    for name in ("Left", "Right", "Beam"):
        document.removeObject(name)
    assert "its BIM objects were deleted" in problems(structure)
