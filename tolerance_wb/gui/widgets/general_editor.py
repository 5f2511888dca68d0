"""An ISO 2768 class, with its values in view."""

from ...notation.general_phrases import general_tables, table_title
from ...standards.iso2768 import GEOMETRY_CLASSES, GeneralTolerance
from ...translation import tr
from .basics import Choice, Grid, Text, check_box, column, form
from .qt import QtWidgets


class GeneralEditor(QtWidgets.QWidget):
    def __init__(self, first: GeneralTolerance, separator: str) -> None:
        super().__init__()
        self._separator = separator
        names = {"f": tr("fine"), "m": tr("medium"), "c": tr("coarse"), "v": tr("very coarse")}
        self.size_class = Choice(
            [(key, f"{key} – {name}") for key, name in names.items()], self._show
        )
        self.geometry_class = Choice(
            [(None, tr("none")), *((each, each) for each in GEOMETRY_CLASSES)], self._show
        )
        self.envelope = check_box(tr("Envelope requirement"), self._show)
        self.note, self.table_choice, self.values = (
            Text(bold=True),
            Choice([], self._show_values),
            Grid(),
        )
        column(
            form((tr("Sizes"), self.size_class), (tr("Form"), self.geometry_class)),
            self.envelope,
            self.note,
            self.table_choice,
            self.values,
            Text(tr("In mm, from the 1989 edition.")),
            parent=self,
        )
        self.size_class.choose(first.size_class or "m", silently=True)
        self.geometry_class.choose(first.geometry_class, silently=True)
        self.envelope.setChecked(first.envelope)
        self._show()

    def general(self) -> GeneralTolerance:
        return GeneralTolerance(
            self.size_class.value(), self.geometry_class.value(), self.envelope.isChecked()
        )

    def _show(self) -> None:
        shown = self.table_choice.value()
        self.note.say(self.general().note)
        self.table_choice.offer(
            (name, table_title(name)) for name in general_tables(self.general())
        )
        self.table_choice.choose(shown, silently=True)
        self._show_values()

    def _show_values(self) -> None:
        self.values.fill(general_tables(self.general(), self._separator)[self.table_choice.value()])
