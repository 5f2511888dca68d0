"""The ways into an inspection: a file, a sheet, or plain numbers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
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
from .readings.files import MOST_CELLS, Rows, rows_from_file
from .readings.layout import Doubt, Layout, LayoutError
from .readings.lots import Lot, Piece, lots_in
from .readings.settling import Settled, settle
from .readings.table import no_readings
from .readings.zones import Aim, Zone, plausible_range
from .verdicts import Inspection, PartVerdict, judge, result_of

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
    layout: Layout | str | None = None,
) -> Inspection:
    """Judges a file's readings, a list of them, or each part's by its name.

    `unit` is "mm", "um" or "in", for readings that state none; with `deviations` they are measured
    from the nominal size. `columns` are headings, or numbers from 1. `side` tells rework from
    scrap where the limits have no class. Where a file can be read in several ways, a `LayoutError`
    names the `layout` to give for each.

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
    aim = Aim(limits, unit, deviations)
    if not isinstance(readings, Rows):
        lot = _lot_of_numbers(readings, unit or "mm", limits.nominal_mm if deviations else None)
        _require_near(limits, lot, unit)
        return judge(limits, lot, uncertainty_mm)
    given = _layout(layout)
    settled = settle(readings, aim, given, columns)
    lots, notes = lots_in(settled, aim)
    lot = _lot_for(limits, lots, given, settled.layout)
    if lot.zone.limits and not _are_equal(lot.zone.limits, limits):
        message = tr("The file has other limits, {name}. They were not used.")
        notes.append(message.format(name=size_text(lot.zone.limits)))
    _require_near(limits, lot, unit)
    return _recorded(judge(limits, lot, uncertainty_mm), readings, settled, notes)


def inspect_sheet(
    path: str | PathLike[str] | Rows,
    *,
    uncertainty_mm: Number = 0,
    unit: Unit | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    layout: Layout | str | None = None,
) -> list[Inspection]:
    """One inspection for each feature that has readings, of an inspection sheet or any file with
    limits of its own. `part_verdicts` of them gives each part's verdict over all features."""
    require_choice("unit", unit, (*get_args(Unit), None))
    rows = path if isinstance(path, Rows) else rows_from_file(path, encoding, sheet)
    aim = Aim(None, unit)
    settled = settle(rows, aim, _layout(layout), None)
    lots, notes = lots_in(settled, aim)
    if not any(lot.zone.limits for lot in lots):
        raise ToleranceError(tr("The file gives no limits. Give a designation for its readings."))
    if unread := ", ".join(lot.number or lot.name for lot in lots if not lot.pieces):
        notes.append(tr("The sheet has no readings for feature {numbers}.").format(numbers=unread))
    results: list[Inspection] = []
    for lot in lots:
        if lot.zone.limits and lot.pieces:
            _require_near(lot.zone.limits, lot, unit)
            found = judge(lot.zone.limits, lot, uncertainty_mm)
            results.append(_recorded(found, rows, settled, None if results else notes))
    if not results:
        raise no_readings()
    return [replace(results[0], _findings=tuple(_findings(lots))), *results[1:]]


def _layout(layout: Layout | str | None) -> Layout:
    return Layout.from_text(str(layout or ""))


def _recorded(
    inspection: Inspection, rows: Rows, settled: Settled, notes: list[str] | None
) -> Inspection:
    """The notes are on the whole file, and so go with its first inspection."""
    names = map(settled.table.name_of, settled.table.columns)
    return replace(
        inspection,
        other_columns=tuple(name for name in names if name not in inspection.columns),
        warnings=inspection.warnings + (() if notes is None else (*rows.notes, *notes)),
        source=rows.source,
        layout=settled.layout,
    )


