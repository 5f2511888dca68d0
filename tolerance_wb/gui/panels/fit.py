"""The Fit panel: tolerances a hole and a shaft at once."""

from typing import Any

from ...analysis.fit_check import Mate
from ...drawing.pages import page_of
from ...errors import ToleranceError
from ...model import preferences
from ...model.assembly.partners import partners_of
from ...model.picks import Target
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Choice, Text
from ..widgets.fit_editor import FitEditor
from .frames import TaskPanel, explained
from .subjects import description, designation_on, first_fit, fitting_pair, job_of_mate, job_of_pair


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
        self.partner, self.hint = Choice([], self._take_pair), Text()
        self.partner.setAccessibleName(tr("Partner"))
        self.build(self.heading, self.partner, self.editor, self.hint)
        self.follow_selection(self._read_selection)
        self.show(self.editor.entry)
        self.editor.entry.lineEdit().selectAll()

    def commit(self) -> None:
        line = macro.api("set_fit", *map(macro.where, self._pair), self.editor.explicit_text)
        macro.run(
            self.title,
            self.document,
            [line, *(macro.api("update_drawing", page) for page in self._pages)],
        )

    def _read_selection(self) -> None:
        self._pages = list(dict.fromkeys(map(page_of, selection.dimensions())))
        pairs: list[tuple[list[Target], Mate | None]] = []
        with explained(self.complaint):
            pairs = self._pairs() if selection.has_features() else []
        self.partner.offer((pair, description(pair[0][1:])) for pair in pairs)
        self.partner.setVisible(len(pairs) > 1)
        self._take_pair()

    def _pairs(self) -> list[tuple[list[Target], Mate | None]]:
        """What is selected; or for one feature, that with each of its partners."""
        targets = selection.targets()
        if len(targets) not in (1, 2) or not targets[0].feature.side:
            return [(targets, None)]
        found = partners_of(self.document, targets[0], selection.matrix_of(targets[0].part))
        if len(targets) == 2:
            other = targets[1]
            mates = (
                m for m, p in found if p.part is other.part and p.feature.shares_with(other.feature)
            )
            return [(targets, next(mates, None))]
        if not found:
            raise ToleranceError(
                tr("Nothing mates with it here. Select its partner too, with Ctrl.")
            )
        return [([targets[0], partner], mate) for mate, partner in found]

    def _take_pair(self) -> None:
        had_pair, self._pair = bool(self._pair), ()
        self.set_ready(False)
        if self.partner.value():
            targets, mate = self.partner.value()
            with explained(self.complaint):
                hole, shaft = self._pair = fitting_pair(targets)
                job = job_of_mate(mate) if mate else job_of_pair(hole, shaft)
                stated = designation_on(hole), designation_on(shaft)
                self.editor.start(job, first_fit(*stated, job.suggestion))
        self.heading.say(description(self._pair))
        self.hint.say("" if selection.has_features() else tr("Select a hole or a shaft, or both."))
        self.editor.setVisible(bool(self._pair))
        if self._pair and not had_pair:
            self.editor.entry.setFocus()
            self.editor.entry.lineEdit().selectAll()
