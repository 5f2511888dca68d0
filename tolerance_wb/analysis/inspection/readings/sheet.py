"""The inspection sheet: a row for each feature, and a column for each part that is measured."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from ....errors import ToleranceError
from ....notation.angles import minutes_in
from ....notation.feature_text import AnyLimits, feature_text
from ....notation.from_text import limits_to_inspect
from ....standards.angles import AngleLimits, degrees
from ....standards.classes import Side
from ....standards.forms import Form
from ....standards.limits import Limits
from ....translation import tr
from .cells import Unit
from .files import Rows
from .lots import Lot, name_in, reading_in

# Never translated: these two mark a sheet in any language.
_GO, _NO_GO = "GO", "NO-GO"

SheetRow = list[str | Decimal | int | None]


def sheet_rows(
    features: Sequence[tuple[int | str, str, AnyLimits, Form]], pieces: int
) -> list[SheetRow]:
    """Each feature is its number, where it is, its limits, and its form."""
    headings = [
        tr("No."),
        tr("Feature"),
        tr("Designation"),
        tr("Smallest size"),
        tr("Largest size"),
    ]
    blanks = [tr("Part {number}").format(number=number + 1) for number in range(pieces)]
    rows: list[SheetRow] = [[*headings, _GO, _NO_GO, *blanks]]
    for number, where, limits, form in features:
        if isinstance(limits, AngleLimits):
            sizes = [limits.min_deg, limits.max_deg]
        else:
            sizes = [limits.min_mm, limits.max_mm]
        gauges: Sequence[Decimal | None] = sizes if limits.side == "hole" else sizes[::-1]
        gauges = gauges if limits.side else [None, None]
        rows.append([number, where, feature_text(limits, form), *sizes, *gauges, *[None] * pieces])
    remark = tr("In mm. GO and NO-GO are nominal gauge sizes, without a gauge maker's tolerance.")
    if any(form is Form.ANGLE for *_, form in features):
        remark += " " + tr("Angles are in degrees, or as 30°15'.")
    return [*rows, [None, remark, *[None] * (5 + pieces)]]


def is_sheet(rows: Rows) -> bool:
    return _heading(rows) is not None


def lots_on_sheet(rows: Rows, unit: Unit | None) -> list[tuple[str, Limits, Lot]]:
    """Each feature's number, limits and readings, of which there may be none."""
    heading = _heading(rows)
    if heading is None:
        raise ToleranceError(
            tr("This is not an inspection sheet. Give a designation for its readings.")
        )
    start, go = heading
    names, found = rows.numbered[start][1], []
    for number, row in rows.numbered[start + 1 :]:
        cells = row + [""] * (go + 2 - len(row))
        if not any(cells[go - 3 :]):
            continue
        limits = _limits_in(cells[go - 3 : go + 2], number)
        parts: list[tuple[str, tuple[Decimal, ...]]] = []
        for place, cell in enumerate(cells[go + 2 :], go + 2):
            name = (
                name_in(names[place])
                if place < len(names) and names[place]
                else str(place - go - 1)
            )
            if cell and limits.stated_as == "angle":
                parts.append((name, (_angle_in(cell, number),)))
            elif cell:
                parts.append((name, (reading_in(cell, unit or "mm", number, name),)))
        lot = Lot(parts, tuple(name for name, _ in parts), notes=rows.notes)
        found.append((cells[max(0, go - 5)], limits, lot))
    return found


def _angle_in(cell: str, row: int) -> Decimal:
    try:
        return degrees(minutes_in(cell.lstrip("'")))
    except ToleranceError as error:
        raise ToleranceError(f"{tr('Row {row}').format(row=row)}: {error}") from None


def _heading(rows: Rows) -> tuple[int, int] | None:
    for index, (_, cells) in enumerate(rows.numbered[:20]):
        marks = [cell.upper() for cell in cells]
        if _GO in marks[3:] and marks[marks.index(_GO) + 1 :][:1] == [_NO_GO]:
            return index, marks.index(_GO)
    return None


def _limits_in(cells: list[str], row: int) -> Limits:
    """The designation counts. Limits beside it that disagree show that the sheet was altered."""
    try:
        limits = limits_to_inspect(cells[0].lstrip("'?"))  # ⌀ becomes ? in a Windows code page
    except ToleranceError as error:
        raise ToleranceError(f"{tr('Row {row}').format(row=row)}: {error}") from None
    smallest, largest, go, no_go = (
        reading_in(cell, "mm", row, cells[0]) if cell else None for cell in cells[1:]
    )
    if smallest not in (None, limits.min_mm) or largest not in (None, limits.max_mm):
        message = tr("Row {row}: the limits are not those of {name}. Make the sheet again.")
        raise ToleranceError(message.format(row=row, name=cells[0]))
    side: Side = "hole" if (go, no_go) == (smallest, largest) else "shaft"
    return replace(limits, side=limits.side or (side if go or no_go else None))
