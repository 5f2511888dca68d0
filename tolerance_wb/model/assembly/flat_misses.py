"""The keys and the pins that lie in a slot and do not fit it."""

from collections.abc import Iterator

from FreeCAD import Vector

from ...geometry.box_pairs import Array
from ...geometry.features import Feature
from ...geometry.mates import Cylinders, Engagement, Pairs
from ...geometry.near_misses import LARGEST, MOST_TILT_RAD, Miss
from ...geometry.patches import Patch, Surface
from ...geometry.slot_misses import SlotMiss, width_misses
from ...geometry.slots import width_across
from ...notation.to_text import class_name
from ...standards.forms import Form
from .checked_parts import CheckedPart, CheckedParts
from .flat_mates import (
    WidthNear,
    are_same,
    engagement_of,
    free_pins,
    pins_near_gaps,
    widths_near_parts,
)

_LEAST_OVERLAP_MM3 = 1e-4


def flat_misses(
    assembly: CheckedParts, cylinders: Cylinders, mates: Pairs, toleranced: Array
) -> Iterator[Miss]:
    """Where either side is toleranced, or a known key is in a wall."""
    seen: list[Engagement] = []
    keys = (near for near, _ in widths_near_parts(assembly))
    for near in (*keys, *_pins(assembly, cylinders, mates, toleranced)):
        for miss in width_misses(near.there, near.planes):
            found = engagement_of(assembly, near, miss.partner, miss.ends)
            if not any(are_same(found, each) for each in seen) and _is_real(assembly, near, miss):
                seen.append(found)
                yield Miss(found, miss.reason, miss.amount, miss.overlaps)


def _pins(
    assembly: CheckedParts, cylinders: Cylinders, mates: Pairs, toleranced: Array
) -> Iterator[WidthNear]:
    pins = free_pins(cylinders, mates)
    features = (each.state.feature for p in assembly.parts.values() for each in p.tolerances.all)
    if not any(each and each.form is Form.WIDTH and each.side == "hole" for each in features):
        pins = pins[toleranced[pins]]
    for own, feature, other, pin, gap in pins_near_gaps(assembly, cylinders, pins, LARGEST - 1):
        lean = gap.way.dot(pin.direction)
        if abs(lean) < MOST_TILT_RAD and abs(gap.way.dot(pin.centre) - gap.middle) < gap.width:
            across = width_across(pin, (gap.way - pin.direction * lean).normalize())
            planes = assembly.at[other].geometry.index(Surface.PLANE).patches
            yield WidthNear(own, feature, other, across, planes)


def _is_real(assembly: CheckedParts, near: WidthNear, miss: SlotMiss) -> bool:
    """Any two faces could be a slot, and their outlines do not show the windows in them."""
    sides = (assembly.at[near.own], near.feature), (assembly.at[near.other], miss.partner)
    if not miss.overlaps:
        return all(_has_class(*side) for side in sides) and not _has_shim(assembly, near, miss)
    known = assembly.at[near.own].recognition
    is_key = known is not None and known.is_sure and known.kind == "key"
    if not (is_key or any(part.applied_on(feature) for part, feature in sides)):
        return False
    own, other = (
        assembly.at[n].geometry.shape.transformed(assembly.instances[n].matrix)
        for n in (near.own, near.other)
    )
    return bool(own.common(other).Volume > _LEAST_OVERLAP_MM3)


def _has_class(part: CheckedPart, feature: Feature) -> bool:
    applied = part.applied_on(feature)
    limits = applied and applied.state.length_limits
    return bool(limits and class_name(limits))


def _has_shim(assembly: CheckedParts, near: WidthNear, miss: SlotMiss) -> bool:
    """Whether a third part lies between the walls, at the middle or near an end."""
    matrix, (start, end) = assembly.instances[near.other].matrix, miss.ends
    points: list[Vector] = []
    for at in (start + (end - start) * share for share in (0.1, 0.5, 0.9)):
        for walls in zip(near.there.outlines, _facing(near.there, miss.partner), strict=True):
            feet = [at - wall.direction * wall.offset_of(at) for wall in walls]
            points.append(matrix.multiply((feet[0] + feet[1]) * 0.5))
    for number, instance in enumerate(assembly.instances):
        geometry, inverse = assembly.at[number].geometry, instance.matrix.inverse()
        for point in map(inverse.multiply, points if number not in (near.own, near.other) else ()):
            if geometry.rough_box.isInside(point) and geometry.shape.isInside(point, 1e-6, False):
                return True
    return False


def _facing(width: Feature, partner: Feature) -> list[Patch]:
    """The partner's walls, in the order of those that they face."""
    return sorted(partner.outlines, key=lambda it: it.direction.dot(width.outlines[0].direction))
