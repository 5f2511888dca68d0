"""The Check Fits panel. It is docked below the 3D view, where a table has room."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ... import api
from ...analysis.fit_check import FitCheck, Mate, Requirement
from ...model import preferences
from ...model.assembly.places import mate_identity, out_of_date, place_of
from ...model.documents import require_document
from ...model.host import Document, DocumentObject
from ...translation import tr
from .. import macro
from ..labels.highlight import Highlight, faces_in_place
from ..widgets.basics import Complaint, button, check_box, column, row
from ..widgets.mates import MatesView
from ..widgets.qt import Qt, QtCore, QtWidgets
from .frames import ask_where_to_save, explained
from .mate_dialogs import AssignFitDialog, RequirementDialog
from .subjects import panel_unit

_MOST_HIGHLIGHTED = 100
# A check that is quicker than this is run again by itself when the model changes.
_QUICK_SECONDS = 1.0

_panel: "CheckPanel | None" = None


class _CancelledError(Exception):
    pass


def open_panel(document: Document) -> "CheckPanel":
    global _panel
    _panel = _panel or CheckPanel()
    _panel.start(document)
    return _panel


def selected_mates() -> list[Mate]:
    return (
        _panel.view.selected() if _panel and _panel.dock.isVisible() and _panel.is_current else []
    )


def offer_fit(text: str) -> None:
    if _panel:
        _panel.ask_fit(text)


def _dock_below(dock: Any) -> None:
    """As a tab of whatever is there already, since beside it the table would have no room."""
    main, below = FreeCADGui.getMainWindow(), Qt.BottomDockWidgetArea
    docks = main.findChildren(QtWidgets.QDockWidget)
    there = [
        each
        for each in docks
        if each.isVisible() and not each.isFloating() and main.dockWidgetArea(each) == below
    ]
    main.addDockWidget(below, dock)
    if there:
        main.tabifyDockWidget(max(there, key=lambda each: each.width()), dock)
    main.resizeDocks([dock], [main.height() // 3], Qt.Vertical)


class CheckPanel:
    def __init__(self) -> None:
        self._document: Document | None = None
        self.dialog: Any = None
        self.is_current = self._is_busy = False
        self._seconds, self._highlight = 0.0, Highlight()
        self.complaint = Complaint()
        self.thorough = check_box(tr("Test every shape"), self.check_again)
        self.thorough.setToolTip(tr("Also tests large shapes for validity, which is slow."))
        self.view = MatesView(preferences.separator(), self.thorough)
        self.view.table.chosen.connect(self._show_selected)
        self.view.table.doubleClicked.connect(lambda *_: self.zoom())
        self.row_buttons = [
            button(tr("Assign Fit…"), self.ask_fit),
            button(tr("Requirement…"), self.ask_requirement),
            button(tr("Zoom"), self.zoom),
        ]
        self.forget = button(tr("Drop Stale Requirements"), self._drop_stale)
        self.export = QtWidgets.QPushButton(tr("Export"))
        menu = QtWidgets.QMenu(self.export)
        for text, ending in (("HTML…", "html"), ("CSV…", "csv"), (tr("Spreadsheet"), "")):
            menu.addAction(text).triggered.connect(lambda *_, ending=ending: self._export(ending))
        self.export.setMenu(menu)
        self.again = button(tr("Check Again"), self.check_again)
        content = column(
            self.complaint,
            self.view,
            row(*self.row_buttons, self.forget, None, self.export, self.again),
        )
        content.layout().setContentsMargins(4, 2, 4, 4)
        self.dock = QtWidgets.QDockWidget(tr("Check Fits"))
        self.dock.setObjectName("ToleranceCheckFits")
        self.dock.setWidget(content)
        self.dock.visibilityChanged.connect(lambda *_: self._show_selected())
        _dock_below(self.dock)
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.check_again)
        FreeCAD.addDocumentObserver(self)

    @property
    def document(self) -> Document:
        return require_document(self._document)

    def start(self, document: Document) -> None:
        self._document = document
        self.dock.setWindowTitle(f"{tr('Check Fits')} – {document.Label}")
        self.dock.show()
        QtCore.QTimer.singleShot(0, self.dock.raise_)
        self.check_again()
        self.view.table.setFocus()
        if self.is_current:
            macro.note(macro.api("check_fits", document))

    def check_again(self) -> None:
        self._timer.stop()
        if self._document is None or self._is_busy or self.dock.isHidden():
            return
        before = {(mate.hole.path, mate.shaft.path, mate.start) for mate in self.view.selected()}
        self._set_current(False)
        self.complaint.say(tr("The check was cancelled."))
        with suppress(_CancelledError):
            check = self._checked()
            self.complaint.say()
            self.view.unit = panel_unit()
            self.view.display(check)
            self._set_current(True)
            self.view.table.select_items(
                lambda group: any((m.hole.path, m.shaft.path, m.start) in before for m in group)
            )

    def ask_fit(self, text: str = "") -> None:
        def commit(designation: str) -> None:
            self._act(tr("Fit"), chosen, lambda mates: macro.api("assign_fit", mates, designation))

        if (chosen := selected_mates()) and self.view.check:
            self.dialog = AssignFitDialog(
                self.document, self.view.check.mates, chosen, text, commit
            )

    def ask_requirement(self) -> None:
        def commit(wanted: Requirement | None) -> None:
            self._act(
                tr("Fit Requirement"),
                chosen,
                lambda mates: macro.api("set_requirement", self.document, mates, wanted),
            )

        if chosen := selected_mates():
            self.dialog = RequirementDialog(chosen, commit)

    def zoom(self) -> None:
        self._highlight.zoom()

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in (
            "Shape",
            "Placement",
            "Visibility",
            "Designation",
            "Records",
            "Group",
            "LinkedObject",
            "Label",
        ):
            self.slotDeletedObject(obj)

    def slotDeletedObject(self, obj: object) -> None:
        if self.is_current and not self._is_busy:
            self._set_current(False)
            if self._seconds < _QUICK_SECONDS:
                self._timer.start(300)
            else:
                self.complaint.say(str(out_of_date()))

    slotCreatedObject = slotDeletedObject

    def slotDeletedDocument(self, document: Document) -> None:
        if document is self._document:
            self._document = None
            self._set_current(False)
            self.dock.hide()
        else:
            self.slotDeletedObject(document)

    def _checked(self) -> FitCheck:
        dialog = QtWidgets.QProgressDialog(tr("Checking fits…"), tr("Cancel"), 0, 1, self.dock)
        dialog.setWindowModality(Qt.ApplicationModal)
        dialog.setAutoReset(False)
        started = time.monotonic()

        def progress(done: int, total: int) -> None:
            if time.monotonic() - started > 0.3:
                dialog.setMaximum(total)
                dialog.setValue(done)
                dialog.show()
                QtWidgets.QApplication.processEvents()
            if dialog.wasCanceled():
                raise _CancelledError

        self._is_busy = True
        try:
            return api.check_fits(
                self.document, thorough=self.thorough.isChecked(), progress=progress
            )
        finally:
            self._is_busy, self._seconds = False, time.monotonic() - started
            dialog.reset()
            dialog.deleteLater()

    def _set_current(self, is_current: bool) -> None:
        """Numbers that may be out of date are greyed out, and nothing can be done with them."""
        self.is_current, check = is_current, self.view.check
        self.view.setEnabled(is_current)
        self.export.setEnabled(is_current)
        self.forget.setVisible(
            bool(is_current and check and any(each.is_requirement for each in check.problems))
        )
        self._show_selected()

    def _show_selected(self) -> None:
        mates = selected_mates()
        for each in self.row_buttons:
            each.setEnabled(bool(mates))
        places = [
            place_of(side) for mate in mates[:_MOST_HIGHLIGHTED] for side in (mate.hole, mate.shaft)
        ]
        shapes = [
            faces_in_place(each.instance.part, each.feature, each.instance.matrix)
            for each in places
        ]
        self._highlight.show(self._document, shapes)

    def _act(self, step: str, chosen: list[Mate], line: Callable[[macro.Code], str]) -> None:
        """A macro names mates by their numbers in a check of its own."""
        numbers = {
            mate_identity(mate): n for n, mate in enumerate(api.check_fits(self.document).mates)
        }
        if not all(mate_identity(mate) in numbers for mate in chosen):
            raise out_of_date()
        mates = macro.Code(
            f"[_mates[n] for n in {[numbers[mate_identity(mate)] for mate in chosen]}]"
        )
        macro.run(
            step,
            self.document,
            [f"_mates = {macro.api('check_fits', self.document)}.mates", line(mates)],
        )
        self.check_again()

    def _drop_stale(self) -> None:
        with explained(self.complaint):
            macro.run(
                tr("Fit Requirement"),
                self.document,
                [macro.api("drop_stale_requirements", self.document)],
            )
            self.check_again()

    def _export(self, ending: str) -> None:
        check = macro.api("check_fits", self.document, thorough=self.thorough.isChecked())
        with explained(self.complaint):
            if not ending:
                macro.run(
                    tr("Check Fits"),
                    self.document,
                    [macro.api("check_sheet", self.document, check)],
                )
            elif path := ask_where_to_save(self.document.Label, ending):
                macro.run_plain(macro.api("export_check", check, path))
