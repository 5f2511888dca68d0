"""From a file or pasted text to rows of cells."""

import codecs
import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from os import PathLike
from pathlib import Path
from typing import Any

from ....errors import ToleranceError
from ....translation import tr
from .cells import length_in
from .formats import is_qdas, qdas_cells, require_no_other_format

LARGEST_FILE_MB = 50
MOST_ROWS, MOST_COLUMNS, MOST_CELLS, LONGEST_LINE = 300_000, 2_000, 2_000_000, 100_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NONE = "\x1f"  # a delimiter that never occurs, for one value a line
_DELIMITERS = (_NONE, "\t", ";", "|", ",", " ")
_LINES_TO_JUDGE = 200
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\x1a"))


class SheetChoiceError(ToleranceError):
    def __init__(self, names: list[str]) -> None:
        super().__init__(
            tr("Choose one of the workbook's sheets: {names}.").format(names=", ".join(names))
        )
        self.names = names


@dataclass(frozen=True)
class Rows:
    """The rows that are not blank, each with its number in the source."""

    numbered: list[tuple[int, list[str]]]
    notes: tuple[str, ...] = ()
    # The file, or the spreadsheet's name.
    source: str = ""


def rows_from_cells(cells: Iterable[Iterable[str]], notes: tuple[str, ...] = ()) -> Rows:
    return _kept(enumerate(cells, 1), notes)


def _kept(rows: Iterable[tuple[int, Iterable[str]]], notes: tuple[str, ...]) -> Rows:
    """Without the empty cells at each row's end, and refused as soon as it is too large."""
    kept, count = list[tuple[int, list[str]]](), 0
    for number, row in rows:
        cells = [cell.strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        count += len(cells)
        if len(cells) > MOST_COLUMNS or len(kept) >= MOST_ROWS or count > MOST_CELLS:
            raise _too_many(number)
        if cells:
            kept.append((number, cells))
    return Rows(kept, notes)


def _too_many(row: int) -> ToleranceError:
    message = tr(
        "Row {row}: a table may have {rows} rows, {columns} columns and {cells} cells, and a line "
        "{letters} characters. Split the file."
    )
    return ToleranceError(
        message.format(
            row=row, rows=MOST_ROWS, columns=MOST_COLUMNS, cells=MOST_CELLS, letters=LONGEST_LINE
        )
    )


def rows_from_file(
    path: str | PathLike[str], encoding: str | None = None, sheet: str | None = None
) -> Rows:
    limit = LARGEST_FILE_MB * 1_000_000
    try:
        with Path(path).open("rb") as file:
            size = Path(path).stat().st_size or limit  # a pipe does not tell its size
            data = b"" if size > limit else file.read(size)
            is_too_large = bool(file.read(1))
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", error)
        raise ToleranceError(
            tr("Cannot read {path}: {cause}.").format(path=path, cause=cause)
        ) from error
    if is_too_large:
        raise _too_large(path)
    if data.startswith(b"\xd0\xcf\x11\xe0") or b"opendocument" in data[:100]:
        message = tr("{path} is an {kind} workbook, which is not read. Save it as CSV or as .xlsx.")
        raise ToleranceError(message.format(path=path, kind=".ods" if data[0] == 80 else ".xls"))
    source = str(Path(path).absolute())
    if data.startswith(b"PK\x03\x04"):
        return replace(_workbook_rows(path, data, sheet), source=source)
    text, notes = _decoded(data, encoding)
    if re.search(r"[\x00-\x08]", text):
        raise ToleranceError(
            tr("{path} is not text. Save it as CSV or as .xlsx.").format(path=path)
        )
    return replace(rows_from_text(text, notes), source=source)


def rows_from_text(text: str, notes: tuple[str, ...] = ()) -> Rows:
    text = re.sub(
        r"\r+\n?|[\x85\u2028]", lambda end: "\n" * (1 if "\n" in end[0] else len(end[0])), text
    )
    text = text.translate(_INVISIBLE)
    require_no_other_format(text)
    if too_long := re.search(rf"(?m)^[^\n]{{{LONGEST_LINE + 1}}}", text):
        raise _too_many(text.count("\n", 0, too_long.start()) + 1)
    if is_qdas(text):
        if text.count("\n") + text.count("\x0f") > MOST_CELLS:
            raise _too_many(MOST_ROWS)
        return rows_from_cells(qdas_cells(text), notes)
    if declared := re.match(r'"?sep=(.)"?\n', text):  # as Excel writes
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = _delimiter_of(text)
    lines = (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))
    if delimiter == " ":
        return rows_from_cells(map(_split_at_spaces, lines), notes)
    rows = _kept(_delimited(lines, delimiter), notes)
    if delimiter == ",":
        _require_no_decimal_commas(rows.numbered)
    return rows


