from itertools import combinations

import FreeCADGui as Gui
import pytest
from FreeCAD import Vector
from support.modelling import *
from support.user import *

from tolerance_wb import api
from tolerance_wb.gui.labels.overlay import label_for, overlay_of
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
    assert all(labels)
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
    assert label.tip.z == pytest.approx(60)
    box.Visibility = False
    pause(0.3)
    assert label_for(doc.Tolerance) is None


def test_labels_stay_through_a_slight_move_and_follow_many(doc, part):
    screen = Screen.of(look("viewTop"))
    labels = [label_for(each) for each in api.tolerances(doc)]
    before = [screen.pixel(each.middle) for each in labels]
    mm_per_pixel = (screen.point(1, Vector()) - screen.point(0, Vector())).Length
    tip, shifts = labels[0].tip, []
    for step in range(1, 5):
        part.Placement.Base = Vector(3 * step * mm_per_pixel, 0, 0)
        pause(0.3)
        assert labels[0].tip.x == pytest.approx(tip.x + part.Placement.Base.x)
        now = [screen.pixel(each.middle) for each in labels]
        shifts.append(max(abs(new - old) for new, old in zip(now, before, strict=True)))
    assert shifts[0] < 0.01
    assert shifts[-1] > 11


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
        overlay_of(doc).is_shown,
        doc.Tolerance.ViewObject.isVisible(),
        doc.Tolerance.ViewObject.DisplayMode,
    ) == (True, True, "Label")
    click_in_3d(label.middle)
    assert Gui.Selection.getSelection() == [doc.Tolerance]


@pytest.mark.parametrize("direction", ["viewIsometric", "viewBottom", "viewFront"])
def test_a_leader_ends_where_its_feature_can_be_seen(doc, direction):
    part = solid(doc, "Hub", tube(60, 20, 30).cut(rod(40, 8, z=22)))
    faces = [cylinder_faces(part, 20), cylinder_faces(part, 60), flat_faces(part, "Z", 30, 22)]
    tolerances = [api.annotate(part, each, "±0.1") for each in faces]
    view = look(direction)
    picture(f"leaders-{direction}")
    for tolerance, names in zip(tolerances, faces, strict=True):
        label = label_for(tolerance)
        tip = Part.Vertex(label.tip)
        assert min(part.Shape.getElement(name).distToShape(tip)[0] for name in names) < 1e-6
        to_eye = view.getViewDirection() * -1
        sight = Part.makeLine(label.tip + to_eye * 0.5, label.tip + to_eye * 200)
        is_hidden = part.Shape.makeOffsetShape(-0.1, 1e-4, join=2).common(sight).Length > 2
        assert not (label.is_feature_seen and is_hidden)
    seen = [label_for(each).is_feature_seen for each in tolerances]
    assert seen == [direction != "viewFront", True, direction != "viewBottom"]


def test_many_labels_wait_while_the_view_turns(doc):
    plate = solid(
        doc, "Plate", drilled(*((8 + 11 * (n % 8), 8 + 11 * (n // 8), 6) for n in range(40)))
    )
    for face in cylinder_faces(plate, 6):
        api.annotate(plate, face, "H7")
    view, hidden = look(), []
    for step in range(20):
        view.setViewDirection((step / 20, 1, -1))
        pause(0.03)
        hidden.append(not overlay_of(doc).is_shown)
    while hidden[-1] and len(hidden) < 200:
        pause()
        hidden.append(not overlay_of(doc).is_shown)
    assert (any(hidden), hidden[-1]) == (True, False)


def test_labels_in_an_assembly(tmp_path):
    parts, assembly = saved("parts", tmp_path), saved("assembly", tmp_path)
    pin = solid(parts, "Pin", rod(10, 30))
    api.annotate(pin, "Face1", "g6")
    parts.save()
    for x in (100, 150):
        link(assembly, pin, at=(x, 0, 0))
    assembly.recompute()
    assembly = reopened(assembly, tmp_path)
    look()
    before = modified()
    command("Labels")
    pause(0.6)
    [label] = overlay_of(assembly).labels.values()
    picture("labels-assembly")
    assert (abs(label.tip.x - 100) <= 5, modified()) == (True, before)
    command("Labels")
    pause(0.6)
    assert overlay_of(assembly).labels == {}
