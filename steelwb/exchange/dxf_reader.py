"""The lines of a DXF drawing as a model, in metres and kilonewtons, with a group for each layer."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..model.data import FORMAT, VERSION, Array
from ..model.errors import ModelError, listing, suggestion
from ..model.layout import Layout, Line, Rules, lay_out
from ..model.libraries import require
from ..model.materials import GRADES, find_grade
from ..model.place import Place
from ..model.proximity import components
from ..model.units import METRES
from ..sections import catalog
from .dxf_files import open_drawing, refuse_too_large

AUTO = "auto"
UNITS = METRES | {"dm": 0.1, "km": 1000.0, "yd": 0.9144}
UNIT_CODES = {"in": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6, "km": 7, "yd": 10, "dm": 14}  # of $INSUNITS
# The rows are the structure's X, Y and Z in the drawing.
UP_AXES = {
    "Z": np.eye(3),
    "Y": np.array([(1, 0, 0), (0, 0, -1), (0, 1, 0)]),
    "X": np.array([(0, 1, 0), (0, 0, 1), (1, 0, 0)]),
}
_CHORD_ANGLE = math.radians(7.5)


@dataclass
class Sheet:
    """What a drawing holds, in its own units and axes."""

    name: str
    unit: str | None
    paths: dict[str, list[Array]] = field(default_factory=dict)  # by layer: two points for a line, many for a curve
    hidden: set[str] = field(default_factory=set)
    skipped: Counter[tuple[str, str]] = field(default_factory=Counter)  # by layer and type
    warnings: list[str] = field(default_factory=list)  # from reading the file

    @property
    def shown(self) -> list[str]:
        return [layer for layer in self.paths if layer not in self.hidden]


def _text(name: str) -> str:
    plain = require("ezdxf").decode_dxf_unicode(name)
    return "".join(letter if letter.isprintable() else "_" for letter in plain) or "0"


class _Walker:
    def __init__(self, drawing: Any, name: str) -> None:
        unit = next((unit for unit, code in UNIT_CODES.items() if code == drawing.header.get("$INSUNITS")), None)
        # Before AutoCAD 2000 there was no such setting, and ezdxf fills in its own.
        self.sheet = Sheet(name, unit if (drawing.loaded_dxfversion or "") >= "AC1015" else None)
        # Layer names ignore letter case.
        self._layers = {_text(layer.dxf.name).casefold(): _text(layer.dxf.name) for layer in drawing.layers}
        self._frozen = {_text(layer.dxf.name) for layer in drawing.layers if layer.is_frozen()}
        self.sheet.hidden = self._frozen | {_text(layer.dxf.name) for layer in drawing.layers if layer.is_off()}

    def walk(self, entities: Iterable[Any], matrix: Array, inherited: str = "0", depth: int = 0) -> None:
        for entity in entities:
            name = _text(entity.dxf.get("layer", "0")) if entity.dxf.is_supported("layer") else "0"
            # What a block has on layer 0 takes the layer of its insertion, and a frozen insertion hides all of it.
            is_inherited = name == "0" or (depth > 0 and inherited in self._frozen)
            layer = inherited if is_inherited else self._layers.setdefault(name.casefold(), name)
            if entity.dxf.is_supported("invisible") and entity.dxf.get("invisible", 0):
                continue
            if entity.dxftype() == "INSERT" and entity.block() is not None and len(entity.block()):
                for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                    self.walk(entity.block(), np.array(list(insert.matrix44().rows())) @ matrix, layer, depth + 1)
                continue
            paths = [np.array([tuple(point) for point in path]) for path in _paths(entity)]
            if not paths:
                self.sheet.skipped[layer, entity.dxftype()] += 1
            for path in paths:
                self.sheet.paths.setdefault(layer, []).append(path @ matrix[:3, :3] + matrix[3, :3])


def _paths(entity: Any) -> Iterator[Iterable[Any]]:
    kind = entity.dxftype()
    if kind == "LINE":
        yield entity.dxf.start, entity.dxf.end
    elif kind == "ARC" and entity.dxf.radius > 0:
        yield entity.vertices(entity.angles(257))
    elif kind == "ELLIPSE":
        yield entity.vertices(entity.params(257))
    elif kind == "SPLINE":
        yield entity.construction_tool().approximate(256)
    elif kind == "LWPOLYLINE" or (kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline)):
        for part in entity.virtual_entities():
            yield from _paths(part)


def read_sheet(path: Path) -> Sheet:
    warnings: list[str] = []
    drawing = open_drawing(path, warnings.append)
    walker = _Walker(drawing, path.name)
    try:
        refuse_too_large(drawing, path.name)
        walker.walk(drawing.modelspace(), np.eye(4))
    except ModelError:
        raise
    except (require("ezdxf").DXFError, ValueError, ArithmeticError, LookupError) as error:
        raise ModelError(f"{path.name} is damaged: {error}") from None
    walker.sheet.warnings = warnings
    return walker.sheet


def _chosen_layers(sheet: Sheet, layers: Collection[str] | None, notes: list[str]) -> list[str]:
    if layers is None:
        chosen = sheet.shown
        if hidden := [layer for layer in sheet.paths if layer not in chosen]:
            notes.append(f"Skipped, being off or frozen: {listing('layer', hidden)}.")
    else:
        known = {layer.casefold(): layer for layer in sheet.paths}
        for layer in layers:
            if layer.casefold() not in known:
                raise ModelError(f"{sheet.name} has no lines on layer '{layer}'.{suggestion(layer, sheet.paths)}")
        chosen = list(dict.fromkeys(known[layer.casefold()] for layer in layers))
    if not chosen:
        raise ModelError(
            f"{sheet.name} has no lines, polylines or arcs on the layers that are on. {' '.join(notes)}".strip()
        )
    skipped: Counter[str] = Counter()
    for (layer, kind), number in sheet.skipped.items():
        if layer in chosen or layer not in sheet.hidden:
            skipped[kind] += number
    if skipped:
        notes.append(f"Not read as members: {', '.join(f'{number} {kind}' for kind, number in skipped.items())}.")
    notes += sheet.warnings
    return chosen


def _unit_and_up(sheet: Sheet, points: Array, units: str, up: str, notes: list[str]) -> tuple[str, str]:
    place, extent = Place(sheet.name), np.ptp(points, axis=0)
    units, up = place.choice(units, "units", (AUTO, *UNITS)), place.choice(up, "up", (AUTO, *UP_AXES))
    if units == AUTO:
        units = sheet.unit or ("mm" if extent.max() > 500 else "m")
        size = extent.max() * UNITS[units]
        if sheet.unit is None:
            notes.append(f"The drawing states no units: taken as {units}, which makes it {size:.4g} m across.")
        elif not 0.5 <= size <= 1000:
            notes.append(f"In its stated units, {units}, the drawing is {size:.4g} m across. Are they right?")
    if up == AUTO:
        up = "Y" if extent[2] <= 1e-6 * extent.max() else "Z"
        notes.append("The drawing is flat, so Y is taken as up." if up == "Y" else "Z is taken as up.")
    return units, up


def _lay_out(paths: list[Array], tolerance: float) -> Layout:
    points = {f"{line}:{end}": path[end].tolist() for line, path in enumerate(paths) for end in (0, -1)}
    lines = {
        str(line): Line(f"{line}:0", f"{line}:-1", path[1:-1] if len(path) > 2 else None)
        for line, path in enumerate(paths)
    }
    return lay_out(points, lines, set(), Rules(tolerance, _CHORD_ANGLE, join_crossings=False))


def model_of(
    sheet: Sheet,
    layers: Collection[str] | None = None,
    units: str = AUTO,
    up: str = AUTO,
    tolerance: float = 1.0,
    section: str = "IPE200",
    material: str = "S275",
) -> tuple[dict[str, Any], list[str]]:
    """The model, and what was guessed or dropped. `tolerance` is in millimetres."""
    notes: list[str] = []
    tolerance, section = Place(sheet.name).positive(tolerance, "tolerance") / 1000, catalog.find(section).name
    if (grade := find_grade(material)) is None:
        raise ModelError(f"Unknown grade '{material}'.{suggestion(material, GRADES)}")
    drawn = [(layer, path) for layer in _chosen_layers(sheet, layers, notes) for path in sheet.paths[layer]]
    points = np.concatenate([path for _, path in drawn])
    if not (np.abs(points) < 1e15).all():
        raise ModelError(f"{sheet.name} is damaged: a coordinate is not a finite number.")
    units, up = _unit_and_up(sheet, points, units, up, notes)
    paths = [np.round(path @ UP_AXES[up].T * UNITS[units], 10) + 0.0 for _, path in drawn]
    all_too_short = ModelError(f"{sheet.name}: no line is longer than the tolerance. Are the units ({units}) right?")
    if all(np.linalg.norm(np.ptp(path, axis=0)) <= tolerance for path in paths):
        raise all_too_short
    # A curve within the tolerance has no direction to follow.
    layout = _lay_out([path if np.ptp(path, axis=0).max() > tolerance else path[[0, -1]] for path in paths], tolerance)
    bars: dict[frozenset[int], tuple[list[int], str]] = {}
    for pair, line in zip(layout.bar_nodes.tolist(), layout.bar_lines):
        bars.setdefault(frozenset(pair), (pair, drawn[int(line)][0]))
    if not bars:
        raise all_too_short
    if short := sum(not own for own in layout.bars_of.values()):
        notes.append(f"Dropped, being no longer than the tolerance: {short} of the lines.")
    if len(bars) < len(layout.bar_ids):
        notes.append(f"Dropped, since they overlap others: {len(layout.bar_ids) - len(bars)} of the bars.")
    used, pairs = np.unique([pair for pair, _ in bars.values()], return_inverse=True)
    pairs, places = pairs.reshape(-1, 2), layout.coordinates[used]
    if (pieces := components(len(used), pairs).max() + 1) > 1:
        notes.append(f"The lines make {pieces} separate pieces. Try a greater tolerance, or fewer layers.")
    notes.append(f"A drawing has no sections, supports or loads: all members are {section} in {grade}.")
    is_plane = np.ptp(places[:, 1]) <= 1e-6 * np.ptp(places, axis=0).max()
    members = {
        str(number): {"nodes": [str(node + 1) for node in pair], "section": section, "material": grade, "group": layer}
        for number, (pair, (_, layer)) in enumerate(zip(pairs.tolist(), bars.values()), 1)
    }
    return {
        "format": FORMAT,
        "version": VERSION,
        "title": _text(Path(sheet.name).stem),
        "units": {"length": "m", "force": "kN"},
        **({"plane": "XZ"} if is_plane else {}),
        "materials": {grade: {"grade": grade}},
        "sections": {section: {"catalog": section}},
        "nodes": {str(number): place for number, place in enumerate(places.tolist(), 1)},
        "members": members,
    }, notes


def read_dxf(path: Path, **options: Any) -> tuple[dict[str, Any], list[str]]:
    return model_of(read_sheet(path), **options)
