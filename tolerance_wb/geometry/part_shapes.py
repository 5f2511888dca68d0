"""The main sizes of a part, by which standard parts are known."""

import Part

from ..analysis.standard_parts import Bar, Turned
from ..standards.catalogue import bearings_of, bushing_of
from .features import Feature, are_opposite
from .mates import WRAP_DEGREES
from .patches import Surface
from .shape_reading import Level, ShapeReading
from .surfaces import wrap_degrees

_MOST_BAR_FACES = 34  # with every edge broken
_MOST_TURNED_FACES = 120
_HEXAGON_LEVELS = 3


def main_shape(reading: ShapeReading) -> Turned | Bar | None:
    if len(reading.surfaces) > _MOST_TURNED_FACES:
        return None
    whole = [c for c in reading.index(Surface.CYLINDER).patches if wrap_degrees(c) > WRAP_DEGREES]
    if not whole:
        return _bar(reading)
    main = max(whole, key=lambda each: each.diameter)
    coaxial = [each for each in whole if each is main or main.is_aligned(each)]
    # A lubricating hole or two may cross the axis, but a flange with bolt holes is something else.
    if any(each not in coaxial and main.is_parallel(each) for each in whole):
        return None
    axis = main.direction
    bores = tuple(sorted({each.diameter for each in coaxial if each.inner}))
    outsides = tuple(sorted({each.diameter for each in coaxial if not each.inner}))
    places = [end.dot(axis) for each in coaxial for end in each.corners]
    flats = []
    for levels in reading.levels.values():
        slope = levels[0].way.dot(axis)
        if abs(slope) > 1 - 1e-6:
            places += [level.offset * slope for level in levels]
        elif abs(slope) < 1e-4 and len(levels) > 1:
            flats.append(round(max(levels).offset - min(levels).offset, 2))
    hexagon = next((each for each in flats if flats.count(each) >= _HEXAGON_LEVELS), None)
    has_gap = any(bores[0] < ring < bore < outsides[-1] for ring in outsides for bore in bores)
    has_balls = bool(bores) and any(type(each) is Part.Sphere for each in reading.surfaces)
    return Turned(
        bores,
        outsides,
        max(places) - min(places),
        hexagon,
        has_gap or has_balls,
        len(reading.surfaces) <= 5,
    )


def may_be_standard(reading: ShapeReading) -> bool:
    """By its shape alone: a bar, a ring of listed sizes or with races, or a part with a hexagon."""
    whole = [c for c in reading.index(Surface.CYLINDER).patches if wrap_degrees(c) > WRAP_DEGREES]
    bores = [each.diameter for each in whole if each.inner]
    if len(bores) == len(whole) > 2:  # a plate; a nut has one bore or two
        return False
    if not whole or reading.plane_count > 2 * _HEXAGON_LEVELS:
        return True
    sizes = min(bores, default=0), max(each.diameter for each in whole)
    has_more = len(whole) > 3 or any(type(each) is Part.Sphere for each in reading.surfaces)
    return bool(bores and (has_more or bearings_of(*sizes) or bushing_of(*sizes)))


def is_ball(reading: ShapeReading) -> bool:
    return all(type(each) is Part.Sphere for each in reading.surfaces)


def bar_widths(reading: ShapeReading) -> list[Feature]:
    """Across its two or three pairs of flat sides, the longest left out."""
    found = []
    for levels in _opposite_sides(reading):
        walls = reading.planes_at([min(levels), max(levels)])
        if len(walls) == 2 and are_opposite(*walls):
            found.append(Feature.width(*walls))
    return sorted(found, key=lambda each: each.size)[:2]


def _bar(reading: ShapeReading) -> Bar | None:
    if len(reading.surfaces) > _MOST_BAR_FACES:
        return None
    sides = _opposite_sides(reading)
    lengths = [max(levels).offset - min(levels).offset for levels in sides]
    if len(sides) == 2:
        way = sides[0][0].way.cross(sides[1][0].way)
        ends = [
            (c.centre.dot(way), c.diameter / 2) for c in reading.index(Surface.CYLINDER).patches
        ]
        if ends:
            lengths.append(max(at + r for at, r in ends) - min(at - r for at, r in ends))
    return Bar(tuple(sorted(round(each, 2) for each in lengths))) if len(lengths) == 3 else None


def _opposite_sides(reading: ShapeReading) -> list[list[Level]]:
    """Pairs of planes that are square to the first pair or to each other. Chamfers come later."""
    found: list[list[Level]] = []
    pairs = [each for each in reading.levels.values() if len(each) > 1]
    if any(len({round(level.offset, 3) for level in levels}) > 2 for levels in pairs):
        return []
    for levels in sorted(pairs, key=lambda each: max(each).offset - min(each).offset):
        if all(abs(levels[0].way.dot(other[0].way)) < 1e-4 for other in found):
            found.append(levels)
    return found
