"""A size tolerance's present feature and limits."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from ...errors import ToleranceError, cause_of
from ...geometry.features import Feature
from ...notation.grammar import parse_designation
from ...notation.spellings import normalised
from ...notation.to_text import limits_text
from ...standards.classes import Side
from ...standards.forms import Form
from ...standards.limits import Limits
from ...translation import tr
from ..anchors.anchor_json import read_anchor
from ..host import DocumentObject, ToleranceObject
from ..parts import failed_step
from ..properties import SIZE_TOLERANCE, is_newer, kind_of, newer_message
from .place import adopt, is_adopted, located, present_anchor, tolerances_on
from .saved import SavedTolerance

Status = Literal["OK", "Lost", "Invalid"]


@dataclass(frozen=True)
class State:
    status: Status
    feature: Feature | None = None
    limits: Limits | None = None
    problem: str = ""
    anchor: str = ""

    @property
    def last_known_feature(self) -> Feature | None:
        """Of a lost one, where it was, without faces."""
        try:
            return self.feature or read_anchor(self.anchor).feature
        except ToleranceError:
            return None


def state_of(obj: ToleranceObject) -> State:
    """Worked out from the part's present shape, so it is never a stale number."""
    if is_newer(obj):
        return State("Invalid", problem=newer_message(obj))
    if isinstance(obj, SavedTolerance) and obj.Document.Partial:
        if problem := _why_unreadable(obj):
            return State("Lost", problem=problem, anchor=obj.Anchor)
        if not is_adopted(obj):
            adopt(obj, was_unwatched=obj.was_unwatched)
    try:
        found, anchor = located(obj)
    except ToleranceError as error:
        return lost_state(str(error), obj.Anchor)
    except Exception as error:  # one odd part must not stop a check or a drawing
        problem = tr("Its part cannot be read: {cause}").format(cause=cause_of(error))
        return State("Invalid", problem=problem, anchor=obj.Anchor)
    if (
        found.feature is None
        and (failed := failed_step(obj.Part))
        and not read_anchor(present_anchor(obj)).is_lost
    ):
        # What a failed step leaves is no evidence, so the anchor waits as it is.
        return State("Invalid", problem=_out_of_date_message(failed), anchor=present_anchor(obj))
    if found.feature is None:
        return lost_state(found.reason, anchor)
    for other, _ in tolerances_on(obj.Part, found.feature):
        if other.Designation != obj.Designation:
            return State("Invalid", found.feature, None, conflict_message(obj, other), anchor)
    return state_on(obj, obj.Part, found.feature, anchor)


def state_on(obj: ToleranceObject, part: DocumentObject, feature: Feature, anchor: str) -> State:
    """On a feature that is known to be its own, or a variant's of that."""
    if failed := failed_step(part):
        return State("Invalid", feature, None, _out_of_date_message(failed), anchor)
    try:
        limits = limits_for(obj.Designation, feature)
        _require_stated_for_this_size(obj, limits)
    except ToleranceError as error:
        return State("Invalid", feature, None, str(error), anchor)
    return State("OK", feature, limits, anchor=anchor)


def lost_state(reason: str, anchor: str) -> State:
    advice = tr("Restore it, or double-click the tolerance and pick a face.")
    return State("Lost", problem=f"{reason} {advice}", anchor=anchor)


def limits_for(designation: str, feature: Feature) -> Limits:
    limits = _limits_at(normalised(designation), feature.size, feature.side)
    if limits.stated_as == "bearing" and feature.form is not Form.DIAMETER:
        raise ToleranceError(tr("ISO 492 is for the rings of bearings, not for slots or keys."))
    return limits


def require_tolerance(obj: ToleranceObject) -> None:
    if kind_of(obj) != SIZE_TOLERANCE:
        name = getattr(obj, "Label", obj)
        raise ToleranceError(tr("“{name}” is not a size tolerance.").format(name=name))


def limits_of(obj: ToleranceObject) -> Limits:
    require_tolerance(obj)
    state = state_of(obj)
    if state.limits is None:
        raise ToleranceError(f"{obj.Label}: {state.problem}")
    return state.limits


def conflict_message(first: ToleranceObject, second: ToleranceObject) -> str:
    message = tr("One feature has both {first} and {second}. Delete one of them.")
    return message.format(first=first.Designation, second=second.Designation)


@lru_cache(maxsize=1024)
def _limits_at(designation: str, size: Decimal, side: Side) -> Limits:
    return parse_designation(designation).at(size, side)


def _why_unreadable(obj: SavedTolerance) -> str:
    if obj.is_outdated:
        message = tr("“{name}” has changed on disk since it was opened. Open it again.")
        return message.format(name=obj.Document.Label)
    return "" if obj.Part else tr("The part's file is not loaded.")


def _require_stated_for_this_size(obj: ToleranceObject, limits: Limits) -> None:
    """Bare limits do not follow the model, so they must not outlive the size they were for."""
    designation, _, size = obj.StatedFor.rpartition("@")
    if limits.stated_as != "limits" or designation != obj.Designation:
        return
    still_inside = limits.has_both_limits and limits.lower_um <= 0 <= limits.upper_um
    if size != str(limits.nominal_mm) and not still_inside:
        message = tr("{limits} was stated for {before} mm, and the size is now {size} mm.")
        raise ToleranceError(
            message.format(limits=limits_text(limits), before=size, size=limits.nominal_mm)
        )


def _out_of_date_message(failed: DocumentObject) -> str:
    message = tr("“{name}” failed to recompute, so the part's shape is out of date.")
    return message.format(name=failed.Label)
