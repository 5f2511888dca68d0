"""Tolerance zones about the zero line, to scale."""

from collections.abc import Sequence
from decimal import Decimal

from ..notation.phrases import fine_text, fine_unit, side_name, unit_of
from ..notation.to_text import class_name
from ..standards.forms import Form
from ..standards.limits import Fit, Limits, Unit, measured_from
from .page import Markup
from .svg import HOLE_COLOUR, SHAFT_COLOUR, Canvas

_WIDTH, _HEIGHT = 280, 150
_TOP, _BOTTOM = 16, 114
_LEFT = 26
_BOX_WIDTH = 44
_LINE_HEIGHT = 13


def zones_of(fit: Fit) -> list[Limits]:
    return [fit.hole, measured_from(fit.shaft, fit.hole.nominal_mm)]


def fit_diagram(
    fit: Fit, *, ink: str = "#222222", separator: str = ".", form: Form = Form.DIAMETER
) -> Markup:
    return zone_diagram(zones_of(fit), ink=ink, separator=separator, form=form, unit=unit_of(fit))


def zone_diagram(
    zones: Sequence[Limits],
    *,
    ink: str = "#222222",
    separator: str = ".",
    form: Form = Form.DIAMETER,
    pair_names: Sequence[str] = (),
    unit: Unit = "mm",
) -> Markup:
    """Zones of one nominal size, side by side. Each must have both limits."""
    highest = max(0, *(float(zone.upper_um) for zone in zones))
    lowest = min(0, *(float(zone.lower_um) for zone in zones))

    def height_of(deviation_um: Decimal) -> float:
        return _TOP + (highest - float(deviation_um)) / (highest - lowest) * (_BOTTOM - _TOP)

    canvas = Canvas(_WIDTH, _HEIGHT + _LINE_HEIGHT * bool(pair_names), ink)
    zero = height_of(Decimal(0))
    canvas.text(_LEFT - 6, zero, "0", "end")
    canvas.text(2, _HEIGHT - 12, fine_unit(unit), "start")
    pitch = (_WIDTH - _LEFT) / len(zones)
    captions = []
    for index, zone in enumerate(zones):
        middle = _LEFT + (index + 0.45) * pitch
        top, bottom = height_of(zone.upper_um), height_of(zone.lower_um)
        colour = SHAFT_COLOUR if zone.side == "shaft" else HOLE_COLOUR
        canvas.box(middle - _BOX_WIDTH / 2, top, _BOX_WIDTH, bottom - top, colour)
        for deviation, edge, way in ((zone.upper_um, top, -1), (zone.lower_um, bottom, 1)):
            # A figure that would stand on the zero line steps across it.
            start = zero if 0 < (zero - edge) * way < _LINE_HEIGHT else edge
            canvas.text(middle, start + 7 * way, fine_text(deviation, separator, unit, signed=True))
        name = side_name(zone.side, form=form) if zone.side else ""
        captions.append(f"{name} {'ISO 492' if zone.stated_as == 'bearing' else class_name(zone)}")
        canvas.text(middle, _HEIGHT - 12, captions[-1].strip())
    for index, name in enumerate(pair_names):
        canvas.text(_LEFT + (2 * index + 0.95) * pitch, _HEIGHT + 3, name)
    canvas.line(_LEFT, zero, _WIDTH - 2, zero)
    return canvas.svg(", ".join(captions))
