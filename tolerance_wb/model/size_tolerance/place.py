"""Where a tolerance is: on which part, and on which of its faces."""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from FreeCAD import Placement

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...translation import tr
from ..anchors import renewal
from ..anchors.coverage import Coverage, coverage_text, read_coverage
from ..anchors.location import is_traceable
from ..anchors.members import Members, members_of
from ..host import Document, DocumentObject, ToleranceObject
from ..origins.origin import identity
from ..part_geometry import PartGeometry, geometry_of
from ..parts import is_settled, stages
from ..properties import (
    FORMAT_VERSION,
    SIZE_TOLERANCE,
    VERSION_PROPERTY,
    assign,
    is_newer,
    kind_of,
    quietly,
    stored,
)
from .saved import saved_tolerances

# Anchors as they were read from a file, and as they stand with today's keys. Kept apart from the
# document, so that opening a file does not change it.
_renewed: dict[str, dict[int, dict[str, str]]] = {}
# Counts the times that tolerances may have come or moved without being evaluated.
_upheavals = 0


def tolerances_in(document: Document) -> list[ToleranceObject]:
    return [*stored(document, SIZE_TOLERANCE), *saved_tolerances(document)]


def tolerances_of(part: DocumentObject) -> list[ToleranceObject]:
    """Those whose finished part it is."""
    loaded = [obj for obj in dict.fromkeys(part.InList) if kind_of(obj) == SIZE_TOLERANCE]
    return [obj for obj in (*loaded, *saved_tolerances(part.Document)) if obj.Part is part]


def geometry_under(obj: ToleranceObject) -> PartGeometry:
    part = obj.Part
    if part is None or not hasattr(part, "Shape"):
        raise ToleranceError(tr("Its part is gone."))
    return geometry_of(part)


def located(obj: ToleranceObject, geometry: PartGeometry) -> tuple[Members, str]:
    """On its part's geometry, with the text of the anchor for next time."""
    text = present_anchor(obj)
    shift = _frame(obj).multiply(obj.AnchorFrame.inverse())
    if not _is_identity(shift):
        matrix = shift.toMatrix()
        text = coverage_text(read_coverage(text).with_each(lambda each: each.moved(matrix)))
    known = geometry.kept("located", dict[str, tuple[Members, str]])
    if (result := known.get(text)) is None:
        found = members_of(geometry, read_coverage(text))
        result = found, coverage_text(found.coverage)
        # Otherwise the answer may change with no new shape.
        if is_traceable(geometry, found.coverage.anchors[0]):
            known[text] = known[result[1]] = result
    claims = _claims(geometry)
    for feature in result[0].features:
        for face in feature.faces:
            claims[face].add(obj)
    return result


class Claim(NamedTuple):
    """A tolerance, and that one of its features which was asked about."""

    tolerance: ToleranceObject
    feature: Feature
    is_pattern: bool


def claims_on(
    geometry: PartGeometry, features: Sequence[Feature], but: ToleranceObject | None = None
) -> list[Claim]:
    """Of those of `tolerances_of` that lie on these, found without going through them all."""
    part = geometry.part
    geometry.kept(
        ("all located", _upheavals),
        lambda: [_members_of(each, geometry) for each in tolerances_of(part)],
    )
    claims, by_face = _claims(geometry), defaultdict(list)
    for feature in features:
        for face in feature.faces:
            by_face[face].append(feature)
    found = {obj for face in by_face for obj in claims.get(face, ()) if obj is not but}
    return [
        Claim(obj, theirs, members.coverage.is_pattern)
        for obj in sorted(filter(_is_alive, found), key=lambda each: each.ID)
        if obj.Part is part and (members := _members_of(obj, geometry))
        for theirs in members.features
        if any(theirs.shares_with(ours) for face in theirs.faces for ours in by_face.get(face, ()))
    ]


def _claims(geometry: PartGeometry) -> dict[str, set[ToleranceObject]]:
    """By face, the tolerances that have been found there."""
    return geometry.kept("claims", lambda: defaultdict[str, set[ToleranceObject]](set))


def note_upheaval() -> None:
    """After an undo or a redo."""
    global _upheavals
    _upheavals += 1


