"""The copies that an array makes of its base's origins."""

from dataclasses import replace

from FreeCAD import Vector

from ...geometry.patches import SAME_PLACE_MM
from ..host import DocumentObject
from ..parts import Array
from .origin import COPY_MARK, Origin, identity
from .profiles import is_sketch, sketch_elements


def arrayed(obj: DocumentObject, array: Array, originals: list[Origin]) -> list[Origin]:
    if hasattr(obj, "PointObject"):
        return _at_points(obj, array, originals)
    # In a list of places, the first can be taken out like any other.
    is_list = not hasattr(obj, "ArrayType")
    return [
        copy for each in originals for copy in each.copied(obj, array.occurrences, is_list=is_list)
    ]


def _at_points(obj: DocumentObject, array: Array, originals: list[Origin]) -> list[Origin]:
    """Their numbers shift as points come and go, so only a sketch's own points name them."""
    sketch = obj.PointObject
    points = list(sketch_elements(identity(obj), sketch)) if sketch and is_sketch(sketch) else []
    matrices = list(array.occurrences.values())
    if len(points) != len(matrices) or any(each.is_line or each.diameter for each in points):
        return []
    shifts = [matrix.multiply(Vector()) for matrix in matrices]
    offset = sum(shifts, Vector()) - sum((each.points[0] for each in points), Vector())
    copies = []
    for matrix, shift in zip(matrices, shifts, strict=True):
        place = shift - offset * (1 / len(points))
        there = [each for each in points if (each.points[0] - place).Length < SAME_PLACE_MM]
        if len(there) != 1:
            return []
        copies += [
            replace(
                origin.moved(matrix),
                key=f"{origin.key}{COPY_MARK}{identity(obj)}{there[0].key}",
                sketch_indexes=origin.sketch_indexes + there[0].sketch_indexes,
            )
            for origin in originals
        ]
    return copies
