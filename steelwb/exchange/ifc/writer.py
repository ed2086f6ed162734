"""Making entities, in a new file or in another program's, whose schema and units they then take."""

from __future__ import annotations

import json
import time
import uuid
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ... import __version__
from ...model.data import Array
from ...model.libraries import require
from ...model.units import METRES, NEWTONS, tidy
from .extras import EXTRAS
from .files import APPLICATION, by_type, entities, is_a
from .records import Data
from .units import KINDS, PREFIXES, FileUnits

_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_OID, APPLICATION)
# ISO 10303-21 allows a string 32,769 characters, escapes included.
_LONGEST_TEXT, _LONGEST_LABEL = 8000, 255
_CONVERTED = {
    "in": "inch", "ft": "foot", "lbf": "pound-force", "kip": "kip", "kgf": "kilogram-force", "tf": "tonne-force",
}  # fmt: skip
# The units that IFC names: the SI unit, and its powers of length, mass and time.
_NAMED = {
    "LENGTH": ("METRE", (1, 0, 0)), "AREA": ("SQUARE_METRE", (2, 0, 0)), "VOLUME": ("CUBIC_METRE", (3, 0, 0)),
    "FORCE": ("NEWTON", (1, 1, -2)), "PRESSURE": ("PASCAL", (-1, 1, -2)),
}  # fmt: skip
_FIXED = {
    "PLANEANGLE": (None, "RADIAN"),
    "THERMODYNAMICTEMPERATURE": (None, "DEGREE_CELSIUS"),
    "MASS": ("KILO", "GRAM"),
}
MEASURES = {
    "LENGTH": "Length", "AREA": "Area", "VOLUME": "Volume", "FORCE": "Force", "PRESSURE": "Pressure",
    "TORQUE": "Torque", "LINEARSTIFFNESS": "LinearStiffness", "ROTATIONALSTIFFNESS": "RotationalStiffness",
    "MODULUSOFELASTICITY": "ModulusOfElasticity", "SHEARMODULUS": "ShearModulus", "MASSDENSITY": "MassDensity",
    "MOMENTOFINERTIA": "MomentOfInertia", "WARPINGCONSTANT": "WarpingConstant", "WARPINGMOMENT": "WarpingMoment",
    "THERMALEXPANSIONCOEFFICIENT": "ThermalExpansionCoefficient",
}  # fmt: skip


class UnitEntities:
    """The entities of a model's own units."""

    def __init__(self, file: Any, length: str, force: str) -> None:
        self._make, self._length, self._force = file.create_entity, length, force
        self._made: dict[str, Any] = {}

    def of(self, kind: str) -> Any:
        if kind not in self._made:
            self._made[kind] = self._unit(kind)
        return self._made[kind]

    def _si(self, kind: str, prefix: str | None, name: str) -> Any:
        return self._make("IfcSIUnit", UnitType=f"{kind}UNIT", Prefix=prefix, Name=name)

    def _unit(self, kind: str) -> Any:
        if kind in _FIXED:
            return self._si(kind, *_FIXED[kind])
        force, length = KINDS[kind]
        if kind in _NAMED:
            name, powers = _NAMED[kind]
            size = NEWTONS[self._force] ** force * METRES[self._length] ** length
            for prefix, factor in PREFIXES.items():
                if abs(factor ** (1 if force else length) / size - 1) < 1e-12:
                    return self._si(kind, prefix, name)
            long, strong = _CONVERTED.get(self._length, self._length), _CONVERTED.get(self._force, self._force)
            words = {"LENGTH": long, "AREA": f"square {long}", "VOLUME": f"cubic {long}", "FORCE": strong}
            measure = self._make(f"Ifc{MEASURES[kind]}Measure", tidy(size))
            return self._make(
                "IfcConversionBasedUnit",
                self._make("IfcDimensionalExponents", *powers, 0, 0, 0, 0),
                f"{kind}UNIT",
                words.get(kind, f"{strong} per square {long}"),
                self._make("IfcMeasureWithUnit", measure, self._si(kind, None, name)),
            )
        if kind == "MASSDENSITY":
            parts = [(self.of("MASS"), 1), (self._si("LENGTH", None, "METRE"), -3)]
        else:
            powers_of = {
                "THERMALEXPANSIONCOEFFICIENT": [("THERMODYNAMICTEMPERATURE", -1)],
                "LINEARMOMENT": [("FORCE", 1), ("LENGTH", 1), ("LENGTH", -1)],
                "ROTATIONALSTIFFNESS": [("FORCE", 1), ("LENGTH", 1), ("PLANEANGLE", -1)],
                "MODULUSOFROTATIONALSUBGRADEREACTION": [("FORCE", 1), ("PLANEANGLE", -1)],
                "CURVATURE": [("PLANEANGLE", 1), ("LENGTH", -1)],
            }.get(kind, [("FORCE", force), ("LENGTH", length)])
            parts = [(self.of(part), power) for part, power in powers_of if power]
        return self._make(
            "IfcDerivedUnit", [self._make("IfcDerivedUnitElement", *part) for part in parts], f"{kind}UNIT"
        )


