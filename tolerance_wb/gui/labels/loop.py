"""A stack's chain as a loop of arrows, to show in the 3D view."""

from collections.abc import Sequence

import Part
from FreeCAD import Vector

from ...model.stacks.links import Step

_ADDS, _TAKES, _GAP, _LINE = "#2fa84f", "#3d8fd1", "#e5342a", "#606060"


def loop_of(steps: Sequence[Step], way: Vector, sight: Vector) -> dict[str, list[Part.Shape]]:
    """By colour. Each arrow has its own lane, and the last is the gap. `way` is its direction, and
    the lanes lie side by side as seen along `sight`."""
    first, last = steps[0].entry, steps[-1].exit
    start, across = first.centre, first.patch.moved(first.instance.matrix).spreads[0]
    if way.cross(sight).Length > 0.1:
        across = way.cross(sight).normalize()
    levels = [(each.entry.centre.dot(way), each.exit.centre.dot(way)) for each in steps]
    levels.append((last.centre.dot(way), start.dot(way)))
    lane = max(max(map(max, levels)) - min(map(min, levels)), 40) / 10
    shapes: dict[str, list[Part.Shape]] = {_ADDS: [], _TAKES: [], _GAP: [], _LINE: []}
    shapes[_GAP] += [each.face.transformed(each.instance.matrix) for each in (first, last)]
    before = start
    for number, (entry, leave) in enumerate(levels, 1):
        foot = start + across * (lane * (number % len(levels))) - way * start.dot(way)
        tail, tip = foot + way * entry, foot + way * leave
        colour = _GAP if number == len(levels) else _ADDS if leave > entry else _TAKES
        shapes[_LINE] += _rod(before, tail, lane / 30)
        shapes[colour] += _arrow(tail, tip, lane)
        before = tip
    return {colour: several for colour, several in shapes.items() if several}


def _rod(start: Vector, end: Vector, radius: float) -> list[Part.Shape]:
    span = end - start
    return [Part.makeCylinder(radius, span.Length, start, span)] if span.Length > 1e-3 else []


def _arrow(tail: Vector, tip: Vector, lane: float) -> list[Part.Shape]:
    span = tip - tail
    if span.Length <= 1e-3:
        return [Part.makeSphere(lane / 6, tip)]
    head = min(0.7 * lane, span.Length)
    neck = tip - span * (head / span.Length)
    return [*_rod(tail, neck, lane / 12), Part.makeCone(lane / 4, 0, head, neck, span)]
