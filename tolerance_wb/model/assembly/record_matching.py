"""Finds the mate that a stored record is about."""

from collections import defaultdict
from collections.abc import Sequence

from ...analysis.fit_check import Mate, MateSide
from ..anchors.anchor_json import read_anchor
from ..anchors.coverage import is_pattern_text
from ..anchors.location import locate
from ..host import Document
from ..part_geometry import geometry_of
from ..references import FeatureRef, last_name
from .places import Place, place_of
from .requirement_records import Record


def matched(
    document: Document, records: Sequence[Record | None], mates: Sequence[Mate]
) -> list[int | None]:
    """For each record the number of its mate, if exactly one can be it and none other claims it."""
    by_names = defaultdict(list)
    for number, mate in enumerate(mates if records else ()):
        by_names[last_name(mate.hole.path), last_name(mate.shaft.path)].append(number)
    claims: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for position, record in enumerate(records):
        if record is None:
            continue
        numbers = by_names[last_name(record.hole.path or ""), last_name(record.shaft.path or "")]
        numbers = _between_its_parts(document, record, numbers, mates)
        scores = {number: _score(record, mates[number]) for number in numbers}
        best = [n for n, score in scores.items() if score and score == max(scores.values())]
        if len(best) == 1:
            mate = mates[best[0]]
            is_at_its_path = (mate.hole.path, mate.shaft.path) == (
                record.hole.path,
                record.shaft.path,
            )
            claims[best[0]].append((scores[best[0]] + 2 * is_at_its_path, position))
    found: list[int | None] = [None] * len(records)
    for number, rivals in claims.items():
        rivals.sort(reverse=True)
        if len(rivals) == 1 or rivals[0][0] > rivals[1][0]:
            found[rivals[0][1]] = number
    return found


def _between_its_parts(
    document: Document, record: Record, numbers: list[int], mates: Sequence[Mate]
) -> list[int]:
    for reference, side in ((record.hole, "hole"), (record.shaft, "shaft")):
        instances = [place_of(getattr(mates[number], side)).instance for number in numbers]
        meant = set(map(id, reference.among(instances, document)))
        numbers = [
            n for n, instance in zip(numbers, instances, strict=True) if id(instance) in meant
        ]
    return numbers


def _score(record: Record, mate: Mate) -> int:
    """How many sides are known to be the recorded ones; 0 if either is known not to be."""
    verdicts = _is_side(record.hole, mate.hole), _is_side(record.shaft, mate.shaft)
    return 0 if False in verdicts else verdicts.count(True)


def _is_side(reference: FeatureRef, side: MateSide) -> bool | None:
    """None where the recorded feature is not found, and this one could be it, moved."""
    place = place_of(side)
    geometry = geometry_of(place.instance.part)
    # A pattern does not say which of its members is meant.
    if (
        place.tolerance
        and reference.names(place.tolerance)
        and not is_pattern_text(place.tolerance.Anchor)
    ):
        return True
    if reference.tolerance and _is_elsewhere(reference, place):
        return False
    text = reference.anchor or ""
    found = geometry.kept(("reference", text), lambda: locate(geometry, read_anchor(text)))
    if found.feature:
        return found.feature.shares_with(place.feature)
    was, piece = found.anchor.surfaces[0], place.feature.pieces[0]
    # Where another stood, it may be that one still.
    was_taken = any(map(piece.coincides, was.peers.patches if was.peers else was.neighbours))
    return None if found.anchor.feature.size == side.size_mm and not was_taken else False


def _is_elsewhere(reference: FeatureRef, place: Place) -> bool:
    """Whether its tolerance is known to be on another feature of the part."""
    return any(
        reference.names(each.tolerance)
        and not each.state.is_pattern
        and each.state.feature
        and not each.state.feature.shares_with(place.feature)
        for each in place.tolerances.all
    )
