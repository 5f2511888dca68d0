"""The Suggest Fits window. Nothing is stated until OK."""

from collections.abc import Callable
from typing import Any, get_args

from ... import api
from ...analysis.customary_fits import Load, Rotating, load_name, rotating_name
from ...analysis.fit_check import grouped
from ...analysis.mate_words import evidence_on
from ...analysis.suggestions import Suggestion
from ...model import preferences
from ...model.assembly.places import mate_identity, out_of_date
from ...model.host import Document
from ...report.check_report import group_cells
from ...translation import tr
from .. import macro
from ..widgets.basics import Choice, Text, column, form, row
from ..widgets.qt import Qt, QtWidgets
from .mate_dialogs import Question
from .subjects import panel_unit


class SuggestDialog(Question):
    def __init__(self, document: Document, done: Callable[[], None] = lambda: None) -> None:
        self._document, self._done, self._check = document, done, api.check_fits(document)
        self._suggestions: list[Suggestion] = []
        self._numbers: list[list[int]] = []
        self.rotating = Choice([(r, rotating_name(r)) for r in get_args(Rotating)], self._fill)
        self.load = Choice([(each, load_name(each)) for each in get_args(Load)], self._fill)
        self.load.choose("normal", silently=True)
        self.question = form((tr("In the bearings"), row(self.rotating, self.load)))
        self.list, self.details = QtWidgets.QTreeWidget(), Text()
        self.list.setRootIsDecorated(False)
        self.list.setHeaderLabels(
            [tr("Mate"), tr("Hole in"), tr("Shaft on"), tr("Fit"), tr("Source"), tr("Why")]
        )
        self.list.currentItemChanged.connect(lambda *_: self._describe())
        self.list.itemChanged.connect(lambda *_: self.ok.setEnabled(bool(self._ticked())))
        content = column(self.question, self.list, self.details)
        super().__init__(f"{tr('Suggest Fits')} – {document.Label}", content, self._state)
        self._fill()
        letter = self.window.fontMetrics().horizontalAdvance("0")
        self.window.resize(130 * letter, 52 * letter)
        self.window.open()

    def _terms(self) -> dict[str, Any]:
        return {"rotating": self.rotating.value(), "load": self.load.value()}

    def _fill(self) -> None:
        self._suggestions = api.suggest_fits(self._check, **self._terms())
        by_mate = {id(each.mate): n for n, each in enumerate(self._suggestions)}
        groups = grouped([each.mate for each in self._suggestions])
        self._numbers = [[by_mate[id(mate)] for mate in group] for group in groups]
        self.list.clear()
        for group, numbers in zip(groups, self._numbers, strict=True):
            first = self._suggestions[numbers[0]]
            _, size, hole, shaft, *_ = group_cells(group, preferences.separator(), panel_unit())
            why = f"⚠ {first.doubt} {first.reason}" if first.doubt else first.reason
            item = QtWidgets.QTreeWidgetItem(
                [size, hole, shaft, first.designation, first.source, why]
            )
            item.setCheckState(0, Qt.Unchecked if first.doubt else Qt.Checked)
            self.list.addTopLevelItem(item)
        for number in range(self.list.columnCount() - 1):
            self.list.resizeColumnToContents(number)
        parts = (side._facts.recognition for m in self._check.mates for side in (m.hole, m.shaft))
        self.question.setVisible(any(each and each.kind == "bearing" for each in parts))
        self.ok.setEnabled(bool(self._ticked()))
        self._describe()

    def _ticked(self) -> list[int]:
        rows = range(self.list.topLevelItemCount())
        ticked = (n for n in rows if self.list.topLevelItem(n).checkState(0) == Qt.Checked)
        return [number for n in ticked for number in self._numbers[n]]

    def _describe(self) -> None:
        item = self.list.currentItem()
        if item is not None:
            first = self._numbers[self.list.indexOfTopLevelItem(item)][0]
            self.details.say(*evidence_on(self._suggestions[first].mate))
        elif self._suggestions:
            self.details.say(
                tr("This is advice, and makers differ. Select a row for its evidence.")
            )
        else:
            self.details.say(
                tr("No standard part lacks its customary fit. Say what a part is in Check Fits.")
            )

    def _state(self) -> None:
        now = api.suggest_fits(api.check_fits(self._document), **self._terms())
        if [mate_identity(s.mate) for s in now] != [
            mate_identity(s.mate) for s in self._suggestions
        ]:
            raise out_of_date()
        every = macro.api("suggest_fits", macro.api("check_fits", self._document), **self._terms())
        chosen = macro.Code(f"[_suggestions[n] for n in {self._ticked()}]")
        lines = [f"_suggestions = {every}", macro.api("accept_suggestions", chosen)]
        macro.run(tr("Suggest Fits"), self._document, lines)
        self._done()
