"""The sizing problem: groups with their tables of sections, and the exact analysis and check of a design."""

from __future__ import annotations

import json
import math
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..design.checker import PASSING, MemberChecks
from ..design.checks import Checks
from ..design.code import all_codes
from ..design.settings import read_settings
from ..model.data import Array, Model
from ..model.errors import MechanismError, ModelError, NoSolutionError
from ..sections.section import restyled, sections_of
from ..solver.analysis import solve
from ..solver.laws import has_laws
from ..solver.options import Options
from .candidates import Candidate, read_candidates, selections
from .work import Work

# A row of its table for each group.
Design = tuple[int, ...]
# What a section's stiffness is made of, in the order of `Group.stiffness`.
STIFFNESSES = ("A", "Iy", "Iz", "J")
# A member that is not verified counts as overloaded by this much.
UNVERIFIED = 1.0
_KEPT_TRIALS, _SPARE_STEPS = 4, 25


@dataclass(frozen=True, eq=False)
class Group:
    """Its table runs from the lightest row to the heaviest."""

    name: str
    members: Array
    sections: tuple[str, ...]
    masses: Array  # kg, of all its members
    stiffness: Array  # rows × STIFFNESSES; NaN where a section does not say
    start: int  # the row that is most like the model's section
    bends: bool  # whether it has frame members

    @property
    def main_stiffness(self) -> Array:
        """Of each row: the area of a bar, or the strong inertia of a beam."""
        return np.nan_to_num(self.stiffness[:, int(self.bends)])


@dataclass(frozen=True, order=True)
class Score:
    """The less, the better."""

    violation: float  # the sum of each group's and each limit's utilisation beyond 1
    mass: float  # kg

    @property
    def is_feasible(self) -> bool:
        return self.violation == 0


@dataclass(frozen=True, eq=False)
class Trial:
    """A design that has a solution under every load."""

    design: Design
    checks: Checks
    members: MemberChecks
    score: Score

    @cached_property
    def movement(self) -> float:
        """The greatest utilisation of a displacement limit."""
        return max((limit.utilization for limit in self.checks.displacements), default=0.0)


@dataclass(frozen=True)
class Step:
    """How far a run has come."""

    analyses: int
    mass: float  # kg, of the best design so far
    feasible: bool


class Stop(Exception):
    """Raised by a progress function, to end the run with the best design so far."""


Progress = Callable[[Step], None]


class _GivenUp(Exception):
    pass


class _Patience:
    """Counts the solver's steps. It would follow a design that buckles through every load, only to tell how far."""

    def __init__(self, most: float) -> None:
        self.steps, self._most = 0, most

    def __call__(self, _done: int, _total: int) -> None:
        self.steps += 1
        if self.steps > self._most:
            raise _GivenUp


def _group(model: Model, name: str, members: Array, candidates: tuple[Candidate, ...]) -> Group:
    sections, styles = sections_of(model), [model.members.style(member) for member in members]
    if stepped := [member for member, style in zip(members, styles) if style.segments]:
        names = model.members.named(np.array(stepped))
        raise ModelError(f"Group '{name}' cannot be sized: member '{names[0]}' has segments.", members=names)
    names_in_order = sorted((it.name for it in candidates), key=lambda it: sections[it].properties["A"])
    stiffness = np.array([[sections[it].properties.get(key) or np.nan for key in STIFFNESSES] for it in names_in_order])
    densities = [model.materials[style.material].density for style in styles]
    per_area = float(model.members.lengths[members] @ densities) / model.units.size_of("m3")
    present = styles[0].section
    nearest = int(np.abs(stiffness[:, 0] - sections[present].properties["A"]).argmin())
    start = names_in_order.index(present) if present in names_in_order else nearest
    bends = any(style.type != "truss" for style in styles)
    return Group(name, members, tuple(names_in_order), per_area * stiffness[:, 0], stiffness, start, bends)


