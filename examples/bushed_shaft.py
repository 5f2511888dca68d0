"""A shaft in a bushing in a housing: modelled, toleranced, checked and drawn.

`scripts/demo` runs this. Everything about tolerances is in `tolerance` and `finish_page`; the rest
is ordinary FreeCAD.
"""

import time
from itertools import pairwise
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector
from PySide import QtCore

from tolerance_wb import Requirement, api

Point = tuple[float, float]

DASH_DOT = 4

# Half sections, as the place along the axis and the radius.
PROFILES: dict[str, list[Point]] = {
    "Housing": [(4, 15), (4, 40), (14, 40), (14, 25), (34, 25), (34, 15)],
    "Bushing": [(0, 10.5), (0, 19), (4, 19), (4, 15), (33, 15), (34, 14), (34, 10), (0.5, 10)],
    "Shaft": [(-22, 0), (-22, 14), (-10, 14), (-10, 10), (53, 10), (54, 9), (54, 0)],
}


def model() -> Any:
    document = FreeCAD.newDocument("bushed_shaft")
    for name, corners in PROFILES.items():
        body = document.addObject("PartDesign::Body", name)
        sketch = body.newObject("Sketcher::SketchObject", "Profile")
        points = [Vector(*corner, 0) for corner in (*corners, corners[0])]
        sketch.addGeometry([Part.LineSegment(*ends) for ends in pairwise(points)])
        turning = body.newObject("PartDesign::Revolution", "Turning")
        turning.Profile, turning.ReferenceAxis = sketch, (sketch, ["H_Axis"])
        sketch.Visibility = False
    document.recompute()
    return document


def cylinder(part: Any, diameter: float) -> tuple[Any, str]:
    """The part and the name of its face, as a click in the 3D view would give them."""
    radii = [
        getattr(face.Surface, "Radius", 0) * isinstance(face.Surface, Part.Cylinder)
        for face in part.Shape.Faces
    ]
    return part, f"Face{[round(2 * radius, 3) for radius in radii].index(diameter) + 1}"


def tolerance(document: Any) -> None:
    housing, bushing, shaft = (document.getObject(name) for name in PROFILES)
    api.set_fit(cylinder(housing, 30), cylinder(bushing, 30), "H7/r6")
    api.set_fit(cylinder(bushing, 20), cylinder(shaft, 20), "H8/f7")
    for mate in api.check_fits(document).mates:
        kind = "interference" if mate.hole.part == "Housing" else "clearance"
        api.set_requirement(document, [mate], Requirement(kind))


def finish_page(page: Any) -> None:
    api.update_drawing(page)
    api.set_general_tolerance(page, "mK")
    api.add_fit_table(page)


def bushing_page(document: Any) -> Any:
    section = sectioned(new_page(document, "Bushing", "3:1"), [document.Bushing], scale=3)
    for first, second, place, text in (
        ((34, -10), (34, 10), (75, 0), "⌀%.2w"),
        ((33, -15), (33, 15), (95, 0), "⌀%.2w"),
        ((0, -19), (0, 19), (-72, 0), "⌀%.2w"),
        ((0, 19), (34, 14), (0, 82), "%.2w"),
        ((0, 19), (4, 19), (-28, 68), "%.2w"),
        ((33, -15), (34, -14), (72, -68), "%.2w×45°"),
        ((0, -10.5), (0.5, -10), (-78, -72), "%.2w×45°"),
    ):
        dimension(section, (first[0] - 17, first[1]), (second[0] - 17, second[1]), place, text)
    return document.findObjects("TechDraw::DrawPage")[-1]


def assembly_page(document: Any) -> Any:
    parts = [document.getObject(name) for name in PROFILES]
    section = sectioned(new_page(document, "Assembly", "3:2"), parts, scale=1.5)
    dimension(section, (18, -10), (18, 10), (72, 0), "⌀%.2w")
    dimension(section, (17, -15), (17, 15), (90, 0), "⌀%.2w")
    return document.findObjects("TechDraw::DrawPage")[-1]


def new_page(document: Any, title: str, scale: str) -> Any:
    page = document.addObject("TechDraw::DrawPage", f"{title}Drawing")
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    folder = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    page.Template.Template = str(
        min(folder.rglob("A3_Landscape*TD.svg"), key=lambda path: len(str(path)))
    )
    filled = {"FC-Title": title, "Subtitle": "Tolerance example"}
    filled |= dict.fromkeys(("FC-SC", "FC-Scale", "scale"), scale)
    page.Template.EditableTexts = {
        name: filled.get(name, "-") for name in page.Template.EditableTexts
    }
    return page


def sectioned(page: Any, parts: list[Any], scale: float) -> Any:
    """An end view, and the section along the axis."""
    end = page.Document.addObject("TechDraw::DrawViewPart", "EndView")
    section = page.Document.addObject("TechDraw::DrawViewSection", "Section")
    section.BaseView, section.SectionSymbol, section.Caption = end, "A", "A-A"
    section.SectionOrigin, section.SectionNormal = Vector(), Vector(0, -1, 0)
    section.CutSurfaceDisplay, section.NameGeomPattern = "PatHatch", "Diagonal4"
    section.SectionDirection = "Left"
    for view, direction, right, x in (
        (end, (-1, 0, 0), (0, -1, 0), 335),
        (section, (0, -1, 0), (1, 0, 0), 125),
    ):
        page.addView(view)
        view.Source, view.Direction, view.XDirection = parts, Vector(*direction), Vector(*right)
        view.ScaleType, view.Scale, view.X, view.Y = "Custom", scale, x, 190
        view.SeamVisible = False
        page.Document.recompute()
        wait_for_views()
        half = Part.Compound(view.getVisibleEdges()).BoundBox.XLength / 2 / scale + 2
        view.makeCosmeticLine(Vector(-half, 0, 0), Vector(half, 0, 0), DASH_DOT, 0.25)
    return section


def dimension(view: Any, first: Point, second: Point, place: Point, text: str) -> None:
    names = []
    for point in (first, second):
        number = 0
        while (
            view.getVertexBySelection(f"Vertex{number}").Point.distanceToPoint(Vector(*point, 0))
            > 0.1
        ):
            number += 1
        names.append(f"Vertex{number}")
    new = view.Document.addObject("TechDraw::DrawViewDimension", "Dimension")
    new.Type = "DistanceY" if first[0] == second[0] else "DistanceX"
    new.References2D = [(view, name) for name in names]
    view.Document.findObjects("TechDraw::DrawPage")[-1].addView(new)
    new.FormatSpec, (new.X, new.Y) = text, place
    view.Document.recompute()


def wait_for_views(seconds: float = 0.3) -> None:
    """FreeCAD 1.0 projects in other threads."""
    idle_since = time.monotonic()
    while time.monotonic() - idle_since < seconds:
        QtCore.QCoreApplication.processEvents()
        if QtCore.QThreadPool.globalInstance().activeThreadCount():
            idle_since = time.monotonic()
        time.sleep(0.01)


def build() -> Any:
    document = model()
    tolerance(document)
    for page in (bushing_page(document), assembly_page(document)):
        finish_page(page)
    document.recompute()
    return document
