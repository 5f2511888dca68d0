"""Finds the bearings whose two rings are parts of their own."""

from collections import defaultdict
from itertools import product

from FreeCAD import Vector

from ...analysis.standard_parts import Turned, from_two_rings
from ...geometry.part_shapes import is_ball
from ...geometry.patches import Surface, coordinates, joined
from .checked_parts import CheckedPart, CheckedParts
from .recognition import is_told, names_of, parent_label

_MOST_CYLINDERS, _MOST_FACES = 10, 40

_Spot = tuple[float, ...]


def recognise_rings(assembly: CheckedParts, mated: set[CheckedPart]) -> None:
    """Only rings of which one is in a mate matter."""
    rings: dict[float, list[tuple[CheckedPart, Turned]]] = defaultdict(list)
    for part in _with_a_bearing_s_sizes(assembly):
        shape = part.shape
        if isinstance(shape, Turned) and shape.bores and shape.outsides:
            rings[round(shape.length, 1)].append((part, shape))
    for alike in rings.values():
        by_spot: dict[_Spot, list[tuple[int, Turned]]] = defaultdict(list)
        for part, shape in alike if len(alike) > 1 else ():
            for number in part.numbers:
                by_spot[_middle(assembly, number)].append((number, shape))
        for several in (each for each in by_spot.values() if len(each) > 1):
            for (first, inner), (second, outer) in product(several, repeat=2):
                if not mated.isdisjoint((assembly.at[first], assembly.at[second])):
                    _recognise(assembly, (first, second), inner, outer)


def rings_joined(assembly: CheckedParts) -> list[int]:
    """For each instance its own number, or for a bearing's ring that of the bearing's first."""
    recognise_rings(assembly, set(assembly.parts.values()))
    numbers, first_at = list(range(len(assembly.instances))), dict[_Spot, int]()
    for part in _with_a_bearing_s_sizes(assembly):
        if part.recognition and part.recognition.kind == "bearing" and part.recognition.is_sure:
            for number in part.numbers:
                numbers[number] = first_at.setdefault(_middle(assembly, number), number)
    return numbers


def _with_a_bearing_s_sizes(assembly: CheckedParts) -> list[CheckedPart]:
    """Thin rings of which one goes inside another, with room for balls."""
    by_sizes = defaultdict(list)
    for part in assembly.parts.values():
        if len(part.geometry.surfaces) > _MOST_FACES:
            continue
        cylinders = part.geometry.index(Surface.CYLINDER).patches
        bores = [each.diameter for each in cylinders if each.inner]
        if 0 < len(bores) < len(cylinders) <= _MOST_CYLINDERS:
            by_sizes[min(bores), max(each.diameter for each in cylinders)].append(part)
    thin = [sizes for sizes in by_sizes if sizes[1] < 1.8 * sizes[0]]
    chosen = {
        sizes: None
        for inner, outer in product(thin, repeat=2)
        if inner[1] < outer[0] < 2 * inner[1] and outer[1] < 1.4 * outer[0]
        for sizes in (inner, outer)
    }
    return [part for sizes in chosen for part in by_sizes[sizes]]


def _recognise(
    assembly: CheckedParts, numbers: tuple[int, int], inner: Turned, outer: Turned
) -> None:
    parts = [assembly.at[number] for number in numbers]
    if inner.outsides[-1] >= outer.bores[0] or any(
        is_told(each.obj) or (each.recognition and each.recognition.is_sure) for each in parts
    ):
        return
    names = " ".join(
        f"{names_of(each)} {parent_label(each)}"
        for each in (assembly.instances[n] for n in numbers)
    )
    middle = Vector(*_middle(assembly, numbers[0]))
    has_balls = any(
        (assembly.instances[n].matrix.multiply(part.geometry.surfaces[0].Center) - middle).Length
        < outer.outsides[-1] / 2
        for part in assembly.parts.values()
        if part.geometry.surfaces and is_ball(part.geometry)
        for n in part.numbers
    )
    if found := from_two_rings(names, inner, outer, has_balls=has_balls):
        for part in parts:
            part.recognition = found


def _middle(assembly: CheckedParts, number: int) -> _Spot:
    """Of its widest bore and its outside, which may be parted by a raceway."""
    cylinders = assembly.at[number].geometry.index(Surface.CYLINDER).patches
    size = max(each.diameter for each in cylinders)
    centre = joined([each for each in cylinders if each.diameter == size]).centre
    return tuple(
        round(each + 0.013, 1)
        for each in coordinates(assembly.instances[number].matrix.multiply(centre))
    )
