"""The inch fits of ANSI B4.1-1967, hole basis. Their numbers are no conversions of ISO's."""

from contextlib import suppress
from decimal import Decimal
from functools import cache

from ..errors import ToleranceError
from ..translation import tr
from .classes import Side
from .limits import Fit, Limits, with_material_left
from .numbers import MM_PER_INCH, trimmed
from .table import Step, StepTable, read_rows

# The first letters of the classes: running, three locational ones, and force.
SERIES = ("RC", "LC", "LT", "LN", "FN")


def inch_limits(size_mm: Decimal, name: str, side: Side) -> Limits:
    """
    >>> inch_limits(Decimal("50.8"), "RC5", "hole").upper_um
    Decimal('45.72')
    """
    if name not in _tables():
        known = [each for each in _tables() if each[:2] == name[:2]]
        message = tr("ANSI B4.1 has no class {name}. It has {first} to {last}.")
        raise ToleranceError(message.format(name=name, first=known[0], last=known[-1]))
    table = _tables()[name]
    step = table.step(size_mm)
    if step is None:
        over, up_to = (trimmed(bound / MM_PER_INCH) for bound in table.range_of("hole_upper"))
        message = tr("{name} is defined over {over} up to {up_to} in, not at {size} in.")
        size = trimmed(round(size_mm / MM_PER_INCH, 4))
        raise ToleranceError(message.format(name=name, over=over, up_to=up_to, size=size))
    upper, lower = step.values[f"{side}_upper"], step.values[f"{side}_lower"]
    return with_material_left(
        Limits(size_mm, upper, lower, side, stated_as="inch_class", table_class=name, unit="in")
    )


def inch_fits_at(size_mm: Decimal) -> list[Fit]:
    """In the standard's order."""
    fits = []
    for name in _tables():
        with suppress(ToleranceError):
            fits.append(
                Fit(inch_limits(size_mm, name, "hole"), inch_limits(size_mm, name, "shaft"))
            )
    return fits


@cache
def _tables() -> dict[str, StepTable]:
    """In mm and µm. A thousandth of an inch is 25.4 µm."""
    steps: dict[str, list[Step]] = {}
    for row in read_rows("ansi_b4_1_fits"):
        name = row.pop("class")
        values = {
            key.rpartition("_")[0]: trimmed(Decimal(cell) * MM_PER_INCH)
            for key, cell in row.items()
        }
        steps.setdefault(name, []).append(Step(values.pop("over"), values.pop("up_to"), values))
    return {name: StepTable(each) for name, each in steps.items()}
