"""What is known of one side of a mate, and which fit is customary between two such."""

from dataclasses import dataclass
from decimal import Decimal

from ..errors import ToleranceError
from ..notation.from_text import fit_at
from ..standards.catalogue import bushing_names
from ..standards.classes import Side
from ..standards.limits import Limits
from .customary_fits import (
    Custom,
    Load,
    Rotating,
    bearing_seat,
    dowel,
    fitted_screw,
    keyways,
    linear_bushing,
)
from .standard_parts import Recognition


@dataclass(frozen=True)
class Facts:
    """What is known of one feature of one part, wherever that stands."""

    size_mm: Decimal
    designation: str | None = None
    limits: Limits | None = None
    problem: str = ""
    recognition: Recognition | None = None
    # What its document's ISO 2768 class gives it.
    general: Limits | None = None
    thread: str = ""
    # Of a keyway: whether it is cut into a bore or into a shaft.
    keyway: Side | None = None


def custom_between(
    hole: Facts, shaft: Facts, is_flat: bool, rotating: Rotating, load: Load
) -> tuple[Custom, Recognition] | None:
    size, found = hole.size_mm, []
    sides: list[tuple[Side, Facts]] = [("shaft", hole), ("hole", shaft)]
    for seat, facts in sides:
        part, custom = facts.recognition, None
        if part and part.kind == "key" and seat == "hole" and is_flat:
            custom = keyways(is_in_hub=hole.keyway == "hole")[0]
        elif part and float(size) == (part.outside_mm if seat == "hole" else part.bore_mm):
            custom = _round_custom(part, size, seat, rotating, load)
        if custom and part and _is_defined(size, custom):
            found.append((custom, part))
    return max(found, key=lambda each: each[1].is_sure, default=None)


def _round_custom(
    part: Recognition, size: Decimal, seat: Side, rotating: Rotating, load: Load
) -> Custom | None:
    if part.kind == "bearing":
        return bearing_seat(size, seat, rotating, load)
    if part.kind == "bushing" and part.name in dict(bushing_names(size)):
        return linear_bushing(part.name, seat)
    if part.kind == "fitted screw" and seat == "hole":
        return fitted_screw(part.name)
    return dowel() if part.kind == "dowel" and seat == "hole" else None


def _is_defined(size: Decimal, custom: Custom) -> bool:
    try:
        return bool(fit_at(size, custom.designation))
    except ToleranceError:
        return False
