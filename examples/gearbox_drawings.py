"""The gearbox, from Suggest Fits to finished pages. `scripts/demo` runs this."""

from typing import Any

import gearbox
from bushed_shaft import cylinder, new_page, wait_for_views
from FreeCAD import Vector

from tolerance_wb import api

FRONT, TOP, RIGHT = ((0, -1, 0), (1, 0, 0)), ((0, 0, 1), (1, 0, 0)), ((1, 0, 0), (0, 1, 0))


def tolerance(document: Any) -> None:
    api.accept_suggestions(api.suggest_fits(api.check_fits(document)))
    api.set_fit(cylinder(document.Gear, 25), cylinder(document.Shaft, 25), "H7/k6")
    api.annotate(*cylinder(document.Shaft, 18), "h6")


def flat(part: Any, x: float) -> tuple[Any, str]:
    """The outermost face that lies square to the shaft at this place."""
    boxes = {f"Face{n}": face.BoundBox for n, face in enumerate(part.Shape.Faces, 1)}
    there = [name for name, box in boxes.items() if abs(box.XMin - x) + abs(box.XMax - x) < 1e-6]
    return part, max(there, key=lambda name: boxes[name].YLength)


def end_play(document: Any) -> Any:
    """Between the cover and the bearing behind it."""
    [chain] = api.find_chains(document, flat(document.Cover, 74.3), flat(document.Bearing2, 74))
    stack = api.add_stack(document, chain, min_mm=0.1, max_mm=0.8)
    stack.Label = "End play"
    for place, size in enumerate(("±0.05", "±0.1", "0/-0.12", "±0.05", "0/-0.12")):
        api.set_link(stack, place, size)
    return stack


def add_view(page: Any, parts: list[Any], axes: Any, at: Any, scale: float, **cut: Any) -> Any:
    kind = "DrawViewSection" if cut else "DrawViewPart"
    view = page.Document.addObject(f"TechDraw::{kind}", "View")
    page.addView(view)
    view.Source, view.Direction, view.XDirection = parts, Vector(*axes[0]), Vector(*axes[1])
    view.ScaleType, view.Scale, (view.X, view.Y) = "Custom", scale, at
    view.SeamVisible = False
    if cut:
        view.BaseView, view.SectionSymbol, view.Caption = cut["base"], "A", "A-A"
        view.SectionOrigin, view.SectionNormal = Vector(*cut["through"]), Vector(*axes[0])
        view.CutSurfaceDisplay, view.NameGeomPattern = "PatHatch", "Diagonal4"
        view.SectionDirection = "Left"
    page.Document.recompute()
    wait_for_views()
    return view


def shaft_page(document: Any) -> Any:
    page, parts = new_page(document, "Shaft", "3:2"), [document.Shaft]
    add_view(page, parts, TOP, (180, 195), 1.5)
    return page


def sectioned_page(document: Any, title: str, parts: list[Any]) -> Any:
    page = new_page(document, title, "1:1")
    end = add_view(page, parts, RIGHT, (310, 205), 1)
    add_view(page, parts, FRONT, (135, 205), 1, base=end, through=(0, 0, 0))
    return page


def build() -> Any:
    document = gearbox.model()
    tolerance(document)
    end_play(document)
    names = (*gearbox.shapes(), "Bearing2", "Dowel2")
    pages = [
        shaft_page(document),
        sectioned_page(document, "Housing", [document.Housing]),
        sectioned_page(document, "Gearbox", [document.getObject(name) for name in names]),
    ]
    for page in pages:
        api.finish_page(page)
    api.add_stack_table(pages[2])
    for page in pages[:2]:
        api.add_balloons(page)
    document.recompute()
    return document
