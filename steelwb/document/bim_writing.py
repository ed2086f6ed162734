"""Writing a design into BIM objects: new sections for those that it follows, and new objects for its other bars."""

from __future__ import annotations

import importlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

import FreeCAD
import numpy as np
import Part

from ..api import load
from ..exchange.ifc import Element
from ..exchange.ifc.extras import CHECK, alike
from ..exchange.ifc.line_model import role_of
from ..exchange.ifc.update import update_elements
from ..exchange.ifc.write_sections import outlines_of
from ..model.data import Array
from ..model.errors import Finding, ModelError, listing
from ..sections.section import sections_of
from .assembly import assemble
from .axes import frame_of
from .bim import (
    MADE_OF,
    accept_as_written,
    followed_objects,
    is_native,
    native_elements,
    native_module,
    native_source,
    to_model,
)
from .exchange import export_model
from .host import set_label
from .ifc import outcome_of
from .linking import link_of, linked_lines
from .properties import write
from .schema.ifc import BIM_OBJECTS, IFC_FILE
from .sources import matrix_of

# On a profile that we drew: its section and roll.
_DRAWN_AS = "SteelwbSection"


@dataclass
class Written:
    changed: list[str] = field(default_factory=list)  # the labels of the objects with a new section or material
    created: list[str] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)


def _arch() -> Any:
    try:
        return importlib.import_module("Arch")
    except ImportError:
        raise ModelError("BIM members need FreeCAD's BIM or Arch workbench, which cannot be loaded.") from None


def _placement(origin: Array, x: Array, y: Array) -> Any:
    matrix = np.eye(4)
    matrix[:3] = np.column_stack([x, y, np.cross(x, y), origin])
    return FreeCAD.Placement(FreeCAD.Matrix(*matrix.ravel().tolist()))


def _is_plain_extrusion(obj: Any) -> bool:
    base = obj.Base
    has_outline = base is not None and hasattr(base, "Shape") and base.Shape.Edges and not base.Shape.Solids
    return bool(has_outline) and not getattr(obj, "CloneOf", None)


