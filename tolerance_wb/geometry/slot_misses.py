"""Finds keys and pins that lie in a slot and are no mate of it."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from FreeCAD import Vector

from ..analysis.fit_check import MissReason
from .features import Feature
from .mates import AXIS_ANGLE_RAD, ENGAGED_MM, SIZE_DIFFERENCE_MM
from .near_misses import LARGEST, MOST_TILT_RAD, TOUCHING_MM
from .patches import Patch
from .slots import engaged_ends, is_in_a_wall


class SlotMiss(NamedTuple):
    partner: Feature
    ends: tuple[Vector, Vector]
    reason: MissReason
    amount: float
    overlaps: bool


def width_misses(width: Feature, planes: Sequence[Patch]) -> Iterator[SlotMiss]:
    """Among another shape's planes, and in its coordinates."""
    reach = float(width.size) / 2
    near = ([p for p in planes if _is_across(wall, p, reach)] for wall in width.outlines)
    for first, second in product(*near):
        is_parallel = first.direction.cross(second.direction).Length < 1e-6
        if not is_parallel or abs(first.offset_of(second.centre)) < ENGAGED_MM:
            continue
        partner = Feature.width(first, second)
        is_alike = 1 / LARGEST <= partner.size / width.size <= LARGEST
        ends = engaged_ends(width, partner) if is_alike and partner.side != width.side else None
        if ends and (miss := _miss_of(width, partner, ends)):
            yield miss


def _is_across(wall: Patch, other: Patch, reach: float) -> bool:
    return bool(
        wall.direction.dot(other.direction) < -math.cos(MOST_TILT_RAD)
        and abs(other.offset_of(wall.centre)) <= reach
        and wall.overlap(other) > ENGAGED_MM
    )


def _miss_of(width: Feature, partner: Feature, ends: tuple[Vector, Vector]) -> SlotMiss | None:
    larger = float(width.size - partner.size) * (1 if width.side == "shaft" else -1)
    way = partner.outlines[0].direction
    offset = abs(((ends[0] + ends[1]) * 0.5 - partner.centre).dot(way))
    tilt = way.cross(width.outlines[0].direction).Length
    overlaps = offset + tilt * (ends[1] - ends[0]).Length / 2 + larger / 2 > TOUCHING_MM
    if larger > SIZE_DIFFERENCE_MM or (larger < -SIZE_DIFFERENCE_MM and not overlaps):
        return SlotMiss(partner, ends, "size", larger, overlaps)
    if tilt > AXIS_ANGLE_RAD:
        return SlotMiss(partner, ends, "tilt", math.degrees(math.asin(tilt)), overlaps)
    if is_in_a_wall(width, partner):
        return SlotMiss(partner, ends, "offset", offset, True)
    return None
