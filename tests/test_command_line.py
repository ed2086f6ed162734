"""The command line, its tables and files, and the installed package."""

import csv
import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

import hosting
import steelwb
from drawings import PORTAL as PORTAL_LINES
from drawings import sketch_of
from models import CASES, beam, fixed, read, solve
from steelwb import document as steel
from steelwb.cli import main
from steelwb.report.tables import Tabulator
from steelwb.report.text import write_csv

ROOT = Path(__file__).parents[1]
PORTAL = CASES / "frames/member-loads.model.json"


def test_tables_are_readable(capsys):
    assert main(["analyze", str(CASES / "pitfalls/rigid-offset.model.json")]) == 0
    assert "Reactions: L\nNode  Fx [kN]  Fz [kN]  My [kN·m]\n" + "-" * 33 + "\na           0       10        -40" in (
        capsys.readouterr().out
    )


def test_json_is_what_the_library_gives(capsys):
    assert main(["analyze", str(PORTAL), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == steelwb.analyze(steelwb.load(PORTAL)).to_dict()


def test_the_order_reaches_the_solver(capsys):
    assert main(["analyze", str(PORTAL), "--order", "2", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["order"] == 2


@pytest.mark.parametrize("program", ["", "freecadcmd"])
@pytest.mark.slow
def test_convert_to_a_document_and_back(program, tmp_path, monkeypatch, capfd):
    monkeypatch.setenv("STEELWB_FREECADCMD", hosting.program(program) if program else "")
    saved, back = tmp_path / "galpão 1.fcstd", tmp_path / "back.JSON"
    assert main(["convert", str(PORTAL), str(saved)]) == main(["convert", str(saved), str(back)]) == 0
    assert read(back) == read(PORTAL)
    assert {path.name for path in tmp_path.iterdir()} == {saved.name, back.name}
    capfd.readouterr()
    assert main(["analyze", str(saved), "--json"]) == 0
    assert json.loads(capfd.readouterr().out) == solve(PORTAL).to_dict()


@pytest.mark.parametrize(
    ("source", "target", "words"),
    [
        ("missing.json", "out.json", "Cannot read"),
        ("missing.FCStd", "out.json", "no such file"),
        ("text.FCStd", "out.json", "not a FreeCAD document"),
        (CASES / "frames/bad-zero-length.model.json", "out.json", "stub7"),
        (PORTAL, "out.txt", "extension"),
        (PORTAL, "nowhere/out.json", "Cannot write"),
    ],
)
def test_a_failed_conversion_leaves_the_target_alone(source, target, words, tmp_path, capsys):
    for name in ("out.json", "text.FCStd"):
        (tmp_path / name).write_text("precious")
    assert main(["convert", str(tmp_path / source), str(tmp_path / target)]) == 2
    assert words in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["precious"] * 2


def test_what_a_conversion_leaves_out_is_reported(document, tmp_path, capsys):
    sketch = sketch_of(document, PORTAL_LINES)
    steel.add_members(steel.add_structure(document), [(sketch, "Edge1")], Section="IPE200", Material="S275")
    steel.add_structure(document, "Annex")
    document.saveAs(str(tmp_path / "two.FCStd"))
    assert main(["convert", str(tmp_path / "two.FCStd"), str(tmp_path / "out.json")]) == 0
    warnings = capsys.readouterr().err
    assert "Annex is left out" in warnings and "no member set has lines '2', '3'" in warnings
    assert "--order" not in warnings


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"Order": "Second order", "Sway": 0.005}, "Second order (sway 1/200)"),
        ({"Notional": 0.002}, "First order (notional loads of 0.2 %)"),
        ({"Order": "Second order", "CodeImperfections": True}, "Second order"),  # though it names no code
    ],
)
def test_a_documents_own_analysis_is_not_dropped_silently(settings, words, document, tmp_path, capsys):
    structure = steel.add_structure(document, **settings)
    steel.add_members(structure, [(sketch_of(document, PORTAL_LINES), "Edge1")], Section="IPE200", Material="S275")
    document.saveAs(str(tmp_path / "portal.FCStd"))
    assert main(["convert", str(tmp_path / "portal.FCStd"), str(tmp_path / "out.json")]) == 0
    assert f"portal.FCStd is set to: {words}. " in capsys.readouterr().err


@pytest.mark.parametrize("decimal_comma", [False, True])
def test_csv_keeps_names_as_text(decimal_comma, tmp_path):
    data = beam(4, fixed(), None, plane=True, nodal=[{"node": "b", "Fz": 2.5}])
    data["members"] = {'=cmd|"a";b': data["members"]["m"]}
    write_csv(Tabulator(solve(data), "L").table("Member end forces"), tmp_path / "t.csv", decimal_comma)
    with (tmp_path / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file, delimiter=";" if decimal_comma else ","))
    assert rows[1] == ['\'=cmd|"a";b', "start", "a", "0", "2,5" if decimal_comma else "2.5", "-10"]


@pytest.mark.packaging
@pytest.mark.skipif(not find_spec("pip"), reason="this Python has no pip; that of scripts/test always has")
@pytest.mark.parametrize("route", ["wheel", "git"])
def test_the_installed_package_works_outside_the_checkout(route, tmp_path):
    def run(*command, **options):
        done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False, **options)
        assert done.returncode == 0, done.stderr
        return done.stdout

    source, site, pip = tmp_path / "source", tmp_path / "site", (sys.executable, "-m", "pip")
    shutil.copytree(ROOT / "steelwb", source / "steelwb", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    if route == "wheel":
        run(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, source)
        (requirement,) = tmp_path.glob("*.whl")
    else:
        for command in ("init", "add .", "-c user.name=test -c user.email=test@example.org commit -m test"):
            run("git", *command.split(), cwd=source)
        requirement = f"git+{source.as_uri()}"
    run(*pip, "install", "--no-deps", "--target", site, requirement)
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site) in run(sys.executable, "-c", "import steelwb; print(steelwb.__file__)", **options)
    run(site / "bin" / "steelwb", "example", "roof-truss", **options)
    assert "SHS" in (tmp_path / "roof-truss.model.json").read_text()
    assert "Reactions: Uplift" in run(site / "bin" / "steelwb", "analyze", "roof-truss.model.json", **options)
    run(site / "bin" / "steelwb", "report", "roof-truss.model.json", "--language", "pt-BR", **options)
    assert "Lista de material" in (tmp_path / "roof-truss.html").read_text(encoding="utf-8")
