"""The Fit Calculator. It needs no document, and applies its result to the selection."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from ...analysis.fields import at_field
from ...analysis.fit_check import Mate
from ...errors import ToleranceError
from ...model import preferences
from ...model.picks import Target
from ...notation.from_text import length_mm
from ...notation.to_text import designation_text, exact_inches
from ...standards.iso286 import require_covered
from ...standards.limits import Fit
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Complaint, Text, button, row
from ..widgets.entries import Fields
from ..widgets.fit_editor import FitEditor
from ..widgets.fit_search import Job
from . import check
from .frames import explained, window
from .subjects import (
    description,
    designation_on,
    first_fit,
    fitting_pair,
    job_of_mate,
    job_of_pair,
    panel_unit,
)


class Calculator:
    def __init__(self) -> None:
        self._job, self._targets, self._mates = Job(), list[Target](), list[Mate]()
        self._unit = panel_unit()
        first_size = "25" if self._unit == "mm" else "1"
        self.size = Fields(self._read_size, size=(f"{tr('Size')}, {self._unit}", first_size))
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
        self._targets = [each for each in self._targets if each.feature.side]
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
            self.size.put(size=self._as_typed(job.size))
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

    def _as_typed(self, size: Decimal) -> Decimal | str:
        return size if self._unit == "mm" else exact_inches(size) or f"{size} mm"

    def _read_size(self) -> None:
        size, problem = None, None
        try:
            with at_field("size"):
                require_covered(length_mm(self.size["size"], self._unit))
            size = length_mm(self.size["size"], self._unit)
        except ToleranceError as error:
            problem = error
        self.size.explain(problem)
        self.editor.start(replace(self._job, size=size, unit=self._unit))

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
                check.offer_fit(self.editor.explicit_text)
                return
            lines = []
            for each in targets:
                if each.feature.side is None:
                    raise ToleranceError(tr("A distance, a radius or an angle makes no fit."))
                limits = (
                    getattr(subject, each.feature.side) if isinstance(subject, Fit) else subject
                )
                arguments = *macro.where(each), designation_text(limits)
                lines.append(macro.api("annotate", *arguments, scope=each.scope))
            macro.run(tr("Fit"), selection.document(), lines)
            self.status.say(tr("Applied."))
