"""Inspections as text, a table, JSON data or an HTML page."""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import ROUND_FLOOR, Decimal
from pathlib import Path
from typing import get_args

from ..analysis.inspection.verdicts import (
    WORST_FIRST,
    Inspection,
    Pairing,
    PartResult,
    Verdict,
    overall_verdict,
    part_verdicts,
)
from ..notation.callouts import in_unit
from ..notation.phrases import Rows, clearance_text, micrometres, reading_unit
from ..notation.to_text import limits_text, number_text, size_text
from ..standards.forms import Form
from ..translation import tr
from . import page
from .json_data import Data, limits_data
from .lot_plot import lot_plot
from .tables import Cell, FilePath, aligned_text, is_html, require_apart, write_csv, write_text

VERDICT_COLOURS = {"conforming": "#2e9e4f", "undecided": "#f0a020", "nonconforming": "#e5342a"}


def verdict_name(verdict: Verdict) -> str:
    return {
        "conforming": tr("Conforming"),
        "nonconforming": tr("Nonconforming"),
        "undecided": tr("Undecided"),
    }[verdict]


def part_headings() -> list[str]:
    return [tr("Part"), tr("Verdict"), tr("Remedy"), tr("Readings")]


def part_cells(part: PartResult, inspection: Inspection, separator: str = ".") -> list[str]:
    remedies = {"rework": tr("Material left to remove"), "scrap": tr("Scrap"), None: ""}
    readings = "  ".join(reading_text(each, inspection, separator) for each in part.readings_mm)
    return [part.id, verdict_name(part.verdict), remedies[part.remedy], readings or tr("gauged")]


def reading_text(size: Decimal, inspection: Inspection, separator: str = ".") -> str:
    """With ↑ or ↓ where it is beyond a limit, and ? where it is in a guard band."""
    low, high, band = inspection.limits.min_mm, inspection.limits.max_mm, inspection.uncertainty_mm
    mark = "" if low + band <= size <= high - band else "?"
    mark = "↑" if size > high + band else "↓" if size < low - band else mark
    return f"{size:f}".replace(".", separator) + mark


def title_of(inspection: Inspection, separator: str = ".") -> str:
    size = size_text(inspection.limits, form=Form.WIDTH, separator=separator)
    return f"{inspection.label}: {size}" if inspection.label else size


def summary_headings(inspections: Sequence[Inspection], separator: str = ".") -> list[str]:
    titles = (title_of(each, separator) for each in inspections)
    return [tr("Part"), tr("Verdict"), tr("Because of"), *titles]


def summary_rows(
    inspections: Sequence[Inspection], separator: str = "."
) -> list[tuple[Verdict, list[str]]]:
    """Parts against features, failures first."""
    columns: list[dict[str, list[str]]] = [defaultdict(list) for _ in inspections]
    for column, each in zip(columns, inspections, strict=True):
        for part in each.parts:
            word = "OK" if part.verdict == "conforming" else tr("not OK")
            column[part.id] += [reading_text(s, each, separator) for s in part.readings_mm] or [
                word
            ]
    rows = []
    for found in sorted(part_verdicts(inspections), key=lambda p: WORST_FIRST.index(p.verdict)):
        cells = ("  ".join(column.get(found.id, "–")) for column in columns)
        rows.append((found.verdict, [found.id, verdict_name(found.verdict), found.reason, *cells]))
    return rows


def has_features(inspections: Sequence[Inspection]) -> bool:
    """Whether they are of the same parts, and not of two lots."""
    is_one_file = len({(each.source, str(each.layout)) for each in inspections}) == 1
    is_labelled = all(each.label for each in inspections)
    return is_one_file and (
        bool(inspections[0]._findings) or (len(inspections) > 1 and is_labelled)
    )


