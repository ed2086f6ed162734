"""FreeCAD's side of `steelwb.convert`: one job from a folder, and its answer into the same folder."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import FreeCAD

from ..exchange.ifc import Link
from ..model.errors import ModelError, SteelwbError, listing
from ..model.reader import TABLES
from ..model.saving import is_vacant, save_text, would_lose
from ..solver.options import Options
from .archive import examine, refuse_too_large_document
from .assembly import assemble
from .checking import omissions, projections
from .exchange import export_model, import_model
from .ifc import import_linked, original_of
from .job import job_of
from .linking import link_of, linked_lines
from .replacing import users_work
from .schema.ifc import IFC_FILE
from .sources import drawing_of
from .tree import descendants, structures


def _own_analysis(structure: Any) -> str:
    """How the structure is analysed, unless in plain first order. A fault in that must not stop a conversion."""
    try:
        options = job_of(structure, {}).options
    except ModelError:
        return str(structure.Order)
    return "" if options == Options() else options.description


def _open(path: Path) -> Any:
    """The document, unless its file is not whole."""
    if not path.is_file():
        raise ModelError(f"Cannot read {path}: there is no such file.")
    refuse_too_large_document(path)
    if damage := examine(path).damage:
        raise ModelError(f"{path.name} is damaged: {damage}. Go back to a backup.")
    try:
        return FreeCAD.openDocument(str(path))
    except (OSError, RuntimeError):
        raise ModelError(f"{path.name} is not a FreeCAD document, or is damaged.") from None


def _read(path: Path) -> dict[str, Any]:
    found = structures(_open(path))
    if not found:
        raise ModelError(f"{path.name} holds no structure.")
    structure, *others = found
    model, assembly = export_model(structure), assemble(structure)
    notes = [f"{path.name} holds several structures: {other.Label} is left out." for other in others]
    notes += [text for text, _ in (*omissions(structure, assembly), *projections(structure, assembly))]
    lines = linked_lines(structure, IFC_FILE)
    # Lines that were made editable follow their file no longer.
    is_following = lines is not None and bool(drawing_of(lines).lines)
    return {
        "model": model,
        "link": lines and link_of(lines).to_dict(),
        "original": str(original_of(structure)) if is_following else "",
        "notes": notes,
        "analysis": _own_analysis(structure),
    }


def _refuse_replacing(path: Path) -> None:
    if is_vacant(path):
        return
    try:
        document = _open(path)
    except ModelError:
        raise would_lose(path, "what it holds now, which cannot be read whole") from None
    labels = list(dict.fromkeys(users_work(document)))
    FreeCAD.closeDocument(document.Name)
    if labels:
        raise would_lose(path, f"work that a model does not hold ({listing('object', labels)})")


def _write(job: dict[str, Any]) -> None:
    """Into a scratch file, which is then opened again: FreeCAD reports success even on a full disk."""
    document, saved, target = FreeCAD.newDocument(), Path(job["write"]), Path(job["replace"])
    if job["link"]:
        structure = import_linked(document, job["model"], Link.from_dict(job["link"]), Path(job["original"]))
    else:
        structure = import_model(document, job["model"])
    document.recompute()
    document.Label = target.stem
    contents = _outline(structure)
    try:
        document.saveCopy(str(saved))
        FreeCAD.closeDocument(document.Name)
        is_whole = [_outline(reopened) for reopened in structures(_open(saved))] == [contents]
    except (ModelError, OSError, RuntimeError):
        is_whole = False
    if not is_whole:
        raise ModelError(f"Cannot write {target}: what was saved does not read back the same. Is the disk full?")


def _outline(structure: Any) -> list[Any]:
    """Enough to tell that nothing is missing. FreeCAD rounds the numbers that it saves."""
    assembly = assemble(structure)
    ids = [list(assembly.data.get(key, ())) for key in TABLES]
    return [[obj.Name for obj in descendants(structure)], ids, len(assembly.problems)]


def _answer(job: dict[str, Any]) -> dict[str, Any]:
    if "read" in job:
        return _read(Path(job["read"]))
    _refuse_replacing(Path(job["replace"]))
    if "write" in job:
        _write(job)
    return {}


def serve(folder: str) -> None:
    job = json.loads((Path(folder) / "job.json").read_text(encoding="utf-8"))
    try:
        answer = _answer(job)
    except SteelwbError as error:
        answer = {"error": str(error)}
    save_text(Path(folder) / "answer.json", json.dumps(answer))
