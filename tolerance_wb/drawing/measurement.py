"""What a dimension measures, in its view's plane. Points are complex numbers, in model mm."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import Part

from ..geometry.surfaces import snapped
from ..model.host import Dimension
from ..standards.numbers import trimmed
from .pages import is_a, scale_of, view_of


@dataclass(frozen=True)
class Circle:
    centre: complex
    size: float


@dataclass(frozen=True)
class Span:
    """The distance between two points along the unit direction `way`."""

    ends: tuple[complex, complex]
    way: complex

    @property
    def size(self) -> float:
        return abs(along(self.ends[1] - self.ends[0], self.way))

    @property
    def centre(self) -> complex:
        return sum(self.ends) / 2


def along(vector: complex, way: complex) -> float:
    return (vector * way.conjugate()).real


def flat(point: Any) -> complex:
    return complex(point.x, point.y)


def referenced(dimension: Dimension) -> list[Any]:
    """The edges and vertices that it refers to; none if any is gone."""
    view, shapes = view_of(dimension), []
    for name in (name for _, names in dimension.References2D for name in names):
        if view is None or not name.startswith(("Edge", "Vertex")):
            return []
        try:
            shapes.append(
                (view.getEdgeBySelection if name[0] == "E" else view.getVertexBySelection)(name)
            )
        except (ValueError, RuntimeError, IndexError, Part.OCCError):
            return []
    return shapes if all(each is not None for each in shapes) else []


def measure(dimension: Dimension) -> Circle | Span | None:
    """A radius gives its circle too. None for an angle, or where the geometry is gone."""
    shapes, kind = referenced(dimension), dimension.Type
    if kind in ("Diameter", "Radius"):
        return _circle(shapes[0]) if len(shapes) == 1 and shapes[0].ShapeType == "Edge" else None
    if kind not in ("Distance", "DistanceX", "DistanceY"):
        return None
    if is_a(dimension, "TechDraw::DrawViewDimExtent") and (view := view_of(dimension)):
        ends = [flat(point).conjugate() / scale_of(view) for point in dimension.getLinearPoints()]
    else:
        ends = _ends(shapes)
    if len(ends) != 2 or abs(ends[1] - ends[0]) < 1e-9:
        return None
    way = {"DistanceX": 1, "DistanceY": 1j}.get(kind, (ends[1] - ends[0]) / abs(ends[1] - ends[0]))
    return Span((ends[0], ends[1]), way)


def shown_size(dimension: Dimension, measured: Circle | Span | None) -> Decimal:
    """The dimension's value in mm, or in degrees."""
    if measured is None or (dimension.MeasureType == "True" and dimension.References3D):
        value = abs(dimension.getRawValue())
    else:
        value = measured.size / (2 if dimension.Type == "Radius" else 1)
    return trimmed(Decimal(str(snapped(value, 2e-4))))


def _ends(shapes: list[Part.Shape]) -> list[complex]:
    if len(shapes) == 1:
        return [flat(vertex.Point) for vertex in shapes[0].Vertexes]
    if len(shapes) != 2:
        return []
    if all(shape.ShapeType == "Vertex" for shape in shapes):
        return [flat(shape.Point) for shape in shapes]
    return [flat(point) for point in shapes[0].distToShape(shapes[1])[1][0]]


def _circle(edge: Part.Edge) -> Circle | None:
    curve = edge.Curve
    if isinstance(curve, Part.Circle):
        return Circle(flat(curve.Center), 2 * curve.Radius)
    # The rim of a B-spline cylinder is projected as a spline.
    points = [flat(point) for point in edge.discretize(8)]
    a, b = points[2] - points[0], points[5] - points[0]
    twice_area = (a.conjugate() * b).imag
    if abs(twice_area) < 1e-9:
        return None
    centre = points[0] + (abs(b) ** 2 * a - abs(a) ** 2 * b) * 0.5j / twice_area
    radii = [abs(point - centre) for point in points]
    return Circle(centre, 2 * sum(radii) / len(radii)) if max(radii) - min(radii) < 0.005 else None
