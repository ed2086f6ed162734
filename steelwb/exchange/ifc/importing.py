"""Reading a file: its analytical model where it has one, and else its beams and columns."""

from __future__ import annotations

import copy
import os
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...api import load
from ...model.errors import ModelError, OutOfPlaneError, listing
from ...model.review import pieces
from .files import FAULTS, attribute, by_type, label
from .line_model import PINNED_NOTE, RIGID_NOTE
from .merging import Merge
from .read_analytical import Frame, analysis_models
from .read_loads import Loads
from .read_physical import read_physical
from .records import Data, End, Imported, ImportOptions, Link, Report, empty_model
from .source import PHYSICAL, Source
from .tables import ShapeTables, apply_choices

_COUNTED = (
    *PHYSICAL, "IfcPlate", "IfcSlab", "IfcWall", "IfcMechanicalFastener", "IfcBuildingElementProxy",
    "IfcStructuralCurveMember", "IfcStructuralSurfaceMember", "IfcStructuralPointConnection",
    "IfcStructuralLoadGroup", "IfcStructuralAction", "IfcStructuralResultGroup",
)  # fmt: skip
_STEEL_EXPANSION = 1.2e-5


def _is_plane(source: Source, frame: Frame) -> bool:
    if attribute(frame.group, "PredefinedType") != "IN_PLANE_LOADING_2D":
        return False
    # The plane's own orientation is often left at its default, so the nodes decide.
    if np.ptp([frame.points[node][1] for node in frame.used]) <= frame.near:
        return True
    source.report.note("The model is plane, but not in XZ. It is read in 3D, and may need supports across its plane.")
    return False


def read_analytical(source: Source) -> Link | None:
    """None if the file has no curve member that can be read."""
    frame = Frame(source)
    if not frame.members:
        return None
    loads, own, tables = Loads(frame), source.own, source.tables.found()
    model: Data = empty_model(label(attribute(frame.group, "Name")), source.units.model) | (
        {"plane": "XZ"} if _is_plane(source, frame) else {}
    )
    model |= {key: own.get(key, {}) | table for key, table in tables.items()}
    model |= {"connections": own.get("connections"), "nodes": frame.nodes(), "members": frame.members}
    model |= {"supports": frame.supports, "cases": loads.cases, "combinations": loads.combinations}
    model = {key: value for key, value in (model | {"design": own.get("design")}).items() if value}
    frame.mark_warping(model)
    for case in loads.cases.values():
        for entry in case.get("member", []):
            name = frame.members[entry["member"]]["material"]
            if entry["type"] == "temperature" and not {"alpha", "grade"} & set(model["materials"][name]):
                model["materials"][name]["alpha"] = _STEEL_EXPANSION
                source.report.note(f"Material '{name}' has no thermal expansion. That of steel stands in.")
    parts = {span.name: span.members for span in frame.spans}
    source.report.notes[:] = source.report.findings(parts)
    source.report.forget_remarks()
    source.report.moved[:] = [
        replace(end, member=next(name for name in parts[end.member] if end.node in frame.members[name]["nodes"]))
        for end in source.report.moved
        if end.member in parts
    ]
    degrees = Counter(node for member in frame.members.values() for node in member["nodes"])
    for name, member in frame.members.items():
        for node in member["nodes"]:
            if degrees[node] == 1 and node not in frame.supports:
                source.report.loose.append(End(name, node, model["nodes"][node], model["nodes"][node], 0.0))
    nodes = {frame.node_ids[n]: str(frame.connections[n].GlobalId) for n in frame.used if n in frame.connections}
    return Link("analytical", source.options, frame.elements(), model, {"nodes": nodes} | loads.global_ids)


def _with_stored_design(source: Source, link: Link) -> Link:
    """A file that we updated holds the designer's model. It is brought up to date with the beams and columns."""
    if not source.stored:
        return link
    try:
        earlier = Link.from_dict(source.stored)
        merge = Merge(earlier.model, earlier, link)
        load(merge.model)
    except (ModelError, *FAULTS):
        source.report.note("The model that steelwb stored in the file no longer fits it, and is ignored.")
        return link
    report = source.report
    report.forget_remarks()
    report.notes[:] = [note for note in report.notes if note.message not in (RIGID_NOTE, PINNED_NOTE)] + merge.notes
    changes = len(merge.added), len(merge.removed), len(merge.moved), len(merge.changed)
    since = " Since then {} bars were added, {} removed, {} moved and {} changed.".format(*changes) * any(changes)
    report.note(f"Supports, loads and settings are those that steelwb stored in the file.{since}")
    report.moved[:], report.loose[:] = merge.translated(report.moved), merge.translated(report.loose)
    report.loose[:] = [end for end in report.loose if end.node not in merge.model.get("supports", {})]
    return replace(merge.link, model=merge.model)