def attach(obj: ToleranceObject, part: DocumentObject, coverage: Coverage) -> None:
    obj.Source = obj.Part = part
    obj.Anchor = coverage_text(coverage)
    obj.AnchorOwner = identity(obj)
    obj.AnchorFrame = Placement()
    obj.StatedFor = ""
    _renewed.get(obj.Document.Name, {}).get(obj.ID, {}).pop(obj.Anchor, None)
    follow_part(obj)


def finished_part(
    obj: ToleranceObject, known: dict[DocumentObject, DocumentObject]
) -> DocumentObject | None:
    """What the object that it was stated on has been worked into. `known` spares the search."""
    source = obj.Source or obj.Part
    if source is not None and source not in known:
        known[source] = stages(source)[-1][0]
    return known.get(source)


def follow_part(
    obj: ToleranceObject, known: dict[DocumentObject, DocumentObject] | None = None
) -> bool:
    """Moves on to the finished part when a boolean or a fillet is added, and back when it goes."""
    part = finished_part(obj, {} if known is None else known)
    if part is None or is_newer(obj):
        return False
    if obj.Source is None:
        obj.Source = obj.Part
        obj.AnchorFrame = Placement()
    return assign(obj, Part=part)


def note_frame(obj: ToleranceObject) -> None:
    frame = _frame(obj)
    if not _is_identity(frame.multiply(obj.AnchorFrame.inverse())):
        obj.AnchorFrame = frame


def is_copy(obj: ToleranceObject) -> bool:
    return obj.AnchorOwner != identity(obj)


def adopt(obj: ToleranceObject, *, was_unwatched: bool = False) -> None:
    """To be called before any edit of an object that was just opened or copied.
    `was_unwatched` says that the file was last saved without the add-on."""
    if not getattr(obj, "Part", None) or not hasattr(obj.Part, "Shape"):
        return
    try:
        geometry = geometry_of(obj.Part)
        if is_copy(obj) and not obj.Document.Partial:
            renew = partial(renewal.in_a_copy, geometry)
        else:
            renew = partial(renewal.renewed, geometry, was_unwatched=was_unwatched)
        coverage = read_coverage(obj.Anchor).with_each(renew)
    except Exception:  # it is raised again when the tolerance is evaluated, and its state says why
        return
    _remember(obj, obj.Anchor, coverage_text(coverage))
    note_upheaval()


def is_adopted(obj: ToleranceObject) -> bool:
    return obj.ID in _renewed.get(obj.Document.Name, {})


def prepare_for_saving(obj: ToleranceObject) -> None:
    if is_newer(obj) or obj.Part is None or (obj.Status != "Lost" and is_settled(obj.Part)):
        return
    text = present_anchor(obj)
    with suppress(ToleranceError), quietly(obj):
        renew = partial(renewal.for_saving, geometry_of(obj.Part))
        saved = coverage_text(read_coverage(text).with_each(renew))
        assign(obj, Anchor=saved, **{VERSION_PROPERTY: FORMAT_VERSION})
        _remember(obj, saved, text)


def present_anchor(obj: ToleranceObject) -> str:
    text = obj.Anchor
    return _renewed.get(obj.Document.Name, {}).get(obj.ID, {}).get(text, text)


def forget_anchors(document: Document) -> None:
    _renewed.pop(document.Name, None)


def _remember(obj: ToleranceObject, stored_text: str, present_text: str) -> None:
    _renewed.setdefault(obj.Document.Name, {}).setdefault(obj.ID, {})[stored_text] = present_text


def _members_of(obj: ToleranceObject, geometry: PartGeometry) -> Members | None:
    try:
        return None if is_newer(obj) else located(obj, geometry)[0]
    except Exception:  # its own state says why
        return None


def _is_alive(obj: ToleranceObject) -> bool:
    try:
        return bool(obj.Name)
    except (ReferenceError, RuntimeError):  # deleted
        return False


def _frame(obj: ToleranceObject) -> Placement:
    """From the coordinates of the object that it was stated on to those of the finished part."""
    source, part = obj.Source, obj.Part
    if source is None or source is part:
        return Placement()
    matrix = geometry_of(part).kept(("frame", source.ID), lambda: dict(stages(source)).get(part))
    return obj.AnchorFrame if matrix is None else Placement(matrix)


def _is_identity(placement: Placement) -> bool:
    return placement.Base.Length < 1e-9 and abs(math.sin(placement.Rotation.Angle / 2)) < 1e-7
