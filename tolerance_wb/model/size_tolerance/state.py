"""A size tolerance's present feature and limits, and the properties that show them."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from typing import Any, Literal

from FreeCAD import Placement

from ...errors import ToleranceError, cause_of
from ...geometry.features import Feature
from ...notation.grammar import parse_designation
from ...notation.spellings import normalised
from ...notation.to_text import limits_text, nominal_text, size_text
from ...standards.classes import Side
from ...standards.limits import Limits
from ...translation import tr
from ..anchors.anchor import anchor_text, read_anchor
from ..anchors.location import Located, anchor_on, locate
from ..anchors.renewal import retraced, untraced, with_present_slots
from ..origins.origin import identity
from ..part_geometry import geometry_of
from ..parts import failed_step, is_settled, stages
from ..properties import SIZE_TOLERANCE, assign, is_newer, kind_of, newer_message, quietly, stored
from .saved import SavedTolerance, saved_tolerances

KIND = SIZE_TOLERANCE

Status = Literal["OK", "Lost", "Invalid"]

_NUMBERS = ("NominalValue", "UpperTolerance", "LowerTolerance", "MaxSize", "MinSize")

# Anchors as they were read from a file, and as they stand with today's keys. Kept apart from the
# document, so that opening a file does not change it.
_retraced: dict[str, dict[tuple[int, str], str]] = {}


@dataclass(frozen=True)
class State:
    status: Status
    feature: Feature | None = None
    limits: Limits | None = None
    problem: str = ""
    anchor: str = ""


def state_of(obj: Any) -> State:
    """Worked out from the part's present shape, so it is never a stale number."""
    if is_newer(obj):
        return State("Invalid", problem=newer_message(obj))
    if isinstance(obj, SavedTolerance) and obj.Document.Partial and (problem := _unreadable(obj)):
        return State("Lost", problem=problem, anchor=obj.Anchor)
    try:
        found, text = _located(obj)
    except ToleranceError as error:
        return _lost(str(error), obj.Anchor)
    except Exception as error:  # one odd part must not stop a check or a drawing
        problem = tr("Its part cannot be read: {cause}").format(cause=cause_of(error))
        return State("Invalid", problem=problem, anchor=obj.Anchor)
    if found.feature is None:
        return _lost(found.reason, text)
    try:
        if failed := failed_step(obj.Part):
            raise ToleranceError(out_of_date_message(failed))
        limits = limits_for(obj.Designation, found.feature)
        _require_stated_for_this_size(obj, limits)
        claims = geometry_of(obj.Part).claims[found.feature.faces[0]]
        claims.add(obj.Name)
        if found.joined or len(claims) > 1:
            _require_no_rival(obj, found.feature)
    except ToleranceError as error:
        return State("Invalid", found.feature, problem=str(error), anchor=text)
    return State("OK", found.feature, limits, anchor=text)


def limits_for(designation: str, feature: Feature) -> Limits:
    limits = _limits_at(normalised(designation), feature.size, feature.side)
    if limits.stated_as == "bearing" and not feature.is_round:
        raise ToleranceError(tr("ISO 492 is for the rings of bearings, not for slots or keys."))
    return limits


@lru_cache(maxsize=1024)
def _limits_at(designation: str, size: Decimal, side: Side) -> Limits:
    return parse_designation(designation).at(size, side)


def refresh(obj: Any) -> str:
    """Brings the properties up to date. Returns the problem, if there is one."""
    state = state_of(obj)
    feature, limits = state.feature, state.limits
    assign(obj, Anchor=state.anchor, Status=state.status, Problem=state.problem)
    assign(obj, Label=label_of(obj, state))
    if obj.Part:
        assign(obj, AnchorOwner=identity(obj))
        _note_frame(obj)
    if feature and limits:
        assign(obj, StatedFor=f"{obj.Designation}@{feature.size}")
    numbers = [feature.size if feature else None, None, None, None, None]
    if limits:
        numbers[1:] = limits.upper_um / 1000, limits.lower_um / 1000, limits.max_mm, limits.min_mm
    for name, number in zip(_NUMBERS, numbers, strict=True):
        _show_number(obj, name, number)
    return state.problem


