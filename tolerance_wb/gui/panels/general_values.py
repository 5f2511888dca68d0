"""The General Tolerance Values panel."""

from ... import api
from ...drawing.general_values import GeneralValue
from ...drawing.measurement import name_of
from ...model import preferences
from ...model.host import Page
from ...notation.general_phrases import table_title, value_text
from ...notation.to_text import number_text
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Text
from ..widgets.table import ItemTable
from .frames import ReportPanel


class GeneralValuesPanel(ReportPanel):
    def __init__(self, page: Page) -> None:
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
        return [name_of(value.dimension), size, shown]

    def _describe(self) -> None:
        for value in self.table.selected_items():
            self.details.say(value.remark or table_title(value.kind))
            selection.select([value.dimension])
