"""What would bring a stack into its required range."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import combinations

from ...standards.limits import Limits
from ...standards.numbers import trimmed
from .arithmetic import Stack, stack_of


@dataclass(frozen=True)
class Mend:
    """New limits by the links' places, from 0. The free links' tolerances are times `scale`, and
    the link at `shifted` moves by `shift_mm`."""

    limits: Mapping[int, Limits]
    scale: Decimal = Decimal(1)
    shifted: int | None = None
    shift_mm: Decimal = Decimal(0)


def mends_for(stack: Stack) -> list[Mend]:
    """Scaling, if that is enough; then a shift of each free link, scaled where that is needed."""
    free = [n for n, link in enumerate(stack.links) if not link.fixed]
    found = list(_tries(stack, free)) if stack.failed and free else []
    return [each for each in found if _works(stack, each)]


def _tries(stack: Stack, free: list[int]) -> Iterator[Mend]:
    low, high, half = stack.min_mm, stack.max_mm, stack.judged_mm[1] - stack.mean_mm
    rooms = [stack.mean_mm - low] if low is not None else []
    rooms += [high - stack.mean_mm] if high is not None else []
    if scale := _scale_for(stack, min(rooms)):
        yield _mend(stack, free, scale, None, Decimal(0))
    if low is not None and high is not None:
        target, scale = (low + high) / 2, _scale_for(stack, (high - low) / 2 - Decimal("0.001"))
    else:
        margin = half + Decimal("0.001")
        target, scale = low + margin if low is not None else (high or 0) - margin, Decimal(1)
    for place in free if scale else ():
        if shift := round((target - stack.mean_mm) / stack.links[place].factor, 3):
            yield _mend(stack, free, min(scale, Decimal(1)), place, shift)


def _scale_for(stack: Stack, room: Decimal) -> Decimal:
    """0 where the fixed links leave nothing."""
    power = 2 if stack.method == "rss" else 1
    fixed, free = (
        sum((each.half_mm**power for each in stack.links if each.fixed is it), Decimal(0))
        for it in (True, False)
    )
    if room <= 0 or room**power <= fixed or not free:
        return Decimal(0)
    share = (room**power - fixed) / free
    return share.sqrt() if power == 2 else share


def _mend(stack: Stack, free: list[int], scale: Decimal, place: int | None, shift: Decimal) -> Mend:
    changed = {}
    for n in free if scale < 1 or place is None else [place]:
        old = stack.links[n].limits
        assert old is not None
        middle = (old.upper_um + old.lower_um) / 2 + (1000 * shift if n == place else 0)
        half = old.tolerance_um / 2 * scale
        upper = (middle + half).to_integral_value(ROUND_FLOOR)
        lower = (middle - half).to_integral_value(ROUND_CEILING)
        changed[n] = Limits(old.nominal_mm, trimmed(upper), trimmed(lower))
    return Mend(changed, scale, place, trimmed(shift))


def _works(stack: Stack, mend: Mend) -> bool:
    """After rounding to whole micrometres."""
    if any(each.tolerance_um <= 0 or each.min_mm <= 0 for each in mend.limits.values()):
        return False
    links = [replace(k, limits=mend.limits.get(n, k.limits)) for n, k in enumerate(stack.links)]
    if any(
        k._size and k._size == j._size and k.limits != j.limits and not k.fixed
        for k, j in combinations(links, 2)
    ):
        return False  # copies of one part cannot differ
    return not stack_of(links, stack.min_mm, stack.max_mm, stack.method).failed
