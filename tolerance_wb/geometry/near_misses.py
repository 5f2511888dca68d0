"""Finds shafts that lie in a hole and are no mate of it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy

from ..analysis.fit_check import MissReason
from .box_pairs import Array
from .mates import AXIS_ANGLE_RAD, ENGAGED_MM, SIZE_DIFFERENCE_MM, Cylinders, Engagement, Pairs

_MOST_TILT_RAD = math.radians(10)
# Beyond these shares of the hole's diameter, a shaft was not meant for it.
_LARGEST, _SMALLEST, _FARTHEST = 1.5, 0.75, 0.25
_FILLED = 0.9
_TOUCHING_MM = 0.005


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
    smallest = numpy.where(inner, sizes * _SMALLEST - SIZE_DIFFERENCE_MM, sizes)
    largest = numpy.where(inner, sizes * _LARGEST + SIZE_DIFFERENCE_MM, sizes)
    smallest = numpy.where(toleranced & ~inner, 0, smallest)
    largest = numpy.where(toleranced & inner, sizes.max(initial=0), largest)
    boxes = numpy.column_stack([lows, smallest]), numpy.column_stack([highs, largest])
    pairs = cylinders.pairs(holes, (~inner).nonzero()[0], boxes)
    excess = sizes[pairs.shaft] - sizes[pairs.hole]
    is_mate = pairs.are_coaxial & (excess <= SIZE_DIFFERENCE_MM + 1e-6)
    farthest = numpy.where(toleranced[pairs.hole] | toleranced[pairs.shaft], 0.5, _FARTHEST)
    is_inside = (pairs.tilt < _MOST_TILT_RAD) & (pairs.offset <= sizes[pairs.hole] * farthest)
    pairs = pairs.where(is_inside & ~is_mate)
    for n, engagement in enumerate(cylinders.engagements(pairs)):
        hole, offset, tilt = pairs.hole[n], pairs.offset[n], pairs.tilt[n]
        larger = round(float(sizes[pairs.shaft[n]] - sizes[hole]), 6)
        overlaps = bool(offset + tilt * pairs.length[n] / 2 + larger / 2 > _TOUCHING_MM)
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


def drifted(cylinders: Cylinders, mates: Pairs, toleranced: Array) -> Iterator[Miss]:
    """A toleranced shaft in a wider toleranced hole, with nothing between them."""
    holes, shafts = (
        (toleranced & (cylinders.inner == each)).nonzero()[0] for each in (True, False)
    )
    if not (len(holes) and len(shafts)):
        return
    boxes = _boxes(cylinders, numpy.full(len(cylinders.sizes), SIZE_DIFFERENCE_MM))
    pairs = cylinders.pairs(holes, shafts, boxes)
    excess = cylinders.sizes[pairs.shaft] - cylinders.sizes[pairs.hole]
    pairs = pairs.where(pairs.are_coaxial & (excess < -SIZE_DIFFERENCE_MM - 1e-6))
    for n, engagement in enumerate(cylinders.engagements(pairs)):
        hole, shaft, start, axis = (
            pairs.hole[n],
            pairs.shaft[n],
            pairs.first[n],
            cylinders.axes[pairs.hole[n]],
        )
        low, high = cylinders.sizes[shaft], cylinders.sizes[hole]
        along = [(ends - start) @ axis for ends in (cylinders.starts, cylinders.ends)]
        shared = numpy.minimum(pairs.length[n], numpy.maximum(*along)) - numpy.minimum(*along).clip(
            0
        )
        apart = numpy.linalg.norm(numpy.cross(cylinders.starts - start, axis), axis=1)
        is_between = (
            (shared > ENGAGED_MM)
            & (apart < high / 2)
            & (cylinders.sizes > low - SIZE_DIFFERENCE_MM)
            & (cylinders.sizes < high + SIZE_DIFFERENCE_MM)
        )
        is_between[[hole, shaft]] = False
        # A seat that holds its bearing may well be longer than that.
        if not is_between.any() and hole not in mates.hole:
            yield Miss(engagement, "size", float(low - high), False)


def _boxes(cylinders: Cylinders, margins: Array) -> tuple[Array, Array]:
    """Around the axes."""
    ends = cylinders.starts, cylinders.ends
    return numpy.minimum(*ends) - margins[:, None], numpy.maximum(*ends) + margins[:, None]
