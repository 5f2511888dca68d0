"""The ways into a stack without FreeCAD: typed links, or a table of them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from os import PathLike
from typing import Any

from ...errors import ToleranceError
from ...standards.limits import Limits
from ...standards.numbers import Number, trimmed
from ...translation import tr
from ..inspection.readings.cells import MM_PER, gauged, length_in, name_in, number_in
from ..inspection.readings.descriptions import Descriptions, lower_or_minus
from ..inspection.readings.files import Rows, rows_from_file
from ..inspection.readings.layout import Doubt
from ..inspection.readings.table import Row, Table
from ..inspection.readings.words import DERIVED, hint_of, label_hint, words_in
from ..inspection.readings.zones import Aim
from .arithmetic import Link, Method, Stack, stack_of, typed_link

_OWN_WORDS = {
    "factor": "factor faktor sign signo vorzeichen direction dir richtung sentido sensitivity",
    "fixed": "fixed fest fijo",
    "name": "name link nombre eslabon glied",
}
_ROLES = {
    "designation": "designation",
    "reading": "designation",
    "nominal": "nominal",
    "tolerance": "tolerance",
    "upper": "upper",
    "usl": "upper",
    "lower": "lower",
    "lsl": "lower",
    "unit": "unit",
    "feature": "name",
    "part": "name",
}


def stack_up(
    links: Iterable[Sequence[Any]] | str | PathLike[str],
    *,
    min_mm: Number | None = None,
    max_mm: Number | None = None,
    method: Method = "worst",
) -> Stack:
    """Each link is a factor and a size, and perhaps a name. A file has a row for each.

    >>> stack = stack_up([(1, "60 ±0.1"), (-1, "14 0/-0.12")], min_mm=45.8, max_mm=46.3)
    >>> stack.mean_mm, stack.worst_max_mm, stack.failed
    (Decimal('46.06'), Decimal('46.22'), False)
    """
    if isinstance(links, str | PathLike):
        rows = rows_from_file(links)
        return replace(stack_of(list(links_in(rows)), min_mm, max_mm, method), _source=rows.source)
    found = []
    for each in links:
        if not isinstance(each, tuple | list) or len(each) not in (2, 3):
            raise ToleranceError(tr("Give each link as a factor and a size."))
        found.append(typed_link(*each))
    return stack_of(found, min_mm, max_mm, method)


def links_in(rows: Rows) -> Iterator[Link]:
    table, roles = _table_of(rows)
    described = Descriptions(table, roles, Aim())
    for row in table.body:
        label = next(cell for cell in row[1] if cell)
        if label_hint(label) in DERIVED and not described.cell(row[1], "factor"):
            continue
        if label.lower() in ("total", "sum", "summe", "suma"):
            message = tr("Row {row} may be a total. Remove it, or give the link another name.")
            raise ToleranceError(message.format(row=row[0]))
        try:
            yield _link(row, described)
        except ToleranceError as error:
            prefix = tr("Row {row}").format(row=row[0])
            raise ToleranceError(
                str(error) if prefix in str(error) else f"{prefix}: {error}"
            ) from None


def _table_of(rows: Rows) -> tuple[Table, dict[int, str]]:
    """Without headings, a row is a factor, a size and a name."""
    for n, (number, cells) in enumerate(rows.numbered[:50]):
        found = {place: _role_of(cell) for place, cell in enumerate(cells)}
        if "factor" not in found.values() or any(map(length_in, cells)):
            continue
        table = Table([], number, cells, [r for r in rows.numbered[n + 1 :] if r[1] != cells])
        roles = {place: role for place, role in found.items() if role}
        for place, role in roles.items():
            if role != "name" and list(roles.values()).count(role) > 1:
                raise ToleranceError(tr("“{name}” is there twice.").format(name=cells[place]))
            if role == "designation" and all(map(length_in, table.cells(place))):
                roles[place] = "nominal"
        doubts: list[Doubt] = []
        for place in [place for place, role in roles.items() if role == "lower"]:
            roles[place] = lower_or_minus(table, place, roles, doubts)
        if doubts:
            raise ToleranceError(f"{doubts[0].question} {tr('Write each with its sign.')}")
        return table, roles
    return Table([], 0, [], rows.numbered), {0: "factor", 1: "designation", 2: "name"}


def _role_of(heading: str) -> str:
    words = set(words_in(heading))
    own = (role for role, known in _OWN_WORDS.items() if words & set(known.split()))
    return next(own, None) or _ROLES.get(hint_of(heading), "")


def _link(row: Row, described: Descriptions) -> Link:
    cells = row[1]
    sign = described.cell(cells, "factor").lstrip("'")
    factor = number_in(f"{sign}1" if re.fullmatch(r"[+−–-]", sign) else sign)
    if factor is None:
        raise ToleranceError(tr("A link needs a factor, such as 1 or -1, and a size."))
    link = typed_link(factor, _size(row, described), name_in(described.cell(cells, "name")))
    fixed = described.cell(cells, "fixed").lower()
    return replace(
        link, fixed=fixed in ("1", "x", "yes", "ja", "sí", "true") or bool(gauged(fixed))
    )


def _size(row: Row, described: Descriptions) -> Limits | str:
    zone, text = described.own_zone(row), described.cell(row[1], "designation")
    nominal = number_in(described.cell(row[1], "nominal"))
    if zone.limits and zone.limits.stated_as != "angle":
        return zone.limits
    if zone.bounds and nominal is not None and nominal >= 0:
        size = nominal * MM_PER[described.unit(row[1], described.places["nominal"]) or "mm"]
        lower, upper = (
            trimmed((each - size) * 1000) if each.is_finite() else each for each in zone.bounds
        )
        return Limits(size, upper, lower)
    tolerance = described.cell(row[1], "tolerance")
    return (
        text or f"{described.cell(row[1], 'nominal')} {'±' * bool(length_in(tolerance))}{tolerance}"
    )
