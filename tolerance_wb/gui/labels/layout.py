"""Finds each label a place on the screen, near its feature and clear of the others."""

import cmath
import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

# Points and sizes are complex numbers, in pixels.
_CELL = 8
_TURNS = [
    cmath.rect(1, math.radians(degrees))
    for degrees in (0, 30, -30, 60, -60, 90, -90, 135, -135, 180)
]
_RINGS = 14
_UNNOTICED_PIXELS = 4


class Request(NamedTuple):
    """What one label needs. `way` leads from its tip outwards, or to where the user has put it."""

    tip: complex
    way: complex
    size: complex
    is_fixed: bool

    def is_near(self, other: "Request") -> bool:
        return (
            (self.size, self.is_fixed) == (other.size, other.is_fixed)
            and abs(self.tip - other.tip) < _UNNOTICED_PIXELS
            and abs(self.way - other.way) < _UNNOTICED_PIXELS
        )


class Layout:
    """Lasts until a feature has moved noticeably, so that a small edit makes no label jump."""

    def __init__(self, screen: complex, requests: list[Request]) -> None:
        self._screen, self._requests = screen, requests
        space = _Space(screen)
        for each in requests:
            space.take(each.tip, 8 + 8j)
            if each.is_fixed:
                space.take(each.tip + each.way, each.size)
        self.middles = [
            each.tip + each.way if each.is_fixed else space.place(each.tip, each.way, each.size)
            for each in requests
        ]

    def serves(self, screen: complex, requests: list[Request]) -> bool:
        is_alike = screen == self._screen and len(requests) == len(self._requests)
        return is_alike and all(map(Request.is_near, requests, self._requests))


class _Space:
    """The cells of the screen that are taken."""

    def __init__(self, screen: complex) -> None:
        self._screen = screen
        self._taken, self._labels, self._leaders = (set[tuple[int, int]]() for _ in range(3))

    def take(self, middle: complex, size: complex) -> None:
        self._taken.update(_cells(middle, size))

    def place(self, target: complex, outward: complex, size: complex) -> complex:
        """The middle of the nearest free place, if possible one that no leader crosses."""
        way = outward / abs(outward) if abs(outward) > 1 else cmath.rect(1, math.pi / 4)
        free = []
        for middle in self._free_places(target, way, size):
            free.append(middle)
            if self._is_uncrossed(target, middle, size):
                break
        else:
            middle = free[0] if free else target + way * size.real
        self.take(middle, size)
        self._labels.update(_cells(middle, size))
        self._leaders.update(_along(target, middle))
        return middle

    def _free_places(self, target: complex, way: complex, size: complex) -> Iterator[complex]:
        """The nearest first."""
        rays = [way * turn for turn in _TURNS]
        starts = [target + math.copysign(size.real / 2, ray.real) for ray in rays]
        is_in_view = 0 <= target.real <= self._screen.real and 0 <= target.imag <= self._screen.imag
        left, bottom = size.real / 2, size.imag / 2
        right, top = self._screen.real - left, self._screen.imag - bottom
        for ring in range(_RINGS if is_in_view else 1):
            reach = size.imag * (2 + 1.3 * ring)
            for start, ray in zip(starts, rays, strict=True):
                middle = start + ray * reach
                x, y = middle.real, middle.imag
                if (
                    left <= x <= right
                    and bottom <= y <= top
                    # In a crowd, its middle alone rules most places out.
                    and (int(x / _CELL), int(y / _CELL)) not in self._taken
                    and self._taken.isdisjoint(_cells(middle, size))
                ):
                    yield middle

    def _is_uncrossed(self, target: complex, middle: complex, size: complex) -> bool:
        return self._leaders.isdisjoint(_cells(middle, size)) and self._labels.isdisjoint(
            _along(target, middle)
        )


def _along(start: complex, end: complex) -> Iterator[tuple[int, int]]:
    steps = 1 + int(abs(end - start) / _CELL)
    point, stride = start / _CELL, (end - start) / _CELL / steps
    for _ in range(steps):
        yield math.floor(point.real), math.floor(point.imag)
        point += stride


def _cells(middle: complex, size: complex) -> Iterator[tuple[int, int]]:
    low, high = (middle - size / 2) / _CELL, (middle + size / 2) / _CELL
    return product(
        range(math.floor(low.real), math.ceil(high.real)),
        range(math.floor(low.imag), math.ceil(high.imag)),
    )
