"""Renews an anchor's keys in a file that was just opened, in a copy, or in a variant.

Sketch tags last only while a file is open, and FreeCAD gives a deleted object's name and ID out
again once the file has been closed. So a key that cannot be renewed now is retired for good.
"""

import re
from collections.abc import Callable
from dataclasses import replace

from ...geometry.patches import Surface
from ..origins.index import Origins
from ..origins.origin import TAG_MARK, Origin, without_tag
from ..part_geometry import PartGeometry
from .anchor import Anchor, OriginRef, SurfaceRecord
from .pieces import LostError
from .record import anchor_on
from .search import Search

_RETIRED = "gone:"


def renewed(geometry: PartGeometry, anchor: Anchor, *, was_unwatched: bool) -> Anchor:
    """`was_unwatched` says that the file was last saved without the add-on, so that neither the
    shape nor the sketch indexes need be the recorded ones."""
    trusts_indexes = anchor.is_ahead_of_shape and not was_unwatched

    def renew(record: SurfaceRecord, ref: OriginRef) -> OriginRef:
        origins = geometry.pending_origins(record.kind)
        origin = _namesake(origins, ref)
        if origin is None and was_unwatched:
            origin = _in_a_longer_sketch(origins, record, ref)
        if origin and (trusts_indexes or TAG_MARK not in ref.key or _is_there(origin, record)):
            return replace(ref, key=origin.key)
        return _retired(ref)

    found = replace(_with_refs(anchor, renew), is_ahead_of_shape=False)
    for record in found.surfaces:
        geometry.pending_origins(record.kind).note_missing([ref.key for ref in record.origins])
    if was_unwatched and any(_has_swapped_places(geometry, each) for each in anchor.surfaces):
        return replace(found, is_lost=True, is_displaced=True)
    is_as_recorded = not (was_unwatched or anchor.is_lost or anchor.is_ahead_of_shape)
    if is_as_recorded and not all(_is_complete(record) for record in found.surfaces):
        return _recorded_anew(geometry, found) or found
    return found


def in_a_copy(geometry: PartGeometry, anchor: Anchor) -> Anchor:
    """Its keys may name the originals, and its shape is the recorded one."""
    retired = _with_refs(anchor, lambda _, ref: _retired(ref))
    return (not anchor.is_lost and _recorded_anew(geometry, retired)) or retired


def in_a_variant(geometry: PartGeometry, anchor: Anchor, names: dict[str, str]) -> Anchor:
    """`names` takes the identity of each of the original's objects to that of its copy."""

    def translated(text: str) -> str:
        return re.sub(r"\w+#\d+", lambda match: names.get(match[0], match[0]), text)

    def renew(record: SurfaceRecord, ref: OriginRef) -> OriginRef:
        indexes = tuple(each._replace(maker=translated(each.maker)) for each in ref.sketch_indexes)
        ref = replace(ref, key=translated(ref.key), sketch_indexes=indexes)
        origin = _namesake(geometry.pending_origins(record.kind), ref)
        return replace(ref, key=origin.key) if origin else _retired(ref)

    return _with_refs(anchor, renew)


def for_saving(geometry: PartGeometry, anchor: Anchor) -> Anchor:
    """While the shape does not show the feature where its origins put it: a recompute is pending
    or has failed, or the feature is lost. The shape could not renew the keys then."""

    def renew(record: SurfaceRecord, ref: OriginRef) -> OriginRef:
        origin = geometry.pending_origins(record.kind).named(ref.key)
        return replace(ref, sketch_indexes=origin.sketch_indexes) if origin else _retired(ref)

    return replace(_with_refs(anchor, renew), is_ahead_of_shape=True)


def _namesake(origins: Origins, ref: OriginRef) -> Origin | None:
    if TAG_MARK in ref.key:
        return origins.numbered(ref.key, ref.sketch_indexes)
    return origins.named(ref.key)


def _in_a_longer_sketch(origins: Origins, record: SurfaceRecord, ref: OriginRef) -> Origin | None:
    """New elements go to the end, so one that has its old place and number is the old one."""
    for origin in origins.at(record.pieces[0]):
        pairs = zip(origin.sketch_indexes, ref.sketch_indexes, strict=False)
        if without_tag(origin.key) == without_tag(ref.key) and all(
            now.number == then.number and now.elements >= then.elements for now, then in pairs
        ):
            return origin
    return None


def _is_there(origin: Origin, record: SurfaceRecord) -> bool:
    """At the recorded place, whatever its size."""
    patch, outline = origin.patch, record.outline
    is_in_line = (
        patch.is_parallel(outline) if patch.kind is Surface.PLANE else patch.is_aligned(outline)
    )
    return is_in_line and patch.overlaps(outline)


def _retired(ref: OriginRef) -> OriginRef:
    return ref if ref.key.startswith(_RETIRED) else replace(ref, key=_RETIRED + ref.key)


def _is_complete(record: SurfaceRecord) -> bool:
    """A record of format 1 is not."""
    if record.family is None or record.family.reach is None:
        return False
    return not any(ref.key.startswith(_RETIRED) for ref in record.origins)


def _recorded_anew(geometry: PartGeometry, anchor: Anchor) -> Anchor | None:
    """From a shape that is known to be the recorded one."""
    searches = [Search(anchor.view_of(geometry), anchor, record) for record in anchor.surfaces]
    if not all(each.is_family_unchanged or each.record.family is None for each in searches):
        return None
    try:
        surfaces = tuple(tuple(each.in_old_place()) for each in searches)
    except LostError:
        return None
    return (
        anchor_on(geometry, replace(anchor.feature, surfaces=surfaces), anchor)
        if all(surfaces)
        else None
    )


def _has_swapped_places(geometry: PartGeometry, record: SurfaceRecord) -> bool:
    """Whether another element of the same sketch stands here, after edits that went unseen."""
    origins = geometry.pending_origins(record.kind)
    old = {index for ref in record.origins for index in ref.sketch_indexes}
    new = {index for each in origins.at(record.pieces[0]) for index in each.sketch_indexes}
    return old.isdisjoint(new) and not {i[:2] for i in old}.isdisjoint(i[:2] for i in new)


def _with_refs(anchor: Anchor, change: Callable[[SurfaceRecord, OriginRef], OriginRef]) -> Anchor:
    surfaces = tuple(
        replace(record, origins=tuple(change(record, ref) for ref in record.origins))
        for record in anchor.surfaces
    )
    return replace(anchor, surfaces=surfaces)
