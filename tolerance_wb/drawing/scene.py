"""Finds the features that a dimension measures: by where they are, never by value alone."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..errors import ToleranceError
from ..geometry.features import Feature, are_opposite
from ..geometry.mates import WRAP_DEGREES
from ..geometry.patches import Patch, Surface
from ..geometry.surfaces import wrap_degrees
from ..model.assembly.instances import Instance, instances_in
from ..model.host import Dimension, DocumentObject, View
from ..model.part_geometry import geometry_of
from ..model.picks import Target, targets_of
from ..model.size_tolerance.lookup import Applied, PartTolerances, applied_to
from ..standards.forms import Form
from .measurement import Circle, Span, along
from .pages import is_a, view_of
from .projection import Projection, projection_of

CLOSE_MM = 0.01
_SQUARE = 1e-4


@dataclass(frozen=True)
class Match:
    target: Target
    applied: Applied | None
    # None where the dimension names its faces itself.
    instance: Instance | None


@dataclass(frozen=True)
class _Seen:
    """A patch as a view shows it. `way` is None for a cylinder seen end on."""

    instance: Instance
    patch: Patch
    centre: complex
    way: complex | None
    half_length: float

    def holds(self, point: complex, offset: float) -> bool:
        """Whether the point is on the line at this offset from the middle."""
        assert self.way is not None
        local = (point - self.centre) * self.way.conjugate()
        return abs(local.imag - offset) < CLOSE_MM and abs(local.real) < self.half_length + CLOSE_MM


class Scene:
    """The model behind a page's views. Each view and each part is read at most once."""

    def __init__(self) -> None:
        self._views: dict[Any, _ViewScene] = {}
        self._tolerances: dict[Any, PartTolerances] = {}

    def instances(self, view: View | None) -> list[Instance]:
        return self._view(view).instances if view else []

    def tolerances(self, part: DocumentObject) -> PartTolerances:
        if part not in self._tolerances:
            self._tolerances[part] = applied_to(part)
        return self._tolerances[part]

    def matches(
        self, dimension: Dimension, measured: Circle | Span | None, *, any_width: bool = False
    ) -> list[Match] | None:
        """None where that cannot be told. Flat faces are searched only on parts that have a
        toleranced width, unless `any_width` is set."""
        if targets := _referenced_in_3d(dimension):
            return [self._match(target) for target in targets]
        view = view_of(dimension)
        if view is None or measured is None or self._view(view).projection is None:
            return None
        scene = self._view(view)
        cylinders = [
            (seen.instance, self._match(_target(seen), seen.instance))
            for seen in scene.cylinders_at(measured)
        ]
        found = [match for _, match in cylinders]
        if isinstance(measured, Circle):
            return found
        # Two walls at the dimension's ends are as good a reading as a cylinder behind them.
        rivals = {id(instance): instance for instance, _ in cylinders}
        searched = scene.instances if any_width and not found else self._with_widths(scene)
        widths = [
            self._match(target, instance)
            for instance in ({id(each): each for each in searched} | rivals).values()
            for target in scene.widths_at(instance, measured, any_walls=id(instance) in rivals)
        ]
        if widths:  # the rounded ends of a keyway are part of its width
            found = [
                m
                for m in found
                if m.applied or wrap_degrees(m.target.feature.outlines[0]) > WRAP_DEGREES
            ]
        return found + widths

    def _with_widths(self, scene: "_ViewScene") -> list[Instance]:
        if scene.with_widths is None:
            scene.with_widths = [
                instance
                for instance in scene.instances
                if any(
                    s.state.feature and s.state.feature.form is not Form.DIAMETER
                    for s in self.tolerances(instance.part).all
                )
            ]
        return scene.with_widths

    def _match(self, target: Target, instance: Instance | None = None) -> Match:
        return Match(target, self.tolerances(target.part).on(target.feature), instance)

    def _view(self, view: View) -> "_ViewScene":
        if view not in self._views:
            self._views[view] = _ViewScene(view)
        return self._views[view]


