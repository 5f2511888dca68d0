"""Recognising standard parts, and suggesting their fits."""

import FreeCAD
import gearbox
import Part
import pytest
from FreeCAD import Vector
from support.modelling import *

from tolerance_wb import Requirement, ToleranceError, api
from tolerance_wb.report.check_report import check_text


def on_a_shaft(doc, label, shape, size=20):
    solid(doc, "Axle", rod(size, 60))
    part = solid(doc, "Thing", shape)
    part.Label = label
    return api.check_fits(doc).mates[0]


def hexagon(across, height):
    corners = [
        FreeCAD.Rotation(60 * n, 0, 0).multVec(Vector(across / 3**0.5, 0, 0)) for n in range(7)
    ]
    return Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 0, height))


def test_the_gearbox_in_one_step():
    doc = gearbox.model()
    doc.UndoMode = 1
    suggestions = api.suggest_fits(api.check_fits(doc))
    assert {(s.mate.hole.part.rstrip("2"), s.designation) for s in suggestions} == {
        ("Housing", "H7/ISO 492"), ("Bearing", "ISO 492/k5"), ("Housing", "H7/m6"),
        ("Cover", "H7/m6"), ("Shaft", "N9/h9"), ("Gear", "JS9/h9"),
    }  # fmt: skip
    assert (api.tolerances(doc), "Source: SKF" in check_text(api.check_fits(doc))) == ([], True)
    api.accept_suggestions(suggestions)
    check = api.check_fits(doc)
    assert [(m.hole.part, m.shaft.part) for m in check.untoleranced] == [("Gear", "Shaft")]
    assert (doc.UndoCount, api.suggest_fits(check)) == (1, [])
    assert [each.Label for each in api.tolerances(doc) if each.Part is doc.Cover] == ["2× ⌀6 H7"]
    turned = api.suggest_fits(check, rotating="outer", load="light")
    assert {(s.designation, bool(s.doubt)) for s in turned} == {
        ("M7/ISO 492", True),
        ("ISO 492/g6", True),
    }


@pytest.mark.parametrize(
    ("label", "shape", "name", "doubted"),
    [
        ("6204-2RS", lambda: tube(47, 20, 14), "6204", False),
        ("Kugellager", lambda: tube(47, 20, 14), "6204", False),
        ("Thing", lambda: gearbox.bearing().rotated(Vector(), Vector(0, 1, 0), -90), "6204", False),
        ("Thing", lambda: tube(47, 20, 14), None, True),
        ("Bearing spacer", lambda: tube(47, 20, 14), None, True),
        ("Spacer for 6204", lambda: tube(28, 20, 10), None, None),
        ("Bearing housing", lambda: tube(70, 20, 30), None, None),
        ("LM20UU", lambda: tube(32, 20, 42), "LM20UU", False),
        ("Part 1204", lambda: tube(40, 20, 30), None, None),
    ],
)
def test_bearings_and_what_only_looks_like_one(doc, label, shape, name, doubted):
    mate = on_a_shaft(doc, label, shape())
    doubts = [bool(each.doubt) for each in api.suggest_fits(api.check_fits(doc))]
    assert (mate.hole.standard_part, doubts) == (name, [] if doubted is None else [doubted])
    assert bool(mate.suggestion) == bool(name)


def test_the_user_says_what_it_is_once_for_all_its_instances(doc, tmp_path):
    on_a_shaft(doc, "Thing", tube(47, 20, 14))
    second = link(doc, doc.Thing, at=(0, 0, 30))
    doc.recompute()
    for kind, name in (("bearing", "6204"), ("none", None)):
        api.set_standard_part(second if kind == "bearing" else doc.Thing, kind)
        doc = reopened(doc, tmp_path)
        assert [mate.hole.standard_part for mate in api.check_fits(doc).mates] == [name] * 2
    with pytest.raises(ToleranceError, match="not one of"):
        api.set_standard_part(doc.Thing, "gear")


@pytest.mark.parametrize(
    ("properties", "name", "status", "suggestion"),
    [
        ({"Type": "ISO4762", "Diameter": "M6", "MatchOuter": ""}, "ISO 4762 M6", "not_a_fit", None),
        (
            {"type": "ISO8734", "diameter": "6 mm", "baseObject": ""},
            "ISO 8734 6 mm",
            "untoleranced",
            "H7/m6",
        ),
        ({"Type": "Rod", "Diameter": "6"}, None, "untoleranced", None),
    ],
)
def test_objects_of_the_fasteners_add_on(doc, properties, name, status, suggestion):
    solid(doc, "Plate", drilled((20, 20, 6)))
    part = solid(doc, "Thing", rod(6, 20, 20, 20))
    for key, value in properties.items():
        part.addProperty("App::PropertyString", key)
        setattr(part, key, value)
    [mate] = api.check_fits(doc).mates
    assert (mate.shaft.standard_part, mate.status, mate.suggestion) == (name, status, suggestion)


def test_a_nameless_screw_is_folded_away_until_it_serves_as_an_axle(doc):
    solid(doc, "Plate", drilled((20, 20, 6)))
    solid(doc, "Solid", rod(6, 20, z=-20).fuse(hexagon(10, 4)), at=(20, 20, 10))
    check = api.check_fits(doc)
    assert (check.mates[0].shaft.standard_part, check.untoleranced) == ("Screw M6", ())
    assert "not listed: 1" in check_text(check)
    api.set_requirement(doc, check.mates, Requirement("clearance"))
    assert api.check_fits(doc).mates[0].status == "unjudged"


def test_a_bearing_and_a_bushing_on_one_cylinder_are_left_to_the_user(doc):
    on_a_shaft(doc, "6204", tube(47, 20, 14))
    solid(doc, "LM20UU", tube(32, 20, 42), at=(0, 0, 15))
    suggestions = api.suggest_fits(api.check_fits(doc))
    assert [bool(each.doubt) for each in suggestions] == [True, True]
    with pytest.raises(ToleranceError, match="both"):
        api.accept_suggestions(suggestions)


@pytest.mark.parametrize(
    ("label", "shape", "size", "suggestions"),
    [
        ("Bronze plain bearing", lambda: tube(47, 20, 14), 47, []),
        ("Lagerbuchse", lambda: tube(47, 20, 14), 47, []),
        ("51104 thrust bearing", lambda: tube(35, 20, 10), 35, []),
        ("Spring dowel pin ISO 8752", lambda: rod(6, 30), 6, []),
        ("Lead screw", lambda: rod(12, 100).fuse(rod(18, 10, z=100)), 12, []),
        ("Shoulder screw", lambda: rod(12, 30).fuse(rod(18, 8, z=30)), 12, ["H7/f9"]),
    ],
)
def test_namesakes_that_take_other_fits(doc, label, shape, size, suggestions):
    solid(doc, "Housing", tube(80, size, 20))
    solid(doc, "Thing", shape()).Label = label
    check = api.check_fits(doc)
    assert [each.designation for each in api.suggest_fits(check)] == suggestions
    assert check.mates[0].status == "untoleranced"
