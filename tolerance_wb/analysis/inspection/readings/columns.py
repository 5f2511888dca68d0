"""Tells which columns hold readings, and which one names the parts."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from statistics import median_low

from ....errors import ToleranceError
from ....translation import tr
from .cells import MM_PER, gauged, has_decimals, is_date, length_in, name_pattern, number_in
from .descriptions import Descriptions, Roles
from .layout import Doubt, choices_for
from .row_roles import is_summary
from .table import Row, Table, cell_at
from .words import DERIVED, hint_of
from .zones import Aim, Zone

_ROWS_TO_VERIFY = 500


@dataclass
class _Column:
    place: int
    hint: str
    stem: str
    numbers: int = 0
    near: int = 0
    close: int = 0
    gauged: int = 0
    decimals: int = 0
    is_constant: bool = False
    is_spoilt: bool = False

    @property
    def is_close(self) -> bool:
        return 2 * self.close >= self.numbers > 0


def chosen_columns(chosen: Sequence[str | int], table: Table) -> list[int]:
    names = [table.name_of(n) for n in range(max(table.columns, default=0) + 1)]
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


def reading_columns(
    table: Table,
    roles: Roles,
    zones: Mapping[int, Zone],
    described: Descriptions,
    aim: Aim,
    doubts: list[Doubt],
) -> list[int]:
    """Those that are readings beyond doubt. `zones` are of columns with limits of their own."""
    free = [n for n in table.columns if roles.get(n, "reading") == "reading"]
    every = [_survey(table, n, zones.get(n), described, aim) for n in free]
    most = max((each.decimals for each in every if each.near), default=0)
    could = [each for each in every if _could_be_readings(table, each, most)]
    sure = [each for each in every if each.place in roles or each.place in zones]
    named = [each for each in could if each.hint == "reading"]
    sure += [each for each in named if each.is_close] or _alike(named)
    for each in could:
        is_plain = each.hint in ("", "part", "upper", "lower") and each.is_close
        is_fine = each.decimals == most or (each.stem != "" and each.hint == "part")
        is_fine |= not table.heading and each.decimals > 0 and _drops_zeros(table, could)
        is_apart = each.hint != "part" and table.heading and (named or each.is_constant)
        if is_plain and is_fine and not is_apart and not _sums_up(table, each, could):
            sure.append(each)
    unnamed = [each for each in could if each.hint in ("", "part")]
    sure = sure or _alike(unnamed) or _alike([each for each in every if _is_gauged(each)])
    # “Value 3” is a reading if “Value 1” is, however little it looks like one.
    stems = {each.stem for each in sure if each.stem}
    used = {each.place for each in sure} | {c.place for c in every if c.stem in stems and c.place}
    used |= {c.place for c in every if used and c.is_spoilt and c.place > min(used)}
    if not used and not could:
        return _far_columns(table, every, described, aim, doubts)
    for each in (each for each in every if each.place not in used):
        others = [other for other in every if other.place in used]
        if each in could:
            is_doubted = not _is_harmless(table, each, others)
        else:
            is_unlimited = bool(zones and not aim.limits and each.decimals)
            is_doubted = each.hint in ("", "reading") and (
                is_unlimited or _has_slipped(table, each, aim)
            )
            is_doubted |= _has_own_verdicts(
                table, each, used, lambda row, n: zones.get(n) or described.zone(row)
            )
        if is_doubted:
            doubts.append(_doubt(table, each.place))
    return sorted(used)


def _survey(table: Table, place: int, own: Zone | None, rows: Descriptions, aim: Aim) -> _Column:
    heading, cells = table.heading_of(place), table.cells(place)
    hint = hint_of(heading)
    hint = "reading" if hint == "deviation" and aim.are_deviations else hint
    column = _Column(place, hint, name_pattern(heading) if re.search(r"\d", heading) else "")
    for row in table.columns[place] if hint != "setting" else ():
        cell = row[1][place]
        if (found := length_in(cell)) is None:
            column.gauged += gauged(cell) is not None or bool(re.match(r"'?\d+°", cell))
            continue
        zone, size = own or rows.zone(row), aim.size_in(cell, rows.unit(row[1], place))
        column.numbers += 1
        column.decimals = max(column.decimals, -int(found[0].as_tuple().exponent))
        if size is not None:
            column.near += zone.is_near(size)
            column.close += zone.is_close(size)
    column.is_constant = len(cells) > 1 and len(set(cells)) == 1
    if hint in ("", "reading") and not column.numbers:
        column.is_spoilt = any(re.match(r"=|\d+[.,]\d", c) and not is_date(c) for c in cells)
    return column


def _could_be_readings(table: Table, column: _Column, most_decimals: int) -> bool:
    if not column.near or column.hint in ("spread", "deviation", "nominal", "usl", "lsl"):
        return False
    if column.decimals or column.hint == "reading":
        return True
    values = [each for cell in table.cells(column.place) if (each := number_in(cell)) is not None]
    counts_up = len(values) > 2 and all(b - a == 1 for a, b in pairwise(values))
    is_name = column.hint in ("number", "part") and not column.stem
    is_first = not column.place and most_decimals > 0 and len(set(values)) == len(values)
    return not (is_name or (counts_up and len(table.columns) > 1) or is_first)


def _drops_zeros(table: Table, columns: list[_Column]) -> bool:
    """Spreadsheets do, at a number's end. Few decimals may then be chance."""
    return any(len(set(map(len, table.cells(each.place)))) > 1 for each in columns)


