"""What a dimension measures, in its view's plane. Points are complex numbers, in model mm."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import Part

from ..geometry.surfaces import snapped
from ..model.host import Dimension
from ..notation.to_text import number_text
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


@dataclass(frozen=True)
class Corner:
    """An angle between two lines, each given by two points. `size` is in degrees."""

    lines: tuple[tuple[complex, complex], ...]
    size: float

    @property
    def centre(self) -> complex:
        return sum(end for line in self.lines for end in line) / 4

    @property
    def apex(self) -> complex:
        (start, _), (other, _) = self.lines
        way, across = unit_way(self.lines[0]), unit_way(self.lines[1]) * 1j
        return start + way * along(other - start, across) / (along(way, across) or 1)

    @property
    def ways(self) -> list[complex]:
        """From the apex along each line."""
        return [unit_way((self.apex, sum(line) / 2 + 1e-9)) for line in self.lines]


Measured = Circle | Span | Corner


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


def measure(dimension: Dimension) -> Measured | None:
    """A radius gives its circle too. None where the geometry is gone."""
    shapes, kind = referenced(dimension), dimension.Type
    if kind.startswith("Angle"):
        lines = _sides(shapes)
        return Corner(lines, abs(dimension.getRawValue())) if lines else None
    if kind in ("Diameter", "Radius"):
        return circle_of(shapes[0]) if len(shapes) == 1 and shapes[0].ShapeType == "Edge" else None
    if kind not in ("Distance", "DistanceX", "DistanceY"):
        return None
    if is_a(dimension, "TechDraw::DrawViewDimExtent") and (view := view_of(dimension)):
        ends = [flat(point).conjugate() / scale_of(view) for point in dimension.getLinearPoints()]
    else:
        ends = _ends(shapes)
    if len(ends) != 2 or abs(ends[1] - ends[0]) < 1e-9:
        return None
    way = {"DistanceX": 1, "DistanceY": 1j}.get(kind, (ends[1] - ends[0]) / abs(ends[1] - ends[0]))
    span = Span((ends[0], ends[1]), way)
    if kind == "Distance" and len(lines := _sides(shapes)) == len(shapes) == 2:
        # Between parallel lines that do not face each other, FreeCAD 1.0 measures square to them.
        square = Span(span.ends, unit_way(lines[0]) * 1j)
        if abs(square.size - abs(dimension.getRawValue())) < 1e-4 < span.size - square.size:
            return square
    return span


def unit_way(line: tuple[complex, complex]) -> complex:
    return (line[1] - line[0]) / abs(line[1] - line[0])


def shown_size(dimension: Dimension, measured: Measured | None) -> Decimal:
    """The dimension's value in mm, or in degrees."""
    if measured is None or (dimension.MeasureType == "True" and dimension.References3D):
        value = abs(dimension.getRawValue())
    else:
        value = measured.size / (2 if dimension.Type == "Radius" else 1)
    return trimmed(Decimal(str(snapped(value, 2e-4))))


def name_of(dimension: Dimension) -> str:
    """For messages: what it reads and its view, unless the user has named it."""
    if not re.fullmatch(r"(Dimension|DimExtent|Maß|Cota)\w{0,7}\d*", dimension.Label):
        return dimension.Label
    view, kind = view_of(dimension), dimension.Type
    try:
        size = number_text(round(shown_size(dimension, measure(dimension)), 3))
    except Exception:  # of many kinds, where its references are broken
        size = "?"
    text = {"Diameter": "⌀", "Radius": "R"}.get(kind, "") + size + "°" * kind.startswith("Angle")
    return f"{text} ({view.Label})" if view else text


def _sides(shapes: list[Part.Shape]) -> tuple[tuple[complex, complex], ...]:
    """Two straight edges, or the two lines from the middle one of three points."""
    points = [[flat(vertex.Point) for vertex in shape.Vertexes] for shape in shapes]
    if [len(each) for each in points] == [1, 1, 1]:
        lines = tuple((points[1][0], points[n][0]) for n in (0, 2))
    elif [len(each) for each in points] == [2, 2]:
        lines = tuple((start, end) for start, end in points)
        if any(s.Length - abs(b - a) > 1e-4 for s, (a, b) in zip(shapes, lines, strict=True)):
            return ()
    else:
        return ()
    return lines if all(abs(end - start) > 1e-9 for start, end in lines) else ()


def _ends(shapes: list[Part.Shape]) -> list[complex]:
    if len(shapes) == 1:
        return [flat(vertex.Point) for vertex in shapes[0].Vertexes]
    if len(shapes) != 2:
        return []
    if all(shape.ShapeType == "Vertex" for shape in shapes):
        return [flat(shape.Point) for shape in shapes]
    return nearest_points(*shapes)


def nearest_points(one: Part.Shape, other: Part.Shape) -> list[complex]:
    """Of parallel lines, at the middle of the length over which they face each other."""
    lines = _sides([one, other])
    if not lines or abs(along(unit_way(lines[1]), unit_way(lines[0]) * 1j)) > 1e-7:
        # This takes seconds for circles that are seen edge on.
        return [flat(point) for point in one.distToShape(other)[1][0]]
    way = unit_way(lines[0])
    ranges = [sorted(along(end, way) for end in line) for line in lines]
    middle = (max(each[0] for each in ranges) + min(each[1] for each in ranges)) / 2
    return [
        line[0] + way * (min(max(middle, low), high) - along(line[0], way))
        for line, (low, high) in zip(lines, ranges, strict=True)
    ]


def circle_of(edge: Part.Edge) -> Circle | None:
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
