"""An outdated shape goes at once. Python's collector cannot see its size, and comes late."""

import gc
import weakref

import pytest
from support.modelling import *

from tolerance_wb import api
from tolerance_wb.model.part_geometry import geometry_of


@pytest.fixture(autouse=True)
def _no_collector():
    gc.disable()
    yield
    gc.enable()


def state_a_hole(body):
    api.annotate(body, cylinder_faces(body, 6)[0], "H7")


def state_a_pattern(body):
    api.annotate(body, cylinder_faces(body, 6)[0], "H7", scope="pattern")


def state_a_zone(body):
    api.annotate(body, cylinder_faces(body, 6)[0], "H7", scope="zone")


def state_a_width(body):
    api.annotate(body, flat_faces(body, "X", 0, 100), "h9")


def check_fits(body):
    state_a_hole(body)
    solid(body.Document, "Pin", rod(6, 10, 10, 10))
    assert api.check_fits(body.Document).mates


def make_a_working_copy(body):
    state_a_hole(body)
    api.working_copy(body)


@pytest.mark.parametrize(
    "use",
    [state_a_hole, state_a_pattern, state_a_zone, state_a_width, check_fits, make_a_working_copy],
)
def test_an_edit_frees_what_was_read_of_the_shape_before(doc, use):
    body, _ = plate(doc, (10, 10, 6), (30, 10, 6))
    use(body)
    for length in (12, 14):
        before = weakref.ref(geometry_of(body))
        doc.Pad.Length = length
        doc.recompute()
        assert [each.Status for each in api.tolerances(doc)] == ["OK"]
        assert before() is None
