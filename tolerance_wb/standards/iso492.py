"""Rings of radial rolling bearings, tapered ones excepted: ISO 492, normal class."""

from decimal import Decimal

from ..errors import ToleranceError
from ..translation import tr
from .classes import Side
from .limits import Limits
from .numbers import ZERO
from .table import step_table

RING_NAMES: dict[Side, str] = {"hole": "bore", "shaft": "outside"}


def bearing_limits(size: Decimal, side: Side) -> Limits:
    """A bearing's bore is a hole, and its outside diameter a shaft."""
    table = step_table(f"iso492_{RING_NAMES[side]}")
    lower = table.value("lower_um", size)
    if lower is None:
        over, up_to = table.range_of("lower_um")
        raise ToleranceError(
            tr(
                "The ISO 492 values here cover this ring over {over} up to {up_to} mm, not "
                "{size} mm. Give the maker's deviations instead."
            ).format(over=over, up_to=up_to, size=size)
        )
    return Limits(size, ZERO, lower, side, stated_as="bearing")
