"""Readings, and what they show."""

from collections.abc import Callable
from typing import Any

from ...analysis.inspection.inputs import inspect, inspect_sheet
from ...analysis.inspection.readings.files import Rows, rows_from_text
from ...analysis.inspection.readings.sheet import is_sheet
from ...analysis.inspection.verdicts import Inspection, Pairing, pair_lots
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
        self.source, self.columns = Text(), QtWidgets.QListWidget()
        self.columns.setMaximumHeight(5 * (self.fontMetrics().height() + 4))
        self.columns.setAccessibleName(tr("Columns used"))
        self.columns.itemChanged.connect(lambda *_: self._columns_chosen())
        self._chosen: list[str] | None = None
        self.column_names = line_edit(self._columns_typed, hint=tr("Other columns, parted by ;"))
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
            Text(tr("Columns used")),
            self.columns,
            self.column_names,
        )
        left.setFixedWidth(38 * self.fontMetrics().horizontalAdvance("0"))

        self.feature, self.complaint = Choice([], self._show), Complaint()
        self.picture, self.grid, self.remarks = Picture(230), Grid(), Text()
        self.table = ItemTable(
            report.part_headings(), lambda part: report.part_cells(part, separator), sortable=True
        )
        figures = scrolling(column(self.grid, self.remarks, None))
        figures.setFixedWidth(38 * self.fontMetrics().horizontalAdvance("0"))
        column(
            row(left, column(self.feature, self.complaint, self.picture, row(self.table, figures))),
            parent=self,
        )
        self.feature.hide()

    def load(self, name: str, rows: Rows) -> None:
        self.text.clear()
        self._loaded = rows
        self.source.say(tr("Readings from {name}").format(name=name))
        self._forget_columns()
        self.judge()

    def judge(self) -> None:
        self._pause.stop()
        self.inspections, problem = [], None
        try:
            self.inspections = self._judged(self._loaded or rows_from_text(self.text.toPlainText()))
        except ToleranceError as error:
            problem = error
        self.complaint.say("" if self.fields.explain(problem) else str(problem or ""))
        self.feature.offer(
            enumerate(report.title_of(each, self._separator) for each in self.inspections)
        )
        self.feature.setVisible(len(self.inspections) > 1)
        self._show()
        self.changed.emit()

    def _judged(self, rows: Rows) -> list[Inspection]:
        terms: dict[str, Any] = {
            "uncertainty_mm": self.fields.optional("uncertainty_mm") or 0,
            "unit": self.unit.value(),
        }
        if not rows.numbered:
            return []
        if is_sheet(rows) and not self.designation.text().strip():
            return inspect_sheet(rows, **terms)
        if not self.designation.text().strip():
            raise ToleranceError(tr("Give a designation, such as 20 e9."))
        terms |= {
            "side": self.side.value(),
            "deviations": self.deviations.isChecked(),
            "columns": self._chosen,
        }
        return [inspect(self.designation.text(), rows, **terms)]

    def _show(self) -> None:
        lot = self.inspections[self.feature.value()] if self.inspections else None
        self.picture.display(
            (lambda ink: lot_plot(lot, ink=ink, separator=self._separator)) if lot else None
        )
        self.grid.fill(report.lot_rows(lot, self._separator)[:10] if lot else [])
        self.remarks.say(*(report.lot_remarks(lot) if lot else ()))
        # Problems first, and otherwise as they were measured.
        self.table.fill(
            sorted(lot.parts, key=lambda part: part.verdict == "conforming") if lot else []
        )
        if lot and self._chosen is None:
            self.columns.blockSignals(True)
            self.columns.clear()
            for name in (*lot.columns, *lot.other_columns):
                item = QtWidgets.QListWidgetItem(name, self.columns)
                item.setCheckState(
                    QtCore.Qt.Checked if name in lot.columns else QtCore.Qt.Unchecked
                )
            self.columns.blockSignals(False)

    def _typed(self) -> None:
        self._loaded = None
        self.source.say()
        self._forget_columns()
        self._pause.start()

    def _forget_columns(self) -> None:
        self._chosen = None
        self.columns.clear()
        self.column_names.clear()

    def _columns_chosen(self) -> None:
        items = map(self.columns.item, range(self.columns.count()))
        self._chosen = [
            item.text() for item in items if item.checkState() == QtCore.Qt.Checked
        ] or None
        self._pause.start()

    def _columns_typed(self) -> None:
        self._chosen = [
            name for name in self.column_names.text().split(";") if name.strip()
        ] or None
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
