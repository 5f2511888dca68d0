"""Add Dimensions: puts each toleranced feature that a page does not show on its best view."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import islice, product

from ..model.documents import undo_step
from ..model.host import Dimension, Page, ToleranceObject, View
from ..model.properties import quietly
from ..model.references import reference_to
from ..model.size_tolerance.lookup import Applied
from ..standards.forms import Form
from ..translation import tr
from . import binding as bindings
from .feature_edges import Footing, stand_on
from .ink import Ink, Size, Stroke, box, dimension_strokes, dimension_text_size, shifted, view_size
from .measurement import Circle, Corner, Span, flat, unit_way
from .pages import DIMENSION_TYPE, is_a, scale_of, views_on
from .scene import Match, Scene
from .style import style_of
from .template import require_template
from .update import unanimous, update_page

_STEP_MM = 6
_BESIDE_MM = 2.5
_RINGS = 14
_ANGLES = (45, 135, 225, 315, 30, 150, 210, 330, 60, 120, 240, 300, 15, 165, 195, 345)
_MOST_TRIES = 6


def add_dimensions(page: Page) -> list[Dimension]:
    require_template(page)
    with undo_step(tr("Add Dimensions"), page.Document):
        missing = update_page(page, style_of(page)).not_shown
        scene, ink, added = Scene(), Ink(page), []
        shown: set[ToleranceObject] = set()
        options = {each: _best_first(page, scene, each) for each in missing}
        # The smaller ones first, so that they stand nearer to the part.
        for tolerance in sorted(
            missing, key=lambda t: options[t][0][1].measured.size if options[t] else 0
        ):
            for view, footing, bound in () if tolerance in shown else options[tolerance]:
                if dimension := _add(page, ink, view, footing, bound):
                    added.append(dimension)
                    shown.update(each.tolerance for _, each in bound)
                    break
        if added:
            update_page(page, style_of(page))
    return added


def _best_first(
    page: Page, scene: Scene, tolerance: ToleranceObject
) -> list[tuple[View, Footing, list[tuple[Match, Applied]]]]:
    """Only where nothing with another tolerance lies behind it."""
    found = [
        (_rank(view, footing, applied), view, footing)
        for view in views_on(page)
        for footing, _, applied in islice(scene.footings(view, tolerance), 4 * _MOST_TRIES)
        if applied.state.limits
    ]
    options = []
    for _, view, footing in sorted(found, key=lambda each: each[0]):
        chosen = unanimous(scene.matches_in(view, footing.measured) or [])
        if any(applied.tolerance == tolerance for _, applied in chosen):
            options.append((view, footing, chosen))
        if len(options) == _MOST_TRIES:
            break
    return options


def _rank(view: View, footing: Footing, applied: Applied) -> tuple[float, ...]:
    """A shaft is dimensioned from the side, a bore in section, and a pattern end on."""
    feature, is_end_on = applied.state.feature, isinstance(footing.measured, Circle)
    assert feature is not None
    if feature.form is not Form.DIAMETER:
        sort: int = 0
    elif applied.state.count > 1:
        sort = not is_end_on
    elif feature.side == "shaft":
        sort = is_end_on
    else:
        sort = 1 if is_end_on else 0 if is_a(view, "TechDraw::DrawViewSection") else 2
    return sort, -scale_of(view), -abs(footing.measured.centre)


def _add(
    page: Page, ink: Ink, view: View, footing: Footing, bound: list[tuple[Match, Applied]]
) -> Dimension | None:
    document = page.Document
    dimension = document.addObject(DIMENSION_TYPE, "Dimension")
    dimension.Type, dimension.MeasureType = footing.kind, "Projected"
    dimension.References2D = [(view, name) for name in footing.names]
    with quietly(page):
        page.addView(dimension)
    stand_on(dimension, view, footing)
    dimension.FormatSpec = {"Diameter": "⌀", "Radius": "R"}.get(footing.kind, "") + "%.2w"
    text = bindings.user_text(dimension, Decimal(0))
    assert text is not None
    references = [reference_to(match.instance, each.tolerance, document) for match, each in bound]
    binding = replace(bindings.new_binding(dimension, text), tolerances=references)
    bindings.write(dimension, binding, [each.state for _, each in bound], style_of(page))
    found = _clearest(ink, view, footing, dimension_text_size(dimension))
    if found is None:
        with quietly(page):
            page.removeView(dimension)
            document.removeObject(dimension.Name)
        return None
    dimension.X, dimension.Y = found[0].real, found[0].imag
    dimension.recompute()
    dimension.purgeTouched()
    ink.add(found[1])
    with quietly(view):
        view.touch()  # so that the tree shows the dimension under it
    return dimension


def _clearest(
    ink: Ink, view: View, footing: Footing, text: Size
) -> tuple[complex, list[Stroke]] | None:
    """Its text is on bare paper, its lines cross no text, and they are as short as can be."""
    middle, scale, blocked, best = ink.position(view), scale_of(view), ink.taken | ~ink.area, None
    ends = (
        [middle + flat(v.Point).conjugate() for v in each.Vertexes]
        for each in view.getVisibleEdges()
    )
    edges = [Stroke(each[0], each[1]) for each in ends if len(each) == 2]
    edges += [each for each in ink.strokes if not each.width]
    avoided = ink.views.copy()
    avoided[ink.cells(box(middle, view_size(view)))] = False
    avoided |= ink.lines
    for label in _labels(footing, scale, view_size(view), text):
        strokes = shifted(
            dimension_strokes(footing.kind, footing.measured, scale, label, text), middle
        )
        if blocked[ink.cells(strokes[0])].any() or _runs_along(strokes[1], edges):
            continue
        lines = [ink.cells(each) for each in strokes[1:]]
        if any((ink.text[cells] | ~ink.area[cells]).any() for cells in lines):
            continue
        cost = sum(abs(each.end - each.start) for each in strokes[1:])
        cost += sum(ink.views[cells].sum() + 6 * avoided[cells].sum() for cells in lines)
        if best is None or cost < best[0]:
            best = cost, label, strokes
    return best[1:] if best else None


def _runs_along(line: Stroke, edges: list[Stroke]) -> bool:
    """A dimension's line on an edge, or on another line, would be lost in it."""
    way, length = unit_way((line.start, line.end)), abs(line.end - line.start)
    for edge in edges:
        first, last = ((end - line.start) / way for end in (edge.start, edge.end))
        is_beside = max(first.real, last.real) > 0 and min(first.real, last.real) < length
        if is_beside and max(abs(first.imag), abs(last.imag)) < _BESIDE_MM:
            return True
    return False


