"""A model as a DXF drawing: a line for each bar on its group's layer, and on request labels and a table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any

import numpy as np

from ..model.data import Array, Model
from ..model.errors import ModelError
from ..model.libraries import require
from .dxf_files import VIEW_MARGIN, refuse_replacing, save
from .dxf_reader import UNIT_CODES, UP_AXES

Labels = Mapping[str, str]
# AutoCAD's colour numbers.
_COLOURS = (1, 3, 4, 5, 6, 30, 2, 8)
_LETTER_WIDTH = 0.9  # of the height; generous, since the reader chooses the font


def numbers_of(model: Model) -> tuple[Labels, Labels]:
    return {name: name for name in model.members.ids}, {name: name for name in model.node_ids}


def _literal(text: str) -> str:
    """A TEXT entity reads %% and \\U+ as codes, %< as a field, and ^ as a control character."""
    text = "".join(letter if letter.isprintable() else " " for letter in text).replace("^", "^ ")
    text = text.replace("%", "%%%") if re.search("%[%<]", text) else text
    return re.sub(r"\\(?=[UuMm]\+)", "%%092", text)


class _Drawer:
    def __init__(self, model: Model) -> None:
        self.drawing = require("ezdxf").new("R2010", units=UNIT_CODES[model.units.length])
        self.drawing.header["$MEASUREMENT"] = int(model.units.length not in ("in", "ft"))
        self._space = self.drawing.modelspace()
        self._layers: dict[tuple[str, bool], str] = {}
        # A plane model is drawn in XY, as a view from the front.
        self._is_plane = model.is_plane and np.ptp(model.coordinates[:, 1]) <= 1e-6 * model.size
        self.points = model.coordinates @ UP_AXES["Y" if self._is_plane else "Z"] + 0.0
        self.height = min(float(np.median(model.members.lengths)) / 10, model.size / 50)
        self._up = np.eye(3)[1 if self._is_plane else 2]

    def layer(self, name: str, is_ours: bool = True) -> str:
        if (name, is_ours) not in self._layers:
            legal = re.sub(r'[<>/\\":;?*|=`,\x00-\x1f]', "_", name).strip()[:240] or "_"
            while legal != "0" and legal in self.drawing.layers:
                legal += "_"
            if legal != "0":
                self.drawing.layers.add(legal, color=7 if is_ours else _COLOURS[len(self._layers) % len(_COLOURS)])
            self._layers[name, is_ours] = legal
        return self._layers[name, is_ours]

    def line(self, ends: Array, layer: str) -> None:
        self._space.add_line(*ends.tolist(), dxfattribs={"layer": layer})

    def text(self, text: str, place: Array, layer: str, is_centred: bool = False) -> None:
        """Upright, in a plane that faces the front."""
        x, y, z = place.tolist()
        at, normal = ((x, y, z), (0, 0, 1)) if self._is_plane else ((x, z, -y), (0, -1, 0))
        look: dict[str, Any] = {"layer": self.layer(layer), "height": self.height, "insert": at, "extrusion": normal}
        self._space.add_text(_literal(text), dxfattribs=look | ({"halign": 1, "align_point": at} if is_centred else {}))

    def label(self, text: str, place: Array, layer: str, is_centred: bool) -> None:
        self.text(text, place + 0.3 * self.height * (self._up + np.eye(3)[0] * (not is_centred)), layer, is_centred)

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        """Below the structure. It has no rules, which would come back as members."""
        widths = [
            max(len(row[column]) for row in rows if column < len(row)) + 2 for column in range(max(map(len, rows)))
        ]
        for number, row in enumerate(rows):
            for cell, indent in zip(row, (0, *accumulate(widths))):
                shift = self.height * (indent * _LETTER_WIDTH * np.eye(3)[0] - (5 + 1.8 * number) * self._up)
                self.text(cell, self.points.min(axis=0) + shift, "Table")

    def frame_view(self) -> None:
        low, high = self.points.min(axis=0), self.points.max(axis=0)
        self.drawing.set_modelspace_vport(VIEW_MARGIN * float((high - low).max()), ((low + high) / 2)[:2].tolist())


def write_dxf(
    model: Model,
    path: Path,
    bar_labels: Labels | None = None,
    node_labels: Labels | None = None,
    table: Sequence[Sequence[str]] = (),
) -> None:
    """In the model's unit of length. Labels go by member and node ids; a table is rows of text."""
    members = model.members
    if not members.ids:
        raise ModelError("The model has no members to draw.")
    refuse_replacing(path)
    drawer = _Drawer(model)
    ends = drawer.points[members.nodes]
    for number, pair in enumerate(ends):
        style = members.style(number)
        drawer.line(pair, drawer.layer(style.group or style.section, is_ours=False))
    for name, middle in zip(members.ids, ends.mean(axis=1)):
        if bar_labels and name in bar_labels:
            drawer.label(bar_labels[name], middle, "Bar labels", True)
    for name, place in zip(model.node_ids, drawer.points):
        if node_labels and name in node_labels:
            drawer.label(node_labels[name], place, "Node labels", False)
    if table:
        drawer.table(table)
    drawer.frame_view()
    save(drawer.drawing, path)