def record_rows(inspections: Sequence[Inspection], part: str = "") -> Rows:
    """Without a part's name, a sheet's features give it, or else the file does."""
    files = list(dict.fromkeys(Path(each.source).name for each in inspections if each.source))
    named = (re.match(r"(.+?) \(x-?\d", each.name) for each in inspections)
    parts = list(dict.fromkeys(match[1] for match in named if match))
    return [
        (tr("Verdict"), verdict_name(overall_verdict(inspections))),
        (tr("Part"), part or ", ".join(parts or [Path(each).stem for each in files]) or "–"),
        (tr("Source"), ", ".join(files) or "–"),
        (tr("Date"), date.today().isoformat()),
        (tr("Version"), f"Tolerance {_version()}"),
    ]


def _version() -> str:
    from .. import __version__  # the package imports this module first

    return __version__


def lot_rows(inspection: Inspection, separator: str = ".") -> Rows:
    def number(value: Decimal | None, places: int, unit: str = "") -> str:
        return "–" if value is None else number_text(value, separator, places) + unit

    figures = inspection.statistics
    limits, unit = in_unit(inspection.limits, "mm"), reading_unit(inspection.limits)
    rows = [(tr("Limits"), limits_text(limits, separator) + unit)]
    rows += [(tr("Uncertainty"), number_text(inspection.uncertainty_mm, separator) + unit)]
    rows += [(verdict_name(each), str(inspection.count(each))) for each in get_args(Verdict)]
    rows += [
        (tr("Readings"), str(figures.count)),
        (tr("Mean"), number(figures.mean_mm, 4, unit)),
        (tr("Standard deviation"), number(figures.stdev_mm, 4, unit)),
        (tr("Range"), number(figures.range_mm, 4, unit)),
        ("Pp / Ppk", f"{number(figures.pp, 2)} / {number(figures.ppk, 2)}"),
    ]
    if figures.cpk_within is not None:
        rows += [("Cp / Cpk", f"{number(figures.cp_within, 2)} / {number(figures.cpk_within, 2)}")]
    columns = (
        (tr("Columns used"), inspection.columns),
        (tr("Columns not used"), inspection.other_columns),
    )
    return rows + [(name, ", ".join(names)) for name, names in columns if names]


def lot_remarks(inspection: Inspection) -> list[str]:
    remarks = list(inspection.warnings)
    if inspection.statistics.cpk is not None:
        remarks.append(
            tr("Pp and Ppk use the overall sample standard deviation (n − 1) of all readings.")
        )
    if inspection.statistics.cpk_within is not None:
        remarks.append(tr("Cp and Cpk use the ranges within the subgroups."))
    if (
        inspection.limits.side is None
        and inspection.limits.stated_as != "angle"
        and inspection.count("nonconforming")
    ):
        remarks.append(tr("Say whether this is a hole or a shaft, to tell rework from scrap."))
    return remarks


def pairing_rows(pairing: Pairing, separator: str = ".") -> Rows:
    # Rounded down, so that 100% means every pair.
    share = (100 * pairing.share_inside).quantize(Decimal("0.1"), ROUND_FLOOR)
    return [
        (
            tr("Measured pairs"),
            clearance_text(pairing.min_clearance_um, pairing.max_clearance_um, separator),
        ),
        (tr("Mean clearance"), micrometres(pairing.mean_clearance_um, separator)),
        (tr("Required"), clearance_text(*pairing.required_um, separator)),
        (tr("Random pairs inside"), f"{number_text(share, separator)}%"),
    ]


def inspection_text(
    inspections: Sequence[Inspection], pairing: Pairing | None, part: str = ""
) -> str:
    blocks = [aligned_text(record_rows(inspections, part))]
    if has_features(inspections):
        rows = (cells[:3] for _, cells in summary_rows(inspections))
        blocks.append(aligned_text([summary_headings(inspections)[:3], *rows]))
    for each in inspections:
        parts = aligned_text([part_headings(), *(part_cells(p, each) for p in each.parts)])
        figures = lot_rows(each) + ([(tr("Layout"), str(each.layout))] if each.layout else [])
        blocks += [f"{title_of(each)}\n{parts}"]
        blocks += ["\n".join([aligned_text(figures), *lot_remarks(each)])]
    return "\n\n".join(blocks + ([aligned_text(pairing_rows(pairing))] if pairing else []))


