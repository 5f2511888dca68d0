"""Fields for a designation, for numbers, and for a material."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any

from ...analysis.fields import FieldError
from ...analysis.materials import COMMON_MATERIALS, Material
from ...errors import ToleranceError
from ...notation.to_text import number_text
from ...translation import tr
from .basics import Choice, Complaint, column, form, line_edit, narrow
from .qt import QtWidgets


class DesignationEntry(QtWidgets.QComboBox):
    """Type anything, or pick from the list."""

    def __init__(self, changed: Callable[[], object], hint: str) -> None:
        super().__init__()
        narrow(self)
        self.setEditable(True)
        self.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self.setCompleter(None)  # it would turn h7 into H7, and H1 into H10
        self.setMaxVisibleItems(20)
        self.lineEdit().setPlaceholderText(hint)
        self.editTextChanged.connect(lambda *_: changed())

    def offer(self, names: Iterable[str]) -> None:
        text = self.currentText()
        self.blockSignals(True)
        self.clear()
        self.addItems(list(names))
        self.setCurrentIndex(self.findText(text))
        self.setEditText(text)
        self.blockSignals(False)


class Fields(QtWidgets.QWidget):
    """Lines of text by the name of the argument that each is for. A refusal shows below its own."""

    def __init__(self, changed: Callable[[], object], **fields: tuple[str, str]) -> None:
        """Each field is its caption and its first text."""
        super().__init__()
        self.edits = {name: line_edit(changed, text) for name, (_, text) in fields.items()}
        self.complaints = {name: Complaint() for name in fields}
        column(form(), parent=self)
        lines = self.findChild(QtWidgets.QFormLayout)
        for name, (caption, _) in fields.items():
            self.edits[name].setAccessibleName(caption)
            lines.addRow(caption, column(self.edits[name], self.complaints[name]))

    def __getitem__(self, name: str) -> str:
        if not (text := self.edits[name].text().strip()):
            raise FieldError(tr("Enter a number."), name)
        return text

    def set_unit(self, unit: str) -> None:
        """In place of the one that ends each caption."""
        lines = self.findChild(QtWidgets.QFormLayout)
        for edit in self.edits.values():
            caption = f"{edit.accessibleName().rpartition(', ')[0]}, {unit}"
            edit.setAccessibleName(caption)
            lines.labelForField(edit.parentWidget()).setText(caption)

    def optional(self, name: str) -> str | None:
        return self.edits[name].text().strip() or None

    def put(self, **values: Decimal | str | None) -> None:
        """Without telling of the change."""
        for name, value in values.items():
            self.edits[name].blockSignals(True)
            self.edits[name].setText(
                number_text(value) if isinstance(value, Decimal) else value or ""
            )
            self.edits[name].blockSignals(False)

    def explain(self, error: ToleranceError | None) -> bool:
        """Shows the error if it is one of these fields', and says whether it is."""
        field = getattr(error, "field", "")
        for name, complaint in self.complaints.items():
            complaint.say(str(error) if name == field else "")
        return field in self.complaints


class MaterialEntry(QtWidgets.QWidget):
    """A common material, the part's own, or any values that the user types."""

    def __init__(self, caption: str, changed: Callable[[], object], *values: str) -> None:
        super().__init__()
        captions = {
            "expansion_um_per_m_k": tr("Expansion, µm/(m·K)"),
            "modulus_gpa": tr("Modulus, GPa"),
            "poisson": tr("Poisson's ratio"),
            "yield_mpa": tr("Yield, MPa"),
        }
        self._changed, self._own = changed, list[Any]()
        self.choice = Choice([], self._chosen)
        self.fields = Fields(self._typed, **{name: (captions[name], "") for name in values})
        column(form((caption, self.choice)), self.fields, parent=self)
        self.start_with(None)

    def start_with(self, own: Material | None) -> None:
        """A part's own material comes first. The owner is not told of the change."""
        if self._own == [own]:
            return
        self._own = [own]
        materials = list(dict.fromkeys([*([own] if own else []), *COMMON_MATERIALS.values()]))
        self.choice.offer([*((each, tr(each.name)) for each in materials), (None, tr("Other"))])
        self._show(materials[0])

    def material(self, *needed: str) -> Material:
        """Shows a refusal at its own field, and then raises one without a message."""
        try:
            for name in needed:
                self.fields[name]
            typed = {name: self.fields.optional(name) for name in self.fields.edits}
            found: Material = self.choice.value() or Material(tr("Other"), **typed)
        except ToleranceError as error:
            self.fields.explain(error)
            raise ToleranceError("") from None
        self.fields.explain(None)
        return found

    def _show(self, material: Material) -> None:
        self.fields.put(**{name: getattr(material, name) for name in self.fields.edits})

    def _chosen(self) -> None:
        if self.choice.value():
            self._show(self.choice.value())
        self._changed()

    def _typed(self) -> None:
        self.choice.choose(None, silently=True)
        self._changed()
