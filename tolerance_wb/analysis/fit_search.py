"""Searches the standard's fits for those inside a wanted range of clearance."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache
from operator import itemgetter
from typing import Literal, NamedTuple, get_args

from ..notation.from_text import length_mm
from ..notation.grammar import parse_designation
from ..standards.classes import Side
from ..standards.iso286 import defined_zones, require_covered
from ..standards.limits import Fit, Limits, fit_of
from ..standards.numbers import ZERO, Number
from ..standards.preferred import preferred_classes, preferred_pairs
from ..translation import tr
from .cost import grade_cost
from .fields import FieldError, at_field, clearance_range
from .inch_fits import Standard, required_inch_fits
from .preferred_fits import require_choice, require_standard

SearchBasis = Literal["hole", "shaft", "mixed", "any"]

MOST_GRADES_APART = 2
_RARE_POSITIONS = ("cd", "ef", "fg", "v", "y", "za", "zb", "zc")


@dataclass(frozen=True)
class FitOption:
    fit: Fit
    cost: Decimal

    @property
    def is_rare(self) -> bool:
        """Whether it has a position for which tools and gauges are seldom at hand."""
        classes = (side.tolerance_class for side in (self.fit.hole, self.fit.shaft))
        return any(each and each.position.lower() in _RARE_POSITIONS for each in classes)


class _Candidate(NamedTuple):
    limits: Limits
    name: str
    # 0 for a preferred class and 1 for another, so that preferred ones sort first.
    rarity: int


class _Row(NamedTuple):
    """The classes of one grade, by their lower deviation."""

    rank: int | None
    cost: Decimal
    width: Decimal
    lowers: list[Decimal]
    candidates: list[_Candidate]


def select_fits(
    size: Number,
    min_clearance_um: Number,
    max_clearance_um: Number,
    *,
    basis: SearchBasis = "hole",
    hole: Limits | str | None = None,
    shaft: Limits | str | None = None,
    standard: Standard = "iso",
) -> list[FitOption]:
    """Every standard fit inside the range whose hole has the shaft's grade or one or two coarser.

    The cheapest come first; among equals the preferred, and then those best centred in the range.
    Interference is negative. With `hole` or `shaft` fixed, `basis` has no effect. With the standard
    "ansi", the fits are those of ANSI B4.1, the widest first.

    >>> [str(each.fit.shaft.tolerance_class) for each in select_fits(25, 25, 75)[:2]]
    ['ef7', 'ef6']
    """
    low, high = clearance_range(min_clearance_um, max_clearance_um)
    ranks, options = _pair_ranks(), []
    for cost, holes, shafts in _row_pairs(size, basis, hole, shaft, standard):
        slack = high - low - holes.width - shafts.width
        if slack < 0:
            continue
        group = []
        # The shaft's lower deviation may lie from the hole's less `reach` to `slack` above that.
        reach, half = high - holes.width, slack / 2
        for lower, inner in zip(holes.lowers, holes.candidates, strict=True):
            lowest = lower - reach
            start = bisect_left(shafts.lowers, lowest)
            for n in range(start, bisect_right(shafts.lowers, lowest + slack, start)):
                outer = shafts.candidates[n]
                rank = inner.rarity + outer.rarity or ranks.get((inner.name, outer.name), 0)
                group.append(
                    (rank, abs(shafts.lowers[n] - lowest - half), inner.limits, outer.limits)
                )
        group.sort(key=itemgetter(0, 1))
        options += [FitOption(Fit(each[2], each[3]), cost) for each in group]
    return options


def nearest_fits(
    size: Number,
    min_clearance_um: Number,
    max_clearance_um: Number,
    *,
    basis: SearchBasis = "hole",
    hole: Limits | str | None = None,
    shaft: Limits | str | None = None,
    count: int = 5,
    standard: Standard = "iso",
) -> list[FitOption]:
    """The fits that reach outside the range by the least, for when `select_fits` finds none."""
    low, high = clearance_range(min_clearance_um, max_clearance_um)
    misses = []
    for cost, holes, shafts in _row_pairs(size, basis, hole, shaft, standard):
        centred = (low + high - holes.width + shafts.width) / 2
        for lower, inner in zip(holes.lowers, holes.candidates, strict=True):
            place = bisect_left(shafts.lowers, lower - centred)
            for outer in shafts.candidates[max(0, place - 1) : place + 1]:
                fit = Fit(inner.limits, outer.limits)
                if miss := overshoot_um(fit, low, high):
                    misses.append((miss, FitOption(fit, cost)))
    return [option for _, option in sorted(misses, key=itemgetter(0))[:count]]


def overshoot_um(fit: Fit, low: Decimal, high: Decimal) -> Decimal:
    return max(ZERO, low - fit.min_clearance_um) + max(ZERO, fit.max_clearance_um - high)


def why_none(
    size: Number,
    min_clearance_um: Number,
    max_clearance_um: Number,
    *,
    basis: SearchBasis = "hole",
    hole: Limits | str | None = None,
    shaft: Limits | str | None = None,
    standard: Standard = "iso",
) -> str:
    low, high = clearance_range(min_clearance_um, max_clearance_um)
    spans = [
        holes.width + shafts.width
        for _, holes, shafts in _row_pairs(size, basis, hole, shaft, standard)
    ]
    if spans and min(spans) > high - low:
        return tr(
            "No fit: the range is {width} µm wide, and the two tolerances need at least {span} µm."
        ).format(width=high - low, span=min(spans))
    return tr(
        "No fit: no standard position lies inside this range. Widen it, or change the system."
    )


def _row_pairs(
    size: Number,
    basis: SearchBasis,
    hole: Limits | str | None,
    shaft: Limits | str | None,
    standard: Standard,
) -> Iterator[tuple[Decimal, _Row, _Row]]:
    """The grades that may go together, cheapest first."""
    require_choice("basis", basis, get_args(SearchBasis))
    require_standard(standard, basis)
    with at_field("size"):
        nominal = length_mm(size)
        require_covered(nominal)
        inch_fits = required_inch_fits(nominal) if standard == "ansi" else []
    if hole is not None and shaft is not None:
        raise FieldError(tr("Fix the hole or the shaft, not both."), "shaft")
    if hole is not None or shaft is not None:
        basis = "any"
    if inch_fits:
        return _inch_pairs(inch_fits, hole, shaft)
    holes = _rows(nominal, "hole", basis) if hole is None else [_fixed(nominal, "hole", hole)]
    shafts = _rows(nominal, "shaft", basis) if shaft is None else [_fixed(nominal, "shaft", shaft)]
    pairs = [
        (inner.cost + outer.cost, inner, outer)
        for inner in holes
        for outer in shafts
        if inner.rank is None
        or outer.rank is None
        or 0 <= inner.rank - outer.rank <= MOST_GRADES_APART
    ]
    return iter(sorted(pairs, key=itemgetter(0)))


def _inch_pairs(
    fits: list[Fit], hole: Limits | str | None, shaft: Limits | str | None
) -> Iterator[tuple[Decimal, _Row, _Row]]:
    size, seen = fits[0].hole.nominal_mm, set()
    for fit in sorted(fits, key=lambda each: -each.span_um):
        inner = _fixed(size, "hole", fit.hole if hole is None else hole)
        outer = _fixed(size, "shaft", fit.shaft if shaft is None else shaft)
        zones = inner.width, *inner.lowers, outer.width, *outer.lowers
        if zones not in seen:
            seen.add(zones)
            yield ZERO, inner, outer


@lru_cache(maxsize=16)
def _rows(size: Decimal, side: Side, basis: SearchBasis) -> list[_Row]:
    preferred, by_grade = set(preferred_classes(side)), dict[str, list[_Candidate]]()
    for named, zone in defined_zones(size, side).items():
        is_basic = named.position in ("H", "h")
        if is_basic if basis == side else not (is_basic and basis == "mixed"):
            limits = Limits(size, zone.upper_um, zone.lower_um, side, named, "class")
            candidate = _Candidate(limits, str(named), named not in preferred)
            by_grade.setdefault(named.grade, []).append(candidate)
    return [_row(candidates) for candidates in by_grade.values()]


def _row(candidates: list[_Candidate]) -> _Row:
    candidates.sort(key=lambda each: each.limits.lower_um)
    first = candidates[0].limits
    named, lowers = first.tolerance_class, [each.limits.lower_um for each in candidates]
    cost = grade_cost(named.side, named.rank) if named else ZERO
    return _Row(named.rank if named else None, cost, first.tolerance_um, lowers, candidates)


def _fixed(size: Decimal, side: Side, given: Limits | str) -> _Row:
    with at_field(side):
        limits = given if isinstance(given, Limits) else parse_designation(given).at(size, side)
        # Pairing it with a plain partner applies every check that a fit needs.
        partner = Limits(size, Decimal(1), ZERO)
        limits = fit_of(limits, partner).hole if side == "hole" else fit_of(partner, limits).shaft
    return _row([_Candidate(limits, str(limits.tolerance_class), 0)])


@cache
def _pair_ranks() -> dict[tuple[str, str], int]:
    """Below 0, so that a preferred fit sorts before two merely preferred classes."""
    pairs = sorted(preferred_pairs(), key=lambda pair: pair.first_choice)
    return {(str(pair.hole), str(pair.shaft)): -1 - pair.first_choice for pair in pairs}
