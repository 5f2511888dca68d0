"""Rows of cells as CSV or aligned text. Strings stay text, and only numbers are numbers."""

import csv
import io
from collections.abc import Iterable, Sequence
from decimal import Decimal
from os import PathLike
from pathlib import Path

from ..errors import ToleranceError
from ..notation.to_text import number_text
from ..translation import tr

Cell = str | Decimal | int | None
Table = Iterable[Sequence[Cell]]
FilePath = str | PathLike[str]

_FORMULA_STARTS = ("=", "+", "-", "@")


def cell_text(cell: Cell, separator: str = ".") -> str:
    if isinstance(cell, Decimal):
        return number_text(cell, separator) if cell.is_finite() else ""
    return "" if cell is None else str(cell)


def csv_text(rows: Table, separator: str = ".") -> str:
    """With a decimal comma the cells are parted by semicolons, as spreadsheets then expect."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if separator == "," else ",")
    for row in rows:
        writer.writerow(
            _defused(cell) if isinstance(cell, str) else cell_text(cell, separator) for cell in row
        )
    return text.getvalue()


def is_html(path: FilePath) -> bool:
    ending = Path(path).suffix.lower()
    if ending not in (".html", ".htm", ".csv"):
        raise ToleranceError(tr("{path}: end the name with .html or .csv.").format(path=path))
    return ending != ".csv"


def write_csv(path: FilePath, rows: Table, separator: str = ".") -> None:
    write_text(path, csv_file_text(rows, separator))


def csv_file_text(rows: Table, separator: str = ".") -> str:
    # Without the byte-order mark, Excel reads ⌀ and µ in the local code page.
    return "\ufeff" + csv_text(rows, separator)


def write_text(path: FilePath, text: str) -> None:
    try:
        Path(path).write_bytes(text.encode("utf-8", "replace"))
    except OSError as error:
        raise ToleranceError(
            tr("Cannot write {path}: {cause}.").format(path=path, cause=error.strerror)
        ) from error


def aligned_text(rows: Table) -> str:
    lines = [[" ".join(cell_text(cell).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _defused(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the text as a formula."""
    risky = text.lstrip().startswith(_FORMULA_STARTS) or text.startswith(("\t", "\r"))
    return "'" + text if risky else text
