"""What a grade costs to make, and which processes hold it. Both are only indicative."""

from decimal import Decimal
from functools import cache

from ..standards.classes import Side
from ..standards.limits import Limits
from ..standards.numbers import ZERO, trimmed
from ..translation import tr, tr_later

# The known costs above that of an untoleranced surface, which is 1.
_KNOWN: dict[Side, dict[int, Decimal]] = {
    "hole": {7: Decimal("0.8"), 8: Decimal("0.5")},
    "shaft": {6: Decimal("1.1"), 7: Decimal("0.65")},
}
# The holes' own step. The shafts' steeper one would make a fine shaft dearer than its hole.
_PER_GRADE = Decimal("1.6")

# Each with its finest and its coarsest grade, and the side that it cannot make.
_PROCESSES: tuple[tuple[str, int, int, Side | None], ...] = (
    (tr_later("lapping and honing"), 4, 5, None),
    (tr_later("cylindrical grinding"), 5, 7, None),
    (tr_later("fine turning"), 5, 7, "hole"),
    (tr_later("fine boring"), 5, 7, "shaft"),
    (tr_later("broaching and reaming"), 6, 8, "shaft"),
    (tr_later("turning"), 7, 11, "hole"),
    (tr_later("boring and milling"), 8, 11, "shaft"),
    (tr_later("cold drawing"), 9, 11, "hole"),
    (tr_later("drilling"), 10, 13, "shaft"),
    (tr_later("punching"), 10, 13, "shaft"),
    (tr_later("rough turning"), 12, 13, "hole"),
    (tr_later("casting and forging"), 13, 16, None),
)


@cache
def grade_cost(side: Side, rank: int) -> Decimal:
    nearest = min(_KNOWN[side], key=lambda known: abs(known - rank))
    return trimmed(round(1 + _KNOWN[side][nearest] * _PER_GRADE ** (nearest - rank), 4))


def relative_cost(limits: Limits) -> Decimal:
    """Of making one class; a fit costs the sum. A size without a class, such as a bought
    bearing's, counts 0.

    >>> from tolerance_wb import limits
    >>> relative_cost(limits("25 H7")) + relative_cost(limits("25 ef7"))
    Decimal('3.45')
    """
    named = limits.tolerance_class
    return grade_cost(named.side, named.rank) if named else ZERO


def usual_processes(limits: Limits) -> list[str]:
    """The processes that usually hold this grade on this side. Sources differ by three grades."""
    named = limits.tolerance_class
    return [
        tr(name)
        for name, finest, coarsest, other_side in _PROCESSES
        if named and finest <= named.rank <= coarsest and named.side != other_side
    ]