def _alike(columns: list[_Column]) -> list[_Column]:
    """All of them, if nothing tells them apart."""
    return columns if len(columns) == 1 or len({c.stem or c.place for c in columns}) == 1 else []


def _is_gauged(column: _Column) -> bool:
    return bool(column.gauged) and (column.hint in ("reading", "part") or bool(column.stem))


def _sums_up(table: Table, column: _Column, others: list[_Column]) -> bool:
    """A mean between the columns of readings may be the middle one of them."""
    places = [each.place for each in others if each.hint not in (*DERIVED, "upper", "lower")]
    places = [each for each in places if each != column.place]
    if not places or min(places) < column.place < max(places):
        return False
    rows, hint = table.columns[column.place][:_ROWS_TO_VERIFY], column.hint
    if not table.heading_of(column.place) and len(rows) > 2 and column.place > max(places):
        spreads = ({cell_at(cells, n) for n in places} - {cells[column.place]} for _, cells in rows)
        hint = "mean" if any(len(each) > 1 for each in spreads) else ""
    return all(
        is_summary(cells[column.place], hint, [cell_at(cells, n) for n in places])
        for _, cells in rows
    )


def _is_harmless(table: Table, column: _Column, used: list[_Column]) -> bool:
    cells = table.cells(column.place)
    is_setting = column.hint in DERIVED and len(cells) > 1 and len(set(cells)) == 1
    return bool(used) and (is_setting or _sums_up(table, column, used))


def _has_slipped(table: Table, column: _Column, aim: Aim) -> bool:
    """Whether it would be close with its decimal point moved by one place."""
    cells = table.cells(column.place)[:_ROWS_TO_VERIFY] if column.decimals else ()
    sizes = filter(None, (aim.size_in(cell, None) for cell in cells))
    return any(aim.zone.is_close(size * 10) or aim.zone.is_close(size / 10) for size in sizes)


def _has_own_verdicts(
    table: Table, column: _Column, used: set[int], zone_at: Callable[[Row, int], Zone]
) -> bool:
    """A word that repeats what the row's numbers say adds nothing. Others may be a gauge's."""
    for row in table.columns[column.place] if column.gauged else ():
        verdict = gauged(row[1][column.place])
        sizes = {n: size for n in used if (size := number_in(cell_at(row[1], n))) is not None}
        if verdict and not any(cell_at(row[1], n) for n in used):
            return True
        if verdict is False and not any(zone_at(row, n).rejects(s) for n, s in sizes.items()):
            return True
    return False


