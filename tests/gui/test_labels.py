from itertools import combinations

import FreeCADGui as Gui
import pytest
from FreeCAD import Vector
from support.modelling import *
from support.user import *

from tolerance_wb import api
from tolerance_wb.gui.labels.label import label_for
from tolerance_wb.gui.session import arranger


@pytest.fixture
def part(doc):
    plate = solid(
        doc, "Plate", drilled(*((15 + 10 * (n % 8), 20 + 12 * (n // 8), 6) for n in range(16)))
    )
    for face in cylinder_faces(plate, 6):
        api.annotate(plate, face, "H7")
    return plate


@pytest.mark.parametrize("direction", ["viewIsometric", "viewFront"])
def test_labels_are_clear_of_each_other(doc, part, direction):
    screen = Screen.of(look(direction))
    labels = [label_for(each) for each in api.tolerances(doc)]
    picture(f"labels-{direction}")
    assert all(label.is_shown for label in labels)
    for first, second in combinations(labels, 2):
        apart = screen.pixel(first.middle) - screen.pixel(second.middle)
        assert abs(apart.real) >= first.size.real - 1 or abs(apart.imag) >= first.size.imag - 1


def test_a_label_follows_its_part_and_hides_with_it(doc, part):
    box = doc.addObject("App::Part", "Box")
    box.addObject(part)
    look()
    label = label_for(doc.Tolerance)
    box.Placement.Base = Vector(0, 0, 50)
    pause(0.3)
    assert label.tip.z == pytest.approx(55)
    box.Visibility = False
    pause(0.3)
    assert not label.is_shown


def test_click_drag_and_hide(doc, part):
    look()
    label, steps = label_for(doc.Tolerance), doc.UndoCount
    click_in_3d(label.middle)
    assert (Gui.Selection.getSelection(), arranger().highlight.is_shown) == ([doc.Tolerance], True)
    start = pixel_of(label.middle)
    end = start + QtCore.QPoint(-60, -120)
    mouse("ButtonPress", start, Qt.LeftButton)
    mouse("Move", end, Qt.LeftButton)
    mouse("ButtonRelease", end)
    pause(0.5)
    assert (pixel_of(label.middle) - end).manhattanLength() <= 3
    assert (doc.Tolerance.LabelOffset.Length > 0, doc.UndoCount) == (True, steps + 1)
    picture("labels-moved")
    command("Labels")
    assert not any(each.ViewObject.Visibility for each in api.tolerances(doc))
    command("Labels")
    assert all(each.ViewObject.Visibility for each in api.tolerances(doc))


def test_labels_stay_out_of_exports(doc, part, tmp_path):
    import ImportGui

    look()
    ImportGui.export(doc.Objects, str(tmp_path / "all.step"))
    exported = Part.read(str(tmp_path / "all.step"))
    assert (len(exported.Faces), len(exported.Edges)) == (
        len(part.Shape.Faces),
        len(part.Shape.Edges),
    )


@pytest.mark.parametrize("proxy", ["kept", None, 0])
def test_labels_come_back_with_the_file(doc, part, tmp_path, proxy):
    if proxy != "kept":
        doc.Tolerance.Proxy, doc.Tolerance.ViewObject.Proxy = None, proxy
    doc = reopened(doc, tmp_path)
    look()
    label = label_for(doc.Tolerance)
    assert (
        label.is_shown,
        doc.Tolerance.ViewObject.isVisible(),
        doc.Tolerance.ViewObject.DisplayMode,
    ) == (True, True, "Label")
    click_in_3d(label.middle)
    assert Gui.Selection.getSelection() == [doc.Tolerance]
