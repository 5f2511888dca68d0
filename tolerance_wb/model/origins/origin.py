"""What made a surface."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from FreeCAD import Matrix, Vector

from ...geometry.patches import Interval, Patch, Surface
from ..host import DocumentObject
from ..patterns import Occurrences

# In a key, marks the tag of a sketch element. FreeCAD makes new tags each time a file is opened.
TAG_MARK = "~"
COPY_MARK = "@"


class SketchIndex(NamedTuple):
    """Names a sketch element while its sketch gains and loses none, also in a file."""

    maker: str
    elements: int
    number: int


@dataclass(frozen=True, eq=False)
class Origin:
    """The `key` outlives any edit of the maker, and `patch` is where its surface must be now."""

    key: str
    patch: Patch
    # Pieces of the surface are told apart by their distance from this point.
    zero: Vector
    # The number of occurrences in each pattern that copies it, such as " 3 2x4".
    copies: str = ""
    # One for each tag in the key.
    sketch_indexes: tuple[SketchIndex, ...] = ()
    # Of the bore of a tapped hole: the thread's size.
    thread: str = ""

    def moved(self, matrix: Matrix) -> "Origin":
        return replace(self, patch=self.patch.moved(matrix), zero=matrix.multiply(self.zero))

    def through(self, copier: DocumentObject) -> "Origin":
        """With a key of its own, since the original may be in the same part."""
        return replace(self, key=f"{identity(copier)}/{self.key}")

    def copied(
        self, pattern: DocumentObject, occurrences: Occurrences, *, is_list: bool = False
    ) -> list["Origin"]:
        """The original keeps its key, and a copy keeps its own when a step is added. A list of
        places has no original."""
        counts = "x".join(str(1 + last) for last in max(occurrences, default=()))
        copies = []
        for numbers, matrix in occurrences.items():
            place = re.sub(r"(:0)*$", "", "".join(f":{number}" for number in numbers))
            place = place or (":0" if is_list else "")
            copy = self.moved(matrix)
            if place:
                key = f"{self.key}{COPY_MARK}{identity(pattern)}{place}"
                copy = replace(copy, key=key, copies=f"{self.copies} {counts}")
            copies.append(copy)
        return copies

    def explains(self, patch: Patch) -> bool:
        return self.patch.is_on(patch) and self.patch.overlaps(patch)

    def facing(self, patch: Patch) -> bool:
        """Which side the material is on, in terms that turn with the origin."""
        return patch.faces_like(self.patch) if patch.kind is Surface.PLANE else patch.inner

    def interval(self, patch: Patch) -> Interval:
        return self._from_zero(patch, self.patch.spreads[0])

    def interval_across(self, patch: Patch) -> Interval:
        """Of a wall, along its second side."""
        corners, way = self.patch.corners, self.patch.spreads[1]
        return self._from_zero(patch, way if way.dot(corners[3] - corners[0]) > 0 else way * -1)

    def _from_zero(self, patch: Patch, way: Vector) -> Interval:
        low, high = patch.interval(way)
        return low - self.zero.dot(way), high - self.zero.dot(way)


def without_tag(key: str) -> str:
    return re.sub(rf"{TAG_MARK}[\w-]+", TAG_MARK, key)


def without_copies(key: str) -> str:
    """Of the original, before any pattern, array or mirror."""
    key = re.sub(rf"{COPY_MARK}[\w#]+(?:(?::\d+)+|{TAG_MARK}[\w-]*)", "", key)
    return re.sub(r"(?:\w+#\d+/)+(?=\w+#\d+)", "", key)


def maker_of(key: str) -> str:
    """The same for all the elements of one sketch or Hole, and for their copies."""
    return without_tag(without_copies(key))


def counted_from_end(key: str, copies: str) -> str:
    """The key with “last” for the number of a pattern's last occurrence."""
    counts = iter(copies.split())

    def renumbered(match: re.Match[str]) -> str:
        pairs = zip(match[2].split(":")[1:], next(counts, "").split("x"), strict=False)
        names = ["last" if n != "0" and str(int(n) + 1) == count else n for n, count in pairs]
        return ":".join([match[1], *names])

    return re.sub(rf"({COPY_MARK}[\w#]+)((?::\d+)+)", renumbered, key)


def identity(obj: DocumentObject) -> str:
    """While a file is open, FreeCAD reuses a deleted object's name, but not with its ID."""
    return f"{obj.Name}#{obj.ID}"
