"""The near misses of an assembly: what the geometry finds, less the false alarms."""

from collections.abc import Iterator
from decimal import Decimal

import numpy
from FreeCAD import Rotation, Vector

from ...analysis.fit_check import NearMiss, is_screwed
from ...geometry.mates import Cylinders, Engagement, Pairs
from ...geometry.near_misses import SMALLEST, drifted, misplaced
from ...geometry.patches import SAME_PLACE_MM, Surface
from ...standards.catalogue import thread_of
from ...standards.forms import Form
from ...standards.numbers import trimmed
from .checked_parts import CheckedParts
from .flat_misses import flat_misses

_INTO_THE_WALL_MM = 0.05


def near_misses_in(
    assembly: CheckedParts, cylinders: Cylinders, mates: Pairs, *, has_hidden: bool
) -> Iterator[NearMiss]:
    with_tolerances = [n for p in assembly.parts.values() if p.tolerances.all for n in p.numbers]
    rows = numpy.isin(cylinders.place, with_tolerances).nonzero()[0].tolist()
    toleranced = numpy.zeros(len(cylinders.sizes), bool)
    for row in rows:
        toleranced[row] = bool(assembly.at[cylinders.place[row]].applied_on(cylinders.feature(row)))

    def is_bought(row: int) -> bool:
        known = assembly.at[cylinders.place[row]].recognition
        return bool(known and known.is_made_to_fit(float(cylinders.feature(row).size)))

    found = (
        *misplaced(cylinders, mates, toleranced),
        *drifted(cylinders, mates, toleranced, is_bought),
        *flat_misses(assembly, cylinders, mates, toleranced),
    )
    for engagement, reason, amount, overlaps in found:
        hole_place, hole, shaft_place, shaft, start, end = engagement
        is_round = hole.form is Form.DIAMETER
        if is_round and reason == "size":
            if overlaps and not _has_material_there(assembly, engagement):
                continue
            if has_hidden and float(shaft.size) < SMALLEST * float(hole.size):
                continue  # there is room for a bearing, which may be what is hidden
        miss = NearMiss(
            assembly.side(hole_place, hole),
            assembly.side(shaft_place, shaft),
            "cylinder" if is_round else "width",
            start,
            end,
            reason=reason,
            amount=trimmed(round(Decimal(amount), 3)),
            overlaps=overlaps,
        )
        is_toleranced = miss.hole.designation or miss.shaft.designation
        if not (_is_thread(miss) or (is_screwed(miss) and not (overlaps or is_toleranced))):
            yield miss


def _is_thread(miss: NearMiss) -> bool:
    """A screw in a hole of its core's size, as threads are modelled."""
    if (
        miss.reason != "size"
        or not miss.overlaps
        or miss.hole.designation
        or miss.shaft.designation
    ):
        return False
    thread = thread_of(float(miss.shaft.size_mm))
    is_core = (
        thread is not None
        and thread.minor_mm - 0.1 <= miss.hole.size_mm <= thread.tap_drill_mm + 0.3
    )
    is_nut = (part := miss.hole._facts.recognition) is not None and part.kind == "nut"
    return is_core or is_nut or bool(miss.hole._facts.thread)


def _has_material_there(assembly: CheckedParts, engagement: Engagement) -> bool:
    """A housing's outside is a larger shaft too, but it goes around the hole's part."""
    into_shaft = assembly.instances[engagement.shaft_place].matrix.inverse()
    hole = engagement.hole.pieces[0].moved(
        into_shaft.multiply(assembly.instances[engagement.hole_place].matrix)
    )
    middle = into_shaft.multiply((Vector(*engagement.start) + Vector(*engagement.end)) * 0.5)
    geometry, at = assembly.at[engagement.shaft_place].geometry, middle.dot(hole.direction)
    for each in geometry.index(Surface.CYLINDER).aligned_with(engagement.shaft.pieces[0]):
        low, high = each.interval(hole.direction)
        if each.inner and each.diameter > hole.diameter - SAME_PLACE_MM and low < at < high:
            return False
    reach = hole.arcs[0][0] * (hole.diameter / 2 + _INTO_THE_WALL_MM)
    points = (middle + Rotation(hole.direction, angle).multVec(reach) for angle in (7, 127, 247))
    solids = geometry.shape.Solids
    return any(solid.isInside(point, 1e-6, False) for point in points for solid in solids)
