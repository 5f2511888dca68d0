"""Where PartDesign's patterns put their copies.

A wrong prediction here costs no more than an origin that explains no face.
"""

from typing import Any

from FreeCAD import Matrix, Placement, Rotation, Vector

_SKETCH_AXES = {"H_Axis": Vector(1, 0, 0), "V_Axis": Vector(0, 1, 0), "N_Axis": Vector(0, 0, 1)}


def copy_matrices(pattern: Any) -> list[Matrix]:
    """One matrix for each occurrence, the original's first."""
    kind = pattern.TypeId.removeprefix("PartDesign::")
    if kind == "MultiTransform":
        matrices = [Matrix()]
        for step in pattern.Transformations:
            matrices = [new.multiply(old) for new in copy_matrices(step) for old in matrices]
        return matrices
    reference = {"Mirrored": "MirrorPlane", "LinearPattern": "Direction", "PolarPattern": "Axis"}
    line = _line_of(getattr(pattern, reference.get(kind, ""), None), as_plane=kind == "Mirrored")
    if line is None:
        return [Matrix()]
    point, direction = line
    if kind == "Mirrored":
        return [Matrix(), mirror_matrix(point, direction)]
    if pattern.Reversed:
        direction = -direction
    count, by_offset = (
        pattern.Occurrences,
        getattr(pattern, "Mode", "").lower() in ("offset", "spacing"),
    )
    if kind == "LinearPattern":
        pitch = pattern.Offset.Value if by_offset else pattern.Length.Value / max(1, count - 1)
        return [Placement(direction * (pitch * n), Rotation()).toMatrix() for n in range(count)]
    gaps = count if abs(pattern.Angle.Value - 360) < 1e-7 else max(1, count - 1)
    pitch = pattern.Offset.Value if by_offset else pattern.Angle.Value / gaps
    return [
        Placement(Vector(), Rotation(direction, pitch * n), point).toMatrix() for n in range(count)
    ]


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
    if owner.isDerivedFrom("App::Line"):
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
