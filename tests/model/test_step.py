"""STEP AP242, out and in."""

import json
import re
from contextlib import suppress
from decimal import Decimal

import pytest
from support.modelling import *
from support.step_samples import every_form, twin_pins

from tolerance_wb import ToleranceError, api, general_tolerance
from tolerance_wb.cli import main
from tolerance_wb.model.general_class import document_general, store_general

REAL_FILES = """FAIR_Test ISO_14405-1_2016_Figure_17a-0 NX_Plate_w_Hole_Rev_0.0
V56R2023_plate_w_hole_rev_0.0 creo903_plate_w_hole_rev_0-0 nist_ctc_02_asme1_ap242-e2
nist_ctc_04_asme1_ap242-e1 nist_ctc_05_asme1_ap242-e1 nist_ftc_07_asme1_ap242-e2
nist_stc_07_asme1_ap242-e3 nist_stc_08_asme1_ap242-e3""".split()


def faces(tolerance):
    return [tolerance.Part.Shape.getElement(name) for name in api.faces_of(tolerance)]


def lies_on(point, faces):
    near = sorted(faces, key=lambda face: (face.BoundBox.Center - point.Point).Length)
    return any(face.distToShape(point)[0] < 1e-3 for face in near)


def summary(tolerances):
    return sorted(
        (each.Label, each.Form, each.Limits, round(sum(f.Area for f in faces(each)), 3))
        for each in tolerances
    )


def fits(doc):
    mates = api.check_fits(doc).mates
    return sorted(
        (
            m.hole.designation,
            m.shaft.designation,
            *(round(a + b, 3) for a, b in zip(m.start, m.end, strict=True)),
        )
        for m in mates
    )


def imported(path):
    doc = FreeCAD.newDocument()
    return doc, api.import_step(path, doc)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "part.step"


@pytest.fixture
def ring(doc, path):
    """The text of a ring's file, with ⌀20 +0.05/+0.01."""
    part = solid(doc, "Ring", tube(30, 20, 10))
    api.annotate(part, cylinder_faces(part, 20), "+0.05/+0.01")
    api.export_step([part], path)
    return path.read_text().replace("size designation", "other")


@pytest.mark.parametrize("name", REAL_FILES)
def test_real_files(shared, name, path):
    expected = json.loads(shared(f"corpus/step-pmi/{name}.stp.sizes.json").read_text())
    _, result = imported(shared(f"corpus/step-pmi/{name}.stp"))
    listed = {int(n) for line in result.skipped for n in re.findall(r"\(#(\d+)\)", line)}
    for size in expected["sizes"]:
        assert (size["id"] in listed) == bool(size["modifiers"])
        points = [Part.Vertex(*each) for each in size["points"]]
        limits = [
            Decimal(str(size["nominal_mm"])) + Decimal(str(size[n]))
            for n in ("lower_mm", "upper_mm")
        ]
        alike = [
            t
            for t in result.tolerances
            if t.Form == size["category"]
            and [api.limits_of(t).min_mm, api.limits_of(t).max_mm] == limits
        ]
        on_them = [each for each in alike if all(lies_on(p, faces(each)) for p in points)]
        assert len(on_them) == (not size["modifiers"])
        # Creo names only one half of a hole.
        assert all(len(faces(each)) == len(points) + name.startswith("creo") for each in on_them)
    for other in expected["others"]:
        assert other["id"] in listed or other["why"].startswith(("step", "not a cylinder"))
    if result.tolerances:
        api.export_step([result.tolerances[0].Part], path)
        assert summary(imported(path)[1].tolerances) == summary(result.tolerances)


