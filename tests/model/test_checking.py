import math
import random
import re
from xml.etree import ElementTree

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.corpus import ASSEMBLIES, assert_same_mates, expected_mates
from support.modelling import *

from tolerance_wb import Conditions, Requirement, ToleranceError, api, fit
from tolerance_wb.model.assembly.assignment import consequences
from tolerance_wb.model.sheets import read_sheet
from tolerance_wb.report.check_report import check_data, check_text


@pytest.mark.parametrize("name", [each for each in ASSEMBLIES if each.endswith("FCStd")])
def test_real_assemblies(shared, name):
    if "shades" in name and "Assembly::AssemblyObject" not in _types_with_assembly():
        pytest.skip("this file of FreeCAD 1.1 crashes 0.20")
    path, expected = expected_mates(shared, name)
    data = check_data(api.check_fits(FreeCAD.openDocument(str(path))))
    assert_same_mates(data, expected)
    names = [
        {(m["hole"]["part"], m["shaft"]["part"]) for m in data["mates"] if m["form"] == "cylinder"}
    ]
    assert names == [{(m["hole"], m["shaft"]) for m in expected["mates"]}]


def _types_with_assembly():
    try:
        __import__("AssemblyApp")
    except ImportError:
        return []
    return FreeCAD.newDocument().supportedTypes()


@pytest.fixture
def pinned(doc):
    """A plate with three holes, and a link to one pin in each."""
    solid(doc, "Plate", drilled((20, 20, 10), (50, 20, 10), (80, 20, 10)))
    pin = solid(doc, "Pin", rod(10, 30))
    pin.Visibility = False
    for x in (20, 50, 80):
        link(doc, pin, (x, 20, 2))
    doc.recompute()
    return doc


def mate_at(doc, x):
    [mate] = [mate for mate in api.check_fits(doc).mates if abs(mate.start[0] - x) < 1e-6]
    return mate


def statuses(doc):
    return [mate.status for mate in sorted(api.check_fits(doc).mates, key=lambda m: m.start)]


def test_a_check_changes_nothing(pinned):
    api.annotate(pinned.Pin, "Face1", "g6")
    before, steps = pinned.Content, pinned.UndoCount
    check = api.check_fits(pinned)
    assert (check.parts, check.hidden_parts, check.mates[0].engaged_mm) == (4, 0, 8)
    assert (pinned.Content, pinned.UndoCount) == (before, steps)


def test_assigning_tells_what_else_changes_and_is_one_step(pinned):
    mates = api.check_fits(pinned).mates
    effect = consequences(mates, mates[:1], "H7/g6")
    assert [(a.status, b.status, b.shaft.designation) for a, b in effect.others] == [
        ("untoleranced", "one_side", "g6")
    ] * 2
    api.assign_fit([mate_at(pinned, 20)], "H7/g6")
    assert (statuses(pinned), pinned.UndoCount) == (["ok", "one_side", "one_side"], 1)
    assert mate_at(pinned, 20).fit == fit("10 H7/g6")
    api.assign_fit(mates, "H7/g6")
    assert "3× ⌀10 H7/g6" in check_text(api.check_fits(pinned))
    assert len(api.tolerances(pinned)) == 4


def test_assigning_to_a_changed_model_is_refused(pinned):
    mates = api.check_fits(pinned).mates
    pinned.Plate.Shape = drilled((20, 40, 10))
    with pytest.raises(ToleranceError, match="Check again"):
        api.assign_fit(mates, "H7/g6")
    assert not api.tolerances(pinned)


def test_requirements_survive_edits_and_saving(pinned, tmp_path):
    api.set_requirement(pinned, [mate_at(pinned, 20)], Requirement("interference"))
    api.set_requirement(pinned, [mate_at(pinned, 50)], Requirement(not_a_fit=True))
    api.set_requirement(
        pinned, [mate_at(pinned, 80)], Requirement(min_clearance_um=5, max_clearance_um=35)
    )
    api.assign_fit(api.check_fits(pinned).mates, "H7/g6")
    doc = reopened(pinned, tmp_path)
    assert statuses(doc) == ["violated", "not_a_fit", "ok"]
    doc.Plate.Shape = drilled((80, 20, 20), (50, 20, 20), (20, 20, 20), (50, 45, 5))
    doc.Pin.Shape = rod(20, 40)
    doc.addObject("App::Part", "Box").addObject(doc.Link002)
    doc.recompute()
    assert statuses(doc) == ["violated", "not_a_fit", "violated"]
    api.set_requirement(doc, [mate_at(doc, 20)], None)
    assert statuses(doc) == ["ok", "not_a_fit", "violated"]


