"""The results panel: what is drawn, the tables, and the messages of the model check. It stays open while editing."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from html import escape
from typing import Any

import FreeCADGui

from ..document import checking
from ..document.analysis import quantities_of
from ..document.assembly import Message, assemble
from ..document.design import check_messages
from ..document.packing import Outcome
from ..document.schema.results import BUCKLING_MODE, UTILISATION, WARPING_QUANTITIES
from ..document.schema.structure import INCOMPLETE, NOT_RUN, OUT_OF_DATE
from ..document.spreadsheet import BILLS, CHECK_TABLES, SIZING, check_fits, result_table, tables_of
from ..document.state import current_outcome
from ..document.tree import find, results_of
from ..generate.combinations import formula
from ..model.errors import SteelwbError
from ..model.units import format_number
from ..report.checks import summary as check_summary
from ..report.tables import FACTORS, LENGTHS, WARPING, view_names
from ..report.text import amplification_text, write_csv
from . import framing, selection
from .dialogs import ask_where_to_save, report
from .panels.widgets import combo, row
from .qt import ALARM_STYLE, CAUTION_STYLE, Qt, QtCore, QtGui, has_decimal_comma, plain_label
from .scene import redraw
from .script import Script
from .table_model import TableModel
from .translated_widgets import translate_items
from .translation import tr
from .trials import shown_checks

# The table that comes forward with a quantity.
_TABLE_FOR = {
    "Reactions": "Reactions",
    BUCKLING_MODE: FACTORS,
    UTILISATION: SIZING,
    **dict.fromkeys(WARPING_QUANTITIES, WARPING),
}

_LOAD_TIP = "The combination, case or envelope to show"
_PICTURES = ("SP_MessageBoxCritical", "SP_MessageBoxWarning", "SP_MessageBoxInformation")


def _urgency(message: Message) -> int:
    return 0 if message.is_error else 2 if message.is_note else 1


def _offer(box: Any, options: list[str], current: str) -> None:
    if options != [box.itemText(number) for number in range(box.count())]:
        box.clear()
        box.addItems(options)
    box.setCurrentText(current)


class ResultsPanel(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Steel results"))
        self.setObjectName("SteelwbResults")
        self._structure: Any = None
        self._shown: Any = None
        self._checked: tuple[Any, list[Message]] = (None, [])
        self._messages: list[Message] = []
        self._is_syncing, self._drawn = False, ""
        # The structure that it was last asked to show, and whether it has hidden itself for want of anything to show.
        self._presented: Any = None
        self._is_set_aside = False
        # Whether it is hidden only until a floating task panel, which needs the height, is closed.
        self._has_made_room = False
        self._build()
        self._connect()

    def _build(self) -> None:
        self.load, self.quantity, self.table_name = combo([]), combo([]), combo([])
        self.load.setToolTip(_LOAD_TIP)
        self.quantity.setToolTip("What to draw in the 3D view")
        self.table_name.setToolTip("Which table to show. Deflection is measured from the line between a bar's ends")
        self.scale = QtGui.QDoubleSpinBox()
        self.scale.setRange(0.05, 100)
        self.scale.setSingleStep(0.25)
        self.scale.setPrefix("× ")
        self.scale.setToolTip("Enlarge the drawing")
        self.values = QtGui.QCheckBox("Values")
        self.values.setToolTip("Write peak values on the drawing")
        self.mode, self.animate = QtGui.QSpinBox(), QtGui.QCheckBox("Animate")
        self.mode.setPrefix("Mode ")
        self.mode.setToolTip("Which buckling mode to draw, from the lowest")
        self.animate.setToolTip("Let the mode swing")
        self.to_sheet, self.to_csv = QtGui.QPushButton("Spreadsheet"), QtGui.QPushButton("CSV…")
        self.to_sheet.setToolTip("Copy this table into a new spreadsheet in the document")
        self.to_csv.setToolTip("Save this table as a CSV file")
        self._controls = row(
            self.load,
            self.quantity,
            self.mode,
            self.animate,
            self.scale,
            self.values,
            self.table_name,
            self.to_sheet,
            self.to_csv,
        )
        # Beside a worked check it must give way, or the task panels would.
        self._controls.setMinimumWidth(420)
        for position in (0, 1, 6):
            self._controls.layout().setStretch(position, 1)

        self.model, self.table = TableModel(), QtGui.QTableView()
        self.table.setModel(self.model)
        self.table.setToolTip("Click a row to select it in the 3D view, or a heading to sort")
        self.table.horizontalHeader().setSortIndicator(-1, Qt.AscendingOrder)
        self.table.horizontalHeader().setResizeContentsPrecision(30)
        self.table.setSortingEnabled(True)
        self.table.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.messages = QtGui.QListWidget()
        translate_items(self.messages)
        self.messages.setWordWrap(True)
        self.messages.setToolTip("Click a message to select what it is about")
        self.tabs, self.status = QtGui.QTabWidget(), plain_label()
        self.tabs.setTabPosition(QtGui.QTabWidget.South)
        self.tabs.addTab(self.table, "Table")
        self.tabs.addTab(self.messages, "Messages")

        body = QtGui.QWidget()
        layout = QtGui.QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.setSpacing(3)
        for widget in (self._controls, self.status, self.tabs):
            layout.addWidget(widget)
        self.setWidget(body)

    def _connect(self) -> None:
        self.load.currentTextChanged.connect(lambda value: self._set(self._load_property, value))
        self.mode.valueChanged.connect(lambda value: self._set("Mode", value))
        self.animate.toggled.connect(lambda value: self._set("Animate", value))
        self.quantity.currentTextChanged.connect(lambda value: self._set("Quantity", value))
        self.scale.valueChanged.connect(lambda value: self._set("Scale", value))
        self.values.toggled.connect(lambda value: self._set("ShowValues", value))
        self.table_name.currentTextChanged.connect(lambda _name: None if self._is_syncing else self.refresh())
        self.to_sheet.clicked.connect(self._export_sheet)
        self.to_csv.clicked.connect(self._export_csv)
        self.table.selectionModel().selectionChanged.connect(lambda *_: self._select_in_view())
        self.table.horizontalHeader().sortIndicatorChanged.connect(
            lambda *_: QtCore.QTimer.singleShot(0, self._follow_selection)
        )
        self.messages.itemClicked.connect(lambda item: self._select_message(self.messages.row(item)))
        redraw.on_redraw.append(self.refresh)
        redraw.on_selection.append(self._follow_selection)

    @property
    def _is_closed(self) -> bool:
        return self.isHidden() and not self._has_made_room

    @property
    def _load_property(self) -> str:
        return "BucklingLoad" if self.quantity.currentText() == BUCKLING_MODE else "Load"

    def _set(self, name: str, value: Any) -> None:
        if not self._is_syncing and (holder := results_of(self._structure)) is not None:
            setattr(holder, name, value)
            holder.Visibility = True

    def present(self, structure: Any, checked: list[Message] | None = None, table: str | None = None) -> None:
        """Come forward. `checked` holds the messages of a model check, which stay until the structure changes."""
        selection.activate(structure)
        self._checked = (None, []) if checked is None else (assemble(structure), checked)
        self._presented, self._has_made_room = structure, False
        wants_framing = self.isHidden() and framing.is_all_in_view(structure)
        self._set_aside(False)
        self.raise_()
        self.refresh()
        if wants_framing:
            framing.frame(structure, turn=False)
        if table is not None:
            self.table_name.addItems([table] * (self.table_name.findText(table) < 0))
            self.table_name.setCurrentText(table)
        wants_reading = table is None and (checked is not None or any(message.is_error for message in self._messages))
        self.tabs.setCurrentWidget(self.messages if wants_reading else self.table)

    def make_room(self) -> None:
        """Hide until `come_back`. It goes on following the structure, and the Results button shows it at any time."""
        wants_framing = self._structure is not None and framing.is_all_in_view(self._structure)
        self._has_made_room = True
        self.hide()
        FreeCADGui.getMainWindow().layout().activate()
        if wants_framing:
            framing.frame(self._structure, turn=False)

    def come_back(self) -> None:
        if self._has_made_room:
            self._has_made_room = False
            if (structure := selection.active_structure()) is not None and results_of(structure) is not None:
                self.present(structure)

    def _set_aside(self, is_aside: bool) -> None:
        self._is_set_aside = is_aside
        self.setVisible(not is_aside)
        # The 3D view takes its new size now, before anything is fitted into it.
        FreeCADGui.getMainWindow().layout().activate()

    def refresh(self) -> None:
        self._structure = structure = selection.active_structure()
        is_idle = structure is None or (structure != self._presented and results_of(structure) is None)
        if self._is_closed and (is_idle or not self._is_set_aside):
            return
        if is_idle != self._is_set_aside and not self._has_made_room:
            self._set_aside(is_idle)
        outcome = Outcome() if structure is None else current_outcome(structure)
        has_any = bool(quantities_of(structure, outcome))
        self._is_syncing = True
        try:
            if structure is not None:
                self._offer_tables()
            if has_any:
                self._show_controls(results_of(structure), outcome)
            self._show_table(outcome)
            for widget in (self.load, self.quantity, self.mode, self.animate, self.scale, self.values):
                widget.setEnabled(has_any)
            if has_any and self.quantity.currentText() == UTILISATION and self._table_load() is None:
                # Checks cover all the loads.
                self.load.setEnabled(False)
            self.table_name.setEnabled(has_any or self.model.table is not None)
            # A trial is not the document's yet.
            checks = None if structure is None else shown_checks(structure)
            for widget in (self.to_sheet, self.to_csv):
                widget.setEnabled(self.model.table is not None and not (checks and checks.is_trial))
        finally:
            self._is_syncing = False
        self._show_messages()

    def _offer_tables(self) -> None:
        """A table that has gone out of date stays chosen, and empty, until there is something else to draw."""
        current, names = self.table_name.currentText(), tables_of(self._structure)
        if SIZING in names or current in BILLS:
            names += BILLS
        elif names and current in CHECK_TABLES and results_of(self._structure).Quantity == UTILISATION:
            names.append(current)
        if names:
            _offer(self.table_name, names, current)

    def _show_controls(self, holder: Any, outcome: Outcome) -> None:
        was_drawn, self._drawn, buckling = self._drawn, holder.Quantity, outcome.buckling
        _offer(
            self.quantity,
            list(dict.fromkeys([*quantities_of(self._structure, outcome), holder.Quantity])),
            holder.Quantity,
        )
        if was_drawn != holder.Quantity and (
            was_drawn in (BUCKLING_MODE, UTILISATION) or holder.Quantity in _TABLE_FOR
        ):
            self.table_name.setCurrentText(_TABLE_FOR.get(holder.Quantity, self.table_name.itemText(0)))
        for widget in (self.mode, self.animate):
            widget.setVisible(self._load_property != "Load")
        if buckling is not None and self._load_property != "Load":
            names = list(buckling.load_ids)
            self.mode.setRange(1, max(len(buckling.factors.get(holder.BucklingLoad, ())), 1))
        else:
            names = list(view_names(outcome.results)) if outcome.results else []
        _offer(self.load, names, getattr(holder, self._load_property))
        combinations = assemble(self._structure).data.get("combinations", {})
        for number, name in enumerate(names):
            factors = formula(combinations[name]["factors"]) if name in combinations else name
            self.load.setItemData(number, f"<p>{escape(factors)}</p>", Qt.ToolTipRole)
        self.load.setToolTip(self.load.currentData(Qt.ToolTipRole) or _LOAD_TIP)
        self.mode.setValue(holder.Mode)
        self.animate.setChecked(holder.Animate)
        self.scale.setValue(holder.Scale)
        self.values.setChecked(holder.ShowValues)

    def _table_load(self) -> str | None:
        holder, name = results_of(self._structure), self.table_name.currentText()
        if holder is None or name in (*BILLS, *CHECK_TABLES):
            return None
        return str(holder.BucklingLoad if name in (FACTORS, LENGTHS) else holder.Load)

    def _show_table(self, outcome: Outcome) -> None:
        structure, name, shown, checks = self._structure, self.table_name.currentText(), None, None
        if structure is not None:
            checks = shown_checks(structure) if name in CHECK_TABLES else None
            source = assemble(structure) if name in BILLS else outcome
            shown = source, checks, self._table_load(), name, structure.Units, name == LENGTHS and self.mode.value()
        if shown != self._shown:
            self._shown, table = shown, None
            # A table may be out of date; and a load under which nothing buckles has no effective lengths.
            with suppress(SteelwbError):
                table = result_table(structure, name, self._table_load(), checks) if shown else None
            self.model.set_table(table)
            header = self.table.horizontalHeader()
            self.model.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
            self.table.resizeColumnsToContents()
            QtCore.QTimer.singleShot(0, self._follow_selection)

    def _show_messages(self) -> None:
        structure = self._structure
        found: list[Message] = []
        if structure is not None:
            assembly = assemble(structure)
            is_checked = self._checked[0] is assembly
            found = (
                self._checked[1]
                if is_checked
                else checking.messages(structure, assembly, assembly.problems, current_outcome(structure))
            )
            if not is_checked and (checks := shown_checks(structure)):
                found = sorted(check_messages(structure, assembly, checks) + found, key=_urgency)
        if found != self._messages:
            self._messages = found
            self.messages.clear()
            for message in found:
                picture = getattr(QtGui.QStyle, _PICTURES[_urgency(message)])
                self.messages.addItem(QtGui.QListWidgetItem(self.style().standardIcon(picture), message.text))
        self.tabs.setTabText(1, f"Messages ({len(found)})" if found else "Messages")
        text, is_alarm = self._status() if structure is not None else ("There is no structure in this document.", False)
        self.status.setText(text)
        self.status.setStyleSheet(
            ALARM_STYLE if is_alarm else CAUTION_STYLE if any(not it.is_note for it in found) else ""
        )

    def _status(self) -> tuple[str, bool]:
        structure, outcome = self._structure, current_outcome(self._structure)
        results, buckling = outcome.results, outcome.buckling
        errors = sum(message.is_error for message in self._messages)
        warnings = list(map(_urgency, self._messages)).count(1)
        counts = {f"{errors} error{'s' * (errors > 1)}": errors, f"{warnings} warning{'s' * (warnings > 1)}": warnings}
        summary = " and ".join(words for words, count in counts.items() if count)
        holder, checks = results_of(structure), shown_checks(structure)
        wants_checks = holder is not None and holder.Quantity == UTILISATION
        is_stale = structure.Status == OUT_OF_DATE or (wants_checks and structure.CheckStatus == OUT_OF_DATE)
        if wants_checks and checks is not None:
            state = f"{'trial. ' * checks.is_trial}{check_summary(checks)} {checks.results.options.description}."
        elif wants_checks and is_stale:
            state = "the checks are out of date. Press Check members."
        elif results is not None:
            kind = "plane" if results.model.is_plane else "3D"
            state = "incomplete: some loads have no solution" if structure.Status == INCOMPLETE else "up to date"
            ratios = amplification_text(results, view_names(results)[results_of(structure).Load])
            state += f". {results.options.description}, {kind}; {ratios or 'reactions balance the loads'}."
        else:
            states = {NOT_RUN: "not analysed yet.", OUT_OF_DATE: "the results are out of date. Press Analyse."}
            state = states.get(structure.Status, "no results.")
        if buckling is not None and (load := buckling.critical_load) is not None:
            state += f" Buckles at {format_number(buckling.factors[load][0], 3)} × {load}."
        if summary:
            state += (
                f" {summary}: {self._messages[0].text}"
                if len(self._messages) == 1 and len(state) < 70
                else f" {summary}: see Messages."
            )
        elif self._checked[0] is assemble(structure):
            state += " The model check found nothing wrong."
        return f"{structure.Label}: {state}", bool(
            errors or (checks and (checks.sway_findings or checks.slips))
        ) or is_stale

    def _select_message(self, number: int) -> None:
        message = self._messages[number]
        selection.select(self._structure, message.finding.members, message.finding.nodes, message.objects)

    def _selected_ids(self) -> list[str]:
        return [str(self.model.rows[index.row()][0]) for index in self.table.selectionModel().selectedRows()]

    def _select_bars(self, ids: set[str]) -> None:
        """Whole sets where they can be, since single edges are slow to select."""
        whole = [obj for obj in find(self._structure, "MemberSet") if obj.Bars and ids.issuperset(obj.Bars)]
        rest = ids.difference(*(obj.Bars for obj in whole))
        selection.select(self._structure, sorted(rest), objects=[obj.Name for obj in whole])

    def _select_in_view(self) -> None:
        if not self._is_syncing and self.model.table is not None:
            ids = list(dict.fromkeys(self._selected_ids()))
            if self.model.table.subject == "load":
                for name in ids[:1]:
                    self._set("BucklingLoad", name)
                return
            if self.model.table.subject == "group":
                groups = self.model.table.groups
                self._select_bars({bar for name in ids for bar in groups.get(name, ())})
                return
            is_members = self.model.table.subject == "member"
            selection.select(self._structure, ids if is_members else (), () if is_members else ids)

    def _follow_selection(self) -> None:
        if selection.active_structure() != self._structure:
            self.refresh()
        if self._is_closed or self.model.table is None or self.model.table.subject == "load":
            return
        if self.model.table.subject != "node":
            bar_ids = assemble(self._structure).layout.bar_ids
            wanted = {bar_ids[bar] for bar in selection.selected_bars(self._structure)}
            if groups := self.model.table.groups:
                wanted = {name for name, bars in groups.items() if not wanted.isdisjoint(bars)}
        else:
            wanted = set(selection.selected_nodes(self._structure))
        if wanted == set(self._selected_ids()[: selection.MOST_SELECTED]):
            return
        rows = [number for number, values in enumerate(self.model.rows) if values[0] in wanted]
        ranges = QtCore.QItemSelection()
        for number in rows[: selection.MOST_SELECTED]:
            ranges.select(self.model.index(number, 0), self.model.index(number, len(self.model.headings) - 1))
        self._is_syncing = True
        self.table.selectionModel().select(ranges, QtCore.QItemSelectionModel.ClearAndSelect)
        self._is_syncing = False
        if rows:
            self.table.scrollTo(self.model.index(rows[0], max(self.table.columnAt(0), 0)))

    def _export_sheet(self) -> None:
        script = Script()
        script.call("sheet", "export_spreadsheet", self._structure, self.table_name.currentText(), self._table_load())
        try:
            check_fits(len(self.model.rows))
        except SteelwbError as error:
            report(error)
            return
        document = self._structure.Document
        script.commit(document, "Result spreadsheet")
        FreeCADGui.getDocument(document.Name).setEdit(document.Objects[-1])

    def _export_csv(self) -> None:
        if self.model.table is not None and (
            path := ask_where_to_save(self._structure, "Save the table", "CSV", ".csv")
        ):
            try:
                write_csv(self.model.table, path, has_decimal_comma())
            except SteelwbError as error:
                report(error)


@cache
def results_panel() -> ResultsPanel:
    window, panel = FreeCADGui.getMainWindow(), ResultsPanel()
    # The tree and the task panels keep their full height.
    window.setCorner(Qt.BottomLeftCorner, Qt.LeftDockWidgetArea)
    window.setCorner(Qt.BottomRightCorner, Qt.RightDockWidgetArea)
    window.addDockWidget(Qt.BottomDockWidgetArea, panel)
    window.resizeDocks([panel], [215], Qt.Vertical)
    panel.hide()
    return panel
