"""The properties of a structure, and of the objects that give it lines."""

from __future__ import annotations

from ...generate import parameters
from ...generate.kinds import KINDS
from ...model.units import METRES, NEWTONS, UNIT_SYSTEMS
from .fields import (
    EXTRA,
    FAULT,
    LAST_NUMBERS,
    PROBLEM,
    STORED_UNITS,
    Field,
    amount,
    choice,
    output,
    record,
)

DOCUMENT_VERSION = 1
NOT_RUN, UP_TO_DATE, OUT_OF_DATE, FAILED = "Not run", "Up to date", "Out of date", "Failed"
# Up to date, but some loads have no solution.
INCOMPLETE = "Incomplete"


def _parameter_field(parameter: parameters.Parameter) -> Field:
    # Every FreeCAD object has a `Module` already.
    name = "ModuleSize" if parameter.name == "module" else parameter.name.title().replace("_", "")
    tip = parameter.tip or parameter.label
    group = {parameters.SHAPE: "Geometry", parameters.CP: "Wind coefficients"}.get(parameter.group, parameter.group)
    if parameter.default == parameters.AUTO and not parameter.options:
        tip += f". {'Empty' if parameter.quantity == 'coefficients' else '0'} leaves it to the generator"
    if parameter.options:
        return choice(name, parameter.options, tip, group=group)
    if parameter.quantity in STORED_UNITS:
        return amount(name, parameter.quantity, tip, group=group)
    kind = {"": "Bool", "count": "Integer", "number": "Float", "angle": "Angle", "coefficients": "String"}
    return Field(name, kind[parameter.quantity], tip, quantity=parameter.quantity, group=group)


# By the generators' own names.
PARAMETER_FIELDS = {name: _parameter_field(parameter) for name, parameter in parameters.PARAMETERS.items()}
FIRST_ORDER, SECOND_ORDER, P_DELTA = ORDERS = "First order", "Second order", "P-Delta alone"
ANALYSIS_SETTINGS = (
    choice("Order", ORDERS, "Second order has P-Δ and P-δ; P-Δ alone keeps members straight", group="Analysis"),
    Field(
        "CodeImperfections",
        "Bool",
        "In second order, the design code gives Sway, Notional and StiffnessFactor",
        group="Analysis",
    ),
    Field("Sway", "Float", "The lean of the unloaded structure, in radians, such as 1/200", group="Analysis"),
    Field("Notional", "Float", "Horizontal loads, as a part of the downward ones", group="Analysis"),
    Field(
        "StiffnessFactor", "Float", "Multiplies all stiffness, except in service combinations", 1.0, group="Analysis"
    ),
    Field("BucklingModes", "Integer", "How many critical load factors to find for each combination", group="Analysis"),
)

# The folders of a structure, in the order of the tree, with the kinds that each holds.
FOLDERS = {
    "Geometry": ("Generator", "Lines", "Copies"),
    "Members": ("MemberSet",),
    "Sections and materials": ("Section", "Material"),
    "Joints": ("Joint",),
    "Supports": ("Support",),
    "Load cases": ("LoadCase",),
    "Combinations": ("Combination", "CombinationRule"),
}

FIELDS: dict[str, tuple[Field, ...]] = {
    "Structure": (
        Field("Title", "String", "The title of the model", key="title"),
        choice("Units", tuple(UNIT_SYSTEMS), "The units of panels, labels and tables", role="setting"),
        choice(
            "Analysis",
            ("Automatic", "Plane", "3D"),
            "Plane holds the structure in its XZ plane. Automatic does so when all bars and loads lie in it",
        ),
        Field("Up", "Vector", "The structure's Z axis, in the document. Gravity acts against it", (0, 0, 1)),
        Field("Across", "Vector", "The structure's X axis, in the document", (1, 0, 0)),
        Field("MergeTolerance", "Length", "Line ends that are this close become one node", 1.0, quantity="size"),
        Field("JoinCrossings", "Bool", "Lines that only cross get a joint too"),
        Field("ChordAngle", "Angle", "The most that a curve may turn along one chord", 7.5, quantity="angle"),
        *ANALYSIS_SETTINGS,
        output("Status", "String", "Whether the results belong to the structure as it is now"),
        Field(
            "Damage",
            "String",
            "Why its file could not be read whole. Clear this once you have checked every member, support and load",
        ),
        choice("ModelLength", tuple(METRES), "The length unit of the model file", default="m", role="record"),
        choice("ModelForce", tuple(NEWTONS), "The force unit of the model file", default="kN", role="record"),
        Field("Version", "Integer", "The version of these objects' layout", DOCUMENT_VERSION, role="record"),
        LAST_NUMBERS,
        Field("LastCopy", "Integer", "The highest number given to a copy", role="cache"),
        EXTRA,
    ),
    "Folder": (record("Holds", "Which objects belong here"),),
    "Lines": (
        Field("Source", "LinkGlobal", "The sketch, wire or shape that these lines follow"),
        Field("AsGiven", "Bool", "The lines come from a model file, in its units and axes", role="record"),
        record("Drawing", "The points and lines with their ids, as JSON"),
        output("Projected", "StringList", "The lines that the sketch projects from other objects"),
        Field("SourcePlacement", "Placement", "Where the source was when last read", role="record"),
        LAST_NUMBERS,
        PROBLEM,
    ),
    "Generator": (
        choice("Kind", tuple(KINDS), "What it makes. Its panel can change that", role="record"),
        *PARAMETER_FIELDS.values(),
        record("Token", "Tells its objects from those of other generators"),
        record("Made", "What it last gave to each of its objects, and its lines' and points' ids, as JSON"),
        record("Signature", "The values that it last worked with"),
        output("Summary", "StringList", "The values that it worked out, and what to know about them"),
        FAULT,
        PROBLEM,
    ),
    "Copies": (
        Field("Source", "LinkGlobal", "The mirror, array, clone or link that shows where the copies are"),
        Field("RepeatLoads", "Bool", "The copies get the loads of their originals", True),
        Field("RepeatSupports", "Bool", "The copies get the supports of their originals", True),
        Field("Originals", "LinkListHidden", "The Lines objects that are copied", role="record"),
        record("Transforms", "For each original, the matrix of each copy by its number, as JSON", "[]"),
        FAULT,
        PROBLEM,
    ),
}
