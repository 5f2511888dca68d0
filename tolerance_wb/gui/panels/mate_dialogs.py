"""The two questions that Check Fits asks about the selected mates."""

from collections.abc import Callable, Sequence
from typing import Any

import FreeCAD

from ...analysis.fit_check import Mate, grouped
from ...analysis.requirement import Requirement
from ...errors import ToleranceError
from ...model import preferences
from ...model.assembly.assignment import consequences
from ...model.host import Document
from ...report.check_report import group_cells
from ...translation import tr
from ..widgets.basics import Complaint, Text, column
from ..widgets.fit_editor import FitEditor
from ..widgets.mates import RequirementEditor
from ..widgets.qt import QtWidgets
from .frames import explained, window
from .subjects import first_fit, job_of_mate, panel_unit

_MOST_LINES = 6


class Question:
    def __init__(self, title: str, content: Any, commit: Callable[[], None]) -> None:
        self._commit, self.complaint = commit, Complaint()
        box = QtWidgets.QDialogButtonBox
        self.buttons = box(box.Ok | box.Cancel)
        self.ok = self.buttons.button(box.Ok)
        self.window = window(title, content, column(self.complaint, self.buttons))
        self.buttons.accepted.connect(lambda: self._accept())
        self.buttons.rejected.connect(self.window.reject)

    def _accept(self) -> None:
        with explained(self.complaint):
            self._commit()
            self.window.accept()


def _heading(chosen: Sequence[Mate]) -> Any:
    rows = [group_cells(group, preferences.separator(), panel_unit()) for group in grouped(chosen)]
    lines = [f"{size}: {hole} / {shaft}" for _, size, hole, shaft, *_ in rows[:3]]
    return Text("\n".join(lines + ["…"] * (len(rows) > 3)), bold=True)


class AssignFitDialog(Question):
    def __init__(
        self,
        document: Document,
        every: Sequence[Mate],
        chosen: Sequence[Mate],
        text: str,
        commit: Callable[[str], None],
    ) -> None:
        self._document, self._every, self._chosen = document, every, chosen
        self.editor, self.effects = (
            FitEditor(preferences.basis(), preferences.separator(), wide=True),
            Text(),
        )
        super().__init__(
            tr("Assign Fit"),
            column(_heading(chosen), self.editor, self.effects),
            lambda: commit(self.editor.explicit_text),
        )
        self.editor.changed.connect(self._foresee)
        first = chosen[0]
        job, stated = (
            job_of_mate(first),
            (first.hole.designation or "", first.shaft.designation or ""),
        )
        self.editor.start(job, text or first_fit(*stated, job.suggestion))
        letter = self.window.fontMetrics().horizontalAdvance("0")
        self.window.resize(108 * letter, 76 * letter)
        self.window.open()
        self.editor.entry.setFocus()
        self.editor.entry.lineEdit().selectAll()

    def _foresee(self) -> None:
        lines: list[str] = []
        try:
            lines = self._effects(self.editor.explicit_text) if self.editor.subject else []
            self.complaint.say()
        except ToleranceError as error:
            self.complaint.say(str(error))
        self.effects.say(*lines)
        self.ok.setEnabled(bool(lines))

    def _effects(self, text: str) -> list[str]:
        found = consequences(self._every, self._chosen, text)
        lines = [tr("Mates: {count}").format(count=len(self._chosen))]
        if groups := grouped(tuple(after for _, after in found.others)):
            lines.append(tr("Other mates share these features, and will become:"))
            for status, fit, hole, shaft, _, limits, *_ in map(group_cells, groups[:_MOST_LINES]):
                lines.append(f"    {fit} ({hole}, {shaft}): {status}. {limits}")
            lines += ["    …"] * (len(groups) > _MOST_LINES)
        if files := [
            FreeCAD.getDocument(name).Label
            for name in found.documents
            if name != self._document.Name
        ]:
            lines.append(tr("Other files that will change: {names}").format(names=", ".join(files)))
        return lines


class RequirementDialog(Question):
    def __init__(
        self, chosen: Sequence[Mate], commit: Callable[[Requirement | None], None]
    ) -> None:
        self.editor = RequirementEditor(job_of_mate(chosen[0]), chosen[0].requirement)
        super().__init__(
            tr("Fit Requirement"),
            column(_heading(chosen), self.editor),
            lambda: commit(self.editor.requirement),
        )
        self.editor.changed.connect(lambda: self.ok.setEnabled(self.editor.is_valid))
        self.window.open()
