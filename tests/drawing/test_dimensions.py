import re
from contextlib import suppress

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.drafting import *
from support.modelling import *

from tolerance_wb import ToleranceError, api
from tolerance_wb.model.units import changes_unit_by_size

H7_18 = "⌀%.2w H7 (+0.018) (0)"


@pytest.fixture
def twins(doc):
    """Two 18 mm holes in a plate, the left one toleranced, on a page."""
    part = solid(doc, "Plate", drilled((20, 20, 18), (50, 20, 18)), at=(7, 8, 9))
    api.annotate(part, cylinder_faces(part, 18, 20, 20), "H7")
    new_view(new_page(doc), [part])
    return doc


def test_only_the_toleranced_twin_is_marked_and_twice_changes_nothing(twins):
    left, right = diameter_on(twins.View, 18), diameter_on(twins.View, 18, 1)
    before, steps = snapshot(right), twins.UndoCount
    update = api.update_drawing(twins.Page)
    assert (reads(left), left.OverTolerance.Value, left.UnderTolerance.Value) == (H7_18, 0.018, 0)
    assert (update.dimensions, update.doubts, update.not_shown) == ((left,), (), ())
    assert snapshot(right) == before
    content = twins.Content
    api.update_drawing(twins.Page)
    assert (twins.Content, twins.UndoCount) == (content, steps + 1)
    assert "Touched" not in twins.View.State
    twins.undo()
    assert snapshot(left) == before


@pytest.mark.parametrize(("scale", "rotation"), [(0.5, 0), (2, 30), (1, 180)])
def test_any_scale_and_rotation(twins, scale, rotation):
    view = new_view(twins.Page, [twins.Plate], Scale=scale, Rotation=rotation)
    both = [diameter_on(view, 18, n) for n in (0, 1)]
    assert api.update_drawing(twins.Page).dimensions == (both[rotation == 180],)


def test_from_the_side_in_a_section_off_centre(twins):
    twins.Plate.Shape = drilled((20, 20, 18), (50, 20, 18)).fuse(rod(8, 40, 90, 5))
    twins.Plate.Placement.Base = Vector(7, 8, 9)
    section = new_section(twins.Page, twins.View, (0, 28, 0))
    left, right = between(section, (-39, 5), (-21, 5)), between(section, (-9, 5), (9, 5))
    api.update_drawing(twins.Page)
    assert (reads(left), reads(right)) == (H7_18, "%.2w")


@pytest.mark.parametrize("base_rotation", [0, 180])
def test_details(twins, base_rotation):
    twins.View.Rotation = base_rotation
    turned = -1 if base_rotation and hasattr(twins.View, "ScrubCount") else 1
    dimensions = []
    for x in (-28, 2):
        where = {"BaseView": twins.View, "AnchorPoint": Vector(x, -9, 0) * turned, "Radius": 14}
        detail = new_view(twins.Page, [twins.Plate], kind="DrawViewDetail", Scale=2, **where)
        dimensions.append(diameter_on(detail, 18))
    assert api.update_drawing(twins.Page).dimensions == (dimensions[0],)


def test_a_projection_group_of_a_turned_part_in_a_container(doc):
    shaft = solid(doc, "Shaft", rod(20, 30).fuse([rod(30, 10, z=30), rod(20, 20, z=40)]))
    front, back = sorted(
        cylinder_faces(shaft, 20), key=lambda f: shaft.Shape.getElement(f).BoundBox.ZMin
    )
    seats = [api.annotate(shaft, front, "k6"), api.annotate(shaft, back, "h6")]
    box = doc.addObject("App::Part", "Box")
    box.addObject(shaft)
    box.Placement = Placement(Vector(5, 6, 7), Rotation(Vector(0, 1, 0), 90))
    page, group = new_page(doc), doc.addObject("TechDraw::DrawProjGroup", "Group")
    page.addView(group)
    group.Source, group.ScaleType, group.Scale = [box], "Custom", 2
    side = group.addProjection("Front")
    side.Direction, side.XDirection = Vector(0, -1, 0), Vector(1, 0, 0)
    end = group.addProjection("Left")
    recompute(doc)
    across = [between(side, (x, -10), (x, 10)) for x in (-30, 30)]
    length, circle = between(side, (10, 10), (30, 10)), diameter_on(end, 20)
    update = api.update_drawing(page, notation="class")
    assert [reads(each) for each in (*across, length, circle)] == [
        "⌀%.2w k6",
        "⌀%.2w h6",
        "%.2w",
        "⌀%.2w",
    ]
    [doubt] = update.doubts
    assert (doubt.dimension, set(doubt.candidates)) == (circle, set(seats))
    api.bind_dimension(circle, seats[0])
    assert not api.update_drawing(page).doubts
    recompute(doc)
    assert reads(circle) == "⌀%.2w k6"


