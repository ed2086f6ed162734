"""The panel in which other sections are tried on the forces of the last analysis."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from ...design import Checks
from ...design.procedure import RESISTANCES
from ...document.catalogs import catalog_families, own_sections
from ...document.design import current_checks, member_sets, set_members
from ...document.entries import model_units
from ...document.schema.results import UTILISATION
from ...document.spreadsheet import SIZING
from ...document.tree import results_of
from ...model.errors import ModelError
from ...model.units import format_number
from ...report.bands import BANDS, band_numbers
from ...report.checks import design_forces, worst_of
from .. import selection
from ..qt import ALARM_STYLE, Qt, QtCore, QtGui, plain_label, timer
from ..results_panel import results_panel
from ..scene import redraw
from ..script import Script
from ..trials import show_trial
from ..worked_panel import worked_panel
from .base import Panel
from .section_picker import SectionPicker
from .widgets import combo, row

Rating = tuple[float, str]  # utilisation and status


class _Ratings(QtGui.QStyledItemDelegate):
    """Writes each section's utilisation beside its name."""

    def __init__(self, parent: Any, rating: Callable[[str], Rating | None]) -> None:
        super().__init__(parent)
        self._rating = rating

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        box, metrics = QtCore.QRect(option.rect), option.fontMetrics
        box.setLeft(box.right() - metrics.horizontalAdvance("00.00") - 14)
        narrow = QtGui.QStyleOptionViewItem(option)
        narrow.rect = QtCore.QRect(option.rect.topLeft(), box.bottomLeft())
        super().paint(painter, narrow, index)
        if (rating := self._rating(index.data())) is not None:
            painter.save()
            painter.fillRect(
                box.left() + 3,
                box.top() + 2,
                8,
                box.height() - 4,
                QtGui.QColor(BANDS[int(band_numbers(*rating))].colour),
            )
            painter.setPen(option.palette.text().color())
            text = "?" if rating[1] == "not verified" else f"{rating[0]:.2f}" if rating[0] < 99 else ">99"
            painter.drawText(box, Qt.AlignRight, text)
            painter.restore()


def _button(text: str, tip: str, action: Callable[[], object]) -> Any:
    button = QtGui.QPushButton(text)
    button.setToolTip(tip)
    button.clicked.connect(lambda: action())
    return button


