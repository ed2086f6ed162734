"""Aiming the camera at a structure, in the part of the 3D view that no panel covers."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from ..model.data import Array
from . import selection, window
from .qt import timer
from .scene import redraw
from .scene.labels import projection, to_pixels
from .scene.nodes import points_node
from .window import WHOLE_VIEW, Area

# The view is this much larger than what it shows.
_MARGIN = 1.12
# Moving a perspective camera changes the picture's proportions, so its fit is repeated.
_PERSPECTIVE_ROUNDS = 4


def frame(structure: Any, turn: bool = True) -> None:
    """Look at the whole structure; with `turn`, square on if it is plane, else from above a corner."""
    _aim(structure, turn)
    # In a new document, or beside a new dock, the floating panel has yet to take its place.
    _second_look.start(window.LAYOUT_DELAY)


def _aim(structure: Any, turn: bool) -> None:
    redraw.flush()
    stage = structure.ViewObject.Proxy.stage
    if stage is None:
        return
    is_in_front = structure.Document == FreeCAD.ActiveDocument
    area = window.uncovered_area() if is_in_front else WHOLE_VIEW
    corners = stage.assembly.frame.to_document(stage.corners)
    for view in FreeCADGui.getDocument(structure.Document.Name).mdiViewsOfType("Gui::View3DInventor"):
        camera = view.getCameraNode()
        if turn:
            camera.orientation = _best_orientation(stage).Q
        camera.viewAll(points_node(corners), coin.SbViewportRegion(*window.view_size(view)), 1.0)
        # Coin fits the sphere around the box, which leaves the structure small.
        for _ in range(1 if view.getCameraType() == "Orthographic" else _PERSPECTIVE_ROUNDS):
            _fill(view, _outline(stage), area)


def _best_orientation(stage: Any) -> Any:
    x, y, up = stage.assembly.frame.rotation
    is_flat = stage.is_plane and np.ptp(stage.nodes[:, 1]) < 1e-3 * stage.size
    towards = -y if is_flat else 0.55 * x - y + 0.6 * up
    return FreeCAD.Rotation(FreeCAD.Vector(), FreeCAD.Vector(*up), FreeCAD.Vector(*towards), "ZYX")


def _outline(stage: Any) -> Array:
    """Points in the document that enclose the nodes with their symbols."""
    room = stage.corners[[0, -1]] - [stage.nodes.min(axis=0), stage.nodes.max(axis=0)]
    points: Array = stage.assembly.frame.to_document((stage.nodes[:, None] + room).reshape(-1, 3))
    return points


def _shares(view: Any, points: Array) -> Array:
    """Where points show, as parts of the view's width and height from its bottom left corner."""
    matrix, width, height = projection(view)
    return np.asarray(to_pixels(points, matrix, width, height) / [width, height])


def _fill(view: Any, points: Array, area: Area) -> None:
    """Zoom and pan until the points fill this area of the view."""
    camera, shares = view.getCameraNode(), _shares(view, points)
    low, high = np.array(area[:2]), np.array(area[2:])
    growth = _MARGIN * float((np.ptp(shares, axis=0) / (high - low)).max())
    middle = (shares.min(axis=0) + shares.max(axis=0)) / 2
    pan = (middle - 0.5) - ((low + high) / 2 - 0.5) * growth
    if view.getCameraType() == "Orthographic":
        span, retreat = camera.height.getValue(), 0.0
        camera.height = growth * span
    else:
        distance = camera.focalDistance.getValue()
        span, retreat = 2 * distance * np.tan(camera.heightAngle.getValue() / 2), (growth - 1) * distance
        camera.focalDistance = growth * distance
    # The camera's height is that of the view's shorter side.
    size = np.array(window.view_size(view))
    across, up = (pan * span * size / size.min()).tolist()
    shift = camera.orientation.getValue().multVec(coin.SbVec3f(across, up, retreat))
    camera.position = camera.position.getValue() + shift


def is_all_in_view(structure: Any, area: Area = WHOLE_VIEW) -> bool:
    """Whether every node shows within this area of the active 3D view."""
    stage, view = structure.ViewObject.Proxy.stage, FreeCADGui.getDocument(structure.Document.Name).ActiveView
    if stage is None or not window.is_3d_view(view):
        return False
    shares = _shares(view, stage.assembly.frame.to_document(stage.nodes))
    return bool(((shares >= area[:2]) & (shares <= area[2:])).all())


def uncover() -> None:
    """Frame the active structure again if a floating panel hides part of it. A view that is zoomed in stays."""
    structure = selection.active_structure()
    if structure is None or structure.Document.Restoring or structure.Document.Recomputing:
        return
    redraw.flush()
    if is_all_in_view(structure) and not is_all_in_view(structure, window.uncovered_area()):
        _aim(structure, turn=False)


_second_look = timer(FreeCADGui.getMainWindow(), uncover)
