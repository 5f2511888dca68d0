"""The panels that work on a page's dimensions."""

from typing import Any

import FreeCADGui

from ... import api
from ...drawing.general_values import GeneralValue
from ...drawing.style import style_of
from ...drawing.typed import TypedTolerance
from ...drawing.updating import DrawingUpdate
from ...model import preferences
from ...notation.general_wording import table_title, value_text
from ...notation.writing import Notation, number_text
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Choice, Text, button, form
from ..widgets.qt import QtWidgets
from ..widgets.table import ItemTable
from .frames import TaskPanel, explained


def notation_names() -> list[tuple[Notation, str]]:
    return [
        ("class_deviations", tr("Class and deviations")),
        ("class", tr("Class")),
        ("class_limits", tr("Class and limits")),
        ("deviations", tr("Deviations")),
        ("limits", tr("Limits")),
    ]


def _point_at(objects: list[Any]) -> None:
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


class _ReportPanel(TaskPanel):
    def getStandardButtons(self) -> int:
        close = QtWidgets.QDialogButtonBox.Close
        return int(getattr(close, "value", close))


class UpdatePanel(_ReportPanel):
    """Opens with the page already updated. Each later choice takes effect at once."""

    def __init__(self, page: Any) -> None:
        super().__init__(tr("Update Drawing"), "update")
        self._page, style = page, style_of(page)
        self.notation = Choice(notation_names(), self._update)
        self.separator = Choice([(".", tr("Point")), (",", tr("Comma"))], self._update)
        layouts = [
            ("auto", tr("Stacked beside a class")),
            ("stacked", tr("Always stacked")),
            ("line", tr("On one line")),
        ]
        self.layout = Choice(layouts, self._update)
        self.layout.setToolTip(tr("TechDraw's DXF export leaves out stacked numbers."))
        self.notation.choose(style.notation, silently=True)
        self.separator.choose(style.separator, silently=True)
        self.layout.choose(
            {None: "auto", True: "stacked", False: "line"}[style.stacked], silently=True
        )
        self.summary, self.reason, self.missing = Text(bold=True), Text(), Text()
        self.doubts = ItemTable(
            [tr("Dimension"), tr("To look at")], lambda each: [each.dimension.Label, each.reason]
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
        )
        self.build(self.summary, choices, self.doubts, self.reason, self.missing, self.chosen)
        self._result = DrawingUpdate((), (), ())
        self._update()
        self.follow_selection(self._read_selection)
        self.show()

    def _update(self, *first: str) -> None:
        choices = {
            "notation": self.notation.value(),
            "separator": self.separator.value(),
            "layout": self.layout.value(),
        }
        with explained(self.complaint):
            macro.run(
                self.title,
                self.document,
                [*first, f"{macro.RESULT} = {macro.api('update_drawing', self._page, **choices)}"],
            )
            self._result = macro.result()
        self.summary.say(
            tr("Dimensions with a tolerance: {count}").format(count=len(self._result.dimensions))
        )
        self.doubts.fill(self._result.doubts)
        self.doubts.setVisible(bool(self._result.doubts))
        self.reason.say()
        names = [
            f"    {each.Label} – {(each.Part or each.Document).Label}"
            for each in self._result.not_shown
        ]
        self.missing.say(*([tr("No dimension shows:"), *names] if names else ()))

    def _show_doubt(self) -> None:
        for doubt in self.doubts.selected_items():
            self.reason.say(doubt.reason)
            _point_at([doubt.dimension])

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
            for document in self.document.getDependentDocuments()
            for each in api.tolerances(document)
        ]
        options = [
            ([each], f"{each.Label} – {(each.Part or each.Document).Label} ({each.Name})")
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


class TypedPanel(TaskPanel):
    """OK moves the selected rows onto the model."""

    def __init__(self, page: Any) -> None:
        super().__init__(tr("Typed Tolerances"), "typed")
        self._page, self._found = page, api.typed_tolerances(page)
        self.table = ItemTable([tr("Typed"), tr("Status")], self._cells, several=True)
        self.table.chosen.connect(self._describe)
        self.table.fill(sorted(self._found, key=lambda each: not each.error))
        problems = [f"{self._cells(each)[0]}: {each.error}" for each in self._found if each.error]
        self.details = Text()
        hint = tr(
            "OK moves the selected ones onto the model. Where numbers disagree, the class counts."
        )
        self.build(
            Text(hint if self._found else tr("No dimension has a typed tolerance.")),
            self.table,
            Text("\n".join(problems), bold=True),
            self.details,
        )
        self.table.select_items(lambda each: not (each.error or each.obstacle))
        self._describe()
        self.show(self.table)

    def commit(self) -> None:
        names = [each.dimension.Name for each in self.table.selected_items()]
        every = macro.api("typed_tolerances", self._page)
        chosen = macro.Code(f"t for t in {every} if t.dimension.Name in {macro.source_of(names)}")
        macro.run(self.title, self.document, [macro.api("move_to_model", chosen)])

    def _cells(self, typed: TypedTolerance) -> list[str]:
        status = (
            tr("Disagrees with ISO 286")
            if typed.error
            else tr("Cannot be moved")
            if typed.obstacle
            else tr("Fine")
        )
        return [
            f"{number_text(typed.size_mm, preferences.separator())} {typed.designation}",
            status,
        ]

    def _describe(self) -> None:
        chosen = self.table.selected_items()
        self.details.say(
            *(f"{self._cells(each)[0]}: {each.obstacle}" for each in chosen if each.obstacle)
        )
        self.set_ready(bool(chosen) and not any(each.obstacle for each in chosen))
        _point_at([each.dimension for each in chosen])


class GeneralValuesPanel(_ReportPanel):
    def __init__(self, page: Any) -> None:
        super().__init__(tr("General Tolerance Values"), "values")
        values, chosen = api.general_tolerances_on(page), selection.dimensions()
        macro.note(macro.api("general_tolerances_on", page))
        self.table = ItemTable([tr("Dimension"), tr("Size"), "±"], self._cells)
        self.table.setMinimumHeight(260)
        self.table.chosen.connect(self._describe)
        self.table.fill(sorted(values, key=lambda each: each.plus_minus is not None))
        uncovered, self.details = sum(each.plus_minus is None for each in values), Text()
        self.build(
            Text(tr("Not covered: {count}").format(count=uncovered), bold=True),
            self.table,
            self.details,
        )
        self.table.select_items(lambda each: each.dimension in chosen[:1])
        self.show(self.table)

    def _cells(self, value: GeneralValue) -> list[str]:
        separator = preferences.separator()
        size = number_text(round(value.size, 3), separator) + (
            "°" if value.kind == "angles" else ""
        )
        shown = (
            tr("not covered")
            if value.plus_minus is None
            else value_text(value.kind, value.plus_minus, separator)
        )
        return [value.dimension.Label, size, shown]

    def _describe(self) -> None:
        for value in self.table.selected_items():
            self.details.say(value.remark or table_title(value.kind))
            _point_at([value.dimension])
