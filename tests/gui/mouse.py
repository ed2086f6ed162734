"""A real mouse and keyboard: xdotool moves the pointer on the virtual screen, so FreeCAD gets what a user sends."""

import subprocess

import FreeCADGui as Gui

from driver import QtCore, QtGui, dialog_button, wait, wait_until


def send(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)


def clicking(widget, point=None):
    """The words for a click on a widget."""
    place = widget.mapToGlobal(point or widget.rect().center())
    return "mousemove", place.x(), place.y(), "click", 1


def click(widget, point=None):
    assert widget.isVisible() and widget.visibleRegion().contains(point or widget.rect().center())
    send(*clicking(widget, point))
    wait(0.3)


def focus(window):
    """There is no window manager to hand out the keyboard."""
    send("windowfocus", int(window.winId()))
    wait(0.1)


def click_command(name):
    """Its button on the toolbar."""
    bar = Gui.getMainWindow().findChild(QtGui.QToolBar, "Steel")
    (action,) = [action for action in bar.actions() if action.objectName() == f"Steelwb_{name}"]
    wait_until(action.isEnabled)
    click(bar, bar.actionGeometry(action).center())


def click_ok():
    click(dialog_button(QtGui.QDialogButtonBox.Ok))


def choose_workbench(title):
    boxes = Gui.getMainWindow().findChildren(QtGui.QComboBox)
    (box,) = [box for box in boxes if box.isVisible() and box.findText(title) >= 0]
    click(box)
    # Qt ignores a click that comes as soon as a double click would.
    wait(0.6)
    item = box.model().index(box.findText(title), 0)
    box.view().scrollTo(item)
    click(box.view().viewport(), box.view().visualRect(item).center())


def type_into_file_dialog(path):
    """Once it has opened."""

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog is None or not dialog.isVisible():
            QtCore.QTimer.singleShot(100, answer)
            return
        focus(dialog)
        send("key", "ctrl+a")
        send("type", path)
        wait(0.3)
        send("key", "Return")

    QtCore.QTimer.singleShot(300, answer)


def press_keys(keys):
    focus(Gui.getMainWindow())
    send("key", keys)
    wait(0.3)
