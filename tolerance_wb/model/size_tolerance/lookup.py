"""The one lookup of the tolerances that apply to a part: its own, inherited or copied."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from FreeCAD import Matrix

from ...geometry.features import Feature
from ...geometry.patches import Surface
from ...standards.forms import Form
from ..host import DocumentObject, ToleranceObject
from ..part_geometry import PartGeometry, geometry_of
from ..parts import has_shape, originals_of, relatives
from . import a2plus, variants
from .place import tolerances_of
from .state import State, conflict_message, state_of
from .variants import is_variant_store


@dataclass(frozen=True)
class Applied:
    """A tolerance as it holds on one feature of one part, which is on that part's own shape. A
    pattern is applied once for each member."""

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
                state = replace(found[0].state, status="Invalid", limits=None, problem=problem)
                return Applied(found[0].tolerance, state)
        return found[0] if found else None

    def distinct(self) -> list[Applied]:
        """Each tolerance once, on its first feature."""
        return list({each.tolerance: each for each in reversed(self.all)}.values())[::-1]

    def cylinders_in(self, geometry: PartGeometry) -> list[Feature]:
        """All of the part's, each parted into its zones where one has a tolerance of its own."""
        features = (each.state.feature for each in self.all)
        zoned = {face for each in features if each and each.is_zone for face in each.faces}
        found = []
        for whole in map(Feature.diameter, geometry.index(Surface.CYLINDER).patches):
            if zoned and zoned.intersection(whole.faces):
                found += [Feature(Form.DIAMETER, ((z,),), True) for z in geometry.zones_of(whole)]
            else:
                found.append(whole)
        return found

    def add_farther(self, found: list[Applied]) -> None:
        if not found:
            return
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
    # An imported shape has no history and is no copy, so most need no search.
    if (
        part.TypeId == "Part::Feature"
        and not hasattr(part, "sourceFile")
        and all(map(_only_places, part.InList))
    ):
        own = (_for_each_feature(each, state_of(each)) for each in tolerances_of(part))
        found.add_farther(_recounted([applied for each in own for applied in each]))
        return found
    stages = relatives(part)
    carried = [
        _carried(each, part, None if stage is part else matrix)
        for stage, matrix in stages
        for tolerance in tolerances_of(stage)
        for each in _for_each_feature(tolerance, state_of(tolerance))
    ]
    found.add_farther(_recounted([each for each in carried if each]))
    inherited = [
        _carried(each, part, into_part.multiply(matrix))
        for stage, into_part in stages
        for original, matrix in originals_of(stage)
        if hasattr(original, "Shape")
        for each in _applied_to(original, known).all
    ]
    found.add_farther([each for each in inherited if each])
    found.add_farther(_recounted(list(_of_a_variant(part, known))))
    found.add_farther(
        [each for copied in a2plus.copied_tolerances(part) for each in _for_each_feature(*copied)]
    )
    return found


def _only_places(user: DocumentObject) -> bool:
    """Whether it neither works a part into another nor holds a variant of it."""
    return not has_shape(user) and not is_variant_store(user)


def _for_each_feature(tolerance: ToleranceObject, state: State) -> list[Applied]:
    if len(state.features) < 2:
        return [Applied(tolerance, state)]
    return [Applied(tolerance, replace(state, features=(each,))) for each in state.features]


def _recounted(found: list[Applied]) -> list[Applied]:
    """On another shape, a pattern may have fewer members or more. Those with their own go."""
    if not any(each.state.is_pattern for each in found):
        return found
    own = PartTolerances()
    own.add_farther([each for each in found if not each.state.is_pattern])
    members = [
        each
        for each in found
        if each.state.is_pattern and not (each.state.feature and own.on(each.state.feature))
    ]
    counts = Counter(each.tolerance for each in members)
    return own.all + [
        replace(each, state=replace(each.state, count=counts[each.tolerance])) for each in members
    ]


def _carried(applied: Applied, part: DocumentObject, matrix: Matrix | None) -> Applied | None:
    """Onto a shape that has the same feature at the end of this matrix. None where it has not."""
    if matrix is None or applied.state.feature is None:
        return applied
    feature = geometry_of(part).counterpart(applied.state.feature.moved(matrix))
    return replace(applied, state=replace(applied.state, features=(feature,))) if feature else None


def _of_a_variant(
    part: DocumentObject, known: dict[DocumentObject, PartTolerances]
) -> Iterator[Applied]:
    if variant := variants.variant_of(part):
        by_tolerance: dict[ToleranceObject, list[State]] = defaultdict(list)
        for each in _applied_to(variant.original, known).all:
            by_tolerance[each.tolerance].append(each.state)
        for tolerance, states in by_tolerance.items():
            if states[0].is_pattern:
                features = tuple(feature for each in states for feature in each.features)
                states = [replace(states[0], features=features)]
            for state in filter(None, (variant.state_of(tolerance, each) for each in states)):
                yield from _for_each_feature(tolerance, state)
