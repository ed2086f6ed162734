"""Placements, curves, topology and meshes of a file, as arrays in the model's units."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ...model.data import Array
from ...model.errors import ModelError
from ...model.libraries import require
from ...model.limits import IFC_ITEMS, NESTING
from .files import attribute, entities, is_a, plain
from .units import FileUnits

_ARC_STEP = math.radians(5)


def _three(values: Any) -> list[float]:
    numbers = [*map(float, values), 0.0][:3]
    if len(numbers) < 3 or not all(abs(number) < 1e15 for number in numbers):
        raise ValueError("a point or a direction is faulty")
    return numbers


def unit_vector(vector: Any) -> Array:
    vector = np.asarray(vector, dtype=float)
    return np.asarray(vector * (1.0 / math.sqrt(vector @ vector)))


def direction(entity: Any, default: tuple[float, float, float] = (0.0, 0.0, 1.0)) -> Array:
    return np.array(default) if entity is None else unit_vector(_three(entity[0]))


def cross(a: Array, b: Array) -> Array:
    """Of two single vectors, for which numpy's is slow."""
    (ax, ay, az), (bx, by, bz) = a.tolist(), b.tolist()
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])


def frame(origin: Any, z: Array, towards_x: Array) -> Array:
    x: Array = towards_x - (towards_x @ z) * z
    x = unit_vector(x if x @ x > 1e-16 else cross(np.eye(3)[1 if abs(z[1]) < 0.9 else 0], z) * -1)
    matrix = np.eye(4)
    matrix[:3, 0], matrix[:3, 1], matrix[:3, 2], matrix[:3, 3] = x, cross(z, x), z, origin
    return matrix


def moved(matrix: Array, points: Array) -> Array:
    return np.asarray(points @ matrix[:3, :3].T + matrix[:3, 3])


def representations(product: Any) -> list[Any]:
    return entities(attribute(attribute(product, "Representation"), "Representations"))


def _arc(centre: Array, x: Array, y: Array, start: float, sweep: float) -> Array:
    angles = start + np.linspace(0, sweep, math.ceil(abs(sweep) / _ARC_STEP - 1e-6) + 1)[:, None]
    return np.asarray(centre + np.cos(angles) * x + np.sin(angles) * y)


def _arc_through(first: Array, middle: Array, last: Array) -> Array:
    a, b = first - last, middle - last
    normal = cross(a, b)
    if normal @ normal < 1e-16 * (a @ a) ** 2:
        return np.array([first, last])
    centre = last + cross((a @ a) * b - (b @ b) * a, normal) / (2 * normal @ normal)
    x = first - centre
    y = cross(unit_vector(normal), x)
    return _arc(centre, x, y, 0.0, math.atan2((last - centre) @ y, (last - centre) @ x) % math.tau)


