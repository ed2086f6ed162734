"""The view providers. Saved documents name this module and its classes: never move or rename them."""

from __future__ import annotations

from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from ..document.assembly import assemble
from ..document.objects import Stateless
from ..document.schema.loads import LOADS
from ..document.schema.structure import FAILED, INCOMPLETE, OUT_OF_DATE
from ..document.tree import GROUP_KINDS, dependants, descendants, find, kind_of, structure_of
from ..generate.kinds import KINDS
from . import icon, selection, settings
from .framing import frame
from .qt import QtCore
from .scene import redraw
from .scene.labels import LabelLayer, projection, to_pixels
from .scene.nodes import group
from .scene.stage import DENSE
from .translation import tr
from .window import is_3d_view

_ICONS = {
    "Structure": "structure",
    "Folder": "folder",
    "Lines": "lines",
    "Generator": "truss",
    "Copies": "copies",
    "CombinationRule": "combinations",
    "MemberSet": "members",
    "Section": "section",
    "Material": "material",
    "Joint": "joint",
    "Support": "support",
    "LoadCase": "case",
    "Combination": "combination",
    "Results": "results",
    **dict.fromkeys(LOADS, "load"),
}
VIEW_SWITCHES = {
    "ShowSolids": "Draw members as solids, not as lines",
    "ShowNodeNumbers": "Write each node's id",
    "ShowBarNumbers": "Write each bar's id",
    "ShowMarks": "Write each bar's position mark: one for each section and material",
    "ShowLocalAxes": "Draw each bar's local axes: x red, y green, z blue",
}
_MODE = "Symbols"
_ON_LIGHT, _ON_DARK = (0.15, 0.2, 0.25), (0.93, 0.95, 0.97)
_NODE_REACH = 9  # pixels
_TRANSFORM = 1  # FreeCAD's edit mode


def _show_sources_left_bare(doomed: Any) -> None:
    """A drawing was hidden because members covered it."""
    structure = structure_of(doomed)
    going = [doomed, *descendants(doomed)] if kind_of(doomed) in GROUP_KINDS else [doomed]
    if structure is not None and any(kind_of(obj) in ("MemberSet", "Lines") for obj in going):
        covered = [lines for obj in find(structure, "MemberSet") if obj not in going for lines in obj.Drawings]
        for lines in find(structure, "Lines"):
            if lines.Source is not None and not kind_of(lines.Source) and (lines in going or lines not in covered):
                lines.Source.Visibility = True
    if kind_of(doomed) == "Copies" and doomed.Source is not None:
        doomed.Source.Visibility = True


class View(Stateless):
    """`root` is where `scene.redraw` puts the object's picture."""

    root: Any = None
    obj: Any = None

    def attach(self, view: Any) -> None:
        self.obj, self.root = view.Object, group()
        self._add_nodes(view)

    def _add_nodes(self, view: Any) -> None:
        view.RootNode.addChild(self.root)

    def getIcon(self) -> str:
        if self.obj is None:
            return icon("structure")
        if getattr(self.obj, "Problem", ""):
            return icon("broken")
        kind = kind_of(self.obj)
        if kind == "Results" and getattr(structure_of(self.obj), "Status", "") in (OUT_OF_DATE, INCOMPLETE, FAILED):
            return icon("results-stale")
        if kind == "Generator" and hasattr(self.obj, "Kind"):
            return icon(KINDS[self.obj.Kind].family.lower())
        return icon(_ICONS.get(str(kind), "structure"))

    def updateData(self, obj: Any, name: str) -> None:
        if name in ("Problem", "Label", "Kind") and obj.ViewObject is not None:
            obj.ViewObject.signalChangeIcon()
        redraw.schedule(obj.Document)

    def onChanged(self, view: Any, _name: str) -> None:
        if view.Object is not None:
            redraw.schedule(view.Object.Document)

    def doubleClicked(self, view: Any) -> bool:
        from .actions import open_editor

        # FreeCAD wraps a double click in an undo step of its own, which must end before the panel's begins.
        QtCore.QTimer.singleShot(0, lambda: open_editor(view.Object))
        return kind_of(view.Object) != "Folder"

    def canDelete(self, obj: Any) -> bool:
        """Asked about what this object depends on. A generator takes its lines with it, so FreeCAD need not warn."""
        return kind_of(self.obj) in GROUP_KINDS or kind_of(obj) == "Generator"

    def onDelete(self, view: Any, _elements: Any) -> bool:
        obj = view.Object
        _show_sources_left_bare(obj)
        for name in [child.Name for child in dependants(obj)]:
            obj.Document.removeObject(name)
        return True


