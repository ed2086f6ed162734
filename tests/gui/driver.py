"""A designer's hands and eyes, for scenarios that run inside FreeCAD's GUI."""

import os
import time
from itertools import pairwise
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import Part
import Sketcher
from pivy import coin  # noqa: F401 (FreeCAD hands out Coin nodes only once this is loaded)
from PySide import QtCore, QtGui

FOLDER = Path(os.environ["STEELWB_TEST_FOLDER"])
Qt = QtCore.Qt


def wait(seconds=0.05):
    """Counted in turns of the event loop, so that a slow machine gets as many of them."""
    for _ in range(round(seconds / 0.005)):
        QtGui.QApplication.processEvents()
        QtGui.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005)


def screenshot(name):
    wait(0.45)
    window = Gui.getMainWindow()
    window.screen().grabWindow(0).save(str(FOLDER / f"{name}.png"))


def activate():
    Gui.activateWorkbench("SteelWorkbench")
    wait()


def is_enabled(command):
    return Gui.Command.get(f"Steelwb_{command}").isActive()


def press(command):
    """Click a toolbar button, or choose a menu entry."""
    assert is_enabled(command), f"{command} is greyed out"
    action = Gui.Command.get(f"Steelwb_{command}").getAction()[0]
    # FreeCAD enables its buttons by a timer, which need not have run yet.
    action.setEnabled(True)
    action.trigger()
    wait()
    # A floating task panel shows only a moment after a new document's view.
    if Gui.Control.activeDialog():
        wait_until(lambda: panel().form.isVisible())


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        wait(0.02)
    return found


def panel():
    forms = [widget for widget in Gui.getMainWindow().findChildren(QtGui.QWidget) if hasattr(widget, "panel")]
    assert Gui.Control.activeDialog() and forms, "no panel is open"
    return forms[-1].panel


def dialog_button(button):
    boxes = Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    return next(box.button(button) for box in boxes if box.isVisible() and box.button(button))


def ok(refused=False):
    message = panel().message
    dialog_button(QtGui.QDialogButtonBox.Ok).click()
    text = message.text() if Gui.Control.activeDialog() else ""
    wait()
    assert bool(Gui.Control.activeDialog()) == refused, text or "OK was not refused"
    assert refused or not strays_in_tree()
    return text


def strays_in_tree():
    """Objects that are inside a structure, but that the tree shows at its root."""
    wait(0.3)
    (tree,) = [t for t in Gui.getMainWindow().findChildren(QtGui.QTreeWidget) if t.inherits("Gui::TreeWidget")][:1]
    top = tree.invisibleRootItem()
    top = top.child(0) if App.Version()[0] == "0" else top
    (document,) = [top.child(n) for n in range(top.childCount()) if top.child(n).text(0) == App.ActiveDocument.Label]
    at_root = {document.child(n).text(0) for n in range(document.childCount())}
    return [obj.Label for obj in App.ActiveDocument.Objects if obj.getParentGroup() and obj.Label in at_root]


def cancel():
    dialog_button(QtGui.QDialogButtonBox.Cancel).click()
    wait()


def reveal(widget):
    """Turn to the tab that it is on. Returns whether it shows."""
    for tabs in Gui.getMainWindow().findChildren(QtGui.QTabWidget) if not widget.isVisible() else ():
        for number in range(tabs.count()):
            if hasattr(tabs.parentWidget(), "panel") and tabs.widget(number).isAncestorOf(widget):
                tabs.setCurrentIndex(number)
    return widget.isVisible()


def type_in(edit, text):
    assert reveal(edit)
    edit.clear()
    for character in text:
        QtGui.QApplication.sendEvent(edit, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, Qt.NoModifier, character))
    assert edit.text() == text


def choose(box, text):
    assert reveal(box) and box.findText(text) >= 0, f"cannot choose {text}"
    box.setCurrentText(text)


def fill(table, rows):
    assert reveal(table)
    for row, texts in enumerate(rows):
        for column, text in enumerate(texts):
            if text is not None:
                table.setCurrentCell(row, column)
                if table.indexWidget(table.currentIndex()) is None:
                    table.editItem(table.item(row, column))
                type_in(table.indexWidget(table.currentIndex()), text)
    settle()