def _findings(lots: list[Lot]) -> Iterator[PartVerdict]:
    names = dict.fromkeys(piece.name for lot in lots for piece in lot.pieces)
    if len(names) * len(lots) > MOST_CELLS:
        raise ToleranceError(tr("There are too many parts and features. Split the file."))
    for lot in lots:
        label = lot.label or (size_text(lot.zone.limits) if lot.zone.limits else "?")
        unread, measured = tr("no reading of {name}").format(name=label), set()
        for piece in lot.pieces:
            measured.add(piece.name)
            if lot.zone.limits:
                continue
            if piece.readings and not lot.zone.bounds:
                reason = tr("no limits for {name}").format(name=label)
                yield PartVerdict(piece.name, "undecided", reason)
                continue
            ends = lot.zone.bounds or (Decimal(0), Decimal(0))
            if (verdict := result_of(piece, ends, Decimal(0), None).verdict) != "conforming":
                yield PartVerdict(piece.name, verdict, label)
        yield from (PartVerdict(n, "undecided", unread) for n in names if n not in measured)


def _lot_of_numbers(readings: Any, unit: Unit, nominal: Decimal | None) -> Lot:
    if not isinstance(readings, Iterable):
        readings = [readings]
    named = readings.items() if isinstance(readings, Mapping) else enumerate(readings, 1)
    pieces = []
    for name, values in named:
        is_several = isinstance(values, Iterable) and not isinstance(values, str)
        sizes = [exact(value) * MM_PER[unit] for value in (values if is_several else [values])]
        if not sizes:
            raise ToleranceError(tr("“{name}” has no reading.").format(name=name))
        pieces.append(Piece(str(name), tuple(nominal + s if nominal else s for s in sizes)))
    return Lot(pieces)


def _lot_for(limits: Limits, lots: list[Lot], given: Layout, layout: Layout) -> Lot:
    """Of a file's features, the one that has these limits, or else alone could have them."""
    if not lots:
        raise no_readings()
    if given.feature is not None and not 0 < given.feature <= len(lots):
        raise FieldError(tr("The file has {count} features.").format(count=len(lots)), "layout")
    if given.feature or (len(lots) == 1 and not lots[0].number):
        return lots[(given.feature or 1) - 1]
    if same := [lot for lot in lots if lot.zone.limits and _are_equal(lot.zone.limits, limits)]:
        return same[0] if len(same) == 1 else _joined(same)
    unlimited = [lot for lot in lots if not (lot.zone.limits or lot.zone.bounds)]
    could = [lot for lot in unlimited if lot.zone.nominal_mm == limits.nominal_mm] or [
        lot
        for lot in unlimited
        if not lot.zone.nominal_mm
        and any(Zone(limits).is_near(size) for piece in lot.pieces for size in piece.readings)
    ]
    if len(could) == 1:
        return could[0]
    if not could:
        raise ToleranceError(tr("The sheet has no row for {name}.").format(name=size_text(limits)))
    question = tr("Which feature is {name}?").format(name=size_text(limits))
    numbers = [n for n, lot in enumerate(lots, 1) if any(lot is each for each in could[:20])]
    choices = [(lots[n - 1].label, f"feature={n}") for n in numbers]
    raise LayoutError(Doubt(question, choices), given, layout)


def _are_equal(one: Limits, other: Limits) -> bool:
    return (one.min_mm, one.max_mm) == (other.min_mm, other.max_mm)


def _joined(lots: list[Lot]) -> Lot:
    """Like features count as several readings of each part."""
    pieces: dict[str, Piece] = {}
    for each in (piece for lot in lots for piece in lot.pieces):
        piece = pieces.setdefault(each.name, Piece(each.name))
        piece.readings += each.readings
        piece.gauged = False if False in (piece.gauged, each.gauged) else each.gauged
    columns = tuple(dict.fromkeys(name for lot in lots for name in lot.columns))
    names = ", ".join(filter(None, (lot.label for lot in lots)))
    return Lot(list(pieces.values()), lots[0].zone, name=names, columns=columns)


def _require_near(limits: Limits, lot: Lot, unit: Unit | None) -> None:
    firsts = [piece.readings[0] for piece in lot.pieces if piece.readings]
    low, high = plausible_range(limits)
    if not firsts or low <= (typical := median_low(firsts)) <= high:
        return
    if unit == "in" and low <= typical / MM_PER["in"] <= high:
        message = tr(
            "The readings are in inches, and {name} is in mm. Add “in” to it, if it is not."
        )
        raise ToleranceError(message.format(name=size_text(limits)))
    if unit:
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
