"""Tells the rows of readings from those of limits, summaries and titles."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from statistics import mean, median

from ....translation import tr
from .cells import has_decimals, length_in, number_in
from .descriptions import Descriptions
from .layout import Doubt, choices_for
from .table import Row, Table, cell_at
from .words import DERIVED, hint_of, label_hint, words_in
from .zones import Aim, Zone, designation_in

_LIMITS = {"usl": "upper", "lsl": "lower"}
_LIMITS |= {each: each for each in ("nominal", "tolerance", "designation")}


def row_roles(
    table: Table, given: Mapping[int, str], described: Descriptions, aim: Aim, doubts: list[Doubt]
) -> dict[int, str]:
    """Of the rows that hold no readings."""
    roles, hints = dict(given), {}
    for row in table.body:
        is_own = described.has_features and described.own_zone(row).near
        if row[0] not in roles and not is_own and (hint := label_hint(_label(row))):
            hints[row[0]] = hint
    parts = [row for row in table.body if row[0] not in hints and roles.get(row[0]) != "ignore"]
    for row in table.above:
        if row[0] not in roles and not hint_of(_label(row)) and _could_be_read(row, aim.zone, aim):
            doubts.append(_doubt(row))
    for row in (row for row in table.body if row[0] in hints):
        hint = hints[row[0]]
        if hint in _LIMITS:
            roles[row[0]] = _LIMITS[hint]
        elif hint in ("upper", "lower") and _is_limit(row, hint, parts, aim):
            roles[row[0]] = hint
        elif hint in ("setting", "unit"):
            roles[row[0]] = "ignore"
        elif hint in (*DERIVED, "upper", "lower"):
            is_harmless = aim.limits and not _could_be_read(row, aim.zone, aim)
            is_spread = hint == "spread" and not aim.limits
            if is_harmless or is_spread or _sums_up(row, hint, parts):
                roles[row[0]] = "ignore"
            else:
                doubts.append(_doubt(row))
    return roles


def odd_rows(
    rows: list[Row], label: int | None, readings: Sequence[int], described: Descriptions, aim: Aim
) -> Iterator[tuple[int, Doubt]]:
    """Those that stand among a feature's parts, and may be none: a master, a mean, a gap."""
    numbered = Counter(bool(re.search(r"\d", cell_at(cells, label))) for _, cells in rows)
    has_close = False
    far = []
    for row in rows:
        number, cells = row
        name, zone = cell_at(cells, label), described.zone(row)
        found = (aim.size_in(cell_at(cells, n), described.unit(cells, n)) for n in readings)
        sizes = [each for each in found if each is not None]
        has_close = has_close or any(map(zone.is_close, sizes))
        is_word = label is not None and not re.search(r"\d", name)
        first = name.partition(" ")[0]
        if not sizes:
            continue
        if 0 in sizes and zone.near and not zone.is_near(Decimal(0)):
            message = tr("Row {row} has a reading of 0. Was that part measured?")
            doubt = _doubt(row, message.format(row=number))
            if any(sizes) or described.has_features:  # the row's other readings must stay
                doubt = Doubt(
                    f"{doubt.question} {tr('If not, empty the cell.')}", doubt.choices[:1]
                )
            yield number, doubt
        elif described.has_features:
            continue
        elif (is_word and numbered[True] >= numbered[False]) or label_hint(first) in DERIVED:
            if words_in(name) or _sums_up(row, "mean", [r for r in rows if r is not row]):
                yield number, _doubt(row)
        elif is_word and not any(map(zone.is_close, sizes)):
            far.append(row)
    yield from ((row[0], _doubt(row)) for row in far if has_close and len(_label(row)) > 2)


def _doubt(row: Row, question: str = "") -> Doubt:
    usual = tr("Does row {row}, “{name}”, hold readings?")
    question = question or usual.format(row=row[0], name=_label(row)[:40])
    return Doubt(question, choices_for(f"r{row[0]}", "reading", "ignore"))


def _label(row: Row) -> str:
    return next(cell for cell in row[1] if cell)


def _could_be_read(row: Row, zone: Zone, aim: Aim) -> bool:
    sizes = (aim.size_in(cell, None) for cell in row[1] if has_decimals(cell))
    return any(size is not None and zone.is_near(size) for size in sizes)


def _is_limit(row: Row, hint: str, parts: list[Row], aim: Aim) -> bool:
    values = {each for cell in row[1] if (each := number_in(cell)) is not None}
    if aim.limits:
        return (aim.limits.max_mm if hint == "upper" else aim.limits.min_mm) in values
    return bool(parts) and row[0] < parts[0][0] and not any(map(designation_in, row[1]))


def _sums_up(row: Row, hint: str, parts: list[Row]) -> bool:
    places = [n for n, cell in enumerate(row[1]) if has_decimals(cell)]
    columns = [[cell_at(cells, n) for _, cells in parts] for n in places]
    if len(places) == 1:
        everything = [cell for _, cells in parts for cell in cells if has_decimals(cell)]
        if is_summary(row[1][places[0]], hint, everything):
            return True
    return all(is_summary(row[1][n], hint, cells) for n, cells in zip(places, columns, strict=True))


def is_summary(cell: str, hint: str, others: Sequence[str]) -> bool:
    """Whether it is what its name says of the others, but for rounding."""
    value = number_in(cell)
    values = [found[0] for each in others if (found := length_in(each))]
    if value is None or not values:
        return False
    if hint in ("upper", "lower"):
        return len(values) > 1 and value == (max if hint == "upper" else min)(values)
    step = Decimal(1).scaleb(int(value.as_tuple().exponent))
    middle = mean(values) if hint == "mean" else median(values) if hint == "median" else None
    return middle is not None and abs(middle - value) <= step * Decimal("0.7")
