from support.modelling import *

from tolerance_wb import api


def test_the_part_s_own_material(doc):
    part = solid(doc, "Pin", rod(10, 10))
    assert api.material_of(part) is None
    if hasattr(part, "ShapeMaterial"):
        import Materials

        cards = Materials.MaterialManager().Materials.values()
        part.ShapeMaterial = next(card for card in cards if card.Name == "Aluminum-6061-T6")
    else:
        holder = doc.addObject("App::MaterialObject", "Material")
        holder.Material = {
            "ThermalExpansionCoefficient": "0.0000235 m/m/K",
            "YoungsModulus": "69000 MPa",
            "PoissonRatio": "0.33",
        }
        doc.addObject("App::Part", "Box").addObject(part)
        doc.Box.Material = holder
    found = api.material_of(part)
    assert (round(found.modulus_gpa), str(found.poisson)) == (69, "0.33")
    # The cards differ between versions. What one lacks is not made up.
    card = (
        part.ShapeMaterial.PhysicalProperties if hasattr(part, "ShapeMaterial") else holder.Material
    )
    assert found.yield_mpa == (276 if card.get("YieldStrength") else None)
    if card.get("ThermalExpansionCoefficient"):
        assert 23 < found.expansion_um_per_m_k < 24
    else:
        assert found.expansion_um_per_m_k is None
