"""Where a leader ends: on an edge or a point of its own feature that can be seen."""

from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from ...geometry.features import Feature
from ...geometry.patches import SAME_PLACE_MM
from ...model.part_geometry import geometry_of
from .screen import Screen
from .subjects import Subject

_MOST_MEMBERS = 4
_MOST_TRIES = 16
_MOST_EDGES = 12
_SAME_DEPTH_PIXELS = 6
_AROUND = [(n + 0.5) / 12 for n in range(12)]


class _Spot(NamedTuple):
    point: Vector
    # None on an edge.
    normal: Vector | None


def seen_tip(subject: Subject, outward: Vector, screen: Screen, view: Any) -> tuple[Vector, bool]:
    """Asks the view what is in front. Gives the point, and whether it can be seen."""
    ranked = [
        _ranked(subject, each, outward, screen) for each in _members(subject, outward, screen)
    ]
    for points in ranked:
        tries = (
            points[: _MOST_TRIES // 2]
            + points[_MOST_TRIES // 2 :: 1 + 2 * len(points) // _MOST_TRIES]
        )
        for point in tries:
            if _is_seen(point, screen, view):
                return point, True
    return (ranked[0][0], False) if ranked[0] else (likely_tip(subject, outward, screen), True)


def likely_tip(subject: Subject, outward: Vector, screen: Screen) -> Vector:
    """From the feature alone: the near rim of a hole, or the near side of anything else."""
    feature = _members(subject, outward, screen)[0]
    if not feature.is_cylinder and (points := _ranked(subject, feature, outward, screen)):
        return points[0]
    piece = feature.pieces[0].moved(subject.matrix)
    if not piece.diameter:
        return piece.centre
    to_eye = screen.towards_eye(piece.centre)
    is_rim = piece.inner or abs(to_eye.dot(piece.direction)) > 0.95
    way = outward if piece.inner else to_eye + outward * 0.7
    across = way - piece.direction * way.dot(piece.direction)
    if piece.arcs and (
        across.Length < 1e-9 or all(across.getAngle(middle) > half for middle, half in piece.arcs)
    ):
        across = piece.arcs[0][0]
    centre = max(piece.corners, key=to_eye.dot) if is_rim else piece.centre
    return centre + across * (piece.diameter_at(centre) / 2 / (across.Length or 1))


def _members(subject: Subject, outward: Vector, screen: Screen) -> list[Feature]:
    """Of a pattern, those nearest to the label."""
    if len(subject.features) == 1:
        return list(subject.features)
    way = outward + screen.towards_eye(subject.matrix.multiply(subject.features[0].centre)) * 0.5
    ordered = sorted(subject.features, key=lambda f: -way.dot(subject.matrix.multiply(f.centre)))
    return ordered[:_MOST_MEMBERS]


def _ranked(subject: Subject, feature: Feature, outward: Vector, screen: Screen) -> list[Vector]:
    """An edge is shared with the next face, so a point of the face itself says more. In a hole
    the rim does."""
    geometry, matrix = geometry_of(subject.part), subject.matrix
    faces = feature.faces[:_MOST_EDGES]
    spots = geometry.kept(
        ("spots", faces), lambda: [s for n in faces for s in _spots(geometry.face(n))]
    )
    centre, zero = matrix.multiply(feature.centre), matrix.multiply(Vector())
    to_eye, is_hole = screen.towards_eye(centre), feature.is_cylinder and feature.pieces[0].inner
    reach = max(((spot.point - feature.centre).Length for spot in spots), default=0) or 1
    # Of a hole's near rim, any point will do.
    axis = matrix.multiply(feature.pieces[0].direction) - zero
    nearer = axis * (2 * axis.dot(to_eye)) if is_hole else to_eye

    def score(spot: _Spot) -> float:
        away = (matrix.multiply(spot.point) - centre) * (1 / reach)
        if spot.normal is None:
            return away.dot(nearer) + 0.4 * away.dot(outward)
        facing = (matrix.multiply(spot.normal) - zero).dot(to_eye)
        return (-2 if is_hole else 2 if facing > 0.2 else -9) + facing + away.dot(outward)

    return [matrix.multiply(spot.point) for spot in sorted(spots, key=score, reverse=True)]


def _spots(face: Part.Face) -> Iterator[_Spot]:
    for edge in face.Edges[:_MOST_EDGES]:
        if not edge.Degenerated and edge.Length > SAME_PLACE_MM:
            start, end = edge.ParameterRange
            steps = _AROUND if edge.isClosed() else (0.2, 0.5, 0.8)
            yield from (_Spot(edge.valueAt(start + (end - start) * s), None) for s in steps)
    u0, u1, v0, v1 = face.ParameterRange
    is_flat = isinstance(face.Surface, Part.Plane)
    for s, t in product((0.1, 0.5, 0.9), repeat=2) if is_flat else product(_AROUND, [0.5]):
        u, v = u0 + (u1 - u0) * s, v0 + (v1 - v0) * t
        if face.isPartOfDomain(u, v):
            yield _Spot(face.valueAt(u, v), face.normalAt(u, v))


def _is_seen(point: Vector, screen: Screen, view: Any) -> bool:
    pixel = screen.pixel(point)
    hit = view.getObjectInfo((round(pixel.real), round(pixel.imag)))
    if not hit:
        return True
    in_front = (Vector(hit["x"], hit["y"], hit["z"]) - point).dot(screen.towards_eye(point))
    return in_front < (screen.point(pixel + _SAME_DEPTH_PIXELS, point) - point).Length