@pytest.mark.parametrize("is_foreign", [False, True])
def test_every_form_comes_back(doc, path, is_foreign):
    part = every_form(doc)
    part.Placement = Placement(Vector(1, 2, 3), Rotation(Vector(1, 1, 0), 30))
    store_general(doc, general_tolerance("mK"))
    api.export_step([part], path)
    if is_foreign:  # without our own texts
        path.write_text(path.read_text().replace("size designation", "other"))
    back, result = imported(path)
    stated = summary(api.tolerances(doc))
    if is_foreign:
        assert ["minimum" in line for line in result.skipped] == [True]
        numbers = [
            [each.min_mm, each.max_mm]
            for t in result.tolerances
            if hasattr(each := api.limits_of(t), "min_mm")
        ]
        assert [Decimal("11.983"), Decimal("11.994")] in numbers
        assert [Decimal("12.7254"), Decimal("12.7508")] in numbers
        assert (len(result.tolerances), sum("Ⓔ" in t.Label for t in result.tolerances)) == (
            len(stated) - 1,
            1,
        )
    else:
        assert (summary(result.tolerances), result.skipped) == (stated, ())
    assert document_general(back).note == "ISO 2768-mK"
    assert result.tolerances[0].Part.Shape.CenterOfMass.isEqual(part.Shape.CenterOfMass, 1e-4)


def test_signs_and_classes_in_the_text(doc, path):
    api.export_step([every_form(doc)], path)
    text = path.read_text()
    values = dict(re.findall(r"#(\d+)=\w+_WITH_UNIT\(\w+\((.*?)\)", text))
    pairs = {(values[a], values[b]) for a, b in re.findall(r"TOLERANCE_VALUE\(#(\d+),#(\d+)", text)}
    assert pairs >= {("0.001", "0.002"), ("-0.1", "0."), ("-0.1", "0.2"), ("-0.2", "0.2")}
    assert ("('js','shaft','6','')" in text, "AP242" in text[:600]) == (True, True)


@pytest.mark.parametrize("unit", ["MM", "INCH", "M"])
def test_twins_in_an_assembly_keep_their_own_classes(doc, path, unit, capsys):
    whole = twin_pins(doc)
    Part.setStaticValue("write.step.unit", unit)
    try:
        api.export_step([whole], path)
        assert Part.exportUnits()["write.step.unit"] == unit
    finally:
        Part.setStaticValue("write.step.unit", "MM")
    assert "'INCH'" not in path.read_text()
    back, result = imported(path)
    assert (fits(back), result.skipped, len(result.tolerances)) == (fits(doc), (), 3)
    assert main(["check", str(path), "--json"]) == 0
    mates = json.loads(capsys.readouterr().out)["mates"]
    assert sorted(each["shaft"]["designation"] for each in mates) == ["g6", "g6", "p6"]


def test_copies_zones_and_several_solids(doc, path):
    shaft = solid(doc, "Shaft", rod(20, 10).fuse(rod(20, 30, z=10)).Solids[0])
    api.annotate(shaft, cylinder_faces(shaft, 20)[0], "k6", scope="zone")
    api.annotate(shaft, cylinder_faces(shaft, 20)[1], "h11", scope="zone")
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base = shaft, Vector(0, 0, -9)
    pair = solid(doc, "Pair", Part.Compound([rod(5, 9, 50), rod(7, 9, 70)]))
    api.annotate(pair, cylinder_faces(pair, 7), "f7")
    api.export_step(doc, path)
    _, result = imported(path)
    assert summary(result.tolerances) == summary([*api.tolerances(doc), *api.tolerances(doc)[:2]])


@pytest.mark.parametrize(
    "label", ["it's", "a');#9=B('", "⌀ 齿轮 🔩", "back\\slash /* #1 */", "'", "''),"]
)
def test_labels_stay_text(doc, path, label):
    part = solid(doc, "Pin", rod(6, 10))
    part.Label = label
    api.annotate(part, "Face1", "h6")
    api.export_step(part, path)
    [tolerance] = imported(path)[1].tolerances
    assert tolerance.Part.Label == label


def test_export_refuses_and_keeps_the_old_file(doc, path):
    body, sketch = plate(doc, (20, 20, 10), (50, 20, 6))
    api.annotate(body, cylinder_faces(body, 10), "H7")
    path.write_text("old")
    for parts, target in (
        ([], path),
        ([None], path),
        ([body], path.with_suffix(".FCStd")),
        ([body], path / "a.stp"),
    ):
        with pytest.raises(ToleranceError):
            api.export_step(parts, target)
    sketch.delGeometry(0)
    doc.recompute()
    with pytest.raises(ToleranceError, match="gone"):
        api.export_step([body], path)
    assert path.read_text() == "old"


