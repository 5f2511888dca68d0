"""Finds the heading, the parts and the columns of readings among rows of cells."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from statistics import median_low

from ...errors import ToleranceError
from ...standards.numbers import trimmed
from ...translation import tr
from .cells import MM_PER, Unit, is_date, is_failed_value, length_in, role_of, unit_in
from .files import Rows

Row = tuple[int, list[str]]
# Whether a number could be a reading of this size, in one unit or another.
Plausible = Callable[[Decimal], bool]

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
        _chosen_columns(chosen, names) if chosen else _reading_columns(headings, columns, plausible)
    )
    if not used:
        raise ToleranceError(
            tr("No column of readings was found. Choose from: {names}.").format(
                names=", ".join(names)
            )
        )
    naming = _naming_column(headings, columns, used)

    parts: list[tuple[str, tuple[Decimal, ...]]] = []
    empty = []
    units = {n: _column_unit(headings[n], unit) for n in used}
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
    is_named_alike = _pattern(cells[0]) == _pattern(first[0]) != first[0]
    return is_named_alike and (has_rows_above or not any(cells[1:]))


def _pattern(name: str) -> str:
    return re.sub(r"\d+", "0", name)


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


def _chosen_columns(chosen: Sequence[str | int], names: list[str]) -> list[int]:
    used = []
    for wanted in chosen:
        found = [
            n for n, name in enumerate(names) if name.casefold() == str(wanted).strip().casefold()
        ]
        if isinstance(wanted, int) or (not found and wanted.strip().isdecimal()):
            found = [int(wanted) - 1] if 0 < int(wanted) <= len(names) else []
        if not found:
            message = tr("There is no column “{name}”. Choose from: {names}.")
            raise ToleranceError(message.format(name=wanted, names=", ".join(names)))
        used += found
    return list(dict.fromkeys(used))


def _reading_columns(
    headings: list[str], columns: list[list[str]], plausible: Plausible
) -> list[int]:
    values = [[found[0] for cell in column if (found := length_in(cell))] for column in columns]
    roles = [role_of(heading) for heading in headings]
    numeric = [
        n for n, found in enumerate(values) if found and roles[n] not in ("derived", "setting")
    ]
    if len(columns) == 1:
        return [0] if values[0] and roles[0] != "derived" else []
    has_decimals = [
        n
        for n in numeric
        if any(re.search(r"\d[.,]\d|[a-z\"]", c) for c in columns[n] if length_in(c))
    ]
    candidates = [
        n
        for n in numeric
        if n in has_decimals
        or roles[n] == "reading"
        or (roles[n] == "" and not _counts(values[n], others=bool(has_decimals), is_first=n == 0))
    ]
    used = [
        n
        for n in candidates
        if plausible(median_low(values[n]))
        or (n in has_decimals and any(map(plausible, values[n])))
    ]
    # “Value 3” is a reading if “Value 1” is, however little it looks like one.
    stems = {_pattern(headings[n]) for n in used if headings[n]}
    used = sorted(
        {
            *used,
            *(
                n
                for n, heading in enumerate(headings)
                if n and _pattern(heading) in stems and any(columns[n])
            ),
        }
    )
    # So is one beside them that holds only spoilt numbers, or formulas without a result.
    later = range(used[0] + 1, len(columns)) if used else ()
    spoilt = [
        n for n in later if roles[n] in ("", "reading") and not values[n] and _is_spoilt(columns[n])
    ]
    used = sorted({*used, *spoilt})
    if (
        len(used) > 2
        and not headings[used[-1]]
        and _is_mean_of(values[used[-1]], [values[n] for n in used[:-1]])
    ):
        used.pop()
    return used or candidates


def _is_spoilt(column: list[str]) -> bool:
    return any(re.match(r"=|\d+[.,]\d", cell) and not is_date(cell) for cell in column)


def _counts(values: list[Decimal], *, others: bool, is_first: bool) -> bool:
    """Whether whole numbers are serial numbers, and not readings."""
    rises_by_one = len(values) > 2 and all(b - a == 1 for a, b in pairwise(values))
    return (
        rises_by_one
        or (is_first and len(set(values)) == len(values) and others)
        or (others and max(values) > 2 * min(values))
    )


def _is_mean_of(last: list[Decimal], others: list[list[Decimal]]) -> bool:
    if len(last) < 3 or any(len(column) != len(last) for column in others):
        return False
    rows, step = (
        list(zip(*others, strict=True)),
        Decimal(1).scaleb(min(int(v.as_tuple().exponent) for v in last)),
    )
    return any(max(row) - min(row) > 4 * step for row in rows) and all(
        abs(sum(row, Decimal(0)) / len(row) - mean) <= step / 2
        for row, mean in zip(rows, last, strict=True)
    )


def _naming_column(headings: list[str], columns: list[list[str]], used: list[int]) -> int | None:
    free = [
        n
        for n, column in enumerate(columns)
        if n not in used
        and any(column)
        and role_of(headings[n]) in ("name", "")
        and not any(map(is_date, column[:3]))
    ]
    before = [n for n in free if n < used[0] or role_of(headings[n]) == "name"]
    before = before or [
        n
        for n in free
        if len(set(columns[n]) - {""}) == len(columns[n]) > 1
        and not any(map(length_in, columns[n]))
    ]
    # Names tell more than a running number beside them, and unique ones more than repeats.
    return min(
        before,
        key=lambda n: (
            len(set(columns[n])) < len(columns[n]) / 2,
            all(map(str.isdigit, columns[n])),
            n,
        ),
        default=None,
    )


def _column_unit(heading: str, given: Unit | None) -> Unit:
    stated = unit_in(heading)
    if stated == "other":
        raise ToleranceError(
            tr("“{name}”: give the readings in mm, µm or inches.").format(name=heading)
        )
    return stated or given or "mm"


def _rows_note(message: str, numbers: list[int]) -> list[str]:
    listed = ", ".join(map(str, sorted(numbers)[:_ROWS_TO_NAME])) + (
        " …" if len(numbers) > _ROWS_TO_NAME else ""
    )
    return [message.format(rows=listed)] if numbers else []
