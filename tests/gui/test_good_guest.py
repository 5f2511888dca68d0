"""The workbench changes nothing that the user did not ask for."""

import FreeCAD
import FreeCADGui as Gui
import pytest
from support.drafting import *
from support.modelling import *
from support.user import *

from tolerance_wb import api
from tolerance_wb.gui.labels.overlay import label_for


@pytest.fixture
def pin(doc):
    pin = doc.addObject("Part::Cylinder", "Pin")
    pin.Radius, pin.Height = 5, 30
    doc.recompute()
    return pin


@pytest.fixture
def assembly(tmp_path):
    doc, parts, others = (saved(name, tmp_path) for name in ("assembly", "parts", "others"))
    api.annotate(solid(parts, "Pin", rod(10, 30)), "Face1", "g6")
    link(doc, parts.Pin, name="Pin")
    link(doc, solid(others, "Ring", tube(20, 10, 10)), name="Ring")
    for each in (parts, others):
        solid(each, "Unused", rod(3, 3))
    doc.recompute()
    doc = reopened(doc, tmp_path)
    doc.recompute()
    pause(0.3)
    return doc


@pytest.mark.parametrize("name", ["Size", "Calculator", "Inspect", "CheckFits"])
def test_opening_a_command_on_a_linked_face_loads_nothing(assembly, name):
    parts, before = FreeCAD.getDocument("parts"), modified()
    select((assembly.Pin, "Face1"))
    opened = command(name)
    assert [each.SubElementNames for each in Gui.Selection.getSelectionEx()] == [("Face1",)]
    assert (FreeCAD.getDocument("parts") is parts, parts.Partial, modified()) == (
        True,
        True,
        before,
    )
    if name == "Size":
        assert opened.editors["shaft"].entry.currentText() == "g6"
    elif name == "Calculator":
        assert "Shaft ⌀10" in opened.status.text()
    elif name == "Inspect":
        assert opened.lots[0].designation.text() == "10 g6"
    else:
        assert opened.view.check.mates[0].shaft.designation == "g6"


def test_tolerancing_a_linked_face_changes_that_file_alone(assembly):
    before = modified()
    select((assembly.Pin, "Face1"))
    type_in(command("Size").editors["shaft"].entry, "k6")
    finish()
    assert FreeCAD.getDocument("parts").Tolerance.Designation == "k6"
    assert [each.SubElementNames for each in Gui.Selection.getSelectionEx()] == [("Face1",)]
    assert (FreeCAD.ActiveDocument, assembly.isTouched()) == (assembly, False)
    # FreeCAD 0.20 marks the assembly as its links are renewed, and has no way to take that back.
    assert modified() - before - ({"assembly"} if is_0_20() else set()) == {"parts"}
    Gui.runCommand("Std_Undo")
    pause()
    assert FreeCAD.getDocument("parts").Tolerance.Designation == "g6"
    assert api.check_fits(assembly).mates[0].shaft.designation == "g6"


def test_pending_edits_stay_pending(doc, pin):
    body, _ = plate(doc, (20, 20, 10))
    diameter_on(new_view(new_page(doc), [pin]), 10)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    api.annotate(pin, "Face1", "g6")
    sheet.set("A1", "=Tolerance.MinSize")
    recompute(doc)
    doc.Pad.Length = 99
    pending = [obj.Name for obj in doc.Objects if "Touched" in obj.State]
    for name, ending in (
        ("Labels", ""),
        ("UpdateDrawing", "Close"),
        ("General", "Ok"),
        ("FitTable", ""),
    ):
        command(name)
        if ending:
            finish(ending)
    select((pin, "Face1"))
    type_in(command("Size").editors["shaft"].entry, "h6")
    finish()
    assert body.Shape.BoundBox.ZLength == pytest.approx(10)
    assert (reads(doc.Dimension), "-0.009" in doc.FitTable.Symbol) == (
        "⌀%.2w h6 (0) (-0.009)",
        True,
    )
    assert round(sheet.A1.Value, 6) == 9.991
    assert [obj.Name for obj in doc.Objects if "Touched" in obj.State] == pending


def drag(label):
    start = pixel_of(label.middle)
    mouse("ButtonPress", start, Qt.LeftButton)
    mouse("Move", start + QtCore.QPoint(-60, -60), Qt.LeftButton)
    mouse("ButtonRelease", start + QtCore.QPoint(-60, -60))
    pause(0.3)


