"""Settles a table's layout before anything is judged, or says what is in doubt."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ....errors import ToleranceError
from ....translation import tr
from .cells import name_pattern, unit_in
from .columns import chosen_columns, naming_columns, reading_columns, sorting_columns
from .descriptions import Descriptions, Roles, describing_columns
from .files import Rows
from .layout import LIMIT_ROLES, Doubt, Layout, LayoutError, choices_for
from .row_roles import odd_rows, row_roles
from .sheet import sheet_columns
from .table import Row, Table, cell_at, table_in
from .words import hint_of
from .zones import Aim, Zone, designation_in, zone_of

_CALYPSO = {
    "partnb": "part",
    "id": "feature",
    "actual": "reading",
    "nominal": "nominal",
    "uppertol": "upper",
    "lowertol": "lower",
    "unit": "unit",
}


@dataclass(frozen=True)
class Settled:
    """The table's body has only the rows of readings. `zones` are the columns' own limits."""

    table: Table
    layout: Layout
    roles: Roles
    zones: dict[int, Zone]
    left_out: list[Row]


def settle(rows: Rows, aim: Aim, given: Layout, chosen: Sequence[str | int] | None) -> Settled:
    whole, doubts = table_in(rows, given.heading), list[Doubt]()
    repeated = [each for each in whole.headings if hint_of(each) == "part" and each.isalpha()]
    if len(set(repeated)) < len(repeated) and not (given.columns or chosen):
        raise ToleranceError(tr("Several tables stand side by side. Put them one below the other."))
    roles = _known_columns(whole, given, chosen)
    roles = describing_columns(whole, roles, aim, doubts)
    described = Descriptions(whole, roles, aim)
    by_row = row_roles(whole, given.rows, described, aim, doubts)
    every = (*whole.above, *whole.body)
    body = [row for row in whole.body if by_row.get(row[0], "reading") == "reading"]
    table = replace(whole, body=[r for r in whole.above if by_row.get(r[0]) == "reading"] + body)
    limit_rows = {by_row[row[0]]: row for row in every if by_row.get(row[0]) in LIMIT_ROLES}
    zones = _zones_of_columns(table, roles, limit_rows, aim)
    readings = [n for n, role in roles.items() if role == "reading"]
    if not chosen:
        readings = reading_columns(table, roles, zones, described, aim, doubts)
    roles |= dict.fromkeys(readings, "reading")
    roles |= naming_columns(table, roles, described)
    if not readings and not doubts:
        message = tr("No column of readings was found. Choose from: {names}.")
        raise ToleranceError(message.format(names=", ".join(map(table.name_of, table.columns))))
    by = given.by or _arrangement(table, roles, zones, described, doubts)
    if by == "rows" and readings and not described.has_features:
        for place in sorting_columns(table, roles, aim):
            if place + 1 not in given.columns:
                question = tr("Does the column “{name}” tell features apart?")
                choices = choices_for(f"c{place + 1}", "feature", roles.get(place, "ignore"))
                doubts.append(Doubt(question.format(name=table.name_of(place)), choices))
    label = described.places.get("part") or next((n for n in roles if roles[n] == "part"), None)
    odd = odd_rows(table.body, label, readings if by != "features" else [], described, aim)
    doubts += [doubt for number, doubt in odd if number not in given.rows]
    columns = {n + 1: roles.get(n, "ignore") for n in table.columns}
    layout = Layout(whole.heading, by, columns, by_row, given.feature)
    if doubts:
        raise LayoutError(doubts[0], given, layout)
    kept = {number for number, _ in table.body}
    return Settled(table, layout, roles, zones, [row for row in every if row[0] not in kept])


def _known_columns(table: Table, given: Layout, chosen: Sequence[str | int] | None) -> Roles:
    roles = sheet_columns(table.headings)
    if {"partnb", "actual", "uppertol"} <= set(table.headings):
        roles = {n: _CALYPSO.get(table.heading_of(n), "ignore") for n in table.columns}
    for number, role in given.columns.items():
        if role not in ("reading", "ignore"):
            roles = {n: each for n, each in roles.items() if each != role}
        roles[number - 1] = role
    if chosen:
        roles = {n: role for n, role in roles.items() if role != "reading"}
        roles |= dict.fromkeys(chosen_columns(chosen, table), "reading")
    return roles


def _zones_of_columns(
    table: Table, roles: Roles, rows: dict[str, Row], aim: Aim
) -> dict[int, Zone]:
    """From a designation in the heading, or from rows of limits."""
    zones, row = {}, min((number for number, _ in rows.values()), default=table.heading)
    for place in (n for n in table.columns if roles.get(n, "reading") == "reading"):
        heading = table.heading_of(place)
        cells = {role: cell_at(each, place) for role, (_, each) in rows.items()}
        if designation_in(heading):
            cells["designation"] = heading
        unit = unit_in(heading)
        cells = {role: cell for role, cell in cells.items() if cell}
        zone = zone_of(cells, aim.unit if unit == "other" else unit or aim.unit, row)
        if zone.near and hint_of(heading) not in ("mean", "median", "setting"):
            zones[place] = zone
    return zones


def _arrangement(
    table: Table, roles: Roles, zones: dict[int, Zone], rows: Descriptions, doubts: list[Doubt]
) -> str:
    headings = [table.heading_of(n) for n, role in roles.items() if role == "reading"]
    part = next((n for n, role in roles.items() if role == "part"), None)
    labels = [] if part is None else table.cells(part)[:200]
    are_parts = all(hint_of(each) in ("part", "number") or each.isdigit() for each in headings)
    if zones:
        is_one = len(set(zones.values())) == 1 and len(set(map(name_pattern, headings))) == 1
        return "rows" if is_one else "features"
    if sheet_columns(table.headings):
        return "columns"
    if rows.has_features and part is None:
        if len(headings) > 1 and not are_parts:
            doubts.append(_which_way())
        return "columns" if len(headings) > 1 or are_parts else "rows"
    if len(headings) < 2 or rows.has_features:
        return "rows"
    is_spc = all(re.fullmatch(r"[xX] ?\d+", each) for each in headings)
    if "subgroup" in roles.values() or (is_spc and part is None):
        return "subgroups"
    if not table.heading and len(table.body) == 1 and part is None:  # a list typed on one line
        return "columns"
    are_readings = any(hint_of(each) == "reading" for each in headings)
    if len(labels) > 1 and labels[0] == "0" and "1" not in labels:  # angles around a part
        doubts.append(_which_way())
    if labels and all(hint_of(each) == "reading" for each in labels) and not are_readings:
        return "columns"
    is_named = all(hint_of(each) == "part" for each in headings)
    has_words = labels and not any(re.search(r"\d", each) or len(each) < 3 for each in labels)
    if is_named and (part is None or has_words):
        return "columns"
    if has_words and not are_readings and all(re.search(r"\d|^.$", each) for each in headings):
        doubts.append(_which_way())
    return "rows"


def _which_way() -> Doubt:
    return Doubt(tr("Are the parts in rows or in columns?"), choices_for("by", "rows", "columns"))