class SymbolView(View):
    """Without a display mode, the tree would show the object as hidden.

    A group must not have one: FreeCAD 0.20 would then show all its objects again whenever it changes.
    """

    def _add_nodes(self, view: Any) -> None:
        view.addDisplayMode(self.root, _MODE)

    def getDisplayModes(self, _view: Any) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE


class StructureView(View):
    stage: Any = None

    def _add_nodes(self, view: Any) -> None:
        self.labels: list[Any] = []
        self.legend: list[Any] = []
        self.highlight, self.label_layer = group(), LabelLayer()
        view.RootNode.addChild(group(self.root, self.highlight, self.label_layer.node))


class GeneratorView(View):
    """Its shape is there for FreeCAD's tools. The members cover it, so it shows only while it is being dragged."""

    def getDefaultDisplayMode(self) -> str:
        return "Wireframe"

    def setEdit(self, view: Any, mode: int) -> bool | None:
        view.Visibility = mode == _TRANSFORM
        # None leaves the editing to FreeCAD.
        return None if mode == _TRANSFORM else False

    def unsetEdit(self, view: Any, _mode: int) -> None:
        view.Visibility = False


class MemberSetView(View):
    """The lines are the object's own shape, so FreeCAD draws and selects them."""

    solids: tuple[Any, Any] = (None, None)

    def getDefaultDisplayMode(self) -> str:
        return "Flat Lines"

    def onDelete(self, view: Any, elements: Any) -> bool:
        # With one bar selected, Delete would take the whole set.
        if any(elements):
            FreeCADGui.getMainWindow().statusBar().showMessage(
                tr("Delete a bar in its drawing, or a whole set in the tree.")
            )
        return not any(elements) and super().onDelete(view, elements)

    def getElementPicked(self, picked: Any) -> str:
        """A click on a solid selects its bar. Near a bar's end it selects the node, which the bar itself may cover."""
        structure = structure_of(self.obj)
        stage, tail = structure.ViewObject.Proxy.stage if structure is not None else None, picked.getPath().getTail()
        is_solid = tail.isOfType(coin.SoIndexedFaceSet.getClassTypeId())
        if stage is None or not (is_solid or tail.isOfType(coin.SoIndexedLineSet.getClassTypeId())):
            raise NotImplementedError
        ends = stage.assembly.frame.to_document(stage.ends[stage.assembly.bars[self.obj.Name]])
        arms, chords = np.array(picked.getObjectPoint().getValue()) - ends[:, 0], ends[:, 1] - ends[:, 0]
        along = np.clip(np.einsum("ij,ij->i", arms, chords) / np.einsum("ij,ij->i", chords, chords), 0, 1)
        edge = int(np.linalg.norm(arms - along[:, None] * chords, axis=1).argmin())
        if min(along[edge], 1 - along[edge]) < max(0.05 * is_solid, _share_near_end(ends[edge])):
            return selection.vertex_name(edge, round(along[edge]))
        if not is_solid:
            raise NotImplementedError
        return f"Edge{edge + 1}"


def _share_near_end(ends: Any) -> float:
    """How much of a bar is so close to an end on the screen that a click there is meant for the node."""
    view = FreeCADGui.ActiveDocument.ActiveView
    if not is_3d_view(view):
        return 0.0
    pixels = float(np.linalg.norm(np.diff(to_pixels(ends, *projection(view)), axis=0)))
    return _NODE_REACH / max(pixels, 4 * _NODE_REACH)


def _add_view_properties(view: Any) -> None:
    for name, tip in VIEW_SWITCHES.items():
        if not hasattr(view, name):
            view.addProperty("App::PropertyBool", name, "Steel", tip)
    if not hasattr(view, "SymbolScale"):
        view.addProperty("App::PropertyFloat", "SymbolScale", "Steel", "Enlarges supports, loads and other symbols")
        view.SymbolScale = 1.0


