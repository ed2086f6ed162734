"""Members that follow the BIM objects of a document: Arch structures, native IFC elements, and plain solids.

Each is measured by its shape, so it does not matter how it was made.
"""

from __future__ import annotations

import copy
import importlib
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np
import Part

from ..exchange.ifc import Imported, ImportOptions, Link, Revision
from ..exchange.ifc.bodies import runs_in
from ..exchange.ifc.extras import alike
from ..exchange.ifc.files import FAULTS, attribute, label
from ..exchange.ifc.matching import match_grade, rows_named
from ..exchange.ifc.meshes import Run, prism_of_mesh
from ..exchange.ifc.outlines import recognise
from ..exchange.ifc.read_physical import section_names
from ..exchange.ifc.solids import Solid, read_solids
from ..exchange.ifc.source import PHYSICAL, Source
from ..model.data import Array
from ..model.errors import ModelError
from ..model.libraries import require
from .assembly import assemble
from .axes import frame_of
from .editing import add_object
from .entries import model_units
from .following import follow, unlinked
from .ifc import options_of
from .linking import link_of, linked_lines, store_link
from .properties import write
from .schema.ifc import BIM_OBJECTS
from .sources import container_placement, matrix_of
from .state import refresh
from .tree import kind_of, structure_of

# On a BIM member that was made of a structure: which bars it stands for.
MADE_OF = "SteelwbBars"
_TYPES = ("Beam", "Column", "Member")
_DEFLECTION_MM = 0.05


def is_native(obj: Any) -> bool:
    return hasattr(obj, "StepId") and hasattr(obj, "IfcClass")


def is_member(obj: Any) -> bool:
    """A BIM beam, column or member; or a link to one, or an array of one."""
    obj = obj.getLinkedObject()
    if is_native(obj):
        return bool(obj.IfcClass.startswith(PHYSICAL))
    kind, ifc_type = getattr(getattr(obj, "Proxy", None), "Type", None), getattr(obj, "IfcType", "")
    if kind in ("Array", "PathArray", "PointArray"):
        return obj.Base is not None and is_member(obj.Base)
    return ifc_type.startswith(_TYPES) or (kind == "Structure" and ifc_type in ("Building Element Proxy", "Undefined"))


def _leaves(obj: Any) -> Iterator[Any]:
    """The members in a group, a level or a building."""
    for child in getattr(obj, "Group", ()) if kind_of(obj) is None else ():
        yield from [child] if is_native(child) or is_member(child) else _leaves(child)


def offers_members(obj: Any) -> bool:
    return kind_of(obj) is None and (is_native(obj) or is_member(obj) or next(_leaves(obj), None) is not None)


def candidates(document: Any) -> list[Any]:
    """What holds all of a document's BIM members, outermost groups first, so that later members are found too."""
    found = [obj for obj in document.Objects if offers_members(obj) and not hasattr(obj, MADE_OF)]
    found = [obj for obj in found if not any(hasattr(leaf, MADE_OF) for leaf in _leaves(obj))]
    held = {child.Name for obj in found for child in getattr(obj, "Group", ())}
    return [obj for obj in found if obj.Name not in held]


def followed_objects(objects: Iterable[Any]) -> list[Any]:
    found: dict[str, Any] = {}
    for obj in objects:
        is_group = hasattr(obj, "Group") and not is_native(obj) and not is_member(obj)
        leaves = _leaves(obj) if is_group and not obj.isDerivedFrom("PartDesign::Body") else [obj]
        found |= {leaf.Name: leaf for leaf in leaves}
    return list(found.values())


def to_model(structure: Any, obj: Any) -> Array:
    """From the coordinates that an object is placed in to the structure's axes. Lengths stay in millimetres."""
    turn = np.eye(4)
    turn[:3, :3] = frame_of(structure).rotation
    return np.asarray(turn @ matrix_of(container_placement(structure).inverse().multiply(container_placement(obj))))


def native_module(name: str) -> Any:
    require("ifcopenshell")
    try:
        return importlib.import_module(f"nativeifc.{name}")
    except ImportError:
        raise ModelError("Native IFC objects need the BIM workbench of FreeCAD 1.0 or later.") from None


def native_source(structure: Any, obj: Any) -> Source:
    try:
        file = native_module("ifc_tools").get_ifcfile(obj)
    except OSError:
        file = None
    if file is None:
        raise ModelError(f"The IFC file of {obj.Label} cannot be opened.")
    return Source(Path(obj.Document.Name), ImportOptions(units=asdict(model_units(structure))), file, with_extras=False)


