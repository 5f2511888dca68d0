"""The preferred classes (figures 10 and 11) and fits (figures 12 and 13) of ISO 286-1:2010."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from .ansi_b4_1 import inch_fits_at
from .classes import Side, ToleranceClass
from .iso286 import LARGEST_SIZE_MM, defined_zones
from .limits import Unit
from .table import read_rows

_PREFERRED_CLASSES = {
    "hole": "G6 H6 JS6 K6 M6 N6 P6 R6 S6 T6 F7 G7 H7 JS7 K7 M7 N7 P7 R7 S7 T7 U7 X7 E8 F8 H8 JS8 "
    "K8 M8 N8 P8 R8 D9 E9 F9 H9 C10 D10 E10 H10 A11 B11 C11 D11 H11",
    "shaft": "g5 h5 js5 k5 m5 n5 p5 r5 s5 t5 f6 g6 h6 js6 k6 m6 n6 p6 r6 s6 t6 u6 x6 e7 f7 h7 js7 "
    "k7 m7 n7 p7 r7 s7 t7 u7 d8 e8 f8 h8 b9 c9 d9 e9 h9 d10 h10 a11 b11 c11 h11",
}


@dataclass(frozen=True)
class PreferredPair:
    basis: Side
    hole: ToleranceClass
    shaft: ToleranceClass
    first_choice: bool

    def __str__(self) -> str:
        return f"{self.hole}/{self.shaft}"


@cache
def preferred_classes(side: Side) -> tuple[ToleranceClass, ...]:
    return tuple(ToleranceClass.named(name) for name in _PREFERRED_CLASSES[side].split())


@cache
def preferred_pairs() -> tuple[PreferredPair, ...]:
    return tuple(
        PreferredPair(
            "hole" if row["basis"] == "hole" else "shaft",
            ToleranceClass.named(row["hole"]),
            ToleranceClass.named(row["shaft"]),
            row["first_choice"] == "yes",
        )
        for row in read_rows("iso286_preferred_fits")
    )


def pairs_at(size: Decimal) -> list[PreferredPair]:
    """The preferred fits that are defined at this size."""
    holes, shafts = defined_zones(size, "hole"), defined_zones(size, "shaft")
    return [pair for pair in preferred_pairs() if pair.hole in holes and pair.shaft in shafts]


def classes_at(size: Decimal, side: Side) -> list[ToleranceClass]:
    """The classes defined at this size, the preferred ones first."""
    defined = defined_zones(size, side)
    first = [each for each in preferred_classes(side) if each in defined]
    return list(dict.fromkeys([*first, *defined]))


def class_names(size: Decimal, side: Side, unit: Unit) -> list[str]:
    """To choose from. In inches, those of ANSI B4.1 come first."""
    metric = [str(each) for each in classes_at(size, side)] if size <= LARGEST_SIZE_MM else []
    inch = [fit.hole.table_class for fit in inch_fits_at(size)]
    return inch + metric if unit == "in" else metric + inch