def test_a_slot_both_ways(doc):
    part = solid(
        doc, "Block", drilled().cut([Part.makeBox(8, 60, 4, Vector(x, 0, 6)) for x in (10, 40)])
    )
    view = new_view(new_page(doc), [part], FRONT)
    first, second = between(view, (-40, 5), (-32, 5)), between(view, (-10, 5), (-2, 1 + 4))
    [slot] = api.annotate_dimension(first, "P9")
    assert (slot.Label, api.faces_of(slot)) == (
        "8 P9",
        sorted(flat_faces(part, "X", 10, 18), key=lambda f: int(f[4:])),
    )
    assert (reads(first), reads(second)) == ("%.2w P9 (-0.015) (-0.051)", "%.2w")
    with pytest.raises(ToleranceError, match="takes deviations"):
        api.annotate_dimension(between(view, (-40, 5), (-10, 5)), "h9")


def test_it_follows_the_model_and_marks_what_it_cannot_vouch_for(doc, tmp_path):
    body, _ = plate(doc, (20, 20, 18))
    api.annotate(body, cylinder_faces(body, 18), "H7")
    original = snapshot(diameter_on(new_view(new_page(doc), [body]), 18, OverTolerance=0.1))
    api.update_drawing(doc.Page)
    doc = reopened(doc, tmp_path)
    settle()
    sketch, dimension = doc.Pocket.Profile[0], doc.Dimension
    edit_circle(sketch, 0, diameter=20.125)
    recompute(doc)
    assert reads(dimension) == "⌀%.3f H7 (+0.021) (0)"
    doc.Tolerance.Designation = "T7"
    recompute(doc)
    assert (reads(dimension), dimension.OverTolerance.Value) == ("⌀%.2w ?? TOLERANCE INVALID ??", 0)
    doc.Tolerance.Designation = "H8"
    doc.openTransaction("Delete")
    doc.removeObject("Tolerance")
    doc.commitTransaction()
    recompute(doc)
    assert snapshot(dimension) == original
    doc.undo()
    recompute(doc)
    assert "H8 (+0.033)" in reads(dimension)
    sketch.delGeometry(0)
    sketch.addGeometry(circle(60, 30, 20.125))
    recompute(doc)
    assert "TOLERANCE LOST" in reads(dimension)
    assert "TOLERANCE LOST" in reads(api.update_drawing(doc.Page).doubts[0].dimension)


def test_a_dimension_that_the_user_points_at_a_twin_shows_what_that_has(twins):
    left = diameter_on(twins.View, 18)
    api.update_drawing(twins.Page)
    left.References2D = [(twins.View, circles(twins.View, 18)[1])]
    recompute(twins)
    assert reads(left) == "⌀%.2w"
    assert api.update_drawing(twins.Page).not_shown == (twins.Tolerance,)
    assert reads(left) == "⌀%.2w"


