"""Where the readings of a feature can be expected, and the limits that a file gives it."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, lru_cache

from ....errors import ToleranceError
from ....notation.from_text import limits_to_inspect
from ....standards.limits import Limits
from ....standards.numbers import trimmed
from ....translation import tr
from .cells import MM_PER, Unit, length_in, number_in

_CLOSE_TOLERANCES = 3
_ENDLESS = Decimal("Infinity")


@dataclass(frozen=True)
class Zone:
    """`bounds` are the limits of what is no size, such as a position or a flatness."""

    limits: Limits | None = None
    nominal_mm: Decimal | None = None
    bounds: tuple[Decimal, Decimal] | None = None

    @cached_property
    def near(self) -> tuple[Decimal, Decimal] | None:
        """What could be a reading."""
        if self.limits:
            return plausible_range(self.limits)
        if self.nominal_mm:
            return self.nominal_mm * Decimal("0.8"), self.nominal_mm * Decimal("1.2")
        return self.close

    @cached_property
    def close(self) -> tuple[Decimal, Decimal] | None:
        """What is hardly anything else."""
        if self.limits and not self.limits.has_both_limits:
            return self.near
        ends = (self.limits.min_mm, self.limits.max_mm) if self.limits else self.bounds
        if ends and not (ends[1] - ends[0]).is_finite():
            return -_ENDLESS, _ENDLESS
        if ends:
            reach = _CLOSE_TOLERANCES * (ends[1] - ends[0])
            return ends[0] - reach, ends[1] + reach
        if self.nominal_mm:
            return self.nominal_mm * Decimal("0.99"), self.nominal_mm * Decimal("1.01")
        return None

    def rejects(self, size: Decimal) -> bool:
        ends = (self.limits.min_mm, self.limits.max_mm) if self.limits else self.bounds
        return ends is not None and self.is_near(size) and not ends[0] <= size <= ends[1]

    def is_near(self, size: Decimal) -> bool:
        return self.near is not None and self.near[0] <= size <= self.near[1]

    def is_close(self, size: Decimal) -> bool:
        return self.close is not None and self.close[0] <= size <= self.close[1]


@dataclass(frozen=True)
class Aim:
    """What the user has said of the readings."""

    limits: Limits | None = None
    unit: Unit | None = None
    are_deviations: bool = False

    @cached_property
    def zone(self) -> Zone:
        return Zone(self.limits)

    def size_in(self, cell: str, unit: Unit | None) -> Decimal | None:
        """In mm. `unit` is its row's or its column's."""
        found = length_in(cell)
        if found is None or abs(found[0]) > 1e9:
            return None
        unit = found[1] or unit or self.unit or "mm"
        size = found[0] if unit == "mm" else trimmed(found[0] * MM_PER[unit])
        return size + self.limits.nominal_mm if self.are_deviations and self.limits else size


def plausible_range(limits: Limits) -> tuple[Decimal, Decimal]:
    """Beyond this, a reading is more likely a slip or another unit than a bad part."""
    if not limits.has_both_limits:
        return limits.nominal_mm / 10, limits.nominal_mm * 10
    reach = max(limits.nominal_mm / 5, limits.tolerance_um / 200)
    return max(limits.min_mm - reach, limits.min_mm / 3), limits.max_mm + reach


@lru_cache(maxsize=4096)
def designation_in(text: str, unit: Unit | None = None) -> Limits | None:
    """It may follow a name.

    >>> designation_in("Bore Ø20 H7 (mm)").max_mm, designation_in("Sample 2")
    (Decimal('20.021'), None)
    """
    text = re.sub(r"\s*[(\[]mm[)\]]$", "", text.lstrip("'?"))  # ⌀ becomes ? in a code page
    unnamed = re.sub(r"^[^\W\dØø]{2,}[^\d⌀Øø]*? (?=[⌀Øø.\d])", "", text)
    for each in dict.fromkeys((text, unnamed)) if re.search(r"\d", text[:80]) else ():
        with suppress(ToleranceError):
            limits = limits_to_inspect(each)
            is_plain = limits.unit == "mm" and not limits.tolerance_class and "mm" not in each
            if unit == "in" and is_plain and limits.stated_as != "angle":
                return limits_to_inspect(f"{each} in")
            return limits
    return None


def zone_of(cells: Mapping[str, str], unit: Unit | None, row: int) -> Zone:
    """From a feature's cells, by their roles. Limits that are given twice must agree."""
    scale = MM_PER[unit or "mm"]
    numbers = {
        role: found[0] * (MM_PER[found[1]] if found[1] else scale)
        for role, cell in cells.items()
        if (found := length_in(cell.lstrip("±")))
    }
    nominal, text = numbers.get("nominal"), cells.get("designation", "")
    stated = designation_in(text or cells.get("feature", ""), unit)
    if not stated and nominal and (tolerance := cells.get("tolerance")):
        tolerance = f"±{tolerance}" if number_in(tolerance) is not None else tolerance
        stated = designation_in(f"{cells['nominal']} {tolerance}", unit)
    upper, lower = numbers.get("upper"), numbers.get("lower")
    lower = -abs(numbers["minus"]) if "minus" in numbers else lower
    nominal = stated.nominal_mm if stated and nominal is None else nominal
    given = [each for each in (upper, lower) if each is not None]
    if nominal is not None and given and not _are_sizes(given, nominal):
        upper, lower = (None if each is None else nominal + each for each in (upper, lower))
    if stated:
        if upper not in (None, stated.max_mm) or lower not in (None, stated.min_mm):
            message = tr("Row {row}: the limits are not those of {name}. Correct one of them.")
            raise ToleranceError(message.format(row=row, name=text or cells.get("feature") or "±"))
        return Zone(stated)
    if len(given) == 1 and not nominal:  # such as a run-out
        return Zone(
            bounds=(-_ENDLESS if lower is None else lower, _ENDLESS if upper is None else upper)
        )
    if upper is None or lower is None:
        return Zone(nominal_mm=nominal if nominal and nominal > 0 else None)
    if lower > upper:
        raise ToleranceError(tr("Row {row}: the lower limit is above the upper.").format(row=row))
    if lower <= 0:
        return Zone(bounds=(lower, upper))
    size = trimmed(nominal or lower)
    limits = Limits(size, trimmed((upper - size) * 1000), trimmed((lower - size) * 1000))
    return Zone(limits if nominal else replace(limits, stated_as="limits"))


def _are_sizes(values: list[Decimal], nominal: Decimal) -> bool:
    """Rather than deviations."""
    return bool(nominal) and all(abs(each - nominal) < abs(each) for each in values)
