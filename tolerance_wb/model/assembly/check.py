"""Check Fits: finds the mates of a document, and looks up their tolerances. It changes nothing."""

import gc
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

from ...analysis.fit_check import FitCheck, Mate, MateSide, NearMiss, Problem, Skipped, severity_of
from ...analysis.mate_words import misfit_text
from ...geometry.mates import (
    Cylinders,
    Pairs,
    Placed,
    cylinder_mates,
)
from ...notation.to_text import class_name
from ...report.stack_report import summary_line
from ...standards.forms import Form
from ...translation import tr
from ..host import Document
from ..properties import SIZE_TOLERANCE, stored
from ..size_tolerance.lookup import Applied
from ..size_tolerance.state import state_of
from ..stacks.saved import checked_stacks
from .checked_parts import CheckedPart, CheckedParts
from .flat_mates import pins_in_slots, width_engagements
from .instances import Instance, unreadable_reason, walk
from .misses import near_misses_in
from .places import place_of
from .requirements import with_records
from .ring_bearings import recognise_rings

# Is given the steps done and their number, 0 while that is not known. It may raise, to cancel.
Progress = Callable[[int, int], None]

_OBJECTS_PER_CALL = 200


@contextmanager
def _without_collections() -> Iterator[None]:
    """All that a check makes stays in use, yet Python would search it for garbage many times."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collections()
def check_document(
    document: Document, progress: Progress | None = None, *, thorough: bool = False
) -> FitCheck:
    report, met = progress or (lambda done, total: None), count()
    found = walk(document, lambda: None if next(met) % _OBJECTS_PER_CALL else report(0, 0))
    assembly, unreadable = CheckedParts(found.instances), []
    for done, part in enumerate(assembly.parts.values()):
        report(done, len(assembly.parts))
        try:
            flaw = part.read(thorough=thorough)
        except Exception as error:  # one odd part must not stop the rest
            flaw = unreadable_reason(error)
            unreadable.append(part.obj)
        if flaw:
            found.skipped.append(Skipped(part.first.label, flaw))
    if unreadable:
        assembly = CheckedParts([each for each in found.instances if each.part not in unreadable])
    instances = assembly.instances
    if len(instances) == 1 and instances[0].part.Shape.countElement("Solid") > 1:
        reason = tr("its solids are one object, so they were not checked against each other")
        found.skipped.append(Skipped(instances[0].label, reason))
    mates, cylinders, pairs = _mates(assembly)
    misses = list(near_misses_in(assembly, cylinders, pairs, has_hidden=found.hidden > 0))
    mates, misses, problems = with_records(document, instances, mates, misses)
    problems = _tolerance_problems(document, list(assembly.parts.values())) + problems
    stacks = tuple(checked_stacks(document, assembly))
    problems += [
        Problem(each.name, summary_line(each.result) if each.result else each.problem)
        for each in stacks
        if each.failed
    ]
    return FitCheck(
        document.Label,
        len(instances),
        found.hidden,
        tuple(mates),
        tuple(found.skipped),
        (*problems, *_misfits(mates, misses)),
        tuple(misses),
        tuple(_unmated(assembly, mates)),
        stacks,
    )


def mates_among(instances: list[Instance]) -> list[Mate]:
    return _mates(CheckedParts(instances))[0]


def _mates(assembly: CheckedParts) -> tuple[list[Mate], Cylinders, Pairs]:
    instances = assembly.instances
    cylinders = Cylinders(
        [
            Placed(
                part.tolerances.cylinders_in(part.geometry),
                part.numbers,
                [instances[n].matrix.A for n in part.numbers],
            )
            for part in assembly.parts.values()
        ]
    )
    pairs = cylinder_mates(
        cylinders,
        lambda row: bool(assembly.at[cylinders.place[row]].applied_on(cylinders.feature(row))),
    )
    found = [*cylinders.engagements(pairs), *width_engagements(assembly)]
    found += pins_in_slots(assembly, cylinders, pairs)
    recognise_rings(
        assembly, {assembly.at[n] for e in found for n in (e.hole_place, e.shaft_place)}
    )
    mates = [
        Mate(
            assembly.side(hole_place, hole),
            assembly.side(shaft_place, shaft),
            "cylinder" if hole.form is Form.DIAMETER else "width",
            start,
            end,
        )
        for hole_place, hole, shaft_place, shaft, start, end in found
    ]
    return mates, cylinders, pairs


def _misfits(mates: list[Mate], misses: list[NearMiss]) -> Iterator[Problem]:
    larger = (
        each
        for each in mates
        if each.hole.size_mm < each.shaft.size_mm and each.status == "overlap"
    )
    for mate in (*misses, *larger):
        if severity_of(mate) == "failure":
            subject = f"{mate.hole._name} / {mate.shaft._name}"
            yield Problem(subject, misfit_text(mate), has_row=True)


def _unmated(assembly: CheckedParts, mates: list[Mate]) -> Iterator[MateSide]:
    """A width without a class is mostly a plain length, and is left out."""
    toleranced = [part for part in assembly.parts.values() if part.tolerances.all]
    mated = defaultdict(list)
    for side in (
        side for mate in (mates if toleranced else ()) for side in (mate.hole, mate.shaft)
    ):
        if side.designation:
            mated[side.path].append(place_of(side).feature)
    for part in toleranced:
        for applied in part.tolerances.all:
            feature, limits = applied.state.feature, applied.state.length_limits
            if feature and limits and (feature.form is Form.DIAMETER or class_name(limits)):
                for number in part.numbers:
                    if not any(map(feature.shares_with, mated[assembly.instances[number].key])):
                        yield assembly.side(number, feature)


def _tolerance_problems(document: Document, parts: list[CheckedPart]) -> list[Problem]:
    applied = [each for part in parts for each in part.tolerances.all]
    met = {each.tolerance for each in applied}
    applied += [
        Applied(each, state_of(each))
        for each in stored(document, SIZE_TOLERANCE)
        if each not in met
    ]
    problems = dict.fromkeys((each.tolerance, each.state.problem) for each in applied)
    return [
        Problem(f"{(tolerance.Part or tolerance.Document).Label}, {tolerance.Label}", problem)
        for tolerance, problem in problems
        if problem
    ]
