"""Tells which of a surface's present pieces belong to a feature that had only some of them."""

from collections.abc import Sequence

from ...geometry.patches import SAME_PLACE_MM, Interval, shared_length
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


def own_pieces(now: Sequence[Interval], before: Sequence[Piece]) -> list[bool]:
    """A flag for each present piece. Both lists are sorted along the surface."""
    if len(now) == len(before) and not _has_changed_rank(now, before):
        return [own for _, _, own in before]
    flags = []
    for piece in now:
        met = [old for old in before if shared_length(piece, old[:2]) > SAME_PLACE_MM]
        owners = {own for _, _, own in met}
        if len(owners) == 2 and not _bridges(piece, met):
            raise ambiguous()
        flags.append(True in owners)
    return flags


def has_joined_another(now: Sequence[Interval], before: Sequence[Piece]) -> bool:
    return len(now) < len(before) and any(
        len({own for *old, own in before if shared_length(piece, (old[0], old[1])) > 0}) == 2
        for piece in now
    )


def _has_changed_rank(now: Sequence[Interval], before: Sequence[Piece]) -> bool:
    """An untouched piece at another rank shows that one piece went and another came."""
    return any(
        rank != old_rank and abs(low - old[0]) + abs(high - old[1]) < SAME_PLACE_MM
        for rank, (low, high) in enumerate(now)
        for old_rank, old in enumerate(before)
    )


def _bridges(piece: Interval, met: Sequence[Piece]) -> bool:
    """Whether the piece takes in the middle of each, as when the groove between them goes."""
    return all(piece[0] < (low + high) / 2 < piece[1] for low, high, _ in met)
