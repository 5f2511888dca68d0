"""Values as the data that `--json` prints."""

import json
from decimal import Decimal
from typing import Any

from ..notation.to_text import designation_text, pair_text
from ..standards.limits import Fit, Limits

Data = dict[str, Any]


def limits_data(limits: Limits) -> Data:
    return {
        "designation": designation_text(limits),
        "side": limits.side,
        "nominal_mm": limits.nominal_mm,
        "upper_um": limits.upper_um,
        "lower_um": limits.lower_um,
        "max_mm": limits.max_mm,
        "min_mm": limits.min_mm,
    }


def fit_data(fit: Fit) -> Data:
    return {
        "designation": pair_text(fit),
        "hole": limits_data(fit.hole),
        "shaft": limits_data(fit.shaft),
        "kind": fit.kind,
        "basis": fit.basis,
        "min_clearance_um": fit.min_clearance_um,
        "max_clearance_um": fit.max_clearance_um,
        "span_um": fit.span_um,
    }


def json_text(data: object) -> str:
    """ASCII only, so that it is valid on any console. A missing limit is null."""
    return json.dumps(data, default=_plain_number, allow_nan=False)


def _plain_number(value: object) -> float | None:
    if not isinstance(value, Decimal):
        raise TypeError(f"{type(value).__name__} has no JSON form")
    if not value.is_finite():
        return None
    return int(value) if value == int(value) else float(value)
