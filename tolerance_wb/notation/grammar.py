"""The grammar of designations."""

import re
from dataclasses import replace
from decimal import Decimal

from ..errors import ToleranceError
from ..standards.classes import Side, ToleranceClass
from ..standards.iso2768 import GeneralTolerance, unknown_class
from ..standards.numbers import UM_PER_MM, UNLIMITED, exact, size_mm, trimmed
from ..translation import tr
from .designation import Designation, Pair
from .spellings import DIAMETER_SIGN, ENVELOPE_SIGN, normalised

_NUMBER = r"(?:\d+(?:\.\d+)?|\.\d+)(?![\d.])"
_MM = r"(?: ?mm)?"
_UNIT = r"(?: ?(mm|[µu]m))?"
_DEVIATION = rf"([+-] ?{_NUMBER}|0(?:\.0+)?(?![\d.]))"

_SIZE = re.compile(rf"({_NUMBER}){_MM} ?(.+)", re.ASCII)
_CLASS = re.compile(r"([A-Za-z]{1,2}) ?(\d{1,3})(?: ?(\(.+\)|[+±-].+)| (0.+))?", re.ASCII)
_BEARING = re.compile(
    r"(?:ISO ?492|bearing)(?: normal)?(?: (bore|outside))?(?: ?(\(.+\)))?", re.IGNORECASE
)
_SYMMETRIC = re.compile(rf"± ?({_NUMBER}){_UNIT}", re.ASCII)
_DEVIATIONS = re.compile(rf"{_DEVIATION}{_UNIT} ?[/;]? ?{_DEVIATION}{_UNIT}", re.ASCII)
_LIMITS = re.compile(
    rf"({_NUMBER}){_MM}( ?(?:/|-|…|to) ?| )⌀? ?({_NUMBER}){_MM}",
    re.ASCII,
)
_ONE_LIMIT = re.compile(
    rf"(?:(min|max)\.? ?⌀? ?)?({_NUMBER}){_MM}(?: ?(min|max)\.?)?", re.ASCII | re.IGNORECASE
)
_ONE_DEVIATION = re.compile(rf"(?:{_NUMBER}{_MM} ?)?[+-] ?{_NUMBER}{_MM}", re.ASCII)
_GENERAL = re.compile(
    r"(?:(?:DIN |EN |UNE |UNI )*ISO ?)?(?:2768(?:-[12])?)?[ -]*([fmcv])?[ -]*([HKL])?[ -]*([EⒺ])?",
    re.IGNORECASE,
)
_RING_SIDES: dict[str, Side] = {"bore": "hole", "outside": "shaft"}


def parse_designation(text: str) -> Designation:
    """One tolerance, with or without its size."""
    bare, envelope = _without_signs(text)
    found = _parse_tolerance(bare)
    if found is None and (sized := _SIZE.fullmatch(bare)) and (found := _parse_tolerance(sized[2])):
        found = replace(found, size=size_mm(sized[1]))
    if found:
        return replace(found, envelope=envelope)
    if _ONE_DEVIATION.fullmatch(bare):
        message = tr("“{text}” has one deviation. Give both, as in +0.1/0, or use ±.")
    elif _parse_pair(bare):
        message = tr("“{text}” is a fit. Give one class here, such as H7.")
    else:
        message = tr(
            "Cannot read “{text}” as a tolerance. Give a class (H7), signed deviations "
            "(+0.1/-0.2, ±0.1) or limits (40.1/39.8)."
        )
    raise ToleranceError(message.format(text=text.strip()))


def parse_fit(text: str) -> tuple[Designation, Designation]:
    """The hole's and the shaft's tolerance, with or without their size."""
    bare, envelope = _without_signs(text)
    pair = _parse_pair(bare)
    if pair is None:
        raise ToleranceError(
            tr("Cannot read “{text}” as a fit. Give a hole and a shaft, such as H7/g6.").format(
                text=text.strip()
            )
        )
    hole, shaft = pair
    if hole.side and hole.side == shaft.side:
        raise ToleranceError(
            tr(
                "“{text}” needs one hole (capital letters) and one shaft (small letters), such "
                "as H7/g6."
            ).format(text=text.strip())
        )
    if hole.side == "shaft" or shaft.side == "hole":
        hole, shaft = shaft, hole
    return (
        replace(hole, envelope=envelope or hole.envelope),
        replace(shaft, envelope=envelope or shaft.envelope),
    )


