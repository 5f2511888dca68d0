"""The first update of a page of 200 dimensions, against recomputing it.

scripts/run benchmarks/drawing.py
"""

from functools import partial
from typing import Any

import FreeCAD
from timing import best, report, seconds
from support import drafting, modelling

from tolerance_wb import api


class Projections:
    count = 0

    def slotRecomputedObject(self, obj: Any) -> None:
        self.count += obj.isDerivedFrom("TechDraw::DrawViewPart")


def plate_on_a_page() -> tuple[Any, Any]:
    doc = FreeCAD.newDocument()
    holes = [(10 + 12 * (n % 20), 10 + 12 * (n // 20), 6) for n in range(200)]
    part = modelling.solid(doc, "Plate", modelling.drilled(*holes, size=(250, 130, 10)))
    page = drafting.new_page(doc)
    view = drafting.new_view(page, [part])
    for edge in drafting.circles(view, 6):
        drafting.new_dimension(view, "Diameter", [edge])
    return part, page


def recompute(page: Any) -> None:
    for item in page.Views:
        item.touch()
    page.Document.recompute()
    drafting.settle()


def update(page: Any) -> None:
    assert len(api.update_drawing(page).dimensions) == 200


projections, updates, recomputes = Projections(), [], []
for _ in range(5):  # a page is updated for the first time only once
    part, page = plate_on_a_page()
    recomputes.append(best(partial(recompute, page), 3))
    for face in modelling.cylinder_faces(part, 6):
        api.annotate(part, face, "H7")
    FreeCAD.addDocumentObserver(projections)
    updates.append(seconds(partial(update, page)))
    page.Document.recompute()
    FreeCAD.removeDocumentObserver(projections)
    FreeCAD.closeDocument(page.Document.Name)
report("first update", min(updates), min(recomputes), 1)
print("views projected again:", projections.count)
