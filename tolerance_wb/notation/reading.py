"""Limits, fits and general tolerances from text: the library's entry points."""

import re
from bisect import bisect_left
from decimal import Decimal
from functools import lru_cache

from ..errors import ToleranceError
from ..standards.iso286 import LARGEST_SIZE_MM, step_bounds
from ..standards.iso2768 import GeneralTolerance
from ..standards.limits import Fit, Limits, fit_of
from ..standards.numbers import Number, size_mm
from ..translation import tr
from .parsing import parse_designation, parse_fit, parse_general

# A fit as programs write it, with a size that needs no trimming.
_PLAIN_FIT = re.compile(
    r"([1-9]\d{0,3}(?:\.\d{0,5}[1-9])?)(?:\.0)? ([A-Z]{1,2}\d\d?/[a-z]{1,2}\d\d?)", re.ASCII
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
        return fit_at(size_mm(hole), shaft)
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
    size = Decimal(match[1])
    # At small sizes a coarse class can leave no material, which only the full path checks.
    if not 3 < size <= LARGEST_SIZE_MM:
        return None
    model = _fit_of_step(bisect_left(step_bounds(), size), match[2])
    return model and Fit(_resized(model.hole, size), _resized(model.shaft, size))


@lru_cache(maxsize=8192)
def _fit_of_step(step: int, classes: str) -> Fit | None:
    try:
        return fit_at(step_bounds()[step], classes)
    except ToleranceError:
        return None  # the full path words the refusal for the size that was asked


def _resized(model: Limits, size: Decimal) -> Limits:
    # Several times faster than dataclasses.replace.
    copy = object.__new__(Limits)
    copy.__dict__.update(model.__dict__, nominal_mm=size)
    return copy
