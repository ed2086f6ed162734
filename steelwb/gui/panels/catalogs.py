"""The panel for a user's own catalogues of sections."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...document.properties import read_record
from ...document.tree import structures
from ...model.errors import listing
from ...model.units import METRES
from ...sections.catalog_files import is_workbook
from .. import dialogs
from ..installing import ensure_installed
from ..qt import CAUTION_STYLE, QtGui, plain_label
from ..script import Script
from .base import Panel
from .widgets import combo, row

_ADVICE = (
    "A row per section, under headings such as: name, family, shape, h, b, tw, tf, t, r, A [cm2], Iy [cm4].\n"
    "The document keeps the rows, so it opens without the file. Add the file again to take up its changes."
)


class CatalogPanel(Panel):
    title, icon_name = "My catalogues", "catalog"

    def build(self) -> None:
        self._kept = list(read_record(self.structure, "Catalogs")) if self.structure else []
        self._added: dict[str, Path] = {}
        self._removed: list[str] = []
        self.files = QtGui.QListWidget()
        self.files.setToolTip("Their sections are offered wherever a section is chosen")
        self.files.setFixedHeight(90)
        self.add_file, self.remove = QtGui.QPushButton("Add a file…"), QtGui.QPushButton("Remove")
        self.add_file.setToolTip("An Excel workbook, or CSV with any usual separator, decimal sign and encoding")
        self.remove.setToolTip("Take the chosen catalogue out of the structure")
        self.add_file.clicked.connect(self._add)
        self.remove.clicked.connect(self._remove)
        for widget in (self.files, row(self.add_file, self.remove)):
            self.layout.addRow(widget)
        self.length = self.add("Sizes are in", combo(METRES, "mm"), "For the columns whose heading names no unit")
        self.contents, self.warnings = plain_label(), plain_label()
        self.warnings.setStyleSheet(CAUTION_STYLE)
        for widget in (self.contents, self.warnings, plain_label(_ADVICE)):
            self.layout.addRow(widget)
        self._list()

    def _list(self) -> None:
        self.files.clear()
        self.files.addItems(list(dict.fromkeys([*self._kept, *self._added])))
        self.files.setCurrentRow(self.files.count() - 1)
        self.remove.setEnabled(bool(self.files.count()))
        self.warnings.hide()
        self.changed()

    def _add(self) -> None:
        path = dialogs.ask_what_to_open("Add a catalogue", "Catalogue", ".csv *.txt *.tsv *.xlsx *.xlsm")
        if path is None or (is_workbook(path) and not ensure_installed("openpyxl")):
            return
        self._added[path.name] = path
        self._list()

    def _remove(self) -> None:
        name = self.files.currentItem().text()
        if self._added.pop(name, None) is None:
            self._kept.remove(name)
            self._removed.append(name)
        self._list()

    def write(self, script: Script, structure: Any) -> None:
        for name in self._removed:
            script.call(None, "steelwb.document.catalogs.remove_catalog", structure, name)
        for path in self._added.values():
            script.call("obj", "steelwb.document.catalogs.add_catalog", structure, str(path), self.length.currentText())

    def previewed(self, obj: Any) -> None:
        """`obj` holds the warnings about the last file."""
        kept = read_record(self.structure or structures(self.document)[-1], "Catalogs")
        self.contents.setText("\n".join(f"{name}: {listing('section', list(rows), 3)}." for name, rows in kept.items()))
        self.warnings.setText("\n".join(obj or ()))
        self.warnings.setVisible(bool(obj))
