"""A check of an assembly as text, a table, JSON data or an HTML page."""

from collections.abc import Sequence
from decimal import Decimal

from ..analysis.fit_check import (
    FitCheck,
    Mate,
    MateSide,
    MateStatus,
    form_of,
    grouped,
    status_counts,
)
from ..notation.feature_text import measure_text
from ..notation.phrases import clearance_text, kind_name, unit_of
from ..notation.to_text import fit_text
from ..standards.limits import Fit, Unit
from ..translation import tr
from . import page
from .json_data import Data, fit_data, limits_data
from .tables import Cell, FilePath, aligned_text, is_html, write_csv, write_text
from .zone_diagram import fit_diagram


def status_name(status: MateStatus) -> str:
    return {
        "violated": tr("Requirement violated"),
        "lost": tr("Tolerance lost or invalid"),
        "overlap": tr("Warning: modelled overlapping"),
        "one_side": tr("One side toleranced"),
        "untoleranced": tr("Not toleranced"),
        "gap": tr("Modelled with a gap"),
        "ok": tr("Fine"),
        "not_a_fit": tr("Not a fit"),
    }[status]


def mate_text(mate: Mate, separator: str = ".", unit: Unit = "mm") -> str:
    """`⌀10 H7/g6`, with a dash for a side that has no tolerance."""
    form = form_of(mate)
    if mate.fit:
        return fit_text(mate.fit, form=form, separator=separator)
    sides = mate.hole, mate.shaft
    sizes = [measure_text(side.size_mm, form, separator, unit) for side in sides]
    names = [(side.designation or "") + ("?" if side.problem else "") for side in sides]
    if sizes[0] != sizes[1]:
        return " / ".join(f"{size} {name}".strip() for size, name in zip(sizes, names, strict=True))
    return f"{sizes[0]} {names[0] or '–'}/{names[1] or '–'}" if any(names) else sizes[0]


def remarks_on(mate: Mate, separator: str = ".") -> list[str]:
    remarks = [f"{side.part}: {side.problem}" for side in (mate.hole, mate.shaft) if side.problem]
    if mate.requirement and not mate.requirement.not_a_fit:
        remarks.append(tr("Required: {requirement}.").format(requirement=mate.requirement))
        if not (mate.hole.limits and mate.shaft.limits):
            remarks.append(tr("That cannot be checked until both sides have limits."))
    if warm := mate.working_fit:
        limits = clearance_text(warm.min_clearance_um, warm.max_clearance_um, separator)
        remarks.append(tr("At working temperature: {limits}.").format(limits=limits))
    return remarks


def summary(check: FitCheck) -> str:
    counts = [(tr("Parts"), check.parts), (tr("Mates"), len(check.mates))]
    counts += [(status_name(status), count) for status, count in status_counts(check).items()]
    others = [
        (tr("Other problems"), len(check.problems)),
        (tr("Skipped"), len(check.skipped)),
        (tr("Hidden parts"), check.hidden_parts),
    ]
    counts += [each for each in others if each[1]]
    return " ".join(f"{name}: {count}." for name, count in counts)


def notes(check: FitCheck) -> list[str]:
    lines = [f"{problem.subject}: {problem.reason}" for problem in check.problems]
    skipped = tr("Skipped “{part}”: {reason}.")
    return lines + [skipped.format(part=each.part, reason=each.reason) for each in check.skipped]


def group_headings() -> list[str]:
    return [
        tr("Status"),
        tr("Fit"),
        tr("Hole in"),
        tr("Shaft on"),
        tr("Kind"),
        tr("Limits"),
        tr("Engaged, mm"),
    ]


def _clearance(fit: Fit, separator: str, unit: Unit) -> str:
    unit = "in" if "in" in (unit, unit_of(fit)) else "mm"
    return clearance_text(fit.min_clearance_um, fit.max_clearance_um, separator, unit)


def group_cells(group: Sequence[Mate], separator: str = ".", unit: Unit = "mm") -> list[str]:
    mate, fit = group[0], group[0].fit
    lengths = sorted({round(each.engaged_mm, 2) for each in group})
    engaged = " – ".join(f"{length:g}" for length in dict.fromkeys((lengths[0], lengths[-1])))
    return [
        status_name(mate.status),
        (f"{len(group)}× " if len(group) > 1 else "") + mate_text(mate, separator, unit),
        _names([each.hole.part for each in group]),
        _names([each.shaft.part for each in group]),
        kind_name(fit.kind) if fit else "",
        _clearance(fit, separator, unit) if fit else "",
        engaged.replace(".", separator),
    ]