class Geometry:
    def __init__(self, file: Any, units: FileUnits) -> None:
        self.file, self.units = file, units
        self._placements: dict[int, Array] = {}
        self._item_counts: dict[int, float] = {}

    def point(self, entity: Any) -> Array:
        return np.array(_three(entity[0])) * self.units.length

    def axes(self, placement: Any) -> Array:
        """The matrix of an IfcAxis2Placement in two or three dimensions."""
        if placement is None:
            return np.eye(4)
        if (key := placement.id()) not in self._placements:
            z, x = (placement[1], placement[2]) if placement.is_a("IfcAxis2Placement3D") else (None, placement[1])
            self._placements[key] = frame(self.point(placement[0]), direction(z), direction(x, (1.0, 0.0, 0.0)))
        return self._placements[key]

    def placement(self, placement: Any, depth: int = 0) -> Array:
        if placement is None:
            return np.eye(4)
        if (key := placement.id()) not in self._placements:
            if not placement.is_a("IfcLocalPlacement") or depth > 100:
                raise NotImplementedError(f"it is placed by an {placement.is_a()} that cannot be followed")
            self._placements[key] = self.placement(placement[0], depth + 1) @ self.axes(placement[1])
        return self._placements[key]

    def operator(self, operator: Any) -> Array:
        """A transformation, which may scale and mirror."""
        z = direction(attribute(operator, "Axis3"))
        matrix = frame(self.point(operator.LocalOrigin), z, direction(operator.Axis1, (1.0, 0.0, 0.0)))
        if operator.Axis2 is not None and direction(operator.Axis2) @ matrix[:3, 1] < 0:
            matrix[:3, 1] *= -1
        scale = operator.Scale or 1.0
        matrix[:3, :3] *= [scale, attribute(operator, "Scale2") or scale, attribute(operator, "Scale3") or scale]
        return matrix

    def items(self, representation: Any, matrix: Array) -> Iterator[tuple[Any, Array]]:
        """Each item with its matrix, through any mapping."""
        if self._count_items(representation, 0) > IFC_ITEMS:
            raise ModelError(f"its shape has over {IFC_ITEMS:,} parts, which is the limit, or holds itself.")
        for item in entities(representation.Items):
            if item.is_a("IfcMappedItem"):
                source = item.MappingSource
                inner = matrix @ self.operator(item.MappingTarget) @ self.axes(source.MappingOrigin)
                yield from self.items(source.MappedRepresentation, inner)
            else:
                yield item, matrix

    def _count_items(self, representation: Any, depth: int) -> float:
        """Without placing them: a few lines that map each other can stand for billions."""
        if depth > NESTING:
            return np.inf
        if (key := representation.id()) not in self._item_counts:
            own = entities(representation.Items)
            mapped = [item.MappingSource.MappedRepresentation for item in own if item.is_a("IfcMappedItem")]
            self._item_counts[key] = len(own) + sum(self._count_items(inner, depth + 1) for inner in mapped)
        return self._item_counts[key]

    def topology(self, product: Any, ifc_class: str) -> list[tuple[Any, Array]]:
        """A structural item's vertices, edges or faces. The labels of their representations vary."""
        matrix = self.placement(product.ObjectPlacement)
        found = (pair for shape in representations(product) for pair in self.items(shape, matrix))
        return [pair for pair in found if pair[0].is_a(ifc_class)]

    def vertex(self, product: Any) -> Array | None:
        for vertex, matrix in self.topology(product, "IfcVertexPoint"):
            return moved(matrix, self.point(vertex.VertexGeometry))
        for point, matrix in self.topology(product, "IfcCartesianPoint"):
            return moved(matrix, self.point(point))
        return None

    def edge_ends(self, edge: Any) -> Array:
        if edge.is_a("IfcOrientedEdge"):
            return self.edge_ends(edge.EdgeElement)[:: 1 if edge.Orientation else -1]
        return np.array([self.point(vertex.VertexGeometry) for vertex in (edge.EdgeStart, edge.EdgeEnd)])

    def edge(self, product: Any) -> Array | None:
        for edge, matrix in self.topology(product, "IfcEdge"):
            return moved(matrix, self.edge_ends(edge))
        for line, matrix in self.topology(product, "IfcPolyline"):
            return moved(matrix, self.curve(line)[[0, -1]])
        return None

    def faces(self, product: Any) -> list[Array]:
        """Each face's area as a vector along its normal, holes taken off."""
        found = []
        for face, matrix in self.topology(product, "IfcFace"):
            areas = []
            for bound in face.Bounds:
                if bound.Bound.is_a("IfcPolyLoop"):
                    points = moved(matrix, np.array([self.point(point) for point in bound.Bound.Polygon]))
                else:
                    points = moved(matrix, np.array([self.edge_ends(edge)[0] for edge in bound.Bound.EdgeList]))
                areas.append(np.cross(points, np.roll(points, -1, axis=0)).sum(axis=0) / 2)
            sizes = np.linalg.norm(areas, axis=1)
            normal = unit_vector(areas[int(sizes.argmax())])
            if is_a(surface := attribute(face, "FaceSurface"), "IfcPlane"):
                normal = unit_vector((matrix @ self.axes(surface.Position))[:3, 2]) * (1 if face.SameSense else -1)
            found.append(normal * (2 * sizes.max() - sizes.sum()))
        return found

    def curve(self, curve: Any) -> Array:
        """Points along a curve."""
        if curve.is_a("IfcPolyline"):
            return np.array([_three(point[0]) for point in curve.Points]) * self.units.length
        if curve.is_a("IfcIndexedPolyCurve"):
            points = np.array([_three(point) for point in curve.Points.CoordList]) * self.units.length
            parts = [(part.is_a("IfcArcIndex"), points[np.array(plain(part)) - 1]) for part in curve.Segments or ()]
            return np.vstack([_arc_through(*part) if is_arc else part for is_arc, part in parts] or [points])
        if curve.is_a("IfcCompositeCurve"):
            return np.vstack([self.curve(part.ParentCurve)[:: 1 if part.SameSense else -1] for part in curve.Segments])
        if curve.is_a("IfcCircle"):
            x, y, _, centre = self.axes(curve.Position)[:3].T
            radius = curve.Radius * self.units.length
            return _arc(centre, x * radius, y * radius, 0.0, math.tau)
        if curve.is_a("IfcTrimmedCurve") and curve.BasisCurve.is_a() in ("IfcLine", "IfcCircle"):
            return self._trimmed(curve, curve.BasisCurve)
        raise NotImplementedError(f"it has a curve of the class {curve.is_a()}")

    def _trimmed(self, curve: Any, basis: Any) -> Array:
        trims = [
            next((self.point(item) for item in trim if is_a(item, "IfcCartesianPoint")), plain(trim[0]))
            for trim in (curve.Trim1, curve.Trim2)
        ]
        if basis.is_a("IfcLine"):
            step = direction(basis.Dir.Orientation) * basis.Dir.Magnitude * self.units.length
            return np.array([trim if np.ndim(trim) else self.point(basis.Pnt) + trim * step for trim in trims])
        x, y, _, centre = self.axes(basis.Position)[:3].T
        start, end = (
            math.atan2((trim - centre) @ y, (trim - centre) @ x) if np.ndim(trim) else self.angle(trim)
            for trim in trims
        )
        sense, radius = 1 if curve.SenseAgreement else -1, basis.Radius * self.units.length
        return _arc(centre, x * radius, y * radius, start, sense * ((sense * (end - start)) % math.tau or math.tau))

    def angle(self, value: Any) -> float:
        return self.units.value(value, "PLANEANGLE")

    @cached_property
    def _settings(self) -> Any:
        settings = require("ifcopenshell.geom").settings()
        settings.set("use-world-coords", True)
        settings.set("disable-opening-subtractions", True)
        return settings

    def mesh(self, entity: Any, representation: Any = None) -> tuple[Array, Array]:
        """The vertices and triangles of a product, or of a solid."""
        shape = require("ifcopenshell.geom").create_shape(self._settings, entity, representation)
        mesh = getattr(shape, "geometry", shape)
        return np.reshape(mesh.verts, (-1, 3)) * self.units.mesh, np.reshape(mesh.faces, (-1, 3))
