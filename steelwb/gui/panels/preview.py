"""Changes that are shown in the document until they are taken back."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

import FreeCADGui

from ...document.host import document_preference
from ...document.objects import give_name
from ...document.properties import read, write
from ...document.schema import FIELDS
from ...document.tree import kind_of, structures


def undo_mode(document: Any) -> int:
    """1 if undo is on. After FreeCAD 1.1 it always is, and the setting may be gone."""
    return int(getattr(document, "UndoMode", 1))


def set_undo_mode(document: Any, mode: int) -> None:
    if undo_mode(document) != mode:
        document.UndoMode = mode


def _keeping_input() -> AbstractContextManager[None]:
    """Recompute without FreeCAD's progress bar, which throws away every click and key while it runs.

    They then wait in the queue, and arrive in their order afterwards.
    """
    return document_preference("CanAbortRecompute", False)


def _inputs(document: Any) -> dict[tuple[str, str], Any]:
    return {
        (obj.Name, field.name): read(obj, field.name)
        for obj in document.Objects
        for field in FIELDS.get(str(kind_of(obj)), ())
        if field.role in ("input", "record", "setting") and field.type != "Placement"
    }


class Preview:
    """An open transaction. An edit elsewhere commits that, so what it did is also noted, to be undone by hand."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._is_showing = False
        self._created: list[str] = []
        self._changed: dict[tuple[str, str], tuple[Any, Any]] = {}

    @contextmanager
    def showing(self, title: str) -> Iterator[None]:
        """Replace the last preview by what the block does; by nothing if it fails."""
        self.take_back()
        document = self._document
        names, before = {obj.Name for obj in document.Objects}, _inputs(document)
        document.openTransaction(title)
        self._is_showing = True
        try:
            with _keeping_input():
                yield
        except BaseException:
            self.take_back()
            raise
        self._created = [obj.Name for obj in document.Objects if obj.Name not in names]
        self._changed = {
            key: (before[key], now) for key, now in _inputs(document).items() if before.get(key, now) != now
        }

    def take_back(self) -> None:
        if not self._is_showing:
            return
        document = self._document
        document.abortTransaction()
        for (name, field), (before, previewed) in self._changed.items():
            if (obj := document.getObject(name)) is not None and read(obj, field) == previewed:
                if field == "Id":
                    give_name(obj, before)
                write(obj, field, before)
        for name in self._created:
            if document.getObject(name) is not None:
                document.removeObject(name)
        with _keeping_input():
            document.recompute()
        if self._created:
            _update_tree(document)
        self._is_showing, self._created, self._changed = False, [], {}


def _update_tree(document: Any) -> None:
    """The tree must see that objects are gone before they are made again, or it leaves the new ones at its root.

    Scrolling to an object is the one call that makes it catch up at once.
    """
    for structure in structures(document)[:1]:
        FreeCADGui.getDocument(document.Name).scrollToTreeItem(structure.ViewObject)
