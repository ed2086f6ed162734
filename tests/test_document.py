"""Results as properties, their status, and whole models in and out of documents."""

import gc
import math
import weakref
import zipfile
from pathlib import Path

import FreeCAD
import pytest
from pytest import approx

import steelwb
from drawings import loaded_portal, move_point, reopened, vector
from models import CASES, assert_close, fixed, read, solve
from steelwb import document as steel
from steelwb.document import state
from steelwb.examples import example_files
from steelwb.solver import first_order
from test_invariance import random_frame

pytestmark = pytest.mark.compatibility
INVALID = ("bad-unknown-section", "bad-zero-length", "disconnected-walls")
MODELS = [
    path
    for path in [*sorted(CASES.rglob("*.model.json")), *example_files().values()]
    if not path.name.startswith(INVALID)
]
SAVED = Path(__file__).parent / "saved"


@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.name[:-11])
@pytest.mark.slow
def test_a_model_comes_back_from_a_saved_document_with_every_id_and_value(document, tmp_path, path):
    data = read(path)
    steel.import_model(document, path)
    exported = steel.export_model(reopened(document, tmp_path).Structure)
    assert exported == data
    assert all(
        list(exported[key]) == list(data[key]) for key in data.keys() & {"nodes", "members", "cases", "combinations"}
    )


@pytest.mark.parametrize("seed", range(4))
def test_random_frames_give_the_same_results_from_a_document(document, tmp_path, seed):
    data = random_frame(seed)
    data["units"] = {"length": "ft", "force": "kip"}
    data["members"]["r3"] |= {"offsets": [[0, 0, 0], [0, 0.01, 0]], "roll": 400}
    steel.import_model(document, data)
    assert_close(steel.analyze(reopened(document, tmp_path).Structure).end_forces, solve(data).end_forces, 1e-10)


def test_a_bad_model_leaves_the_document_untouched(document):
    with pytest.raises(steelwb.ModelError):
        steel.import_model(document, CASES / "frames/bad-zero-length.model.json")
    assert not document.Objects


def test_properties_of_a_simple_beam_in_engineers_units(document):
    """10 kip at the middle of 240 in: M = PL/4 under the ultimate load, and PL³/48EI under the service one."""
    data = {
        "units": {"length": "in", "force": "kip"},
        "plane": "XZ",
        "materials": {"m": {"E": 29000}},
        "sections": {"s": {"A": 10, "Iy": 500}},
        "nodes": {"a": [0, 0, 0], "b": [240, 0, 0]},
        "members": {"1": {"nodes": ["a", "b"], "section": "s", "material": "m"}},
        "supports": dict.fromkeys("ab", fixed("ux uz")),
        "cases": {"P": {"member": [{"member": "1", "type": "point", "direction": "Z", "P": -10, "at": 120}]}},
        "combinations": {"U": {"factors": {"P": 1.6}}, "S": {"factors": {"P": 1}, "limit_state": "service"}},
    }
    structure = steel.import_model(document, data)
    bars, kip = document.MemberSet, 4.4482216152605
    assert structure.Status == "Not run" and not hasattr(bars, "My_kNm")
    steel.analyze(structure)
    assert (bars.My_kNm, document.Support.Fz_kN) == approx((-16 * 60 * kip * 0.0254, 8 * kip))
    assert bars.Deflection.Value == approx(25.4 * 10 * 240**3 / (48 * 29000 * 500))
    assert (bars.My_Load, bars.Deflection_Load) == ("U", "S")
    assert structure.Mass_kg == approx(2400 * 0.0254**3 * 7850)
    assert "ReadOnly" in bars.getTypeOfProperty("My_kNm")


EDITS = {
    "load": lambda d: setattr(d.DistributedLoad, "Q_kN_per_m", -11),
    "section": lambda d: setattr(d.MemberSet, "Section", "IPE220"),
    "support": lambda d: setattr(d.Support, "Ry", "Free"),
    "self weight": lambda d: setattr(d.LoadCase, "SelfWeight", 1),
    "up": lambda d: setattr(d.Structure, "Up", FreeCAD.Vector(0, 0, -1)),
    "sketch": lambda d: move_point(d.Sketch, 2, 2, vector(9, 0)),
    "placement": lambda d: setattr(d.Sketch, "Placement", FreeCAD.Placement()),
    "new case": lambda d: steel.add_case(d.Structure, "Q"),
    "deleted load": lambda d: d.removeObject("DistributedLoad"),
    "deleted sketch": lambda d: d.removeObject("Sketch"),
}


@pytest.mark.parametrize("name", EDITS)
def test_any_edit_outdates_the_results_and_no_recompute_solves(document, monkeypatch, name):
    _, structure, _ = loaded_portal(document)
    steel.analyze(structure)
    monkeypatch.delattr(first_order, "solve")
    document.openTransaction(name)
    EDITS[name](document)
    document.commitTransaction()
    assert structure.Status == "Out of date"
    document.recompute()
    assert structure.Status == document.MemberSet.ResultStatus == "Out of date"
    document.undo()
    document.recompute()
    assert structure.Status == "Up to date"
    document.redo()
    assert structure.Status == "Out of date"


