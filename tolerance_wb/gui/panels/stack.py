"""The Stack window."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import FreeCAD

from ... import api
from ...analysis.stacks.arithmetic import Stack
from ...analysis.stacks.mends import mends_for
from ...errors import ToleranceError
from ...model import preferences
from ...model.host import Document, DocumentObject
from ...model.properties import kind_of, stored
from ...model.stacks.links import Step
from ...model.stacks.saved import KIND, result_of, trace
from ...report import stack_report as report
from ...translation import tr
from .. import macro, selection
from ..labels.highlight import Highlight, view_3d
from ..labels.loop import loop_of
from ..widgets.basics import (
    Choice,
    Complaint,
    Grid,
    Picture,
    Text,
    button,
    check_box,
    column,
    form,
    line_edit,
    row,
)
from ..widgets.chains import ChainChooser
from ..widgets.qt import QtCore
from ..widgets.table import ItemTable
from .frames import ask_where_to_save, explained, window


def selected_stack() -> DocumentObject | None:
    return next((each for each in selection.objects() if kind_of(each) == KIND), None)


class StackWindow:
    """Each change is an undo step of its own, and the window follows the model."""

    def __init__(self) -> None:
        self.gap = selected_stack()
        self._document = self.gap.Document if self.gap else selection.document()
        self._separator, self._highlight = preferences.separator(), Highlight()
        self.result: Stack | None = None
        self.complaint, self._is_open = Complaint(), True
        self.chooser = ChainChooser(self._document, selection.picks(), self._explained)
        if self.gap is None:
            self.chooser.search()  # faces that are not parallel are refused before any window
        self.keep = button(tr("Use This Chain"), partial(self._explained, self._keep))
        self.keep.setEnabled(False)
        self.chooser.table.chosen.connect(self._preview)
        self._choosing, self._editing = column(self.chooser, row(self.keep, None)), self._editor()
        content = column(self.complaint, self._choosing, self._editing)
        self.window = window(tr("Stack"), content, self._buttons())
        self._later = QtCore.QTimer(self.window)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self.refresh)
        FreeCAD.addDocumentObserver(self)
        self.window.finished.connect(lambda *_: self._let_go())
        letter = self.window.fontMetrics().horizontalAdvance("0")
        self.window.resize(70 * letter, 88 * letter)
        self.window.show()
        # Over the tree, so that the arrows can be seen.
        self.window.move(self.window.parentWidget().mapToGlobal(QtCore.QPoint(0, 16 * letter)))
        self.refresh()
        if self.gap is None and len(self.chooser.chains) == 1:
            self.chooser.table.selectRow(0)
            self._explained(self._keep)

    def _editor(self) -> Any:
        self.links = ItemTable(
            report.link_headings(), lambda each: report.link_cells(each[1], self._separator)
        )
        self.size = line_edit(lambda: None, hint="±0.1, 0/-0.12, h11")
        self.bought = check_box(tr("Bought: keep it in the stack"), lambda: None)
        self.state = button(tr("State"), partial(self._explained, self._state))
        self.size.returnPressed.connect(self.state.click)
        self.smallest, self.largest = line_edit(lambda: None), line_edit(lambda: None)
        require = partial(self._explained, self._require)
        self.method = Choice([("worst", tr("Worst case")), ("rss", "RSS")], require)
        for edit in (self.smallest, self.largest):
            edit.editingFinished.connect(require)
        self.verdict, self.figures, self.picture = Text(bold=True), Grid(), Picture(170)
        self.mends = Choice([])
        self.accept = button(tr("Accept"), partial(self._explained, self._accept))
        self._mending = row(self.mends, self.accept)
        self._mending.layout().setStretch(0, 1)
        required = form((f"{tr('Required')}, mm", row(self.smallest, self.largest, self.method)))
        return column(
            self.links,
            row(self.size, self.bought, self.state),
            required,
            self.verdict,
            self.figures,
            self.picture,
            Text(report.assumptions()),
            self._mending,
        )

    def _buttons(self) -> Any:
        self.exports = [
            button(
                f"{tr('Export')} {each.upper()}…",
                partial(self._explained, partial(self._export, each)),
            )
            for each in ("html", "csv")
        ]
        self.exports.append(button(tr("Put on Page"), partial(self._explained, self._put_on_page)))
        return row(*self.exports, None, button(tr("Close"), lambda: self.window.close()))

    def refresh(self) -> None:
        self._choosing.setVisible(self.gap is None)
        self._editing.setVisible(self.gap is not None)
        self.result, links = None, []
        with explained(self.complaint):
            if self.gap is not None:
                self._show_range(self.gap)
                self._highlight.clear()
                traced = trace(self.gap)
                links = [each.link for each in traced.links]
                self._draw(traced.steps, traced.way)
                self.result = result_of(self.gap, traced)
        stack, separator = self.result, self._separator
        numbered = list(enumerate(stack.links if stack else links))
        self.links.fill(sorted(numbered, key=lambda each: -each[1].worst_share))
        self.links.select_items(
            lambda each: each[1] is next((k for k in links if not k.limits), None)
        )
        self.verdict.say(report.verdict_text(stack) if stack else "")
        self.figures.fill(report.figure_rows(stack, separator) if stack else [])
        self.picture.display(
            (lambda ink: report.stack_plot(stack, ink=ink, separator=separator)) if stack else None
        )
        texts = (
            [report.mend_text(stack, each, separator) for each in mends_for(stack)] if stack else []
        )
        self.mends.offer(enumerate(texts))
        self._mending.setVisible(bool(texts))
        for each in self.exports:
            each.setEnabled(stack is not None)

    def _draw(self, steps: Sequence[Step], way: FreeCAD.Vector) -> None:
        if view := view_3d(self._document):
            loop = loop_of(steps, way, view.getViewDirection())
            self._highlight.show_coloured(self._document, loop)

    def _show_range(self, gap: DocumentObject) -> None:
        self.window.setWindowTitle(gap.Label)
        self.smallest.setText(gap.Smallest.replace(".", self._separator))
        self.largest.setText(gap.Largest.replace(".", self._separator))
        self.method.choose(gap.Method, silently=True)

    def _explained(self, action: Callable[[], object]) -> None:
        with explained(self.complaint):
            action()

    def _run(self, line: str) -> None:
        macro.run(tr("Stack"), self._document, [line])
        self.refresh()

    def _preview(self) -> None:
        self.keep.setEnabled(self.chooser.chosen() is not None)
        if chain := self.chooser.chosen():
            self._draw(chain._steps, chain._way)

    def _keep(self) -> None:
        chooser = self.chooser
        if (chain := chooser.chosen()) is None:
            raise ToleranceError(tr("Give one of the chains that were found."))
        place = next(n for n, each in enumerate(chooser.chains) if each is chain)
        found = macro.api("find_chains", self._document, *chooser.picks, bridges=chooser.bridges)
        line = macro.api("add_stack", self._document, macro.Code(f"{found}[{place}]"))
        macro.run(tr("Stack"), self._document, [line])
        self.gap = stored(self._document, KIND)[-1]
        self.refresh()

    def _state(self) -> None:
        if not self.links.selected_items():
            raise ToleranceError(tr("Select a link in the list."))
        place, typed = self.links.selected_items()[0][0], self.bought.isChecked()
        self._run(macro.api("set_link", self.gap, place, self.size.text(), typed=typed))
        self.size.clear()

    def _require(self) -> None:
        low, high = (
            edit.text().strip().replace(",", ".") for edit in (self.smallest, self.largest)
        )
        method, gap = self.method.value(), self.gap
        if gap is not None and (low, high, method) != (gap.Smallest, gap.Largest, gap.Method):
            self._run(
                macro.api(
                    "set_stack_range", gap, min_mm=low or None, max_mm=high or None, method=method
                )
            )

    def _accept(self) -> None:
        mends = macro.call("tolerance_wb.mends_for", macro.api("stack_result", self.gap))
        self._run(macro.api("accept_mend", self.gap, macro.Code(f"{mends}[{self.mends.value()}]")))

    def _put_on_page(self) -> None:
        page = selection.page()
        macro.run(tr("Stack"), page.Document, [macro.api("add_stack_table", page)])

    def _export(self, ending: str) -> None:
        if self.gap and (path := ask_where_to_save(self.gap.Label, ending)):
            stack = api.stack_result(self.gap)
            report.export_stack(stack, path, name=self.gap.Label, separator=self._separator)

    def slotRecomputedDocument(self, document: Document) -> None:
        if self._is_open and not macro.is_running():
            self._later.start()

    slotUndoDocument = slotRedoDocument = slotCommitTransaction = slotRecomputedDocument

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj is self.gap:
            self._close()

    def slotDeletedDocument(self, document: Document) -> None:
        if document is self._document:
            self._close()

    def _close(self) -> None:
        self.gap = None
        if self._is_open:
            self.window.close()

    def _let_go(self) -> None:
        self._is_open = False
        self._later.stop()
        self._highlight.clear()
        QtCore.QTimer.singleShot(0, lambda: FreeCAD.removeDocumentObserver(self))
