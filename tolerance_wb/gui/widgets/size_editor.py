"""One tolerance for one or more sizes of the same side."""

from collections.abc import Callable, Sequence

from ...errors import ToleranceError
from ...notation.feature_text import AnyLimits, both_deviations_text, feature_text
from ...standards.forms import Form
from ...standards.limits import Unit
from ...translation import tr
from .basics import Complaint, Text, column, form
from .entries import DesignationEntry
from .qt import QtCore, QtWidgets
from .results import ResultView


class SizeEditor(QtWidgets.QWidget):
    changed = QtCore.Signal()

    def __init__(self, hint: str, separator: str) -> None:
        super().__init__()
        self._separator, self._form = separator, Form.DIAMETER
        self._unit: Unit = "mm"
        self._limits_for: Callable[[str], Sequence[AnyLimits]] = lambda text: []
        self.is_valid = False
        self.heading, self.complaint, self.result = (
            Text(bold=True),
            Complaint(),
            ResultView(separator),
        )
        self.entry = DesignationEntry(self._read, hint)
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
        offers: list[str],
        limits_for: Callable[[str], Sequence[AnyLimits]],
        text: str,
        *,
        form: Form,
        unit: Unit = "mm",
    ) -> None:
        """`limits_for` turns a text into each size's limits, or refuses it."""
        self._limits_for, self._form, self._unit = limits_for, form, unit
        self.heading.say(heading)
        self.entry.offer(offers)
        self.entry.setEditText(self.entry.currentText() or text)
        self._read()

    def _read(self) -> None:
        text, found = self.entry.currentText(), []
        try:
            found = list(dict.fromkeys(self._limits_for(text))) if text.strip() else []
            self.complaint.say()
        except ToleranceError as error:
            self.complaint.say(str(error))
        only = found[0] if len(found) == 1 else None
        self.result.display(only, form=self._form, unit=self._unit)
        if len(found) > 1:
            self.result.grid.fill(
                (feature_text(each, self._form, 1, self._separator), both_deviations_text(each))
                for each in found
            )
        self.is_valid = bool(found)
        self.changed.emit()
