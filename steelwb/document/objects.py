"""The proxies of the document objects. Saved documents name this module and its classes: never move or rename them.

All data lives in properties (see `schema`), so a proxy has no state of its own to save.
"""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..model.data import FREEDOMS
from . import state
from .copies import follow_copies
from .host import free_label
from .profiles import follow_sketch, remember_walls
from .properties import add_missing, hide_idle, read_record, write, write_record
from .restoring import note_damage, orphans
from .schema import FIELDS
from .schema.structure import FOLDERS
from .sources import follow_source, has_moved, has_unread_edges, remember_tags
from .tree import find, kind_of, object_type, structure_of, structures, sweep

# Inputs that the property editor does not show at first.
_HIDDEN = {"MemberSet": ("Placement",), "Support": ("W",), "Structure": ("Damage",)}


class Stateless:
    """FreeCAD 0.20 calls the first pair of methods, later versions the second."""

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, _state: object) -> None:
        return None

    dumps, loads = __getstate__, __setstate__


def _is_replaying(document: Any) -> bool:
    """Opening, pasting, undo and redo set properties too, but are no edits."""
    return bool(document.Restoring or document.Importing or document.Transacting)


def _attach_view(obj: Any) -> None:
    # Looked up by name and only in the GUI: this package must work without Qt and Coin.
    if FreeCAD.GuiUp:
        importlib.import_module("steelwb.gui.views").attach(obj)


class _Proxy(Stateless):
    is_being_named = False
    former_label: str | None = None

    def onDocumentRestored(self, obj: Any) -> None:
        add_missing(obj, FIELDS[type(self).__name__])
        _attach_view(obj)

    def allowDuplicateLabel(self, _obj: Any) -> bool:
        """`onBeforeChangeLabel` keeps labels apart instead."""
        return True

    def supportsAsyncRecompute(self, _obj: Any) -> bool:
        """Never in a worker thread: a recompute makes view providers and starts timers."""
        return False

    def onBeforeChangeLabel(self, obj: Any, label: str) -> str:
        return free_label(obj, label)

    def onBeforeChange(self, obj: Any, name: str) -> None:
        # FreeCAD also reports a label as changed when it only wants the tree drawn again; that skips this call.
        if name == "Label" and not self.is_being_named and not _is_replaying(obj.Document):
            self.former_label = obj.Label

    def onChanged(self, obj: Any, name: str) -> None:
        fields = FIELDS[type(self).__name__]
        hide_idle(obj, [field for field in fields if field.needs and field.needs[0] == name])
        if _is_replaying(obj.Document):
            return
        if name == "Label":
            former, self.former_label = self.former_label, None
            if hasattr(obj, "Id") and former not in (None, obj.Label):
                _rename(obj, obj.Label)
        roles = {field.name: field.role for field in fields}
        if roles.get(name) in ("input", "record") or name == "Group":
            state.mark_out_of_date(structure_of(obj))


def _renamed(record: Any, keys: tuple[str, ...], old: str, new: str) -> Any:
    if isinstance(record, dict):
        return {key: new if key in keys and it == old else _renamed(it, keys, old, new) for key, it in record.items()}
    return [_renamed(item, keys, old, new) for item in record] if isinstance(record, list) else record


