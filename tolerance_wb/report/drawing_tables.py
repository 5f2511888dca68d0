"""The tables that go on a drawing, as rows and as an SVG symbol."""

import re
from collections.abc import Sequence
from html import escape
from itertools import zip_longest
from typing import NamedTuple
from xml.etree import ElementTree

from ..notation.angles import angle_deviation_lines, angle_limit_lines
from ..notation.callouts import Style, in_unit
from ..notation.feature_text import AnyLimits, count_text, measure_text
from ..notation.general_phrases import general_tables, table_title
from ..notation.phrases import side_name
from ..notation.to_text import (
    class_text,
    deviation_lines,
    limit_lines,
    nominal_text,
    pair_text,
    signed_text,
)
from ..standards.angles import AngleLimits
from ..standards.forms import Form
from ..standards.iso2768 import GeneralTolerance
from ..standards.limits import Fit
from ..translation import tr

Row = Sequence[str]

_TEXT_MM, _ROW_MM, _PADDING_MM = 3.5, 6, 3
_CHARACTER_MM = 0.56 * _TEXT_MM
_PER_MM = 10  # Qt lays out small fonts in whole units, so the symbol is drawn large


def size_headings(style: Style) -> Row:
    return [f"{tr('Size')}, {style.unit}", tr("Class"), tr("Deviations"), tr("Limits")]


def size_row(limits: AnyLimits, style: Style, *, form: Form, count: int = 1) -> Row:
    if isinstance(limits, AngleLimits):
        return [
            count_text(count) + measure_text(limits.nominal_deg, form, style.separator),
            side_name(None, form=form),
            " / ".join(angle_deviation_lines(limits, style.separator)),
            " / ".join(angle_limit_lines(limits, style.separator)),
        ]
    shown, separator = in_unit(limits, style.unit), style.separator
    name = class_text(limits) or side_name(limits.side, form=form)
    return [
        count_text(count) + nominal_text(shown.nominal_mm, form=form, separator=separator),
        name + (" Ⓔ" if limits.envelope else ""),
        " / ".join(deviation_lines(shown, separator)) if limits.has_both_limits else "",
        " / ".join(limit_lines(shown, separator)),
    ]


def fit_headings(style: Style) -> Row:
    return [f"{tr('Size')}, {style.unit}", tr("Fit"), tr("Hole"), tr("Shaft"), tr("Clearance")]


def fit_row(fit: Fit, style: Style, *, form: Form) -> Row:
    shown, separator = (
        Fit(in_unit(fit.hole, style.unit), in_unit(fit.shaft, style.unit)),
        style.separator,
    )
    has_classes = class_text(fit.hole) and class_text(fit.shaft)
    clearances = [shown.max_clearance_um / 1000, shown.min_clearance_um / 1000]
    places = max(3, *(len(f"{each.normalize():f}".partition(".")[2]) for each in clearances))
    return [
        nominal_text(shown.hole.nominal_mm, form=form, separator=separator),
        pair_text(shown, separator) if has_classes else "",
        *(" / ".join(limit_lines(each, separator)) for each in (shown.hole, shown.shaft)),
        " / ".join(signed_text(each, separator, places) for each in clearances),
    ]


def narrow_headings(style: Style, columns: Sequence[str], *, has_fits: bool) -> Row:
    names = {
        "parts": [tr("Part")],
        "deviations": [tr("Upper"), tr("Lower")],
        "limits": [tr("Largest"), tr("Smallest")],
        "clearance": [tr("Clearance")] * has_fits,
    }
    first = [f"{tr('Size')}, {style.unit}", tr("Fit") if has_fits else tr("Class")]
    return first + [name for column in columns for name in names[column]]


def narrow_row(
    first: Row, limits: AnyLimits | None, style: Style, columns: Sequence[str], **others: str
) -> Row:
    """`others` has the cells of the columns `parts` and `clearance`, where they are shown."""
    separator, pairs = style.separator, {"deviations": ("??", "??"), "limits": ("??", "??")}
    if isinstance(limits, AngleLimits):
        lines = angle_deviation_lines(limits, separator)
        pairs = {"deviations": _both(lines), "limits": _both(angle_limit_lines(limits, separator))}
    elif limits and limits.has_both_limits:
        shown = in_unit(limits, style.unit)
        lines = deviation_lines(shown, separator)
        pairs = {"deviations": _both(lines), "limits": _both(limit_lines(shown, separator))}
    elif limits:
        [line] = limit_lines(in_unit(limits, style.unit), separator)
        pairs = dict.fromkeys(pairs, (line, "") if limits.upper_um.is_finite() else ("", line))
    cells = {name: list(pair) for name, pair in pairs.items()} | {n: [v] for n, v in others.items()}
    return [*first, *(cell for column in columns for cell in cells.get(column, []))]


