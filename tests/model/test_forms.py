"""Lengths, radii, angles and zones."""

import math
from decimal import Decimal

import Part
import pytest
from FreeCAD import Vector
from support.modelling import *

from tolerance_wb import ToleranceError, api, inspect_sheet


def faces_of_kind(part, kind):
    return [
        f"Face{n}" for n, face in enumerate(part.Shape.Faces, 1) if isinstance(face.Surface, kind)
    ]


def seat(doc):
    body = doc.addObject("PartDesign::Body", "Housing")
    sketched(body, "Pad", outline(0, 0, 100, 60), Length=20)
    sketched(body, "Pocket", [circle(30, 30, 40)], 20, Length=14)
    return body


def rounded(doc, radius=3):
    box = Part.makeBox(40, 30, 10)
    return solid(doc, "Block", box.makeFillet(radius, [box.Edges[0]]))


def two_zones(doc):
    """A ⌀20 shaft of two faces: 0 to 15, and 15 to 60."""
    body = doc.addObject("PartDesign::Body", "Shaft")
    sketched(body, "Pad", [circle(0, 0, 20)], Length=15)
    sketched(body, "Pad", [circle(0, 0, 20)], 15, Length=45, Refine=False)
    return body


def zones(body, size=20):
    return sorted(cylinder_faces(body, size), key=lambda f: body.Shape.getElement(f).BoundBox.ZMin)


def test_the_depth_of_a_seat(doc, tmp_path):
    body = seat(doc)
    depth = api.annotate(body, flat_faces(body, "Z", 20, 6), "+0.1/0")
    assert (depth.Label, depth.Form, api.limits_of(depth).side) == ("14 +0.1/0", "distance", None)
    with pytest.raises(ToleranceError, match="takes deviations or limits"):
        api.annotate(body, flat_faces(body, "Z", 20, 6), "H7")
    doc = reopened(doc, tmp_path)
    doc.Pocket.Length = 12
    doc.Pocket.Profile[0].addGeometry(circle(80, 30, 20))
    doc.recompute()
    assert (doc.Tolerance.Limits, len(api.faces_of(doc.Tolerance))) == ("12.1/12.0 mm", 2)


def test_the_depth_of_a_counterbore(doc):
    body, _ = plate(doc, (90, 50, 3))
    hole = sketched(body, "Hole", [circle(20, 20, 3)], 10, Diameter=6, HoleCutType="Counterbore")
    hole.HoleCutDiameter, hole.HoleCutDepth = 12, 4
    doc.recompute()
    depth = api.annotate(body, flat_faces(body, "Z", 10, 6), "+0.2")
    hole.HoleCutDepth = 5
    edit_circle(hole.Profile[0], 0, 60, 30)
    doc.recompute()
    assert depth.Label == "5 +0.2/0"


@pytest.mark.parametrize(
    ("shape", "size", "floor", "depth"),
    [
        (lambda: rod(30, 40).cut(Part.makeBox(9, 8, 20, Vector(11, -4, 10))), 30, 11, 26),
        (lambda: tube(60, 30, 20).cut(Part.makeBox(18.3, 8, 20, Vector(0, -4, 0))), 30, 18.3, 33.3),
        (lambda: rod(30, 40).cut(Part.makeBox(40, 40, 20, Vector(-5, -20, 20))), 30, -5, 10),
    ],
)
def test_from_a_floor_to_the_far_side_of_its_cylinder(doc, shape, size, floor, depth):
    part = solid(doc, "Part", shape())
    faces = cylinder_faces(part, size) + flat_faces(part, "X", floor)
    diameter = api.annotate(part, cylinder_faces(part, size), "±0.01")
    assert api.annotate(part, faces, "0/-0.2").Label == f"{depth} 0/-0.2"
    assert diameter.Label == "⌀30 ±0.01"


def test_a_plane_far_from_a_hole_has_no_size_with_it(doc):
    part = solid(doc, "Plate", drilled((20, 20, 6)))
    with pytest.raises(ToleranceError, match="keyway"):
        api.annotate(part, cylinder_faces(part, 6) + flat_faces(part, "X", 0), "±0.1")


