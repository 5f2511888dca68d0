"""General tolerances: ISO 2768-1:1989 for sizes and angles, ISO 2768-2:1989 for form."""

from dataclasses import dataclass
from decimal import Decimal

from ..errors import ToleranceError
from ..translation import tr
from .numbers import Number, size_mm
from .table import Step, step_table

SIZE_CLASSES = ("f", "m", "c", "v")
GEOMETRY_CLASSES = ("H", "K", "L")
SIZE_TABLES = ("linear", "broken_edges", "angles")
GEOMETRY_TABLES = ("flatness", "perpendicularity", "symmetry", "run_out")


@dataclass(frozen=True)
class GeneralTolerance:
    """Sizes and angles are plus and minus; the values of part 2 are the widths of zones.

    >>> GeneralTolerance("m", "K").linear_mm(45)
    Decimal('0.3')
    """

    size_class: str | None
    geometry_class: str | None = None
    envelope: bool = False

    def __post_init__(self) -> None:
        if (
            self.size_class not in (*SIZE_CLASSES, None)
            or self.geometry_class not in (*GEOMETRY_CLASSES, None)
            or not (self.size_class or self.geometry_class)
        ):
            raise unknown_class(f"{self.size_class or ''}{self.geometry_class or ''}")

    @property
    def note(self) -> str:
        """What the drawing cites, such as `ISO 2768-mK-E`."""
        classes = f"{self.size_class or ''}{self.geometry_class or ''}"
        return f"ISO 2768-{classes}{'-E' if self.envelope else ''}"

    def __str__(self) -> str:
        return self.note

    def linear_mm(self, length_mm: Number) -> Decimal:
        return self._look_up("linear", length_mm)

    def broken_edge_mm(self, length_mm: Number) -> Decimal:
        """For an outer radius or the height of a chamfer."""
        return self._look_up("broken_edges", length_mm)

    def angle_minutes(self, shorter_side_mm: Number) -> Decimal:
        return self._look_up("angles", shorter_side_mm)

    def straightness_mm(self, length_mm: Number) -> Decimal:
        return self._look_up("flatness", length_mm)

    def flatness_mm(self, longer_side_mm: Number) -> Decimal:
        return self._look_up("flatness", longer_side_mm)

    def perpendicularity_mm(self, shorter_side_mm: Number) -> Decimal:
        return self._look_up("perpendicularity", shorter_side_mm)

    def symmetry_mm(self, length_mm: Number) -> Decimal:
        return self._look_up("symmetry", length_mm)

    def run_out_mm(self) -> Decimal:
        return self._look_up("run_out", 1)

    def circularity_mm(self, diameter_tolerance_mm: Number) -> Decimal:
        return min(size_mm(diameter_tolerance_mm), self.run_out_mm())

    def parallelism_mm(self, size_tolerance_mm: Number, length_mm: Number) -> Decimal:
        return max(size_mm(size_tolerance_mm), self.flatness_mm(length_mm))

    def _look_up(self, name: str, length_mm: Number) -> Decimal:
        column = _column(self, name)
        if column is None:
            missing = SIZE_CLASSES if name in SIZE_TABLES else GEOMETRY_CLASSES
            raise ToleranceError(
                tr("{note} does not give this value. Add one of the classes {classes}.").format(
                    note=self.note, classes=", ".join(missing)
                )
            )
        table, size = step_table(f"iso2768_{name}"), size_mm(length_mm)
        first = table.steps[0]
        # Unlike every other lower bound, 0.5 mm itself is covered.
        value = first.values.get(column) if size == first.over_mm else table.value(column, size)
        if value is None:
            over, up_to = table.range_of(column)
            rule = (
                tr("{note} ends at {up_to} mm, so {size} mm needs its own tolerance.")
                if size > up_to
                else tr("{note} starts at {over} mm, so {size} mm needs its own tolerance.")
            )
            raise ToleranceError(rule.format(note=self.note, size=size, over=over, up_to=up_to))
        return value


def _column(general: GeneralTolerance, table_name: str) -> str | None:
    return general.size_class if table_name in SIZE_TABLES else general.geometry_class


def table_of(general: GeneralTolerance, name: str) -> list[tuple[Step, Decimal | None]]:
    """One table's steps with this class's values; empty where the class leaves the table out."""
    column = _column(general, name)
    steps = step_table(f"iso2768_{name}").steps if column else []
    return [(step, step.values.get(column or "")) for step in steps]


def unknown_class(text: str) -> ToleranceError:
    return ToleranceError(
        tr(
            "“{text}” is not an ISO 2768 class. Give f, m, c or v, or H, K or L, or one of each, "
            "such as mK."
        ).format(text=text)
    )
