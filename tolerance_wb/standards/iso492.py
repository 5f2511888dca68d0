"""Rings of radial rolling bearings, tapered ones excepted: ISO 492, classes normal, P6 and P5."""

from decimal import Decimal

from ..errors import ToleranceError
from ..translation import tr
from .classes import Side
from .limits import Limits
from .numbers import ZERO
from .table import step_table

RING_NAMES: dict[Side, str] = {"hole": "bore", "shaft": "outside"}
PRECISIONS = ("P6", "P5")


def bearing_limits(size: Decimal, side: Side, precision: str = "") -> Limits:
    """A bearing's bore is a hole, and its outside diameter a shaft. No precision is normal."""
    if precision and precision not in PRECISIONS:
        message = tr("The ISO 492 values here are for normal, P6 and P5 bearings, not {name}.")
        raise ToleranceError(message.format(name=precision))
    table, column = step_table(f"iso492_{RING_NAMES[side]}"), precision or "normal"
    lower = table.value(column, size)
    if lower is None:
        over, up_to = table.range_of(column)
        raise ToleranceError(
            tr(
                "The ISO 492 values here cover this ring over {over} up to {up_to} mm, not "
                "{size} mm. Give the maker's deviations instead."
            ).format(over=over, up_to=up_to, size=size)
        )
    return Limits(size, ZERO, lower, side, stated_as="bearing", table_class=precision)
