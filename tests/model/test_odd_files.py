"""One odd thing in a file never stops the rest."""

import gc
import math
import weakref

import Part
import pytest
from support.modelling import *

from tolerance_wb import api
from tolerance_wb.model.part_geometry import geometry_of


def hairline():
    surface = Part.Cylinder()
    surface.Radius = 1e-11
    return surface.toShape(0, 2 * math.pi, 0, 2)


ODD_FACES = {
    "hairline": hairline,
    "endless plane": lambda: Part.Plane().toShape(),
    "endless cylinder": lambda: Part.Cylinder().toShape(),
    "sliver": lambda: Part.Plane().toShape(0, 1e-9, 0, 5),
}


@pytest.fixture
def pair(doc):
    solid(doc, "Hub", tube(40, 20, 10))
    return solid(doc, "Pin", rod(20, 10))


@pytest.mark.parametrize("name", ODD_FACES)
def test_an_odd_face_is_passed_over(doc, pair, name):
    pair.Shape = Part.makeCompound([pair.Shape, ODD_FACES[name]()])
    api.annotate(pair, "Face1", "g6")
    api.annotate(pair, ["Face2", "Face3"], "h9")
    assert [mate.shaft.designation for mate in api.check_fits(doc).mates] == ["g6"]


def test_an_object_that_only_looks_like_an_array_is_listed(doc, pair):
    odd = solid(doc, "Odd", rod(3, 3, 90))
    odd.addProperty("App::PropertyString", "ArrayType")
    odd.addProperty("App::PropertyString", "Base").Base = "not an object"
    check = api.check_fits(doc)
    assert (len(check.mates), check.parts + len(check.skipped)) == (1, 3)


def test_objects_that_link_in_a_circle(doc, pair):
    api.annotate(pair, "Face1", "g6")
    for one, other in ((doc.Hub, pair), (pair, doc.Hub)):
        one.addProperty("App::PropertyLink", "Mate").Mate = other
    assert [mate.shaft.designation for mate in api.check_fits(doc).mates] == ["g6"]


def test_a_deleted_part_s_shape_is_let_go(doc, pair):
    geometry = weakref.ref(geometry_of(pair))
    doc.removeObject("Pin")
    gc.collect()
    assert geometry() is None


def test_what_uses_a_lost_tolerance_s_numbers_is_not_recomputed(doc):
    body, sketch = plate(doc, (20, 20, 10), (50, 20, 8))
    api.annotate(body, cylinder_faces(body, 10), "H7")
    gauge = doc.addObject("Part::Cylinder", "Gauge")
    gauge.setExpression("Radius", "Tolerance.MaxSize / 2")
    doc.recompute()
    sketch.delGeometry(0)
    for _ in range(2):
        gauge.touch()
        doc.recompute()
        assert (gauge.Radius.Value, "Touched" in gauge.State) == (5.0075, True)