def native_elements(source: Source, obj: Any) -> list[Any]:
    """The tree need not have been expanded down to them."""
    top = source.file.by_id(obj.StepId)
    parts = [top, *require("ifcopenshell.util.element").get_decomposition(top)]
    return sorted((part for part in parts if any(map(part.is_a, PHYSICAL))), key=lambda part: part.id())


def _native_solids(structure: Any, objects: Sequence[Any]) -> Iterator[Solid]:
    sources: dict[str, Source] = {}
    seen, millimetres = set(), frame_of(structure).millimetres
    for obj in objects:
        project = getattr(native_module("ifc_tools").get_project(obj), "Name", "")
        source = sources[project] = sources.get(project) or native_source(structure, obj)
        matrix = to_model(structure, obj)
        turn, shift = matrix[:3, :3].T, matrix[:3, 3] / millimetres
        for element in (one for one in native_elements(source, obj) if one.GlobalId not in seen):
            seen.add(key := str(element.GlobalId))
            try:
                runs = [
                    replace(r, ends=r.ends @ turn + shift, across=r.across @ turn) for r in runs_in(source, element, 0)
                ]
            except (ModelError, NotImplementedError, *FAULTS) as error:
                fault = str(error).rstrip(".") if isinstance(error, ModelError) else "its data are faulty"
                yield Solid(key, label(element.Name), (), fault=fault)
                continue
            material = label(attribute(source.associations.of(element).material, "Name"))
            yield Solid(key, label(element.Name), runs, section_names(source, element, runs[0].profile_name), material)


def _measured(solid: Any, matrix: Array, millimetres: float) -> Run | str:
    """Its run, or why it has none."""
    points, triangles = solid.copy().tessellate(_DEFLECTION_MM)
    places = np.array([tuple(point) for point in points]).reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]
    try:
        prism = prism_of_mesh(places / millimetres, triangles)
        run = prism.run(recognise(prism.loops))
    except ModelError as error:
        return str(error).rstrip(".")
    # Facets put a tube's centroid a hair off. The solid knows it exactly, unless it has cuts.
    centre = (matrix @ [*solid.CenterOfMass, 1.0])[:3] / millimetres
    exact = run.across @ (centre - run.ends[0])
    is_close = math.dist(exact, run.shaped.centroid) * millimetres < 4 * _DEFLECTION_MM
    return replace(run, shaped=replace(run.shaped, centroid=exact)) if is_close else run


def _described(obj: Any) -> tuple[list[str], str]:
    """The names that its section may go by, and its material's."""
    obj = obj.getLinkedObject()
    base = getattr(obj, "Base", None)
    if hasattr(base, "Label") and is_member(base) and not hasattr(obj, "IfcType"):
        return _described(base)
    preset = getattr(getattr(base, "Proxy", None), "Profile", None) or ()
    names = [
        *preset[2:3],
        getattr(base, "Label", ""),
        getattr(obj, "Profile", ""),
        getattr(obj, "ObjectType", ""),
        obj.Label,
    ]
    names = [label(name) for name in names if isinstance(name, str) and any(map(str.isdigit, name))]
    # FreeCAD numbers a label that is in use, with three digits.
    unnumbered = [name[:-3].rstrip("_ ") for name in names if name[-3:].isdecimal() and len(name) > 3]
    named = [row.name for row in rows_named([*names, *unnumbered])]
    material = getattr(obj, "Material", None)
    material_name = label(getattr(material, "Label", ""))
    return named, match_grade(material_name) or material_name


def _shape_solids(lines: Any, objects: Sequence[Any]) -> Iterator[Solid]:
    structure, measured = structure_of(lines), {}
    millimetres = frame_of(structure).millimetres
    for obj in objects:
        shape, matrix = Part.getShape(obj), to_model(structure, obj)
        place = matrix.tolist(), millimetres
        known = lines.Proxy.measured.get(obj.Name)
        if known is None or not known[0].isEqual(shape) or known[1] != place:
            known = shape, place, [_measured(solid, matrix, millimetres) for solid in shape.Solids]
        measured[obj.Name] = known
        found = known[2] if obj.isValid() else ["it fails to recompute"]
        for number, run in enumerate(found or ["it is no solid"]):
            key = f"{obj.Name}.{number}" if number else obj.Name
            if isinstance(run, str):
                yield Solid(key, obj.Label, (), fault=run)
            else:
                yield Solid(key, obj.Label, [run], *_described(obj))
    lines.Proxy.measured = measured


def _read(lines: Any, options: ImportOptions) -> Imported:
    structure, objects = structure_of(lines), followed_objects(lines.Solids)
    solids = [*_shape_solids(lines, [obj for obj in objects if not is_native(obj)])]
    solids += _native_solids(structure, [obj for obj in objects if is_native(obj)])
    return read_solids(solids, options, model_units(structure))


