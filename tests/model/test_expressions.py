"""FreeCAD skips an object whose expression fails, which must leave no old number behind."""

import math

import FreeCAD
import pytest
from support.modelling import *

from tolerance_wb import ToleranceError, api, limits


def bound_pin(doc):
    pin, sheet = (
        doc.addObject("Part::Cylinder", "Pin"),
        doc.addObject("Spreadsheet::Sheet", "Sheet"),
    )
    pin.Radius = 5
    sheet.set("A1", "h7")
    doc.recompute()
    tolerance = api.annotate(pin, "Face1", "h7")
    tolerance.setExpression("Designation", "Sheet.A1")
    doc.recompute()
    return tolerance


@pytest.mark.parametrize("radius", [5, 10])
@pytest.mark.parametrize(
    "damage",
    [
        lambda doc: doc.Sheet.clear("A1"),
        lambda doc: doc.Sheet.set("A1", "=nope"),
        lambda doc: doc.Sheet.set("A1", "7"),
        lambda doc: doc.Tolerance.setExpression("Designation", "Sheet.B9"),
    ],
)
def test_a_designation_whose_expression_fails_is_invalid_until_it_works(doc, damage, radius):
    tolerance = bound_pin(doc)
    damage(doc)
    if radius != 5:
        doc.Pin.Radius = radius
    doc.recompute()
    assert (tolerance.Status, tolerance.Limits) == ("Invalid", "")
    assert math.isnan(tolerance.MaxSize.Value)
    with pytest.raises(ToleranceError):
        api.limits_of(tolerance)
    doc.Sheet.set("A1", "g6")
    tolerance.setExpression("Designation", "Sheet.A1")
    doc.recompute()
    assert (tolerance.Status, tolerance.Label) == ("OK", f"⌀{2 * radius} g6")
    assert "Invalid" not in tolerance.State


def test_without_its_spreadsheet_it_is_invalid_until_the_expression_is_removed(doc, tmp_path):
    bound_pin(doc)
    doc.removeObject("Sheet")
    doc.Pin.Radius = 10
    doc.recompute()
    doc = reopened(doc, tmp_path)
    assert (doc.Tolerance.Label, "A1" in doc.Tolerance.Problem) == ("⌀20 h7 (invalid)", True)
    doc.Tolerance.setExpression("Designation", None)
    doc.recompute()
    assert doc.Tolerance.Limits == "20.000/19.979 mm"


def test_the_numbers_follow_while_the_expression_of_another_property_fails(doc):
    tolerance = bound_pin(doc)
    tolerance.addProperty("App::PropertyString", "Remark")
    tolerance.setExpression("Remark", "Sheet.B9")
    doc.Pin.Radius = 10
    doc.recompute()
    assert (tolerance.Status, tolerance.Limits) == ("OK", "20.000/19.979 mm")


def test_a_text_that_the_expression_would_overwrite_is_refused(doc):
    tolerance = bound_pin(doc)
    with pytest.raises(ToleranceError, match=r"from Sheet\.A1"):
        api.annotate(doc.Pin, "Face1", "g6")
    assert api.annotate(doc.Pin, "Face1", "h7") is tolerance


@pytest.mark.parametrize(("cell", "expected"), [("g6", limits("10 g6")), ("", None)])
def test_in_a_file_that_is_loaded_in_part(tmp_path, cell, expected):
    doc, pins = saved("assembly", tmp_path), saved("pins", tmp_path)
    bound_pin(pins)
    pins.Sheet.set("A1", cell)
    link(doc, pins.Pin)
    solid(doc, "Bush", tube(20, 10, 10))
    pins.recompute()
    doc.recompute()
    [mate] = api.check_fits(reopened(doc, tmp_path)).mates
    assert (FreeCAD.getDocument("pins").Partial, mate.shaft.limits) == (True, expected)
