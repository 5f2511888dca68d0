"""The results of checking an assembly, and the rules that judge a mate."""

import math
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal, get_args

from ..errors import ToleranceError
from ..notation.phrases import clearance_text, kind_name
from ..standards.forms import Form
from ..standards.limits import Fit, FitKind, Limits
from ..standards.numbers import Number
from ..translation import tr
from .fields import clearance_range, number
from .preferred_fits import require_choice
from .temperature import Conditions, fit_at_temperature

# From the worst to the most harmless.
MateStatus = Literal[
    "violated", "lost", "overlap", "one_side", "untoleranced", "gap", "ok", "not_a_fit"
]
STATUSES: tuple[MateStatus, ...] = get_args(MateStatus)


@dataclass(frozen=True, init=False)
class Requirement:
    """What a mate must be: a kind of fit, a range of clearance, or both. Either end of the range
    may be left open. It is checked at 20 °C, and under `conditions` too if they are given."""

    kind: FitKind | None
    min_clearance_um: Decimal | None
    max_clearance_um: Decimal | None
    conditions: Conditions | None
    not_a_fit: bool

    def __init__(
        self,
        kind: FitKind | None = None,
        *,
        min_clearance_um: Number | None = None,
        max_clearance_um: Number | None = None,
        conditions: Conditions | None = None,
        not_a_fit: bool = False,
    ) -> None:
        require_choice("kind", kind, (*get_args(FitKind), None))
        low = None if min_clearance_um is None else number("min_clearance_um", min_clearance_um)
        high = None if max_clearance_um is None else number("max_clearance_um", max_clearance_um)
        if low is not None and high is not None:
            clearance_range(low, high)
        if not_a_fit == any(each is not None for each in (kind, low, high, conditions)):
            raise ToleranceError(tr("Give a kind of fit or a range of clearance, or “not a fit”."))
        self.__dict__.update(
            kind=kind,
            min_clearance_um=low,
            max_clearance_um=high,
            conditions=conditions,
            not_a_fit=not_a_fit,
        )

    def allows(self, fit: Fit) -> bool:
        """Whether these very limits meet it, whatever temperature they are for."""
        low, high = self.min_clearance_um, self.max_clearance_um
        return (
            self.kind in (None, fit.kind)
            and (low is None or fit.min_clearance_um >= low)
            and (high is None or fit.max_clearance_um <= high)
        )

    def __str__(self) -> str:
        low, high = self.min_clearance_um, self.max_clearance_um
        words = [tr("Not a fit")] if self.not_a_fit else [kind_name(self.kind)] if self.kind else []
        if low is not None and high is not None:
            words.append(clearance_text(low, high))
        elif low is not None or high is not None:
            words.append(
                f"{tr('clearance')} {'≤' if low is None else '≥'} {high if low is None else low} µm"
            )
        if self.conditions:
            words.append(
                tr("also with the hole at {hole} °C and the shaft at {shaft} °C").format(
                    hole=self.conditions.hole_c, shaft=self.conditions.shaft_c
                )
            )
        return ", ".join(words)


@dataclass(frozen=True, slots=True)
class MateSide:
    """`limits` is None without a tolerance, and with one that has a `problem`."""

    part: str
    path: str
    size_mm: Decimal
    designation: str | None
    limits: Limits | None
    problem: str
    # Where this is in the open documents; private.
    _place: Any = field(default=None, repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class Mate:
    """`start` and `end` bound the engaged length, in the assembly's coordinates, in mm."""

    hole: MateSide
    shaft: MateSide
    form: Literal["cylinder", "width"]
    start: tuple[float, float, float]
    end: tuple[float, float, float]
    requirement: Requirement | None = None

    @property
    def engaged_mm(self) -> float:
        return round(math.dist(self.start, self.end), 6)

    @property
    def fit(self) -> Fit | None:
        hole, shaft = self.hole.limits, self.shaft.limits
        if hole and shaft and hole.has_both_limits and shaft.has_both_limits:
            return Fit(hole, shaft)
        return None

    @property
    def working_fit(self) -> Fit | None:
        fit, conditions = self.fit, self.requirement and self.requirement.conditions
        return fit_at_temperature(fit, conditions) if fit and conditions else None

    def _fits_to_judge(self) -> list[Fit]:
        """Also with only `min` or `max` on a side, whose open end is then without bound."""
        if not (self.hole.limits and self.shaft.limits):
            return []
        fit, conditions = (
            Fit(self.hole.limits, self.shaft.limits),
            self.requirement and self.requirement.conditions,
        )
        return [fit, fit_at_temperature(fit, conditions)] if conditions else [fit]

    @property
    def status(self) -> MateStatus:
        wanted, fit = self.requirement, self.fit
        if self.hole.problem or self.shaft.problem:
            return "lost"
        if wanted and wanted.not_a_fit:
            return "not_a_fit"
        if wanted and not all(map(wanted.allows, self._fits_to_judge())):
            return "violated"
        if self.hole.size_mm != self.shaft.size_mm:
            return "gap" if self.hole.size_mm > self.shaft.size_mm else "overlap"
        if fit:
            return "ok"
        return "one_side" if self.hole.limits or self.shaft.limits else "untoleranced"


@dataclass(frozen=True)
class Skipped:
    part: str
    reason: str


@dataclass(frozen=True)
class Problem:
    """A lost or invalid tolerance, or a requirement whose mate is gone."""

    subject: str
    reason: str
    is_requirement: bool = False


@dataclass(frozen=True)
class FitCheck:
    """`parts` counts the visible parts at each place where they are instanced."""

    name: str
    parts: int
    hidden_parts: int
    mates: tuple[Mate, ...]
    skipped: tuple[Skipped, ...]
    problems: tuple[Problem, ...]

    @property
    def failed(self) -> bool:
        """A requirement is violated or cannot be found, or a tolerance is lost or invalid."""
        return bool(self.problems) or any(
            mate.status in ("violated", "lost") for mate in self.mates
        )

    @property
    def untoleranced(self) -> tuple[Mate, ...]:
        """The mates that should be fits, and lack limits on either side."""
        return tuple(mate for mate in self.mates if not mate.fit and mate.status != "not_a_fit")


def form_of(mate: Mate) -> Form:
    return Form.DIAMETER if mate.form == "cylinder" else Form.WIDTH


def status_counts(check: FitCheck) -> dict[MateStatus, int]:
    counts = Counter(mate.status for mate in check.mates)
    return {status: counts[status] for status in STATUSES if counts[status]}


def grouped(mates: tuple[Mate, ...]) -> list[list[Mate]]:
    """Mates that read the same, together; problems first."""
    groups: dict[tuple[Any, ...], list[Mate]] = {}
    for mate in mates:
        sides = [(side.size_mm, side.designation, side.problem) for side in (mate.hole, mate.shaft)]
        parts = [
            side._place.part_id if side._place else side.part for side in (mate.hole, mate.shaft)
        ]
        groups.setdefault((mate.form, mate.requirement, *sides, *parts), []).append(mate)
    return sorted(groups.values(), key=lambda group: STATUSES.index(group[0].status))
