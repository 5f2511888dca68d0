"""Finds each label a place on the screen, near its feature and clear of the others."""

import cmath
import math
from collections.abc import Iterator
from itertools import product

# Points and sizes are complex numbers, in pixels.
_CELL = 8
_TURNS = [
    cmath.rect(1, math.radians(degrees))
    for degrees in (0, 30, -30, 60, -60, 90, -90, 135, -135, 180)
]
_RINGS = 14


class Layout:
    def __init__(self, screen: complex) -> None:
        self._screen = screen
        self._taken, self._labels, self._leaders = (set[tuple[int, int]]() for _ in range(3))

    def take(self, middle: complex, size: complex) -> None:
        self._taken.update(_cells(middle, size))

    def place(self, target: complex, outward: complex, size: complex) -> complex:
        """The middle of the nearest free place, if possible one that no leader crosses."""
        way = outward / abs(outward) if abs(outward) > 1 else cmath.rect(1, math.pi / 4)
        is_in_view = self._shows(target, 0j)
        tries = (
            target
            + way * turn * size.imag * (2 + 1.3 * ring)
            + math.copysign(size.real / 2, (way * turn).real)
            for ring in range(_RINGS if is_in_view else 1)
            for turn in _TURNS
        )
        free = []
        for middle in tries:
            if self._shows(middle, size) and self._taken.isdisjoint(_cells(middle, size)):
                free.append(middle)
                if self._is_uncrossed(target, middle, size):
                    break
        else:
            middle = free[0] if free else target + way * size.real
        self.take(middle, size)
        self._labels.update(_cells(middle, size))
        self._leaders.update(_along(target, middle))
        return middle

    def _is_uncrossed(self, target: complex, middle: complex, size: complex) -> bool:
        return self._leaders.isdisjoint(_cells(middle, size)) and self._labels.isdisjoint(
            _along(target, middle)
        )

    def _shows(self, middle: complex, size: complex) -> bool:
        low, high = middle - size / 2, middle + size / 2
        return (
            low.real >= 0
            and low.imag >= 0
            and high.real <= self._screen.real
            and high.imag <= self._screen.imag
        )


def _along(start: complex, end: complex) -> Iterator[tuple[int, int]]:
    steps = 1 + int(abs(end - start) / _CELL)
    points = ((start + (end - start) * step / steps) / _CELL for step in range(steps))
    return ((math.floor(point.real), math.floor(point.imag)) for point in points)


def _cells(middle: complex, size: complex) -> Iterator[tuple[int, int]]:
    low, high = (middle - size / 2) / _CELL, (middle + size / 2) / _CELL
    return product(
        range(math.floor(low.real), math.ceil(high.real)),
        range(math.floor(low.imag), math.ceil(high.imag)),
    )
