"""The keys and the pins that lie in slots.

Any two flat faces could be a slot. So only toleranced widths, bars and pins look for a partner.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy
from FreeCAD import BoundBox, Vector

from ...analysis.standard_parts import Bar
from ...geometry.box_pairs import Array, overlapping_pairs
from ...geometry.features import Feature
from ...geometry.mates import (
    AXIS_ANGLE_RAD,
    AXIS_DISTANCE_MM,
    ENGAGED_MM,
    SIZE_DIFFERENCE_MM,
    WRAP_DEGREES,
    Cylinders,
    Engagement,
    Pairs,
)
from ...geometry.part_shapes import bar_widths
from ...geometry.patches import SAME_PLACE_MM, Patch, Surface, coordinates
from ...geometry.slots import (
    Gap,
    box_around,
    gaps_in,
    keyway_side,
    planes_beside,
    width_across,
    width_mates,
)
from ...geometry.surfaces import wrap_degrees
from ...standards.forms import Form
from ...translation import tr
from ..part_geometry import PartGeometry
from .checked_parts import CheckedPart, CheckedParts
from .recognition import is_told

_WIDEST_KEY_MM = 100
_FEWEST_PLANES = 3  # with no more, a part has no slot


class WidthNear(NamedTuple):
    """A part's feature at a place, as a width in the coordinates of another part near it."""

    own: int
    feature: Feature
    other: int
    there: Feature
    planes: Sequence[Patch]


def width_engagements(assembly: CheckedParts) -> Iterator[Engagement]:
    by_places: dict[tuple[int, int], list[Engagement]] = defaultdict(list)
    for near, is_toleranced in widths_near_parts(assembly):
        geometry = assembly.at[near.other].geometry
        for partner, *ends in width_mates(near.there, near.planes):
            if is_toleranced or _is_key_in(assembly.at[near.own], partner, geometry):
                found = engagement_of(assembly, near, partner, ends)
                seen = by_places[found.hole_place, found.shaft_place]
                # Each may find the other.
                if not any(are_same(found, each) for each in seen):
                    seen.append(found)
                    yield found


def pins_in_slots(
    assembly: CheckedParts, cylinders: Cylinders, mates: Pairs
) -> Iterator[Engagement]:
    pins = free_pins(cylinders, mates)
    for own, feature, other, pin, gap in pins_near_gaps(assembly, cylinders, pins):
        play = abs(gap.width - pin.diameter) / 2 + AXIS_DISTANCE_MM
        is_along = abs(gap.way.dot(pin.direction)) <= AXIS_ANGLE_RAD
        if not is_along or abs(gap.way.dot(pin.centre) - gap.middle) > play:
            continue
        across = width_across(pin, gap.way)
        planes = planes_beside(across, assembly.at[other].geometry)
        for slot, *ends in width_mates(across, planes):
            if abs(float(slot.size) - gap.width) < SAME_PLACE_MM:
                near = WidthNear(own, feature, other, across, planes)
                yield engagement_of(assembly, near, slot, ends)


def engagement_of(
    assembly: CheckedParts, near: WidthNear, partner: Feature, ends: Sequence[Vector]
) -> Engagement:
    sides = [(near.own, near.feature), (near.other, partner)]
    (a, hole), (b, shaft) = sides if partner.side == "shaft" else reversed(sides)
    matrix = assembly.instances[near.other].matrix
    start, end = (coordinates(matrix.multiply(point)) for point in ends)
    return Engagement(a, hole, b, shaft, start, end)


def are_same(a: Engagement, b: Engagement) -> bool:
    return (
        (a.hole_place, a.shaft_place) == (b.hole_place, b.shaft_place)
        and a.hole.shares_with(b.hole)
        and a.shaft.shares_with(b.shaft)
    )


def widths_near_parts(assembly: CheckedParts) -> Iterator[tuple[WidthNear, bool]]:
    """Each with whether it is toleranced."""
    widths = [
        (n, *each)
        for part in assembly.parts.values()
        for each in _widths_of(part)
        for n in part.numbers
    ]
    if not widths:
        return
    instances = assembly.instances
    placed = [feature.moved(instances[number].matrix) for number, feature, _ in widths]
    corners = numpy.array(
        [[coordinates(c) for wall in each.outlines for c in wall.corners] for each in placed]
    )
    reach = corners.min(axis=1) - SIZE_DIFFERENCE_MM, corners.max(axis=1) + SIZE_DIFFERENCE_MM
    others, boxes = _placed(assembly, _possible_partners(assembly, [w[1:] for w in widths]))
    for which, position in zip(
        *(each.tolist() for each in overlapping_pairs(reach, boxes)), strict=True
    ):
        other, (own, width, is_toleranced) = others[position], widths[which]
        if own == other:
            continue
        geometry = assembly.at[other].geometry
        there = placed[which].moved(instances[other].matrix.inverse())
        planes = (
            geometry.index(Surface.PLANE).patches
            if is_toleranced
            else planes_beside(there, geometry)
        )
        yield WidthNear(own, width, other, there, planes), is_toleranced


