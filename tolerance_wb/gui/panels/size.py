"""The Size Tolerance panel, which also edits a tolerance and re-attaches a lost one."""

from functools import partial
from typing import Any

from ...drawing.pages import page_of
from ...errors import ToleranceError
from ...geometry.picked_features import nothing_selected
from ...model import preferences
from ...model.host import ToleranceObject
from ...model.maker_targets import targets_made_by
from ...model.part_geometry import geometry_of
from ...model.picks import Target, targets_of
from ...model.properties import require_current
from ...model.size_tolerance.designations import (
    as_meant,
    limits_for,
    require_count,
    require_no_thread,
)
from ...model.size_tolerance.state import state_of
from ...model.size_tolerance.statement import in_stated_form, scope_of, target_under
from ...model.units import typing_unit
from ...notation.feature_text import AnyLimits, feature_text, stated_text
from ...notation.grammar import count_in
from ...standards.forms import Form
from ...standards.limits import Unit
from ...standards.preferred import class_names
from ...translation import tr
from .. import macro, selection
from ..labels.highlight import Highlight, faces_in_place
from ..widgets.basics import Choice, Text, button
from ..widgets.size_editor import SizeEditor
from .frames import TaskPanel, explained
from .scopes import Way, members_for, unselected_lookalikes, ways_for
from .subjects import description, designation_on, typed_as

_HINTS = {
    "hole": "H7, ±0.1, +0.1/0",
    "shaft": "h6, ±0.1, 0/-0.1",
    "distance": "±0.1, +0.1/0",
    "radius": "±0.1, 0/-0.2",
    "angle": "±0°30', +1°/0",
}


