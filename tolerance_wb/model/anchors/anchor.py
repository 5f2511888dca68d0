"""The evidence of where a feature was. `anchor_json` stores it."""

from dataclasses import dataclass, replace
from math import dist
from typing import NamedTuple

from FreeCAD import Matrix, Vector

from ...geometry.features import Feature
from ...geometry.patches import (
    SAME_PLACE_MM,
    Interval,
    Patch,
    Point,
    Surface,
    coordinates,
    joined,
    shared_length,
)
from ...standards.forms import Form
from ..origins.origin import Origin, SketchIndex
from ..part_geometry import PartGeometry
from .lookalikes import Family, Peers

ENDLESS = (-1e100, 1e100)


class Piece(NamedTuple):
    """A stretch of an origin's surface, and whether it belongs to the feature. Only a wall has
    ends across. One that is gone was its own, and may come back."""

    along: Interval
    across: Interval = ENDLESS
    is_own: bool = False
    is_gone: bool = False

    @classmethod
    def of(cls, origin: Origin, patch: Patch, *, is_own: bool = False) -> "Piece":
        across = origin.interval_across(patch) if patch.kind is Surface.PLANE else ENDLESS
        return cls(origin.interval(patch), across, is_own)

    def meets(self, other: "Piece") -> bool:
        shared = shared_length(self.along, other.along), shared_length(self.across, other.across)
        return min(shared) > SAME_PLACE_MM

    def is_at(self, other: "Piece") -> bool:
        return dist(self.along + self.across, other.along + other.across) < SAME_PLACE_MM

    def holds_middle_of(self, other: "Piece") -> bool:
        sides = (self.along, other.along), (self.across, other.across)
        return all(low < sum(theirs) / 2 < high for (low, high), theirs in sides)


@dataclass(frozen=True)
class OriginRef:
    """Leads from an origin to the feature. The fields are the origin's, as they were."""

    key: str
    facing: bool
    pieces: tuple[Piece, ...]
    copies: str
    sketch_indexes: tuple[SketchIndex, ...]
    zero: Point | None


@dataclass(frozen=True)
class SurfaceRecord:
    """One surface of a feature."""

    pieces: tuple[Patch, ...]
    # The other pieces of the same surface.
    neighbours: tuple[Patch, ...]
    origins: tuple[OriginRef, ...]
    family: Family | None
    # Only without an origin, since they are many.
    peers: Peers | None

    @property
    def kind(self) -> Surface:
        return self.pieces[0].kind

    @property
    def outline(self) -> Patch:
        return joined(self.pieces)

    def moved(self, matrix: Matrix) -> "SurfaceRecord":
        def moved_point(point: Point) -> Point:
            return coordinates(matrix.multiply(Vector(*point)))

        return SurfaceRecord(
            tuple(patch.moved(matrix) for patch in self.pieces),
            tuple(patch.moved(matrix) for patch in self.neighbours),
            tuple(
                replace(each, zero=each.zero and moved_point(each.zero)) for each in self.origins
            ),
            self.family and replace(self.family, centre=moved_point(self.family.centre)),
            self.peers and self.peers.moved(matrix),
        )


@dataclass(frozen=True)
class Anchor:
    form: Form
    surfaces: tuple[SurfaceRecord, ...]
    # The box of an imported shape, which shows a shift of the whole.
    box: tuple[float, ...] | None = None
    is_lost: bool = False
    # While lost: another feature is known to stand in the old place.
    is_displaced: bool = False
    # Its surfaces may have origins, but which ones was not known.
    is_untraced: bool = False
    # The sketch indexes were noted as the file was saved, with edits that the shape did not show.
    is_ahead_of_shape: bool = False
    # Which of its zones were picked, by number; None where it had only one.
    picked_zones: tuple[int, ...] | None = None
    is_zone: bool = False

    def view_of(self, geometry: PartGeometry) -> PartGeometry:
        """The shape, parted into surfaces as it was when this was recorded."""
        return geometry.zoned if self.is_zone else geometry

    @property
    def feature(self) -> Feature:
        """As it was last seen, without its faces."""
        return Feature(self.form, tuple(record.pieces for record in self.surfaces), self.is_zone)

    def moved(self, matrix: Matrix) -> "Anchor":
        surfaces = tuple(record.moved(matrix) for record in self.surfaces)
        return replace(self, surfaces=surfaces, box=None)
