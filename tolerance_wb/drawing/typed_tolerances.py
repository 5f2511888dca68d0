"""Tolerances that were typed on dimensions: checks them, and moves them onto the model."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from ..errors import ToleranceError
from ..model.anchors.members import pattern_on
from ..model.documents import undo_step
from ..model.host import Dimension, Page, ToleranceObject
from ..model.like_features import takes_pattern
from ..model.part_geometry import geometry_of
from ..model.picks import Target, finished
from ..model.size_tolerance.designations import limits_for
from ..model.size_tolerance.fits import fit_on, hole_and_shaft
from ..model.size_tolerance.statement import state_keeping_patterns
from ..model.units import changes_unit_by_size, host_unit_of, prints_in_mm
from ..notation.dimension_text import DimensionText
from ..notation.feature_text import AnyLimits, stated_text
from ..notation.from_text import fit_at, limits
from ..notation.grammar import is_fit, parse_designation
from ..notation.to_text import number_text, signed_text
from ..standards.forms import Form
from ..standards.numbers import exact
from ..translation import tr
from .binding import binding_of, is_bound, user_text
from .measurement import measure, name_of, shown_size
from .pages import dimensions_on, page_of, wait_for_views
from .scene import Match, Scene
from .style import style_of
from .update import page_for, shows_size_of, takes_tolerance, update_page
from .view_scene import CLOSE_MM


@dataclass(frozen=True)
class TypedTolerance:
    """`error` says where its numbers disagree with ISO 286, and `obstacle` why it cannot be moved
    onto the model. Both are empty when all is well."""

    dimension: Dimension
    size_mm: Decimal
    designation: str
    error: str
    obstacle: str


def typed_on(page: Page) -> list[TypedTolerance]:
    wait_for_views(page)
    scene, found, shows_mm = Scene(), [], style_of(page).host_unit == "mm"
    for dimension in dimensions_on(page):
        if (typed := _typed(dimension, shows_mm=shows_mm)) is None:
            continue
        try:
            if not typed.obstacle:
                _wanted(typed, scene)
        except ToleranceError as error:
            typed = replace(typed, obstacle=str(error))
        found.append(typed)
    return found


def move_to_model(chosen: Sequence[TypedTolerance]) -> list[ToleranceObject]:
    """Where a class and its numbers disagree, the class is what moves."""
    if not chosen:
        return []
    pages = list(dict.fromkeys(page_of(each.dimension) for each in chosen))
    for page in pages:
        wait_for_views(page)
    scene, wanted = Scene(), dict[Any, tuple[Target, str]]()
    for typed in chosen:
        if typed.obstacle:
            raise ToleranceError(f"{name_of(typed.dimension)}: {typed.obstacle}")
        for target, text in _wanted(typed, scene):
            other = wanted.setdefault((target.part, target.feature.faces), (target, text))[1]
            if other != text:
                message = tr(
                    "Two dimensions give one feature both {first} and {second}. Choose one."
                )
                raise ToleranceError(message.format(first=other, second=text))
    with undo_step(tr("Typed Tolerances"), pages[0].Document):
        tolerances = state_keeping_patterns(list(wanted.values()))
        for page in pages:
            update_page(page, style_of(page))
    return tolerances


def targets_behind(dimension: Dimension) -> list[Target]:
    """The one feature that a dimension measures, or a hole and its shaft."""
    wait_for_views(page_for(dimension))
    return [match.target for match in _matches(dimension, Scene())]


def state_behind(dimension: Dimension, designation: str) -> list[ToleranceObject]:
    targets = targets_behind(dimension)
    wanted, page = _limits_for(targets, designation), page_of(dimension)
    with undo_step(tr("Size Tolerance"), page.Document):
        tolerances = state_keeping_patterns([(target, stated_text(new)) for target, new in wanted])
        update_page(page, style_of(page))
    return tolerances


def _limits_for(targets: list[Target], designation: str) -> list[tuple[Target, AnyLimits]]:
    """For a hole and its shaft: a fit for both, or a class for the side that it names."""
    if len(targets) == 1 and not targets[0].feature.side:
        return [(targets[0], limits_for(designation, targets[0].feature))]
    if is_fit(designation):
        hole, shaft = hole_and_shaft(targets)
        fit = fit_on(hole, shaft, designation)
        return [(hole, fit.hole), (shaft, fit.shaft)]
    side = parse_designation(designation).side
    meant = [each for each in targets if len(targets) == 1 or each.feature.side == side]
    if not meant:
        raise ToleranceError(tr("Both a hole and a shaft are here. Give a fit, or a class."))
    return [(meant[0], limits_for(designation, meant[0].feature))]


def _matches(dimension: Dimension, scene: Scene) -> list[Match]:
    measured = measure(dimension)
    size, matches = shown_size(dimension, measured), []
    for match in scene.matches(dimension, measured, any_width=True) or []:
        feature = match.target.feature
        if dimension.Type == "Radius":
            feature = replace(feature, form=Form.RADIUS)
        # On the other side of an angle, unequal deviations would change places.
        if feature.form is Form.ANGLE and abs(float(feature.size - size)) > CLOSE_MM:
            continue
        target = finished(replace(match.target, feature=feature))
        if match.applied and not all(
            shows_size_of(dimension, size, each) for each in match.applied.state.features
        ):
            reason = tr("The model has {name} here, which this sort of dimension cannot show.")
            raise ToleranceError(reason.format(name=match.applied.tolerance.Label))
        matches.append(replace(match, target=_with_scope(target, match, dimension, size)))
    distinct = list({(m.target.part, m.target.feature.faces): m for m in matches}.values())
    if not distinct:
        raise ToleranceError(
            tr("What it measures cannot be found on the model. Select the faces there.")
        )
    features = [match.target.feature for match in distinct]
    if len({f.side for f in features}) < len(features) or len({f.form for f in features}) > 1:
        raise ToleranceError(
            tr("Several features lie behind each other here. Select the face on the model.")
        )
    return distinct


def _with_scope(target: Target, match: Match, dimension: Dimension, size: Decimal) -> Target:
    """A dimension that counts a pattern's members stands for them all."""
    binding, text = binding_of(dimension), user_text(dimension, size)
    if binding and binding.prefix and match.applied and match.applied.state.is_pattern:
        return replace(target, scope="pattern")
    if text and text.count > 1 and takes_pattern(target.feature):
        members = pattern_on(geometry_of(target.part), target.features).features
        if len(members) == text.count:
            return replace(target, scope="pattern")
    return target


