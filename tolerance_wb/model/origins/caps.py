"""The flat ends of what a profile sweeps out, such as the floors of a pocket.

The floors of one pocket lie in one plane, so each is named after an element of its own outline.
"""

from collections.abc import Iterator

import Part
from FreeCAD import BoundBox, Vector

from ...geometry.patches import SAME_PLACE_MM, Patch, rectangle
from ..host import DocumentObject
from .holes import COUNTERBORE, drilled
from .origin import Origin, identity
from .profiles import Element, Profile

_Spot = tuple[float, float, float]


def caps(maker: DocumentObject, profile: Profile, tool: Part.Shape) -> Iterator[Origin]:
    """`tool` is the swept shape, in the profile's own coordinates."""
    whole, solids = tool.BoundBox, tool.Solids
    if len(solids) < 2:
        yield from _ends(Element((), key=identity(maker)), whole, profile)
    if maker.isDerivedFrom("PartDesign::Hole"):
        outlined = _of_a_hole(maker, profile, whole)
    elif len(solids) < 2:
        outlined = ((element, whole) for element in _outlines(profile)[:1])
    else:
        outlined = _of_solids(solids, profile)
    for element, box in outlined:
        yield from _ends(element, box, profile)


def _ends(element: Element, box: BoundBox, profile: Profile) -> Iterator[Origin]:
    turn = profile.place.Rotation
    sides = turn.multVec(Vector(box.XLength, 0, 0)), turn.multVec(Vector(0, box.YLength, 0))
    is_forward = box.ZMin + box.ZMax > -SAME_PLACE_MM
    heights = (box.ZMin, box.ZMax) if is_forward else (box.ZMax, box.ZMin)
    for role, height in zip(("start", "end"), heights, strict=True):
        corner = profile.place.multVec(Vector(box.XMin, box.YMin, height))
        patch = Patch(profile.normal * (1 if is_forward else -1), rectangle(corner, *sides))
        yield Origin(f"{element.key}/{role}", patch, corner, element.copies, element.sketch_indexes)


def _outlines(profile: Profile) -> list[Element]:
    return [each for each in profile.elements if each.is_line or each.diameter]


def _of_a_hole(
    hole: DocumentObject, profile: Profile, whole: BoundBox
) -> Iterator[tuple[Element, BoundBox]]:
    into_profile = profile.place.inverse()
    for element in drilled(hole, profile):
        centre, radius = into_profile.multVec(element.points[0]), element.diameter / 2
        low, high = whole.ZMin, whole.ZMax
        if element.key.endswith(COUNTERBORE):
            depth = hole.HoleCutDepth.Value
            low, high = (low, low + depth) if low + high > 0 else (high - depth, high)
        x, y = centre.x, centre.y
        yield element, BoundBox(x - radius, y - radius, low, x + radius, y + radius, high)


def _of_solids(solids: list[Part.Shape], profile: Profile) -> Iterator[tuple[Element, BoundBox]]:
    into_profile, elements = profile.place.inverse(), _outlines(profile)
    numbers: dict[_Spot, int] = {}
    for number, each in enumerate(elements):
        numbers.setdefault(_spot(into_profile.multVec(each.points[0]), each.diameter), number)
    for solid in solids:
        curves = (edge.Curve for edge in solid.Edges if not edge.Degenerated)
        spots = [_spot(vertex.Point, 0) for vertex in solid.Vertexes]
        spots += [_spot(c.Center, 2 * c.Radius) for c in curves if isinstance(c, Part.Circle)]
        if own := [numbers[spot] for spot in spots if spot in numbers]:
            yield elements[min(own)], solid.BoundBox


def _spot(point: Vector, diameter: float) -> _Spot:
    # Shifted, so that no round size lies on the edge between two roundings.
    x, y, size = (round(each + 0.000137, 3) for each in (point.x, point.y, diameter))
    return x, y, size
