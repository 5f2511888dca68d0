"""Check Fits against one read of every face.

scripts/on-debian testing scripts/run benchmarks/check.py
"""

import random
import shutil
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from timing import SHARED, median_pair, report, seconds
from FreeCAD import Rotation
from support import modelling
from support.corpus import ASSEMBLIES

from tolerance_wb import api
from tolerance_wb.model.assembly.instances import walk
from tolerance_wb.model.edits import note_edit
from tolerance_wb.model.part_geometry import forget_geometries
from tolerance_wb.model.parts import local_shape

CROSSWISE = FreeCAD.Vector(0, 0, 4), FreeCAD.Vector(1, 0, 0)


def linked_parts(count: int) -> Any:
    doc = FreeCAD.newDocument()
    modelling.solid(doc, "Ring", modelling.tube(20, 10, 10)).Visibility = False
    modelling.solid(doc, "Pin", modelling.rod(10, 30)).Visibility = False
    modelling.solid(doc, "Shaft", modelling.rod(10, 12 * count))
    for n in range(count):
        modelling.link(doc, doc.Ring, name=f"L{n}x")
    return doc


def simple_parts(count: int) -> Any:
    """Units of a drilled plate, a bush, a stepped shaft and a collar. No two share a shape."""
    doc = FreeCAD.newDocument()
    for unit in range(count // 4):
        bore = 10 + unit % 7
        holes = [(50, 30, bore + 8), *((x, y, 5.5) for x in (10, 90) for y in (10, 50))]
        plate = modelling.drilled(*holes).cut(Part.makeBox(20, 60, 3, FreeCAD.Vector(18, 0, 7)))
        flange = modelling.rod(bore + 14, 2, z=10)
        bush = modelling.rod(bore + 8, 10).fuse(flange).cut(modelling.rod(bore, 12))
        shaft = modelling.rod(bore, 40, z=-10).fuse(modelling.rod(bore + 4, 20, z=30))
        flat = Part.makeBox(10, 20, 12, FreeCAD.Vector(bore / 2, -10, 38))
        collar = modelling.tube(bore + 10, bore, 8).cut(Part.makeCylinder(1.6, 20, *CROSSWISE))
        origin = FreeCAD.Vector(120 * (unit % 25), 80 * (unit // 25), 0)
        places = [(0, 0, 0), (50, 30, 0), (50, 30, 0), (50, 30, 14)]
        for n, shape in enumerate((plate, bush, shaft.cut(flat), collar)):
            part = doc.addObject("Part::Feature", f"P{unit}x{n}x")
            part.Shape = shape.Solids[0]
            part.Placement.Base = origin + FreeCAD.Vector(*places[n])
    doc.recompute()
    return doc


def real_parts(count: int, folder: str) -> Any:
    """Three real assemblies side by side, again and again. No two parts share a shape."""
    originals = []
    for row, name in enumerate((ASSEMBLIES[0], ASSEMBLIES[1], ASSEMBLIES[4])):
        source = SHARED / "corpus" / name
        copy = shutil.copytree(
            source.parent, Path(folder, f"{count}-{row}"), copy_function=shutil.copyfile
        )
        for each in walk(FreeCAD.openDocument(str(copy / source.name)), lambda: None).instances:
            originals.append(
                (each.label, local_shape(each.part), FreeCAD.Placement(each.matrix), row)
            )
    doc = FreeCAD.newDocument()
    for n in range(count):
        turn, (label, shape, placement, row) = n // len(originals), originals[n % len(originals)]
        part = doc.addObject("Part::Feature", f"P{n}x")
        part.Label, part.Shape, part.Placement = f"{label} {n}x", shape.copy(), placement
        part.Placement.Base += FreeCAD.Vector(1000 * turn, 1000 * row, 0)
    doc.recompute()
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


def forget() -> None:
    for each in FreeCAD.listDocuments().values():
        forget_geometries(each)
    note_edit()


def first_check(doc: Any) -> Any:
    forget()
    return api.check_fits(doc)


def reading_every_face(doc: Any) -> Callable[[], float]:
    instances = [
        each.root.getSubObject(each.path, retType=1) for each in walk(doc, lambda: None).instances
    ]
    return lambda: seconds(lambda: [f.Surface for p in instances for f in Part.getShape(p).Faces])


def checking(doc: Any) -> Callable[[], float]:
    def first_check_seconds() -> float:
        forget()
        return seconds(partial(api.check_fits, doc))

    return first_check_seconds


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
        report("10,000 links", *median_pair(checking(large), reading_every_face(large)), 1)
    del check
    report(f"ten times the parts, {layout}", *median_pair(checking(large), checking(small)), 12)

for doc in (small, large):
    FreeCAD.closeDocument(doc.Name)
simple = simple_parts(2000)
assert len(first_check(simple).mates) == 1500
report(
    "2,000 distinct parts of 8 faces", *median_pair(checking(simple), reading_every_face(simple)), 2
)
FreeCAD.closeDocument(simple.Name)

if SHARED.exists():
    with tempfile.TemporaryDirectory() as folder:
        few, many = real_parts(200, folder), real_parts(2000, folder)
        report(
            "2,000 distinct real parts",
            *median_pair(checking(many), reading_every_face(many), 5),
            2,
        )
        report("ten times the real parts", *median_pair(checking(many), checking(few), 5), 12)
        for name in list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(name)
        source = SHARED / "corpus/assembly-builtin/modulathe-v2"
        for path in source.glob("*.FCStd"):
            shutil.copyfile(path, Path(folder, path.name))
        lathe = FreeCAD.openDocument(str(Path(folder, "Assembly.FCStd")))
        report("the lathe", *median_pair(checking(lathe), reading_every_face(lathe)), 1.5)