def _rename(obj: Any, name: str) -> None:
    """Members and combinations refer to sections, materials, joints and cases by name, and follow a new one."""
    old, kind, structure = obj.Id, str(kind_of(obj)), structure_of(obj)
    write(obj, "Id", name)
    if structure is None or any(other.Id == old for other in find(structure, kind)):
        return
    if kind in ("Section", "Material", "Joint"):
        keys = {"Section": ("section", "to"), "Joint": FREEDOMS}.get(kind, ())
        for member_set in find(structure, "MemberSet"):
            if getattr(member_set, kind, None) == old:
                write(member_set, kind, name)
            for record in ("StartReleases", "EndReleases", "Segments", "BarSettings"):
                if (renamed := _renamed(before := read_record(member_set, record), keys, old, name)) != before:
                    write_record(member_set, record, renamed)
            candidates = read_record(member_set, "Candidates")
            if kind == "Section" and isinstance(candidates, list) and old in candidates:
                write_record(member_set, "Candidates", [name if one == old else one for one in candidates])
    elif kind == "LoadCase":
        for combination in find(structure, "Combination"):
            write(combination, "Cases", [name if case == old else case for case in combination.Cases])
        for other in find(structure, "LoadCase"):
            write(other, "GoesWith", [name if case == old else case for case in other.GoesWith])


def give_name(obj: Any, name: str) -> None:
    """Set label and id. A label that is in use gets a number, and the id must not follow it in that."""
    obj.Proxy.is_being_named = True
    try:
        if getattr(obj, "Id", None) != name:
            write(obj, "Label", name)
    finally:
        obj.Proxy.is_being_named = False
    if hasattr(obj, "Id"):
        _rename(obj, name)


class Structure(_Proxy):
    assembled: Any = None

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        note_damage(obj)

    def execute(self, obj: Any) -> None:
        # A generator's loads and supports depend on the structure's axes.
        for generator in find(obj, "Generator"):
            generator.Proxy.execute(generator)
        state.refresh(obj)


class Folder(_Proxy):
    pass


class Lines(_Proxy):
    tags: Mapping[str, tuple[str, bool]] = {}
    measured: Mapping[str, Any] = {}

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        hide_idle(obj, FIELDS["Lines"])
        remember_tags(obj)
        if has_unread_edges(obj):
            obj.touch()
            state.mark_out_of_date(structure_of(obj))

    def execute(self, obj: Any) -> None:
        follow_source(obj)


class Generator(_Proxy):
    def execute(self, obj: Any) -> None:
        # Imported late: a generator creates objects, and so needs this module.
        from .generators import regenerate

        regenerate(obj)


class Copies(_Proxy):
    def execute(self, obj: Any) -> None:
        follow_copies(obj)


class MemberSet(_Proxy):
    def execute(self, obj: Any) -> None:
        """The structure builds the shape, since other sets' lines may split this one's."""

    def onChanged(self, obj: Any, name: str) -> None:
        super().onChanged(obj, name)
        # Moving the set would move its picture but not its bars.
        if name == "Placement" and not obj.Placement.isIdentity():
            obj.Placement = FreeCAD.Placement()


class Section(_Proxy):
    tags: Mapping[str, tuple[str, bool]] = {}

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        remember_walls(obj)

    def execute(self, obj: Any) -> None:
        follow_sketch(obj)


class Joint(_Proxy):
    pass


class Material(_Proxy):
    pass


class Support(_Proxy):
    """`Warping` and `W` always agree. Scripts and the model use `W`, and the property editor shows `Warping`."""

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        write(obj, "Warping", obj.W)
        obj.setEditorMode("W", 2)

    def onChanged(self, obj: Any, name: str) -> None:
        super().onChanged(obj, name)
        if name in ("W", "Warping") and not _is_replaying(obj.Document):
            write(obj, "Warping" if name == "W" else "W", getattr(obj, name))


class LoadCase(_Proxy):
    pass


class NodalLoad(_Proxy):
    pass


class Settlement(_Proxy):
    pass


class DistributedLoad(_Proxy):
    pass


class AreaLoad(_Proxy):
    pass


class PointLoad(_Proxy):
    pass


class MomentLoad(_Proxy):
    pass


class TorqueLoad(_Proxy):
    pass


class TemperatureLoad(_Proxy):
    pass


class Combination(_Proxy):
    pass


class CombinationRule(_Proxy):
    pass


class Results(_Proxy):
    unpacked: Any = None


