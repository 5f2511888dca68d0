"""The surfaces of the model, where one view shows them."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count, product

import Part

from ..geometry.features import Feature, feature_of
from ..geometry.patches import Patch, Surface
from ..model.assembly.instances import Instance, instances_in
from ..model.host import DocumentObject, View
from ..model.part_geometry import geometry_of
from ..model.size_tolerance.lookup import PartTolerances
from ..standards.forms import Form
from .measurement import Circle, Corner, Span, along, unit_way
from .pages import is_a
from .projection import Projection, projection_of

CLOSE_MM = 0.01
_SQUARE = 1e-4


@dataclass(frozen=True)
class Seen:
    """A patch as a view shows it. `way` is None for a cylinder seen end on."""

    instance: Instance
    patch: Patch
    is_zone: bool
    centre: complex
    way: complex | None
    half_length: float

    def holds(self, point: complex, offset: float) -> bool:
        """Whether the point is on the line at this offset from the middle."""
        assert self.way is not None
        local = (point - self.centre) * self.way.conjugate()
        return abs(local.imag - offset) < CLOSE_MM and abs(local.real) < self.half_length + CLOSE_MM


class ViewScene:
    def __init__(self, view: View, tolerances: Callable[[DocumentObject], PartTolerances]) -> None:
        self._view = view
        self._tolerances = tolerances
        source = view
        while is_a(source, "TechDraw::DrawViewDetail") and source.BaseView:
            source = source.BaseView
        self.instances = instances_in([*source.Source, *source.XSource])
        self._walls: dict[int, list[Seen]] = {}

    @cached_property
    def projection(self) -> Projection | None:
        return projection_of(self._view, self.instances)

    @cached_property
    def edges(self) -> dict[str, Part.Edge]:
        """As drawn, by their names, in model mm."""
        found = {}
        for number in count():
            try:
                edge = self._view.getEdgeBySelection(f"Edge{number}")
            except (ValueError, RuntimeError, IndexError, Part.OCCError):
                edge = None
            if edge is None:
                break
            found[f"Edge{number}"] = edge
        return found

    @cached_property
    def stamp(self) -> tuple[float, ...]:
        """Changes with what is drawn."""
        drawn = Part.Compound(self._view.getVisibleEdges())
        return drawn.Length, sum(each.X + 1.618 * each.Y for each in drawn.Vertexes)

    @cached_property
    def with_flat_sizes(self) -> list[Instance]:
        """Those that have a tolerance on anything but a cylinder."""
        return [
            instance
            for instance in self.instances
            if any(
                each.state.feature and not each.state.feature.is_cylinder
                for each in self._tolerances(instance.part).all
            )
        ]

    def cylinders_at(self, measured: Circle | Span) -> Iterator[tuple[Instance, Feature]]:
        for diameter, cylinders in self._cylinders.items():
            for seen in (
                cylinders.near(measured) if abs(diameter - measured.size) < CLOSE_MM else ()
            ):
                if _is_across(seen, measured):
                    yield seen.instance, Feature(Form.DIAMETER, ((seen.patch,),), seen.is_zone)

    def lengths_at(self, instance: Instance, span: Span) -> Iterator[Feature]:
        """Between two planes, or from a floor across its cylinder."""
        square = [w for w in self._walls_of(instance) if abs(along(w.way or 0, span.way)) < _SQUARE]
        firsts, seconds = ([wall for wall in square if wall.holds(end, 0)] for end in span.ends)
        for first, second in product(firsts, seconds):
            if feature := feature_of([first.patch], [second.patch]):
                yield feature
        for floors, far_end in ((firsts, span.ends[1]), (seconds, span.ends[0])):
            for floor, seen in product(floors, self._end_on(instance) if floors else ()):
                is_rim = abs(abs(far_end - seen.centre) - seen.patch.diameter / 2) < CLOSE_MM
                feature = feature_of([floor.patch], [seen.patch]) if is_rim else None
                reach = abs(along(far_end - seen.centre, span.way))
                is_far_side = abs(reach - seen.patch.diameter / 2) < CLOSE_MM
                if feature and is_far_side and abs(float(feature.size) - span.size) < CLOSE_MM:
                    yield feature

    def angles_at(self, instance: Instance, corner: Corner) -> Iterator[Feature]:
        firsts, seconds = (
            [wall for wall in self._walls_of(instance) if lies_on_wall(line, wall)]
            for line in corner.lines
        )
        for first, second in product(firsts, seconds):
            if (
                feature := feature_of([first.patch], [second.patch])
            ) and feature.form is Form.ANGLE:
                yield feature
        for seen in self.seen(instance, Surface.CONE):
            if seen.way and {flank_of(line, seen) for line in corner.lines} == {1, -1}:
                yield Feature(Form.ANGLE, ((seen.patch,),))

    def _walls_of(self, instance: Instance) -> list[Seen]:
        if id(instance) not in self._walls:
            self._walls[id(instance)] = list(self.seen(instance, Surface.PLANE))
        return self._walls[id(instance)]

    def _end_on(self, instance: Instance) -> list[Seen]:
        every = (seen for each in self._cylinders.values() for seen in each.end_on)
        return [seen for seen in every if seen.instance is instance]

    @cached_property
    def _cylinders(self) -> dict[float, "_OfOneSize"]:
        by_diameter = defaultdict(list)
        for instance in self.instances:
            for seen in self.seen(instance, Surface.CYLINDER):
                by_diameter[seen.patch.diameter].append(seen)
        return {diameter: _OfOneSize(each) for diameter, each in by_diameter.items()}

    def seen(self, instance: Instance, kind: Surface) -> Iterator[Seen]:
        """The cylinders or cones seen end on or from the side, or the planes seen edge on."""
        projection = self.projection
        assert projection is not None
        matrix = projection.matrix.multiply(instance.matrix)
        geometry = geometry_of(instance.part)
        if kind is Surface.CYLINDER:
            cylinders = self._tolerances(instance.part).cylinders_in(geometry)
            patches = [(each.pieces[0], each.is_zone) for each in cylinders]
        else:
            patches = [(each, False) for each in geometry.index(kind).patches]
        for patch, is_zone in patches:
            turned = patch.moved(matrix)
            direction, is_edge_on = (
                projection.way(turned.direction),
                abs(turned.direction.z) < _SQUARE,
            )
            furthest = min(corner.z for corner in turned.corners) - (
                patch.diameter / 2 if is_edge_on else 0
            )
            if furthest > projection.nearest - CLOSE_MM:
                continue
            centre = projection.point(turned.centre)
            if is_edge_on:
                way = direction * 1j if kind is Surface.PLANE else direction
                half = max(abs(along(projection.point(c) - centre, way)) for c in turned.corners)
                yield Seen(instance, patch, is_zone, centre, way, half)
            elif kind is Surface.CYLINDER and abs(direction) < _SQUARE:
                yield Seen(instance, patch, is_zone, centre, None, 0)


class _OfOneSize:
    """Cylinders in a view, sorted so that a circle is not compared with every hole of a plate."""

    def __init__(self, cylinders: list[Seen]) -> None:
        self._from_the_side = [seen for seen in cylinders if seen.way is not None]
        self.end_on = sorted((seen for seen in cylinders if seen.way is None), key=_x_of)

    def near(self, measured: Circle | Span) -> list[Seen]:
        x = measured.centre.real
        start, end = (bisect(self.end_on, x + by, key=_x_of) for by in (-CLOSE_MM, CLOSE_MM))
        return self.end_on[start:end] + self._from_the_side


def _x_of(seen: Seen) -> float:
    return seen.centre.real


def lies_on_wall(line: tuple[complex, complex], wall: Seen) -> bool:
    is_parallel = abs(along(unit_way(line), (wall.way or 0) * 1j)) < _SQUARE
    return is_parallel and wall.holds(sum(line) / 2, 0)


def flank_of(line: tuple[complex, complex], cone: Seen) -> int:
    """1 or -1 for the two lines of a cone's outline, and 0 for any other."""
    points = [(each - cone.centre) * (cone.way or 0).conjugate() for each in line]
    radii = [(cone.patch.diameter + cone.patch.taper * point.real) / 2 for point in points]
    for sign in (1, -1):
        is_on = all(abs(p.imag - sign * r) < CLOSE_MM for p, r in zip(points, radii, strict=True))
        if is_on and abs(sum(points).real / 2) < cone.half_length + CLOSE_MM:
            return sign
    return 0


def _is_across(seen: Seen, measured: Circle | Span) -> bool:
    if isinstance(measured, Circle):
        return seen.way is None and abs(seen.centre - measured.centre) < CLOSE_MM
    radius, (first, second) = seen.patch.diameter / 2, measured.ends
    if seen.way is None:
        return (
            abs(measured.centre - seen.centre) < CLOSE_MM
            and abs(first - seen.centre) < radius + CLOSE_MM
        )
    return abs(along(seen.way, measured.way)) < _SQUARE and any(
        seen.holds(first, offset) and seen.holds(second, -offset) for offset in (radius, -radius)
    )
