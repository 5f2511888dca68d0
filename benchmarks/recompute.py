"""What 200 tolerances add to recomputing a plate of 400 holes.

scripts/run benchmarks/recompute.py
"""

from functools import partial

import FreeCAD
from support import modelling
from timing import report, seconds

from tolerance_wb import api


def plate(name: str) -> object:
    body = FreeCAD.newDocument(name).addObject("PartDesign::Body", "Plate")
    # Holes in the pad's own sketch recompute many times faster than a pocket: the harder baseline.
    holes = [modelling.circle(20 + 20 * (n % 20), 20 + 20 * (n // 20), 10) for n in range(400)]
    modelling.sketched(body, "Pad", modelling.outline(0, 0, 420, 420) + holes, Length=10)
    return body


def thicken(doc: object) -> None:
    doc.Pad.Length = doc.Pad.Length.Value + 1
    doc.recompute()


bare, toleranced = plate("Bare"), plate("Toleranced")
for face in modelling.cylinder_faces(toleranced, 10)[::2]:
    api.annotate(toleranced, face, "H7")
edits = [partial(thicken, body.Document) for body in (bare, toleranced)]
pairs = [[seconds(edit) for edit in edits] for _ in range(9)]
assert [each.Status for each in api.tolerances(toleranced.Document)] == ["OK"] * 200
# Each recompute of either plate is slower than the last, so only neighbours are compared.
without, with_them = sorted(pairs, key=lambda pair: pair[1] / pair[0])[len(pairs) // 2]
report("recompute with 200 tolerances", with_them, without, 1.25)
