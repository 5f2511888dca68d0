"""The Check Fits panel. It is docked below the 3D view, where a table has room."""

import time
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from ... import api
from ...analysis.fit_check import FitCheck, Mate, NearMiss, severity_of
from ...analysis.requirement import Requirement
from ...analysis.standard_parts import PART_KINDS, part_kind_name
from ...model import preferences
from ...model.assembly.places import mate_identity, out_of_date, place_of
from ...model.documents import require_document
from ...model.host import Document, DocumentObject
from ...report.check_report import COLOURS
from ...translation import tr
from .. import macro
from ..labels.highlight import Highlight, faces_in_place
from ..widgets.basics import Complaint, button, check_box, column, row
from ..widgets.mates import MatesView
from ..widgets.qt import Qt, QtCore, QtWidgets
from .frames import ask_where_to_save, explained
from .mate_dialogs import AssignFitDialog, RequirementDialog
from .subjects import panel_unit
from .suggestions import SuggestDialog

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
            self._part_button(),
        ]
        self.accept = button(tr("Accept"), self._accept)
        self.accept.setToolTip(tr("It is meant so. That holds for as long as it stays as it is."))
        self.suggest = button(tr("Suggest Fits…"), self._suggest)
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
            row(
                *self.row_buttons,
                self.accept,
                self.forget,
                None,
                self.suggest,
                self.export,
                self.again,
            ),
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
        self.complaint.say()
        try:
            check = self._checked()
        except _CancelledError:
            self.complaint.say(tr("The check was cancelled."))
            return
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
            "ToleranceStandardPart",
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
        self.suggest.setEnabled(is_current)
        self.forget.setVisible(
            bool(is_current and check and any(each.is_requirement for each in check.problems))
        )
        self._show_selected()

    def _show_selected(self) -> None:
        mates = selected_mates()
        for each in self.row_buttons:
            each.setEnabled(bool(mates))
        for each in self.row_buttons[:2]:
            each.setEnabled(bool(mates) and not any(isinstance(m, NearMiss) for m in mates))
        misfits = [
            m for m in mates if isinstance(m, NearMiss) or m.status in ("overlap", "accepted")
        ]
        self.accept.setVisible(bool(mates) and len(misfits) == len(mates))
        self.accept.setText(tr("Take Back") if self._are_accepted() else tr("Accept"))
        shapes = defaultdict(list)
        for mate in mates[:_MOST_HIGHLIGHTED]:
            for each in (place_of(mate.hole), place_of(mate.shaft)):
                faces = faces_in_place(each.instance.part, each.feature, each.instance.matrix)
                shapes[COLOURS[severity_of(mate)]].append(faces)
        self._highlight.show_coloured(self._document, shapes)

    def _are_accepted(self) -> bool:
        return all(mate.accepted for mate in selected_mates())

    def _act(self, step: str, chosen: list[Mate], line: Callable[[macro.Code], str]) -> None:
        """A macro names mates by their numbers in a check of its own."""
        check = api.check_fits(self.document)
        numbers = {mate_identity(m): n for n, m in enumerate((*check.mates, *check.near_misses))}
        if not all(mate_identity(mate) in numbers for mate in chosen):
            raise out_of_date()
        mates = macro.Code(f"[_rows[n] for n in {[numbers[mate_identity(m)] for m in chosen]}]")
        lines = [
            f"_check = {macro.api('check_fits', self.document)}",
            "_rows = _check.mates + _check.near_misses",
            line(mates),
        ]
        macro.run(step, self.document, lines)
        self.check_again()

    def _accept(self) -> None:
        is_accepted = not self._are_accepted()
        with explained(self.complaint):
            self._act(
                tr("Accept"),
                selected_mates(),
                lambda rows: macro.api("accept_near_misses", self.document, rows, is_accepted),
            )

    def _suggest(self) -> None:
        self.dialog = SuggestDialog(self.document, self.check_again)

    def _part_button(self) -> Any:
        opener = QtWidgets.QPushButton(tr("Standard Part"))
        self.part_menu = QtWidgets.QMenu(opener)
        self.part_menu.aboutToShow.connect(self._list_kinds)
        opener.setMenu(self.part_menu)
        return opener

    def _list_kinds(self) -> None:
        self.part_menu.clear()
        kinds: list[tuple[str | None, str]] = [(each, part_kind_name(each)) for each in PART_KINDS]
        kinds += [("none", tr("No standard part")), (None, tr("As recognised"))]
        for mate in selected_mates()[:1]:
            for side in (mate.hole, mate.shaft):
                menu = self.part_menu.addMenu(side._name.replace("&", "&&"))
                for kind, name in kinds:
                    tell = partial(self._tell_kind, place_of(side).instance.part, kind)
                    menu.addAction(name).triggered.connect(lambda *_, tell=tell: tell())

    def _tell_kind(self, part: DocumentObject, kind: str | None) -> None:
        with explained(self.complaint):
            macro.run(
                tr("Standard Part"), self.document, [macro.api("set_standard_part", part, kind)]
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
