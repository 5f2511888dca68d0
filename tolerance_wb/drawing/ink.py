"""Where a page has ink, as a grid with a cell for each square millimetre.

It is worked out from the objects, so that it is the same without the GUI. Texts are estimated.
"""

import html
import re
from itertools import pairwise
from typing import Any, NamedTuple

import numpy
import Part
from FreeCAD import Vector

from ..model.host import Dimension, DocumentObject, Page, View
from .measurement import Circle, Corner, Measured, Span, along, flat, measure
from .pages import DIMENSION_TYPE, dimensions_on, is_a, items_on, scale_of, view_of
from .template import sheet_size, template_svg
from .template_space import drawing_area

Size = tuple[float, float]

_USUAL_FONT_MM = 5.0
_LETTER, _LINE = 0.62, 1.7  # of the font's size


class Stroke(NamedTuple):
    """A line on the sheet, or the strip that a text covers."""

    start: complex
    end: complex
    width: float = 0.0


class Ink:
    """Row 0 is the sheet's bottom. `text` is all that no line may cross."""

    def __init__(self, page: Page, apart_from: DocumentObject | None = None) -> None:
        width, height = sheet_size(page)
        self.area = drawing_area(template_svg(page), width, height)
        self.views, self.lines, self.text = (numpy.zeros_like(self.area) for _ in range(3))
        self.strokes: list[Stroke] = []
        items = items_on(page)
        self._groups = {member: item for item in items for member in getattr(item, "Views", [])}
        for item in dict.fromkeys((*items, *dimensions_on(page))):
            if item is not apart_from and hasattr(item, "X") and not hasattr(item, "Views"):
                self._take(item)

    @property
    def taken(self) -> Any:
        return self.views | self.lines | self.text

    def position(self, item: Any) -> complex:
        """On the sheet."""
        own = complex(item.X.Value, item.Y.Value)
        if is_a(item, DIMENSION_TYPE):
            parent = view_of(item)
        elif source := getattr(item, "SourceView", None) or getattr(item, "LeaderParent", None):
            return self.position(source) + own * _scale(source)
        else:
            parent = getattr(item, "AnnoParent", None) or self._groups.get(item)
        return own + (self.position(parent) if parent else 0)

    def add(self, strokes: list[Stroke]) -> None:
        self.strokes += strokes
        for stroke in strokes:
            (self.text if stroke.width else self.lines)[self.cells(stroke)] = True

    def cells(self, stroke: Stroke) -> tuple[Any, Any]:
        """Those beyond the sheet count as its edge, which is never free."""
        span = stroke.end - stroke.start
        along = stroke.start + span * numpy.linspace(0, 1, min(3000, 2 + int(abs(span) * 1.5)))
        across = numpy.linspace(-0.5, 0.5, 1 + int(stroke.width * 1.5)) * stroke.width
        points = (along[:, None] + across * 1j * (span / abs(span) if span else 1)).ravel()
        rows, columns = self.area.shape
        return points.imag.clip(0, rows - 1).astype(int), points.real.clip(0, columns - 1).astype(
            int
        )

    def _take(self, item: Any) -> None:
        middle = self.position(item)
        if is_a(item, DIMENSION_TYPE):
            view = view_of(item)
            strokes = dimension_strokes(
                item.Type,
                measure(item),
                scale_of(view) if view else 1,
                complex(item.X.Value, item.Y.Value),
                dimension_text_size(item),
            )
            self.add(shifted(strokes, self.position(view) if view else 0))
        elif is_a(item, "TechDraw::DrawViewPart"):
            self._take_view(item, middle)
        elif is_a(item, "TechDraw::DrawLeaderLine"):
            points = [middle + flat(each).conjugate() for each in item.WayPoints]
            self.add([Stroke(*ends) for ends in pairwise(points)])
        else:
            self.add([box(middle, _size_of(item))])
            if source := getattr(item, "SourceView", None):
                origin = complex(item.OriginX.Value, item.OriginY.Value) * _scale(source)
                self.add([Stroke(middle, self.position(source) + origin)])

    def _take_view(self, view: View, middle: complex) -> None:
        width, height = view_size(view)
        self.views[self.cells(box(middle, (width, height)))] = True
        if view.Caption or is_a(view, "TechDraw::DrawViewDetail"):
            caption = note_size([view.Caption or "A"], 8)
            self.add([box(middle - 1j * (height / 2 + 12), (caption[0], 20))])
        for section in (each for each in view.InList if getattr(each, "BaseView", None) is view):
            if is_a(section, "TechDraw::DrawViewSection"):
                self._take_section_line(view, section, middle, (width, height))

    def _take_section_line(self, view: View, section: View, middle: complex, size: Size) -> None:
        """Its arrows and letters stand outside the view, at its two ends."""
        right = Vector(view.XDirection).normalize()
        up = Vector(view.Direction).normalize().cross(right)
        normal = complex(section.SectionNormal.dot(right), section.SectionNormal.dot(up))
        shapes = [Part.getShape(each) for each in (*view.Source, *view.XSource)]
        if abs(normal) < 1e-6 or not shapes:
            return
        normal /= abs(normal)
        away = section.SectionOrigin - Part.Compound(shapes).BoundBox.Center
        offset = along(complex(away.dot(right), away.dot(up)), normal) * scale_of(view)
        way = normal * 1j
        reach = (abs(way.real) * size[0] + abs(way.imag) * size[1]) / 2
        centre = middle + normal * offset
        self.add([Stroke(centre - way * (reach + 10), centre + way * (reach + 10))])
        for end in (centre + way * (reach + 8) * sign for sign in (1, -1)):
            self.add([Stroke(end - normal * 22, end + normal * 22, 18)])


