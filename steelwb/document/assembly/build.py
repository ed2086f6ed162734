"""The order of the steps, and when an earlier answer still holds."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ...api import load
from ...model.data import FORMAT, VERSION
from ...model.errors import ModelError, OutOfPlaneError
from ..axes import frame_of
from ..design_entries import take_design
from ..entries import entry_of
from ..properties import read
from ..schema import FIELDS
from ..schema.structure import DOCUMENT_VERSION
from ..sources import cannot_be_followed
from ..tree import descendants, is_unrestored, kind_of
from .layout import layout_of
from .loads import case_table, combination_table
from .members import member_table
from .restraints import joint_table, support_table
from .result import Assembly
from .work import Work


def _build(work: Work) -> Assembly:
    result, structure = work.result, work.structure
    if structure.Version > DOCUMENT_VERSION:
        work.complain(structure, "it was saved by a later steelwb. Update the workbench.")
    if structure.Damage:
        advice = "Go back to a backup. Or check every member, support and load, and then clear its property Damage."
        work.complain(structure, f"its file was damaged: {structure.Damage}. {advice}")
    for obj in filter(is_unrestored, descendants(structure)):
        advice = "If a later steelwb made it, update the workbench. Else delete it, or drag it out of the structure."
        work.complain(obj, f"it could not be restored. {advice}")
    try:
        result.frame = frame_of(structure)
    except ModelError as error:
        work.complain(structure, str(error))
    for obj in work.of_kind("Generator", "Copies", "Lines"):
        if obj.Fault:
            work.complain(obj, obj.Fault)
    for lines in work.of_kind("Lines"):
        if cannot_be_followed(lines):
            work.complain(lines, "its sketch has projected lines, which need FreeCAD 1.0 or later.")
    try:
        result.layout = layout_of(work)
    except ModelError as error:
        # Past a limit there is no layout, and every set would only add that it has lost its bars.
        work.complain(structure, str(error))
        result.bars = {obj.Name: [] for obj in work.of_kind("MemberSet")}
        return result
    layout = result.layout
    tables = {
        "materials": work.named("Material", "materials"),
        "sections": work.named("Section", "sections"),
        "nodes": dict(zip(layout.node_ids, layout.coordinates.tolist())),
    }
    tables["members"] = member_table(work, tables["sections"], tables["materials"])
    tables["supports"] = support_table(work)
    tables["connections"] = joint_table(work, tables)
    tables["cases"] = case_table(work)
    tables["combinations"] = combination_table(work, tables["cases"])
    own = entry_of(structure, work.units)
    sets = [(obj, entry) for obj, entry in work.set_entries if result.bars[obj.Name]]
    if design := take_design(structure, own, tables["members"], sets):
        own["design"] = design
    result.data = {"format": FORMAT, "version": VERSION, **{key: own.pop(key) for key in ("title",) if key in own}}
    result.data |= {"units": asdict(work.units), "plane": "XZ"}
    result.data |= {key: table for key, table in tables.items() if table}
    result.data |= {key: value for key, value in own.items() if key not in result.data}
    _validate(work)
    return result


def _validate(work: Work) -> None:
    result, analysis = work.result, work.structure.Analysis
    across = result.layout.coordinates[:, 1]
    if work.copies:
        # Copies of a plane frame, side by side, are still plane frames.
        across = np.append(np.diff(across[result.layout.bar_nodes]), 0.0)
    is_flat = not len(across) or np.ptp(across) <= 1e-6 * np.ptp(result.layout.coordinates, axis=0).max()
    if analysis == "3D" or (analysis == "Automatic" and not is_flat):
        del result.data["plane"]
    if result.problems:
        return
    try:
        try:
            result.model = load(result.data)
        except OutOfPlaneError:
            if analysis == "Plane":
                raise
            del result.data["plane"]
            result.model = load(result.data)
    except ModelError as error:
        result.problems.append(result.explain(error.finding))


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return value.Name if hasattr(value, "TypeId") else value.toMatrix().A if hasattr(value, "toMatrix") else value


def _inputs(obj: Any) -> list[Any]:
    fields = (field for field in FIELDS[str(kind_of(obj))] if field.role in ("input", "record"))
    return [obj.Name, obj.Label, _plain(getattr(obj, "Group", None)), *(_plain(read(obj, f.name)) for f in fields)]


def assemble(structure: Any) -> Assembly:
    """The structure as its objects are now. The answer is kept while they stay so, and must not be changed."""
    inside = list(descendants(structure))
    objects = [obj for obj in inside if kind_of(obj) not in (None, "Structure", "Folder", "Results")]
    unrestored = [obj.Name for obj in inside if is_unrestored(obj)]
    inputs = [_inputs(obj) for obj in objects], _inputs(structure)[3:], unrestored
    proxy = structure.Proxy
    if proxy.assembled is None or proxy.assembled[0] != inputs:
        proxy.assembled = inputs, _build(Work(structure, objects))
    assembly: Assembly = proxy.assembled[1]
    return assembly
