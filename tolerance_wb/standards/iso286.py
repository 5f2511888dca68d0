"""The deviations of every class of ISO 286-1:2010, from its three base tables."""

from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from ..errors import ToleranceError
from ..translation import tr
from .classes import GRADES, POSITIONS, Side, ToleranceClass
from .limits import Limits, with_material_left
from .numbers import ZERO
from .table import StepTable, step_table

LARGEST_SIZE_MM = Decimal(3150)

_BELOW_ZERO_LINE = POSITIONS[: POSITIONS.index("h") + 1]


@dataclass(frozen=True, slots=True)
class Zone:
    """A class's deviations, with the terms that they are made of."""

    upper_um: Decimal
    lower_um: Decimal
    it_um: Decimal
    # The fundamental deviation before Δ, and which limit it gives. js and JS have none.
    fundamental_um: Decimal | None
    fundamental_is_upper: bool
    delta_um: Decimal


class _UndefinedError(Exception):
    """Carries the rule that leaves a class undefined."""


def grade_table() -> StepTable:
    return step_table("iso286_grades")


def deviation_table() -> StepTable:
    return step_table("iso286_shaft_deviations")


def class_limits(size: Decimal, tolerance_class: ToleranceClass) -> Limits:
    """
    >>> class_limits(Decimal(45), ToleranceClass("R", "7")).upper_um
    Decimal('-25')
    """
    found = zone(size, tolerance_class)
    return with_material_left(
        Limits(size, found.upper_um, found.lower_um, tolerance_class.side, tolerance_class, "class")
    )


def zone(size: Decimal, tolerance_class: ToleranceClass) -> Zone:
    """Refuses an undefined class with the rule, and the nearest class that is defined."""
    found = _zone_or_rule(size, tolerance_class)
    if isinstance(found, Zone):
        return found
    message = tr("{name} is not defined at {size} mm: {rule}.").format(
        name=tolerance_class, size=size, rule=found
    )
    if nearest := _nearest_defined(size, tolerance_class):
        message += " " + tr("The nearest defined class is {name}.").format(name=nearest)
    raise ToleranceError(message)


def require_covered(size: Decimal) -> None:
    if not 0 < size <= LARGEST_SIZE_MM:
        raise ToleranceError(
            tr(
                "ISO 286 covers sizes over 0 up to 3150 mm, not {size} mm. Give deviations instead."
            ).format(size=size)
        )


def defined_zones(size: Decimal, side: Side) -> dict[ToleranceClass, Zone]:
    """Every class that can be used at this size, by position and then grade."""
    require_covered(size)
    zones = _zones_of_step(step_bounds()[bisect_left(step_bounds(), size)], side)
    return {name: found for name, found in zones.items() if found.lower_um > -1000 * size}


@cache
def step_bounds() -> tuple[Decimal, ...]:
    """The upper bounds of the ranges within which no class changes. Some rules turn at 1 mm."""
    return (Decimal(1), *(step.up_to_mm for step in deviation_table().steps))


@cache
def _zones_of_step(up_to_mm: Decimal, side: Side) -> dict[ToleranceClass, Zone]:
    classes = (ToleranceClass(letters, grade).on(side) for letters in POSITIONS for grade in GRADES)
    found = {each: _zone_or_rule(up_to_mm, each) for each in classes}
    return {each: result for each, result in found.items() if isinstance(result, Zone)}


def _zone_or_rule(size: Decimal, tolerance_class: ToleranceClass) -> Zone | str:
    require_covered(size)
    try:
        width = _width(size, tolerance_class)
        if tolerance_class.position.lower() == "js":
            return Zone(width / 2, -width / 2, width, None, True, ZERO)
        fundamental, is_upper, delta = _fundamental(size, tolerance_class)
    except _UndefinedError as rule:
        return str(rule)
    upper = fundamental + delta if is_upper else fundamental + width
    return Zone(upper, upper - width, width, fundamental, is_upper, delta)


