"""Joints, segments, sketched sections and their results, as document objects."""

import FreeCAD
import Part
import pytest

import steelwb
from drawings import reopened
from models import assert_close
from steelwb import document as steel
from steelwb.document.state import current_outcome

pytestmark = pytest.mark.compatibility


def example(name):
    structure = steel.open_example(name)
    return structure, {obj.Label: obj for obj in structure.Document.Objects}


@pytest.mark.usefixtures("document")
@pytest.mark.parametrize("name", ["semi-rigid-frame", "ladder-chassis"])
def test_saved_results_are_those_that_were_computed(name, tmp_path):
    structure, _ = example(name)
    before = steel.analyze(structure, Order="Second order", BucklingModes=2, StiffnessFactor=0.9).to_dict()
    modes = current_outcome(structure).buckling.to_dict()
    outcome = current_outcome(reopened(structure.Document, tmp_path).Structure)
    assert outcome.results.to_dict() == before and outcome.buckling.to_dict() == modes


@pytest.mark.usefixtures("document")
def test_a_setting_outdates_the_results_and_a_buckling_length_does_not():
    structure, _ = example("semi-rigid-frame")
    steel.analyze(structure)
    assert steel.use_effective_lengths(structure, ["1.1", "4.1"], "ULS wind", 1)[0] == "1.1"
    assert structure.Status == "Up to date"
    structure.Sway = 0.004
    structure.Document.recompute()
    assert structure.Status == "Out of date"
    with pytest.raises(steelwb.ModelError, match="no buckling results that are up to date"):
        steel.use_effective_lengths(structure)
    steel.analyze(structure, Order="First order", BucklingModes=0)
    assert structure.CriticalFactors == [] and structure.CriticalFactor != structure.CriticalFactor


@pytest.mark.usefixtures("document")
def test_a_joint_follows_the_sections_that_it_joins():
    structure, objects = example("semi-rigid-frame")
    assert steel.export_model(structure)["connections"]["End plates"]["beam"] == {"h": 0.33, "tf": 0.0115}
    steel.add_members(structure, ["5"], "Roof", Section="IPE240", Material="S275")
    data = steel.export_model(structure)
    assert list(data["connections"]) == ["End plates (IPE330 on HEB180)", "End plates (IPE240 on HEB180)"]
    assert data["members"]["5.2"]["start"] == {"ry": "End plates (IPE240 on HEB180)"}
    for change, words in (
        ({"Roll": 90}, "meets the web of its column"),
        ({"Section": "CHS168.3x5"}, "the column, bar"),
    ):
        steel.edit(objects["Columns"], **change)
        assert words in objects["End plates"].Problem
    steel.edit(objects["End plates"], SizesFromMembers=False, PlateWidth=160)
    assert not objects["End plates"].Problem
    second = steel.add_joint(structure, ["4.1"], "Cleats", JointType="double_angle", Ends="The end")
    structure.Document.recompute()
    assert "another joint is at the end of bar '4.1' too" in second.Problem


def test_members_follow_a_renamed_joint_and_section(document):
    data = {
        "units": {"length": "m", "force": "kN"},
        "materials": {"s": {"grade": "S275"}},
        "sections": {"deep": {"catalog": "IPE400"}, "plain": {"catalog": "IPE200"}},
        "connections": {"seat": {"type": "linear", "k": 900}},
        "nodes": {"a": [0, 0, 0], "b": [4, 0, 0]},
        "members": {
            "m": {"nodes": ["a", "b"], "section": "plain", "material": "s", "start": {"ry": "seat"}}
            | {"segments": [{"section": "deep", "to": "plain"}]}
        },
    }
    structure = steel.import_model(document, data)
    for old in ("seat", "deep"):
        document.getObjectsByLabel(old)[0].Label = old.upper()
    member = steel.export_model(structure)["members"]["m"]
    assert (member["start"], member["segments"]) == ({"ry": "SEAT"}, [{"section": "DEEP", "to": "plain"}])


def test_a_taper_runs_on_through_the_nodes_that_split_its_line(document):
    def tip(is_split):
        wire, stub = (document.addObject("Part::Polygon", "Wire") for _ in range(2))
        wire.Nodes = [FreeCAD.Vector(0, 0, 0), FreeCAD.Vector(5000, 0, 0)]
        stub.Nodes = [FreeCAD.Vector(1200, 0, 0), FreeCAD.Vector(1200, 0, 500)]
        document.recompute()
        structure = steel.add_structure(document)
        segments = [{"length": 2, "section": "IPE500", "to": "IPE200"}, {"section": "IPE200"}]
        common = {"Section": "IPE200", "Material": "S275"}
        beam = steel.add_members(structure, [wire], Along="Steps and tapers", Segments=segments, **common)
        if is_split:
            steel.add_members(structure, [stub], **common)
        steel.add_support(structure, ["1"], "Fixed")
        steel.add_load(steel.add_case(structure, "P"), "NodalLoad", ["2"], Fz_kN=-1.0)
        steel.analyze(structure)
        return beam.Displacement.Value, beam.Mass_kg, len(beam.Bars)

    whole, split = tip(False), tip(True)
    assert split[2] == 2
    assert_close(split[:2], whole[:2], 1e-7)


@pytest.mark.usefixtures("document")
def test_a_wall_keeps_its_thickness_when_another_is_deleted_and_arcs_count():
    structure, objects = example("ladder-chassis")
    section, sketch = objects["Channel"], objects["Profile"]
    steel.edit(section, WallThicknesses={"3": 10.0})
    sketch.delGeometry(0)
    lip = Part.Arc(*(FreeCAD.Vector(y, z, 0) for y, z in ((70, -110), (90, -90), (70, -70))))
    sketch.addGeometry(lip)
    model = steelwb.load(steel.export_model(structure))
    area = steelwb.sections.section.sections_of(model)["Channel"].properties["A"]
    assert area * 1e6 == pytest.approx(220 * 6 + 70 * 10 + 3.14159 * 20 * 6, rel=2e-4)
    structure.Document.removeObject(sketch.Name)
    with pytest.raises(steelwb.ModelError, match="Channel: it has no sketch"):
        steel.analyze(structure)
