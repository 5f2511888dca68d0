"""Tells which columns hold readings, and which one names the parts."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import median_low

from ....errors import ToleranceError
from ....translation import tr
from .cells import Unit, is_date, length_in, role_of, unit_in

# Whether a number could be a reading of this size, in one unit or another.
Plausible = Callable[[Decimal], bool]


def chosen_columns(chosen: Sequence[str | int], names: list[str]) -> list[int]:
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
    stems = {name_pattern(headings[n]) for n in used if headings[n]}
    used = sorted(
        {
            *used,
            *(
                n
                for n, heading in enumerate(headings)
                if n and name_pattern(heading) in stems and any(columns[n])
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


def naming_column(headings: list[str], columns: list[list[str]], used: list[int]) -> int | None:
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


def column_unit(heading: str, given: Unit | None) -> Unit:
    stated = unit_in(heading)
    if stated == "other":
        raise ToleranceError(
            tr("“{name}”: give the readings in mm, µm or inches.").format(name=heading)
        )
    return stated or given or "mm"


def name_pattern(name: str) -> str:
    """Equal for A1 and A27."""
    return re.sub(r"\d+", "0", name)
