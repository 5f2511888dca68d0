"""The grammar of designations."""

import re
from dataclasses import replace
from decimal import Decimal

from ..errors import ToleranceError
from ..standards.ansi_b4_1 import SERIES
from ..standards.classes import Side, ToleranceClass
from ..standards.limits import Unit
from ..standards.numbers import MM_PER_INCH, UM_PER_MM, UNLIMITED, exact, size_mm, trimmed
from ..translation import tr
from .designation import Designation, Pair
from .spellings import DEPTH_SIGN, DIAMETER_SIGN, ENVELOPE_SIGN, normalised

_NUMBER = r"(?:\d+(?:\.\d+)?|\.\d+)(?![\d.])"
_LENGTH_UNIT = r"(?: ?(mm|in)(?![a-z]{2}))?"
_UNIT = r"(?: ?(mm|[µu]m|in|thou))?"
_DEVIATION = rf"([+-] ?{_NUMBER}|0(?:\.0+)?(?![\d.])|\.0+(?![\d.]))"

_SIZE = re.compile(rf"({_NUMBER})(?: ?(mm|in))? ?(.+)", re.ASCII)
_CLASS = re.compile(r"([A-Za-z]{1,2}) ?(\d{1,3})(?: ?(\(.+\)|[+±-].+)| (0.+))?", re.ASCII)
_BEARING = re.compile(
    r"(?:ISO ?492|bearing)(?: normal|[ -](?:P|class )(\d))?(?: (bore|outside))?"
    r"(?: P(\d))?(?: ?(\(.+\)))?",
    re.IGNORECASE,
)
_INCH_CLASS = re.compile(
    rf"(?:ANSI (?:B4\.1 )?)?({'|'.join(SERIES)})[ -]?(\d\d?)(?: (hole|shaft))?(?: ?(\(.+\)))?",
    re.IGNORECASE,
)
_SYMMETRIC = re.compile(rf"± ?({_NUMBER}){_UNIT}", re.ASCII)
_DEVIATIONS = re.compile(rf"{_DEVIATION}{_UNIT} ?[/;]? ?{_DEVIATION}{_UNIT}", re.ASCII)
_ONE_DEVIATION = re.compile(rf"([+-] ?{_NUMBER}){_UNIT}", re.ASCII)
_LIMITS = re.compile(
    rf"({_NUMBER}){_LENGTH_UNIT}( ?(?:/|-|…|to) ?| )⌀? ?({_NUMBER}){_LENGTH_UNIT}", re.ASCII
)
_ONE_LIMIT = re.compile(
    rf"(?:(min|max)\.? ?⌀? ?)?({_NUMBER}){_LENGTH_UNIT}(?: ?(min|max)\.?)?{_LENGTH_UNIT}",
    re.ASCII | re.IGNORECASE,
)
# What a hole's callout has beside its tolerance.
_COUNT = re.compile(r"([1-9]\d{0,3}) ?(?:[xX×] ?(?=⌀|R ?\d)|[xX×] (?=[\d.]+ ?[A-Za-z±+°-])|× ?)")
_DEPTH = re.compile(
    rf"\.? ?(?:\b(?:THRU|THROUGH)(?: ALL)?|{DEPTH_SIGN} ?{_NUMBER}[\d .±+/-]*"
    rf"|(?:[x×] )?(?<= ){_NUMBER} (?:DEEP|DP)|DEPTH {_NUMBER})$",
    re.IGNORECASE,
)
_SIDES: dict[str, Side] = {"bore": "hole", "outside": "shaft", "hole": "hole", "shaft": "shaft"}
_UM_PER = {
    "µm": Decimal(1),
    "um": Decimal(1),
    "mm": UM_PER_MM,
    "thou": MM_PER_INCH,
    "in": MM_PER_INCH * UM_PER_MM,
}


def parse_designation(text: str, unit: Unit = "mm") -> Designation:
    """One tolerance, with or without its size. `unit` is for numbers that have none."""
    bare, signs = _without_signs(text)
    found = _parse_tolerance(bare, unit) or _parse_sized(bare, unit)
    if found:
        return replace(found, envelope=signs.envelope, is_diameter=signs.is_diameter)
    if _parse_pair(bare, unit):
        message = tr("“{text}” is a fit. Give one class here, such as H7.")
    else:
        message = tr(
            "Cannot read “{text}” as a tolerance. Give a class (H7), signed deviations "
            "(+0.1/-0.2, ±0.1) or limits (40.1/39.8)."
        )
    raise ToleranceError(message.format(text=text.strip()))


