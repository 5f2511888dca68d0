"""Limits and fits as text. Everything written here reads back."""

from decimal import Decimal
from typing import Literal, get_args

from ..standards.forms import Form
from ..standards.iso492 import RING_NAMES
from ..standards.limits import Fit, Limits
from ..standards.numbers import UM_PER_MM, trimmed
from .spellings import ENVELOPE_SIGN

Notation = Literal["class", "class_deviations", "class_limits", "deviations", "limits"]
NOTATIONS: tuple[Notation, ...] = get_args(Notation)


def number_text(value: Decimal, separator: str = ".", places: int | None = None) -> str:
    """Never in exponent form. Without `places`, as many decimals as the value needs."""
    text = f"{trimmed(value):f}" if places is None else f"{value:.{places}f}"
    return text.replace(".", separator)


def signed_text(value: Decimal, separator: str = ".", places: int | None = None) -> str:
    """Zero is a bare 0; anything else has its sign."""
    return ("+" if value > 0 else "") + number_text(value, separator, places) if value else "0"


def places_for(limits: Limits, *values: Decimal) -> int:
    """Decimals that show all the values exactly. The standards' values show whole micrometres."""
    needed = [len(number_text(value).partition(".")[2]) for value in values if value.is_finite()]
    return max([*needed, 3 if limits.stated_as in ("class", "bearing") else 0])


def deviation_lines(limits: Limits, separator: str = ".") -> tuple[str, ...]:
    """The upper and the lower deviation in millimetres, or one line with ±."""
    upper, lower = limits.upper_um / UM_PER_MM, limits.lower_um / UM_PER_MM
    places = places_for(limits, upper, lower)
    if upper == -lower:
        return ("±" + number_text(upper, separator, places),)
    return signed_text(upper, separator, places), signed_text(lower, separator, places)


def limit_lines(limits: Limits, separator: str = ".") -> tuple[str, ...]:
    """The largest and the smallest size, or one line with min or max."""
    if not limits.upper_um.is_finite():
        return (number_text(limits.min_mm, separator) + " min",)
    if not limits.lower_um.is_finite():
        return (number_text(limits.max_mm, separator) + " max",)
    places = places_for(limits, limits.max_mm, limits.min_mm)
    return tuple(number_text(limit, separator, places) for limit in (limits.max_mm, limits.min_mm))


def deviations_text(limits: Limits, separator: str = ".") -> str:
    lines = deviation_lines if limits.has_both_limits else limit_lines
    return "/".join(lines(limits, separator))


def limits_text(limits: Limits, separator: str = ".") -> str:
    return "/".join(limit_lines(limits, separator))


def class_text(limits: Limits) -> str:
    """The class or the bearing ring; empty for a tolerance given in numbers."""
    if limits.stated_as == "bearing" and limits.side:
        return f"ISO 492 {RING_NAMES[limits.side]}"
    return str(limits.tolerance_class or "")


def designation_text(limits: Limits, separator: str = ".") -> str:
    """The tolerance as it was stated, without the size: `H7`, `±0.1` or `40.1/39.8`."""
    numbers = limits_text if limits.stated_as == "limits" else deviations_text
    return _with_envelope(class_text(limits) or numbers(limits, separator), limits.envelope)


def size_text(
    limits: Limits,
    notation: Notation = "class",
    *,
    form: Form = Form.DIAMETER,
    separator: str = ".",
) -> str:
    """The size and its tolerance. A form with a class falls back to the numbers as stated.

    >>> from tolerance_wb import limits
    >>> size_text(limits("58 f7"), "class_deviations")
    '⌀58 f7 (-0.030/-0.060)'
    """
    name, nominal = class_text(limits), number_text(limits.nominal_mm, separator)
    if not name and notation.startswith("class"):
        as_limits = notation == "class_limits" or limits.stated_as == "limits"
        notation = "limits" if as_limits else "deviations"
    if notation == "limits" or not limits.has_both_limits:
        text = limits_text(limits, separator)
    elif notation == "deviations":
        text = f"{nominal} {deviations_text(limits, separator)}"
    elif notation == "class":
        text = f"{nominal} {name}"
    else:
        numbers = limits_text if notation == "class_limits" else deviations_text
        text = f"{nominal} {name} ({numbers(limits, separator)})"
    return _with_envelope(form.sign + text, limits.envelope)


def pair_text(fit: Fit, separator: str = ".") -> str:
    """A fit without its size: `H7/g6`. Numbers go in parentheses: `H7/(±0.01)`."""
    both = fit.hole.envelope and fit.shaft.envelope
    halves = []
    for limits in (fit.hole, fit.shaft):
        text = designation_text(limits, separator)
        if both:
            text = text.removesuffix(f" {ENVELOPE_SIGN}")
        halves.append(text if text == class_text(limits) else f"({text})")
    return _with_envelope("/".join(halves), both)


def fit_text(fit: Fit, *, form: Form = Form.DIAMETER, separator: str = ".") -> str:
    """`⌀40 H7/g6`. Parts modelled at unequal sizes are each written in full."""
    if fit.hole.nominal_mm != fit.shaft.nominal_mm:
        return " / ".join(
            size_text(each, form=form, separator=separator) for each in (fit.hole, fit.shaft)
        )
    size = nominal_text(fit.hole.nominal_mm, form=form, separator=separator)
    return f"{size} {pair_text(fit, separator)}"


def nominal_text(size: Decimal, *, form: Form = Form.DIAMETER, separator: str = ".") -> str:
    return form.sign + number_text(size, separator)


def _with_envelope(text: str, envelope: bool) -> str:
    return f"{text} {ENVELOPE_SIGN}" if envelope else text
