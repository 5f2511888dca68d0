"""Balloons that number the toleranced dimensions as the inspection sheet does."""

import cmath
import math
from contextlib import suppress
from itertools import product

from FreeCAD import Vector

from ..errors import ToleranceError
from ..model.documents import undo_step
from ..model.host import Dimension, DocumentObject, Page
from ..model.origins.origin import identity
from ..model.properties import INTERNAL, assign, is_newer, kind_of, mark, quietly
from ..translation import tr
from . import binding as bindings
from .bound_tolerances import BoundTolerances
from .ink import Ink, box, dimension_strokes, dimension_text_size
from .measurement import flat, measure
from .pages import dimensions_on, items_on, scale_of, view_of
from .scene import Scene
from .template import require_template

KIND = "Balloon"

_SIZE_MM = 10
_PROPERTIES = (
    ("String", "ToleranceDimension", INTERNAL, ""),
    # Where the dimension's text was and how long, so that the balloon can go along with it.
    ("Vector", "ToleranceBeside", INTERNAL, ""),
)


def add_balloons(page: Page) -> list[DocumentObject]:
    """For a page that is up to date. Gives the new ones, and removes those left without a
    tolerance."""
    require_template(page)
    with undo_step(tr("Add Balloons"), page.Document):
        texts = _numbers(page, Scene())
        present = {each.ToleranceDimension: each for each in _balloons_on(page)}
        for name in present.keys() - set(map(identity, texts)):
            with quietly(page):
                page.removeView(present[name])
                page.Document.removeObject(present[name].Name)
        ink = Ink(page)
        return [_add(page, ink, d, text) for d, text in texts.items() if identity(d) not in present]


def refresh_balloons(page: Page, scene: Scene) -> None:
    """One whose tolerance is gone shows nothing, and comes back with it."""
    balloons = [each for each in _balloons_on(page) if not is_newer(each)]
    texts = (
        {identity(d): (d, text) for d, text in _numbers(page, scene).items()} if balloons else {}
    )
    for balloon in balloons:
        dimension, text = texts.get(balloon.ToleranceDimension, (None, ""))
        with quietly(balloon):
            assign(balloon, Text=text, BubbleShape=_shape_for(text))
        if dimension is None or balloon.SourceView is None:
            continue
        moved = _beside(dimension) - balloon.ToleranceBeside
        if moved.Length > 1e-6:
            middle = complex(balloon.X.Value, balloon.Y.Value) * scale_of(balloon.SourceView)
            middle += flat(moved)
            if moved.z and page.Template:
                middle = _clear_spot(Ink(page, balloon), dimension, text)
            with quietly(balloon):
                _put(balloon, middle / scale_of(balloon.SourceView))
                balloon.ToleranceBeside = _beside(dimension)


def _beside(dimension: Dimension) -> Vector:
    letters = len(dimension.FormatSpec) + len(dimension.FormatSpecOverTolerance)
    return Vector(dimension.X.Value, dimension.Y.Value, letters)


def _balloons_on(page: Page) -> list[DocumentObject]:
    return [each for each in items_on(page) if kind_of(each) == KIND]


def _numbers(page: Page, scene: Scene) -> dict[Dimension, str]:
    """Each part counts from 1, so with several on the page a number says whose it is."""
    known, found = BoundTolerances(scene, page.Document), {}
    for dimension in dimensions_on(page):
        with suppress(ToleranceError):
            binding = None if is_newer(dimension) else bindings.binding_of(dimension)
            bound = (
                known.of(dimension, binding.tolerances) if binding and view_of(dimension) else []
            )
            if tolerances := [
                each.tolerance for each in bound if each.tolerance and each.tolerance.Part
            ]:
                found[dimension] = tolerances
    is_one_part = len({each.Part for several in found.values() for each in several}) == 1
    return {
        dimension: ", ".join(
            f"{'' if is_one_part else t.Part.Label + ' '}{t.Number}" for t in several
        )
        for dimension, several in found.items()
    }


def _shape_for(text: str) -> str:
    return "None" if not text else "Circular" if len(text) < 4 else "Inspection"


def _clear_spot(ink: Ink, dimension: Dimension, text: str) -> complex:
    """About its view's centre."""
    view = view_of(dimension)
    assert view is not None
    label, scale = complex(dimension.X.Value, dimension.Y.Value), scale_of(view)
    written = dimension_strokes(
        dimension.Type, measure(dimension), scale, label, dimension_text_size(dimension)
    )[0]
    size, blocked = (max(_SIZE_MM, 3 * len(text) + 4), _SIZE_MM), ink.taken | ~ink.area
    spots = [
        end + cmath.rect(reach, math.radians(angle))
        for reach, end, angle in product(
            range(6, 30, 2), (written.end, written.start, label), range(0, 360, 30)
        )
    ]
    middle = min(
        spots, key=lambda spot: blocked[ink.cells(box(ink.position(view) + spot, size))].sum()
    )
    ink.add([box(ink.position(view) + middle, size)])
    return middle


def _add(page: Page, ink: Ink, dimension: Dimension, text: str) -> DocumentObject:
    view, middle = view_of(dimension), _clear_spot(ink, dimension, text)
    assert view is not None
    balloon = page.Document.addObject("TechDraw::DrawViewBalloon", "Balloon")
    mark(balloon, KIND, _PROPERTIES)
    balloon.SourceView, balloon.Text, balloon.BubbleShape = view, text, _shape_for(text)
    with quietly(page):
        page.addView(balloon)
    balloon.EndType, balloon.KinkLength = "None", 0
    balloon.ToleranceDimension, balloon.ToleranceBeside = identity(dimension), _beside(dimension)
    _put(balloon, middle / scale_of(view))
    if balloon.ViewObject:
        balloon.ViewObject.LineVisible = False
    balloon.recompute()
    balloon.purgeTouched()
    return balloon


def _put(balloon: DocumentObject, middle: complex) -> None:
    """It stands by its dimension, and needs no leader."""
    balloon.X = balloon.OriginX = middle.real
    balloon.Y = balloon.OriginY = middle.imag
