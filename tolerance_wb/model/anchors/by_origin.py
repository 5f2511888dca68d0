"""The rules for a surface whose maker is known. Each gives its pieces, or nothing, or refuses."""

from FreeCAD import Vector

from ...geometry.patches import SAME_PLACE_MM, Patch, joined
from ..origins.index import Origins
from ..origins.origin import Origin, counted_from_end, without_tag
from ..part_geometry import PartGeometry
from .anchor import OriginRef
from .frames import own_among
from .lookalikes import is_same_size, present_peers
from .pieces import ambiguous, gone
from .search import Search
from .walls import may_have_become_another


def follows_its_origin(search: Search, origins: Origins) -> list[Patch]:
    """While its maker exists, the surface is where that puts it, and nowhere else."""
    alive = [
        (ref, origin)
        for ref in search.record.origins
        if (origin := _origin_of(ref, search, origins))
    ]
    if not alive:
        return []
    found: list[Patch] = []
    for ref, origin in alive:
        pieces = pieces_of(search.geometry, origin, ref.facing)
        found += own_among(pieces, origin, ref, search)
    if not found:
        raise gone()
    if not all(found[0].continues(piece) for piece in found[1:]):
        raise ambiguous()
    return list(dict.fromkeys(found))


def is_drawn_again(search: Search, origins: Origins) -> list[Patch]:
    """Its maker is gone. What stands in its place is itself only if that has never stood elsewhere,
    and either all the lookalikes are as they were, or no other of them is new."""
    found = search.in_old_place()
    if not found:
        return []
    makers = [origin for piece in found for origin in origins.at(piece)]
    if search.anchor.is_displaced or any(map(origins.has_moved, makers)):
        raise ambiguous()
    if search.is_family_unchanged or _has_the_same_index(search, makers):
        return found
    if _is_only_newcomer(search, origins, found):
        return found
    raise ambiguous()


def is_drawn_again_at_another_size(search: Search, origins: Origins) -> list[Patch]:
    """In the very edit that deleted it, and with no other newcomer that it could be."""
    peers = present_peers(search.geometry, search.outline)
    found = [patch for patch in peers if search.is_resized(search.outline, patch)]
    found = [patch for patch in found if _is_new(search, origins, patch) and origins.at(patch)]
    if search.anchor.is_lost or not found:
        return []
    if not all(map(found[0].continues, found[1:])) or not _is_only_newcomer(search, origins, found):
        raise ambiguous()
    if may_have_become_another(search.geometry, search.outline, joined(found)):
        raise ambiguous()
    return found


def pieces_of(geometry: PartGeometry, origin: Origin, facing: bool) -> list[Patch]:
    def find() -> list[Patch]:
        aligned = geometry.index(origin.patch.kind).aligned_with(origin.patch)
        pieces = [p for p in aligned if origin.explains(p) and origin.facing(p) == facing]
        return sorted(pieces, key=origin.interval) if len(pieces) > 1 else pieces

    return geometry.kept(("pieces", origin, facing), find)


def _origin_of(ref: OriginRef, search: Search, origins: Origins) -> Origin | None:
    """When a pattern's count changes, a number may name another occurrence. So the occurrence must
    have stayed where it was, and have kept its number or be the last one still."""
    origin = origins.named(ref.key)
    if not ref.copies or (origin and origin.copies == ref.copies):
        return origin
    from_end = counted_from_end(ref.key, ref.copies)
    for there in origins.at(search.record.pieces[0]):
        is_named = there is origin or counted_from_end(there.key, there.copies) == from_end
        if is_named and ref.zero and (there.zero - Vector(*ref.zero)).Length < SAME_PLACE_MM:
            return there
    if origin:
        raise ambiguous()
    return None


def _has_the_same_index(search: Search, makers: list[Origin]) -> bool:
    """A script that sets a sketch's `Geometry` gives its points new tags."""
    before = {(without_tag(ref.key), ref.sketch_indexes) for ref in search.record.origins}
    return any(
        each.sketch_indexes and (without_tag(each.key), each.sketch_indexes) in before
        for each in makers
    )


def _is_new(search: Search, origins: Origins, patch: Patch) -> bool:
    """Without a maker, it cannot be known to be old."""
    keys = [ref.key for ref in search.record.origins]
    return all(origins.came_after(origin, keys) for origin in origins.at(patch))


def _is_only_newcomer(search: Search, origins: Origins, found: list[Patch]) -> bool:
    if not all(origins.at(piece) and _is_new(search, origins, piece) for piece in found):
        return False
    return not any(
        _is_new(search, origins, peer)
        for peer in present_peers(search.geometry, search.outline)
        if peer not in found
        and (is_same_size(peer, search.outline) or is_same_size(peer, found[0]))
    )