def _suit_background(view: Any) -> None:
    """A document from someone with the other theme would have lines in the colour of the background."""
    wanted, other = (_ON_DARK, _ON_LIGHT) if settings.background_is_dark() else (_ON_LIGHT, _ON_DARK)
    if np.allclose(view.LineColor[:3], other, atol=0.01):
        view.LineColor = view.PointColor = wanted


def attach(obj: Any) -> None:
    """Give an object its view provider: a new one, or one from a document that was saved without the GUI."""
    view, kind = obj.ViewObject, kind_of(obj)
    if view is None:
        return
    if kind == "Structure":
        _add_view_properties(view)
    if isinstance(view.Proxy, View):
        if kind == "MemberSet":
            _suit_background(view)
        return
    _give_provider(obj)
    _style(obj, has_lost_its_view=obj.Document.Restoring)


def reattach(objects: list[Any]) -> None:
    """For objects that a FreeCAD without the workbench has saved. Its GUI keeps their colours, but shows them all."""
    tops = [obj for obj in objects if kind_of(obj) == "Structure"]
    has_view_data = any(hasattr(structure.ViewObject, "SymbolScale") for structure in tops)
    for structure in tops:
        _add_view_properties(structure.ViewObject)
    for obj in objects:
        _give_provider(obj)
        # FreeCAD attaches a view provider only once, and has done so with an empty one while opening the document.
        view = obj.ViewObject
        if view.Proxy.root is None:
            view.Proxy.attach(view)
        if isinstance(view.Proxy, SymbolView):
            view.DisplayMode = [_MODE]
            view.DisplayMode = _MODE
        view.signalChangeIcon()
        if not has_view_data:
            _style(obj, has_lost_its_view=True)
        elif kind_of(obj) == "Generator":
            view.Visibility = False
    for structure in tops if has_view_data else ():
        _show_one_of_many_cases(structure)


def _give_provider(obj: Any) -> None:
    kind = kind_of(obj)
    particular = {"Structure": StructureView, "MemberSet": MemberSetView, "Generator": GeneratorView}
    obj.ViewObject.Proxy = particular.get(str(kind), View if kind in GROUP_KINDS else SymbolView)()
    redraw.schedule(obj.Document)


def _style(obj: Any, has_lost_its_view: bool) -> None:
    view, kind = obj.ViewObject, kind_of(obj)
    if kind == "MemberSet":
        view.LineColor = view.PointColor = _ON_DARK if settings.background_is_dark() else _ON_LIGHT
        view.ShapeColor = (0.55, 0.63, 0.72)
        view.LineWidth, view.PointSize = 2.5, 6
    if has_lost_its_view:
        # Without view data FreeCAD hides everything, and aims the camera at nothing.
        view.Visibility = kind != "Generator"
        if kind == "Structure":
            QtCore.QTimer.singleShot(0, partial(_introduce_if_open, obj.Document.Name, obj.Name))


def _introduce_if_open(document_name: str, name: str) -> None:
    document = FreeCAD.listDocuments().get(document_name)
    if document is not None and (structure := document.getObject(name)) is not None:
        introduce(structure)


def thin_out(structure: Any) -> bool:
    """A dense structure gets thin lines. Returns whether it is one."""
    is_dense = len(assemble(structure).layout.bar_ids) > DENSE
    for member_set in find(structure, "MemberSet") if is_dense else ():
        member_set.ViewObject.LineWidth, member_set.ViewObject.PointSize = 1, 2
    return is_dense


def _show_one_of_many_cases(structure: Any) -> bool:
    """A dense or much loaded structure shows one load case at a time. Returns whether it is one."""
    cases = find(structure, "LoadCase")
    is_crowded = len(cases) > 5 or len(assemble(structure).layout.bar_ids) > DENSE
    for case in cases[1:] if is_crowded else ():
        case.Visibility = False
    return is_crowded


def introduce(structure: Any) -> None:
    """The first look at a structure that came whole."""
    thin_out(structure)
    if _show_one_of_many_cases(structure):
        structure.Document.recompute()
    frame(structure)
