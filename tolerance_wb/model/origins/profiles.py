"""The circles, lines and points of a profile, each with a key that lasts through edits.

A sketch names its own elements. The edges of a face, of a binder or of a sketch's external geometry
have no lasting names, so they are named after the surfaces that they were taken from.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import Part
from FreeCAD import Placement, Rotation, Vector

from ...geometry.patches import Patch, PatchIndex, Surface, rectangle
from ..host import DocumentObject
from .origin import TAG_MARK, Origin, SketchIndex, identity

# Gives the origins of an object's surfaces, in the coordinates that the object stands in.
OriginsOf = Callable[[DocumentObject], list[Origin]]

FAR_MM = 1e5
_TOUCHING_MM = 0.01
_Z = Vector(0, 0, 1)


class Element(NamedTuple):
    """A line has two points. A circle or an arc has its centre, and a point has no diameter."""

    points: tuple[Vector, ...]
    diameter: float = 0.0
    is_arc: bool = False
    key: str = ""
    copies: str = ""
    sketch_indexes: tuple[SketchIndex, ...] = ()
    thread: str = ""

    @property
    def is_line(self) -> bool:
        return len(self.points) == 2

    def swept(self, normal: Vector, near: float, far: float) -> Patch:
        start = self.points[0] + normal * near
        sweep = normal * (far - near)
        if not self.is_line:
            return Patch(normal, (start, start + sweep), self.diameter)
        along = self.points[1] - self.points[0]
        return Patch(along.cross(normal).normalize(), rectangle(start, along, sweep))


@dataclass(frozen=True)
class Profile:
    place: Placement
    elements: list[Element]

    @cached_property
    def normal(self) -> Vector:
        return self.place.Rotation.multVec(_Z)


def is_sketch(obj: DocumentObject) -> bool:
    return obj.isDerivedFrom("Sketcher::SketchObject")


def profile_of(
    maker: DocumentObject, source: DocumentObject, names: list[str], origins_of: OriginsOf
) -> Profile | None:
    """`names` are the faces or edges of the source that are used, if not all. None where the
    profile is not flat."""
    name = identity(maker)
    profile: Profile | None
    if is_sketch(source):
        profile = Profile(source.Placement, list(sketch_elements(name, source)))
        profile.elements.extend(_defining_externals(name, source, profile, origins_of))
    elif not (profile := _of_shape(source, names, origins_of)):
        return None
    elements = [each._replace(key=name + each.key) for each in profile.elements]
    return Profile(profile.place, elements)


def sketch_elements(maker: str, sketch: DocumentObject) -> Iterator[Element]:
    curves, place = sketch.Geometry, sketch.Placement
    # A point has a new tag at each reading of `Geometry`.
    facades = (
        sketch.GeometryFacadeList if any(isinstance(c, Part.Point) for c in curves) else curves
    )
    for number, curve in enumerate(curves):
        if not sketch.getConstruction(number) and (element := _of_curve(curve, place)):
            index = SketchIndex(maker, len(curves), number)
            yield element._replace(key=TAG_MARK + facades[number].Tag, sketch_indexes=(index,))


def _defining_externals(
    maker: str, sketch: DocumentObject, profile: Profile, origins_of: OriginsOf
) -> Iterator[Element]:
    """From FreeCAD 1.1, these make faces like the sketch's own elements."""
    curves = getattr(sketch, "ExternalGeo", [])[2:]  # after the two axes
    if not curves:
        return
    import Sketcher

    facades = [Sketcher.ExternalGeometryFacade(curve) for curve in curves]
    per_reference = Counter(facade.Ref for facade in facades)
    unnamed: dict[str, list[Element]] = {}
    for number, (curve, facade) in enumerate(zip(curves, facades, strict=True)):
        element = facade.testFlag("Defining") and _of_curve(curve, sketch.Placement)
        if element and (per_reference[facade.Ref] == 1 or not facade.Ref):
            index = SketchIndex(maker, len(curves), -1 - number)
            yield element._replace(key=f"{TAG_MARK}external{facade.Id}", sketch_indexes=(index,))
        elif element:  # the edges of a face get their Ids by their order, which changes
            unnamed.setdefault(facade.Ref.partition(".")[0], []).append(element)
    for name, elements in unnamed.items():
        if source := sketch.Document.getObject(name):
            yield from _named_after(origins_of(source), elements, profile.normal, FAR_MM)


def _of_shape(source: DocumentObject, names: list[str], origins_of: OriginsOf) -> Profile | None:
    shape = Part.getShape(source)
    if shape.isNull():
        return None
    if any(names):
        shape = Part.Compound([shape.getElement(name) for name in names if name])
    plane = shape.findPlane()
    if plane is None:
        return None
    place = Placement(plane.Position, Rotation(_Z, plane.Axis))
    elements = [element for edge in shape.Edges if (element := _of_edge(edge))]
    if len(shape.Edges) == 1 and not any(names) and not source.TypeId.endswith("Binder"):
        return Profile(place, [each._replace(key="/edge") for each in elements])
    return Profile(
        place, list(_named_after(origins_of(source), elements, plane.Axis, _TOUCHING_MM))
    )


def _named_after(
    origins: list[Origin], elements: list[Element], normal: Vector, reach: float
) -> Iterator[Element]:
    by_patch = {origin.patch: origin for origin in origins}
    index = PatchIndex(by_patch)
    for element in elements:
        if not (element.is_line or element.diameter):
            continue
        probe = element.swept(normal, -reach, reach)
        for origin in (by_patch[patch] for patch in index.aligned_with(probe)):
            if not origin.explains(probe):
                continue
            # An edge may run either way, and a wall's outside must not turn with it.
            is_turned = probe.kind is Surface.PLANE and not probe.faces_like(origin.patch)
            yield element._replace(
                points=element.points[::-1] if is_turned else element.points,
                key=f"<{origin.key}",
                copies=origin.copies,
                sketch_indexes=origin.sketch_indexes,
            )


def _of_curve(curve: Any, place: Placement) -> Element | None:
    if isinstance(curve, Part.Circle | Part.ArcOfCircle):
        is_arc = isinstance(curve, Part.ArcOfCircle)
        return Element((place.multVec(curve.Center),), 2 * curve.Radius, is_arc)
    if isinstance(curve, Part.LineSegment) and curve.length() > _TOUCHING_MM:
        return Element((place.multVec(curve.StartPoint), place.multVec(curve.EndPoint)))
    if isinstance(curve, Part.Point):
        return Element((place.multVec(Vector(curve.X, curve.Y, 0)),))
    return None


def _of_edge(edge: Part.Edge) -> Element | None:
    if edge.Degenerated or edge.Length <= _TOUCHING_MM:
        return None
    curve = edge.Curve
    if isinstance(curve, Part.Circle):
        return Element((curve.Center,), 2 * curve.Radius, not edge.isClosed())
    if isinstance(curve, Part.Line | Part.LineSegment):
        return Element(tuple(vertex.Point for vertex in edge.Vertexes))
    return None