@pytest.mark.parametrize(
    ("old", "new", "outcome"),
    [
        (r"MEASURE\(20\.\)", "MEASURE(21.)", "faces measure ⌀20"),
        (r"MEASURE\(20\.\)", "MEASURE(19.97)", "⌀20.02/19.98"),
        (r"MEASURE\(0\.01\)", "MEASURE(0.07)", "contradict"),
        (r"'diameter'", "'spherical diameter'", "Only diameters"),
        (r"'diameter'", "'thickness'", "no such size"),
        (r"\A", "\ufeff", "⌀20 +0.05/+0.01"),
        (r"'nominal value'", "''", "⌀20 +0.05/+0.01"),
        (r"'nominal value'", "'basic value'", "modifier"),
        (r"TOLERANCE_VALUE\(.*?\)", "LIMITS_AND_FITS('G6','hole','','')", "⌀20 G6"),
        (r"TOLERANCE_VALUE\(.*?\)", "LIMITS_AND_FITS('G','','IT6','')", "⌀20 G6"),
        (r"TOLERANCE_VALUE\(.*?\)", "LIMITS_AND_FITS('g','','6','')", "is for a shaft"),
        (r"TOLERANCE_VALUE\(.*?\)", "LIMITS_AND_FITS('G','shaft','6','')", "is for a shaft"),
        (r"TOLERANCE_VALUE\(.*?\)", "TOLERANCE_VALUE(#1,$)", "not understood"),
    ],
)
def test_other_systems_ways(ring, path, old, new, outcome):
    text, count = re.subn(old, new, ring)
    path.write_text(text)
    result = imported(path)[1]
    [line] = [*result.skipped, *(each.Label for each in result.tolerances)]
    assert (count, outcome in line) == (1, True), line


@pytest.mark.parametrize("upper", ["0.05", "0.06"])
def test_two_dimensions_of_one_feature(ring, path, upper):
    start, end = re.search(r"#\d+=DIMENSIONAL_SIZE", ring).start(), ring.rindex("ENDSEC")
    own = set(re.findall(r"#(\d+)=", ring[start:end]))
    again = re.sub(r"#(\d+)", lambda m: f"#9{m[1]:0>4}" if m[1] in own else m[0], ring[start:end])
    path.write_text(ring[:end] + again.replace("(0.05)", f"({upper})") + ring[end:])
    result = imported(path)[1]
    assert (len(result.tolerances), len(result.skipped)) == ((1, 0) if upper == "0.05" else (0, 2))


