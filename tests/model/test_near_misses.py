"""The worse the mistake, the louder the check."""

from decimal import Decimal

import FreeCAD
import gearbox
import Part
import pytest
from FreeCAD import Rotation, Vector
from support.drafting import new_page
from support.modelling import *

from tolerance_wb import Requirement, api
from tolerance_wb.report.check_report import check_data, check_html, check_text


def pair(doc, toleranced, shaft=20, bore=20, at=(0, 0, 0)):
    hub, pin = solid(doc, "Hub", tube(60, bore, 20)), solid(doc, "Axle", rod(shaft, 20), at)
    if "hole" in toleranced:
        api.annotate(hub, cylinder_faces(hub, bore), "H7")
    if "shaft" in toleranced:
        api.annotate(pin, "Face1", "g6")
    return pin


def misses(doc):
    return [(m.reason, str(m.amount), m.status) for m in api.check_fits(doc).near_misses]


@pytest.mark.parametrize(
    ("toleranced", "shaft", "x", "expected"),
    [
        ("hole shaft", 21, 0, [("size", "1", "miss")]),
        ("hole", 21, 0, [("size", "1", "miss")]),
        ("", 21, 0, [("size", "1", "miss_warning")]),
        ("hole shaft", 45, 0, [("size", "25", "miss")]),
        ("hole shaft", 18, 0, [("size", "-2", "miss")]),
        ("hole", 18, 0, []),
        ("", 19, 0.4, []),
        ("", 19, 0.6, [("offset", "0.6", "miss_warning")]),
        ("hole", 19.6, 0.1, [("offset", "0.1", "miss_warning")]),
        ("hole shaft", 19.6, 0.1, [("offset", "0.1", "miss")]),
        ("shaft", 20, 0.025, [("offset", "0.025", "miss")]),
        ("", 20, 0.5, [("offset", "0.5", "miss_warning")]),
        ("hole shaft", 20, 8, [("offset", "8", "miss")]),
        ("hole shaft", 20, 15, [("offset", "15", "miss")]),
        ("hole shaft", 18, 0.5, [("size", "-2", "miss")]),
        ("hole shaft", 20, 50, []),
    ],
)
def test_what_is_a_near_miss_and_when_it_fails(doc, toleranced, shaft, x, expected):
    pair(doc, toleranced, shaft, at=(x, 0, 0))
    check = api.check_fits(doc)
    fails = any(status == "miss" for *_, status in expected)
    assert (misses(doc), check.mates, check.failed, len(check.problems)) == (
        expected,
        (),
        fails,
        fails,
    )
    assert len(check.unmated) == len(toleranced.split())


def test_a_tilted_shaft(doc):
    pair(doc, "hole").Placement.rotate(Vector(0, 0, 10), Vector(1, 0, 0), 1.5)
    assert misses(doc) == [("tilt", "1.5", "miss")]
    assert "tilted by 1.5°" in check_text(api.check_fits(doc))


@pytest.mark.parametrize(
    ("width", "offset", "angle", "expected"),
    [
        (8, 0, 0, None),
        (10, 0, 0, ("size", "2")),
        (6, 0, 0, ("size", "-2")),
        (8, 0.3, 0, ("offset", "0.3")),
        (8, 1, 0, ("offset", "1")),
        (8, 0, 2, ("tilt", "2")),
    ],
)
@pytest.mark.parametrize("toleranced", ["slot", "key", "slot key"])
@pytest.mark.parametrize("is_pin", [False, True])
def test_keys_and_pins_that_miss_their_slot(
    doc, width, offset, angle, expected, toleranced, is_pin
):
    slot = Part.makeBox(30, 8, 4, Vector(-15, -4, -4))
    guide = solid(doc, "Guide", Part.makeBox(40, 30, 20, Vector(-20, -15, -20)).cut(slot))
    bar = Part.makeBox(22, width, 7, Vector(-11, -width / 2, -2))
    key = solid(doc, "Thing", rod(width, 20, z=-2) if is_pin else bar)
    axis = Vector(1, 0, 0) if is_pin else Vector(0, 0, 1)
    key.Placement = FreeCAD.Placement(Vector(0, offset, -1), Rotation(axis, angle))
    doc.recompute()
    if "slot" in toleranced:
        api.annotate(guide, flat_faces(guide, "Y", -4, 4), "N9")
    if "key" in toleranced:
        api.annotate(key, "Face1" if is_pin else ["Face3", "Face4"], "h9")
    if width < 8 and toleranced != "slot key":
        expected = None
    assert misses(doc) == ([(*expected, "miss")] if expected else [])
    assert len(api.check_fits(doc).mates) == ((width, offset, angle) == (8, 0, 0))


