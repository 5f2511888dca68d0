"""The readings of a lot against its limits and guard bands."""

from ..analysis.inspection.verdicts import Inspection
from ..notation.phrases import reading_unit
from ..notation.to_text import number_text
from ..translation import tr
from .page import Markup
from .svg import HOLE_COLOUR, SHAFT_COLOUR, Canvas

_WIDTH, _HEIGHT = 560, 230
_LEFT, _RIGHT, _TOP, _BOTTOM = 70, 552, 12, 196
_MOST_COLUMNS = 240
# A shape for each verdict, so that none is told by colour.
_MARKS = {"conforming": "•", "undecided": "○", "nonconforming": "×"}


def lot_plot(inspection: Inspection, *, ink: str = "#222222", separator: str = ".") -> Markup:
    """A large lot is drawn as the highest and the lowest reading of each run of parts."""
    band, parts, figures = float(inspection.uncertainty_mm), inspection.parts, inspection.statistics
    if figures.min_mm is None or figures.max_mm is None or figures.mean_mm is None:
        return Canvas(_WIDTH, 1, ink).svg(tr("Readings"))
    limits = [
        each for each in (inspection.limits.min_mm, inspection.limits.max_mm) if each.is_finite()
    ]
    low = min(float(figures.min_mm), float(limits[0]) - band)
    high = max(float(figures.max_mm), float(limits[-1]) + band)

    def height_of(size: float) -> float:
        return _BOTTOM - 6 - (size - low) / ((high - low) or 1) * (_BOTTOM - _TOP - 12)

    canvas = Canvas(_WIDTH, _HEIGHT, ink)
    ys = [height_of(float(limit)) for limit in limits]
    for limit, y in zip(limits, ys, strict=True):
        if band:
            top = height_of(float(limit) + band)
            canvas.box(_LEFT, top, _RIGHT - _LEFT, 2 * (y - top), SHAFT_COLOUR)
        canvas.line(_LEFT, y, _RIGHT, y)
        apart = max(0.0, 14 - (ys[0] - ys[-1])) / 2 * (1 if limit == limits[0] else -1)
        canvas.text(_LEFT - 5, y + apart, number_text(limit, separator), "end")
    canvas.line(
        _LEFT,
        height_of(float(figures.mean_mm)),
        _RIGHT,
        height_of(float(figures.mean_mm)),
        dashed=True,
    )

    run = -(-len(parts) // _MOST_COLUMNS)
    for start in range(0, len(parts), run):
        points = [
            (float(size), part.verdict)
            for part in parts[start : start + run]
            for size in part.readings_mm
        ]
        x = _LEFT + (start + 0.5) / len(parts) * (_RIGHT - _LEFT)
        if len(points) > 5 or (run > 1 and points):
            points = [min(points), max(points)]
            top = height_of(points[1][0])
            canvas.box(x - 0.5, top, 1, height_of(points[0][0]) - top, HOLE_COLOUR)
        for size, verdict in points:
            canvas.text(
                x, height_of(size), _MARKS[verdict], size=16 if verdict == "nonconforming" else 12
            )
    legend = tr("In order, mm.  • conforming  ○ undecided  × nonconforming  Dashed: mean.")
    canvas.text(_WIDTH / 2, _HEIGHT - 22, legend.replace(" mm", reading_unit(inspection.limits)))
    if band:
        canvas.text(_WIDTH / 2, _HEIGHT - 8, tr("Shaded: guard bands."))
    return canvas.svg(tr("Readings"))