def _delimited(lines: Iterable[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader, start = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for row in reader:
            # A stray quote would swallow the rows after it.
            if reader.line_num > start and any(re.search(r"\n.*\d[.,]\d", cell) for cell in row):
                raise csv.Error
            yield start, row
            start = reader.line_num + 1
    except csv.Error:
        message = tr("Row {row}: a quotation mark is not closed, or a cell is too long.")
        raise ToleranceError(message.format(row=start)) from None


def _decoded(data: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    head = data[:4096]
    if not marked and head.count(0) > len(head) / 4:
        marked = "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    try:
        return data.decode(encoding or marked or "utf-8"), ()
    except (UnicodeError, LookupError) as error:
        if encoding or marked:
            message = tr("The file cannot be read as {encoding}.")
            raise ToleranceError(message.format(encoding=encoding or marked)) from error
    note = tr("The file is not Unicode, and was read as Windows-1252. Only names can be affected.")
    return data.decode("cp1252", "replace"), (note,)


def _delimiter_of(text: str) -> str:
    """The first that parts most of the lines with numbers. Title rows may hold any of them."""
    lines = [line for line in text[:100_000].split("\n") if line.strip()][:_LINES_TO_JUDGE]

    def numbers(line: str, delimiter: str) -> list[str]:
        cells = _split_at_spaces(line) if delimiter == " " else _split(line, delimiter)
        is_parted = len(cells) > 1 or delimiter == _NONE
        return [cell for cell in cells if is_parted and length_in(cell.strip())]

    found = {each: [numbers(line, each) for line in lines] for each in _DELIMITERS}
    # Whole numbers turn up wherever a line is cut, so they count only if there are no others.
    for number in (r"\d[.,]\d", r"\d"):
        scores = {
            each: sum(any(re.search(number, cell) for cell in cells) for cells in rows)
            for each, rows in found.items()
        }
        for delimiter, score in scores.items():
            if score > max(scores.values()) / 2:
                if delimiter == " " and (even := _parting_all(lines)):
                    return even
                return "," if delimiter == _NONE and _has_two_headings(lines) else delimiter
    return ";"


def _parting_all(lines: list[str]) -> str | None:
    """The delimiter that gives a line of headings and all the rows as many cells."""
    for each in "\t;|," if not re.search(r"\d", lines[0]) else ():
        counts = {len(_split(line, each)) for line in lines}
        if len(counts) == 1 and min(counts) > 1:
            return each
    return None


def _has_two_headings(lines: list[str]) -> bool:
    """Under “Part,Deviation”, 2,30 is two numbers. Under “Diameter, mm” it is one."""
    above = list(takewhile(lambda line: not length_in(line.strip()), lines))
    is_parted = above and re.fullmatch(r"[^,]+,[^\s,][^,]{2,}", above[-1].strip())
    return bool(is_parted) and all(line.count(",") == 1 for line in lines[len(above) :])


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _split_at_spaces(line: str) -> list[str]:
    return re.split(r"\s+(?!(?:mm|[µμu]m|in)\b)", line.strip())


def _require_no_decimal_commas(rows: list[tuple[int, list[str]]]) -> None:
    """Between commas, 19,94 is two numbers. Refuses the rows where it could be one."""
    usual = Counter(len(cells) for _, cells in rows).most_common(1)[0][0] if rows else 0
    usual = max([usual, *(len(c) for _, c in rows[:20] if not any(map(length_in, c)))])
    has_decimals = any(
        re.search(r"\d[.,]\d", cell) and length_in(cell) for _, cells in rows for cell in cells
    )
    has_full_heading = any(
        len(cells) == usual and not any(map(length_in, cells)) for _, cells in rows[:20]
    )
    for number, cells in rows:
        if len(cells) > usual or not (has_decimals or has_full_heading):
            for first, second in pairwise(cells):
                if first.isdigit() and re.fullmatch(r"\d+(?:\s*\w+)?", second):
                    message = tr(
                        "Row {row}: “{text}” may be one number or two, as commas also part the "
                        "cells. Save the file with semicolons or tabs."
                    )
                    raise ToleranceError(message.format(row=number, text=f"{first},{second}"))


def _too_large(path: object) -> ToleranceError:
    return ToleranceError(
        tr("{path} is larger than the limit of {limit} MB.").format(
            path=path, limit=LARGEST_FILE_MB
        )
    )


def _workbook_rows(path: object, data: bytes, sheet: str | None) -> Rows:
    try:
        import openpyxl
    except ImportError:
        raise ToleranceError(
            tr("Reading .xlsx needs the openpyxl package. Install it, or save as CSV.")
        ) from None
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(each.file_size for each in archive.infolist()) > 4 * LARGEST_FILE_MB * 1_000_000:
                raise _too_large(path)
        results, formulas = (
            openpyxl.load_workbook(io.BytesIO(data), True, data_only=flag) for flag in (True, False)
        )
        sheets = {
            each.title: _sheet_rows(each, formulas[each.title]) for each in results.worksheets
        }
    except ToleranceError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise ToleranceError(
            tr("{path} is not a readable .xlsx workbook.").format(path=path)
        ) from error
    filled = [
        name
        for name, rows in sheets.items()
        if any(length_in(c) for _, row in rows.numbered for c in row)
    ]
    if sheet in sheets or (sheet is None and len(filled) < 2):
        return sheets.get(sheet or "".join(filled), Rows([]))
    raise SheetChoiceError(filled)


def _sheet_rows(results: Any, formulas: Any) -> Rows:
    def text(result: object, formula: object) -> str:
        # A formula that was never worked out must not pass for an empty cell.
        value = formula if result is None else result
        return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)

    for each in (results, formulas):
        each.reset_dimensions()  # some programs write them too small
    pairs = zip(
        results.iter_rows(values_only=True), formulas.iter_rows(values_only=True), strict=True
    )
    return rows_from_cells(map(text, *pair) for pair in pairs)
