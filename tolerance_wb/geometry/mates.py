"""Finds shafts in holes, and keys in slots, from the geometry alone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy
from FreeCAD import Vector

from .box_pairs import Array, overlapping_pairs
from .features import Feature
from .patches import Patch, Point, Surface, coordinates
from .shape_reading import ShapeReading
from .surfaces import wrap_degrees

AXIS_ANGLE_RAD = 0.001
AXIS_DISTANCE_MM = 0.01
SIZE_DIFFERENCE_MM = 0.5
ENGAGED_MM = 0.1
WRAP_DEGREES = 185

# Two directions that no design favours, to compare axes by whichever way they point.
_PROBES = numpy.array([[0.5377, 0.7213, 0.4366], [-0.7385, 0.1532, 0.6566]]).T
_ROUNDING_MM = 1e-6


@dataclass(frozen=True)
class Placed:
    """One shape's cylinders, and the places where it stands, as numbered 4 × 4 matrices."""

    cylinders: Sequence[Feature]
    numbers: Sequence[int]
    matrices: Sequence[Sequence[float]]


@dataclass(frozen=True, slots=True)
class Engagement:
    hole_place: int
    hole: Feature
    shaft_place: int
    shaft: Feature
    start: Point
    end: Point


def mating_cylinders(cylinders: Sequence[Feature]) -> list[Feature]:
    return [each for each in cylinders if wrap_degrees(each.outlines[0]) > WRAP_DEGREES]


def cylinder_mates(shapes: Sequence[Placed]) -> Iterator[Engagement]:
    features = [feature for shape in shapes for feature in shape.cylinders]
    if not features:
        return
    place, which, starts, ends = _in_assembly(shapes)
    sizes = numpy.array([feature.outlines[0].diameter for feature in features])[which]
    inner = numpy.array([feature.outlines[0].inner for feature in features])[which]
    lengths = numpy.linalg.norm(ends - starts, axis=1)
    axes = (ends - starts) / numpy.maximum(lengths, _ROUNDING_MM)[:, None]
    lows, highs = _search_boxes(starts, ends, axes, sizes)
    holes, shafts = inner.nonzero()[0], (~inner).nonzero()[0]
    pairs = overlapping_pairs((lows[holes], highs[holes]), (lows[shafts], highs[shafts]))
    hole, shaft = holes[pairs[0]], shafts[pairs[1]]

    along = [((points[shaft] - starts[hole]) * axes[hole]).sum(axis=1) for points in (starts, ends)]
    low = numpy.maximum(0, numpy.minimum(*along))
    high = numpy.minimum(lengths[hole], numpy.maximum(*along))
    first, last = (starts[hole] + axes[hole] * at[:, None] for at in (low, high))
    apart = numpy.cross((first + last) / 2 - starts[shaft], axes[shaft])
    are_mates = (
        (place[hole] != place[shaft])
        & (high - low > ENGAGED_MM + _ROUNDING_MM)
        & (numpy.linalg.norm(numpy.cross(axes[hole], axes[shaft]), axis=1) <= AXIS_ANGLE_RAD)
        & (numpy.linalg.norm(apart, axis=1) <= AXIS_DISTANCE_MM + _ROUNDING_MM)
    )
    columns = place[hole], which[hole], place[shaft], which[shaft], first, last
    for a, inside, b, outside, start, end in zip(
        *(c[are_mates].tolist() for c in columns), strict=True
    ):
        yield Engagement(a, features[inside], b, features[outside], tuple(start), tuple(end))


def _in_assembly(shapes: Sequence[Placed]) -> list[Array]:
    """For each cylinder at each place: the place, the cylinder, and the two ends of its axis."""
    blocks, counted = [], 0
    for shape in (each for each in shapes if each.cylinders):
        count = len(shape.cylinders)
        corners = numpy.array(
            [[coordinates(c) for c in each.outlines[0].corners] for each in shape.cylinders]
        )
        matrices = numpy.array(shape.matrices).reshape(-1, 4, 4)
        points = (
            numpy.einsum("pij,cej->pcei", matrices[:, :3, :3], corners)
            + matrices[:, None, None, :3, 3]
        )
        which = numpy.tile(numpy.arange(counted, counted + count), len(matrices))
        starts, ends = points.reshape(-1, 2, 3).transpose(1, 0, 2)
        blocks.append((numpy.repeat(shape.numbers, count), which, starts, ends))
        counted += count
    return [numpy.concatenate(column) for column in zip(*blocks, strict=True)]


def _search_boxes(starts: Array, ends: Array, axes: Array, sizes: Array) -> tuple[Array, Array]:
    """Boxes that overlap for any two mates: in space, size, direction, and the axis's foot."""
    middles = (starts + ends) / 2
    away = middles - middles.mean(axis=0)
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


def width_mates(width: Feature, other: ShapeReading) -> Iterator[tuple[Feature, Vector, Vector]]:
    """The other shape's keys in this slot, or its slots around this key, and the ends of each
    engaged length. All in the other shape's coordinates."""
    planes = other.index(Surface.PLANE).patches
    firsts, seconds = ([p for p in planes if _bears_on(wall, p)] for wall in width.outlines)
    for first in firsts:
        for second in seconds:
            partner = Feature.width(first, second)
            gap = first.offset_of(second.centre)
            if abs(gap) < ENGAGED_MM or partner.side == width.side:
                continue
            if abs(float(partner.size - width.size)) > SIZE_DIFFERENCE_MM + _ROUNDING_MM:
                continue
            if ends := _engaged_ends(width, partner):
                yield partner, *ends


def _bears_on(wall: Patch, other: Patch) -> bool:
    return (
        wall.direction.dot(other.direction) < 0
        and wall.direction.cross(other.direction).Length <= AXIS_ANGLE_RAD
        and abs(wall.offset_of(other.centre)) <= SIZE_DIFFERENCE_MM + AXIS_DISTANCE_MM
        and wall.overlap(other) > ENGAGED_MM
    )


def _engaged_ends(width: Feature, partner: Feature) -> tuple[Vector, Vector] | None:
    """Along the longer side of the area that all four walls share, midway between them."""
    middle, sides = width.centre, []
    for way in width.outlines[0].spreads:
        lows, highs = zip(
            *(p.interval(way) for p in (*width.outlines, *partner.outlines)), strict=True
        )
        if min(highs) - max(lows) <= ENGAGED_MM:
            return None
        middle = middle + way * ((max(lows) + min(highs)) / 2 - middle.dot(way))
        sides.append(way * ((min(highs) - max(lows)) / 2))
    half = max(sides, key=lambda side: side.Length)
    return middle - half, middle + half
