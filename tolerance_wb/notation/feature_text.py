"""The tolerance of a feature as text, whether it is a length or an angle."""

from decimal import Decimal

from ..standards.angles import AngleLimits, nominal_minutes
from ..standards.forms import Form
from ..standards.limits import Limits, Unit
from ..standards.numbers import MM_PER_INCH
from .angles import (
    angle_designation_text,
    angle_deviation_lines,
    angle_limit_lines,
    angle_size_text,
    angle_text,
)
from .to_text import (
    designation_text,
    deviations_text,
    exact_inches,
    limits_text,
    nominal_text,
    size_text,
)

AnyLimits = Limits | AngleLimits


def stated_text(limits: AnyLimits) -> str:
    """Without the size, as it is stored."""
    if isinstance(limits, AngleLimits):
        return angle_designation_text(limits)
    return designation_text(limits)


def feature_text(limits: AnyLimits, form: Form, count: int = 1, separator: str = ".") -> str:
    """
    >>> from tolerance_wb import limits
    >>> feature_text(limits("6 H7"), Form.DIAMETER, 6), feature_text(limits("3 ±0.1"), Form.RADIUS)
    ('6× ⌀6 H7', 'R3 ±0.1')
    """
    if isinstance(limits, AngleLimits):
        return count_text(count) + angle_size_text(limits, separator)
    return count_text(count) + size_text(limits, form=form, separator=separator)


def count_text(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def measure_text(size: Decimal, form: Form, separator: str = ".", unit: Unit = "mm") -> str:
    """A nominal size, which is in mm or degrees."""
    if form is Form.ANGLE:
        return angle_text(nominal_minutes(size), separator)
    if unit == "in":
        inches = exact_inches(size) or round(size / MM_PER_INCH, 4)
        return nominal_text(inches, form=form, separator=separator) + " in"
    return nominal_text(size, form=form, separator=separator)


def both_limits_text(limits: AnyLimits) -> str:
    if isinstance(limits, AngleLimits):
        return "/".join(angle_limit_lines(limits))
    return _with_unit(limits_text(limits))


def both_deviations_text(limits: AnyLimits) -> str:
    if isinstance(limits, AngleLimits):
        return "/".join(angle_deviation_lines(limits))
    return _with_unit(deviations_text(limits)) if limits.has_both_limits else ""


def _with_unit(text: str) -> str:
    return text if text.endswith((" in", " mm")) else f"{text} mm"
