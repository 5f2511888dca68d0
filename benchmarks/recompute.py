"""What 200 tolerances add to recomputing a plate of 400 holes, and what stating them costs.

scripts/run benchmarks/recompute.py          the model alone
scripts/run --gui benchmarks/recompute.py    with the labels, then with a drawing too (25 minutes)
"""

import time
from functools import partial
from typing import Any

import timing
import FreeCAD
from support import drafting, modelling

from tolerance_wb import api


def plate(name: str) -> Any:
    body = FreeCAD.newDocument(name).addObject("PartDesign::Body", "Plate")
    # Holes in the pad's own sketch recompute many times faster than a pocket: the harder baseline.
    holes = [modelling.circle(20 + 20 * (n % 20), 20 + 20 * (n // 20), 10) for n in range(400)]
    modelling.sketched(body, "Pad", modelling.outline(0, 0, 420, 420) + holes, Length=10)
    return body


def draw(body: Any, places: set[tuple[int, int]]) -> Any:
    view = drafting.new_view(drafting.new_page(body.Document), [body], Scale=0.5)
    for name, edge in drafting.edges_of(view).items():
        centre = getattr(edge.Curve, "Center", None)
        if centre is not None and (round(centre.x + 210), round(centre.y + 210)) in places:
            drafting.new_dimension(view, "Diameter", [name])
    return body.Document.Page


class Stopwatch:
    """Of processor time, from an edit to when the views, labels and dimensions have followed."""

    def __init__(self, doc: Any) -> None:
        FreeCAD.setActiveDocument(doc.Name)
        drafting.settle(0.5)
        FreeCAD.addDocumentObserver(self)
        self._start = time.process_time()
        doc.Pad.Length = doc.Pad.Length.Value + 1
        doc.recompute()
        drafting.settle(0.6)
        self.whole = time.process_time() - self._start
        FreeCAD.removeDocumentObserver(self)

    def slotRecomputedObject(self, obj: Any) -> None:
        if obj.Name == "Plate":
            self.plate = time.process_time() - self._start


def state(body: Any, faces: list[str]) -> None:
    for face in faces:
        api.annotate(body, face, "H7")


def stating() -> None:
    body = plate("Stated")
    first, *faces = modelling.cylinder_faces(body, 10)
    state(body, [first])  # which reads the shape, once for all
    times = [timing.seconds(partial(state, body, faces[n : n + 99])) for n in range(0, 396, 99)]
    timing.report("the fourth hundred tolerances, against the first", times[3], times[0], 2)
    FreeCAD.closeDocument(body.Document.Name)


def compare(name: str, bare: Any, toleranced: Any, runs: int) -> None:
    # Each recompute of either plate is slower than the last, so only neighbours are compared.
    pairs = [(Stopwatch(toleranced.Document), Stopwatch(bare.Document)) for _ in range(runs)]
    assert [each.Status for each in api.tolerances(toleranced.Document)] == ["OK"] * 200
    timing.report(name, *timing.median_of([(a.whole, b.whole) for a, b in pairs]), 1.1)
    # A machine's speed drifts by more than the limit. The plate's own time gauges that, but this
    # figure is blind to whatever tolerances add before the plate is done.
    gauged = [(a.whole * b.plate / a.plate, b.whole) for a, b in pairs]
    timing.report("  at the same speed of the plate", *timing.median_of(gauged), 1.1)


def recomputing() -> None:
    bare, toleranced = plate("Bare"), plate("Toleranced")
    faces = modelling.cylinder_faces(toleranced, 10)[::2]
    centres = (toleranced.Shape.getElement(face).Surface.Center for face in faces)
    places = {(round(centre.x), round(centre.y)) for centre in centres}
    state(toleranced, faces)
    if not FreeCAD.GuiUp:
        compare("recompute with 200 tolerances", bare, toleranced, 25)
        return
    for body in (bare, toleranced):
        body.ViewObject.Document.mdiViewsOfType("Gui::View3DInventor")[0].fitAll()
    compare("recompute with 200 tolerances and their labels", bare, toleranced, 9)
    draw(bare, places)
    assert len(api.update_drawing(draw(toleranced, places)).dimensions) == 200
    compare("and with a drawing of 200 dimensions", bare, toleranced, 3)


stating()
recomputing()
