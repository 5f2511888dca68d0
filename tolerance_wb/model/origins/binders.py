"""What a shape binder copies, and where it puts that."""

from collections.abc import Iterator

import numpy
import Part
from FreeCAD import Matrix, Placement

from ...geometry.patches import SAME_PLACE_MM, coordinates
from ..host import DocumentObject
from ..parts import global_placement, is_rigid, local_shape, object_path

_SAMPLE = 40


def is_binder(obj: DocumentObject) -> bool:
    return obj.TypeId in ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


def bound_objects(binder: DocumentObject) -> Iterator[tuple[DocumentObject, Matrix]]:
    """Each with the matrix from its own coordinates to the binder's. Binders differ in which
    placements they heed, so that is whichever matrix lays the source on the binder's shape."""
    if getattr(binder, "BindMode", "Synchronized") != "Synchronized" or binder.Shape.isNull():
        return
    corners = _corners(local_shape(binder))
    body = binder.getParentGeoFeatureGroup()
    into_body = global_placement(body).inverse() if body else Placement()
    seen = set()
    for owner, paths in binder.Support:
        container = owner.getParentGeoFeatureGroup()
        outside = into_body.multiply(global_placement(container) if container else Placement())
        for path in paths or [""]:
            below = object_path(path)
            picked = owner.getSubObject(below, retType=1)
            if picked is None or (owner, below) in seen:
                continue
            seen.add((owner, below))
            source, placed = picked.getLinkedObject(
                True, owner.getSubObject(below, retType=4), False
            )
            copied = _corners(Part.getShape(owner, path, needSubElement=True))
            for way in (outside.toMatrix(), Matrix(), placed.inverse()):
                if is_rigid(way.multiply(placed)) and _lies_on(copied, way, corners):
                    yield source, way.multiply(placed)
                    break


def _corners(shape: Part.Shape) -> numpy.ndarray:
    return numpy.array([coordinates(vertex.Point) for vertex in shape.Vertexes]).reshape(-1, 3)


def _lies_on(points: numpy.ndarray, matrix: Matrix, corners: numpy.ndarray) -> bool:
    if not len(points) or not len(corners):
        return False
    rows = numpy.array(matrix.A).reshape(4, 4)[:3]
    moved = points[:: 1 + len(points) // _SAMPLE] @ rows[:, :3].T + rows[:, 3]
    apart = numpy.linalg.norm(moved[:, None] - corners, axis=2)
    return bool((apart.min(axis=1) < SAME_PLACE_MM).all())
