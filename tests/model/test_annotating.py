import math

import FreeCAD
import Part
import pytest
from support.modelling import *

from tolerance_wb import ToleranceError, api, fit


@pytest.fixture
def hub(doc):
    return solid(doc, "Hub", tube(60, 40, 30))


def test_a_bore(hub):
    faces = cylinder_faces(hub, 40)
    bore = api.annotate(hub, faces[0], "⌀40 H 7")
    assert (bore.Label, bore.Designation, bore.Status) == ("⌀40 H7", "H7", "OK")
    quantities = bore.NominalValue, bore.UpperTolerance, bore.LowerTolerance
    assert [each.getValueAs("mm").Value for each in quantities] == [40, 0.025, 0]
    assert api.faces_of(bore) == faces
    assert api.tolerances(hub.Document) == [bore]
    assert bore.State == ["Up-to-date"]


def test_one_undo_step(doc, hub):
    api.annotate(hub, cylinder_faces(hub, 40), "H7")
    assert doc.UndoCount == 1
    doc.undo()
    assert doc.Objects == [hub]
    doc.redo()
    assert api.limits_of(api.tolerances(doc)[0]).upper_um == 25


def test_a_second_statement_replaces_the_first(doc, hub):
    first = api.annotate(hub, cylinder_faces(hub, 40), "H7")
    assert api.annotate(hub, rim(hub, 40, 0), "+0,1/0") is first
    assert (first.Label, len(api.tolerances(doc))) == ("⌀40 +0.1/0", 1)


def test_equal_labels_are_not_renumbered(doc):
    part = solid(doc, "Plate", drilled((20, 20, 10), (50, 20, 10)))
    labels = [api.annotate(part, face, "H7").Label for face in cylinder_faces(part, 10)]
    assert labels == ["⌀10 H7", "⌀10 H7"]


@pytest.mark.parametrize(
    ("faces", "designation", "words"),
    [
        ("Face1", "H7", "for a hole.*Try h7"), ("Face1", "k", "Cannot read"), ([], "h7", "Select"),
        ("Face1", "50 h7", "size is 60"), ("Face1", "cd7", "not defined"), ("Face2", "h7", "flat"),
        ("Face99", "h7", "no Face99"), ("Vertex1", "h7", "Select"), ("Face1", "h7" * 101, "200"),
        (["Face1", "Face4"], "h7", "2 features"), ("Nothing.Face1", "h7", "nothing named"),
        ("Face1", "0.03/0.01", "sign"), ("Face1", None, "text"), ("Face1", "±1°", "for an angle"),
    ],
)  # fmt: skip
def test_refusals_change_nothing(doc, hub, faces, designation, words):
    with pytest.raises(ToleranceError, match=words):
        api.annotate(hub, faces, designation)
    assert (doc.Objects, doc.UndoCount) == ([hub], 0)


@pytest.mark.parametrize("as_spline", [False, True])
def test_a_cone_is_refused_even_when_nearly_a_cylinder(doc, as_spline):
    shape = Part.makeCone(10, 9.99, 30)
    with pytest.raises(ToleranceError, match=r"cone|neither"):
        api.annotate(solid(doc, "Cone", shape.toNurbs() if as_spline else shape), "Face1", "h7")


def test_halves_and_splines_are_one_cylinder(doc):
    halves = [Part.makeCylinder(15, 20, FreeCAD.Vector(), Z, 180) for _ in range(2)]
    halves[1].rotate(FreeCAD.Vector(), Z, 180)
    shape = halves[0].fuse(halves[1])
    faces = cylinder_faces(solid(doc, "Plain", shape), 30)
    for part in (doc.Plain, solid(doc, "Spline", shape.toNurbs())):
        tolerance = api.annotate(part, faces[0], "h7")
        assert (tolerance.Label, api.faces_of(tolerance)) == ("⌀30 h7", faces)
        assert tolerance.LowerTolerance.Value == -0.021


