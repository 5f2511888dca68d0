"""The sizes of standard parts: deep-groove ball bearings, linear bushings, keys and threads."""

from collections import defaultdict
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from .table import read_rows

_SAME_MM = 0.02
_BORE_CODES = {"00": 10, "01": 12, "02": 15, "03": 17}


class Ring(NamedTuple):
    """A bearing or a bushing. Shielded miniature bearings have a second width."""

    name: str
    bore_mm: float
    outside_mm: float
    widths_mm: tuple[float, ...]

    def has_width(self, width: float) -> bool:
        return any(abs(width - each) < _SAME_MM for each in self.widths_mm)


class Thread(NamedTuple):
    size_mm: float
    tap_drill_mm: float
    minor_mm: float

    @property
    def name(self) -> str:
        return f"M{self.size_mm:g}"


def bearings_of(bore: float, outside: float) -> list[Ring]:
    return _bearings_by_size().get((round(bore, 2), round(outside, 2)), [])


def bearing_named(name: str) -> Ring | None:
    return _bearings_by_name().get(name)


def bore_by_code(designation: str) -> int:
    """Its last two digits say so, in every series.

    >>> bore_by_code("3209"), bore_by_code("6201")
    (45, 12)
    """
    return _BORE_CODES.get(designation[-2:], 5 * int(designation[-2:]))


def bushing_of(bore: float, outside: float) -> Ring | None:
    row = _bushings().get((round(bore, 2), round(outside, 2)))
    return Ring(row["name"], bore, outside, (float(row["length_mm"]),)) if row else None


def bushing_deviations_um(name: str) -> tuple[Decimal, Decimal]:
    """The lower ones of its bore and its outside. The upper ones are 0."""
    row = next(row for row in _bushings().values() if row["name"] == name)
    return Decimal(row["bore_lower_um"]), Decimal(row["outside_lower_um"])


def bushing_names(size: Decimal) -> list[tuple[str, bool]]:
    """Those with this bore or this outside, and whether it is the bore."""
    return [(row["name"], key[0] == size) for key, row in _bushings().items() if size in key]


@cache
def key_sections() -> set[tuple[float, float]]:
    """Width and height, of DIN 6885-1."""
    return {(float(row["width_mm"]), float(row["height_mm"])) for row in read_rows("din6885_keys")}


def thread_of(diameter: float) -> Thread | None:
    """The coarse metric thread of this nominal size."""
    return _threads().get(round(diameter, 2))


def threads_in(bore: float) -> list[Thread]:
    """Those that a bore can stand for: it is modelled at any size from the minor to the nominal."""
    return [t for t in _threads().values() if t.minor_mm - _SAME_MM < bore < t.size_mm + _SAME_MM]


@cache
def _bearings_by_name() -> dict[str, Ring]:
    found: dict[str, Ring] = {}
    for row in read_rows("ball_bearings"):
        widths = tuple(float(row[name]) for name in ("width_mm", "shielded_width_mm") if row[name])
        ring = Ring(row["name"], float(row["bore_mm"]), float(row["outside_mm"]), widths)
        found |= dict.fromkeys(filter(None, (row["name"], row["alias"])), ring)
    return found


@cache
def _bearings_by_size() -> dict[tuple[float, float], list[Ring]]:
    found = defaultdict(list)
    for ring in dict.fromkeys(_bearings_by_name().values()):
        found[ring.bore_mm, ring.outside_mm].append(ring)
    return found


@cache
def _bushings() -> dict[tuple[float, float], dict[str, str]]:
    rows = read_rows("linear_bushings")
    return {(float(row["bore_mm"]), float(row["outside_mm"])): row for row in rows}


@cache
def _threads() -> dict[float, Thread]:
    threads = (Thread(*map(float, row.values())) for row in read_rows("metric_threads"))
    return {thread.size_mm: thread for thread in threads}
