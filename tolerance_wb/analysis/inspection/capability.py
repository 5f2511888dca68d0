"""The statistics of a lot, with its process performance and capability."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from ...standards.limits import Limits
from ...standards.numbers import trimmed
from .readings.lots import Piece

# The mean range of 2 to 25 values of a standard normal distribution.
_D2 = (
    "1.128 1.693 2.059 2.326 2.534 2.704 2.847 2.970 3.078 3.173 3.258 3.336 3.407 3.472 3.532 "
    "3.588 3.640 3.689 3.735 3.778 3.819 3.858 3.895 3.931"
)
_D2_BY_SIZE = dict(enumerate(map(Decimal, _D2.split()), 2))


@dataclass(frozen=True)
class Statistics:
    """Over all the readings; a gauged lot has none. `pp` and `ppk` use their overall sample
    standard deviation, and `cp` and `cpk` are older names for those. The figures `_within` use the
    subgroups' ranges."""

    count: int
    mean_mm: Decimal | None = None
    min_mm: Decimal | None = None
    max_mm: Decimal | None = None
    range_mm: Decimal | None = None
    stdev_mm: Decimal | None = None
    cp: Decimal | None = None
    cpk: Decimal | None = None
    pp: Decimal | None = None
    ppk: Decimal | None = None
    stdev_within_mm: Decimal | None = None
    cp_within: Decimal | None = None
    cpk_within: Decimal | None = None


def statistics_of(limits: Limits, pieces: Sequence[Piece]) -> Statistics:
    readings = [reading for each in pieces for reading in each.readings]
    if not readings:
        return Statistics(0)
    count, low, high = len(readings), min(readings), max(readings)
    mean = sum(readings, Decimal(0)) / count
    squares = sum(((each - mean) ** 2 for each in readings), Decimal(0))
    stdev, within = (squares / (count - 1)).sqrt() if count > 1 else None, _within(pieces)
    overall = _indices(limits, mean, stdev)
    return Statistics(
        count,
        trimmed(round(mean, 6)),
        low,
        high,
        high - low,
        stdev and trimmed(round(stdev, 7)),
        *overall,
        *overall,
        within and trimmed(round(within, 7)),
        *_indices(limits, mean, within),
    )


def _within(pieces: Sequence[Piece]) -> Decimal | None:
    """Several readings of one part are no subgroup: they show its form, and not the process."""
    subgroups = defaultdict(list)
    for each in pieces:
        if each.subgroup and len(each.readings) != 1:
            return None
        if each.subgroup:
            subgroups[each.subgroup].append(each.readings[0])
    several = [each for each in subgroups.values() if len(each) > 1]
    if not several or any(len(each) not in _D2_BY_SIZE for each in several):
        return None
    estimates = ((max(each) - min(each)) / _D2_BY_SIZE[len(each)] for each in several)
    return sum(estimates, Decimal(0)) / len(several)


def _indices(
    limits: Limits, mean: Decimal, stdev: Decimal | None
) -> tuple[Decimal | None, Decimal | None]:
    if not stdev or stdev <= Decimal("1e-9"):
        return None, None
    nearest = round(min(limits.max_mm - mean, mean - limits.min_mm) / (3 * stdev), 3)
    both = round(limits.tolerance_um / (6000 * stdev), 3) if limits.has_both_limits else None
    return both, nearest
