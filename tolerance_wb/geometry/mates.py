"""Finds shafts in holes, from the geometry alone."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy

from .box_pairs import Array, overlapping_pairs
from .features import Feature
from .patches import Point, coordinates
from .surfaces import wrap_degrees

AXIS_ANGLE_RAD = 0.001
AXIS_DISTANCE_MM = 0.01
SIZE_DIFFERENCE_MM = 0.5
ENGAGED_MM = 0.1
WRAP_DEGREES = 185
_HALF_DEGREES = 160

# Two directions that no design favours, to compare axes by whichever way they point.
_PROBES = numpy.array([[0.5377, 0.7213, 0.4366], [-0.7385, 0.1532, 0.6566]]).T
_ROUNDING_MM = 1e-6


class Placed(NamedTuple):
    """One shape's cylinders, and the places where it stands, as numbered 4 × 4 matrices."""

    cylinders: Sequence[Feature]
    numbers: Sequence[int]
    matrices: Sequence[Sequence[float]]


class Engagement(NamedTuple):
    hole_place: int
    hole: Feature
    shaft_place: int
    shaft: Feature
    start: Point
    end: Point


def mating_cylinders(cylinders: Sequence[Feature]) -> list[Feature]:
    return [each for each in cylinders if wrap_degrees(each.pieces[0]) > WRAP_DEGREES]


class Cylinders:
    """A row for each whole cylinder, and each half bore, at each place where its shape stands."""

    def __init__(self, shapes: Sequence[Placed]) -> None:
        self.features: list[Feature] = []
        own_rows, which, matrix_rows, places = [], list[int](), list[int](), list[int]()
        matrices: list[Sequence[float]] = []
        for shape in shapes:
            first = len(self.features)
            for feature in shape.cylinders:
                patch = feature.surfaces[0][0]
                wrap = wrap_degrees(patch)
                if wrap > WRAP_DEGREES or (patch.inner and wrap > _HALF_DEGREES):
                    self.features.append(feature)
                    start, end = patch.corners
                    own_rows.append(
                        (*coordinates(start), *coordinates(end), patch.diameter, patch.inner, wrap)
                    )
            count = len(self.features) - first
            for number, matrix in zip(shape.numbers, shape.matrices, strict=True) if count else ():
                which += range(first, first + count)
                matrix_rows += [len(matrices)] * count
                places += [number] * count
                matrices.append(matrix)
        self.which, self.place = numpy.array(which, int), numpy.array(places, int)
        rows = numpy.array(own_rows, float).reshape(-1, 9)[self.which]
        placed = numpy.array(matrices, float).reshape(-1, 4, 4)[numpy.array(matrix_rows, int)]
        self.starts, self.ends = (
            numpy.einsum("nij,nj->ni", placed[:, :3, :3], rows[:, n : n + 3]) + placed[:, :3, 3]
            for n in (0, 3)
        )
        self.sizes, self.inner, self.is_half = (
            rows[:, 6],
            rows[:, 7] > 0,
            rows[:, 8] <= WRAP_DEGREES,
        )
        self.lengths = numpy.linalg.norm(self.ends - self.starts, axis=1)
        self.axes = (self.ends - self.starts) / numpy.maximum(self.lengths, _ROUNDING_MM)[:, None]

    def feature(self, row: int) -> Feature:
        return self.features[self.which[row]]

    def pairs(self, holes: Array, shafts: Array, boxes: tuple[Array, Array]) -> "Pairs":
        """Of these rows, those of two parts whose boxes overlap and that share some length."""
        lows, highs = boxes
        found = overlapping_pairs((lows[holes], highs[holes]), (lows[shafts], highs[shafts]))
        hole, shaft = holes[found[0]], shafts[found[1]]
        start, axis = self.starts[hole], self.axes[hole]
        along = [
            ((points[shaft] - start) * axis).sum(axis=1) for points in (self.starts, self.ends)
        ]
        low = numpy.maximum(0, numpy.minimum(*along))
        high = numpy.minimum(self.lengths[hole], numpy.maximum(*along))
        first, last = (start + axis * at[:, None] for at in (low, high))
        apart = numpy.cross((first + last) / 2 - self.starts[shaft], self.axes[shaft])
        tilt = numpy.linalg.norm(numpy.cross(axis, self.axes[shaft]), axis=1)
        every = Pairs(hole, shaft, first, last, high - low, numpy.linalg.norm(apart, axis=1), tilt)
        is_apart = self.place[hole] != self.place[shaft]
        return every.where(is_apart & (every.length > ENGAGED_MM + _ROUNDING_MM))

    def engagements(self, pairs: "Pairs") -> Iterator[Engagement]:
        hole, shaft, features = pairs.hole, pairs.shaft, self.features
        columns = self.place[hole], self.which[hole], self.place[shaft], self.which[shaft]
        lists = [column.tolist() for column in (*columns, pairs.first, pairs.last)]
        for a, inside, b, outside, start, end in zip(*lists, strict=True):
            yield Engagement(a, features[inside], b, features[outside], tuple(start), tuple(end))


