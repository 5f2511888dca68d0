"""The Update Drawing panel."""

from ... import api
from ...drawing.measurement import name_of
from ...drawing.style import style_of
from ...drawing.update import DrawingUpdate
from ...model.documents import linked_documents
from ...model.host import Page
from ...notation.to_text import Notation
from ...translation import languages, speaking, tr
from .. import macro, selection
from ..widgets.basics import Choice, Text, button, column, form
from ..widgets.qt import QtWidgets
from ..widgets.table import ItemTable
from .frames import ReportPanel, explained


def notation_names() -> list[tuple[Notation, str]]:
    return [
        ("class_deviations", tr("Class and deviations")),
        ("class", tr("Class")),
        ("class_limits", tr("Class and limits")),
        ("deviations", tr("Deviations")),
        ("limits", tr("Limits")),
    ]


def _language_name(code: str) -> str:
    with speaking(code):
        return tr("English")  # each translation gives its own name here


class UpdatePanel(ReportPanel):
    """Opens with the page already updated. Each later choice takes effect at once."""

    def __init__(self, page: Page, first: str = "", title: str = "") -> None:
        """`first` names a function of `api` that is called on the page before, in the same step."""
        super().__init__(title or tr("Update Drawing"), "update")
        self._page, style = page, style_of(page)
        self.notation = Choice(notation_names(), self._update)
        self.separator = Choice([(".", tr("Point")), (",", tr("Comma"))], self._update)
        layouts = [
            ("auto", tr("Stacked beside a class") if style.is_first_look else tr("Stacked")),
            ("stacked", tr("Always stacked")),
            ("line", tr("On one line")),
        ]
        if not style.is_first_look and not style.stacked:
            del layouts[1]
        self.layout = Choice(layouts, self._update)
        self.unit = Choice([("mm", "mm"), ("in", "in")], self._update)
        self.language = Choice([(code, _language_name(code)) for code in languages()], self._update)
        self.unit.choose(style.unit, silently=True)
        self.language.choose(style.language, silently=True)
        self.notation.choose(style.notation, silently=True)
        self.separator.choose(style.separator, silently=True)
        self.layout.choose(
            {None: "auto", True: "stacked", False: "line"}[style.stacked], silently=True
        )
        self.summary, self.reason, self.missing = Text(bold=True), Text(), Text()
        self.doubts = ItemTable(
            [tr("Dimension"), tr("To look at")],
            lambda each: [
                ("⚠ " if each in self._result.doubts else "") + name_of(each.dimension),
                each.reason,
            ],
        )
        self.doubts.chosen.connect(self._show_doubt)
        self.own = Choice([(None, tr("As the page")), *notation_names()], self._set_own_notation)
        self.candidates, self.bind = Choice([]), button(tr("Bind"), self._bind)
        self.chosen = QtWidgets.QGroupBox(tr("Selected dimension"))
        inner = QtWidgets.QVBoxLayout(self.chosen)
        for widget in (
            form((tr("Notation"), self.own), (tr("Tolerance"), self.candidates)),
            self.bind,
        ):
            inner.addWidget(widget)
        choices = form(
            (tr("Notation"), self.notation),
            (tr("Decimals"), self.separator),
            (tr("Numbers"), self.layout),
            (tr("Unit"), self.unit),
            (tr("Language"), self.language),
        )
        self.tabs = QtWidgets.QTabWidget()
        hint = Text(tr("For DXF use Export DXF. TechDraw's own leaves out stacked numbers."))
        for title, content in (
            (tr("To look at"), column(self.doubts, self.reason, self.missing, self.chosen, None)),
            (tr("Notation"), column(choices, hint, None)),
        ):
            content.layout().setContentsMargins(4, 4, 4, 4)
            self.tabs.addTab(content, title)
        self.doubts.setFixedHeight(110)
        self.build(self.summary, self.tabs)
        self._result = DrawingUpdate((), (), ())
        self._update(*([f"_first = {macro.api(first, page)}"] if first else []))
        self.tabs.setCurrentIndex(
            0 if self._result.doubts or self._result.not_shown or selection.dimensions() else 1
        )
        self.follow_selection(self._read_selection)
        self.show()

    def _update(self, *first: str) -> None:
        choices = {
            "notation": self.notation.value(),
            "separator": self.separator.value(),
            "layout": self.layout.value(),
            "unit": self.unit.value(),
            "language": self.language.value(),
        }
        with explained(self.complaint):
            macro.run(
                self.title,
                self.document,
                [*first, f"{macro.RESULT} = {macro.api('update_drawing', self._page, **choices)}"],
            )
            self._result = macro.result()
            earlier = getattr(macro.result("_first", None), "warnings", ())
            self.complaint.say(*dict.fromkeys((*earlier, *self._result.warnings)))
        self.summary.say(
            tr("Dimensions with a tolerance: {count}").format(count=len(self._result.dimensions))
        )
        self.doubts.fill(self._result.doubts + self._result.passed_over)
        self.doubts.setVisible(bool(self._result.doubts + self._result.passed_over))
        self.reason.say()
        names = [
            f"    {each.Label} – {(each.Part or each.Document).Label}"
            for each in self._result.not_shown
        ]
        self.missing.say(*([tr("No dimension shows:"), *names] if names else ()))

    def _show_doubt(self) -> None:
        for doubt in self.doubts.selected_items():
            self.reason.say(doubt.reason)
            selection.select([doubt.dimension])

    def _read_selection(self) -> None:
        dimensions = selection.dimensions()
        self.chosen.setEnabled(bool(dimensions))
        self.own.choose(
            getattr(dimensions[0], "ToleranceNotation", None) if dimensions else None, silently=True
        )
        likely = [
            each
            for doubt in self._result.doubts
            if doubt.dimension in dimensions
            for each in doubt.candidates
        ]
        others = [
            each
            for document in linked_documents(self.document)
            for each in api.tolerances(document)
        ]
        options = [
            (
                [each],
                f"{each.Label} – {(each.Part or each.Document).Label} ({tr('No.')} {each.Number})",
            )
            for each in likely or others
        ]
        self.candidates.offer([*options, ([], tr("none"))])

    def _set_own_notation(self) -> None:
        self._update(
            *(macro.api("set_notation", each, self.own.value()) for each in selection.dimensions())
        )

    def _bind(self) -> None:
        self._update(
            *(
                macro.api("bind_dimension", each, *self.candidates.value())
                for each in selection.dimensions()
            )
        )
