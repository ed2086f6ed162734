"""The optimiser's panel: candidates and limits, the run with its plot, and the sections before and after."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, cast

import numpy as np

from ...document.assembly import assemble
from ...document.catalogs import catalog_families, own_sections
from ...document.design import current_checks, member_sets
from ...document.design_entries import code_of_combinations
from ...document.entries import model_units
from ...document.optimizing import Task, chosen_sections, task_of
from ...document.properties import read_record
from ...document.spreadsheet import SIZING
from ...model.errors import ModelError, SteelwbError
from ...model.units import format_number
from ...optimizer import Optimum, Step, Stop
from ...optimizer.candidates import own_family
from .. import selection, window
from ..qt import ALARM_STYLE, CAUTION_STYLE, Qt, QtGui, plain_label, timer
from ..results_panel import results_panel
from ..scene.picture import BLUE, VERMILION
from ..script import Script
from ..translated_widgets import translate_items
from ..translation import tr
from .base import Panel
from .candidates import CandidatesEditor, described, nearest_family
from .design import MOST_PREVIEWED, DesignPanel, StructurePage
from .plots import Canvas, Drawing
from .widgets import combo, form_layout, row

_METHODS = {
    "Search": ("search", 1.0),
    "Long search": ("search", 4.0),
    "Quick resizing": ("resize", 1.0),
    "Integer gradient": ("gradient", 1.0),
}
_OWN_SECTIONS, _KEPT = "This structure's", "keeps its section"


class _Run:
    """A run in a thread of its own, and what it and the window tell each other."""

    def __init__(self, task: Task, method: str, effort: float, seed: int) -> None:
        self.steps: list[Step] = []
        self.is_stopped = False
        pool = ThreadPoolExecutor(1)
        self.future: Future[Optimum] = pool.submit(task.run, method, seed, effort, self._report)
        pool.shutdown(wait=False)

    def _report(self, step: Step) -> None:
        if step not in self.steps[-1:]:
            self.steps.append(step)
        if self.is_stopped:
            raise Stop


def _draw_progress(steps: list[Step], canvas: Canvas) -> None:
    points = np.array([(step.analyses, step.mass) for step in steps])
    (low, high), right = np.percentile(points[:, 1], [0, 100]), max(points[-1, 0], 2)
    margin = 0.08 * max(high - low, 0.01 * high)
    canvas.fit(np.array([[0, low - margin], [right, high + margin]]), (64, 8, 12, 20), to_scale=False)
    canvas.line([(0, high + margin), (0, low - margin), (right, low - margin)], canvas.ink)
    for mass in (points[-1, 1], high, low):
        canvas.line([(0, mass), (right, mass)], canvas.ink, opacity=0.15)
        canvas.text((0, mass), f"{format_number(mass)} kg", side=(-1, 0))
    canvas.text((right, low - margin), f"Designs analysed: {steps[-1].analyses}", side=(-1, -1))
    stairs, failing = points.repeat(2, axis=0), 2 * sum(not step.feasible for step in steps)
    stairs[1:-1:2, 0] = stairs[2::2, 0]
    canvas.line(stairs[: failing + 1], VERMILION, 2, dashed=True)
    canvas.line(stairs[failing:], BLUE, 2)


def _limits_movement(design: Mapping[str, Any]) -> bool:
    entries = (entry for scope in ("members", "groups") for entry in design.get(scope, {}).values())
    return bool(design.get("displacement_limits")) or any(
        it.keys() & {"deflection_ratio", "drift_ratio"} for it in entries
    )


class OptimizePanel(Panel):
    title, icon_name = "Optimise", "optimize"

    def build(self) -> None:
        self.run: _Run | None = None
        self.optimum: Optimum | None = None
        self._chosen: dict[str, Any] = {}
        self._sets, self._has_bad_text = member_sets(self.structure), False
        self._candidates = self._first_candidates()
        self.limits = StructurePage(cast(DesignPanel, self))
        self.method, self.seed, self.start = combo(_METHODS), QtGui.QSpinBox(), QtGui.QPushButton("Run")
        self.method.setToolTip("Search finds the lightest designs; quick resizing takes the least time")
        self.seed.setRange(0, 9999)
        self.seed.setValue(1)
        self.seed.setPrefix("Seed ")
        self.seed.setToolTip("The same seed gives the same answer; another may find a lighter one")
        self.start.setToolTip("Start the run; or stop it, and keep the best design so far")
        self.start.clicked.connect(self._start_or_stop)
        controls = row(self.start, self.method, self.seed)
        controls.layout().setStretch(1, 1)
        self.layout.addRow(controls)
        self.start.setAutoDefault(True)
        self.method.setMinimumWidth(70)
        self.start.setFixedWidth(65)
        self.seed.setFixedWidth(85)
        self.first_field = self.start
        self.caution = plain_label("No deflection limit is set: see Limits.")
        self.caution.setStyleSheet(CAUTION_STYLE)
        self.layout.addRow(self.caution)
        for name, page in (
            ("Candidates", self._candidates_page()),
            ("Limits", self.limits),
            ("Result", self._result_page()),
        ):
            self.start_page(name)
            self.layout.addRow(page)
        self._watch = timer(self.form, self._follow_run, once=False)
        self.arrange()

    def _first_candidates(self) -> dict[str, Any]:
        """As stored. Where no set has any, each has the family of its section, or the one most like it."""
        stored, assembly = (
            {name: read_record(obj, "Candidates") for name, obj in self._sets.items()},
            assemble(self.structure),
        )
        if any(stored.values()) or (model := assembly.model) is None:
            return stored
        styles = {name: model.members.style(assembly.bars[obj.Name][0]) for name, obj in self._sets.items()}
        mine = {name: names for names in catalog_families(self.structure).values() for name in names}
        return {
            name: {}
            if style.segments
            else mine.get(style.section) or own_family(model, style.section) or nearest_family(model, style.section)
            for name, style in styles.items()
        }

    def _candidates_page(self) -> Any:
        page, entries, families = QtGui.QWidget(), own_sections(self.structure), catalog_families(self.structure)
        listed = {name for names in families.values() for name in names}
        families = {_OWN_SECTIONS: [name for name in entries if name not in listed]} | families
        own = {family: {name: entries[name] for name in names} for family, names in families.items() if names}
        self.editor = CandidatesEditor(own, model_units(self.structure), self.units["size"])
        self.sets = QtGui.QTreeWidget()
        self.sets.setHeaderLabels(["Set", "Candidates"])
        self.sets.setRootIsDecorated(False)
        self.sets.setFixedHeight(118)
        translate_items(self.sets, 1)
        self.sets.setSelectionMode(QtGui.QAbstractItemView.ExtendedSelection)
        self.sets.setToolTip(
            f"What you tick below goes to the sets that are selected here. {window.CONTROL_KEY}+A selects all"
        )
        for name in self._sets:
            self._describe(QtGui.QTreeWidgetItem(self.sets, [name]))
        self.sets.itemSelectionChanged.connect(self._show_candidates)
        self.sets.setCurrentItem(self.sets.topLevelItem(0))
        self.editor.changed.connect(self._note_edit)
        layout = form_layout(page)
        layout.addRow(self.sets)
        layout.addRow(self.editor)
        return page

    def _result_page(self) -> Any:
        page, self.plot, self.verdict, self.table = QtGui.QWidget(), Drawing(85), plain_label(), QtGui.QTreeWidget()
        self.verdict.setText("Press Run.")
        self.plot.setToolTip("The mass of the best design so far. It is dashed while that design fails")
        self.table.setHeaderLabels(["Set, and its mass", "Section", "Use"])
        self.table.setToolTip("Each set before and after, with its utilisation. A click selects its bars")
        self.table.setRootIsDecorated(False)
        self.table.setAlternatingRowColors(True)
        self.table.setFixedHeight(175)
        self.table.header().setStretchLastSection(False)
        for column, mode in enumerate([QtGui.QHeaderView.Stretch, *[QtGui.QHeaderView.ResizeToContents] * 2]):
            self.table.header().setSectionResizeMode(column, mode)
        self.table.itemClicked.connect(lambda item: self._select(item.data(0, Qt.UserRole)))
        layout = form_layout(page)
        for widget in (self.plot, self.verdict, self.table):
            layout.addRow(widget)
        return page

    def _select(self, group: str) -> None:
        if self.optimum is not None:
            members = self.optimum.model.members
            selection.select(
                self.structure, members.named(np.flatnonzero(members.each(lambda it: it.group == group, bool)))
            )

    def _describe(self, item: Any) -> None:
        unit = self.units["size"]
        words = described(self._candidates[item.text(0)], model_units(self.structure).size_of(unit), unit)
        item.setText(1, words or _KEPT)

    def _show_candidates(self) -> None:
        if items := self.sets.selectedItems():
            self.editor.set_value(self._candidates[items[0].text(0)])
        self.editor.setEnabled(bool(items))

    def _note_edit(self) -> None:
        """At once, since the selection of sets may change before the next preview."""
        try:
            value = self.editor.value()
        except ModelError:
            self._has_bad_text = True
        else:
            self._has_bad_text = False
            for item in self.sets.selectedItems():
                self._candidates[item.text(0)] = value
                self._describe(item)
        self.changed()

    def prepare(self) -> None:
        if self._has_bad_text:
            self.editor.value()

    def arrange(self) -> None:
        self.limits.keys.arrange(code_of_combinations(self.structure), [])

    def changed(self) -> None:
        """A design belongs to the candidates and limits that it was found for."""
        if self.optimum is not None:
            self.optimum, self._chosen = None, {}
            self.table.clear()
            self.plot.present(None)
            self._say("The candidates or limits have changed. Press Run.")
        super().changed()

    def write(self, script: Script, structure: Any) -> None:
        for name, obj in self._sets.items():
            if (self._candidates[name] or {}) != read_record(obj, "Candidates"):
                script.call(
                    None, "steelwb.document.editing.set_properties", obj, {"Candidates": self._candidates[name] or {}}
                )
        if self.limits.was_changed:
            self.limits.write(script)
        script.call(None, "steelwb.document.design.settle_analysis", structure, {})
        if self._chosen:
            script.call(None, "set_sections", structure, self._chosen)
            if self.is_accepting or len(assemble(structure).layout.bar_ids) <= MOST_PREVIEWED:
                script.call(None, "check_members", structure)

    def _say(self, text: str, is_bad: bool = False) -> None:
        self.verdict.setText(text)
        self.verdict.setStyleSheet(ALARM_STYLE * is_bad)

    def _set_running(self, is_running: bool) -> None:
        self.start.setText("Stop" if is_running else "Run")
        for widget in (self.method, self.seed, self.tabs.widget(0), self.tabs.widget(1)):
            widget.setEnabled(not is_running)
        self._watch.start(100) if is_running else self._watch.stop()

    def _start_or_stop(self) -> None:
        if self.run is not None:
            self.run.is_stopped = True
            return
        self.changed()
        if not self.preview():
            return
        self.tabs.setCurrentIndex(2)
        try:
            if not any(self._candidates.values()):
                raise ModelError("No set has candidates. Tick some on the first page.")
            self.run = _Run(task_of(self.structure), *_METHODS[self.method.currentText()], self.seed.value())
        except SteelwbError as error:
            self._say(str(error), is_bad=True)
            return
        self._say("Working out what each section can carry…")
        self._set_running(True)

    def _follow_run(self) -> None:
        assert self.run is not None
        is_done, steps = self.run.future.done(), list(self.run.steps)
        if steps:
            self.plot.present(partial(_draw_progress, steps))
        if len(steps) > 1:
            last = steps[-1]
            self._say(f"Best so far: {last.mass:.1f} kg." if last.feasible else "No design passes so far.")
        if is_done:
            future, self.run = self.run.future, None
            self._set_running(False)
            try:
                self._present(future.result())
            except SteelwbError as error:
                self._say(str(error), is_bad=True)

    def _present(self, optimum: Optimum) -> None:
        self.optimum, self._chosen = optimum, chosen_sections(self.structure, optimum)
        for name, it in optimum.groups.items():
            masses = f"{it.mass_before:.0f} → {it.mass:.0f} kg"
            cells = [f"{name}\n{masses}", f"{it.section_before}\n→ {it.section}", f"{it.utilization:.2f}"]
            item = QtGui.QTreeWidgetItem(self.table, cells)
            item.setData(0, Qt.UserRole, name)
            item.setToolTip(2, tr(it.governing))
        change = f"Before: {optimum.mass_before:.1f} kg ({100 * (optimum.mass / optimum.mass_before - 1):+.1f} %)."
        is_bad = not optimum.feasible or bool(optimum.checks.sway_findings or optimum.checks.slips)
        self._say("\n".join([f"{optimum.verdict} {change}", *optimum.violations[:4]]), is_bad)
        if self.preview() and current_checks(self.structure) is not None:
            results_panel().present(self.structure, table=SIZING)
        self.claim_room(self.table)

    def previewed(self, _obj: Any) -> None:
        self.caution.setVisible(not _limits_movement(assemble(self.structure).data.get("design", {})))
        window.set_ok_text(self.form, tr("Apply" if self._chosen else "Save settings"))

    def accept(self) -> bool:
        if self.run is not None:
            self.run.is_stopped = True
            return False
        return super().accept()

    def reject(self) -> bool:
        """During a run, Cancel ends the run and keeps its best design. Once more, it leaves all as it was."""
        if self.run is not None and not self.run.is_stopped and not self._is_busy:
            self.run.is_stopped = True
            return False
        return super().reject()

    def committed(self, _created: list[Any]) -> None:
        if self._chosen:
            results_panel().present(self.structure)

    def _close(self) -> None:
        if self.run is not None:
            self.run.is_stopped = True
        self._watch.stop()
        super()._close()
