"""The surfaces that a sketch's elements sweep out."""

from collections.abc import Iterator
from typing import Any

import Part
from FreeCAD import Vector

from ...geometry.patches import SAME_DIRECTION_RAD, SAME_PLACE_MM, Patch, rectangle
from .origin import TAG_MARK, Origin, identity

_ROUND = (Part.Circle, Part.ArcOfCircle)
_FAR_MM = 1e5


def extruded(maker: Any, sketch: Any, place: Any, tool: Any, round_ones: bool) -> Iterator[Origin]:
    """For a pad, a pocket, a hole or an extrusion. `tool` is the solid that it sweeps."""
    normal = place.Rotation.multVec(Vector(0, 0, 1))
    way = -normal if getattr(maker, "Reversed", False) else normal
    box = None if tool.isNull() else _box_in(tool, place)
    near, far = (box.ZMin, box.ZMax) if box else (-_FAR_MM, _FAR_MM)
    start, sweep = normal * near, normal * (far - near)
    is_hole = maker.isDerivedFrom("PartDesign::Hole")
    for key, slot, element in _elements(maker, sketch):
        is_point = is_hole and isinstance(element, Part.Point)  # FreeCAD 1.1 drills at those too
        if round_ones and (is_point or isinstance(element, _ROUND)):
            centre = place.multVec(Vector(element.X, element.Y, 0) if is_point else element.Center)
            diameters = _hole_diameters(maker) if is_hole else {"": 2 * element.Radius}
            for role, diameter in diameters.items():
                patch = Patch(way, (centre + start, centre + start + sweep), diameter)
                yield Origin(key + role, patch, centre, slot=slot)
        elif not round_ones and not is_hole and isinstance(element, Part.LineSegment):
            first, last = place.multVec(element.StartPoint), place.multVec(element.EndPoint)
            side = (last - first).cross(normal).normalize()
            patch = Patch(side, rectangle(first + start, last - first, sweep))
            yield Origin(key, patch, first, slot=slot)
    if box and not round_ones:
        sides = [
            place.Rotation.multVec(v)
            for v in (Vector(box.XLength, 0, 0), Vector(0, box.YLength, 0))
        ]
        is_forward = near + far > -SAME_PLACE_MM
        heights = (near, far) if is_forward else (far, near)
        for role, height in zip(("start", "end"), heights, strict=True):
            corner = place.multVec(Vector(box.XMin, box.YMin, height))
            patch = Patch(normal if is_forward else -normal, rectangle(corner, *sides))
            yield Origin(f"{identity(maker)}/{role}", patch, corner)


def revolved(maker: Any, sketch: Any, place: Any, round_ones: bool) -> Iterator[Origin]:
    base, axis = maker.Base, Vector(maker.Axis).normalize()
    for key, slot, element in _elements(maker, sketch):
        if not isinstance(element, Part.LineSegment):
            continue
        ends = [place.multVec(end) for end in (element.StartPoint, element.EndPoint)]
        feet = tuple(base + axis * (end - base).dot(axis) for end in ends)
        spoke = max(
            (end - foot for end, foot in zip(ends, feet, strict=True)), key=lambda v: v.Length
        )
        slope = (ends[1] - ends[0]).normalize()
        if spoke.Length < SAME_PLACE_MM:
            continue
        if round_ones and slope.cross(axis).Length < SAME_DIRECTION_RAD:
            yield Origin(key, Patch(axis, feet, 2 * spoke.Length), base, slot=slot)
        elif not round_ones and abs(slope.dot(axis)) < SAME_DIRECTION_RAD:
            across = axis.cross(spoke)
            corners = rectangle(feet[0] - spoke - across, spoke * 2, across * 2)
            yield Origin(key, Patch(axis, corners), feet[0], slot=slot)


def _elements(maker: Any, sketch: Any) -> Iterator[tuple[str, tuple[str, int, int], Any]]:
    elements, name = sketch.Geometry, identity(maker)
    for number, element in enumerate(elements):
        if not sketch.getConstruction(number):
            yield f"{name}{TAG_MARK}{element.Tag}", (name, len(elements), number), element


def _hole_diameters(hole: Any) -> dict[str, float]:
    diameters = {"": hole.Diameter.Value}
    if hole.HoleCutType != "None" and hole.HoleCutDiameter.Value > hole.Diameter.Value:
        diameters["/cut"] = hole.HoleCutDiameter.Value
    return diameters


def _box_in(tool: Any, place: Any) -> Any:
    return tool.transformed(place.inverse().toMatrix()).BoundBox
