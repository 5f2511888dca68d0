"""Which object is the finished part, and how it lies relative to its earlier stages."""

from typing import Any

import Part
from FreeCAD import Matrix


def local_shape(part: Any) -> Any:
    """The shape without the part's own placement."""
    return Part.getShape(part, transform=False)


def has_shape(obj: Any) -> bool:
    return obj.isDerivedFrom("Part::Feature")


def operands(obj: Any) -> list[Any]:
    """What a boolean, a fillet or a chamfer of the Part workbench is made from."""
    if obj.isDerivedFrom("Part::Boolean"):
        return [each for each in (obj.Base, obj.Tool) if each]
    if obj.isDerivedFrom("Part::FilletBase"):
        return [obj.Base] if obj.Base else []
    return list(obj.Shapes) if obj.TypeId in ("Part::MultiFuse", "Part::MultiCommon") else []


def body_of(obj: Any) -> Any:
    """The PartDesign body of a feature, or None."""
    parent = obj.getParentGeoFeatureGroup() if obj.isDerivedFrom("PartDesign::Feature") else None
    return parent if parent and parent.isDerivedFrom("PartDesign::Body") else None


def stages(first: Any) -> list[tuple[Any, Matrix]]:
    """The object and those that it is worked into, each with the matrix from the first one's
    coordinates to its own. The chain ends where nothing follows, or more than one thing."""
    chain = [(first, Matrix())]
    while True:
        stage, matrix = chain[-1]
        following = successors(stage)
        if len(following) != 1 or any(following[0][0] is known for known, _ in chain):
            return chain
        chain.append((following[0][0], following[0][1].multiply(matrix)))


def successors(stage: Any) -> list[tuple[Any, Matrix]]:
    """The objects that carry this one's material on. A cutting tool has none."""
    found = []
    for user in dict.fromkeys(obj for obj in stage.InList if hasattr(obj, "Shape")):
        if user.Document is not stage.Document:
            continue
        if stage in operands(user) and not (user.TypeId == "Part::Cut" and user.Tool is stage):
            found.append((user, stage.Placement.toMatrix()))
        elif (body := body_of(user)) is None:
            continue
        elif user.TypeId == "PartDesign::FeatureBase" and body.BaseFeature is stage:
            found.append((body, user.Placement.toMatrix()))
        elif user.TypeId == "PartDesign::Boolean" and stage in user.Group and user.Type != "Cut":
            found.append((body, stage.Placement.toMatrix()))
    return found


def is_rigid(matrix: Matrix) -> bool:
    """Whether it keeps all lengths. A mirror does."""
    a = matrix.A
    return all(abs(a[n] ** 2 + a[n + 4] ** 2 + a[n + 8] ** 2 - 1) < 1e-9 for n in range(3))
