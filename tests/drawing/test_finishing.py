"""Dimensions that make and mend themselves, balloons, tables and DXF."""

import re

import gearbox_drawings
import Part
import pytest
from FreeCAD import Vector
from support.drafting import *
from support.modelling import *

from tolerance_wb import ToleranceError, api


def texts_of(table):
    return [text for text in re.findall(r">([^<]*)</text>", table.Symbol) if text]


def plate_page(doc, *holes):
    plate = solid(doc, "Plate", drilled(*[(x, y, size) for x, y, size, _ in holes]))
    for *_, size, name in holes:
        api.annotate(plate, cylinder_faces(plate, size), name)
    new_view(new_page(doc), [plate])
    return doc.Page


def test_the_gearbox_s_pages_are_complete_and_a_second_run_adds_nothing():
    doc = gearbox_drawings.build()
    shown = {}
    for page in doc.findObjects("TechDraw::DrawPage"):
        update = api.update_drawing(page)
        shown[page.Name] = sorted(each.FormatSpec.replace("%.2w", "") for each in update.dimensions)
        assert (update.doubts, update.warnings) == ((), ())
        count = len(doc.Objects)
        api.finish_page(page)
        assert len(doc.Objects) == count
    assert shown["ShaftDrawing"] == [" N9", " ±0.05", "⌀ h6", "⌀ k5", "⌀ k5", "⌀ k6"]
    assert api.update_drawing(doc.HousingDrawing).not_shown == ()
    assert {"⌀ H7", "⌀ H7/m6", "⌀ k5"} <= set(shown["GearboxDrawing"])


def test_finishing_is_one_undo_step(doc):
    page = plate_page(doc, (20, 20, 8, "H7"), (60, 30, 12, "+0.1/0"))
    before = len(doc.Objects), doc.UndoCount
    update = api.finish_page(page)
    assert sorted(map(reads, update.dimensions)) == ["⌀%.2w +0.1 0", "⌀%.2w H7 (+0.015) (0)"]
    assert doc.UndoCount == before[1] + 1
    doc.undo()
    assert len(doc.Objects) == before[0]


def test_one_pair_of_brackets_with_the_0_under_the_units(doc):
    [dimension] = api.add_dimensions(plate_page(doc, (20, 20, 8, "H7")))
    stack = dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance
    assert stack == ("⎛+0.015⎞", "⎝ 0\u2008   ⎠")


def test_an_updated_page_picks_up_new_dimensions_and_tolerances(doc):
    plate = solid(doc, "Plate", drilled((20, 20, 8), (60, 30, 12)))
    api.annotate(plate, cylinder_faces(plate, 8), "H7")
    view = new_view(new_page(doc), [plate])
    bare = diameter_on(view, 12)
    [passed] = api.update_drawing(doc.Page).passed_over
    assert (passed.dimension, "no tolerance" in passed.reason) == (bare, True)
    new = diameter_on(view, 8)
    api.annotate(plate, cylinder_faces(plate, 12), "F8")
    recompute(doc)
    assert (new.FormatSpec, bare.FormatSpec) == ("⌀%.2w H7", "⌀%.2w F8")


def test_a_dimension_is_pointed_back_at_its_hole(doc):
    block = doc.addObject("Part::Box", "Block")
    block.Length, block.Width = 100, 50
    part = block
    for name, x in (("Left", 20), ("Right", 70)):
        drill = doc.addObject("Part::Cylinder", name)
        drill.Radius, drill.Placement.Base = 9, Vector(x, 25, 0)
        cut = doc.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool, part = part, drill, cut
    doc.recompute()
    left = min(cylinder_faces(part, 18), key=lambda f: part.getSubObject(f).BoundBox.XMin)
    api.annotate(part, left, "H7")
    view = new_view(new_page(doc), [part])
    [dimension] = api.add_dimensions(doc.Page)
    doc.Left.Radius = 10
    recompute(doc)
    recompute(doc)
    assert reads(dimension).endswith("H7 (+0.021) (0)")
    assert dimension.References2D == [(view, tuple(circles(view, 20)))]


def test_a_shaft_s_dimensions_turn_with_their_view(doc):
    shape = rod(30, 60).fuse([rod(20, 30, z=60), rod(25, 20, z=-20)]).removeSplitter()
    shaft = solid(doc, "Shaft", shape.Solids[0])
    api.annotate(shaft, flat_faces(shaft, "Z", 0, 60), "±0.05")
    api.annotate(shaft, cylinder_faces(shaft, 20), "h6")
    view = new_view(new_page(doc), [shaft], ((0, 1, 0), (0, 0, 1)))
    diameter, length = api.add_dimensions(doc.Page)
    assert all(name.startswith("Vertex") for name in length.References2D[0][1])
    view.Rotation = 90
    recompute(doc)
    assert api.update_drawing(doc.Page).doubts == ()
    assert (diameter.Type, reads(length)) == ("DistanceX", "%.2w ±0.05")


def test_finishing_leaves_classes_that_differ_to_the_user(doc):
    page, texts = plate_page(doc, (20, 20, 8, "H7")), ["ISO 2768-fH", "Cast faces ISO 2768-c"]
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    note.Text = texts
    page.addView(note)
    assert ("ISO 2768-c" in api.finish_page(page).warnings[0], note.Text) == (True, texts)


