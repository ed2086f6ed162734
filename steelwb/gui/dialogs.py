"""The few modal dialogs: errors outside a panel, and file names."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCADGui

from ..model.libraries import MissingLibraryError, is_installed
from .installing import offer_to_install
from .qt import Qt, QtGui
from .translation import tr


def report(error: Exception) -> None:
    if isinstance(error, MissingLibraryError) and not is_installed(error.library):
        offer_to_install(error.library)
        return
    box = QtGui.QMessageBox(QtGui.QMessageBox.Warning, "Steel", str(error), parent=FreeCADGui.getMainWindow())
    box.setTextFormat(Qt.PlainText)
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.open()


def ask_where_to_save(structure: Any, title: str, kind: str, suffix: str) -> Path | None:
    document = structure.Document
    suggested = Path(document.FileName or Path.home() / document.Name).with_suffix(suffix)
    name, _ = QtGui.QFileDialog.getSaveFileName(
        FreeCADGui.getMainWindow(), tr(title), str(suggested), f"{tr(kind)} (*{suffix})"
    )
    if not name:
        return None
    # A suffix is only added where that cannot replace a file that the dialog did not ask about.
    completed = Path(name + suffix)
    return Path(name) if Path(name).suffix or completed.exists() else completed


def ask_what_to_open(title: str, kind: str, suffix: str) -> Path | None:
    name, _ = QtGui.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), tr(title), "", f"{tr(kind)} (*{suffix})")
    return Path(name) if name else None
