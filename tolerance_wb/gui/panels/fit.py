"""The Fit panel: tolerances a hole and a shaft at once."""

from typing import Any

from ...drawing.pages import page_of
from ...model import preferences
from ...model.picks import Target
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Text
from ..widgets.fit_editor import FitEditor
from .frames import TaskPanel, explained
from .subjects import description, designation_on, first_fit, fitting_pair, job_of_pair


class FitPanel(TaskPanel):
    def __init__(self) -> None:
        super().__init__(tr("Fit"), "fit")
        self._pair: tuple[Target, ...] = ()
        self._pages: list[Any] = []
        self.heading, self.editor = (
            Text(bold=True),
            FitEditor(preferences.basis(), preferences.separator()),
        )
        self.editor.changed.connect(
            lambda: self.set_ready(bool(self._pair and self.editor.subject))
        )
        self.build(self.heading, self.editor)
        self.follow_selection(self._read_selection)
        self.show(self.editor.entry)
        self.editor.entry.lineEdit().selectAll()

    def commit(self) -> None:
        line = macro.api("set_fit", *map(macro.where, self._pair), self.editor.entry.currentText())
        macro.run(
            self.title,
            self.document,
            [line, *(macro.api("update_drawing", page) for page in self._pages)],
        )

    def _read_selection(self) -> None:
        self._pair, self._pages = (), list(dict.fromkeys(map(page_of, selection.dimensions())))
        self.set_ready(False)
        with explained(self.complaint):
            hole, shaft = self._pair = fitting_pair(selection.targets())
            self.editor.start(
                job_of_pair(hole, shaft), first_fit(designation_on(hole), designation_on(shaft))
            )
        self.heading.say(description(self._pair))
        self.editor.setVisible(bool(self._pair))
