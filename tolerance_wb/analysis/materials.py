"""Materials, as far as temperature and press fits need them."""

from dataclasses import dataclass
from decimal import Decimal

from ..standards.numbers import Number
from ..translation import tr, tr_later
from .fields import FieldError, number, positive


@dataclass(frozen=True, init=False)
class Material:
    """A value that is not known is None. Expansion is in µm/(m·K), which is 10⁻⁶/K."""

    name: str
    expansion_um_per_m_k: Decimal | None
    modulus_gpa: Decimal | None
    poisson: Decimal | None
    yield_mpa: Decimal | None

    def __init__(
        self,
        name: str,
        expansion_um_per_m_k: Number | None = None,
        modulus_gpa: Number | None = None,
        poisson: Number | None = None,
        yield_mpa: Number | None = None,
    ) -> None:
        self.__dict__.update(
            name=name,
            expansion_um_per_m_k=_expansion(expansion_um_per_m_k),
            modulus_gpa=_modulus(modulus_gpa),
            poisson=_poisson(poisson),
            yield_mpa=None
            if yield_mpa is None
            else positive("yield_mpa", tr("The yield strength"), yield_mpa),
        )


def _expansion(value: Number | None) -> Decimal | None:
    found = None if value is None else number("expansion_um_per_m_k", value)
    # Catches 11.5e-6 given for 11.5, which would pass as “no expansion”.
    if found and not Decimal("0.01") <= abs(found) <= 1000:
        message = tr("Give the expansion in µm/(m·K), such as 11.5 for steel, not {value}.")
        raise FieldError(message.format(value=found), "expansion_um_per_m_k")
    return found


def _modulus(value: Number | None) -> Decimal | None:
    found = None if value is None else positive("modulus_gpa", tr("Young's modulus"), value)
    if found and found > 1500:
        message = tr("Give Young's modulus in GPa, such as 210 for steel, not {value}.")
        raise FieldError(message.format(value=found), "modulus_gpa")
    return found


def _poisson(value: Number | None) -> Decimal | None:
    found = None if value is None else number("poisson", value)
    if found and not 0 <= found <= Decimal("0.5"):
        message = tr("Poisson's ratio lies between 0 and 0.5, and {value} does not.")
        raise FieldError(message.format(value=found), "poisson")
    return found


# Typical values near room temperature. Grey iron is brittle, and has no yield point.
COMMON_MATERIALS = {
    "steel": Material(tr_later("Steel (C45)"), "11.5", 210, "0.3", 305),
    "stainless": Material(tr_later("Stainless steel (304)"), 16, 200, "0.3", 190),
    "cast-iron": Material(tr_later("Grey cast iron"), "10.5", 110, "0.26"),
    "aluminium": Material(tr_later("Aluminium (6061-T6)"), 23, 70, "0.33", 240),
    "brass": Material(tr_later("Brass"), "20.5", 97, "0.34", 150),
    "bronze": Material(tr_later("Bearing bronze"), 18, 100, "0.34", 125),
    "titanium": Material(tr_later("Titanium (grade 5)"), "8.6", 114, "0.34", 830),
    "pom": Material(tr_later("Acetal (POM)"), 110, "2.8", "0.35", 60),
}


def material(name: Material | str) -> Material:
    """One of the common materials, by its short name, such as `"steel"`."""
    if isinstance(name, Material):
        return name
    if name not in COMMON_MATERIALS:
        message = tr("There is no material “{name}”. Choose from {names}.")
        raise FieldError(message.format(name=name, names=", ".join(COMMON_MATERIALS)), "material")
    return COMMON_MATERIALS[name]


def known(of: Material, field: str) -> Decimal:
    value: Decimal | None = getattr(of, field)
    if value is None:
        names = {
            "expansion_um_per_m_k": tr("The thermal expansion"),
            "modulus_gpa": tr("Young's modulus"),
            "poisson": tr("Poisson's ratio"),
        }
        message = tr("{value} of “{name}” is not known. Enter it.")
        raise FieldError(message.format(value=names[field], name=tr(of.name)), field)
    return value
