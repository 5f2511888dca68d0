"""Makes the anchor of a feature."""

from dataclasses import replace

from ...geometry.features import Feature
from ...geometry.patches import Patch, coordinates
from ..origins.index import Origins
from ..origins.origin import COPY_MARK, Origin
from ..part_geometry import PartGeometry
from .anchor import Anchor, OriginRef, Piece, SurfaceRecord
from .by_origin import pieces_of
from .lookalikes import family_of, is_same_size, peers_of, present_peers
from .pieces import remembered


def anchor_on(geometry: PartGeometry, feature: Feature, earlier: Anchor | None = None) -> Anchor:
    geometry = geometry.zoned if feature.is_zone else geometry
    origins = [
        geometry.origins(outline.kind) or _origins_that_fit(geometry, outline)
        for outline in feature.outlines
    ]
    if None in origins:
        anchor = untraced_anchor_on(geometry, feature)
    else:
        records = tuple(
            _record(geometry, origins[n], pieces, earlier.surfaces[n].origins if earlier else ())
            for n, pieces in enumerate(feature.surfaces)
        )
        anchor = Anchor(feature.form, records, _box(geometry), is_zone=feature.is_zone)
    return replace(anchor, picked_zones=earlier.picked_zones) if earlier else anchor


def untraced_anchor_on(geometry: PartGeometry, feature: Feature) -> Anchor:
    """Without origins, for where nothing renews their keys as the part's file is opened."""
    geometry = geometry.zoned if feature.is_zone else geometry
    records = tuple(_record(geometry, None, pieces, ()) for pieces in feature.surfaces)
    return Anchor(feature.form, records, _box(geometry), is_untraced=True, is_zone=feature.is_zone)


def _box(geometry: PartGeometry) -> tuple[float, ...] | None:
    return geometry.box if geometry.is_imported else None


def _origins_that_fit(geometry: PartGeometry, outline: Patch) -> Origins | None:
    """FreeCAD 1.1 wants a file of 1.0 recomputed though nothing was edited. Origins that are ahead
    of the shape serve all the same if they account for every lookalike."""
    origins = geometry.pending_origins(outline.kind)
    peers = present_peers(geometry, outline)
    return (
        origins if all(origins.at(each) for each in peers if is_same_size(each, outline)) else None
    )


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
        layout = tuple(Piece.of(origin, each, is_own=each in pieces) for each in present)
        if origin.key in known:
            layout = remembered(layout, known[origin.key].pieces)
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
