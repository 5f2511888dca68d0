"""Parts in other files, of which FreeCAD loads only what an assembly links to."""

import FreeCAD
import pytest
from support.drafting import *
from support.modelling import *

from tolerance_wb import Requirement, ToleranceError, api, fit, limits
from tolerance_wb.model.size_tolerance.saved import forget_saved_tolerances


@pytest.fixture
def assembly(tmp_path):
    """Reopened: a pin with g6 in a plate without a tolerance, each in a file of its own."""
    doc, pins, plates = (saved(name, tmp_path) for name in ("assembly", "pins", "plates"))
    pin = pins.addObject("PartDesign::Body", "Pin")
    sketched(pin, "Pad", [circle(20, 20, 10)], Length=30)
    api.annotate(pin, "Face1", "g6")
    link(doc, pin, name="Pin")
    link(doc, plate(plates, (20, 20, 10), (50, 20, 10))[0], name="Plate")
    for each in (pins, plates):
        solid(each, "Unused", rod(3, 3))
    doc.recompute()
    doc = reopened(doc, tmp_path)
    assert [FreeCAD.getDocument(name).Partial for name in ("pins", "plates")] == [True, True]
    return doc


def test_reading_loads_no_file_again(assembly):
    pins = FreeCAD.getDocument("pins")
    [mate] = api.check_fits(assembly).mates
    api.set_requirement(assembly, mate, Requirement("clearance"))
    dimension = diameter_on(new_view(new_page(assembly), [assembly.Pin]), 10)
    api.update_drawing(assembly.Page)
    api.add_fit_table(assembly.Page)
    sheet = api.inspection_sheet(assembly.Pin)
    recompute(assembly)
    assert (mate.shaft.limits, reads(dimension)) == (limits("10 g6"), "⌀%.2w g6 (-0.005) (-0.014)")
    assert "g6" in sheet.get("C2")
    assert (FreeCAD.getDocument("pins") is pins, pins.Partial) == (True, True)


def test_an_edit_in_context_is_checked_and_kept(assembly):
    edit_circle(FreeCAD.getDocument("pins").Sketch, 0, 50, 20)
    assembly.recompute()
    [mate] = api.check_fits(assembly).mates
    assert (mate.status, mate.shaft.limits) == ("one_side", limits("10 g6"))
    with pytest.raises(ToleranceError, match="“pins” has edits"):
        api.assign_fit(mate, "H7/h6")
    assert cylinder_faces(FreeCAD.getDocument("pins").Pin, 10, 50, 20)
    assert FreeCAD.getDocument("plates").Partial


def test_a_refusal_loads_nothing(assembly):
    with pytest.raises(ToleranceError):
        api.annotate(assembly.Pin, "Face1", "H7")
    assert FreeCAD.getDocument("pins").Partial


def test_a_fit_across_two_such_files_is_one_step(assembly):
    assembly.recompute()
    api.assign_fit(api.check_fits(assembly).mates, "H7/p6")
    assert api.check_fits(assembly).mates[0].fit == fit("10 H7/p6")
    assert [len(api.tolerances(FreeCAD.getDocument(name))) for name in ("pins", "plates")] == [1, 1]
    assert (assembly.UndoCount, assembly.isTouched()) == (1, False)


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_an_error_takes_back_the_changes_to_every_file(assembly, undo_mode):
    assembly.UndoMode = undo_mode
    with pytest.raises(ToleranceError), api.undo_step("Both", assembly):
        api.annotate(assembly.Pin, "Face1", "p6")
        api.annotate(assembly.Plate, cylinder_faces(assembly.Plate, 10, 20, 20), "H7")
        api.annotate(assembly.Pin, "Face1", "nonsense")
    [mate] = api.check_fits(assembly).mates
    assert (mate.hole.designation, mate.shaft.designation) == (None, "g6")
    assert assembly.UndoMode == undo_mode


def test_a_tolerance_that_is_not_loaded_can_be_read_and_edited(assembly):
    [tolerance] = api.tolerances(FreeCAD.getDocument("pins"))
    assert (tolerance.Status, tolerance.MaxSize.Value) == ("OK", 9.995)
    assert api.faces_of(tolerance) == ["Face1"]
    tolerance.Designation = "k6"
    assert api.limits_of(tolerance) == limits("10 k6")
    assert FreeCAD.getDocument("pins").Tolerance.Designation == "k6"


def test_a_file_that_was_saved_again_meanwhile_is_not_trusted(assembly, tmp_path):
    path = tmp_path / "pins.FCStd"
    rewrite_saved(path, lambda xml: xml.replace('value="20', 'value="21').replace("g6", "p6"))
    assert api.check_fits(assembly).mates[0].shaft.designation == "g6"
    forget_saved_tolerances(FreeCAD.getDocument("pins"))  # as if the add-on were loaded only now
    check = api.check_fits(assembly)
    assert (check.failed, check.mates[0].shaft.limits) == (True, None)
    assert "changed on disk" in check.problems[0].reason


def test_a_link_to_an_earlier_stage(tmp_path):
    parts, doc = saved("parts", tmp_path), saved("assembly", tmp_path)
    blank = solid(parts, "Blank", drilled((20, 20, 10)), at=(5, 0, 0))
    cut = parts.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = blank, solid(parts, "Drill", rod(10, 10, 50, 20))
    parts.recompute()
    for x, name in ((25, "H7"), (50, "H8")):
        api.annotate(cut, cylinder_faces(cut, 10, x, 20), name)
    link(doc, blank)
    solid(doc, "Pin", rod(10, 10, 20, 20))
    check = api.check_fits(reopened(doc, tmp_path))
    assert FreeCAD.getDocument("parts").getObject("Cut") is None
    assert ([mate.hole.designation for mate in check.mates], check.problems) == (["H7"], ())


def test_files_that_link_both_ways(tmp_path):
    parts, doc = saved("parts", tmp_path), saved("assembly", tmp_path)
    pin = link(doc, solid(parts, "Pin", rod(10, 30)))
    link(parts, solid(doc, "Ring", tube(20, 10, 10)))
    dimension = diameter_on(new_view(new_page(doc), [pin]), 10)
    api.assign_fit(api.check_fits(doc).mates, "H7/g6")
    api.update_drawing(doc.Page)
    api.add_fit_table(doc.Page)
    api.bind_dimension(dimension, parts.Tolerance)
    parts.Tolerance.Designation = "h6"
    recompute(parts)
    assert reads(dimension) == "⌀%.2w h6 (0) (-0.009)"
    assert (api.typed_tolerances(doc.Page), "h6" in api.inspection_sheet(pin).get("C2")) == (
        [],
        True,
    )
