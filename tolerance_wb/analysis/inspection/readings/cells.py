"""What one cell holds: a length, a date, or a heading of some kind."""

import re
import unicodedata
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
    rf"(e[+-]?[0-9]{{1,2}})?\s*({_UNITS})?",
    re.IGNORECASE,
)
_HEADING_UNIT = re.compile(
    rf"(?:^|[\s(\[/_,])({_UNITS}|cm|m|mil|thou)\s*(?:[)\]]|$)", re.IGNORECASE
)
_DATE = re.compile(r"\d{1,4}([./-])\d{1,2}\1\d{1,4}.*|\d{1,2}:\d\d.*")
_NO_VALUE = re.compile(
    r"[-–—?x*]+|n[/.]?[ad]\.?|nan|null|none|error|#.+|[-+]?\d*[.,]\d.*|\d+[.,].*", re.IGNORECASE
)

# In English, Spanish and German, and without accents.
_DERIVED = """mean media medio average avg promedio mittelwert mittel durchschnitt moyenne median
mediana min max minimum maximum minimo maximo range rango spannweite std stdev stddev sd sigma
standardabweichung desviacion cp cpk total sum suma summe count anzahl x̄ xbar"""
_SETTINGS = """nominal nennmass nennwert soll sollwert target tolerance tolerancia toleranz tol
limit limite grenze lsl usl upper lower uncertainty incertidumbre messunsicherheit date fecha datum
time hora zeit uhrzeit temp temperature temperatura temperatur operator operario prufer weight peso
gewicht humidity"""
_BATCHES = "lot lote los batch charge"
_NAMES = """id no nr n num number numero nummer serial serie seriennummer sn index part pieza teil
sample muestra probe item"""
_READINGS = """reading value valor wert messwert messung medida medicion lectura measured diameter
diametro durchmesser size"""

Role = Literal["derived", "setting", "batch", "name", "reading", ""]
_ROLES: list[tuple[Role, set[str]]] = [
    ("derived", set(_DERIVED.split())),
    ("setting", set(_SETTINGS.split())),
    ("reading", set(_READINGS.split())),
    ("batch", set(_BATCHES.split())),
    ("name", set(_NAMES.split())),
]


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


def role_of(heading: str) -> Role:
    plain = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).casefold())
    words = set(re.findall(r"[a-z]+", plain.encode("ascii", "ignore").decode()))
    if "°c" in plain:
        return "setting"
    return next((role for role, known in _ROLES if words & known), "name" if heading == "#" else "")


def _unit_named(name: str) -> Unit:
    name = name.lower()
    if name == "mm" or name.startswith("milli"):
        return "mm"
    return "um" if name[0] in "µμu" or name.startswith("micro") else "in"
