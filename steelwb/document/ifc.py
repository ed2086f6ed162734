"""IFC files into a document and out of it."""

from __future__ import annotations

import copy
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..exchange import ifc
from ..exchange.ifc import Imported, ImportOptions, Link, Outcome, Revision, Updated
from ..exchange.ifc.revision import read_revision
from ..model.errors import Finding, ModelError
from ..model.place import Place
from ..report.bill import marks
from .assembly import assemble
from .checking import prepare
from .design import current_checks
from .exchange import export_model, import_model
from .following import follow
from .linking import keep_elements_whole, link_of, linked_lines, roles_of, set_name, store_link
from .objects import give_name
from .properties import write
from .restoring import mark_damaged
from .schema.ifc import IFC_FILE
from .sources import drawing_of
from .state import current_outcome, refresh
from .tree import find

_last_read: dict[Any, Imported] = {}


def options_of(given: dict[str, Any], base: ImportOptions | None = None) -> ImportOptions:
    return replace(base or ImportOptions(), **Place("IFC import").record(given, list(vars(ImportOptions()))))


def read_file(path: str | Path, options: ImportOptions) -> Imported:
    """A review reads the same file again and again. The answer is shared: do not change it."""
    path = Path(path)
    if not path.is_file():
        return ifc.read_ifc(path, options)
    status = path.stat()
    if (
        key := (path.resolve(), status.st_mtime_ns, status.st_ctime_ns, status.st_size, repr(options))
    ) not in _last_read:
        imported = ifc.read_ifc(path, options)
        if not imported.link.elements:
            raise ModelError(f"{path.name} has sections, but no members.")
        while len(_last_read) > 1:
            del _last_read[next(iter(_last_read))]
        _last_read[key] = imported
    return _last_read[key]


def _grouped(data: dict[str, Any], link: Link) -> dict[str, Any]:
    """The columns, beams and braces of each section make a design group, unless the model has groups already."""
    if any("group" in entry for entry in data["members"].values()):
        return data
    roles, names, members = roles_of(link), dict[tuple[Any, ...], str](), {}
    for member, entry in data["members"].items():
        role = roles.get(member, "Bars")
        key = (role, *(entry.get(key) for key in ("section", "material", "type", "shear_deformation", "tension_only")))
        if key not in names:
            names[key] = set_name(role, names.values())
        members[member] = entry | {"group": names[key]}
    return data | {"members": members}


def _name_file(lines: Any, path: Path) -> None:
    give_name(lines, Place("The file").text(f"Lines of {path.name}", "name"))
    write(lines, "IfcFile", str(path.resolve()))


def import_linked(document: Any, data: dict[str, Any], link: Link, path: Path) -> Any:
    structure = import_model(document, _grouped(data, link))
    (lines,) = find(structure, "Lines")
    write(lines, "Follows", IFC_FILE)
    _name_file(lines, path)
    store_link(lines, link)
    keep_elements_whole(structure, link)
    return structure


def import_ifc(document: Any, path: str | Path, **options: Any) -> Any:
    """A new structure from an IFC file, to which it stays linked. A bad file leaves the document as it was."""
    imported = read_file(path, options_of(options))
    structure = import_linked(document, imported.model, imported.link, Path(path))
    write(file_lines(structure), "Omissions", [finding.message for finding in imported.lost_loads()])
    mark_damaged(structure, imported.damage)
    return structure


def file_lines(structure: Any) -> Any:
    if (lines := linked_lines(structure, IFC_FILE)) is None:
        raise ModelError(f"{structure.Label} was not imported from an IFC file.")
    return lines


def original_of(structure: Any) -> Path:
    """The imported file: where it was, or else beside the document."""
    stored, saved = file_lines(structure).IfcFile, structure.Document.FileName
    beside = Path(saved).parent / stored.replace("\\", "/").rpartition("/")[2]
    return beside if saved and not Path(stored).is_file() and beside.is_file() else Path(stored)


def revise_ifc(structure: Any, path: str | Path, **options: Any) -> Revision:
    """Follow a revision of the imported file. The options default to those of the last import."""
    lines = file_lines(structure)
    if not drawing_of(lines).lines:
        raise ModelError(
            f"The lines of {structure.Label} were made editable, so they cannot follow a revision. Import it anew."
        )
    link, data = link_of(lines), prepare(structure)[0].data
    imported = read_revision(data, link, path, options_of(options, link.options), read_file)
    revision = follow(lines, replace(imported, link=copy.deepcopy(imported.link)), drops_lost=True)
    _name_file(lines, Path(path))
    write(lines, "Omissions", [finding.message for finding in imported.lost_loads()])
    mark_damaged(structure, imported.damage)
    refresh(structure)
    return revision


def outcome_of(structure: Any) -> tuple[Outcome, list[Finding]]:
    """The results, checks and marks that are up to date; and what is missing."""
    results = current_outcome(structure).results
    model = assemble(structure).model
    positions = dict(zip(model.members.ids, marks(model))) if model is not None else {}
    if (checks := current_checks(structure)) is not None:
        return Outcome.of_checks(checks, positions), []
    if results is None:
        return Outcome(marks=positions), [Finding("No results or checks are written, since none are up to date.")]
    return Outcome(results, marks=positions), [Finding("No checks are written, since none are up to date.")]


def export_ifc(structure: Any, path: str | Path) -> list[Finding]:
    """Write a new IFC4 file, and return what it lacks."""
    data, (outcome, lacking) = export_model(structure), outcome_of(structure)
    if linked_lines(structure, IFC_FILE) and Path(path).resolve() == original_of(structure).resolve():
        raise ModelError(f"That would replace {Path(path).name}, which was imported. Choose another name.")
    titled = data | {"title": data.get("title") or structure.Label}
    return ifc.write_ifc(titled, path, outcome, f"{structure.Document.Uid} {structure.Name}") + lacking


def update_ifc(structure: Any, path: str | Path, original: str | Path | None = None) -> Updated:
    """Write a copy of the imported file, with the structure's sections, geometry and results."""
    link, data = link_of(file_lines(structure)), export_model(structure)
    outcome, lacking = outcome_of(structure)
    updated = ifc.update_ifc(data, original or original_of(structure), path, outcome, link)
    return replace(updated, notes=(*updated.notes, *lacking))
