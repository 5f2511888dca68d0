"""Readings, and what they show."""

from collections.abc import Callable
from typing import Any

from ...analysis.inspection.inputs import inspect, inspect_sheet
from ...analysis.inspection.readings.files import Rows, rows_from_text
from ...analysis.inspection.readings.layout import Layout, LayoutError
from ...analysis.inspection.verdicts import (
    WORST_FIRST,
    Inspection,
    Pairing,
    overall_verdict,
    pair_lots,
)
from ...errors import ToleranceError
from ...report import inspection_report as report
from ...report.lot_plot import lot_plot
from ...translation import tr
from .basics import (
    Choice,
    Complaint,
    Grid,
    Picture,
    Text,
    check_box,
    column,
    form,
    line_edit,
    row,
    scrolling,
)
from .entries import Fields
from .layout_preview import LayoutPreview
from .qt import QtCore, QtWidgets
from .table import ItemTable

_TYPING_PAUSE_MS = 200


class LotEditor(QtWidgets.QWidget):
    """One lot. `inspections` has one result, or one for each feature of an inspection sheet."""

    changed = QtCore.Signal()

    def __init__(self, separator: str, sources: Any = None) -> None:
        super().__init__()
        self._separator = separator
        self._loaded: Rows | None = None
        self.inspections: list[Inspection] = []
        self._pause = QtCore.QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.judge)
        later: Callable[[], object] = self._pause.start

        self.designation = line_edit(later, hint="20 e9")
        self.side = Choice(
            [(None, tr("From the class")), ("hole", tr("Hole")), ("shaft", tr("Shaft"))], later
        )
        self.fields = Fields(later, uncertainty_mm=(tr("Uncertainty, mm"), "0"))
        self.unit = Choice(
            [(None, tr("As stated, else mm")), ("mm", "mm"), ("um", "µm"), ("in", tr("inches"))],
            later,
        )
        self.deviations = check_box(tr("Measured from the nominal size"), later)
        self.text = QtWidgets.QPlainTextEdit()
        self.text.setPlaceholderText(
            tr("Type or paste readings: one a line, or a row for each part.")
        )
        self.text.setTabChangesFocus(True)
        self.text.textChanged.connect(self._typed)
        self.source, self.preview = Text(), LayoutPreview(later)
        left = column(
            form(
                (tr("Designation"), self.designation),
                (tr("Side"), self.side),
                (tr("Unit"), self.unit),
            ),
            self.deviations,
            self.fields,
            *([sources] if sources else []),
            self.source,
            self.text,
        )
        left.setFixedWidth(38 * self.fontMetrics().horizontalAdvance("0"))

        self.feature, self.complaint = Choice([], self._show), Complaint()
        self.picture, self.grid, self.remarks = Picture(230), Grid(), Text()
        self.table = ItemTable(
            report.part_headings(),
            lambda found: report.part_cells(found[0], found[1], separator),
            sortable=True,
            colour_of=lambda found: report.VERDICT_COLOURS[found[0].verdict],
        )
        self.summary = ItemTable(
            [], lambda found: found[1], colour_of=lambda found: report.VERDICT_COLOURS[found[0]]
        )
        self.verdict, self.views = Text(bold=True), QtWidgets.QTabWidget()
        figures = scrolling(column(self.grid, self.remarks, None))
        figures.setFixedWidth(38 * self.fontMetrics().horizontalAdvance("0"))
        self.details = column(self.feature, self.picture, row(self.table, figures))
        self.views.addTab(self.summary, tr("Parts"))
        self.views.addTab(self.details, tr("Feature"))
        self.views.addTab(self.preview, tr("Table"))
        self.views.setTabEnabled(0, False)
        self.views.setCurrentWidget(self.details)
        column(row(left, column(self.verdict, self.complaint, self.views)), parent=self)
        self.feature.hide()

    def load(self, name: str, rows: Rows) -> None:
        self.text.clear()
        self._loaded = rows
        self.source.say(tr("Readings from {name}").format(name=name))
        self.preview.given = Layout()
        self.judge()
        if self.inspections:
            self.views.setCurrentIndex(0 if self.views.isTabEnabled(0) else 1)

    def judge(self) -> None:
        self._pause.stop()
        self.inspections, problem, rows = [], None, Rows([])
        try:
            rows = self._loaded or rows_from_text(self.text.toPlainText())
            self.inspections = self._judged(rows)
        except ToleranceError as error:
            problem = error
        question = problem if isinstance(problem, LayoutError) else None
        said = question.question if question else str(problem or "")
        self.complaint.say("" if self.fields.explain(problem) else said)
        found = question or next(iter(self.inspections), None)
        self.preview.display(rows, found.layout if found else None, question)
        self._show_parts()
        if question:
            self.views.setCurrentWidget(self.preview)
        self._show()
        self.changed.emit()

    def _judged(self, rows: Rows) -> list[Inspection]:
        terms: dict[str, Any] = {
            "uncertainty_mm": self.fields.optional("uncertainty_mm") or 0,
            "unit": self.unit.value(),
            "layout": self.preview.given,
        }
        if not rows.numbered:
            return []
        if not self.designation.text().strip():
            return inspect_sheet(rows, **terms)
        terms |= {"side": self.side.value(), "deviations": self.deviations.isChecked()}
        return [inspect(self.designation.text(), rows, **terms)]

    def _show_parts(self) -> None:
        found, separator = self.inspections, self._separator
        self.verdict.say(*([report.verdict_name(overall_verdict(found))] if found else []))
        worst = sorted(range(len(found)), key=lambda n: -found[n].count("nonconforming"))
        self.feature.offer((n, report.title_of(found[n], separator)) for n in worst)
        self.feature.setVisible(any(each.label for each in found) or len(found) > 1)
        has_features = bool(found) and report.has_features(found)
        self.views.setTabEnabled(0, has_features)
        self.summary.fill([])
        self.summary.set_headings(report.summary_headings(found, separator))
        self.summary.fill(report.summary_rows(found, separator) if has_features else [])

    def _show(self) -> None:
        lot = self.inspections[self.feature.value()] if self.inspections else None
        self.picture.display(
            (lambda ink: lot_plot(lot, ink=ink, separator=self._separator)) if lot else None
        )
        rows = report.lot_rows(lot, self._separator) if lot else []
        self.grid.fill([each for each in rows if each[0] != tr("Columns not used")])
        self.remarks.say(*(report.lot_remarks(lot) if lot else ()))
        # Problems first, and otherwise as they were measured.
        parts = sorted(lot.parts, key=lambda part: WORST_FIRST.index(part.verdict)) if lot else []
        self.table.fill([(part, lot) for part in parts])

    def _typed(self) -> None:
        if self._loaded or not self.text.toPlainText():
            self.preview.given = Layout()
        self._loaded = None
        self.source.say()
        self._pause.start()


