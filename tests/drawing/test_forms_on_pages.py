"""Patterns, lengths, radii, angles, zones and inch fits on a drawing."""

import Part
from FreeCAD import Vector
from support.drafting import *
from support.modelling import *

from tolerance_wb import api


def lines_through(view, *points):
    return [
        next(
            name
            for name, edge in edges_of(view).items()
            if edge.distToShape(Part.Vertex(Vector(x, y, 0)))[0] < 0.05
        )
        for x, y in points
    ]


def test_a_pattern_s_count_stays_current(doc):
    body, sketch = plate(doc, (20, 20, 6), (40, 20, 6), (60, 20, 6))
    holes = api.annotate(body, cylinder_faces(body, 6)[0], "H7", scope="pattern")
    view = new_view(new_page(doc), [body])
    dimension = diameter_on(view, 6, FormatSpec="3x ⌀%.2w THRU")
    update = api.update_drawing(doc.Page, notation="class")
    assert (reads(dimension), update.doubts, update.not_shown) == ("3× ⌀%.2w H7 THRU", (), ())
    sketch.addGeometry(circle(80, 20, 6))
    recompute(doc)
    assert reads(dimension) == "4× ⌀%.2w H7 THRU"
    assert "4× ⌀6" in api.add_fit_table(doc.Page).Symbol
    assert api.annotate_dimension(dimension, "H8") == [holes]
    other = diameter_on(view, 6, 2)
    api.update_drawing(doc.Page)
    assert [reads(dimension), reads(other)] == ["⌀%.2w H8 THRU", "⌀%.2w H8"]


def test_a_typed_count_moves_to_the_model_as_a_pattern(doc):
    body, _ = plate(doc, (20, 20, 6), (40, 20, 6))
    diameter_on(new_view(new_page(doc), [body]), 6, FormatSpec="2× ⌀%.2w H7")
    assert [each.Label for each in api.move_to_model(api.typed_tolerances(doc.Page))] == [
        "2× ⌀6 H7"
    ]


def test_a_step_a_radius_and_an_angle(doc):
    points = [(0, 0), (60, 0), (50, 10), (30, 10), (30, 20), (0, 20)]
    block = Part.Face(Part.Wire([each.toShape() for each in polygon(*points)])).extrude(
        Vector(0, 0, 5)
    )
    corner = [e for e in block.Edges if e.CenterOfMass.isEqual(Vector(0, 0, 2.5), 1e-6)]
    part = solid(doc, "Block", block.makeFillet(3, corner))
    view = new_view(new_page(doc), [part])
    step = between(view, (0, 0), (0, 10))
    radius = new_dimension(view, "Radius", circles(view, 6), FormatSpec="R%.2w")
    angle = new_dimension(view, "Angle", lines_through(view, (0, -10), (25, -5)))
    for dimension, text in ((step, "+0.1/0"), (radius, "±0.2"), (angle, "+0°30'/0")):
        api.annotate_dimension(dimension, text)
    assert [each.Form for each in api.tolerances(doc)] == ["distance", "radius", "angle"]
    assert [reads(each) for each in (step, radius, angle)] == [
        "%.2w +0.1 0",
        "R%.2w ±0.2",
        "45° +0°30'/0",
    ]
    table = api.add_fit_table(doc.Page).Symbol
    assert all(text in table for text in ("R3", "-0.2", "45°", "+0°30"))
    halved = new_dimension(view, "Diameter", circles(view, 6))
    [doubt] = api.update_drawing(doc.Page).doubts
    assert (doubt.dimension, reads(halved)) == (halved, "⌀%.2w")


def test_a_cone_from_the_side(doc):
    part = solid(doc, "Cone", Part.makeCone(20, 10, 10))
    api.annotate(part, "Face1", "±10'")
    view = new_view(new_page(doc), [part], FRONT)
    whole = new_dimension(view, "Angle", lines_through(view, (-15, 0), (15, 0)))
    half = new_dimension(view, "Angle", lines_through(view, (-15, 0), (0, -5)))
    api.update_drawing(doc.Page)
    assert [reads(whole), reads(half)] == ["90° ±0°10'", "%.2w"]


def test_a_keyway_s_depth(doc):
    part = solid(doc, "Shaft", rod(30, 20).cut(Part.makeBox(9, 8, 20, Vector(-20, -4, 0))))
    api.annotate(part, flat_faces(part, "X", -11) + cylinder_faces(part, 30), "0/-0.2")
    view = new_view(new_page(doc), [part])
    shift = part.Shape.BoundBox.Center.x
    depth = new_dimension(
        view, "DistanceX", [vertex(view, -11 - shift, 4), vertex(view, 15 - shift, 0)]
    )
    api.update_drawing(doc.Page)
    assert reads(depth) == "%.2w 0 -0.2"


def test_each_zone_gets_its_own_class(doc):
    part = solid(doc, "Shaft", rod(20, 20).fuse(rod(20, 40, z=20)))
    faces = sorted(cylinder_faces(part, 20), key=lambda f: part.Shape.getElement(f).BoundBox.ZMin)
    for face, name in zip(faces, ("k6", "h9"), strict=True):
        api.annotate(part, face, name)
    view = new_view(new_page(doc), [part], FRONT)
    dimensions = [between(view, (-10, y), (10, y)) for y in (-30, 30)]
    api.update_drawing(doc.Page, notation="class")
    assert [reads(each) for each in dimensions] == ["⌀%.2w k6", "⌀%.2w h9"]


def test_an_inch_fit(doc):
    part = solid(doc, "Pin", rod(50.8, 10))
    api.annotate(part, "Face1", "RC5")
    dimension = diameter_on(new_view(new_page(doc), [part]), 50.8)
    api.update_drawing(doc.Page, unit="in", notation="limits")
    assert reads(dimension) == "⌀1.9975/1.9963 in"


def test_a_count_typed_in_another_way_is_checked_and_not_doubled(doc):
    body, _ = plate(doc, (20, 20, 6), (40, 20, 6), (60, 20, 6))
    api.annotate(body, cylinder_faces(body, 6)[0], "H7", scope="pattern")
    dimension = diameter_on(new_view(new_page(doc), [body]), 6, FormatSpec="⌀%.2w 2 PLCS")
    [doubt] = api.update_drawing(doc.Page, notation="class").doubts
    assert (reads(dimension), "3×" in doubt.reason) == ("⌀%.2w H7 2 PLCS", True)
