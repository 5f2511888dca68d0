"""Rows of cells into and out of FreeCAD's spreadsheets."""

import re
from collections.abc import Iterator
from string import ascii_uppercase
from xml.etree import ElementTree

from ..errors import ToleranceError
from ..report.tables import Table, cell_text
from ..translation import tr
from .documents import undo_step
from .host import Document, DocumentObject
from .properties import kind_of, mark, quietly

READINGS_KIND = "InspectionSheet"

_MOST_ROWS = 16384


def write_sheet(document: Document, label: str, rows: Table) -> DocumentObject:
    """A new spreadsheet. The first row is the headings."""
    rows = list(rows)
    if len(rows) > _MOST_ROWS:
        raise ToleranceError(
            tr("A spreadsheet holds {limit} rows. Export to CSV instead.").format(limit=_MOST_ROWS)
        )
    with undo_step(label, document):
        sheet = document.addObject("Spreadsheet::Sheet", "Spreadsheet")
        sheet.Label = label
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                # An apostrophe marks text, which could otherwise be taken for a formula.
                if text := "".join(each for each in cell_text(cell) if each >= " "):
                    is_text = isinstance(cell, str) or "." in text  # FreeCAD would round it
                    sheet.set(f"{_letters(column)}{number}", "'" * is_text + text)
        for column, cells in enumerate(zip(*rows, strict=False)):
            longest = max(len(cell_text(cell)) for cell in cells)
            sheet.setColumnWidth(_letters(column), min(400, 30 + 8 * longest))
        sheet.setStyle(f"A1:{_letters(len(rows[0]) - 1)}1", "bold")
        sheet.setAlignment(f"A1:{_letters(len(rows[0]) - 1)}{len(rows)}", "left|vcenter")
        sheet.recompute()
        sheet.purgeTouched()
    return sheet


def mark_for_readings(sheet: DocumentObject) -> None:
    with quietly(sheet):
        mark(sheet, READINGS_KIND)


class ReadingsObserver:
    """Keeps a reading in full, where FreeCAD would show 6.005 as 6.01: it makes that cell text.
    A sheet with a formula is left alone, since that needs numbers."""

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        if obj.TypeId != "Spreadsheet::Sheet" or kind_of(obj) != READINGS_KIND:
            return
        contents = dict(_contents(obj))
        numbers = {at: text for at, text in contents.items() if re.fullmatch(r"\d*\.\d+", text)}
        if numbers and not any(re.match(r"=.*[A-Z]+\d", text) for text in contents.values()):
            for address, text in numbers.items():
                obj.set(address, "'" + text)
            obj.recompute()


def _contents(sheet: DocumentObject) -> Iterator[tuple[str, str]]:
    for cell in ElementTree.fromstring(f"<all>{sheet.cells.Content}</all>").iter("Cell"):
        yield cell.get("address", ""), cell.get("content", "")


def read_sheet(sheet: DocumentObject) -> list[list[str]]:
    """Each cell as text. A length comes with its unit, and a formula as its result."""
    if not sheet.isDerivedFrom("Spreadsheet::Sheet"):
        raise ToleranceError(tr("“{name}” is not a spreadsheet.").format(name=sheet.Label))
    rows: list[list[str]] = []
    for address, content in _contents(sheet):
        letters, digits = re.split(r"(?<=[A-Z])(?=\d)", address)
        column = ascii_uppercase.index(letters[-1]) + (
            26 * (ord(letters[0]) - 64) if letters[1:] else 0
        )
        rows += [[] for _ in range(int(digits) - len(rows))]
        row = rows[int(digits) - 1]
        row += [""] * (column + 1 - len(row))
        row[column] = (
            _value_text(sheet, address) if content.startswith("=") else content.removeprefix("'")
        )
    return rows


def _value_text(sheet: DocumentObject, address: str) -> str:
    if "Touched" in sheet.State:
        raise ToleranceError(tr("Recompute “{name}” first.").format(name=sheet.Label))
    try:
        value = sheet.get(address)
    except ValueError:  # its formula failed
        return "#ERR"
    if hasattr(value, "Unit"):
        return f"{value.Value:.12g} mm" if value.Unit.Type == "Length" else str(value)
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _letters(column: int) -> str:
    first, second = divmod(column, 26)
    return (ascii_uppercase[first - 1] if first else "") + ascii_uppercase[second]
