"""The surfaces of one shape, by face and by place."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

import Part

from ..errors import ToleranceError
from ..translation import tr
from .features import Feature, nothing_selected
from .patches import SAME_PLACE_MM, Patch, PatchIndex, Surface, zones
from .surfaces import cylinder_of, plane_of, read_patches


class ShapeReading:
    """A shape's cylinders and planes. Its faces are fetched once, and each kind is read once."""

    def __init__(self, shape: Part.Shape) -> None:
        self.shape = shape
        self._indexes: dict[Surface, PatchIndex] = {}

    @cached_property
    def _faces(self) -> list[Any]:
        return self.shape.Faces

    def index(self, kind: Surface) -> PatchIndex:
        if kind not in self._indexes:
            patches = read_patches(self._faces, kind)
            self._indexes[kind] = PatchIndex(patches)
        return self._indexes[kind]

    def patch_at(self, element: str) -> Patch:
        """The cylinder or plane of a face, or the cylinder that a circular edge bounds."""
        kind = element.rstrip("0123456789")
        if kind not in ("Face", "Edge") or kind == element:
            raise ToleranceError(nothing_selected())
        if not 0 < int(element[4:]) <= self.shape.countElement(kind):
            raise ToleranceError(tr("The part has no {element}.").format(element=element))
        if kind == "Edge":
            return self._patch_at_edge(element)
        for surface in Surface:
            if patch := self.index(surface).by_face.get(element):
                return patch
        is_cone = isinstance(self._faces[int(element[4:]) - 1].Surface, Part.Cone)
        what = tr("{face} is a cone.") if is_cone else tr("{face} is neither cylindrical nor flat.")
        raise ToleranceError(f"{what.format(face=element)} {nothing_selected()}")

    def zones_of(self, feature: Feature) -> list[tuple[str, ...]]:
        """The faces of each stretch that can be picked by itself, in order along each surface."""
        if feature.kind is not Surface.CYLINDER:
            return [piece.faces for piece in feature.pieces]
        return [zone.faces for zone in zones(self.face_patches(feature.faces))]

    def face_patches(self, names: Iterable[str]) -> list[Patch]:
        """Of each face by itself."""
        faces = ((self._faces[int(name[4:]) - 1], name) for name in names)
        return [patch for face in faces if (patch := cylinder_of(*face) or plane_of(*face))]

    def faces_at(self, element: str) -> list[str]:
        """A face itself, or those beside an edge."""
        if element.startswith("Face"):
            return [element]
        beside = self.shape.ancestorsOfType(self.shape.getElement(element), Part.Face)
        numbered = enumerate(self._faces, 1)
        return [f"Face{number}" for number, face in numbered if any(map(face.isSame, beside))]

    def counterpart(self, feature: Feature) -> Feature | None:
        """The feature of this shape that lies where another shape's does."""
        index = self.index(feature.kind)
        surfaces = tuple(
            tuple(dict.fromkeys(found for piece in pieces for found in index.coinciding(piece)))
            for pieces in feature.surfaces
        )
        return replace(feature, surfaces=surfaces) if all(surfaces) else None

    def _patch_at_edge(self, element: str) -> Patch:
        edge = self.shape.getElement(element)
        names = set(self.faces_at(element))
        points = edge.discretize(5) if edge.Length > SAME_PLACE_MM else []
        found = [
            patch
            for patch in self.index(Surface.CYLINDER).patches
            if points
            and names.intersection(patch.faces)
            and all(abs((p - points[0]).dot(patch.direction)) < SAME_PLACE_MM for p in points)
        ]
        if len(found) != 1:
            raise ToleranceError(
                tr(
                    "{edge} is not the rim of one cylinder. Select the cylindrical face itself."
                ).format(edge=element)
            )
        return found[0]
