"""The fits of ANSI B4.1, to browse and to search."""

from decimal import Decimal
from typing import Literal

from ..standards.ansi_b4_1 import inch_fits_at, inch_limits
from ..standards.limits import Fit
from ..translation import tr_later

Standard = Literal["iso", "ansi"]

# By the class, or else by its letters: the purpose, and what it is for.
_USES = {
    "RC1": ("sliding", tr_later("Slides and guides accurately; not for steady running.")),
    "RC2": ("sliding", tr_later("Slides and guides accurately; not for steady running.")),
    "RC3": ("running", tr_later("Turns with little play, as in an ordinary plain bearing.")),
    "RC4": ("running", tr_later("Turns with little play, as in an ordinary plain bearing.")),
    "RC5": ("running", tr_later("Turns easily, with room for oil in a long bearing.")),
    "RC6": ("running", tr_later("Turns easily, with room for oil in a long bearing.")),
    "RC7": ("running", tr_later("Turns freely when fast or hot; does not centre well.")),
    "RC": ("loose", tr_later("Wide play, for hinges and pins that must never bind.")),
    "LC": ("locating", tr_later("Centres parts at rest, and comes apart by hand.")),
    "LT": ("locating", tr_later("Centres closely; goes together with a push or a light tap.")),
    "LN": ("locating", tr_later("Nearly always tight, for the best centring; needs a press.")),
    "FN1": ("pressed", tr_later("A firm press for bushes and hubs under light load.")),
    "FN2": ("pressed", tr_later("A lasting joint of steel parts, pressed or shrunk.")),
    "FN3": ("pressed", tr_later("A heavy press that carries torque; check the hub's stress.")),
    "FN": ("pressed", tr_later("Shrunk on for high torque; check the hub's stress.")),
}


def inch_use(fit: Fit) -> tuple[str, str]:
    name = fit.hole.table_class
    return _USES.get(name) or _USES[name[:2]]


def required_inch_fits(size: Decimal) -> list[Fit]:
    """Refused where the standard has none."""
    fits = inch_fits_at(size)
    if not fits:
        inch_limits(size, "RC1", "hole")  # which says why
    return fits