def inspection_data(inspection: Inspection) -> Data:
    return {
        "number": inspection.number,
        "name": inspection.name,
        "source": inspection.source,
        "layout": inspection.layout and str(inspection.layout),
        "limits": limits_data(inspection.limits),
        "uncertainty_mm": inspection.uncertainty_mm,
        "parts": [
            {
                "id": part.id,
                "verdict": part.verdict,
                "remedy": part.remedy,
                "readings_mm": part.readings_mm,
            }
            for part in inspection.parts
        ],
        "counts": {verdict: inspection.count(verdict) for verdict in get_args(Verdict)},
        "statistics": vars(inspection.statistics),
        "columns": inspection.columns,
        "other_columns": inspection.other_columns,
        "warnings": lot_remarks(inspection),
    }


def inspection_table(inspections: Sequence[Inspection]) -> list[list[Cell]]:
    """The features' numbers and names come last, so that the other columns keep their places."""
    most = max(len(part.readings_mm) for each in inspections for part in each.parts)
    headings = [*part_headings()[:3], tr("Designation")]
    headings += [f"{tr('Reading')} {n + 1}, mm" for n in range(most)]
    is_named = any(each.label or each._findings for each in inspections)
    rows: list[list[Cell]] = [[*headings, *[tr("No."), tr("Feature")] * is_named]]
    for each in inspections:
        size = size_text(each.limits, form=Form.WIDTH)
        for part in each.parts:
            cells: list[Cell] = [*part_cells(part, each)[:3], size, *part.readings_mm]
            rest = [*[""] * (len(headings) - len(cells)), each.number, each.name]
            rows.append([*cells, *rest * is_named])
    for found in (found for each in inspections for found in each._findings):
        rows.append([found.id, verdict_name(found.verdict), *[""] * (most + 3), found.reason])
    return rows


def inspection_html(
    inspections: Sequence[Inspection], pairing: Pairing | None, separator: str = ".", part: str = ""
) -> str:
    (caption, verdict), *record = record_rows(inspections, part)
    overall = page.coloured(verdict, VERDICT_COLOURS[overall_verdict(inspections)])
    content = [page.element("h2", f"{caption}: ", overall), page.table([], record)]
    if has_features(inspections):
        rows = (_marked(*each) for each in summary_rows(inspections, separator))
        content.append(page.table(summary_headings(inspections, separator), rows))
    content += [page.table([], pairing_rows(pairing, separator))] if pairing else []
    for each in inspections:
        rows = (_marked(p.verdict, part_cells(p, each, separator)) for p in each.parts)
        content += [
            page.element("h2", title_of(each, separator)),
            lot_plot(each, separator=separator),
            page.table([], lot_rows(each, separator)),
            page.element("ul", *(page.element("li", remark) for remark in lot_remarks(each))),
            page.table(part_headings(), rows),
        ]
    legend = page.element("p", tr("↑ too large, ↓ too small, ? within the uncertainty of a limit."))
    return page.page(tr("Inspection"), *content, legend)


def _marked(verdict: Verdict, cells: list[str]) -> list[Cell]:
    """A part's verdict and its readings, which start in the fourth cell, in colour."""

    def marked(text: str) -> Cell:
        is_out = text.endswith(("↑", "↓")) or text == tr("not OK")
        colour = VERDICT_COLOURS["nonconforming" if is_out else "undecided"]
        return page.coloured(text, colour) if is_out or text.endswith("?") else text

    readings = (
        page.element("span", *(each for text in cell.split("  ") for each in (marked(text), " ")))
        for cell in cells[3:]
    )
    return [cells[0], page.coloured(cells[1], VERDICT_COLOURS[verdict]), cells[2], *readings]


def export_inspection(
    inspections: Inspection | Sequence[Inspection],
    path: FilePath,
    *,
    pairing: Pairing | None = None,
    separator: str = ".",
    part: str = "",
) -> None:
    """Writes CSV or one self-contained HTML page, by the name's ending. `part` names what was
    inspected."""
    several = [inspections] if isinstance(inspections, Inspection) else inspections
    require_apart(path, *(each.source for each in several if each.source))
    if is_html(path):
        write_text(path, inspection_html(several, pairing, separator, part))
    else:
        write_csv(path, inspection_table(several), separator)
