"""One tolerance for all the like holes, pins or slots."""

from decimal import Decimal

import Part
import pytest
from FreeCAD import Vector
from support.modelling import *

from tolerance_wb import Requirement, ToleranceError, api

ROW = [(20, 20, 6), (40, 20, 6), (60, 20, 6)]


def pattern(part, size=6, x=20, y=20, text="H7"):
    return api.annotate(part, cylinder_faces(part, size, x, y), text, scope="pattern")


def bolt_circle(doc, count=6):
    body = doc.addObject("PartDesign::Body", "Flange")
    sketched(body, "Pad", [circle(0, 0, 100)], Length=10)
    hole = sketched(body, "Hole", [circle(40, 0, 3)], 10, Diameter=6, DepthType="ThroughAll")
    polar = doc.addObject("PartDesign::PolarPattern", "Polar")
    polar.Originals, polar.Axis, polar.Occurrences = [hole], (hole.Profile[0], ["N_Axis"]), count
    body.addObject(polar)
    body.Tip = polar
    doc.recompute()
    return body


@pytest.mark.parametrize("reopens", [False, True])
def test_it_follows_the_count_and_the_size(doc, tmp_path, reopens):
    holes = pattern(bolt_circle(doc), x=-40, y=0)
    assert (holes.Label, holes.Count, holes.Form) == ("6× ⌀6 H7", 6, "diameter")
    for count, size in ((5, 6), (8, 8), (2, 8), (3, 10)):
        doc = reopened(doc, tmp_path) if reopens else doc
        doc.Polar.Occurrences, doc.Hole.Diameter = count, size
        doc.recompute()
        assert (doc.Tolerance.Count, api.faces_of(doc.Tolerance)) == (
            count,
            cylinder_faces(doc.Flange, size),
        )
    assert (doc.Tolerance.Label, len(api.tolerances(doc))) == ("3× ⌀10 H7", 1)


def test_only_like_holes_of_the_same_sketch_belong(doc):
    slot_end = Part.ArcOfCircle(circle(80, 40, 6), 0, 3.141592653589793)
    body, sketch = plate(doc, *ROW, (20, 40, 8))
    sketch.addGeometry([slot_end, Part.LineSegment(Vector(77, 40, 0), Vector(83, 40, 0))])
    sketched(body, "Pocket", [circle(90, 10, 6)], 10, Type="ThroughAll")
    holes = pattern(body)
    assert holes.Count == 3
    sketch.addGeometry(circle(60, 40, 6))
    sketch.delGeometry(0)
    sketch.delGeometry(0)
    doc.recompute()
    assert (holes.Count, holes.Status) == (2, "OK")


def test_a_member_that_changes_its_size_leaves_and_comes_back(doc):
    body, sketch = plate(doc, *ROW)
    holes, labels = pattern(body), []
    for number in range(3):
        edit_circle(sketch, number, diameter=8)
        doc.recompute()
        labels.append(holes.Label)
    assert labels == ["2× ⌀6 H7", "⌀6 H7", "3× ⌀8 H7"]


def test_it_does_not_spread_to_others_when_it_takes_their_size(doc):
    body, sketch = plate(doc, *ROW, (20, 40, 8))
    holes = pattern(body)
    for size, status in ((8, "Lost"), (8, "Lost"), (7, "OK")):
        for number in range(3):
            edit_circle(sketch, number, diameter=size)
        doc.recompute()
        assert holes.Status == status


def test_one_member_can_have_its_own(doc):
    body, _ = plate(doc, *ROW)
    holes = pattern(body)
    own = api.annotate(body, cylinder_faces(body, 6, 40, 20), "H6")
    assert (holes.Label, own.Label) == ("2× ⌀6 H7", "⌀6 H6")
    assert not set(api.faces_of(holes)) & set(api.faces_of(own))
    assert (pattern(body, text="H8"), own.Label) == (holes, "⌀6 H6")
    doc.removeObject(own.Name)
    doc.recompute()
    assert holes.Label == "3× ⌀6 H8"


def test_a_picked_hole_s_own_tolerance_becomes_the_pattern(doc):
    body, _ = plate(doc, *ROW)
    single = api.annotate(body, cylinder_faces(body, 6, 20, 20), "H6")
    assert (pattern(body), single.Label) == (single, "3× ⌀6 H7")
    doc.undo()
    assert (single.Label, len(api.faces_of(single))) == ("⌀6 H6", 1)


