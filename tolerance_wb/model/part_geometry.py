"""What is known of one part's present shape. It is read once, for all the part's tolerances."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy
from FreeCAD import Vector

from ..geometry.features import ShapeReading
from ..geometry.patches import Patch, PatchIndex
from .origins.history import origins_of
from .origins.origin import Origin, without_tag
from .parts import is_settled, local_shape


@dataclass(frozen=True)
class Family:
    """The cylinders that look alike, summed up so that a shift of them all shows."""

    count: int
    centre: tuple[float, float, float]
    spread: float
    # The number and the summed diameters of all cylinders of the same side.
    census: tuple[int, float]


@dataclass
class _Origins:
    by_key: dict[str, Origin]
    by_patch: dict[Patch, Origin]
    index: PatchIndex
    new_keys: set[str]


@dataclass
class _Memory:
    """Of one open document. Origins are not kept by part, since a part gets new stages."""

    geometries: dict[int, "PartGeometry"] = field(default_factory=dict)
    first_places: dict[str, Patch] = field(default_factory=dict)
    moved: set[str] = field(default_factory=set)


_memories: dict[str, _Memory] = defaultdict(_Memory)


def geometry_of(part: Any) -> "PartGeometry":
    memory, shape = _memories[part.Document.Name], part.Shape
    geometry = memory.geometries.get(part.ID)
    # The geometry keeps its shape alive, so an unchanged one is the very same in memory.
    if geometry is None or shape.isNull() or not shape.isPartner(geometry.stamp):
        geometry = memory.geometries[part.ID] = PartGeometry(part, memory)
    return geometry


def forget_geometry(part: Any) -> None:
    if memory := _memories.get(part.Document.Name):
        memory.geometries.pop(part.ID, None)


def forget_geometries(document: Any) -> None:
    _memories.pop(document.Name, None)


class PartGeometry(ShapeReading):
    def __init__(self, part: Any, memory: _Memory) -> None:
        super().__init__(local_shape(part))
        self.stamp = part.Shape
        # Results already worked out on this shape, by the text of their anchor.
        self.located: dict[str, Any] = {}
        # The tolerances found on each face, by name, and the frames of the part's earlier stages.
        self.claims: dict[str, set[str]] = defaultdict(set)
        self.frames: dict[int, Any] = {}
        self._part = part
        self._first_places, self._moved = memory.first_places, memory.moved
        self._origins: dict[bool, _Origins] = {}
        self._families: dict[tuple[bool, float], Family] = {}

    def knows_origins(self, round_ones: bool, *, just_read: bool = False) -> bool:
        """False while the history has edits that wait for a recompute. Objects that were just
        read or copied can be marked so without any edit."""
        if round_ones not in self._origins:
            if not (just_read or is_settled(self._part)):
                return False
            origins = origins_of(self._part, round_ones)
            by_patch = {origin.patch: origin for origin in origins}
            new = {each.key: each.patch for each in origins if each.key not in self._first_places}
            self._first_places.update(new)
            self._moved.update(
                each.key
                for each in origins
                if not self._first_places[each.key].is_aligned(each.patch)
            )
            by_key = {origin.key: origin for origin in origins}
            self._origins[round_ones] = _Origins(by_key, by_patch, PatchIndex(by_patch), set(new))
        return True

    def origin(self, key: str, round_ones: bool) -> Origin | None:
        return self._origins[round_ones].by_key.get(key) if self.knows_origins(round_ones) else None

    def origins_by_slot(self, round_ones: bool) -> dict[tuple[Any, ...], Origin]:
        return {
            (without_tag(key), *(each.slot or ())): each
            for key, each in self._origins[round_ones].by_key.items()
        }

    def origins_at(self, patch: Patch) -> list[Origin]:
        if not self.knows_origins(bool(patch.diameter)):
            return []
        known = self._origins[bool(patch.diameter)]
        aligned = (known.by_patch[each] for each in known.index.aligned_with(patch))
        return [origin for origin in aligned if origin.explains(patch)]

    def is_new(self, origin: Origin) -> bool:
        return origin.key in self._origins[bool(origin.patch.diameter)].new_keys

    def has_moved(self, origin: Origin) -> bool:
        """Whether it has been seen somewhere else since the document was opened."""
        return origin.key in self._moved

    def cylinders_near(self, point: Vector, reach: float) -> list[Patch]:
        patches = self.index(True).patches
        away = self._centres - (point.x, point.y, point.z)
        return [patches[n] for n in ((away * away).sum(axis=1) < reach * reach).nonzero()[0]]

    def lookalikes(self, patch: Patch) -> list[Patch]:
        patches = self.index(True).patches
        return [p for p in patches if p.inner == patch.inner and p.diameter == patch.diameter]

    def family(self, patch: Patch) -> Family | None:
        key = patch.inner, patch.diameter
        if key not in self._families:
            centres = numpy.array([tuple(each.centre) for each in self.lookalikes(patch)])
            if not len(centres):
                return None
            x, y, z = centres.mean(axis=0).tolist()
            spread = float(numpy.sqrt(centres.var(axis=0).sum()))
            sizes = [
                each.diameter for each in self.index(True).patches if each.inner == patch.inner
            ]
            census = len(sizes), round(sum(sizes), 4)
            self._families[key] = Family(len(centres), (x, y, z), spread, census)
        return self._families[key]

    @cached_property
    def is_valid(self) -> bool:
        # A solid that is inside out passes OpenCASCADE's test, and has holes for shafts.
        return self.shape.isValid() and all(solid.Volume > 0 for solid in self.shape.Solids)

    @cached_property
    def box(self) -> tuple[float, ...]:
        """The lowest corner and the lengths, unaffected by how the shape was meshed for display."""
        box = self.shape.cleaned().BoundBox
        return box.XMin, box.YMin, box.ZMin, box.XLength, box.YLength, box.ZLength

    @cached_property
    def _centres(self) -> Any:
        centres = [tuple(patch.centre) for patch in self.index(True).patches]
        return numpy.array(centres).reshape(-1, 3)
