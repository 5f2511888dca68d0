"""One edit at a time. `test_random_edits.py` strings them together."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.modelling import *

from tolerance_wb import ToleranceError, api


def on_hole(part, x, y, diameter=10):
    return api.annotate(part, cylinder_faces(part, diameter, x, y)[0], "H7")


def assert_on(tolerance, part, x, y, diameter=10):
    part.Document.recompute()
    faces = cylinder_faces(part, diameter, x, y)
    assert faces
    assert (tolerance.Status, tolerance.Part, api.faces_of(tolerance)) == ("OK", part, faces)
    assert tolerance.NominalValue.Value == diameter


def assert_lost(tolerance):
    tolerance.Document.recompute()
    assert (tolerance.Status, api.faces_of(tolerance)) == ("Lost", [])
    assert "Invalid" in tolerance.State
    assert math.isnan(tolerance.UpperTolerance.Value)
    with pytest.raises(ToleranceError):
        api.limits_of(tolerance)


class TestSketchedHoles:
    @pytest.fixture(autouse=True, params=["as made", "reopened", "copied"])
    def _plate(self, request, doc, tmp_path):
        body, _ = plate(doc, (20, 20, 10), (50, 20, 10))
        tolerance = on_hole(body, 20, 20)
        if request.param == "reopened":
            tolerance = reopened(doc, tmp_path).getObject("Tolerance")
        elif request.param == "copied":
            tolerance = doc.copyObject([body, tolerance], True)[1]
            assert (tolerance.Label, tolerance.Part is body) == ("⌀10 H7", False)
        self.tolerance, self.body, self.doc = tolerance, tolerance.Part, tolerance.Document
        self.sketch = self.body.Tip.Profile[0]

    def test_twins_swap_places(self):
        edit_circle(self.sketch, 0, 50, 20)
        edit_circle(self.sketch, 1, 20, 20)
        assert_on(self.tolerance, self.body, 50, 20)

    def test_moved_and_resized_while_its_twin_goes(self):
        edit_circle(self.sketch, 0, 80, 40, 12)
        self.sketch.delGeometry(1)
        assert_on(self.tolerance, self.body, 80, 40, 12)

    def test_deleted_while_a_twin_comes(self):
        self.sketch.delGeometry(0)
        self.sketch.addGeometry(circle(22, 20, 10))
        assert_lost(self.tolerance)

    def test_a_twin_takes_its_place(self, tmp_path):
        self.sketch.delGeometry(0)
        edit_circle(self.sketch, 0, 20, 20)
        assert_lost(self.tolerance)
        name = self.tolerance.Name
        again = reopened(self.doc, tmp_path).getObject(name)
        again.touch()
        assert_lost(again)

    def test_heals_when_drawn_again(self):
        self.sketch.delGeometry(0)
        assert_lost(self.tolerance)
        self.sketch.addGeometry(circle(20, 20, 10))
        assert_on(self.tolerance, self.body, 20, 20)

    def test_undo_and_redo(self):
        self.doc.openTransaction("Delete")
        self.sketch.delGeometry(0)
        assert_lost(self.tolerance)
        self.doc.commitTransaction()
        self.doc.undo()
        assert_on(self.tolerance, self.body, 20, 20)
        self.doc.redo()
        assert_lost(self.tolerance)

    def test_reattach(self):
        self.sketch.delGeometry(0)
        assert_lost(self.tolerance)
        api.reattach(self.tolerance, self.body, cylinder_faces(self.body, 10))
        edit_circle(self.sketch, 0, 70, 30)
        assert_on(self.tolerance, self.body, 70, 30)

    def test_split_by_a_groove_and_a_slit(self):
        sketched(self.body, "Pocket", [circle(20, 20, 14)], 6, Length=2)
        sketched(self.body, "Pocket", outline(10, 19, 20, 2), 10, Type="ThroughAll")
        assert_on(self.tolerance, self.body, 20, 20)
        assert len(api.faces_of(self.tolerance)) >= 4

    def test_an_edit_that_waits_for_its_recompute_moves_nothing(self):
        edit_circle(self.sketch, 0, 50, 20)
        edit_circle(self.sketch, 1, 20, 20)
        assert api.faces_of(self.tolerance) == cylinder_faces(self.body, 10, 20, 20)


def test_a_pilot_hole_does_not_inherit(doc):
    body, _ = plate(doc, (20, 20, 8))
    reamed = sketched(body, "Pocket", [circle(20, 20, 10)], 10, Type="ThroughAll")
    tolerance = on_hole(body, 20, 20)
    remove_feature(body, reamed)
    assert_lost(tolerance)


def test_a_counterbored_hole(doc):
    body, _ = plate(doc, (80, 40, 5))
    hole = sketched(body, "Hole", [circle(20, 20, 1)], 10)
    hole.Diameter, hole.DepthType = 10, "ThroughAll"
    hole.HoleCutType, hole.HoleCutDiameter, hole.HoleCutDepth = "Counterbore", 16, 3
    doc.recompute()
    small, large = on_hole(body, 20, 20), on_hole(body, 20, 20, 16)
    hole.HoleCutDiameter, hole.Diameter = 20, 16
    edit_circle(hole.Profile[0], 0, 40, 30)
    assert_on(small, body, 40, 30, 16)
    assert_on(large, body, 40, 30, 20)


def test_two_seats_of_a_turned_shaft(doc):
    def profile(a, b, c):
        return polygon((0, 0), (0, 10), (a, 10), (a, 15), (b, 15), (b, 10), (c, 10), (c, 0))

    body = doc.addObject("PartDesign::Body", "Shaft")
    sketch = sketched(body, "Revolution", profile(10, 20, 30)).Profile[0]

    def seats():
        return sorted(
            cylinder_faces(body, 20), key=lambda f: body.Shape.getElement(f).BoundBox.XMin
        )

    tolerances = [api.annotate(body, *pair) for pair in zip(seats(), ("k6", "h6"), strict=True)]
    lines = sketch.Geometry
    for line, new in zip(lines, profile(40, 50, 60), strict=True):
        line.EndPoint = Vector(999, 999, 0)
        line.StartPoint, line.EndPoint = new.StartPoint, new.EndPoint
    sketch.Geometry = lines
    doc.recompute()
    assert [api.faces_of(each) for each in tolerances] == [[face] for face in seats()]


def test_two_classes_that_grow_together_are_invalid_until_parted(doc):
    body, _ = plate(doc, (20, 20, 10))
    groove = sketched(body, "Pocket", [circle(20, 20, 14)], 6, Length=2)
    pairs = zip(cylinder_faces(body, 10), ("H7", "H8"), strict=True)
    both = [api.annotate(body, face, name) for face, name in pairs]
    before = [api.faces_of(each) for each in both]
    edit_circle(groove.Profile[0], 0, 70, 30)
    doc.recompute()
    assert [each.Status for each in both] == ["Invalid", "Invalid"]
    edit_circle(groove.Profile[0], 0, 20, 20)
    doc.recompute()
    assert [(each.Status, api.faces_of(each)) for each in both] == [("OK", f) for f in before]


def test_reversed_and_turned(doc):
    body = doc.addObject("PartDesign::Body", "Pin")
    pad = sketched(body, "Pad", [circle(0, 0, 10)], Length=20)
    tolerance = api.annotate(body, "Face1", "g6")
    pad.Reversed = True
    pad.Profile[0].Placement = Placement(Vector(5, 6, 7), Rotation(10, 20, 30))
    body.Placement = Placement(Vector(1, 2, 3), Rotation(40, 50, 60))
    assert_on(tolerance, body, None, None)


def patterned(doc, kind, **properties):
    body, sketch = plate(doc, (20, 20, 10))
    pocket = body.Tip
    pattern = doc.addObject(f"PartDesign::{kind}", kind)
    pattern.Originals = [pocket]
    body.addObject(pattern)
    for name, value in properties.items():
        setattr(pattern, name, (sketch, [value]) if isinstance(value, str) else value)
    body.Tip = pattern
    doc.recompute()
    return body, sketch, pattern


def test_a_linear_pattern(doc):
    body, sketch, row = patterned(
        doc, "LinearPattern", Direction="H_Axis", Length=30, Occurrences=3
    )
    tolerance = on_hole(body, 35, 20)
    row.Length = 60  # its place goes empty, and it lands where the third was
    assert_on(tolerance, body, 50, 20)
    edit_circle(sketch, 0, 15, 40, 8)
    assert_on(tolerance, body, 45, 40, 8)
    row.Occurrences = 5  # the second hole, or the one in the same place?
    assert_lost(tolerance)
    row.Occurrences = 3
    assert_on(tolerance, body, 45, 40, 8)


def test_a_polar_pattern(doc):
    body, sketch, ring = patterned(doc, "PolarPattern", Axis="N_Axis", Angle=30, Occurrences=2)
    edit_circle(sketch, 0, 50, 10)
    doc.recompute()
    tolerance = on_hole(body, *tuple(Rotation(Z, 30).multVec(Vector(50, 10, 0)))[:2])
    ring.Angle = 50
    assert_on(tolerance, body, *tuple(Rotation(Z, 50).multVec(Vector(50, 10, 0)))[:2])


def test_a_mirror(doc):
    body, sketch, mirror = patterned(doc, "Mirrored", MirrorPlane="V_Axis")
    sketch.Placement.Base = Vector(50, 0, 10)
    doc.recompute()
    tolerance = on_hole(body, 30, 20)
    edit_circle(sketch, 0, -20, 20)
    assert_on(tolerance, body, 70, 20)
    assert mirror.isValid()


def boolean(doc, kind, base, tool):
    result = doc.addObject(f"Part::{kind}", kind)
    result.Base, result.Tool = base, tool
    doc.recompute()
    return result


def drill(doc, x, y):
    tool = doc.addObject("Part::Cylinder", "Drill")
    tool.Radius, tool.Height, tool.Placement.Base = 5, 30, Vector(x, y, -10)
    return tool


def test_it_follows_into_later_booleans_and_back(doc):
    tool = drill(doc, 20, 20)
    first = boolean(doc, "Cut", solid(doc, "Blank", drilled()), tool)
    tolerance = on_hole(first, 20, 20)
    first.Placement.Base = Vector(30, 0, 0)
    second = boolean(doc, "Cut", first, drill(doc, 80, 20))
    assert_on(tolerance, second, 50, 20)
    tool.Placement.Base = Vector(70, 40, -10)
    assert_on(tolerance, second, 100, 40)
    doc.removeObject(second.Name)
    assert_on(tolerance, first, 70, 40)


def test_it_stays_on_a_shaft_that_is_used_as_a_cutter(doc):
    shaft = drill(doc, 20, 20)
    doc.recompute()
    tolerance = api.annotate(shaft, "Face1", "g6")
    boolean(doc, "Cut", solid(doc, "Blank", drilled()), shaft)
    assert_on(tolerance, shaft, 0, 0)


def test_an_imported_part_becomes_the_base_of_a_body(doc):
    part = solid(doc, "Imported", drilled((20, 20, 10), (50, 20, 10)), at=(30, 0, 0))
    tolerance = on_hole(part, 20, 20)
    body = doc.addObject("PartDesign::Body", "Body")
    body.BaseFeature = part
    doc.recompute()
    left = min(
        face.Surface.Center.x for face in body.Shape.Faces if hasattr(face.Surface, "Radius")
    )
    assert_on(tolerance, body, left, 20)


def test_a_draft_array_as_a_cutter(doc):
    import Draft

    array = Draft.make_ortho_array(
        drill(doc, 20, 20), Vector(15, 0, 0), n_x=3, n_y=1, use_link=False
    )
    part = boolean(doc, "Cut", solid(doc, "Blank", drilled()), array)
    tolerance = on_hole(part, 50, 20)
    array.IntervalX = Vector(30, 0, 0)
    assert_on(tolerance, part, 80, 20)


def test_its_part_is_deleted(doc):
    tolerance = on_hole(solid(doc, "Plate", drilled((20, 20, 10))), 20, 20)
    doc.removeObject("Plate")
    assert_lost(tolerance)


A, B, C = (20, 20, 10), (40, 20, 10), (60, 20, 10)


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ([A, B], [C, B, A], A), ([A, B], [(20, 20, 12), B], (20, 20, 12)),
        ([A, B], [(22, 21, 10), B], (22, 21, 10)), ([A], [(70, 40, 10)], (70, 40, 10)),
        ([A, B], [(25, 45, 10), (45, 45, 10)], (25, 45, 10)),
        ([A, B], [B], None), ([A, B], [B, C], None), ([A, B], [B, (20, 45, 10)], None),
        ([B, A], [B, C], None), ([A, (70, 40, 8)], [(70, 40, 10)], None), ([A], [], None),
        ([A], [(14, 20, 10), (26, 20, 10)], None),
    ],
)  # fmt: skip
def test_a_new_revision_of_an_imported_part(doc, before, after, expected):
    part = solid(doc, "Imported", drilled(*before))
    tolerance = on_hole(part, *before[0])
    part.Shape = drilled(*after, size=(100, 60, 10))
    if expected:
        assert_on(tolerance, part, *expected)
    else:
        assert_lost(tolerance)
        part.Shape = drilled(*before)
        assert_on(tolerance, part, *before[0])


def test_a_revision_exported_about_another_origin(doc):
    part = solid(doc, "Imported", drilled(A, B, C))
    tolerance = on_hole(part, *B)
    part.Shape = drilled(A, B, C).transformed(
        Placement(Vector(20, 0, 0), Rotation()).toMatrix(), True
    )
    assert_on(tolerance, part, *C)


def test_a_counterbore_does_not_inherit_on_an_imported_part(doc):
    part = solid(doc, "Imported", drilled(A).cut(rod(16, 4, 20, 20, 6)))
    tolerance = on_hole(part, *A)
    for diameter in (16, 18):
        part.Shape = drilled((20, 20, diameter))
        assert_lost(tolerance)
        part.Shape = drilled(A).cut(rod(16, 4, 20, 20, 6))
        assert_on(tolerance, part, *A)


def test_a_sketched_slot(doc):
    body, _ = plate(doc, (80, 40, 5))
    pocket = sketched(body, "Pocket", outline(10, 10, 8, 30) + outline(30, 10, 8, 30), 10, Length=4)
    tolerance = api.annotate(body, flat_faces(body, "X", 10, 18), "P9")
    sketch = pocket.Profile[0]
    lines = sketch.Geometry
    for line, new in zip(lines, outline(50, 10, 12, 30) + outline(10, 10, 8, 30), strict=True):
        line.StartPoint, line.EndPoint = new.StartPoint, new.EndPoint
    sketch.Geometry = lines
    sketched(body, "Pocket", outline(45, 20, 25, 3), 10, Length=6)
    assert (tolerance.Label, len(api.faces_of(tolerance))) == ("12 P9", 4)
    assert set(api.faces_of(tolerance)) == set(flat_faces(body, "X", 50, 62))
    sketch.delGeometries([0, 1, 2, 3])
    assert_lost(tolerance)


def test_the_thickness_of_a_pad(doc):
    body = doc.addObject("PartDesign::Body", "Key")
    pad = sketched(body, "Pad", outline(0, 0, 30, 7), Length=8)
    tolerance = api.annotate(body, flat_faces(body, "Z", 0, 8), "h9")
    pad.Length, pad.Reversed = 40, True
    doc.recompute()
    assert tolerance.Label == "40 h9"


def test_an_imported_slot(doc):
    def slotted(*slots):
        return drilled().cut([Part.makeBox(width, 30, 4, Vector(x, 10, 6)) for x, width in slots])

    part = solid(doc, "Imported", slotted((10, 8), (30, 8)))
    tolerance = api.annotate(part, flat_faces(part, "X", 10, 18), "P9")
    part.Shape = slotted((9, 10), (30, 8))
    doc.recompute()
    assert tolerance.Label == "10 P9"
    part.Shape = slotted((21, 6), (30, 8))
    assert_lost(tolerance)


def test_a_grid_gains_a_column_and_then_changes_its_pitch(doc):
    body, sketch = plate(doc, (10, 10, 6))
    pocket, grid = body.Tip, doc.addObject("PartDesign::MultiTransform", "Grid")
    grid.Originals = [pocket]
    body.addObject(grid)
    steps = [doc.addObject("PartDesign::LinearPattern", "Step") for _ in range(2)]
    for step, axis, length, count in zip(
        steps, ("H_Axis", "V_Axis"), (40, 20), (3, 2), strict=True
    ):
        body.addObject(step)
        step.Direction, step.Length, step.Occurrences = (sketch, [axis]), length, count
    grid.Transformations, body.Tip = steps, grid
    doc.recompute()
    tolerance = on_hole(body, 30, 30, 6)
    steps[0].Length, steps[0].Occurrences = 60, 4
    assert_on(tolerance, body, 30, 30, 6)
    steps[1].Length = 25
    assert_on(tolerance, body, 30, 35, 6)
    steps[0].Occurrences = 5
    assert_lost(tolerance)
    edit_circle(sketch, 0, 12, 10)
    assert_lost(tolerance)


def stepped(*diameters):
    first, *others = (rod(diameter, 20, z=20 * n) for n, diameter in enumerate(diameters))
    return first.fuse(others)


@pytest.mark.parametrize(
    ("before", "after"),
    [((20, 25, 22), (16, 20, 25, 22)), ((16, 20, 25), (20, 25)), ((20, 30, 25), (25, 30, 20))],
)
def test_a_revised_shaft_never_passes_a_class_to_another_step(doc, before, after):
    part = solid(doc, "Shaft", stepped(*before))
    tolerance = api.annotate(part, cylinder_faces(part, before[0]), "k6")
    part.Shape = stepped(*after)
    doc.recompute()
    assert api.faces_of(tolerance) in ([], cylinder_faces(part, before[0]))


@pytest.mark.parametrize("kind", ["SubShapeBinder", "ShapeBinder"])
def test_twins_swap_places_in_a_master_sketch(doc, kind):
    body, _ = plate(doc, (90, 50, 4))
    master = doc.addObject("Sketcher::SketchObject", "Master")
    master.Placement.Base = Vector(5, 0, 10)
    master.addGeometry([circle(15, 20, 10), circle(45, 20, 10)])
    binder = body.newObject(f"PartDesign::{kind}", "Binder")
    binder.Support = [(master, "")]
    doc.recompute()
    pocket = body.newObject("PartDesign::Pocket", "Holes")
    pocket.Profile, pocket.Type, pocket.Midplane = binder, "ThroughAll", True
    doc.recompute()
    tolerance = on_hole(body, 20, 20)
    edit_circle(master, 0, 45, 20)
    edit_circle(master, 1, 15, 20)
    assert_on(tolerance, body, 50, 20)


def test_old_limits_do_not_pass_while_a_feature_fails(doc, tmp_path):
    body, sketch = plate(doc, (20, 20, 10))
    tolerance = on_hole(body, 20, 20)
    bevel = chamfer(body, rim(body.Tip, 10, 10))
    edit_circle(sketch, 0, 60, 30, 12)
    bevel.Size = 500
    doc.recompute()
    assert (tolerance.Status, "Invalid" in tolerance.State) == ("Invalid", True)
    assert "failed to recompute" in api.check_fits(doc).problems[0].reason
    doc = reopened(doc, tmp_path)
    doc.Chamfer.Size = 0.5
    assert_on(doc.Tolerance, doc.Plate, 60, 30, 12)


def test_saved_before_the_recompute(doc, tmp_path):
    body, sketch = plate(doc, (50, 20, 10), (80, 20, 10), (20, 20, 10))
    on_hole(body, 20, 20)
    sketch.delGeometry(0)
    edit_circle(sketch, 1, 60, 45)
    doc = reopened(doc, tmp_path)
    assert_on(doc.Tolerance, doc.Plate, 60, 45)


def test_a_duplicate_that_disagrees_is_invalid(doc):
    first = on_hole(solid(doc, "Plate", drilled(A)), 20, 20)
    second = doc.copyObject(first)
    second.Designation = "G6"
    doc.recompute()
    assert "both G6 and H7" in second.Problem
