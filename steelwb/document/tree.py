"""Finding one's way in a structure's tree of objects."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

# Saved documents name this module, and the classes in it by their kinds.
PROXY_MODULE = "steelwb.document.objects"
GROUP_KINDS = ("Structure", "Folder", "LoadCase")
# The `Origin` of a generator's object that is only waiting to be deleted.
_SPENT = "spent"


def kind_of(obj: Any) -> str | None:
    proxy_class = type(getattr(obj, "Proxy", None))
    return proxy_class.__name__ if proxy_class.__module__ == PROXY_MODULE else None


def object_type(kind: str) -> str:
    """FreeCAD's type for this kind of object."""
    if kind in GROUP_KINDS:
        return "App::DocumentObjectGroupPython"
    return "Part::FeaturePython" if kind in ("MemberSet", "Generator") else "App::FeaturePython"


def is_unrestored(obj: Any) -> bool:
    """Whether it is a scripted object whose code was not found when its document was opened."""
    return obj.TypeId in map(object_type, ("Structure", "MemberSet", "Support")) and obj.Proxy is None


def descendants(group: Any) -> Iterator[Any]:
    """Everything below a group, also inside plain groups that the user has added."""
    for child in group.Group:
        if kind_of(child) and getattr(child, "Origin", "") == _SPENT:
            continue
        yield child
        if child.isDerivedFrom("App::DocumentObjectGroup") and kind_of(child) != "Structure":
            yield from descendants(child)


def find(group: Any, *kinds: str) -> list[Any]:
    return [obj for obj in descendants(group) if kind_of(obj) in kinds]


def enclosing(obj: Any, kind: str) -> Any:
    """The object itself or the nearest group around it that is of this kind; None if there is none."""
    while obj is not None and kind_of(obj) != kind:
        obj = obj.getParentGroup()
    return obj


def structure_of(obj: Any) -> Any:
    return enclosing(obj, "Structure")


def structures(document: Any) -> list[Any]:
    return [obj for obj in document.findObjects("App::DocumentObjectGroupPython") if kind_of(obj) == "Structure"]


def results_of(structure: Any) -> Any:
    return next((obj for obj in structure.Group if kind_of(obj) == "Results"), None)


def has_warping(structure: Any) -> bool:
    return any(member_set.MemberType == "warping" for member_set in find(structure, "MemberSet"))


def made_by(generator: Any) -> dict[str, Any]:
    """A generator's objects, by their parts in it."""
    structure, prefix = structure_of(generator), f"{generator.Token}|"
    made = [obj for obj in descendants(structure) if kind_of(obj)] if structure is not None else []
    return {obj.Origin.removeprefix(prefix): obj for obj in made if getattr(obj, "Origin", "").startswith(prefix)}


def dependants(obj: Any) -> list[Any]:
    """The objects of ours that go when this one does: a group's contents, or what a generator alone needs."""
    if kind_of(obj) in GROUP_KINDS:
        return [child for child in descendants(obj) if kind_of(child)]
    if kind_of(obj) != "Generator":
        return []
    made = list(made_by(obj).values())
    going = [part for part in made if kind_of(part) != "LoadCase" or all(load in made for load in part.Group)]
    if going and any(case not in going for case in find(structure_of(obj), "LoadCase")):
        going = [part for part in going if kind_of(part) != "CombinationRule"]
    return going + [lines for lines in dict.fromkeys(obj.InList) if kind_of(lines) == "Lines"]


def discard(obj: Any) -> None:
    """Delete it; during a recompute, only hide it until the next. FreeCAD would delete it again after an undo."""
    if obj.Document.Recomputing:
        obj.Origin, obj.Visibility = _SPENT, False
    else:
        obj.Document.removeObject(obj.Name)


def sweep(document: Any) -> None:
    for name in [obj.Name for obj in document.Objects if kind_of(obj) and getattr(obj, "Origin", "") == _SPENT]:
        document.removeObject(name)


def remove(obj: Any) -> None:
    """Delete an object with its dependants."""
    document = obj.Document
    for name in [doomed.Name for doomed in (obj, *dependants(obj))]:
        document.removeObject(name)
