"""The material that FreeCAD has on a part."""

from FreeCAD import Units

from ..analysis.materials import Material
from ..errors import ToleranceError
from .host import DocumentObject

# FreeCAD's name for each value, and the unit that we want it in.
_VALUES = (
    ("ThermalExpansionCoefficient", "um/m/K"),
    ("YoungsModulus", "GPa"),
    ("PoissonRatio", "1"),
    ("YieldStrength", "MPa"),
)


def material_of(part: DocumentObject) -> Material | None:
    """None unless the part has a material with at least one of the values that fits need."""
    assigned = getattr(part, "ShapeMaterial", None)  # FreeCAD 1.0 and later
    cards = [{**assigned.PhysicalProperties, "Name": assigned.Name}] if assigned else []
    for obj in (part, part.getParentGeoFeatureGroup()):
        card = getattr(obj, "Material", None)
        card = getattr(card, "Material", card)  # it may be a link to a material object
        if isinstance(card, dict):
            cards.append(card)
    for card in cards:
        values = [_value(card.get(name), unit) for name, unit in _VALUES]
        if any(values):
            try:
                return Material(card.get("Name") or card.get("CardName") or part.Label, *values)
            except ToleranceError:
                continue
    return None


def _value(text: object, unit: str) -> str | None:
    try:
        quantity = Units.Quantity(str(text)) / Units.Quantity(unit)
    except ValueError:
        return None
    return f"{quantity.Value:.6g}" if quantity.Value and quantity.Unit == Units.Unit() else None
