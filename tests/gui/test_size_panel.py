"""Size Tolerance and Fit on patterns, lengths and inches, and the tolerances in the tree."""

import FreeCAD
import FreeCADGui as Gui
import pytest
from support.modelling import *
from support.user import *

from tolerance_wb import api

ROW = [(20, 20, 6), (40, 20, 6), (60, 20, 6)]


def state(panel, sort, text):
    type_in(panel.editors[sort].entry, text)
    assert_fits_task_panel(panel)
    finish()


def labels(doc):
    return [each.Label for each in api.tolerances(doc)]


@pytest.fixture
def inches():
    schema = FreeCAD.Units.getSchema()

    def use(document):
        if hasattr(document, "UnitSystem"):
            document.UnitSystem = 3
        FreeCAD.Units.setSchema(3)

    yield use
    FreeCAD.Units.setSchema(schema)


def test_started_first_one_hole_proposes_its_pattern(doc):
    body, _ = plate(doc, *ROW)
    look()
    panel = command("Size")
    assert not task_button("Ok").isEnabled()
    click_in_3d((37.9, 22.1, 8.5))
    assert "3× Hole ⌀6 – Plate" in texts(panel.form)
    type_in(panel.editors["hole"].entry, "H7")
    picture("size-pattern")
    state(panel, "hole", "H7")
    select((body, cylinder_faces(body, 6)[0]))
    panel = command("Size")
    press(panel.way, Qt.Key_Down)
    state(panel, "hole", "H6")
    assert labels(doc) == ["2× ⌀6 H7", "⌀6 H6"]
    select(doc.Tolerance)
    state(command("Size"), "hole", "H8")
    assert labels(doc) == ["2× ⌀6 H8", "⌀6 H6"]


@pytest.mark.parametrize("name", ["Pocket", "Sketch001"])
def test_a_step_picked_in_the_tree(doc, name):
    plate(doc, *ROW)
    select(doc.getObject(name))
    state(command("Size"), "hole", "H7")
    assert labels(doc) == ["3× ⌀6 H7"]


def test_select_all_like_this(doc):
    part = solid(doc, "Plate", drilled(*ROW, (80, 20, 8)))
    select((part, cylinder_faces(part, 6)[0]))
    panel = command("Size")
    click(panel.select_all)
    state(panel, "hole", "H7")
    assert labels(doc) == ["3× ⌀6 H7"]


def test_the_lugs_of_a_clevis_as_one(doc):
    part = solid(doc, "Clevis", drilled((20, 20, 8)).cut(Part.makeBox(50, 60, 4, Vector(0, 0, 3))))
    select(*((part, face) for face in cylinder_faces(part, 8)))
    state(command("Size"), "hole", "H7")
    assert (labels(doc), len(api.faces_of(doc.Tolerance))) == (["⌀8 H7"], 2)


@pytest.mark.parametrize(
    ("axes", "sort", "heading", "label"),
    [
        ((("Z", 10), ("Z", 6)), "distance", "Distance 4", "4 ±1"),
        ((("Z", 10), ("Z", 0)), "shaft", "Outer width 10", "10 ±1"),
        ((("Z", 10), ("X", 0)), "angle", "Angle 90°", "90° ±1°"),
    ],
)
def test_two_flat_faces(doc, axes, sort, heading, label):
    part = solid(doc, "Housing", drilled().cut(rod(30, 4, 50, 30, 6)))
    look()
    select(*((part, flat_faces(part, *each)[0]) for each in axes))
    panel = command("Size")
    assert heading in texts(panel.form)
    type_in(panel.editors[sort].entry, "±1")
    picture(f"size-{sort}")
    state(panel, sort, "±1")
    assert labels(doc) == [label]


def test_fit_finds_the_hidden_partner(doc):
    solid(doc, "Hub", tube(60, 20, 10))
    shaft = solid(doc, "Shaft", rod(20, 40))
    look()
    panel = command("Fit")
    select((shaft, "Face1"))
    assert "Hole ⌀20 – Hub" in texts(panel.form)
    picture("fit-partner")
    assert_fits_task_panel(panel)
    finish()
    assert labels(doc) == ["⌀20 H7", "⌀20 g6"]


def test_an_inch_document_speaks_inches(doc, inches):
    hub, shaft = solid(doc, "Hub", tube(101.6, 50.8, 10)), solid(doc, "Shaft", rod(50.8, 40))
    api.annotate(hub, cylinder_faces(hub, 101.6), "±0.1")
    inches(doc)
    look()
    select((hub, cylinder_faces(hub, 101.6)[0]))
    panel = command("Size")
    assert panel.editors["shaft"].entry.currentText() == "±0.1 mm"
    type_in(panel.editors["shaft"].entry, "+.002/0")
    assert all(text in texts(panel.form) for text in ("Shaft ⌀4 in", "4.002 in"))
    finish()
    select((shaft, "Face1"))
    panel = command("Fit")
    click_row(panel.editor.browse.table, lambda each: each.fit.hole.table_class == "RC5")
    picture("fit-inches")
    assert "clearance 0.0025 to 0.0055 in" in texts(panel.form)
    finish()
    assert labels(doc) == ["⌀4 +0.002/0 in", "⌀2 in RC5 hole", "⌀2 in RC5 shaft"]
    calculator = command("Calculator")
    search = calculator.editor.search
    calculator.editor.tabs.setCurrentIndex(1)
    for edit, text in zip(search.range.edits.values(), ("0.002", "0.006"), strict=True):
        type_in(edit, text)
    picture("calculator-inches", calculator.window)
    assert [each.fit.hole.table_class for each in search.table.shown_items()] == ["RC5"]


@pytest.mark.parametrize("in_a_container", [False, True])
def test_deleting_a_part_takes_its_tolerances_along(doc, in_a_container):
    part, other = solid(doc, "Plate", drilled(*ROW)), solid(doc, "Pin", rod(6, 10))
    if in_a_container:
        doc.addObject("App::Part", "Box").addObject(part)
    api.annotate(other, "Face1", "m6")
    names = {each.Name for each in doc.Objects} - {"Plate"}
    for face in cylinder_faces(part, 6):
        api.annotate(part, face, "H7")
    look()
    picture("tree")
    steps = doc.UndoCount
    select(part)
    Gui.runCommand("Std_Delete")
    pause(0.4)
    assert ({each.Name for each in doc.Objects}, doc.UndoCount) == (names, steps + 1)
    assert "lost" not in report_view().toPlainText()
    doc.undo()
    doc.recompute()
    assert sorted(labels(doc)) == ["⌀6 H7"] * 3 + ["⌀6 m6"]
    assert len(doc.Tolerance001.getParentGroup().Group) == 3
