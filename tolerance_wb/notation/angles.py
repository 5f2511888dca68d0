"""Angles and their tolerances, to and from text."""

import re
from decimal import Decimal

from ..errors import ToleranceError
from ..standards.angles import MINUTES_PER_DEGREE, AngleLimits, degrees
from ..standards.numbers import ZERO, exact, trimmed
from ..translation import tr
from .spellings import normalised
from .to_text import number_text

_NUMBER = r"(?:\d+(?:\.\d+)?|\.\d+)"
_ANGLE = rf"(?:{_NUMBER} ?°(?: ?{_NUMBER} ?')?|{_NUMBER} ?'|{_NUMBER}(?![\d.]))"
_DEVIATION = rf"([+-] ?{_ANGLE}|0(?:\.0+)?(?![\d.])(?: ?°)?(?: ?0+')?)"
_SIZE = rf"(?:({_ANGLE}) ?)??"
_SYMMETRIC = re.compile(rf"{_SIZE}± ?({_ANGLE})", re.ASCII)
_DEVIATIONS = re.compile(
    rf"(?:({_ANGLE})(?: |(?=[+-])))??{_DEVIATION}(?: ?[/;]? ?{_DEVIATION})?", re.ASCII
)
_LIMITS = re.compile(rf"({_ANGLE}) ?(?:/|…|to) ?({_ANGLE})", re.ASCII)
_FULL_TURN = 360 * MINUTES_PER_DEGREE


def is_angle(text: str) -> bool:
    return any(sign in normalised(text) for sign in "°'")


def angle_limits(text: str, nominal: Decimal | None = None) -> AngleLimits:
    """`nominal` is in minutes, and may come from the text instead. A bare number is degrees.

    >>> found = angle_limits("30° ±0°20'")
    >>> found.upper_minutes, found.min_deg
    (Decimal('20'), Decimal('29.666667'))
    """
    plain = re.sub(r" ?(?:deg|degrees?)\b", "°", normalised(text))
    stated, numbers, is_bare = _read(plain, text)
    if stated is not None and nominal is not None and abs(stated - nominal) > Decimal("0.5"):
        message = tr(
            "The text says {stated}, but the angle is {size}. Leave it out, or correct it."
        )
        raise ToleranceError(message.format(stated=angle_text(stated), size=angle_text(nominal)))
    nominal = stated if nominal is None else nominal
    upper, lower = max(numbers), min(numbers)
    if upper == lower:
        message = tr("“{text}” leaves no tolerance. The two limits must differ.")
        raise ToleranceError(message.format(text=text))
    if is_bare:
        nominal = lower if nominal is None else nominal
        upper, lower = upper - nominal, lower - nominal
    if nominal is None:
        raise ToleranceError(tr("The angle is missing. Put it first, as in “30° ±0°30'”."))
    is_far = is_bare and not lower - MINUTES_PER_DEGREE <= 0 <= upper + MINUTES_PER_DEGREE
    if is_far or nominal + lower <= 0 or nominal + upper >= _FULL_TURN:
        message = tr("“{text}” does not suit an angle of {size}.")
        raise ToleranceError(message.format(text=text, size=angle_text(nominal)))
    return AngleLimits(nominal, trimmed(upper), trimmed(lower), is_bare, "'" in plain)


def minutes_in(text: str) -> Decimal:
    """Of one angle, such as `-0°30'`, `30'` or `0.5`."""
    match = re.fullmatch(
        rf"([+-]?)(?:({_NUMBER})(?:°|$))?(?:({_NUMBER})')?", normalised(text).replace(" ", "")
    )
    if not match or not (match[2] or match[3]):
        raise ToleranceError(tr("“{value}” is not a usable number.").format(value=text[:40]))
    sign, whole, part = match.groups()
    if whole and part and exact(part) >= MINUTES_PER_DEGREE:
        raise ToleranceError(tr("“{text}” has 60 minutes or more.").format(text=text))
    minutes = exact(whole or 0) * MINUTES_PER_DEGREE + exact(part or 0)
    return trimmed(-minutes if sign == "-" else minutes)


def angle_text(minutes: Decimal, separator: str = ".", *, in_minutes: bool = False) -> str:
    """In minutes also where decimal degrees would not be exact.

    >>> angle_text(Decimal(90)), angle_text(Decimal(90), in_minutes=True), angle_text(Decimal(20))
    ('1.5°', "1°30'", "0°20'")
    """
    if not in_minutes and degrees(minutes) * MINUTES_PER_DEGREE == minutes:
        return number_text(degrees(minutes), separator) + "°"
    whole, rest = divmod(minutes, MINUTES_PER_DEGREE)
    return f"{whole:.0f}°" + (f"{number_text(rest, separator)}'" if rest else "")


def angle_deviation_lines(limits: AngleLimits, separator: str = ".") -> tuple[str, ...]:
    def written(minutes: Decimal) -> str:
        return angle_text(abs(minutes), separator, in_minutes=limits.in_minutes)

    both = limits.upper_minutes, limits.lower_minutes
    if both[0] == -both[1]:
        return ("±" + written(both[0]),)
    return tuple("0" if not each else ("+" if each > 0 else "-") + written(each) for each in both)


def angle_limit_lines(limits: AngleLimits, separator: str = ".") -> tuple[str, ...]:
    return tuple(
        angle_text(limits.nominal_minutes + each, separator, in_minutes=limits.in_minutes)
        for each in (limits.upper_minutes, limits.lower_minutes)
    )


def angle_designation_text(limits: AngleLimits, separator: str = ".") -> str:
    return "/".join(
        (angle_limit_lines if limits.is_bare else angle_deviation_lines)(limits, separator)
    )


def angle_size_text(limits: AngleLimits, separator: str = ".") -> str:
    nominal = angle_text(limits.nominal_minutes, separator, in_minutes=limits.in_minutes)
    tolerance = angle_designation_text(limits, separator)
    return tolerance if limits.is_bare else f"{nominal} {tolerance}"


def _read(plain: str, text: str) -> tuple[Decimal | None, tuple[Decimal, Decimal], bool]:
    """The angle if it is given, two deviations or limits, and whether they are limits."""
    if match := _SYMMETRIC.fullmatch(plain):
        half = minutes_in(match[2])
        return minutes_in(match[1]) if match[1] else None, (half, -half), False
    if (match := _DEVIATIONS.fullmatch(plain)) and re.search("[+-]", plain):
        second = minutes_in(match[3]) if match[3] else ZERO
        return minutes_in(match[1]) if match[1] else None, (minutes_in(match[2]), second), False
    if match := _LIMITS.fullmatch(plain):
        return None, (minutes_in(match[1]), minutes_in(match[2])), True
    message = tr("Cannot read “{text}” as an angle's tolerance. Give one such as ±0°30' or +1°/0.")
    raise ToleranceError(message.format(text=text.strip()))
