"""Checks of single inputs, whose refusals a panel can show at the right field."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal

from ..errors import ToleranceError
from ..standards.numbers import Number, exact
from ..translation import tr


class FieldError(ToleranceError):
    """`field` is the name of the argument at fault."""

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.field = field


@contextmanager
def at_field(field: str) -> Iterator[None]:
    try:
        yield
    except ToleranceError as error:
        raise FieldError(str(error), field) from None


def number(field: str, value: Number) -> Decimal:
    with at_field(field):
        return exact(value)


def positive(field: str, name: str, value: Number) -> Decimal:
    found = number(field, value)
    if found < Decimal("1e-9"):
        message = tr("{name} must be over 0, and {value} is not.")
        raise FieldError(message.format(name=name, value=found), field)
    return found


def not_negative(field: str, name: str, value: Number) -> Decimal:
    found = number(field, value)
    if found < 0:
        message = tr("{name} cannot be negative, as {value} is.")
        raise FieldError(message.format(name=name, value=found), field)
    return found


def clearance_range(smallest: Number, largest: Number) -> tuple[Decimal, Decimal]:
    low, high = number("min_clearance_um", smallest), number("max_clearance_um", largest)
    if low > high:
        message = tr("The range from {low} to {high} µm is reversed. Give the smaller end first.")
        raise FieldError(message.format(low=low, high=high), "max_clearance_um")
    return low, high
