import csv
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

from tolerance_wb import ToleranceError, fit, limits
from tolerance_wb.standards.classes import GRADES, POSITIONS
from tolerance_wb.standards.iso286 import defined_zones
from tolerance_wb.standards.preferred import classes_at
from tolerance_wb.standards.table import step_table


def test_every_published_limit_at_both_ends_of_its_step():
    """Each row of the table agrees with at least one independent published one."""
    with Path(__file__).with_name("iso286_limits.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 12279
    for row in rows:
        expected = Decimal(row["upper_um"]), Decimal(row["lower_um"])
        for size in (Decimal(row["over_mm"]) + Decimal("0.001"), Decimal(row["up_to_mm"])):
            if size + expected[1] / 1000 > 0:
                found = limits(size, row["class"])
                assert (found.upper_um, found.lower_um) == expected, row


@pytest.mark.parametrize(
    ("text", "upper", "lower"),
    [
        ("10 H7", 15, 0), ("10.001 H7", 18, 0), ("25 js7", "10.5", "-10.5"), ("80 K6", 4, -15),
        ("110 M7", 0, -35), ("36 N4", -14, -21), ("45 R7", -25, -50), ("250 n6", 60, 31),
        ("300 M6", -9, -41), ("25 ef7", -28, -49), ("40 k8", 39, 0), ("40 k6", 18, 2),
        ("8 N9", 0, -36), ("2 N9", -4, -29), ("600 N9", -44, -219), ("600 K7", 0, -70),
        ("8 P9", -15, -51), ("40 J7", 14, -11), ("2 j8", 8, -6), ("3150 h18", 0, -33000),
        ("40 h01", 0, "-0.6"), ("20 ISO 492 bore", 0, -10), ("47 ISO 492 outside", 0, -11),
    ],
)  # fmt: skip
def test_known_deviations(text, upper, lower):
    found = limits(text)
    assert (found.upper_um, found.lower_um) == (Decimal(upper), Decimal(lower))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 a11", "up to 1 mm.*c11"), ("1 N9", "N above IT8.*N8"), ("0.8 h14", "IT14.*h13"),
        ("40 K9", "K above IT8.*K8"), ("40 j9", "js9"), ("600 J7", "JS7"), ("40 P2", "Δ.*P3"),
        ("20 t6", "over 24.*[su]6"), ("60 cd7", "up to 50"), ("600 h0", "IT0.*h1"),
        ("3151 H7", "3150"), ("0 H7", "over 0"), ("40 H19", "grade 19"), ("40 Q7", "position Q"),
        ("0.05 c11", "smallest size"), ("600 ISO 492 bore", "up to 500"),
    ],
)  # fmt: skip
def test_undefined_is_refused_with_the_rule_and_the_nearest(text, words):
    with pytest.raises(ToleranceError, match=words):
        limits(text)


def test_noise_does_not_cross_a_size_step():
    assert limits(30.0000000004, "H7") == limits("30 H7")
    assert limits(30.001, "H7").upper_um == 25


@pytest.mark.parametrize("size", [float("nan"), float("inf"), -1, 0, "x", None, True, "1e9999999"])
def test_a_bad_size_is_refused(size):
    with pytest.raises(ToleranceError):
        limits(size, "H7")


def test_all_positions_and_grades_occur_and_zero_has_no_sign():
    assert (len(POSITIONS), len(GRADES)) == (28, 20)
    for side in ("hole", "shaft"):
        zones = defined_zones(Decimal(30), side)
        assert {name.position.lower() for name in zones} == set(POSITIONS)
        assert {name.grade for name in zones} == set(GRADES)
        assert not any(str(z.upper_um) == "-0" or str(z.lower_um) == "-0" for z in zones.values())


@pytest.mark.parametrize("name", ["iso286_grades", "iso286_shaft_deviations", "iso492_outside"])
def test_steps_leave_no_gap(name):
    assert all(a.up_to_mm == b.over_mm for a, b in pairwise(step_table(name).steps))


@pytest.mark.parametrize(
    ("text", "kind", "low", "high", "basis"),
    [
        ("58 H8/f7", "clearance", 30, 106, "hole"),
        ("45 R7/h6", "interference", -50, -9, "shaft"),
        ("3 H7/p6", "transition", -12, 4, "hole"),
        ("40 H7/h6", "clearance", 0, 41, "hole"),
        ("40 G7/f6", "clearance", 34, 75, "mixed"),
        ("50 (+0.03/+0.01)/(-0.02/-0.05)", "clearance", 30, 80, "mixed"),
        ("20 ISO 492 bore/k5", "interference", -21, -2, "mixed"),
        ("47 H7/ISO 492 outside", "clearance", 0, 36, "hole"),
    ],
)
def test_fits(text, kind, low, high, basis):
    found = fit(text)
    assert (found.kind, found.min_clearance_um, found.max_clearance_um) == (kind, low, high)
    assert (found.span_um, found.basis) == (high - low, basis)


@pytest.mark.parametrize(
    ("hole", "shaft"),
    [("40 g6", "40 H7"), ("40 H7", "41 g6"), ("40 H7", "40 max"), ("4 H7", "4 H7")],
)
def test_two_sizes_that_make_no_fit(hole, shaft):
    with pytest.raises(ToleranceError):
        fit(limits(hole), limits(shaft))


def test_bare_limits_take_the_other_side_s_nominal():
    assert fit("40 H7", "39.991/39.975").min_clearance_um == 9


def test_results_are_frozen():
    with pytest.raises(AttributeError):
        fit("40 H7/g6").hole.upper_um = 1


def test_classes_are_offered_preferred_first_and_only_where_defined():
    names = [str(each) for each in classes_at(Decimal(20), "shaft")]
    assert names.index("h11") < names.index("a9")
    assert "t6" not in names