def test_a_part_in_another_file_changed_while_the_drawing_was_closed(tmp_path):
    parts, doc = saved("parts", tmp_path), saved("drawing", tmp_path)
    part = solid(parts, "Plate", drilled((20, 20, 18)))
    solid(parts, "Other", rod(3, 3))
    diameter_on(new_view(new_page(doc), [link(doc, part, (5, 5, 5))]), 18)
    doc = reopened(doc, tmp_path)
    api.annotate_dimension(doc.Dimension, "H7")
    assert reads(doc.Dimension) == H7_18
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    FreeCAD.getDocument("parts").Tolerance.Designation = "G7"
    reopened(FreeCAD.getDocument("parts"), tmp_path)
    FreeCAD.closeDocument("parts")
    doc = FreeCAD.openDocument(str(tmp_path / "drawing.FCStd"))
    recompute(doc)
    assert reads(doc.Dimension) == "⌀%.2w G7 (+0.024) (+0.006)"


def test_the_user_s_text_is_kept(twins):
    dimension = diameter_on(twins.View, 18, FormatSpec="2× ⌀%.2w H8 THRU")
    reasons = [doubt.reason for doubt in api.update_drawing(twins.Page).doubts]
    assert reads(dimension) == "2× ⌀%.2w H7 (+0.018/0) THRU"
    assert (dimension.OverTolerance.Value, len(reasons)) == (0.018, 2)
    assert "H7 1×" in reasons[1]
    dimension.FormatSpec = dimension.FormatSpec.replace("THRU", "100% {deep}")
    twins.Tolerance.Designation = "±0.1"
    recompute(twins)
    assert reads(dimension) == "2× ⌀%.2w ±0.1 100% {deep}"
    api.bind_dimension(dimension)
    assert (api.update_drawing(twins.Page).dimensions, reads(dimension)) == (
        (),
        "2× ⌀%.2w 100% {deep}",
    )


@pytest.mark.parametrize(
    "properties",
    [
        {"FormatSpec": "M%.2w"},
        {"FormatSpec": "M20", "Arbitrary": True},
        {"FormatSpec": "(⌀%.2w)"},
        {"TheoreticalExact": True},
    ],
)
def test_threads_and_reference_dimensions_are_left_alone(twins, properties):
    dimension = diameter_on(twins.View, 18, **properties)
    before = dimension.Content
    assert api.update_drawing(twins.Page).not_shown == (twins.Tolerance,)
    assert dimension.Content == before


@pytest.mark.parametrize(
    ("designation", "options", "expected"),
    [
        ("H7", {"notation": "class"}, "⌀%.2w H7"),
        ("H7 Ⓔ", {}, "⌀%.2w H7 (+0.018/0) Ⓔ"),
        ("JS7", {"separator": ","}, "⌀%.2w JS7 (±0,009)"),
        ("H7", {"notation": "class_limits"}, "⌀%.2w H7 (18.018) (18.000)"),
        ("H7", {"notation": "deviations", "layout": "line"}, "⌀%.2w +0.018/0"),
        ("H7", {"notation": "deviations"}, "⌀%.2w +0.018 0"),
        ("H7", {"notation": "limits", "layout": "line"}, "⌀18.018/18.000"),
        ("H7", {"notation": "limits"}, "⌀ 18.018 18.000"),
        ("H7", {"layout": "line"}, "⌀%.2w H7 (+0.018/0)"),
        ("18 min", {}, "⌀18 min"),
    ],
)
def test_notations(twins, designation, options, expected):
    twins.Tolerance.Designation = designation
    dimension = diameter_on(twins.View, 18)
    api.update_drawing(twins.Page, **options)
    twins.recompute()
    assert reads(dimension) == expected


def test_one_dimension_s_own_notation_and_inches(twins):
    dimension = diameter_on(twins.View, 18)
    api.update_drawing(twins.Page)
    api.set_notation(dimension, "limits")
    schema = FreeCAD.Units.getSchema()
    try:
        FreeCAD.Units.setSchema(3)
        api.update_drawing(twins.Page)
    finally:
        FreeCAD.Units.setSchema(schema)
    # 0.708661… to 0.709370… in
    assert (reads(dimension), dimension.OverTolerance.Value) == ("⌀ 0.70937 0.70867", 0.018)


def table_texts(table):
    return [text for text in re.findall(r">([^<]*)</text>", table.Symbol) if text]