def test_a_requirement_without_its_mate_fails_until_dropped(pinned):
    api.set_requirement(pinned, [mate_at(pinned, 20)], Requirement("clearance"))
    pinned.removeObject("Link")
    check = api.check_fits(pinned)
    assert check.failed
    assert not any(mate.requirement for mate in check.mates)
    api.drop_stale_requirements(pinned)
    assert not api.check_fits(pinned).failed


def test_a_requirement_holds_at_working_temperature_too(pinned, tmp_path):
    api.assign_fit(api.check_fits(pinned).mates, "H7/g6")
    for x, celsius in ((20, 40), (50, 120)):
        hot = Requirement("clearance", conditions=Conditions("steel", 20, "steel", celsius))
        api.set_requirement(pinned, [mate_at(pinned, x)], hot)
    assert statuses(reopened(pinned, tmp_path)) == ["ok", "violated", "ok"]


def test_lost_and_invalid_tolerances_fail(pinned):
    bore = api.annotate(pinned.Plate, cylinder_faces(pinned.Plate, 10, 20, 20), "H7")
    bore.Designation = "T7"
    assert statuses(pinned) == ["lost", "untoleranced", "untoleranced"]
    pinned.Plate.Shape = drilled((50, 40, 4))
    check = api.check_fits(pinned)
    assert (check.failed, len(check.mates), len(check.problems)) == (True, 0, 1)


@pytest.mark.parametrize(
    ("diameter", "at", "tilt", "expected"),
    [
        (9.5, (0, 0, 0), 0, ["gap"]), (10.2, (0, 0, 0), 0, ["overlap"]), (9.49, (0, 0, 0), 0, []),
        (10, (0.009, 0, 0), 0, ["untoleranced"]), (10, (0.011, 0, 0), 0, []),
        (10, (0, 0, 9.85), 0, ["untoleranced"]), (10, (0, 0, 9.95), 0, []),
        (10, (0, 0, 0), 0.0009, ["untoleranced"]), (10, (0, 0, 0), 0.0011, []),
    ],
)  # fmt: skip
def test_the_bounds_of_a_mate(doc, diameter, at, tilt, expected):
    solid(doc, "Ring", tube(20, 10, 10))
    pin = solid(doc, "Pin", rod(diameter, 10), at)
    pin.Placement.Rotation = Rotation(Vector(1, 0, 0), math.degrees(tilt))
    assert statuses(doc) == expected


def test_many_pairs_at_any_angle_far_from_the_origin(doc):
    rng = random.Random(1)
    ring, pin = solid(doc, "Ring", tube(20, 10, 10)), solid(doc, "Pin", rod(10, 10))
    for _ in range(300):
        at, turn = (
            [rng.uniform(1e4, 2e4) for _ in range(3)],
            [rng.uniform(0, 360) for _ in range(3)],
        )
        nearly = Rotation(*turn).multiply(Rotation(Vector(1, 0, 0), 0.05))
        link(doc, ring, at, Rotation(*turn))
        link(doc, pin, at, nearly)
    assert len(api.check_fits(doc).mates) == 301


@pytest.mark.parametrize("show_elements", [True, False])
def test_link_arrays_in_nested_containers(doc, show_elements):
    outer, inner = doc.addObject("App::Part", "Outer"), doc.addObject("App::Part", "Inner")
    folder = doc.addObject("App::DocumentObjectGroup", "Folder")
    pin = solid(doc, "Pin", rod(10, 10), at=(500, 0, 0))
    pin.Visibility = False
    array = link(doc, pin, (20, 0, 0), name="Pins")
    array.ShowElement, array.ElementCount = show_elements, 2
    array.PlacementList = [Placement(Vector(x, 20, 0), Rotation()) for x in (0, 30)]
    doc.recompute()
    for element, x in zip(array.ElementList, (0, 30), strict=False):
        element.Placement.Base = Vector(x, 20, 0)
    inner.addObjects([folder, solid(doc, "Plate", drilled((20, 20, 10), (50, 20, 10)))])
    folder.addObject(array)
    outer.addObject(inner)
    inner.Placement.Base, outer.Placement.Base = Vector(0, 100, 0), Vector(0, 0, 100)
    link(doc, outer, (1000, 0, 0))
    doc.recompute()
    check = api.check_fits(doc)
    middles = sorted(
        tuple(round((a + b) / 2) for a, b in zip(m.start, m.end, strict=True)) for m in check.mates
    )
    assert middles == [(20, 120, 105), (50, 120, 105), (1020, 120, 5), (1050, 120, 5)]
    assert (check.parts, check.skipped) == (6, ())
    inner.Visibility = False
    assert api.check_fits(doc).hidden_parts == 6