def parse_fit(text: str, unit: Unit = "mm") -> tuple[Designation, Designation]:
    """The hole's and the shaft's tolerance, with or without their size."""
    bare, signs = _without_signs(text)
    pair = _parse_pair(bare, unit)
    if pair is None:
        message = tr("Cannot read “{text}” as a fit. Give a hole and a shaft, such as H7/g6.")
        raise ToleranceError(message.format(text=text.strip()))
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
        replace(hole, envelope=signs.envelope or hole.envelope),
        replace(shaft, envelope=signs.envelope or shaft.envelope),
    )


def is_fit(text: str) -> bool:
    """An inch class names a fit, unless it says which side it is for."""
    bare = _without_signs(text)[0]
    single = _parse_tolerance(bare, "mm")
    return (single is None or bool(single.inch_class)) and _parse_pair(bare, "mm") is not None


def without_radius_sign(text: str) -> str | None:
    """Of `R3 ±0.1`. None where the text does not start so. Beside a size, R3 would be a class."""
    bare = without_count(text)
    match = re.fullmatch(r"R ?([\d.]+ ?(?:mm|in)? ?(?:[±+/(-]|0|min|max|to ).*|±.+)", bare)
    return match[1] if match else None


def count_in(text: str) -> int | None:
    counted = _COUNT.match(normalised(text))
    return int(counted[1]) if counted else None


def without_count(text: str) -> str:
    bare = normalised(text)
    counted = _COUNT.match(bare)
    return bare[counted.end() :] if counted else bare


def _without_signs(text: str) -> tuple[str, Designation]:
    bare = _DEPTH.sub("", without_count(text)).strip()
    signs = Designation(
        envelope=bare.endswith(ENVELOPE_SIGN),
        is_diameter=bare.startswith(DIAMETER_SIGN),
    )
    return bare.removeprefix(DIAMETER_SIGN).removesuffix(ENVELOPE_SIGN).strip(), signs


def _parse_sized(text: str, unit: Unit) -> Designation | None:
    sized = _SIZE.fullmatch(text)
    found = (
        _parse_tolerance(sized[3], "in" if sized[2] == "in" else "mm" if sized[2] else unit)
        if sized
        else None
    )
    if not sized or not found:
        return None
    if found.inch_class and not sized[2] and unit != "in":
        message = tr("{name} is an inch fit. Give the size's unit, as in “{size} in {name}”.")
        raise ToleranceError(message.format(name=found.inch_class, size=sized[1]))
    # A unit at the end is the size's too, as in “0.750 +.0005/0 in”.
    is_inches = sized[2] == "in" or (not sized[2] and "in" in (unit, found.unit))
    return replace(found, size=_size(sized[1], "in" if is_inches else "mm"))


def _parse_pair(text: str, unit: Unit) -> tuple[Designation, Designation] | None:
    sized = _SIZE.fullmatch(text)
    rest = sized[3] if sized else text
    if _INCH_CLASS.fullmatch(rest):
        both = _parse_sized(text, unit) if sized else _parse_tolerance(text, unit)
        is_whole = both and not (both.side or both.deviations_um or both.limits_mm)
        return (both, both) if both and is_whole else None
    if sized and sized[2]:
        unit = "in" if sized[2] == "in" else "mm"
    for cut in re.finditer(r" ?[/-] ?| |(?<=[\d)])(?=[A-Za-z(])", rest):
        first = _parse_half(rest[: cut.start()], unit)
        second = _parse_half(rest[cut.end() :], unit, may_have_size=bool(sized)) if first else None
        if not (first and second):
            continue
        is_inches = not (sized and sized[2]) and first.unit == second.unit == "in"
        size = _size(sized[1], "in" if is_inches else unit) if sized else None
        if second.size not in (None, size):
            message = tr(
                "The hole is {hole} mm and the shaft {shaft} mm. A fit needs one nominal size."
            )
            raise ToleranceError(message.format(hole=size, shaft=second.size))
        return replace(first, size=size), replace(second, size=size)
    return None


