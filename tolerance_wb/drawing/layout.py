"""Finds room on a page for a note or a table, near the title block and clear of everything."""

import hashlib
import math
import re
from pathlib import Path
from typing import Any

import numpy
import Part

from ..errors import ToleranceError
from ..model.host import DocumentObject, Page
from ..model.properties import assign
from ..translation import tr
from .pages import DIMENSION_TYPE, is_a, items_on, view_of
from .template_space import drawing_area

Size = tuple[float, float]

_CLEAR_MM = 2


def template_svg(page: Page) -> bytes:
    """The copy inside the document, which outlives the template's own file."""
    for name in ("PageResult", "Template"):
        path = Path(getattr(page.Template, name, ""))
        if path.is_file() and path.stat().st_size:
            return path.read_bytes()
    return b""


def sheet_size(page: Page) -> tuple[int, int]:
    return round(page.Template.Width.Value) or 297, round(page.Template.Height.Value) or 210


def template_key(page: Page) -> str:
    """Equal for pages made from one template, whatever its fields hold."""
    facts = sorted(page.Template.EditableTexts), sheet_size(page)
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:12]


def require_template(page: Page) -> None:
    template = page.Template
    if not template or not (getattr(template, "Template", "") or template_svg(page)):
        message = tr("“{name}” has no template. Give it one in TechDraw first.")
        raise ToleranceError(message.format(name=page.Label))


def note_size(lines: list[str], text_mm: float) -> Size:
    return 0.7 * text_mm * max(map(len, lines), default=0) + 2, 1.7 * text_mm * len(lines)


def place(page: Page, item: DocumentObject, size: Size, *, is_new: bool) -> None:
    """An item that is already there stays where it is, as long as that is clear."""
    width, height = sheet_size(page)
    area = drawing_area(template_svg(page), width, height)
    free = area.copy()
    for left, bottom, right, top in _boxes_on(page, item):
        free[
            max(0, int(bottom)) : max(0, math.ceil(top)),
            max(0, int(left)) : max(0, math.ceil(right)),
        ] = False
    for allowed, clear in ((free, _CLEAR_MM), (area, _CLEAR_MM), (area, 0)):  # tight beats nowhere
        columns, rows = (math.ceil(length) + 2 * clear for length in size)
        fits = _corners_that_fit(allowed, rows, columns)
        row, column = round(item.Y.Value - rows / 2), round(item.X.Value - columns / 2)
        if (
            not is_new
            and 0 <= row < fits.shape[0]
            and 0 <= column < fits.shape[1]
            and fits[row, column]
        ):
            return
        if fits.any():
            ys, xs = fits.nonzero()
            best = numpy.argmin(ys**2 + (width - xs - columns) ** 2)
            assign(item, X=float(xs[best] + columns / 2), Y=float(ys[best] + rows / 2))
            return
    raise ToleranceError(
        tr("“{name}” has no room for it. Use a larger sheet.").format(name=page.Label)
    )


def _corners_that_fit(free: Any, rows: int, columns: int) -> Any:
    """For each lower left corner, whether a box of this size covers only free cells."""
    sums = numpy.pad((~free).cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    return (
        sums[rows:, columns:]
        - sums[:-rows, columns:]
        - sums[rows:, :-columns]
        + sums[:-rows, :-columns]
        == 0
    )


def _boxes_on(page: Page, apart_from: DocumentObject) -> list[tuple[float, float, float, float]]:
    items, boxes = items_on(page), []
    groups = {member: item for item in items for member in getattr(item, "Views", [])}

    def position(item: Any) -> complex:
        parent = (
            view_of(item)
            if is_a(item, DIMENSION_TYPE)
            else getattr(item, "SourceView", groups.get(item))
        )
        return complex(item.X.Value, item.Y.Value) + (position(parent) if parent else 0)

    for item in items:
        if item is not apart_from and hasattr(item, "X") and not hasattr(item, "Views"):
            middle, (width, height) = position(item), _size_of(item)
            x, y = middle.real, middle.imag
            boxes.append((x - width / 2, y - height / 2, x + width / 2, y + height / 2))
    return boxes


def _size_of(item: DocumentObject) -> Size:
    if is_a(item, "TechDraw::DrawViewPart") and (edges := item.getVisibleEdges()):
        box = Part.Compound(edges).BoundBox
        return 2 * max(-box.XMin, box.XMax), 2 * max(-box.YMin, box.YMax)
    if is_a(item, "TechDraw::DrawViewAnnotation"):
        return note_size(item.Text, item.TextSize.Value)
    if match := re.search(
        r'<svg[^>]*? width="([\d.]+)mm" height="([\d.]+)mm"', getattr(item, "Symbol", "")
    ):
        return float(match[1]) * item.Scale, float(match[2]) * item.Scale
    return (16, 36) if getattr(item, "Type", "") == "DistanceY" else (36, 16)