def label_of(obj: Any, state: State, separator: str = ".") -> str:
    if state.feature and state.limits:
        return size_text(state.limits, diameter=state.feature.is_round, separator=separator)
    if state.feature:
        size = nominal_text(state.feature.size, diameter=state.feature.is_round)
        return tr("{designation} (invalid)").format(designation=f"{size} {obj.Designation[:40]}")
    return tr("{designation} (lost)").format(designation=obj.Designation[:40])


def attach(obj: Any, part: Any, feature: Feature) -> None:
    obj.Source = obj.Part = part
    obj.Anchor = anchor_text(anchor_on(geometry_of(part), feature))
    obj.AnchorOwner, obj.AnchorFrame, obj.StatedFor = identity(obj), Placement(), ""
    _retraced.get(obj.Document.Name, {}).pop((obj.ID, obj.Anchor), None)
    follow_part(obj)


def finished_part(obj: Any, known: dict[Any, Any]) -> Any:
    """What the object that it was stated on has been worked into. `known` spares the search."""
    source = obj.Source or obj.Part
    if source is not None and source not in known:
        known[source] = stages(source)[-1][0]
    return known.get(source)


def follow_part(obj: Any, known: dict[Any, Any] | None = None) -> bool:
    """Moves on to the finished part when a boolean or a fillet is added, and back when it goes."""
    part = finished_part(obj, {} if known is None else known)
    if part is None or is_newer(obj):
        return False
    if obj.Source is None:
        obj.Source, obj.AnchorFrame = obj.Part, Placement()
    return assign(obj, Part=part)


def adopt(obj: Any, *, was_unwatched: bool = False) -> None:
    """To be called before any edit of an object that was just opened or copied.
    `was_unwatched` says that the file was last saved without the add-on."""
    if not getattr(obj, "Part", None) or obj.Part.Shape.isNull():
        return
    # In a copy, the keys in the anchor may name other objects.
    is_copy = obj.AnchorOwner != identity(obj)
    try:
        anchor = read_anchor(obj.Anchor)
        anchor = replace(anchor, slots_hold=False) if was_unwatched else anchor
        if isinstance(obj, SavedTolerance):
            anchor = anchor if is_settled(obj.Part) else untraced(anchor)
            is_copy = False
        anchor = retraced(geometry_of(obj.Part), anchor, is_copy=is_copy)
    except Exception:
        return  # its state says why
    _retraced.setdefault(obj.Document.Name, {})[obj.ID, obj.Anchor] = anchor_text(anchor)
    if is_copy:
        assign(obj, Label=label_of(obj, state_of(obj)))  # copying numbers the label: H7 to H001


def prepare_for_saving(obj: Any) -> None:
    if is_newer(obj) or obj.Part is None or (obj.Status != "Lost" and is_settled(obj.Part)):
        return
    text = _anchor_text(obj)
    with suppress(ToleranceError), quietly(obj):
        saved = anchor_text(with_present_slots(obj.Part, read_anchor(text)))
        assign(obj, Anchor=saved)
        _retraced.setdefault(obj.Document.Name, {})[obj.ID, saved] = text


def _anchor_text(obj: Any) -> str:
    return _retraced.get(obj.Document.Name, {}).get((obj.ID, obj.Anchor), obj.Anchor)


def forget_anchors(document: Any) -> None:
    _retraced.pop(document.Name, None)


def tolerances_linking(part: Any) -> list[Any]:
    loaded = [obj for obj in dict.fromkeys(part.InList) if kind_of(obj) == KIND]
    return loaded + [obj for obj in saved_tolerances(part.Document) if obj.Part is part]


def tolerances_in(document: Any) -> list[Any]:
    return stored(document, KIND) + saved_tolerances(document)