@pytest.mark.parametrize(
    ("text", "label"),
    [("±0.1", "R3 ±0.1"), ("R3 0/-0.2", "R3 0/-0.2"), ("3 max", "R3 max"), ("⌀6 ±0.1", "⌀6 ±0.1")],
)
def test_a_fillet_is_a_radius_unless_the_text_says_otherwise(doc, text, label):
    part = rounded(doc)
    tolerance = api.annotate(part, cylinder_faces(part, 6), text)
    assert tolerance.Label == label
    assert api.annotate(part, cylinder_faces(part, 6), "±0.2") is tolerance
    assert tolerance.Label[0] == label[0]


def test_a_half_bore_and_a_gear_s_tips_are_diameters(doc):
    half = solid(doc, "Half", Part.makeBox(60, 30, 10, Vector(-30, 0.5, 0)).cut(rod(40, 10)))
    cross = Part.makeBox(4, 60, 5, Vector(-2, -30, 0)).fuse(
        Part.makeBox(60, 4, 5, Vector(-30, -2, 0))
    )
    gear = solid(doc, "Gear", cross.common(rod(40, 5)).removeSplitter())
    assert [api.annotate(p, cylinder_faces(p, 40)[0], "±0.1").Label for p in (half, gear)] == [
        "⌀40 ±0.1"
    ] * 2


def test_the_class_r7_is_not_a_radius_of_7(doc):
    part = solid(doc, "Plate", drilled((20, 20, 14)))
    assert api.annotate(part, cylinder_faces(part, 14), "R7 (-0.016/-0.034)").Label == "⌀14 R7"


def test_the_angle_of_two_planes(doc, tmp_path):
    body = doc.addObject("PartDesign::Body", "Wedge")
    pad = sketched(body, "Pad", polygon((0, 0), (30, 0), (30, 30)), Length=10)
    slope = next(
        f"Face{n}"
        for n, f in enumerate(body.Shape.Faces, 1)
        if f.CenterOfMass.isEqual(Vector(15, 15, 5), 1e-6)
    )
    faces = [slope, *flat_faces(body, "Y", 0)]
    assert api.annotate(body, faces, "135° +1°/0").Label == "45° 0/-1°"
    angle = api.annotate(body, faces, "±0°20'")
    assert (angle.Label, angle.Form, angle.Limits) == ("45° ±0°20'", "angle", "45°20'/44°40'")
    angle.Designation = "136°/134°"
    doc.recompute()
    assert angle.Status == "Invalid"
    angle.Designation = "±0°20'"
    lines, height = pad.Profile[0].Geometry, 30 * math.tan(math.radians(30))
    lines[1].EndPoint = lines[2].StartPoint = Vector(30, height, 0)
    pad.Profile[0].Geometry = lines
    doc = reopened(doc, tmp_path)
    doc.recompute()
    assert api.limits_of(doc.Tolerance).max_deg == Decimal("30.333333")
    sheet = api.inspection_sheet(doc.Wedge)
    for cell, reading in (("H2", "'30°20'"), ("I2", "30.34"), ("J2", "'29°45'")):
        sheet.set(cell, reading)
    [lot] = inspect_sheet(api.readings_in(sheet))
    assert [part.verdict for part in lot.parts] == ["conforming", "nonconforming", "conforming"]


def test_a_cone_of_a_revolution_and_a_chamfer(doc):
    body = doc.addObject("PartDesign::Body", "Centre")
    turned = sketched(body, "Revolution", polygon((0, 0), (0, 10), (20, 10), (30, 0)))
    with pytest.raises(ToleranceError, match="cone"):
        api.annotate(body, faces_of_kind(body, Part.Cone), "h6")
    cone = api.annotate(body, faces_of_kind(body, Part.Cone), "0/-10'")
    assert cone.Label == "90° 0/-0°10'"
    lines = turned.Profile[0].Geometry
    lines[2].EndPoint = lines[3].StartPoint = Vector(20 + 10 * math.sqrt(3), 0, 0)
    turned.Profile[0].Geometry = lines
    doc.recompute()
    assert (cone.Label, cone.NominalValue.Value) == ("60° 0/-0°10'", 60)
    with pytest.raises(ToleranceError, match="angle"):
        api.reattach(cone, body, cylinder_faces(body, 20), "h6")


