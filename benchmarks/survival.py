"""Kept, lost and wrong over many random edit sequences.

scripts/run benchmarks/survival.py
"""

import tempfile
from collections import Counter
from pathlib import Path

import FreeCAD
import timing  # noqa: F401 (puts the tests' support on the path)
from support.random_edits import KINDS, run_sequence

for kind in KINDS:
    total: Counter[str] = Counter()
    for seed in range(100):
        doc = FreeCAD.newDocument("Plate")
        doc.UndoMode = 1
        with tempfile.TemporaryDirectory() as folder:
            counts, log = run_sequence(doc, kind, seed, Path(folder))
        if counts["wrong"] or counts["lost"]:
            print(" seed", seed, dict(counts), log)
        total += counts
        FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))
    print(kind.__name__, {name: total[name] for name in ("kept", "lost", "wrong", "gone")})