class PairingView(QtWidgets.QWidget):
    def __init__(self, lots: list[LotEditor], separator: str) -> None:
        super().__init__()
        self._lots, self._separator = lots, separator
        self.pairing: Pairing | None = None
        self.range = Fields(
            self._pair,
            min_clearance_um=(f"{tr('Smallest clearance')}, µm", ""),
            max_clearance_um=(f"{tr('Largest clearance')}, µm", ""),
        )
        self.complaint, self.grid = Complaint(), Grid()
        hint = Text(
            tr(
                "Every hole with every shaft, each at its mean reading. Left empty, the range "
                "is the fit's own."
            )
        )
        column(hint, self.range, self.complaint, self.grid, None, parent=self)
        for lot in lots:
            lot.changed.connect(self._pair)
        self._pair()

    def _pair(self) -> None:
        self.pairing, problem = None, None
        found = [lot.inspections[0] for lot in self._lots if len(lot.inspections) == 1]
        try:
            if len(found) != 2:
                raise ToleranceError(tr("Fill in both lots first: one of holes and one of shafts."))
            holes, shafts = (
                found[::-1]
                if found[0].limits.side == "shaft" or found[1].limits.side == "hole"
                else found
            )
            self.pairing = pair_lots(holes, shafts, *map(self.range.optional, self.range.edits))
        except ToleranceError as error:
            problem = error
        self.complaint.say("" if self.range.explain(problem) else str(problem or ""))
        self.grid.fill(report.pairing_rows(self.pairing, self._separator) if self.pairing else [])
