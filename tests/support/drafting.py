"""Pages, views and dimensions, made as TechDraw's own commands make them."""

import re
import time
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector
from PySide import QtCore

TEMPLATES = sorted(Path(FreeCAD.getResourceDir(), "Mod/TechDraw/Templates").rglob("*.svg"))
TOP, FRONT = ((0, 0, 1), (1, 0, 0)), ((0, -1, 0), (1, 0, 0))

_application = QtCore.QCoreApplication.instance() or QtCore.QCoreApplication([])


def settle(seconds=0.0):
    """Lets FreeCAD 1.0 finish its views, and then lets timers run for this long."""
    pool, idle_since, rounds = QtCore.QThreadPool.globalInstance(), time.monotonic(), 0
    while rounds < 3 or time.monotonic() - idle_since < seconds:
        _application.processEvents()
        rounds += 1
        if pool.activeThreadCount():
            idle_since, rounds = time.monotonic(), 0
        time.sleep(0.002)


def recompute(doc):
    doc.recompute()
    settle(0.3)


def template(*words):
    return next(path for path in TEMPLATES if all(word in path.name for word in words))


def new_page(doc, path=None):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(path or template("A3_Landscape", "TD"))
    doc.recompute()
    return page


def new_view(page, sources, axes=TOP, kind="DrawViewPart", at=(120, 200), **properties):
    view = page.Document.addObject(f"TechDraw::{kind}", "View")
    page.addView(view)
    view.Source = [each for each in sources if each.Document is page.Document]
    view.XSource = [each for each in sources if each.Document is not page.Document]
    view.Direction, view.XDirection = Vector(*axes[0]), Vector(*axes[1])
    view.ScaleType, view.Scale, (view.X, view.Y) = "Custom", 1.0, at
    for name, value in properties.items():
        setattr(view, name, value)
    page.Document.recompute()
    settle()
    return view


def new_section(page, base, origin, axes=FRONT, **properties):
    normal = {"SectionNormal": Vector(*axes[0]), "SectionOrigin": Vector(*origin)}
    sources = [*base.Source, *base.XSource]
    return new_view(page, sources, axes, "DrawViewSection", BaseView=base, **normal, **properties)


def new_dimension(view, kind, names, **properties):
    doc = view.Document
    dimension = doc.addObject("TechDraw::DrawViewDimension", "Dimension")
    dimension.Type = kind
    dimension.References2D = [(view, name) for name in names]
    next(page for page in view.InListRecursive if page.TypeId == "TechDraw::DrawPage").addView(
        dimension
    )
    dimension.FormatSpec = "⌀%.2w" if kind == "Diameter" else "%.2w"
    for name, value in properties.items():
        setattr(dimension, name, value)
    dimension.recompute()
    dimension.purgeTouched()
    return dimension


def edges_of(view):
    return {
        f"Edge{n}": view.getEdgeBySelection(f"Edge{n}") for n in range(len(view.getVisibleEdges()))
    }


def circles(view, diameter):
    """The names of the circles of this diameter, from left to right."""
    found = [
        (edge.Curve.Center.x, name)
        for name, edge in edges_of(view).items()
        if isinstance(edge.Curve, Part.Circle) and abs(2 * edge.Curve.Radius - diameter) < 1e-4
    ]
    return [name for _, name in sorted(found)]


def vertex(view, x, y):
    """The name of the vertex at this place in the view, in model mm."""
    for number in range(1000):
        if (
            view.getVertexBySelection(f"Vertex{number}").Point.distanceToPoint(Vector(x, y, 0))
            < 0.1
        ):
            return f"Vertex{number}"
    raise LookupError((x, y))


def diameter_on(view, size, number=0, **properties):
    return new_dimension(view, "Diameter", [circles(view, size)[number]], **properties)


def between(view, first, second, **properties):
    kind = "DistanceX" if first[1] == second[1] else "DistanceY"
    return new_dimension(view, kind, [vertex(view, *first), vertex(view, *second)], **properties)


def reads(dimension):
    """The dimension's texts, with TechDraw's own value left as its format."""
    has_stack = dimension.ArbitraryTolerances and dimension.FormatSpecOverTolerance
    stack = (
        [dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance] if has_stack else []
    )
    return " ".join([dimension.FormatSpec, *(plainly(each).strip() for each in stack)])


def plainly(text):
    """Without the tall brackets and the padding of a stack."""
    return re.sub(r"[⎛⎝]\s*(.*?)\s*[⎞⎠]", r"(\1)", text)


def snapshot(dimension):
    names = [
        n for n in dimension.PropertiesList if "Tolerance" in n or n in ("FormatSpec", "Arbitrary")
    ]
    return {name: getattr(dimension, name) for name in names if not name.startswith("Tolerance")}