def test_an_assembly_shows_fits(doc):
    ring, pin = solid(doc, "Ring", tube(60, 40, 20)), solid(doc, "Pin", rod(40, 20))
    api.set_fit((pin, "Face1"), (ring, cylinder_faces(ring, 40)), "H7/g6")
    outside = api.annotate(ring, "Face1", "r6")
    page = new_page(doc)
    section = new_section(page, new_view(page, [ring, pin]), (0, 0, 0))
    dimension = between(section, (-20, 10), (20, 10))
    assert api.update_drawing(page).not_shown == (outside,)
    assert reads(dimension) == "⌀%.2w H7/g6"
    table = api.add_fit_table(page)
    assert table_texts(table)[7:] == [
        *("⌀40", "H7/g6", "Ring", "+0.025", "0", "+0.050"),
        *("Pin", "-0.009", "-0.025", "+0.009"),
        *("⌀60", "r6", "Ring", "+0.060", "+0.041"),
    ]
    outside.Designation = "<b>"
    recompute(doc)
    assert "&lt;b&gt;" in " ".join(table_texts(table))
    assert "TOLERANCE INVALID" in table_texts(table)
    assert api.add_fit_table(page) is table


def test_typed_tolerances_are_checked_and_moved(doc):
    holes = [(20 + 20 * n, 20, size) for n, size in enumerate((8, 10, 10.2, 12))]
    part = solid(doc, "Part", drilled(*holes).fuse(rod(250, 5, 50, 200)))
    view = new_view(new_page(doc), [part])
    stacked = {"EqualTolerance": False, "OverTolerance": 0.066, "UnderTolerance": 0.037}
    wrong = diameter_on(view, 250, FormatSpec="⌀%.2w n6", **stacked)
    diameter_on(view, 8, OverTolerance=0.05)
    texts = {
        "ArbitraryTolerances": True,
        "FormatSpecOverTolerance": "+0,2",
        "FormatSpecUnderTolerance": "-0",
    }
    diameter_on(view, 10, EqualTolerance=False, **texts)
    thread = diameter_on(view, 10.2, FormatSpec="⌀%.2w M12")
    diameter_on(view, 12, FormatSpec="⌀%.2wg6")
    typed = api.typed_tolerances(doc.Page)
    assert [each.designation for each in typed] == ["n6", "±0.05", "+0,2/-0", "g6"]
    assert "is +0.060/+0.031, not +0.066/+0.037" in typed[0].error
    assert [bool(each.obstacle) for each in typed] == [False, False, False, True]
    assert bool(typed[1].error) == changes_unit_by_size(doc)
    with pytest.raises(ToleranceError, match="Try G6"):
        api.move_to_model(typed)
    steps = doc.UndoCount
    assert [each.Label for each in api.move_to_model(typed[:3])] == [
        "⌀250 n6",
        "⌀8 ±0.05",
        "⌀10 +0.2/0",
    ]
    assert (reads(wrong), reads(thread), doc.UndoCount) == (
        "⌀%.2w n6 (+0.060) (+0.031)",
        "⌀%.2w M12",
        steps + 1,
    )


@pytest.mark.parametrize(
    ("name", "marked"),
    [
        ("bike-jig/Boost_axle_Ref/BoostAxle.FCStd", 0),
        ("involute-gear/involute_gear.FCStd", 0),
        ("knot-panels/KNOT-FRONT/KNOT-FRONT.FCStd", 3),
        ("revolucion-es/ejemplos/coleccion/src/14_revolucion_simple.FCStd", 1),
        ("revolucion-es/img/designs/6/6-Pieza-1.FCStd", 0),
    ],
)
def test_real_drawings(shared, name, marked):
    doc = FreeCAD.openDocument(str(shared(f"corpus/drawings/{name}")))
    settle()
    dimensions = doc.findObjects("TechDraw::DrawViewDimension")
    before = {each: snapshot(each) for each in dimensions}
    pages = doc.findObjects("TechDraw::DrawPage")
    for page in pages:
        assert api.update_drawing(page).dimensions == ()
    assert {each: snapshot(each) for each in dimensions} == before
    for plain in (
        each for each in dimensions if "⌀%" in each.FormatSpec and each.Type == "Diameter"
    ):
        with suppress(ToleranceError):  # where features lie behind each other
            [tolerance] = api.annotate_dimension(plain, "±0.123")
            assert tolerance.NominalValue.Value == pytest.approx(plain.getRawValue(), abs=0.01)
            assert "±0.123" in reads(plain)
    changed = [each for each in dimensions if snapshot(each) != before[each]]
    assert len(changed) == marked
    assert all("±0.123" in reads(each) for each in changed)


