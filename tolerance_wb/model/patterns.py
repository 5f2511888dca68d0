"""Where patterns and arrays put their copies."""

import math
from collections.abc import Iterable
from itertools import accumulate, product
from typing import Any

import Part
from FreeCAD import Matrix, Placement, Rotation, Vector

from .host import DocumentObject

# Each occurrence by its number in each step of the pattern. All zeros is the original.
Occurrences = dict[tuple[int, ...], Matrix]

_SKETCH_AXES = {"H_Axis": Vector(1, 0, 0), "V_Axis": Vector(0, 1, 0), "N_Axis": Vector(0, 0, 1)}


def copy_matrices(pattern: DocumentObject) -> Occurrences:
    kind = pattern.TypeId.removeprefix("PartDesign::")
    if kind == "MultiTransform":
        return _combined(map(copy_matrices, pattern.Transformations))
    if kind == "Mirrored" and (plane := _line_of(pattern.MirrorPlane, as_plane=True)):
        return {(0,): Matrix(), (1,): mirror_matrix(*plane)}
    if kind == "PolarPattern" and (axis := _line_of(pattern.Axis, as_plane=False)):
        whole = abs(pattern.Angle.Value - 360) < 1e-7
        angles = _distances(pattern, "", pattern.Angle.Value, is_closed=whole)
        turns = (Placement(Vector(), Rotation(axis[1], angle), axis[0]) for angle in angles)
        return {(number,): turn.toMatrix() for number, turn in enumerate(turns)}
    if kind == "LinearPattern":  # FreeCAD 1.1 adds a second direction
        return _combined(
            _row(pattern, each) for each in ("", "2") if hasattr(pattern, f"Direction{each}")
        )
    return {(0,): Matrix()}


def array_matrices(array: DocumentObject, shape: Part.Shape) -> Occurrences:
    """Of a Draft array, from its base's own coordinates."""
    matrices = [copy.Placement.toMatrix() for copy in shape.childShapes()]
    counts = (
        [array.NumberX, array.NumberY, array.NumberZ]
        if getattr(array, "ArrayType", "") == "ortho"
        else []
    )
    if not counts or math.prod(counts) != len(matrices):
        counts = [len(matrices)]
    return dict(zip(product(*map(range, counts)), matrices, strict=True))


def _combined(steps: Iterable[Occurrences]) -> Occurrences:
    so_far: Occurrences = {(): Matrix()}
    for step in steps:
        so_far = {a + b: new.multiply(old) for a, old in so_far.items() for b, new in step.items()}
    return so_far


def _row(pattern: DocumentObject, suffix: str) -> Occurrences:
    line = _line_of(getattr(pattern, f"Direction{suffix}"), as_plane=False)
    if line is None:
        return {(0,): Matrix()}
    distances = _distances(
        pattern, suffix, getattr(pattern, f"Length{suffix}").Value, is_closed=False
    )
    return {
        (n,): Placement(line[1] * far, Rotation()).toMatrix() for n, far in enumerate(distances)
    }


def _distances(
    pattern: DocumentObject, suffix: str, extent: float, *, is_closed: bool
) -> list[float]:
    """Of each occurrence from the original, in mm or degrees."""

    def value(name: str, default: Any = None) -> Any:
        return getattr(pattern, name + suffix, default)

    count = value("Occurrences")
    gaps = [extent / (count if is_closed else max(1, count - 1))] * (count - 1)
    if value("Mode", "").lower() in ("offset", "spacing"):
        rhythm = value("SpacingPattern", ())
        rhythm = rhythm if len(rhythm) > 1 else [value("Offset").Value]
        own = dict(enumerate(value("Spacings", ())))
        gaps = [
            own[n] if own.get(n, -1) != -1 else rhythm[n % len(rhythm)] for n in range(count - 1)
        ]
    return [-far if value("Reversed") else far for far in accumulate(gaps, initial=0.0)]


def mirror_matrix(point: Vector, normal: Vector) -> Matrix:
    plane, flip = Placement(point, Rotation(Vector(0, 0, 1), normal)).toMatrix(), Matrix()
    flip.A33 = -1
    return plane.multiply(flip).multiply(plane.inverse())


def _line_of(reference: Any, *, as_plane: bool) -> tuple[Vector, Vector] | None:
    """A point and a direction: of an axis, or the normal of a plane."""
    if not reference:
        return None
    owner, element = reference[0], reference[1][0] if reference[1] else ""
    point, turn = owner.Placement.Base, owner.Placement.Rotation
    if element in _SKETCH_AXES:
        if as_plane:
            element = {"H_Axis": "V_Axis", "V_Axis": "H_Axis"}.get(element, element)
        return point, turn.multVec(_SKETCH_AXES[element])
    if owner.isDerivedFrom("App::Line") and owner.TypeId != "Part::DatumLine":
        return point, turn.multVec(Vector(1, 0, 0))
    if element.startswith("Axis"):
        axis = owner.getAxis(int(element[4:]))
        along = Vector(-axis.Direction.y, axis.Direction.x, 0) if as_plane else axis.Direction
        return owner.Placement.multVec(axis.Base), turn.multVec(along).normalize()
    if not element.startswith(("Edge", "Face")):
        return point, turn.multVec(Vector(0, 0, 1))
    shape = owner.Shape.getElement(element)
    geometry = shape.Curve if shape.ShapeType == "Edge" else shape.Surface
    if hasattr(geometry, "Axis"):
        return getattr(geometry, "Center", shape.CenterOfMass), geometry.Axis
    return shape.CenterOfMass, shape.tangentAt(shape.FirstParameter)
