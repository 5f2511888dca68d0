"""What a mate must be."""

from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from ..errors import ToleranceError
from ..notation.phrases import clearance_text, kind_name
from ..standards.limits import Fit, FitKind
from ..standards.numbers import Number
from ..translation import tr
from .fields import clearance_range, number
from .preferred_fits import require_choice
from .temperature import Conditions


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