def _unreadable(obj: SavedTolerance) -> str:
    if obj.is_outdated:
        message = tr("“{name}” has changed on disk since it was opened. Open it again.")
        return message.format(name=obj.Document.Label)
    return "" if obj.Part else tr("The part's file is not loaded.")


def _located(obj: Any) -> tuple[Located, str]:
    part = obj.Part
    if part is None or not hasattr(part, "Shape"):
        raise ToleranceError(tr("Its part is gone."))
    geometry = geometry_of(part)
    if isinstance(obj, SavedTolerance) and _anchor_text(obj) is obj.Anchor:
        adopt(obj, was_unwatched=obj.was_unwatched)
    text = _anchor_text(obj)
    shift = _frame(obj).multiply(obj.AnchorFrame.inverse())
    if not _is_identity(shift):
        text = anchor_text(read_anchor(text).moved(shift.toMatrix()))
    if text in geometry.located:
        return geometry.located[text]
    found = locate(geometry, read_anchor(text))
    result = found, anchor_text(found.anchor)
    if geometry.knows_origins(found.anchor.is_round):
        geometry.located[text] = geometry.located[result[1]] = result
    return result


def _frame(obj: Any) -> Placement:
    """From the coordinates of the object that it was stated on to those of the finished part."""
    if obj.Source is None or obj.Source is obj.Part:
        return Placement()
    frames = geometry_of(obj.Part).frames
    if obj.Source.ID not in frames:
        frames[obj.Source.ID] = dict(stages(obj.Source)).get(obj.Part)
    return obj.AnchorFrame if frames[obj.Source.ID] is None else Placement(frames[obj.Source.ID])


def _note_frame(obj: Any) -> None:
    frame = _frame(obj)
    if not _is_identity(frame.multiply(obj.AnchorFrame.inverse())):
        obj.AnchorFrame = frame


def _is_identity(placement: Placement) -> bool:
    return placement.Base.Length < 1e-9 and abs(math.sin(placement.Rotation.Angle / 2)) < 1e-7


def _lost(reason: str, anchor: str) -> State:
    advice = tr("Restore it, or double-click the tolerance and pick a face.")
    return State("Lost", problem=f"{reason} {advice}", anchor=anchor)


def _require_stated_for_this_size(obj: Any, limits: Limits) -> None:
    """Bare limits do not follow the model, so they must not outlive the size they were for."""
    designation, _, size = obj.StatedFor.rpartition("@")
    if limits.stated_as != "limits" or designation != obj.Designation:
        return
    still_inside = limits.has_both_limits and limits.lower_um <= 0 <= limits.upper_um
    if size != str(limits.nominal_mm) and not still_inside:
        raise ToleranceError(
            tr("{limits} was stated for {before} mm, and the size is now {size} mm.").format(
                limits=limits_text(limits), before=size, size=limits.nominal_mm
            )
        )


def _require_no_rival(obj: Any, feature: Feature) -> None:
    for other in tolerances_linking(obj.Part):
        if other.Designation == obj.Designation or other.Part is not obj.Part or is_newer(other):
            continue
        try:
            theirs = _located(other)[0].feature
        except ToleranceError:
            continue
        if theirs and feature.shares_with(theirs):
            raise ToleranceError(conflict_message(obj, other))


def out_of_date_message(failed: Any) -> str:
    message = tr("“{name}” failed to recompute, so the part's shape is out of date.")
    return message.format(name=failed.Label)


def conflict_message(first: Any, second: Any) -> str:
    return tr("One feature has both {first} and {second}. Delete one of them.").format(
        first=first.Designation, second=second.Designation
    )


def _show_number(obj: Any, name: str, number: Decimal | None) -> None:
    """Not a number where there is none, so that nothing can be worked out from an old one."""
    shown = getattr(obj, name).Value
    value = float(number) if number is not None and number.is_finite() else math.nan
    if math.isnan(value) != math.isnan(shown):
        obj.setPropertyStatus(name, "Hidden" if math.isnan(value) else "-Hidden")
    elif math.isnan(value) or value == shown:
        return
    setattr(obj, name, value)