def test_a_general_class_does_not_spread_to_other_parts(doc, ring, path):
    store_general(doc, general_tolerance("f"))
    api.export_step(doc, path)
    other = FreeCAD.newDocument()
    solid(other, "Own", rod(5, 5))
    [line] = api.import_step(path, other).skipped
    assert ("ISO 2768-f" in line, document_general(other)) == (True, None)


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[: len(text) // 2],
        lambda text: text[:-30],
        lambda text: text[: len(text) // 3] + text[len(text) // 2 :],
        lambda text: re.sub(r"#\d+=CYLINDRICAL_SURFACE.*?;", "", text, count=1),
        lambda text: text.replace("CIRCLE('',", "CIRCLE(',", 1),
        lambda text: text[: text.index("DATA;")] + "DATA;ENDSEC;END-ISO-10303-21;",
        lambda text: re.sub(
            r"DIMENSIONAL_SIZE\((#\d+).*?;",
            r"\g<0>#9000=SHAPE_ASPECT_RELATIONSHIP('','',\1,\1);",
            text,
        ),
        lambda text: re.sub(r"(=VECTOR\('',)#\d+", r"\1#1", text),
        lambda text: re.sub(r"(=LINE\('',#\d+,)#\d+", r"\1$", text),
        lambda text: re.sub(r"(=LINE\('',#\d+,)(#\d+)", r"\1(\2)", text),
        lambda text: re.sub(r"(=EDGE_LOOP\('',\()#\d+,", r"\1$,", text),
        lambda text: re.sub(r"(=EDGE_LOOP\('',\()#\d+,", r"\1,", text),
        lambda text: re.sub(r"(=VECTOR\(.*?)\)", r"\1,1.)", text),
        lambda text: re.sub(r"(#\d+)(=ORIENTED_EDGE\('',\*,\*,)#\d+", r"\1\2\1", text),
        lambda text: re.sub(r"(#\d+)(=SHAPE_DEFINITION_REPRESENTATION\()#\d+", r"\1\2\1", text),
        lambda text: re.sub(
            r"(#\d+)=CIRCLE.*?;",
            r"\1=CURVE_REPLICA('',#9000,#1);#9000=OFFSET_CURVE_3D('',\1,1.,.F.,#1);",
            text,
            count=1,
        ),
        lambda text: text.replace("'diameter'", "$"),
        lambda text: re.sub(r"(=CYLINDRICAL_SURFACE\('',#\d+,1)0", r"\1O", text),
        lambda text: re.sub(r"(=CYLINDRICAL_SURFACE\('',#\d+,)10", r"\1-10", text),
        lambda text: re.sub(r"(=CLOSED_SHELL\('',\()#\d+,", r"\1", text),
        lambda text: text.replace("MEASURE(0.05)", "MEASURE(0.O5)"),
        lambda text: "",
    ],
)
def test_a_damaged_file_changes_nothing(doc, ring, path, damage):
    path.write_text(damage(ring))
    before = [each.Name for each in doc.Objects], doc.UndoCount
    with pytest.raises(ToleranceError, match=r"part\.step"):
        api.import_step(path, doc)
    assert ([each.Name for each in doc.Objects], doc.UndoCount) == before


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r"(SURFACE_STYLE_USAGE\(\.BOTH\.,)#\d+", r"\1$"),
        (r"(SURFACE_STYLE_USAGE\(\.BOTH\.,)#\d+", r"\1#138"),
        (r"(COMPLEX_TRIANGULATED_SURFACE_SET\('',)#\d+", r"\1#53"),
        (r"(?=#138=)", "#99999=TESSELLATED_SOLID('',(#99999),$);"),
        (r"(COORDINATES_LIST\([^;]*?\(\([-\d]+\.\d*)", r"\1.5"),
        (r"(CAMERA_MODEL_D3\('Back',)#", r"\1"),
        (r"(REPOSITIONED_TESSELLATED_ITEM\()#\d+", r"\1*"),
        (r"(DATUM_SYSTEM\(.*?,\(#\d+,)#\d+", r"\1$"),
    ],
)
def test_damage_to_what_is_only_shown_is_refused(shared, doc, path, old, new):
    text = shared("corpus/step-pmi/NX_Plate_w_Hole_Rev_0.0.stp").read_text("latin-1")
    path.write_text(re.sub(old, new, text, count=1), "latin-1")
    with pytest.raises(ToleranceError, match="damaged, at the entity"):
        api.import_step(path, doc)


def test_a_cylinder_without_a_radius_gets_no_tolerance(shared, doc, path):
    text = shared("corpus/step-pmi/NX_Plate_w_Hole_Rev_0.0.stp").read_text("latin-1")
    path.write_text(re.sub(r"(CYLINDRICAL_SURFACE\('',#\d+,)9\.5", r"\g<1>0.", text), "latin-1")
    with suppress(ToleranceError):  # where FreeCAD makes no solid of it
        api.import_step(path, doc)
    assert api.tolerances(doc) == []


def test_a_solid_that_does_not_close_is_listed(doc, path):
    api.export_step([twin_pins(doc)], path)
    path.write_text(re.sub(r"(=CLOSED_SHELL\('',\()#\d+,", r"\1", path.read_text(), count=1))
    assert "only 2 of the file's 3 solids" in imported(path)[1].skipped[0]


def test_an_import_is_one_undo_step_and_leaves_the_preferences(doc, ring, path):
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import")
    before, names = settings.GetContents(), [each.Name for each in doc.Objects]
    api.import_step(path, doc)
    doc.undo()
    assert (settings.GetContents(), [each.Name for each in doc.Objects]) == (before, names)
