"""Whatever is done to a document, each feature gives the same model, or says what is wrong."""

import contextlib

import FreeCAD
import pytest

import steelwb
from drawings import loaded_portal, reopened, vector
from steelwb import document as steel
from steelwb.document.properties import read
from steelwb.document.schema import FIELDS
from steelwb.document.tree import descendants, find, kind_of, structures

pytestmark = pytest.mark.compatibility


def generated_and_split(document):
    structure = steel.add_structure(document)
    steel.add_generator(structure, "pratt")
    steel.split_sets(structure, into=2)
    steel.edit(find(structure, "MemberSet")[0], Candidates={"family": "2L", "gap": 0.008})
    steel.optimize(structure, "resize")
    return structure


def mirrored(document):
    sketch, structure, _ = loaded_portal(document)
    mirror = document.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base, mirror.Normal = sketch, vector(8, 0, 0), FreeCAD.Vector(1, 0, 0)
    document.recompute()
    steel.add_copies(structure, mirror)
    return structure


FEATURES = {
    **{name: lambda _document, name=name: steel.open_example(name) for name in ("semi-rigid-frame", "ladder-chassis")},
    "imported": lambda _document: steel.open_example("roof-truss"),
    "generated": generated_and_split,
    "mirrored": mirrored,
}


@pytest.fixture(params=FEATURES)
def structure(request, document):
    made = FEATURES[request.param](document)
    made.Document.UndoMode = 1
    steel.check_members(made, DesignCode="NBR8800:2008")
    return made


def state(structure):
    structure.Document.recompute()
    assert not [obj.Label for obj in structure.Document.Objects if kind_of(obj) and "Invalid" in obj.State]
    return steel.export_model(structure), structure.Status, structure.CheckStatus, round(structure.Utilisation, 9)


def one_of_each_kind(document):
    return list({(kind_of(obj), obj.TypeId, getattr(obj, "Holds", "")): obj.Name for obj in document.Objects}.values())


def assert_honest(structure, before):
    """It is the same structure, or its results are not offered as current; and a new run ends in words at worst."""
    document = structure.Document
    document.recompute()
    assert not [obj.Label for obj in document.Objects if kind_of(obj) and "Invalid" in obj.State]
    if structure.CheckStatus == "Up to date":
        assert steel.current_checks(structure).utilization == pytest.approx(before[3])
        assert steel.check_members(structure).utilization == pytest.approx(steel_check(structure))
    with contextlib.suppress(steelwb.SteelwbError):
        steel.check_members(structure)


def steel_check(structure):
    steel.analyze(structure)
    return steel.check_members(structure).utilization


def test_reopening(structure, tmp_path):
    before, name = state(structure), structure.Name
    assert state(reopened(structure.Document, tmp_path).getObject(name)) == before


@pytest.mark.slow
def test_deleting_any_object_then_undo_and_redo(structure):
    document, before, own = structure.Document, state(structure), structure.Name
    for name in one_of_each_kind(document):
        document.openTransaction("Delete")
        document.removeObject(name)
        if name != own:
            assert_honest(structure, before)
        document.recompute()
        document.commitTransaction()
        for replay in (document.undo, document.redo, document.undo):
            replay()
            document.recompute()
        structure = document.getObject(own)
        assert state(structure) == before, name


@pytest.mark.slow
def test_pasting_any_object_beside_its_original(structure):
    document, before = structure.Document, state(structure)
    for original in map(document.getObject, one_of_each_kind(document)):
        if original != structure and (group := original.getParentGroup()) is not None:
            document.openTransaction("Paste")
            group.addObject(document.copyObject(original))
            assert_honest(structure, before)
            document.commitTransaction()
            document.undo()
            assert state(structure) == before, original.Label


@pytest.mark.parametrize("elsewhere", [False, True])
def test_a_pasted_structure_is_whole_and_independent(structure, elsewhere):
    before, target = state(structure), FreeCAD.newDocument("Other") if elsewhere else structure.Document
    target.copyObject(structure, True)
    pasted = structures(target)[-1]
    assert pasted != structure and state(pasted) == before
    steel.edit(find(pasted, "MemberSet")[0], Section="HEB300", MemberType="frame")
    for generator in find(pasted, "Generator"):
        steel.edit(generator, Depth=generator.Depth.Value + 200)
    assert state(pasted)[1] == "Out of date" and steel.check_members(pasted).mass > structure.Mass_kg
    assert state(structure) == before


def test_opening_runs_no_text_of_the_document(structure, tmp_path):
    mark = tmp_path / "ran"
    text, name = f"__import__('pathlib').Path({str(mark)!r}).touch()", structure.Name
    for obj in (structure, *filter(kind_of, descendants(structure))):
        obj.Label = text
    steel.edit(structure, Title=text)
    steel.check_members(structure)
    steel.export_spreadsheet(structure, "Member extremes")
    structure = reopened(structure.Document, tmp_path).getObject(name)
    assert state(structure)[0]["title"] == text and steel.current_checks(structure) is not None
    assert not mark.exists()


def test_a_damaged_record_is_named(structure):
    before = state(structure)
    for obj in map(structure.Document.getObject, one_of_each_kind(structure.Document)):
        for field in (it for it in FIELDS.get(str(kind_of(obj)), ()) if "as JSON" in it.tip):
            kept = read(obj, field.name)
            setattr(obj, field.name, "__import__('os')")
            with contextlib.suppress(steelwb.SteelwbError):
                steel.check_members(structure)
            setattr(obj, field.name, kept)
    steel.check_members(structure)
    assert state(structure) == before