class Pairs(NamedTuple):
    """Rows of holes and shafts; the ends and the length of what they share; how far the axes are
    apart at its middle, and the sine of their angle."""

    hole: Array
    shaft: Array
    first: Array
    last: Array
    length: Array
    offset: Array
    tilt: Array

    def where(self, chosen: Array) -> "Pairs":
        return Pairs(*(column[chosen] for column in self))

    @property
    def are_coaxial(self) -> Array:
        return (self.tilt <= AXIS_ANGLE_RAD) & (self.offset <= AXIS_DISTANCE_MM + _ROUNDING_MM)


def cylinder_mates(cylinders: Cylinders, is_toleranced: Callable[[int], bool]) -> Pairs:
    """A half bore mates where another part has the other half, or where it has a tolerance."""
    holes, shafts = cylinders.inner.nonzero()[0], (~cylinders.inner).nonzero()[0]
    boxes = _search_boxes(cylinders.starts, cylinders.ends, cylinders.axes, cylinders.sizes)
    pairs = cylinders.pairs(holes, shafts, boxes)
    pairs = pairs.where(pairs.are_coaxial)
    are_mates, halves = ~cylinders.is_half[pairs.hole], defaultdict(list)
    for n in (~are_mates).nonzero()[0]:
        halves[pairs.shaft[n]].append(n)
    for several in halves.values():
        middles, lengths = (pairs.first + pairs.last)[several] / 2, pairs.length[several]
        for n, middle, length in zip(several, middles, lengths, strict=True):
            beside = (
                numpy.linalg.norm(middles - middle, axis=1) < (lengths + length) / 2 - ENGAGED_MM
            )
            are_mates[n] = beside.sum() > 1 or is_toleranced(pairs.hole[n])
    return pairs.where(are_mates)


def _search_boxes(starts: Array, ends: Array, axes: Array, sizes: Array) -> tuple[Array, Array]:
    """Boxes that overlap for any two mates: in space, size, direction, and the axis's foot."""
    middles = (starts + ends) / 2
    away = middles - middles.sum(axis=0) / max(1, len(middles))
    feet = away - axes * (away * axes).sum(axis=1)[:, None]
    lengths = numpy.linalg.norm(ends - starts, axis=1)
    sway = (AXIS_DISTANCE_MM + AXIS_ANGLE_RAD * (numpy.linalg.norm(away, axis=1) + lengths))[
        :, None
    ]
    ranges = [
        (middles, abs(ends - starts) / 2 + AXIS_DISTANCE_MM),
        (sizes[:, None], (SIZE_DIFFERENCE_MM + _ROUNDING_MM) / 2),
        (abs(axes @ _PROBES), AXIS_ANGLE_RAD),
        (feet, sway),
    ]
    lows = numpy.hstack([middle - reach for middle, reach in ranges])
    return lows, numpy.hstack([middle + reach for middle, reach in ranges])
