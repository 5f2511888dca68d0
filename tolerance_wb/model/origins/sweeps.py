"""The surfaces that a profile's elements sweep out."""

from collections.abc import Iterator
from dataclasses import replace

import Part
from FreeCAD import Vector

from ...geometry.patches import SAME_DIRECTION_RAD, SAME_PLACE_MM, Patch, Surface, rectangle
from ..host import DocumentObject
from .origin import Origin, identity
from .profiles import FAR_MM, Element, Profile

# The bits of a Hole's BaseProfileType, which came with FreeCAD 1.1.
_AT_POINTS = 1
_AT_CIRCLES = 2
_AT_ARCS = 4


def extruded(
    maker: DocumentObject, profile: Profile, tool: Part.Shape, kind: Surface
) -> Iterator[Origin]:
    """For a pad, a pocket, a hole or an extrusion. `tool` is the solid that it sweeps."""
    box = None if tool.isNull() else tool.transformed(profile.place.inverse().toMatrix()).BoundBox
    near, far = (box.ZMin, box.ZMax) if box else (-FAR_MM, FAR_MM)
    is_hole = maker.isDerivedFrom("PartDesign::Hole")
    for element in _drilled(maker, profile) if is_hole else profile.elements:
        if not (element.is_line or element.diameter):
            continue
        patch = element.swept(profile.normal, near, far)
        if patch.kind is Surface.CYLINDER and getattr(maker, "Reversed", False):
            patch = replace(patch, direction=patch.direction * -1)  # its pieces keep their order
        if patch.kind is kind:
            yield _origin(element, patch, element.points[0])
    if box and kind is Surface.PLANE:
        turn = profile.place.Rotation
        sides = turn.multVec(Vector(box.XLength, 0, 0)), turn.multVec(Vector(0, box.YLength, 0))
        is_forward = near + far > -SAME_PLACE_MM
        heights = (near, far) if is_forward else (far, near)
        for role, height in zip(("start", "end"), heights, strict=True):
            corner = profile.place.multVec(Vector(box.XMin, box.YMin, height))
            patch = Patch(profile.normal * (1 if is_forward else -1), rectangle(corner, *sides))
            yield Origin(f"{identity(maker)}/{role}", patch, corner)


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


def _origin(element: Element, patch: Patch, zero: Vector) -> Origin:
    return Origin(element.key, patch, zero, element.copies, element.sketch_indexes)


def _drilled(hole: DocumentObject, profile: Profile) -> Iterator[Element]:
    """A circle of the hole's own diameter at each place, and another for its counterbore."""
    places = getattr(hole, "BaseProfileType", _AT_CIRCLES | _AT_ARCS)
    diameters = {"": hole.Diameter.Value}
    if hole.HoleCutType != "None" and hole.HoleCutDiameter.Value > hole.Diameter.Value:
        diameters["/cut"] = hole.HoleCutDiameter.Value
    for element in profile.elements:
        sort = _AT_ARCS if element.is_arc else _AT_CIRCLES if element.diameter else _AT_POINTS
        if not element.is_line and places & sort:
            for role, diameter in diameters.items():
                yield replace(element, key=element.key + role, diameter=diameter)