def why_none(report: Report) -> str:
    reasons = Counter(item.reason for item in report.left_out)
    told = "; ".join(f"{count} ({reason})" for reason, count in reasons.most_common(4))
    return f"Left out: {told}." if told else ""


def _no_members(source: Source) -> ModelError:
    kind = {"analytical": "curve members", "physical": "beams, columns or members"}.get(source.options.source or "")
    if not source.report.left_out:
        return ModelError(f"{source.path.name} has no {kind or 'members: no beam, column, member or curve member'}.")
    return ModelError(f"{source.path.name} has no members that can be read. {why_none(source.report)}")


def _only_sections(source: Source) -> Link | None:
    """What we wrote of a model that has sections and nothing else."""
    for group in analysis_models(source.file).values():
        own = source.extras_of(group)
        if own.get("sections") and not by_type(source.file, "IfcStructuralItem", *PHYSICAL):
            tables = {key: own[key] for key in ("materials", "sections", "connections", "design") if key in own}
            return Link("analytical", source.options, [], empty_model(label(group.Name), source.units.model) | tables)
    return None


def read_link(source: Source) -> Link:
    wanted, link = source.options.source, None
    if wanted != "physical" and by_type(source.file, "IfcStructuralCurveMember"):
        link = read_analytical(source)
        if link and wanted is None and by_type(source.file, *PHYSICAL) and not source.own:
            source.report.note("The file has an analytical and a physical model. Only the analytical one is read.")
    if link is None and wanted != "analytical" and (link := read_physical(source)):
        link = _with_stored_design(source, link)
    if link is None and (link := _only_sections(source)) is None:
        raise _no_members(source)
    return link


def reviewed(link: Link, tables: ShapeTables, report: Report, options: ImportOptions) -> Imported:
    """With the user's choices of sections and materials, and validated."""
    model: Data = link.model
    sections = apply_choices(model, "section", tables.sections, options.sections)
    materials = apply_choices(model, "material", tables.materials, options.materials)
    for kind, rows, chosen in (("section", sections, options.sections), ("material", materials, options.materials)):
        if unknown := sorted(set(chosen) - {row.id for row in rows}):
            report.note(f"The file has no {listing(kind, unknown)}, so that choice has no effect.")
    try:
        checked = load(model)
    except OutOfPlaneError:
        report.note("The model is called plane, but does not keep to the XZ plane. It is read in 3D.")
        del model["plane"]
        checked = load(model)
    piece = pieces(checked)[checked.members.nodes[:, 0]]
    parts = sorted((checked.members.named(np.flatnonzero(piece == one)) for one in np.unique(piece)), key=len)
    return Imported(
        model=copy.deepcopy(model),
        link=link,
        sections=tuple(sections),
        materials=tuple(materials),
        moved=tuple(report.moved),
        loose=tuple(report.loose),
        pieces=tuple(parts[::-1]),
        left_out=tuple(report.left_out),
        surface_loads=report.surface_loads,
        notes=tuple(report.findings({})),
        unreadable=report.unreadable,
    )


def _imported(source: Source) -> Imported:
    applications = [label(attribute(one, "ApplicationFullName")) for one in by_type(source.file, "IfcApplication")]
    return replace(
        reviewed(read_link(source), source.tables, source.report, source.options),
        schema=source.file.schema,
        application=next(iter(applications), ""),
        declared_units={kind: name for kind, name in source.units.names.items() if name != "not declared"},
        counts={name: count for name in _COUNTED if (count := len(by_type(source.file, name)))},
        analysis_models=tuple(analysis_models(source.file)),
    )


def read_ifc(path: str | os.PathLike[str], options: ImportOptions | None = None) -> Imported:
    """A valid model, with all that a review needs. The file is only read."""
    path = Path(path)
    try:
        return _imported(Source(path, options or ImportOptions()))
    except ModelError as error:
        if path.name in str(error) or not error.finding.entry:
            raise
        raise ModelError(f"{path.name}: {error}") from None
    except FAULTS as error:
        raise ModelError(f"{path.name} has errors that keep it from being read ({error}).") from error
