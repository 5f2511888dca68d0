"""Update Drawing: binds each dimension of a toleranced feature, and keeps it current."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from ..analysis.preferred_fits import require_choice
from ..errors import ToleranceError, cause_of
from ..geometry.features import Feature
from ..model.documents import linked_documents, undo_step
from ..model.host import Dimension, Page, ToleranceObject, View
from ..model.properties import is_newer, kind_of, newer_message, require_current
from ..model.references import reference_to
from ..model.size_tolerance.lookup import Applied
from ..model.size_tolerance.state import State, require_tolerance
from ..notation.callouts import Style
from ..notation.dimension_text import DimensionText
from ..notation.feature_text import count_text
from ..notation.to_text import NOTATIONS, Notation
from ..standards.forms import Form
from ..translation import tr
from . import binding as bindings
from .balloons import refresh_balloons
from .bound_tolerances import Bound, BoundTolerances
from .measurement import Measured, measure, name_of, shown_size
from .mending import mend, note_on_feature, was_moved_by_the_user
from .notes import renew_note
from .pages import DIMENSION_TYPE, dimensions_on, is_a, page_of, view_of, views_on, wait_for_views
from .scene import Match, Scene
from .style import has_changed_unit, keep_style, picks_up, style_of
from .tables import refresh_tables
from .view_scene import CLOSE_MM


@dataclass(frozen=True)
class Doubt:
    """A dimension that needs a look. `candidates` are tolerances that it could be bound to."""

    dimension: Dimension
    reason: str
    candidates: tuple[ToleranceObject, ...] = ()


@dataclass(frozen=True)
class DrawingUpdate:
    """The dimensions that carry a tolerance, the doubts, and the tolerances that none shows."""

    dimensions: tuple[Dimension, ...]
    doubts: tuple[Doubt, ...]
    not_shown: tuple[ToleranceObject, ...]
    # The other dimensions, each with why it has no tolerance of the model's.
    passed_over: tuple[Doubt, ...] = ()
    warnings: tuple[str, ...] = ()


def update_page(page: Page, style: Style) -> DrawingUpdate:
    require_current(page)
    wait_for_views(page)
    update = _Update(page, style)
    with undo_step(tr("Update Drawing"), page.Document):
        keep_style(page, style, is_update=True)
        for dimension in dimensions_on(page):
            update.consider(dimension)
        update.count_patterns_once()
        renew_note(page)
        refresh_balloons(page, update.scene)
        warnings = refresh_tables(page, update.scene, makes_way=True)
    return replace(update.result(), warnings=tuple(warnings))


def refresh_page(page: Page, *, views_are_current: bool) -> None:
    """Follows the model. With current views each dimension is checked against its feature again,
    and a page that has been updated gives new ones their tolerances."""
    style = style_of(page)
    update = _Update(page, style, is_automatic=True)
    if has_changed_unit(page):
        keep_style(page, style)
    for dimension in dimensions_on(page):
        try:
            update.refresh(dimension, views_are_current=views_are_current)
        except Exception:  # the page shows it, and Update Drawing says why
            bindings.mark_unreadable(dimension, style)
    update.count_patterns_once()
    refresh_tables(page, update.scene)
    refresh_balloons(page, update.scene)


def bind_by_hand(dimension: Dimension, tolerances: Sequence[ToleranceObject]) -> None:
    """With no tolerances, the dimension is restored and left alone from then on."""
    page = page_for(dimension)
    wait_for_views(page)
    size = shown_size(dimension, measure(dimension))
    text = bindings.user_text(dimension, size)
    if (
        text is None
        or not takes_tolerance(dimension, text)
        or (tolerances and text.other_tolerance)
    ):
        raise ToleranceError(
            tr("“{name}” does not show a plain size.").format(name=name_of(dimension))
        )
    for tolerance in tolerances:
        require_tolerance(tolerance)
        if tolerance.Document not in linked_documents(dimension.Document):
            raise ToleranceError(
                tr("{name} is in a file that this drawing does not show.").format(
                    name=tolerance.Label
                )
            )
    known = BoundTolerances(Scene(), page.Document)
    references = [known.reference_for(dimension, each) for each in tolerances]
    states = [each.state for each in known.of(dimension, references)]
    for tolerance, state in zip(tolerances, states, strict=True):
        if state.feature and not shows_size_of(dimension, size, state.feature):
            message = tr("The dimension is {size}, so it cannot show {name}.")
            raise ToleranceError(message.format(size=name_of(dimension), name=tolerance.Label))
    binding = replace(
        bindings.new_binding(dimension, text),
        tolerances=references,
        by_hand=True,
        off_feature=False,
    )
    with undo_step(tr("Update Drawing"), page.Document):
        keep_style(page, style_of(page))
        bindings.write(dimension, binding, states, style_of(page))


def set_notation(dimension: Dimension, notation: Notation | None) -> None:
    require_choice("notation", notation, (*NOTATIONS, None))
    page = page_for(dimension)
    if kind_of(dimension) != bindings.KIND:
        raise ToleranceError(
            tr("“{name}” shows no tolerance yet. Run Update Drawing.").format(
                name=name_of(dimension)
            )
        )
    with undo_step(tr("Update Drawing"), page.Document):
        dimension.ToleranceNotation = notation or bindings.AS_PAGE
        refresh_page(page, views_are_current=False)


def takes_tolerance(dimension: Dimension, text: DimensionText) -> bool:
    is_size = dimension.Type in ("Diameter", "Radius", "Distance", "DistanceX", "DistanceY")
    is_angle = dimension.Type.startswith("Angle") and not dimension.Inverted
    return (is_size or is_angle) and not (
        dimension.TheoreticalExact or text.is_reference or text.is_chamfer
    )


def shows_size_of(dimension: Dimension, size: Decimal, feature: Feature) -> bool:
    """Whether it is a dimension of that sort, and has that value."""
    if dimension.Type.startswith("Angle") != (feature.form is Form.ANGLE):
        return False
    if (dimension.Type == "Radius") != (feature.form is Form.RADIUS):
        return False
    is_corner = feature.form is Form.ANGLE and len(feature.surfaces) == 2
    values = (size, 180 - size) if is_corner else (size,)
    return any(abs(float(feature.size - value)) < CLOSE_MM for value in values)


def page_for(dimension: Dimension) -> Page:
    page = page_of(dimension) if is_a(dimension, DIMENSION_TYPE) else None
    if page is None:
        raise ToleranceError(tr("Select a dimension on a drawing page."))
    require_current(dimension)
    return page


def _is_off_feature(
    dimension: Dimension, binding: bindings.Binding, found: list[Bound], scene: Scene
) -> bool:
    features = [each.state.feature for each in found if each.state.feature]
    if not features:
        return False
    measured, view = measure(dimension), view_of(dimension)
    if measured is None and view and not view.getVisibleEdges():  # a page that is not kept updated
        return binding.off_feature
    size = shown_size(dimension, measured)
    if not all(shows_size_of(dimension, size, each) for each in features):
        return True
    matches = scene.matches(dimension, measured)
    if matches is None or (binding.by_hand and not matches):
        return False
    there = {match.applied.tolerance for match in matches if match.applied}
    return not there.issuperset(each.tolerance for each in found if each.state.feature)


class _Update:
    def __init__(self, page: Page, style: Style, *, is_automatic: bool = False) -> None:
        self._is_automatic = is_automatic
        self._passed_over: list[Doubt] = []
        self.scene, self._page, self._style = Scene(), page, style
        self._known = BoundTolerances(self.scene, page.Document)
        self._written: list[Any] = []
        self._doubts: list[Doubt] = []
        self._shown: set[Any] = set()
        self._counted: list[tuple[Dimension, int, Bound]] = []
        self._of_patterns: dict[tuple[Any, Any], list[tuple[Dimension, State]]] = defaultdict(list)

    def refresh(self, dimension: Dimension, *, views_are_current: bool) -> None:
        if is_newer(dimension):
            return
        binding = bindings.binding_of(dimension)
        found = self._known.of(dimension, binding.tolerances) if binding else []
        may_pick_up = views_are_current and picks_up(self._page)
        if may_pick_up and not found and not (binding and binding.by_hand):
            if binding:
                bindings.write(dimension, binding, [], self._style)
            self._consider(dimension)
            return
        if binding is None:
            return
        text = bindings.user_text(dimension, Decimal(binding.size or 0))
        if binding.written is not None and not (text and takes_tolerance(dimension, text)):
            bindings.release(dimension)
            return
        if views_are_current:
            binding = replace(binding, off_feature=self._stays_off(dimension, binding, found))
        if may_pick_up and binding.off_feature and was_moved_by_the_user(dimension, self.scene):
            self._consider(dimension)
            return
        self._write(dimension, binding, found, text or DimensionText("", "", "", ""))

    def _stays_off(
        self, dimension: Dimension, binding: bindings.Binding, found: list[Bound]
    ) -> bool:
        """Whether it is off its feature, and cannot be pointed back at that."""
        is_off = _is_off_feature(dimension, binding, found, self.scene)
        if is_off and not was_moved_by_the_user(dimension, self.scene):
            is_mended = mend(dimension, binding.tolerances, found, self.scene)
            is_off = not is_mended or _is_off_feature(dimension, binding, found, self.scene)
        if not is_off:
            note_on_feature(dimension, self.scene)
        return is_off

    def _pass_over(self, dimension: Dimension, reason: str) -> None:
        # One whose tolerance was deleted remembers that, for an undo.
        if not self._is_automatic:
            bindings.release(dimension)
        self._passed_over.append(Doubt(dimension, reason))

    def consider(self, dimension: Dimension) -> None:
        try:
            self._consider(dimension)
        except Exception as error:  # one odd dimension must not stop the rest
            bindings.mark_unreadable(dimension, self._style)
            reason = tr("It cannot be read: {cause}").format(cause=cause_of(error))
            self._doubts.append(Doubt(dimension, reason))

    def _consider(self, dimension: Dimension) -> None:
        if is_newer(dimension):
            self._doubts.append(Doubt(dimension, newer_message(dimension)))
            return
        before = bindings.binding_of(dimension)
        bound = self._known.of(dimension, before.tolerances) if before else []
        is_off = bool(before and bound and self._stays_off(dimension, before, bound))
        measured = measure(dimension)
        size = shown_size(dimension, measured)
        text = bindings.user_text(dimension, size)
        if text is None:
            self._pass_over(dimension, tr("It shows a thread or a text, and not a size."))
            return
        if not takes_tolerance(dimension, text):
            self._pass_over(dimension, tr("It is a reference, a chamfer, or theoretically exact."))
            return
        binding = replace(bindings.new_binding(dimension, text), off_feature=is_off)
        if binding.by_hand and not binding.tolerances:
            self._passed_over.append(Doubt(dimension, tr("It was told to be left alone.")))
        is_astray = is_off and not was_moved_by_the_user(dimension, self.scene)
        if is_astray or (binding.by_hand and (bound or not binding.tolerances)):
            self._write(dimension, binding, bound, text)
            return
        is_own = binding.written is None and _has_own_tolerance(dimension, text)
        if is_own and self._is_automatic:  # only the command replaces it, and says so
            return
        matches = self.scene.matches(dimension, measured)
        chosen = unanimous(matches or [])
        features = [applied.state.feature for _, applied in chosen]
        if not all(each is None or shows_size_of(dimension, size, each) for each in features):
            bindings.release(dimension)
            reason = tr("The model has {name} here, which this sort of dimension cannot show.")
            self._doubts.append(Doubt(dimension, reason.format(name=chosen[0][1].tolerance.Label)))
        elif chosen and text.other_tolerance:
            bindings.release(dimension)
            reason = tr("Its text has “{text}”, and the model says {name}. Remove one of them.")
            name = chosen[0][1].tolerance.Label
            self._doubts.append(
                Doubt(dimension, reason.format(text=text.other_tolerance, name=name))
            )
        elif chosen:
            note_on_feature(dimension, self.scene)
            if is_own:
                self._doubts.append(
                    Doubt(dimension, tr("Its typed tolerance was replaced by the model's."))
                )
            references = [
                reference_to(match.instance, applied.tolerance, dimension.Document)
                for match, applied in chosen
            ]
            binding = replace(binding, tolerances=references, by_hand=False, off_feature=False)
            self._write(dimension, binding, [Bound(a.tolerance, a.state) for _, a in chosen], text)
        elif any(matches is None or each.state.status == "Lost" for each in bound):
            self._write(dimension, binding, bound, text)
        else:
            if bound:
                bindings.release(dimension)
            if not self._note_doubt(dimension, size, matches):
                self._pass_over(dimension, _why_bare(measured, matches))
            elif not self._is_automatic:
                bindings.release(dimension)

    def count_patterns_once(self) -> None:
        """Where a view has several dimensions on one pattern, none of them stands for all."""
        for several in self._of_patterns.values():
            for dimension, state in several:
                binding, is_alone = bindings.binding_of(dimension), len(several) == 1
                if binding and binding.shows_count != is_alone:
                    binding = replace(binding, shows_count=is_alone)
                    bindings.write(dimension, binding, [state], self._style)

    def result(self) -> DrawingUpdate:
        every = {
            each.tolerance: each.state
            for view in views_on(self._page)
            for each in self._applied_in(view)
        }
        alike, covered = Counter[Any](), Counter[Any]()
        for tolerance, state in every.items():
            alike[_sort_of(tolerance)] += state.count
        for dimension, count, (shown, state) in self._counted:
            assert shown is not None
            covered[_sort_of(shown)] += count - state.count
            instances = sum(
                each.part is shown.Part for each in self.scene.instances(view_of(dimension))
            )
            have = alike[_sort_of(shown)] * max(1, instances)
            if have < count or (state.is_pattern and count not in (state.count, have)):
                reason = tr("It says {count}×, but the model has {name} {have}×.")
                name = shown.Label.removeprefix(count_text(state.count))
                self._doubts.append(
                    Doubt(dimension, reason.format(count=count, name=name, have=have))
                )
        not_shown = []
        for tolerance, state in every.items():
            if tolerance not in self._shown:
                covered[_sort_of(tolerance)] -= state.count
                if covered[_sort_of(tolerance)] < 0:
                    not_shown.append(tolerance)
        return DrawingUpdate(
            tuple(self._written), tuple(self._doubts), tuple(not_shown), tuple(self._passed_over)
        )

    def _write(
        self,
        dimension: Dimension,
        binding: bindings.Binding,
        found: list[Bound],
        text: DimensionText,
    ) -> None:
        states = [each.state for each in found]
        bindings.write(dimension, binding, states, self._style)
        if not found:
            return
        self._written.append(dimension)
        if len(found) == 1 and states[0].is_pattern:
            self._of_patterns[view_of(dimension), found[0].tolerance].append((dimension, states[0]))
        self._shown.update(each.tolerance for each in found)
        if bindings.fault_of(states, off_feature=binding.off_feature):
            problem = next((state.problem for state in states if state.problem), "")
            self._doubts.append(
                Doubt(
                    dimension,
                    problem or tr("It no longer measures the feature that it was bound to."),
                )
            )
        elif text.count > 1 and view_of(dimension):
            self._counted.append((dimension, text.count, found[0]))

    def _note_doubt(self, dimension: Dimension, size: Decimal, matches: list[Match] | None) -> bool:
        if matches is not None:
            candidates = [match.applied for match in matches if match.applied]
            reason = tr("Features with different tolerances lie behind each other here.")
        else:
            near = self._applied_in(view_of(dimension))
            candidates = [
                s
                for s in near
                if s.state.feature and shows_size_of(dimension, size, s.state.feature)
            ]
            reason = tr("In this view, the feature that it measures cannot be told.")
        if candidates:
            self._doubts.append(
                Doubt(dimension, reason, tuple(dict.fromkeys(s.tolerance for s in candidates)))
            )
        return bool(candidates)

    def _applied_in(self, view: View | None) -> list[Applied]:
        parts = dict.fromkeys(instance.part for instance in self.scene.instances(view))
        return [each for part in parts for each in self.scene.tolerances(part).all]


def _why_bare(measured: Measured | None, matches: list[Match] | None) -> str:
    if measured is None:
        return tr("Its edges are gone, or are not of a sort that can be read.")
    if matches is None:
        return tr("In this view, the feature that it measures cannot be told.")
    return tr("What it measures has no tolerance on the model.")


def _sort_of(tolerance: ToleranceObject) -> tuple[Any, ...]:
    return tolerance.Part, tolerance.Label.removeprefix(count_text(tolerance.Count))


def unanimous(matches: list[Match]) -> list[tuple[Match, Applied]]:
    """The tolerances to show, if all the holes there agree, and all the shafts do."""
    for side in ("hole", "shaft", None):
        ours = [match.applied for match in matches if match.target.feature.side == side]
        if len({each and (each.state.status, each.state.limits) for each in ours}) > 1:
            return []
    if len({match.target.feature.form for match in matches}) > 1:
        return []
    return list({m.applied.tolerance: (m, m.applied) for m in matches if m.applied}.values())


def _has_own_tolerance(dimension: Dimension, text: DimensionText) -> bool:
    return bool(text.typed or dimension.OverTolerance.Value or dimension.UnderTolerance.Value)
