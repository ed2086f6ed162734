"""Offering to install an optional library into FreeCAD's own package folder."""

from __future__ import annotations

import importlib
import sys

import FreeCADGui

from ..model.libraries import as_typed, freecad_package_folder, install_command, is_installed, need_for
from .qt import ALARM_STYLE, Qt, QtCore, QtGui, plain_label
from .translation import tr


class InstallDialog(QtGui.QDialog):
    """Nothing is downloaded until Install is pressed. It is accepted once the library can be imported."""

    def __init__(self, library: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self._library, self._command = library, install_command(library)
        self.setWindowTitle(tr("Steel"))
        self.setMinimumWidth(620)
        offer = "This command downloads it from the Python Package Index into FreeCAD's own folder for packages."
        self.command = QtGui.QPlainTextEdit(as_typed(self._command))
        self.command.setReadOnly(True)
        self.command.setFixedHeight(80)
        self.command.setToolTip(tr("You can also copy it into a terminal, and restart FreeCAD afterwards"))
        self.output = QtGui.QPlainTextEdit()
        self.output.setReadOnly(True)
        self.output.hide()
        self.status = plain_label()
        self.install, self.cancel = QtGui.QPushButton("Install"), QtGui.QPushButton("Cancel")
        self.install.clicked.connect(self._start)
        self.cancel.clicked.connect(self.reject)
        buttons = QtGui.QHBoxLayout()
        buttons.addStretch()
        buttons.addWidget(self.install)
        buttons.addWidget(self.cancel)
        layout = QtGui.QVBoxLayout(self)
        for widget in (plain_label(need_for(library)), plain_label(offer), self.command, self.output, self.status):
            layout.addWidget(widget)
        layout.addLayout(buttons)
        # A stray Enter is no consent.
        self.cancel.setDefault(True)
        self.cancel.setFocus()

        self._pip = QtCore.QProcess(self)
        self._pip.setProcessChannelMode(QtCore.QProcess.MergedChannels)
        self._pip.readyRead.connect(self._show_output)
        self._pip.stateChanged.connect(self._follow)

    def _start(self) -> None:
        self.install.setEnabled(False)
        self.output.clear()
        self.output.show()
        self.status.setStyleSheet("")
        self.status.setText("Installing…")
        self._pip.start(self._command[0], self._command[1:])

    def _show_output(self) -> None:
        if text := bytes(self._pip.readAll().data()).decode(errors="replace").rstrip():
            self.output.appendPlainText(text)

    def _follow(self, state: object) -> None:
        if state != QtCore.QProcess.NotRunning or not self.isVisible():
            return
        # FreeCAD puts the folder on the path only if it was there at the start.
        if (folder := str(freecad_package_folder())) not in sys.path:
            sys.path.append(folder)
        importlib.invalidate_caches()
        if is_installed(self._library):
            self.accept()
            return
        self.status.setStyleSheet(ALARM_STYLE)
        self.status.setText("It could not be installed. That needs a network, and pip in FreeCAD's Python.")
        self.install.setEnabled(True)

    def reject(self) -> None:
        super().reject()
        self._pip.kill()
        self._pip.waitForFinished()


def offer_to_install(library: str) -> bool:
    """Ask, and install the library if the user agrees. Returns whether it is there now."""
    dialog = InstallDialog(library)
    dialog.setWindowModality(Qt.ApplicationModal)
    waiting = QtCore.QEventLoop()
    dialog.finished.connect(waiting.quit)
    dialog.show()
    # Qt 5's wrapper has only `exec_`, and Qt 6's wants `exec`.
    (getattr(waiting, "exec", None) or waiting.exec_)()
    dialog.deleteLater()
    return is_installed(library)


def ensure_installed(library: str) -> bool:
    """Whether the library is there, after an offer to install it if it is not."""
    return is_installed(library) or offer_to_install(library)
