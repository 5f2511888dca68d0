from collections import Counter

import FreeCAD
import pytest
from support.hostile_rows import CASES, run_pattern, run_row
from support.random_edits import KINDS, run_sequence


@pytest.mark.parametrize("kind", KINDS)
def test_never_wrong_and_nearly_always_kept(kind, tmp_path):
    total = Counter()
    for seed in range(8):
        doc = FreeCAD.newDocument(f"Plate{seed}")
        doc.UndoMode = 1
        counts, log = run_sequence(doc, kind, seed, tmp_path)
        assert not counts["wrong"], (seed, log)
        total += counts
    assert total["gone"] > 0
    assert total["kept"] >= 0.98 * (total["kept"] + total["lost"])


@pytest.mark.parametrize(("row", "form"), CASES)
def test_a_twin_in_the_old_place_is_never_taken(row, form, tmp_path):
    total = Counter()
    for seed in range(3):
        counts, log = run_row(FreeCAD.newDocument(f"Row{seed}"), row, form, seed, tmp_path)
        assert not counts["wrong"], (seed, log)
        assert not (counts["lost"] and row.is_traced), (seed, log)
        total += counts
    assert total["kept"] + total["lost"] >= 12


@pytest.mark.parametrize(("row", "form"), [each for each in CASES if each[1] in ("hole", "slot")])
def test_a_pattern_covers_its_whole_row_or_says_so(row, form, tmp_path):
    counts, log = run_pattern(FreeCAD.newDocument("Row"), row, form, 0, tmp_path)
    assert (counts["wrong"], counts["lost"] if row.is_traced else 0) == (0, 0), log
    assert counts["right"]