def create(document: Any, kind: str, name: str) -> Any:
    """A new object, not yet in any group."""
    obj = document.addObject(object_type(kind), kind)
    add_missing(obj, FIELDS[kind])
    hide_idle(obj, FIELDS[kind])
    obj.Proxy = globals()[kind]()
    for name_of_hidden in _HIDDEN.get(kind, ()):
        obj.setEditorMode(name_of_hidden, 2)
    give_name(obj, name)
    _attach_view(obj)
    return obj


def revive(document: Any) -> None:
    """Give our objects their classes back, in a document that was saved by a FreeCAD without the workbench."""
    found = [] if _is_replaying(document) else orphans(document)
    if not found:
        return
    # Properties that a later release has added come first, while no class takes that for an edit.
    for obj, kind in found:
        add_missing(obj, FIELDS[kind])
    for obj, kind in found:
        obj.Proxy = globals()[kind]()
    if FreeCAD.GuiUp:
        importlib.import_module("steelwb.gui.views").reattach([obj for obj, _ in found])
    for obj, _ in found:
        obj.Proxy.onDocumentRestored(obj)
    # The drawings may have been changed meanwhile.
    for structure in structures(document):
        state.synchronise(structure)


def folder_for(structure: Any, kind: str) -> Any:
    """The folder for this kind of object. It is made when first needed, in its place among the others."""
    title = next(title for title, kinds in FOLDERS.items() if kind in kinds)
    folder = next((folder for folder in find(structure, "Folder") if folder.Holds == title), None)
    if folder is None:
        folder = create(structure.Document, "Folder", title)
        folder.Holds = title
        order = list(FOLDERS)
        structure.Group = sorted(
            [*structure.Group, folder],
            key=lambda obj: order.index(obj.Holds) if kind_of(obj) == "Folder" else len(order),
        )
    return folder


class _Watcher:
    """Notices the changes that reach a structure by no link, or before any recompute."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in ("Placement", "Group", "Geometry", "Constraints", "Shape") or kind_of(obj):
            return
        document = obj.Document
        if document is None or _is_replaying(document):
            return
        affected = [lines for lines in obj.InList if kind_of(lines) in ("Lines", "Copies", "Section")]
        if name in ("Placement", "Group") and obj.hasExtension("App::GeoFeatureGroupExtension"):
            affected += [
                lines
                for top in structures(document)
                for lines in find(top, "Lines")
                if has_moved(lines) or lines.Solids
            ]
            affected += [copies for top in structures(document) for copies in find(top, "Copies")]
        for lines in affected:
            lines.touch()
            state.mark_out_of_date(structure_of(lines))

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        """The last moment at which a generator can delete what it no longer needs."""
        for generator in (obj for top in structures(document) for obj in find(top, "Generator")):
            if "Touched" in generator.State:
                generator.Proxy.execute(generator)
        sweep(document)

    def slotRecomputedDocument(self, document: Any) -> None:
        """FreeCAD 1.1 never calls `slotBeforeRecomputeDocument`. By now its list of objects is closed again."""
        sweep(document)

    def slotActivateDocument(self, document: Any) -> None:
        """The first call after a document has been opened."""
        revive(document)

    def slotUndoDocument(self, document: Any) -> None:
        # The recompute that followed an edit may not have been part of its undo step.
        for structure in structures(document):
            state.synchronise(structure)

    slotRedoDocument = slotUndoDocument

    def slotDeletedDocument(self, document: Any) -> None:
        """FreeCAD never frees a closed document's proxies, and what they have cached can be gigabytes."""
        for obj in filter(kind_of, document.Objects):
            vars(obj.Proxy).clear()


def start_watching() -> None:
    """Once, when the package has been imported whole."""
    FreeCAD.addDocumentObserver(_Watcher())
    # A script may have opened its document first. In the GUI, `Init.py` has been watching from the start.
    for document in () if FreeCAD.GuiUp else FreeCAD.listDocuments().values():
        revive(document)
