"""Checking a structure's members, and keeping the outcome in its document.

Checks follow from the stored analysis and the design settings, so the document holds only their fingerprint and the
properties that they wrote. The rest is worked out again on first use.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ..design import Checks, all_codes, check_results, names_a_code
from ..design.settings import read_settings
from ..model.data import Array, Model
from ..model.errors import Finding, ModelError, listing
from ..model.units import format_number
from ..report.checks import worst_of
from .analysis import analyze
from .assembly import Assembly, Message, assemble
from .checking import prepare
from .editing import set_properties
from .job import check_fingerprint
from .packing import Outcome
from .properties import add_missing, write
from .schema.design import CHECK_FIELDS
from .schema.results import UTILISATION
from .schema.structure import FIRST_ORDER, INCOMPLETE, UP_TO_DATE
from .state import current_outcome, refresh
from .tree import find, kind_of, results_of

_made: WeakKeyDictionary[Outcome, Checks] = WeakKeyDictionary()


def has_code(structure: Any) -> bool:
    model = assemble(structure).model
    return model is not None and names_a_code(model)


def require_settings(structure: Any, model: Model) -> None:
    """Refuse what would stop the checks, before any time goes into an analysis."""
    if not names_a_code(model):
        raise ModelError(f"{structure.Label} has no design code. Choose one in Design settings.")
    read_settings(model, all_codes())


def can_be_checked(outcome: Outcome, model: Model) -> bool:
    return outcome.results is not None and not outcome.results.failures and names_a_code(model)


def checks_on(outcome: Outcome, model: Model) -> Checks:
    """With the `design` of `model`, which may have changed since the analysis. It may run in another thread."""
    results = outcome.results
    assert results is not None
    if outcome not in _made or _made[outcome].model.design != model.design:
        checks = check_results(results if results.model.design == model.design else replace(results, model=model))
        _ = checks.members
        _made[outcome] = checks
    return _made[outcome]


def current_checks(structure: Any) -> Checks | None:
    """None unless the structure has been checked as it is now."""
    outcome, model = current_outcome(structure), assemble(structure).model
    if structure.CheckStatus != UP_TO_DATE or outcome.results is None or model is None:
        return None
    return checks_on(outcome, model)


def member_sets(structure: Any) -> dict[str, Any]:
    """The sets that have bars, by name; by label and internal name where several share one."""
    assembly = assemble(structure)
    sets = [obj for obj in find(structure, "MemberSet") if assembly.bars[obj.Name]]
    names = [obj.Id for obj in sets]
    return {obj.Id if names.count(obj.Id) == 1 else f"{obj.Id} ({obj.Name})": obj for obj in sets}


def set_members(structure: Any) -> dict[str, Array]:
    """The numbers of the members of each of `member_sets`."""
    bars = assemble(structure).bars
    return {name: np.array(bars[obj.Name]) for name, obj in member_sets(structure).items()}


def _put(obj: Any, **values: Any) -> None:
    add_missing(obj, CHECK_FIELDS[str(kind_of(obj))])
    for name, value in values.items():
        write(obj, name, value)
    # Outputs ask for no recompute by themselves, but spreadsheets that use them need one.
    obj.touch()


def store_checks(structure: Any, checks: Checks) -> None:
    assembly, found, holder = assemble(structure), checks.members, results_of(structure)
    ratios = found.shown_utilization
    doubts = [slip.message for slip in checks.slips]
    _put(structure, Verdict=checks.status, Utilisation=checks.utilization, VerdictDoubts=doubts)
    for member_set in member_sets(structure).values():
        rows = np.array(assembly.bars[member_set.Name])
        worst = worst_of(found, rows)
        _put(
            member_set,
            Verdict=str(found.status[worst]),
            Utilisation=float(np.fmax.reduce(ratios[rows])),
            GoverningBar=checks.model.members.ids[worst],
            GoverningCheck=found.governing[worst],
            GoverningClause=found.clause[worst],
            GoverningLoad=checks.results.load_ids[found.load[worst]] if found.utilization[worst] else "",
            NotVerified=[reason for reason, where in found.gaps.items() if where[rows].any()],
            BarUtilisations=ratios[rows].tolist(),
        )
    holder.CheckFingerprint, holder.Quantity = check_fingerprint(structure, assembly), UTILISATION
    write(holder, "Visibility", True)
    refresh(structure)
    structure.Document.recompute()


def settle_analysis(structure: Any, settings: Mapping[str, Any]) -> None:
    """Set these properties. Second order without any imperfection takes those of the code, as a check needs."""
    set_properties(structure, settings)
    if structure.Order != FIRST_ORDER and (structure.Sway, structure.Notional, structure.StiffnessFactor) == (0, 0, 1):
        write(structure, "CodeImperfections", True)


def needs_analysis(structure: Any) -> bool:
    return structure.Status not in (UP_TO_DATE, INCOMPLETE) or current_outcome(structure).results is None


def check_members(structure: Any, **settings: Any) -> Checks:
    """Check the members, after an analysis if one is needed, and write the outcome back.

    `settings` are properties of the structure, such as `DesignCode` or `Order`, which it keeps.
    """
    settle_analysis(structure, settings)
    assembly, errors = prepare(structure)
    if assembly.model is None or errors:
        raise ModelError(errors[0].text)
    require_settings(structure, assembly.model)
    if needs_analysis(structure):
        analyze(structure)
    store_checks(structure, checks := checks_on(current_outcome(structure), assembly.model))
    return checks


def update_checks(structure: Any) -> Checks | None:
    """Check if the analysis is up to date and a code is named. This never runs the solver."""
    model = refresh(structure).model
    if model is None or needs_analysis(structure) or not can_be_checked(current_outcome(structure), model):
        return None
    store_checks(structure, checks := checks_on(current_outcome(structure), model))
    return checks


def check_messages(structure: Any, assembly: Assembly, checks: Checks) -> list[Message]:
    """What fails and what is not verified, then the checks' own warnings, then what they assume."""
    found, failures = checks.members, []
    for name, rows in set_members(structure).items():
        if len(rows := rows[found.status[rows] == "fails"]):
            worst, bars = worst_of(found, rows), checks.model.members.named(rows)
            ratio, check = found.utilization[worst], found.governing[worst]
            text = f"{name} fails by {check}, at a utilisation of {ratio:.3f}: {listing('bar', bars)}."
            failures.append(Finding(text, members=bars))
    for limit in (limit for limit in checks.displacements if not limit.passes):
        ratio = format_number(limit.utilization, 3)
        text = f"Node '{limit.node}' moves {ratio} times its limit on {limit.dof}, under {limit.load}."
        failures.append(Finding(text, nodes=(limit.node,)))
    warnings = [finding for finding in checks.findings if finding not in checks.results.findings]
    return [
        *(assembly.explain(finding) for finding in (*failures, *checks.gaps)),
        *(assembly.explain(finding, is_error=False) for finding in warnings),
        *(Message(finding, is_error=False, is_note=True) for finding in checks.notes),
    ]