def is_fit(text: str) -> bool:
    bare = _without_signs(text)[0]
    return _parse_tolerance(bare) is None and _parse_pair(bare) is not None


def parse_general(text: str) -> GeneralTolerance:
    match = _GENERAL.fullmatch(normalised(text))
    if not match or not (match[1] or match[2]):
        raise unknown_class(text.strip())
    return GeneralTolerance(
        match[1] and match[1].lower(), match[2] and match[2].upper(), bool(match[3])
    )


def _without_signs(text: str) -> tuple[str, bool]:
    bare = normalised(text).removeprefix(DIAMETER_SIGN).strip()
    return bare.removesuffix(ENVELOPE_SIGN).strip(), bare.endswith(ENVELOPE_SIGN)


def _parse_pair(text: str) -> tuple[Designation, Designation] | None:
    sized = _SIZE.fullmatch(text)
    size, rest = (size_mm(sized[1]), sized[2]) if sized else (None, text)
    for cut in re.finditer(r" ?[/-] ?| |(?<=[\d)])(?=[A-Za-z(])", rest):
        first, second = _parse_half(rest[: cut.start()]), _parse_half(rest[cut.end() :])
        if first and second:
            return replace(first, size=size), replace(second, size=size)
    return None


def _parse_half(text: str) -> Designation | None:
    """One side of a fit. Numbers need parentheses here, or nothing would show where they end."""
    text = text.strip()
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    elif not text[:1].isalpha():
        return None
    found = _parse_tolerance(text.removesuffix(ENVELOPE_SIGN).strip())
    return found and replace(found, envelope=text.endswith(ENVELOPE_SIGN))


def _parse_tolerance(text: str) -> Designation | None:
    if match := _BEARING.fullmatch(text):
        stated = _parse_numbers(match[2]) if match[2] else Designation()
        side = _RING_SIDES.get((match[1] or "").lower())
        return stated and replace(stated, bearing=True, side=side)
    if match := _CLASS.fullmatch(text):
        numbers = match[3] or match[4]
        stated = _parse_numbers(numbers) if numbers else Designation()
        if stated is None:
            return None
        named = ToleranceClass.named(match[1] + match[2])
        return replace(stated, tolerance_class=named, side=named.side)
    return _parse_numbers(text)


def _parse_numbers(text: str) -> Designation | None:
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    if match := _SYMMETRIC.fullmatch(text):
        half = _micrometres(match[1], match[2])
        return Designation(deviations_um=_ordered(half, -half, text))
    if match := _DEVIATIONS.fullmatch(text):
        first = _micrometres(match[1], match[2] or match[4])
        second = _micrometres(match[3], match[4] or match[2])
        return Designation(deviations_um=_ordered(first, second, text))
    if match := _LIMITS.fullmatch(text):
        first, second = exact(match[1]), exact(match[3])
        # “40 -0.1” is a size and one deviation, never limits from 0.1 to 40.
        could_be_deviation = match[2].strip() in ("-", "")
        if could_be_deviation and 2 * min(first, second) <= max(first, second):
            return None
        return Designation(limits_mm=_ordered(size_mm(first), size_mm(second), text))
    if (match := _ONE_LIMIT.fullmatch(text)) and bool(match[1]) != bool(match[3]):
        limit, is_max = size_mm(match[2]), (match[1] or match[3]).lower() == "max"
        return Designation(limits_mm=(limit, -UNLIMITED) if is_max else (UNLIMITED, limit))
    return None


def _micrometres(number: str, unit: str | None) -> Decimal:
    value = exact(number.replace(" ", ""))
    return trimmed(value if unit in ("µm", "um") else value * UM_PER_MM)


def _ordered(first: Decimal, second: Decimal, text: str) -> Pair:
    if first == second:
        raise ToleranceError(
            tr("“{text}” leaves no tolerance. The two limits must differ.").format(text=text)
        )
    return max(first, second), min(first, second)