@pytest.mark.parametrize("scope", ["feature", "zone"])
def test_two_zones_of_one_shaft(doc, tmp_path, scope):
    body = two_zones(doc)
    api.annotate(body, zones(body)[0], "k6", scope=scope)
    api.annotate(body, zones(body)[1], "h9", scope=scope)
    solid(doc, "Ring", tube(40, 20, 10))
    assert [mate.shaft.designation for mate in api.check_fits(doc).mates] == ["k6"]
    doc = reopened(doc, tmp_path)
    for pad in (doc.Pad, doc.Pad001):
        edit_circle(pad.Profile[0], 0, diameter=25)
    doc.Pad.Length, doc.Pad001.Profile[0].Placement.Base.z = 50, 50
    doc.recompute()
    assert [(each.Label, api.faces_of(each)) for each in api.tolerances(doc)] == [
        ("⌀25 k6", zones(doc.Shaft, 25)[:1]),
        ("⌀25 h9", zones(doc.Shaft, 25)[1:]),
    ]
    doc.Pad001.Refine = True
    doc.recompute()
    assert [each.Status for each in api.tolerances(doc)] == ["Lost"] * 2


def test_the_same_pick_changes_the_whole_cylinder_again(doc):
    body = two_zones(doc)
    first = api.annotate(body, zones(body)[0], "k6")
    assert api.annotate(body, zones(body)[0], "m6") is first
    assert (first.Label, len(api.faces_of(first))) == ("⌀20 m6", 2)


def test_a_seam_means_its_hole(doc):
    part = solid(doc, "Plate", drilled((20, 20, 6)))
    [seam] = [
        f"Edge{n}"
        for n, e in enumerate(part.Shape.Edges, 1)
        if e.Length == 10 and 0 < e.BoundBox.XMin < 99
    ]
    assert api.annotate(part, seam, "H7").Label == "⌀6 H7"


def test_inch_fits_and_limits_in_full(doc):
    hub, pin = solid(doc, "Hub", tube(80, 50.8, 10)), solid(doc, "Pin", rod(50.8, 10))
    hole, _ = api.set_fit((hub, cylinder_faces(hub, 50.8)), (pin, "Face1"), "RC5")
    assert (hole.Label, hole.Limits) == ("⌀2 in RC5 hole", "2.0018/2.0000 in")
    assert api.check_fits(doc).mates[0].fit.min_clearance_um == Decimal("63.5")
    assert api.annotate(solid(doc, "Seat", rod(25, 9)), "Face1", "k5").Limits == "25.011/25.002 mm"


def test_micrometres_are_asked_about_but_a_stated_tolerance_stays(doc):
    pin = doc.addObject("Part::Cylinder", "Pin")
    pin.Radius = 10
    doc.recompute()
    with pytest.raises(ToleranceError, match="µm"):
        api.annotate(pin, "Face1", "+21/0")
    tolerance = api.annotate(pin, "Face1", "+3/0")
    pin.Radius = 2
    doc.recompute()
    assert tolerance.MaxSize.Value == 7


def test_the_group_follows_its_part_into_a_container(doc):
    tolerance = api.annotate(solid(doc, "Pin", rod(6, 10)), "Face1", "m6")
    box = doc.addObject("App::Part", "Box")
    box.addObject(doc.Pin)
    doc.recompute()
    assert {tolerance, tolerance.getParentGroup()} < set(box.Group)


def test_a_part_s_tolerances_sit_together_beside_it(doc):
    box, (body, sketch) = doc.addObject("App::Part", "Box"), plate(doc, (20, 20, 6), (40, 20, 8))
    box.addObject(body)
    shown = link(doc, box)
    doc.recompute()
    first, second = (api.annotate(body, cylinder_faces(body, d), "H7") for d in (6, 8))
    folder = first.getParentGroup()
    assert (folder.Group, folder in box.Group) == ([first, second], True)
    assert [each.Name for each in doc.Objects if "Touched" in each.State] == []
    body.Label = "Cover"
    sketch.delGeometry(0)
    doc.recompute()
    assert (folder.Label, "Invalid" in first.State, second.Status) == ("Cover ±", True, "OK")
    assert [each.State for each in (box, shown)] == [["Up-to-date"]] * 2
