"""Tells which of a surface's present pieces belong to a feature."""

from bisect import bisect
from collections.abc import Sequence
from itertools import compress, pairwise
from operator import attrgetter

from ...geometry.patches import SAME_PLACE_MM, shared_length
from ...translation import tr
from .anchor import Piece


class LostError(Exception):
    """The feature cannot be found. The message says why."""


class AmbiguousError(LostError):
    """It may well be there, but more than one reading fits."""


def gone() -> LostError:
    return LostError(tr("Its feature is gone."))


def ambiguous() -> LostError:
    return AmbiguousError(tr("Its feature cannot be told apart from another."))


def own_pieces(now: Sequence[Piece], before: Sequence[Piece]) -> list[bool]:
    """A flag for each present piece: by its rank if they are as many, and else by its place."""
    if len(now) == len(before):
        if ranked := _in_a_row(now, before) or _in_a_grid(now, before):
            flags = [old.is_own for old in ranked]
            if _has_changed_rank(now, ranked) and flags != _by_place(now, before):
                raise ambiguous()
            return flags
        if not _meet_in_pairs(now, before):
            raise ambiguous()
    return _by_place(now, before)


def _by_place(now: Sequence[Piece], before: Sequence[Piece]) -> list[bool]:
    if any(_has_slid(old, now) for old in before if old.is_own):
        raise ambiguous()
    flags = []
    for piece in now:
        met = list(filter(piece.meets, before))
        owners = {old.is_own for old in met}
        if len(owners) == 2 and not all(map(piece.holds_middle_of, met)):  # as when a groove goes
            raise ambiguous()
        flags.append(True in owners)
    return flags


def followed_pieces(
    now: Sequence[Piece], recorded: Sequence[Piece], *, is_disputed: bool
) -> list[bool]:
    """A flag for each present piece of an origin. A feature that was lost among them is
    disputed, and needs them all as they were."""
    before = [old for old in recorded if not old.is_gone]
    back = _returned(now, recorded)
    rest = [piece for piece in now if piece not in back]
    sort_out = _kept_pieces if all(old.is_own for old in before) else own_pieces
    own = list(compress(rest, sort_out(rest, before)))
    if own and is_disputed and not are_as_they_were(rest, before):
        raise ambiguous()
    is_awaited = len(recorded) - len(before) > len(back)
    if is_awaited and len(rest) > len(before) and not all(_meets(each, before) for each in rest):
        raise ambiguous()  # a new one, or ours in another place
    return [piece in back or piece in own for piece in now]


def remembered(now: Sequence[Piece], recorded: Sequence[Piece]) -> tuple[Piece, ...]:
    """What to record, so that the feature is itself again when an edit is taken back."""
    before = [old for old in recorded if not old.is_gone]
    back = _returned(now, recorded)
    away = [old for old in recorded if old.is_gone and not _meets(old, back)]
    if len(now) < len(before):
        owners = [{old.is_own for old in before if piece.meets(old)} for piece in now]
        if {True, False} in owners:  # it has joined another
            return tuple(recorded)
        if all(owners):
            away += [old for old in before if old.is_own and not _meets(old, now)]
    return (*now, *(Piece(old.along, old.across, is_gone=True) for old in away))


def _returned(now: Sequence[Piece], recorded: Sequence[Piece]) -> list[Piece]:
    """Those in the place of one that is gone, unless another may have moved there."""
    away = [old for old in recorded if old.is_gone]
    before = [old for old in recorded if not old.is_gone]
    back = [piece for piece in now if _meets(piece, away) and not _meets(piece, before)]
    return back if back and all(_meets(old, now) for old in before) else []


def _kept_pieces(now: Sequence[Piece], before: Sequence[Piece]) -> list[bool]:
    """For a feature that had them all. They may move, part and join, but one that comes besides
    them is another feature."""
    if len(now) <= len(before) or all(_meets(piece, before) for piece in now):
        return [True] * len(now)
    flags = _by_place(now, before)
    if not all(flags) and not all(_meets(old, now) for old in before):
        raise ambiguous()
    return flags


def _meets(piece: Piece, others: Sequence[Piece]) -> bool:
    return any(map(piece.meets, others))


def are_as_they_were(now: Sequence[Piece], before: Sequence[Piece]) -> bool:
    return len(now) == len(before) and all(any(map(old.is_at, now)) for old in before)


def _has_slid(old: Piece, now: Sequence[Piece]) -> bool:
    """Whether only the edges of others reach into its place, as when a row gains a lug."""
    met = list(filter(old.meets, now))
    return bool(met) and not any(old.holds_middle_of(p) or p.holds_middle_of(old) for p in met)


def _in_a_row(now: Sequence[Piece], before: Sequence[Piece]) -> list[Piece]:
    """The old piece for each present one, if a side has them one after the other, then as now."""
    for side in (attrgetter("along"), attrgetter("across")):
        present, old = sorted(now, key=side), sorted(before, key=side)
        pairs = (*pairwise(present), *pairwise(old))
        if all(shared_length(side(first), side(second)) < SAME_PLACE_MM for first, second in pairs):
            return [old[present.index(piece)] for piece in now]
    return []


def _in_a_grid(now: Sequence[Piece], before: Sequence[Piece]) -> list[Piece]:
    """The same, if each has as many others before it on both sides as an old one had."""
    old = dict(zip(_grid_ranks(before), before, strict=True))
    ranks = _grid_ranks(now)
    return [old[rank] for rank in ranks] if sorted(ranks) == sorted(old) else []


def _grid_ranks(pieces: Sequence[Piece]) -> list[tuple[int, int]]:
    along = sorted(piece.along[1] for piece in pieces)
    across = sorted(piece.across[1] for piece in pieces)
    return [(bisect(along, each.along[0]), bisect(across, each.across[0])) for each in pieces]


def _has_changed_rank(now: Sequence[Piece], ranked: Sequence[Piece]) -> bool:
    """With an end in the very place of another's, either all moved on, or one went and one came."""
    old_ends = ends_of(ranked)
    return any(
        (ends_of([piece]) - ends_of([old])) & old_ends
        for piece, old in zip(now, ranked, strict=True)
    )


def _meet_in_pairs(now: Sequence[Piece], before: Sequence[Piece]) -> bool:
    return all(sum(map(piece.meets, before)) == 1 for piece in now) and all(
        sum(map(old.meets, now)) == 1 for old in before
    )


def ends_of(pieces: Sequence[Piece]) -> set[tuple[int, int]]:
    """Which of its four ends each is, and where."""
    ends = (end for piece in pieces for end in enumerate(piece.along + piece.across))
    return {(which, round(place / SAME_PLACE_MM)) for which, place in ends}