@pytest.mark.parametrize(
    ("seat", "expected", "fails"),
    [(46.7, [], True), (48, [("size", "-1", "miss_warning")], False)],
)
def test_a_bearing_has_limits_before_they_are_stated(doc, seat, expected, fails):
    housing = solid(doc, "Housing", tube(80, seat, 14))
    solid(doc, "Bearing_6204", tube(47, 20, 14))
    api.annotate(housing, cylinder_faces(housing, seat), "H7")
    assert (misses(doc), api.check_fits(doc).failed) == (expected, fails)


def test_a_partner_elsewhere_in_the_bore_is_no_excuse(doc):
    pair(doc, "hole shaft", 19, at=(0, 0, 12))
    solid(doc, "Plug", rod(20, 5))
    assert misses(doc) == [("size", "-1", "miss")]


def test_hiding_a_bearing_is_no_mistake(doc):
    pair(doc, "hole shaft", 20, 47)
    solid(doc, "Bearing", tube(47, 20, 14)).Visibility = False
    assert misses(doc) == []


def test_a_seat_that_shrinks_around_its_bearing():
    doc = gearbox.model()
    api.accept_suggestions(api.suggest_fits(api.check_fits(doc)))
    assert (misses(doc), api.check_fits(doc).failed) == ([], False)
    doc.Housing.Shape = doc.Housing.Shape.fuse(gearbox.rod(47, 6, 20).cut(gearbox.rod(46, 6, 20)))
    doc.recompute()
    check = api.check_fits(doc)
    assert [(m.hole.part, m.shaft.part, m.amount) for m in check.near_misses] == [
        ("Housing", "Bearing", 1)
    ]
    assert check.failed


def test_a_screw_in_its_tap_drill_and_a_sleeve_around_a_hub_are_none(doc):
    solid(doc, "Plate", drilled((20, 20, 5)))
    solid(doc, "Stud", rod(6, 10, 20, 20))
    solid(doc, "Inner", tube(22, 20, 10), at=(200, 0, 0))
    solid(doc, "Outer", tube(26, 22, 10), at=(200, 0, 0))
    assert misses(doc) == []


@pytest.mark.parametrize("shaft", [20.2, 21])
def test_an_acceptance_is_remembered_while_nothing_changes(doc, tmp_path, shaft):
    pair(doc, "hole shaft", shaft)
    check = api.check_fits(doc)
    assert check.failed
    api.accept_near_misses(doc, check.mates + check.near_misses)
    doc = reopened(doc, tmp_path)
    assert not api.check_fits(doc).failed
    doc.Axle.Shape = rod(shaft + 0.1, 20)
    doc.recompute()
    assert api.check_fits(doc).failed


def test_deleting_a_tolerance_does_not_turn_a_red_check_green(doc):
    pair(doc, "hole shaft")
    api.set_requirement(doc, api.check_fits(doc).mates, Requirement("interference"))
    doc.removeObject("Tolerance")
    check = api.check_fits(doc)
    assert (check.mates[0].status, check.failed) == ("unjudged", True)
    assert "#e5342a" in check_html(check)


