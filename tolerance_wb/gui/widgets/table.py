"""A table of items that stays quick with many thousands of rows."""

import re
from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from .qt import Qt, QtCore, QtGui, QtWidgets

_ROWS_TO_MEASURE = 40
_WIDEST_COLUMN = 340


class _Model(QtCore.QAbstractTableModel):
    """Sorts and filters in Python: a proxy model would call back for every comparison."""

    def __init__(self, headings: Sequence[str], cells_of: Callable[[Any], Sequence[str]]) -> None:
        super().__init__()
        self.headings, self._cells_of = list(headings), cells_of
        self.items: Sequence[Any] = []
        self.shown: Sequence[int] = []
        self.cells: dict[int, Sequence[str]] = {}
        self.colour_of: Callable[[Any], str] | None = None

    def cells_at(self, number: int) -> Sequence[str]:
        if number not in self.cells:
            self.cells[number] = self._cells_of(self.items[number])
        return self.cells[number]

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.shown)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.headings)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> str | None:
        return (
            self.headings[section]
            if role == Qt.DisplayRole and orientation == Qt.Horizontal
            else None
        )

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        if role == Qt.BackgroundRole and self.colour_of and not index.column():
            colour = QtGui.QColor(self.colour_of(self.items[self.shown[index.row()]]))
            colour.setAlpha(90)
            return QtGui.QBrush(colour)
        if role != Qt.DisplayRole and role != Qt.ToolTipRole:
            return None
        text = self.cells_at(self.shown[index.row()])[index.column()]
        return text if role == Qt.DisplayRole else text and f"<p>{escape(text)}</p>"


class ItemTable(QtWidgets.QTableView):
    chosen = QtCore.Signal()

    def __init__(
        self,
        headings: Sequence[str],
        cells_of: Callable[[Any], Sequence[str]],
        *,
        several: bool = False,
        sortable: bool = False,
        colour_of: Callable[[Any], str] | None = None,
    ) -> None:
        super().__init__()
        self._model = _Model(headings, cells_of)
        self._model.colour_of = colour_of
        self._order: tuple[int, bool] | None = None
        self._words: list[str] = []
        # Columns that sort by something other than their text.
        self.sort_keys: dict[int, Callable[[Any], Any]] = {}
        self.setModel(self._model)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        modes = QtWidgets.QAbstractItemView
        self.setSelectionMode(modes.ExtendedSelection if several else modes.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignLeft | Qt.AlignVCenter)
        if sortable:
            header.setSortIndicator(0, Qt.AscendingOrder)
            header.setSortIndicatorShown(True)
            header.sortIndicatorChanged.connect(
                lambda n, way: self._sort(n, way == Qt.DescendingOrder)
            )

    def set_heading(self, column: int, text: str) -> None:
        self._model.headings[column] = text
        self._model.headerDataChanged.emit(Qt.Horizontal, column, column)

    def set_headings(self, headings: Sequence[str]) -> None:
        self._model.beginResetModel()
        self._model.headings = list(headings)
        self._model.endResetModel()

    def fill(self, items: Sequence[Any]) -> None:
        self._model.beginResetModel()
        self._model.items, self._model.shown, self._model.cells = items, [], {}
        self._model.endResetModel()
        self._arrange()
        sample = [self._model.cells_at(n) for n in range(min(len(items), _ROWS_TO_MEASURE))]
        last = self.horizontalHeader().logicalIndex(len(self._model.headings) - 1)
        for number, texts in enumerate(zip(self._model.headings, *sample, strict=True)):
            if number == last:  # it takes what is left
                continue
            width = max(map(self.fontMetrics().horizontalAdvance, texts))
            self.setColumnWidth(number, min(_WIDEST_COLUMN, width + 18))

    def keep_only(self, text: str) -> None:
        """Shows the rows that hold all these words."""
        self._words = text.casefold().split()
        self._arrange()

    def shown_items(self) -> list[Any]:
        return [self._model.items[number] for number in self._model.shown]

    def selected_items(self) -> list[Any]:
        ranges = self.selectionModel().selection()
        rows = sorted({row for each in ranges for row in range(each.top(), each.bottom() + 1)})
        return [self._model.items[self._model.shown[row]] for row in rows]

    def select_items(self, wanted: Callable[[Any], bool]) -> None:
        selection = QtCore.QItemSelection()
        for row, item in enumerate(self.shown_items()):
            if wanted(item):
                selection.select(
                    self._model.index(row, 0), self._model.index(row, self._model.columnCount() - 1)
                )
        self.selectionModel().select(selection, QtCore.QItemSelectionModel.ClearAndSelect)

    def scroll_to_selection(self) -> None:
        for index in self.selectionModel().selectedRows()[:1]:
            if not self.viewport().rect().contains(self.visualRect(index)):
                self.scrollTo(index, QtWidgets.QAbstractItemView.PositionAtCenter)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.scroll_to_selection()

    def selectionChanged(self, selected: Any, deselected: Any) -> None:
        super().selectionChanged(selected, deselected)
        self.chosen.emit()

    def _sort(self, column: int, descending: bool) -> None:
        self._order = column, descending
        self._arrange()

    def _arrange(self) -> None:
        model = self._model
        shown: Sequence[int] = range(len(model.items))
        if self._words:
            texts = (" ".join(model.cells_at(number)).casefold() for number in shown)
            shown = [n for n, text in enumerate(texts) if all(word in text for word in self._words)]
        if self._order:
            column, descending = self._order
            key = self.sort_keys.get(column)
            shown = sorted(
                shown,
                key=lambda n: key(model.items[n]) if key else _natural(model.cells_at(n)[column]),
                reverse=descending,
            )
        had_selection = self.selectionModel().hasSelection()
        model.beginResetModel()
        model.shown = shown
        model.endResetModel()
        if had_selection:
            self.chosen.emit()


def _natural(text: str) -> list[Any]:
    """So that 9 comes before 10."""
    parts = re.split(r"([0-9]+(?:[.,][0-9]+)?)", text.casefold())
    return [float(part.replace(",", ".")) if n % 2 else part for n, part in enumerate(parts)]
