"""A fit away from 20 °C, where its sizes hold."""

from dataclasses import dataclass
from decimal import Decimal

from ..standards.limits import Fit, Limits
from ..standards.numbers import Number, trimmed
from ..translation import tr
from .fields import FieldError, number
from .materials import Material, known, material

REFERENCE_C = 20


@dataclass(frozen=True, init=False)
class Conditions:
    """Each part's material, or its short name, and its working temperature in °C."""

    hole_material: Material
    hole_c: Decimal
    shaft_material: Material
    shaft_c: Decimal

    def __init__(
        self,
        hole_material: Material | str,
        hole_c: Number,
        shaft_material: Material | str,
        shaft_c: Number,
    ) -> None:
        self.__dict__.update(
            hole_material=material(hole_material),
            hole_c=_temperature("hole_c", hole_c),
            shaft_material=material(shaft_material),
            shaft_c=_temperature("shaft_c", shaft_c),
        )
        for each in (self.hole_material, self.shaft_material):
            known(each, "expansion_um_per_m_k")


def fit_at_temperature(fit: Fit, conditions: Conditions) -> Fit:
    """The same parts when warm or cold. The deviations are still from the nominal size.

    >>> from tolerance_wb import fit
    >>> warm = fit_at_temperature(fit("100 H7/g6"), Conditions("aluminium", 80, "steel", 80))
    >>> warm.min_clearance_um, warm.max_clearance_um
    (Decimal('81'), Decimal('138'))
    """
    return Fit(
        _grown(fit.hole, conditions.hole_material, conditions.hole_c),
        _grown(fit.shaft, conditions.shaft_material, conditions.shaft_c),
    )


def _grown(limits: Limits, of: Material, celsius: Decimal) -> Limits:
    growth = limits.nominal_mm * known(of, "expansion_um_per_m_k") * (celsius - REFERENCE_C) / 1000
    upper, lower = trimmed(limits.upper_um + growth), trimmed(limits.lower_um + growth)
    return Limits(limits.nominal_mm, upper, lower, limits.side)


def _temperature(field: str, value: Number) -> Decimal:
    celsius = number(field, value)
    if not Decimal("-273.15") <= celsius <= 2000:
        message = tr("Give a temperature from -273.15 to 2000 °C, not {value}.")
        raise FieldError(message.format(value=celsius), field)
    return celsius
