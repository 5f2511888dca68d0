"""Parts rows of cells into what stands above the heading, the heading, and the body."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from ....errors import ToleranceError
from ....translation import tr
from .cells import gauged, has_decimals, is_failed_value, length_in, name_pattern, unit_in
from .files import Rows
from .words import hint_of, label_hint

Row = tuple[int, list[str]]

_ROWS_TO_SEARCH = 200


@dataclass(frozen=True)
class Table:
    above: list[Row]
    # Its row's number, or 0.
    heading: int
    headings: list[str]
    body: list[Row]

    @cached_property
    def columns(self) -> dict[int, list[Row]]:
        """The rows that have something in each column, from 0."""
        found = defaultdict(list)
        for row in self.body:
            for place, cell in enumerate(row[1]):
                if cell:
                    found[place].append(row)
        return dict(sorted(found.items()))

    def heading_of(self, place: int) -> str:
        return cell_at(self.headings, place)

    def name_of(self, place: int) -> str:
        return self.heading_of(place) or tr("column {number}").format(number=place + 1)

    def cells(self, place: int) -> list[str]:
        return [cells[place] for _, cells in self.columns.get(place, ())]


def cell_at(cells: list[str], place: int | None) -> str:
    return cells[place] if place is not None and place < len(cells) else ""


def no_readings() -> ToleranceError:
    return ToleranceError(tr("There are no readings. Give one a line, or a row for each part."))


def table_in(rows: Rows, heading: int | None) -> Table:
    every = [row for row in rows.numbered if not re.fullmatch(r"[-=_ ]{4,}", "".join(row[1]))]
    if not any(_has_values(cells) for _, cells in every):
        raise no_readings()
    start = _heading_among(every) if heading is None else None
    if heading:
        start = next((n for n, (number, _) in enumerate(every) if number == heading), None)
        if start is None:
            raise ToleranceError(tr("Row {row} is empty, and no heading.").format(row=heading))
    if start is None:
        titles = next(n for n, (_, cells) in enumerate(every) if not _is_title(cells))
        return Table(every[:titles], 0, [], every[titles:])
    (number, first), body = every[start], every[start + 1 :]
    headings = [" ".join(cell.split()) for cell in first]
    if body and _is_unit_row(body[0][1]):
        units = body.pop(0)[1]
        width = max(len(units), len(headings))
        headings = [f"{cell_at(headings, n)} {cell_at(units, n)}".strip() for n in range(width)]
    return Table(every[:start], number, headings, [row for row in body if row[1] != first])


def _heading_among(rows: list[Row]) -> int | None:
    """The row of words that has the most rows of values under it, before another such."""
    below: dict[int, int] = {}
    current = None
    for n, (_, cells) in enumerate(rows[:_ROWS_TO_SEARCH]):
        after = rows[n + 1][1] if n + 1 < len(rows) else []
        is_repeat = current is not None and cells == rows[current][1]
        if not is_repeat and _may_be_heading(cells, after, is_first=not any(below.values())):
            current, below[n] = n, 0
        elif current is not None and _has_values(cells):
            below[current] += len(cells) * (10 if any(map(has_decimals, cells)) else 1)
    best = max(below, key=lambda n: (below[n], n), default=None)
    return best if best is not None and below[best] else None


def _may_be_heading(cells: list[str], after: list[str], *, is_first: bool) -> bool:
    if any(map(is_failed_value, cells)) or _is_unit_row(cells):
        return False
    if len(cells) == 1 < len(after) or any(gauged(cell) is not None for cell in cells):
        return False
    if numbers := [cell for cell in cells if length_in(cell)]:
        # Such as `Part;1;2;3`, or the angles 0 and 90.
        is_named = hint_of(cells[0]) in ("part", "number", "feature") or not cells[0]
        are_whole = all(map(str.isdigit, numbers)) and not re.search(r"\d", cells[0])
        return is_named and are_whole and len(numbers) > 1 and any(map(has_decimals, after))
    is_a_part = after and name_pattern(cells[0]) == name_pattern(after[0]) != after[0]
    return not is_a_part and (is_first or any(label_hint(cell) for cell in cells))


def _is_unit_row(cells: list[str]) -> bool:
    return all(re.fullmatch(r"\W?[^\s\d]{1,6}", cell) and unit_in(cell) for cell in cells if cell)


def _is_title(cells: list[str]) -> bool:
    return not _has_values(cells) and not any(map(is_failed_value, cells))


def _has_values(cells: list[str]) -> bool:
    return any(length_in(cell) or gauged(cell) is not None or "°" in cell for cell in cells)
