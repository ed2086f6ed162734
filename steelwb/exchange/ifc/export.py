"""Writing a model as a new IFC4 file."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from ... import __version__
from ...api import load
from ...model.data import Model
from ...model.errors import Finding, ModelError, listing
from ...model.libraries import require
from .files import APPLICATION
from .outcome import Outcome
from .records import Data, ImportOptions, Report
from .saving import refuse_replacing, save
from .units import KINDS, FileUnits
from .write_analysis import Analysis
from .write_loads import Activities
from .write_sections import Sections
from .writer import UnitEntities, Writer


def new_file(model: Model, path: Path, identity: str) -> tuple[Writer, Any, Any]:
    """The writer, the project and its storey."""
    file = require("ifcopenshell").file(schema="IFC4")
    file.header.file_name.name, file.header.file_name.originating_system = path.name, f"{APPLICATION} {__version__}"
    file.header.file_description.description = ("ViewDefinition [StructuralAnalysisView, DesignTransferView]",)
    units = UnitEntities(file, model.units.length, model.units.force)
    assignment = file.create_entity("IfcUnitAssignment", [units.of(kind) for kind in KINDS])
    writer = Writer(file, FileUnits(file, ImportOptions(), Report(), model.units), identity, is_new=True)
    parent = project = writer.rooted(
        "IfcProject", "", model.title or "Project", RepresentationContexts=[writer.context], UnitsInContext=assignment
    )
    placement = None
    for ifc_class, name in (("IfcSite", "Site"), ("IfcBuilding", "Building"), ("IfcBuildingStorey", "Structure")):
        placement = writer.make("IfcLocalPlacement", placement, writer.axes())
        child = writer.rooted(ifc_class, "", name, ObjectPlacement=placement, CompositionType="ELEMENT")
        writer.rooted("IfcRelAggregates", name, RelatingObject=parent, RelatedObjects=[child])
        parent = child
    return writer, project, parent


def _beyond_the_standard(model: Model, sections: Sections) -> list[Finding]:
    members, found = model.members, []
    styles = [members.style(number) for number in range(len(members.ids))]
    remarks: dict[str, Callable[[Any], Any]] = {
        "A section without an outline has a stand-in for its solid": lambda s: not sections.sections[s.section].profile,
        "Other programs get one section along a stepped bar": lambda style: style.segments or style.flattened_ends,
        "Other programs get a nonlinear joint's initial stiffness": lambda s: any(j.curve for *_, j in s.connections),
    }
    for words, applies in remarks.items():
        if names := members.named(np.flatnonzero([bool(applies(style)) for style in styles])):
            found.append(Finding(f"{words}: {listing('member', names)}.", members=names))
    return found


def write_ifc(
    data: Data, path: str | os.PathLike[str], outcome: Outcome | None = None, identity: str | None = None
) -> list[Finding]:
    """Write the contents of a model file, and say what other programs will not get.

    GlobalIds follow from the ids and from `identity`, which defaults to the title.
    """
    model, outcome = load(data), outcome or Outcome()
    outcome.require_model(model)
    if not model.members.ids and (model.node_ids or not model.sections):
        raise ModelError("The model has no members, so there is nothing to write as IFC.")
    if long := [name for name in (*model.node_ids, *model.members.ids, *model.cases.ids) if len(name) > 255]:
        raise ModelError(f"IFC allows a name 255 characters, and '{long[0][:40]}...' has {len(long[0])}.")
    refuse_replacing(Path(path))
    results, left_out = outcome.results_to_write()
    writer, project, storey = new_file(model, Path(path), model.title if identity is None else identity)
    sections, numbers = Sections(writer, model, data), range(len(model.members.ids))
    analysis = Analysis(writer, model, data, sections, writer.make("IfcLocalPlacement", None, writer.axes()))
    items = [*map(analysis.add_node, range(len(model.node_ids))), *analysis.add_members(numbers)]
    activities = Activities(analysis)
    for number, name in enumerate(model.cases.ids):
        activities.add_case(number, name)
    for combination in model.combinations:
        activities.add_combination(combination, combination.id)
    group = writer.rooted(
        "IfcStructuralAnalysisModel",
        "",
        model.title or None,
        PredefinedType="IN_PLANE_LOADING_2D" if model.is_plane else "LOADING_3D",
        OrientationOf2DPlane=writer.axes(z=(0, -1, 0)) if model.is_plane else None,
        LoadedBy=activities.top_groups(data) or None,
        HasResults=(results and activities.add_results(results)) or None,
        SharedPlacement=analysis.placement,
    )
    writer.rooted("IfcRelDeclares", "", RelatingContext=project, RelatedDefinitions=[group])
    building = storey.Decomposes[0].RelatingObject
    writer.rooted("IfcRelServicesBuildings", "", RelatingSystem=group, RelatedBuildings=[building])

    elements = sections.new_elements(numbers)
    if solids := list(elements.values()):
        writer.rooted("IfcRelAssignsToGroup", "items", RelatedObjects=items, RelatingGroup=group)
        writer.rooted("IfcRelContainedInSpatialStructure", "", RelatedElements=solids, RelatingStructure=storey)
    else:
        sections.add_profiles()
    analysis.link(elements)
    outcome.describe(writer, [(entity, [name]) for name, entity in elements.items()], with_extremes=False)
    analysis.store_extras(group, sections.fingerprints)
    writer.finish()
    save(writer.file, Path(path))
    return _beyond_the_standard(model, sections) + left_out