def _both(lines: Sequence[str]) -> tuple[str, str]:
    """A line with ± as two."""
    return lines[0].replace("±", "+"), lines[-1].replace("±", "-")


def general_rows(general: GeneralTolerance, separator: str) -> list[Row]:
    """Two rows a table, of the sizes and of the values."""
    tables = general_tables(general, separator, compact=True)
    rows: list[Row] = []
    for name, values in tables.items():
        rows += [
            [table_title(name), *(step for step, _ in values)],
            ["", *(value for _, value in values)],
        ]
    return rows


def table_svg(
    title: str, rows: Sequence[Row], scale: float = 1, *, blocks: int = 1, is_even: bool = False
) -> tuple[str, tuple[float, float]]:
    """The symbol, and its size in mm. `blocks` stand side by side, each under the first row.
    Rows may differ in length. With `is_even` their cells then share the width."""
    if blocks > 1:
        length = -(-(len(rows) - 1) // blocks)
        length += length % 2  # the two rows of a fit stay together
        parts = [[rows[0], *rows[1 + n * length :][:length]] for n in range(blocks)]
        blank = [""] * len(rows[0])
        rows = [[c for row in line for c in row] for line in zip_longest(*parts, fillvalue=blank)]
    count = max(map(len, rows))
    widths = [
        _PADDING_MM + _CHARACTER_MM * max(len(row[column]) for row in rows if column < len(row))
        for column in range(count)
    ]
    if is_even:
        rest = max(
            (len(row) - 1) * (_PADDING_MM + _CHARACTER_MM * max(map(len, row[1:]), default=0))
            for row in rows
        )
        widths = [widths[0], rest]
    widths[-1] += max(0, _PADDING_MM + _CHARACTER_MM * len(title) - sum(widths))
    width, height = sum(widths), _ROW_MM * (len(rows) + 1)
    size = (width + 1) * scale, (height + 1) * scale
    cells = [_cell(0, 0, width, title)]
    for number, row in enumerate(rows, 1):
        own = [widths[0], *(widths[1] / (len(row) - 1) for _ in row[1:])] if is_even else widths
        for column, text in enumerate(row):
            is_merged = is_even and not column and len(rows) > 1
            if not (is_merged and not text):
                cells.append(
                    _cell(sum(own[:column]), number * _ROW_MM, own[column], text, 1 + is_merged)
                )
        if len(row) < len(own):
            cells.append(_cell(sum(own[: len(row)]), number * _ROW_MM, sum(own[len(row) :]), ""))
    # FreeCAD 1.1 takes one unit of the view box for a millimetre, whatever the width says.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]:g}mm" height="{size[1]:g}mm" '
        f'viewBox="0 0 {size[0]:g} {size[1]:g}">'
        f'<g transform="scale({scale / _PER_MM:g}) translate(5 5)">{"".join(cells)}</g></svg>',
        size,
    )


class TableCell(NamedTuple):
    """In mm from the table's middle, with y upwards."""

    left: float
    top: float
    width: float
    height: float
    text: str
    text_mm: float


def cells_in(svg: str) -> list[TableCell]:
    """Of a symbol that `table_svg` made."""
    root = ElementTree.fromstring(svg)
    _, _, width, height = map(float, root.attrib["viewBox"].split())
    [group] = root
    scale = float(re.findall(r"[\d.]+", group.attrib["transform"])[0])
    found = []
    for box, text in zip(group[::2], group[1::2], strict=True):
        x, y, across, down = (float(box.attrib[n]) for n in ("x", "y", "width", "height"))
        corner = (x + 5) * scale - width / 2, height / 2 - (y + 5) * scale
        size = 0.7 * _TEXT_MM * _PER_MM * scale
        found.append(TableCell(*corner, across * scale, down * scale, text.text or "", size))
    return found


def _cell(x: float, y: float, width: float, text: str, rows: int = 1) -> str:
    x, y, width, height = (value * _PER_MM for value in (x, y, width, _ROW_MM * rows))
    return (
        f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" '
        'fill="none" stroke="#000" stroke-width="2.5"/>'
        f'<text x="{x + width / 2:g}" y="{y + height / 2 + 0.2 * _ROW_MM * _PER_MM:g}" '
        f'text-anchor="middle" font-family="osifont" font-size="{_TEXT_MM * _PER_MM:g}">'
        f"{escape(text)}</text>"
    )
