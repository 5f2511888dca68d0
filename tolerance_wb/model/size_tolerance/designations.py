"""What a designation means on a feature."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...geometry.patches import Surface
from ...notation.angles import angle_limits, is_angle
from ...notation.feature_text import AnyLimits
from ...notation.grammar import count_in, parse_designation, without_count, without_radius_sign
from ...notation.spellings import normalised
from ...standards.angles import MINUTES_PER_DEGREE, AngleLimits
from ...standards.classes import Side
from ...standards.forms import Form
from ...standards.limits import Limits, Unit
from ...translation import tr
from ..part_geometry import PartGeometry


def limits_for(text: str, feature: Feature, unit: Unit = "mm") -> AnyLimits:
    if feature.form is Form.ANGLE:
        return _of_an_angle(text, feature)
    return length_limits_for(text, feature, unit)


def stored_limits(text: str, feature: Feature) -> AnyLimits:
    """Never for the other side of an angle, which an edit may have turned it into."""
    if feature.form is Form.ANGLE:
        return angle_limits(text, feature.angle_minutes)
    return length_limits_for(text, feature)


def length_limits_for(text: str, feature: Feature, unit: Unit = "mm") -> Limits:
    return _limits_at(normalised(text), feature.form, feature.size, feature.side, unit)


def as_meant(text: str, feature: Feature, unit: Unit = "mm") -> Feature:
    """A cylinder as a diameter or a radius, where the text says which."""
    if not feature.is_cylinder:
        return feature
    radius, diameter = (replace(feature, form=form) for form in (Form.RADIUS, Form.DIAMETER))
    if without_radius_sign(text):
        # On a bore, R7 with its own deviations is the class.
        is_bore = feature.form is Form.DIAMETER
        if is_bore and (_suits(text, diameter, unit) or not _suits(text, radius, unit)):
            return feature
        return radius
    with suppress(ToleranceError):
        designation = parse_designation(text, unit)
        if designation.has_class or designation.is_diameter:
            return diameter
    return feature


def require_count(text: str, count: int) -> None:
    said = count_in(text)
    if said not in (None, count):
        message = tr("The text says {said}×, but the pattern has {count}. Leave that out.")
        raise ToleranceError(message.format(said=said, count=count))


def require_no_thread(geometry: PartGeometry, feature: Feature) -> None:
    if not feature.is_cylinder:
        return
    origins = geometry.pending_origins(Surface.CYLINDER)
    if thread := next(filter(None, map(origins.thread_at, feature.pieces)), ""):
        message = tr(
            "This is a thread, {thread}, which takes no size tolerance. Give its class in the Hole."
        )
        raise ToleranceError(message.format(thread=thread))


def _suits(text: str, feature: Feature, unit: Unit) -> bool:
    try:
        return bool(limits_for(text, feature, unit))
    except ToleranceError:
        return False


@lru_cache(maxsize=1024)
def _limits_at(text: str, form: Form, size: Decimal, side: Side | None, unit: Unit) -> Limits:
    if is_angle(text):
        raise ToleranceError(
            tr("“{text}” is for an angle, and this is a length.").format(text=text)
        )
    bare = without_radius_sign(text) if form is Form.RADIUS else None
    designation = parse_designation(bare or text, unit)
    if form is Form.RADIUS and (designation.has_class or designation.is_diameter):
        raise ToleranceError(tr("A radius takes deviations or limits, such as ±0.1."))
    if form is Form.DISTANCE and designation.has_class:
        raise ToleranceError(
            tr(
                "A class is for a cylinder, or for two faces opposite each other. This length "
                "takes deviations or limits, such as +0.1/0."
            )
        )
    if designation.bearing and form is not Form.DIAMETER:
        raise ToleranceError(tr("ISO 492 is for the rings of bearings, not for slots or keys."))
    return designation.at(size, side)


def _of_an_angle(text: str, feature: Feature) -> AngleLimits:
    text, nominal, is_cone = without_count(text), feature.angle_minutes, len(feature.surfaces) == 1
    if normalised(text).lstrip("⌀ ")[:1].isalpha():
        raise ToleranceError(
            tr("This is a cone, and its size is its angle. Give deviations such as ±0°30'.")
            if is_cone
            else tr(
                "These faces are not parallel and opposite each other, so their size is their "
                "angle. Give deviations such as ±0°30'."
            )
        )
    try:
        return angle_limits(text, nominal)
    except ToleranceError:
        if not is_cone:  # a chamfer of 135° is written as 45°
            with suppress(ToleranceError):
                return angle_limits(text, 180 * MINUTES_PER_DEGREE - nominal).supplement
        raise