def box(middle: complex, size: Size) -> Stroke:
    return Stroke(middle - size[0] / 2, middle + size[0] / 2, max(size[1], 1))


def shifted(strokes: list[Stroke], by: complex) -> list[Stroke]:
    return [Stroke(each.start + by, each.end + by, each.width) for each in strokes]


def note_size(lines: list[str], text_mm: float) -> Size:
    return 0.7 * text_mm * max(map(len, lines), default=0) + 2, _LINE * text_mm * len(lines)


def view_size(view: View) -> Size:
    """About its centre."""
    edges = view.getVisibleEdges()
    if not edges:
        return 0, 0
    around = Part.Compound(edges).BoundBox
    return 2 * max(-around.XMin, around.XMax), 2 * max(-around.YMin, around.YMax)


def dimension_text_size(dimension: Dimension) -> Size:
    font = getattr(getattr(dimension.ViewObject, "Fontsize", None), "Value", _USUAL_FONT_MM)
    letters = len(re.sub(r"%[+-]?\d*\.?\d*[a-z]", "00.00", dimension.FormatSpec))
    over, under = dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance
    if dimension.ArbitraryTolerances:
        stack = max(len(" ".join(each.split())) for each in (over, under))
    else:
        stack = 6 * bool(dimension.OverTolerance.Value or dimension.UnderTolerance.Value)
    return (letters + 0.7 * stack) * _LETTER * font + 2, font * (2.7 if stack else _LINE)


def dimension_strokes(
    kind: str, measured: Measured | None, scale: float, label: complex, text: Size
) -> list[Stroke]:
    """About the view's centre. The text comes first, and stands on the dimension's line."""
    length, height = text
    if isinstance(measured, Span):
        way, ends = measured.way, [each * scale for each in measured.ends]
        way = way if way.real > 1e-6 or (way.real > -1e-6 and way.imag > 0) else -way
        foot = label - way * 1j * height / 2
        feet = [foot + way * along(end - foot, way) for end in ends]
        spots = [along(each - foot, way) for each in feet]
        first, last = min(*spots, -length / 2) - 3, max(*spots, length / 2) + 3
        lines = [Stroke(foot + way * first, foot + way * last), *map(Stroke, ends, feet)]
    elif isinstance(measured, Circle) and (away := label - measured.centre * scale):
        way, centre = away / abs(away), measured.centre * scale
        back = 0 if kind == "Radius" else measured.size * scale / 2 + 6
        lines, height = [Stroke(centre - way * back, label)], height * 1.5
    elif isinstance(measured, Corner) and (away := label - measured.apex * scale):
        apex, way = measured.apex * scale, away / abs(away) * 1j
        sign = 1 if along(away, sum(measured.ways)) > 0 else -1
        feet = [apex + each * sign * abs(away) for each in measured.ways]
        ends = [min(line, key=lambda end: abs(end * scale - label)) for line in measured.lines]
        lines = [Stroke(foot, label) for foot in feet]
        lines += [Stroke(end * scale, foot) for end, foot in zip(ends, feet, strict=True)]
        height *= 1.5
    else:
        way, height, lines = 1, max(height, length if kind != "DistanceX" else 0), []
    return [Stroke(label - way * length / 2, label + way * length / 2, height), *lines]


def _scale(view: Any) -> float:
    return scale_of(view) if hasattr(view, "Scale") else 1.0


def _size_of(item: Any) -> Size:
    if is_a(item, "TechDraw::DrawViewAnnotation"):
        return note_size(item.Text, item.TextSize.Value)
    if is_a(item, "TechDraw::DrawViewBalloon"):
        return max(10, 3 * len(item.Text) + 4), 10
    if is_a(item, "TechDraw::DrawRichAnno"):
        body = re.sub(r"(?s)<head.*?</head>", "", item.AnnoText)
        lines = re.sub(r"<[^>]*>", "", re.sub(r"</p>|<br ?/?>", "\n", body.replace("\n", "")))
        points = max(map(float, re.findall(r"font-size: ?([\d.]+)p", item.AnnoText)), default=12)
        return note_size(html.unescape(lines).strip().splitlines(), 0.4 * points)
    if is_a(item, "TechDraw::DrawViewSpreadsheet"):
        cells = re.findall(
            r'<rect[^>]*?width="([\d.]+)" height="([\d.]+)" x="([\d.]+)" y="([\d.]+)"', item.Symbol
        )
        sizes = [(float(x) + float(w), float(y) + float(h)) for w, h, x, y in cells] or [(300, 200)]
        return max(w for w, _ in sizes) * item.Scale * 0.27, max(
            h for _, h in sizes
        ) * item.Scale * 0.27
    if match := re.search(
        r'<svg[^>]*?\swidth="([\d.]+)(mm)?[^"]*"[^>]*?\sheight="([\d.]+)',
        getattr(item, "Symbol", ""),
    ):
        per_unit = item.Scale * (1 if match[2] else 0.3)
        return float(match[1]) * per_unit, float(match[3]) * per_unit
    if is_a(item, "TechDraw::DrawViewImage") or is_a(item, "TechDraw::DrawViewClip"):
        width, height = (getattr(each, "Value", each) for each in (item.Width, item.Height))
        return width, height
    return 36, 16
