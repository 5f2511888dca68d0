"""Decides which features a tolerance covers now."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from ...geometry.features import Feature
from ...translation import tr
from ..like_features import keys_at, like_features, made_by, makers_of
from ..origins.origin import maker_of, without_copies
from ..part_geometry import PartGeometry
from .coverage import Coverage, Membership
from .location import Located, is_traceable, locate
from .lookalikes import changes_among
from .pieces import AmbiguousError, LostError, gone
from .record import anchor_on


@dataclass(frozen=True)
class Members:
    """Either the features, or the reason why they are lost; and the record for next time."""

    coverage: Coverage
    features: tuple[Feature, ...] = ()
    reason: str = ""
    is_ambiguous: bool = False


def pattern_on(geometry: PartGeometry, chosen: Sequence[Feature]) -> Members:
    """With all that their makers have like them, or just these where a maker is not known."""
    if makers := makers_of(geometry, chosen):
        features = like_features(geometry, chosen, makers)
        anchors = tuple(anchor_on(geometry, each) for each in features)
        unlike = _unlike(geometry, makers, features)
        return Members(
            Coverage(anchors, Membership.MAKER, chosen[0].size, (), unlike), tuple(features)
        )
    anchors = tuple(anchor_on(geometry, each) for each in chosen)
    return Members(Coverage(anchors, Membership.CHOICE, chosen[0].size), tuple(chosen))


def members_of(geometry: PartGeometry, coverage: Coverage) -> Members:
    located = [locate(geometry, anchor) for anchor in coverage.anchors]
    after = replace(coverage, anchors=tuple(each.anchor for each in located))
    try:
        if coverage.membership is Membership.MAKER and is_traceable(geometry, coverage.anchors[0]):
            return _of_the_makers(geometry, after, located)
        if coverage.is_pattern:
            return _of_the_choice(geometry, after, located)
        return Members(after, (_require_found(located[0]),))
    except LostError as error:
        return Members(after, (), str(error), isinstance(error, AmbiguousError))


def _of_the_makers(geometry: PartGeometry, coverage: Coverage, located: list[Located]) -> Members:
    old = [each for each in located if each.feature]
    found = [each.feature for each in located if each.feature]
    size = _common_size(coverage, found)
    keys = [ref.key for a in coverage.anchors for record in a.surfaces for ref in record.origins]
    makers = set(map(maker_of, keys))
    samples = [each for each in found if each.size == size] or [
        anchor.feature for anchor in coverage.anchors if anchor.feature.size == size
    ]
    features = like_features(geometry, samples, makers) if samples else []
    # One that was drawn again by another maker is still a member.
    faces = {face for feature in features for face in feature.faces}
    features += [each for each in found if each.size == size and faces.isdisjoint(each.faces)]
    if not features:
        raise gone()
    resting = [each for each in old if each.feature and each.feature.size != size]
    unlike = _unlike(geometry, makers, [*features, *found])
    if size != coverage.size and unlike < coverage.unlike:
        known = set(map(without_copies, keys))
        if any(
            known.isdisjoint(map(without_copies, keys_at(geometry, f.pieces[0]))) for f in features
        ):
            raise AmbiguousError(tr("Others that it did not cover have its new size too."))
    by_faces = {each.feature.faces: each.anchor for each in old if each.feature}
    anchors = [by_faces.get(each.faces) or anchor_on(geometry, each) for each in features]
    anchors += [each.anchor for each in resting]
    return Members(Coverage(tuple(anchors), Membership.MAKER, size, (), unlike), tuple(features))


def _of_the_choice(geometry: PartGeometry, coverage: Coverage, located: list[Located]) -> Members:
    if not any(each.feature for each in located):
        _require_found(located[0])
    for each in located:
        if not (each.feature or _is_deleted(geometry, each)):
            _require_found(each)
    located = located + [locate(geometry, anchor) for anchor in coverage.dropped]
    found = list({each.feature.faces: each.feature for each in located if each.feature}.values())
    size = _common_size(coverage, found)
    after = replace(
        coverage,
        anchors=tuple(each.anchor for each in located if each.feature),
        dropped=tuple(each.anchor for each in located if not each.feature),
        size=size,
    )
    return Members(after, tuple(each for each in found if each.size == size))


def _is_deleted(geometry: PartGeometry, lost: Located) -> bool:
    """Gone, with nothing new on the part that it could have become."""
    if lost.is_ambiguous or not is_traceable(geometry, lost.anchor):
        return False
    return all(
        record.peers is None or not changes_among(geometry, record.peers, record.outline).appeared
        for record in lost.anchor.surfaces
    )


def _common_size(coverage: Coverage, found: list[Feature]) -> Decimal:
    """The old one while any member has it, so that no tolerance goes along on a guess."""
    sizes = {feature.size for feature in found}
    if not sizes or coverage.size in sizes:
        return coverage.size
    if len(sizes) > 1:
        raise AmbiguousError(tr("Its features no longer have one size."))
    return sizes.pop()


def _unlike(geometry: PartGeometry, makers: set[str], members: Sequence[Feature]) -> int:
    own = {piece for feature in members for piece in feature.pieces}
    return len(made_by(geometry, members[0].outlines[0].kind, makers).keys() - own)


def _require_found(located: Located) -> Feature:
    if located.feature is None:
        raise (AmbiguousError if located.is_ambiguous else LostError)(located.reason)
    return located.feature
