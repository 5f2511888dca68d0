"""The columns that say which feature a row is of, and what its limits are."""

from collections.abc import Mapping

from ....errors import ToleranceError
from ....translation import tr
from .cells import MM_PER, Unit, length_in, number_in, unit_in
from .layout import LIMIT_ROLES, Doubt, choices_for
from .table import Row, Table, cell_at
from .words import hint_of
from .zones import Aim, Zone, designation_in, zone_of

# By column, from 0.
Roles = dict[int, str]

_SAMPLE = 20


class Descriptions:
    """Each row's feature, unit and zone."""

    def __init__(self, table: Table, roles: Mapping[int, str], aim: Aim) -> None:
        self._table, self._aim = table, aim
        self.places = {role: place for place, role in sorted(roles.items(), reverse=True)}
        telling = ("number", "feature", *LIMIT_ROLES)
        self._telling = {role: self.places[role] for role in telling if role in self.places}
        self._zones: dict[tuple[str, ...], Zone] = {}
        self._units = {place: unit_in(table.heading_of(place)) for place in table.columns}

    @property
    def has_features(self) -> bool:
        return bool(self._telling.keys() - {"number"})

    def key(self, cells: list[str]) -> tuple[str, ...]:
        return tuple(cell_at(cells, place) for place in self._telling.values())

    def cell(self, cells: list[str], role: str) -> str:
        return cell_at(cells, self.places.get(role))

    def unit(self, cells: list[str], place: int | None) -> Unit | None:
        text = self.cell(cells, "unit")
        stated = (unit_in(text) if text else None) or self._units.get(
            -1 if place is None else place
        )
        if stated == "other":
            name = text or self._table.heading_of(place or 0)
            message = tr("“{name}”: give the readings in mm, µm or inches.")
            raise ToleranceError(message.format(name=name))
        return stated

    def own_zone(self, row: Row) -> Zone:
        number, cells = row
        key = (*self.key(cells), self.cell(cells, "unit"))
        if key not in self._zones:
            self._zones[key] = self._read_zone(number, cells)
        return self._zones[key]

    def zone(self, row: Row) -> Zone:
        own = self.own_zone(row) if self._telling else self._aim.zone
        return own if own.near else self._aim.zone

    def _read_zone(self, number: int, cells: list[str]) -> Zone:
        unit = self.unit(cells, self.places.get("nominal")) or self._aim.unit
        texts = {role: cell_at(cells, place) for role, place in self._telling.items()}
        for role, place in self._telling.items():
            if role in LIMIT_ROLES and number_in(texts[role]) is not None:
                own = self._units.get(place)
                texts[role] += f" {own}" if own in MM_PER and own != (unit or "mm") else ""
        zone = zone_of({role: text for role, text in texts.items() if text}, unit, number)
        is_length = not self.cell(cells, "unit") or unit_in(self.cell(cells, "unit"))
        if zone.limits and not is_length and zone.limits.stated_as != "angle":
            return Zone(bounds=(zone.limits.min_mm, zone.limits.max_mm))
        return zone


def describing_columns(table: Table, known: Roles, aim: Aim, doubts: list[Doubt]) -> Roles:
    roles = dict(known)
    hints = {n: hint_of(table.heading_of(n)) for n in table.columns if n not in roles}
    for place, hint in hints.items():
        cells = table.cells(place)[:_SAMPLE]
        is_numeric = any(map(length_in, cells))
        has_designations = 2 * sum(bool(designation_in(cell)) for cell in cells) > len(cells)
        role = {"usl": "upper", "lsl": "lower"}.get(hint, hint)
        if hint in ("designation", "nominal", "") and has_designations:
            role = "designation"
        elif hint not in ("usl", "lsl", "nominal", "tolerance", "unit", "subgroup", "feature"):
            role = "designation" if hint == "designation" and not is_numeric else ""
        elif hint == "feature" and any("." in cell and length_in(cell) for cell in cells):
            role = ""  # a column “Dimension” of readings
        if role and role not in roles.values():
            roles[place] = role
    for place, hint in hints.items():
        is_open = hint in ("upper", "lower") and hint not in roles.values()
        if is_open and _holds_limits(table, place, roles, hints, aim):
            roles[place] = hint
    for place, role in list(roles.items()):
        if role == "lower" and place not in known:
            roles[place] = lower_or_minus(table, place, roles, doubts)
        elif role == "tolerance" and place not in known and "nominal" in roles.values():
            heading = table.heading_of(place)
            is_bare = any(length_in(cell) for cell in table.cells(place))
            if is_bare and "±" not in heading and "+" not in heading:
                question = tr("Is “{name}” plus and minus?").format(name=heading)
                doubts.append(Doubt(question, choices_for(f"c{place + 1}", role, "ignore")))
    return roles


def _holds_limits(table: Table, place: int, roles: Roles, hints: Roles, aim: Aim) -> bool:
    """“Lower” and “Max” also head readings. Limits are the same for all rows of a feature."""
    described, seen = Descriptions(table, roles, aim), dict[tuple[str, ...], str]()
    for _, cells in table.columns[place]:
        if seen.setdefault(described.key(cells), cells[place]) != cells[place]:
            return False
    if aim.limits and not described.has_features:
        own = aim.limits.max_mm if hints[place] == "upper" else aim.limits.min_mm
        return number_in(table.cells(place)[0]) in (own, own - aim.limits.nominal_mm)
    return {"upper", "lower"} <= set(hints.values())


def lower_or_minus(table: Table, place: int, roles: Roles, doubts: list[Doubt]) -> str:
    """Under “-Tol”, some write 0.1 for -0.1. But a k6 has a lower deviation above 0."""
    heading, places = table.heading_of(place), {role: n for n, role in roles.items()}
    is_unsigned = is_doubted = False
    for _, cells in table.columns.get(place, ()):
        lower, upper, nominal = (
            number_in(cell_at(cells, n))
            for n in (place, places.get("upper"), places.get("nominal"))
        )
        if lower is None or upper is None or nominal is None or not lower:
            continue
        if lower < 0 or cells[place].startswith("+") or abs(lower - nominal) < lower:
            return "lower"
        is_unsigned |= lower >= upper
        is_doubted = "-" in heading or "−" in heading or "minus" in heading.lower()
    if is_doubted != is_unsigned:
        question = tr("Do the numbers under “{name}” lack a minus?").format(name=heading)
        doubts.append(Doubt(question, choices_for(f"c{place + 1}", "minus", "lower")))
    return "minus" if is_unsigned else "lower"
