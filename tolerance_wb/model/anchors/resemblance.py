"""Finds a surface by where it was and what it looked like, when no origin leads to it."""

from collections.abc import Callable

from FreeCAD import Vector

from ...geometry.patches import SAME_PLACE_MM, Patch, joined
from ..part_geometry import PartGeometry
from .anchor import SurfaceRecord
from .pieces import ambiguous, own_pieces

Admits = Callable[[Patch], bool]


def neighbours_of(
    geometry: PartGeometry, pieces: tuple[Patch, ...], width: float
) -> tuple[Patch, ...]:
    """Whatever the rules below could take for these pieces, were they to go."""
    outline = joined(pieces)
    near = geometry.index(bool(outline.diameter)).aligned_with(outline)
    if outline.diameter:
        near += geometry.cylinders_near(outline.centre, 2 * outline.diameter)
    else:
        near += [p for p in geometry.index(False).patches if _is_wall_near(outline, p, 4 * width)]
    return tuple(p for p in dict.fromkeys(near) if p not in pieces and outline.faces_like(p))


def in_place(geometry: PartGeometry, track: SurfaceRecord) -> list[Patch]:
    """The pieces that lie on the very same surface as before."""
    outline = joined(track.pieces)
    aligned = geometry.index(bool(outline.diameter)).aligned_with(outline)
    now = [patch for patch in aligned if outline.continues(patch)]
    others = [patch for patch in track.neighbours if outline.continues(patch)]
    if outline.diameter and others:
        way = outline.direction
        now.sort(key=lambda patch: patch.interval(way))
        before = sorted(
            (*old.interval(way), old in track.pieces) for old in (*track.pieces, *others)
        )
        flags = own_pieces([patch.interval(way) for patch in now], before)
        found = [patch for patch, own in zip(now, flags, strict=True) if own]
    else:
        found = [patch for patch in now if any(old.overlaps(patch) for old in track.pieces)]
    # A row of holes that has shifted by its pitch puts a twin in the old place.
    shifted = _shifted_with_family(geometry, track) if found else []
    if shifted and set(shifted).isdisjoint(found):
        raise ambiguous()
    return found


def resized(
    geometry: PartGeometry, track: SurfaceRecord, opposite: Patch | None, admits: Admits
) -> list[Patch]:
    """A cylinder of another diameter about the same axis, or a wall that has moved in or out."""
    if opposite is None:
        found = _only(
            geometry, track, admits, lambda old, new: old.is_aligned(new) and old.overlaps(new)
        )
        if found and _may_be_another(geometry, track, found[0]):
            raise ambiguous()
        return found
    across = joined(track.pieces).offset_of(opposite.centre)

    def is_same_wall(old: Patch, new: Patch) -> bool:
        # Beyond where the opposite wall stood, it would be the wall of another slot.
        return _is_wall_near(old, new, 2 * abs(across)) and old.offset_of(new.centre) / across < 1

    return _only(geometry, track, admits, is_same_wall)


def _may_be_another(geometry: PartGeometry, track: SurfaceRecord, found: Patch) -> bool:
    """Whether a cylinder of a new size in the old place can be read another way: the old size has
    turned up elsewhere, or a step of the new size has slid here along the axis."""
    family = geometry.family(track.pieces[0])
    if family and track.family and family.count > track.family.count - len(track.pieces):
        return True
    before = sum(map(found.continues, track.neighbours))
    return sum(map(found.continues, geometry.index(True).aligned_with(found))) <= before


def relocated(geometry: PartGeometry, track: SurfaceRecord, admits: Admits) -> list[Patch]:
    """A cylinder that still overlaps its old outline, or has moved with all its lookalikes."""

    def is_nudged(old: Patch, new: Patch) -> bool:
        return old.diameter == new.diameter and (old.centre - new.centre).Length < old.diameter

    shifted = _shifted_with_family(geometry, track)
    if shifted and all(map(admits, shifted)) and not _family_covers_old_places(geometry, track):
        return shifted
    return _only(geometry, track, admits, is_nudged)


def _only(
    geometry: PartGeometry,
    track: SurfaceRecord,
    admits: Admits,
    follows: Callable[[Patch, Patch], bool],
) -> list[Patch]:
    """The one surface that can follow this one, and that no neighbour has a claim on."""
    outline = joined(track.pieces)
    index = geometry.index(bool(outline.diameter))
    found = [
        patch
        for patch in index.patches
        if outline.faces_like(patch)
        and follows(outline, patch)
        and not any(neighbour.coincides(patch) for neighbour in track.neighbours)
        and admits(patch)
    ]
    vanished = [old for old in track.neighbours if not index.coinciding(old)]
    for patch in found:
        if not patch.continues(found[0]) or any(follows(old, patch) for old in vanished):
            raise ambiguous()
    return found


def _is_wall_near(wall: Patch, other: Patch, reach: float) -> bool:
    return (
        wall.is_parallel(other)
        and abs(wall.offset_of(other.centre)) < reach
        and wall.overlaps(other)
    )


def _family_shift(geometry: PartGeometry, track: SurfaceRecord) -> Vector | None:
    before = track.family
    now = before and geometry.family(track.pieces[0])
    if not before or not now or before.count != now.count:
        return None
    # One cylinder alone is itself only if no other has come, gone or changed its size.
    if abs(before.spread - now.spread) > SAME_PLACE_MM or (
        before.count == 1 and tuple(before.census) != now.census
    ):
        return None
    shift = Vector(*now.centre) - Vector(*before.centre)
    return shift if shift.Length > SAME_PLACE_MM else None


def _shifted_with_family(geometry: PartGeometry, track: SurfaceRecord) -> list[Patch]:
    shift = _family_shift(geometry, track)
    if shift is None:
        return []
    members = geometry.lookalikes(track.pieces[0])
    found = [
        member
        for old in track.pieces
        for member in members
        if (old.centre + shift - member.centre).Length < SAME_PLACE_MM
    ]
    return found if len(found) == len(track.pieces) else []


def _family_covers_old_places(geometry: PartGeometry, track: SurfaceRecord) -> bool:
    """Then one hole may have gone and another come, while the rest stayed."""
    shift = _family_shift(geometry, track)
    members = geometry.lookalikes(track.pieces[0])
    return any(
        other in members
        for member in members
        for other in geometry.cylinders_near(member.centre - shift, SAME_PLACE_MM)
    )
