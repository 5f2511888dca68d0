"""The first rows of a table of readings, with a role for each column."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...analysis.inspection.readings.files import Rows
from ...analysis.inspection.readings.layout import (
    ARRANGEMENTS,
    COLUMN_ROLES,
    Layout,
    LayoutError,
    role_name,
)
from ...translation import tr
from .basics import Choice, button, column, form
from .qt import QtWidgets

_MOST_ROWS, _MOST_COLUMNS = 60, 60


class LayoutPreview(QtWidgets.QWidget):
    """`given` is what the user has chosen. The rest shows what was worked out."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.given, self._changed = Layout(), changed
        self.roles: dict[int, Choice] = {}
        self.answers: list[QtWidgets.QPushButton] = []
        self.by = Choice([(each, role_name(each)) for each in ARRANGEMENTS], self._arranged)
        self.table, self._answers = QtWidgets.QTableWidget(), QtWidgets.QWidget()
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.table.horizontalHeader().hide()
        self.table.cellDoubleClicked.connect(lambda row, _: self._toggle_row(row))
        self.table.setToolTip(tr("Double-click a row to leave it out, or to take it back."))
        QtWidgets.QHBoxLayout(self._answers).setContentsMargins(0, 0, 0, 0)
        self._numbers: list[int] = []
        self._layout = Layout()
        column(self._answers, form((tr("Layout"), self.by)), self.table, parent=self)

    def display(self, rows: Rows, layout: Layout | None, question: LayoutError | None) -> None:
        self._layout = layout = layout or self.given
        self._offer(question)
        shown, table = rows.numbered[:_MOST_ROWS], self.table
        self._numbers = [0, *(number for number, _ in shown)]
        width = min(_MOST_COLUMNS, max((len(cells) for _, cells in shown), default=0))
        table.setRowCount(0)
        table.setRowCount(len(shown) + 1)
        table.setColumnCount(width)
        table.setVerticalHeaderLabels([str(number or "") for number in self._numbers])
        self.by.choose(layout.by, silently=True)
        self.roles = {}
        for number in range(1, width + 1):
            options = [(each, role_name(each)) for each in COLUMN_ROLES]
            self.roles[number] = choice = Choice(options, partial(self._role_chosen, number))
            choice.choose(layout.columns.get(number, "ignore"), silently=True)
            table.setCellWidget(0, number - 1, choice)
        for line, (number, cells) in enumerate(shown, 1):
            is_above = number < (layout.heading or 0)
            is_left_out = layout.rows.get(number, "ignore" if is_above else "") == "ignore"
            for place, text in enumerate(cells[:width]):
                item = QtWidgets.QTableWidgetItem(text[:80])
                font = item.font()
                font.setBold(number == layout.heading)
                font.setStrikeOut(is_left_out)
                item.setFont(font)
                table.setItem(line, place, item)

    def _offer(self, question: LayoutError | None) -> None:
        for each in self.answers:
            each.hide()
            each.deleteLater()
        self.answers = [
            button(words.replace("&", "&&"), partial(self._give, Layout.from_text(text)))
            for words, text in (question.choices if question else ())
        ]
        for each in self.answers:
            self._answers.layout().addWidget(each)

    def _give(self, layout: Layout) -> None:
        self.given = layout
        self._changed()

    def _arranged(self) -> None:
        self._give(replace(self.given, by=self.by.value()))

    def _role_chosen(self, number: int) -> None:
        columns = {**self.given.columns, number: self.roles[number].value()}
        self._give(replace(self.given, columns=columns))

    def _toggle_row(self, line: int) -> None:
        if number := self._numbers[line]:
            role = "reading" if self._layout.rows.get(number) == "ignore" else "ignore"
            self._give(replace(self.given, rows={**self.given.rows, number: role}))
