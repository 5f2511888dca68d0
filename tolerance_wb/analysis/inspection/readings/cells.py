"""What one cell holds: a length, a date, or a gauge's verdict."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import Literal

Unit = Literal["mm", "um", "in"]
MM_PER: dict[Unit, Decimal] = {"mm": Decimal(1), "um": Decimal("0.001"), "in": Decimal("25.4")}

_UNITS = (
    r"mm|millimet(?:er|re)s?|[µμu]m|microns?|micromet(?:er|re)s?"
    r"|in(?:ch(?:es)?)?|zoll|pulg(?:adas)?|[\"″]"
)
_LENGTH = re.compile(
    r"'?[⌀Øø∅]?\s*([+−–-]?)\s*"
    r"([0-9]+[.,]?[0-9]*|[.,][0-9]+|[0-9]{1,3}(?:\s[0-9]{3})+(?:[.,][0-9]+)?"
    r"|[0-9]{1,3}(?:[,'][0-9]{3})+\.[0-9]+|[0-9]{1,3}(?:\.[0-9]{3})+,[0-9]+)"
    rf"(e[+-]?0*[0-9]{{1,2}})?\s*({_UNITS})?",
    re.IGNORECASE,
)
_HEADING_UNIT = re.compile(
    rf"(?:^|[\s(\[/_,])({_UNITS}|cm|m|mil|thou)\s*(?:[)\]]|$)", re.IGNORECASE
)
_DATE = re.compile(r"\d{1,4}([./-])\d{1,2}\1\d{1,4}.*|\d{1,2}:\d\d.*")
_NO_VALUE = re.compile(
    r"[-–—?x*]+|n[/.]?[ad]\.?|nan|null|none|error|#.+|[-+]?\d*[.,]\d.*|\d+[.,](?! ?[^\W\d]{2}).*"
    r"|[\dOIl]+[.,][\dOIl]+",
    re.IGNORECASE,
)

_PASSED = re.compile(r"ok|i\.? ?o\.?|pass(?:ed)?|accept(?:ed)?|conform(?:s|e|ing)|gut|bien", re.I)
_FAILED = re.compile(
    r"n(?:ot|icht|o)?[ ._-]?ok|n\.? ?i\.? ?o\.?|fail(?:ed)?|reject(?:ed)?|ng|mal|schlecht"
    r"|no[nt]?[ -]?conform(?:e|ing)",
    re.IGNORECASE,
)


@lru_cache(maxsize=4096)
def length_in(cell: str) -> tuple[Decimal, Unit | None] | None:
    """
    >>> length_in("19,94 mm"), length_in("1.250,5"), length_in("19.9.4")
    ((Decimal('19.94'), 'mm'), (Decimal('1250.5'), None), None)
    """
    match = _LENGTH.fullmatch(cell) if len(cell) < 40 else None
    if match is None:
        return None
    sign, digits, exponent, unit = match.groups()
    point = max(digits.rfind("."), digits.rfind(","))
    whole, fraction = (digits[:point], digits[point + 1 :]) if point >= 0 else (digits, "")
    value = Decimal(f"{re.sub('[^0-9]', '', whole) or 0}.{fraction}{exponent or ''}")
    return value if sign in ("", "+") else -value, _unit_named(unit) if unit else None


def unit_in(heading: str) -> Unit | Literal["other"] | None:
    match = _HEADING_UNIT.search(heading)
    if match is None or match[1] == "M":
        return None
    return "other" if match[1].lower() in ("cm", "m", "mil", "thou") else _unit_named(match[1])


def is_date(cell: str) -> bool:
    return bool(_DATE.fullmatch(cell))


def is_failed_value(cell: str) -> bool:
    """A text that stands where a number was meant, such as `n/a` or `19.9x`."""
    return bool(_NO_VALUE.fullmatch(cell)) and not length_in(cell) and not is_date(cell)


def gauged(cell: str) -> bool | None:
    """A gauge's verdict. GO and NO-GO are none, since a good part is both.

    >>> gauged("OK"), gauged("not OK"), gauged("NO-GO")
    (True, False, None)
    """
    return True if _PASSED.fullmatch(cell) else False if _FAILED.fullmatch(cell) else None


def number_in(cell: str) -> Decimal | None:
    found = length_in(cell)
    return found[0] if found else None


def has_decimals(cell: str) -> bool:
    return bool(re.search(r"[.,]\d", cell) and length_in(cell))


def name_pattern(name: str) -> str:
    """Equal for A1 and A27."""
    return re.sub(r"\d+", "0", name)


def name_in(cell: str) -> str:
    """Without the apostrophe that keeps it text in a spreadsheet."""
    return cell[1:] if re.match(r"'[=+@-]", cell) else cell


def _unit_named(name: str) -> Unit:
    name = name.lower()
    if name == "mm" or name.startswith("milli"):
        return "mm"
    return "um" if name[0] in "µμu" or name.startswith("micro") else "in"
