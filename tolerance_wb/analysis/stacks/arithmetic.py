"""The worst case and the root sum of squares of a chain of sizes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from statistics import NormalDist
from typing import Literal, get_args

from ...errors import ToleranceError
from ...notation.grammar import parse_designation
from ...standards.limits import Limits
from ...standards.numbers import Number, exact, trimmed
from ...translation import tr
from ..fields import FieldError, number
from ..preferred_fits import require_choice

Method = Literal["worst", "rss"]
Source = Literal["model", "general", "typed", "open"]

_ZERO = re.compile(r"\s*0(?:[.,]0*)?\s*((?:in|mm|\")?\s*[±+−-].*)")


@dataclass(frozen=True)
class Link:
    """One size of a chain, which counts `factor` times. An open one has no `limits`, and a
    `problem` that says why. A `fixed` one, such as a bought part's, is left alone by a mend."""

    factor: Decimal
    nominal_mm: Decimal
    limits: Limits | None
    name: str = ""
    source: Source = "typed"
    fixed: bool = False
    problem: str = ""
    # From 0 to 1, and only in a stack's own links.
    worst_share: Decimal = Decimal(0)
    variance_share: Decimal = Decimal(0)
    # Equal for the same size of several copies of a part.
    _size: object = field(default=None, compare=False, repr=False)

    @property
    def half_mm(self) -> Decimal:
        """Of the gap."""
        return abs(self.factor) * self.limits.tolerance_um / 2000 if self.limits else Decimal(0)


@dataclass(frozen=True)
class Stack:
    """`min_mm` and `max_mm` are what is required, and `method` is what must stay within that."""

    links: tuple[Link, ...]
    nominal_mm: Decimal
    mean_mm: Decimal
    worst_min_mm: Decimal
    worst_max_mm: Decimal
    rss_min_mm: Decimal
    rss_max_mm: Decimal
    min_mm: Decimal | None
    max_mm: Decimal | None
    method: Method
    _source: str = field(default="", compare=False, repr=False)

    @property
    def judged_mm(self) -> tuple[Decimal, Decimal]:
        if self.method == "rss":
            return self.rss_min_mm, self.rss_max_mm
        return self.worst_min_mm, self.worst_max_mm

    @property
    def failed(self) -> bool:
        low, high = self.judged_mm
        return (self.min_mm is not None and low < self.min_mm) or (
            self.max_mm is not None and high > self.max_mm
        )

    @property
    def share_outside(self) -> float:
        """Of assemblies, if the links are independent, centred and normal, with limits at 3σ."""
        sigma = float(self.rss_max_mm - self.mean_mm) / 3
        if not sigma:
            return float(self.failed)
        sides = ((self.min_mm, 1), (self.max_mm, -1))
        ends = (sign * float(end - self.mean_mm) for end, sign in sides if end is not None)
        return sum(NormalDist(0, sigma).cdf(each) for each in ends)


def link_limits(size: Limits | str) -> Limits:
    """Unlike a feature, a link may have the size 0, as play has."""
    if isinstance(size, Limits):
        limits = size
    elif zero := _ZERO.fullmatch(str(size)):
        limits = replace(parse_designation(f"100 {zero[1]}").at(None), nominal_mm=Decimal(0))
    else:
        limits = parse_designation(str(size)).at(None)
    if not limits.has_both_limits:
        raise ToleranceError(tr("A link needs both its limits."))
    return limits


def typed_link(factor: Number, size: Limits | str, name: str = "") -> Link:
    limits = link_limits(size)
    if not exact(factor):
        raise ToleranceError(tr("A link's factor cannot be 0."))
    return Link(exact(factor), limits.nominal_mm, limits, str(name))


def required_range(
    min_mm: Number | None, max_mm: Number | None, method: Method
) -> tuple[Decimal | None, Decimal | None]:
    require_choice("method", method, get_args(Method))
    low = None if min_mm is None else number("min_mm", min_mm)
    high = None if max_mm is None else number("max_mm", max_mm)
    if low is not None and high is not None and low > high:
        raise FieldError(tr("The required range is reversed."), "max_mm")
    return low, high


def stack_of(
    links: Sequence[Link], min_mm: Number | None, max_mm: Number | None, method: Method
) -> Stack:
    low, high = required_range(min_mm, max_mm, method)
    if not links:
        raise ToleranceError(tr("A stack needs a link."))
    nominal = mean = worst = variance = Decimal(0)
    for link in links:
        if link.limits is None:
            raise ToleranceError(f"{link.name}: {link.problem}")
        nominal += link.factor * link.nominal_mm
        mean += link.factor * (link.limits.min_mm + link.limits.max_mm) / 2
        worst, variance = worst + link.half_mm, variance + link.half_mm**2
    ranked = tuple(
        replace(
            each,
            worst_share=each.half_mm / (worst or 1),
            variance_share=each.half_mm**2 / (variance or 1),
        )
        for each in links
    )
    rss = round(variance.sqrt(), 9)
    figures = nominal, mean, mean - worst, mean + worst, mean - rss, mean + rss
    nominal, mean, least, most, rss_least, rss_most = map(trimmed, figures)
    return Stack(ranked, nominal, mean, least, most, rss_least, rss_most, low, high, method)
