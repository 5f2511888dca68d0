"""The drawn edges on which a dimension of a feature can stand."""

import math
from collections.abc import Iterator
from itertools import count, product
from typing import NamedTuple

import Part
from FreeCAD import Vector

from ..errors import ToleranceError
from ..geometry.features import Feature
from ..geometry.patches import Patch, Surface
from ..model.assembly.instances import Instance
from ..model.host import Dimension, View
from ..model.properties import quietly
from ..standards.forms import Form
from ..translation import tr
from .measurement import Circle, Corner, Measured, Span, circle_of, flat, nearest_points
from .view_scene import CLOSE_MM, Seen, ViewScene, flank_of

_Line = tuple[complex, complex]
_MOST_EDGES = 4


class Footing(NamedTuple):
    """A span with one name stands on the vertices at its ends. `reach` is how far from its middle
    the feature goes."""

    kind: str
    names: tuple[str, ...]
    measured: Measured
    reach: float = math.inf


class FeatureEdges:
    """Of one view."""

    def __init__(self, scene: ViewScene) -> None:
        self._scene = scene
        self._lines: dict[str, _Line] = {}
        self._circles: dict[str, Circle] = {}
        self._seen: dict[tuple[int, Surface], dict[str, Seen]] = {}
        for name, edge in scene.edges.items():
            ends = [flat(each.Point) for each in edge.Vertexes]
            if len(ends) == 2 and edge.Length - abs(ends[1] - ends[0]) < 1e-4 < edge.Length:
                self._lines[name] = ends[0], ends[1]
            elif circle := circle_of(edge):
                self._circles[name] = circle

    def footings(self, instance: Instance, feature: Feature) -> Iterator[Footing]:
        if self._scene.projection is None:
            return
        for seen in product(*(self._shown(instance, pieces) for pieces in feature.surfaces)):
            first, last = seen[0], seen[-1]
            if feature.form is Form.ANGLE:
                yield from self._of_an_angle(first, last, feature)
            elif feature.is_cylinder and first.way is None:
                kind = "Radius" if feature.form is Form.RADIUS else "Diameter"
                yield from (Footing(kind, (n,), c) for n, c in self._rims(first))
            elif feature.form is Form.DIAMETER:
                radius = first.patch.diameter / 2
                yield from self._between(first, self._on(first, radius), self._on(first, -radius))
            elif last.patch.diameter and not feature.is_cylinder:
                yield from self._across(first, last, feature)
            elif not feature.is_cylinder:
                yield from self._between(first, self._on(first, 0), self._on(last, 0))

    def _shown(self, instance: Instance, pieces: tuple[Patch, ...]) -> list[Seen]:
        key = id(instance), pieces[0].kind
        if key not in self._seen:
            every = self._scene.seen(instance, pieces[0].kind)
            self._seen[key] = {face: each for each in every for face in each.patch.faces}
        found = (self._seen[key].get(face) for piece in pieces for face in piece.faces)
        return list({id(each): each for each in found if each}.values())

    def _rims(self, cylinder: Seen) -> list[tuple[str, Circle]]:
        """The longest arc first."""
        found = [
            (name, circle)
            for name, circle in self._circles.items()
            if abs(circle.centre - cylinder.centre) < CLOSE_MM
            and abs(circle.size - cylinder.patch.diameter) < CLOSE_MM
        ]
        return sorted(found, key=lambda each: -self._scene.edges[each[0]].Length)[:1]

    def _on(self, seen: Seen, offset: float) -> list[str]:
        """The lines along a wall, or along an outline at this offset from the axis. The longest
        first, and before those that run on along other faces."""
        way = seen.way or 0
        found = []
        for name, line in self._lines.items():
            local = [(each - seen.centre) * way.conjugate() for each in line]
            low, high = sorted(each.real for each in local)
            shared = min(high, seen.half_length) - max(low, -seen.half_length)
            if all(abs(each.imag - offset) < CLOSE_MM for each in local) and shared > CLOSE_MM:
                found.append((high - low - shared > CLOSE_MM, -shared, name))
        return [name for *_, name in sorted(found)[:_MOST_EDGES]]

    def _between(self, first: Seen, ones: list[str], others: list[str]) -> Iterator[Footing]:
        way = (first.way or 0) * 1j
        kind = (
            "DistanceX"
            if abs(way.imag) < 1e-6
            else "DistanceY"
            if abs(way.real) < 1e-6
            else "Distance"
        )
        for names in product(ones, others):
            one, other = (self._scene.edges[name] for name in names)
            start, end = nearest_points(one, other)
            spans, edges = [Span((start, end), way)], tuple[str, ...](names)
            if not all(isinstance(each.Curve, Part.Line) for each in (one, other)):
                # TechDraw takes seconds to measure between circles that are seen edge on.
                corners = product(self._lines[names[0]], self._lines[names[1]])
                spans = [Span(ends, way) for ends in sorted(corners, key=_distance)[:2]]
                edges = names[:1]
            reach = min(one.Length, other.Length) / 2
            for span in spans:
                if kind != "Distance" or abs(_distance(span.ends) - span.size) < 1e-6:
                    yield Footing(kind, edges, span, reach if len(edges) == 2 else math.inf)

    def _across(self, floor: Seen, cylinder: Seen, feature: Feature) -> Iterator[Footing]:
        way = (floor.way or 0) * 1j
        if cylinder.way is not None or min(abs(way.real), abs(way.imag)) > 1e-6:
            return
        kind = "DistanceX" if abs(way.imag) < 1e-6 else "DistanceY"
        for name, sign in product(self._on(floor, 0), (1, -1)):
            far = cylinder.centre + way * sign * cylinder.patch.diameter / 2
            span = Span((self._lines[name][0], far), way)
            if abs(span.size - float(feature.size)) < CLOSE_MM and self._rims(cylinder):
                yield Footing(kind, (name,), span)

    def _of_an_angle(self, first: Seen, last: Seen, feature: Feature) -> Iterator[Footing]:
        if first.patch.taper:
            flanks = {name: flank_of(line, first) for name, line in self._lines.items()}
            sides = [[name for name, flank in flanks.items() if flank == sign] for sign in (1, -1)]
        else:
            sides = [self._on(first, 0), self._on(last, 0)]
        for one, other in product(*sides):
            corner = Corner((self._lines[one], self._lines[other]), float(feature.size))
            yield Footing("Angle", (one, other), corner)


def _distance(ends: _Line) -> float:
    return abs(ends[1] - ends[0])


def stand_on(dimension: Dimension, view: View, footing: Footing) -> None:
    names = list(footing.names)
    if len(names) == 1 and isinstance(footing.measured, Span):
        names = [_vertex_at(view, end) for end in footing.measured.ends]
    dimension.References2D = [(view, name) for name in names]
    dimension.recompute()
    dimension.purgeTouched()


def _vertex_at(view: View, point: complex) -> str:
    """A circle has none on its far side, so a cosmetic one is made there."""
    for is_last_try in (False, True):
        for number in count():
            try:
                vertex = view.getVertexBySelection(f"Vertex{number}")
            except (ValueError, RuntimeError, IndexError, Part.OCCError):
                vertex = None
            if vertex is None:
                break
            if abs(flat(vertex.Point) - point) < CLOSE_MM:
                return f"Vertex{number}"
        if not is_last_try:
            with quietly(view):
                view.makeCosmeticVertex(Vector(point.real, point.imag, 0))
    raise ToleranceError(tr("In this view, the feature that it measures cannot be told."))
