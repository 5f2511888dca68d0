"""Finds the heading and the parts among rows of cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from ....errors import ToleranceError
from ....standards.numbers import trimmed
from ....translation import tr
from .cells import MM_PER, Unit, is_failed_value, length_in, role_of, unit_in
from .columns import (
    Plausible,
    chosen_columns,
    column_unit,
    name_pattern,
    naming_column,
    reading_columns,
)
from .files import Rows

Row = tuple[int, list[str]]

_ROWS_TO_NAME = 10


@dataclass(frozen=True)
class Lot:
    parts: list[tuple[str, tuple[Decimal, ...]]]
    columns: tuple[str, ...] = ()
    other_columns: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def lot_in(
    rows: Rows, plausible: Plausible, unit: Unit | None, chosen: Sequence[str | int] | None
) -> Lot:
    """The readings come in mm. `chosen` are headings, or column numbers from 1."""
    above, body = _split_off_heading(rows.numbered, plausible)
    width = max(len(cells) for _, cells in body)
    headings = _headings(above, width)
    left_out = [
        row for row in body if _is_summary(row[1]) or row[1] == (above[-1][1] if above else None)
    ]
    skipped = {number for number, _ in left_out}
    body = [(n, cells + [""] * (width - len(cells))) for n, cells in body if n not in skipped]
    names = [
        heading or tr("column {number}").format(number=n) for n, heading in enumerate(headings, 1)
    ]
    columns = [[cells[n] for _, cells in body] for n in range(width)]
    used = (
        chosen_columns(chosen, names) if chosen else reading_columns(headings, columns, plausible)
    )
    if not used:
        raise ToleranceError(
            tr("No column of readings was found. Choose from: {names}.").format(
                names=", ".join(names)
            )
        )
    naming = naming_column(headings, columns, used)

    parts: list[tuple[str, tuple[Decimal, ...]]] = []
    empty = []
    units = {n: column_unit(headings[n], unit) for n in used}
    for number, cells in body:
        readings = tuple(reading_in(cells[n], units[n], number, names[n]) for n in used if cells[n])
        if readings:
            parts.append(
                (
                    name_in(cells[naming])
                    if naming is not None and cells[naming]
                    else str(len(parts) + 1),
                    readings,
                )
            )
        else:
            empty.append(number)
    if len(body) == 1 and naming is None and not above and parts:  # a list typed on one line
        parts = [(str(n), (reading,)) for n, reading in enumerate(parts[0][1], 1)]
    with_numbers = [number for number, cells in above + left_out if any(map(length_in, cells))]
    notes = [
        *rows.notes,
        *_rows_note(
            tr("Not taken as readings, being titles or summaries: row {rows}."), with_numbers
        ),
        *_rows_note(tr("No reading in row {rows}."), empty),
    ]
    others = tuple(names[n] for n in range(width) if n not in used and any(columns[n]))
    return Lot(parts, tuple(names[n] for n in used), others, tuple(notes))


def reading_in(cell: str, unit: Unit, row: int, column: str) -> Decimal:
    found = length_in(cell)
    if found is None or abs(found[0]) > 1e9:
        message = tr(
            "Row {row}, {column}: “{text}” is not a length. Correct it, or empty the cell."
        )
        raise ToleranceError(message.format(row=row, column=column, text=cell[:40]))
    unit = found[1] or unit
    return found[0] if unit == "mm" else trimmed(found[0] * MM_PER[unit])


def name_in(cell: str) -> str:
    """Without the apostrophe that keeps it text in a spreadsheet."""
    return cell[1:] if re.match(r"'[=+@-]", cell) else cell


def no_readings() -> ToleranceError:
    return ToleranceError(tr("There are no readings. Give one a line, or a row for each part."))


def _split_off_heading(rows: list[Row], plausible: Plausible) -> tuple[list[Row], list[Row]]:
    start = next((n for n, row in enumerate(rows) if any(map(plausible, _numbers(row[1])))), None)
    if start is None:
        start = next((n for n, row in enumerate(rows) if _numbers(row[1])), None)
    if start is None:
        raise no_readings()
    first = rows[start][1]
    while start and _is_part_too(rows[start - 1][1], first, has_rows_above=start > 1):
        start -= 1
    return rows[:start], rows[start:]


def _numbers(cells: list[str]) -> list[Decimal]:
    """None for a title, though it may hold some."""
    is_batch = cells[0].isalpha() and role_of(cells[0]) == "batch"
    if is_batch or _is_summary(cells) or _is_numbered_heading(cells):
        return []
    return [found[0] for cell in cells if (found := length_in(cell))]


def _is_part_too(cells: list[str], first: list[str], *, has_rows_above: bool) -> bool:
    """Whether a row above the first sound one is a part with wild, spoilt or missing readings."""
    there = [cell for cell, below in zip(cells, first, strict=False) if length_in(below)]
    if any(map(is_failed_value, there)) or (_numbers(cells) and any(map(length_in, there))):
        return True
    is_named_alike = name_pattern(cells[0]) == name_pattern(first[0]) != first[0]
    return is_named_alike and (has_rows_above or not any(cells[1:]))


def _is_summary(cells: list[str]) -> bool:
    """A row of means, limits or the like, by its label. A name that ends in a digit is a part's."""
    label = next((cell for cell in cells if cell), "")
    if label[:1].isdigit() or len(label) < 2 or re.search(r"\d$", label):
        return False
    return label.endswith(":") or role_of(label) in ("derived", "setting")


def _is_numbered_heading(cells: list[str]) -> bool:
    """Such as `Part;1;2;3`."""
    digits = [cell for cell in cells[1:] if length_in(cell)]
    return (
        len(digits) > 1
        and not length_in(cells[0])
        and digits == [str(n + 1) for n in range(len(digits))]
    )


def _headings(above: list[Row], width: int) -> list[str]:
    rows = [cells + [""] * (width - len(cells)) for _, cells in above[-2:]]
    if (
        not rows
        or (width > 1 and not any(rows[-1][1:]))
        or (_is_summary(rows[-1]) and any(map(length_in, rows[-1])))
    ):
        return [""] * width
    is_unit_row = all(len(cell) < 8 and unit_in(cell) for cell in rows[-1] if cell)
    taken = rows if is_unit_row else rows[-1:]
    return [" ".join(" ".join(cells).split()) for cells in zip(*taken, strict=False)][:width]


def _rows_note(message: str, numbers: list[int]) -> list[str]:
    listed = ", ".join(map(str, sorted(numbers)[:_ROWS_TO_NAME])) + (
        " …" if len(numbers) > _ROWS_TO_NAME else ""
    )
    return [message.format(rows=listed)] if numbers else []