class SizePanel(TaskPanel):
    def __init__(self, edited: ToleranceObject | None = None) -> None:
        super().__init__(tr("Size Tolerance"), "size")
        require_current(edited)
        self._edited, self._pages = edited, list[Any]()
        self._unit = typing_unit(self.document)
        self._targets: list[Target] = []
        self._lookalikes: list[Target] = []
        self._highlight = Highlight()
        separator = preferences.separator()
        self.editors = {sort: SizeEditor(hint, separator) for sort, hint in _HINTS.items()}
        for editor in self.editors.values():
            editor.changed.connect(self._check)
        self.way, self.hint = Choice([], self._take_way), Text()
        self.way.setAccessibleName(tr("Applies to"))
        self.select_all = button(tr("Select All Like This"), self._select_lookalikes)
        self.build(self.way, self.select_all, *self.editors.values(), self.hint)
        self.form.destroyed.connect(lambda *_: self._highlight.clear())
        self.follow_selection(self._read_selection)
        self.show()
        self._focus()

    def commit(self) -> None:
        lines = []
        for target in self._targets:
            text = _explicit(self.editors[_sort_of(target)].entry.currentText(), target, self._unit)
            arguments = *macro.where(target), text
            if self._edited:
                lines.append(macro.api("reattach", self._edited, *arguments, scope=target.scope))
            elif target.scope == "feature":
                lines.append(macro.api("annotate", *arguments))
            else:
                lines.append(macro.api("annotate", *arguments, scope=target.scope))
        lines += [macro.api("update_drawing", page) for page in self._pages]
        macro.run(self.title, self.document, lines)

    def _read_selection(self) -> None:
        self._pages = list(dict.fromkeys(map(page_of, selection.dimensions())))
        had_targets, ways, self._lookalikes = bool(self._targets), [], []
        with explained(self.complaint):
            ways = self._ways_to_edit(self._edited) if self._edited else self._ways()
        self.way.offer((way, way.title) for way in ways)
        self.way.setVisible(len(ways) > 1)
        self.select_all.setVisible(bool(self._lookalikes))
        if self._edited:
            self.hint.say(tr("To move it to another feature, select that now."))
        else:
            self.hint.say("" if ways else f"{nothing_selected()} {tr('Hold Ctrl for several.')}")
        self._take_way()
        if not had_targets:
            self._focus()

    def _ways(self) -> list[Way]:
        if not selection.has_features():
            made = [target for obj in selection.objects() for target in targets_made_by(obj)]
            return ways_for(made, is_from_tree=True)[:1] if made else []
        targets = selection.targets()
        if not selection.picks():  # tolerances and dimensions say what they cover
            return [Way("feature", "", targets)]
        return self._ways_for_picks([in_stated_form(each) for each in targets])

    def _ways_for_picks(self, targets: list[Target]) -> list[Way]:
        self._lookalikes = [Target(targets[0].part, f) for f in unselected_lookalikes(targets)]
        return ways_for(targets)

    def _ways_to_edit(self, edited: ToleranceObject) -> list[Way]:
        if not selection.picks():
            if not state_of(edited).features:
                message = tr("This tolerance is lost. Select the face that it belongs on.")
                raise ToleranceError(message)
            return [Way("feature", "", [target_under(edited)])]
        ways = self._ways_for_picks(targets_of(selection.picks()))
        ways = [way for way in ways if len(way.targets) == 1]
        if not ways:
            raise ToleranceError(tr("A tolerance has one feature. Select only that."))
        return sorted(ways, key=lambda way: way.targets[0].scope != scope_of(edited))

    def _take_way(self) -> None:
        self._targets = self.way.value().targets if self.way.value() else []
        for sort, editor in self.editors.items():
            ours = [each for each in self._targets if _sort_of(each) == sort]
            editor.setVisible(bool(ours))
            if ours:
                members = [Target(each.part, f) for each in ours for f in members_for(each)]
                text = self._edited.Designation if self._edited else designation_on(ours[0])
                forms = {each.feature.form for each in ours}
                editor.start(
                    description(members),
                    _offers(ours, self._unit),
                    partial(_limits_on_all, ours, self._unit),
                    typed_as(text, self._unit),
                    form=forms.pop() if len(forms) == 1 else Form.WIDTH,  # which has no sign
                    unit=self._unit,
                )
        self._show_members()
        self._check()

    def _show_members(self) -> None:
        """Those that are covered without being selected."""
        shapes = [
            faces_in_place(target.part, member, selection.matrix_of(target.part))
            for target in self._targets
            if target.scope == "pattern" or len(target.feature.pieces) > 1
            for member in members_for(target)
        ]
        self._highlight.show(self.document, shapes)

    def _select_lookalikes(self) -> None:
        selection.add_faces(self._lookalikes)

    def _focus(self) -> None:
        if self._targets:
            entry = self.editors[_sort_of(self._targets[0])].entry
            entry.setFocus()
            entry.lineEdit().selectAll()

    def _check(self) -> None:
        editors = [self.editors[_sort_of(each)] for each in self._targets]
        self.set_ready(bool(editors) and all(each.is_valid for each in editors))


def _sort_of(target: Target) -> str:
    return target.feature.side or target.feature.form.value


def _offers(targets: list[Target], unit: Unit) -> list[str]:
    side = targets[0].feature.side
    if side is None:
        return []
    lists = [class_names(size, side, unit) for size in {each.feature.size for each in targets}]
    common = [name for name in lists[0] if all(name in others for others in lists[1:])]
    is_round = all(each.feature.form is Form.DIAMETER for each in targets)
    return common + (["ISO 492", "ISO 492 P6", "ISO 492 P5"] if is_round else [])


def _limits_on_all(targets: list[Target], unit: Unit, text: str) -> list[AnyLimits]:
    for target in targets:
        require_no_thread(geometry_of(target.part), target.feature)
        if target.scope == "pattern" and count_in(text):
            require_count(text, len(members_for(target)))
    return [limits_for(text, as_meant(text, each.feature, unit), unit) for each in targets]


def _explicit(text: str, target: Target, unit: Unit) -> str:
    """A macro must do the same in a document of any unit."""
    if unit == "mm":
        return text
    feature = as_meant(text, target.feature, unit)
    sign = "" if feature.form is target.feature.form else feature.form.sign
    limits = limits_for(text, feature, unit)
    return feature_text(limits, feature.form) if sign else stated_text(limits)
