"""Finding the chains of one gap, against Check Fits of the same assembly.

scripts/run benchmarks/stacks.py
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import FreeCAD
from timing import SHARED, median_pair, report, seconds

from tolerance_wb import api
from tolerance_wb.model.assembly.checked_parts import CheckedParts
from tolerance_wb.model.assembly.instances import walk
from tolerance_wb.model.part_geometry import forget_geometries
from tolerance_wb.model.stacks.flats import Flats, share_area

GAPS = 7


def cold(work: Callable[[], object]) -> float:
    for each in FreeCAD.listDocuments().values():
        forget_geometries(each)
    return seconds(work)


def gaps_in(document: Any) -> list[Any]:
    """Faces of two parts that look at each other across up to 5 mm, evenly chosen from all."""
    assembly, found = CheckedParts(walk(document, lambda: None).instances), []
    for way in map(FreeCAD.Vector, ((1, 0, 0), (0, 1, 0), (0, 0, 1))):
        flats = Flats(assembly, way)
        for flat in (each for own in flats.of for each in own if each.facing > 0):
            for other in flats.opposite(flat, 5):
                if other.level - flat.level > 0.01 and share_area(flat, other, way):
                    found.append(
                        [(f.instance.root, f.instance.path + f.name) for f in (flat, other)]
                    )
    return found[:: max(1, len(found) // GAPS)][:GAPS]


for name in ("modulathe-v2/Assembly", "copy-stand/assembly"):
    document = FreeCAD.openDocument(str(SHARED / f"corpus/assembly-builtin/{name}.FCStd"))
    check = partial(cold, partial(api.check_fits, document))
    searches = [partial(api.find_chains, document, *gap) for gap in gaps_in(document)]
    pairs = sorted(
        (median_pair(partial(cold, each), check, 3) for each in searches), key=lambda p: p[0] / p[1]
    )
    print(name, "chains:", [len(each()) for each in searches])
    report(f"{name}, the median gap", *pairs[len(pairs) // 2], 1)
    report(f"{name}, the slowest gap", *pairs[-1], 1)
