"""The keys and the pins that lie in slots.

Any two flat faces could be a slot. So only toleranced widths, bars and pins look for a partner.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy
from FreeCAD import BoundBox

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
from ...geometry.patches import SAME_PLACE_MM, Surface, coordinates
from ...geometry.slots import (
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


def width_engagements(assembly: CheckedParts) -> Iterator[Engagement]:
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
    seen: dict[tuple[int, int], list[tuple[Feature, Feature]]] = defaultdict(list)
    others, boxes = _placed(assembly, _possible_partners(assembly, [w[1:] for w in widths]))
    for which, position in zip(
        *(each.tolist() for each in overlapping_pairs(reach, boxes)), strict=True
    ):
        other = others[position]
        (own, width, is_toleranced), matrix = widths[which], instances[other].matrix
        if own == other:
            continue
        geometry, there = assembly.at[other].geometry, placed[which].moved(matrix.inverse())
        planes = (
            geometry.index(Surface.PLANE).patches
            if is_toleranced
            else planes_beside(there, geometry)
        )
        for partner, *ends in width_mates(there, planes):
            if not (is_toleranced or _is_key_in(assembly.at[own], partner, geometry)):
                continue
            sides = [(own, width), (other, partner)]
            (a, hole), (b, shaft) = sides if width.side == "hole" else reversed(sides)
            # Each may find the other.
            if not any(hole.shares_with(h) and shaft.shares_with(s) for h, s in seen[a, b]):
                seen[a, b].append((hole, shaft))
                start, end = (coordinates(matrix.multiply(point)) for point in ends)
                yield Engagement(a, hole, b, shaft, start, end)


def pins_in_slots(
    assembly: CheckedParts, cylinders: Cylinders, mates: Pairs
) -> Iterator[Engagement]:
    engaged = numpy.bincount(mates.shaft, mates.length, len(cylinders.sizes))
    pins = (~cylinders.inner & (engaged < cylinders.lengths - ENGAGED_MM)).nonzero()[0]
    sizes = sorted(set(cylinders.sizes[pins].tolist()))
    gaps = {}
    for part in assembly.parts.values() if sizes else ():
        if part.geometry.plane_count > _FEWEST_PLANES and (near := gaps_in(part.geometry, sizes)):
            gaps[part] = near
    slotted, boxes = _placed(
        assembly, {p: box_around(each, p.geometry) for p, each in gaps.items()}
    )
    ends = cylinders.starts[pins], cylinders.ends[pins]
    found = overlapping_pairs((numpy.minimum(*ends), numpy.maximum(*ends)), boxes)
    for row, other in zip(pins[found[0]].tolist(), [slotted[n] for n in found[1]], strict=True):
        own, feature = int(cylinders.place[row]), cylinders.feature(row)
        near = [
            gap
            for gap in gaps[assembly.at[other]]
            if abs(gap.width - cylinders.sizes[row]) <= SIZE_DIFFERENCE_MM + 1e-6
        ]
        if own == other or not near:
            continue
        matrix, geometry = assembly.instances[other].matrix, assembly.at[other].geometry
        pin = feature.pieces[0].moved(matrix.inverse().multiply(assembly.instances[own].matrix))
        for way, middle, gap, _ in near:
            play = abs(gap - pin.diameter) / 2 + AXIS_DISTANCE_MM
            if (
                abs(way.dot(pin.direction)) > AXIS_ANGLE_RAD
                or abs(way.dot(pin.centre) - middle) > play
            ):
                continue
            across = width_across(pin, way)
            for slot, *stretch in width_mates(across, planes_beside(across, geometry)):
                if abs(float(slot.size) - gap) < SAME_PLACE_MM:
                    start, end = (coordinates(matrix.multiply(point)) for point in stretch)
                    yield Engagement(other, slot, own, feature, start, end)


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