def _far_columns(
    table: Table, every: list[_Column], described: Descriptions, aim: Aim, doubts: list[Doubt]
) -> list[int]:
    """Where nothing is near the size: in another unit, or whatever there is to be asked about."""
    numeric = [c for c in every if c.numbers and c.hint in ("", "reading", "deviation", "part")]
    scaled = [
        each
        for each in numeric
        for cell in table.cells(each.place)[:1]
        if any(aim.zone.is_near((number_in(cell) or 0) * factor) for factor in MM_PER.values())
        and (each.decimals or each.place or len(numeric) == 1)
    ]
    named = [each for each in numeric if each.hint == "reading"]
    found = scaled or named or [each for each in numeric if each.decimals]
    found = found or [each for each in numeric if each.hint != "part"][-1:]
    if not _alike(found) and aim.unit and not described.has_features:
        doubts += [_doubt(table, each.place) for each in found]
    return [each.place for each in found]


def _doubt(table: Table, place: int) -> Doubt:
    question = tr("Does the column “{name}” hold readings?").format(name=table.name_of(place))
    return Doubt(question, choices_for(f"c{place + 1}", "reading", "ignore"))


def naming_columns(table: Table, roles: Roles, described: Descriptions) -> Roles:
    """The part's, and in a table of features their numbers'."""
    free = [n for n in table.columns if n not in roles]
    hints, found = {n: hint_of(table.heading_of(n)) for n in free}, Roles()
    for place in free if described.has_features and "number" not in roles.values() else ():
        pairs = {(described.key(cells), cells[place]) for _, cells in table.columns[place]}
        numbers = {number for _, number in pairs}
        is_single = len({key for key, _ in pairs}) == 1 < len(numbers)
        is_each_one_s = len(numbers) == len(pairs) and not is_single and len(numbers) > 1
        if hints[place] == "number" and (is_each_one_s or len(table.body) == 1):
            found[place] = "number"
            break
    first = min((n for n, role in roles.items() if role == "reading"), default=0)
    names = [
        n
        for n in free
        if n not in found
        and (hints[n] in ("part", "number") or (not hints[n] and not described.has_features))
        and not any(is_date(cell) or has_decimals(cell) for cell in table.cells(n)[:3])
        and all(gauged(cell) is None for cell in table.cells(n)[:3])
    ]
    counts = {n: len(set(table.cells(n))) for n in names}
    before = [n for n in names if n < first or hints[n]]
    before = before or [
        n
        for n in names
        if counts[n] == len(table.body) > 1 and not any(map(length_in, table.cells(n)))
    ]
    most = max((counts[n] for n in before), default=0)
    if before and "part" not in roles.values():
        # Names tell more than a running number beside them, and unique ones more than repeats.
        ranks = ((counts[n] <= most / 2, all(map(str.isdigit, table.cells(n))), n) for n in before)
        found[min(ranks)[2]] = "part"
    return found


def sorting_columns(table: Table, roles: Roles, aim: Aim) -> list[int]:
    """Those whose few words part the rows into some that are of this size and some that are not."""
    readings, found = [n for n, role in roles.items() if role == "reading"], []
    for place in (n for n in table.columns if roles.get(n, "part") == "part"):
        sizes: dict[str, list[Decimal]] = defaultdict(list)
        for _, cells in table.columns[place][:_ROWS_TO_VERIFY]:
            size = aim.size_in(cell_at(cells, readings[0]), None)
            if size is not None and not length_in(cells[place]) and gauged(cells[place]) is None:
                sizes[cells[place]].append(size)
        are_close = {aim.zone.is_close(median_low(each)) for each in sizes.values()}
        if len(are_close) > 1 and all(len(each) > 1 for each in sizes.values()):
            found.append(place)
    return found
