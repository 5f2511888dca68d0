from decimal import Decimal

import pytest

from tolerance_wb import ToleranceError, general_tolerance
from tolerance_wb.notation.angles import angle_limits, angle_size_text

RIGHT_ANGLE = Decimal(5400)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("±0°30'", "90° ±0°30'"), ("± 30′", "90° ±0°30'"), ("±0,5°", "90° ±0.5°"),
        ("±1", "90° ±1°"),
        ("90° ±0.25 deg", "90° ±0.25°"), ("+1°/0", "90° +1°/0"), ("-0°20'", "90° 0/-0°20'"),
        ("90° +0°10' -0°5'", "90° +0°10'/-0°5'"), ("90.5°/89.5°", "90.5°/89.5°"),
        ("89°50' to 90°10'", "90°10'/89°50'"), ("90%%d %%p1%%d", "90° ±1°"), ("0/-1°", "90° 0/-1°"),
    ],
)  # fmt: skip
def test_an_angle_reads_back(text, written):
    found = angle_limits(text, RIGHT_ANGLE)
    assert angle_size_text(found) == written
    again = angle_limits(written)
    assert (again.max_deg, again.min_deg) == (found.max_deg, found.min_deg)


@pytest.mark.parametrize(
    "text", ["H7", "±0", "60° ±1°", "±0°75'", "±100°", "30°/31°", "±0.1 mm", "90°"]
)
def test_refused_angles(text):
    with pytest.raises(ToleranceError):
        angle_limits(text, RIGHT_ANGLE)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("ISO 2768-1 medium", "m"), ("ISO 2768:1989-mK", "mK"), ("ISO 2768-1:1989 - f", "f"),
        ("EN 22768-m", "m"), ("UNE-EN 22768-1 media", "m"), ("ČSN ISO 2768-cL", "cL"),
        ("SS-ISO 2768-1 very coarse", "v"), ("DIN ISO 2768-mK-E (mittel)", "mK-E"),
        ("ISO 2768-1-m, ISO 2768-2-K", "mK"), ("ISO 2768-мК", "mK"), ("NF EN 22768-2 K", "K"),
    ],
)  # fmt: skip
def test_general_notes_as_people_write_them(text, note):
    assert general_tolerance(text).note == f"ISO 2768-{note}"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("DIN 7168-m", "another standard"),
        ("GB/T 1804-m", "another"),
        ("ISO 2768-cL mittel", "2768"),
        ("ISO 12768-m", "2768"),
    ],
)
def test_other_notes_are_refused(text, words):
    with pytest.raises(ToleranceError, match=words):
        general_tolerance(text)
