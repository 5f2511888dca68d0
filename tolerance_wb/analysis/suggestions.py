"""The customary fit of each mate that has a standard part."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import get_args

from ..notation.from_text import fit_at
from ..translation import tr
from .customary_fits import Custom, Load, Rotating
from .fit_check import Mate, custom_for
from .preferred_fits import require_choice
from .standard_parts import Recognition


@dataclass(frozen=True)
class Suggestion:
    """`doubt` says why it should not be taken without a look, and is empty where it can be."""

    mate: Mate
    designation: str
    reason: str
    source: str
    doubt: str = ""


def suggestions_for(
    mates: Sequence[Mate], rotating: Rotating = "inner", load: Load = "normal"
) -> list[Suggestion]:
    """Without those that a mate has already."""
    require_choice("rotating", rotating, get_args(Rotating))
    require_choice("load", load, get_args(Load))
    found = []
    for mate in mates:
        custom, part = custom_for(mate, rotating, load) or (None, None)
        if custom and part and mate.fit != fit_at(mate.hole.size_mm, custom.designation):
            doubt = _doubt(mate, custom, part)
            found.append(Suggestion(mate, custom.designation, custom.reason, custom.source, doubt))
    return found


def _doubt(mate: Mate, custom: Custom, part: Recognition) -> str:
    if not part.is_sure:
        return tr("“{name}” is not certain.").format(name=part.name)
    new = fit_at(mate.hole.size_mm, custom.designation)
    for side, limits in ((mate.hole, new.hole), (mate.shaft, new.shaft)):
        if side.designation and side.limits != limits:
            return tr("It would replace {name}.").format(name=side.designation)
    if mate.requirement and not mate.requirement.allows(new):
        return tr("Required: {requirement}.").format(requirement=mate.requirement)
    return ""