def test_a_size_never_carries_two_tolerances(doc):
    page = plate_page(doc, (20, 20, 8, "H7"))
    dimension = diameter_on(doc.View, 8, FormatSpec="⌀%.2w thru +0.1")
    [doubt] = api.update_drawing(page).doubts
    assert (reads(dimension), "+0.1" in doubt.reason) == ("⌀%.2w thru +0.1", True)


def test_a_size_that_freecad_would_print_in_metres(doc):
    beam = solid(doc, "Beam", Part.makeBox(12000, 400, 400))
    api.annotate(beam, ["Face1", "Face2"], "±2")
    new_view(new_page(doc), [beam], Scale=0.01)
    [dimension] = api.add_dimensions(doc.Page)
    assert reads(dimension) == "12000 ±2"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12768-C", "12768-C"),
        ("Tolerances ISO 2768-cL mittel, deburr", "Tolerances see title block, deburr"),
        ("ISO 2768:1989 class f", ""),
    ],
)
def test_a_page_cites_one_class_once(doc, text, expected):
    page = plate_page(doc, (20, 20, 8, "H7"))
    page.Template.EditableTexts = {**page.Template.EditableTexts, "Tolerances": "ISO 2768-v"}
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    note.Text = [text]
    page.addView(note)
    api.set_general_tolerance(page, "mK")
    assert ("".join(note.Text).strip(), page.Template.EditableTexts["Tolerances"]) == (
        expected,
        "ISO 2768-mK",
    )


def test_the_note_does_not_go_into_a_hidden_template(doc):
    page = plate_page(doc, (20, 20, 8, "H7"))
    page.Template.EditableTexts = {"Tolerances": "ISO 2768-v"}
    page.Template.Visibility = False
    api.set_general_tolerance(page, "mK")
    assert (
        doc.GeneralToleranceNote.Text == [*page.Template.EditableTexts.values()] == ["ISO 2768-mK"]
    )


def test_another_standard_is_replaced_only_when_asked(doc):
    page = plate_page(doc, (20, 20, 8, "H7"))
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    note.Text = ["General: DIN 7168-m"]
    page.addView(note)
    with pytest.raises(ToleranceError, match="DIN 7168"):
        api.set_general_tolerance(page, "mK")
    api.set_general_tolerance(page, "mK", replace=True)
    assert note.Text == ["General: ISO 2768-mK"]


def test_a_balloon_keeps_its_number_when_others_come_and_go(doc):
    page = plate_page(doc, (20, 20, 8, "H7"), (60, 30, 12, "F8"))
    api.add_dimensions(page)
    assert sorted(each.Text for each in api.add_balloons(page)) == ["1", "2"]
    doc.removeObject(api.tolerances(doc)[0].Name)
    api.annotate(doc.Plate, cylinder_faces(doc.Plate, 8), "H8")
    api.add_balloons(page)
    balloons = doc.findObjects("TechDraw::DrawViewBalloon")
    sheet = api.inspection_sheet(doc.Plate)
    numbers = {sheet.getContents(f"A{row}").lstrip("'") for row in range(1, 12)}
    assert sorted(each.Text for each in balloons) == sorted(numbers & set("123")) == ["2", "3"]


def test_a_table_without_room_is_refused(doc):
    page = plate_page(doc, (20, 20, 8, "H7"))
    doc.View.Scale, doc.View.X, doc.View.Y = 5, 210, 150
    recompute(doc)
    with pytest.raises(ToleranceError, match="no room"):
        api.add_fit_table(page)


def test_the_table_has_the_chosen_columns_and_the_typed_classes(doc):
    plate = solid(doc, "Plate", drilled((20, 20, 8), (60, 30, 12)))
    api.annotate(plate, cylinder_faces(plate, 8), "H7")
    diameter_on(new_view(new_page(doc), [plate]), 12, FormatSpec="⌀%.2w F8")
    texts = texts_of(api.add_fit_table(doc.Page, columns=["limits"]))
    assert texts[-8:] == ["⌀8", "H7", "8.015", "8.000", "⌀12", "F8", "12.043", "12.016"]


def test_dxf_has_all_and_the_page_is_as_it_was(doc, tmp_path):
    ezdxf = pytest.importorskip("ezdxf")
    page = plate_page(doc, (20, 20, 8, "H7"), (60, 30, 12, "+0.2/+0.1"))
    dimensions = api.finish_page(page).dimensions
    before = [snapshot(each) for each in dimensions], doc.UndoCount
    api.export_dxf(page, tmp_path / "page.dxf")
    entities = ezdxf.readfile(tmp_path / "page.dxf").modelspace()
    sizes = sorted(each.dxf.text.removeprefix("%%c") for each in entities.query("DIMENSION"))
    assert sizes == ["12 +0.2/+0.1", "8 H7 (+0.015/0)"]
    texts = [each.dxf.text for each in entities.query("TEXT")]
    assert {"%%c8", "H7", "+0.015"} <= set(texts)
    assert sum("ISO 2768-m" in each for each in texts) == 1
    assert ([snapshot(each) for each in dimensions], doc.UndoCount) == before
