"""The one lookup of the tolerances that apply to a part: its own, inherited or copied."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from FreeCAD import Matrix

from ...geometry.features import Feature
from ..host import DocumentObject, ToleranceObject
from ..part_geometry import geometry_of
from ..parts import originals_of, relatives
from . import a2plus, variants
from .place import tolerances_of
from .state import State, conflict_message, state_of


@dataclass(frozen=True)
class Applied:
    """A tolerance as it holds on one part. The state's feature is on that part's own shape."""

    tolerance: ToleranceObject
    state: State


class PartTolerances:
    """Of several for one feature, the nearest counts: a copy's own before its original's."""

    def __init__(self) -> None:
        self.all: list[Applied] = []
        self._by_face: dict[str, list[Applied]] = defaultdict(list)

    def on(self, feature: Feature) -> Applied | None:
        """The one tolerance of a feature. Two that differ make it invalid."""
        found = self._sharing(feature)
        for other in found[1:]:
            if other.state.limits != found[0].state.limits:
                problem = conflict_message(found[0].tolerance, other.tolerance)
                state = State("Invalid", found[0].state.feature, None, problem)
                return Applied(found[0].tolerance, state)
        return found[0] if found else None

    def add_farther(self, found: list[Applied]) -> None:
        without_feature = {each.tolerance for each in self.all if not each.state.feature}
        for each in [
            each for each in found if not (each.state.feature and self._sharing(each.state.feature))
        ]:
            if each.state.feature:
                for face in each.state.feature.faces:
                    self._by_face[face].append(each)
            elif each.tolerance in without_feature:
                continue
            else:
                without_feature.add(each.tolerance)
            self.all.append(each)

    def _sharing(self, feature: Feature) -> list[Applied]:
        near = {id(each): each for face in feature.faces for each in self._by_face.get(face, ())}
        return [
            each
            for each in near.values()
            if each.state.feature and each.state.feature.shares_with(feature)
        ]


def applied_to(part: DocumentObject) -> PartTolerances:
    return _applied_to(part, {})


def _applied_to(
    part: DocumentObject, known: dict[DocumentObject, PartTolerances]
) -> PartTolerances:
    if part in known:  # an array asks many times, and links may go in a circle
        return known[part]
    found = known[part] = PartTolerances()
    stages = relatives(part)
    own = [
        _carried(Applied(tolerance, state_of(tolerance)), part, None if stage is part else matrix)
        for stage, matrix in stages
        for tolerance in tolerances_of(stage)
    ]
    found.add_farther([each for each in own if each])
    inherited = [
        _carried(each, part, into_part.multiply(matrix))
        for stage, into_part in stages
        for original, matrix in originals_of(stage)
        if hasattr(original, "Shape")
        for each in _applied_to(original, known).all
    ]
    found.add_farther([each for each in inherited if each])
    found.add_farther(list(_of_a_variant(part, known)))
    found.add_farther([Applied(*each) for each in a2plus.copied_tolerances(part)])
    return found


def _carried(applied: Applied, part: DocumentObject, matrix: Matrix | None) -> Applied | None:
    """Onto a shape that has the same feature at the end of this matrix. None where it has not."""
    if matrix is None or applied.state.feature is None:
        return applied
    feature = geometry_of(part).counterpart(applied.state.feature.moved(matrix))
    return replace(applied, state=replace(applied.state, feature=feature)) if feature else None


def _of_a_variant(
    part: DocumentObject, known: dict[DocumentObject, PartTolerances]
) -> Iterator[Applied]:
    if variant := variants.variant_of(part):
        for each in _applied_to(variant.original, known).all:
            if state := variant.state_of(each.tolerance, each.state):
                yield Applied(each.tolerance, state)
