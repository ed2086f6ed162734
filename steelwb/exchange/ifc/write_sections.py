"""Profiles and materials, and the solids made of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict
from functools import cached_property
from typing import Any

import numpy as np

from ...model.data import Array, Model
from ...model.libraries import require
from ...model.materials import find_grade
from ...sections.section import Section, sections_of
from .associations import numbers_in
from .files import by_type
from .geometry import cross, moved, unit_vector
from .line_model import role_of
from .profiles import MECHANICAL, PARAMETRIC
from .records import Data
from .tables import MATERIAL_PROPERTIES, section_fingerprints
from .writer import Writer

CENTROID = 10  # IfcCardinalPointReference
# The ends, the section's z, and the section's id.
Stretch = tuple[Array, Array, str]


def outlines_of(section: Section) -> list[list[Array]]:
    """Each separate part, as its outer loop and its holes."""
    loops = section.outline(6)
    if section.shape == "polyline":
        # A polyline's outline is a rectangle to each wall, and they overlap where the walls meet.
        polygon, hair = require("shapely.geometry").Polygon, 1e-6 * np.ptp(np.concatenate(loops))
        whole = require("shapely.ops").unary_union([polygon(loop).buffer(hair, join_style=2) for loop in loops])
        whole = whole.buffer(-hair, join_style=2).simplify(hair)
        parts = getattr(whole, "geoms", [whole])
        return [[np.array(ring.coords)[:-1] for ring in (part.exterior, *part.interiors)] for part in parts]
    return [[loop] for loop in loops] if section.pair else [loops]


class Sections:
    def __init__(self, writer: Writer, model: Model, data: Data) -> None:
        self._writer, self._make, self._model, self._data = writer, writer.make, model, data
        self.sections = sections_of(model)
        self.fingerprints: dict[str, list[str]] = {}
        self._made: dict[tuple[str, ...], Any] = {}

    def _once(self, make: Any, *names: str) -> Any:
        if (key := (make.__name__, *names)) not in self._made:
            self._made[key] = make(*names)
        return self._made[key]

    def _position(self, centre: Any = (0.0, 0.0)) -> Any:
        return self._make("IfcAxis2Placement2D", self._writer.point(centre), self._writer.direction((1, 0)))

    def _geometry(self, name: str, section: Section) -> Any:
        """With its centroid on the origin."""
        if section.profile is None:
            return self._make("IfcProfileDef", "AREA", name)
        points = np.concatenate(section.outline())
        centre, length = (points.min(axis=0) + points.max(axis=0)) / 2, lambda x: self._writer.number(x, "LENGTH")
        is_folded = section.profile.corners is not None and section.shape != "lipped-channel"
        if section.shape in PARAMETRIC and not section.pair and not is_folded:
            ifc_class, names = PARAMETRIC[section.shape]
            sizes = dict(section.sizes)
            if section.shape == "box":
                sizes.setdefault("r2", max(sizes.get("r", 0.0) - sizes["t"], 0.0))
            if section.shape == "angle" and "r2" in sizes:
                sizes["r2"] = min(sizes["r2"], sizes["t"])
            given = {names[key]: length(size / 2 if key == "d" else size) for key, size in sizes.items() if size}
            return self._make(ifc_class, "AREA", name, self._position(np.round(centre, 12)), **given)
        parts = []
        for outer, *holes in outlines_of(section):
            curves = [self._writer.polyline(loop, is_closed=True) for loop in (outer, *holes)]
            ifc_class = "IfcArbitraryProfileDefWithVoids" if holes else "IfcArbitraryClosedProfileDef"
            parts.append(self._make(ifc_class, "AREA", name, curves[0], *[curves[1:]] * bool(holes)))
        return parts[0] if len(parts) == 1 else self._make("IfcCompositeProfileDef", "AREA", name, parts)

    def _profile(self, name: str) -> Any:
        writer, section = self._writer, self.sections[name]
        profile = self._geometry(name[:255], section)
        if not writer.is_old_schema:
            values = [
                writer.value(title, section.properties[key], kind)
                for key, (title, kind) in MECHANICAL.items()
                if key in section.properties
            ]
            holder = self._make("IfcProfileProperties", "Pset_ProfileMechanical", None, values, profile)
            self.fingerprints[name] = section_fingerprints(profile, numbers_in(holder))
        return profile

    def _old_properties(self, name: str) -> Any:
        """IFC2X3 has a profile's properties as attributes, and no profile that is only a name."""
        section = self.sections[name]
        given = {
            title: self._writer.number(section.properties[key], kind)
            for key, (title, kind) in MECHANICAL.items()
            if section.properties.get(key)
        }
        profile = self._once(self._profile, name) if section.profile else None
        return self._make("IfcStructuralProfileProperties", name[:255], profile, **given)

    def _stand_in(self, name: str) -> Any:
        """For a section given by properties: a rectangle of its area and Iy, or else a disk of its area."""
        values, number = self.sections[name].properties, self._writer.number
        head = ("AREA", f"{name[:240]} (stand-in)", self._position())
        if "Iy" not in values:
            return self._make("IfcCircleProfileDef", *head, number(math.sqrt(values["A"] / math.pi), "LENGTH"))
        depth = math.sqrt(12 * values["Iy"] / values["A"])
        return self._make(
            "IfcRectangleProfileDef", *head, number(values["A"] / depth, "LENGTH"), number(depth, "LENGTH")
        )

    def _material(self, name: str) -> Any:
        writer, values = self._writer, asdict(self._model.materials[name])
        material = self._make("IfcMaterial", name[:255])
        sets = {"Pset_MaterialCommon": [writer.value("MassDensity", values["density"], "MASSDENSITY")]}
        for key, (group, title, kind) in MATERIAL_PROPERTIES.items():
            if values[key] is not None:
                sets.setdefault(group, []).append(writer.value(title, values[key], kind))
        for group, properties in sets.items():
            if writer.is_old_schema:
                self._make("IfcExtendedMaterialProperties", material, properties, None, group)
            else:
                self._make("IfcMaterialProperties", group, None, properties, material)
        if not writer.is_old_schema and (grade := find_grade(str(self._data["materials"][name].get("grade")))):
            material.Description, material.Category = grade, "aluminium" if values["density"] < 3000 else "steel"
        return material

    def _usage(self, section: str, material: str) -> Any:
        pair = self._make("IfcMaterialProfile", None, None, self.material(material), self._once(self._profile, section))
        profiles = self._make("IfcMaterialProfileSet", section[:255], None, [pair])
        return self._make("IfcMaterialProfileSetUsage", profiles, CENTROID)

    def add_profiles(self) -> None:
        """Of a model that has only sections."""
        for name in self.sections:
            self._once(self._profile, name)

    def material(self, name: str) -> Any:
        return self._once(self._material, name)

    def adopt_material(self, name: str, material: Any) -> None:
        """Use the file's own entity for a material that has not changed."""
        self._made.setdefault(("_material", name), material)

    def assign(self, members: Sequence[Any], section: str | None, material: str) -> None:
        """Give members a section and a material in place of those they have. Without a section, only a material."""
        writer = self._writer

        def relate(ifc_class: str, role: str, target: Any) -> None:
            known = {one.id(): one for member in members for one in member.HasAssociations if one.is_a(ifc_class)}
            writer.relate(ifc_class, role, members, target, list(known.values()))

        has_usage = section is not None and not writer.is_old_schema
        target = self._once(self._usage, str(section), material) if has_usage else self.material(material)
        relate("IfcRelAssociatesMaterial", "RelatingMaterial", target)
        if section is not None and writer.is_old_schema and members[0].is_a("IfcStructuralMember"):
            for member in members:
                # Each keeps a relation of its own, since that holds its orientation too.
                known = [one for one in member.HasAssociations if one.is_a("IfcRelAssociatesProfileProperties")]
                properties = self._once(self._old_properties, section)
                writer.relate(
                    "IfcRelAssociatesProfileProperties", "RelatingProfileProperties", [member], properties, known
                )
                made = by_type(writer.file, "IfcRelAssociatesProfileProperties")[-1]
                if known and member in made.RelatedObjects and made.ProfileOrientation is None:
                    made.ProfileOrientation = known[0].ProfileOrientation

    def solids(self, stretches: Sequence[Stretch], inverse: Array) -> list[Any]:
        """An extrusion to each stretch, which `inverse` brings into the coordinates of its element."""
        writer, solids = self._writer, []
        for ends, up, name in stretches:
            start, end = moved(inverse, ends)
            along = unit_vector(end - start)
            position = writer.axes(np.round(start, 12), along, unit_vector(cross(inverse[:3, :3] @ up, along)))
            profile = self._once(self._profile if self.sections[name].profile else self._stand_in, name)
            depth = writer.number(math.dist(start, end), "LENGTH")
            solids.append(self._make("IfcExtrudedAreaSolid", profile, position, writer.direction((0, 0, 1)), depth))
        return solids

    @cached_property
    def contexts(self) -> tuple[Any, Any]:
        return self._writer.subcontext("Axis", "GRAPH_VIEW"), self._writer.subcontext("Body", "MODEL_VIEW")

    def new_elements(self, numbers: Sequence[int]) -> dict[str, Any]:
        """A beam, a column or a member for each of these members, by its id."""
        writer, members = self._writer, self._model.members
        elements, alike = {}, dict[tuple[str | None, str], list[Any]]()
        for number in numbers:
            name, style, (x, y, _) = members.ids[number], members.style(number), members.axes[number]
            kind = "Member" if style.type == "truss" else role_of(x)
            line = np.outer([0, members.lengths[number]], [0, 0, 1])
            solids = self.solids([(line, np.array([0.0, 1.0, 0.0]), style.section)], np.eye(4))
            # The body comes first, since some programs draw only the first.
            shapes = [
                self._make("IfcShapeRepresentation", self.contexts[1], "Body", "SweptSolid", solids),
                self._make("IfcShapeRepresentation", self.contexts[0], "Axis", "Curve3D", [writer.polyline(line)]),
            ]
            elements[name] = writer.rooted(
                f"Ifc{kind}",
                name,
                name,
                seed_class="IfcElement",
                ObjectType=style.section[:255],
                ObjectPlacement=self._make("IfcLocalPlacement", None, writer.axes(members.ends[number, 0], x, y)),
                Representation=self._make("IfcProductDefinitionShape", None, None, shapes),
            )
            section = style.section if self.sections[style.section].profile else None
            alike.setdefault((section, style.material), []).append(elements[name])
        for (section, material), chosen in alike.items():
            self.assign(chosen, section, material)
        return elements
