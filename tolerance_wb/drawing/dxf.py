"""Export DXF: TechDraw's own file, with the tolerances, notes and tables that it leaves out."""

import re
import tempfile
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from ..model.host import Dimension, Page
from ..model.properties import kind_of
from ..notation.callouts import unstacked
from ..notation.citations import CITATION
from ..report.drawing_tables import cells_in
from ..report.tables import FilePath, write_text
from .binding import is_bound
from .ink import Ink, note_size
from .layout import free_cells, room_for
from .page_texts import texts_on
from .pages import dimensions_on, is_a, items_on, wait_for_views
from .tables import KINDS
from .template import require_template, sheet_size
from .typed_tolerances import tolerance_fields

# A group code and its value.
_Tag = tuple[int, str]

_SIGNS = {"⌀": "%%c", "±": "%%p", "°": "%%d"}
_FIRST_HANDLE = 0xE000  # TechDraw's objects start at F000
_NOTE_MM = 2.5


def export_dxf(page: Page, path: FilePath) -> None:
    import TechDraw

    require_template(page)
    wait_for_views(page)
    with tempfile.TemporaryDirectory() as folder:
        TechDraw.writeDXFPage(page, str(Path(folder, "page.dxf")))
        lines = Path(folder, "page.dxf").read_bytes().decode("utf-8", "replace").splitlines()
    tags = [(int(code), value) for code, value in zip(lines[::2], lines[1::2], strict=False)]
    texts = {each.Name: text for each in dimensions_on(page) if (text := _with_tolerance(each))}
    has_handles, written = (100, "AcDbEntity") in tags, {value for code, value in tags if code == 1}
    result: list[_Tag] = []
    layer = section = ""
    for code, value in tags:
        layer = value if code == 8 else "" if code == 0 else layer
        section = value if result[-1:] == [(0, "SECTION")] else section
        if (code, value, section) == (0, "ENDSEC", "ENTITIES"):
            for number, entity in enumerate(_missing(page, written), _FIRST_HANDLE):
                kind, *rest = entity
                head = [(5, f"{number:X}"), (100, "AcDbEntity")] if has_handles else []
                result += [kind, *head, (8, "0"), *(t for t in rest if has_handles or t[0] != 100)]
        result.append(
            (code, texts[layer].replace("<>", value) if code == 1 and layer in texts else value)
        )
    write_text(path, "".join(f"{code:>3}\n{_ascii(value)}\n" for code, value in result))


def _with_tolerance(dimension: Dimension) -> str:
    """On one line, with <> for the text that TechDraw has written."""
    over, under = dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance
    if is_bound(dimension):
        return f"<> {unstacked(over, under)}" if over else ""
    numbers = tolerance_fields(dimension)
    return f"<> {numbers}" if numbers and not dimension.TheoreticalExact else ""


def _ascii(text: str) -> str:
    """The file says that it is in a Windows code page, whatever it holds."""
    one_line = " ".join(text.splitlines())
    return re.sub(r"[^\x00-\x7f]", lambda m: _SIGNS.get(m[0], f"\\U+{ord(m[0]):04X}"), one_line)


def _missing(page: Page, written: set[str]) -> Iterator[list[_Tag]]:
    ink = Ink(page)
    for each in texts_on(page):
        if (cited := CITATION.search(each.plain)) and not any(cited[0] in text for text in written):
            spot = (
                room_for(free_cells(page, None), note_size([cited[0]], _NOTE_MM))
                if each.field
                else ink.position(each.owner)
            )
            yield _text(spot or complex(sheet_size(page)[0] / 2, 3), cited[0], _NOTE_MM)
    for item in items_on(page):
        if kind_of(item) in KINDS:
            for cell in cells_in(item.Symbol):
                corner = ink.position(item) + complex(cell.left, cell.top) * item.Scale
                across, down = cell.width * item.Scale, -1j * cell.height * item.Scale
                corners = [corner, corner + across, corner + across + down, corner + down, corner]
                yield from (_line(*ends) for ends in pairwise(corners))
                if cell.text:
                    yield _text(corner + (across + down) / 2, cell.text, cell.text_mm * item.Scale)
        elif is_a(item, "TechDraw::DrawViewBalloon") and item.Text:
            middle = ink.position(item)
            yield _text(middle, item.Text, _NOTE_MM)
            if item.BubbleShape == "Circular":
                yield [(0, "CIRCLE"), (100, "AcDbCircle"), *_point(10, middle), (40, "4")]


def _point(code: int, point: complex) -> list[_Tag]:
    return [(code, f"{point.real:.4f}"), (code + 10, f"{point.imag:.4f}"), (code + 20, "0")]


def _line(start: complex, end: complex) -> list[_Tag]:
    return [(0, "LINE"), (100, "AcDbLine"), *_point(10, start), *_point(11, end)]


def _text(middle: complex, text: str, height: float) -> list[_Tag]:
    literal = text.replace("%%", "%%%%%%").replace("\\U+", "\\ U+")
    first = [
        (0, "TEXT"),
        (100, "AcDbText"),
        *_point(10, middle),
        (40, f"{height:.3f}"),
        (1, literal),
    ]
    return [*first, (72, "1"), *_point(11, middle), (100, "AcDbText"), (73, "2")]