def test_a_draft_link_array_is_its_elements(doc):
    import Draft

    solid(doc, "Plate", drilled((20, 20, 10), (50, 20, 10)))
    pin = solid(doc, "Pin", rod(10, 10), at=(20, 20, 0))
    Draft.make_ortho_array(pin, Vector(30, 0, 0), n_x=2, n_y=1, use_link=True)
    pin.Visibility = False
    doc.recompute()
    api.annotate(pin, "Face1", "g6")
    assert statuses(doc) == ["one_side", "one_side"]


def test_the_tool_of_a_cut_is_a_part_only_when_shown_again(doc):
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = solid(doc, "Blank", drilled()), solid(doc, "Pin", rod(10, 10, 20, 20))
    doc.recompute()
    assert statuses(doc) == []
    cut.Base.Visibility = False
    assert statuses(doc) == ["untoleranced"]


def test_tolerances_in_a_file_that_was_loaded_in_part(tmp_path):
    parts, assembly = saved("parts", tmp_path), saved("assembly", tmp_path)
    solid(assembly, "Ring", tube(20, 10, 10))
    link(assembly, solid(parts, "Pin", rod(10, 30)))
    solid(parts, "Other", rod(3, 3))
    assembly = reopened(assembly, tmp_path)
    api.assign_fit(api.check_fits(assembly).mates, "H7/p6")
    assembly = reopened(assembly, tmp_path)
    assembly.recompute()
    assert api.check_fits(assembly).mates[0].fit == fit("10 H7/p6")
    assert assembly.Link.State == ["Up-to-date"]


def test_an_a2plus_copy_has_the_tolerances_of_its_file(shared):
    folder = shared("corpus/assembly-a2plus/drone-gimbal")
    bearing = FreeCAD.openDocument(str(folder / "6201-2RS_Ball_Bearing.FCStd"))
    part = next(
        obj for obj in bearing.RootObjects if hasattr(obj, "Shape") and cylinder_faces(obj, 12)
    )
    api.annotate(part, cylinder_faces(part, 12)[0], "ISO 492")
    bearing.save()
    FreeCAD.closeDocument(bearing.Name)
    mates = api.check_fits(FreeCAD.openDocument(str(folder / "Assembly.FCStd"))).mates
    assert [m.hole.designation for m in mates if m.hole.size_mm == 12] == ["ISO 492 bore"] * 3


@pytest.mark.parametrize("toleranced", [("slot",), ("key",), ("slot", "key")])
def test_a_key_in_its_keyways(doc, toleranced):
    shaft = solid(doc, "Shaft", rod(30, 60).cut(Part.makeBox(8, 10, 30, Vector(-4, 11, 10))))
    key = solid(doc, "Key", Part.makeBox(8, 7, 28), at=(-4, 11, 11))
    assert statuses(doc) == ["untoleranced"]
    if "slot" in toleranced:
        api.annotate(shaft, flat_faces(shaft, "X", -4, 4), "P9")
    if "key" in toleranced:
        api.annotate(key, flat_faces(key, "X", 0, 8), "h9")
    [mate] = api.check_fits(doc).mates
    assert (mate.form, mate.hole.part, mate.shaft.size_mm, mate.engaged_mm) == (
        "width",
        "Shaft",
        8,
        28,
    )
    api.assign_fit([mate], "N9/h9")
    assert api.check_fits(doc).mates[0].fit == fit("8 N9/h9")


def test_what_cannot_be_checked_is_listed(tmp_path):
    import Mesh

    parts, doc = saved("lost parts", tmp_path), saved("assembly", tmp_path)
    link(doc, solid(parts, "Pin", rod(10, 30)), name="Missing")
    doc.addObject("App::Link", "Broken")
    doc.addObject("Part::Feature", "Empty")
    doc.addObject("Mesh::Feature", "Scan").Mesh = Mesh.createBox(1, 1, 1)
    solid(doc, "Open", Part.Solid(Part.Shell(Part.makeBox(5, 5, 5).Faces[:5])))
    link(doc, solid(doc, "Ring", tube(20, 10, 10)), name="Scaled").Scale = 2
    solid(doc, "Hidden", rod(10, 10)).Visibility = False
    path = reopened(doc, tmp_path).FileName
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    (tmp_path / "lost parts.FCStd").unlink()
    check = api.check_fits(FreeCAD.openDocument(path))
    reasons = {each.part: each.reason for each in check.skipped}
    words = {"Missing": "lost parts.FCStd", "Broken": "broken", "Empty": "no shape", "Scan": "mesh"}
    words |= {"Open": "invalid", "Scaled": "scales"}
    assert reasons.keys() == words.keys()
    assert all(words[name] in reasons[name] for name in words)
    assert check.hidden_parts == 1


