"""What is known of one part's present shape. It is read once, for all who need it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

import Part
from FreeCAD import BoundBox, Matrix

from ..geometry.patches import PatchIndex, Surface
from ..geometry.shape_reading import ShapeReading
from .edits import until_next_edit
from .host import Document, DocumentObject
from .origins.index import Origins, Sightings
from .parts import is_settled

_Value = TypeVar("_Value")


@dataclass
class _Memory:
    """Of one open document."""

    geometries: dict[int, "PartGeometry"] = field(default_factory=dict)
    sightings: Sightings = field(default_factory=Sightings)


_memories: dict[str, _Memory] = {}


def geometry_of(part: DocumentObject) -> "PartGeometry":
    home, shape = part.Document.Name, part.Shape
    memory = _memories.get(home) or _memories.setdefault(home, _Memory())
    geometry = memory.geometries.get(part.ID)
    # It keeps its shape alive, so an unchanged one is the very same in memory.
    if geometry is None or shape.isNull() or not shape.isPartner(geometry.stamp):
        geometry = memory.geometries[part.ID] = PartGeometry(part, shape, memory.sightings)
    return geometry


def forget_geometry(part: DocumentObject) -> None:
    if memory := _memories.get(part.Document.Name):
        memory.geometries.pop(part.ID, None)


def forget_geometries(document: Document) -> None:
    _memories.pop(document.Name, None)


class PartGeometry(ShapeReading):
    def __init__(self, part: DocumentObject, stamp: Part.Shape, sightings: Sightings) -> None:
        super().__init__(_unplaced(stamp))
        self.part = part
        self.stamp = stamp
        self._sightings = sightings
        self._origins: dict[Surface, Origins] = {}
        self._kept: dict[object, Any] = {}

    def kept(self, key: object, work_out: Callable[[], _Value]) -> _Value:
        """For what the layers above work out from this shape, and need for as long as it lasts."""
        if key not in self._kept:
            self._kept[key] = work_out()
        return self._kept[key]

    @property
    def zoned(self) -> "PartGeometry":
        """Not kept, since the two would hold each other, and so outlive their shape."""
        return _Zoned(self)

    def origins(self, kind: Surface) -> Origins | None:
        """None while the history has edits that the shape does not show yet."""
        if kind not in self._origins and is_settled(self.part):
            self._origins[kind] = Origins(self.part, self, kind, self._sightings)
        return self._origins.get(kind)

    def pending_origins(self, kind: Surface) -> Origins:
        """As the history has them now, whether or not the shape does."""

        def trace() -> Origins:
            origins = self.origins(kind) if is_settled(self.part) else None
            return origins or Origins(self.part, self, kind, self._sightings)

        return until_next_edit((self, kind), trace)

    @cached_property
    def is_imported(self) -> bool:
        """Then its faces are all that it has, and no maker knows one from another."""
        return self.part.TypeId == "Part::Feature"

    @cached_property
    def is_valid(self) -> bool:
        # A solid that is inside out passes OpenCASCADE's test, and has holes for shafts.
        return self.shape.isValid() and all(solid.Volume > 0 for solid in self.shape.Solids)

    @cached_property
    def rough_box(self) -> BoundBox:
        """Around the shape or its mesh, which is quick, and a little more."""
        box = self.shape.BoundBox
        box.enlarge(box.DiagonalLength / 100)
        return box

    @property
    def box(self) -> tuple[float, ...]:
        """The lowest corner and the lengths, unaffected by how the shape was meshed for display."""
        box = self.kept("box", lambda: self.shape.cleaned().BoundBox)
        return box.XMin, box.YMin, box.ZMin, box.XLength, box.YLength, box.ZLength


def _unplaced(shape: Part.Shape) -> Part.Shape:
    if shape.isNull():
        return shape
    own = Part.Shape(shape)
    own.Matrix = Matrix()
    return own


class _Zoned(PartGeometry):
    """The same shape, with each zone of a cylinder as a surface of its own."""

    def __init__(self, whole: PartGeometry) -> None:
        vars(self).update(vars(whole), _kept=whole.kept("zoned", dict))
        self._whole = whole

    @property
    def zoned(self) -> PartGeometry:
        return self

    def index(self, kind: Surface) -> PatchIndex:
        return self._whole.zone_index if kind is Surface.CYLINDER else self._whole.index(kind)

    def origins(self, kind: Surface) -> Origins | None:
        return self._whole.origins(kind)

    def pending_origins(self, kind: Surface) -> Origins:
        return self._whole.pending_origins(kind)
