"""Making a document whole again after it was opened, or marking its structures where that cannot be done."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD

from . import state
from .archive import Archive, examine
from .properties import write
from .schema import FIELDS
from .tree import descendants, is_unrestored, object_type


def _archive_of(document: Any) -> Archive:
    """The file that a document has just come from. Pasted objects, and a part of a linked document, have none."""
    path = Path(document.FileName)
    if document.Importing or document.Partial or not path.is_file():
        return Archive()
    return examine(path)


def kind_by_looks(obj: Any) -> str | None:
    """What one of our objects was, before a FreeCAD without the workbench saved it without its class.

    Its internal name starts with its kind, and it has that kind's properties, but for those of later releases.
    """
    kind = obj.Name.rstrip("0123456789")
    if kind not in FIELDS or obj.TypeId != object_type(kind):
        return None
    present = set(obj.PropertiesList).intersection(field.name for field in FIELDS[kind])
    return kind if 2 * len(present) > len(FIELDS[kind]) else None


def orphans(document: Any) -> list[tuple[Any, str]]:
    """Our objects that have lost their classes, each with its kind. What they contain comes before groups."""
    found = [(obj, kind) for obj in document.Objects if is_unrestored(obj) and (kind := kind_by_looks(obj))]
    # A class that the file names, but that we lack, is from a later release.
    named = _archive_of(document).classes if found else {}
    ours = [(obj, kind) for obj, kind in found if named.get(obj.Name, kind) == kind]
    return sorted(ours, key=lambda pair: pair[1] == "Structure")


def _damage_of(structure: Any) -> str:
    document = structure.Document
    archive = _archive_of(document)
    if archive.damage:
        return archive.damage
    for obj in (structure, *descendants(structure)):
        # FreeCAD leaves out an object whose type it does not know. Others may be gone for good reason: after a
        # crash, the document comes from a recovery file but has the name of its last save.
        for name in filter(None, archive.members.get(obj.Name, ())):
            if document.getObject(name) is None and FreeCAD.Base.TypeId.fromName(archive.types.get(name, "")).isBad():
                return f"{name} could not be restored"
        # After the next save, nothing else would tell it from what it looks like.
        looks = kind_by_looks(obj) if is_unrestored(obj) else None
        if looks and archive.classes.get(obj.Name, looks) != looks:
            return f"{obj.Name} could not be restored"
    return ""


def mark_damaged(structure: Any, damage: str) -> None:
    """The note, if there is one, is saved with the structure, which gives no result until the user clears it."""
    if damage:
        write(structure, "Damage", damage)
    structure.setEditorMode("Damage", 0 if structure.Damage else 2)


def note_damage(structure: Any) -> None:
    """Just after opening."""
    mark_damaged(structure, _damage_of(structure))
    if structure.Damage or any(is_unrestored(obj) and not kind_by_looks(obj) for obj in descendants(structure)):
        state.withdraw_results(structure)
