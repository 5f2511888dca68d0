"""Stating size tolerances, and looking them up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Matrix

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...notation.grammar import parse_fit
from ...notation.to_text import designation_text
from ...standards.limits import Fit, Limits, fit_of
from ...translation import tr, tr_later
from ..documents import undo_step
from ..objects import SizeTolerance
from ..observer import create
from ..part_geometry import geometry_of
from ..parts import body_of, operands, originals_of, stages, successors
from ..picks import Target, writable
from ..properties import INTERNAL, OUTPUT, READ_ONLY, kind_of, recompute_now, require_current
from .state import KIND, State, attach, conflict_message, limits_for, state_of, tolerances_linking

_RESULT = READ_ONLY | OUTPUT
_PROPERTIES = (
    ("String", "Designation", 0, tr_later("A class, deviations or limits, such as H7 or ±0.1")),
    ("LinkGlobal", "Part", READ_ONLY, tr_later("The finished part")),
    ("Enumeration", "Status", _RESULT, tr_later("Lost: the feature is gone. Invalid: see Problem")),
    ("String", "Problem", _RESULT, tr_later("Why the tolerance is lost or invalid")),
    ("Distance", "NominalValue", _RESULT, tr_later("The size as modelled")),
    ("Distance", "UpperTolerance", _RESULT, tr_later("Upper deviation")),
    ("Distance", "LowerTolerance", _RESULT, tr_later("Lower deviation")),
    ("Distance", "MaxSize", _RESULT, tr_later("Largest size")),
    ("Distance", "MinSize", _RESULT, tr_later("Smallest size")),
    ("Vector", "LabelOffset", OUTPUT, tr_later("From the feature to its label; 0 is automatic")),
    ("LinkHidden", "Source", INTERNAL, ""),
    ("String", "Anchor", INTERNAL, ""),
    ("String", "AnchorOwner", INTERNAL, ""),
    ("Placement", "AnchorFrame", INTERNAL, ""),
    ("String", "StatedFor", INTERNAL, ""),
)


@dataclass(frozen=True)
class Stated:
    """A tolerance as it holds on one object's shape."""

    tolerance: Any
    state: State


def require_tolerance(obj: Any) -> None:
    if kind_of(obj) != KIND:
        name = getattr(obj, "Label", obj)
        raise ToleranceError(tr("“{name}” is not a size tolerance.").format(name=name))


def limits_of(obj: Any) -> Limits:
    require_tolerance(obj)
    state = state_of(obj)
    if state.limits is None:
        raise ToleranceError(f"{obj.Label}: {state.problem}")
    return state.limits


def limits_on(target: Target, designation: str) -> Limits:
    return limits_for(designation, target.feature)


def state_tolerances(wanted: Sequence[tuple[Target, str]], step: str = "") -> list[Any]:
    """Tolerances each feature, in one undo step, or refuses them all. A feature that has a
    tolerance keeps that object."""
    texts = [designation_text(limits_on(target, text)) for target, text in wanted]
    targets = writable([target for target, _ in wanted])
    known = {target.part: stated_on(target.part, with_originals=False) for target in targets}
    existing = [on_feature(known[target.part], target.feature) for target in targets]
    for each in (each for stated in known.values() for each in stated):
        require_current(each.tolerance)
    result = []
    with undo_step(step or tr("Size Tolerance"), targets[0].part.Document):
        for target, text, found in zip(targets, texts, existing, strict=True):
            tolerances = [each.tolerance for each in found] or [_create(target)]
            for obj in tolerances:
                obj.Designation, obj.StatedFor = text, ""
            for obj in tolerances:
                recompute_now(obj)
            result.append(tolerances[0])
    return result


def hole_and_shaft(targets: Sequence[Target]) -> tuple[Target, Target]:
    if sorted(target.feature.side for target in targets) != ["hole", "shaft"]:
        raise ToleranceError(tr("Select one hole and one shaft, or one slot and one key."))
    hole, shaft = sorted(targets, key=lambda target: target.feature.side)
    _require_same_form(hole.feature, shaft.feature)
    return hole, shaft


def fit_on(hole: Target, shaft: Target, designation: str) -> Fit:
    inner, outer = parse_fit(designation)
    return fit_of(inner.at(hole.feature.size, "hole"), outer.at(shaft.feature.size, "shaft"))


def state_fit(targets: Sequence[Target], designation: str) -> list[Any]:
    hole, shaft = hole_and_shaft(targets)
    fit = fit_on(hole, shaft, designation)
    wanted = [(hole, designation_text(fit.hole)), (shaft, designation_text(fit.shaft))]
    return state_tolerances(wanted, tr("Fit"))


