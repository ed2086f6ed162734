"""What an import takes and gives, as plain values. Lengths are in the model's units unless a name says otherwise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from ...model.data import FORMAT, VERSION
from ...model.errors import Finding, ModelError, listing
from ...model.place import Place
from ...model.units import METRES, NEWTONS, Units, format_number

Data = dict[str, Any]
Point = Sequence[float]
SOURCES = ("analytical", "physical")
_BY_CHOICE, _BY_TABLE = "by choice", "by choice of its section or material"


@dataclass(frozen=True)
class ImportOptions:
    source: str | None = None  # one of SOURCES; by default the analytical model, where there is one
    analysis_model: str | None = None  # by name, where the file has several
    length_unit: str | None = None  # what the file's numbers really mean, whatever it declares
    force_unit: str | None = None
    units: Mapping[str, str] | None = None  # of the model to be made; by default the file's
    reach: float = 1.0  # how far an end may be from the bar that it joins, in depths of the deeper one
    tolerance_mm: float | None = None  # the same as one distance; in an analytical model, nodes so close merge
    offsets: bool = True  # keep what extending a bar cannot close as a rigid arm
    join_crossings: bool = True
    pinned: bool = False  # hinges at the ends of solid beams and braces
    shortest_mm: float = 500.0
    keep: Sequence[str] = ()  # GlobalIds to read however small they are
    skip: Sequence[str] = ()
    # By id, an entry of the model file in place of what was found. None leaves those members out.
    sections: Mapping[str, Data | None] = field(default_factory=dict)
    materials: Mapping[str, Data | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        place = Place("IFC import")
        for key, known in (("source", SOURCES), ("length_unit", METRES), ("force_unit", NEWTONS)):
            if getattr(self, key) is not None:
                object.__setattr__(self, key, place.choice(getattr(self, key), key, known))
        for key in ("reach", "tolerance_mm", "shortest_mm"):
            if getattr(self, key) is not None:
                object.__setattr__(self, key, place.positive(getattr(self, key), key, or_zero=True))

    @property
    def joining(self) -> tuple[Any, ...]:
        return self.reach, self.tolerance_mm, self.offsets, self.join_crossings, self.pinned

    def refusal(self, global_id: str, sections: Sequence[str], material: str) -> str:
        """Why an element is not wanted; empty if it is."""
        if global_id in self.skip:
            return _BY_CHOICE
        choices = [self.materials.get(material, {}), *(self.sections.get(name, {}) for name in sections)]
        return _BY_TABLE if None in choices else ""


@dataclass(frozen=True)
class Element:
    """A beam, column, member or curve member of the file, and the model's members along it."""

    global_id: str
    ifc_class: str
    name: str
    members: Sequence[str]
    ends: Sequence[Point]  # before any joining
    up: Point  # the section's z
    sections: Sequence[Data]  # as found along it, without repeats
    material: Data


@dataclass(frozen=True)
class Match:
    """A row of the section or the material table."""

    id: str
    found: Data  # the entry that the file led to
    entry: Data | None  # the entry in use
    basis: str  # in words
    members: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    suggestion: str | None = None  # a catalogue section of the same sizes


@dataclass(frozen=True)
class End:
    """An end that was moved to a joint, or that meets nothing."""

    member: str
    node: str
    found: Point
    joint: Point
    distance: float  # that it moved; of a loose end, to the nearest bar (0 if there is none)


@dataclass(frozen=True)
class LeftOut:
    global_id: str
    ifc_class: str
    name: str
    reason: str
    ends: Sequence[Point] = ()  # where known

    @property
    def is_chosen(self) -> bool:
        return self.reason in (_BY_CHOICE, _BY_TABLE)


@dataclass(frozen=True)
class Link:
    """What ties a model to its IFC file, for updating the file and for reading its revisions."""

    source: str
    options: ImportOptions
    elements: Sequence[Element]
    model: Data  # as imported
    # The GlobalIds of an analytical model's "nodes", "cases" and "combinations", by id.
    global_ids: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    def to_dict(self) -> Data:
        """For storing as JSON."""
        return asdict(self)

    @classmethod
    def from_dict(cls, data: Data) -> Link:
        try:
            elements = [Element(**element) for element in data["elements"]]
            return cls(data["source"], ImportOptions(**data["options"]), elements, data["model"], data["global_ids"])
        except (KeyError, TypeError):
            raise ModelError("The link to the IFC file is damaged. Import the file again.") from None