class SizingPanel(Panel):
    """The document does not change until the trial is applied, so there is no script to preview."""

    title, icon_name = "Sizing", "sizing"

    def build(self) -> None:
        structure = self.structure
        self._own = own_sections(structure)
        self._search: Iterator[str] = iter(())
        self._idle = timer(self.form, self._work)
        self._start()
        self.member_set = combo(self._sets)
        self.member_set.setToolTip("A click on a bar, or on a row of the table, chooses its set too")
        self.layout.addRow("Set", self.member_set)
        self.picker = SectionPicker("", self._own, model_units(structure), self.units, catalog_families(structure))
        self.picker.set_height(140)
        self.picker.names.setItemDelegate(_Ratings(self.picker, self._known_rating))
        self.picker.names.setToolTip("Each section with the set's utilisation if it had it; ? is not verified")
        self.lightest = _button("&Lightest", "The lightest in the list that passes", self._find_lightest)
        self.as_above = _button("As a&bove", "The section of the set in the row above", self._copy_above)
        self.revert = _button("Re&vert", "The section that the set has now", self._revert)
        for button, letter in ((self.lightest, "L"), (self.as_above, "B"), (self.revert, "V")):
            button.setStyleSheet("min-width: 0;")
            if sys.platform == "darwin":
                # Qt has no mnemonics there.
                button.setShortcut(QtGui.QKeySequence(f"Alt+{letter}"))
        self.verdict, self.forces, self.mass = plain_label(), plain_label(), plain_label()
        self.worked = _button("Worked check", "Follow this check line by line", lambda: worked_panel().present())
        self.apply = _button("Apply", "Keep these sections, analyse and check again, and go on", self._apply)
        for widget in (self.picker, row(self.lightest, self.as_above, self.revert), self.verdict, self.forces):
            self.layout.addRow(widget)
        for widget in (self.mass, row(self.worked, self.apply)):
            self.layout.addRow(widget)
        self.picker.changed.connect(self._picked)
        self.member_set.activated.connect(lambda _number: self._select_set())
        self.member_set.currentTextChanged.connect(lambda _name: self._show_set())
        found, bars = self._checks.members, selection.selected_bars(structure)
        self._go_to(bars[0] if bars else worst_of(found, found.numbers))
        self._show_set()

    def _start(self) -> None:
        """From the checks as they are now."""
        checks = current_checks(self.structure)
        assert checks is not None
        self._checks: Checks = checks
        self._tried = checks
        self._sets, self._members = member_sets(self.structure), set_members(self.structure)
        self._chosen: dict[str, str] = {}
        self._ratings: dict[tuple[str, str], Rating] = {}
        self._wanted: dict[str, None] = {}

    def show(self) -> None:
        super().show()
        holder = results_of(self.structure)
        holder.Quantity, holder.Visibility = UTILISATION, True
        results_panel().present(self.structure, table=SIZING)
        self._select_set()

    @property
    def _name(self) -> str:
        return str(self.member_set.currentText())

    def _section_of(self, name: str) -> str:
        return str(self._chosen.get(name, self._sets[name].Section))

    def _entry(self, section: str) -> Any:
        return self._own.get(section, {"catalog": section})

    def _select_set(self) -> None:
        selection.select(self.structure, objects=[self._sets[self._name].Name])

    def _go_to(self, bar: int) -> None:
        self.member_set.setCurrentText(next(name for name, bars in self._members.items() if bar in bars))

    def follow_selection(self) -> None:
        if current_checks(self.structure) is self._checks and (bars := selection.selected_bars(self.structure)):
            self._go_to(bars[0])

    def _show_set(self) -> None:
        self._search, self._wanted = iter(()), {}
        self.as_above.setEnabled(self.member_set.currentIndex() > 0)
        self.picker.blockSignals(True)
        self.picker.choose(self._section_of(self._name))
        self.picker.blockSignals(False)
        self._describe()

    def _picked(self) -> None:
        with suppress(ModelError):
            if (section := self.picker.value()) != self._section_of(self._name):
                self._chosen[self._name] = section
                self.preview()

    def _copy_above(self) -> None:
        self.picker.choose(self._section_of(self.member_set.itemText(self.member_set.currentIndex() - 1)))

    def _revert(self) -> None:
        self.picker.choose(self._sets[self._name].Section)

    def _rate(self, section: str) -> Rating:
        if (key := (self._name, section)) not in self._ratings:
            try:
                found = self._checks.recheck(self._members[self._name], self._entry(section))
                worst = worst_of(found, np.arange(len(found.numbers)))
                self._ratings[key] = float(found.utilization[worst]), str(found.status[worst])
            except ModelError:
                self._ratings[key] = 0.0, "not verified"
        return self._ratings[key]

    def _known_rating(self, section: str) -> Rating | None:
        """Those that come into view are worked out one by one, while the window is idle."""
        if (self._name, section) not in self._ratings:
            self._wanted[section] = None
            self._idle.start(0)
        return self._ratings.get((self._name, section))

    def _find_lightest(self) -> None:
        self._search = iter([*self.picker.by_area(), ""])
        self._idle.start(0)

    def _work(self) -> None:
        if self._observer is None:
            return
        if (section := next(self._search, None)) is not None:
            self.verdict.setText(f"Trying {section}…" if section else "No section in the list passes.")
            if section and self._rate(section)[1] == "passes":
                self._search = iter(())
                self.picker.choose(section)
                self._describe()
        elif self._wanted:
            self._rate(self._wanted.popitem()[0])
            self.picker.names.viewport().update()
        else:
            return
        self._idle.start(0)

    def preview(self) -> bool:
        self._timer.stop()
        self._chosen = {name: it for name, it in self._chosen.items() if it != self._sets[name].Section}
        problem, tried = "", self._checks
        try:
            if current_checks(self.structure) is not self._checks:
                raise ModelError("The structure has changed since it was checked. Press Apply to check it again.")
            for name, section in self._chosen.items():
                tried = tried.trying(self._members[name], section, self._entry(section))
        except ModelError as error:
            problem = str(error)
        self.message.setText(problem)
        self.message.setVisible(bool(problem))
        self._tried = tried
        show_trial(self._checks, tried)
        redraw.schedule(self.document)
        self._describe()
        return not problem

    def _describe(self) -> None:
        checks, rows = self._tried, self._members[self._name]
        found, size = checks.members, checks.model.units.size_of
        bar = worst_of(found, rows)
        lines = [f"Utilisation {found.utilization[bar]:.3f}: {found.status[bar]}."]
        if found.utilization[bar]:
            check, load = (
                f"{found.governing[bar]} ({found.clause[bar]})" if found.clause[bar] else found.governing[bar],
                checks.results.load_ids[found.load[bar]],
            )
            lines.append(f"Bar {checks.model.members.ids[bar]}: {check}, under {load}.")
        lines += [f"Not verified: {reason}." for reason in found.reasons(bar)]
        lines += [
            text.replace("{}", "this set") for text, it in found.warnings.items() if "another" in text and it[bar]
        ]
        self.verdict.setText("\n".join(lines))
        self.verdict.setStyleSheet("" if found.passes[bar] else ALARM_STYLE)
        lines = []
        for key, forces in design_forces(checks).items():
            if forces[bar] and key[0] != "V":
                unit = self.units["moment" if key[0] == "M" else "force"]
                force, most = (format_number(it / size(unit), 3) for it in (forces[bar], found.resistances[key][bar]))
                mode = f" ({found.buckling_mode[bar]})" if key == "compression" and found.buckling_mode[bar] else ""
                lines.append(f"{RESISTANCES[key][2]} {force} of {most or '?'} {unit}{mode}")
        self.forces.setText("\n".join(lines))
        total = f"Total mass {format_number(checks.mass)} kg"
        if checks.is_trial:
            total += f" ({checks.mass - self._checks.mass:+.1f} kg).\nThe forces are those of the last analysis."
        self.mass.setText(total)

    def _check_again(self) -> None:
        script, sections = Script(), {self._sets[name].Name: section for name, section in self._chosen.items()}
        script.call(None, "steelwb.gui.check_members", self.structure, sections)
        show_trial(self._checks, self._checks)
        script.run()

    def _apply(self) -> None:
        self._is_busy = True
        self._check_again()
        if self._observer is None or selection.active_structure() is not self.structure:
            return
        self._is_busy = False
        if current_checks(self.structure) is None or list(member_sets(self.structure)) != list(self._sets):
            self.reject()
            return
        self._start()
        self._show_set()
        self.preview()

    def accept(self) -> bool:
        self.reject()
        if self._chosen:
            self._check_again()
        return True

    def _close(self) -> None:
        self._idle.stop()
        show_trial(self._checks, self._checks)
        super()._close()

    def reject(self) -> bool:
        redraw.schedule(self.document)
        return super().reject()