def free_pins(cylinders: Cylinders, mates: Pairs) -> Array:
    """The rows of the shafts that have some length outside any hole."""
    engaged = numpy.bincount(mates.shaft, mates.length, len(cylinders.sizes))
    return (~cylinders.inner & (engaged < cylinders.lengths - ENGAGED_MM)).nonzero()[0]


def pins_near_gaps(
    assembly: CheckedParts, cylinders: Cylinders, pins: Array, share: float = 0
) -> Iterator[tuple[int, Feature, int, Patch, Gap]]:
    """Each pin's place and feature, and another part's place, with the pin as it lies there and a
    gap of its size, or within this share of it."""
    sizes = sorted(set(cylinders.sizes[pins].tolist()))
    gaps = {}
    for part in assembly.parts.values() if sizes else ():
        if part.geometry.plane_count > _FEWEST_PLANES:
            slack = max(SIZE_DIFFERENCE_MM, share * sizes[-1])
            if near := gaps_in(part.geometry, sizes, slack):
                gaps[part] = near
    slotted, boxes = _placed(
        assembly, {p: box_around(each, p.geometry) for p, each in gaps.items()}
    )
    ends = cylinders.starts[pins], cylinders.ends[pins]
    found = overlapping_pairs((numpy.minimum(*ends), numpy.maximum(*ends)), boxes)
    for row, other in zip(pins[found[0]].tolist(), [slotted[n] for n in found[1]], strict=True):
        own, feature, size = int(cylinders.place[row]), cylinders.feature(row), cylinders.sizes[row]
        slack = max(SIZE_DIFFERENCE_MM, share * size) + 1e-6
        near = [gap for gap in gaps[assembly.at[other]] if abs(gap.width - size) <= slack]
        if own != other and near:
            into_other = assembly.instances[other].matrix.inverse()
            pin = feature.pieces[0].moved(into_other.multiply(assembly.instances[own].matrix))
            yield from ((own, feature, other, pin, gap) for gap in near)


def _widths_of(part: CheckedPart) -> list[tuple[Feature, bool]]:
    """Each with whether it is toleranced."""
    features = (each.state.feature for each in part.tolerances.all)
    found = [(each, True) for each in features if each and each.form is Form.WIDTH]
    has_whole = any(
        wrap_degrees(c) > WRAP_DEGREES for c in part.geometry.index(Surface.CYLINDER).patches
    )
    if not has_whole and isinstance(part.shape, Bar) and part.shape.sides[1] <= _WIDEST_KEY_MM:
        found += [(each, False) for each in bar_widths(part.geometry)]
    return found


def _possible_partners(
    assembly: CheckedParts, widths: list[tuple[Feature, bool]]
) -> dict[CheckedPart, BoundBox]:
    """A bar needs a slot of its size. A toleranced width may bear on free-form faces too."""
    parts = assembly.parts.values()
    if any(is_toleranced for _, is_toleranced in widths):
        return {part: part.geometry.rough_box for part in parts}
    sizes = sorted({float(width.size) for width, _ in widths})
    return {p: box_around(gaps, p.geometry) for p in parts if (gaps := gaps_in(p.geometry, sizes))}


def _is_key_in(bar: CheckedPart, slot: Feature, geometry: PartGeometry) -> bool:
    """A bar of a key's section is one once it is seen to lie in a keyway."""
    known = bar.recognition
    if known and known.is_sure:
        return known.kind == "key"
    if is_told(bar.obj) or keyway_side(slot, geometry) is None:
        return False
    if known:
        evidence = f"{known.evidence}, {tr('it lies in a keyway')}"
        bar.recognition = replace(known, evidence=evidence, is_sure=True)
    return True


def _placed(
    assembly: CheckedParts, own: dict[CheckedPart, BoundBox]
) -> tuple[list[int], tuple[Array, Array]]:
    """The numbers of these parts' instances, and each one's box in the assembly."""
    numbers = [number for part in own for number in part.numbers]
    boxes = [own[assembly.at[n]].transformed(assembly.instances[n].matrix) for n in numbers]
    bounds = numpy.array([(b.XMin, b.YMin, b.ZMin, b.XMax, b.YMax, b.ZMax) for b in boxes])
    return numbers, (bounds.reshape(-1, 6)[:, :3], bounds.reshape(-1, 6)[:, 3:])
