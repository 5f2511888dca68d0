from decimal import Decimal

import pytest

from tolerance_wb import ToleranceError, general_tolerance

LINEAR, ANGLES = (3, 6, 30, 120, 400, 1000, 2000, 4000), (10, 50, 120, 400, 9000)
FLAT, SQUARE = (10, 30, 100, 300, 1000, 3000), (100, 300, 1000, 3000)


@pytest.mark.parametrize(
    ("method", "classes", "sizes", "values"),
    [
        ("linear_mm", "f", LINEAR[:-1], "0.05 0.05 0.1 0.15 0.2 0.3 0.5"),
        ("linear_mm", "m", (0.5, *LINEAR), "0.1 0.1 0.1 0.2 0.3 0.5 0.8 1.2 2"),
        ("linear_mm", "c", LINEAR, "0.2 0.3 0.5 0.8 1.2 2 3 4"),
        ("linear_mm", "v", LINEAR[1:], "0.5 1 1.5 2.5 4 6 8"),
        ("broken_edge_mm", "fm", (0.5, 3, 6, 7), "0.2 0.2 0.5 1"),
        ("broken_edge_mm", "cv", (3, 6, 7), "0.4 1 2"),
        ("angle_minutes", "fm", ANGLES, "60 30 20 10 5"),
        ("angle_minutes", "c", ANGLES, "90 60 30 15 10"),
        ("angle_minutes", "v", ANGLES, "180 120 60 30 20"),
        ("flatness_mm", "H", FLAT, "0.02 0.05 0.1 0.2 0.3 0.4"),
        ("straightness_mm", "K", FLAT, "0.05 0.1 0.2 0.4 0.6 0.8"),
        ("flatness_mm", "L", FLAT, "0.1 0.2 0.4 0.8 1.2 1.6"),
        ("perpendicularity_mm", "H", SQUARE, "0.2 0.3 0.4 0.5"),
        ("perpendicularity_mm", "K", SQUARE, "0.4 0.6 0.8 1"),
        ("perpendicularity_mm", "L", SQUARE, "0.6 1 1.5 2"),
        ("symmetry_mm", "H", SQUARE, "0.5 0.5 0.5 0.5"),
        ("symmetry_mm", "K", SQUARE, "0.6 0.6 0.8 1"),
        ("symmetry_mm", "L", SQUARE, "0.6 1 1.5 2"),
    ],
)
def test_tables(method, classes, sizes, values):
    for name in classes:
        look_up = getattr(general_tolerance(name), method)
        assert [look_up(size) for size in sizes] == [Decimal(value) for value in values.split()]


def test_derived_values():
    assert [str(general_tolerance(name).run_out_mm()) for name in "HKL"] == ["0.1", "0.2", "0.5"]
    general = general_tolerance("mK")
    assert [str(general.circularity_mm(width)) for width in (0.025, 0.6)] == ["0.025", "0.2"]
    assert [str(general.parallelism_mm(width, 200)) for width in (0.1, 0.6)] == ["0.4", "0.6"]


@pytest.mark.parametrize(
    ("name", "size"), [("m", 0.49), ("m", 4001), ("f", 2001), ("v", 3), ("K", 9)]
)
def test_sizes_not_covered(name, size):
    with pytest.raises(ToleranceError, match="ISO 2768"):
        general_tolerance(name).linear_mm(size)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("m", "m"),
        ("K", "K"),
        ("ISO 2768 - mk", "mK"),
        ("DIN ISO 2768-fH-E", "fH-E"),
        ("mK Ⓔ", "mK-E"),
    ],
)
def test_notes(text, note):
    general = general_tolerance(text)
    assert general.note == f"ISO 2768-{note}"
    assert general_tolerance(general.note) == general


@pytest.mark.parametrize("text", ["", "x", "mm", "Km", "E", "ISO 2768", "m" * 300, None])
def test_bad_classes(text):
    with pytest.raises(ToleranceError):
        general_tolerance(text)
