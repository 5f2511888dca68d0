"""The table of an assembly's mates, and the editor of a mate's requirement."""

from dataclasses import replace
from typing import Any, get_args

from ...analysis.fit_check import (
    FitCheck,
    Mate,
    form_of,
    is_folded,
    rank_of,
    severity_of,
)
from ...analysis.mate_words import evidence_on, remarks_on
from ...analysis.requirement import Requirement
from ...errors import ToleranceError
from ...notation.from_text import fine_um
from ...notation.phrases import fine_text, fine_unit, kind_name
from ...notation.to_text import exact_inches
from ...report.check_report import (
    COLOURS,
    SIGNS,
    group_cells,
    group_headings,
    notes,
    other_problems,
    rows_of,
    summary,
)
from ...report.zone_diagram import fit_diagram
from ...standards.forms import Form
from ...standards.limits import FitKind, Unit
from ...standards.numbers import UM_PER_MM
from ...translation import tr
from .basics import (
    Choice,
    Complaint,
    Picture,
    Text,
    check_box,
    column,
    form,
    line_edit,
    row,
    scrolling,
)
from .engineering import ConditionsEntry
from .entries import Fields
from .fit_search import Job
from .qt import QtCore, QtWidgets
from .table import ItemTable

_MOST_NOTES = 100
_MOST_PROBLEMS = 3


class MatesView(QtWidgets.QWidget):
    def __init__(self, separator: str, beside_filter: Any = None) -> None:
        super().__init__()
        self.unit: Unit = "mm"
        self._separator = separator
        self.check: FitCheck | None = None
        self.table = ItemTable(
            group_headings(),
            self._cells,
            several=True,
            sortable=True,
            colour_of=lambda group: COLOURS[severity_of(group[0])],
        )
        # Why a row fails is read without scrolling.
        self.table.horizontalHeader().moveSection(len(group_headings()) - 1, 4)
        self.table.sort_keys = {
            0: lambda group: rank_of(group[0]),
            1: lambda group: group[0].hole.size_mm,
        }
        self.table.chosen.connect(self._describe)
        self.filter = line_edit(lambda: self.table.keep_only(self.filter.text()), hint=tr("Filter"))
        self.together = QtWidgets.QCheckBox(tr("Group identical"))
        self.together.setChecked(True)
        self.together.toggled.connect(lambda *_: self._display_again())
        self.screws = check_box("", self._display_again)
        self.problems = Complaint()
        self.summary, self.picture, self.details = Text(), Picture(), Text()
        side = scrolling(column(self.picture, self.details, None))
        side.setFixedWidth(36 * self.fontMetrics().horizontalAdvance("0"))
        top = row(
            self.filter, self.together, self.screws, *([beside_filter] if beside_filter else [])
        )
        column(self.problems, top, row(self.table, side), self.summary, parent=self)

    def display(self, check: FitCheck) -> None:
        self.check, groups = check, rows_of(check)
        folded = sum(len(group) for group in groups if is_folded(group[0]))
        self.screws.setText(tr("Screws ({count})").format(count=folded))
        self.screws.setVisible(bool(folded))
        if not self.screws.isChecked():
            groups = [group for group in groups if not is_folded(group[0])]
        self.problems.say(*other_problems(check)[:_MOST_PROBLEMS])
        self.table.fill(
            groups if self.together.isChecked() else [[mate] for group in groups for mate in group]
        )
        self.summary.say(summary(check))
        self._describe()

    def _display_again(self) -> None:
        if self.check:
            self.display(self.check)

    def selected(self) -> list[Mate]:
        return [mate for group in self.table.selected_items() for mate in group]

    def _cells(self, group: list[Mate]) -> list[str]:
        status, *others = group_cells(group, self._separator, self.unit)
        return [f"{SIGNS[severity_of(group[0])]} {status}", *others]

    def _describe(self) -> None:
        """The first chosen mate, or with none chosen what was skipped and what else is wrong."""
        mate = next(iter(self.selected()), None)
        fit, form = mate and mate.fit, form_of(mate) if mate else Form.DIAMETER
        self.picture.display(
            (lambda ink: fit_diagram(fit, ink=ink, separator=self._separator, form=form))
            if fit
            else None
        )
        if mate:
            self.details.say(*remarks_on(mate, self._separator), *evidence_on(mate))
        else:
            self.details.say(*(notes(self.check)[:_MOST_NOTES] if self.check else ()))


class RequirementEditor(QtWidgets.QWidget):
    """`requirement` is None to clear it; `is_valid` is False while a field is wrong."""

    changed = QtCore.Signal()

    def __init__(self, job: Job, first: Requirement | None) -> None:
        super().__init__()
        self.requirement, self.is_valid = first, True
        self._unit = job.unit
        kinds = [
            (None, tr("Any")),
            *((kind, kind_name(kind)) for kind in get_args(FitKind)),
            ("none", tr("Not a fit")),
        ]
        self.kind, self.complaint = Choice(kinds, self._read), Complaint()
        self.range = Fields(
            self._read,
            min_clearance_um=(f"{tr('Smallest clearance')}, {fine_unit(job.unit)}", ""),
            max_clearance_um=(f"{tr('Largest clearance')}, {fine_unit(job.unit)}", ""),
        )
        self.is_warm = check_box(tr("Check at working temperature too"), self._read)
        self.conditions = ConditionsEntry(self._read)
        hint = Text(tr("Interference is negative. Leave all empty for no requirement."))
        column(
            form((tr("Kind"), self.kind)),
            self.range,
            hint,
            self.is_warm,
            self.conditions,
            self.complaint,
            parent=self,
        )
        if first:
            self.kind.choose("none" if first.not_a_fit else first.kind, silently=True)
            for name in self.range.edits:
                if (um := getattr(first, name)) is not None:
                    is_exact = job.unit == "mm" or exact_inches(um / UM_PER_MM) is not None
                    self.range.put(
                        **{name: fine_text(um, ".", job.unit) if is_exact else f"{um} µm"}
                    )
        if first and (warm := first.conditions):
            job = replace(job, hole_material=warm.hole_material, shaft_material=warm.shaft_material)
            self.conditions.heat.put(hole_c=warm.hole_c, shaft_c=warm.shaft_c)
        self.conditions.start_with(job)
        self.is_warm.setChecked(bool(first and first.conditions))
        self._read()

    def _read(self) -> None:
        is_fit, problem = self.kind.value() != "none", None
        self.range.setEnabled(is_fit)
        self.is_warm.setEnabled(is_fit)
        self.conditions.setEnabled(is_fit and self.is_warm.isChecked())
        conditions = self.conditions.conditions() if self.is_warm.isChecked() else None
        typed = {name: self.range.optional(name) for name in self.range.edits}
        terms: dict[str, Any] = {
            name: t and str(fine_um(t, self._unit)) for name, t in typed.items()
        }
        terms = (
            {**terms, "kind": self.kind.value(), "conditions": conditions}
            if is_fit
            else {"not_a_fit": True}
        )
        try:
            self.requirement = Requirement(**terms) if any(terms.values()) else None
        except ToleranceError as error:
            problem = error
        self.complaint.say("" if self.range.explain(problem) else str(problem or ""))
        self.is_valid = not problem and not (is_fit and self.is_warm.isChecked() and not conditions)
        self.changed.emit()