class Writer:
    """GlobalIds follow from `identity` and a key, so that the same model gets the same ones each time."""

    def __init__(self, file: Any, units: FileUnits, identity: str, is_new: bool = False) -> None:
        self.file, self.units, self.identity, self.make = file, units, identity, file.create_entity
        self.is_old_schema = file.schema == "IFC2X3"
        self._own_units = None if is_new else UnitEntities(file, units.model.length, units.model.force)
        self._compress = require("ifcopenshell.guid").compress
        self._taken = {entity.GlobalId for entity in by_type(file, "IfcRoot")}
        self._directions: dict[tuple[float, ...], Any] = {}
        self._sets: dict[Any, tuple[str, str, list[Any], Any]] = {}

    @cached_property
    def history(self) -> Any:
        known = (one for one in by_type(self.file, "IfcApplication") if one.ApplicationIdentifier == APPLICATION)
        if (application := next(known, None)) is None:
            maker = self.make("IfcOrganization", Name=APPLICATION)
            application = self.make("IfcApplication", maker, __version__, APPLICATION, APPLICATION)
        person = self.make("IfcPerson", "unknown", "unknown")
        user, now = self.make("IfcPersonAndOrganization", person, application.ApplicationDeveloper), int(time.time())
        return self.make("IfcOwnerHistory", user, application, None, "ADDED", now, user, application, now)

    @cached_property
    def context(self) -> Any:
        contexts = by_type(self.file, "IfcGeometricRepresentationContext")
        solid = [one for one in contexts if not one.is_a("IfcGeometricRepresentationSubContext")]
        found = next((one for one in solid if one.CoordinateSpaceDimension == 3 and one.ContextType != "Plan"), None)
        return found or self.make("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes())

    def subcontext(self, name: str, view: str) -> Any:
        known = by_type(self.file, "IfcGeometricRepresentationSubContext")
        return next((one for one in known if one.ContextIdentifier == name), None) or self.make(
            "IfcGeometricRepresentationSubContext", name, "Model", ParentContext=self.context, TargetView=view
        )

    def rooted(self, ifc_class: str, key: Any, name: str | None = None, seed_class: str = "", **attributes: Any) -> Any:
        seed = f"{self.identity}\n{seed_class or ifc_class}\n{key}"
        while (global_id := self._compress(uuid.uuid5(_NAMESPACE, seed).hex)) in self._taken:
            seed += "\n"
        self._taken.add(global_id)
        return self.make(ifc_class, global_id, self.history, name and name[:_LONGEST_LABEL], **attributes)

    def number(self, value: float, kind: str) -> float:
        """From the model's units to the file's."""
        factor = self.units.factor(kind)
        return float(value) + 0.0 if factor == 1 else tidy(float(value) / factor) + 0.0

    def coordinates(self, point: Iterable[float]) -> list[float]:
        return [self.number(value, "LENGTH") for value in point]

    def point(self, point: Iterable[float]) -> Any:
        return self.make("IfcCartesianPoint", self.coordinates(point))

    def direction(self, vector: Any) -> Any:
        if (key := tuple((np.round(np.asarray(vector, dtype=float), 15) + 0.0).tolist())) not in self._directions:
            self._directions[key] = self.make("IfcDirection", key)
        return self._directions[key]

    def axes(self, origin: Any = (0.0, 0.0, 0.0), z: Any = (0, 0, 1), x: Any = (1, 0, 0)) -> Any:
        return self.make("IfcAxis2Placement3D", self.point(origin), self.direction(z), self.direction(x))

    def polyline(self, points: Array, is_closed: bool = False) -> Any:
        corners = [self.point(point) for point in points.tolist()]
        return self.make("IfcPolyline", corners + corners[:1] * is_closed)

    def measure(self, value: float, kind: str) -> Any:
        return self.make(f"Ifc{MEASURES[kind]}Measure", self.number(value, kind))

    def value(self, name: str, value: Any, kind: str | None = None) -> Any:
        """A property. In another program's file it names its unit, so that the file's own need not change."""
        unit = None
        if kind is not None:
            typed = self.make(f"Ifc{MEASURES[kind]}Measure", float(value) + 0.0)
            unit = self._own_units.of(kind) if self._own_units else None
        elif isinstance(value, str):
            typed = self.make("IfcLabel" if len(value) <= _LONGEST_LABEL else "IfcText", value)
        else:
            typed = (
                self.make("IfcBoolean", value)
                if isinstance(value, bool)
                else self.make("IfcRatioMeasure", float(value))
            )
        return self.make("IfcPropertySingleValue", name, None, typed, unit)

    def describe(self, entity: Any, name: str, values: Mapping[str, Any]) -> None:
        """Give an entity a property set. A value may come with its kind of unit. Alike sets are shared."""
        if values:
            self._sets.setdefault((name, repr(values)), (name, entity.GlobalId, [], values))[2].append(entity)

    def store(self, entity: Any, extras: Data) -> None:
        text = json.dumps(extras, separators=(",", ":"), default=lambda value: value.tolist()) if extras else ""
        starts = range(0, len(text), _LONGEST_TEXT)
        self.describe(entity, EXTRAS, {f"Json{n}": text[at : at + _LONGEST_TEXT] for n, at in enumerate(starts, 1)})

    def finish(self) -> None:
        for name, key, owners, values in self._sets.values():
            properties = [self.value(k, *v) if isinstance(v, tuple) else self.value(k, v) for k, v in values.items()]
            made = self.rooted("IfcPropertySet", (name, key), name, HasProperties=properties)
            self.rooted(
                "IfcRelDefinesByProperties", (name, key), RelatedObjects=owners, RelatingPropertyDefinition=made
            )
        self._sets.clear()

    def relate(self, ifc_class: str, role: str, objects: Sequence[Any], target: Any, known: Sequence[Any] = ()) -> None:
        """Tie objects to a target, in place of their `known` relations. One left empty is reused, to keep its id."""
        chosen, remaining = {one.id() for one in objects}, {one.id(): one for one in objects}
        for relation in known:
            related = entities(relation.RelatedObjects)
            if others := [one for one in related if one.id() not in chosen]:
                if len(others) < len(related):
                    relation.RelatedObjects = others
            elif related:
                former = getattr(relation, role)
                setattr(relation, role, target)
                # The schema allows no usage without a user.
                if is_a(former, "IfcMaterialUsageDefinition") and not self.file.get_inverse(former):
                    self.file.remove(former)
                for one in related:
                    remaining.pop(one.id(), None)
        if rest := list(remaining.values()):
            self.rooted(ifc_class, rest[0].GlobalId, RelatedObjects=rest, **{role: target})


def purge(file: Any, roots: Iterable[Any]) -> None:
    """Remove entities, and the resources that only they use."""
    doomed = {root.id(): root for root in roots}
    parts: dict[int, Any] = {}
    waiting = list(doomed.values())
    while waiting:
        for part in file.traverse(waiting.pop(), 1)[1:]:
            is_shared = any(
                is_a(part, kind) for kind in ("IfcRoot", "IfcRepresentationContext", "IfcRepresentationMap")
            )
            if part.id() and not is_shared and part.id() not in parts and part.id() not in doomed:
                parts[part.id()] = part
                waiting.append(part)
    users = {key: {user.id() for user in file.get_inverse(part)} - doomed.keys() for key, part in parts.items()}
    while kept := [key for key in parts if not users[key] <= parts.keys()]:
        for key in kept:
            del parts[key]
    for entity in (*doomed.values(), *parts.values()):
        file.remove(entity)
