"""Finds the overlapping pairs between two sets of boxes, in any number of dimensions."""

from collections.abc import Iterator
from typing import Any

import numpy

Array = Any  # of NumPy

_FEW_PAIRS = 2048
_PAIRS_AT_ONCE = 200_000
_SAMPLE = 64


def overlapping_pairs(
    first: tuple[Array, Array], second: tuple[Array, Array]
) -> tuple[Array, Array]:
    """Each set is its boxes' low corners and high corners. Gives the pairs' indexes, sorted."""
    count = len(second[0])
    found = [numpy.zeros(0, int)]
    for ones, others in _blocks(first, second):
        rows = max(1, _PAIRS_AT_ONCE // len(others))
        lows, highs = second[0][others], second[1][others]
        for start in range(0, len(ones), rows):
            some = ones[start : start + rows]
            meet = (first[0][some, None] <= highs) & (first[1][some, None] >= lows)
            row, column = meet.all(axis=2).nonzero()
            found.append(some[row] * count + others[column])
    return numpy.divmod(numpy.unique(numpy.concatenate(found)), max(1, count))


def _blocks(
    first: tuple[Array, Array], second: tuple[Array, Array]
) -> Iterator[tuple[Array, Array]]:
    """Halves space along whichever dimension parts the boxes best, so that no one arrangement,
    such as parallel axes or one common axis, leaves all pairs to compare."""
    waiting = [(numpy.arange(len(first[0])), numpy.arange(len(second[0])))]
    while waiting:
        ones, others = waiting.pop()
        pairs = len(ones) * len(others)
        if pairs > _FEW_PAIRS:
            boxes = [
                (lows[chosen], highs[chosen])
                for (lows, highs), chosen in ((first, ones), (second, others))
            ]
            middles = numpy.concatenate(
                [(lows + highs)[:: 1 + len(lows) // _SAMPLE] for lows, highs in boxes]
            )
            cuts = middles.mean(axis=0) / 2
            below = [lows <= cuts for lows, _ in boxes]
            above = [highs > cuts for _, highs in boxes]
            work: Array = sum(side[0].sum(axis=0) * side[1].sum(axis=0) for side in (below, above))
            best = int(numpy.argmin(work))
            if work[best] < 0.99 * pairs:
                waiting += [
                    (ones[side[0][:, best]], others[side[1][:, best]]) for side in (below, above)
                ]
                continue
        if pairs:
            yield ones, others
