"""The surfaces that a profile's elements sweep out."""

from collections.abc import Iterator
from dataclasses import replace

import Part
from FreeCAD import Vector

from ...geometry.patches import (
    SAME_DIRECTION_RAD,
    SAME_PLACE_MM,
    Patch,
    Surface,
    cone_between,
    rectangle,
)
from ..host import DocumentObject
from .caps import caps
from .holes import drilled
from .origin import Origin
from .profiles import FAR_MM, Element, Profile

_NEARLY_ALONG = 1 - SAME_DIRECTION_RAD**2 / 2


def extruded(
    maker: DocumentObject, profile: Profile, tool: Part.Shape, kind: Surface
) -> Iterator[Origin]:
    """For a pad, a pocket, a hole or an extrusion. `tool` is the solid that it sweeps."""
    flat_tool = tool if tool.isNull() else tool.transformed(profile.place.inverse().toMatrix())
    box = None if tool.isNull() else flat_tool.BoundBox
    near, far = (box.ZMin, box.ZMax) if box else (-FAR_MM, FAR_MM)
    is_hole = maker.isDerivedFrom("PartDesign::Hole")
    is_reversed = getattr(maker, "Reversed", False)
    for element in drilled(maker, profile) if is_hole else profile.elements:
        if not (element.is_line or element.diameter):
            continue
        # A reversed surface runs the other way, so that its pieces keep their order.
        ends = (far, near) if is_reversed and element.is_line else (near, far)
        patch = element.swept(profile.normal, *ends)
        if is_reversed and not element.is_line:
            patch = replace(patch, direction=patch.direction * -1)
        if patch.kind is kind:
            yield _origin(element, patch, element.points[0])
    if box and kind is Surface.PLANE:
        yield from caps(maker, profile, flat_tool)


def revolved(maker: DocumentObject, profile: Profile, kind: Surface) -> Iterator[Origin]:
    base, axis = maker.Base, Vector(maker.Axis).normalize()
    for element in profile.elements:
        if not element.is_line:
            continue
        ends = element.points
        feet = tuple(base + axis * (end - base).dot(axis) for end in ends)
        spoke = max(ends[0] - feet[0], ends[1] - feet[1], key=lambda each: each.Length)
        slope = (ends[1] - ends[0]).normalize()
        if spoke.Length < SAME_PLACE_MM:
            continue
        if kind is Surface.CYLINDER and slope.cross(axis).Length < SAME_DIRECTION_RAD:
            yield _origin(element, Patch(axis, feet, 2 * spoke.Length), base)
        elif kind is Surface.PLANE and abs(slope.dot(axis)) < SAME_DIRECTION_RAD:
            across = axis.cross(spoke)
            corners = rectangle(feet[0] - spoke - across, spoke * 2, across * 2)
            yield _origin(element, Patch(axis, corners), feet[0])
        elif kind is Surface.CONE and SAME_DIRECTION_RAD < abs(slope.dot(axis)) < _NEARLY_ALONG:
            diameters = [2 * (end - foot).Length for end, foot in zip(ends, feet, strict=True)]
            yield _origin(element, cone_between(feet, diameters), base)


def _origin(element: Element, patch: Patch, zero: Vector) -> Origin:
    return Origin(element.key, patch, zero, element.copies, element.sketch_indexes, element.thread)
