"""The properties that say how members are checked, and those that a check writes."""

from __future__ import annotations

from ...design.code import all_codes
from ...design.settings import OPTIONS
from .fields import Field, amount, choice, output, record
from .structure import NOT_RUN

BY_COMBINATIONS, INHERITED, UNSTATED = "As the combinations", "As the structure", "unstated"


def _number(name: str, key: str, tip: str) -> Field:
    return Field(name, "Float", tip, key=key, group="Design")


def _option(name: str, key: str, tip: str) -> Field:
    return choice(name, (UNSTATED, *OPTIONS[key]), tip, key=key, group="Design")


def _code(first: str, tip: str) -> Field:
    return choice("DesignCode", (first, *all_codes()), tip, key="code", group="Design")


def _amount(stem: str, quantity: str, key: str, tip: str) -> Field:
    return amount(stem, quantity, tip, key, group="Design")


# A set's value goes before the structure's. Zero stands for no value.
_COMMON = (
    _option("ColdFormedMethod", "method", "How NBR 14762 treats local buckling; by effective widths unless stated"),
    _amount("AllowableTension", "stress", "tension", "The limit in tension, for the code allowable-stress"),
    _amount("AllowableCompression", "stress", "compression", "The limit in compression, for the code allowable-stress"),
    _number("MaxSlenderness", "max_slenderness", "A limit on KL/r in place of the code's"),
    _number("DeflectionRatio", "deflection_ratio", "n: under service loads, a span may deflect by its length over n"),
    _number("DriftRatio", "drift_ratio", "n: under service loads, a column may sway by its height over n"),
)
STRUCTURE_DESIGN = (_code(BY_COMBINATIONS, "The code to which members are checked"), *_COMMON)
SET_DESIGN = (
    _code(INHERITED, "The code to which these members are checked"),
    *_COMMON,
    _number("Cb", "Cb", "The moment gradient factor (C1 in EN 1993), in place of the one from the diagram"),
    _number("Cm", "Cm", "The equivalent moment factor of a beam-column, in place of the code's"),
    _number("Ct", "Ct", "The part of the area that carries tension at a joint, for holes and shear lag together"),
    _amount("Ae", "area", "Ae", "The effective net area in tension. Unlike Ct, it does not follow a new section"),
    _option("OneLeg", "one_leg", "A single angle is loaded through one leg, in a planar or a space truss"),
    _option("ConnectedLeg", "connected_leg", "Which leg of an unequal angle is connected; the longer unless stated"),
    _amount("BattenSpacing", "length", "battens", "Between the battens of a pair; else the most that the code allows"),
    _option("BattenJoint", "batten_joint", "Bolted means snug-tight bolts, which slip; welded unless stated"),
    _amount("Nl", "force", "Nl", "The elastic local buckling load, in place of that from finite strips"),
    _amount("Ndist", "force", "Ndist", "The elastic distortional buckling load, in place of that from finite strips"),
    _amount("Ml", "moment", "Ml", "The elastic local buckling moment about y, in place of that from finite strips"),
    _amount("Mdist", "moment", "Mdist", "The elastic distortional moment about y, in place of that from finite strips"),
)
DESIGN_KEYS = tuple(str(field.key) for field in SET_DESIGN)

_CHECK_STATUS = "Whether the checks belong to the structure as it is now"
_VERDICT = (
    output("Verdict", "String", "One of: passes, fails, not verified", "Checks"),
    output("Utilisation", "Float", "The greatest ratio of effect to resistance, of what could be checked", "Checks"),
)
# Each appears with its first value.
CHECK_FIELDS = {
    "Structure": (
        *_VERDICT,
        output(
            "VerdictDoubts", "StringList", "Numbers that seem to be in the wrong unit, and loads left out", "Checks"
        ),
    ),
    "MemberSet": (
        output("CheckStatus", "String", _CHECK_STATUS, "Checks"),
        *_VERDICT,
        output("GoverningBar", "String", "One that fails, else one that is not verified, else the most used", "Checks"),
        output("GoverningCheck", "String", "The check that uses that bar most", "Checks"),
        output("GoverningClause", "String", "That check's clause in the code", "Checks"),
        output("GoverningLoad", "String", "The combination under which it does", "Checks"),
        output("NotVerified", "StringList", "What the code's rules here do not cover, and why", "Checks"),
        output("BarUtilisations", "FloatList", "The utilisation of each bar, in the order of Bars", "Checks"),
    ),
}
RESULT_FIELDS = {"MemberSet": (output("Mark", "String", "Its position mark in the bill of material", "Results"),)}

FIELDS: dict[str, tuple[Field, ...]] = {
    "Structure": (
        *STRUCTURE_DESIGN,
        record("DisplacementLimits", "Limits on the movement of nodes, as JSON in the model's units", "[]"),
        record("Catalogs", "The sections of the user's own catalogues, as JSON in the model's units"),
        Field("CheckStatus", "String", _CHECK_STATUS, NOT_RUN, role="output", group="Checks"),
    ),
    "MemberSet": (*SET_DESIGN, record("Candidates", "The sections among which the optimiser chooses, as JSON")),
    "Results": (Field("CheckFingerprint", "String", "Identifies the model that was checked", role="cache"),),
}
