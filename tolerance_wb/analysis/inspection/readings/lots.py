"""Gathers the readings of a settled table, by feature and by part."""

from dataclasses import dataclass, field
from decimal import Decimal

from ....errors import ToleranceError
from ....notation.angles import minutes_in
from ....standards.angles import degrees
from ....translation import tr
from .cells import Unit, gauged, length_in, name_in
from .descriptions import Descriptions
from .settling import Settled
from .sheet import with_gauge_side
from .table import Row, cell_at
from .zones import Aim, Zone

_ROWS_TO_NAME = 10


@dataclass(slots=True)
class Piece:
    """One part's readings of one feature. `gauged` is a verdict that was written as a word."""

    name: str
    readings: tuple[Decimal, ...] = ()
    gauged: bool | None = None
    subgroup: str = ""


@dataclass
class Lot:
    """Of one feature."""

    pieces: list[Piece]
    zone: Zone = field(default_factory=Zone)
    number: str = ""
    name: str = ""
    columns: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.number, self.name)))


def lots_in(settled: Settled, aim: Aim) -> tuple[list[Lot], list[str]]:
    """Also the notes on what was left out."""
    gathering = _Gathering(settled, aim)
    empty = [row[0] for row in settled.table.body if not gathering.take(row)]
    with_numbers = [number for number, cells in settled.left_out if any(map(length_in, cells))]
    titles = tr("Not taken as readings, being titles or summaries: row {rows}.")
    notes = _rows_note(titles, with_numbers)
    notes += [] if gathering.has_features else _rows_note(tr("No reading in row {rows}."), empty)
    return list(gathering.lots.values()), notes


class _Gathering:
    def __init__(self, settled: Settled, aim: Aim) -> None:
        self._table, self._aim, self._by = settled.table, aim, settled.layout.by
        self._zones, self._rows = settled.zones, Descriptions(settled.table, settled.roles, aim)
        places = sorted(n for n, role in settled.roles.items() if role == "reading")
        self._names = {n: self._table.name_of(n) for n in places}
        self.has_features = self._rows.has_features
        self.lots: dict[object, Lot] = {}
        self._by_column: dict[tuple[int, int], Piece] = {}
        self._part, self._count = "", 0

    def take(self, row: Row) -> bool:
        """Whether it has readings."""
        cells, rows = row[1], self._rows
        places = [n for n, cell in enumerate(cells) if cell and n in self._names]
        # In a long table a part may stand only on its first row.
        self._part = name_in(rows.cell(cells, "part")) or (self._part if self.has_features else "")
        if self.has_features and not rows.own_zone(row).near:
            is_named = rows.cell(cells, "designation") or rows.cell(cells, "number")
            has_values = any(length_in(cells[n]) or gauged(cells[n]) is not None for n in places)
            if not (is_named or has_values or (self._part and places)):  # a remark
                return False
        if self.has_features:
            self._lot(row, 0)
        self._count += bool(places)
        piece = None
        for place in places:
            lot = self._lot(row, place)
            if self._by == "columns":
                piece = self._piece_of_column(lot, place)
            elif piece is None or self._by != "rows":
                piece = self._new_piece(lot, cells)
            self._read(row, place, lot, piece)
        return bool(places)

    def _lot(self, row: Row, place: int) -> Lot:
        cells, rows = row[1], self._rows
        is_column = self._by == "features"
        key = place if is_column else rows.key(cells) if self.has_features else None
        if key not in self.lots:
            lot = Lot([], self._zones.get(place, Zone()), columns=tuple(self._names.values()))
            if is_column:
                lot.name, lot.columns = self._table.name_of(place), (self._table.name_of(place),)
            elif self.has_features:
                lot.zone = with_gauge_side(rows.own_zone(row), self._table.headings, cells)
                lot.number, lot.name = rows.cell(cells, "number"), rows.cell(cells, "feature")
                lot.name = name_in(lot.name)
                lot.name = lot.name or ("" if lot.zone.limits else rows.cell(cells, "designation"))
            self.lots[key] = lot
        return self.lots[key]

    def _piece_of_column(self, lot: Lot, place: int) -> Piece:
        if (id(lot), place) not in self._by_column:
            name = name_in(self._table.heading_of(place)) or str(list(self._names).index(place) + 1)
            lot.pieces.append(self._by_column.setdefault((id(lot), place), Piece(name)))
        return self._by_column[id(lot), place]

    def _new_piece(self, lot: Lot, cells: list[str]) -> Piece:
        subgroup, count = self._rows.cell(cells, "subgroup"), len(lot.pieces) + 1
        if self._by == "subgroups":
            piece = Piece(str(count), subgroup=subgroup or self._part or str(self._count))
        else:
            count = self._count if self._by == "features" else count
            piece = Piece(self._part or str(count), subgroup=subgroup)
        lot.pieces.append(piece)
        return piece

    def _read(self, row: Row, place: int, lot: Lot, piece: Piece) -> None:
        number, cells = row
        cell, limits = cell_at(cells, place), lot.zone.limits or self._aim.limits
        if length_in(cell) is None and (verdict := gauged(cell)) is not None:
            piece.gauged = verdict and piece.gauged is not False
        elif limits and limits.stated_as == "angle" and not self._aim.are_deviations:
            piece.readings += (_angle_in(cell, number),)
        else:
            piece.readings += (self._size(cell, self._rows.unit(cells, place), number, place),)

    def _size(self, cell: str, unit: Unit | None, row: int, place: int) -> Decimal:
        size = self._aim.size_in(cell, unit)
        if size is None:
            message = tr(
                "Row {row}, {column}: “{text}” is not a length. Correct it, or empty the cell."
            )
            raise ToleranceError(message.format(row=row, column=self._names[place], text=cell[:40]))
        return size


def _angle_in(cell: str, row: int) -> Decimal:
    try:
        return degrees(minutes_in(cell.lstrip("'")))
    except ToleranceError as error:
        raise ToleranceError(f"{tr('Row {row}').format(row=row)}: {error}") from None


def _rows_note(message: str, numbers: list[int]) -> list[str]:
    more = " …" if len(numbers) > _ROWS_TO_NAME else ""
    listed = ", ".join(map(str, sorted(numbers)[:_ROWS_TO_NAME])) + more
    return [message.format(rows=listed)] if numbers else []
