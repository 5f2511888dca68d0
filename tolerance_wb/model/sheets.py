"""Rows of cells into and out of FreeCAD's spreadsheets."""

import re
from string import ascii_uppercase
from xml.etree import ElementTree

from ..errors import ToleranceError
from ..report.tables import Table, cell_text
from ..translation import tr
from .documents import undo_step
from .host import Document, DocumentObject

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
                    sheet.set(
                        f"{_letters(column)}{number}", "'" + text if isinstance(cell, str) else text
                    )
        for column, cells in enumerate(zip(*rows, strict=False)):
            longest = max(len(cell_text(cell)) for cell in cells)
            sheet.setColumnWidth(_letters(column), min(400, 30 + 8 * longest))
        sheet.setStyle(f"A1:{_letters(len(rows[0]) - 1)}1", "bold")
        sheet.recompute()
        sheet.purgeTouched()
    return sheet


def read_sheet(sheet: DocumentObject) -> list[list[str]]:
    """Each cell as text. A length comes with its unit, and a formula as its result."""
    if not sheet.isDerivedFrom("Spreadsheet::Sheet"):
        raise ToleranceError(tr("“{name}” is not a spreadsheet.").format(name=sheet.Label))
    rows: list[list[str]] = []
    for cell in ElementTree.fromstring(f"<all>{sheet.cells.Content}</all>").iter("Cell"):
        address, content = cell.get("address", ""), cell.get("content", "")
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
    value = sheet.get(address)
    if hasattr(value, "Unit"):
        return f"{value.Value:.12g} mm" if value.Unit.Type == "Length" else str(value)
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _letters(column: int) -> str:
    first, second = divmod(column, 26)
    return (ascii_uppercase[first - 1] if first else "") + ascii_uppercase[second]
