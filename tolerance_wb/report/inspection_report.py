"""Inspections as text, a table, JSON data or an HTML page."""

from collections.abc import Sequence
from decimal import ROUND_FLOOR, Decimal
from typing import get_args

from ..analysis.inspection.verdicts import Inspection, Pairing, PartResult, Verdict
from ..notation.callouts import in_unit
from ..notation.phrases import Rows, clearance_text, micrometres, reading_unit
from ..notation.to_text import limits_text, number_text, size_text
from ..standards.forms import Form
from ..translation import tr
from . import page
from .json_data import Data, limits_data
from .lot_plot import lot_plot
from .tables import Cell, FilePath, aligned_text, is_html, write_csv, write_text


def verdict_name(verdict: Verdict) -> str:
    return {
        "conforming": tr("Conforming"),
        "nonconforming": tr("Nonconforming"),
        "undecided": tr("Undecided"),
    }[verdict]


def part_headings() -> list[str]:
    return [tr("Part"), tr("Verdict"), tr("Remedy"), tr("Readings")]


def part_cells(part: PartResult, separator: str = ".") -> list[str]:
    remedies = {"rework": tr("Material left to remove"), "scrap": tr("Scrap"), None: ""}
    readings = "  ".join(f"{each:f}".replace(".", separator) for each in part.readings_mm)
    return [part.id, verdict_name(part.verdict), remedies[part.remedy], readings]


def title_of(inspection: Inspection, separator: str = ".") -> str:
    return size_text(inspection.limits, form=Form.WIDTH, separator=separator)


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
        ("Cp / Cpk", f"{number(figures.cp, 2)} / {number(figures.cpk, 2)}"),
    ]
    columns = (
        (tr("Columns used"), inspection.columns),
        (tr("Columns not used"), inspection.other_columns),
    )
    return rows + [(name, ", ".join(names)) for name, names in columns if names]


def lot_remarks(inspection: Inspection) -> list[str]:
    remarks = list(inspection.warnings)
    if inspection.statistics.cpk is not None:
        remarks.append(
            tr("Cp and Cpk use the overall sample standard deviation (n − 1) of all readings.")
        )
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


def inspection_text(inspections: Sequence[Inspection], pairing: Pairing | None) -> str:
    blocks = [
        "\n".join(
            [
                title_of(each),
                aligned_text([part_headings(), *map(part_cells, each.parts)]),
                "",
                aligned_text(lot_rows(each)),
                *lot_remarks(each),
            ]
        )
        for each in inspections
    ]
    return "\n\n".join(blocks + ([aligned_text(pairing_rows(pairing))] if pairing else []))


def inspection_data(inspection: Inspection) -> Data:
    return {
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
    most = max(len(part.readings_mm) for each in inspections for part in each.parts)
    headings = [*part_headings()[:3], tr("Designation")]
    rows: list[list[Cell]] = [[*headings, *(f"{tr('Reading')} {n + 1}, mm" for n in range(most))]]
    for each in inspections:
        title = title_of(each)
        rows += [[*part_cells(part)[:3], title, *part.readings_mm] for part in each.parts]
    return rows


def inspection_html(
    inspections: Sequence[Inspection], pairing: Pairing | None, separator: str = "."
) -> str:
    content = [page.table([], pairing_rows(pairing, separator))] if pairing else []
    for each in inspections:
        content += [
            page.element("h2", title_of(each, separator)),
            lot_plot(each, separator=separator),
            page.table([], lot_rows(each, separator)),
            page.element("ul", *(page.element("li", remark) for remark in lot_remarks(each))),
            page.table(part_headings(), (part_cells(part, separator) for part in each.parts)),
        ]
    return page.page(tr("Inspection"), *content)


def export_inspection(
    inspections: Inspection | Sequence[Inspection],
    path: FilePath,
    *,
    pairing: Pairing | None = None,
    separator: str = ".",
) -> None:
    """Writes CSV or one self-contained HTML page, by the name's ending."""
    several = [inspections] if isinstance(inspections, Inspection) else inspections
    if is_html(path):
        write_text(path, inspection_html(several, pairing, separator))
    else:
        write_csv(path, inspection_table(several), separator)
