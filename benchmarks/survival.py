"""Kept, lost and wrong over many random edit sequences.

scripts/run benchmarks/survival.py
"""

import tempfile
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import timing  # noqa: F401 (puts the tests' support on the path)
import FreeCAD
from support.hostile_rows import CASES, run_row
from support.random_edits import KINDS, run_sequence


def count(name: str, run: Callable[..., tuple[Counter[str], Any]], seeds: int) -> None:
    total: Counter[str] = Counter()
    for seed in range(seeds):
        doc = FreeCAD.newDocument("Plate")
        doc.UndoMode = 1
        with tempfile.TemporaryDirectory() as folder:
            counts, log = run(doc, seed=seed, folder=Path(folder))
        if counts["wrong"]:
            print(" seed", seed, dict(counts), log)
        total += counts
        FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))
    print(name, dict(total))


for row, form in CASES:
    count(f"{row.__name__}, {form}s", partial(run_row, row_class=row, form=form), 25)
for kind in KINDS:
    count(kind.__name__, partial(run_sequence, kind=kind), 40)