def close_panel():
    dialog_button(QtGui.QDialogButtonBox.Close).click()
    wait()
    assert not Gui.Control.activeDialog()


def key(code, text=""):
    """Press a key, wherever the keyboard is."""
    window = Gui.getMainWindow()
    QtGui.QApplication.setActiveWindow(window)
    QtGui.QApplication.sendEvent(
        window.focusWidget(), QtGui.QKeyEvent(QtCore.QEvent.KeyPress, code, Qt.NoModifier, text)
    )


def type_keys(text):
    wait()
    for character in text:
        key(0, character)


def finish_run():
    while panel().run is not None:
        wait(0.1)
    settle()


def optimise():
    panel().start.click()
    finish_run()
    return panel().optimum


def settle():
    """Let a panel's preview catch up."""
    wait(0.3)


def _on_screen(*place):
    import numpy as np

    from steelwb.gui.scene import labels

    matrix, width, height = labels.projection(Gui.ActiveDocument.ActiveView)
    across, up = labels.to_pixels(np.array([place], dtype=float), matrix, width, height)[0]
    return QtCore.QPointF(across, height - up)


def click_at(x, y, z, add=False):
    """Click with the mouse where this point of the document shows in the 3D view."""
    drag((x, y, z), (x, y, z), add)


def drag(start, end, add=False):
    from steelwb.gui.window import view_widget

    view_widget().setFocus(Qt.MouseFocusReason)
    keys = Qt.ControlModifier if add else Qt.NoModifier
    for kind, place, button, held in (
        (QtCore.QEvent.MouseMove, start, Qt.NoButton, Qt.NoButton),
        (QtCore.QEvent.MouseButtonPress, start, Qt.LeftButton, Qt.LeftButton),
        (QtCore.QEvent.MouseButtonRelease, end, Qt.LeftButton, Qt.NoButton),
    ):
        QtGui.QApplication.sendEvent(
            view_widget().viewport(), QtGui.QMouseEvent(kind, _on_screen(*place), button, held, keys)
        )
        wait(0.02)
    # Any sooner, and FreeCAD takes the next click for a double click.
    wait(QtGui.QApplication.doubleClickInterval() / 1000 + 0.05)


def select(*objects):
    Gui.Selection.clearSelection()
    for obj in objects:
        Gui.Selection.addSelection(*(obj if isinstance(obj, tuple) else (obj,)))
    wait()


def selected():
    return [(chosen.Object.Label, *chosen.SubElementNames) for chosen in Gui.Selection.getSelectionEx()]


def double_click(obj):
    obj.ViewObject.Proxy.doubleClicked(obj.ViewObject)
    wait(0.1)


def labelled(label):
    (obj,) = App.ActiveDocument.getObjectsByLabel(label)
    return obj


def dock():
    from steelwb.gui.results_panel import results_panel

    return results_panel()


def messages():
    return [dock().messages.item(row).text() for row in range(dock().messages.count())]


def labels_shown(structure):
    wait(0.3)
    return [text for text, _ in structure.ViewObject.Proxy.label_layer.shown]


def look(structure=None):
    if structure is None:
        Gui.ActiveDocument.ActiveView.fitAll()
        camera = Gui.ActiveDocument.ActiveView.getCameraNode()
        camera.height = 1.25 * camera.height.getValue()
    else:
        from steelwb.gui.views import frame

        frame(structure)
    wait(0.1)


def add_polyline(sketch, corners):
    first = sketch.GeometryCount
    for start, end in pairwise(corners):
        sketch.addGeometry(Part.LineSegment(App.Vector(*start, 0), App.Vector(*end, 0)))
    for line in range(first, sketch.GeometryCount - 1):
        sketch.addConstraint(Sketcher.Constraint("Coincident", line, 2, line + 1, 1))


def click_message(row):
    dock().messages.itemClicked.emit(dock().messages.item(row))
    wait()


def answer_file_dialog(path):
    """Type a name into the file dialog that is about to open."""

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog is None:
            QtCore.QTimer.singleShot(50, answer)
            return
        dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    QtCore.QTimer.singleShot(50, answer)


def dismiss_message_box():
    (box,) = [box for box in Gui.getMainWindow().findChildren(QtGui.QMessageBox) if box.isVisible()]
    text = box.text()
    box.accept()
    wait()
    return text
