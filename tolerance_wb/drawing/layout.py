"""Finds room on a page for a note or a table: against the title block, and clear of all ink."""

import math
from typing import Any

import numpy

from ..errors import ToleranceError
from ..model.host import DocumentObject, Page
from ..model.properties import assign
from ..translation import tr
from .ink import Ink, Size

_CLEAR_MM = 2


class NoRoomError(ToleranceError):
    pass


def free_cells(page: Page, apart_from: DocumentObject | None) -> Any:
    ink = Ink(page, apart_from)
    taken = numpy.pad(ink.taken | ~ink.area, _CLEAR_MM)
    return _corners_that_fit(~taken, 2 * _CLEAR_MM + 1, 2 * _CLEAR_MM + 1)


def is_clear(free: Any, item: DocumentObject, size: Size) -> bool:
    """Where it stands."""
    columns, rows = map(math.ceil, size)
    row, column = round(item.Y.Value - rows / 2), round(item.X.Value - columns / 2)
    under = free[max(0, row) : row + rows, max(0, column) : column + columns]
    return bool(under.shape == (rows, columns) and under.all())


def room_for(free: Any, size: Size) -> complex | None:
    """The middle of the free place that is nearest to the sheet's lower right corner. One at the
    right edge counts as nearer, since that is above the title block."""
    columns, rows = map(math.ceil, size)
    if rows > free.shape[0] or columns > free.shape[1]:
        return None
    ys, xs = _corners_that_fit(free, rows, columns).nonzero()
    if not len(ys):
        return None
    best = numpy.argmin(ys + 1.5 * (free.shape[1] - xs))
    return complex(xs[best] + columns / 2, ys[best] + rows / 2)


def place(page: Page, item: DocumentObject, size: Size, *, is_new: bool) -> None:
    """An item that is already there stays where it is, as long as that is clear."""
    free = free_cells(page, item)
    if is_new or not is_clear(free, item, size):
        middle = room_for(free, size)
        if middle is None:
            raise no_room(page)
        assign(item, X=middle.real, Y=middle.imag)


def no_room(page: Page) -> NoRoomError:
    message = tr("“{name}” has no room for it. Move the views, or use a larger sheet.")
    return NoRoomError(message.format(name=page.Label))


def _corners_that_fit(free: Any, rows: int, columns: int) -> Any:
    """For each lower left corner, whether a box of this size covers only free cells."""
    sums = numpy.pad((~free).cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    return (
        sums[rows:, columns:]
        - sums[:-rows, columns:]
        - sums[rows:, :-columns]
        + sums[:-rows, :-columns]
        == 0
    )
