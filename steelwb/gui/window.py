"""FreeCAD's own widgets and windows, looked up afresh each time.

Never keep what these functions return. FreeCAD deletes its widgets when it likes, and under Qt 6 the Python wrapper of
a widget that is still there goes dead together with the wrapper through which it was found.
"""

from __future__ import annotations

import sys
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ..document import host

# What Qt calls Ctrl is the Command key on macOS.
CONTROL_KEY = "Cmd" if sys.platform == "darwin" else "Ctrl"
# FreeCAD gives a floating panel its place and size by a timer, a moment after any change. In milliseconds.
LAYOUT_DELAY = 250
_OVERLAY = "Gui::OverlayTabWidget"
# Left, bottom, right and top, as parts of the view's width and height.
Area = tuple[float, float, float, float]
WHOLE_VIEW: Area = (0.0, 0.0, 1.0, 1.0)
# Docks that leave less of the view than this are ignored, or the structure would be a speck.
_LEAST_FREE_SHARE = 0.25

_main_window = FreeCADGui.getMainWindow()


def is_3d_view(view: Any) -> bool:
    return hasattr(view, "getCameraNode")


def view_size(view: Any) -> tuple[int, int]:
    """A 3D view's width and height, in the screen's own pixels."""
    # Not through `getViewer()`: in FreeCAD 1.1, a view whose viewer Python has seen can crash when it is closed.
    width, height = view.getSize()
    return max(width, 1), max(height, 1)


def view_widget() -> Any:
    """The widget of the active 3D view; None if a spreadsheet or a page is in front."""
    active = _main_window.findChild(QtGui.QMdiArea).currentSubWindow()
    if active is None or not is_3d_view(getattr(FreeCADGui.ActiveDocument, "ActiveView", None)):
        return None
    return next((view for view in _main_window.findChildren(QtGui.QGraphicsView) if active.isAncestorOf(view)), None)


def is_keyboard_in_a_view() -> bool:
    focused = QtGui.QApplication.focusWidget()
    return focused is not None and bool(_main_window.findChild(QtGui.QMdiArea).isAncestorOf(focused))


def _rectangle_on_screen(widget: Any) -> Any:
    return QtCore.QRect(widget.mapToGlobal(QtCore.QPoint(0, 0)), widget.size())


def _floating_docks() -> list[Any]:
    """The docks that lie over the 3D view: FreeCAD's overlays, and any that were torn off."""
    overlays = [tabs for tabs in _main_window.findChildren(QtGui.QTabWidget) if tabs.inherits(_OVERLAY)]
    torn_off = [dock for dock in _main_window.findChildren(QtGui.QDockWidget) if dock.isFloating()]
    return [dock for dock in overlays + torn_off if dock.isVisible()]


def _largest_part_beside(free: Any, cover: Any) -> Any:
    """The largest rectangle of `free` that lies to one side of `cover`."""
    if not free.intersects(cover):
        return free
    left, right, above, below = (QtCore.QRect(free) for _ in range(4))
    left.setRight(cover.left())
    right.setLeft(cover.right())
    above.setBottom(cover.top())
    below.setTop(cover.bottom())
    return max((left, right, above, below), key=lambda part: max(part.width(), 0) * max(part.height(), 0))


def uncovered_area() -> Area:
    """The part of the active 3D view that no dock floats over. FreeCAD 1.1's task panel does so by default."""
    widget = view_widget()
    if widget is None:
        return WHOLE_VIEW
    whole = _rectangle_on_screen(widget)
    free = whole
    for dock in _floating_docks():
        free = _largest_part_beside(free, _rectangle_on_screen(dock))
    width, height = max(whole.width(), 1), max(whole.height(), 1)
    if min(free.width() / width, free.height() / height) < _LEAST_FREE_SHARE:
        return WHOLE_VIEW
    left = (free.left() - whole.left()) / width
    bottom = (whole.bottom() - free.bottom()) / height
    return left, bottom, left + free.width() / width, bottom + free.height() / height


def _scroll_area_around(widget: Any) -> Any:
    areas = _main_window.findChildren(QtGui.QScrollArea)
    return next((area for area in areas if area.isAncestorOf(widget)), None)


def is_cramped_over_the_view(form: Any) -> bool:
    """Whether a task panel floats over the 3D view, which limits its height, and is too tall for it."""
    if not any(dock.inherits(_OVERLAY) and dock.isAncestorOf(form) for dock in _floating_docks()):
        return False
    area = _scroll_area_around(form)
    return area is not None and area.verticalScrollBar().maximum() > 0


def scroll_to(widget: Any) -> None:
    """Bring a widget of the task panel into sight."""
    if (area := _scroll_area_around(widget)) is not None:
        area.ensureWidgetVisible(widget, 0, 0)


def set_ok_text(form: Any, text: str) -> None:
    """Rename the OK button of the task panel that holds `form`."""
    views = [view for view in _main_window.findChildren(QtGui.QWidget) if view.inherits("Gui::TaskView::TaskView")]
    for view in (view for view in views if view.isAncestorOf(form)):
        for box in view.findChildren(QtGui.QDialogButtonBox):
            if (button := box.button(QtGui.QDialogButtonBox.Ok)) is not None:
                button.setText(text)


def close_task_panel(document_name: str) -> None:
    """After FreeCAD 1.1 each document has its own task panel, which goes with it."""
    if host.version() <= (1, 1):
        FreeCADGui.Control.closeDialog()
    elif document_name in FreeCAD.listDocuments():
        FreeCADGui.Control.closeDialog(FreeCADGui.getDocument(document_name))


def raise_tree() -> None:
    """From 1.0 the tasks have a dock of their own, which would stay in front, empty."""
    if (tree := _main_window.findChild(QtGui.QDockWidget, "Model")) is not None:
        tree.raise_()
