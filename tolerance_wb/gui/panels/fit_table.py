"""The Fit Table panel, which chooses the columns."""

from ...drawing.tables import present_columns
from ...model.host import Page
from ...translation import tr
from .. import macro
from ..widgets.basics import check_box
from .frames import TaskPanel


class FitTablePanel(TaskPanel):
    def __init__(self, page: Page) -> None:
        super().__init__(tr("Fit Table"), "table")
        self._page = page
        titles = {
            "parts": tr("Parts"),
            "deviations": tr("Deviations"),
            "limits": tr("Limits"),
            "clearance": tr("Clearance"),
        }
        self._usual = present_columns(page)
        self.columns = {name: check_box(title, lambda: None) for name, title in titles.items()}
        for name, box in self.columns.items():
            box.setChecked(name in self._usual)
        self.build(*self.columns.values())
        self.show()

    def commit(self) -> None:
        columns = [name for name, box in self.columns.items() if box.isChecked()]
        options = {} if columns == self._usual else {"columns": columns}
        macro.run(self.title, self.document, [macro.api("add_fit_table", self._page, **options)])
