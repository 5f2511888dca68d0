"""The ways in which one tolerance can cover what is selected."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...geometry.features import Feature
from ...geometry.patches import Surface
from ...model.like_features import are_alike, like_features, makers_of, takes_pattern
from ...model.part_geometry import geometry_of
from ...model.picks import Target
from ...model.size_tolerance.statement import stated_on
from ...model.size_tolerance.zones import narrowed
from ...translation import tr


@dataclass(frozen=True)
class Way:
    name: str
    title: str
    targets: list[Target]


def ways_for(targets: list[Target], *, is_from_tree: bool = False) -> list[Way]:
    """The one to propose comes first."""
    title = tr("Only the selected feature") if len(targets) == 1 else tr("Each selected feature")
    ways = [Way("feature", title, targets)]
    patterns = _patterns(targets)
    count = sum(len(members_for(each)) for each in patterns)
    if len(patterns) < count:
        way = Way("pattern", tr("All {count} like features").format(count=count), patterns)
        has_own = any(not claim.is_pattern for each in targets for claim in stated_on(each))
        is_meant = len(targets) in (len(patterns), count) and not has_own
        ways.insert(0 if is_meant or is_from_tree else 1, way)
    if coaxial := _coaxial(targets):
        title = tr("The {count} coaxial ones as one").format(count=len(coaxial.feature.pieces))
        ways.insert(0 if len(targets) > 1 else len(ways), Way("coaxial", title, [coaxial]))
    if any(each.feature.is_cylinder and narrowed(each).is_zone for each in targets):
        zones = [
            replace(each, scope="zone") if each.feature.is_cylinder else each for each in targets
        ]
        ways.append(Way("zone", tr("Only the selected faces"), zones))
    return ways


def members_for(target: Target) -> Sequence[Feature]:
    if target.scope == "zone":
        return [narrowed(target)]
    geometry = geometry_of(target.part)
    makers = makers_of(geometry, target.features) if target.scope == "pattern" else None
    return like_features(geometry, target.features, makers) if makers else target.features


def unselected_lookalikes(targets: Sequence[Target]) -> list[Feature]:
    """On a part without history, where nothing else tells what belongs together."""
    first = targets[0]
    geometry, features = geometry_of(first.part), [each.feature for each in targets]
    if not all(
        each.part is first.part and are_alike(each.feature, first.feature) for each in targets
    ):
        return []
    if not takes_pattern(first.feature) or makers_of(geometry, features):
        return []
    faces = {face for each in features for face in each.faces}
    return [each for each in like_features(geometry, features) if faces.isdisjoint(each.faces)]


def _patterns(targets: list[Target]) -> list[Target]:
    groups: dict[object, list[Target]] = {}
    for each in targets:
        feature = each.feature
        makers = frozenset(makers_of(geometry_of(each.part), [feature]))
        sort = (
            each.part,
            feature.form,
            feature.size,
            feature.outlines[0].inner,
            feature.side,
            makers,
        )
        groups.setdefault(sort if takes_pattern(feature) else object(), []).append(each)
    found = []
    for first, *others in groups.values():
        pattern = replace(first, scope="pattern", others=tuple(each.feature for each in others))
        is_pattern = takes_pattern(first.feature) and len(members_for(pattern)) > 1
        found.append(pattern if is_pattern else first)
    return found


def _coaxial(targets: list[Target]) -> Target | None:
    """The selected cylinders if they are coaxial, or a single one with all that are."""
    first = targets[0]
    if not all(each.part is first.part and each.feature.is_cylinder for each in targets):
        return None
    pieces = [piece for each in targets for piece in each.feature.pieces]
    if len(targets) == 1:
        aligned = geometry_of(first.part).index(Surface.CYLINDER).aligned_with(pieces[0])
        pieces = list(filter(pieces[0].continues, aligned))
    if len(pieces) <= len(first.feature.pieces) or not all(map(pieces[0].continues, pieces)):
        return None
    return Target(first.part, replace(first.feature, surfaces=(tuple(pieces),)))
