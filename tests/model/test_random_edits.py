from collections import Counter

import FreeCAD
import pytest
from support.hostile_rows import CASES, run_row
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
