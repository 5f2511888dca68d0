"""What every rule is given, and what they all need of the old place."""

from dataclasses import dataclass
from functools import cached_property

from ...geometry.patches import Patch, Surface
from ...standards.forms import Form
from ..part_geometry import PartGeometry
from .anchor import Anchor, Piece, SurfaceRecord
from .lookalikes import family_of
from .pieces import own_pieces


@dataclass(frozen=True)
class Search:
    """For one surface of a feature, on the present shape."""

    geometry: PartGeometry
    anchor: Anchor
    record: SurfaceRecord

    @cached_property
    def outline(self) -> Patch:
        return self.record.outline

    @cached_property
    def is_family_unchanged(self) -> bool:
        family = self.record.family
        return bool(family and family.is_like(family_of(self.geometry, self.record.pieces[0])))

    @cached_property
    def near_mm(self) -> float:
        """A surface that has moved less than this still overlaps its old feature."""
        feature = self.anchor.feature
        if feature.form is Form.ANGLE:
            return min((each.corners[0] - each.centre).Length for each in feature.outlines)
        return self.outline.diameter or float(feature.size)

    def in_old_place(self) -> list[Patch]:
        """The pieces that lie on the very same surface as before. That alone proves nothing."""
        outline, old_pieces = self.outline, self.record.pieces
        aligned = self.geometry.index(outline.kind).aligned_with(outline)
        now = [patch for patch in aligned if outline.continues(patch)]
        others = [patch for patch in self.record.neighbours if outline.continues(patch)]
        if outline.kind is Surface.PLANE or not others:
            return [patch for patch in now if any(old.overlaps(patch) for old in old_pieces)]
        way = outline.direction
        now.sort(key=lambda patch: patch.interval(way))
        before = [
            Piece(old.interval(way), is_own=old in old_pieces) for old in (*old_pieces, *others)
        ]
        flags = own_pieces([Piece(patch.interval(way)) for patch in now], before)
        return [patch for patch, is_own in zip(now, flags, strict=True) if is_own]

    def is_resized(self, old: Patch, new: Patch) -> bool:
        """A cylinder or cone of another size about the same axis, or a wall moved in or out."""
        if not (old.faces_like(new) and old.is_parallel(new) and old.overlaps(new)):
            return False
        if old.is_on(new):
            return False
        if old.kind is not Surface.PLANE:
            return old.is_aligned(new) and (not old.taper or old.direction.dot(new.direction) > 0)
        [other] = [each.outline for each in self.anchor.surfaces if each is not self.record]
        if other.kind is not Surface.PLANE or not other.is_parallel(old):
            return abs(old.offset_of(new.centre)) < self.near_mm
        # Beyond where the other wall stood, it would be the wall of another slot.
        return -2 < old.offset_of(new.centre) / self.outline.offset_of(other.centre) < 1