def _wanted(typed: TypedTolerance, scene: Scene) -> list[tuple[Target, str]]:
    matches = _matches(typed.dimension, scene)
    wanted = _limits_for([match.target for match in matches], typed.designation)
    for target, new in wanted:
        applied = next(match.applied for match in matches if match.target is target)
        if applied and applied.state.limits != new:
            message = tr("The model says {name}. Update Drawing writes that here.")
            raise ToleranceError(message.format(name=applied.tolerance.Label))
    return [(target, stated_text(new)) for target, new in wanted]


def _typed(dimension: Dimension, *, shows_mm: bool) -> TypedTolerance | None:
    size = shown_size(dimension, measure(dimension))
    text = user_text(dimension, size)
    if is_bound(dimension) or text is None or not size or not takes_tolerance(dimension, text):
        return None
    if dimension.Type.startswith("Angle"):
        return None
    numbers = text.numbers or tolerance_fields(dimension)
    if not (text.classes or numbers):
        return None
    envelope = " Ⓔ" if "Ⓔ" in text.typed else ""
    typed = TypedTolerance(dimension, size, (text.classes or numbers) + envelope, "", "")
    if numbers and not shows_mm and (text.numbers or dimension.ArbitraryTolerances):
        return replace(typed, obstacle=tr("Its typed numbers may not be millimetres."))
    return replace(typed, error=_disagreement(size, text, numbers) or _misprint(dimension, size))


def _misprint(dimension: Dimension, size: Decimal) -> str:
    """Where TechDraw draws another number than the dimension holds."""
    fields = (
        [] if dimension.ArbitraryTolerances else ["Over", "Under"][: 2 - dimension.EqualTolerance]
    )
    values = [
        (
            exact(round(abs(getattr(dimension, f"{n}Tolerance").Value), 6)),
            getattr(dimension, f"FormatSpec{n}Tolerance"),
        )
        for n in fields
    ]
    changes_unit = changes_unit_by_size(dimension.Document)
    for value, form in [*values, *([] if dimension.Arbitrary else [(size, "")])]:
        places = re.search(r"%[+-]?\d*\.(\d)[fw]", form)
        if value and changes_unit and not prints_in_mm(value):
            shown = value * 1000 if value < 1 else value / 1000
        elif places and host_unit_of(dimension.Document) == "mm":
            shown = round(value, int(places[1]))
        else:
            continue
        if shown != value:
            message = tr("FreeCAD prints {value} as {shown}. On the model it is written right.")
            return message.format(value=number_text(value), shown=number_text(shown))
    return ""


def _disagreement(size: Decimal, text: DimensionText, numbers: str) -> str:
    try:
        if "/" in text.classes:
            fit_at(size, text.classes)
        else:
            limits(
                size,
                f"{text.classes} ({numbers})"
                if text.classes and numbers
                else text.classes or numbers,
            )
    except ToleranceError as error:
        return str(error)
    return ""


def tolerance_fields(dimension: Dimension) -> str:
    """TechDraw's upper and lower tolerance as they are drawn, on one line."""
    if dimension.ArbitraryTolerances:
        texts = dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance
        over, under = (text.strip("()⎛⎞⎝⎠ ") for text in texts)
        if "%" in over + under or not (over or (under and not dimension.EqualTolerance)):
            return ""
        return "±" + over.lstrip("+± ") if dimension.EqualTolerance else f"{over or 0}/{under or 0}"
    upper, lower = (
        exact(round(each.Value, 6)) for each in (dimension.OverTolerance, dimension.UnderTolerance)
    )
    if dimension.EqualTolerance:
        return "±" + signed_text(upper).lstrip("+") if upper else ""
    return f"{signed_text(upper)}/{signed_text(lower)}" if upper or lower else ""
