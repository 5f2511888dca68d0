"""The results of checking an assembly, and the rules that judge a mate."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal, get_args

from ..standards.forms import Form
from ..standards.limits import Fit, Limits
from .customary_fits import Custom, Load, Rotating
from .feature_facts import Facts, custom_between
from .requirement import Requirement
from .stacks.arithmetic import Stack
from .standard_parts import Recognition
from .temperature import fit_at_temperature

# From the worst to the most harmless.
MateStatus = Literal[
    "violated",
    "lost",
    "unjudged",
    "miss",
    "miss_warning",
    "overlap",
    "one_side",
    "untoleranced",
    "gap",
    "ok",
    "accepted",
    "not_a_fit",
]
MissReason = Literal["size", "offset", "tilt"]
Severity = Literal["failure", "warning", "open", "fine", "none"]
STATUSES: tuple[MateStatus, ...] = get_args(MateStatus)
_SEVERITIES: dict[MateStatus, Severity] = {
    "violated": "failure",
    "lost": "failure",
    "unjudged": "failure",
    "miss": "failure",
    "miss_warning": "warning",
    "overlap": "warning",
    "ok": "fine",
    "accepted": "none",
    "not_a_fit": "none",
}


@dataclass(frozen=True, slots=True)
class MateSide:
    """`limits` is None without a tolerance, and with one that has a `problem`."""

    part: str
    path: str
    # The rest is private: the part's name among the others, and where this is in the documents.
    _name: str
    _facts: Facts
    _place: Any = field(default=None, repr=False, compare=False)

    @property
    def size_mm(self) -> Decimal:
        return self._facts.size_mm

    @property
    def designation(self) -> str | None:
        return self._facts.designation

    @property
    def limits(self) -> Limits | None:
        return self._facts.limits

    @property
    def problem(self) -> str:
        return self._facts.problem

    @property
    def standard_part(self) -> str | None:
        found = self._facts.recognition
        return found.name if found and found.is_sure else None


@dataclass(frozen=True, slots=True)
class Mate:
    """`start` and `end` bound the engaged length, in the assembly's coordinates, in mm."""

    hole: MateSide
    shaft: MateSide
    form: Literal["cylinder", "width"]
    start: tuple[float, float, float]
    end: tuple[float, float, float]
    requirement: Requirement | None = None
    # Whether the user has accepted that it is modelled as it is.
    accepted: bool = False
    # The file that its requirement or acceptance comes from, if that is another.
    _inherited_from: str = ""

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

    @property
    def general_fit(self) -> Fit | None:
        """With ISO 2768 on the sides that have no tolerance."""
        hole, shaft = (side.limits or side._facts.general for side in (self.hole, self.shaft))
        if self.fit or not (hole and shaft and hole.has_both_limits and shaft.has_both_limits):
            return None
        return Fit(hole, shaft)

    @property
    def suggestion(self) -> str | None:
        """For a bearing: where its inner ring turns under a normal load."""
        custom, part = custom_for(self, "inner", "normal") or (None, None)
        return custom.designation if custom and part and part.is_sure else None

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
        if wanted and not (self.hole.limits and self.shaft.limits):
            return "unjudged"
        if wanted and not all(map(wanted.allows, self._fits_to_judge())):
            return "violated"
        if is_screwed(self) and not (self.hole.limits or self.shaft.limits):
            return "not_a_fit"
        if self.accepted:
            return "accepted"
        if self.hole.size_mm != self.shaft.size_mm:
            return "gap" if self.hole.size_mm > self.shaft.size_mm else "overlap"
        if fit:
            return "ok"
        return "one_side" if self.hole.limits or self.shaft.limits else "untoleranced"


@dataclass(frozen=True, slots=True)
class NearMiss(Mate):
    """A shaft that lies in a hole and is no mate of it. `amount` is by how much the shaft is larger
    or off the axis, in mm, or tilted, in degrees."""

    reason: MissReason = "size"
    amount: Decimal = Decimal(0)
    overlaps: bool = False

    @property
    def fit(self) -> None:
        return None

    @property
    def general_fit(self) -> None:
        return None

    @property
    def status(self) -> MateStatus:
        toleranced = sum(side.designation is not None for side in (self.hole, self.shaft))
        fails = toleranced == 2 or (toleranced == 1 and self.overlaps)
        return "accepted" if self.accepted else "miss" if fails else "miss_warning"


