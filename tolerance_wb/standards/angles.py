"""The limits of an angle."""

from dataclasses import dataclass, field, replace
from decimal import Decimal

from .limits import Limits
from .numbers import UM_PER_MM, trimmed

MINUTES_PER_DEGREE = 60


@dataclass(frozen=True)
class AngleLimits:
    """Kept in minutes, in which both 0°20' and 0.25° are exact."""

    nominal_minutes: Decimal
    upper_minutes: Decimal
    lower_minutes: Decimal
    # Whether it was stated by its two limits, and not by deviations.
    is_bare: bool = False
    # Whether it is written in degrees and minutes, and not in decimal degrees.
    in_minutes: bool = field(default=False, compare=False)

    @property
    def side(self) -> None:
        """An angle is neither a hole nor a shaft."""

    @property
    def supplement(self) -> "AngleLimits":
        """The same two faces, measured on the other side of one of them."""
        return replace(
            self,
            nominal_minutes=180 * MINUTES_PER_DEGREE - self.nominal_minutes,
            upper_minutes=trimmed(-self.lower_minutes),
            lower_minutes=trimmed(-self.upper_minutes),
        )

    @property
    def nominal_deg(self) -> Decimal:
        return degrees(self.nominal_minutes)

    @property
    def max_deg(self) -> Decimal:
        return degrees(self.nominal_minutes + self.upper_minutes)

    @property
    def min_deg(self) -> Decimal:
        return degrees(self.nominal_minutes + self.lower_minutes)


def in_degrees(angle: AngleLimits, text: str) -> Limits:
    """For judging readings, which is the same sum. Its millimetres are degrees."""
    nominal = angle.nominal_deg
    upper, lower = ((each - nominal) * UM_PER_MM for each in (angle.max_deg, angle.min_deg))
    return Limits(nominal, upper, lower, stated_as="angle", table_class=text)


def degrees(minutes: Decimal) -> Decimal:
    """To a millionth, since a third of a degree has no end."""
    return trimmed(round(minutes / MINUTES_PER_DEGREE, 6))


def nominal_minutes(measured_degrees: Decimal) -> Decimal:
    """A modelled angle without its noise: whole minutes where it is that, else to 0.0001°."""
    minutes = measured_degrees * MINUTES_PER_DEGREE
    if abs(minutes - round(minutes)) < Decimal("0.003"):
        return Decimal(round(minutes))
    return trimmed(round(measured_degrees, 4) * MINUTES_PER_DEGREE)
