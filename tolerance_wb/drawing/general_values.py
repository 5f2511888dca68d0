"""Which general tolerance applies to each dimension that has none of its own."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from ..errors import ToleranceError
from ..geometry.surfaces import wrap_degrees
from ..model.host import Dimension, Page
from ..standards.iso2768 import GeneralTolerance
from ..translation import tr
from .binding import is_bound, user_text
from .measurement import measure, referenced, shown_size
from .notes import cited_on
from .pages import dimensions_on, wait_for_views
from .scene import Scene
from .typed_tolerances import tolerance_fields

Kind = Literal["linear", "broken_edges", "angles"]


@dataclass(frozen=True)
class GeneralValue:
    """`size` is in mm or degrees, and `plus_minus` in mm or minutes. That is None, with a
    `remark`, where ISO 2768 does not cover the dimension."""

    dimension: Dimension
    kind: Kind
    size: Decimal
    plus_minus: Decimal | None
    remark: str = ""


def general_values(page: Page, general: GeneralTolerance | None = None) -> list[GeneralValue]:
    general = general or cited_on(page)
    if general is None:
        message = tr("“{name}” cites no ISO 2768 class. Run General Tolerance first.")
        raise ToleranceError(message.format(name=page.Label))
    wait_for_views(page)
    scene = Scene()
    return [value for each in dimensions_on(page) if (value := _value_for(each, general, scene))]


def _value_for(
    dimension: Dimension, general: GeneralTolerance, scene: Scene
) -> GeneralValue | None:
    measured = measure(dimension)
    size = shown_size(dimension, measured)
    text = user_text(dimension, size)
    if is_bound(dimension) or tolerance_fields(dimension) or (text and text.typed):
        return None
    kind: Kind = "angles" if dimension.Type.startswith("Angle") else "linear"
    try:
        if text is None or dimension.Type == "Area":
            raise ToleranceError(tr("It shows a thread or a text, and not a size."))
        if dimension.TheoreticalExact or text.is_reference:
            raise ToleranceError(
                tr("Reference and theoretically exact dimensions are not covered.")
            )
        if kind == "angles":
            return GeneralValue(
                dimension, kind, size, general.angle_minutes(_shorter_side(dimension))
            )
        if text.is_chamfer or (dimension.Type == "Radius" and _is_rounded_edge(dimension, scene)):
            kind = "broken_edges"
        look_up = general.linear_mm if kind == "linear" else general.broken_edge_mm
        return GeneralValue(dimension, kind, size, look_up(size))
    except ToleranceError as error:
        return GeneralValue(dimension, kind, size, None, str(error))


def _shorter_side(dimension: Dimension) -> float:
    shapes = referenced(dimension)
    if len(shapes) == 3:
        return min(shapes[1].Point.distanceToPoint(end.Point) for end in shapes[::2])
    if len(shapes) == 2:
        return min(edge.Length for edge in shapes)
    raise ToleranceError(tr("Its sides cannot be measured."))


def _is_rounded_edge(dimension: Dimension, scene: Scene) -> bool:
    """An outer radius that takes off a corner. Any other radius is a linear size."""
    matches = scene.matches(dimension, measure(dimension)) or []
    outlines = [match.target.feature.outlines[0] for match in matches]
    verdicts = {not each.inner and wrap_degrees(each) < 179 for each in outlines}
    if len(verdicts) != 1:
        raise ToleranceError(tr("It cannot be told whether this radius is a broken edge."))
    return verdicts.pop()
