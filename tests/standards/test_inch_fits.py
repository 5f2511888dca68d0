import csv
from decimal import Decimal

import pytest

from tolerance_wb import ToleranceError, fit, limits, preferred_fits, select_fits
from tolerance_wb.notation.to_text import fit_text

INCH = Decimal("25.4")


@pytest.mark.parametrize(
    ("text", "hole", "shaft"),
    [
        ("2 in RC5", ("2.0000", "2.0018"), ("1.9963", "1.9975")),
        ('⌀3/4" RC 3', ("0.7500", "0.7508"), ("0.7487", "0.7492")),
    ],
)
def test_published_examples(text, hole, shaft):
    found = fit(text)
    for side, expected in ((found.hole, hole), (found.shaft, shaft)):
        assert (side.min_mm, side.max_mm) == tuple(Decimal(each) * INCH for each in expected)


def test_it_is_written_as_it_was_stated():
    assert fit_text(fit(50.8, "RC5")) == "⌀2 in RC5"
    assert fit_text(fit(50, "RC5")) == "⌀50 mm RC5"


def test_every_published_clearance_at_both_ends_of_its_step(shared):
    with shared("tables/ansi_b4_1_fits.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 492
    for row in rows:
        for size in (
            max(Decimal(row["over_in"]) + Decimal("0.0001"), Decimal("0.04")),
            row["up_to_in"],
        ):
            found = fit(f"{size} in {row['class']}")
            expected = (Decimal(row[f"{end}_clearance_thou"]) * INCH for end in ("min", "max"))
            assert (found.min_clearance_um, found.max_clearance_um) == tuple(expected), row


def test_every_bearing_ring(shared):
    with shared("tables/iso492_rings.csv").open() as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        for name in ("normal", "P6", "P5"):
            text = f"{row['up_to_mm']} ISO 492 {name} {row['ring']}"
            if row[f"{name}_lower_um"]:
                assert limits(text).lower_um == Decimal(row[f"{name}_lower_um"])
            else:
                with pytest.raises(ToleranceError):
                    limits(text)


def test_a_precise_bearing_in_a_fit():
    assert fit("20 ISO 492 P6/k5").min_clearance_um == -19
    assert fit("47 H7/ISO 492 P5").max_clearance_um == 32
    assert str(fit("47 ISO 492/P6").hole.tolerance_class) == "P6"


def test_inch_fits_are_listed_and_searched():
    def names(options):
        return [each.fit.hole.table_class for each in options]

    assert len(preferred_fits("2 in", standard="ansi")) == 34
    assert names(preferred_fits("2 in", standard="ansi", purpose="sliding")) == ["RC1", "RC2"]
    assert names(select_fits("2 in", 50, 150, standard="ansi")) == ["RC5"]
    with pytest.raises(ToleranceError, match="hole basis"):
        select_fits("2 in", 50, 150, standard="ansi", basis="shaft")
