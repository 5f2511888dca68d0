"""Walks a part's modelling history for the origins of its surfaces.

A maker that is not known here gives no origins, and its surfaces are then found by resemblance.
"""

from dataclasses import replace

import Part
from FreeCAD import Matrix

from ...errors import cause_of
from ...geometry.patches import Surface, joined
from ...geometry.surfaces import read_patches
from ..host import DocumentObject
from ..parts import array_of, body_of, local_shape, operands, originals_of, successors
from ..patterns import copy_matrices
from .arrays import arrayed
from .binders import bound_objects, is_binder
from .origin import Origin, identity
from .profiles import Profile, is_sketch, profile_of
from .sweeps import extruded, revolved


class Tracer:
    """Of one kind of surface. `errors` has a line for each maker that could not be read."""

    def __init__(self, kind: Surface) -> None:
        self.errors: list[str] = []
        self._kind = kind
        self._own: dict[DocumentObject, list[Origin]] = {}
        self._made: dict[DocumentObject, list[Origin]] = {}

    def origins_of(self, obj: DocumentObject) -> list[Origin]:
        """In the object's own coordinates."""
        if obj not in self._own:
            self._own[obj] = []  # for links that go in a circle
            try:
                self._own[obj] = _one_for_each_key(self._trace(obj))
            except Exception as error:
                self.errors.append(f"{obj.Label}: {cause_of(error)}")
        return self._own[obj]

    def _placed(self, obj: DocumentObject) -> list[Origin]:
        """In the coordinates that the object stands in."""
        if body_of(obj):
            return self._up_to(obj)
        if not hasattr(obj, "Placement"):
            return []
        return _moved(self.origins_of(obj), obj.Placement.toMatrix())

    def _trace(self, obj: DocumentObject) -> list[Origin]:
        if obj.isDerivedFrom("PartDesign::Body"):
            return self._up_to(obj.Tip)
        if body_of(obj):
            return _moved(self._up_to(obj), obj.Placement.inverse().toMatrix())
        if obj.isDerivedFrom("Part::Primitive"):
            return self._of_primitive(obj, local_shape(obj))
        if obj.isDerivedFrom("Part::Extrusion") and (profile := self._profile(obj, obj.Base)):
            return list(extruded(obj, profile, local_shape(obj), self._kind))
        if obj.isDerivedFrom("Part::Revolution") and (profile := self._profile(obj, obj.Source)):
            return list(revolved(obj, profile, self._kind))
        if is_sketch(obj) and (profile := self._profile(obj, obj)):
            # What is taken from a sketch, as by a binder, is named after the walls it would sweep.
            walls = list(extruded(obj, profile, Part.Shape(), self._kind))
            return _moved(walls, obj.Placement.inverse().toMatrix())
        if array := array_of(obj):
            return arrayed(obj, array, self.origins_of(array.base))
        copied = [
            origin.through(obj)
            for source, matrix in (bound_objects(obj) if is_binder(obj) else _held_by(obj))
            for origin in _moved(self.origins_of(source), matrix)
        ]
        return copied + [origin for operand in _made_from(obj) for origin in self._placed(operand)]

    def _up_to(self, last: DocumentObject | None) -> list[Origin]:
        """Of a body's steps, in the body's coordinates."""
        steps = _steps_up_to(last)
        for step in steps:
            if step not in self._made:
                self._made[step] = []
                try:
                    self._made[step] = self._of_step(step)
                except Exception as error:
                    self.errors.append(f"{step.Label}: {cause_of(error)}")
        return [origin for step in steps for origin in self._made[step]]

    def _of_step(self, step: DocumentObject) -> list[Origin]:
        sort = step.TypeId.removeprefix("PartDesign::")
        if getattr(step, "Suppressed", False):
            return []
        if sort in ("Pad", "Pocket", "Hole", "Revolution", "Groove"):
            profile = self._profile(step, *step.Profile) if step.Profile else None
            if profile is None:
                return []
            if sort in ("Revolution", "Groove"):
                return list(revolved(step, profile, self._kind))
            return list(extruded(step, profile, _tool(step), self._kind))
        if step.isDerivedFrom("PartDesign::FeaturePrimitive"):
            return self._of_primitive(step, _tool(step))
        if step.isDerivedFrom("PartDesign::Transformed"):
            is_whole = getattr(step, "TransformMode", "") in ("Transform body", "Whole shape")
            originals = _steps_up_to(step.BaseFeature) if is_whole else step.Originals
            occurrences = copy_matrices(step)
            origins = (origin for each in originals for origin in self._made.get(each, []))
            return [copy for origin in origins for copy in origin.copied(step, occurrences)[1:]]
        if sort == "Boolean":
            return [origin for tool in step.Group for origin in self._placed(tool)]
        if sort == "FeatureBase" and step.BaseFeature:
            base = _moved(self.origins_of(step.BaseFeature), step.Placement.toMatrix())
            # FreeCAD 0.20 makes a clone's original its body's base too.
            is_clone = len(successors(step.BaseFeature)) != 1
            return [origin.through(step) for origin in base] if is_clone else base
        return []

    def _profile(
        self, maker: DocumentObject, source: DocumentObject | None, names: list[str] | None = None
    ) -> Profile | None:
        return profile_of(maker, source, names or [], self._placed) if source else None

    def _of_primitive(self, maker: DocumentObject, shape: Part.Shape) -> list[Origin]:
        """A primitive's faces keep their numbers, unless it is given more sides."""
        sides = f"of{maker.Polygon}" if hasattr(maker, "Polygon") else ""
        return [
            Origin(f"{identity(maker)}/{patch.faces[0]}{sides}", patch, patch.corners[0])
            for patch in read_patches(shape.Faces, self._kind)
        ]


