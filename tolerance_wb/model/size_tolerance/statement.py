"""States size tolerances. None is overwritten, and no face is passed over, in silence."""

import uuid
from collections.abc import Sequence
from dataclasses import replace

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...notation.to_text import designation_text
from ...translation import tr
from ..anchors.anchor_json import read_anchor
from ..documents import undo_step
from ..host import DocumentObject, ToleranceObject
from ..objects import SizeTolerance
from ..observer import create
from ..part_geometry import geometry_of
from ..parts import relatives
from ..picks import Target, writable
from ..properties import SIZE_TOLERANCE, is_newer, recompute_now, require_current
from .place import attach, present_anchor, tolerances_of, tolerances_on
from .results import PROPERTIES
from .state import limits_for, require_tolerance

# A tolerance, and its feature on the target's shape.
_Found = list[tuple[ToleranceObject, Feature]]


def state_tolerances(wanted: Sequence[tuple[Target, str]], step: str = "") -> list[ToleranceObject]:
    """Tolerances each feature, in one undo step, or refuses them all. A feature that has a
    tolerance keeps that object."""
    targets = [target for target, _ in wanted]
    texts = [designation_text(limits_for(text, target.feature)) for target, text in wanted]
    _require_one_text_each(targets, texts)
    for target, text in zip(targets, texts, strict=True):
        _require_no_newer(target.part)
        for obj, feature in _stated_on(target):
            _require_meant_whole(obj, feature, target, text)
    targets = writable(targets)
    with undo_step(step or tr("Size Tolerance"), targets[0].part.Document):
        return [_state(target, text) for target, text in zip(targets, texts, strict=True)]


def move_tolerance(obj: ToleranceObject, target: Target, designation: str | None = None) -> None:
    require_tolerance(obj)
    require_current(obj)
    if target.part.Document is not obj.Document:
        raise ToleranceError(tr("A tolerance stays in its part's file. Pick a face in that file."))
    text = designation_text(limits_for(designation or obj.Designation, target.feature))
    name = obj.Name
    for other, _ in _stated_on(target):
        if other.Name != name:
            message = tr("That feature already has the tolerance {name}.")
            raise ToleranceError(message.format(name=other.Label))
    [target] = writable([target])
    obj = target.part.Document.getObject(name)
    with undo_step(tr("Re-attach Tolerance"), obj.Document):
        attach(obj, target.part, target.feature, _picked_zones(target, target.feature))
        obj.Designation = text
        recompute_now(obj)


def _state(target: Target, text: str) -> ToleranceObject:
    found = _stated_on(target) or [(_create(target), target.feature)]
    first, feature = found[0]
    covered = {face for _, theirs in found for face in theirs.faces}
    if not covered.issuperset(target.feature.faces):
        widened = _with_pieces_of(feature, target.feature, leaving=covered)
        attach(first, target.part, widened, _picked_zones(target, widened))
    for obj, _ in found:
        obj.Designation = text
        obj.StatedFor = ""
    for obj, _ in found:
        recompute_now(obj)
    return first


def _stated_on(target: Target) -> _Found:
    """On any stage of the target's own part. What a copy inherits gives way to its own."""
    found: _Found = []
    for stage, into_part in relatives(target.part):
        if stage is target.part:
            found += tolerances_on(stage, target.feature)
        elif tolerances_of(stage):
            there = geometry_of(stage).counterpart(target.feature.moved(into_part.inverse()))
            for obj, feature in tolerances_on(stage, there) if there else []:
                here = geometry_of(target.part).counterpart(feature.moved(into_part))
                found.append((obj, here or target.feature))
    return found


def _with_pieces_of(feature: Feature, other: Feature, *, leaving: set[str]) -> Feature:
    free = [piece for piece in other.pieces if leaving.isdisjoint(piece.faces)]
    surfaces = tuple((*pieces, *filter(pieces[0].continues, free)) for pieces in feature.surfaces)
    return replace(feature, surfaces=surfaces)


def _picked_zones(target: Target, feature: Feature) -> tuple[int, ...] | None:
    zones = geometry_of(target.part).zones_of(feature)
    if len(zones) == len(feature.surfaces):
        return None
    picked = set(target.picked or target.feature.faces)
    return tuple(number for number, zone in enumerate(zones) if picked.intersection(zone))


def _require_meant_whole(obj: ToleranceObject, feature: Feature, target: Target, text: str) -> None:
    """A pick of one zone changes a tolerance of several only if the same pick stated that."""
    picked = _picked_zones(target, feature)
    if picked is None or obj.Designation == text:
        return
    is_whole = len(picked) == len(geometry_of(target.part).zones_of(feature))
    if not is_whole and read_anchor(present_anchor(obj)).picked_zones not in (None, picked):
        message = tr(
            "{name} covers more faces than are selected, and would change on them too. Select "
            "them all, or edit that tolerance."
        )
        raise ToleranceError(message.format(name=obj.Label))


def _require_one_text_each(targets: list[Target], texts: list[str]) -> None:
    by_face: dict[tuple[DocumentObject, str], list[tuple[Feature, str]]] = {}
    for target, text in zip(targets, texts, strict=True):
        for face in target.feature.faces:
            earlier = by_face.setdefault((target.part, face), [])
            for feature, other in earlier:
                if other != text and feature.shares_with(target.feature):
                    message = tr("One feature would get both {first} and {second}. Choose one.")
                    raise ToleranceError(message.format(first=other, second=text))
            earlier.append((target.feature, text))


def _require_no_newer(part: DocumentObject) -> None:
    """Where such a one lies is not known."""
    newer = geometry_of(part).kept(
        "newer", lambda: [each.Name for each in tolerances_of(part) if is_newer(each)]
    )
    for obj in tolerances_of(part) if newer else ():
        require_current(obj)


def _create(target: Target) -> ToleranceObject:
    obj = create(target.part.Document, "Tolerance", SIZE_TOLERANCE, PROPERTIES)
    obj.Status = ["OK", "Lost", "Invalid"]
    obj.Serial = uuid.uuid4().hex
    obj.Proxy = SizeTolerance()
    attach(obj, target.part, target.feature, _picked_zones(target, target.feature))
    return obj
