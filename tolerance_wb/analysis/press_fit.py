"""Elastic press fits of plain rings, after Lamé, as DIN 7190-1:2017 uses him."""

import math
from dataclasses import dataclass
from decimal import Context, Decimal

from ..standards.limits import Fit
from ..standards.numbers import ZERO, Number, trimmed
from ..translation import tr
from .fields import FieldError, not_negative, positive
from .materials import Material, known, material
from .temperature import REFERENCE_C

_SMOOTHING = Decimal("0.4")  # the share of the roughness that is flattened; 0.8 before 2017
_ASSEMBLY_PLAY = Decimal("0.001")  # of the diameter
_PI = Decimal(math.pi)
_FOUR_DIGITS = Context(prec=4)


@dataclass(frozen=True)
class Grip:
    """The joint at one interference. The axial force is also what it takes to press it together."""

    interference_um: Decimal
    effective_interference_um: Decimal
    pressure_mpa: Decimal
    axial_force_n: Decimal
    torque_nm: Decimal
    hoop_stress_mpa: Decimal
    # The pressure over that at which the hub starts to yield; None without a yield strength.
    yield_ratio: Decimal | None


@dataclass(frozen=True)
class PressFit:
    """Rely on `loosest` for the load, and check the hub and the press against `tightest`."""

    loosest: Grip
    tightest: Grip
    # What to heat the hub to, with the shaft at 20 °C; None where it does not expand.
    assembly_temperature_c: Decimal | None
    # What it was worked out for.
    hub_material: Material
    shaft_material: Material
    friction: Decimal

    @property
    def heating_spoils_hub(self) -> bool:
        return (self.assembly_temperature_c or 0) > hottest_c(self.hub_material)

    @property
    def hub_yields(self) -> bool | None:
        ratio = self.tightest.yield_ratio
        return None if ratio is None else ratio > 1


def press_fit(
    fit: Fit,
    *,
    hub_diameter_mm: Number,
    length_mm: Number,
    shaft_bore_mm: Number = 0,
    hub_material: Material | str = "steel",
    shaft_material: Material | str = "steel",
    friction: Number = "0.15",
    hub_rz_um: Number = 0,
    shaft_rz_um: Number = 0,
) -> PressFit:
    """Static and elastic, for plain rings of one length. Results have four significant digits."""
    if fit.kind == "clearance":
        raise FieldError(tr("A clearance fit does not grip. Choose one with interference."), "fit")
    size, hub, shaft = fit.hole.nominal_mm, material(hub_material), material(shaft_material)
    hub_ratio, bore_ratio = _wall_ratios(size, hub_diameter_mm, shaft_bore_mm)
    area_mm2 = _PI * size * positive("length_mm", tr("The length"), length_mm)
    mu = not_negative("friction", tr("The friction"), friction)
    roughness = not_negative("hub_rz_um", tr("The roughness"), hub_rz_um)
    roughness += not_negative("shaft_rz_um", tr("The roughness"), shaft_rz_um)

    hub_factor = (1 + hub_ratio**2) / (1 - hub_ratio**2)
    shaft_factor = (1 + bore_ratio**2) / (1 - bore_ratio**2)
    compliance_per_gpa = (hub_factor + known(hub, "poisson")) / known(hub, "modulus_gpa")
    compliance_per_gpa += (shaft_factor - known(shaft, "poisson")) / known(shaft, "modulus_gpa")
    yield_pressure = hub.yield_mpa and (1 - hub_ratio**2) * hub.yield_mpa / Decimal(3).sqrt()

    def grip(clearance_um: Decimal) -> Grip:
        interference = max(ZERO, -clearance_um)
        effective = max(ZERO, interference - _SMOOTHING * roughness)
        pressure = effective / size / compliance_per_gpa  # µm/mm × GPa is MPa
        force = mu * pressure * area_mm2
        return Grip(
            interference,
            trimmed(effective),
            _rounded(pressure),
            _rounded(force),
            _rounded(force * size / 2000),
            _rounded(pressure * hub_factor),
            _rounded(pressure / yield_pressure) if yield_pressure else None,
        )

    tightest, expansion = grip(fit.min_clearance_um), hub.expansion_um_per_m_k
    temperature = None
    if expansion and expansion > 0:
        strain = tightest.interference_um / 1000 / size + _ASSEMBLY_PLAY
        temperature = _rounded(REFERENCE_C + strain * 1_000_000 / expansion)
    return PressFit(grip(fit.max_clearance_um), tightest, temperature, hub, shaft, mu)


def hottest_c(hub: Material) -> int:
    """Beyond this a hub loses its hardness, temper or shape. Only its stiffness tells its sort."""
    modulus = hub.modulus_gpa or 0
    return 300 if modulus > 90 else 150 if modulus > 20 else 80


def _wall_ratios(size: Decimal, hub_mm: Number, bore_mm: Number) -> tuple[Decimal, Decimal]:
    hub = positive("hub_diameter_mm", tr("The hub's diameter"), hub_mm)
    bore = not_negative("shaft_bore_mm", tr("The shaft's bore"), bore_mm)
    if hub <= size:
        message = tr("The hub, {value} mm, must be larger than its shaft, {size} mm.")
        raise FieldError(message.format(value=hub, size=size), "hub_diameter_mm")
    if bore >= size:
        message = tr("The shaft's bore, {value} mm, must be smaller than the shaft, {size} mm.")
        raise FieldError(message.format(value=bore, size=size), "shaft_bore_mm")
    return size / hub, bore / size


def _rounded(value: Decimal) -> Decimal:
    return trimmed(_FOUR_DIGITS.plus(value))
