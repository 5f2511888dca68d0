"""The values of ISO 2768 in words and small tables."""

from decimal import Decimal

from ..standards.iso2768 import GEOMETRY_TABLES, SIZE_TABLES, GeneralTolerance, table_of
from ..standards.table import Step
from ..translation import tr
from .angles import angle_text
from .phrases import Rows
from .to_text import number_text


def table_title(name: str) -> str:
    return {
        "linear": tr("Linear sizes"),
        "broken_edges": tr("Broken edges"),
        "angles": tr("Angles, by the shorter side"),
        "flatness": tr("Straightness and flatness"),
        "perpendicularity": tr("Perpendicularity"),
        "symmetry": tr("Symmetry"),
        "run_out": tr("Circular run-out"),
    }[name]


def value_text(table_name: str, value: Decimal | None, separator: str = ".") -> str:
    if value is None:
        return tr("none")
    if table_name == "angles":
        return "±" + angle_text(value, in_minutes=True)
    return ("±" if table_name in SIZE_TABLES else "") + number_text(value, separator)


def step_text(step: Step, separator: str = ".", *, compact: bool = False) -> str:
    over, up_to = number_text(step.over_mm, separator), number_text(step.up_to_mm, separator)
    if compact and step.up_to_mm.is_finite():
        return f"{over}–{up_to}" if 0 < step.over_mm < 1 else f"≤{up_to}"
    if compact and step.over_mm:
        return f">{over}"
    if not step.up_to_mm.is_finite():
        text = tr("over {over}") if step.over_mm else tr("any size")
    elif not step.over_mm:
        text = tr("up to {up_to}")
    else:
        text = tr("{over} to {up_to}") if step.over_mm < 1 else tr("over {over} to {up_to}")
    return text.format(over=over, up_to=up_to)


def general_tables(
    general: GeneralTolerance, separator: str = ".", *, compact: bool = False
) -> dict[str, Rows]:
    """The rows of each table that this class brings in, by the table's name."""
    return {
        name: [
            (step_text(step, separator, compact=compact), value_text(name, value, separator))
            for step, value in rows
        ]
        for name in (*SIZE_TABLES, *GEOMETRY_TABLES)
        if (rows := table_of(general, name))
    }