def _recognised(old: Link, new: Link, near: float) -> Link:
    """An element that was pasted or drawn again in the same place is the same element."""
    known, present = ({element.global_id for element in link.elements} for link in (old, new))
    arrivals, elements = [element for element in new.elements if element.global_id not in known], []
    for element in old.elements:
        gone = arrivals if element.global_id not in present else []
        twins = (one for one in gone if any(max(map(math.dist, element.ends, one.ends[::s])) < near for s in (1, -1)))
        if (twin := next(twins, None)) is not None:
            arrivals.remove(twin)
        elements.append(replace(element, global_id=twin.global_id) if twin else element)
    return replace(old, elements=elements)


def _essence(link: Link) -> list[Any]:
    return [[one.global_id, one.name, sorted(one.ends), one.up, one.sections, one.material] for one in link.elements]


def accept_as_written(lines: Any, data: dict[str, Any]) -> None:
    """The objects show the model `data` now. They are measured again, but the line model must not follow them."""
    link, layout = link_of(lines), assemble(structure_of(lines)).layout
    found = {element.global_id: element for element in _read(lines, link.options).link.elements}
    model, elements = copy.deepcopy(link.model), []
    for old in link.elements:
        new = found.get(old.global_id, old)
        is_forward = np.diff(old.ends, axis=0)[0] @ np.diff(new.ends, axis=0)[0] > 0
        elements.append(replace(new, members=old.members, ends=new.ends[:: 1 if is_forward else -1]))
        is_written = not alike([old.up, old.sections, old.material], [new.up, new.sections, new.material], 1e-7)
        for line in (line for line in old.members if is_written and layout.bars_of.get(line)):
            entry = data["members"][layout.bar_ids[layout.bars_of[line][0]]]
            model["members"][line].pop("roll", None)
            model["members"][line] |= {key: entry[key] for key in ("section", "material", "roll") if key in entry}
            for kind in ("section", "material"):
                model[f"{kind}s"][entry[kind]] = data[f"{kind}s"][entry[kind]]
    store_link(lines, replace(link, elements=elements, model=model))


def _tell_omissions(lines: Any, imported: Imported) -> None:
    unwanted = replace(imported, left_out=tuple(one for one in imported.left_out if not one.is_chosen))
    write(lines, "Omissions", [finding.message for finding in unwanted.lost_parts()])
    write(lines, "Fault", "")


def _follow(lines: Any, imported: Imported, drops_lost: bool) -> Revision:
    old = link_of(lines) if lines.Elements else unlinked(imported.link)
    store_link(lines, _recognised(old, imported.link, 1 / frame_of(structure_of(lines)).millimetres))
    return follow(lines, imported, drops_lost)


def follow_solids(lines: Any) -> None:
    try:
        imported = _read(lines, link_of(lines).options)
        if not alike(_essence(link_of(lines)), _essence(imported.link), 1e-7):
            _follow(lines, imported, drops_lost=False)
    except ModelError as error:
        write(lines, "Fault", str(error) if lines.Solids else "its BIM objects were deleted. Undo that, or delete it.")
        return
    _tell_omissions(lines, imported)


def add_bim_members(structure: Any, objects: Iterable[Any], **options: Any) -> Revision:
    """Members that follow these BIM objects, solids, or groups of them, beside any that the structure has already."""
    lines, chosen = linked_lines(structure, BIM_OBJECTS), list[Any]()
    for obj in objects:
        # A link to a group that holds the structure itself would be a cycle.
        chosen += _leaves(obj) if structure in obj.OutListRecursive else [obj]
    if made := [obj for obj in followed_objects(chosen) if structure.BimGroup in obj.InList]:
        raise ModelError(f"{made[0].Label} was made of {structure.Label}, which has its bars already.")
    is_new = lines is None
    wanted = options_of(copy.deepcopy(options), None if is_new else link_of(lines).options)
    if is_new:
        lines = add_object(structure, "Lines", "Lines of the BIM objects", {"Follows": BIM_OBJECTS, "AsGiven": True})
    before = lines.Solids
    write(lines, "Solids", list({obj.Name: obj for obj in (*before, *chosen)}.values()))
    try:
        imported = _read(lines, wanted)
    except ModelError:
        write(lines, "Solids", before)
        if is_new:
            structure.Document.removeObject(lines.Name)
        raise
    revision = _follow(lines, imported, drops_lost=True)
    _tell_omissions(lines, imported)
    refresh(structure)
    return revision
