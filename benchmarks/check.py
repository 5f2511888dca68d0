"""Check Fits against one read of every face.

scripts/on-debian-13 scripts/run benchmarks/check.py
"""

import random
import shutil
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from timing import SHARED, report, seconds
from FreeCAD import Rotation
from support import modelling

from tolerance_wb import api
from tolerance_wb.model.assembly.instances import walk
from tolerance_wb.model.part_geometry import forget_geometries


def linked_parts(count: int) -> Any:
    doc = FreeCAD.newDocument()
    modelling.solid(doc, "Ring", modelling.tube(20, 10, 10)).Visibility = False
    modelling.solid(doc, "Pin", modelling.rod(10, 30)).Visibility = False
    modelling.solid(doc, "Shaft", modelling.rod(10, 12 * count))
    for n in range(count):
        modelling.link(doc, doc.Ring, name=f"L{n}x")
    return doc


def arrange(doc: Any, layout: str) -> None:
    """Pins in rings at assorted angles or all parallel, or all the rings on one shaft."""
    doc.Shaft.Visibility, ring, pin = layout == "one shaft", doc.Ring, doc.Pin
    for n, link in enumerate(doc.findObjects("App::Link")):
        pair, rng = n // 2, random.Random(n // 2)
        at = (0, 0, 12 * n) if layout == "one shaft" else (70 * (pair % 70), 70 * (pair // 70), 0)
        turn = Rotation(*(rng.uniform(0, 360) * (layout == "assorted") for _ in range(3)))
        link.LinkedObject = pin if n % 2 and layout != "one shaft" else ring
        link.Placement = FreeCAD.Placement(FreeCAD.Vector(*at), turn)


def first_check(doc: Any) -> Any:
    for each in FreeCAD.listDocuments().values():
        forget_geometries(each)
    return api.check_fits(doc)


def read_every_face(doc: Any) -> float:
    instances = [
        each.root.getSubObject(each.path, retType=1) for each in walk(doc, lambda: None).instances
    ]
    return min(
        seconds(lambda: [f.Surface for p in instances for f in Part.getShape(p).Faces])
        for _ in range(3)
    )


def check_seconds(doc: Any) -> float:
    return min(seconds(partial(first_check, doc)) for _ in range(5))


def resident_mb() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * 4096 / 1e6


small, large = linked_parts(1000), linked_parts(10000)
for layout in ("assorted", "parallel", "one shaft"):
    for doc in (small, large):
        arrange(doc, layout)
    before = resident_mb()
    check = first_check(large)
    assert len(check.mates) == (10000 if layout == "one shaft" else 5000)
    if layout == "assorted":
        report("memory for 10,000 parts", resident_mb() - before, 200, 1, "MB")
        report("10,000 links", check_seconds(large), read_every_face(large), 3)
    del check
    report(f"ten times the parts, {layout}", check_seconds(large), check_seconds(small), 12)

if SHARED.exists():
    with tempfile.TemporaryDirectory() as folder:
        source = SHARED / "corpus/assembly-builtin/modulathe-v2"
        for path in source.glob("*.FCStd"):
            shutil.copyfile(path, Path(folder, path.name))
        lathe = FreeCAD.openDocument(str(Path(folder, "Assembly.FCStd")))
        report("the lathe", check_seconds(lathe), read_every_face(lathe), 3)
