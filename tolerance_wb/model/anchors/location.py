"""Decides where an anchor's feature is now."""

from dataclasses import dataclass, replace

from FreeCAD import Placement, Rotation, Vector

from ...geometry.features import Feature, form_between
from ...geometry.patches import SAME_PLACE_MM, Patch
from ...standards.forms import Form
from ...translation import tr
from ..part_geometry import PartGeometry
from . import by_origin, by_resemblance
from .anchor import Anchor, SurfaceRecord
from .lookalikes import changes_among
from .pieces import AmbiguousError, LostError, gone
from .record import anchor_on
from .search import Search

# Tried in this order. The first that finds the surface or refuses decides.
_WITH_A_MAKER = (
    by_origin.follows_its_origin,
    by_origin.is_drawn_again,
    by_origin.is_drawn_again_at_another_size,
)
_WITHOUT_A_MAKER = (
    by_resemblance.stays_in_place,
    by_resemblance.changes_its_size,
    by_resemblance.moves_with_its_lookalikes,
    by_resemblance.moves_a_little,
)


@dataclass(frozen=True)
class Located:
    """Either the feature, or the reason why it is lost; and the anchor for next time."""

    anchor: Anchor
    feature: Feature | None = None
    reason: str = ""
    is_ambiguous: bool = False


def locate(geometry: PartGeometry, anchor: Anchor) -> Located:
    geometry = anchor.view_of(geometry)
    is_settled = is_traceable(geometry, anchor)
    try:
        shifted = _shifted_with_shape(geometry, anchor)
        surfaces = [_find(Search(geometry, shifted, record)) for record in shifted.surfaces]
        feature = _checked(
            geometry, replace(anchor.feature, surfaces=tuple(map(tuple, surfaces))), anchor
        )
    except LostError as error:
        if is_settled:
            is_taken = any(_is_place_taken(geometry, each) for each in anchor.surfaces)
            anchor = replace(anchor, is_lost=True, is_displaced=is_taken)
        return Located(anchor, None, str(error), isinstance(error, AmbiguousError))
    return Located(anchor_on(geometry, feature, anchor) if is_settled else anchor, feature)


def is_traceable(geometry: PartGeometry, anchor: Anchor) -> bool:
    """False while the history has edits that the shape does not show."""
    return all(geometry.origins(record.kind) for record in anchor.surfaces)


def _find(search: Search) -> list[Patch]:
    origins = search.geometry.origins(search.record.kind)
    if origins is None and search.record.origins:
        return _waits_for_the_recompute(search)
    if origins and any(origins.named(ref.key) for ref in search.record.origins):
        return by_origin.follows_its_origin(search, origins)
    if origins and origins.problem and not search.is_family_unchanged:
        raise AmbiguousError(origins.problem + ".")
    if origins and search.record.origins:
        attempts = (rule(search, origins) for rule in _WITH_A_MAKER)
    else:
        attempts = (rule(search) for rule in _WITHOUT_A_MAKER)
    for found in attempts:
        if found:
            return found
    raise gone()


def _waits_for_the_recompute(search: Search) -> list[Patch]:
    """The history is ahead of the shape and cannot be asked, so the shape must be as recorded."""
    is_as_recorded = search.is_family_unchanged or search.record.family is None
    found = search.in_old_place() if is_as_recorded and not search.anchor.is_lost else []
    if found:
        return found
    raise gone() if search.anchor.is_lost else LostError(tr("Its part waits for a recompute."))


def _is_place_taken(geometry: PartGeometry, record: SurfaceRecord) -> bool:
    """By a surface that was not accepted, by one that is known to have come from elsewhere, or by
    other pieces of its origin. For a width, an unparted wall that has stayed does not count."""
    old, origins = record.outline, geometry.origins(record.outline.kind)
    assert origins is not None
    for ref in record.origins:
        origin = origins.named(ref.key)
        pieces = by_origin.pieces_of(geometry, origin, ref.facing) if origin else []
        if pieces and max(len(pieces), len(ref.pieces)) > 1:  # such as the next lug
            return True
    own = {ref.key for ref in record.origins}
    return any(
        old.continues(patch) or any(map(origins.has_moved, origins.at(patch)))
        for patch in geometry.index(old.kind).aligned_with(old)
        if old.overlaps(patch) and own.isdisjoint(origin.key for origin in origins.at(patch))
    )


def _checked(geometry: PartGeometry, feature: Feature, anchor: Anchor) -> Feature:
    """Two surfaces may both be there, and no longer make this size."""
    if anchor.is_zone and _has_taken_in_a_neighbour(geometry, feature, anchor.surfaces[0]):
        raise AmbiguousError(tr("Its face has become one with the next."))
    if len(feature.surfaces) == 1:
        return feature
    form = form_between(*feature.outlines)
    if feature.form is Form.DISTANCE and form is Form.WIDTH:
        return feature
    if form is not feature.form or feature.side != anchor.feature.side:
        raise gone()
    return feature


def _has_taken_in_a_neighbour(geometry: PartGeometry, zone: Feature, was: SurfaceRecord) -> bool:
    first = zone.pieces[0]
    now = list(filter(first.continues, geometry.index(first.kind).aligned_with(first)))
    return len(now) < len(was.pieces) + len(was.neighbours) and any(
        piece.overlap(old) > old.overlap(old) / 2 for piece in zone.pieces for old in was.neighbours
    )


def _shifted_with_shape(geometry: PartGeometry, anchor: Anchor) -> Anchor:
    """Follows a revision that was exported about another origin."""
    if not anchor.box or not geometry.index(anchor.surfaces[0].kind).patches:
        return anchor
    changes = [now - before for now, before in zip(geometry.box, anchor.box, strict=True)]
    shift, growth = Vector(*changes[:3]), Vector(*changes[3:])
    if growth.Length > SAME_PLACE_MM or shift.Length < SAME_PLACE_MM:
        return anchor
    shifted = anchor.moved(Placement(shift, Rotation()).toMatrix())
    return min(anchor, shifted, key=lambda each: _vanished_peers(geometry, each))


def _vanished_peers(geometry: PartGeometry, anchor: Anchor) -> int:
    return sum(
        len(changes_among(geometry, record.peers, record.outline).vanished)
        for record in anchor.surfaces
        if record.peers
    )
