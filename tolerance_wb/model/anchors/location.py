"""Decides where an anchor's feature is now, and makes the anchor for next time."""

from dataclasses import dataclass, replace

from FreeCAD import Placement, Rotation, Vector

from ...geometry.features import Feature, are_opposite
from ...geometry.patches import SAME_PLACE_MM, Patch, joined
from ..origins.origin import COPY_MARK, Origin
from ..part_geometry import PartGeometry
from .anchor import Anchor, OriginRef, SurfaceRecord
from .pieces import LostError, ambiguous, gone, has_joined_another, own_pieces
from .resemblance import in_place, neighbours_of, relocated, resized


@dataclass(frozen=True)
class Located:
    """Either the feature, or the reason why it is lost."""

    anchor: Anchor
    feature: Feature | None = None
    reason: str = ""
    # The feature has grown together with a piece that was not part of it.
    joined: bool = False


def anchor_on(geometry: PartGeometry, feature: Feature, earlier: Anchor | None = None) -> Anchor:
    tracks = []
    for number, pieces in enumerate(feature.surfaces):
        threads = _threads(geometry, pieces, earlier.tracks[number].threads if earlier else ())
        neighbours = neighbours_of(geometry, pieces, float(feature.size))
        family = geometry.family(pieces[0]) if feature.is_round else None
        tracks.append(SurfaceRecord(pieces, neighbours, threads, family))
    unknown = not geometry.knows_origins(feature.is_round)
    has_history = unknown or any(track.threads for track in tracks)
    return Anchor(tuple(tracks), None if has_history else geometry.box, untraced=unknown)


def locate(geometry: PartGeometry, anchor: Anchor) -> Located:
    try:
        shifted = _shifted_with_shape(geometry, anchor)
        surfaces = tuple(tuple(_find(geometry, shifted, track)) for track in shifted.tracks)
        feature = _checked(Feature(surfaces), anchor)
    except LostError as error:
        taken = all(_is_place_taken(geometry, joined(track.pieces)) for track in anchor.tracks)
        return Located(replace(anchor, lost=True, displaced=taken), reason=str(error))
    if not geometry.knows_origins(anchor.is_round):
        return Located(anchor, feature)
    has_joined = any(
        neighbour.coincides(piece)
        for track, pieces in zip(anchor.tracks, surfaces, strict=True)
        for neighbour in track.neighbours
        for piece in pieces
    )
    renewed = anchor_on(geometry, feature, anchor)
    kept_apart = any(
        len(thread.pieces) > 1 and not all(own for *_, own in thread.pieces)
        for track in renewed.tracks
        for thread in track.threads
    )
    return Located(renewed, feature, joined=has_joined or kept_apart)


def _is_place_taken(geometry: PartGeometry, old: Patch) -> bool:
    return any(
        old.continues(patch) or any(map(geometry.has_moved, geometry.origins_at(patch)))
        for patch in geometry.index(bool(old.diameter)).aligned_with(old)
        if old.overlaps(patch)
    )


def _find(geometry: PartGeometry, anchor: Anchor, track: SurfaceRecord) -> list[Patch]:
    origins = [(thread, geometry.origin(thread.key, anchor.is_round)) for thread in track.threads]
    alive = [(thread, origin) for thread, origin in origins if origin]
    if found := _by_origins(geometry, track, alive):
        return found
    found = in_place(geometry, track)
    if found and not _is_impostor(geometry, anchor, track, found, has_origin=bool(alive)):
        return found
    unsettled = track.threads and not geometry.knows_origins(anchor.is_round)
    if found or alive or anchor.lost or unsettled:
        raise ambiguous() if found else gone()

    def admits(patch: Patch) -> bool:
        makers = geometry.origins_at(patch)
        if track.threads:  # its maker is deleted, so only one drawn in its stead will do
            return bool(makers) and all(map(geometry.is_new, makers))
        return anchor.untraced or not makers

    others = [joined(each.pieces) for each in anchor.tracks if each is not track]
    found = resized(geometry, track, others[0] if others else None, admits)
    if not found and anchor.is_round and not track.threads:
        found = relocated(geometry, track, admits)
    if not found:
        raise gone()
    return found


