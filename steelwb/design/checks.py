"""A whole structure, checked."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from dataclasses import asdict, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..model.data import Array, Model
from ..model.errors import Finding, ModelError, listing
from ..model.place import Place
from ..solver.analysis import Options, Progress, no_progress, solve
from ..solver.results import Results
from .checker import Checker, MemberChecks, SectionChoice
from .code import Code, all_codes
from .serviceability import PASSING, node_checks, span_checks
from .settings import Settings, read_settings
from .slips import slips_of
from .sway import FIRST_ORDER_WARNING, sway_warnings
from .worked import Block, Line, WorkedCheck, blocks_of

SLIP_GAP = "a value seems to be in the wrong unit"


class Checks:
    """The checks on one analysis. `members` has a row per member of the model."""

    def __init__(self, results: Results, settings: Settings) -> None:
        self.results, self.model, self.settings = results, results.model, settings
        self._checker = checker = Checker(results, settings)
        self.ultimate_loads, self.service_loads = checker.ultimate_loads, checker.service_loads
        self._slips = slips_of(self.model, settings)
        self._trials: dict[int, tuple[str, SectionChoice]] = {}
        self._numbers = {name: number for number, name in enumerate(results.member_ids)}
        self.displacements = node_checks(results, checker.service_loads, settings)
        ratios = settings.numbers["deflection_ratio"]
        self.deflections = span_checks(results, checker.service_loads, checker.bracing, ratios)

    @cached_property
    def members(self) -> MemberChecks:
        found = self._checker.run(np.arange(len(self._numbers)))
        return self._with_slips(self._with_deflections(found, 1.0), has_own_section=True)

    def _with_slips(self, found: MemberChecks, has_own_section: bool) -> MemberChecks:
        masks = [slip.voids for slip in self._slips if has_own_section or not slip.is_of_section]
        voided = np.any([mask[found.numbers] for mask in masks if mask is not None], axis=0)
        if voided.any():
            found.gaps[SLIP_GAP] = np.asarray(voided)
        return found

    def _with_deflections(self, found: MemberChecks, growth: Array | float) -> MemberChecks:
        ratios = self.deflections.utilization[found.numbers] * growth
        governs = ratios > found.utilization
        found.utilization[governs], found.governing[governs], found.clause[governs] = ratios[governs], "deflection", ""
        found.load[governs] = self.deflections.load[found.numbers[governs]]
        return found

    def _softening(self, numbers: Array, section: SectionChoice | None) -> Array | float:
        """What another section would multiply the members' deflections by, if the forces stayed."""
        if section is None or not self.deflections.utilization[numbers].any():
            return 1.0
        old = self.model.members.each(lambda style: self._checker.section(style.section).properties.get("Iy", np.nan))
        return np.nan_to_num(old[numbers] / self._checker.section(section).properties.get("Iy", np.nan), nan=1.0)

    def numbers_of(self, members: Iterable[str] | Array) -> Array:
        """Members by their ids, or as an array of numbers already."""
        if isinstance(members, np.ndarray) and members.dtype.kind in "iu":
            return members
        names = [members] if isinstance(members, str) else members
        return np.array([Place("Check").lookup(name, "member", self._numbers) for name in names], dtype=int)

    def recheck(
        self, members: Iterable[str] | Array, section: SectionChoice | None, every_resistance: bool = False
    ) -> MemberChecks:
        """The members with another section (None keeps their own), on the same forces; nothing here changes.

        A span's deflection is scaled by the ratio of the two Iy. Only a new analysis moves forces and self weight.
        """
        numbers = self.numbers_of(members)
        found = self._checker.run(numbers, section, every_resistance)
        found = self._with_deflections(found, self._softening(numbers, section))
        if not self._slips:
            return found
        own_sections = self.model.members.each(lambda style: style.section, object)[numbers].tolist()
        return self._with_slips(found, has_own_section=section is None or section in own_sections)

    def trying(self, members: Iterable[str] | Array, name: str, section: SectionChoice) -> Checks:
        """A copy in which some members have another section, as `recheck` finds them. It is called `name`."""
        found, tried = self.recheck(members, section, every_resistance=True), copy.copy(self)
        for cached in ("gaps", "notes", "findings"):
            vars(tried).pop(cached, None)
        tried.members = self.members.merged(found)
        tried._trials = self._trials | dict.fromkeys(found.numbers.tolist(), (name, section))
        return tried

    @property
    def is_trial(self) -> bool:
        return bool(self._trials)

    @property
    def section_names(self) -> Array:
        names = self.model.members.each(lambda style: style.section, object)
        names[list(self._trials)] = [name for name, _ in self._trials.values()]
        return names

    def code_of(self, member: int) -> Code:
        return all_codes()[self.settings.choices[self.settings.choice_numbers[member]].code]

    def worked(self, member: str, section: SectionChoice | None = None) -> WorkedCheck:
        """Every line of a member's check, with its own section or with another."""
        numbers, ids = self.numbers_of([member]), self.results.load_ids
        number, style = int(numbers[0]), self.model.members.style(numbers[0])
        if section is None:
            name, section = self._trials.get(number, (style.section, None))
        else:
            name = section if isinstance(section, str) else section.get("catalog", "new")
        found = self.recheck(numbers, section)
        (batch,) = self._checker.batches(numbers, section, every_resistance=False, records=True)
        blocks = blocks_of(batch, [ids[load] for load in self._checker.ultimate_loads])
        if self.deflections.utilization[number]:
            growth, scale = float(np.max(self._softening(numbers, section))), self._checker.millimetres
            value, span = self.deflections.value[number] * growth * scale, self.deflections.span[number] * scale
            most, ratio = (
                self.settings.numbers["deflection_ratio"][number],
                self.deflections.utilization[number] * growth,
            )
            lines = (
                Line("", "δ", "", "", value, "length", "from the span's chord, or from a cantilever's root"),
                Line("", "span", "", "", span, "length", "twice the length, for a cantilever"),
                Line(
                    "", "ratio", f"δ / (span / {most:g})", f"{value:.4g} / {span / most:.4g}", ratio, "", "deflection"
                ),
            )
            blocks.append(Block("Deflection", ids[self.deflections.load[number]], None, ratio, lines))
        remarks = [*found.notes, *(text.replace("{}", "this member") for text in found.warnings)]
        return WorkedCheck(
            member=member,
            section=name,
            material=style.material,
            code=self.code_of(number).label,
            status=str(found.status[0]),
            utilization=float(found.utilization[0]),
            governing=found.governing[0],
            blocks=tuple(blocks),
            not_verified=tuple(found.gaps),
            notes=tuple(remarks),
        )

    @property
    def codes(self) -> list[Code]:
        return [all_codes()[name] for name in dict.fromkeys(choices.code for choices in self.settings.choices)]

    @property
    def mass(self) -> float:
        """In kg."""
        return float(self.members.mass.sum())

    @property
    def utilization(self) -> float:
        """The greatest over the members and the displacement limits."""
        return max([float(self.members.utilization.max()), *(limit.utilization for limit in self.displacements)])

    @property
    def status(self) -> str:
        return "fails" if self.utilization > PASSING else "passes" if self.members.is_verified.all() else "not verified"

    @property
    def passes(self) -> bool:
        return self.status == "passes"

    def _about(self, masks: dict[str, Array], frame: str) -> list[Finding]:
        found = []
        for text, where in masks.items():
            names = self.model.members.named(np.flatnonzero(where))
            before, after = frame.replace("TEXT", text).split("{}")
            found.append(Finding(before + listing("member", names) + after, members=names))
        return found

    @cached_property
    def gaps(self) -> tuple[Finding, ...]:
        """What is not verified, and why."""
        return tuple(self._about(self.members.gaps, "Not verified, {}: TEXT."))

    @cached_property
    def notes(self) -> tuple[Finding, ...]:
        """What the checks assume."""
        return tuple(self._about(self.members.notes, "TEXT ({})"))

    @property
    def slips(self) -> tuple[Finding, ...]:
        """Numbers that seem to be in the wrong unit, and loads that are left out. They belong beside the verdict."""
        return tuple(slip.finding for slip in self._slips)

    @cached_property
    def sway_findings(self) -> tuple[Finding, ...]:
        """That the structure buckles over longer lengths than the checks assume. A trial keeps its analysis's."""
        doubtful = self.members.warnings.get(FIRST_ORDER_WARNING, np.zeros(0, dtype=bool))
        return tuple(sway_warnings(self.results, self.settings, self.ultimate_loads, doubtful))

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """The warnings of the analysis and of the checks."""
        own = [
            Finding(f"{code.title} is withdrawn: do not design new work to it.")
            for code in self.codes
            if code.is_withdrawn
        ]
        if not self.model.combinations:
            own.append(Finding("The model has no combinations: each load case is checked alone, without factors."))
        if (options := self.results.options).order == 2:
            wanted = _options_for(self.model, self.settings)
            is_lenient = options.sway + options.notional < (wanted.sway + wanted.notional) * (1 - 1e-3)
            if is_lenient or options.stiffness_factor > wanted.stiffness_factor or options.p_delta_only:
                own.append(
                    Finding(f"The analysis is more lenient than the code, which asks for: {wanted.description}.")
                )
        of_members = self._about(self.members.warnings, "TEXT")
        return (*self.sway_findings, *self.slips, *self.results.findings, *own, *of_members)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(finding.message for finding in self.findings)

    def to_dict(self) -> dict[str, Any]:
        """What `steelwb check --json` prints."""
        found, ids, members = self.members, self.results.load_ids, self.model.members
        resistances = np.column_stack(list(found.resistances.values()))
        rows = np.where(np.isnan(resistances), np.array(None), resistances).tolist()
        columns = {
            "status": found.status.tolist(),
            "utilization": found.utilization.tolist(),
            "governing": found.governing.tolist(),
            "clause": found.clause.tolist(),
            "load": [ids[load] for load in found.load],
            "position": found.position.tolist(),
            "code": [self.settings.choices[number].code for number in self.settings.choice_numbers],
            "section": self.section_names.tolist(),
            "mass": found.mass.tolist(),
            "buckling_mode": [mode or None for mode in found.buckling_mode],
            "resistances": [dict(zip(found.resistances, row)) for row in rows],
            "not_verified": [found.reasons(row) for row in range(len(rows))],
        }
        table = {name: dict(zip(columns, row)) for name, *row in zip(members.ids, *columns.values())}
        for number in np.flatnonzero(self.deflections.utilization):
            sag = {key: float(getattr(self.deflections, key)[number]) for key in ("value", "span", "utilization")}
            table[members.ids[number]]["deflection"] = sag | {"load": ids[self.deflections.load[number]]}
        return {
            "units": asdict(self.model.units),
            "order": self.results.options.order,
            "codes": [code.name for code in self.codes],
            "status": self.status,
            "utilization": self.utilization,
            "mass": self.mass,
            "members": table,
            "displacement_limits": [asdict(limit) | {"utilization": limit.utilization} for limit in self.displacements],
            "not_verified": [finding.message for finding in self.gaps],
            "slips": [finding.message for finding in self.slips],
            "notes": [finding.message for finding in self.notes],
            "warnings": list(self.warnings),
        }