class _ViewScene:
    def __init__(self, view: View) -> None:
        self._view = view
        source = view
        while is_a(source, "TechDraw::DrawViewDetail") and source.BaseView:
            source = source.BaseView
        self.instances = instances_in([*source.Source, *source.XSource])
        self.with_widths: list[Instance] | None = None
        self._walls: dict[int, list[_Seen]] = {}

    @cached_property
    def projection(self) -> Projection | None:
        return projection_of(self._view, self.instances)

    def cylinders_at(self, measured: Circle | Span) -> Iterator[_Seen]:
        size = measured.size
        for diameter, cylinders in self._cylinders.items():
            if abs(diameter - size) < CLOSE_MM:
                yield from (seen for seen in cylinders.near(measured) if _is_across(seen, measured))

    def widths_at(self, instance: Instance, span: Span, *, any_walls: bool) -> Iterator[Target]:
        if id(instance) not in self._walls:
            self._walls[id(instance)] = list(self._seen(instance, Surface.PLANE))
        square = [
            w for w in self._walls[id(instance)] if w.way and abs(along(w.way, span.way)) < _SQUARE
        ]
        firsts, seconds = ([wall for wall in square if wall.holds(end, 0)] for end in span.ends)
        for first in firsts:
            for second in seconds:
                if any_walls or are_opposite(first.patch, second.patch):
                    yield Target(instance.part, Feature.width(first.patch, second.patch))

    @cached_property
    def _cylinders(self) -> dict[float, "_OfOneSize"]:
        by_diameter = defaultdict(list)
        for instance in self.instances:
            for seen in self._seen(instance, Surface.CYLINDER):
                by_diameter[seen.patch.diameter].append(seen)
        return {diameter: _OfOneSize(each) for diameter, each in by_diameter.items()}

    def _seen(self, instance: Instance, kind: Surface) -> Iterator[_Seen]:
        """The cylinders seen end on or from the side, or the planes seen edge on."""
        projection = self.projection
        assert projection is not None
        matrix = projection.matrix.multiply(instance.matrix)
        for patch in geometry_of(instance.part).index(kind).patches:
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
                way = direction if kind is Surface.CYLINDER else direction * 1j
                half = max(abs(along(projection.point(c) - centre, way)) for c in turned.corners)
                yield _Seen(instance, patch, centre, way, half)
            elif kind is Surface.CYLINDER and abs(direction) < _SQUARE:
                yield _Seen(instance, patch, centre, None, 0)


class _OfOneSize:
    """Cylinders in a view, sorted so that a circle is not compared with every hole of a plate."""

    def __init__(self, cylinders: list[_Seen]) -> None:
        self._from_the_side = [seen for seen in cylinders if seen.way is not None]
        self._end_on = sorted((seen for seen in cylinders if seen.way is None), key=_x_of)

    def near(self, measured: Circle | Span) -> list[_Seen]:
        x = measured.centre.real
        start, end = (bisect(self._end_on, x + by, key=_x_of) for by in (-CLOSE_MM, CLOSE_MM))
        return self._end_on[start:end] + self._from_the_side


def _x_of(seen: _Seen) -> float:
    return seen.centre.real


def _target(cylinder: _Seen) -> Target:
    return Target(cylinder.instance.part, Feature.diameter(cylinder.patch))


def _is_across(seen: _Seen, measured: Circle | Span) -> bool:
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


def _referenced_in_3d(dimension: Dimension) -> list[Target]:
    if dimension.MeasureType != "True" or dimension.Type not in ("Diameter", "Distance"):
        return []
    try:
        picks = [(obj, name) for obj, names in dimension.References3D for name in names]
        targets = targets_of(picks)
    except ToleranceError:
        return []
    value = abs(dimension.getRawValue())
    return [each for each in targets if abs(float(each.feature.size) - value) < CLOSE_MM]
