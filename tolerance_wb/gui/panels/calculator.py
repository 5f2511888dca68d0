"""The Fit Calculator. It needs no document, and applies its result to the selection."""

from contextlib import suppress
from dataclasses import replace

from ...analysis.fields import at_field
from ...analysis.fit_check import Mate
from ...errors import ToleranceError
from ...model import preferences
from ...model.picks import Target
from ...notation.to_text import designation_text
from ...standards.iso286 import require_covered
from ...standards.limits import Fit
from ...standards.numbers import size_mm
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Complaint, Text, button, row
from ..widgets.entries import Fields
from ..widgets.fit_editor import FitEditor
from ..widgets.fit_search import Job
from . import check
from .frames import explained, window
from .subjects import description, designation_on, first_fit, fitting_pair, job_of_mate, job_of_pair


class Calculator:
    def __init__(self) -> None:
        self._job, self._targets, self._mates = Job(), list[Target](), list[Mate]()
        self.size = Fields(self._read_size, size=(tr("Size, mm"), "25"))
        self.editor = FitEditor(
            preferences.basis(), preferences.separator(), wide=True, above=self.size
        )
        self.editor.entry.setEditText(first_fit("", ""))
        self.status, self.complaint = Text(), Complaint()
        self.apply = button(tr("Apply to Selection"), self._apply)
        close = button(tr("Close"), lambda: self.window.close())
        bottom = row(self.status, self.complaint, self.apply, close)
        bottom.layout().setStretch(0, 1)
        bottom.layout().setStretch(1, 1)
        self.window = window(tr("Fit Calculator"), self.editor, bottom)
        self.editor.changed.connect(self._check)
        watcher = selection.Watcher(self._read_selection)
        self.window.finished.connect(lambda *_: watcher.stop())
        self._read_selection()
        letter = self.window.fontMetrics().horizontalAdvance("0")
        self.window.resize(108 * letter, 72 * letter)
        self.window.show()

    def _read_selection(self) -> None:
        self._targets, self._mates, job = [], check.selected_mates(), Job()
        with suppress(ToleranceError):
            self._targets = [] if self._mates else selection.targets()
        if self._mates:
            job = job_of_mate(self._mates[0])
        elif self._targets:
            job = Job(self._targets[0].feature.size, self._targets[0].feature.form)
            with suppress(ToleranceError):
                pair = fitting_pair(self._targets)
                job, stated = job_of_pair(*pair), [designation_on(each) for each in pair]
                if all(stated):
                    self.editor.entry.setEditText(first_fit(*stated))
        self._job = job
        if job.size:
            self.size.put(size=job.size)
        chosen = (
            tr("Mates: {count}").format(count=len(self._mates))
            if self._mates
            else description(self._targets)
        )
        self.status.say(
            "; ".join(chosen.splitlines()) or tr("Select faces or mates to apply the result to.")
        )
        self.complaint.say()
        self._read_size()

    def _read_size(self) -> None:
        size, problem = None, None
        try:
            with at_field("size"):
                require_covered(size_mm(self.size["size"]))
            size = size_mm(self.size["size"])
        except ToleranceError as error:
            problem = error
        self.size.explain(problem)
        self.editor.start(replace(self._job, size=size))

    def _check(self) -> None:
        self.apply.setEnabled(bool(self.editor.subject and (self._targets or self._mates)))

    def _apply(self) -> None:
        with explained(self.complaint):
            subject, mates = self.editor.subject, check.selected_mates()
            targets = [] if mates else selection.targets()
            sizes = {each.feature.size for each in targets} | {mate.hole.size_mm for mate in mates}
            if subject is None or sizes != {self.editor.job.size}:
                raise ToleranceError(tr("The selection is of another size than this result."))
            if mates:
                check.offer_fit(self.editor.entry.currentText())
                return
            lines = [
                macro.api(
                    "annotate",
                    *macro.where(each),
                    designation_text(
                        getattr(subject, each.feature.side) if isinstance(subject, Fit) else subject
                    ),
                )
                for each in targets
            ]
            macro.run(tr("Fit"), selection.document(), lines)
            self.status.say(tr("Applied."))
