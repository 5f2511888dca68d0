"""A size tolerance's present feature and limits."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from ...errors import ToleranceError, cause_of
from ...geometry.features import Feature
from ...notation.designation import MicrometresError
from ...notation.feature_text import AnyLimits, stated_text
from ...standards.angles import AngleLimits
from ...standards.forms import Form
from ...standards.limits import Limits
from ...translation import tr
from ..anchors.coverage import read_coverage
from ..host import DocumentObject, ToleranceObject
from ..part_geometry import PartGeometry
from ..parts import failed_step
from ..properties import SIZE_TOLERANCE, is_newer, kind_of, newer_message
from .designations import require_no_thread, stored_limits
from .expressions import require_working_expression
from .place import adopt, claims_on, geometry_under, is_adopted, located, present_anchor
from .saved import SavedTolerance

Status = Literal["OK", "Lost", "Invalid"]


@dataclass(frozen=True)
class State:
    """`count` is how many features a pattern has, also where `features` is only one of them."""

    status: Status
    features: tuple[Feature, ...] = ()
    limits: AnyLimits | None = None
    problem: str = ""
    anchor: str = ""
    count: int = 1
    is_pattern: bool = False

    @property
    def feature(self) -> Feature | None:
        return self.features[0] if self.features else None

    @property
    def length_limits(self) -> Limits | None:
        return self.limits if isinstance(self.limits, Limits) else None

    @property
    def last_known_features(self) -> tuple[Feature, ...]:
        """Of a lost one, where they were, without faces."""
        try:
            return self.features or tuple(a.feature for a in read_coverage(self.anchor).anchors)
        except ToleranceError:
            return ()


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
        geometry = geometry_under(obj)
        found, anchor = located(obj, geometry)
    except ToleranceError as error:
        return lost_state(str(error), obj.Anchor)
    except Exception as error:  # one odd part must not stop a check or a drawing
        problem = tr("Its part cannot be read: {cause}").format(cause=cause_of(error))
        return State("Invalid", problem=problem, anchor=obj.Anchor)
    if not found.features:
        failed = failed_step(obj.Part)
        if failed and not read_coverage(present_anchor(obj)).is_lost:
            # What a failed step leaves is no evidence, so the anchor waits as it is.
            problem = out_of_date_message(failed)
            return State("Invalid", problem=problem, anchor=present_anchor(obj))
        return lost_state(found.reason, anchor)
    features, is_pattern = found.features, found.coverage.is_pattern
    others = claims_on(geometry, features, but=obj)
    if is_pattern:
        features = _without([each.feature for each in others if not each.is_pattern], features)
    if not features:
        problem = tr("Each of its features has a tolerance of its own. Delete it.")
        return State("Invalid", problem=problem, anchor=anchor)
    state = state_on(obj, geometry, features, anchor, is_pattern=is_pattern)
    for other in others:
        if other.is_pattern == is_pattern and other.tolerance.Designation != obj.Designation:
            problem = conflict_message(obj, other.tolerance)
            return replace(state, status="Invalid", limits=None, problem=problem)
    return state


def state_on(
    obj: ToleranceObject,
    geometry: PartGeometry,
    features: tuple[Feature, ...],
    anchor: str,
    *,
    is_pattern: bool,
) -> State:
    """On features that are known to be its own, or a variant's of those."""
    try:
        if failed := failed_step(geometry.part):
            raise ToleranceError(out_of_date_message(failed))
        require_working_expression(obj)
        require_no_thread(geometry, features[0])
        limits = _own_limits(obj, features[0])
    except ToleranceError as error:
        return State("Invalid", features, None, str(error), anchor, len(features), is_pattern)
    return State("OK", features, limits, "", anchor, len(features), is_pattern)


def _without(taken: list[Feature], members: tuple[Feature, ...]) -> tuple[Feature, ...]:
    """A member's own tolerance comes before its pattern's."""
    faces, left = {face for feature in taken for face in feature.faces}, []
    for member in members:
        surfaces = tuple(
            tuple(piece for piece in pieces if faces.isdisjoint(piece.faces))
            for pieces in member.surfaces
        )
        if all(surfaces):
            left.append(
                member if surfaces == member.surfaces else replace(member, surfaces=surfaces)
            )
    return tuple(left)


def lost_state(reason: str, anchor: str) -> State:
    advice = tr("Restore it, or double-click the tolerance and pick a face.")
    return State("Lost", problem=f"{reason} {advice}", anchor=anchor)


def require_tolerance(obj: ToleranceObject) -> None:
    if kind_of(obj) != SIZE_TOLERANCE:
        name = getattr(obj, "Label", obj)
        raise ToleranceError(tr("“{name}” is not a size tolerance.").format(name=name))


def limits_of(obj: ToleranceObject) -> AnyLimits:
    require_tolerance(obj)
    state = state_of(obj)
    if state.limits is None:
        raise ToleranceError(f"{obj.Label}: {state.problem}")
    return state.limits


def conflict_message(first: ToleranceObject, second: ToleranceObject) -> str:
    message = tr("One feature has both {first} and {second}. Delete one of them.")
    return message.format(first=first.Designation, second=second.Designation)


def _why_unreadable(obj: SavedTolerance) -> str:
    if obj.is_outdated:
        message = tr("“{name}” has changed on disk since it was opened. Open it again.")
        return message.format(name=obj.Document.Label)
    return "" if obj.Part else tr("The part's file is not loaded.")


def _own_limits(obj: ToleranceObject, feature: Feature) -> AnyLimits:
    """Bare limits do not follow the model, so they must not outlive the size they were for."""
    designation, _, size = obj.StatedFor.rpartition("@")
    if designation != obj.Designation:
        return stored_limits(obj.Designation, feature)
    try:
        limits = stored_limits(designation, feature)
    except MicrometresError:  # it was accepted as mm, at another size or by an earlier release
        limits = stored_limits(re.sub(r"(?= ?Ⓔ?$)", " mm", designation, count=1), feature)
    if size != str(feature.size) and _is_bare_and_outside(limits):
        message = tr("{limits} was stated for {before}, and the size is now {size}.")
        unit = "°" if feature.form is Form.ANGLE else " mm"
        raise ToleranceError(
            message.format(
                limits=stated_text(limits), before=size + unit, size=f"{feature.size}{unit}"
            )
        )
    return limits


def _is_bare_and_outside(limits: AnyLimits) -> bool:
    if isinstance(limits, AngleLimits):
        return limits.is_bare and not limits.lower_minutes <= 0 <= limits.upper_minutes
    is_inside = limits.has_both_limits and limits.lower_um <= 0 <= limits.upper_um
    return limits.stated_as == "limits" and not is_inside


def out_of_date_message(failed: DocumentObject) -> str:
    message = tr("“{name}” failed to recompute, so the part's shape is out of date.")
    return message.format(name=failed.Label)
