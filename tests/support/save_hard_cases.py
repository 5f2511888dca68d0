"""Saves tolerances whose anchors are hard to carry over to `tests/saved`, named for the format.

It uses only the public interface, so that it also runs in a checkout of an earlier release.
"""

import sys
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

TESTS = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(TESTS))

from support import modelling as m  # noqa: E402
from tolerance_wb import Requirement, api  # noqa: E402

doc = FreeCAD.newDocument("hard_cases")
slot = Part.makeBox(8, 30, 4, Vector(70, 10, 6))
imported = m.solid(doc, "Imported", m.drilled((20, 20, 10), (40, 20, 10)).cut(slot))
api.annotate(imported, m.cylinder_faces(imported, 10, 40, 20), "H6")
api.annotate(imported, m.flat_faces(imported, "X", 70, 78), "P9")
m.solid(doc, "Pin", m.rod(10, 10, 20, 20))
api.set_requirement(doc, api.check_fits(doc).mates, Requirement(not_a_fit=True))

body, sketch = m.plate(doc, (20, 50, 8), (40, 50, 8), (60, 50, 8))
for x, name in ((20, "H8"), (60, "H9")):
    api.annotate(body, m.cylinder_faces(body, 8, x, 50), name)
sketch.delGeometry(0)

array, cut = doc.addObject("App::Link", "Array"), doc.addObject("Part::Cut", "Cut")
array.LinkedObject = doc.addObject("Part::Cylinder", "Drill")
array.ShowElement, array.ElementCount = False, 3
array.PlacementList = [Placement(Vector(x, 40, 0), Rotation()) for x in (10, 20, 30)]
cut.Base, cut.Tool = m.solid(doc, "Blank", m.drilled()), array
doc.recompute()
api.annotate(cut, m.cylinder_faces(cut, 4, 30, 40), "H11")
doc.recompute()
doc.saveAs(str(TESTS / "saved" / f"hard-cases-{doc.Tolerance.ToleranceFormat}.FCStd"))
