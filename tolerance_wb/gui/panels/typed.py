"""The Typed Tolerances panel."""

from ... import api
from ...drawing.typed_tolerances import TypedTolerance
from ...model import preferences
from ...model.host import Page
from ...notation.to_text import number_text
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Text
from ..widgets.table import ItemTable
from .frames import TaskPanel


class TypedPanel(TaskPanel):
    """OK moves the selected rows onto the model."""

    def __init__(self, page: Page) -> None:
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
        selection.select([each.dimension for each in chosen])