@dataclass(frozen=True)
class Skipped:
    part: str
    reason: str


@dataclass(frozen=True)
class Problem:
    """A lost or invalid tolerance, a requirement whose mate is gone, or a near miss that fails."""

    subject: str
    reason: str
    is_requirement: bool = False
    # Whether a row of the table says the same.
    has_row: bool = False


@dataclass(frozen=True)
class CheckedStack:
    """`result` is None where its chain is broken or a link is open, which `problem` says."""

    name: str
    result: Stack | None
    problem: str = ""

    @property
    def failed(self) -> bool:
        return self.result is None or self.result.failed


@dataclass(frozen=True)
class FitCheck:
    """`parts` counts the visible parts at each place where they are instanced."""

    name: str
    parts: int
    hidden_parts: int
    mates: tuple[Mate, ...]
    skipped: tuple[Skipped, ...]
    problems: tuple[Problem, ...]
    near_misses: tuple[NearMiss, ...] = ()
    # The toleranced holes and shafts that are in no mate.
    unmated: tuple[MateSide, ...] = ()
    stacks: tuple[CheckedStack, ...] = ()

    @property
    def failed(self) -> bool:
        """There is a problem, or a requirement is violated or cannot be judged."""
        return bool(self.problems) or any(severity_of(each) == "failure" for each in self.mates)

    @property
    def untoleranced(self) -> tuple[Mate, ...]:
        """The mates that should be fits, and lack limits on either side."""
        return tuple(mate for mate in self.mates if not mate.fit and mate.status != "not_a_fit")


def form_of(mate: Mate) -> Form:
    return Form.DIAMETER if mate.form == "cylinder" else Form.WIDTH


def is_screwed(mate: Mate) -> bool:
    """A screw, a nut, a washer or a tapped hole, where sizes say nothing of a fit."""
    hole, shaft = mate.hole._facts, mate.shaft._facts
    return bool(hole.thread) or any(
        part and part.is_fastener for part in (hole.recognition, shaft.recognition)
    )


def is_folded(mate: Mate) -> bool:
    return mate.status == "not_a_fit" and is_screwed(mate)


def severity_of(mate: Mate) -> Severity:
    status = mate.status
    sides = mate.hole, mate.shaft
    if status == "overlap" and any(each.limits for each in sides) and all(map(_has_fit, sides)):
        return "failure"
    return _SEVERITIES.get(status, "open")


def _has_fit(side: MateSide) -> bool:
    """A bearing's ring has its limits before anyone states them."""
    known = side._facts.recognition
    return bool(side.limits or (known and known.is_made_to_fit(float(side.size_mm))))


def custom_for(mate: Mate, rotating: Rotating, load: Load) -> tuple[Custom, Recognition] | None:
    """The customary fit, and the standard part that it is for."""
    if mate.hole.size_mm != mate.shaft.size_mm or mate.status == "not_a_fit":
        return None
    if isinstance(mate, NearMiss):
        return None
    return custom_between(mate.hole._facts, mate.shaft._facts, mate.form == "width", rotating, load)


def status_counts(check: FitCheck) -> dict[MateStatus, int]:
    counts = Counter(mate.status for mate in (*check.mates, *check.near_misses))
    return {status: counts[status] for status in STATUSES if counts[status]}


def grouped(mates: Sequence[Mate]) -> list[list[Mate]]:
    """Mates that read the same, together; failures first."""
    groups: dict[tuple[Any, ...], list[Mate]] = {}
    for mate in mates:
        sides = [(side.size_mm, side.designation, side.problem) for side in (mate.hole, mate.shaft)]
        parts = [
            side._place.part_id if side._place else side.part for side in (mate.hole, mate.shaft)
        ]
        miss = (mate.reason, mate.amount) if isinstance(mate, NearMiss) else None
        key = mate.form, mate.requirement, mate.accepted, miss, *sides, *parts
        groups.setdefault(key, []).append(mate)
    return sorted(groups.values(), key=lambda group: rank_of(group[0]))


def rank_of(mate: Mate) -> tuple[bool, int]:
    return severity_of(mate) != "failure", STATUSES.index(mate.status)
