"""Patches: stretches of one cylinder, cone or plane, and how two of them relate."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import pairwise

from FreeCAD import Matrix, Vector

SAME_PLACE_MM = 1e-3
SAME_DIAMETER_MM = 1e-4
SAME_DIRECTION_RAD = 1e-4

Interval = tuple[float, float]
Point = tuple[float, float, float]

# Any direction that no design lines its holes up across.
_SORTING_DIRECTION = Vector(0.5377, 0.7213, 0.4366)


class Surface(Enum):
    CYLINDER = "cylinder"
    CONE = "cone"
    PLANE = "plane"

    __hash__ = object.__hash__  # far quicker than an enum's own


@dataclass(frozen=True, eq=False)
class Patch:
    """A cylinder has its axis and that axis's two ends. A plane has its outward normal and the
    four corners of a rectangle around it, and no diameter. A cone is a cylinder that widens along
    its direction, and has the diameter of its middle."""

    direction: Vector
    corners: tuple[Vector, ...]
    diameter: float = 0.0
    inner: bool = False
    faces: tuple[str, ...] = ()
    # The angles that a cylinder covers: the direction of each face's middle, and half its wrap.
    arcs: tuple[tuple[Vector, float], ...] = ()
    # How much a cone's diameter grows in 1 mm.
    taper: float = 0.0

    @property
    def kind(self) -> Surface:
        if self.taper:
            return Surface.CONE
        return Surface.CYLINDER if self.diameter else Surface.PLANE

    @cached_property
    def centre(self) -> Vector:
        return (self.corners[0] + self.corners[len(self.corners) // 2]) * 0.5

    @cached_property
    def spreads(self) -> tuple[Vector, ...]:
        """The directions in which the patch extends."""
        if self.diameter:
            return (self.direction,)
        first = (self.corners[1] - self.corners[0]).normalize()
        return first, self.direction.cross(first)

    @cached_property
    def sorting_key(self) -> float:
        """Nearly equal for all patches of one axis or one plane."""
        along = self.direction * self.centre.dot(self.direction)
        return (self.centre - along if self.diameter else along).dot(_SORTING_DIRECTION)

    def interval(self, direction: Vector) -> Interval:
        places = [corner.dot(direction) for corner in self.corners]
        return min(places), max(places)

    def moved(self, matrix: Matrix) -> "Patch":
        """Turned, shifted or mirrored; never scaled."""
        origin = matrix.multiply(Vector())
        return replace(
            self,
            direction=matrix.multiply(self.direction) - origin,
            corners=tuple(matrix.multiply(corner) for corner in self.corners),
            arcs=tuple((matrix.multiply(middle) - origin, half) for middle, half in self.arcs),
        )

    def diameter_at(self, point: Vector) -> float:
        return self.diameter + self.taper * (point - self.centre).dot(self.direction)

    def is_parallel(self, other: "Patch") -> bool:
        return self.direction.cross(other.direction).Length < SAME_DIRECTION_RAD

    def offset_of(self, point: Vector) -> float:
        """How far a point is from the axis, or in front of the plane."""
        away = point - self.centre
        return away.cross(self.direction).Length if self.diameter else away.dot(self.direction)

    def is_aligned(self, other: "Patch") -> bool:
        """On the same axis, or in the same plane."""
        return self.is_parallel(other) and abs(self.offset_of(other.centre)) < SAME_PLACE_MM

    def is_on(self, other: "Patch") -> bool:
        """On the same endless surface, whichever side the material is."""
        if self.taper or other.taper:
            places = (*self.corners, *other.corners)
            apart = max(abs(self.diameter_at(each) - other.diameter_at(each)) for each in places)
            return apart < SAME_PLACE_MM and self.is_aligned(other)
        return abs(self.diameter - other.diameter) < SAME_DIAMETER_MM and self.is_aligned(other)

    def faces_like(self, other: "Patch") -> bool:
        """With the material on the same side."""
        if self.diameter:
            return self.inner == other.inner
        return self.direction.dot(other.direction) > 0

    def continues(self, other: "Patch") -> bool:
        return self.is_on(other) and self.faces_like(other)

    def overlap(self, other: "Patch") -> float:
        """The length that the two share along the surface; negative for a gap."""
        if self.diameter:
            return shared_length(self.interval(self.direction), other.interval(self.direction))
        return min(shared_length(self.interval(way), other.interval(way)) for way in self.spreads)

    def overlaps(self, other: "Patch") -> bool:
        return self.overlap(other) > SAME_PLACE_MM

    def coincides(self, other: "Patch") -> bool:
        return self.continues(other) and self.overlaps(other)


def coordinates(point: Vector) -> Point:
    return point.x, point.y, point.z


def shared_length(first: Interval, second: Interval) -> float:
    return min(first[1], second[1]) - max(first[0], second[0])


def cone_between(ends: Sequence[Vector], diameters: Sequence[float]) -> Patch:
    """From two points of its axis, and its diameter at each."""
    (small, start), (large, end) = sorted(
        zip(diameters, ends, strict=True), key=lambda each: each[0]
    )
    length = (end - start).Length
    return Patch(
        (end - start) * (1 / length),
        (start, end),
        (small + large) / 2,
        taper=(large - small) / length,
    )


def rectangle(corner: Vector, first_side: Vector, second_side: Vector) -> tuple[Vector, ...]:
    return corner, corner + first_side, corner + first_side + second_side, corner + second_side


def joined(pieces: Sequence[Patch]) -> Patch:
    """One patch around several of the same surface."""
    first = pieces[0]
    if len(pieces) == 1:
        return first
    corner, sides = first.centre, []
    for way in first.spreads:
        lows, highs = zip(*(piece.interval(way) for piece in pieces), strict=True)
        corner = corner + way * (min(lows) - corner.dot(way))
        sides.append(way * (max(highs) - min(lows)))
    return replace(
        first,
        corners=(corner, corner + sides[0]) if first.diameter else rectangle(corner, *sides),
        diameter=first.diameter_at(corner + sides[0] * 0.5),
        faces=in_face_order(name for piece in pieces for name in piece.faces),
        arcs=tuple(arc for piece in pieces for arc in piece.arcs),
    )


def in_face_order(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(set(names), key=lambda name: (len(name), name)))


class PatchIndex:
    """Finds the patches of an axis or a plane without looking at all the others."""

    WINDOW_MM = 0.05

    def __init__(self, patches: Iterable[Patch]) -> None:
        self.patches = list(patches)

    @cached_property
    def _sorted(self) -> tuple[list[float], list[Patch]]:
        ordered = sorted(self.patches, key=lambda patch: patch.sorting_key)
        return [patch.sorting_key for patch in ordered], ordered

    @cached_property
    def by_face(self) -> dict[str, Patch]:
        return {name: patch for patch in self.patches for name in patch.faces}

    def aligned_with(self, patch: Patch) -> list[Patch]:
        keys, ordered = self._sorted
        start = bisect_left(keys, patch.sorting_key - self.WINDOW_MM)
        end = bisect_right(keys, patch.sorting_key + self.WINDOW_MM)
        return [each for each in ordered[start:end] if each is patch or patch.is_aligned(each)]

    def coinciding(self, patch: Patch) -> list[Patch]:
        return [each for each in self.aligned_with(patch) if patch.coincides(each)]


def merged(faces: list[Patch]) -> list[Patch]:
    """Joins the faces of one surface that touch or overlap."""
    if len(faces) > 1 and faces[0].kind is Surface.CYLINDER:
        by_size: dict[tuple[int, bool], list[Patch]] = {}
        for face in faces:
            by_size.setdefault((round(face.diameter * 100 + 0.137), face.inner), []).append(face)
        return [patch for alike in by_size.values() for patch in _merged(alike)]
    return _merged(faces)


def _merged(faces: list[Patch]) -> list[Patch]:
    keys = sorted(face.sorting_key for face in faces) if len(faces) > 1 else []
    if all(second - first > PatchIndex.WINDOW_MM for first, second in pairwise(keys)):
        return faces
    index, done, result = PatchIndex(faces), set[Patch](), []
    for face in index.patches:
        if face in done:
            continue
        surface = [
            each
            for each in index.aligned_with(face)
            if each is face or (each not in done and face.continues(each))
        ]
        done.update(surface)
        result += _touching_groups(surface) if len(surface) > 1 else surface
    return result


def in_axial_order(coaxial: Collection[Patch]) -> list[Patch]:
    """The same whichever way their axes point."""
    way = next(iter(coaxial)).direction
    way = way if way.dot(_SORTING_DIRECTION) > 0 else way * -1
    return sorted(coaxial, key=lambda each: each.interval(way))


def zones(faces: Sequence[Patch]) -> list[Patch]:
    """Of one cylinder's faces, joins those side by side, but not those that meet end to end."""
    found: list[Patch] = []
    for face in in_axial_order(faces):
        if found and found[-1].overlaps(face):
            found[-1] = joined([found[-1], face])
        else:
            found.append(face)
    return found


def _touching_groups(surface: list[Patch]) -> list[Patch]:
    way = surface[0].spreads[0]
    finished: list[Patch] = []
    growing: list[Patch] = []
    for face in sorted(surface, key=lambda each: each.interval(way)):
        start, touching, others = face.interval(way)[0], [face], []
        for group in growing:
            if group.interval(way)[1] < start - SAME_PLACE_MM:
                finished.append(group)
            elif group.overlap(face) > -SAME_PLACE_MM:
                touching.insert(0, group)
            else:
                others.append(group)
        growing = [*others, joined(touching)]
    return finished + growing
