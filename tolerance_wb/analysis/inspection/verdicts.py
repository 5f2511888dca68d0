"""Judges readings against limits, with the guard bands of ISO 14253-1 (editions up to 2013)."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from ...errors import ToleranceError
from ...standards.limits import Limits, fit_of
from ...standards.numbers import Number, trimmed
from ...translation import tr
from ..fields import clearance_range, not_negative
from .capability import Statistics, statistics_of
from .readings.layout import Layout
from .readings.lots import Lot, Piece
from .readings.table import no_readings
from .readings.zones import plausible_range

Verdict = Literal["conforming", "nonconforming", "undecided"]
Remedy = Literal["rework", "scrap"]

WORST_FIRST: tuple[Verdict, ...] = ("nonconforming", "undecided", "conforming")

_SMALL_LOT = 50
_NAMES_TO_LIST = 5


@dataclass(frozen=True, slots=True)
class PartResult:
    """A reject's `remedy` is "rework" while there is material to remove, else "scrap". It is None
    where the limits do not say whether they are a hole's or a shaft's. A part that was gauged has
    no readings."""

    id: str
    readings_mm: tuple[Decimal, ...]
    verdict: Verdict
    remedy: Remedy | None


@dataclass(frozen=True, slots=True)
class PartVerdict:
    """Over several features. `reason` says what keeps it from conforming."""

    id: str
    verdict: Verdict
    reason: str = ""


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
    # The feature's, in its file.
    number: str = ""
    name: str = ""
    source: str = field(default="", compare=False)
    layout: Layout | None = field(default=None, compare=False)
    # What else the file says of its parts: features that are unmeasured, or are no sizes.
    _findings: tuple[PartVerdict, ...] = field(default=(), repr=False)

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.number, self.name)))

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
    if not lot.pieces:
        raise no_readings()
    ends = limits.min_mm, limits.max_mm
    parts = tuple(result_of(piece, ends, band, limits.side) for piece in lot.pieces)
    figures, warnings = statistics_of(limits, lot.pieces), tuple(_warnings(limits, lot, band))
    return Inspection(limits, band, parts, figures, lot.columns, (), warnings, lot.number, lot.name)


def result_of(
    piece: Piece, ends: tuple[Decimal, Decimal], band: Decimal, side: str | None
) -> PartResult:
    (smallest, largest), name, readings = ends, piece.name, piece.readings
    is_under = any(each < smallest - band for each in readings)
    is_over = any(each > largest + band for each in readings)
    if is_under or is_over:
        has_too_little = is_under if side == "shaft" else is_over
        remedy: Remedy = "scrap" if has_too_little else "rework"
        return PartResult(name, readings, "nonconforming", remedy if side else None)
    if piece.gauged is False:
        return PartResult(name, readings, "nonconforming", None)
    is_inside = all(smallest + band <= each <= largest - band for each in readings)
    return PartResult(name, readings, "conforming" if is_inside else "undecided", None)


def part_verdicts(inspections: Sequence[Inspection]) -> list[PartVerdict]:
    """Each part's worst verdict over the features of one file. One with a feature that was not
    measured is undecided."""
    worst: dict[str, Verdict] = {}
    reasons: dict[str, list[str]] = {}
    for each in inspections:
        own = (
            PartVerdict(p.id, p.verdict, each.label if p.verdict != "conforming" else "")
            for p in each.parts
        )
        for found in (*own, *each._findings):
            old = worst.get(found.id, "conforming")
            worst[found.id] = min(old, found.verdict, key=WORST_FIRST.index)
            if found.reason:
                reasons.setdefault(found.id, []).append(found.reason)
    return [
        PartVerdict(name, verdict, "; ".join(dict.fromkeys(reasons.get(name, ()))))
        for name, verdict in worst.items()
    ]


def overall_verdict(inspections: Sequence[Inspection]) -> Verdict:
    found = {part.verdict for each in inspections for part in each.parts}
    found |= {part.verdict for each in inspections for part in each._findings}
    return min(found, key=WORST_FIRST.index, default="undecided")


def pair_lots(
    holes: Inspection,
    shafts: Inspection,
    min_clearance_um: Number | None = None,
    max_clearance_um: Number | None = None,
) -> Pairing:
    """Every hole with every shaft, rejects included. The range defaults to the fit's own."""
    fit = fit_of(holes.limits, shafts.limits)
    if not all(part.readings_mm for lot in (holes, shafts) for part in lot.parts):
        raise ToleranceError(tr("Parts that were only gauged cannot be paired."))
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
    if far := [p.name for p in lot.pieces if not all(low <= each <= high for each in p.readings)]:
        message = tr("Far from the nominal size: {names}. Is that a slip, or another unit?")
        warnings.append(message.format(names=_listed(far)))
    if repeated := [
        name for name, count in Counter(each.name for each in lot.pieces).items() if count > 1
    ]:
        warnings.append(
            tr("On several rows, each judged alone: {names}.").format(names=_listed(repeated))
        )
    if 1 < sum(bool(each.readings) for each in lot.pieces) < _SMALL_LOT:
        warnings.append(tr("With fewer than 50 parts, Pp and Ppk are weak evidence."))
    return warnings


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMES_TO_LIST]) + (" …" if len(names) > _NAMES_TO_LIST else "")
