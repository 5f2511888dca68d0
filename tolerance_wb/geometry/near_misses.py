"""Finds shafts that lie in a hole and are no mate of it."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy

from ..analysis.fit_check import MissReason
from .box_pairs import Array
from .mates import AXIS_ANGLE_RAD, ENGAGED_MM, SIZE_DIFFERENCE_MM, Cylinders, Engagement, Pairs

MOST_TILT_RAD = math.radians(10)
_MOST_TOLERANCED_TILT = math.sin(math.radians(45))
# Beyond these shares of the hole's diameter, a shaft was not meant for it.
LARGEST, SMALLEST, _FARTHEST = 1.5, 0.75, 0.25
_FILLED = 0.9
TOUCHING_MM = 0.005


class Miss(NamedTuple):
    engagement: Engagement
    reason: MissReason
    amount: float
    overlaps: bool


def misplaced(cylinders: Cylinders, mates: Pairs, toleranced: Array) -> Iterator[Miss]:
    """Too big, off the axis or tilted. Whether a larger one has material there is not known yet.
    `toleranced` has a flag for each row. No mistake is too gross for one of those."""
    sizes, inner = cylinders.sizes, cylinders.inner
    engaged = numpy.bincount(mates.hole, mates.length, len(sizes))
    holes = (inner & (engaged < _FILLED * cylinders.lengths)).nonzero()[0]
    reach = sizes * numpy.where(toleranced, 0.5, _FARTHEST / 2) + SIZE_DIFFERENCE_MM
    lows, highs = _boxes(cylinders, reach)
    smallest = numpy.where(inner, sizes * SMALLEST - SIZE_DIFFERENCE_MM, sizes)
    largest = numpy.where(inner, sizes * LARGEST + SIZE_DIFFERENCE_MM, sizes)
    smallest = numpy.where(toleranced & ~inner, 0, smallest)
    largest = numpy.where(toleranced & inner, sizes.max(initial=0), largest)
    boxes = numpy.column_stack([lows, smallest]), numpy.column_stack([highs, largest])
    pairs = cylinders.pairs(holes, (~inner).nonzero()[0], boxes)
    excess = sizes[pairs.shaft] - sizes[pairs.hole]
    is_mate = pairs.are_coaxial & (excess <= SIZE_DIFFERENCE_MM + 1e-6)
    farthest = numpy.where(toleranced[pairs.hole] | toleranced[pairs.shaft], 0.5, _FARTHEST)
    is_inside = (pairs.tilt < MOST_TILT_RAD) & (pairs.offset <= sizes[pairs.hole] * farthest)
    # Two that were toleranced alike were meant for each other as long as they cut each other.
    are_alike = toleranced[pairs.hole] & toleranced[pairs.shaft] & ~cylinders.is_half[pairs.hole]
    are_alike &= abs(excess) <= SIZE_DIFFERENCE_MM
    cut = (pairs.tilt < _MOST_TOLERANCED_TILT) & (pairs.offset < sizes[pairs.hole] - 1)
    is_inside |= are_alike & cut
    pairs = pairs.where(is_inside & ~is_mate)
    for n, engagement in enumerate(cylinders.engagements(pairs)):
        hole, offset, tilt = pairs.hole[n], pairs.offset[n], pairs.tilt[n]
        larger = round(float(sizes[pairs.shaft[n]] - sizes[hole]), 6)
        overlaps = bool(offset + tilt * pairs.length[n] / 2 + larger / 2 > TOUCHING_MM)
        if cylinders.is_half[hole] and not toleranced[hole]:
            continue
        if larger > SIZE_DIFFERENCE_MM:
            yield Miss(engagement, "size", larger, True)
        elif larger < -SIZE_DIFFERENCE_MM and not overlaps:  # it passes freely
            continue
        elif tilt > AXIS_ANGLE_RAD:
            yield Miss(engagement, "tilt", math.degrees(math.asin(tilt)), overlaps)
        else:
            yield Miss(engagement, "offset", float(offset), overlaps)


def drifted(
    cylinders: Cylinders, mates: Pairs, toleranced: Array, is_bought: Callable[[int], bool]
) -> Iterator[Miss]:
    """A shaft in a wider hole, with nothing between them. Both are toleranced, or one is and the
    other is made for a fit, as a bearing's ring is."""
    if not toleranced.any():
        return
    sizes, inner = cylinders.sizes, cylinders.inner
    is_mated = numpy.isin(numpy.arange(len(sizes)), numpy.concatenate([mates.hole, mates.shaft]))
    holes, shafts = (
        ((toleranced | ~is_mated) & (inner == it)).nonzero()[0] for it in (True, False)
    )
    pairs = cylinders.pairs(holes, shafts, _boxes(cylinders, sizes * (1 - SMALLEST) / 4))
    hole, shaft = pairs.hole, pairs.shaft
    room = (sizes[hole] - sizes[shaft]) / 2
    is_clear = pairs.offset + pairs.tilt * pairs.length / 2 <= room + TOUCHING_MM
    is_near = (sizes[shaft] >= sizes[hole] * SMALLEST) & is_clear & (pairs.tilt < MOST_TILT_RAD)
    # A seat that holds its bearing may well be longer than that, and have the shaft go through.
    is_near &= (toleranced[hole] | toleranced[shaft]) & ~(is_mated[hole] & is_mated[shaft])
    is_empty = toleranced[hole] & toleranced[shaft] & pairs.are_coaxial & ~is_mated[hole]
    pairs = pairs.where((2 * room > SIZE_DIFFERENCE_MM + 1e-6) & (is_near | is_empty))
    for n, engagement in enumerate(cylinders.engagements(pairs)):
        rows = pairs.hole[n], pairs.shaft[n]
        is_meant = all(toleranced[row] or is_bought(row) for row in rows)
        if is_meant and not _has_between(cylinders, pairs, n):
            yield Miss(engagement, "size", float(sizes[rows[1]] - sizes[rows[0]]), False)


def _has_between(cylinders: Cylinders, pairs: Pairs, n: int) -> bool:
    sizes, start, axis = cylinders.sizes, pairs.first[n], cylinders.axes[pairs.hole[n]]
    low, high = sizes[pairs.shaft[n]], sizes[pairs.hole[n]]
    along = [(ends - start) @ axis for ends in (cylinders.starts, cylinders.ends)]
    shared = numpy.minimum(pairs.length[n], numpy.maximum(*along)) - numpy.minimum(*along).clip(0)
    apart = numpy.linalg.norm(numpy.cross(cylinders.starts - start, axis), axis=1)
    # Neither of the two counts, nor does the other half of a split bore.
    is_within = numpy.where(
        cylinders.inner,
        (sizes > low - SIZE_DIFFERENCE_MM) & (sizes < high - TOUCHING_MM),
        (sizes > low + TOUCHING_MM) & (sizes < high + SIZE_DIFFERENCE_MM),
    )
    return bool(((shared > ENGAGED_MM) & (apart < high / 2) & is_within).any())


def _boxes(cylinders: Cylinders, margins: Array) -> tuple[Array, Array]:
    """Around the axes."""
    ends = cylinders.starts, cylinders.ends
    return numpy.minimum(*ends) - margins[:, None], numpy.maximum(*ends) + margins[:, None]
