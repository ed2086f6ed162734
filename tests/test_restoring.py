"""A document comes back whole, or gives no verdict."""

import re
import zipfile
from pathlib import Path

import FreeCAD
import pytest

import steelwb
from models import INPUTS, read
from steelwb import document as steel
from steelwb.cli import main
from steelwb.document.tree import kind_of, structures

pytestmark = [pytest.mark.compatibility, pytest.mark.usefixtures("document")]
SAVED = Path(__file__).parent / "saved"
# own.FCStd holds a simple beam with two loads. That it fails at 1.824 was recorded with the first release.
WHOLE = 1.824


def rewritten(source, target, change, without=()):
    """A sound archive, with its XML changed."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for name in (name for name in old.namelist() if name not in without):
            contents = old.read(name)
            new.writestr(name, change(contents.decode()) if name == "Document.xml" else contents)
    return str(target)


def without_classes(xml):
    return re.sub(
        r'<Python value="[^"]*" encoded="yes" module="steelwb[^>]*>',
        '<Python value="bnVsbA==" encoded="yes" json="yes"/>',
        xml,
    )


def in_last_load(old, new):
    def change(xml):
        before, mark, after = xml.rpartition(old)
        assert mark
        return before + new + after

    return change


DAMAGE = {
    "breaks off": lambda xml: xml[: xml.rindex('<Object name="DistributedLoad001"')],
    "unknown class": in_last_load('class="DistributedLoad"', 'class="CraneLoad"'),
    "unknown type": in_last_load('type="App::FeaturePython" name="Dis', 'type="App::Crane" name="Dis'),
    "no number": lambda xml: re.sub(r'(name="Q_kN_per_m".*?<Float value=")[^"]*', r"\1x", xml, flags=re.DOTALL),
}


def test_saved_without_the_workbench(capfd):
    assert main(["check", str(INPUTS / "saved-without-workbench.FCStd")]) == 1
    assert f"FAILS. Greatest utilisation {WHOLE}" in capfd.readouterr().out


@pytest.mark.parametrize("saved", sorted(SAVED.glob("features-*.FCStd")), ids=lambda path: path.stem)
def test_every_kind_of_object_comes_back(saved, tmp_path):
    whole = FreeCAD.openDocument(str(saved))
    kinds = {obj.Name: kind_of(obj) for obj in whole.Objects}
    models = {structure.Name: steel.export_model(structure) for structure in structures(whole)}
    path = rewritten(saved, tmp_path / "bare.FCStd", without_classes)
    assert b"steelwb.document" not in zipfile.ZipFile(path).read("Document.xml")
    back = FreeCAD.openDocument(path)
    assert {obj.Name: kind_of(obj) for obj in back.Objects} == kinds
    for structure in structures(back):
        assert structure.CheckStatus == "Up to date" and steel.export_model(structure) == models[structure.Name]
    assert models.keys() == read(saved.with_suffix(".json")).keys()


def test_a_sketch_that_was_changed_meanwhile_outdates_the_results(tmp_path):
    structure = steel.open_example("sketched-portal")
    steel.analyze(structure)
    document = structure.Document
    for obj in filter(kind_of, document.Objects):
        obj.Proxy = None
    document.Portal.setDatum("Ridge", FreeCAD.Units.Quantity("7 m"))
    document.recompute()
    document.saveCopy(str(tmp_path / "bare.FCStd"))
    assert FreeCAD.openDocument(str(tmp_path / "bare.FCStd")).Structure.Status == "Out of date"


def test_another_add_ons_object_is_not_adopted(document, tmp_path):
    for name in ("Joint", "Material", "Results"):
        document.addObject("App::FeaturePython", name).addProperty("App::PropertyString", "Id")
    document.saveCopy(str(tmp_path / "other.FCStd"))
    assert not any(map(kind_of, FreeCAD.openDocument(str(tmp_path / "other.FCStd")).Objects))


def test_one_wrong_bit(capfd):
    assert main(["check", str(INPUTS / "one-bit.FCStd")]) == 2
    printed = capfd.readouterr()
    assert "wrong checksum" in printed.err and not printed.out


@pytest.mark.parametrize("damage", [*DAMAGE, "part missing"])
def test_a_document_that_is_not_whole_gives_no_verdict_even_after_saving(damage, tmp_path):
    checked = FreeCAD.openDocument(str(INPUTS / "own.FCStd"))
    assert round(steel.check_members(checked.Structure).utilization, 3) == WHOLE
    checked.saveCopy(str(tmp_path / "checked.FCStd"))
    path = tmp_path / "damaged.FCStd"
    rewritten(tmp_path / "checked.FCStd", path, DAMAGE.get(damage, str), ["Factors"] * (damage not in DAMAGE))
    for _ in range(2):
        document = FreeCAD.openDocument(str(path))
        assert document.Structure.Verdict == "" and document.Structure.CheckStatus != "Up to date"
        with pytest.raises(steelwb.ModelError, match="its file was damaged"):
            steel.check_members(document.Structure)
        document.save()
        FreeCAD.closeDocument(document.Name)


@pytest.mark.slow
@pytest.mark.parametrize("damage", DAMAGE)
def test_nor_on_the_command_line(damage, tmp_path, capfd):
    assert main(["check", rewritten(INPUTS / "own.FCStd", tmp_path / "damaged.FCStd", DAMAGE[damage])]) == 2
    printed = capfd.readouterr()
    assert "damaged" in printed.err and not printed.out


def test_the_user_can_vouch_for_what_is_left():
    structure = FreeCAD.openDocument(str(INPUTS / "one-bit.FCStd")).Structure
    assert "checksum" in structure.Damage and not structure.getEditorMode("Damage")
    structure.Damage = ""
    structure.Document.removeObject("DistributedLoad001")
    assert steel.check_members(structure).status == "passes"


def test_an_object_of_a_later_release_blocks_only_while_it_is_there(document, tmp_path):
    structure = steel.import_model(document, INPUTS / "beam.model.json")
    steel.check_members(structure)
    document.LoadCase.addObject(document.addObject("App::FeaturePython", "CraneLoad"))
    document.saveCopy(str(tmp_path / "later.FCStd"))
    later = FreeCAD.openDocument(str(tmp_path / "later.FCStd"))
    assert later.Structure.Verdict == "" and not later.Structure.Damage
    with pytest.raises(steelwb.ModelError, match="CraneLoad: it could not be restored"):
        steel.check_members(later.Structure)
    later.removeObject("CraneLoad")
    assert steel.check_members(later.Structure).status == "fails"


def test_an_ifc_file_that_has_lost_a_load(document, tmp_path, capsys):
    lines = (INPUTS / "with-wall.ifc").read_text(encoding="utf-8").splitlines()
    path = tmp_path / "cut.ifc"
    path.write_text("\n".join(line for line in lines if "IFCSTRUCTURALLOADLINEARFORCE" not in line), encoding="utf-8")
    for command in ("check", "optimize", "report"):
        assert main([command, str(path)]) == 2 and "cut.ifc is damaged" in capsys.readouterr().err
    with pytest.raises(steelwb.ModelError, match="may be loads"):
        steel.check_members(steel.import_ifc(document, path))


def test_what_was_deleted_since_the_last_save_is_no_damage(document, tmp_path):
    """As after a crash, when FreeCAD restores a recovery file under the name of the saved one; and when pasting."""
    structure = steel.import_model(document, INPUTS / "beam.model.json")
    document.saveAs(str(tmp_path / "work.FCStd"))
    document.removeObject("DistributedLoad")
    structure.Proxy.onDocumentRestored(structure)
    assert not structure.Damage and not document.copyObject(structure, True).Damage