def analysis_options(model: Model, order: int = 1, code: str | None = None) -> Options:
    """What the codes ask of the analysis: in second order, the severest of their imperfections."""
    if order == 1 or not model.members.ids:
        return Options()
    return replace(_options_for(model, read_settings(model, all_codes(), code)), order=order)


def _options_for(model: Model, settings: Settings) -> Options:
    return second_order_options(model, [all_codes()[choices.code] for choices in settings.choices])


def second_order_options(model: Model, codes: Iterable[Code]) -> Options:
    wanted = [code.imperfections for code in codes]
    height = float(np.ptp(model.coordinates[:, 2])) / model.units.size_of("m")
    notional, sway = max(it.notional for it in wanted), max(it.sway(height) for it in wanted)
    # Both stand for the same lean, so only the greater is applied.
    notional, sway = (notional, 0.0) if notional >= sway else (0.0, sway)
    return Options(2, sway=sway, notional=notional, stiffness_factor=min(it.stiffness_factor for it in wanted))


def check_results(results: Results, code: str | None = None) -> Checks:
    """Check on an analysis that has been made already, with whatever options it had."""
    if results.failures:
        raise ModelError(f"The checks need every load, and {listing('load', list(results.failures))} has no solution.")
    return Checks(results, read_settings(results.model, all_codes(), code))


def check(model: Model, order: int = 1, code: str | None = None, *, progress: Progress = no_progress) -> Checks:
    """Analyse and check. `code` takes the place of the model's; members that name their own keep it."""
    if not isinstance(model, Model):
        raise TypeError("check() takes the model that steelwb.load() returns.")
    settings = read_settings(model, all_codes(), code)
    results = solve(model, model.loads(), analysis_options(model, order, code), progress=progress)
    return Checks(results, settings)
