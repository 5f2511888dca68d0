"""Makes the anchor of a feature."""

from ...geometry.features import Feature
from ...geometry.patches import Patch, coordinates
from ..origins.index import Origins
from ..origins.origin import COPY_MARK, Origin
from ..part_geometry import PartGeometry
from .anchor import Anchor, OriginRef, Piece, SurfaceRecord
from .by_origin import pieces_of
from .lookalikes import family_of, is_same_size, peers_of, present_peers
from .pieces import has_joined_another


def anchor_on(geometry: PartGeometry, feature: Feature, earlier: Anchor | None = None) -> Anchor:
    origins = geometry.origins(feature.kind) or _origins_that_fit(geometry, feature)
    records = tuple(
        _record(geometry, origins, pieces, earlier.surfaces[number].origins if earlier else ())
        for number, pieces in enumerate(feature.surfaces)
    )
    return Anchor(
        feature.form,
        records,
        box=geometry.box if geometry.is_imported else None,
        is_untraced=origins is None,
        picked_zones=earlier.picked_zones if earlier else None,
    )


def untraced_anchor_on(geometry: PartGeometry, feature: Feature) -> Anchor:
    """Without origins, for where nothing renews their keys as the part's file is opened."""
    records = tuple(_record(geometry, None, pieces, ()) for pieces in feature.surfaces)
    box = geometry.box if geometry.is_imported else None
    return Anchor(feature.form, records, box=box, is_untraced=True)


def _origins_that_fit(geometry: PartGeometry, feature: Feature) -> Origins | None:
    """FreeCAD 1.1 wants a file of 1.0 recomputed though nothing was edited. Origins that are ahead
    of the shape serve all the same if they account for every lookalike."""
    origins = geometry.pending_origins(feature.kind)
    fits = all(
        origins.at(peer)
        for outline in feature.outlines
        for peer in present_peers(geometry, outline)
        if is_same_size(peer, outline)
    )
    return origins if fits else None


def _record(
    geometry: PartGeometry,
    origins: Origins | None,
    pieces: tuple[Patch, ...],
    earlier: tuple[OriginRef, ...],
) -> SurfaceRecord:
    first = pieces[0]
    refs = _refs(geometry, origins, pieces, earlier) if origins else ()
    # With a piece that no origin accounts for, following them would drop that piece.
    if origins and len(pieces) > 1 and not all(origins.at(piece) for piece in pieces):
        refs = ()
    aligned = geometry.index(first.kind).aligned_with(first)
    neighbours = tuple(each for each in aligned if each not in pieces and first.continues(each))
    peers = None if refs else peers_of(geometry, first)
    return SurfaceRecord(pieces, neighbours, refs, family_of(geometry, first), peers)


def _refs(
    geometry: PartGeometry,
    origins: Origins,
    pieces: tuple[Patch, ...],
    earlier: tuple[OriginRef, ...],
) -> tuple[OriginRef, ...]:
    makers = list(dict.fromkeys(origin for piece in pieces for origin in origins.at(piece)))
    known = {ref.key: ref for ref in earlier}
    # What joins the surface later must not take the tolerance along when it leaves again.
    makers = [each for each in makers if each.key in known] or _without_self_copies(makers)
    refs = []
    for origin in makers:
        facing = origin.facing(pieces[0])
        present = pieces_of(geometry, origin, facing)
        intervals = [origin.interval(piece) for piece in present]
        layout = tuple(
            Piece(*span, piece in pieces) for span, piece in zip(intervals, present, strict=True)
        )
        if origin.key in known and has_joined_another(intervals, known[origin.key].pieces):
            layout = known[origin.key].pieces
        zero = coordinates(origin.zero)
        refs.append(
            OriginRef(origin.key, facing, layout, origin.copies, origin.sketch_indexes, zero)
        )
    return tuple(refs)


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
