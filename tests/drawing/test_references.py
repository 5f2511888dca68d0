"""A dimension shows its own feature's tolerance, whatever else has the same names."""

import FreeCAD
import pytest
from support.drafting import *
from support.modelling import *

from tolerance_wb import api

G6, P6 = "⌀%.2w g6 (-0.007) (-0.020)", "⌀%.2w p6 (+0.035) (+0.022)"


@pytest.fixture
def twins(tmp_path):
    """A pin with g6, and a copy of its file in which it has p6."""
    first = saved("first", tmp_path)
    api.annotate(solid(first, "Pin", rod(20, 30)), "Face1", "g6")
    first.save()
    first.saveAs(str(tmp_path / "second.FCStd"))
    first.Tolerance.Designation = "p6"
    first.recompute()
    first.save()
    FreeCAD.closeDocument(first.Name)
    return [FreeCAD.openDocument(str(tmp_path / f"{name}.FCStd")) for name in ("first", "second")]


@pytest.mark.parametrize("in_one_view", [False, True])
def test_a_file_and_its_saved_as_twin(twins, tmp_path, in_one_view):
    doc = saved("drawing", tmp_path)
    page = new_page(doc)
    if in_one_view:
        twins[1].Pin.Placement.Base.x = 50
        view = new_view(page, [each.Pin for each in twins])
        names = [diameter_on(view, 20, number).Name for number in range(2)]
    else:
        names = [diameter_on(new_view(page, [link(doc, each.Pin)]), 20).Name for each in twins]
    api.update_drawing(page)
    for _ in range(2):
        recompute(doc)
        assert [reads(doc.getObject(name)) for name in names] == [G6, P6]
        doc = reopened(doc, tmp_path)
    FreeCAD.openDocument(str(tmp_path / "first.FCStd")).removeObject("Tolerance")
    recompute(doc)
    assert [reads(doc.getObject(name)) for name in names] == ["⌀%.2w", P6]


def test_a_link_that_is_turned_to_the_twin(twins, tmp_path):
    doc = saved("drawing", tmp_path)
    dimension = diameter_on(new_view(new_page(doc), [link(doc, twins[0].Pin)]), 20)
    link(doc, twins[0].Pin, name="Other")
    api.update_drawing(doc.Page)
    doc.Link.LinkedObject = twins[1].Pin
    recompute(doc)
    assert reads(dimension) == P6


def test_a_part_s_file_that_is_renamed(twins, tmp_path):
    doc = saved("drawing", tmp_path)
    dimension = diameter_on(new_view(new_page(doc), [link(doc, twins[0].Pin)]), 20)
    api.update_drawing(doc.Page)
    twins[0].saveAs(str(tmp_path / "renamed.FCStd"))
    recompute(doc)
    assert reads(dimension) == G6


def test_a_new_tolerance_with_the_name_and_id_of_a_deleted_one(tmp_path):
    parts, doc = saved("parts", tmp_path), saved("drawing", tmp_path)
    plate = solid(parts, "Plate", drilled((20, 20, 10), (50, 20, 10)))
    old = api.annotate(plate, cylinder_faces(plate, 10, 20, 20), "H7")
    before = old.Name, old.ID
    diameter_on(new_view(new_page(doc), [link(doc, plate)]), 10)
    api.update_drawing(doc.Page)
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    for obj in (old.getParentGroup(), old):
        parts.removeObject(obj.Name)
    parts = reopened(parts, tmp_path)
    new = api.annotate(parts.Plate, cylinder_faces(parts.Plate, 10, 50, 20), "P7")
    doc = FreeCAD.openDocument(str(tmp_path / "drawing.FCStd"))
    recompute(doc)
    assert ((new.Name, new.ID), reads(doc.Dimension)) == (before, "⌀%.2w")


def test_an_undo_that_takes_back_the_text_and_not_its_record(doc):
    body, sketch = plate(doc, (10, 10, 4))
    api.annotate(body, cylinder_faces(body, 4), "H6")
    dimension = diameter_on(new_view(new_page(doc), [body]), 4)
    api.update_drawing(doc.Page, separator=",", unit="in")
    literal = dimension.FormatSpec
    edit_circle(sketch, 0, diameter=12)
    recompute(doc)
    api.update_drawing(doc.Page, separator=".", unit="mm")
    dimension.FormatSpec, dimension.Arbitrary = literal, True
    recompute(doc)
    assert reads(dimension) == "⌀%.2w H6 (+0.011) (0)"


@pytest.mark.parametrize("size", [100, 170, 180, 700])
def test_a_large_disc_seen_end_on(doc, size):
    disc = solid(doc, "Disc", rod(size, 10))
    disc.Shape.tessellate(size / 100)  # as the GUI does, which shifts its box
    api.annotate(disc, "Face1", "h7")
    dimension = diameter_on(new_view(new_page(doc), [disc]), size)
    assert api.update_drawing(doc.Page).dimensions == (dimension,)
