"""The zones of all the positions of one grade, a row each, against the mating zone."""

import math
from collections.abc import Sequence
from decimal import Decimal

from ..standards.limits import Limits
from ..translation import tr
from .page import Markup
from .svg import HOLE_COLOUR, SHAFT_COLOUR, Canvas

WIDTH, ROW_HEIGHT, TOP = 280, 13, 18
_LEFT, _RIGHT = 52, 274


def chart_height(rows: int) -> int:
    return TOP + ROW_HEIGHT * (rows + 1) + 4


def position_chart(zones: Sequence[Limits], mate: Limits, current: Limits, *, ink: str) -> Markup:
    """To scale around the zero line. A zone beyond the edge is shown by an arrow."""
    widest = max(mate.tolerance_um, current.tolerance_um)
    furthest = max(
        abs(value) for each in (mate, current) for value in (each.upper_um, each.lower_um)
    )
    reach = float(max(5 * widest, furthest * Decimal("1.2")))

    def place(deviation: Decimal) -> float:
        return _LEFT + (_RIGHT - _LEFT) * (max(-1, min(1, float(deviation) / reach)) + 1) / 2

    colours = (HOLE_COLOUR, SHAFT_COLOUR) if mate.side == "hole" else (SHAFT_COLOUR, HOLE_COLOUR)
    canvas, bottom = Canvas(WIDTH, chart_height(len(zones)), ink), TOP + ROW_HEIGHT * len(zones)
    start = place(mate.lower_um)
    canvas.box(start, TOP, place(mate.upper_um) - start, bottom - TOP, colours[0])
    canvas.line(place(Decimal(0)), TOP, place(Decimal(0)), bottom)
    for x, text, anchor in (
        (_LEFT, f"−{reach:g}", "start"),
        (place(Decimal(0)), "0", "middle"),
        (_RIGHT, f"+{reach:g} µm", "end"),
    ):
        canvas.text(x, TOP - 9, text, anchor, 11)
    for number, zone in enumerate(zones):
        y, start, end = TOP + ROW_HEIGHT * number, place(zone.lower_um), place(zone.upper_um)
        mark = "► " if zone.tolerance_class == current.tolerance_class else ""
        canvas.text(_LEFT - 8, y + ROW_HEIGHT / 2, f"{mark}{zone.tolerance_class}", "end", 11)
        if math.isclose(start, end):
            canvas.text(start, y + ROW_HEIGHT / 2, "←" if zone.upper_um < 0 else "→", size=11)
        else:
            canvas.box(start, y + 2, end - start, ROW_HEIGHT - 4, colours[1])
    canvas.text(WIDTH / 2, bottom + 10, tr("The band is the mating zone."), size=11)
    return canvas.svg(tr("Positions"))