def test_a_pasted_count_must_be_right(doc):
    body, _ = plate(doc, *ROW)
    with pytest.raises(ToleranceError, match="says 4×, but the pattern has 3"):
        pattern(body, text="4x Ø6 H7")
    assert pattern(body, text="3x Ø6 H7 THRU").Designation == "H7"


def test_slots_and_square_pockets(doc):
    body, sketch = plate(doc, (90, 50, 3))
    for x in (10, 30, 50):
        sketch.addGeometry(outline(x, 10, 8, 20) + outline(x, 40, 5, 5))
    doc.recompute()
    for width in (8, 5):
        walls = [
            name
            for name in flat_faces(body, "X", 10, 10 + width)
            if (body.Shape.getElement(name).BoundBox.YMin < 20) == (width == 8)
        ]
        slots = api.annotate(body, walls, "P9", scope="pattern")
        assert (slots.Label, len(api.faces_of(slots))) == (f"3× {width} P9", 6)


def test_the_journals_of_a_turned_shaft_are_no_pattern(doc):
    body = doc.addObject("PartDesign::Body", "Shaft")
    half = [(0, 0), (0, 10), (20, 10), (20, 15), (40, 15), (40, 10), (60, 10), (60, 0)]
    sketched(body, "Revolution", polygon(*half))
    assert api.annotate(body, cylinder_faces(body, 20)[0], "k6", scope="pattern").Count == 1


def test_without_history_the_set_is_what_was_chosen(doc, tmp_path):
    part = solid(doc, "Plate", drilled(*ROW, (80, 20, 6)))
    faces = [face for x, y, _ in ROW for face in cylinder_faces(part, 6, x, y)]
    assert api.annotate(part, faces, "H7", scope="pattern").Count == 3
    doc, seen = reopened(doc, tmp_path), []
    for holes in (ROW[:2], ROW, [*ROW[:2], (60, 50, 6)], ROW):
        doc.Plate.Shape = drilled(*holes, (80, 20, 6))
        doc.recompute()
        seen.append(doc.Tolerance.Label)
    assert seen == ["2× ⌀6 H7", "3× ⌀6 H7", "H7 (lost)", "3× ⌀6 H7"]
    with pytest.raises(ToleranceError, match="one size"):
        mixed = solid(doc, "Mixed", drilled((20, 20, 6), (40, 20, 8)))
        api.annotate(
            mixed, cylinder_faces(mixed, 6) + cylinder_faces(mixed, 8), "H7", scope="pattern"
        )


def test_in_a_check_each_member_is_a_mate_of_its_own(doc):
    body, _ = plate(doc, *ROW)
    holes, pin = pattern(body), solid(doc, "Pin", rod(6, 10), at=(20, 20, 0))
    for x in (40, 60):
        link(doc, pin, at=(x, 20, 0))
    doc.recompute()
    api.assign_fit(api.check_fits(doc).mates, "H8/m6")
    assert [each.Label for each in api.tolerances(doc)] == ["3× ⌀6 H8", "⌀6 m6"]
    middle = [mate for mate in api.check_fits(doc).mates if mate.start[0] == 40]
    api.set_requirement(doc, middle, Requirement("clearance"))
    assert [m.start[0] for m in api.check_fits(doc).mates if m.status == "violated"] == [40]
    api.assign_fit([m for m in api.check_fits(doc).mates if m.requirement], "F7/m6")
    assert holes.Label == "2× ⌀6 H8"


def test_each_member_is_on_the_inspection_sheet(doc):
    body, _ = plate(doc, *ROW)
    pattern(body)
    sheet = api.inspection_sheet(body)
    assert [Decimal(str(sheet.get(f"E{row}"))) for row in (2, 3, 4)] == [Decimal("6.012")] * 3


def test_a_thread_is_refused_and_its_counterbore_is_not(doc):
    body = bolt_circle(doc)
    holes = pattern(body, x=40, y=0)
    hole = doc.Hole
    hole.ThreadType, hole.Threaded = "ISOMetricProfile", True
    hole.ThreadSize = next(n for n in hole.getEnumerationsOfProperty("ThreadSize") if n[:2] == "M8")
    hole.HoleCutType = "Counterbore"
    hole.HoleCutDiameter, hole.HoleCutDepth = 14, 4
    doc.recompute()
    assert (holes.Status, "thread, M8" in holes.Problem) == ("Invalid", True)
    with pytest.raises(ToleranceError, match="thread"):
        api.annotate(body, cylinder_faces(body, hole.Diameter.Value, -40, 0), "H7")
    assert pattern(body, 14, 40, 0).Label == "6× ⌀14 H7"
