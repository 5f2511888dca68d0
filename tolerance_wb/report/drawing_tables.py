"""The tables that go on a drawing, as rows and as an SVG symbol."""

from collections.abc import Sequence
from html import escape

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


def table_svg(title: str, rows: Sequence[Row], scale: float = 1) -> tuple[str, tuple[float, float]]:
    """The symbol, and its size in mm. Rows may differ in length."""
    count = max(map(len, rows))
    widths = [
        _PADDING_MM + _CHARACTER_MM * max(len(row[column]) for row in rows if column < len(row))
        for column in range(count)
    ]
    widths[-1] += max(0, _PADDING_MM + _CHARACTER_MM * len(title) - sum(widths))
    width, height = sum(widths), _ROW_MM * (len(rows) + 1)
    size = (width + 1) * scale, (height + 1) * scale
    cells = [_cell(0, 0, width, title)]
    for number, row in enumerate(rows, 1):
        for column, text in enumerate(row):
            cells.append(_cell(sum(widths[:column]), number * _ROW_MM, widths[column], text))
        if len(row) < count:
            cells.append(
                _cell(sum(widths[: len(row)]), number * _ROW_MM, sum(widths[len(row) :]), "")
            )
    # FreeCAD 1.1 takes one unit of the view box for a millimetre, whatever the width says.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]:g}mm" height="{size[1]:g}mm" '
        f'viewBox="0 0 {size[0]:g} {size[1]:g}">'
        f'<g transform="scale({scale / _PER_MM:g}) translate(5 5)">{"".join(cells)}</g></svg>',
        size,
    )


def _cell(x: float, y: float, width: float, text: str) -> str:
    x, y, width, height = (value * _PER_MM for value in (x, y, width, _ROW_MM))
    return (
        f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" '
        'fill="none" stroke="#000" stroke-width="2.5"/>'
        f'<text x="{x + width / 2:g}" y="{y + 0.7 * height:g}" text-anchor="middle" '
        f'font-family="osifont" font-size="{_TEXT_MM * _PER_MM:g}">{escape(text)}</text>'
    )
