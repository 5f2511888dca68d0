"""Between points of the model and pixels of a 3D view."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from FreeCAD import Placement, Rotation, Vector


@dataclass(frozen=True)
class Screen:
    """Pixels are complex numbers from the lower left corner. Equal while the camera is still."""

    eye: tuple[float, ...]
    turn: tuple[float, ...]
    # The height in view: in mm, or for a perspective per mm of distance.
    height: float
    is_perspective: bool
    size: complex

    @classmethod
    def of(cls, view: Any) -> "Screen":
        camera = view.getCameraNode()
        is_perspective = view.getCameraType() == "Perspective"
        height = (
            2 * math.tan(camera.heightAngle.getValue() / 2)
            if is_perspective
            else camera.height.getValue()
        )
        eye, turn = camera.position.getValue().getValue(), camera.orientation.getValue().getValue()
        return cls(tuple(eye), tuple(turn), height, is_perspective, complex(*view.getSize()))

    def pixel(self, point: Vector) -> complex:
        seen = self._seen(point)
        return self.size / 2 + complex(seen.x, seen.y) / self._mm_per_pixel(seen)

    def point(self, pixel: complex, beside: Vector) -> Vector:
        """The point at this pixel that is as far away as another."""
        seen = self._seen(beside)
        flat = (pixel - self.size / 2) * self._mm_per_pixel(seen)
        return self._camera.multVec(Vector(flat.real, flat.imag, seen.z))

    def towards_eye(self, point: Vector) -> Vector:
        if self.is_perspective and (away := Vector(*self.eye) - point).Length:
            return away.normalize()
        return Rotation(*self.turn).multVec(Vector(0, 0, 1))

    @cached_property
    def _camera(self) -> Placement:
        return Placement(Vector(*self.eye), Rotation(*self.turn))

    @cached_property
    def _into_camera(self) -> Placement:
        return self._camera.inverse()

    def _seen(self, point: Vector) -> Vector:
        return self._into_camera.multVec(point)

    def _mm_per_pixel(self, seen: Vector) -> float:
        height = self.height * (max(1e-6, -seen.z) if self.is_perspective else 1)
        return max(1e-12, height) / max(1, min(self.size.real, self.size.imag))
