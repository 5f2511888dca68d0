"""Exact numbers from whatever a caller passes."""

from decimal import Decimal, InvalidOperation

from ..errors import ToleranceError
from ..translation import tr

Number = Decimal | int | float | str

ZERO = Decimal(0)
UNLIMITED = Decimal("Infinity")
UM_PER_MM = Decimal(1000)
MM_PER_INCH = Decimal("25.4")

_NANOMETRE = Decimal("0.000001")
_LARGEST = Decimal("1e15")


def exact(value: Number) -> Decimal:
    """A finite Decimal. A float counts as the digits that it prints.

    >>> exact(0.025), exact("0,025")
    (Decimal('0.025'), Decimal('0.025'))
    """
    try:
        number = Decimal(str(value).replace(",", ".").replace("−", "-"))
    except InvalidOperation:
        number = UNLIMITED
    if not number.is_finite() or number.copy_abs() >= _LARGEST:
        raise ToleranceError(tr("“{value}” is not a usable number.").format(value=str(value)[:40]))
    return number


def trimmed(value: Decimal) -> Decimal:
    """The same number without trailing zeros, an exponent or a sign on zero."""
    if not value.is_finite():
        return value
    return Decimal(f"{value.normalize():f}") if value else ZERO


def size_mm(value: Number) -> Decimal:
    """A positive size to the nanometre, so that a modeller's noise cannot cross a size step.

    >>> size_mm(30.0000000004)
    Decimal('30')
    """
    size = trimmed(exact(value).quantize(_NANOMETRE))
    if size <= 0:
        raise ToleranceError(tr("A size must be over 0 mm, and {size} is not.").format(size=size))
    return size
