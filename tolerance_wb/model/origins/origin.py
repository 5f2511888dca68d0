"""What made a surface."""

import re
from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Matrix, Vector

from ...geometry.patches import Interval, Patch
from ..patterns import Occurrences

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

    def copied(self, pattern: Any, occurrences: Occurrences) -> list["Origin"]:
        """The original keeps its key, and a copy keeps its own when a step is added."""
        counts = "x".join(str(1 + last) for last in max(occurrences, default=()))
        copies = []
        for numbers, matrix in occurrences.items():
            place = re.sub(r"(:0)*$", "", "".join(f":{number}" for number in numbers))
            key = f"{self.key}{COPY_MARK}{identity(pattern)}{place}"
            copy = self.moved(matrix)
            copies.append(
                replace(copy, key=key, copies=f"{self.copies} {counts}") if place else copy
            )
        return copies

    def explains(self, patch: Patch) -> bool:
        return self.patch.is_on(patch) and self.patch.overlaps(patch)

    def facing(self, patch: Patch) -> bool:
        """Which side the material is on, in terms that turn with the origin."""
        return patch.inner if patch.diameter else patch.faces_like(self.patch)

    def interval(self, patch: Patch) -> Interval:
        way = self.patch.spreads[0]
        (low, high), zero = patch.interval(way), self.zero.dot(way)
        return low - zero, high - zero


def without_tag(key: str) -> str:
    return re.sub(rf"{TAG_MARK}[\w-]+", TAG_MARK, key)


def identity(obj: Any) -> str:
    """FreeCAD reuses a deleted object's name, but not together with its ID."""
    return f"{obj.Name}#{obj.ID}"
