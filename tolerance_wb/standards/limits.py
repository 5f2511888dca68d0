"""The limits of one size, and the fit of two."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from ..errors import ToleranceError
from ..translation import tr
from .classes import Side, ToleranceClass
from .numbers import UM_PER_MM, trimmed

FitKind = Literal["clearance", "transition", "interference"]
Basis = Literal["hole", "shaft", "mixed"]
StatedAs = Literal["class", "bearing", "inch_class", "deviations", "limits", "angle"]
Unit = Literal["mm", "in"]


@dataclass(frozen=True)
class Limits:
    """A nominal size and its two deviations. A size with `min` or `max` has an infinite one."""

    nominal_mm: Decimal
    upper_um: Decimal
    lower_um: Decimal
    side: Side | None = None
    tolerance_class: ToleranceClass | None = None
    stated_as: StatedAs = "deviations"
    envelope: bool = False
    # A class that is not ISO 286's: a bearing's P6, or an inch fit's RC5. Of an angle, its text.
    table_class: str = ""
    # What it was stated in, and is written in again. The numbers here are always metric.
    unit: Unit = field(default="mm", compare=False)

    @property
    def max_mm(self) -> Decimal:
        return self.nominal_mm + self.upper_um / UM_PER_MM

    @property
    def min_mm(self) -> Decimal:
        return self.nominal_mm + self.lower_um / UM_PER_MM

    @property
    def tolerance_um(self) -> Decimal:
        return self.upper_um - self.lower_um

    @property
    def has_both_limits(self) -> bool:
        return self.tolerance_um.is_finite()


def measured_from(limits: Limits, nominal_mm: Decimal) -> Limits:
    """The same largest and smallest size, as deviations from another nominal size."""
    shift = (limits.nominal_mm - nominal_mm) * UM_PER_MM
    upper, lower = trimmed(limits.upper_um + shift), trimmed(limits.lower_um + shift)
    return replace(limits, nominal_mm=nominal_mm, upper_um=upper, lower_um=lower)


def with_material_left(limits: Limits) -> Limits:
    """Refuses limits that allow a size of nothing."""
    smallest = limits.min_mm if limits.lower_um.is_finite() else limits.max_mm
    if smallest <= 0:
        raise ToleranceError(
            tr("At {size} mm the smallest size would be {smallest} mm. It must be over 0.").format(
                size=limits.nominal_mm, smallest=smallest
            )
        )
    return limits


def kind_of(min_clearance_um: Decimal, max_clearance_um: Decimal) -> FitKind:
    if min_clearance_um >= 0:
        return "clearance"
    return "interference" if max_clearance_um <= 0 else "transition"


@dataclass(frozen=True)
class Fit:
    """A hole and a shaft. Interference is negative clearance."""

    hole: Limits
    shaft: Limits

    @property
    def min_clearance_um(self) -> Decimal:
        return self._clearance(self.hole.lower_um - self.shaft.upper_um)

    @property
    def max_clearance_um(self) -> Decimal:
        return self._clearance(self.hole.upper_um - self.shaft.lower_um)

    @property
    def span_um(self) -> Decimal:
        return self.hole.tolerance_um + self.shaft.tolerance_um

    @property
    def kind(self) -> FitKind:
        return kind_of(self.min_clearance_um, self.max_clearance_um)

    @property
    def basis(self) -> Basis:
        """The fit system. H7/h6 belongs to both, and counts as hole basis."""
        if _is_basic(self.hole, "H", self.hole.lower_um):
            return "hole"
        return "shaft" if _is_basic(self.shaft, "h", self.shaft.upper_um) else "mixed"

    def _clearance(self, between_deviations: Decimal) -> Decimal:
        # Parts in an assembly may be modelled at unequal sizes.
        gap = self.hole.nominal_mm - self.shaft.nominal_mm
        return trimmed(between_deviations + gap * UM_PER_MM) if gap else between_deviations


def _is_basic(limits: Limits, position: str, deviation_um: Decimal) -> bool:
    if limits.tolerance_class:
        return limits.tolerance_class.position == position
    return deviation_um == 0


def fit_of(hole: Limits, shaft: Limits) -> Fit:
    """The fit of two sizes, refused where they do not make one."""
    if hole.side == "shaft" or shaft.side == "hole":
        raise ToleranceError(
            tr("A fit takes a hole (capital letters) and then a shaft (small letters).")
        )
    if not (hole.has_both_limits and shaft.has_both_limits):
        raise ToleranceError(tr("A size with only “min” or “max” makes no fit. Give both limits."))
    if hole.nominal_mm != shaft.nominal_mm:
        if shaft.stated_as == "limits" and lies_near(shaft, hole.nominal_mm):
            shaft = measured_from(shaft, hole.nominal_mm)
        elif hole.stated_as == "limits" and lies_near(hole, shaft.nominal_mm):
            hole = measured_from(hole, shaft.nominal_mm)
        else:
            raise ToleranceError(
                tr(
                    "The hole is {hole} mm and the shaft {shaft} mm. A fit needs one nominal size."
                ).format(hole=hole.nominal_mm, shaft=shaft.nominal_mm)
            )
    return Fit(replace(hole, side="hole"), replace(shaft, side="shaft"))


def lies_near(limits: Limits, size: Decimal) -> bool:
    """Whether bare limits can belong to this size. The reach takes in every ISO 286 position."""
    reach = Decimal("0.3") + size / 100
    stated = [limit for limit in (limits.min_mm, limits.max_mm) if limit.is_finite()]
    return stated[0] - reach <= size <= stated[-1] + reach
