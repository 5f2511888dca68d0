"""Requirements on mates, kept in one object of the assembly's document."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ...analysis.fit_check import Mate, MateSide, Problem, Requirement
from ...errors import ToleranceError
from ...geometry.features import Feature
from ...translation import tr
from ..anchors.anchor_json import anchor_text, read_anchor
from ..anchors.coverage import is_pattern_text
from ..anchors.location import locate
from ..anchors.record import untraced_anchor_on
from ..documents import undo_step
from ..host import Document
from ..observer import create
from ..part_geometry import geometry_of
from ..properties import INTERNAL, is_newer, mark, newer_message, require_current, stored
from ..references import FeatureRef, last_name, reference_to
from .places import Place, mate_identity, out_of_date, place_of
from .requirement_records import Record, read_record, record_text

KIND = "FitRequirements"


def with_requirements(document: Document, mates: list[Mate]) -> tuple[list[Mate], list[Problem]]:
    mates, problems = list(mates), []
    for holder in stored(document, KIND):
        if is_newer(holder):
            problems.append(Problem(holder.Label, newer_message(holder)))
            continue
        records = [read_record(line) for line in holder.Records]
        for record, number in zip(records, _matched(document, records, mates), strict=True):
            if record is None:
                problems.append(Problem(holder.Label, tr("A stored requirement is damaged."), True))
            elif number is not None:
                mates[number] = replace(mates[number], requirement=record.requirement)
            elif not record.requirement.not_a_fit:
                reason = tr(
                    "Required: {requirement}. That mate is gone, hidden or cannot be told from "
                    "another."
                )
                subject = f"{record.hole.label} / {record.shaft.label}"
                problems.append(
                    Problem(subject, reason.format(requirement=record.requirement), True)
                )
    return mates, problems


def store_requirement(
    document: Document,
    chosen: Sequence[Mate],
    requirement: Requirement | None,
    every: Sequence[Mate],
) -> None:
    """`every` is a fresh check's mates, which tells which stored records are being replaced."""
    if not isinstance(requirement, Requirement | None):
        raise ToleranceError(tr("Give a Requirement, or None to clear it."))
    numbers = {mate_identity(mate): number for number, mate in enumerate(every)}
    if not all(mate_identity(mate) in numbers for mate in chosen):
        raise out_of_date()
    wanted = {numbers[mate_identity(mate)]: requirement for mate in chosen}
    _rewrite(document, every, wanted, keep_unmatched=True)


def drop_unmatched(document: Document, every: Sequence[Mate]) -> None:
    _rewrite(document, every, {}, keep_unmatched=False)


def _rewrite(
    document: Document,
    every: Sequence[Mate],
    wanted: dict[int, Requirement | None],
    *,
    keep_unmatched: bool,
) -> None:
    holders = stored(document, KIND)
    for holder in holders:
        require_current(holder)
    old = [line for holder in holders for line in holder.Records]
    numbers = _matched(document, [read_record(line) for line in old], every)
    lines = [line for line, n in zip(old, numbers, strict=True) if n is None and keep_unmatched]
    # All that were found are written afresh, so that their anchors keep up with the model.
    now = {number: mate.requirement for number, mate in enumerate(every)} | wanted
    anchors: dict[Feature, str] = {}
    for number, requirement in now.items():
        if requirement:
            hole = _reference(every[number].hole, document, anchors)
            shaft = _reference(every[number].shaft, document, anchors)
            lines.append(record_text(Record(requirement, hole, shaft)))
    with undo_step(tr("Fit Requirement"), document):
        for spare in holders[1 if lines else 0 :]:
            document.removeObject(spare.Name)
        if lines:
            properties = [("StringList", "Records", INTERNAL, "")]
            holder = holders[0] if holders else create(document, KIND, KIND, properties)
            holder.Label, holder.Records = tr("Fit requirements"), lines
            mark(holder, KIND)
            holder.purgeTouched()


def _reference(side: MateSide, document: Document, anchors: dict[Feature, str]) -> FeatureRef:
    place = place_of(side)
    if place.feature not in anchors:
        anchor = untraced_anchor_on(geometry_of(place.instance.part), place.feature)
        anchors[place.feature] = anchor_text(anchor)
    return reference_to(place.instance, place.tolerance, document, anchors[place.feature])


def _matched(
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
