"""One tolerance for one or more sizes of the same side."""

from collections.abc import Callable
from decimal import Decimal

from ...errors import ToleranceError
from ...notation.to_text import deviations_text, size_text
from ...standards.classes import Side
from ...standards.forms import Form
from ...standards.iso286 import LARGEST_SIZE_MM
from ...standards.limits import Limits
from ...standards.preferred import classes_at
from ...translation import tr
from .basics import Complaint, Text, column, form
from .entries import DesignationEntry
from .qt import QtCore, QtWidgets
from .results import ResultView


class SizeEditor(QtWidgets.QWidget):
    changed = QtCore.Signal()

    def __init__(self, side: Side, separator: str) -> None:
        super().__init__()
        self._side, self._separator, self._form = side, separator, Form.DIAMETER
        self._limits_for: Callable[[str], list[Limits]] = lambda text: []
        self.is_valid = False
        self.heading, self.complaint, self.result = (
            Text(bold=True),
            Complaint(),
            ResultView(separator),
        )
        self.entry = DesignationEntry(
            self._read, ("H7" if side == "hole" else "h6") + ", ±0.1, +0.1/0"
        )
        column(
            self.heading,
            form((tr("Tolerance"), self.entry)),
            self.complaint,
            self.result,
            parent=self,
        )

    def start(
        self,
        heading: str,
        sizes: list[Decimal],
        limits_for: Callable[[str], list[Limits]],
        text: str,
        *,
        form: Form,
    ) -> None:
        """`limits_for` turns a text into each size's limits, or refuses it."""
        self._limits_for, self._form = limits_for, form
        self.heading.say(heading)
        lists = [classes_at(size, self._side) if size <= LARGEST_SIZE_MM else [] for size in sizes]
        common = set(lists[0]).intersection(*lists)
        self.entry.offer(
            [
                *(str(each) for each in lists[0] if each in common),
                *(["ISO 492"] if form is Form.DIAMETER else []),
            ]
        )
        self.entry.setEditText(self.entry.currentText() or text)
        self._read()

    def _read(self) -> None:
        text, found = self.entry.currentText(), []
        try:
            found = list(dict.fromkeys(self._limits_for(text))) if text.strip() else []
            self.complaint.say()
        except ToleranceError as error:
            self.complaint.say(str(error))
        self.result.display(found[0] if len(found) == 1 else None, form=self._form)
        if len(found) > 1:
            names = (size_text(each, form=self._form, separator=self._separator) for each in found)
            self.result.grid.fill(
                zip(names, (deviations_text(each, self._separator) for each in found), strict=True)
            )
        self.is_valid = bool(found)
        self.changed.emit()
