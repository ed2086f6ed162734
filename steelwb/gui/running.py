"""Checking and analysing from the GUI. The solver runs in a thread, so the window stays alive and can cancel."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import FreeCAD
import FreeCADGui

from ..document import analysis, checking, design
from ..document.assembly import Assembly
from ..document.editing import set_properties
from ..document.job import Job, job_of
from ..document.packing import Outcome
from ..document.reporting import report_source
from ..document.schema.results import BUCKLING_MODE
from ..document.spreadsheet import SIZING
from ..document.state import current_outcome
from ..document.tree import results_of
from ..model.errors import ModelError
from ..model.saving import save_text
from ..model.units import UNIT_SYSTEMS
from ..report.calculation import report_html
from .dialogs import report
from .pdf import write_pdf
from .qt import Qt, QtGui
from .results_panel import results_panel
from .scene import redraw
from .script import undo_step
from .translation import language

# Seconds before a progress dialog is worth showing.
_PATIENCE = 0.5
T = TypeVar("T")


class _Cancelled(Exception):
    pass


class _Run:
    """What the solver's thread and the window's tell each other."""

    def __init__(self) -> None:
        self.done, self.total, self.is_cancelled = 0, 0, False

    def report(self, done: int, total: int) -> None:
        if self.is_cancelled:
            raise _Cancelled
        self.done, self.total = done, total

    def solve(self, assembly: Assembly, job: Job) -> Outcome:
        outcome = checking.solve(assembly, job, self.report)
        for results in filter(None, (outcome.results, outcome.results and outcome.results.first_order)):
            # These are computed on first use, which had better be here than in the window's thread.
            _ = results.force_extremes, results.deflections, results.largest_displacements, results.findings
        return outcome


def _progress_dialog(text: str) -> Any:
    dialog = QtGui.QProgressDialog(text, "Cancel", 0, 0, FreeCADGui.getMainWindow())
    dialog.setWindowTitle("Steel")
    dialog.setWindowModality(Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.show()
    return dialog


def _dismiss(dialog: Any) -> None:
    # Only hidden, it would show itself again four seconds after it was made, if a macro is still running then.
    dialog.reset()
    dialog.deleteLater()


def _in_background(structure: Any, text: str, work: Callable[[_Run], T]) -> T | None:
    """None if the user cancelled, or closed the document meanwhile."""
    document, name = structure.Document.Name, structure.Name
    pool, run = ThreadPoolExecutor(1), _Run()
    future = pool.submit(work, run)
    pool.shutdown(wait=False)
    if not wait([future], _PATIENCE).done:
        dialog = _progress_dialog(text)
        while not dialog.wasCanceled() and not wait([future], 0.02).done:
            # Loads that are solved together have no progress to tell.
            dialog.setMaximum(run.total if run.done else 0)
            dialog.setValue(run.done)
            dialog.setLabelText(f"{text}\nLoad {run.done + 1} of {run.total}" if run.done else text)
            QtGui.QApplication.processEvents()
        run.is_cancelled = dialog.wasCanceled()
        _dismiss(dialog)
        if run.is_cancelled:
            return None
    is_there = document in FreeCAD.listDocuments() and FreeCAD.getDocument(document).getObject(name) is not None
    return future.result() if is_there else None


def _solve(structure: Any, assembly: Assembly, job: Job) -> Outcome | None:
    return _in_background(
        structure, f"Solving {len(assembly.layout.bar_ids)} bars…", lambda run: run.solve(assembly, job)
    )


def analyze(structure: Any, settings: Mapping[str, Any], shows_mode: bool = False) -> None:
    assembly, errors = checking.prepare(structure)
    try:
        job = job_of(structure, settings)
    except ModelError as error:
        report(error)
        return
    outcome = Outcome(failure=errors[0].finding) if errors else _solve(structure, assembly, job)
    if outcome is None:
        return
    with undo_step(structure.Document, "Analyse"):
        analysis.store(structure, outcome, settings)
        if shows_mode and BUCKLING_MODE in analysis.quantities_of(structure, outcome):
            results_of(structure).Quantity = BUCKLING_MODE
    redraw.flush()
    results_panel().present(structure)


def check(structure: Any) -> None:
    assembly, errors = checking.prepare(structure)
    outcome = Outcome() if errors else _solve(structure, assembly, Job())
    if outcome is None:
        return
    if outcome.motion is not None:
        # Recording the failure is what draws the mechanism.
        with undo_step(structure.Document, "Check model"):
            analysis.store(structure, outcome, {})
    results_panel().present(structure, checking.messages(structure, assembly, errors, outcome))


def _check_members(structure: Any) -> bool:
    """Whether there is anything to show: checks, or the reason for none."""
    assembly, errors = checking.prepare(structure)
    if errors or (model := assembly.model) is None:
        analysis.store(structure, Outcome(failure=errors[0].finding), {})
        return True
    design.require_settings(structure, model)
    if design.needs_analysis(structure):
        if (solved := _solve(structure, assembly, job_of(structure, {}))) is None:
            return False
        analysis.store(structure, solved, {})
    if design.can_be_checked(outcome := current_outcome(structure), model):
        text = f"Checking {len(model.members.ids)} bars…"
        if (checks := _in_background(structure, text, lambda _run: design.checks_on(outcome, model))) is None:
            return False
        design.store_checks(structure, checks)
    return True


def check_members(structure: Any, sections: Mapping[str, str], settings: Mapping[str, Any]) -> None:
    """New sections stay even if the rest is cancelled or fails."""
    document, name, is_done = structure.Document, structure.Document.Name, False
    document.openTransaction("Check members")
    try:
        for member_set, section in sections.items():
            set_properties(document.getObject(member_set), {"Section": section})
        design.settle_analysis(structure, settings)
        is_done = _check_members(structure)
    except ModelError as error:
        report(error)
    finally:
        if name in FreeCAD.listDocuments():
            document.commitTransaction()
    if is_done:
        redraw.flush()
        results_panel().present(structure, table=SIZING if design.current_checks(structure) else None)


def _write_pdf(html: str, path: Path, title: str) -> None:
    """Qt lays out text in the window's thread, which gets a turn between the steps."""
    dialog = _progress_dialog("Writing the PDF…")

    def progress(done: int, total: int) -> None:
        dialog.setMaximum(total)
        dialog.setValue(done)
        QtGui.QApplication.processEvents()
        if dialog.wasCanceled():
            raise _Cancelled

    try:
        with suppress(_Cancelled):
            write_pdf(html, path, title, progress)
    finally:
        _dismiss(dialog)


def write_report(structure: Any, path: Path, members: list[str], full: bool) -> None:
    checking.prepare(structure)
    document = structure.Document.Name
    if report_source(structure) is None:
        check_members(structure, {}, {}) if design.has_code(structure) else analyze(structure, {})
    if document not in FreeCAD.listDocuments():
        return
    units, title = UNIT_SYSTEMS[structure.Units], structure.Title or structure.Label
    code = language()
    try:
        if (source := report_source(structure)) is None:
            raise ModelError(f"No report was written: {structure.Label} has no complete results.")
        html = _in_background(
            structure, "Writing the report…", lambda _run: report_html(source, units, members, full, title, code)
        )
        if html is not None and path.suffix.casefold() == ".pdf":
            _write_pdf(html, path, title)
        elif html is not None:
            save_text(path, html)
    except ModelError as error:
        report(error)
