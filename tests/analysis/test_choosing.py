from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tolerance_wb import *
from tolerance_wb.analysis.fit_search import why_none
from tolerance_wb.notation.to_text import pair_text
from tolerance_wb.standards.classes import GRADES
from tolerance_wb.standards.iso286 import defined_zones


def names(options):
    return [pair_text(option.fit) for option in options]


def test_the_textbook_search():
    best = select_fits(25, min_clearance_um=25, max_clearance_um=75)[:2]
    assert names(best) == ["H7/ef7", "H8/ef6"]
    assert [str(option.cost) for option in best] == ["3.45", "3.6"]


@settings(max_examples=25)
@given(
    st.sampled_from([1, 3, 25, 300, 900]),
    st.integers(-150, 150),
    st.integers(0, 120),
    st.sampled_from(["hole", "shaft", "mixed", "any"]),
)
def test_a_search_finds_exactly_what_trying_every_pair_finds(size, low, width, basis):
    holes, shafts = (
        [(name, name.rank, zone) for name, zone in defined_zones(Decimal(size), side).items()]
        for side in ("hole", "shaft")
    )
    expected = {
        f"{hole}/{shaft}"
        for hole, hole_rank, inner in holes
        for shaft, shaft_rank, outer in shafts
        if 0 <= hole_rank - shaft_rank <= 2
        and low <= inner.lower_um - outer.upper_um
        and inner.upper_um - outer.lower_um <= low + width
        and {
            "hole": hole.position == "H",
            "shaft": shaft.position == "h",
            "mixed": hole.position != "H" and shaft.position != "h",
            "any": True,
        }[basis]
    }
    found = select_fits(size, low, low + width, basis=basis)
    assert sorted(names(found)) == sorted(expected)
    assert all(a.cost <= b.cost for a, b in pairwise(found))


def test_at_equal_cost_the_preferred_comes_first():
    found = names(select_fits(40, 0, 75))
    assert found.index("H7/g6") < found.index("H7/f6") < found.index("H7/fg6")


def test_one_side_fixed():
    assert names(select_fits(45, -50, -9, shaft="h6"))[0] == "R7/h6"
    assert names(select_fits(20, -21, -2, hole=limits("20 ISO 492 bore")))[0] == "ISO 492 bore/k5"
    with pytest.raises(ToleranceError, match="one nominal"):
        select_fits(20, 0, 50, shaft=limits("45 h6"))


def test_when_nothing_fits():
    assert select_fits(25, 25, 26) == []
    assert "at least 1.2 µm" in why_none(25, 25, 26)
    assert "no standard position" in why_none(25, 500, 520)
    assert names(nearest_fits(25, 21, 22, count=1)) == ["H0/f0"]


def test_cost():
    assert [str(relative_cost(limits(25, name))) for name in ("H8", "H7", "h7", "h6")] == [
        "1.5",
        "1.8",
        "1.65",
        "2.1",
    ]
    holes, shafts = ([relative_cost(limits(25, side + grade)) for grade in GRADES] for side in "Hh")
    assert all(finer > coarser for costs in (holes, shafts) for finer, coarser in pairwise(costs))
    assert all(hole > shaft for hole, shaft in zip(holes, shafts, strict=True))
    assert usual_processes(limits("25 h4")) == ["lapping and honing"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("H7/g6", []),
        ("H6/g7", ["finer", "g7. The closest preferred fit is H7/g6"]),
        ("H11/h7", ["two apart"]),
        ("G7/f6", ["mixed"]),
    ],
)
def test_advice(text, words):
    remarks = advice(fit(40, text))
    assert len(remarks) == len(words)
    assert all(word in remark for word, remark in zip(words, remarks, strict=True))


def test_browsing():
    assert len(preferred_fits(40)) == 45
    assert "H7/t6" not in names(preferred_fits(20))
    assert "H7/p6" in names(preferred_fits(3, kind="transition"))
    assert names(preferred_fits(40, basis="shaft", purpose="sliding")) == ["G7/h6", "G6/h5"]
    with pytest.raises(ToleranceError, match="sliding"):
        preferred_fits(40, purpose="glued")


def test_working():
    text = "\n".join(working(fit("45 R7/h6")))
    for step in (
        "over 30 up to 50",
        "IT7 = 25",
        "i = 0.45·∛D + 0.001·D = 1.561",
        "16·i = 25.0",
        "25 − 16 = 9",
        "−34 + 9 = −25",
        "−25 − 25 = −50",
        "EI − es = −50 − 0 = −50",
    ):
        assert step in text
    assert "formula" not in "".join(working(limits("600 H7")) + working(limits("25 js4")))
