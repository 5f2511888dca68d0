"""What a dimension on a drawing reads."""

import re
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import count
from typing import Literal

from ..standards.angles import AngleLimits
from ..standards.limits import Fit, Limits, Unit
from ..standards.numbers import MM_PER_INCH, trimmed
from .angles import angle_size_text
from .spellings import ENVELOPE_SIGN
from .to_text import (
    Notation,
    as_stated,
    class_name,
    deviation_lines,
    limit_lines,
    pair_text,
)

HostUnit = Literal["mm", "in", "other"]

_POINT_SPACE = "\u2008"
_LEAST_KEPT = Decimal("0.9")  # of the zone, after rounding to inches


@dataclass(frozen=True)
class Style:
    notation: Notation = "class_deviations"
    separator: str = "."
    # Whether two numbers stand one above the other. None is the usual way.
    stacked: bool | None = None
    # A page of format 1 keeps its look: it stacks only beside a class, and has wide tables.
    is_first_look: bool = False
    unit: Unit = "mm"
    language: str = "en"
    # How TechDraw writes its own numbers. Its unit may be metres or centimetres too.
    host_unit: HostUnit = "mm"
    host_separator: str = "."


@dataclass(frozen=True)
class Callout:
    """Read in this order. `nominal` is None where the limits stand in its place."""

    nominal: Decimal | None
    text: str
    stack: tuple[str, str] | None = None
    # The true deviations in mm, when any numbers are shown.
    deviations_mm: tuple[Decimal, Decimal] | None = None


def size_callout(limits: Limits, style: Style, *, ends_line: bool = True) -> Callout:
    """A stack can only come last, so without `ends_line` the numbers go on the line."""
    shown = in_unit(limits, style.unit)
    name = class_name(limits) if style.notation.startswith("class") else ""
    as_limits = style.notation.endswith("limits") or not limits.has_both_limits
    as_limits = as_limits or (limits.stated_as == "limits" and style.notation != "deviations")
    sign = f" {ENVELOPE_SIGN}" if limits.envelope else ""
    if name and style.notation == "class":
        return Callout(shown.nominal_mm, f" {name}{sign}")

    lines = (limit_lines if as_limits else deviation_lines)(shown, style.separator)
    nominal = None if as_limits and not name else shown.nominal_mm
    true = (limits.upper_um / 1000, limits.lower_um / 1000) if limits.has_both_limits else None
    usually = bool(name) or not style.is_first_look
    if (
        (usually if style.stacked is None else style.stacked)
        and len(lines) == 2
        and ends_line
        and not sign
    ):
        stack = _stack(lines[0], lines[1], bool(name), style)
        return Callout(nominal, f" {name}" if name else "", stack, true)
    numbers = "/".join(lines)
    text = f" {name} ({numbers})" if name else numbers if nominal is None else f" {numbers}"
    return Callout(nominal, text + sign, None, true)


def _stack(upper: str, lower: str, is_enclosed: bool, style: Style) -> tuple[str, str]:
    if style.is_first_look:
        return (f"({upper})", f"({lower})") if is_enclosed else (upper, lower)
    upper, lower = _under_the_units(upper, lower), _under_the_units(lower, upper)
    return (f"⎛{upper}⎞", f"⎝{lower}⎠") if is_enclosed else (upper, lower)


def _under_the_units(line: str, other: str) -> str:
    """Pads a bare 0. In TechDraw's font a digit or a sign is about as wide as a space."""
    if line != "0":
        return line
    whole, *decimals = re.split("[.,]", other)
    return " " * (len(whole) - 1) + "0" + "".join(_POINT_SPACE + " " * len(d) for d in decimals)


def unstacked(upper: str, lower: str) -> str:
    """
    >>> unstacked("⎛+0.025⎞", "⎝ 0    ⎠"), unstacked(" 0  ", "-0.1")
    ('(+0.025/0)', '0/-0.1')
    """
    numbers = "/".join(each.strip("()⎛⎞⎝⎠").strip() for each in (upper, lower))
    return f"({numbers})" if upper[:1] in "(⎛" else numbers


def angle_callout(limits: AngleLimits, style: Style) -> Callout:
    """Always on one line, and with the angle in its text."""
    if style.notation.endswith("limits"):
        limits = replace(limits, is_bare=True)
    return Callout(None, angle_size_text(limits, style.separator))


def fit_callout(fit: Fit, style: Style, *, ends_line: bool = True) -> Callout:
    """Of a bearing and its seat, only the seat is made to the drawing."""
    seats = [each for each in (fit.hole, fit.shaft) if each.stated_as != "bearing"]
    if len(seats) == 1 and not style.is_first_look:
        is_class = style.notation.startswith("class")
        return size_callout(
            seats[0], replace(style, notation="class") if is_class else style, ends_line=ends_line
        )
    hole, shaft = in_unit(fit.hole, style.unit), in_unit(fit.shaft, style.unit)
    return Callout(
        hole.nominal_mm, " " + pair_text(Fit(hole, shaft), style.separator).replace(" mm", "")
    )


def in_unit(limits: Limits, unit: Unit) -> Limits:
    """For writing only: in inches the fields hold inches and thousandths, rounded into the zone.

    >>> from tolerance_wb import limits
    >>> limit_lines(in_unit(limits("40 H7"), "in"))
    ('1.57578', '1.57481')
    """
    if unit == "mm":
        return replace(limits, unit="mm")
    if limits.unit == "in":
        return replace(as_stated(limits)[0], unit="mm")
    for places in count(4):
        largest = _inches(limits.max_mm, places, ROUND_FLOOR)
        smallest = _inches(limits.min_mm, places, ROUND_CEILING)
        if (largest - smallest) * MM_PER_INCH * 1000 >= _LEAST_KEPT * limits.tolerance_um:
            break
    nominal = trimmed(round(limits.nominal_mm / MM_PER_INCH, places))
    # A deviation of 0 stays 0, and equal ones stay equal.
    nominal = trimmed(
        smallest if not limits.lower_um else largest if not limits.upper_um else nominal
    )
    if limits.upper_um == -limits.lower_um:
        half = min(largest - nominal, nominal - smallest)
        largest, smallest = nominal + half, nominal - half
    upper, lower = (largest - nominal) * 1000, (smallest - nominal) * 1000
    return replace(limits, nominal_mm=nominal, upper_um=upper, lower_um=lower, unit="mm")


def _inches(mm: Decimal, places: int, rounding: str) -> Decimal:
    return (
        (mm / MM_PER_INCH).quantize(Decimal(1).scaleb(-places), rounding) if mm.is_finite() else mm
    )