def test_a_notch_does_not_take_the_class_of_a_hole_behind_it(doc):
    part = solid(doc, "Plate", drilled((50, 40, 20)).cut(Part.makeBox(20, 8, 10, Vector(40, 0, 0))))
    tolerance = api.annotate(part, cylinder_faces(part, 20), "H7")
    notch = between(new_view(new_page(doc), [part], FRONT), (-10, 5), (10, 5), OverTolerance=0.2)
    assert [doubt.candidates for doubt in api.update_drawing(doc.Page).doubts] == [(tolerance,)]
    assert reads(notch) == "%.2w"
    assert "behind each other" in api.typed_tolerances(doc.Page)[0].obstacle


def test_a_keyway_with_rounded_ends(doc):
    pocket = Part.makeBox(30, 8, 4, Vector(35, 26, 6)).fuse([rod(8, 4, x, 30, 6) for x in (35, 65)])
    part = solid(doc, "Block", drilled().cut(pocket.removeSplitter()))
    api.annotate(part, flat_faces(part, "Y", 26, 34), "P9")
    width = between(new_view(new_page(doc), [part]), (15, -4), (15, 4))
    assert api.update_drawing(doc.Page, notation="class").doubts == ()
    assert reads(width) == "%.2w P9"


@pytest.fixture
def pin(doc):
    part = doc.addObject("Part::Cylinder", "Pin")
    part.Radius = 20
    doc.recompute()
    diameter_on(new_view(new_page(doc), [part]), 40, FormatSpec="⌀%.2w g6 (-0.009/-0.025)")
    api.move_to_model(api.typed_tolerances(doc.Page))
    return doc


def test_an_old_value_never_stands_beside_new_deviations(pin):
    pin.Page.KeepUpdated = False
    pin.Pin.Radius = 60
    pin.recompute()
    assert reads(pin.Dimension) in ("⌀120 g6 (-0.012) (-0.034)", "⌀%.2w ?? CHECK TOLERANCE ??")
    pin.Page.KeepUpdated = True
    pin.View.touch()
    recompute(pin)
    assert reads(pin.Dimension) == "⌀%.2w g6 (-0.012) (-0.034)"


def test_typed_numbers_do_not_come_back_at_another_size(pin):
    pin.Pin.Radius = 60
    recompute(pin)
    pin.removeObject("Tolerance")
    recompute(pin)
    assert reads(pin.Dimension) == "⌀%.2w"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"FormatSpec": "⌀40 GROUND"}, "⌀%.2w g6 (-0.009/-0.025) GROUND"),
        ({"FormatSpec": "⌀%.3f"}, "⌀%.3f g6 (-0.009) (-0.025)"),
        ({"FormatSpec": "M%.0fx1.5"}, "M%.0fx1.5"),
        ({"FormatSpec": "SEE NOTE 3", "Arbitrary": True}, "SEE NOTE 3"),
        ({"FormatSpec": "(⌀%.2w g6)"}, "(⌀%.2w)"),
    ],
)
def test_retyping_a_bound_dimension(pin, typed, expected):
    for name, value in typed.items():
        setattr(pin.Dimension, name, value)
    recompute(pin)
    assert reads(pin.Dimension) == expected
    api.update_drawing(pin.Page)
    assert reads(pin.Dimension) == expected
