"""A fillet or a chamfer has no origin of its own, so it is named after the surfaces beside it."""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from itertools import product

from FreeCAD import Rotation, Vector

from ...geometry.patches import SAME_PLACE_MM, Patch, joined, rectangle
from .origin import Origin, without_tag

BLEND_MARK = "blend("

_PROBE_MM = 0.1


def blend_origins(
    arcs: list[Patch], cylinders: list[Origin], planes_at: Callable[[Patch], list[Origin]]
) -> list[Origin]:
    """`arcs` are the shape's cylinders that have no origin."""
    by_key: dict[str, list[Origin]] = defaultdict(list)
    for arc in arcs:
        sides = [
            found
            for outward in _ends_of(arc)
            if (found := _tangent_to(arc, outward, cylinders, planes_at))
        ]
        for pair in product(*sides) if len(sides) == 2 else ():
            first, second = sorted(
                pair, key=lambda each: (without_tag(each.key), each.sketch_indexes)
            )
            key = f"{BLEND_MARK}{first.key}|{second.key})"
            indexes = first.sketch_indexes + second.sketch_indexes
            by_key[key].append(
                Origin(key, arc, arc.corners[0], first.copies + second.copies, indexes)
            )
    # Two surfaces can meet in more than one line, and then name neither fillet.
    return [
        replace(first, patch=joined([each.patch for each in (first, *others)]))
        for first, *others in by_key.values()
        if all(first.patch.is_on(each.patch) for each in others)
    ]


def chamfer_origins(
    cones: list[Patch], cylinders_at: Callable[[Patch], list[Origin]]
) -> list[Origin]:
    """Of countersinks, drill points and chamfers: the cylinder that each runs into, and how."""
    by_key: dict[str, list[Origin]] = defaultdict(list)
    for cone in cones:
        for name, end in zip(("small", "large"), cone.corners, strict=True):
            reach, diameter = cone.direction * _PROBE_MM, cone.diameter_at(end)
            if diameter < SAME_PLACE_MM:
                continue
            for each in cylinders_at(Patch(cone.direction, (end - reach, end + reach), diameter)):
                way = "up" if each.patch.direction.dot(cone.direction) > 0 else "down"
                key = f"{BLEND_MARK}{each.key}|{name} {way})"
                by_key[key].append(Origin(key, cone, end, each.copies, each.sketch_indexes))
    return [first for first, *others in by_key.values() if not others]


def _ends_of(arc: Patch) -> list[Vector]:
    """The directions from its axis to the two ends of its arc."""
    ends: list[Vector] = []
    for middle, half in arc.arcs:
        for angle in (half, -half):
            end = Rotation(arc.direction, math.degrees(angle)).multVec(middle)
            if all((end - other).Length > SAME_PLACE_MM for other in ends):
                ends.append(end)
    return ends


def _tangent_to(
    arc: Patch, outward: Vector, cylinders: list[Origin], planes_at: Callable[[Patch], list[Origin]]
) -> list[Origin]:
    start, end = (corner + outward * (arc.diameter / 2) for corner in arc.corners)
    across = arc.direction.cross(outward) * _PROBE_MM
    if planes := planes_at(Patch(outward, rectangle(start - across, end - start, across * 2))):
        return planes
    return [
        each
        for each in cylinders
        if each.patch.is_parallel(arc)
        and abs(each.patch.offset_of(start) - each.patch.diameter / 2) < SAME_PLACE_MM
        and abs((start - each.patch.centre).dot(across)) < SAME_PLACE_MM * _PROBE_MM
        and each.patch.overlaps(arc)
    ]
