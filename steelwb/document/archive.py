"""A saved document as a file: whether it is whole, and what it says that it holds.

FreeCAD opens a damaged file as far as it can and tells a script nothing, so a load could be missing unnoticed.
"""

from __future__ import annotations

import zipfile
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from xml.etree import ElementTree

from ..model.errors import ModelError
from ..model.files import ZIP_FAULTS, unpacked_size
from ..model.limits import DOCUMENT_BYTES, refuse_too_large
from .tree import PROXY_MODULE

_MAIN_PART = "Document.xml"
_NUMBERS = {"Float": ("value",), "Integer": ("value",), "PropertyVector": ("valueX", "valueY", "valueZ")}


@dataclass(frozen=True)
class Archive:
    damage: str = ""  # in words; empty if there is none
    classes: dict[str, str] = field(default_factory=dict)  # of our objects, by their names
    members: dict[str, list[str]] = field(default_factory=dict)  # of each group, by names
    types: dict[str, str] = field(default_factory=dict)  # FreeCAD's, of all objects


def refuse_too_large_document(path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            size = unpacked_size(archive)
    except ZIP_FAULTS:
        raise ModelError(f"{path.name} is not a FreeCAD document, or is damaged.") from None
    refuse_too_large(f"{path.name}, unpacked,", size, DOCUMENT_BYTES)


def examine(path: Path) -> Archive:
    """What the file holds, and any damage. Asking again about an unchanged file does not read it again."""
    status = path.stat()
    return _examined(path.resolve(), (status.st_mtime_ns, status.st_ctime_ns, status.st_size))


@lru_cache(maxsize=1)
def _examined(path: Path, _last_change: tuple[int, int, int]) -> Archive:
    try:
        with zipfile.ZipFile(path) as archive:
            if (part := archive.testzip()) is not None:
                return Archive(f"its part {part} has a wrong checksum")
            parts = set(archive.namelist())
            with archive.open(_MAIN_PART) as main_part:
                root = ElementTree.parse(main_part).getroot()
    except ElementTree.ParseError:
        return Archive(f"its part {_MAIN_PART} breaks off, or is not XML")
    except (*ZIP_FAULTS, KeyError):
        return Archive("it is cut short, or cannot be unpacked")
    stored = {obj.get("name", ""): obj for obj in root.iterfind("ObjectData/Object")}
    classes = {name: kind for name, obj in stored.items() if (kind := _our_class(obj))}
    members = {name: _group_of(obj) for name, obj in stored.items()}
    types = {obj.get("name", ""): obj.get("type", "") for obj in root.iterfind("Objects/Object")}
    faults = [f"the data of {name} are missing" for name in types if name not in stored]
    faults += [fault for name, obj in stored.items() if (fault := _fault_in(name, obj, parts, name in classes))]
    return Archive(faults[0] if faults else "", classes, members, types)


def _our_class(obj: ElementTree.Element) -> str:
    proxy = obj.find("Properties/Property[@name='Proxy']/Python")
    module = "" if proxy is None else proxy.get("module", "")
    if proxy is None or not module.startswith("steelwb"):
        return ""
    return proxy.get("class", "") if module == PROXY_MODULE else f"{module}.{proxy.get('class')}"


def _group_of(obj: ElementTree.Element) -> list[str]:
    return [link.get("value", "") for link in obj.iterfind("Properties/Property[@name='Group']/LinkList/Link")]


def _fault_in(name: str, obj: ElementTree.Element, parts: set[str], is_ours: bool) -> str:
    """What is wrong with one object's properties; empty if nothing is."""
    properties = obj.find("Properties")
    if properties is None or str(len(properties.findall("Property"))) != properties.get("Count"):
        return f"some properties of {name} are missing"
    for value in properties.iterfind("Property/*") if is_ours else ():
        # FreeCAD works a shape out again, but not a list of numbers.
        if value.tag != "Part" and value.get("file") and value.get("file") not in parts:
            return f"some properties of {name} are missing"
        try:
            for key in _NUMBERS.get(value.tag, ()):
                float(value.get(key, ""))
        except ValueError:
            return f"a number of {name} cannot be read"
    return ""
