"""Names survive the encodings and escapes of the files that users have, or the guess is told."""

import os
import subprocess
import sys
import zipfile

import FreeCAD
import pytest

import steelwb
from drawings import reopened
from models import INPUTS, read
from steelwb import document as steel
from steelwb.cli import main
from steelwb.exchange.dxf_reader import read_dxf
from steelwb.exchange.ifc import read_ifc

pytestmark = pytest.mark.compatibility
BEAM = INPUTS / "beam.model.json"
GUESS = "is read in the Western code page"


def run(*arguments, **options):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONPATH": os.pathsep.join(sys.path)}
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([sys.executable, "-m", "steelwb", *arguments], env=environment, check=False, **options)


def test_redirected_output_is_utf8():
    """The variable stands for Windows, where a pipe has the legacy code page."""
    assert "P-Δ" in run("analyze", "--help").stdout.decode()
    worked = run("check", BEAM, "--member", "1").stdout.decode()
    assert "δ" in worked and "\\u" not in worked


@pytest.mark.parametrize("arguments", [("analyze", BEAM), ("--help",)])
def test_output_to_a_full_disk(arguments):
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        done = run(*arguments, stdout=full)
    assert (done.returncode, done.stderr) == (2, b"error: Cannot write the output: No space left on device.\n")


def header(version, code_page):
    return f"0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\n{version}\n9\n$DWGCODEPAGE\n3\n{code_page}\n0\nENDSEC\n"


@pytest.mark.parametrize(
    ("start", "layer", "encoding", "is_guessed"),
    [
        ("", "Treliça", "utf-8", False),
        (header("AC1015", "ANSI_1252"), "Treliça", "utf-8", False),
        (header("AC1015", "ANSI_1252"), "Treliça", "cp1252", False),
        (header("AC1015", "ANSI_1251"), "Балка", "cp1251", False),
        (header("AC1024", "ANSI_1252"), "Treliça", "cp1252", True),
        ("", "Treliça", "cp1252", True),
    ],
)
def test_a_layers_name(start, layer, encoding, is_guessed, tmp_path):
    text = start + (INPUTS / "utf8-layer.dxf").read_text(encoding="utf-8").replace("Treliça", layer)
    (tmp_path / "a.dxf").write_bytes(text.encode(encoding))
    model, notes = read_dxf(tmp_path / "a.dxf")
    assert model["members"]["1"]["group"] == layer and any(GUESS in note for note in notes) == is_guessed


def test_a_guessed_code_page_is_told(tmp_path, capsys):
    path = tmp_path / "legacy.json"
    path.write_bytes(BEAM.read_bytes().replace(b'"g"', '"Treliça"'.encode("cp1252")))
    for source in (INPUTS / "cp1251.ifc", path):
        assert main(["convert", str(source), str(tmp_path / "a.json")]) == 0
        assert f"{source.name} {GUESS}" in capsys.readouterr().err
    with pytest.warns(UserWarning, match=GUESS):
        steelwb.load(path)


def test_a_windows_path_in_an_ifc_header(capsys):
    assert main(["check", str(INPUTS / "backslash.ifc")]) == 1
    printed = capsys.readouterr()
    assert "Greatest utilisation 1.416" in printed.out and "errors" not in printed.err


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (r"A\B", r"A\B"),
        (r"A\\B", r"A\B"),
        ("A\\", "A\\"),
        (r"\\server\jobs\S\it''s", r"\\server\jobs\S\it's"),
        (r"Viga\\X2\00E7\X0\ \b", "Viga\\ç \\b"),
        (r"/* \X\E7 */", "/* ç */"),
    ],
)
def test_backslashes_in_an_ifc_name(written, meant, tmp_path):
    text = (INPUTS / "backslash.ifc").read_text(encoding="utf-8").replace("'ULS'", f"'{written}'", 1)
    (tmp_path / "a.ifc").write_text(text, encoding="utf-8")
    assert meant in read_ifc(tmp_path / "a.ifc").model["combinations"]


def test_an_archive_of_two_ifc_files(tmp_path, capsys):
    with zipfile.ZipFile(tmp_path / "two.ifczip", "w") as archive:
        archive.writestr("__MACOSX/._first.ifc", b"\0")
        for name in ("first.ifc", "second.ifc"):
            archive.write(INPUTS / "with-wall.ifc", name)
    assert main(["convert", str(tmp_path / "two.ifczip"), str(tmp_path / "a.json")]) == 0
    assert "Only first.ifc is read, and not second.ifc" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["=1+1", "1/2", "12", "5 mm", "'x", 'a>>b\\n"<<', "100 %", "%s>"])
def test_a_name_in_a_spreadsheet_stays_text_through_saving(name, document, tmp_path):
    data = read(BEAM)
    data["members"] = {name: data["members"]["1"]}
    data["cases"]["G"]["member"][0]["member"] = name
    structure = steel.import_model(document, data)
    steel.analyze(structure)
    steel.export_spreadsheet(structure, "Member extremes")
    for _ in range(2):
        document = reopened(document, tmp_path)
        document.ResultTable.touch()
        document.recompute()
        assert document.ResultTable.get("A2") == name, FreeCAD.Version()


@pytest.mark.parametrize("line", ["", "FILE_NAME('O'Brien.ifc','',(''),(''),'','','');", "FILE_NAME(('a,;"])
def test_a_faulty_ifc_header(line, tmp_path):
    rows = (INPUTS / "with-wall.ifc").read_text(encoding="utf-8").splitlines()
    (tmp_path / "a.ifc").write_text("\n".join([*rows[:3], line, *rows[4:]]), encoding="utf-8")
    imported = read_ifc(tmp_path / "a.ifc")
    assert list(imported.model["members"]) == ["1"] and "header is faulty" in imported.notes[0].message