def _parse_half(text: str, unit: Unit, *, may_have_size: bool = False) -> Designation | None:
    """One side of a fit. Numbers need parentheses here, or nothing would show where they end."""
    text = text.strip()
    repeated = _SIZE.fullmatch(text.removeprefix(DIAMETER_SIGN).strip()) if may_have_size else None
    if repeated and repeated[3][0].isalpha():
        found = _parse_half(repeated[3], unit)
        return found and replace(found, size=_size(repeated[1], repeated[2] or unit))
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    elif not text[:1].isalpha():
        return None
    found = _parse_tolerance(text.removesuffix(ENVELOPE_SIGN).strip(), unit)
    return found and replace(found, envelope=text.endswith(ENVELOPE_SIGN))


def _parse_tolerance(text: str, unit: Unit) -> Designation | None:
    if match := _BEARING.fullmatch(text):
        stated = _parse_numbers(match[4], unit) if match[4] else Designation()
        precision = (match[1] or match[3] or "0").strip("0")
        side = _SIDES.get((match[2] or "").lower())
        return stated and replace(
            stated, bearing=True, precision=precision and f"P{precision}", side=side
        )
    if match := _INCH_CLASS.fullmatch(text):
        stated = _parse_numbers(match[4], "in") if match[4] else Designation()
        name, side = match[1].upper() + match[2], _SIDES.get((match[3] or "").lower())
        return stated and replace(stated, inch_class=name, side=side)
    if match := _CLASS.fullmatch(text):
        numbers = match[3] or match[4]
        stated = _parse_numbers(numbers, unit) if numbers else Designation()
        if stated is None:
            return None
        named = ToleranceClass.named(match[1] + match[2])
        return replace(stated, tolerance_class=named, side=named.side)
    return _parse_numbers(text, unit)


def _parse_numbers(text: str, unit: Unit) -> Designation | None:
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    if match := _SYMMETRIC.fullmatch(text):
        return _deviations(text, unit, (match[1], match[2]), ("-" + match[1], match[2]))
    if match := _DEVIATIONS.fullmatch(text):
        return _deviations(
            text, unit, (match[1], match[2] or match[4]), (match[3], match[4] or match[2])
        )
    if match := _ONE_DEVIATION.fullmatch(text):  # the zero is left out
        return _deviations(text, unit, (match[1], match[2]), ("0", match[2]))
    if match := _LIMITS.fullmatch(text):
        return _limits(match, unit)
    if (match := _ONE_LIMIT.fullmatch(text)) and bool(match[1]) != bool(match[4]):
        its_unit = (match[3] or match[5] or unit).lower()
        limit, is_max = _size(match[2], its_unit), (match[1] or match[4]).lower() == "max"
        limits = (limit, -UNLIMITED) if is_max else (UNLIMITED, limit)
        return Designation(limits_mm=limits, unit="in" if its_unit == "in" else "mm")
    return None


def _deviations(text: str, usual: Unit, *typed: tuple[str, str | None]) -> Designation:
    """Each is a number, and its unit if it has one."""
    first, second = (
        trimmed(exact(number.replace(" ", "")) * _UM_PER[unit or usual]) for number, unit in typed
    )
    units = {unit or usual for _, unit in typed}
    return Designation(
        deviations_um=_ordered(first, second, text),
        unit="in" if units <= {"in", "thou"} else "mm",
        lacks_unit=not any(unit for _, unit in typed),
    )


def _limits(match: re.Match[str], usual: Unit) -> Designation | None:
    first, second = exact(match[1]), exact(match[4])
    # “40 -0.1” is a size and one deviation, never limits from 0.1 to 40.
    if match[3].strip() in ("-", "") and 2 * min(first, second) <= max(first, second):
        return None
    if match[3] == " -" and (second < first * Decimal("0.9") or "." not in match[0]):
        message = tr("“{text}” may be two limits, or a size and a deviation. Write “/” or “0/-”.")
        raise ToleranceError(message.format(text=match[0]))
    units = match[2] or match[5] or usual, match[5] or match[2] or usual
    limits = _ordered(_size(match[1], units[0]), _size(match[4], units[1]), match[0])
    return Designation(limits_mm=limits, unit="in" if set(units) == {"in"} else "mm")


def _size(number: str, unit: str) -> Decimal:
    return size_mm(exact(number) * MM_PER_INCH if unit == "in" else number)


def _ordered(first: Decimal, second: Decimal, text: str) -> Pair:
    if first == second:
        message = tr("“{text}” leaves no tolerance. The two limits must differ.")
        raise ToleranceError(message.format(text=text))
    return max(first, second), min(first, second)
