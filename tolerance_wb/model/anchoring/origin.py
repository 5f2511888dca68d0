"""What made a surface."""

from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Matrix, Vector

from ...geometry.patches import Interval, Patch

# In a key, marks the tag of a sketch element. FreeCAD makes new tags each time a file is opened.
TAG_MARK = "~"
COPY_MARK = "@"


@dataclass(frozen=True, eq=False)
class Origin:
    """The `key` outlives any edit of the maker, and `patch` is where its surface must be now."""

    key: str
    patch: Patch
    # Pieces of the surface are told apart by their distance from this point.
    zero: Vector
    # The number of occurrences in each pattern that copies it.
    copies: str = ""
    # A sketch element's maker, the sketch's size and the element's number.
    slot: tuple[str, int, int] | None = None

    def moved(self, matrix: Matrix) -> "Origin":
        return replace(self, patch=self.patch.moved(matrix), zero=matrix.multiply(self.zero))

    def copied(self, pattern: Any, matrices: list[Matrix], first: int) -> list["Origin"]:
        """The occurrences from `first` on. Occurrence 0 is the original, and keeps its key."""
        mark, copies = COPY_MARK + identity(pattern), f"{self.copies}x{len(matrices)}"
        return [
            replace(self.moved(matrix), key=f"{self.key}{mark}:{number}", copies=copies)
            if number
            else self.moved(matrix)
            for number, matrix in enumerate(matrices)
            if number >= first
        ]

    def explains(self, patch: Patch) -> bool:
        return self.patch.is_on(patch) and self.patch.overlaps(patch)

    def facing(self, patch: Patch) -> bool:
        """Which side the material is on, in terms that turn with the origin."""
        return patch.inner if patch.diameter else patch.faces_like(self.patch)

    def interval(self, patch: Patch) -> Interval:
        way = self.patch.spreads[0]
        (low, high), zero = patch.interval(way), self.zero.dot(way)
        return low - zero, high - zero


def identity(obj: Any) -> str:
    """FreeCAD reuses a deleted object's name, but not together with its ID."""
    return f"{obj.Name}#{obj.ID}"