def test_a_keyway_and_its_key(doc):
    shaft = solid(
        doc, "Shaft", rod(30, 60).cut(Part.makeBox(8, 10, 30, FreeCAD.Vector(-4, 11, 10)))
    )
    key = solid(doc, "Key", Part.makeBox(8, 7, 30))
    slot = api.annotate(shaft, flat_faces(shaft, "X", -4, 4), "P9")
    width = api.annotate(key, flat_faces(key, "X", 0, 8), "h9")
    assert (slot.Label, width.Label) == ("8 P9", "8 h9")
    assert api.fit_between(slot, width) == api.fit_between(width, slot) == fit("8 P9/h9")
    with pytest.raises(ToleranceError, match="opposite"):
        api.annotate(key, ["Face1", "Face3"], "h9")


def test_bearing_rings(doc):
    ring = solid(doc, "Bearing", tube(47, 20, 14))
    rings = [api.annotate(ring, cylinder_faces(ring, size), "ISO 492") for size in (20, 47)]
    assert [each.Label for each in rings] == ["⌀20 ISO 492 bore", "⌀47 ISO 492 outside"]
    assert [each.LowerTolerance.Value for each in rings] == [-0.010, -0.011]


def test_a_feature_of_a_body_gives_the_body(doc):
    body, _ = plate(doc, (20, 20, 10))
    pocket = body.Tip
    chamfer(body, rim(pocket, 10, 10))
    tolerance = api.annotate(body, f"{pocket.Name}.{cylinder_faces(pocket, 10)[0]}", "H7")
    assert (tolerance.Part, api.faces_of(tolerance)) == (body, cylinder_faces(body, 10))


def test_through_a_link_it_goes_into_the_part_s_own_file(tmp_path):
    parts, assembly = saved("parts", tmp_path), saved("assembly", tmp_path)
    solid(parts, "Unused", rod(5, 5))
    link(assembly, solid(parts, "Pin", rod(10, 30)), (5, 5, 5))
    assembly = reopened(assembly, tmp_path)
    assert FreeCAD.getDocument("parts").Partial
    tolerance = api.annotate(assembly.Link, "Face1", "g6")
    assert (tolerance.Document.Name, tolerance.Document.Partial) == ("parts", False)
    assert FreeCAD.ActiveDocument is assembly
    assembly.Link.Scale = 2
    with pytest.raises(ToleranceError, match="scales"):
        api.annotate(assembly.Link, "Face1", "g6")


def test_the_designation_can_be_edited_and_an_undefined_one_is_invalid(doc):
    pin = doc.addObject("Part::Cylinder", "Pin")
    pin.Radius = 15
    doc.recompute()
    tolerance = api.annotate(pin, "Face1", "h7")
    tolerance.Designation = "t6"
    doc.recompute()
    assert (tolerance.Label, tolerance.LowerTolerance.Value) == ("⌀30 t6", 0.041)
    pin.Radius = 10
    doc.recompute()
    assert (tolerance.Status, tolerance.Label) == ("Invalid", "⌀20 t6 (invalid)")
    assert "Invalid" in tolerance.State
    assert "over 24" in tolerance.getStatusString()
    assert math.isnan(tolerance.LowerTolerance.Value)
    with pytest.raises(ToleranceError, match="over 24"):
        api.limits_of(tolerance)
    pin.Radius = 20
    doc.recompute()
    assert (tolerance.Label, tolerance.State) == ("⌀40 t6", ["Up-to-date"])


@pytest.mark.parametrize("designation", ["39.975/39.950", "40 max"])
def test_bare_limits_do_not_outlive_their_size(doc, hub, designation):
    hub.Shape = rod(40, 10)
    tolerance = api.annotate(hub, "Face1", designation)
    hub.Shape = rod(40.2, 10)
    doc.recompute()
    assert tolerance.Status == "Invalid"
    hub.Shape = rod(40, 10)
    doc.recompute()
    assert tolerance.Status == "OK"


def test_a_failed_step_is_taken_back_even_where_undo_is_off(doc, hub):
    doc.UndoMode = 0
    with pytest.raises(ToleranceError), api.undo_step("Both", doc):
        api.annotate(hub, "Face1", "h7")
        api.annotate(hub, "Face4", "h7")
    assert (doc.Objects, doc.UndoMode) == ([hub], 0)
