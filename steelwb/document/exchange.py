"""A whole model into a document as editable objects, and out again with every id and value."""

from __future__ import annotations

import json
from collections import Counter
from pathlib import Path
from typing import Any

import FreeCAD

from ..api import load
from ..exchange.dxf_reader import read_dxf
from ..exchange.dxf_writer import numbers_of, write_dxf
from ..model.errors import ModelError
from ..model.files import read_json, write_json
from ..model.place import Place
from ..model.reader import TABLES
from ..model.tracking import Drawing
from ..model.units import UNIT_SYSTEMS, Units
from .checking import prepare
from .design_entries import ImportedDesign
from .editing import LOAD_NAMES, SUPPORT_PRESETS, add_structure
from .entries import apply_entry
from .objects import create, folder_for
from .properties import write, write_record
from .schema.loads import LOADS
from .sources import store_drawing
from .state import refresh

_SHOWN_FORCES = {"lbf": "kip"}


def _without(entry: dict[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key not in keys}


def _spelling(entry: Any) -> str:
    return json.dumps(entry, sort_keys=True)


def _shown_units(units: Units) -> str:
    force = _SHOWN_FORCES.get(units.force, units.force)
    if force == "kN":
        return "kN, m"
    exact = f"{force}, {units.length}"
    return exact if exact in UNIT_SYSTEMS else next(name for name in UNIT_SYSTEMS if name.startswith(f"{force},"))


class Importer:
    def __init__(self, structure: Any, units: Units) -> None:
        self._structure, self._units = structure, units

    def make(self, kind: str, name: str, entry: dict[str, Any]) -> Any:
        obj = create(self._structure.Document, kind, name)
        apply_entry(obj, entry, self._units)
        return obj

    def file(self, kind: str, objects: list[Any]) -> None:
        if objects:
            folder = folder_for(self._structure, kind)
            folder.Group = folder.Group + objects

    def member_sets(self, members: dict[str, Any], design: ImportedDesign) -> list[Any]:
        """One set for the bars that share group, section, material and type; their other differences stay per bar."""
        alike: dict[tuple[Any, ...], dict[str, dict[str, Any]]] = {}
        for name, entry in members.items():
            key = tuple(
                entry.get(key) for key in ("group", "section", "material", "type", "shear_deformation", "tension_only")
            )
            alike.setdefault(key, {})[name] = _without(entry, "nodes") | design.of_member(name, entry.get("group"))
        sets = []
        for (group, section, *_), entries in alike.items():
            usual = design.of_set(json.loads(Counter(map(_spelling, entries.values())).most_common(1)[0][0]), group)
            member_set = self.make("MemberSet", f"{section} bars" if group is None else group, usual)
            write_record(member_set, "Spans", [[name] for name in entries])
            if group in design.candidates:
                write_record(member_set, "Candidates", design.candidates[group])
            differences = [
                [[name], {key: entry.get(key) for key in {**usual, **entry} if entry.get(key) != usual.get(key)}]
                for name, entry in entries.items()
                if entry != usual
            ]
            write_record(member_set, "BarSettings", differences)
            sets.append(member_set)
        return sets

    def supports(self, table: dict[str, Any]) -> list[Any]:
        alike: dict[str, list[str]] = {}
        for node, entry in table.items():
            alike.setdefault(_spelling(entry), []).append(node)
        supports = []
        for nodes in alike.values():
            entry = table[nodes[0]]
            presets = (name for name, held in SUPPORT_PRESETS.items() if entry == dict.fromkeys(held, "fixed"))
            supports.append(self.make("Support", f"{next(presets, '')} support".strip().capitalize(), entry))
            write(supports[-1], "Nodes", nodes)
        return supports

    def case(self, name: str, entry: dict[str, Any]) -> Any:
        """One load object for each value that occurs, however many nodes or bars carry it."""
        lists = [key for key in ("nodal", "member", "settlements") if entry.get(key)]
        case, loads = self.make("LoadCase", name, _without(entry, *lists)), []
        for key in lists:
            target = "member" if key == "member" else "node"
            alike: dict[str, list[int]] = {}
            for number, item in enumerate(entry[key]):
                alike.setdefault(_spelling(_without(item, target)), []).append(number)
            for numbers in alike.values():
                values = _without(entry[key][numbers[0]], target)
                load_type = values["type"].strip().casefold() if key == "member" else None
                kind = next(kind for kind, place in LOADS.items() if place == (key, load_type))
                loads.append(self.make(kind, LOAD_NAMES[kind], values))
                places = [entry[key][number][target] for number in numbers]
                write(loads[-1], "Order", numbers)
                if key == "member":
                    write_record(loads[-1], "Spans", [[place] for place in places])
                else:
                    write(loads[-1], "Nodes", places)
        case.Group = loads
        return case


def _print_warning(text: str) -> None:
    FreeCAD.Console.PrintWarning(f"{text}\n")


def import_model(document: Any, path_or_dict: str | Path | dict[str, Any]) -> Any:
    """A new structure from a model file or its contents. A model that is not valid leaves the document as it was."""
    data = path_or_dict if isinstance(path_or_dict, dict) else read_json(Path(path_or_dict), _print_warning)
    model = load(data)
    units, design = model.units, ImportedDesign(model)
    structure = add_structure(
        document,
        model.title if 0 < len(model.title) <= 40 else "Structure",
        ModelLength=units.length,
        ModelForce=units.force,
        Units=_shown_units(units),
        Analysis="Plane" if model.is_plane else "3D",
    )
    modelled = [key for key in TABLES if data.get(key)]
    own = _without(data, "format", "version", "units", "plane", "design", *modelled)
    apply_entry(structure, own | design.structure, units)
    write_record(structure, "DisplacementLimits", design.limits)
    importer = Importer(structure, units)
    members = data.get("members", {})
    if model.node_ids:
        lines = create(document, "Lines", "Lines of the model file")
        write(lines, "AsGiven", True)
        points = dict(zip(model.node_ids, model.coordinates.tolist()))
        store_drawing(lines, Drawing(points, {name: list(entry["nodes"]) for name, entry in members.items()}))
        importer.file("Lines", [lines])
    importer.file("MemberSet", importer.member_sets(_with_plain_numbers(members), design))
    for kind, key in (
        ("Section", "sections"),
        ("Material", "materials"),
        ("Joint", "connections"),
        ("Combination", "combinations"),
    ):
        importer.file(kind, [importer.make(kind, name, entry) for name, entry in data.get(key, {}).items()])
    importer.file("Support", importer.supports(data.get("supports", {})))
    importer.file("LoadCase", [importer.case(name, entry) for name, entry in data.get("cases", {}).items()])
    refresh(structure)
    return structure


def _with_plain_numbers(members: dict[str, Any]) -> dict[str, Any]:
    """Numbers that were written as text become numbers, since bars that are split later interpolate them."""
    place = Place("Members")

    def plain(entry: dict[str, Any]) -> dict[str, Any]:
        numbers: dict[str, Any] = {"roll": place.number(entry["roll"], "roll")} if "roll" in entry else {}
        if "offsets" in entry:
            numbers["offsets"] = [list(place.numbers(arm, "offsets", 3)) for arm in entry["offsets"]]
        return entry | numbers

    return {name: plain(entry) for name, entry in members.items()}


def export_model(structure: Any, path: str | Path | None = None) -> dict[str, Any]:
    """The contents of a structure's model file, also written to `path` where one is given."""
    assembly, errors = prepare(structure)
    if errors:
        raise ModelError(" ".join(message.text for message in errors[:5]))
    exported: dict[str, Any] = json.loads(json.dumps(assembly.data))
    if path is not None:
        write_json(exported, Path(path))
    return exported


def import_dxf(document: Any, path: str | Path, **options: Any) -> Any:
    """A new structure from the lines of a drawing, with a member set for each layer."""
    return import_model(document, read_dxf(Path(path), **options)[0])


def export_dxf(structure: Any, path: str | Path, numbered: bool = False) -> None:
    model = load(export_model(structure))
    write_dxf(model, Path(path), *(numbers_of(model) if numbered else ()))
