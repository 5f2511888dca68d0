"""Features: what has a size."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from FreeCAD import Matrix, Vector

from ..standards.angles import degrees, nominal_minutes
from ..standards.classes import Side
from ..standards.forms import Form
from ..standards.numbers import size_mm
from .patches import (
    SAME_DIRECTION_RAD,
    SAME_PLACE_MM,
    Patch,
    Surface,
    in_face_order,
    joined,
    shared_length,
)
from .surfaces import snapped, span_degrees

# A half bore of a split housing is a diameter, also where its edges are broken.
_SHORT_ARC_DEGREES = 160
# Forms that say the same of the same faces.
_SAME_AS = {Form.RADIUS: Form.DIAMETER, Form.DISTANCE: Form.WIDTH}


@dataclass(frozen=True, eq=False)
class Feature:
    """One or two surfaces, each in one or more pieces. Of a floor and its cylinder, the floor
    comes first."""

    form: Form
    surfaces: tuple[tuple[Patch, ...], ...]
    # Whether its pieces are zones of a cylinder, which end where their faces do.
    is_zone: bool = False

    @classmethod
    def diameter(cls, cylinder: Patch) -> "Feature":
        return cls(Form.DIAMETER, ((cylinder,),))

    @classmethod
    def width(cls, first: Patch, second: Patch) -> "Feature":
        return cls(Form.WIDTH, ((first,), (second,)))

    @cached_property
    def outlines(self) -> tuple[Patch, ...]:
        return tuple(joined(pieces) for pieces in self.surfaces)

    @property
    def pieces(self) -> list[Patch]:
        return [piece for surface in self.surfaces for piece in surface]

    @property
    def is_cylinder(self) -> bool:
        return self.form in (Form.DIAMETER, Form.RADIUS)

    @cached_property
    def size(self) -> Decimal:
        """In mm, or for an angle in degrees."""
        first, last = self.outlines[0], self.outlines[-1]
        if self.form is Form.ANGLE:
            return degrees(self.angle_minutes)
        if self.is_cylinder:
            return size_mm(first.diameter / (2 if self.form is Form.RADIUS else 1))
        across = last.diameter / 2 * (1 if last.inner else -1)
        return size_mm(snapped(abs(self._gap + across)))

    @property
    def angle_minutes(self) -> Decimal:
        """Between the two faces, as a protractor lies on them; or a cone's whole angle."""
        first, last = self.outlines[0], self.outlines[-1]
        if first.taper:
            radians = 2 * math.atan(first.taper / 2)
        else:
            radians = math.pi - first.direction.getAngle(last.direction)
        return nominal_minutes(Decimal(math.degrees(radians)))

    @cached_property
    def side(self) -> Side | None:
        if not self.form.has_side:
            return None
        inner = self.outlines[0].inner if self.form is Form.DIAMETER else self._gap > 0
        return "hole" if inner else "shaft"

    @cached_property
    def faces(self) -> tuple[str, ...]:
        return in_face_order(name for piece in self.pieces for name in piece.faces)

    @property
    def centre(self) -> Vector:
        return (self.outlines[0].centre + self.outlines[-1].centre) * 0.5

    @property
    def _gap(self) -> float:
        return self.outlines[0].offset_of(self.outlines[1].centre)

    def moved(self, matrix: Matrix) -> "Feature":
        surfaces = tuple(tuple(piece.moved(matrix) for piece in pieces) for pieces in self.surfaces)
        return replace(self, surfaces=surfaces)

    def shares_with(self, other: "Feature") -> bool:
        """Whether two features of one shape are the same size of the same faces, in part."""
        return _SAME_AS.get(self.form, self.form) is _SAME_AS.get(other.form, other.form) and all(
            not set(outline.faces).isdisjoint(other.faces) for outline in self.outlines
        )


def are_opposite(first: Patch, second: Patch) -> bool:
    """Whether two planes make a width."""
    return (
        first.is_parallel(second)
        and not first.faces_like(second)
        and abs(first.offset_of(second.centre)) > SAME_PLACE_MM
        and first.overlaps(second)
    )


def form_between(first: Patch, second: Patch) -> Form | None:
    """The size that a plane makes with another plane or with a cylinder, if any."""
    if first.kind is not Surface.PLANE or second.kind is Surface.CONE:
        return None
    if second.kind is Surface.CYLINDER:
        return Form.DISTANCE if _is_floor_of(first, second) else None
    if not first.is_parallel(second):
        return Form.ANGLE
    if first.is_aligned(second):
        return None
    return Form.WIDTH if are_opposite(first, second) else Form.DISTANCE


def feature_of(*surfaces: Sequence[Patch]) -> Feature | None:
    """What these surfaces make by their shape alone. None where they have no size."""
    ordered = sorted(map(tuple, surfaces), key=lambda pieces: pieces[0].kind is not Surface.PLANE)
    outlines = [joined(pieces) for pieces in ordered]
    form = None
    if len(outlines) == 2:
        form = form_between(*outlines)
    elif len(outlines) == 1 and outlines[0].kind is Surface.CONE:
        form = Form.ANGLE
    elif len(outlines) == 1 and outlines[0].kind is Surface.CYLINDER:
        is_short = span_degrees(outlines[0]) < _SHORT_ARC_DEGREES
        form = Form.RADIUS if is_short else Form.DIAMETER
    return Feature(form, tuple(ordered)) if form else None


def _is_floor_of(plane: Patch, cylinder: Patch) -> bool:
    """As a keyway's floor or a flat is."""
    axis = cylinder.direction
    if abs(plane.direction.dot(axis)) > SAME_DIRECTION_RAD:
        return False
    radius, to_axis = cylinder.diameter / 2, plane.offset_of(cylinder.centre)
    # A flat or a shaft's keyway cuts into the circle. A hub's keyway lies just outside it.
    is_near = -radius < to_axis < (2 * radius if cylinder.inner else radius)
    across = axis.cross(plane.direction)
    middle = cylinder.centre.dot(across)
    return (
        is_near
        and abs(abs(to_axis) - radius) > SAME_PLACE_MM  # a wall that runs into its rounded end
        and shared_length(plane.interval(axis), cylinder.interval(axis)) > SAME_PLACE_MM
        and shared_length(plane.interval(across), (middle - radius, middle + radius)) > 0
    )
