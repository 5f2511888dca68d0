"""Features of size: a cylinder, or two opposite parallel faces."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from FreeCAD import Matrix, Vector

from ..errors import ToleranceError
from ..standards.classes import Side
from ..standards.forms import Form
from ..standards.numbers import size_mm
from ..translation import tr
from .patches import SAME_PLACE_MM, Patch, Surface, in_face_order, joined
from .surfaces import snapped


@dataclass(frozen=True, eq=False)
class Feature:
    """One surface for a cylinder and two for a width, each in one or more pieces."""

    form: Form
    surfaces: tuple[tuple[Patch, ...], ...]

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
    def kind(self) -> Surface:
        return self.surfaces[0][0].kind

    @cached_property
    def size(self) -> Decimal:
        return size_mm(self.outlines[0].diameter or snapped(abs(self._gap)))

    @cached_property
    def side(self) -> Side:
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
        return self.form is other.form and all(
            not set(outline.faces).isdisjoint(other.faces) for outline in self.outlines
        )


def are_opposite(first: Patch, second: Patch) -> bool:
    """Whether two planes make a slot or a key."""
    return (
        first.is_parallel(second)
        and not first.faces_like(second)
        and abs(first.offset_of(second.centre)) > SAME_PLACE_MM
        and first.overlaps(second)
    )


def features_from(patches: Iterable[Patch]) -> list[Feature]:
    """Each cylinder is a feature, and so are flat faces two by two, in the order given."""
    distinct = list(dict.fromkeys(patches))
    features = [Feature.diameter(patch) for patch in distinct if patch.diameter]
    flat = [patch for patch in distinct if not patch.diameter]
    if len(flat) % 2:
        raise ToleranceError(
            tr("{face} is flat. Select the opposite face too, to make a slot or a key.").format(
                face=flat[-1].faces[0]
            )
        )
    for first, second in zip(flat[::2], flat[1::2], strict=True):
        if not are_opposite(first, second):
            raise ToleranceError(
                tr(
                    "{first} and {second} are not parallel and opposite each other, so they make "
                    "no slot or key."
                ).format(first=first.faces[0], second=second.faces[0])
            )
        features.append(Feature.width(first, second))
    return features


def one_feature(patches: Iterable[Patch]) -> Feature:
    """The one feature that all these patches make, even where gaps part them."""
    surfaces: list[list[Patch]] = []
    for patch in dict.fromkeys(patches):
        same = next((pieces for pieces in surfaces if pieces[0].continues(patch)), None)
        if same:
            same.append(patch)
        else:
            surfaces.append([patch])
    features = features_from(joined(pieces) for pieces in surfaces)
    count = len(features)
    if count != 1:
        message = tr("These faces make {count} features. Give one cylinder, or two opposite faces.")
        raise ToleranceError(message.format(count=count) if count else nothing_selected())
    return Feature(features[0].form, tuple(tuple(pieces) for pieces in surfaces))


def nothing_selected() -> str:
    return tr("Select a cylindrical face, a circular edge, or two opposite flat faces.")
