"""The preferred fits at a size, and what each is for."""

from dataclasses import dataclass
from typing import get_args

from ..notation.from_text import length_mm
from ..standards.classes import Side
from ..standards.iso286 import class_limits, require_covered
from ..standards.limits import Fit, FitKind
from ..standards.numbers import Number
from ..standards.preferred import PreferredPair, pairs_at
from ..translation import tr, tr_later
from .fields import FieldError, at_field
from .inch_fits import Standard, inch_use, required_inch_fits

PURPOSES = {
    "loose": tr_later("Loose"),
    "running": tr_later("Running"),
    "sliding": tr_later("Sliding"),
    "locating": tr_later("Locating"),
    "pressed": tr_later("Pressed"),
}

# By the position of the side that is not basic. The groups follow ANSI B4.2.
_USES = {
    "b": ("loose", tr_later("Very wide play, for rough parts, dirt or thick coatings.")),
    "c": ("loose", tr_later("Wide play, for hinges and pins that must never bind.")),
    "d": ("running", tr_later("Turns freely when fast or hot; does not centre well.")),
    "e": ("running", tr_later("Turns easily, with room for oil in a long bearing.")),
    "f": ("running", tr_later("Turns with little play, as in an ordinary plain bearing.")),
    "g": ("sliding", tr_later("Slides and guides accurately; not for steady running.")),
    "h": ("locating", tr_later("Centres parts at rest, and comes apart by hand.")),
    "js": ("locating", tr_later("Centres closely; goes together with a push or a light tap.")),
    "k": ("locating", tr_later("Next to no play, for keyed gears and pulleys; needs a mallet.")),
    "m": ("locating", tr_later("Mostly tight, for parts that seldom come off.")),
    "n": ("locating", tr_later("Nearly always tight, for the best centring; needs a press.")),
    "p": ("pressed", tr_later("A light press that holds a bush or a pin, but carries no torque.")),
    "r": ("pressed", tr_later("A firm press for bushes and hubs under light load.")),
    "s": ("pressed", tr_later("A lasting joint of steel parts, pressed or shrunk.")),
    "t": ("pressed", tr_later("A heavy press that carries torque; check the hub's stress.")),
    "u": ("pressed", tr_later("Shrunk on for high torque; check the hub's stress.")),
    "x": ("pressed", tr_later("The heaviest shrink fit, for thick hubs of strong steel.")),
}
_COARSE_H = ("loose", tr_later("Goes together easily, for spacers and covers; play may be nil."))


@dataclass(frozen=True)
class PreferredFit:
    fit: Fit
    first_choice: bool
    purpose: str
    use: str


def preferred_fits(
    size: Number,
    *,
    basis: Side = "hole",
    kind: FitKind | None = None,
    purpose: str | None = None,
    standard: Standard = "iso",
) -> list[PreferredFit]:
    """The preferred fits of ISO 286-1 that are defined at this size, loosest first. With the
    standard "ansi", all those of ANSI B4.1, in its order."""
    require_choice("basis", basis, get_args(Side))
    require_choice("kind", kind, (*get_args(FitKind), None))
    require_choice("purpose", purpose, (*PURPOSES, None))
    require_standard(standard, basis)
    with at_field("size"):
        nominal = length_mm(size)
        require_covered(nominal)
        if standard == "ansi":
            every = ((fit, *inch_use(fit)) for fit in required_inch_fits(nominal))
            return [
                PreferredFit(fit, False, its_purpose, tr(use))
                for fit, its_purpose, use in every
                if kind in (None, fit.kind) and purpose in (None, its_purpose)
            ]
    found = []
    for pair in pairs_at(nominal):
        fit = Fit(class_limits(nominal, pair.hole), class_limits(nominal, pair.shaft))
        its_purpose, use = _use_of(pair)
        if pair.basis == basis and kind in (None, fit.kind) and purpose in (None, its_purpose):
            found.append(PreferredFit(fit, pair.first_choice, its_purpose, tr(use)))
    return sorted(found, key=lambda each: -each.fit.min_clearance_um - each.fit.max_clearance_um)


def require_standard(standard: Standard, basis: str) -> None:
    require_choice("standard", standard, get_args(Standard))
    if standard == "ansi" and basis not in ("hole", "any"):
        raise FieldError(tr("The fits of ANSI B4.1 are here for the hole basis only."), "basis")


def require_choice(field: str, value: object, choices: tuple[object, ...]) -> None:
    if value not in choices:
        names = ", ".join(str(choice) for choice in choices if choice)
        message = tr("“{value}” is not one of {choices}.").format(value=value, choices=names)
        raise FieldError(message, field)


def _use_of(pair: PreferredPair) -> tuple[str, str]:
    position = (pair.shaft if pair.basis == "hole" else pair.hole).position.lower()
    return _COARSE_H if position == "h" and pair.hole.rank >= 9 else _USES[position]
