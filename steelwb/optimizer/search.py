"""The default method: descend on local models, kick the design, and descend again."""

from __future__ import annotations

import numpy as np

from ..model.data import Array
from . import resizing, steps
from .capacities import Capacities
from .local_model import LocalModel, local_model, nearby_rows
from .problem import Design, Problem, Trial

# Rows on offer each way; steps in one descent; and how many of them may bring nothing.
_REACH, _STEPS, _FAILURES = 2, 14, 3
# A descent may end this much heavier, on average, and still be the next one's start.
_TOLERANCE = 0.003
# The most groups that one integer program moves.
_FREE_GROUPS = 12
_NONE = np.zeros(0, dtype=int)


class _Search:
    def __init__(self, problem: Problem, capacities: Capacities, seed: int, effort: float) -> None:
        self.problem, self.capacities, self.rng = problem, capacities, np.random.default_rng(seed)
        self.count = len(problem.groups)
        self._effort, self._best, self._improved_at = effort, self.best.score, len(problem.scores)
        self._gained_at = problem.work.done

    @property
    def best(self) -> Trial:
        assert self.problem.best is not None
        return self.problem.best

    def _note_gains(self) -> float:
        """Returns the work done."""
        score, done = self.best.score, self.problem.work.done
        if score < self._best:
            self._gained_at = done if abs(score.mass / self._best.mass - 1) > 5e-4 else self._gained_at
            self._best, self._improved_at = score, len(self.problem.scores)
        return done

    @property
    def is_spent(self) -> bool:
        """A problem whose analyses are few and costly may take longer, for as long as that pays."""
        done, end = self._note_gains(), self._effort
        if len(self.problem.scores) < 200 * self._effort:
            end = float(np.clip(self._gained_at + 0.7 * end, end, 1.5 * end))
        return done > end

    @property
    def is_stalled(self) -> bool:
        self._note_gains()
        return len(self.problem.scores) - self._improved_at > self._effort * (10 + self.count * (6 + self.count / 2))

    def near(self, trial: Trial, reach: int = _REACH) -> LocalModel:
        rows = nearby_rows(self.problem, self.capacities.estimates(trial), trial.design, reach)
        return local_model(self.problem, self.capacities, trial, rows)

    def is_sound(self, trial: Trial) -> bool:
        """Feasible; or where nothing is, no worse than the best."""
        return trial.score.violation <= self.best.score.violation

    def slide(self, trial: Trial) -> Trial:
        """Long steps by linear programming, in which all the groups move at once."""
        best = trial
        for _ in range(_STEPS):
            design = None if self.is_spent else steps.rounded(self.near(trial, 3))
            if design is None or design in self.problem.scores:
                break
            trial = resizing.solvable_towards(self.problem, trial, design)
            if trial.score.mass > 0.998 * best.score.mass:
                break
            best = trial
        return best

    def descend(self, trial: Trial, held: Array, goal: float) -> Trial:
        """The best design on the way. The groups that are `held` keep their rows for the first two steps."""
        best, failures, reach, price = trial, 0, max(8, self.count // 4), 0.3
        model = None
        for step in range(_STEPS):
            if failures >= _FAILURES or self.is_spent:
                break
            model = model or self.near(trial)
            design = steps.walk(model, self.rng, self.problem.scores, reach, price, held if step < 2 else _NONE)
            self.problem.work.add_walk(model.changes.size, reach)
            if design is None:
                break
            if found := self.problem.trial(design):
                trial, model = found, None
            if found is None or not self.is_sound(found):
                reach, price = max(reach * 7 // 8, 3), 2 * price
            if trial.score < best.score:
                best, failures = trial, 0 if self.is_sound(trial) else failures
            failures += found is None or trial.score.mass > (best.score.mass if self.is_sound(best) else 1.01 * goal)
        return best

    def kicked(self, home: Trial) -> tuple[Trial | None, Array]:
        """Mostly a few groups by a row or two, the heavy ones first; now and then far, to find another load path."""
        groups, design = self.problem.groups, list(home.design)
        odds = np.sqrt([group.masses[row] for group, row in zip(groups, design)])
        # A group that weighs nothing must still have a chance.
        odds = np.where(odds > 0, odds, 1e-6 * odds.max())
        is_far = self.rng.random() < 0.2
        count = min(int(self.rng.integers(1, 4 + is_far * self.count // 4)), self.count)
        chosen = self.rng.choice(self.count, count, replace=False, p=None if is_far else odds / odds.sum())
        offered = nearby_rows(self.problem, self.capacities.estimates(home), home.design, 8 if is_far else 2)
        for number in chosen:
            rows, place = offered[number], int(np.searchsorted(offered[number], design[number]))
            step = self.rng.integers(-8, 9) if is_far else self.rng.choice([-1, -1, 1, 2] if place else [1, 2])
            design[number] = int(rows[np.clip(place + step, 0, len(rows) - 1)])
        return self.problem.trial(tuple(design)), chosen

    def polish(self) -> None:
        """Integer programs about the best design, which find the small gains that a walk steps over."""
        failures, trial, end = 0, self.best, self.problem.work.done + 0.15 * self._effort
        while failures < 3 and self.best.score.is_feasible and self.problem.work.done < end:
            model, before = self.near(trial), self.best
            free = self.rng.permutation(self.count)[:_FREE_GROUPS].tolist()
            design = steps.lightest(model, self.problem.scores, before.score.mass, free)
            self.problem.work.add_program(len(model.excess))
            if design is None and trial is before and self.count <= _FREE_GROUPS:
                break
            trial = (design and self.problem.trial(design)) or before
            failures = 0 if self.best is not before else failures + 1

    def run(self) -> None:
        first = self.descend(self.slide(self.best), _NONE, self.best.score.mass)
        if not self.is_sound(first):
            resizing.grow(self.problem, self.capacities, first)
        home, tried = self.best, set[Design]()
        idle = 0
        while not (self.is_spent or self.is_stalled) and idle < 20:
            analysed, (start, held) = len(self.problem.scores), self.kicked(home)
            if start is not None and start.design not in tried:
                tried.add(start.design)
                found = self.descend(start, held, home.score.mass)
                if self.is_sound(found) and found.score.mass < home.score.mass * (
                    1 + _TOLERANCE * self.rng.exponential()
                ):
                    home = found
            if not self.is_sound(home):
                home = self.best
            idle = 0 if len(self.problem.scores) > analysed else idle + 1
        self.polish()


def search(problem: Problem, capacities: Capacities, seed: int, effort: float) -> None:
    """From the problem's best design so far, which it replaces with each better one."""
    _Search(problem, capacities, seed, effort).run()
