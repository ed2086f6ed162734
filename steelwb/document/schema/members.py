"""The properties of member sets and supports."""

from __future__ import annotations

from ...model.data import FREEDOMS, NODE_FREEDOMS
from ...model.read_members import MEMBER_TYPES
from .fields import (
    ID,
    ON_BARS,
    ON_NODES,
    ORDER,
    Field,
    amount,
    choice,
    record,
)

END_PRESETS: dict[str, dict[str, str]] = {
    "Rigid": {},
    "Pinned": {"ry": "free", "rz": "free"},
    "Pinned about y": {"ry": "free"},
    "Ball joint": {"rx": "free", "ry": "free", "rz": "free"},
}
SUPPORT_MODES = ("Free", "Fixed", "Spring")
SPRING_KINDS = ("spring",) * 3 + ("rotational_spring",) * 3
SUPPORT_SPRINGS = tuple(
    amount(
        freedom.capitalize(), kind, "The spring's stiffness", group="Springs", needs=(freedom.capitalize(), "Spring")
    )
    for freedom, kind in zip(NODE_FREEDOMS, (*SPRING_KINDS, "warping_spring"))
)
BUCKLING_LENGTHS = {
    "KLy": "buckling about local y",
    "KLz": "buckling about local z",
    "KLt": "torsional buckling",
    "Lb": "lateral-torsional buckling",
}
BAR_LENGTH, GIVEN, TIMES_THE_LINE, RESTRAINED = _LENGTH_RULES = "Bar length", "Given", "Times the line", "Restrained"
_BUCKLING = tuple(
    field
    for key, mode in BUCKLING_LENGTHS.items()
    for field in (
        choice(f"{key}Rule", _LENGTH_RULES, f"Where the length for {mode} comes from", group="Buckling"),
        amount(key, "length", f"The length for {mode}", group="Buckling", needs=(f"{key}Rule", GIVEN)),
        Field(
            f"{key}Factor", "Float", "Multiplies the whole drawn line's length, however it is split into bars", 1.0,
            group="Buckling", needs=(f"{key}Rule", TIMES_THE_LINE),
        ),
    )
)  # fmt: skip
PRISMATIC, STEPPED, FLATTENED = ALONG = "One section", "Steps and tapers", "Flattened ends"
_ALONG = (
    choice("Along", ALONG, "Whether the section changes along each line; or a tube's ends are flat", group="Along"),
    record("Segments", "The steps and tapers, as JSON in the model's units", "[]"),
    *(
        amount(name, "size", tip, default=default, group="Along", needs=("Along", FLATTENED))
        for name, tip, default in (
            ("FlatLength", "The free length of each flat end, from the node", 50.0),
            ("TransitionLength", "From the flat to the whole tube", 150.0),
        )
    ),
    Field("WallsSlip", "Bool", "The flat's two walls bend separately", group="Along", needs=("Along", FLATTENED)),
)

FIELDS: dict[str, tuple[Field, ...]] = {
    "MemberSet": (
        ID,
        Field("Section", "String", "A catalogue name, or a section of this structure", key="section", always=True),
        Field("Material", "String", "A grade, or a material of this structure", key="material", always=True),
        choice(
            "MemberType",
            MEMBER_TYPES,
            "A frame member bends and twists; a truss member has axial force only; a warping member is thin-walled",
            key="type",
        ),
        Field("TensionOnly", "Bool", "It goes slack under compression, and never bends", key="tension_only"),
        *_ALONG,
        Field("Roll", "Angle", "Turns the section about the bar's axis", key="roll", quantity="angle"),
        Field("ShearDeformation", "Bool", "Include shear strain (Timoshenko's beam)", key="shear_deformation"),
        *(
            field
            for end in ("Start", "End")
            for field in (
                choice(
                    f"{end}Joint",
                    (*END_PRESETS, "Custom"),
                    "Double-click the set to give custom releases and springs",
                    group="Ends",
                ),
                record(f"{end}Releases", "The custom releases and springs, as JSON in the model's units"),
                Field(
                    f"{end}Offset", "VectorDistance", "A rigid arm from the node, in the structure's axes", group="Ends"
                ),
            )
        ),
        Field(
            "Drawings",
            "LinkListHidden",
            "Lines objects whose lines all belong here, unless another set names them",
            role="record",
        ),
        record("BarSettings", "What single bars have of their own, as JSON in the model's units", "[]"),
        record("GeneratedSettings", "The same from its generator; `BarSettings` go before them", "[]"),
        *_BUCKLING,
        Field("IsGroup", "Bool", "The set's name is its members' design group", True, role="record"),
        Field("ShapeKey", "String", "Tells whether the shape must be built again", role="cache"),
        *(field for field in ON_BARS if field is not ORDER),
    ),
    "Support": (
        *(
            choice(freedom.capitalize(), SUPPORT_MODES, f"How {freedom} is held, in the structure's axes")
            for freedom in FREEDOMS
        ),
        choice("W", SUPPORT_MODES, "How the warping of warping members is held"),
        # An expression reads W as the watt. Give no property the name of a unit.
        choice("Warping", SUPPORT_MODES, "The same as W, under a name that expressions can use", role="setting"),
        *SUPPORT_SPRINGS,
        *(field for field in ON_NODES if field is not ORDER),
    ),
}
