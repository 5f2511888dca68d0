"""The flat faces of an assembly that are square to one direction, and which of them touch."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import Part
from FreeCAD import BoundBox, Vector

from ...geometry.patches import SAME_DIRECTION_RAD, Patch
from ...geometry.surfaces import patch_of
from ..assembly.checked_parts import CheckedPart, CheckedParts
from ..assembly.instances import Instance

TOUCHING_MM = 0.005

_LEAST_AREA_MM2 = 1e-4
_PROBES = ((0.51, 0.49), (0.03, 0.52), (0.97, 0.48), (0.47, 0.03), (0.53, 0.97))


@dataclass(frozen=True, eq=False)
class Flat:
    """One face of one instance. `level` is where it lies along the direction, which it looks
    along if `facing` is 1, and against if that is -1."""

    number: int
    instance: Instance
    part: CheckedPart
    name: str
    level: float
    facing: int

    @cached_property
    def face(self) -> Part.Face:
        return self.part.geometry.face(self.name)

    @cached_property
    def patch(self) -> Patch:
        found = patch_of(self.face, self.name)
        assert found is not None
        return found

    @cached_property
    def box(self) -> BoundBox:
        box = self.face.BoundBox.transformed(self.instance.matrix)
        box.enlarge(box.DiagonalLength / 100)  # it may be a mesh's
        return box

    @property
    def centre(self) -> Vector:
        return self.instance.matrix.multiply(self.patch.centre)


class Flats:
    def __init__(self, assembly: CheckedParts, way: Vector) -> None:
        self.assembly, self.way = assembly, way
        self.of: list[list[Flat]] = [list(self._read(n)) for n in range(len(assembly.instances))]
        self._sorted = sorted((flat for each in self.of for flat in each), key=lambda f: f.level)
        self._levels = [each.level for each in self._sorted]

    @classmethod
    def parallel_to(cls, assembly: CheckedParts, number: int, name: str) -> "Flats":
        """Along the normal of this face of this instance."""
        patch = assembly.at[number].geometry.face_patches([name])[0]
        return cls(assembly, patch.moved(assembly.instances[number].matrix).direction)

    def named(self, number: int, name: str) -> Flat | None:
        return next((each for each in self.of[number] if each.name == name), None)

    def opposite(self, flat: Flat, reach: float) -> Iterator[Flat]:
        """Those of other parts that look at it, as far as their boxes tell."""
        low = bisect_left(self._levels, flat.level - reach)
        for other in self._sorted[low : bisect_right(self._levels, flat.level + reach)]:
            if other.facing != flat.facing and other.number != flat.number:
                box = BoundBox(other.box)
                box.move(self.way * (flat.level - other.level))
                if box.intersect(flat.box):
                    yield other

    def _read(self, number: int) -> Iterator[Flat]:
        instance, part = self.assembly.instances[number], self.assembly.at[number]
        origin = instance.matrix.multiply(Vector())
        own_way, base = instance.matrix.inverse().multiply(origin + self.way), origin.dot(self.way)
        for levels in part.geometry.levels.values():
            if levels[0].way.cross(own_way).Length < SAME_DIRECTION_RAD:
                sign = 1 if levels[0].way.dot(own_way) > 0 else -1
                for each in levels:
                    facing = sign if part.geometry.faces_along(each) else -sign
                    name = f"Face{each.face + 1}"
                    yield Flat(number, instance, part, name, base + sign * each.offset, facing)


def share_area(one: Flat, other: Flat, way: Vector) -> bool:
    """As seen along the direction. A few points mostly settle it, and spare the slow boolean."""
    small, large = sorted((one, other), key=lambda each: each.box.DiagonalLength)
    for first, second in ((small, large), (large, small)):
        into = second.instance.matrix.inverse().multiply(first.instance.matrix)
        left, right, bottom, top = first.face.ParameterRange
        low_u, high_u, low_v, high_v = second.face.ParameterRange
        for across, up in _PROBES:
            at = left + (right - left) * across, bottom + (top - bottom) * up
            u, v = second.face.Surface.parameter(into.multiply(first.face.valueAt(*at)))
            is_near = low_u < u < high_u and low_v < v < high_v
            if is_near and first.face.isPartOfDomain(*at) and second.face.isPartOfDomain(u, v):
                return True
    faces = [each.face.transformed(each.instance.matrix) for each in (one, other)]
    faces[1].translate(way * (one.level - other.level))
    return bool(faces[0].common(faces[1], TOUCHING_MM / 5).Area > _LEAST_AREA_MM2)
