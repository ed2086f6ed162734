"""Utilisation as colours, and position marks, each with its legend."""

from __future__ import annotations

import numpy as np

from ...design import Checks
from ...model.data import Array
from ...report.bands import BANDS, band_numbers
from ...report.bill import positions
from .picture import ALARM, INK, NUMBER, PEAK, SYMBOL, VALUE, LegendRow, Picture
from .results import caption
from .stage import DENSE, Stage

_MOST_VALUES, _MOST_MARKS = 100, 16
# Where the dashes start and end along a bar.
_DASHES = np.linspace(0, 1, 10).reshape(-1, 2)


def bands_of(checks: Checks) -> Array:
    return band_numbers(checks.members.utilization, checks.members.status)


def colour_bars(picture: Picture, stage: Stage, checks: Checks, bars: Array, scale: float = 1.0) -> None:
    numbers, width = bands_of(checks)[bars], (1.4 if len(stage.ends) > DENSE else 3.0) * scale
    for number, band in enumerate(BANDS):
        ends = stage.ends[bars[numbers == number]]
        if band.is_dashed:
            ends = ends[:, None, :1] + _DASHES[..., None] * np.diff(ends, axis=1)[:, None]
        picture.paths(ends, band.rgb, width * band.width)


def utilisation(stage: Stage, checks: Checks, scale: float, with_values: bool, as_lines: bool) -> Picture:
    picture, found = Picture(is_on_top=True), checks.members
    if as_lines:
        colour_bars(picture, stage, checks, found.numbers, scale)
    picture.legend.append(LegendRow("Utilisation"))
    for band, count in zip(BANDS, np.bincount(bands_of(checks), minlength=len(BANDS))):
        picture.legend.append(LegendRow(f"{band.name} ({count})", band.rgb, 3 * band.width, band.is_dashed))
    rows = np.argsort(-found.utilization, kind="stable")
    if len(rows) > _MOST_VALUES:
        # More would hide the structure: each group's worst bar tells enough, and a click tells the rest.
        groups = checks.model.members.each(lambda style: style.group or style.section, object)
        rows = rows[np.sort(np.unique(groups[rows], return_index=True)[1])]
    rows = rows[: _MOST_VALUES * with_values]
    # Off the middle, where diagonals cross.
    places, status = stage.ends.transpose(0, 2, 1) @ [0.6, 0.4], found.status
    for word, colour, mark in (("passes", INK, ""), ("fails", ALARM, ""), ("not verified", INK, " ?")):
        chosen = rows[status[rows] == word]
        ratios = found.utilization[chosen]
        ranks = np.where(chosen == rows[:1], PEAK, VALUE + ratios / (1 + ratios)) if len(chosen) else VALUE
        picture.label(
            places[chosen], [mark if mark and not ratio else f"{ratio:.2f}{mark}" for ratio in ratios], colour, ranks
        )
    words = f"{', '.join(code.label for code in checks.codes)}: {checks.status}, utilisation {checks.utilization:.2f}"
    if checks.sway_findings:
        words = f"{words}, but unsafe: see Messages"
    elif checks.slips:
        words = f"{words}, but the input is in doubt: see Messages"
    colour = INK if checks.passes and not checks.sway_findings and not checks.slips else ALARM
    return caption(stage, picture, f"Trial. {words}" if checks.is_trial else words, colour)


def bar_verdict(checks: Checks, bar: int) -> str:
    """One bar's own check, to show while it is selected."""
    found = checks.members
    lines = [f"Utilisation {found.utilization[bar]:.3f}: {found.status[bar]}"]
    if found.utilization[bar]:
        lines.append(f"{found.governing[bar]}, under {checks.results.load_ids[found.load[bar]]}")
    return "\n".join(lines)


def add_marks(picture: Picture, stage: Stage) -> None:
    if stage.assembly.model is None:
        return
    found = positions(stage.assembly.model)
    for position in found:
        # Each mark is shown once before any is shown twice.
        count = len(position.members)
        ranks = np.where(np.arange(count) == count // 2, SYMBOL, NUMBER)
        picture.label(stage.ends[position.members].mean(axis=1), [f"({position.mark})"] * count, INK, ranks)
    picture.legend.append(LegendRow("Marks"))
    picture.legend += [LegendRow(f"({it.mark})  {len(it.members)} × {it.section}", INK) for it in found[:_MOST_MARKS]]
    if len(found) > _MOST_MARKS:
        picture.legend.append(LegendRow("The bill of material has the others", INK))
