"""The bars or nodes that a panel acts on."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui
import numpy as np

from ...document.assembly import assemble
from ...document.sources import container_placement, matrix_of
from ...document.tree import structure_of
from ...model.data import Array
from ...model.errors import listing
from .. import selection, window
from ..qt import Qt, QtCore, QtGui, plain_label
from ..scene.labels import projection, to_pixels
from .base import Prompt

_PROMPTS = {
    "bar": f"Click one or more bars in the 3D view. Hold {window.CONTROL_KEY} for several.",
    "node": f"Click one or more nodes in the 3D view. Hold {window.CONTROL_KEY} for several.",
}


class _RubberBand(QtCore.QObject):
    """Takes the next drag in the 3D view. FreeCAD's own box selection finds edges, but never vertices."""

    def __init__(self, parent: Any, done: Callable[[Any, bool], None]) -> None:
        super().__init__(parent)
        surface = window.view_widget().viewport()
        self._done, self._start = done, None
        self._band = QtGui.QRubberBand(QtGui.QRubberBand.Rectangle, surface)
        self.destroyed.connect(self._band.deleteLater)
        surface.installEventFilter(self)

    def stop(self) -> None:
        """Qt takes a deleted filter off its widget, so the view need not be kept for that."""
        self.deleteLater()

    def eventFilter(self, _surface: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.MouseButtonPress and event.button() == Qt.LeftButton:
            self._start = event.pos()
            return True
        if self._start is None or event.type() not in (QtCore.QEvent.MouseMove, QtCore.QEvent.MouseButtonRelease):
            return False
        box = QtCore.QRect(self._start, event.pos()).normalized()
        self._band.setGeometry(box)
        self._band.show()
        if event.type() == QtCore.QEvent.MouseButtonRelease:
            self._done(box, bool(event.modifiers() & Qt.ControlModifier))
        return True


class Picked(QtGui.QWidget):
    """Follows the selection while the panel is open. A Ctrl-click adds to what is there, or takes from it."""

    changed = QtCore.Signal()

    def __init__(self, structure: Any, obj: Any) -> None:
        super().__init__()
        self.label, self.box = plain_label(), QtGui.QToolButton()
        self.box.setText("Box")
        self.box.setCheckable(True)
        self.box.setToolTip(f"Drag a box round them in the 3D view. With {window.CONTROL_KEY}, they are added")
        self.box.toggled.connect(self._toggle_box)
        layout = QtGui.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.box)
        self._structure, assembly = structure, assemble(structure)
        self._band: _RubberBand | None = None
        name = getattr(obj, "Name", "")
        self.ids = {
            "bar": [assembly.layout.bar_ids[bar] for bar in assembly.bars.get(name, [])],
            "node": [assembly.layout.node_ids[node] for node in assembly.nodes.get(name, [])],
        }
        self.kind = "node" if name in assembly.nodes else "bar"
        self.is_new = {"bar": obj is None, "node": obj is None}
        self._hold(obj)

    def _hold(self, token: Any) -> None:
        """One selected object stands for all that is picked so far: a plain click drops it, a Ctrl-click does not."""
        self._token, self._held = token, dict(self.ids)
        if token is not None:
            FreeCADGui.Selection.clearSelection()
            FreeCADGui.Selection.addSelection(token)

    def set_kind(self, kind: str) -> None:
        self.kind = kind
        ids = self.ids[kind]
        text = listing(kind, ids) if ids else "nothing yet"
        if others := [s for obj, _ in selection.picks() if (s := structure_of(obj)) not in (None, self._structure)]:
            text += f"\n{others[0].Label} is another structure."
        self.label.setText(text)

    def _set(self, kind: str, ids: list[str]) -> None:
        if ids != self.ids[kind]:
            self.ids[kind], self.is_new[kind] = ids, True
            self.changed.emit()

    def take_selection(self) -> set[str]:
        """Returns the kinds that were selected. An empty selection changes nothing."""
        bar_ids = assemble(self._structure).layout.bar_ids
        found = {
            "bar": [bar_ids[bar] for bar in selection.selected_bars(self._structure)],
            "node": selection.selected_nodes(self._structure),
        }
        is_adding = self._token is not None and self._token in FreeCADGui.Selection.getSelection()
        for kind, ids in found.items():
            if is_adding:
                both = set(self._held[kind]).intersection(ids)
                self._set(kind, [name for name in self._held[kind] + ids if name not in both])
            elif ids:
                # Picking what it has already is how a lost bar or node is given up.
                self.ids[kind] = []
                self._set(kind, ids)
        self.set_kind(self.kind)
        return {kind for kind, ids in found.items() if ids}

    def _toggle_box(self, on: bool) -> None:
        if self._band is not None:
            self._band.stop()
        has_3d_view = window.view_widget() is not None
        self._band = _RubberBand(self, self._take_box) if on and has_3d_view else None

    def _nodes_inside(self, box: Any) -> Array:
        assembly, ratio = assemble(self._structure), self.devicePixelRatioF()
        matrix, width, height = projection(FreeCADGui.ActiveDocument.ActiveView)
        matrix = matrix_of(container_placement(self._structure)).T @ matrix
        x, y = to_pixels(assembly.frame.to_document(assembly.layout.coordinates), matrix, width, height).T
        x, y = x / ratio, (height - y) / ratio
        inside: Array = (x >= box.left()) & (x <= box.right()) & (y >= box.top()) & (y <= box.bottom())
        return inside

    def _take_box(self, box: Any, is_adding: bool) -> None:
        self.box.setChecked(False)
        layout, inside = assemble(self._structure).layout, self._nodes_inside(box)
        names, chosen = (
            (layout.node_ids, inside) if self.kind == "node" else (layout.bar_ids, inside[layout.bar_nodes].all(axis=1))
        )
        self._take([name for name, is_in in zip(names, chosen) if is_in], is_adding)

    def offer_lowest(self) -> None:
        self.lowest = QtGui.QToolButton()
        self.lowest.setText("Lowest")
        self.lowest.setToolTip("Pick all the nodes at the lowest level, such as the columns' feet")
        self.lowest.clicked.connect(self._take_lowest)
        self.layout().addWidget(self.lowest)

    def _take_lowest(self) -> None:
        assembly = assemble(self._structure)
        heights = assembly.layout.coordinates[:, 2] * assembly.frame.millimetres
        lowest = np.flatnonzero(heights <= heights.min(initial=np.inf) + self._structure.MergeTolerance.Value)
        self._take([assembly.layout.node_ids[node] for node in lowest])

    def _take(self, ids: list[str], is_adding: bool = False) -> None:
        if ids:
            self._set(self.kind, list(dict.fromkeys(self.ids[self.kind] + ids)) if is_adding else ids)
            self._hold(self._structure)
            self.set_kind(self.kind)

    def value(self) -> list[str] | None:
        """None where an existing object keeps what it has."""
        if self.is_new[self.kind] and not self.ids[self.kind]:
            raise Prompt(_PROMPTS[self.kind])
        return self.ids[self.kind] if self.is_new[self.kind] else None