def _labels(footing: Footing, scale: float, view: Size, text: Size) -> Iterator[complex]:
    measured = footing.measured
    centre, (length, height) = measured.centre * scale, text
    steps = [_STEP_MM * n for n in range(_RINGS)]

    def to_the_edge(start: complex, way: complex) -> float:
        """How far it is out of the view."""
        ways = zip((start.real, start.imag), (way.real, way.imag), view, strict=True)
        return max(
            0.0, min((math.copysign(s / 2, w) - at) / w for at, w, s in ways if abs(w) > 1e-6)
        )

    if isinstance(measured, Corner):
        apex, ways = measured.apex * scale, measured.ways
        inward = (ways[0] + ways[1]) / abs(ways[0] + ways[1])
        for step in steps:
            start = apex + inward * (length + step)
            yield start
            yield start + inward * (to_the_edge(start, inward) + height + step)
        return
    if not isinstance(measured, Span):
        for angle, step in product(_ANGLES, steps):
            way = cmath.rect(1, math.radians(angle))
            yield centre + way * (to_the_edge(centre, way) + length / 2 + 4 + step)
        return
    across, beyond = measured.way * 1j, (measured.size * scale + length) / 2 + 5
    for side, step in product((across, -across), steps):
        out = centre + side * (to_the_edge(centre, side) + height / 2 + 8 + step)
        fits = length < measured.size * scale - 2
        yield from [out] if fits else (out + measured.way * beyond * sign for sign in (1, -1))
    # Or across the part itself, with the text outside it.
    shifts = [each for each in range(-18, 19, 3) if abs(each) < footing.reach * scale]
    for way, shift, step in product((measured.way, -measured.way), shifts, steps[:5]):
        upright = measured.way if measured.way.real + measured.way.imag / 1e6 > 0 else -measured.way
        start = centre + across * shift + upright * 1j * height / 2
        yield start + way * (to_the_edge(start, way) + length / 2 + 6 + step)