class _Writer:
    def __init__(self, structure: Any) -> None:
        self._structure, self._document, self._data = structure, structure.Document, export_model(structure)
        self._model, self._layout = load(self._data), assemble(structure).layout
        self._sections, self._mm = sections_of(self._model), frame_of(structure).millimetres
        self._outcome = outcome_of(structure)[0]
        self._remarks: dict[str, list[str]] = {}
        self.written = Written()

    def _remark(self, words: str, bars: Sequence[int]) -> None:
        self._remarks.setdefault(words, []).extend(self._model.members.ids[bar] for bar in bars)

    def _loops(self, section: str) -> list[list[Array]]:
        return [[loop * self._mm for loop in part] for part in outlines_of(self._sections[section])]

    def _profile(self, obj: Any, section: str, placement: Any) -> Any:
        """A profile of the member's own, since others may share its old one."""
        profile = obj.Base
        if not hasattr(profile, _DRAWN_AS) or set(profile.InList) != {obj}:
            old, profile = profile, self._document.addObject("Part::Feature", "Profile")
            profile.addProperty("App::PropertyString", _DRAWN_AS, "Steel", "The section that it shows", 1)
            obj.Base, profile.Visibility = profile, False
            # The old one may be the user's drawing, and stays.
            if old is not None:
                old.Visibility = False
        if getattr(profile, _DRAWN_AS) != section:
            set_label(profile, f"{section} profile")
        setattr(profile, _DRAWN_AS, section)
        profile.Placement, obj.Profile = placement, section
        return profile

    def _draw(self, profile: Any, section: str, across: Array, origin: Array) -> None:
        """`across` and `origin` bring the section's y and z into the profile's own plane."""
        faces, placement = [], profile.Placement
        for part in self._loops(section):
            corners = [[FreeCAD.Vector(x, y, 0) for x, y in (loop @ across + origin).tolist()] for loop in part]
            faces.append(Part.makeFace([Part.makePolygon([*it, it[0]]) for it in corners], "Part::FaceMakerBullseye"))
        profile.Shape = faces[0] if len(faces) == 1 else Part.Compound(faces)
        profile.Placement = placement

    def _extrude(self, obj: Any, section: str, ends: Array, up: Array) -> None:
        """Make it a plain extrusion between two points of the model."""
        inverse = np.linalg.inv(to_model(self._structure, obj) @ matrix_of(obj.Placement))
        start, end = ends * self._mm @ inverse[:3, :3].T + inverse[:3, 3]
        length = float(np.linalg.norm(end - start))
        x = (end - start) / length
        y = np.cross(inverse[:3, :3] @ up, x)
        y /= np.linalg.norm(y)
        kept, sizes = obj.Placement, np.ptp(np.concatenate(self._sections[section].outline()), axis=0) * self._mm
        obj.CloneOf, obj.Tool = None, None
        self._draw(self._profile(obj, section, _placement(start, y, np.cross(x, y))), section, np.eye(2), np.zeros(2))
        # It runs for the larger of its Length and its Height.
        depth = min(float(sizes[1]), length / 2)
        is_column = obj.IfcType == "Column"
        obj.Length, obj.Height = (depth, length) if is_column else (length, depth)
        obj.Width, obj.Normal, obj.Placement = float(sizes[0]), FreeCAD.Vector(*x), kept

    def _swap_profile(self, obj: Any, section: str, ends: Array, up: Array) -> None:
        """Only the outline changes, so that the member keeps its length, its path and its cuts."""
        vector, placement = (_first(part) for part in obj.Proxy.getExtrusionData(obj)[1:])
        if isinstance(vector, FreeCAD.Vector) and not obj.Tool:
            obj.Normal = placement.Rotation.multVec(vector).normalize()
        old = obj.Base.Shape
        points = np.array([tuple(point) for edge in old.Edges for point in edge.discretize(5)])
        plane = _placement(
            points.mean(axis=0), *np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2][:2]
        )
        is_carried = obj.Tool and getattr(obj, "BasePerpendicularToTool", False)
        profile = self._profile(obj, section, old.Placement if is_carried else plane)
        # Where FreeCAD puts a known triangle tells where it puts any outline.
        triangle, kept = [FreeCAD.Vector(x, y, 0) for x, y in ((0, 0), (100, 0), (0, 100))], profile.Placement
        profile.Shape = Part.Face(Part.makePolygon([*triangle, triangle[0]]))
        profile.Placement = kept
        face, _, placement = (_first(part) for part in obj.Proxy.getExtrusionData(obj))
        matrix = to_model(self._structure, obj) @ matrix_of(obj.Placement.multiply(placement))
        corners = np.array([tuple(vertex.Point) for vertex in face.Vertexes]) @ matrix[:3, :3].T + matrix[:3, 3]
        x = (ends[1] - ends[0]) / np.linalg.norm(ends[1] - ends[0])
        y = np.cross(up, x) / np.linalg.norm(np.cross(up, x))
        into_plane = np.linalg.inv(np.vstack([(corners[1:] - corners[0]) / 100, x]))[:, :2]
        self._draw(
            profile, section, np.array([y, np.cross(x, y)]) @ into_plane, (ends[0] * self._mm - corners[0]) @ into_plane
        )

    def _give_material(self, obj: Any, name: str) -> None:
        known = self._document.findObjects("App::MaterialObjectPython")
        material = next((one for one in known if getattr(one, "Description", None) == name or one.Label == name), None)
        if material is None:
            # FreeCAD would count a label that is in use upwards, and make S356 of S355.
            material = _arch().makeMaterial(f"{name} material")
            material.Description = name
        write(obj, "Material", material)

    def _describe(self, obj: Any, bars: Sequence[int]) -> None:
        """FreeCAD's own IFC export writes these too."""
        kept = {key: text for key, text in obj.IfcProperties.items() if not text.startswith(f"{CHECK};;")}
        for key, value in self._outcome.verdict([self._model.members.ids[bar] for bar in bars]).items():
            kind = "IfcLabel" if isinstance(value, str) else "IfcReal"
            kept[key if key not in kept else f"Steelwb{key}"] = f"{CHECK};;{kind};;{str(value).replace(';;', '; ')}"
        write(obj, "IfcProperties", kept)

    def _can_be_drawn(self, bars: Sequence[int]) -> bool:
        if self._sections[self._model.members.style(bars[0]).section].profile is None:
            self._remark("A section without an outline cannot be drawn", bars)
            return False
        return True

    def write_back(self, obj: Any, element: Element, base: dict[str, Any]) -> None:
        members = self._model.members
        if not (bars := [bar for line in element.members for bar in self._layout.bars_of.get(line, ())]):
            return
        styles = [members.style(bar) for bar in bars]
        style = max(styles, key=lambda one: self._sections[one.section].properties["A"])
        bar = bars[styles.index(style)]
        is_turned = not alike(style.roll, base[self._layout.bar_lines[bar]].get("roll", 0.0), 1e-6)
        new_section = is_turned or not alike([self._data["sections"][style.section]], element.sections)
        new_material = not _same_material(self._data["materials"][style.material], element.material, style.material)
        if not hasattr(getattr(obj, "Proxy", None), "getExtrusionData") or len(obj.Shape.Solids) > 1:
            if new_section:
                self._remark("A link, an array or a plain solid cannot take a section of its own", bars)
            return
        self._describe(obj, bars)
        if len({one.section for one in styles}) > 1:
            self._remark("One BIM member has several sections, and gets the heaviest", bars)
        if new_section := new_section and self._can_be_drawn([bar]):
            change = self._swap_profile if _is_plain_extrusion(obj) else self._extrude
            if change == self._extrude and obj.Base is not None:
                self._remark("The new body is a plain extrusion, without the old one's cuts and holes", bars)
            change(obj, style.section, np.array(element.ends), members.axes[bar, 2])
        if new_material:
            self._give_material(obj, style.material)
        self.written.changed += [obj.Label] * (new_section or new_material)

    def write_native(self, objects: Sequence[Any], lines: Any) -> None:
        projects: dict[str, list[Any]] = {}
        for obj in objects:
            projects.setdefault(native_module("ifc_tools").get_project(obj).Name, []).append(obj)
        for held in projects.values():
            if not np.allclose(to_model(self._structure, held[0]), np.eye(4)):
                raise ModelError("Native IFC objects can only be written by a structure that has the document's axes.")
            source, link = native_source(self._structure, held[0]), link_of(lines)
            names = {one.GlobalId: one.Name or "" for obj in held for one in native_elements(source, obj)}
            if not (elements := [element for element in link.elements if element.global_id in names]):
                continue
            updated = update_elements(source, self._data, replace(link, elements=elements), self._outcome)
            self.written.changed += [names[key] for key in updated.changed]
            self.written.notes += [*updated.notes, Finding("FreeCAD cannot undo changes to native IFC objects.")]
            project = native_module("ifc_tools").get_project(held[0])
            native_module("ifc_generator").set_cache(source.file, None)
            project.Modified = True
            for obj in filter(is_native, self._document.Objects):
                obj.touch()

    def _stretches(self, bars: Sequence[int]) -> Iterator[list[int]]:
        """The bars of one line or imported element that are straight and alike."""
        members, imported = self._model.members, linked_lines(self._structure, IFC_FILE)
        wholes = {name: one.global_id for one in link_of(imported).elements for name in one.members} if imported else {}

        def likeness(bar: int) -> tuple[Any, ...]:
            line, style = self._layout.bar_lines[bar], members.style(bar)
            return wholes.get(line, line), style.section, style.material, (members.axes[bar].round(5) + 0.0).tolist()

        return (list(run) for _, run in groupby(bars, likeness))

    def create(self, bars: Sequence[int]) -> None:
        """Those made earlier are brought up to date, and keep what else the user gave them."""
        structure, members = self._structure, self._model.members
        if structure.BimGroup is None and bars:
            structure.BimGroup = self._document.addObject("App::DocumentObjectGroup", "Members")
            structure.BimGroup.Label = f"BIM members of {structure.Label}"
            if (container := structure.getParentGeoFeatureGroup()) is not None:
                container.addObject(structure.BimGroup)
        group = structure.BimGroup
        earlier = {getattr(obj, MADE_OF)[0]: obj for obj in (group.Group if group else ()) if getattr(obj, MADE_OF, ())}
        for run in filter(self._can_be_drawn, self._stretches(bars)):
            ids, style = [members.ids[bar] for bar in run], members.style(run[0])
            if (obj := earlier.pop(ids[0], None)) is None:
                obj = _arch().makeStructure(length=1000, width=100, height=100)
                obj.addProperty("App::PropertyStringList", MADE_OF, "Steel", "The bars that it stands for", 1)
                bar = self._layout.bar_lines[run[0]] if len(run) > 1 else ids[0]
                set_label(obj, f"Bar {bar} of {structure.Label}")
                group.addObject(obj)
                self.written.created.append(obj.Label)
            elif obj.Profile != style.section:
                self.written.changed.append(obj.Label)
            setattr(obj, MADE_OF, ids)
            obj.IfcType = "Member" if style.type == "truss" else role_of(members.axes[run[0], 0])
            self._extrude(obj, style.section, members.ends[[run[0], run[-1]], [0, 1]], members.axes[run[0], 2])
            self._give_material(obj, style.material)
            self._describe(obj, run)
        if earlier:
            gone = listing("object", [obj.Label for obj in earlier.values()])
            self.written.notes.append(Finding(f"Deleted with their bars: {gone}."))
        for obj in earlier.values():
            for name in [part.Name for part in (obj, obj.Base) if hasattr(part, MADE_OF) or hasattr(part, _DRAWN_AS)]:
                self._document.removeObject(name)

    def run(self) -> Written:
        lines, followed = linked_lines(self._structure, BIM_OBJECTS), set[str]()
        if lines is not None:
            link, objects = link_of(lines), followed_objects(lines.Solids)
            followed.update(link.model["members"])
            self.write_native([obj for obj in objects if is_native(obj)], lines)
            by_name = {obj.Name: obj for obj in objects if not is_native(obj)}
            for element in link.elements:
                if (obj := by_name.get(element.global_id.partition(".")[0])) is not None:
                    self.write_back(obj, element, link.model["members"])
            if by_name:
                self._document.recompute(list(by_name.values()))
            accept_as_written(lines, self._data)
        self.create([bar for bar, line in enumerate(self._layout.bar_lines) if line not in followed])
        self.written.notes += [
            Finding(f"{words}: {listing('bar', ids)}.", members=tuple(ids)) for words, ids in self._remarks.items()
        ]
        return self.written


def _first(value: Any) -> Any:
    return value[0] if isinstance(value, list) else value


def _same_material(entry: dict[str, Any], found: dict[str, Any], name: str) -> bool:
    return alike(entry, found) or found == {"grade": name}


def write_bim(structure: Any) -> Written:
    """Give the followed BIM objects their designed sections, and make BIM members of the other bars."""
    active = FreeCAD.ActiveDocument
    # FreeCAD's functions make their objects in the active document.
    FreeCAD.setActiveDocument(structure.Document.Name)
    try:
        written = _Writer(structure).run()
    finally:
        FreeCAD.setActiveDocument(active.Name)
    structure.Document.recompute()
    return written