def test_dragging_a_label_commits_no_one_s_transaction(doc, pin):
    tolerance = api.annotate(pin, "Face1", "g6")
    look()
    doc.openTransaction("Another tool")
    pin.Label = "Renamed"
    drag(label_for(tolerance))
    doc.abortTransaction()
    assert pin.Label == "Pin"

    FreeCAD.setActiveTransaction("Another tool, which has not begun", True)
    drag(label_for(tolerance))
    pin.Label = "Renamed"
    FreeCAD.closeActiveTransaction(True)
    assert (pin.Label, tolerance.LabelOffset.Length > 0) == ("Pin", True)


def test_nothing_is_changed_while_another_tool_is_open(doc, pin):
    tolerance = api.annotate(pin, "Face1", "g6")
    look()
    select((pin, "Face1"))
    calculator = command("Calculator")
    panel = type("OtherTool", (), {"form": QtWidgets.QWidget()})()
    Gui.Control.showDialog(panel)
    click(calculator.apply)
    complaint = calculator.complaint.text()
    drag(label_for(tolerance))
    Gui.Control.closeDialog()
    assert "Another tool is open" in complaint
    assert (tolerance.Designation, tolerance.LabelOffset.Length) == ("g6", 0)


def test_a_panel_that_another_tool_closes_lets_go(doc, pin):
    select((pin, "Face1"))
    command("Size")
    Gui.Control.closeDialog()  # as Sketcher does
    pause()
    select((pin, "Face2"))
    doc.removeObject("Pin")
    other = type("OtherTool", (), {"form": QtWidgets.QWidget()})()
    Gui.Control.showDialog(other)
    pause()
    assert Gui.Control.activeDialog()
    Gui.Control.closeDialog()


def test_a_lost_tolerance_is_reported_once_and_stays_marked(doc):
    body, sketch = plate(doc, (20, 20, 10), (50, 20, 8))
    tolerance = api.annotate(body, cylinder_faces(body, 10), "H7")
    sketch.delGeometry(0)
    for length in (11, 12, 12):
        if length != doc.Pad.Length.Value:
            doc.Pad.Length = length
        recompute(doc)
        assert ("Invalid" in tolerance.State, "is gone" in tolerance.getStatusString()) == (
            True,
            True,
        )
    [line] = report_view().toPlainText().strip().splitlines()
    assert "H7 (lost): Its feature is gone." in line
    picture("lost")
    FreeCAD.Console.PrintError("errors still show\n")
    pause()
    assert "errors still show" in report_view().toPlainText()


def test_every_macro_has_its_import(doc, pin):
    console = window.findChild(QtWidgets.QPlainTextEdit, "Python console")
    api.annotate(pin, "Face1", "g6")
    for _ in range(2):
        before = console.toPlainText().count("import tolerance_wb.api")
        command("Labels")
        assert console.toPlainText().count("import tolerance_wb.api") == before + 1


def test_closing_one_document_leaves_the_others(doc, pin):
    api.annotate(pin, "Face1", "g6")
    look()
    other = FreeCAD.newDocument("Other")
    api.annotate(solid(other, "Rod", rod(8, 20)), "Face1", "h6")
    look()
    FreeCAD.closeDocument("Other")
    pause(0.5)
    look()
    click_in_3d(label_for(doc.Tolerance).middle)
    assert Gui.Selection.getSelection() == [doc.Tolerance]


def test_a_drawing_opened_in_german_stays_as_it_is(doc, tmp_path):
    part = solid(doc, "Pin", rod(10.5, 30))
    diameter_on(new_view(new_page(doc), [part]), 10.5)
    api.annotate_dimension(doc.Dimension, "g6")
    symbol = api.add_fit_table(doc.Page).Symbol
    recompute(doc)
    Gui.setLocale("German")
    locale = QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        doc = reopened(doc, tmp_path)
        pause(1)
        assert doc.FitTable.Symbol == symbol
        # The size has become text, to keep its point. FreeCAD 0.20 cannot take that mark back.
        assert modified() == ({"Test"} if is_0_20() else set())
        assert "⌀10.5 g6 (-0.006) (-0.017)" in drawn_text(doc.Page, tmp_path)
        api.update_drawing(doc.Page, language="de")
        assert "Passungen" in doc.FitTable.Symbol
    finally:
        Gui.setLocale("English")
        QtCore.QLocale.setDefault(locale)
