"""Requirements on mates and accepted misfits, kept in one object of the assembly's document."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...analysis.fit_check import FitCheck, Mate, MateSide, NearMiss, Problem
from ...analysis.requirement import Requirement
from ...errors import ToleranceError
from ...geometry.features import Feature
from ...translation import tr
from ..anchors.anchor_json import anchor_text
from ..anchors.record import untraced_anchor_on
from ..documents import linked_documents, undo_step
from ..host import Document
from ..observer import create
from ..part_geometry import geometry_of
from ..properties import INTERNAL, is_newer, mark, newer_message, require_current, stored
from ..references import FeatureRef, reference_to
from ..unloaded import unloaded
from .instances import Instance
from .occurrences import occurrences_of
from .places import mate_identity, out_of_date, place_of
from .record_matching import matched
from .requirement_records import Record, read_record, record_text

KIND = "FitRequirements"


def with_records(
    document: Document, instances: list[Instance], mates: list[Mate], misses: list[NearMiss]
) -> tuple[list[Mate], list[NearMiss], list[Problem]]:
    """The document's own come last, and so prevail over those of the files that it links to."""
    every: list[Any] = [*mates, *misses]
    problems: list[Problem] = []
    for inner in reversed(_nearest_first(document)):
        records = _records_in(inner, problems)
        if not records:
            continue
        if inner is document:
            problems += _apply(document, records, every, dict(enumerate(every)), "")
        else:
            for occurrence in occurrences_of(inner, instances, every):
                problems += _apply(inner, records, every, occurrence, inner.Label)
    return every[: len(mates)], every[len(mates) :], problems


def store_requirement(
    document: Document, chosen: Sequence[Mate], requirement: Requirement | None, check: FitCheck
) -> None:
    """The check is a fresh one, which tells which stored records are being replaced."""
    if not isinstance(requirement, Requirement | None):
        raise ToleranceError(tr("Give a Requirement, or None to clear it."))
    numbers = _numbers_of(chosen, check.mates)
    _rewrite(document, check, {(n, False): requirement for n in numbers}, keep_unmatched=True)


def store_acceptance(
    document: Document, chosen: Sequence[Mate], is_accepted: bool, check: FitCheck
) -> None:
    if not all(isinstance(each, Mate) and _misfit_of(each) for each in chosen):
        raise ToleranceError(tr("Only a near miss or a shaft modelled too large can be accepted."))
    numbers = _numbers_of(chosen, (*check.mates, *check.near_misses))
    placeholder = Requirement(not_a_fit=True) if is_accepted else None
    _rewrite(document, check, {(n, True): placeholder for n in numbers}, keep_unmatched=True)


def drop_unmatched(document: Document, check: FitCheck) -> None:
    _rewrite(document, check, {}, keep_unmatched=False)


def _nearest_first(document: Document) -> list[Document]:
    """A file links to more files than any that it links to."""
    others = [each for each in linked_documents(document) if each is not document]
    with_records = [each for each in others if stored(each, KIND) or unloaded(each, KIND)]
    return [document, *sorted(with_records, key=lambda each: -len(linked_documents(each)))]


def _records_in(document: Document, problems: list[Problem]) -> list[Record]:
    lines = []
    for holder in stored(document, KIND):
        if is_newer(holder):
            problems.append(Problem(holder.Label, newer_message(holder)))
        else:
            lines += holder.Records
    lines += [line for saved in unloaded(document, KIND) for line in saved.value("Records", [])]
    records = [read_record(line) for line in lines]
    if None in records:
        problems.append(Problem(document.Label, tr("A stored requirement is damaged."), True))
    return [each for each in records if each]


def _apply(
    document: Document, records: list[Record], every: list[Mate], seen: dict[int, Mate], source: str
) -> list[Problem]:
    """`seen` has those of `every` that the records can be about, as their own file sees them."""
    problems = []
    for record, number in zip(records, _numbers_for(document, records, seen), strict=True):
        if number is not None and record.accepted:
            if record.accepted == _misfit_of(every[number]):
                every[number] = replace(every[number], accepted=True, _inherited_from=source)
        elif number is not None:
            requirement = record.requirement
            every[number] = replace(every[number], requirement=requirement, _inherited_from=source)
        elif not record.requirement.not_a_fit:
            reason = tr(
                "Required: {requirement}. That mate is gone, hidden or cannot be told from another."
            )
            subject = f"{record.hole.label} / {record.shaft.label}" + f" ({source})" * bool(source)
            problems.append(
                Problem(subject, reason.format(requirement=record.requirement), not source)
            )
    return problems


def _numbers_for(
    document: Document, records: Sequence[Record | None], seen: dict[int, Mate]
) -> list[int | None]:
    """A requirement is on a mate, and an acceptance on a misfit."""
    found: list[int | None] = [None] * len(records)
    for is_acceptance in (False, True):
        ours = [r if r and bool(r.accepted) == is_acceptance else None for r in records]
        if not any(ours):
            continue
        numbers = [
            number
            for number, mate in seen.items()
            if (_misfit_of(mate) if is_acceptance else not isinstance(mate, NearMiss))
        ]
        for position, index in enumerate(matched(document, ours, [seen[n] for n in numbers])):
            if index is not None:
                found[position] = numbers[index]
    return found


def _misfit_of(mate: Mate) -> str:
    """An acceptance holds only while this stays as it is."""
    sizes = f"{mate.hole.size_mm}/{mate.shaft.size_mm}"
    if isinstance(mate, NearMiss):
        return f"{sizes} {mate.reason} {mate.amount}"
    return sizes if mate.shaft.size_mm > mate.hole.size_mm else ""


def _numbers_of(chosen: Sequence[Mate], every: Sequence[Mate]) -> list[int]:
    numbers = {mate_identity(mate): number for number, mate in enumerate(every)}
    if not all(mate_identity(mate) in numbers for mate in chosen):
        raise out_of_date()
    return [numbers[mate_identity(mate)] for mate in chosen]


def _rewrite(
    document: Document,
    check: FitCheck,
    wanted: dict[tuple[int, bool], Requirement | None],
    *,
    keep_unmatched: bool,
) -> None:
    """`wanted` is by the mate's number, and by whether it is an acceptance."""
    holders, every = stored(document, KIND), (*check.mates, *check.near_misses)
    for holder in holders:
        require_current(holder)
    old = [line for holder in holders for line in holder.Records]
    records = [read_record(line) for line in old]
    lines, now = [], dict[tuple[int, bool], Requirement | None]()
    numbers = _numbers_for(document, records, dict(enumerate(every)))
    for line, record, number in zip(old, records, numbers, strict=True):
        if record is None or number is None:
            lines += [line] * keep_unmatched
        elif record.accepted in ("", _misfit_of(every[number])):
            now[number, bool(record.accepted)] = record.requirement
    # All that were found are written afresh, so that their anchors keep up with the model.
    anchors: dict[Feature, str] = {}
    for (number, is_acceptance), requirement in (now | wanted).items():
        if requirement:
            mate = every[number]
            hole, shaft = (_reference(side, document, anchors) for side in (mate.hole, mate.shaft))
            accepted = _misfit_of(mate) if is_acceptance else ""
            lines.append(record_text(Record(requirement, hole, shaft, accepted)))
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
