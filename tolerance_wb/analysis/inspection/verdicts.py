"""Judges readings against limits, with the guard bands of ISO 14253-1 (editions up to 2013)."""

from bisect import bisect_left, bisect_right
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from ...standards.limits import Limits, fit_of
from ...standards.numbers import Number, trimmed
from ...translation import tr
from ..fields import clearance_range, not_negative
from .readings.lots import Lot, no_readings

Verdict = Literal["conforming", "nonconforming", "undecided"]
Remedy = Literal["rework", "scrap"]

_SMALL_LOT = 50
_NAMES_TO_LIST = 5


@dataclass(frozen=True, slots=True)
class PartResult:
    """A reject's `remedy` is "rework" while there is material to remove, else "scrap". It is None
    where the limits do not say whether they are a hole's or a shaft's."""

    id: str
    readings_mm: tuple[Decimal, ...]
    verdict: Verdict
    remedy: Remedy | None


@dataclass(frozen=True)
class Statistics:
    """Over all the readings. Cp and Cpk use their overall sample standard deviation."""

    count: int
    mean_mm: Decimal
    min_mm: Decimal
    max_mm: Decimal
    range_mm: Decimal
    stdev_mm: Decimal | None
    cp: Decimal | None
    cpk: Decimal | None


@dataclass(frozen=True)
class Inspection:
    limits: Limits
    uncertainty_mm: Decimal
    parts: tuple[PartResult, ...]
    statistics: Statistics
    # The headings of the columns that were taken as readings, and of those that were not.
    columns: tuple[str, ...]
    other_columns: tuple[str, ...]
    warnings: tuple[str, ...]

    def count(self, verdict: Verdict) -> int:
        return sum(part.verdict == verdict for part in self.parts)


@dataclass(frozen=True)
class Pairing:
    """What a lot of holes and one of shafts give together, each part at its mean reading."""

    min_clearance_um: Decimal
    mean_clearance_um: Decimal
    max_clearance_um: Decimal
    required_um: tuple[Decimal, Decimal]
    share_inside: Decimal


def judge(limits: Limits, lot: Lot, uncertainty_mm: Number) -> Inspection:
    band = not_negative("uncertainty_mm", tr("The uncertainty"), uncertainty_mm)
    if not lot.parts:
        raise no_readings()
    smallest, largest = limits.min_mm, limits.max_mm
    parts = []
    for name, readings in lot.parts:
        low, high = min(readings), max(readings)
        is_under, is_over = low < smallest - band, high > largest + band
        if is_under or is_over:
            has_too_little = is_under if limits.side == "shaft" else is_over
            remedy: Remedy = "scrap" if has_too_little else "rework"
            parts.append(
                PartResult(name, readings, "nonconforming", remedy if limits.side else None)
            )
        else:
            is_inside = smallest + band <= low and high <= largest - band
            parts.append(
                PartResult(name, readings, "conforming" if is_inside else "undecided", None)
            )
    warnings = (*_warnings(limits, lot, band), *lot.notes)
    return Inspection(
        limits,
        band,
        tuple(parts),
        _statistics(limits, lot),
        lot.columns,
        lot.other_columns,
        warnings,
    )


def plausible_range(limits: Limits) -> tuple[Decimal, Decimal]:
    """Beyond this, a reading is more likely a slip or another unit than a bad part."""
    if not limits.has_both_limits:
        return limits.nominal_mm / 10, limits.nominal_mm * 10
    reach = max(limits.nominal_mm / 5, limits.tolerance_um / 200)
    return max(limits.min_mm - reach, limits.min_mm / 3), limits.max_mm + reach


def pair_lots(
    holes: Inspection,
    shafts: Inspection,
    min_clearance_um: Number | None = None,
    max_clearance_um: Number | None = None,
) -> Pairing:
    """Every hole with every shaft, rejects included. The range defaults to the fit's own."""
    fit = fit_of(holes.limits, shafts.limits)
    low, high = clearance_range(
        fit.min_clearance_um if min_clearance_um is None else min_clearance_um,
        fit.max_clearance_um if max_clearance_um is None else max_clearance_um,
    )
    inner, outer = (
        sorted(
            round(1000 * sum(p.readings_mm, Decimal(0)) / len(p.readings_mm), 9) for p in lot.parts
        )
        for lot in (holes, shafts)
    )
    slack = Decimal("1e-8")  # for the thirds in a mean
    inside = sum(
        bisect_right(outer, size - low + slack) - bisect_left(outer, size - high - slack)
        for size in inner
    )
    mean = sum(inner, Decimal(0)) / len(inner) - sum(outer, Decimal(0)) / len(outer)
    smallest, middle, largest = (
        trimmed(round(v, 1)) for v in (inner[0] - outer[-1], mean, inner[-1] - outer[0])
    )
    return Pairing(
        smallest, middle, largest, (low, high), Decimal(inside) / (len(inner) * len(outer))
    )


def _statistics(limits: Limits, lot: Lot) -> Statistics:
    readings = [reading for _, each in lot.parts for reading in each]
    count, low, high = len(readings), min(readings), max(readings)
    mean = sum(readings, Decimal(0)) / count
    stdev = (
        (sum(((each - mean) ** 2 for each in readings), Decimal(0)) / (count - 1)).sqrt()
        if count > 1
        else None
    )
    cp = cpk = None
    if stdev and stdev > Decimal("1e-9"):
        cpk = round(min(limits.max_mm - mean, mean - limits.min_mm) / (3 * stdev), 3)
        cp = round(limits.tolerance_um / (6000 * stdev), 3) if limits.has_both_limits else None
    return Statistics(
        count,
        trimmed(round(mean, 6)),
        low,
        high,
        high - low,
        stdev and trimmed(round(stdev, 7)),
        cp,
        cpk,
    )


def _warnings(limits: Limits, lot: Lot, band: Decimal) -> list[str]:
    warnings = []
    if 2000 * band >= limits.tolerance_um:
        warnings.append(
            tr(
                "The uncertainty is too large: at half the tolerance or more, no part can be "
                "proved good."
            )
        )
    elif 4000 * band > limits.tolerance_um:
        warnings.append(
            tr("The uncertainty takes more than half of the tolerance. Measure more finely.")
        )
    low, high = plausible_range(limits)
    if far := [name for name, readings in lot.parts if min(readings) < low or max(readings) > high]:
        message = tr("Far from the nominal size: {names}. Is that a slip, or another unit?")
        warnings.append(message.format(names=_listed(far)))
    if repeated := [
        name for name, count in Counter(name for name, _ in lot.parts).items() if count > 1
    ]:
        warnings.append(
            tr("On several rows, each judged alone: {names}.").format(names=_listed(repeated))
        )
    if 1 < len(lot.parts) < _SMALL_LOT:
        warnings.append(tr("With fewer than 50 parts, Cp and Cpk are weak evidence."))
    return warnings


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMES_TO_LIST]) + (" …" if len(names) > _NAMES_TO_LIST else "")
