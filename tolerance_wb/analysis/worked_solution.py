"""The working of a class or a fit, step by step, as a textbook sets it out."""

import math
from decimal import Decimal

from ..notation.phrases import kind_name
from ..notation.to_text import limit_lines, number_text, signed_text, size_text
from ..standards.classes import ToleranceClass
from ..standards.iso286 import Zone, deviation_table, grade_table, zone
from ..standards.limits import Fit, Limits, measured_from
from ..translation import tr

_TIMES_I = dict(enumerate((7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000), start=5))


def working(subject: Limits | Fit) -> list[str]:
    """One line a step. Deviations are in µm.

    >>> from tolerance_wb import limits
    >>> working(limits("45 R7"))[-3:-1]
    ['ES = −34 + 9 = −25 µm', 'EI = ES − IT = −25 − 25 = −50 µm']
    """
    if isinstance(subject, Limits):
        return _of_limits(subject)
    hole, shaft = subject.hole, measured_from(subject.shaft, subject.hole.nominal_mm)
    largest = f"ES − ei = {_difference(hole.upper_um, shaft.lower_um)}"
    smallest = f"EI − es = {_difference(hole.lower_um, shaft.upper_um)}"
    return [
        *_of_limits(subject.hole),
        "",
        *_of_limits(subject.shaft),
        "",
        f"{tr('Largest clearance')} = {largest}",
        f"{tr('Smallest clearance')} = {smallest}",
        tr("{kind}; a negative clearance is interference.").format(kind=kind_name(subject.kind)),
    ]


def _of_limits(limits: Limits) -> list[str]:
    lines, named = [size_text(limits)], limits.tolerance_class
    upper, lower = ("ES", "EI") if limits.side == "hole" else ("es", "ei")
    if named:
        found = zone(limits.nominal_mm, named)
        lines += _grade_steps(limits.nominal_mm, named, found)
        lines += _deviation_steps(limits.nominal_mm, named, found, upper, lower)
    elif limits.has_both_limits:
        lines.append(
            f"{upper} = {_signed(limits.upper_um)} µm, {lower} = {_signed(limits.lower_um)} µm"
        )
    return [*lines, tr("Limits: {limits} mm").format(limits=" / ".join(limit_lines(limits)))]


def _grade_steps(size: Decimal, named: ToleranceClass, found: Zone) -> list[str]:
    step = grade_table().step(size)
    assert step is not None
    lines = [
        tr("Size step: over {over} up to {up_to} mm").format(
            over=step.over_mm, up_to=step.up_to_mm
        ),
        tr("From the table, IT{grade} = {value} µm").format(grade=named.grade, value=found.it_um),
    ]
    if size <= 500 and named.rank in _TIMES_I:
        over = max(Decimal(1), step.over_mm)  # the first step's mean is taken from 1 mm
        mean = math.sqrt(over * step.up_to_mm)
        unit, times = 0.45 * mean ** (1 / 3) + 0.001 * mean, _TIMES_I[named.rank]
        lines += [
            f"D = √({over} × {step.up_to_mm}) = {mean:.2f} mm",
            f"i = 0.45·∛D + 0.001·D = {unit:.3f} µm",
            tr("The formula gives {times}·i = {value} µm; the table is what counts.").format(
                times=times, value=f"{times * unit:.1f}"
            ),
        ]
    return lines


def _deviation_steps(
    size: Decimal, named: ToleranceClass, found: Zone, upper: str, lower: str
) -> list[str]:
    if found.fundamental_um is None:
        return [f"{upper}, {lower} = ±IT/2 = ±{number_text(found.upper_um)} µm"]
    step = deviation_table().step(size)
    assert step is not None
    first = upper if found.fundamental_is_upper else lower
    lines = [
        tr("Fundamental deviation of {name}, over {over} up to {up_to} mm: {value} µm").format(
            name=named, over=step.over_mm, up_to=step.up_to_mm, value=_signed(found.fundamental_um)
        )
    ]
    start = _signed(found.fundamental_um)
    if found.delta_um:
        finer = found.it_um - found.delta_um
        lines += [
            f"Δ = IT{named.rank} − IT{named.rank - 1} = {found.it_um} − {number_text(finer)}"
            f" = {number_text(found.delta_um)} µm",
            f"{first} = {start} + {number_text(found.delta_um)} = {_signed(found.upper_um)} µm",
        ]
    else:
        lines.append(f"{first} = {start} µm")
    if found.fundamental_is_upper:
        other = f"{lower} = {upper} − IT = {_signed(found.upper_um)} − {found.it_um}"
        return [*lines, f"{other} = {_signed(found.lower_um)} µm"]
    other = f"{upper} = {lower} + IT = {_signed(found.lower_um)} + {found.it_um}"
    return [*lines, f"{other} = {_signed(found.upper_um)} µm"]


def _difference(first: Decimal, second: Decimal) -> str:
    taken = f"({_signed(second)})" if second else "0"
    return f"{_signed(first)} − {taken} = {_signed(first - second)} µm"


def _signed(value: Decimal) -> str:
    return signed_text(value).replace("-", "−")
