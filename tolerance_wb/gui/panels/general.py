"""The General Tolerance panel."""

from ...drawing.notes import cited_on, field_for, other_standard_on
from ...drawing.pages import pages_in
from ...model import preferences
from ...model.general_class import document_general
from ...notation.general_notes import parse_general
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Choice, check_box, form
from ..widgets.general_editor import GeneralEditor
from ..widgets.qt import QtWidgets
from .frames import TaskPanel


class GeneralPanel(TaskPanel):
    def __init__(self) -> None:
        super().__init__(tr("General Tolerance"), "general")
        pages, page = pages_in(self.document), selection.selected_or_only_page()
        # A template's own pre-filled note is not a choice that anyone made.
        first = (
            cited_on(page)
            if getattr(page, "ToleranceNote", "")
            else document_general(self.document)
        )
        self.editor = GeneralEditor(
            first or parse_general(preferences.general_class()), preferences.separator()
        )
        self.field = Choice([], self._ask_to_replace)
        self.pages = Choice(
            [(pages, tr("All pages")), *(([each], each.Label) for each in pages)],
            self._offer_fields,
        )
        self.pages.choose([page], silently=True)
        self.table = QtWidgets.QCheckBox(tr("Add a table of the values"))
        self.replace = check_box("", lambda: self.set_ready(self.replace.isChecked()))
        self._offer_fields()
        self.build(
            self.editor,
            form((tr("Page"), self.pages), (tr("Field"), self.field)),
            self.table,
            self.replace,
        )
        self.show(self.editor.size_class)

    def commit(self) -> None:
        options = {"field": self.field.value(), "table": self.table.isChecked()}
        if self.replace.isChecked():
            options["replace"] = True
        line = macro.api(
            "set_general_tolerance", self.pages.value(), self.editor.general().note, **options
        )
        macro.run(self.title, self.document, [line])

    def _offer_fields(self) -> None:
        page = self.pages.value()[0]
        fields = sorted(getattr(page.Template, "EditableTexts", ()))
        usual = (fields and field_for(page)) or tr("beside the title block")
        self.field.offer(
            [
                (None, usual),
                *((each, each) for each in fields),
            ]
        )
        self._ask_to_replace()

    def _ask_to_replace(self) -> None:
        others = (other_standard_on(page, self.field.value()) for page in self.pages.value())
        other = next(filter(None, others), "")
        self.replace.setChecked(False)
        self.replace.setText(tr("Replace {name}").format(name=other.replace("&", "&&")))
        self.replace.setHidden(not other)
        self.set_ready(not other)