class Problem:
    """It remembers the score of every design that it has analysed, and the best of them.

    `adapt` changes whatever else in a model follows from its sections.
    """

    def __init__(
        self,
        model: Model,
        options: Options,
        code: str | None = None,
        progress: Progress | None = None,
        adapt: Callable[[Model], Model] | None = None,
    ) -> None:
        self.options, self.settings = options, read_settings(model, all_codes(), code)
        self._progress, self._adapt = progress, adapt
        read: dict[str, tuple[Candidate, ...]] = {}
        tables = {}
        for name, data in selections(model).items():
            if (key := json.dumps(data)) not in read:
                read[key] = read_candidates(model, name, data)
            tables[name] = read[key]
        if not tables:
            raise ModelError(
                "There is nothing to optimise: no group has 'candidates', and none has a section from a catalogue."
            )
        entries = {it.name: it.entry for table in read.values() for it in table}
        self.model = replace(model, sections={**model.sections, **entries})
        numbers = {name: number for number, name in enumerate(tables)}
        # For each member, the number of its group; -1 where it keeps its section.
        self.group_of = model.members.each(lambda style: numbers.get(style.group or "", -1), int)
        self._style_groups = [numbers.get(style.group or "") for style in model.members.styles]
        self.groups = tuple(
            _group(self.model, name, np.flatnonzero(self.group_of == numbers[name]), table)
            for name, table in tables.items()
        )
        if not any(group.masses.any() for group in self.groups):
            raise ModelError(
                f"Group '{self.groups[0].name}' weighs nothing, so none of its sections is lighter than another. "
                "Give its material a 'density' above 0."
            )
        self.is_truss = model.members.each(lambda style: style.type == "truss", bool)
        self._bars, self._beams = int(self.is_truss.sum()), int((~self.is_truss).sum())
        self.work = Work(self._bars, self._beams, len(model.loads()), options.order == 2 or has_laws(model))
        self.scores: dict[Design, Score] = {}
        self.best: Trial | None = None
        self.failure: NoSolutionError | None = None  # the latest
        self._trials: OrderedDict[Design, Trial] = OrderedDict()
        self._fixed_mass, self._most_steps = 0.0, 0
        self.has_given_up = False  # on some design, which may then have a solution after all

    def model_of(self, design: Design) -> Model:
        styles = tuple(
            style if group is None else replace(style, section=self.groups[group].sections[design[group]])
            for style, group in zip(self.model.members.styles, self._style_groups)
        )
        model = restyled(self.model, styles)
        return self._adapt(model) if self._adapt else model

    def mass(self, design: Design) -> float:
        """Of the groups alone. The sum is exact, so that equal designs are equally heavy."""
        return math.fsum(group.masses[row] for group, row in zip(self.groups, design))

    def of_groups(self, values: Array) -> Array:
        """The greatest of one value per member, for each group and lastly for the members outside them."""
        greatest = np.zeros(len(self.groups) + 1)
        np.maximum.at(greatest, self.group_of, values)
        return greatest

    def _analyse(self, design: Design) -> Trial | None:
        model = self.model_of(design)
        self.work.add_analysis()
        self.work.add_checks(len({style.section for style in model.members.styles}), self._bars, self._beams)
        patience = _Patience(math.inf if self.best is None else 3 * self._most_steps + _SPARE_STEPS)
        try:
            checks = Checks(solve(model, model.loads(), self.options, progress=patience), self.settings)
        except _GivenUp:
            self.has_given_up = True
            return None
        except NoSolutionError as error:
            if isinstance(error, MechanismError) and self.best is None:
                raise
            self.failure = error
            return None
        finally:
            self.work.add_iterations(patience.steps)
        self._most_steps = max(self._most_steps, patience.steps)
        members = checks.recheck(np.arange(len(self.group_of)), None)
        used = np.append(self.of_groups(members.utilization), [it.utilization for it in checks.displacements])
        violation = (used - 1)[used > PASSING].sum() + UNVERIFIED * self.of_groups(~members.is_verified).sum()
        self._fixed_mass = float(members.mass.sum()) - self.mass(design)
        return Trial(design, checks, members, Score(float(f"{violation:.7g}"), self.mass(design)))

    def trial(self, design: Design) -> Trial | None:
        """None for a design that buckles, or that has no solution for another reason."""
        if design in self._trials:
            self._trials.move_to_end(design)
            return self._trials[design]
        if self.best is not None and design == self.best.design:
            return self.best
        if design in self.scores and math.isinf(self.scores[design].violation):
            return None
        trial = self._analyse(design)
        self.scores[design] = trial.score if trial else Score(math.inf, self.mass(design))
        if trial is not None:
            self._trials[design] = trial
            if len(self._trials) > _KEPT_TRIALS:
                self._trials.popitem(last=False)
            if self.best is None or trial.score < self.best.score:
                self.best = trial
        self.report()
        return trial

    def score(self, design: Design) -> Score:
        if design not in self.scores:
            self.trial(design)
        return self.scores[design]

    def report(self) -> None:
        if self._progress and self.best:
            score = self.best.score
            self._progress(Step(len(self.scores), score.mass + self._fixed_mass, score.is_feasible))
