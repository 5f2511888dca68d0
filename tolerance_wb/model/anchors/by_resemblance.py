"""The rules for a surface whose maker is not known. Each gives its pieces, or nothing, or refuses.

They take the reading in which the least has happened, and only where no other is as good. A peer
that came, went, changed its size or moved a little, while all others stayed, is read as just that.
"""

from collections.abc import Callable

import numpy
from FreeCAD import Vector

from ...geometry.patches import SAME_PLACE_MM, Patch, Surface, coordinates, joined
from .lookalikes import Changes, changes_among, family_of, is_same_size
from .pieces import ambiguous
from .search import Search
from .walls import may_have_become_another


def stays_in_place(search: Search) -> list[Patch]:
    """Unless a lookalike may have moved here as this one moved on, as when a row is spread."""
    found = search.in_old_place()
    if not found:
        return []
    if any(_has_come_from_elsewhere(search, piece) for piece in found):
        raise ambiguous()
    is_first_format = search.record.family is None  # which has nothing on a plane's lookalikes
    if search.is_family_unchanged or (is_first_format and not search.anchor.is_lost):
        return found
    if search.record.peers is None:
        raise ambiguous()
    changes = _of_sizes(_changes(search, found), search.outline)
    if search.anchor.is_lost:  # then only the old revision will do
        if changes.vanished or changes.appeared:
            raise ambiguous()
        return found
    far = _of_sizes(_far_changes(search, found), search.outline)
    if far.vanished and far.appeared and _may_have_moved_on(search, far):
        raise ambiguous()
    return found


def changes_its_size(search: Search) -> list[Patch]:
    found = _only_follower(search, search.is_resized)
    if found and may_have_become_another(search.geometry, search.outline, joined(found)):
        raise ambiguous()
    return found


def moves_with_its_lookalikes(search: Search) -> list[Patch]:
    """A lone cylinder while nothing else changed; or on an imported part, all by the same shift.
    A maker could as well have mirrored them."""
    outline, peers = search.outline, search.record.peers
    if outline.kind is Surface.PLANE or peers is None or search.anchor.is_lost:
        return []
    every = _changes(search, [], with_own=True)
    changes = _of_sizes(every, outline)
    before, now = changes.vanished, changes.appeared
    if not now or not len(now) == len(before) == sum(
        is_same_size(outline, p) for p in peers.patches
    ):
        return []
    if len(now) == 1 and len(every.vanished) + len(every.appeared) > 2:
        return []
    if len(now) > 1 and not search.geometry.is_imported:
        return []
    shift = _middle(now) - _middle(before)

    def shifted(old: Patch) -> list[Patch]:
        return [new for new in now if (old.centre + shift - new.centre).Length < SAME_PLACE_MM]

    if not all(len(shifted(old)) == 1 for old in before):
        return []
    return [new for old in search.record.pieces for new in shifted(old)]


def moves_a_little(search: Search) -> list[Patch]:
    return _only_follower(search, _is_nudged)


def _is_nudged(old: Patch, new: Patch) -> bool:
    """A cylinder that still overlaps its old outline."""
    return is_same_size(old, new) and (old.centre - new.centre).Length < old.diameter


def _only_follower(search: Search, follows: Callable[[Patch, Patch], bool]) -> list[Patch]:
    """The one new surface that can follow this one, where no other old one can have become it, and
    this one can have become no other."""
    outline = search.outline
    if search.record.peers is None or search.anchor.is_lost:
        return []
    found = [patch for patch in _changes(search, []).appeared if follows(outline, patch)]
    if len(found) > len(search.record.pieces):  # one may be a new stretch, as in a further lug
        found = [patch for patch in found if any(map(patch.overlaps, search.record.pieces))]
    if not found:
        return []
    changes = _changes(search, found)
    if not all(map(found[0].continues, found[1:])):
        raise ambiguous()
    if any(follows(old, patch) for old in changes.vanished for patch in found):
        raise ambiguous()
    # A step that took this one's old size, or gave up its new one, may have slid along the axis.
    has_new_size = not is_same_size(outline, found[0])
    moved = _far_changes(search, found, sizes_may_change=not has_new_size)
    if _of_sizes(moved, found[0]).vanished or _of_sizes(moved, outline).appeared:
        raise ambiguous()
    far = _of_sizes(_far_changes(search, found), outline, found[0])
    if far.vanished and far.appeared:
        raise ambiguous()
    return found


def _changes(search: Search, found: list[Patch], *, with_own: bool = False) -> Changes:
    """Of the others. What has a known maker is known not to be this surface, which had none."""
    assert search.record.peers is not None
    changes = changes_among(search.geometry, search.record.peers, search.outline)
    origins = None if search.anchor.is_untraced else search.geometry.origins(search.outline.kind)
    own = () if with_own else search.record.pieces
    return Changes(
        [old for old in changes.vanished if not any(piece.coincides(old) for piece in own)],
        [new for new in changes.appeared if new not in found and not (origins and origins.at(new))],
    )


def _far_changes(search: Search, found: list[Patch], *, sizes_may_change: bool = True) -> Changes:
    """Without the others that have only changed their size or moved a little."""
    changes = _changes(search, found)
    if not (changes.vanished and changes.appeared):
        return changes
    places = numpy.array([coordinates(new.centre) for new in changes.appeared])
    reaches = numpy.array([_extent(new) for new in changes.appeared])
    vanished = []
    taken: set[Patch] = set()
    for old in changes.vanished:
        apart = numpy.linalg.norm(places - coordinates(old.centre), axis=1)
        near = [
            changes.appeared[n]
            for n in (apart < reaches + _extent(old) + search.near_mm * 2).nonzero()[0]
        ]
        followers = [
            new
            for new in near
            if (sizes_may_change and search.is_resized(old, new))
            or (_is_nudged(old, new) and not _lies_between(search.outline, old, new))
        ]
        if (
            followers
            and taken.isdisjoint(followers)
            and all(map(followers[0].continues, followers))
        ):
            taken.update(followers)
        else:
            vanished.append(old)
    return Changes(vanished, [new for new in changes.appeared if new not in taken])


def _may_have_moved_on(search: Search, far: Changes) -> bool:
    """A maker can do anything. In a revision, one lookalike that went and one that came are a move
    of that one, unless this one lies on its way, or the whole family has only been turned."""
    if not search.geometry.is_imported or len(far.vanished) + len(far.appeared) > 2:
        return True
    before, now = search.record.family, family_of(search.geometry, search.record.pieces[0])
    is_turned = bool(before and now and abs(before.spread - now.spread) < SAME_PLACE_MM)
    return is_turned or _lies_between(search.outline, far.vanished[0], far.appeared[0])


def _has_come_from_elsewhere(search: Search, patch: Patch) -> bool:
    origins = None if search.anchor.is_untraced else search.geometry.origins(patch.kind)
    return bool(origins and any(map(origins.has_moved, origins.at(patch))))


def _lies_between(patch: Patch, first: Patch, second: Patch) -> bool:
    return (first.centre - patch.centre).dot(second.centre - patch.centre) < SAME_PLACE_MM


def _of_sizes(changes: Changes, *samples: Patch) -> Changes:
    def chosen(patches: list[Patch]) -> list[Patch]:
        return [each for each in patches if any(is_same_size(each, sample) for sample in samples)]

    return Changes(chosen(changes.vanished), chosen(changes.appeared))


def _extent(patch: Patch) -> float:
    return (patch.corners[0] - patch.centre).Length + patch.diameter


def _middle(patches: list[Patch]) -> Vector:
    return sum((patch.centre for patch in patches), Vector()) * (1 / len(patches))
