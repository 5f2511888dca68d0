"""The fit of two toleranced features."""

from collections.abc import Sequence

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...notation.grammar import parse_fit
from ...notation.to_text import designation_text
from ...standards.forms import Form
from ...standards.limits import Fit, Limits, fit_of
from ...translation import tr
from ..host import ToleranceObject
from ..picks import Target
from .state import limits_of, state_of
from .statement import state_keeping_patterns


def hole_and_shaft(targets: Sequence[Target]) -> tuple[Target, Target]:
    if sorted(target.feature.side or "" for target in targets) != ["hole", "shaft"]:
        raise ToleranceError(tr("Select one hole and one shaft, or one slot and one key."))
    hole, shaft = sorted(targets, key=lambda target: target.feature.side or "")
    _require_same_form(hole.feature, shaft.feature)
    return hole, shaft


def fit_on(hole: Target, shaft: Target, designation: str) -> Fit:
    inner, outer = parse_fit(designation)
    return fit_of(inner.at(hole.feature.size, "hole"), outer.at(shaft.feature.size, "shaft"))


def state_fit(targets: Sequence[Target], designation: str) -> list[ToleranceObject]:
    hole, shaft = hole_and_shaft(targets)
    fit = fit_on(hole, shaft, designation)
    wanted = [(hole, designation_text(fit.hole)), (shaft, designation_text(fit.shaft))]
    return state_keeping_patterns(wanted, tr("Fit"))


def fit_between(first: ToleranceObject, second: ToleranceObject) -> Fit:
    sided = [
        each for each in map(limits_of, (first, second)) if isinstance(each, Limits) and each.side
    ]
    if len(sided) < 2:
        raise ToleranceError(tr("A distance, a radius or an angle makes no fit."))
    hole, shaft = sorted(sided, key=lambda each: each.side or "")
    _require_same_form(state_of(first).feature, state_of(second).feature)
    return fit_of(hole, shaft)


def _require_same_form(first: Feature | None, second: Feature | None) -> None:
    """Or a pin and a slot."""
    sorts = {(each.form, each.side) for each in (first, second) if each}
    if sorts == {(Form.DIAMETER, "hole"), (Form.WIDTH, "shaft")}:
        raise ToleranceError(tr("A round feature and a flat one make no fit."))
