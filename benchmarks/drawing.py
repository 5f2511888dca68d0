"""Updating a page of 200 dimensions, against recomputing it.

scripts/run benchmarks/drawing.py
"""

import FreeCAD
from measuring import report, seconds
from support import drafting, modelling

from tolerance_wb import api


class Projections:
    count = 0

    def slotRecomputedObject(self, obj: object) -> None:
        self.count += obj is view


def recompute_page() -> None:
    for item in page.Views:
        item.touch()
    doc.recompute()
    drafting.settle()


doc = FreeCAD.newDocument()
holes = [(10 + 12 * (n % 20), 10 + 12 * (n // 20), 6) for n in range(200)]
part = modelling.solid(doc, "Plate", modelling.drilled(*holes, size=(250, 130, 10)))
page = drafting.new_page(doc)
view = drafting.new_view(page, [part])
for edge in drafting.circles(view, 6):
    drafting.new_dimension(view, "Diameter", [edge])
baseline = min(seconds(recompute_page) for _ in range(3))
for face in modelling.cylinder_faces(part, 6):
    api.annotate(part, face, "H7")
projections, updates = Projections(), []
FreeCAD.addDocumentObserver(projections)
report("first update", seconds(lambda: updates.append(api.update_drawing(page))), baseline, 1)
doc.recompute()
assert len(updates[0].dimensions) == 200
print("views projected again:", projections.count)