@dataclass
class Report:
    """What a reader has to say, gathered as it goes."""

    notes: list[Finding] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    moved: list[End] = field(default_factory=list)
    loose: list[End] = field(default_factory=list)
    surface_loads: dict[str, list[float]] = field(default_factory=dict)
    unreadable: int = 0  # how many entities are missing or faulty
    _shared: dict[tuple[str, str], list[str]] = field(default_factory=dict)

    def note(self, message: str) -> None:
        if (finding := Finding(message)) not in self.notes:
            self.notes.append(finding)

    def about(self, kind: str, name: str, words: str) -> None:
        """A remark that may hold for many nodes or members, and is made once."""
        self._shared.setdefault((kind, words), []).append(name)

    def leave_out(self, entity: Any, reason: str, ends: Sequence[Point] = ()) -> None:
        self.left_out.append(LeftOut(str(entity.GlobalId), entity.is_a(), str(entity.Name or ""), reason, ends))

    def forget_remarks(self) -> None:
        self._shared.clear()

    def findings(self, members_of: Mapping[str, Sequence[str]]) -> list[Finding]:
        """`members_of` gives the parts of the members that were split."""
        found = list(self.notes)
        for (kind, words), repeated in self._shared.items():
            names = tuple(dict.fromkeys(repeated))
            parts = tuple(part for name in names for part in members_of.get(name, [name])) if kind == "member" else ()
            found.append(Finding(f"{words}: {listing(kind, names)}.", names if kind == "node" else (), parts))
        return found


@dataclass(frozen=True)
class Imported:
    model: Data  # the contents of a model file
    link: Link
    sections: tuple[Match, ...]
    materials: tuple[Match, ...]
    moved: tuple[End, ...]
    loose: tuple[End, ...]
    pieces: tuple[tuple[str, ...], ...]  # the members of each connected piece, the largest first
    left_out: tuple[LeftOut, ...]
    surface_loads: Mapping[str, Sequence[float]]  # by case, the global force that was left out
    notes: tuple[Finding, ...]
    # Of a file:
    schema: str = ""
    application: str = ""
    declared_units: Mapping[str, str] = field(default_factory=dict)  # "length" and "force", in words
    counts: Mapping[str, int] = field(default_factory=dict)  # what it holds, by IFC class
    analysis_models: tuple[str, ...] = ()
    unreadable: int = 0  # how many entities are missing or faulty

    @property
    def damage(self) -> str:
        """Why the file's loads cannot be trusted to be all there; empty if they can, or if it has none."""
        if not self.unreadable or not self.model.get("cases"):
            return ""
        return f"{self.unreadable} of its entities are missing or unreadable, and may be loads"

    def doubts(self) -> list[Finding]:
        return [
            Finding(f"{kind} '{row.id}': {doubt}", members=row.members)
            for kind, table in (("Section", self.sections), ("Material", self.materials))
            for row in table
            for doubt in row.doubts
        ]

    def lost_parts(self) -> list[Finding]:
        reasons: dict[str, list[str]] = {}
        for item in self.left_out:
            reasons.setdefault(item.reason, []).append(item.name or item.global_id)
        return [
            Finding(f"Left out {len(names)} ({reason}): {listing('name', list(dict.fromkeys(names)))}.")
            for reason, names in reasons.items()
        ]

    def lost_loads(self) -> list[Finding]:
        found, unit = [], self.model["units"]["force"]
        for case, force in self.surface_loads.items():
            total = ", ".join(f"{axis} {format_number(value, 6)}" for axis, value in zip("XYZ", force) if value) or "0"
            found.append(Finding(f"Case '{case}': loads on surfaces are left out, in all {total} {unit}."))
        return found

    def findings(self) -> list[Finding]:
        """All that was guessed, moved or dropped, in a few sentences."""
        found, units = [*self.doubts(), *self.lost_loads(), *self.lost_parts(), *self.notes], self.model["units"]
        largest = format_number(max((end.distance for end in self.moved), default=0) * METRES[units["length"]] * 1000)
        for ends, words in ((self.moved, f"Ends moved to a joint, by up to {largest} mm"), (self.loose, "Loose ends")):
            if ends:
                nodes = tuple(dict.fromkeys(end.node for end in ends))
                found.append(Finding(f"{words}: {len(ends)}, at {listing('node', nodes)}.", nodes))
        if len(self.pieces) > 1:
            apart = tuple(member for piece in self.pieces[1:] for member in piece)
            words = f"The structure is in {len(self.pieces)} separate pieces. Apart from the largest"
            found.append(Finding(f"{words}: {listing('member', apart)}.", members=apart))
        return found


def empty_model(title: str, units: Units) -> Data:
    return {"format": FORMAT, "version": VERSION, "title": title, "units": asdict(units)}


def unique(name: str, taken: Any) -> str:
    """`name`, or with the first number that sets it apart."""
    number, chosen = 1, name
    while chosen in taken:
        number += 1
        chosen = f"{name} ({number})"
    return chosen


def piece_names(name: str, count: int, taken: Any) -> list[str]:
    return [name] if count == 1 else [unique(f"{name}.{number}", taken) for number in range(1, count + 1)]
