"""The ways into an inspection: a file, a sheet, or plain numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from os import PathLike
from statistics import median_low
from typing import Any, get_args

from ...errors import ToleranceError
from ...notation.angles import angle_size_text
from ...notation.from_text import limits_to_inspect
from ...notation.to_text import number_text, size_text
from ...standards.angles import AngleLimits
from ...standards.classes import Side
from ...standards.limits import Limits
from ...standards.numbers import Number, exact
from ...translation import tr
from ..fields import FieldError
from ..preferred_fits import require_choice
from .readings.cells import MM_PER, Unit
from .readings.files import Rows, rows_from_file
from .readings.lots import Lot, lot_in, no_readings
from .readings.sheet import is_sheet, lots_on_sheet
from .verdicts import Inspection, judge, plausible_range

Readings = str | PathLike[str] | Rows | Iterable[Number] | Mapping[str, Any]


def inspect(
    limits: Limits | AngleLimits | str,
    readings: Readings,
    *,
    uncertainty_mm: Number = 0,
    side: Side | None = None,
    unit: Unit | None = None,
    deviations: bool = False,
    columns: Sequence[str | int] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Inspection:
    """Judges a file's readings, a list of them, or each part's by its name.

    `unit` is "mm", "um" or "in", for readings that state none; with `deviations` they are measured
    from the nominal size. `columns` are headings, or numbers from 1. `side` tells rework from
    scrap where the limits have no class.

    >>> lot = inspect("20 e9", [19.94, 19.958, 19.97], uncertainty_mm=0.005)
    >>> [part.verdict for part in lot.parts]
    ['conforming', 'undecided', 'nonconforming']
    """
    require_choice("unit", unit, (*get_args(Unit), None))
    require_choice("side", side, (*get_args(Side), None))
    if isinstance(limits, AngleLimits):
        limits = angle_size_text(limits)
    if not isinstance(limits, Limits):
        limits = limits_to_inspect(limits, side)
    if limits.stated_as == "angle" and unit not in (None, "mm"):
        raise FieldError(tr("Readings of an angle are in degrees."), "unit")
    limits = replace(limits, side=limits.side or side)
    if isinstance(readings, str | PathLike):
        readings = rows_from_file(readings, encoding, sheet)
    if not isinstance(readings, Rows):
        lot = _lot_of_numbers(readings, unit or "mm")
    elif is_sheet(readings):
        lot = _lot_for(limits, readings, unit)
    else:
        low, high = plausible_range(limits)
        offset = limits.nominal_mm if deviations else 0
        lot = lot_in(
            readings,
            lambda v: any(low <= offset + v * f <= high for f in MM_PER.values()),
            unit,
            columns,
        )
    if deviations:
        sizes = [
            (name, tuple(limits.nominal_mm + value for value in values))
            for name, values in lot.parts
        ]
        lot = replace(lot, parts=sizes)
    if unit is None:
        _require_near(limits, lot)
    return judge(limits, lot, uncertainty_mm)


def inspect_sheet(
    path: str | PathLike[str] | Rows,
    *,
    uncertainty_mm: Number = 0,
    unit: Unit | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> list[Inspection]:
    """One inspection for each feature of a filled-in inspection sheet that has readings."""
    require_choice("unit", unit, (*get_args(Unit), None))
    features = lots_on_sheet(
        path if isinstance(path, Rows) else rows_from_file(path, encoding, sheet), unit
    )
    unread = ", ".join(number for number, _, lot in features if not lot.parts)
    notes = (
        (tr("The sheet has no readings for feature {numbers}.").format(numbers=unread),)
        if unread
        else ()
    )
    results: list[Inspection] = []
    for _, limits, lot in features:
        if lot.parts:
            if unit is None:
                _require_near(limits, lot)
            results.append(
                judge(
                    limits, replace(lot, notes=() if results else lot.notes + notes), uncertainty_mm
                )
            )
    if not results:
        raise no_readings()
    return results


def _lot_of_numbers(readings: Any, unit: Unit) -> Lot:
    if not isinstance(readings, Iterable):
        readings = [readings]
    named = readings.items() if isinstance(readings, Mapping) else enumerate(readings, 1)
    parts = []
    for name, values in named:
        several = (
            values if isinstance(values, Iterable) and not isinstance(values, str) else [values]
        )
        parts.append((str(name), tuple(exact(value) * MM_PER[unit] for value in several)))
        if not parts[-1][1]:
            raise ToleranceError(tr("“{name}” has no reading.").format(name=name))
    return Lot(parts)


def _lot_for(limits: Limits, rows: Rows, unit: Unit | None) -> Lot:
    wanted = limits.min_mm, limits.max_mm
    lots = [lot for _, own, lot in lots_on_sheet(rows, unit) if (own.min_mm, own.max_mm) == wanted]
    if not lots:
        raise ToleranceError(tr("The sheet has no row for {name}.").format(name=size_text(limits)))
    by_part: dict[str, tuple[Decimal, ...]] = {}
    for name, readings in (part for lot in lots for part in lot.parts):
        by_part[name] = by_part.get(name, ()) + readings
    return Lot(list(by_part.items()), tuple(by_part), notes=rows.notes)


def _require_near(limits: Limits, lot: Lot) -> None:
    if not lot.parts:
        return
    typical, (low, high) = (
        median_low(readings[0] for _, readings in lot.parts),
        plausible_range(limits),
    )
    if low <= typical <= high:
        return
    if low <= typical * MM_PER["in"] <= high:
        question = tr("Are they in inches?")
    elif low <= typical * MM_PER["um"] <= high:
        question = tr("Are they in micrometres?")
    else:
        question = tr("Are they in another unit, deviations, or of another feature?")
    message = tr(
        "The readings lie near {typical}, far from {size} mm. {question} Give the unit to go on."
    )
    raise FieldError(
        message.format(typical=number_text(typical), size=limits.nominal_mm, question=question),
        "unit",
    )
