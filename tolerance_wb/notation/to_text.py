"""Limits and fits as text. Everything written here reads back."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import Literal, get_args

from ..standards.forms import Form
from ..standards.iso286 import grade_table
from ..standards.iso492 import RING_NAMES
from ..standards.limits import Fit, Limits, measured_from
from ..standards.numbers import MM_PER_INCH, UM_PER_MM, trimmed
from .spellings import ENVELOPE_SIGN

Notation = Literal["class", "class_deviations", "class_limits", "deviations", "limits"]
NOTATIONS: tuple[Notation, ...] = get_args(Notation)

_MOST_INCH_PLACES = 6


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
    return max([*needed, {"class": 3, "bearing": 3, "inch_class": 4}.get(limits.stated_as, 0)])


def may_be_micrometres(limits: Limits) -> bool:
    """Whole numbers beyond the coarsest grade, as `+21/0` is at 20 mm."""
    if limits.stated_as != "deviations" or limits.upper_um % 1000 or limits.lower_um % 1000:
        return False
    size = limits.nominal_mm
    coarsest = grade_table().value("IT18", size) or size * 10
    return max(abs(limits.upper_um), abs(limits.lower_um)) > coarsest


def exact_inches(mm: Decimal) -> Decimal | None:
    inches = round(mm / MM_PER_INCH, _MOST_INCH_PLACES) if mm.is_finite() else mm
    return trimmed(inches) if inches * MM_PER_INCH == mm else None


def as_stated(limits: Limits) -> tuple[Limits, str]:
    """For writing only: in the unit that it was stated in, and what follows its numbers. In inches
    the fields hold inches and thousandths. The nominal size need not be exact in them."""
    if limits.unit == "mm":
        return limits, " mm" if may_be_micrometres(limits) else ""
    nominal = exact_inches(limits.nominal_mm) or trimmed(round(limits.nominal_mm / MM_PER_INCH, 5))
    if limits.stated_as == "limits":
        limits = measured_from(limits, nominal * MM_PER_INCH)
    upper, lower = (trimmed(each / MM_PER_INCH) for each in (limits.upper_um, limits.lower_um))
    return replace(limits, nominal_mm=nominal, upper_um=upper, lower_um=lower), " in"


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
    if not limits.has_both_limits:
        return limits_text(limits, separator)
    shown, unit = as_stated(limits)
    return "/".join(deviation_lines(shown, separator)) + unit


def limits_text(limits: Limits, separator: str = ".") -> str:
    if limits.unit == "mm":
        return "/".join(limit_lines(limits, separator))
    if None in (exact_inches(limits.max_mm), exact_inches(limits.min_mm)):
        return "/".join(limit_lines(limits, separator)) + " mm"
    return "/".join(limit_lines(as_stated(limits)[0], separator)) + " in"


def class_name(limits: Limits) -> str:
    """The class, or the bearing ring; empty for a tolerance given in numbers."""
    if limits.stated_as == "bearing" and limits.side:
        return " ".join(filter(None, ["ISO 492", limits.table_class, RING_NAMES[limits.side]]))
    return limits.table_class or str(limits.tolerance_class or "")


def class_text(limits: Limits) -> str:
    """With the side, where an inch class does not show it."""
    name = class_name(limits)
    return f"{name} {limits.side}" if limits.stated_as == "inch_class" else name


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
    if limits.stated_as == "angle":
        return limits.table_class.replace(".", separator)
    name, nominal = class_text(limits), _own_nominal_text(limits, separator)
    if not name and notation.startswith("class"):
        as_limits = notation == "class_limits" or limits.stated_as == "limits"
        notation = "limits" if as_limits else "deviations"
    if notation == "limits" or not limits.has_both_limits:
        text = limits_text(limits, separator)
    elif notation == "deviations":
        text = f"{nominal.removesuffix(' in')} {deviations_text(limits, separator)}"
    elif notation == "class":
        text = f"{nominal} {name}"
    else:
        numbers = limits_text if notation == "class_limits" else deviations_text
        text = f"{nominal} {name} ({numbers(limits, separator)})"
    return _with_envelope(form.sign + text, limits.envelope)


def pair_text(fit: Fit, separator: str = ".") -> str:
    """A fit without its size: `H7/g6`. Numbers go in parentheses: `H7/(±0.01)`."""
    both = fit.hole.envelope and fit.shaft.envelope
    if (
        fit.hole.stated_as == "inch_class"
        and fit.hole.table_class == fit.shaft.table_class
        and fit.hole.envelope == fit.shaft.envelope
    ):
        return _with_envelope(fit.hole.table_class, both)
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
    if fit.hole.unit == fit.shaft.unit:
        size = _own_nominal_text(fit.hole, separator)
    else:
        size = number_text(fit.hole.nominal_mm, separator) + " mm"
    return f"{form.sign}{size} {pair_text(fit, separator)}"


def nominal_text(size: Decimal, *, form: Form = Form.DIAMETER, separator: str = ".") -> str:
    return form.sign + number_text(size, separator)


def _own_nominal_text(limits: Limits, separator: str) -> str:
    """Beside inches, a size says its unit."""
    if limits.unit == "mm":
        return number_text(limits.nominal_mm, separator)
    inches = exact_inches(limits.nominal_mm)
    return f"{number_text(inches or limits.nominal_mm, separator)} {'in' if inches else 'mm'}"


def _with_envelope(text: str, envelope: bool) -> str:
    return f"{text} {ENVELOPE_SIGN}" if envelope else text


def with_mm(text: str) -> str:
    """A designation or a fit as this module writes it, with “mm” after numbers that have no unit.

    >>> with_mm("H7/(±0.01)"), with_mm("+0.1/0 Ⓔ"), with_mm("+0.001/0 in"), with_mm("H7")
    ('H7/(±0.01 mm)', '+0.1/0 mm Ⓔ', '+0.001/0 in', 'H7')
    """
    return re.sub(r"(^|\()([\d±+-][\d.,/±+ -]*?(?: min| max)?)(?= Ⓔ|\)|$)", r"\1\2 mm", text)
