"""The fits that are customary for standard parts. They are advice, and makers differ."""

from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import product
from typing import Literal, get_args

from ..errors import ToleranceError
from ..notation.from_text import fit_at
from ..notation.to_text import number_text
from ..standards.catalogue import bushing_deviations_um, bushing_names
from ..standards.classes import Side
from ..standards.numbers import UM_PER_MM
from ..standards.table import read_rows
from ..translation import tr, tr_later
from .preferred_fits import PreferredFit

Rotating = Literal["inner", "outer", "both"]
Load = Literal["light", "normal", "heavy"]

CUSTOMARY_PURPOSES = {
    "bearing": tr_later("Bearing seats"),
    "key": tr_later("Keyways"),
    "dowel": tr_later("Dowels and fitted screws"),
    "bushing": tr_later("Bushes and seals"),
}
_HOUSING_SEATS: dict[Rotating, dict[Load, str]] = {
    "inner": {"light": "H7", "normal": "H7", "heavy": "H7"},
    "outer": {"light": "M7", "normal": "N7", "heavy": "N7"},
    "both": {"light": "J7", "normal": "K7", "heavy": "K7"},
}


@dataclass(frozen=True)
class Custom:
    designation: str
    reason: str
    source: str


def rotating_name(rotating: Rotating) -> str:
    """Which ring turns relative to the load."""
    return {
        "inner": tr("the inner ring turns"),
        "outer": tr("the outer ring turns"),
        "both": tr("the load has no fixed direction"),
    }[rotating]


def load_name(load: Load) -> str:
    return {"light": tr("light load"), "normal": tr("normal load"), "heavy": tr("heavy load")}[load]


def bearing_seat(size: Decimal, seat: Side, rotating: Rotating, load: Load) -> Custom | None:
    """For ball bearings, on solid steel shafts and in steel or iron housings."""
    duty = f"{rotating_name(rotating)}, {load_name(load)}"
    if seat == "hole":
        reason = tr("Bearing in its housing: {duty}.").format(duty=duty)
        return Custom(f"{_HOUSING_SEATS[rotating][load]}/ISO 492", reason, "SKF")
    name = "g6" if rotating == "outer" else _shaft_seat(size, load)
    reason = tr("Bearing on its shaft: {duty}.").format(duty=duty)
    return Custom(f"ISO 492/{name}", reason, "SKF") if name else None


def keyways(*, is_in_hub: bool) -> list[Custom]:
    """The normal one first."""
    where = tr("Key in the hub") if is_in_hub else tr("Key in the shaft")
    names = ("JS9", "P9", "D10") if is_in_hub else ("N9", "P9", "H9")
    seats = tr("normal"), tr("tight"), tr("sliding")
    return [
        Custom(f"{n}/h9", f"{where}: {seat}.", "DIN 6885")
        for n, seat in zip(names, seats, strict=True)
    ]


def dowel() -> Custom:
    reason = tr("Dowel in a reamed hole; a transition fit.")
    return Custom("H7/m6", reason, "ISO 8734; " + tr("H7 is common practice"))


def fitted_screw(name: str) -> Custom:
    standard, shank = ("DIN 609", "k6") if "609" in name else ("ISO 7379", "f9")
    reason = tr("Shank of a fitted or shoulder screw.")
    return Custom(f"H7/{shank}", reason, f"{standard}; " + tr("H7 is common practice"))


def linear_bushing(name: str, seat: Side) -> Custom:
    bore, outside = (number_text(each / UM_PER_MM) for each in bushing_deviations_um(name))
    source = tr("a maker's catalogue")
    if seat == "hole":
        return Custom(f"H7/(0/{outside})", tr("{name} in its housing.").format(name=name), source)
    return Custom(f"(0/{bore})/g6", tr("{name} on its shaft.").format(name=name), source)


def customary_fits(size: Decimal, purpose: str) -> list[PreferredFit]:
    """To browse. Each designation once, with its first use."""
    found: dict[str, PreferredFit] = {}
    for custom in _customs(size, purpose):
        with suppress(ToleranceError):
            use = f"{custom.reason} ({custom.source})"
            entry = PreferredFit(fit_at(size, custom.designation), False, purpose, use)
            found.setdefault(custom.designation, entry)
    return list(found.values())


def _customs(size: Decimal, purpose: str) -> list[Custom]:
    if purpose == "bearing":
        loads: tuple[Load, ...] = ("normal", "light")
        sides: tuple[Side, ...] = ("shaft", "hole")
        duties = product(sides, get_args(Rotating), loads)
        return [seat for duty in duties if (seat := bearing_seat(size, *duty))]
    if purpose == "key":
        return keyways(is_in_hub=False) + keyways(is_in_hub=True)
    if purpose == "dowel":
        return [dowel(), fitted_screw("7379"), fitted_screw("609")]
    bushings = [
        linear_bushing(n, "shaft" if is_bore else "hole") for n, is_bore in bushing_names(size)
    ]
    running = "h6" if size <= 4 else "f7" if size <= 75 else "h8"
    return [
        *bushings,
        Custom("H7/s6", tr("Copper alloy bush in its housing."), "ISO 4379"),
        Custom("H7/s7", tr("Sintered bush in its housing."), "ISO 2795"),
        Custom(
            f"H7/{running}", tr("Housing and shaft classes for a wrapped PTFE bush."), "ISO 3547"
        ),
        Custom("H8/h11", tr("Housing and shaft classes for a radial seal."), "DIN 3760"),
    ]


def _shaft_seat(size: Decimal, load: Load) -> str | None:
    rows = [
        row for row in _shaft_seats() if Decimal(row["over_mm"]) < size <= Decimal(row["up_to_mm"])
    ]
    return next((row["class"] for row in rows if load in row["load"]), None)


@cache
def _shaft_seats() -> list[dict[str, str]]:
    return read_rows("skf_shaft_seats")
