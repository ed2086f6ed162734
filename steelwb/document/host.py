"""FreeCAD's preferences and labels, where its versions differ."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

import FreeCAD

_DOCUMENT_PREFERENCES = "User parameter:BaseApp/Preferences/Document"
_DUPLICATE_LABELS = "DuplicateLabels"


def version() -> tuple[int, int]:
    major, minor = FreeCAD.Version()[:2]
    return int(major), int(minor)


@contextmanager
def document_preference(name: str, value: bool) -> Iterator[None]:
    """Hold one of FreeCAD's switches for documents at this value, and leave no trace of that."""
    preferences = FreeCAD.ParamGet(_DOCUMENT_PREFERENCES)
    was_set, before = name in preferences.GetBools(), preferences.GetBool(name)
    preferences.SetBool(name, value)
    try:
        yield
    finally:
        if was_set:
            preferences.SetBool(name, before)
        else:
            preferences.RemBool(name)


def free_label(obj: Any, wanted: str) -> str:
    """The wanted label, numbered if another object has it. "Beams 1" stays readable, as "Beams 1 (2)".

    FreeCAD 1.1 would also avoid the labels of scripted objects that are long gone, such as those of each preview.
    """

    def is_free(label: str) -> bool:
        return all(other == obj for other in obj.Document.getObjectsByLabel(label))

    if is_free(wanted) or FreeCAD.ParamGet(_DOCUMENT_PREFERENCES).GetBool(_DUPLICATE_LABELS):
        return wanted
    if wanted[-1:].isdigit():
        return next(filter(is_free, (f"{wanted} ({number})" for number in count(2))))
    return next(filter(is_free, (f"{wanted}{number:03}" for number in count(1))))


def set_label(obj: Any, wanted: str) -> None:
    """Label an object that is not ours, such as a sketch, by the rule of `free_label`."""
    label = free_label(obj, wanted)
    with document_preference(_DUPLICATE_LABELS, True):
        obj.Label = label