def _by_origins(
    geometry: PartGeometry, track: SurfaceRecord, alive: list[tuple[OriginRef, Origin]]
) -> list[Patch]:
    found: list[Patch] = []
    for thread, origin in alive:
        pieces = _pieces_of(geometry, origin, thread.facing)
        if not all(own for *_, own in thread.pieces):
            flags = own_pieces([origin.interval(piece) for piece in pieces], thread.pieces)
            pieces = [piece for piece, own in zip(pieces, flags, strict=True) if own]
        # With more or fewer occurrences, a number that has moved may name another hole.
        if origin.copies != thread.copies and not origin.patch.is_aligned(track.pieces[0]):
            raise ambiguous()
        found += pieces
    if not all(found[0].continues(piece) for piece in found[1:]):
        raise ambiguous()
    return list(dict.fromkeys(found))


def _is_impostor(
    geometry: PartGeometry,
    anchor: Anchor,
    track: SurfaceRecord,
    found: list[Patch],
    *,
    has_origin: bool,
) -> bool:
    """Whether what stands in the old place is known to be another feature."""
    makers = [origin for patch in found for origin in geometry.origins_at(patch)]
    if makers and (
        has_origin or ((anchor.lost or track.threads) and any(map(geometry.has_moved, makers)))
    ):
        return True
    if not anchor.displaced or makers or not anchor.is_round:
        return anchor.displaced and bool(makers)
    # With no history to go by, the old revision is back when all the lookalikes are.
    before, now = track.family, geometry.family(found[0])
    return not (
        before
        and now
        and before.count == now.count
        and (Vector(*before.centre) - Vector(*now.centre)).Length < SAME_PLACE_MM
    )


def _checked(feature: Feature, anchor: Anchor) -> Feature:
    if not feature.is_round:
        was = Feature(tuple(track.pieces for track in anchor.tracks))
        if not are_opposite(*feature.outlines) or feature.side != was.side:
            raise gone()
    return feature


def _shifted_with_shape(geometry: PartGeometry, anchor: Anchor) -> Anchor:
    """Follows a new revision that was exported about another origin."""
    if not anchor.box or not geometry.index(anchor.is_round).patches:
        return anchor
    changes = [now - before for now, before in zip(geometry.box, anchor.box, strict=True)]
    shift, growth = Vector(*changes[:3]), Vector(*changes[3:])
    if growth.Length > SAME_PLACE_MM or shift.Length < SAME_PLACE_MM:
        return anchor
    return anchor.moved(Placement(shift, Rotation()).toMatrix())


def _pieces_of(geometry: PartGeometry, origin: Origin, facing: bool) -> list[Patch]:
    aligned = geometry.index(bool(origin.patch.diameter)).aligned_with(origin.patch)
    pieces = [each for each in aligned if origin.explains(each) and origin.facing(each) == facing]
    return sorted(pieces, key=origin.interval) if len(pieces) > 1 else pieces


def _threads(
    geometry: PartGeometry, pieces: tuple[Patch, ...], earlier: tuple[OriginRef, ...]
) -> tuple[OriginRef, ...]:
    origins = list(dict.fromkeys(each for piece in pieces for each in geometry.origins_at(piece)))
    known = {thread.key: thread for thread in earlier}
    # What joins the surface later must not take the tolerance along when it leaves again.
    origins = [each for each in origins if each.key in known] or _without_self_copies(origins)
    threads = []
    for origin in origins:
        facing = origin.facing(pieces[0])
        present = _pieces_of(geometry, origin, facing)
        intervals = [origin.interval(piece) for piece in present]
        layout = tuple((*span, p in pieces) for span, p in zip(intervals, present, strict=True))
        if origin.key in known and has_joined_another(intervals, known[origin.key].pieces):
            layout = known[origin.key].pieces
        threads.append(OriginRef(origin.key, facing, layout, origin.copies, origin.slot))
    return tuple(threads)


def _without_self_copies(origins: list[Origin]) -> list[Origin]:
    """A hole on a mirror plane is copied onto itself, and remains the original."""
    return [
        origin
        for origin in origins
        if not any(
            origin.key.startswith(other.key + COPY_MARK) and other.patch.overlaps(origin.patch)
            for other in origins
        )
    ]
