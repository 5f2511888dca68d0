"""Grooves and lugs may move with the maker of a surface, or stay in the part. Both are weighed."""

from collections.abc import Sequence
from itertools import compress

from ...geometry.patches import Patch
from ..origins.origin import Origin
from .anchor import OriginRef, Piece
from .pieces import ambiguous, are_as_they_were, ends_of, followed_pieces
from .search import Search

# One end may stand in an old place by chance.
_DECISIVE_ENDS = 2


def own_among(pieces: list[Patch], origin: Origin, ref: OriginRef, search: Search) -> list[Patch]:
    """Of the origin's present pieces, those of the feature."""
    if not pieces or len(pieces) == len(ref.pieces) == 1:
        return [piece for piece, old in zip(pieces, ref.pieces, strict=False) if old.is_own]
    record = search.record
    is_disputed = search.anchor.is_lost and search.anchor.is_displaced

    def reading(patches: list[Patch], before: Sequence[Piece]) -> list[Patch]:
        now = [Piece.of(origin, each) for each in patches]
        own = compress(patches, followed_pieces(now, before, is_disputed=is_disputed))
        return sorted(set(own) & set(pieces), key=pieces.index)

    own_in_part = [Piece.of(origin, old, is_own=True) for old in record.pieces]
    is_one_frame = all(any(map(old.is_at, own_in_part)) for old in ref.pieces if old.is_own)
    if is_one_frame or not record.outline.is_parallel(origin.patch):
        return reading(pieces, ref.pieces)

    in_part = own_in_part + [Piece.of(origin, old) for old in record.neighbours]
    aligned = search.geometry.index(origin.patch.kind).aligned_with(pieces[0])
    surface = list(filter(pieces[0].continues, aligned))
    now = [Piece.of(origin, each) for each in pieces]
    # The maker's own ends go with it in any case.
    cut_ends = ends_of(now) - ends_of([Piece.of(origin, origin.patch)])
    lead = len(cut_ends & ends_of(in_part)) - len(cut_ends & ends_of(ref.pieces))
    if lead >= _DECISIVE_ENDS or are_as_they_were(now, in_part):
        return reading(surface, in_part)
    with_the_maker = reading(pieces, ref.pieces)
    if lead > -_DECISIVE_ENDS and with_the_maker != reading(surface, in_part):
        raise ambiguous()
    return with_the_maker
