"""A plate of 400 holes, with a tolerance or a dimension on every second one."""

from typing import Any

import timing  # noqa: F401  (for its paths)
import FreeCAD
from support import drafting, modelling

from tolerance_wb import api


def plate() -> Any:
    body = FreeCAD.newDocument().addObject("PartDesign::Body", "Plate")
    # Holes in the pad's own sketch recompute many times faster than a pocket: the harder baseline.
    holes = [modelling.circle(20 + 20 * (n % 20), 20 + 20 * (n // 20), 10) for n in range(400)]
    modelling.sketched(body, "Pad", modelling.outline(0, 0, 420, 420) + holes, Length=10)
    return body


def holes_of(body: Any) -> list[str]:
    return modelling.cylinder_faces(body, 10)


def state(body: Any, faces: list[str]) -> None:
    for face in faces:
        api.annotate(body, face, "H7")


def draw(body: Any, faces: list[str]) -> Any:
    centres = (body.Shape.getElement(face).Surface.Center for face in faces)
    places = {(round(centre.x), round(centre.y)) for centre in centres}
    view = drafting.new_view(drafting.new_page(body.Document), [body], Scale=0.5)
    for name, edge in drafting.edges_of(view).items():
        centre = getattr(edge.Curve, "Center", None)
        if centre is not None and (round(centre.x + 210), round(centre.y + 210)) in places:
            drafting.new_dimension(view, "Diameter", [name])
    return body.Document.Page
