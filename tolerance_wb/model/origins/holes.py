"""Where a Hole feature drills."""

from collections.abc import Iterator

from ..host import DocumentObject
from .profiles import Element, Profile

# The bits of a Hole's BaseProfileType, which came with FreeCAD 1.1.
_AT_POINTS = 1
_AT_CIRCLES = 2
_AT_ARCS = 4

COUNTERBORE = "/cut"


def drilled(hole: DocumentObject, profile: Profile) -> Iterator[Element]:
    """A circle of the hole's own diameter at each place, and another for its counterbore."""
    places = getattr(hole, "BaseProfileType", _AT_CIRCLES | _AT_ARCS)
    thread = str(hole.ThreadSize) if hole.Threaded and hole.ThreadType != "None" else ""
    has_cut = hole.HoleCutType != "None" and hole.HoleCutDiameter.Value > hole.Diameter.Value
    for element in profile.elements:
        sort = _AT_ARCS if element.is_arc else _AT_CIRCLES if element.diameter else _AT_POINTS
        if element.is_line or not places & sort:
            continue
        yield element._replace(diameter=hole.Diameter.Value, thread=thread)
        if has_cut:
            key = element.key + COUNTERBORE
            yield element._replace(key=key, diameter=hole.HoleCutDiameter.Value)
