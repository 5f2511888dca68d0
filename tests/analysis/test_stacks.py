"""Stacks without FreeCAD."""

import csv
import json
import random
import statistics
from decimal import Decimal

import pytest

from tolerance_wb import *
from tolerance_wb.cli import main

LINKS = [(1, "60 ±0.1"), (-1, "14 0/-0.12"), (-0.5, "20 h11"), (1, "0 +0.04/0")]


def test_the_published_examples(shared, tmp_path):
    heading, *lines = shared("tables/stack_examples_inputs.csv").read_text().splitlines()
    with shared("tables/stack_examples_results.csv").open() as file:
        results = list(csv.DictReader(file))
    for row in results:
        own = [line for line in lines if line.startswith(row["example"])]
        (tmp_path / "a.csv").write_text("\n".join([heading, *own]))
        stack, scale = stack_up(tmp_path / "a.csv"), 25.4 if row["unit"] == "in" else 1
        halves = stack.worst_max_mm - stack.mean_mm, stack.rss_max_mm - stack.mean_mm
        found = [float(each) / scale for each in (stack.nominal_mm, stack.mean_mm, *halves)]
        names = "nominal", "mean", "worst_case_half", "rss_half"
        assert found == pytest.approx([float(row[name]) for name in names], abs=1e-6)
        shares = [float(100 * link.variance_share) for link in stack.links]
        assert shares == pytest.approx([float(line.split(",")[-1]) for line in own], abs=0.01)
    assert len(results) == 4


def test_rss_and_the_share_outside_agree_with_a_simulation():
    stack, rng = stack_up(LINKS, min_mm=36.05, max_mm=36.2), random.Random(1)
    zones = [(float(k.factor), float(k.limits.min_mm), float(k.limits.max_mm)) for k in stack.links]
    gaps = [
        sum(a * rng.gauss((low + high) / 2, (high - low) / 6) for a, low, high in zones)
        for _ in range(40_000)
    ]
    assert statistics.fmean(gaps) == pytest.approx(float(stack.mean_mm), abs=1e-3)
    half = float(stack.rss_max_mm - stack.mean_mm)
    assert 3 * statistics.stdev(gaps) == pytest.approx(half, rel=0.02)
    outside = sum(not 36.05 <= each <= 36.2 for each in gaps) / len(gaps)
    assert outside == pytest.approx(stack.share_outside, abs=0.005)


@pytest.mark.parametrize("method", ["worst", "rss"])
@pytest.mark.parametrize(("low", "high"), [(36.05, 36.2), (36.5, 37), (None, 36), (36.3, 36.4)])
def test_every_mend_mends(method, low, high):
    required = {"min_mm": low, "max_mm": high, "method": method}
    stack = stack_up(LINKS[:3], **required)
    assert stack.failed
    assert mends_for(stack)
    for mend in mends_for(stack):
        links = [(k.factor, mend.limits.get(n, k.limits)) for n, k in enumerate(stack.links)]
        assert not stack_up(links, **required).failed


@pytest.mark.parametrize(
    "text",
    [
        "1;60 ±0.1\n-1;14 0/-0.12",
        "Box\nName;Richtung;Nennmaß;Oberes Abmaß;Unteres Abmaß\nA;+;60;0,1;-0,1\nB;-;14;0;-0,12",
        "Link,Factor,Size\nA,1,60 ±0.1\nB,-1,14 0/-0.12\nTotal,,46",
        "Factor,Nominal,+Tol,-Tol\n1,60,0.1,0.1\n-1,14,0,0.12",
    ],
)
def test_files(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, "utf-8")
    stack = stack_up(tmp_path / "a.csv")
    assert (stack.worst_min_mm, stack.worst_max_mm) == (Decimal("45.9"), Decimal("46.22"))
    export_stack(stack, tmp_path / "b.csv")
    assert stack_up(tmp_path / "b.csv").rss_max_mm == stack.rss_max_mm
    with pytest.raises(ToleranceError, match="overwrite"):
        export_stack(stack, tmp_path / "a.csv")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Name,Size\nA,60 ±0.1", "Row 1.*factor"),
        ("Factor,Size\n1,60 ±0.1\n,14 ±0.1", "Row 3"),
        ("Name,Factor,Size\nA,1,60 ±0.1\nTotal,1,60 ±0.1", "Row 3 may be a total"),
        ("Factor,Size\n1,60 max", "both its limits"),
        ("Factor,Nominal,Upper,Lower\n1,60,0.1,", "Row 2"),
        ("Factor,Nominal,+Tol,-Tol\n1,60,0.1,0.05", "minus"),
        ("Factor,Nominal,Upper,Lower\n1,60,0.1,0.1\n-1,14,0.1,0.05", "minus"),
    ],
)
def test_what_is_unclear_in_a_file_is_refused(tmp_path, text, words):
    (tmp_path / "a.csv").write_text(text, "utf-8")
    with pytest.raises(ToleranceError, match=words):
        stack_up(tmp_path / "a.csv")


def test_the_command(capsys):
    assert main(["stack", "+60 ±0.1", "-0.5*28 0/-0.24", "--max", "46.2", "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["worst_max_mm"] == 46.22
