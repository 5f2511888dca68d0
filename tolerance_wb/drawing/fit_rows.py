"""What a page's fit table lists."""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from ..analysis.fit_check import Mate, MateSide, form_of
from ..model.assembly.check import mates_among
from ..model.assembly.places import place_of
from ..model.host import Page
from ..model.parts import body_of
from ..notation.callouts import Style
from ..notation.feature_text import AnyLimits
from ..notation.grammar import parse_designation
from ..notation.to_text import class_name
from ..report import drawing_tables as layout
from ..standards.forms import Form
from ..standards.limits import Limits
from .binding import fault_of, is_bound, user_text
from .measurement import measure, shown_size
from .pages import dimensions_on, views_on
from .scene import Scene

COLUMNS = ("parts", "deviations", "limits", "clearance")


def usual_columns(parts: int) -> list[str]:
    return ["parts", "deviations", "clearance"] if parts > 1 else ["deviations"]


def narrow_rows(
    page: Page, scene: Scene, style: Style, columns: Sequence[str] | None
) -> list[layout.Row]:
    """Two rows for each fit, then one for each other size. The first is the headings."""
    shown = {
        tuple(each.key for each in found): found for found in map(scene.instances, views_on(page))
    }
    parts = list({each.part: None for instances in shown.values() for each in instances})
    mates = [
        mate for each in shown.values() if len(each) > 1 for mate in mates_among(each) if mate.fit
    ]
    if columns is None:
        columns = usual_columns(len({body_of(each) or each for each in parts}))
    spare = {"clearance": ""} if mates else {}
    groups = {(mate.hole.size_mm, _fit_rows(mate, style, columns)) for mate in mates}
    mated = {place_of(side).tolerance for mate in mates for side in (mate.hole, mate.shaft)}
    sizes: set[tuple[Decimal, tuple[str, ...]]] = set()
    for part in parts:
        for applied in scene.tolerances(part).distinct():
            state = applied.state
            if not (state.limits and state.feature):
                first = fault_of([state], off_feature=False), applied.tolerance.Designation[:20]
                row = layout.narrow_row(
                    first, None, style, columns, parts=(body_of(part) or part).Label, **spare
                )
                sizes.add((Decimal(0), tuple(row)))
            elif applied.tolerance not in mated:
                head = _head(state.limits, state.feature.form, state.count, style)
                row = layout.narrow_row(
                    head, state.limits, style, columns, parts=(body_of(part) or part).Label, **spare
                )
                sizes.add((state.feature.size, tuple(row)))
    for limits, form in _typed_classes(page):
        row = layout.narrow_row(
            _head(limits, form, 1, style), limits, style, columns, parts="", **spare
        )
        sizes.add((limits.nominal_mm, tuple(row)))
    rows: list[layout.Row] = [row for _, pair in sorted(groups) for row in pair]
    rows += [row for _, row in sorted(sizes)]
    return [layout.narrow_headings(style, columns, has_fits=bool(mates)), *rows] if rows else []


def _head(limits: AnyLimits, form: Form, count: int, style: Style) -> layout.Row:
    size, name, *_ = layout.size_row(limits, style, form=form, count=count)
    is_named = isinstance(limits, Limits) and (class_name(limits) or limits.envelope)
    return size, name if is_named else ""


def _fit_rows(mate: Mate, style: Style, columns: Sequence[str]) -> tuple[tuple[str, ...], ...]:
    assert mate.fit is not None
    size, name, _, _, clearances = layout.fit_row(mate.fit, style, form=form_of(mate))
    firsts = (size, re.sub(" (bore|outside)", "", name)), ("", "")
    sides = zip(firsts, (mate.hole, mate.shaft), clearances.split(" / "), strict=True)
    return tuple(
        tuple(
            layout.narrow_row(first, side.limits, style, columns, parts=_name(side), clearance=gap)
        )
        for first, side, gap in sides
    )


def _name(side: MateSide) -> str:
    """The part's own, so that its instances share a row."""
    own = place_of(side).instance.part.Label
    return side._name if re.fullmatch(r"(Body|Solid|Part)\d*", own) else own


def _typed_classes(page: Page) -> list[tuple[Limits, Form]]:
    found = []
    for dimension in dimensions_on(page):
        with suppress(Exception):  # Update Drawing says what is wrong with it
            size = shown_size(dimension, measure(dimension))
            text = None if is_bound(dimension) else user_text(dimension, size)
            if text and text.classes and not dimension.Type.startswith(("Angle", "Radius")):
                is_round = text.has_diameter_sign or dimension.Type == "Diameter"
                form = Form.DIAMETER if is_round else Form.WIDTH
                found += [
                    (parse_designation(name).at(size), form) for name in text.classes.split("/")
                ]
    return found


def wide_rows(page: Page, scene: Scene, style: Style) -> list[layout.Row]:
    """As a page of format 1 has them."""
    by_sources = {
        tuple(each.key for each in found): found for found in map(scene.instances, views_on(page))
    }
    fits: set[tuple[Decimal, tuple[str, ...]]] = set()
    sizes: set[tuple[Decimal, tuple[str, ...]]] = set()
    mated = set()
    for instances in (each for each in by_sources.values() if len(each) > 1):
        for mate in mates_among(instances):
            if mate.fit:
                fits.add(
                    (
                        mate.hole.size_mm,
                        tuple(layout.fit_row(mate.fit, style, form=form_of(mate))),
                    )
                )
                mated |= {place_of(mate.hole).tolerance, place_of(mate.shaft).tolerance}
    for part in {instance.part for instances in by_sources.values() for instance in instances}:
        for applied in scene.tolerances(part).all:
            state = applied.state
            if not (state.limits and state.feature):
                sizes.add(
                    (
                        Decimal(0),
                        (
                            "??",
                            applied.tolerance.Designation[:20],
                            fault_of([state], off_feature=False),
                            "??",
                        ),
                    )
                )
            elif applied.tolerance not in mated:
                row = layout.size_row(
                    state.limits, style, form=state.feature.form, count=state.count
                )
                sizes.add((state.feature.size, tuple(row)))
    rows: list[layout.Row] = []
    for headings, found in (
        (layout.fit_headings(style), fits),
        (layout.size_headings(style), sizes),
    ):
        rows += [headings, *(row for _, row in sorted(found))] if found else []
    return rows
