"""Limits, fits and general tolerances from text: the library's entry points."""

import re
from bisect import bisect_left
from decimal import Decimal
from functools import lru_cache

from ..errors import ToleranceError
from ..standards.iso286 import step_bounds
from ..standards.iso2768 import GeneralTolerance
from ..standards.limits import Fit, Limits, fit_of
from ..standards.numbers import Number, size_mm
from ..translation import tr
from .parsing import parse_designation, parse_fit, parse_general

# A fit as programs write it. The first group is a size that needs no rounding or trimming.
_PLAIN_FIT = re.compile(
    r"(?:([1-9]\d{0,3}(?:\.\d{0,5}[1-9])?)(?:\.0)?|(\d{1,4}\.\d{1,20}))"
    r" ([A-Z]{1,2}\d\d?/[a-z]{1,2}\d\d?)",
    re.ASCII,
)


def limits(size: Number, designation: str | None = None) -> Limits:
    """The limits of `"40 f7"`, or of a size and a designation.

    >>> limits("⌀40 f7").upper_um, limits(40, "+0.1/-0.2").min_mm
    (Decimal('-25'), Decimal('39.8'))
    """
    if designation is not None:
        return parse_designation(designation).at(size_mm(size))
    return parse_designation(str(size)).at()


def fit(hole: Limits | Number, shaft: Limits | str | None = None) -> Fit:
    """The fit of `"58 H8/f7"`, of a size and `"H8/f7"`, or of a hole's and a shaft's limits.

    >>> fit("58 H8/f7").max_clearance_um, fit("58 H8", "58 f7").kind, fit(3, "H7/p6").kind
    (Decimal('106'), 'clearance', 'transition')
    """
    if shaft is None:
        if isinstance(hole, Limits):
            raise ToleranceError(tr("A fit needs a shaft as well as a hole."))
        text = str(hole)
        return _plain_fit(text) or fit_at(None, text)
    if isinstance(shaft, str) and not isinstance(hole, Limits) and _is_number(hole):
        return _plain_fit(f"{hole} {shaft}") or fit_at(size_mm(hole), shaft)
    first, second = (each if isinstance(each, Limits) else limits(each) for each in (hole, shaft))
    return fit_of(first, second)


def general_tolerance(designation: str) -> GeneralTolerance:
    """The general tolerances of `"m"`, `"mK"` or a whole note such as `"ISO 2768-mK-E"`."""
    return parse_general(designation)


def fit_at(size: Decimal | None, text: str) -> Fit:
    hole, shaft = parse_fit(text)
    return fit_of(hole.at(size, "hole"), shaft.at(size, "shaft"))


def _is_number(value: Number) -> bool:
    return not isinstance(value, str) or bool(re.fullmatch(r"\s*[\d.,]+\s*", value))


def _plain_fit(text: str) -> Fit | None:
    """The fast path: within one size step, a fit differs only in its nominal size."""
    match = _PLAIN_FIT.fullmatch(text)
    if match is None:
        return None
    tidy, untidy, classes = match.groups()
    size = Decimal(tidy) if tidy else size_mm(untidy)
    model = _fit_of_step(bisect_left(step_bounds(), size), classes)
    if model is None:
        return None
    # Several times faster than the classes' own constructors.
    hole, shaft, found = object.__new__(Limits), object.__new__(Limits), object.__new__(Fit)
    hole.__dict__.update(model.hole.__dict__, nominal_mm=size)
    shaft.__dict__.update(model.shaft.__dict__, nominal_mm=size)
    found.__dict__.update(hole=hole, shaft=shaft)
    return found


@lru_cache(maxsize=8192)
def _fit_of_step(step: int, classes: str) -> Fit | None:
    """None leaves it to the full path, which words any refusal for the size that was asked."""
    if not 0 < step < len(step_bounds()):
        return None
    try:
        # The step's smallest size is the one that a coarse class could leave without material.
        return fit_at(step_bounds()[step - 1] + Decimal("0.000001"), classes)
    except ToleranceError:
        return None
