"""Renews an anchor's keys in a file that was just opened, or in a copy."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..origins.history import origins_of
from ..origins.origin import TAG_MARK, without_tag
from ..part_geometry import PartGeometry
from .anchor import Anchor, OriginRef, SurfaceRecord
from .location import locate


def retraced(geometry: PartGeometry, anchor: Anchor, *, is_copy: bool) -> Anchor:
    """An anchor from a file or a copy, with its keys renewed from the shape as it came."""
    geometry.knows_origins(anchor.is_round, just_read=True)
    keys = [thread.key for track in anchor.tracks for thread in track.threads]
    if not keys or not (is_copy or any(TAG_MARK in key for key in keys)):
        return anchor
    if anchor.slots_hold and not is_copy:
        return _by_slots(geometry, anchor)
    blind = untraced(anchor)
    found = locate(geometry, blind).anchor
    if any(map(_swapped_places, anchor.tracks, found.tracks)):
        return replace(blind, lost=True, displaced=True)
    return replace(found, untraced=not all(track.threads for track in found.tracks))


def with_present_slots(part: Any, anchor: Anchor) -> Anchor:
    """For saving while the shape does not show the feature where its origins put it: a recompute
    is pending or has failed, or the feature is lost. The geometry could not renew the keys then."""
    slots = {origin.key: origin.slot for origin in origins_of(part, anchor.is_round)}
    if not all(t.key in slots for track in anchor.tracks for t in track.threads):
        return replace(anchor, slots_hold=False)
    return replace(_with_threads(anchor, lambda t: replace(t, slot=slots[t.key])), slots_hold=True)


def _by_slots(geometry: PartGeometry, anchor: Anchor) -> Anchor:
    origins = geometry.origins_by_slot(anchor.is_round)

    def renewed(thread: OriginRef) -> OriginRef:
        origin = origins.get((without_tag(thread.key), *(thread.slot or ())))
        return replace(thread, key=origin.key) if origin else thread

    return replace(_with_threads(anchor, renewed), slots_hold=False)


def _with_threads(anchor: Anchor, change: Callable[[OriginRef], OriginRef]) -> Anchor:
    tracks = (replace(track, threads=tuple(map(change, track.threads))) for track in anchor.tracks)
    return replace(anchor, tracks=tuple(tracks))


def untraced(anchor: Anchor) -> Anchor:
    """The anchor without its keys, for where nothing renews them as the file is opened."""
    tracks = tuple(replace(track, threads=()) for track in anchor.tracks)
    return replace(anchor, tracks=tracks, untraced=True, slots_hold=False)


def _swapped_places(before: SurfaceRecord, now: SurfaceRecord) -> bool:
    """Whether another element of the same sketch stands here, after edits that went unseen."""
    old = {tuple(thread.slot) for thread in before.threads if thread.slot}
    new = {thread.slot for thread in now.threads if thread.slot}
    return old.isdisjoint(new) and not {s[:2] for s in old}.isdisjoint(s[:2] for s in new)