def test_only_the_parts_around_the_drawing_outdate_the_results(document):
    sketch, structure, _ = loaded_portal(document)
    around, other = document.addObject("App::Part", "Around"), document.addObject("App::Part", "Other")
    around.addObject(sketch)
    steel.analyze(structure)
    other.Placement.Base = vector(1, 0, 0)
    assert structure.Status == "Up to date"
    around.Placement.Base = vector(1, 0, 0)
    assert structure.Status == "Out of date"


def test_what_is_only_shown_does_not_outdate_the_results(document):
    _, structure, load = loaded_portal(document)
    steel.analyze(structure)
    structure.Units, load.Label, load.Visibility, document.Results.Quantity = "tf, m", "Roof", False, "My"
    document.recompute()
    assert structure.Status == "Up to date"


def test_spreadsheets_can_drive_the_model_and_read_its_results(document):
    _, structure, load = loaded_portal(document)
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "-10")
    document.recompute()
    load.setExpression("Q_kN_per_m", "Sheet.A1")
    steel.analyze(structure)
    sheet.set("A2", "=Support.Fz_kN")
    sheet.set("A1", "-20")
    document.recompute()
    assert structure.Status == "Out of date"
    steel.analyze(structure)
    assert sheet.get("A2") == approx(80)


def test_a_failure_leaves_no_numbers(document, tmp_path):
    _, structure, _ = loaded_portal(document)
    steel.analyze(structure)
    steel.edit(document.Support, Ux="Free")
    with pytest.raises(steelwb.MechanismError):
        steel.analyze(structure)
    document = reopened(document, tmp_path)
    assert document.Structure.Status == "Failed" and "mechanism" in document.Results.Failure
    assert math.isnan(document.MemberSet.My_kNm) and math.isnan(document.MemberSet.Deflection.Value)


def test_renaming_a_case_follows_into_combinations_and_deleting_it_is_noticed(document):
    _, structure, _ = loaded_portal(document)
    combination = steel.add_combination(structure, "G", {"G": 1.4})
    document.LoadCase.Label = "Dead"
    assert steel.export_model(structure)["combinations"] == {"G": {"factors": {"Dead": 1.4}}}
    steel.remove(document.LoadCase)
    document.recompute()
    assert "unknown case 'Dead'" in combination.Problem


def test_a_copied_structure_is_independent(document):
    _, structure, load = loaded_portal(document)
    steel.analyze(structure)
    copy = document.copyObject(structure, True)
    assert steel.export_model(copy) == steel.export_model(structure)
    load.Q_kN_per_m = -1
    document.recompute()
    assert (structure.Status, copy.Status) == ("Out of date", "Up to date")
    stray = document.copyObject(load)
    assert any(stray.Name in message.objects for message in steel.check(structure))


def test_names_stay_text_in_a_spreadsheet(document):
    data = read(CASES / "pitfalls/rigid-offset.model.json")
    data["members"] = {"=1/2": data["members"]["1"]}
    structure = steel.import_model(document, data)
    steel.analyze(structure)
    sheet = steel.export_spreadsheet(structure, "Member end forces")
    assert (sheet.get("A2"), sheet.get("F1"), sheet.get("F2")) == ("=1/2", "My [kN·m]", 35)


def test_saved_documents_name_only_our_stable_classes(document, tmp_path):
    steel.analyze(loaded_portal(document)[1])
    reopened(document, tmp_path)
    text = zipfile.ZipFile(tmp_path / "saved.FCStd").read("Document.xml").decode()
    assert text.count('module="') == text.count('module="steelwb.document.objects"') > 0


@pytest.mark.parametrize("path", sorted(SAVED.glob("features-*.FCStd")), ids=lambda path: path.stem)
def test_documents_and_models_of_released_versions_open_whole(document, path):
    """Saved by scripts/save_fixtures.py in each FreeCAD version, with the models that they held then."""
    opened = FreeCAD.openDocument(str(path))
    for name, expected in read(path.with_suffix(".json")).items():
        structure = opened.getObject(name)
        assert steel.export_model(structure) == expected["model"]
        assert structure.Status == structure.CheckStatus == "Up to date"
        assert steel.current_checks(structure).utilization == pytest.approx(expected["utilization"])
        stored = state.last_outcome(structure).results
        assert_close(steel.analyze(structure).end_forces, stored.end_forces, 1e-6)
        assert steelwb.load(expected["model"]).members.ids == stored.member_ids


def test_closing_a_document_frees_its_results(document):
    results = weakref.ref(steel.analyze(loaded_portal(document)[1]))
    FreeCAD.closeDocument(document.Name)
    gc.collect()
    assert results() is None