def check_text(check: FitCheck) -> str:
    groups = grouped(check.mates)
    table = [aligned_text([group_headings(), *map(group_cells, groups)])] if groups else []
    remarks = [
        f"{mate_text(group[0])} ({group[0].hole.part}, {group[0].shaft.part}): {' '.join(lines)}"
        for group in groups
        if (lines := remarks_on(group[0]))
    ]
    return "\n".join([*table, *remarks, *notes(check), summary(check)])


def check_table(check: FitCheck) -> list[list[Cell]]:
    """A row for each mate, and then one for each problem and each skipped part."""
    headings: list[Cell] = [tr("Status")]
    for side in (tr("Hole"), tr("Shaft")):
        names = tr("part"), tr("size, mm"), tr("tolerance"), tr("smallest, mm"), tr("largest, mm")
        headings += [f"{side}: {name}" for name in names]
    headings += [tr("Kind"), f"{tr('Smallest clearance')}, µm", f"{tr('Largest clearance')}, µm"]
    headings += [tr("Engaged, mm"), tr("Remarks")]
    rows = [_mate_row(mate) for group in grouped(check.mates) for mate in group]
    others = [(tr("Problem"), each.subject, each.reason) for each in check.problems]
    others += [(tr("Skipped"), each.part, each.reason) for each in check.skipped]
    if check.hidden_parts:
        others.append((tr("Hidden parts"), "", str(check.hidden_parts)))
    gap: list[Cell] = [None] * (len(headings) - 3)
    return [headings, *rows, *([status, name, *gap, reason] for status, name, reason in others)]


def check_html(check: FitCheck, separator: str = ".") -> str:
    rows: list[list[Cell]] = []
    for group in grouped(check.mates):
        mate = group[0]
        diagram = mate.fit and fit_diagram(mate.fit, separator=separator, form=form_of(mate))
        rows.append(
            [*group_cells(group, separator), " ".join(remarks_on(mate, separator)), diagram or ""]
        )
    return page.page(
        f"{tr('Check Fits')}: {check.name}",
        page.element("p", summary(check)),
        page.element("ul", *(page.element("li", note) for note in notes(check))),
        page.table([*group_headings(), tr("Remarks"), tr("Zones")], rows),
    )


def check_data(check: FitCheck) -> Data:
    return {
        "parts": check.parts,
        "hidden_parts": check.hidden_parts,
        "failed": check.failed,
        "mates": [_mate_data(mate) for group in grouped(check.mates) for mate in group],
        "problems": [vars(each) for each in check.problems],
        "skipped": [vars(each) for each in check.skipped],
    }


def export_check(check: FitCheck, path: FilePath, separator: str = ".") -> None:
    if is_html(path):
        write_text(path, check_html(check, separator))
    else:
        write_csv(path, check_table(check), separator)


def _names(labels: list[str]) -> str:
    distinct = list(dict.fromkeys(labels))
    return distinct[0] + (f" (+{len(distinct) - 1})" if len(distinct) > 1 else "")


def _mate_row(mate: Mate) -> list[Cell]:
    row: list[Cell] = [status_name(mate.status)]
    for side in (mate.hole, mate.shaft):
        limits = [side.limits.min_mm, side.limits.max_mm] if side.limits else [None, None]
        row += [side.part, side.size_mm, side.designation, *limits]
    fit = mate.fit
    row += [kind_name(fit.kind), fit.min_clearance_um, fit.max_clearance_um] if fit else [None] * 3
    return [*row, Decimal(f"{mate.engaged_mm:.3f}"), " ".join(remarks_on(mate))]


def _mate_data(mate: Mate) -> Data:
    return {
        "hole": _side_data(mate.hole),
        "shaft": _side_data(mate.shaft),
        "form": mate.form,
        "start": [round(value, 6) + 0.0 for value in mate.start],
        "end": [round(value, 6) + 0.0 for value in mate.end],
        "engaged_mm": mate.engaged_mm,
        "status": mate.status,
        "fit": mate.fit and fit_data(mate.fit),
        "working_fit": mate.working_fit and fit_data(mate.working_fit),
        "requirement": mate.requirement and str(mate.requirement),
    }


def _side_data(side: MateSide) -> Data:
    return {
        "part": side.part,
        "path": side.path,
        "size_mm": side.size_mm,
        "designation": side.designation,
        "limits": side.limits and limits_data(side.limits),
        "problem": side.problem or None,
    }