def _made_from(obj: DocumentObject) -> list[DocumentObject]:
    """The objects whose surfaces it takes over where they stand."""
    if obj.TypeId == "Part::Face":
        return list(obj.Sources)
    sort = getattr(getattr(obj, "Proxy", None), "Type", "")  # of Part's Join and Split tools
    if sort in ("FeatureCutout", "FeatureEmbed"):
        return [each for each in (obj.Base, obj.Tool) if each]
    if sort in ("FeatureConnect", "FeatureBooleanFragments", "FeatureXOR"):
        return list(obj.Objects)
    return operands(obj)


def _held_by(obj: DocumentObject) -> list[tuple[DocumentObject, Matrix]]:
    """What a copy copies, or what a container holds when it is used as one shape."""
    if not (obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::LinkGroup")):
        return originals_of(obj)
    members = obj.Group if obj.isDerivedFrom("App::Part") else obj.ElementList
    shown = [each for each in members if hasattr(each, "Placement") and each.Visibility]
    return [(each, each.Placement.toMatrix()) for each in shown]


def _steps_up_to(last: DocumentObject | None) -> list[DocumentObject]:
    steps: list[DocumentObject] = []
    while last and last.isDerivedFrom("PartDesign::Feature") and last not in steps:
        steps.append(last)
        last = None if last.isDerivedFrom("PartDesign::FeatureBase") else last.BaseFeature
    return steps[::-1]


def _one_for_each_key(origins: list[Origin]) -> list[Origin]:
    """Edges that were split give one surface several times. Any other key that is given twice,
    as when a compound holds one tool twice, names nothing."""
    by_key: dict[str, list[Origin]] = {}
    for origin in origins:
        by_key.setdefault(origin.key, []).append(origin)
    return [
        replace(first, patch=joined([each.patch for each in (first, *others)])) if others else first
        for first, *others in by_key.values()
        if all(first.patch.is_on(each.patch) for each in others)
    ]


def _tool(step: DocumentObject) -> Part.Shape:
    shape = step.AddSubShape
    return shape if shape.isNull() else shape.transformed(step.Placement.toMatrix())


def _moved(origins: list[Origin], matrix: Matrix) -> list[Origin]:
    return origins if matrix == Matrix() else [origin.moved(matrix) for origin in origins]