def test_progress_can_cancel(pinned):
    def cancel(done, total):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        api.check_fits(pinned, progress=cancel)


def test_names_stay_text_in_every_export(pinned, tmp_path):
    pinned.Plate.Label, pinned.Link.Label = "=1+1", "<script>{0}'"
    api.assign_fit([mate_at(pinned, 20)], "H7/g6")
    check = api.check_fits(pinned)
    api.export_check(check, tmp_path / "a.csv")
    api.export_check(check, tmp_path / "a.html")
    assert ",'=1+1," in (tmp_path / "a.csv").read_text("utf-8-sig")
    html = (tmp_path / "a.html").read_text("utf-8")
    assert "<script" not in html
    assert "&lt;script&gt;{0}" in html
    assert ElementTree.fromstring(re.search("<svg.*</svg>", html)[0]).find("{*}rect") is not None
    sheet = api.check_sheet(pinned, check)
    assert (sheet.get("B2"), sheet.get("C2"), read_sheet(sheet)[3][6]) == (
        "=1+1",
        10,
        "<script>{0}'",
    )


def test_a_mark_does_not_slide_to_another_mate_of_the_same_parts(doc):
    def clevis(second):
        return tube(30, 10, 10).fuse(tube(30, second, 10).translated(Vector(0, 0, 20)))

    part, pin = solid(doc, "Clevis", clevis(10.4)), solid(doc, "Pin", rod(10, 30))
    [loose] = [mate for mate in api.check_fits(doc).mates if mate.status == "gap"]
    api.set_requirement(doc, loose, Requirement(not_a_fit=True))
    part.Shape = clevis(11)
    assert statuses(doc) == ["untoleranced"]

    part.Shape = clevis(10)
    upper = max(api.check_fits(doc).mates, key=lambda mate: mate.start[2])
    api.set_requirement(doc, upper, Requirement("clearance"))
    pin.Placement.Base.z = -15
    check = api.check_fits(doc)
    assert (check.failed, check.mates[0].requirement) == (True, None)


def test_a_requirement_is_judged_against_an_open_limit_too(pinned):
    api.annotate(pinned.Plate, cylinder_faces(pinned.Plate, 10, 20, 20), "H7")
    api.annotate(pinned.Pin, "Face1", "9.9 max")
    for kind, failed in (("clearance", False), ("interference", True)):
        api.set_requirement(pinned, mate_at(pinned, 20), Requirement(kind))
        assert api.check_fits(pinned).failed == failed


@pytest.mark.parametrize("kind", ["Compound", "Mirroring", "Refine", "clone", "array"])
def test_a_copy_has_its_original_s_tolerance_until_it_gets_its_own(doc, kind):
    import Draft

    solid(doc, "Ring", tube(20, 10, 10))
    pin = solid(doc, "Pin", rod(10, 30), at=(0, 0, -15))
    original = api.annotate(pin, "Face1", "g6")
    if kind == "clone":
        copy = Draft.make_clone(pin)
    elif kind == "array":
        copy = Draft.make_ortho_array(pin, Vector(50, 0, 0), n_x=2, n_y=1, use_link=False)
    else:
        copy = doc.addObject(f"Part::{kind}", kind)
        setattr(copy, *(("Links", [pin]) if kind == "Compound" else ("Source", pin)))
    pin.Visibility = False
    doc.recompute()
    [mate] = api.check_fits(doc).mates
    assert (mate.shaft.part, mate.shaft.designation) == (copy.Label, "g6")
    api.assign_fit(mate, "H7/k6")
    assert api.check_fits(doc).mates[0].shaft.designation == "k6"
    assert original.Designation == ("k6" if kind == "Refine" else "g6")


def test_a_link_to_a_step_of_a_body_is_a_part_and_one_inside_out_is_listed(doc):
    body, _ = plate(doc, (20, 20, 10))
    body.Visibility = False
    link(doc, body.Tip)
    solid(doc, "Pin", rod(10, 10, 20, 20))
    solid(doc, "Reversed", rod(5, 5, 90, 90).reversed())
    check = api.check_fits(doc)
    assert (len(check.mates), [each.part for each in check.skipped]) == (1, ["Reversed"])