def fit_between(first: Any, second: Any) -> Fit:
    hole, shaft = sorted((limits_of(first), limits_of(second)), key=lambda each: each.side or "")
    _require_same_form(state_of(first).feature, state_of(second).feature)
    return fit_of(hole, shaft)


def _require_same_form(first: Feature | None, second: Feature | None) -> None:
    if first and second and first.is_round != second.is_round:
        raise ToleranceError(tr("A round feature and a flat one make no fit."))


def move_tolerance(obj: Any, target: Target, designation: str | None = None) -> None:
    require_tolerance(obj)
    require_current(obj)
    if target.part.Document is not obj.Document:
        raise ToleranceError(tr("A tolerance stays in its part's file. Pick a face in that file."))
    text = designation_text(limits_on(target, designation or obj.Designation))
    for other in on_feature(stated_on(target.part, with_originals=False), target.feature):
        if other.tolerance is not obj:
            raise ToleranceError(
                tr("That feature already has the tolerance {name}.").format(
                    name=other.tolerance.Label
                )
            )
    name = obj.Name
    [target] = writable([target])
    obj = target.part.Document.getObject(name)
    with undo_step(tr("Re-attach Tolerance"), obj.Document):
        attach(obj, target.part, target.feature)
        obj.Designation = text
        recompute_now(obj)


def stated_on(obj: Any, *, with_originals: bool = True) -> list[Stated]:
    """The tolerances that hold on this object, with their features on its own shape. It may be
    an earlier or a later stage of the part that they were stated on, or a copy of that part,
    where a tolerance of its own comes first."""
    found = []
    for relative, matrix in _relatives(obj):
        for tolerance in tolerances_linking(relative):
            if tolerance.Part is not relative:
                continue
            state = state_of(tolerance)
            if relative is not obj and state.feature:
                feature = geometry_of(obj).counterpart(state.feature.moved(matrix))
                if feature is None:
                    continue
                state = replace(state, feature=feature)
            found.append(Stated(tolerance, state))
    inherited = _stated_on_originals(obj) if with_originals else []
    return found + [
        each
        for each in inherited
        if not (each.state.feature and on_feature(found, each.state.feature))
    ]


def _stated_on_originals(obj: Any) -> list[Stated]:
    found, of_source = [], dict[Any, list[Stated]]()
    for stage, into_obj in _relatives(obj):
        for source, matrix in originals_of(stage):
            if source not in of_source:
                of_source[source] = stated_on(source)
            for each in of_source[source]:
                feature = each.state.feature
                if feature is None:
                    found.append(each)
                elif copy := geometry_of(obj).counterpart(feature.moved(into_obj.multiply(matrix))):
                    found.append(Stated(each.tolerance, replace(each.state, feature=copy)))
    return found


def on_feature(stated: Sequence[Stated], feature: Feature) -> list[Stated]:
    return [
        each for each in stated if each.state.feature and each.state.feature.shares_with(feature)
    ]


def agreed(found: Sequence[Stated]) -> Stated | None:
    """The one tolerance of a feature. Two that differ make it invalid."""
    for other in found[1:]:
        if other.state.limits != found[0].state.limits:
            problem = conflict_message(found[0].tolerance, other.tolerance)
            return Stated(
                found[0].tolerance, State("Invalid", found[0].state.feature, None, problem)
            )
    return found[0] if found else None


def _relatives(obj: Any) -> list[tuple[Any, Matrix]]:
    """Each stage of the same part, with the matrix from its coordinates to the object's."""
    body = body_of(obj)
    start, into_obj = (body, obj.Placement.inverse().toMatrix()) if body else (obj, Matrix())
    relatives = [(stage, into_obj.multiply(matrix.inverse())) for stage, matrix in stages(start)]
    waiting = [(start, into_obj)]
    while waiting:
        later, matrix = waiting.pop()
        base = getattr(later, "BaseFeature", None)
        for earlier in operands(later) or ([base] if base else []):
            for following, step in successors(earlier):
                if following is later:
                    waiting.append((earlier, matrix.multiply(step)))
                    relatives.append(waiting[-1])
    return relatives


def _create(target: Target) -> Any:
    obj = create(target.part.Document, "Tolerance", KIND, _PROPERTIES)
    obj.Status = ["OK", "Lost", "Invalid"]
    obj.Proxy = SizeTolerance()
    attach(obj, target.part, target.feature)
    return obj