def test_a_split_housing_mates_and_a_lone_trough_does_not(doc):
    solid(doc, "Ring", rod(52, 15))
    housing = Part.makeBox(80, 80, 20, Vector(-40, -40, 0)).cut(rod(52, 20))
    for name, y, count in (("Base", -40, 0), ("Cap", 0, 2)):
        solid(doc, name, housing.common(Part.makeBox(80, 40, 20, Vector(-40, y, 0))))
        assert len(api.check_fits(doc).mates) == count
    doc.Ring.Shape = rod(51, 15)
    doc.recompute()
    for part, size, name in ((doc.Base, 52, "H7"), (doc.Cap, 52, "H7"), (doc.Ring, 51, "g6")):
        api.annotate(part, cylinder_faces(part, size), name)
    assert misses(doc) == [("size", "-1", "miss")] * 2


def test_a_pin_in_a_slot(doc):
    solid(doc, "Guide", drilled().cut(Part.makeBox(40, 8, 10, Vector(20, 20, 0))))
    solid(doc, "Follower", rod(8, 30, 35, 24))
    solid(doc, "Beside", rod(8, 30, 80, 24, 10))
    [mate] = api.check_fits(doc).mates
    assert (mate.form, mate.hole.part, mate.shaft.part, mate.engaged_mm) == (
        "width",
        "Guide",
        "Follower",
        10,
    )
    assert [each.Label for each in api.assign_fit(mate, "D10/h9")] == ["8 D10", "⌀8 h9"]
    assert [each.status for each in api.check_fits(doc).mates] == ["ok"]


def test_the_general_tolerances_of_each_side_s_own_file(tmp_path):
    parts, doc = saved("parts", tmp_path), saved("assembly", tmp_path)
    pair(parts, "", 10, 10.2)
    new_page(parts)
    api.set_general_tolerance(parts, "m")
    for part in (parts.Hub, parts.Axle):
        link(doc, part)
    doc.recompute()
    check = api.check_fits(reopened(doc, tmp_path))
    general = check.mates[0].general_fit
    assert (general.kind, general.min_clearance_um, check.mates[0].fit) == (
        "transition",
        Decimal(-200),
        None,
    )
    assert "by ISO 2768" in check_text(check)
    assert check_data(check)["mates"][0]["general_fit"]["kind"] == "transition"


def test_a_larger_assembly_inherits_requirements(tmp_path):
    inner, doc = saved("inner", tmp_path), saved("outer", tmp_path)
    unit = inner.addObject("App::Part", "Unit")
    pair(inner, "hole shaft")
    unit.addObjects([inner.Hub, inner.Axle])
    inner.recompute()
    api.set_requirement(inner, api.check_fits(inner).mates, Requirement("interference"))
    for x in (0, 100):
        link(doc, unit, at=(x, 0, 0), turn=Rotation(x, 0, 0))
    doc.recompute()
    doc = reopened(doc, tmp_path)
    assert [mate.status for mate in api.check_fits(doc).mates] == ["violated"] * 2
    api.set_requirement(doc, api.check_fits(doc).mates[0], Requirement("clearance"))
    assert [mate.status for mate in api.check_fits(doc).mates] == ["ok", "violated"]
    assert len(doc.FitRequirements.Records) == 1


def test_parts_of_one_label_are_told_apart(tmp_path):
    doc = saved("assembly", tmp_path)
    for name, shape in (("hub", tube(40, 20, 10)), ("axle", rod(20, 10))):
        file = saved(name, tmp_path)
        holder = file.addObject("App::Part", "Part")
        holder.addObject(solid(file, "Body", shape))
        link(doc, holder, name=name)
    doc.recompute()
    assert all(name in check_text(api.check_fits(doc)) for name in ("Body (hub)", "Body (axle)"))


def test_the_lathe(shared):
    folder = shared("corpus/assembly-builtin/modulathe-v2")
    check = api.check_fits(FreeCAD.openDocument(str(folder / "Assembly.FCStd")))
    assert sorted(float(each.amount) for each in check.near_misses) == [
        0.025,
        0.039,
        0.05,
        0.05,
        0.064,
        0.1,
        0.103,
        0.5,
    ]
    assert {m.suggestion for m in check.mates if m.form == "width"} == {"N9/h9", "JS9/h9"}
    assert {m.shaft.standard_part for m in check.mates} == {"3209", "3210", "DIN 6885 4 × 4", None}
