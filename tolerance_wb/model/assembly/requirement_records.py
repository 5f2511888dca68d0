"""A stored requirement as JSON. `docs/stored-format.md` describes the keys."""

import json
from dataclasses import dataclass
from typing import Any

from ...analysis.materials import Material
from ...analysis.requirement import Requirement
from ...analysis.temperature import Conditions
from ..anchors.anchor_json import read_anchor
from ..references import FeatureRef, read_reference, reference_data

Data = dict[str, Any]


@dataclass(frozen=True)
class Record:
    requirement: Requirement
    hole: FeatureRef
    shaft: FeatureRef
    # Of a misfit that the user has accepted: what it was then.
    accepted: str = ""


def record_text(record: Record) -> str:
    data = {
        "requirement": _requirement_data(record.requirement),
        "hole": reference_data(record.hole),
        "shaft": reference_data(record.shaft),
        **({"accepted": record.accepted} if record.accepted else {}),
    }
    return json.dumps(data, default=str)


def read_record(text: str) -> Record | None:
    """None where it is damaged."""
    try:
        data = json.loads(text)
        hole, shaft = read_reference(data["hole"]), read_reference(data["shaft"])
        for side in (hole, shaft):
            read_anchor(side.anchor or "")
        return Record(
            _read_requirement(data["requirement"]), hole, shaft, str(data.get("accepted", ""))
        )
    except (ValueError, KeyError, TypeError, AttributeError):
        return None


def _requirement_data(requirement: Requirement) -> Data:
    warm = requirement.conditions
    return {
        "kind": requirement.kind,
        "min_clearance_um": requirement.min_clearance_um,
        "max_clearance_um": requirement.max_clearance_um,
        "conditions": warm
        and {
            "hole_material": _material_data(warm.hole_material),
            "hole_c": warm.hole_c,
            "shaft_material": _material_data(warm.shaft_material),
            "shaft_c": warm.shaft_c,
        },
        "not_a_fit": requirement.not_a_fit,
    }


def _read_requirement(data: Data) -> Requirement:
    warm = data["conditions"]
    conditions = warm and Conditions(
        _read_material(warm["hole_material"]),
        warm["hole_c"],
        _read_material(warm["shaft_material"]),
        warm["shaft_c"],
    )
    return Requirement(
        data["kind"],
        min_clearance_um=data["min_clearance_um"],
        max_clearance_um=data["max_clearance_um"],
        conditions=conditions,
        not_a_fit=data["not_a_fit"],
    )


def _material_data(material: Material) -> Data:
    return {
        "name": material.name,
        "expansion_um_per_m_k": material.expansion_um_per_m_k,
        "modulus_gpa": material.modulus_gpa,
        "poisson": material.poisson,
        "yield_mpa": material.yield_mpa,
    }


def _read_material(data: Data) -> Material:
    return Material(
        data["name"],
        data["expansion_um_per_m_k"],
        data["modulus_gpa"],
        data["poisson"],
        data["yield_mpa"],
    )
