"""Small parts that all the panels are made of. Texts are plain, and colours the theme's."""

from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import Any

from .qt import Qt, QtCore, QtGui, QtSvg, QtWidgets


def column(*items: Any, parent: Any = None) -> Any:
    """A widget with these widgets one below the other. None stretches."""
    return _box(QtWidgets.QVBoxLayout, items, parent)


def row(*items: Any) -> Any:
    return _box(QtWidgets.QHBoxLayout, items, None)


def _box(kind: Any, items: Iterable[Any], parent: Any) -> Any:
    widget = QtWidgets.QWidget() if parent is None else parent
    layout = kind(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    for item in items:
        layout.addStretch(1) if item is None else layout.addWidget(item)
    return widget


def form(*fields: tuple[str, Any]) -> Any:
    widget = QtWidgets.QWidget()
    layout = QtWidgets.QFormLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
    layout.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
    for name, field in fields:
        layout.addRow(name, field)
        field.setAccessibleName(name)
    return widget


def button(text: str, action: Callable[[], object]) -> Any:
    widget = QtWidgets.QPushButton(text)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda *_: action())
    return widget


def check_box(text: str, changed: Callable[[], object]) -> Any:
    widget = QtWidgets.QCheckBox(text)
    widget.toggled.connect(lambda *_: changed())
    return widget


def line_edit(changed: Callable[[], object], text: str = "", hint: str = "") -> Any:
    widget = QtWidgets.QLineEdit(text)
    widget.setPlaceholderText(hint)
    widget.setMinimumWidth(40)
    widget.textChanged.connect(lambda *_: changed())
    return widget


def narrow(combo: Any) -> None:
    """Keeps a long entry from widening the whole panel."""
    combo.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(6)


class Choice(QtWidgets.QComboBox):
    """A drop-down list of values, each with a text."""

    def __init__(
        self, options: Iterable[tuple[Any, str]], changed: Callable[[], object] = lambda: None
    ) -> None:
        super().__init__()
        narrow(self)
        self.offer(options)
        self.currentIndexChanged.connect(lambda *_: changed())

    def enterEvent(self, event: Any) -> None:
        """A narrow panel may cut the text short."""
        if self.fontMetrics().horizontalAdvance(self.currentText()) > self.width() - 30:
            self.setToolTip(f"<p>{escape(self.currentText())}</p>")

    def offer(self, options: Iterable[tuple[Any, str]]) -> None:
        options = list(options)
        self._values = [value for value, _ in options]
        self.blockSignals(True)
        self.clear()
        self.addItems([text for _, text in options])
        self.blockSignals(False)

    def value(self) -> Any:
        return self._values[self.currentIndex()] if self._values else None

    def choose(self, value: object, *, silently: bool = False) -> None:
        self.blockSignals(silently)
        self.setCurrentIndex(self._values.index(value) if value in self._values else 0)
        self.blockSignals(False)


class Text(QtWidgets.QLabel):
    """Takes no room while it is empty."""

    def __init__(self, text: str = "", *, bold: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.setTextInteractionFlags(Qt.TextSelectableByMouse)
        if bold:
            self.setStyleSheet("font-weight: bold")
        self.setText(text)
        if not text:
            self.hide()

    def say(self, *lines: str) -> None:
        self.setText("\n".join(line for line in lines if line))
        self.setVisible(bool(self.text()))


class Complaint(Text):
    def __init__(self) -> None:
        super().__init__(bold=True)

    def say(self, *lines: str) -> None:
        super().say(*(f"⚠ {line}" for line in lines if line))


class Grid(Text):
    """Rows of a name and its values, in columns as wide as they need."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.RichText)
        self.rows: list[Sequence[str]] = []

    def fill(self, rows: Iterable[Sequence[str]]) -> None:
        self.rows = list(rows)
        lines = (
            "".join(f'<td style="padding-right: 8px">{escape(text)}</td>' for text in cells)
            for cells in self.rows
        )
        self.say(f"<table><tr>{'</tr><tr>'.join(lines)}</tr></table>" if self.rows else "")


class Picture(QtWidgets.QWidget):
    """An SVG diagram, drawn in the theme's text colour at the screen's own resolution."""

    def __init__(self, height: int = 150) -> None:
        super().__init__()
        self._draw: Callable[[str], str] | None = None
        self._renderers: dict[str, Any] = {}
        self.setFixedHeight(round(height * max(1, self.fontMetrics().height() / 17)))
        self.setMinimumWidth(180)
        self.hide()

    def display(self, draw: Callable[[str], str] | None) -> None:
        """`draw` is given the colour of the ink, and gives the SVG."""
        self._draw, self._renderers = draw, {}
        self.setVisible(draw is not None)
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self._draw is None:
            return
        ink = self.palette().color(self.foregroundRole()).name()
        if ink not in self._renderers:
            self._renderers[ink] = QtSvg.QSvgRenderer(QtCore.QByteArray(self._draw(ink).encode()))
        painter = QtGui.QPainter(self)
        self._renderers[ink].render(
            painter, self.picture_area(self._renderers[ink].viewBoxF().size())
        )
        painter.end()

    def picture_area(self, size: Any) -> Any:
        scaled = size.scaled(QtCore.QSizeF(self.size()), Qt.KeepAspectRatio)
        corner = QtCore.QPointF(
            (self.width() - scaled.width()) / 2, (self.height() - scaled.height()) / 2
        )
        return QtCore.QRectF(corner, scaled)


def scrolling(widget: Any) -> Any:
    area = QtWidgets.QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QtWidgets.QFrame.NoFrame)
    area.setWidget(widget)
    return area
