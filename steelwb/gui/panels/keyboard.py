"""Keeping the keyboard in a panel while its preview changes the document."""

from __future__ import annotations

from typing import Any

from PySide import QtCore, QtGui

from .. import window

_NOT_THE_USERS_DOING = (QtCore.Qt.OtherFocusReason, QtCore.Qt.ActiveWindowFocusReason)


class KeyboardKeeper(QtCore.QObject):
    """FreeCAD 1.1 gives the keyboard to the 3D view when a preview changes the selection, in the middle of a word.

    The field takes it back at once, and learns of neither change, so its text and its cursor stay as they are.
    """

    def __init__(self, form: Any) -> None:
        super().__init__(form)
        self.is_on = True
        self._is_returning = False
        for field in form.findChildren(QtGui.QWidget):
            if field.focusPolicy() != QtCore.Qt.NoFocus:
                field.installEventFilter(self)

    def eventFilter(self, field: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.FocusIn:
            return self._is_returning
        if event.type() != QtCore.QEvent.FocusOut or event.reason() not in _NOT_THE_USERS_DOING:
            return False
        if not self.is_on or not field.isVisible() or not window.is_keyboard_in_a_view():
            return False
        self._is_returning = True
        field.setFocus()
        self._is_returning = False
        return True
