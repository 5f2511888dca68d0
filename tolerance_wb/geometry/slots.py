"""Finds keys and pins in slots, from the geometry alone."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from FreeCAD import BoundBox, Vector

from ..standards.classes import Side
from .features import Feature
from .mates import AXIS_ANGLE_RAD, AXIS_DISTANCE_MM, ENGAGED_MM, SIZE_DIFFERENCE_MM
from .patches import Patch, Surface, rectangle, shared_length
from .shape_reading import Level, ShapeReading

_ROUNDING_MM = 1e-6
_CONTACT_MM = 0.2  # the width of the strip that stands for a pin's line of contact


def width_mates(
    width: Feature, planes: Sequence[Patch]
) -> Iterator[tuple[Feature, Vector, Vector]]:
    """Among another shape's planes: its keys in this slot, or its slots around this key, and the
    ends of each engaged length. All in the other shape's coordinates."""
    firsts, seconds = ([p for p in planes if _bears_on(wall, p)] for wall in width.outlines)
    for first in firsts:
        for second in seconds:
            partner = Feature.width(first, second)
            gap = first.offset_of(second.centre)
            if abs(gap) < ENGAGED_MM or partner.side == width.side:
                continue
            if abs(float(partner.size - width.size)) > SIZE_DIFFERENCE_MM + _ROUNDING_MM:
                continue
            if (ends := engaged_ends(width, partner)) and not is_in_a_wall(width, partner):
                yield partner, *ends


def is_in_a_wall(width: Feature, partner: Feature) -> bool:
    """Whether two parallel widths are farther off each other's middle than their sizes explain."""
    offset = abs((width.centre - partner.centre).dot(partner.outlines[0].direction))
    sway = AXIS_ANGLE_RAD * (width.centre - partner.centre).Length
    return bool(offset > abs(float(width.size - partner.size)) / 2 + AXIS_DISTANCE_MM + sway)


def _bears_on(wall: Patch, other: Patch) -> bool:
    return (
        wall.direction.dot(other.direction) < 0
        and wall.direction.cross(other.direction).Length <= AXIS_ANGLE_RAD
        and abs(wall.offset_of(other.centre)) <= SIZE_DIFFERENCE_MM + AXIS_DISTANCE_MM
        and wall.overlap(other) > ENGAGED_MM
    )


def engaged_ends(width: Feature, partner: Feature) -> tuple[Vector, Vector] | None:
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


class Gap(NamedTuple):
    """Between endless planes that face each other. `walls` are the faces in one of them."""

    way: Vector
    middle: float
    width: float
    walls: list[Level]


def gaps_in(
    reading: ShapeReading, sizes: Sequence[float], slack: float = SIZE_DIFFERENCE_MM
) -> list[Gap]:
    """Those of about one of these sorted sizes."""
    found = []
    for levels in reading.levels.values():
        by_offset: dict[float, list[Level]] = {}
        for level in levels if len(levels) > 1 else ():
            by_offset.setdefault(round(level.offset, 4), []).append(level)
        for low, high in combinations(sorted(by_offset), 2):
            first = bisect_left(sizes, high - low - slack - _ROUNDING_MM)
            if first == len(sizes) or sizes[first] > high - low + slack + _ROUNDING_MM:
                continue
            faces_up = any(map(reading.faces_along, by_offset[low]))
            if faces_up and not all(map(reading.faces_along, by_offset[high])):
                walls = min(by_offset[low], by_offset[high], key=len)
                found.append(Gap(levels[0].way, (low + high) / 2, high - low, walls))
    return found


def box_around(gaps: Sequence[Gap], reading: ShapeReading) -> BoundBox:
    """Far quicker to find than the whole shape's."""
    box = BoundBox()
    for index in {wall.face for gap in gaps for wall in gap.walls}:
        box.add(reading.face(f"Face{index + 1}").BoundBox)
    box.enlarge(max(gap.width for gap in gaps) + SIZE_DIFFERENCE_MM)
    return box


def planes_beside(width: Feature, reading: ShapeReading) -> list[Patch]:
    """Those that could bear on its walls."""
    first, second = width.outlines
    near = [
        level
        for levels in reading.levels.values()
        if levels[0].way.cross(first.direction).Length <= AXIS_ANGLE_RAD
        for level in levels
        if min(abs(level.way.dot(wall.centre) - level.offset) for wall in (first, second))
        <= SIZE_DIFFERENCE_MM + AXIS_DISTANCE_MM
    ]
    return reading.planes_at(near)


def width_across(pin: Patch, way: Vector) -> Feature:
    """The two lines along which a pin would touch walls that face this way."""
    strip, walls = pin.direction.cross(way) * _CONTACT_MM, []
    for outward in (way, way * -1):
        corner = pin.corners[0] + outward * (pin.diameter / 2) - strip * 0.5
        walls.append(Patch(outward, rectangle(corner, pin.corners[1] - pin.corners[0], strip)))
    return Feature.width(*walls)


def keyway_side(slot: Feature, reading: ShapeReading) -> Side | None:
    """Whether a slot is cut along a bore or along a shaft, if either."""
    wall, half = slot.outlines[0], float(slot.size) / 2
    found = []
    for each in reading.index(Surface.CYLINDER).patches:
        axis, radius = each.direction, each.diameter / 2
        is_central = abs(wall.offset_of(each.centre) - half) < SIZE_DIFFERENCE_MM
        if radius < 1.2 * half or abs(axis.dot(wall.direction)) > AXIS_ANGLE_RAD or not is_central:
            continue
        across = axis.cross(wall.direction)
        ends = [abs(end - each.centre.dot(across)) for end in wall.interval(across)]
        rim = math.sqrt(radius**2 - half**2)
        # The walls end where they cut its surface, but for a chamfer.
        apart = abs((min(ends) if each.inner else max(ends)) - rim)
        is_beside = shared_length(wall.interval(axis), each.interval(axis)) > ENGAGED_MM
        if is_beside and apart < 0.15 * radius:
            found.append((apart, each.inner))
    return ("hole" if min(found)[1] else "shaft") if found else None
