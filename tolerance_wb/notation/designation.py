"""A tolerance as it was stated, before a size turns it into limits."""

from dataclasses import dataclass, replace
from decimal import Decimal

from ..errors import ToleranceError
from ..standards.ansi_b4_1 import inch_limits
from ..standards.classes import Side, ToleranceClass
from ..standards.iso286 import class_limits
from ..standards.iso492 import bearing_limits
from ..standards.limits import Limits, Unit, lies_near, measured_from, with_material_left
from ..standards.numbers import MM_PER_INCH, UM_PER_MM, trimmed
from ..translation import tr
from .to_text import deviations_text, limits_text, may_be_micrometres

Pair = tuple[Decimal, Decimal]  # upper, lower


class MicrometresError(ToleranceError):
    """Deviations without a unit, which are too large to be millimetres."""


@dataclass(frozen=True)
class Designation:
    """Beside a class or a bearing, deviations or limits are a claim that must agree with it."""

    size: Decimal | None = None
    tolerance_class: ToleranceClass | None = None
    bearing: bool = False
    deviations_um: Pair | None = None
    limits_mm: Pair | None = None
    side: Side | None = None
    envelope: bool = False
    precision: str = ""
    inch_class: str = ""
    # Of its deviations or limits.
    unit: Unit = "mm"
    lacks_unit: bool = False
    # Whether it has the sign ⌀.
    is_diameter: bool = False

    @property
    def has_class(self) -> bool:
        return bool(self.tolerance_class or self.bearing or self.inch_class)

    def at(self, size: Decimal | None = None, side: Side | None = None) -> Limits:
        """The limits for a feature of this size and side. Either may come from the text instead."""
        if size and self.size and size != self.size:
            raise ToleranceError(
                tr(
                    "The text says {stated} mm, but the size is {size} mm. Leave the size out, "
                    "or correct it."
                ).format(stated=self.size, size=size)
            )
        if side and self.side and side != self.side:
            raise self._wrong_side(side)
        size, side = size or self.size, side or self.side
        limits = self._standard(size, side)
        written = self._written(size)
        if limits is None:
            assert written is not None
            self._require_no_micrometres(written)
            limits = with_material_left(replace(written, unit=self.unit))
        elif written and (written.max_mm, written.min_mm) != (limits.max_mm, limits.min_mm):
            write = limits_text if self.limits_mm else deviations_text
            raise ToleranceError(
                tr(
                    "{name} at {size} mm is {right}, not {wrong}. Correct the numbers or leave "
                    "them out."
                ).format(
                    name=self.tolerance_class or self.inch_class or "ISO 492",
                    size=size,
                    right=write(limits),
                    wrong=write(written),
                )
            )
        return replace(limits, side=side, envelope=self.envelope)

    def _standard(self, size: Decimal | None, side: Side | None) -> Limits | None:
        if self.tolerance_class:
            return class_limits(_required(size), self.tolerance_class)
        if self.inch_class:
            if side is None:
                message = tr("{name} is a fit. Say which side: “{name} hole” or “{name} shaft”.")
                raise ToleranceError(message.format(name=self.inch_class))
            return inch_limits(_required(size), self.inch_class, side)
        if not self.bearing:
            return None
        if side is None:
            raise ToleranceError(tr("Say which ring: “ISO 492 bore” or “ISO 492 outside”."))
        return bearing_limits(_required(size), side, self.precision)

    def _require_no_micrometres(self, written: Limits) -> None:
        if self.lacks_unit and self.unit == "mm" and may_be_micrometres(written):
            numbers = deviations_text(written).removesuffix(" mm")
            message = tr(
                "Is {numbers} in micrometres? Write “{numbers} µm”, or else “{numbers} mm”."
            )
            raise MicrometresError(message.format(numbers=numbers))

    def _written(self, size: Decimal | None) -> Limits | None:
        if self.deviations_um:
            return Limits(_required(size), *self.deviations_um, unit=self.unit)
        if not self.limits_mm:
            return None
        stated = [limit for limit in reversed(self.limits_mm) if limit.is_finite()]
        per_unit = MM_PER_INCH if self.unit == "in" else 1
        roundest = trimmed(min(stated, key=lambda limit: len(str(trimmed(limit / per_unit)))))
        upper, lower = (trimmed((limit - roundest) * UM_PER_MM) for limit in self.limits_mm)
        limits = Limits(roundest, upper, lower, stated_as="limits", unit=self.unit)
        if size and not lies_near(limits, size):
            raise ToleranceError(
                tr(
                    "The limits {limits} are far from the size, {size} mm. If they are "
                    "deviations, give each its sign."
                ).format(limits=limits_text(limits), size=size)
            )
        return measured_from(limits, size) if size else limits

    def _wrong_side(self, side: Side) -> ToleranceError:
        message = (
            tr("{name} is for a hole or other inner size, and this is an outer one. Try {other}.")
            if side == "shaft"
            else tr(
                "{name} is for a shaft or other outer size, and this is an inner one. Try {other}."
            )
        )
        if self.tolerance_class:
            name, other = str(self.tolerance_class), str(self.tolerance_class.on(side))
        else:
            name, other = "ISO 492 bore", "ISO 492 outside"
            if self.inch_class:
                name, other = f"{self.inch_class} hole", f"{self.inch_class} shaft"
            if side == "hole":
                name, other = other, name
        return ToleranceError(message.format(name=name, other=other))


def _required(size: Decimal | None) -> Decimal:
    if size is None:
        raise ToleranceError(tr("The size is missing. Put it first, as in “40 H7”."))
    return size
