"""A small gearbox without a single tolerance: the start of the demo, and of several tests.

The shaft lies along x. Its two bearings sit in a housing, and two dowels locate the cover.
"""

from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector

X = Vector(1, 0, 0)
DOWELS = ((-36, -30), (36, 30))


def rod(diameter: float, start: float, end: float, y: float = 0, z: float = 0) -> Part.Shape:
    return Part.makeCylinder(diameter / 2, end - start, Vector(start, y, z), X)


def block(start: float, end: float, width: float, low: float, high: float) -> Part.Shape:
    return Part.makeBox(end - start, width, high - low, Vector(start, -width / 2, low))


def bearing() -> Part.Shape:
    """A 6204, with the gap between its rings closed by a shield on each side."""
    ring = rod(47, 0, 14).cut(rod(20, 0, 14))
    return ring.cut([rod(40, at, at + 1).cut(rod(28, at, at + 1)) for at in (0, 13)])


def shapes() -> dict[str, Part.Shape]:
    dowel_holes = [rod(6, 70, 88, y, z) for y, z in DOWELS]
    housing = block(0, 80, 90, -40, 40).cut(
        [rod(40, 0, 6), rod(47, 6, 20), block(20, 60, 74, -32, 40), rod(47, 60, 80), *dowel_holes]
    )
    cover = block(80, 88, 90, -40, 40).fuse(rod(46, 74.3, 80))
    cover = cover.cut([rod(40, 74.3, 78), rod(22, 78, 88), *dowel_holes])
    shaft = rod(20, 4, 20).fuse([rod(25, 20, 60), rod(20, 60, 76), rod(18, 76, 110)])
    return {
        "Housing": housing,
        "Cover": cover,
        "Shaft": shaft.cut(block(28, 52, 8, 8.5, 13)),
        "Gear": rod(60, 26, 54).cut([rod(25, 26, 54), block(26, 54, 8, 0, 15.8)]),
        "Key": block(29, 51, 8, 8.5, 15.5),
        "Bearing": bearing().translated(Vector(6, 0, 0)),
        "Dowel": rod(6, 71, 87, *DOWELS[0]),
    }


def model() -> Any:
    doc = FreeCAD.newDocument("Gearbox")
    for name, shape in shapes().items():
        doc.addObject("Part::Feature", name).Shape = Part.Compound(shape.removeSplitter().Solids)
    for name, shift in (("Bearing", Vector(54, 0, 0)), ("Dowel", Vector(0, 72, 60))):
        second = doc.addObject("App::Link", f"{name}2")
        second.LinkedObject = doc.getObject(name)
        second.Placement.Base = shift
    doc.recompute()
    return doc
