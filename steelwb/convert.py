"""Model files by their extension. FreeCAD documents are handled by FreeCAD itself, in a process of its own.

A separate process works from any Python, and keeps FreeCAD's messages off our standard output.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from .api import analyze, load
from .design import check, names_a_code
from .exchange import dxf_files
from .exchange.dxf_reader import read_dxf
from .exchange.dxf_writer import numbers_of, write_dxf
from .exchange.ifc import ImportOptions, Link, Outcome, read_ifc, update_ifc, write_ifc
from .exchange.ifc import saving as ifc_files
from .exchange.ifc.outcome import too_many_results
from .model.data import Model
from .model.errors import ModelError, SteelwbError
from .model.files import read_bytes, read_json, write_json
from .model.limits import DOCUMENT_BYTES
from .model.saving import is_vacant, save_bytes
from .report.bill import marks

# Loads this package alone by its path: the folder around it may hold a numpy that FreeCAD's Python cannot use.
_BOOTSTRAP = """
import importlib.util, os, sys
spec = importlib.util.spec_from_file_location("steelwb", os.environ["STEELWB_PACKAGE"])
sys.modules["steelwb"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["steelwb"])
import FreeCAD
from steelwb.document.worker import serve
serve(os.environ["STEELWB_JOB"])
"""
_USUAL_PLACES = (
    ("/Applications", "FreeCAD*.app/Contents/Resources/bin/freecadcmd"),
    (os.environ.get("PROGRAMFILES", "C:/Program Files"), "FreeCAD*/bin/freecadcmd.exe"),
    (os.environ.get("LOCALAPPDATA", "C:/"), "Programs/FreeCAD*/bin/freecadcmd.exe"),
)


def format_of(path: Path) -> str:
    if path.suffix.lower() not in (".json", ".fcstd", ".dxf", ".ifc", ".ifczip"):
        raise ModelError(f"{path}: the extension must be .json, .FCStd, .dxf or .ifc.")
    return path.suffix.lower().removesuffix("zip")


@dataclass(frozen=True)
class Contents:
    data: Any  # those of a model file, not yet validated
    link: Link | None = None  # to the IFC file that they came from
    original: str = ""  # that file
    damage: str = ""  # why they may not be whole

    def require_whole(self, path: Path) -> None:
        """Before any verdict."""
        if self.damage:
            advice = "Export it again; or convert it to a model file, and check that every load is there."
            raise ModelError(f"{path.name} is damaged: {self.damage}. {advice}")


def read_contents(path: Path, warn: Callable[[str], None], **options: Any) -> Contents:
    """`options` are those of reading a drawing or an IFC file."""
    if format_of(path) == ".json":
        return Contents(read_json(path, warn))
    if format_of(path) == ".dxf":
        data, notes = read_dxf(path, **options)
        contents = Contents(data)
    elif format_of(path) == ".fcstd":
        answer = _ask_freecad({"read": str(path.resolve())})
        link = answer["link"] and Link.from_dict(answer["link"])
        contents, notes = Contents(answer["model"], link, answer["original"]), answer["notes"]
        if answer["analysis"]:
            notes.append(
                f"{path.name} is set to: {answer['analysis']}. That is no part of its model, "
                "so here only flags such as --order choose the analysis."
            )
    else:
        imported = read_ifc(path, ImportOptions(**options))
        contents = Contents(imported.model, imported.link, str(path.resolve()), imported.damage)
        notes = [finding.message for finding in imported.findings()]
    for note in notes:
        warn(note)
    return contents


def read_data(path: Path, warn: Callable[[str], None]) -> Any:
    return read_contents(path, warn).data


def refuse_replacing(path: Path) -> None:
    """Raise if writing there would lose anything but our own output. Every writer asks this again by itself."""
    if format_of(path) == ".dxf":
        dxf_files.refuse_replacing(path)
    elif format_of(path) == ".ifc":
        ifc_files.refuse_replacing(path)
    elif format_of(path) == ".fcstd" and not is_vacant(path):
        _ask_freecad({"replace": str(path.resolve())})


def write_contents(contents: Contents, path: Path, numbered: bool = False) -> None:
    """`numbered` writes the ids on a drawing."""
    if format_of(path) == ".dxf":
        model = load(contents.data)
        write_dxf(model, path, *(numbers_of(model) if numbered else ()))
    elif format_of(path) == ".fcstd":
        write_document(contents, path)
    elif format_of(path) == ".json":
        write_json(contents.data, path)
    else:
        write_ifc(contents.data, path)


def write_data(data: Any, path: Path, numbered: bool = False) -> None:
    write_contents(Contents(data), path, numbered)


def write_document(contents: Contents, path: Path) -> None:
    link = contents.link.to_dict() if contents.link and contents.link.elements and contents.original else None
    job = {"replace": str(path.resolve()), "model": contents.data, "link": link, "original": contents.original}
    try:
        with tempfile.TemporaryDirectory(prefix="steelwb-") as folder:
            saved = Path(folder, "document.FCStd")
            _ask_freecad(job | {"write": str(saved)})
            save_bytes(path, read_bytes(saved, DOCUMENT_BYTES), was_examined=True)
    except OSError as error:
        raise ModelError(f"Cannot write {path}: {error.strerror}.") from None


def _outcome(model: Model, order: int, warn: Callable[[str], None]) -> Outcome:
    """As much as can be had: checks, results, or nothing."""
    positions = dict(zip(model.members.ids, marks(model)))
    if not model.cases.ids:
        return Outcome(marks=positions)
    if names_a_code(model):
        try:
            return Outcome.of_checks(check(model, order=order), positions)
        except SteelwbError as error:
            warn(f"No checks are written. {error}")
    try:
        return Outcome(analyze(model, order=order), marks=positions)
    except SteelwbError as error:
        warn(f"No results are written. {error}")
    return Outcome(marks=positions)


def write_ifc_file(
    contents: Contents, path: Path, warn: Callable[[str], None], order: int | None, original: Path | None = None
) -> None:
    """An IFC file: a new one, or an updated copy of `original`. Without an `order`, it has no results."""
    model = load(contents.data)
    if order and contents.damage:
        warn(f"No results are written, since the source is damaged: {contents.damage}.")
        order = None
    if order and original is None and (reason := too_many_results(model, len(model.loads()))):
        raise ModelError(f"{reason} Write it with --no-results.")
    outcome = _outcome(model, order, warn) if order else None
    if original is None:
        findings = write_ifc(contents.data, path, outcome)
    else:
        findings = list(update_ifc(contents.data, original, path, outcome, contents.link).notes)
    for finding in findings:
        warn(finding.message)


def _freecad_program() -> str:
    if chosen := os.environ.get("STEELWB_FREECADCMD"):
        return chosen
    if find_spec("FreeCAD") is not None and Path(sys.executable).name.lower().startswith("python"):
        return sys.executable
    on_path = [shutil.which(name) for name in ("freecadcmd", "FreeCADCmd", "freecad.cmd")]
    installed = [str(path) for folder, pattern in _USUAL_PLACES for path in sorted(Path(folder).glob(pattern))[::-1]]
    for program in filter(None, on_path + installed):
        return program
    raise ModelError(
        ".FCStd files need FreeCAD, which was not found. Install it, or set STEELWB_FREECADCMD to its freecadcmd."
    )


def _ask_freecad(job: dict[str, Any]) -> dict[str, Any]:
    program = _freecad_program()
    with tempfile.TemporaryDirectory(prefix="steelwb-") as name:
        folder = Path(name)
        (folder / "job.json").write_text(json.dumps(job), encoding="utf-8")
        (folder / "steelwb_job.py").write_text(_BOOTSTRAP, encoding="utf-8")
        environment = os.environ | {
            "STEELWB_PACKAGE": str(Path(__file__).with_name("__init__.py")),
            "STEELWB_JOB": name,
            # An empty profile: no other add-on loads, and the user's settings stay as they are.
            "FREECAD_USER_HOME": name,
        }
        if program != sys.executable:
            # FreeCAD's Python takes its libraries from the first python3 on the path, which must be its own.
            environment["PATH"] = os.pathsep.join([str(Path(program).parent), os.environ.get("PATH", "")])
        try:
            done = subprocess.run(
                [program, str(folder / "steelwb_job.py")],
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                check=False,
            )
        except OSError as error:
            raise ModelError(f"Cannot start FreeCAD ({program}): {error.strerror}.") from None
        # freecadcmd exits with 0 whatever happens, so only the answer counts.
        if not (folder / "answer.json").exists():
            last_words = (done.stderr or done.stdout).decode(errors="replace").strip().splitlines()[-1:]
            raise ModelError(f"FreeCAD ({program}) stopped without an answer. {''.join(last_words)}")
        answer: dict[str, Any] = read_json(folder / "answer.json")
    if "error" in answer:
        raise ModelError(answer["error"])
    return answer
