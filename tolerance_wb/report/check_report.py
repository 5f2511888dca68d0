"""A check of an assembly as text, a table, JSON data or an HTML page."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from ..analysis.fit_check import (
    FitCheck,
    Mate,
    MateSide,
    MateStatus,
    NearMiss,
    Severity,
    form_of,
    grouped,
    is_folded,
    severity_of,
    status_counts,
)
from ..analysis.mate_words import evidence_on, remarks_on
from ..analysis.suggestions import suggestions_for
from ..notation.feature_text import count_text, measure_text
from ..notation.phrases import clearance_text, kind_name, unit_of
from ..notation.to_text import fit_text, size_text
from ..standards.forms import Form
from ..standards.limits import Fit, Unit
from ..translation import tr
from . import page
from .json_data import Data, fit_data, limits_data
from .stack_report import stack_data, summary_line
from .tables import Cell, FilePath, aligned_text, is_html, write_csv, write_text
from .zone_diagram import fit_diagram

SIGNS: dict[Severity, str] = {"failure": "✘", "warning": "⚠", "open": "○", "fine": "✔", "none": "–"}
# Shown faintly behind the text, so that they suit a light theme and a dark one.
COLOURS: dict[Severity, str] = {
    "failure": "#e5342a",
    "warning": "#f0a000",
    "open": "#4a90d9",
    "fine": "#2fa84f",
    "none": "#909090",
}


def status_name(status: MateStatus) -> str:
    return {
        "violated": tr("Requirement violated"),
        "lost": tr("Tolerance lost or invalid"),
        "unjudged": tr("Requirement cannot be judged"),
        "miss": tr("Near miss"),
        "miss_warning": tr("Warning: near miss"),
        "overlap": tr("Modelled overlapping"),
        "accepted": tr("Accepted"),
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


def summary(check: FitCheck) -> str:
    counts = [(tr("Parts"), check.parts), (tr("Mates"), len(check.mates))]
    counts += [(status_name(status), count) for status, count in status_counts(check).items()]
    others = [
        (tr("Other problems"), len(other_problems(check))),
        (tr("Toleranced and in no mate"), len(check.unmated)),
        (tr("Skipped"), len(check.skipped)),
        (tr("Hidden parts"), check.hidden_parts),
    ]
    counts += [each for each in others if each[1]]
    return " ".join(f"{name}: {count}." for name, count in counts)


def other_problems(check: FitCheck) -> list[str]:
    """Those that no row shows."""
    return [f"{each.subject}: {each.reason}" for each in check.problems if not each.has_row]


def rows_of(check: FitCheck) -> list[list[Mate]]:
    return grouped((*check.mates, *check.near_misses))


def unmated_lines(check: FitCheck) -> list[str]:
    counts = Counter((side._name, _side_text(side)) for side in check.unmated)
    line = tr("In no mate: {size} of {part}.")
    return [line.format(size=count_text(n) + size, part=part) for (part, size), n in counts.items()]


def _side_text(side: MateSide) -> str:
    form = side._place.feature.form if side._place else Form.DIAMETER
    return size_text(side.limits, form=form) if side.limits else ""


def _good_stacks(check: FitCheck) -> list[tuple[str, str]]:
    """The others are among the problems."""
    return [(s.name, summary_line(s.result)) for s in check.stacks if s.result and not s.failed]


def notes(check: FitCheck) -> list[str]:
    lines = other_problems(check) + [f"{name}: {text}" for name, text in _good_stacks(check)]
    lines += unmated_lines(check)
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
        tr("Remarks"),
    ]


def _clearance(fit: Fit, separator: str, unit: Unit) -> str:
    unit = "in" if "in" in (unit, unit_of(fit)) else "mm"
    return clearance_text(fit.min_clearance_um, fit.max_clearance_um, separator, unit)


def group_cells(group: Sequence[Mate], separator: str = ".", unit: Unit = "mm") -> list[str]:
    mate, fit = group[0], group[0].fit or group[0].general_fit
    kind = kind_name(fit.kind) if fit else ""
    lengths = sorted({round(each.engaged_mm, 2) for each in group})
    engaged = " – ".join(f"{length:g}" for length in dict.fromkeys((lengths[0], lengths[-1])))
    return [
        status_name(mate.status),
        (f"{len(group)}× " if len(group) > 1 else "") + mate_text(mate, separator, unit),
        _names([each.hole for each in group]),
        _names([each.shaft for each in group]),
        tr("{kind}, by ISO 2768").format(kind=kind) if fit and not mate.fit else kind,
        _clearance(fit, separator, unit) if fit else "",
        engaged.replace(".", separator),
        " ".join(remarks_on(mate, separator)),
    ]


def check_text(check: FitCheck) -> str:
    """Screws in their holes are only counted."""
    groups = [group for group in rows_of(check) if not is_folded(group[0])]
    cells = [group_cells(group) for group in groups]
    table = [aligned_text([row[:-1] for row in (group_headings(), *cells)])] if groups else []
    remarks = [f"{row[1]} ({row[2]}, {row[3]}): {row[-1]}" for row in cells if row[-1]]
    folded = sum(map(is_folded, check.mates))
    screws = [tr("Screws in their holes, not listed: {count}.").format(count=folded)] * bool(folded)
    return "\n".join(
        [*table, *remarks, *_suggestion_lines(check), *screws, *notes(check), summary(check)]
    )


def _suggestion_lines(check: FitCheck) -> list[str]:
    line = tr("Suggested for {size} ({hole}, {shaft}): {fit}. {reason} Source: {source}.")
    lines = (
        line.format(
            size=mate_text(each.mate),
            hole=each.mate.hole._name,
            shaft=each.mate.shaft._name,
            fit=each.designation,
            reason=each.reason,
            source=each.source,
        )
        for each in suggestions_for([g[0] for g in grouped(check.mates) if not g[0].fit])
        if each.mate.suggestion
    )
    return list(dict.fromkeys(lines))


def check_table(check: FitCheck) -> list[list[Cell]]:
    """A row for each mate, and then one for each problem and each skipped part."""
    headings: list[Cell] = [tr("Status")]
    for side in (tr("Hole"), tr("Shaft")):
        names = tr("part"), tr("size, mm"), tr("tolerance"), tr("smallest, mm"), tr("largest, mm")
        headings += [f"{side}: {name}" for name in names]
    headings += [tr("Kind"), f"{tr('Smallest clearance')}, µm", f"{tr('Largest clearance')}, µm"]
    headings += [tr("Engaged, mm"), tr("Remarks")]
    rows = [_mate_row(mate) for group in rows_of(check) for mate in group]
    others = [(tr("Problem"), p.subject, p.reason) for p in check.problems if not p.has_row]
    others += [(tr("Stack"), name, text) for name, text in _good_stacks(check)]
    others += [(tr("In no mate"), side._name, _side_text(side)) for side in check.unmated]
    others += [(tr("Skipped"), each.part, each.reason) for each in check.skipped]
    if check.hidden_parts:
        others.append((tr("Hidden parts"), "", str(check.hidden_parts)))
    gap: list[Cell] = [None] * (len(headings) - 3)
    return [headings, *rows, *([status, name, *gap, reason] for status, name, reason in others)]


def check_html(check: FitCheck, separator: str = ".") -> str:
    shown: list[list[Cell]] = []
    folded: list[list[Cell]] = []
    for group in rows_of(check):
        mate, (status, *cells) = group[0], group_cells(group, separator)
        diagram = mate.fit and fit_diagram(mate.fit, separator=separator, form=form_of(mate))
        severity = severity_of(mate)
        marked = page.coloured(f"{SIGNS[severity]} {status}", COLOURS[severity])
        evidence = " ".join(evidence_on(mate))
        (folded if is_folded(mate) else shown).append([marked, *cells, evidence, diagram or ""])
    headings = [*group_headings(), tr("Standard parts"), tr("Zones")]
    screws = page.element("summary", tr("Screws in their holes")), page.table(headings, folded)
    return page.page(
        f"{tr('Check Fits')}: {check.name}",
        page.element("p", summary(check)),
        page.element("ul", *(page.element("li", note) for note in notes(check))),
        page.table(headings, shown),
        *([page.element("details", *screws)] if folded else []),
    )


def check_data(check: FitCheck) -> Data:
    return {
        "parts": check.parts,
        "hidden_parts": check.hidden_parts,
        "failed": check.failed,
        "mates": [_mate_data(mate) for group in grouped(check.mates) for mate in group],
        "near_misses": [_miss_data(each) for each in check.near_misses],
        "unmated": [_side_data(each) for each in check.unmated],
        "stacks": [
            {"name": s.name, "result": s.result and stack_data(s.result), "problem": s.problem}
            for s in check.stacks
        ],
        "problems": [
            {"subject": each.subject, "reason": each.reason, "is_requirement": each.is_requirement}
            for each in check.problems
        ],
        "skipped": [vars(each) for each in check.skipped],
    }


def export_check(check: FitCheck, path: FilePath, separator: str = ".") -> None:
    if is_html(path):
        write_text(path, check_html(check, separator))
    else:
        write_csv(path, check_table(check), separator)


def _names(sides: list[MateSide]) -> str:
    distinct = list(dict.fromkeys(side._name for side in sides))
    return distinct[0] + (f" (+{len(distinct) - 1})" if len(distinct) > 1 else "")


def _mate_row(mate: Mate) -> list[Cell]:
    row: list[Cell] = [status_name(mate.status)]
    for side in (mate.hole, mate.shaft):
        limits = [side.limits.min_mm, side.limits.max_mm] if side.limits else [None, None]
        row += [side._name, side.size_mm, side.designation, *limits]
    fit = mate.fit or mate.general_fit
    kind = kind_name(fit.kind) if fit else ""
    kind = kind if mate.fit else tr("{kind}, by ISO 2768").format(kind=kind)
    row += [kind, fit.min_clearance_um, fit.max_clearance_um] if fit else [None] * 3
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
        "accepted": mate.accepted,
        "general_fit": mate.general_fit and fit_data(mate.general_fit),
        "suggestion": mate.suggestion,
    }


def _miss_data(miss: NearMiss) -> Data:
    shared = ("hole", "shaft", "start", "end", "engaged_mm", "status", "accepted")
    data = {key: value for key, value in _mate_data(miss).items() if key in shared}
    return {**data, "reason": miss.reason, "amount": miss.amount, "overlaps": miss.overlaps}


def _side_data(side: MateSide) -> Data:
    return {
        "part": side.part,
        "path": side.path,
        "size_mm": side.size_mm,
        "designation": side.designation,
        "limits": side.limits and limits_data(side.limits),
        "problem": side.problem or None,
        "standard_part": side.standard_part,
    }
