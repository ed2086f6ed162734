"""Writing to a file keeps what a user has in it, or is refused. Only our own output is replaced."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import ezdxf
import FreeCAD
import ifcopenshell
import ifcopenshell.guid
import pytest

import steelwb
from drawings import loaded_portal
from models import INPUTS, read
from steelwb import document as steel
from steelwb.cli import main
from steelwb.exchange.ifc import update_ifc, write_ifc
from steelwb.exchange.ifc.example import write_example
from steelwb.model.saving import save_bytes

pytestmark = pytest.mark.compatibility
SAVED = Path(__file__).parent / "saved"
BEAM = "beam.model.json"


@pytest.fixture(autouse=True)
def inputs(tmp_path, monkeypatch):
    shutil.copytree(INPUTS, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def files():
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in Path().iterdir() if path.is_file()}


def assert_refused(capfd, words, *arguments):
    before = files()
    capfd.readouterr()
    assert main(arguments) == 2
    printed = capfd.readouterr()
    assert words in printed.err and "Wrote" not in printed.out and files() == before


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("optimize own.FCStd -o own.FCStd", "'Footing'"),
        ("convert beam.model.json one-bit.FCStd", "cannot be read whole"),
        ("optimize with-wall.ifc -o with-wall.ifc", "IFCWALL"),
        ("convert beam.model.json with-wall.ifc", "IFCWALL"),
        ("generate pratt -o with-wall.ifc", "IFCWALL"),
        ("convert utf8-layer.dxf utf8-layer.dxf", "another program has made"),
        ("report beam.model.json --dxf array.dxf", "another program has made"),
        ("example roof-truss --output utf8-layer.dxf", "another program has made"),
    ],
)
def test_a_users_file_is_not_replaced(command, words, capfd):
    assert_refused(capfd, words, *command.split())


@pytest.mark.parametrize("suffix", ["ifc", "ifczip", "dxf", pytest.param("FCStd", marks=pytest.mark.slow)])
def test_our_own_output_is_replaced_but_not_a_file_that_only_has_the_name(suffix, capfd):
    Path(f"out.{suffix}").touch()
    assert main(["generate", "pratt", "-o", f"out.{suffix}"]) == main(["convert", BEAM, f"out.{suffix}"]) == 0
    assert main(["convert", f"out.{suffix}", "back.json"]) == 0 and len(read("back.json")["members"]) == 1
    Path(f"notes.{suffix}").write_text("Not a model.", encoding="utf-8")
    assert_refused(capfd, "cannot be read", "convert", BEAM, f"notes.{suffix}")


@pytest.mark.parametrize("suffix", ["ifc", "dxf"])
def test_so_is_the_first_releases(suffix):
    shutil.copy(SAVED / f"beam-0.1.0.{suffix}", f"out.{suffix}")
    assert main(["generate", "pratt", "-o", f"out.{suffix}"]) == 0


def test_names_in_any_script_do_not_break_the_seal():
    data = read(BEAM)
    data["members"] = {"梁 ^%%é 😀 ": data["members"]["1"] | {"group": "Treliça"}}
    data["cases"]["G"]["member"][0]["member"] = "梁 ^%%é 😀 "
    Path("odd.json").write_text(json.dumps(data), encoding="utf-8")
    for _ in range(2):
        assert main(["convert", "odd.json", "out.dxf", "--numbered"]) == main(["convert", "odd.json", "out.ifc"]) == 0
        assert main(["report", "odd.json", "--dxf", "marks.dxf"]) == 1


DRAWING_EDITS = {
    "line": lambda drawing: drawing.modelspace().add_line((1, 0), (2, 0)),
    "moved": lambda drawing: drawing.modelspace()[0].translate(0, 1, 0),
    "sheet": lambda drawing: drawing.layouts.new("A1").add_text("Title block"),
    "block": lambda drawing: drawing.blocks.new("Bolt").add_circle((0, 0), 8),
}


@pytest.mark.parametrize("edit", DRAWING_EDITS)
def test_a_drawing_of_ours_that_was_worked_on(edit, capfd):
    main(["convert", BEAM, "out.dxf"])
    ezdxf.readfile("out.dxf").save()
    assert main(["convert", BEAM, "out.dxf"]) == 0
    drawing = ezdxf.readfile("out.dxf")
    DRAWING_EDITS[edit](drawing)
    drawing.save()
    assert_refused(capfd, "changes that were made", "convert", BEAM, "out.dxf")


@pytest.mark.parametrize("edit", ["renamed", "copied"])
def test_an_ifc_file_of_ours_that_was_worked_on(edit, capfd):
    main(["convert", BEAM, "out.ifc"])
    file = ifcopenshell.open("out.ifc")
    (beam,) = file.by_type("IfcBeam")
    if edit == "renamed":
        beam.Name = "B1"
    else:
        file.create_entity("IfcBeam", ifcopenshell.guid.new(), beam.OwnerHistory, "Lintel")
    file.write("out.ifc")
    assert_refused(capfd, "changes that were made" if edit == "renamed" else "IFCBEAM", "convert", BEAM, "out.ifc")


def test_an_archive_with_more_in_it(capfd):
    main(["convert", BEAM, "out.ifczip"])
    with zipfile.ZipFile("out.ifczip", "a") as archive:
        archive.writestr("minutes.txt", "Agreed on site.")
    assert_refused(capfd, "other files", "convert", BEAM, "out.ifczip")


def test_an_updated_copy_gives_way_only_to_the_next_update(tmp_path):
    data, original = read(BEAM), tmp_path / "with-wall.ifc"
    for _ in range(2):
        update_ifc(data, original, "copy.ifc")
    with pytest.raises(steelwb.ModelError, match="IFCWALL"):
        write_ifc(data, "copy.ifc")
    shutil.copy(original, "revision.ifc")
    with pytest.raises(steelwb.ModelError, match="IFCWALL"):
        update_ifc(data, original, "revision.ifc")
    assert ifcopenshell.open("copy.ifc").by_type("IfcWall")


@pytest.mark.slow
def test_a_linked_document_keeps_its_link_and_leaves_its_file_alone(document, capfd):
    assert main(["convert", "with-wall.ifc", "linked.FCStd"]) == 0
    assert main(["optimize", "linked.FCStd", "-o", "linked.FCStd"]) == 0
    assert_refused(capfd, "IFCWALL", "convert", "linked.FCStd", "with-wall.ifc")
    structure = FreeCAD.openDocument(str(Path("linked.FCStd").resolve())).Structure
    assert steel.update_ifc(structure, "designed.ifc").changed


def _with_expression(document):
    structure = steel.import_model(document, BEAM)
    document.DistributedLoad.setExpression("Q_kN_per_m", "-2 * 4")
    return structure


DOCUMENTS = {
    "Sketch": loaded_portal,
    "Pratt truss": lambda document: steel.add_generator(steel.add_structure(document), "pratt"),
    "Annex": lambda document: (steel.import_model(document, BEAM), steel.add_structure(document, "Annex")),
    "Distributed load": _with_expression,
    "Structure": lambda document: steel.edit(steel.import_model(document, BEAM), Order="Second order"),
}


@pytest.mark.slow
@pytest.mark.parametrize("label", DOCUMENTS)
def test_a_document_with_more_than_a_model(label, document, capfd):
    DOCUMENTS[label](document)
    document.recompute()
    document.saveAs(str(Path("work.FCStd").resolve()))
    assert_refused(capfd, f"'{label}'", "convert", BEAM, "work.FCStd")


def test_the_workbench_refuses_too(document, tmp_path):
    structure, before = steel.import_model(document, BEAM), files()
    for export, name in (
        (steel.export_ifc, "with-wall.ifc"),
        (steel.export_ifc, write_example(tmp_path / "examples")),
        (steel.export_dxf, "array.dxf"),
        (steel.export_model, "own.FCStd"),
        (steel.export_report, "with-wall.ifc"),
        (steel.export_marked_dxf, "array.dxf"),
    ):
        with pytest.raises(steelwb.ModelError, match="would lose"):
            export(structure, name)
    assert files() == before


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["FCStd", "ifc", "dxf", "json"])
def test_a_full_disk_keeps_the_old_file(suffix):
    """A limit on the size of files fails a write as a full disk does."""
    resource = pytest.importorskip("resource")
    assert main(["convert", BEAM, f"out.{suffix}"]) == 0
    before, most = files(), 500 if suffix == "json" else 4096
    done = subprocess.run(
        [sys.executable, "-B", "-m", "steelwb", "convert", "case-in-service-only.model.json", f"out.{suffix}"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most, most)),
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 2 and "Cannot write" in done.stderr and "Traceback" not in done.stderr, done.stderr
    assert not done.stdout and files() == before


def test_a_file_that_is_open_elsewhere(monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Access is denied")

    before = files()
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(steelwb.ModelError, match="may be open in another program"):
        save_bytes(Path("gyration.csv"), b"new")
    assert files() == before


def test_a_replaced_file_keeps_its_permissions():
    Path(BEAM).chmod(0o640)
    mode = Path(BEAM).stat().st_mode
    save_bytes(Path(BEAM), b"new")
    assert (Path(BEAM).read_bytes(), Path(BEAM).stat().st_mode) == (b"new", mode)