def _width(size: Decimal, tolerance_class: ToleranceClass) -> Decimal:
    if size <= 1 and tolerance_class.rank >= 14:
        raise _UndefinedError(tr("IT14 to IT18 are not used for sizes up to 1 mm"))
    width = grade_table().value(f"IT{tolerance_class.grade}", size)
    if width is None:
        raise _UndefinedError(tr("IT01 and IT0 end at 500 mm"))
    return width


def _fundamental(size: Decimal, tolerance_class: ToleranceClass) -> tuple[Decimal, bool, Decimal]:
    """The fundamental deviation, whether it is the upper one, and Δ."""
    letters, rank = tolerance_class.position.lower(), tolerance_class.rank
    is_hole = tolerance_class.side == "hole"
    if letters == "j":
        return _j_deviation(size, tolerance_class), is_hole, ZERO
    of_shaft = _shaft_deviation(size, tolerance_class)
    if letters in _BELOW_ZERO_LINE:
        return (-of_shaft, False, ZERO) if is_hole else (of_shaft, True, ZERO)
    if not is_hole:
        return (ZERO if letters == "k" and not 4 <= rank <= 7 else of_shaft), False, ZERO

    if letters == "k" and rank > 8 and size > 3:
        raise _UndefinedError(tr("K above IT8 ends at 3 mm"))
    if letters == "n" and rank > 8:
        if size <= 1:
            raise _UndefinedError(tr("N above IT8 is not used for sizes up to 1 mm"))
        if 3 < size <= 500:
            return ZERO, True, ZERO
    if letters == "m" and rank == 6 and 250 < size <= 315:
        return Decimal(-9), True, ZERO  # the standard's one exception to the Δ rule
    return -of_shaft, True, _delta(size, letters, rank)


def _shaft_deviation(size: Decimal, tolerance_class: ToleranceClass) -> Decimal:
    letters = tolerance_class.position.lower()
    if letters in ("a", "b") and size <= 1:
        raise _UndefinedError(tr("a, b, A and B are not used for sizes up to 1 mm"))
    deviation = deviation_table().value(letters, size)
    if deviation is None:
        over, up_to = deviation_table().range_of(letters)
        raise _UndefinedError(
            tr("{position} exists only over {over} up to {up_to} mm").format(
                position=tolerance_class.position, over=over, up_to=up_to
            )
        )
    return deviation


def _j_deviation(size: Decimal, tolerance_class: ToleranceClass) -> Decimal:
    deviation = step_table("iso286_j_deviations").value(str(tolerance_class), size)
    if deviation is None:
        raise _UndefinedError(
            tr("only j5 to j7 and J6 to J8 exist, up to 500 mm, and j8 up to 3 mm")
        )
    return deviation


def _delta(size: Decimal, letters: str, rank: int) -> Decimal:
    coarsest = 8 if letters in ("k", "m", "n") else 7
    step = grade_table().step(size)
    if rank > coarsest or not 3 < size <= 500 or step is None:
        return ZERO
    if rank < 3:
        raise _UndefinedError(tr("K to ZC need Δ, which is given only from IT3"))
    return step.values[f"IT{rank}"] - step.values[f"IT{rank - 1}"]


def _nearest_defined(size: Decimal, wanted: ToleranceClass) -> ToleranceClass | None:
    place = POSITIONS.index(wanted.position.lower())
    zones = defined_zones(size, wanted.side)
    symmetric = ToleranceClass("js", wanted.grade).on(wanted.side)
    if POSITIONS[place] == "j" and symmetric in zones:
        return symmetric

    def distance(other: ToleranceClass) -> tuple[bool, int, int]:
        letters_apart = abs(POSITIONS.index(other.position.lower()) - place)
        return letters_apart > 0, abs(other.rank - wanted.rank), letters_apart

    return min(zones, key=distance, default=None)
