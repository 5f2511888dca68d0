"""The surfaces that could be taken for one another, and what has happened to them.

A cylinder's *peers* are all the cylinders of its side, and its *lookalikes* those of its diameter.
A plane's are all the planes that face its way.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy
from FreeCAD import Matrix, Vector

from ...geometry.patches import (
    SAME_DIAMETER_MM,
    SAME_PLACE_MM,
    Patch,
    PatchIndex,
    Point,
    Surface,
    coordinates,
)
from ..part_geometry import PartGeometry


@dataclass(frozen=True)
class Family:
    """The lookalikes summed up: enough to tell that all are where they were, and no more."""

    count: int
    centre: Point
    spread: float
    # The mean distance to them from the recorded one. Format 1 lacks it.
    reach: float | None

    def is_like(self, other: "Family | None") -> bool:
        if other is None or self.count != other.count:
            return False
        changes = [*numpy.subtract(self.centre, other.centre), self.spread - other.spread]
        if self.reach is not None and other.reach is not None:
            changes.append(self.reach - other.reach)
        return bool(max(map(abs, changes)) < SAME_PLACE_MM)


@dataclass(frozen=True)
class Peers:
    """Kept as text, which all the tolerances of one shape share and most never need to read."""

    text: str

    @classmethod
    def of(cls, patches: list[Patch]) -> "Peers":
        return cls(";".join(map(_packed, patches)))

    @property
    def patches(self) -> tuple[Patch, ...]:
        return _unpacked(self.text)

    def moved(self, matrix: Matrix) -> "Peers":
        return Peers.of([patch.moved(matrix) for patch in self.patches])


@dataclass(frozen=True)
class Changes:
    """The peers that are no longer where they were, and those that are where none was."""

    vanished: list[Patch]
    appeared: list[Patch]


def is_same_size(first: Patch, second: Patch) -> bool:
    return (
        abs(first.diameter - second.diameter) + abs(first.taper - second.taper) < SAME_DIAMETER_MM
    )


def present_peers(geometry: PartGeometry, patch: Patch) -> list[Patch]:
    def find() -> list[Patch]:
        patches = geometry.index(patch.kind).patches
        if patch.kind is Surface.PLANE:
            patches = [each for each in patches if each.is_parallel(patch)]
        return [each for each in patches if each.faces_like(patch)]

    return geometry.kept(("peers", _sort_of(patch)), find)


def peers_of(geometry: PartGeometry, patch: Patch) -> Peers:
    return geometry.kept(
        ("packed peers", _sort_of(patch)), lambda: Peers.of(present_peers(geometry, patch))
    )


def family_of(geometry: PartGeometry, patch: Patch) -> Family | None:
    def sum_up() -> tuple[numpy.ndarray, Point, float] | None:
        lookalikes = [each for each in present_peers(geometry, patch) if is_same_size(each, patch)]
        if not lookalikes:
            return None
        centres = numpy.array([coordinates(each.centre) for each in lookalikes])
        x, y, z = centres.mean(axis=0).tolist()
        return centres, (x, y, z), float(numpy.sqrt(centres.var(axis=0).sum()))

    found = geometry.kept(("family", _sort_of(patch), patch.diameter, patch.taper), sum_up)
    if found is None:
        return None
    centres, centre, spread = found
    away = centres - coordinates(patch.centre)
    reach = float(numpy.sqrt((away * away).sum(axis=1)).sum()) / len(centres)
    return Family(len(centres), centre, spread, reach)


def changes_among(geometry: PartGeometry, before: Peers, patch: Patch) -> Changes:
    def compare() -> Changes:
        then, now = PatchIndex(before.patches), geometry.index(patch.kind)
        return Changes(
            [old for old in before.patches if not now.coinciding(old)],
            [new for new in present_peers(geometry, patch) if not then.coinciding(new)],
        )

    return geometry.kept(("changes", _sort_of(patch), before), compare)


def _sort_of(patch: Patch) -> object:
    if patch.kind is Surface.PLANE:
        return tuple(round(each, 6) for each in coordinates(patch.direction))
    return patch.kind, patch.inner


def _packed(patch: Patch) -> str:
    numbers = [patch.diameter, float(patch.inner)]
    numbers += [round(each, 9) for each in coordinates(patch.direction)]
    numbers += [round(each, 5) for corner in patch.corners for each in coordinates(corner)]
    numbers += [patch.taper] if patch.taper else []
    return " ".join(f"{each + 0.0:.12g}" for each in numbers)


@lru_cache(maxsize=32)
def _unpacked(text: str) -> tuple[Patch, ...]:
    patches = []
    for entry in filter(None, text.split(";")):
        diameter, inner, *numbers = map(float, entry.split())
        taper = numbers.pop() if len(numbers) % 3 else 0.0
        direction, *corners = (Vector(*numbers[n : n + 3]) for n in range(0, len(numbers), 3))
        patches.append(Patch(direction, tuple(corners), diameter, bool(inner), taper=taper))
    return tuple(patches)
