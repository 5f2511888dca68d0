"""A page keeps its language, unit and separator, and its odd dimensions stop nothing."""

import json
from contextlib import contextmanager

import FreeCAD
import pytest
from support.drafting import *
from support.modelling import *

from tolerance_wb import api, translation

INCHES = "⌀0.7874 g6 (-0.00028) (-0.00078)"
MILLIMETRES = "⌀%.2w g6 (-0.007) (-0.020)"


@contextmanager
def schema(number):
    before = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(number)
    try:
        yield
    finally:
        FreeCAD.Units.setSchema(before)


@pytest.fixture
def page(doc):
    pin = solid(doc, "Pin", rod(20, 30))
    api.annotate(pin, "Face1", "g6")
    diameter_on(new_view(new_page(doc), [pin]), 20)
    return doc.Page


def as_format_1(page):
    kept = json.loads(page.ToleranceStyle)
    page.ToleranceStyle = json.dumps(
        {name: kept[name] for name in ("notation", "separator", "stacked")}
    )
    page.ToleranceFormat = 1


@pytest.mark.parametrize("is_old", [False, True])
@pytest.mark.parametrize(("drawn", "opened", "text"), [(3, 0, INCHES), (0, 3, MILLIMETRES)])
def test_another_machine_s_units_and_language_change_nothing(
    doc, page, tmp_path, drawn, opened, text, is_old
):
    with schema(drawn), translation.speaking("es"):
        api.update_drawing(page)
        symbol = api.add_fit_table(page).Symbol
        if is_old:
            as_format_1(page)
            api.update_drawing(page)
            symbol = doc.FitTable.Symbol
            as_format_1(page)
        doc.saveAs(str(tmp_path / "pin.FCStd"))
    with schema(opened):
        doc = reopened(doc, tmp_path)
        doc.Pin.touch()
        recompute(doc)
        assert (reads(doc.Dimension), doc.FitTable.Symbol) == (text, symbol)
        api.update_drawing(doc.Page)
        assert (reads(doc.Dimension), doc.FitTable.Symbol) == (text, symbol)
    assert "ajustes" in symbol


def test_a_document_s_own_unit_system_counts_without_the_gui(doc, page):
    if not hasattr(doc, "UnitSystem"):
        pytest.skip("came with FreeCAD 1.0")
    doc.UnitSystem = 3
    api.update_drawing(page)
    assert reads(doc.Dimension) == INCHES
    doc.UnitSystem = 0
    recompute(doc)
    assert reads(doc.Dimension) == MILLIMETRES


def test_a_unit_other_than_techdraw_s_is_written_out(doc, page):
    api.update_drawing(page, unit="in")
    recompute(doc)
    assert reads(doc.Dimension) == "⌀0.7874 in g6 (-0.00028) (-0.00078)"


def test_a_damaged_dimension_is_marked_and_the_others_follow(doc, page):
    other = diameter_on(doc.View, 20)
    api.update_drawing(page)
    doc.Dimension.ToleranceBinding, page.ToleranceStyle = "{", "[1]"
    doc.Tolerance.Designation = "h6"
    recompute(doc)
    assert ("?? CHECK" in reads(doc.Dimension), reads(other)) == (True, "⌀%.2w h6 (0) (-0.013)")


def test_dimensions_with_broken_references_stop_nothing(doc, page):
    for kind, names in (("Diameter", ["Edge99"]), ("Distance", []), ("Angle", ["Edge0"])):
        odd = doc.addObject("TechDraw::DrawViewDimension", "Odd")
        odd.Type, odd.References2D = kind, [(doc.View, name) for name in names]
        page.addView(odd)
    api.set_general_tolerance(page, "mK")
    assert api.update_drawing(page).dimensions == (doc.Dimension,)
    assert api.typed_tolerances(page) == []
    assert all(each.plus_minus is None for each in api.general_tolerances_on(page))
