"""A small file as an architect would send it: solids that stop short of each other, and no analysis model."""

from __future__ import annotations

from itertools import pairwise
from pathlib import Path

from ...api import load
from ...model.units import Units
from .export import new_file
from .records import Data, empty_model
from .saving import save
from .write_sections import Sections

_TITLE = "Mezzanine"
_XS, _YS, _TOP = (0, 6000, 12000), (0, 5000), 3600
_COLUMN, _GIRDER, _JOIST = "HEB200", "IPE360", "IPE220"


def _solids() -> Data:
    """In millimetres. All tops are level, and each beam ends 10 mm from what carries it."""
    bars = {
        f"Column {'ABC'[i]}{j + 1}": (_COLUMN, [x, y, 0], [x, y, _TOP])
        for i, x in enumerate(_XS)
        for j, y in enumerate(_YS)
    }
    for row, y in enumerate(_YS, 1):
        for bay, (left, right) in enumerate(pairwise(_XS), 1):
            bars[f"Girder {row}.{bay}"] = _GIRDER, [left + 110, y, _TOP - 180], [right - 110, y, _TOP - 180]
    for number, x in enumerate(range(_XS[0], _XS[-1] + 1, 2000), 1):
        gap = 110 if x in _XS else 95
        bars[f"Joist {number}"] = _JOIST, [x, _YS[0] + gap, _TOP - 110], [x, _YS[1] - gap, _TOP - 110]
    bars["Stub for a rail"] = _COLUMN, [3000, 0, _TOP], [3000, 0, _TOP + 250]
    return empty_model(_TITLE, Units("mm", "N")) | {
        "materials": {"S275": {"grade": "S275"}},
        "sections": {name: {"catalog": name} for name in (_COLUMN, _GIRDER, _JOIST)},
        "nodes": {f"{name} {end}": bar[end] for name, bar in bars.items() for end in (1, 2)},
        "members": {
            name: {"nodes": [f"{name} 1", f"{name} 2"], "section": bar[0], "material": "S275"}
            for name, bar in bars.items()
        },
    }


def write_solids(data: Data, path: Path) -> None:
    """Only the beams and columns of a model."""
    model = load(data)
    writer, _, storey = new_file(model, path, model.title)
    elements = list(Sections(writer, model, data).new_elements(range(len(model.members.ids))).values())
    writer.rooted("IfcRelContainedInSpatialStructure", "", RelatedElements=elements, RelatingStructure=storey)
    save(writer.file, path)


def write_example(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    write_solids(_solids(), path := folder / "mezzanine.ifc")
    return path
