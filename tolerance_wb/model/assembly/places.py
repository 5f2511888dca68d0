"""Where a side of a mate is in the open documents."""

from dataclasses import dataclass
from typing import Any

from FreeCAD import Matrix

from ...analysis.fit_check import Mate, MateSide
from ...errors import ToleranceError
from ...geometry.features import Feature
from ...translation import tr
from ..host import ToleranceObject
from ..part_geometry import geometry_of
from ..parts import global_placement
from ..picks import Target, owner_of
from ..size_tolerance.lookup import PartTolerances
from ..size_tolerance.state import state_of
from ..size_tolerance.statement import scope_of
from ..size_tolerance.variants import variant_of
from .instances import Instance


@dataclass(frozen=True, slots=True)
class Place:
    instance: Instance
    feature: Feature
    part_id: tuple[str, str]
    # The object that tolerances the feature, which for an A2plus copy is in another file.
    tolerance: ToleranceObject | None
    tolerances: PartTolerances


def place_of(side: MateSide) -> Place:
    place: Place = side._place
    return place


def present_targets(sides: list[MateSide]) -> list[Target]:
    """The features to tolerance. Refused if a part has changed."""
    places = [place_of(side) for side in sides]
    try:
        targets = {place.feature: _present_target(place) for place in places}
    except (ReferenceError, ToleranceError):
        raise out_of_date() from None
    return [targets[place.feature] for place in places]


def feature_keys(mate: Mate) -> list[tuple[tuple[str, str], tuple[str, ...]]]:
    """Equal for all instances of one feature of one part: the hole's, and the shaft's."""
    places = place_of(mate.hole), place_of(mate.shaft)
    return [(place.part_id, place.feature.faces) for place in places]


def mate_identity(mate: Mate) -> tuple[Any, ...]:
    """Equal in two checks of an unchanged model."""
    return tuple(
        (side.path, side.size_mm, place_of(side).feature.faces) for side in (mate.hole, mate.shaft)
    )


def out_of_date() -> ToleranceError:
    return ToleranceError(tr("The model has changed since the check. Check again."))


def _present_target(place: Place) -> Target:
    part = owner_of(place.instance.root, place.instance.path)[0]
    feature = geometry_of(part).counterpart(place.feature)
    if feature is None:
        raise out_of_date()
    tolerance = place.tolerance
    # These copies are made anew from their originals, so their tolerances are changed there.
    is_passing = hasattr(part, "sourceFile") or variant_of(part)
    if is_passing and tolerance and (original := state_of(tolerance)).feature:
        for matrix in (global_placement(tolerance.Part).toMatrix(), Matrix()):
            for member in original.features:
                if member.moved(matrix).outlines[0].coincides(feature.outlines[0]):
                    return Target(tolerance.Part, member)
        return Target(tolerance.Part, original.feature, scope=scope_of(tolerance))
    return Target(part, feature)
