"""Walks a part's modelling history for the origins of its surfaces."""

from typing import Any

import Part
from FreeCAD import Matrix, Placement

from ...geometry.surfaces import read_patches
from ..parts import array_of, global_placement, local_shape, operands, originals_of
from ..patterns import copy_matrices
from .origin import Origin, identity
from .sweeps import extruded, revolved


def origins_of(part: Any, round_ones: bool) -> list[Origin]:
    """Of the cylinders or of the planes, in the part's own coordinates."""
    if part.isDerivedFrom("PartDesign::Body"):
        return _of_body(part.Tip, round_ones)
    if part.isDerivedFrom("Part::Primitive"):
        return _of_primitive(part, local_shape(part), round_ones)
    if part.isDerivedFrom("Part::Extrusion") and _is_sketch(part.Base):
        return list(extruded(part, part.Base, part.Base.Placement, local_shape(part), round_ones))
    if part.isDerivedFrom("Part::Revolution") and _is_sketch(part.Source):
        return list(revolved(part, part.Source, part.Source.Placement, round_ones))
    if occurrences := array_of(part):
        return [
            copy
            for origin in origins_of(part.Base, round_ones)
            for copy in origin.copied(part, occurrences)
        ]
    copied = [
        o
        for source, matrix in originals_of(part)
        for o in _moved(origins_of(source, round_ones), matrix)
    ]
    return _prefixed(part, copied) + [
        o for child in operands(part) for o in _placed(child, round_ones)
    ]


def _placed(obj: Any, round_ones: bool) -> list[Origin]:
    if not hasattr(obj, "Placement"):
        return []
    return _moved(origins_of(obj, round_ones), obj.Placement.toMatrix())


def _of_body(tip: Any, round_ones: bool) -> list[Origin]:
    features = []
    while tip and tip.isDerivedFrom("PartDesign::Feature"):
        features.append(tip)
        tip = None if tip.isDerivedFrom("PartDesign::FeatureBase") else tip.BaseFeature
    made: dict[str, list[Origin]] = {}
    for feature in reversed(features):
        if not getattr(feature, "Suppressed", False):
            made[feature.Name] = _of_feature(feature, made, round_ones)
    return [origin for origins in made.values() for origin in origins]


def _of_feature(feature: Any, earlier: dict[str, list[Origin]], round_ones: bool) -> list[Origin]:
    """In the body's coordinates."""
    kind, matrix = feature.TypeId.removeprefix("PartDesign::"), feature.Placement.toMatrix()
    profile = _sketch_behind(feature)
    if kind in ("Pad", "Pocket", "Hole") and profile:
        return list(extruded(feature, *profile, _tool(feature), round_ones))
    if kind in ("Revolution", "Groove") and profile:
        return list(revolved(feature, *profile, round_ones))
    if feature.isDerivedFrom("PartDesign::FeaturePrimitive"):
        return _of_primitive(feature, _tool(feature), round_ones)
    if feature.isDerivedFrom("PartDesign::Transformed"):
        whole_body = getattr(feature, "TransformMode", "") in ("Transform body", "Whole shape")
        names = list(earlier) if whole_body else [each.Name for each in feature.Originals]
        try:
            occurrences = copy_matrices(feature)
        except (AttributeError, TypeError, ValueError, Part.OCCError):
            return []  # a kind of reference that is not known here
        originals = (origin for name in names for origin in earlier.get(name, []))
        return [copy for origin in originals for copy in origin.copied(feature, occurrences)[1:]]
    if kind == "Boolean":
        return [origin for tool in feature.Group for origin in _placed(tool, round_ones)]
    if kind == "FeatureBase" and feature.BaseFeature:
        return _moved(origins_of(feature.BaseFeature, round_ones), matrix)
    return []


def _sketch_behind(feature: Any) -> tuple[Any, Any] | None:
    """The profile's sketch, also through a binder, and its placement in the body."""
    profile: Any = feature.Profile[0] if getattr(feature, "Profile", None) else None
    if _is_sketch(profile):
        return profile, profile.Placement
    is_binder = profile and profile.TypeId.endswith("ShapeBinder") and len(profile.Support) == 1
    if not is_binder:
        return None
    owner, paths = profile.Support[0]
    sketch = owner.getSubObject(paths[0] if paths else "", retType=1)
    if not _is_sketch(sketch):
        return None
    if profile.TypeId == "PartDesign::ShapeBinder":
        return sketch, profile.Placement
    body = profile.getParentGeoFeatureGroup()
    from_body = global_placement(body).inverse() if body and profile.Relative else Placement()
    return sketch, profile.Placement.multiply(from_body).multiply(global_placement(sketch))


def _of_primitive(maker: Any, shape: Any, round_ones: bool) -> list[Origin]:
    """A primitive's faces keep their numbers."""
    return [
        Origin(f"{identity(maker)}/{patch.faces[0]}", patch, patch.corners[0])
        for patch in read_patches(shape.Faces, round_ones=round_ones)
    ]


def _tool(feature: Any) -> Any:
    shape = feature.AddSubShape
    return shape if shape.isNull() else shape.transformed(feature.Placement.toMatrix())


def _moved(origins: list[Origin], matrix: Matrix) -> list[Origin]:
    return origins if matrix == Matrix() else [origin.moved(matrix) for origin in origins]


def _prefixed(copier: Any, origins: list[Origin]) -> list[Origin]:
    """Keys of their own, since the original may be in the same part."""
    name = identity(copier)
    return [Origin(f"{name}/{o.key}", o.patch, o.zero, o.copies, o.slot) for o in origins]


def _is_sketch(obj: Any) -> bool:
    return bool(obj and obj.isDerivedFrom("Sketcher::SketchObject"))
