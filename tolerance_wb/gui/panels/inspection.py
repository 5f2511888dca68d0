"""The Inspect window, and the panel that makes an inspection sheet."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from ... import api
from ...analysis.inspection.readings.files import Rows, SheetChoiceError, rows_from_file
from ...drawing.pages import objects_of_type
from ...errors import ToleranceError
from ...model import preferences
from ...model.host import DocumentObject, Page, active_document
from ...model.inspection_sheets import sheet_for
from ...model.size_tolerance.lookup import applied_to
from ...notation.feature_text import feature_text
from ...report.inspection_report import export_inspection
from ...standards.forms import Form
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Choice, Complaint, Text, button, form, row
from ..widgets.lots import LotEditor, PairingView
from ..widgets.qt import QtWidgets
from .frames import TaskPanel, ask_where_to_save, explained, may_discard, window

_SHEET_TYPE = "Spreadsheet::Sheet"


class SheetPanel(TaskPanel):
    def __init__(self, part: DocumentObject) -> None:
        super().__init__(tr("Inspection Sheet"), "sheet")
        features = [str(each[2]) for each in sheet_for(part, 1)[1:-1]]
        self._part, self.pieces = part, QtWidgets.QSpinBox()
        self.pieces.setRange(1, 500)
        self.pieces.setValue(5)
        self.kind = Choice([("", tr("Spreadsheet")), ("csv", "CSV")])
        self.build(
            Text(part.Label, bold=True),
            Text("\n".join(features)),
            form((tr("Parts"), self.pieces), (tr("Export"), self.kind)),
        )
        self.show(self.pieces)

    def commit(self) -> None:
        if not self.kind.value():
            macro.run(
                self.title,
                self.document,
                [macro.api("inspection_sheet", self._part, pieces=self.pieces.value())],
            )
            sheet = objects_of_type(self._part.Document, _SHEET_TYPE)[-1]
            # A double-click, which is all that FreeCAD 0.20 has, also changes the workbench.
            getattr(sheet.ViewObject, "showSheetMdi", sheet.ViewObject.doubleClicked)()
        elif path := ask_where_to_save(self._part.Label, "csv"):
            macro.run_plain(
                macro.api("export_inspection_sheet", self._part, path, pieces=self.pieces.value())
            )


class Inspector:
    def __init__(self) -> None:
        self.complaint, self.tabs = Complaint(), QtWidgets.QTabWidget()
        self.lots = [
            LotEditor(preferences.separator(), self._sources(number)) for number in range(2)
        ]
        self.pairs = PairingView(self.lots, preferences.separator())
        pages: list[Page] = [*self.lots, self.pairs]
        for page, title in zip(pages, (tr("Lot"), tr("Mating lot"), tr("Pairs")), strict=True):
            page.layout().setContentsMargins(8, 8, 8, 8)
            self.tabs.addTab(page, title)
        self.exports = [
            button(f"{tr('Export')} {each.upper()}…", partial(self._export, each))
            for each in ("html", "csv")
        ]
        bottom = row(
            self.complaint, None, *self.exports, button(tr("Close"), lambda: self.window.close())
        )
        bottom.layout().setStretch(0, 20)
        self._exported = ["", ""]
        self.window = window(tr("Inspect"), self.tabs, bottom, partial(self._may_lose, 0, 1))
        for lot in self.lots:
            lot.changed.connect(self._check)
        self._check()
        with explained(self.complaint):
            self._read_selection()
        letter = self.window.fontMetrics().horizontalAdvance("0")
        self.window.resize(136 * letter, 80 * letter)
        self.window.show()
        (
            self.lots[0].text if self.lots[0].designation.text() else self.lots[0].designation
        ).setFocus()

    def open_file(self, number: int, path: str, sheet: str | None = None) -> None:
        with explained(self.complaint):
            try:
                self._load(number, Path(path).name, rows_from_file(path, sheet=sheet))
            except SheetChoiceError as error:
                sheet, is_chosen = QtWidgets.QInputDialog.getItem(
                    self.window, tr("Inspect"), tr("Sheet"), error.names, 0, False
                )
                if is_chosen:
                    self.open_file(number, path, sheet)

    def _load(self, number: int, name: str, rows: Rows) -> None:
        if self._may_lose(number):
            self.lots[number].load(name, rows)

    def _may_lose(self, *numbers: int) -> bool:
        typed = ((self.lots[n].text.toPlainText().strip(), self._exported[n]) for n in numbers)
        if all(text in ("", exported) for text, exported in typed):
            return True
        return may_discard(self.window, tr("The typed readings are not exported. Discard them?"))

    def _read_selection(self) -> None:
        tolerances = selection.tolerances()
        with suppress(ToleranceError):
            targets = [] if tolerances else selection.targets()
            applied = (applied_to(each.part).on(each.feature) for each in targets)
            tolerances = tolerances or [each.tolerance for each in applied if each]
        for lot, limits in zip(self.lots, map(api.limits_of, tolerances), strict=False):
            lot.designation.setText(feature_text(limits, Form.WIDTH))
            lot.side.choose(None if getattr(limits, "tolerance_class", None) else limits.side)
        for sheet in [each for each in selection.objects() if each.TypeId == _SHEET_TYPE][:1]:
            self.lots[0].load(sheet.Label, api.readings_in(sheet))

    def _sources(self, number: int) -> Any:
        def ask_file() -> None:
            if path := QtWidgets.QFileDialog.getOpenFileName(self.window, tr("Readings"))[0]:
                self.open_file(number, path)

        def take(sheet: DocumentObject) -> None:
            with explained(self.complaint):
                self._load(number, sheet.Label, api.readings_in(sheet))

        def list_sheets() -> None:
            menu.clear()
            for sheet in objects_of_type(active_document(), _SHEET_TYPE):
                menu.addAction(sheet.Label.replace("&", "&&")).triggered.connect(
                    lambda *_, sheet=sheet: take(sheet)
                )
            if menu.isEmpty():
                menu.addAction(tr("none")).setEnabled(False)

        sheets = button(tr("Spreadsheet"), lambda: None)
        menu = QtWidgets.QMenu(sheets)
        menu.aboutToShow.connect(list_sheets)
        sheets.setMenu(menu)
        return row(button(tr("Open File…"), ask_file), sheets)

    def _check(self) -> None:
        for each in self.exports:
            each.setEnabled(any(lot.inspections for lot in self.lots))

    def _export(self, ending: str) -> None:
        with explained(self.complaint):
            for lot in self.lots:
                lot.judge()
            inspections = [each for lot in self.lots for each in lot.inspections]
            if inspections and (path := ask_where_to_save(tr("Inspection"), ending)):
                export_inspection(
                    inspections, path, pairing=self.pairs.pairing, separator=preferences.separator()
                )
                self._exported = [
                    lot.text.toPlainText().strip() if lot.inspections else "" for lot in self.lots
                ]
