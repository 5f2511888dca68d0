"""The Size Tolerance panel, which also edits a tolerance and re-attaches a lost one."""

from functools import partial
from typing import Any, get_args

from ...drawing.pages import page_of
from ...errors import ToleranceError
from ...model import preferences
from ...model.host import ToleranceObject
from ...model.picks import Target, targets_of
from ...model.properties import require_current
from ...model.size_tolerance.state import limits_for, state_of
from ...standards.classes import Side
from ...standards.forms import Form
from ...standards.limits import Limits
from ...translation import tr
from .. import macro, selection
from ..widgets.basics import Text
from ..widgets.size_editor import SizeEditor
from .frames import TaskPanel, explained
from .subjects import description, designation_on


class SizePanel(TaskPanel):
    def __init__(self, edited: ToleranceObject | None = None) -> None:
        super().__init__(tr("Size Tolerance"), "size")
        require_current(edited)
        self._edited, self._pages = edited, list[Any]()
        self._targets: list[Target] = []
        self.editors = {side: SizeEditor(side, preferences.separator()) for side in get_args(Side)}
        for editor in self.editors.values():
            editor.changed.connect(self._check)
        hint = Text(tr("To move it to another feature, select that now.") if edited else "")
        self.build(*self.editors.values(), hint)
        self.follow_selection(self._read_selection)
        entry = self.editors[self._targets[0].feature.side].entry if self._targets else None
        self.show(entry)
        if entry is not None:
            entry.lineEdit().selectAll()

    def commit(self) -> None:
        texts = {side: editor.entry.currentText() for side, editor in self.editors.items()}
        calls = [(*macro.where(each), texts[each.feature.side]) for each in self._targets]
        if self._edited:
            lines = [macro.api("reattach", self._edited, *calls[0])]
        else:
            lines = [macro.api("annotate", *arguments) for arguments in calls]
        macro.run(
            self.title,
            self.document,
            lines + [macro.api("update_drawing", page) for page in self._pages],
        )

    def _read_selection(self) -> None:
        self._targets, self._pages = [], list(dict.fromkeys(map(page_of, selection.dimensions())))
        with explained(self.complaint):
            self._targets = self._target_for(self._edited) if self._edited else selection.targets()
        for side, editor in self.editors.items():
            ours = [each for each in self._targets if each.feature.side == side]
            editor.setVisible(bool(ours))
            if ours:
                text = self._edited.Designation if self._edited else designation_on(ours[0])
                sizes = list(dict.fromkeys(each.feature.size for each in ours))
                forms = {each.feature.form for each in ours}
                form = forms.pop() if len(forms) == 1 else Form.WIDTH  # which has no sign
                editor.start(
                    description(ours), sizes, partial(_limits_on_all, ours), text, form=form
                )
        self._check()

    def _target_for(self, edited: ToleranceObject) -> list[Target]:
        if selection.picks():
            picked = targets_of(selection.picks())
            if len(picked) > 1:
                raise ToleranceError(tr("A tolerance has one feature. Select only that."))
            return picked
        state = state_of(edited)
        if state.feature is None:
            raise ToleranceError(tr("This tolerance is lost. Select the face that it belongs on."))
        return [Target(edited.Part, state.feature)]

    def _check(self) -> None:
        self.set_ready(
            bool(self._targets)
            and all(self.editors[each.feature.side].is_valid for each in self._targets)
        )


def _limits_on_all(targets: list[Target], text: str) -> list[Limits]:
    return [limits_for(text, target.feature) for target in targets]
