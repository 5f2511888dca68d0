"""Requirements on mates, kept in one object of the assembly's document."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...analysis.fit_check import Mate, MateSide, Problem, Requirement
from ...analysis.materials import Material
from ...analysis.temperature import Conditions
from ...errors import ToleranceError
from ...geometry.features import Feature
from ...translation import tr
from ..anchors.anchor import anchor_text, read_anchor
from ..anchors.location import anchor_on, locate
from ..anchors.renewal import untraced
from ..documents import undo_step
from ..observer import create
from ..origins.origin import identity
from ..part_geometry import geometry_of
from ..properties import INTERNAL, is_newer, newer_message, require_current, stored
from .places import mate_identity, out_of_date, place_of

KIND = "FitRequirements"

_SIDES = ("hole", "shaft")
Record = dict[str, Any]


def with_requirements(document: Any, mates: list[Mate]) -> tuple[list[Mate], list[Problem]]:
    mates, problems = list(mates), []
    for holder in stored(document, KIND):
        if is_newer(holder):
            problems.append(Problem(holder.Label, newer_message(holder)))
            continue
        for line, number in zip(holder.Records, _matched(holder.Records, mates), strict=True):
            try:
                record = json.loads(line)
                requirement = _read_requirement(record["requirement"])
                subject = " / ".join(record[side]["label"] for side in _SIDES)
            except (ValueError, KeyError, TypeError):
                problems.append(Problem(holder.Label, tr("A stored requirement is damaged."), True))
                continue
            if number is not None:
                mates[number] = replace(mates[number], requirement=requirement)
            elif not requirement.not_a_fit:
                reason = tr(
                    "Required: {requirement}. That mate is gone, hidden or cannot be told from "
                    "another."
                )
                problems.append(Problem(subject, reason.format(requirement=requirement), True))
    return mates, problems


def store_requirement(
    document: Any, chosen: Sequence[Mate], requirement: Requirement | None, every: Sequence[Mate]
) -> None:
    """`every` is a fresh check's mates, which tells which stored records are being replaced."""
    if not isinstance(requirement, Requirement | None):
        raise ToleranceError(tr("Give a Requirement, or None to clear it."))
    numbers = {mate_identity(mate): number for number, mate in enumerate(every)}
    if not all(mate_identity(mate) in numbers for mate in chosen):
        raise out_of_date()
    wanted = {numbers[mate_identity(mate)]: requirement for mate in chosen}
    _rewrite(document, every, wanted, keep_unmatched=True)


def drop_unmatched(document: Any, every: Sequence[Mate]) -> None:
    _rewrite(document, every, {}, keep_unmatched=False)


def _rewrite(
    document: Any,
    every: Sequence[Mate],
    wanted: dict[int, Requirement | None],
    *,
    keep_unmatched: bool,
) -> None:
    holders = stored(document, KIND)
    for holder in holders:
        require_current(holder)
    old = [line for holder in holders for line in holder.Records]
    lines = [
        line
        for line, n in zip(old, _matched(old, every), strict=True)
        if n is None and keep_unmatched
    ]
    # All that were found are written afresh, so that their anchors keep up with the model.
    now = {number: mate.requirement for number, mate in enumerate(every)} | wanted
    sides: dict[Any, Record] = {}
    lines += [
        _record(every[n], requirement, sides) for n, requirement in now.items() if requirement
    ]
    with undo_step(tr("Fit Requirement"), document):
        for spare in holders[1 if lines else 0 :]:
            document.removeObject(spare.Name)
        if lines:
            properties = [("StringList", "Records", INTERNAL, "")]
            holder = holders[0] if holders else create(document, KIND, KIND, properties)
            holder.Label, holder.Records = tr("Fit requirements"), lines
            holder.purgeTouched()


def _record(mate: Mate, requirement: Requirement, known: dict[Any, Record]) -> str:
    record: Record = {"requirement": _requirement_data(requirement)}
    for name, side in zip(_SIDES, (mate.hole, mate.shaft), strict=True):
        place = place_of(side)
        if place.feature not in known:
            anchor = untraced(anchor_on(geometry_of(place.instance.part), place.feature))
            known[place.feature] = {
                "anchor": anchor_text(anchor),
                "tolerance": place.tolerance and identity(place.tolerance),
            }
        record[name] = {"path": side.path, "label": side.part, **known[place.feature]}
    return json.dumps(record, default=str)


def _matched(lines: Sequence[str], mates: Sequence[Mate]) -> list[int | None]:
    """For each record the number of its mate, if exactly one can be it and none other claims it."""
    by_paths, by_names = defaultdict(list), defaultdict(list)
    for number, mate in enumerate(mates):
        by_paths[mate.hole.path, mate.shaft.path].append(number)
        by_names[_last_name(mate.hole.path), _last_name(mate.shaft.path)].append(number)
    claims: dict[int, list[tuple[int, int]]] = defaultdict(list)
    located: dict[tuple[Any, str], Any] = {}
    for position, line in enumerate(lines):
        try:
            hole, shaft = (json.loads(line)[side] for side in _SIDES)
            # Failing its path, a part that was moved into another container keeps its name.
            numbers = by_paths.get((hole["path"], shaft["path"]))
            numbers = numbers or by_names[_last_name(hole["path"]), _last_name(shaft["path"])]
            scores = {n: _score(hole, shaft, mates[n], located) for n in numbers}
        except (ValueError, KeyError, TypeError, ToleranceError):
            continue
        best = [n for n, score in scores.items() if score and score == max(scores.values())]
        if len(best) == 1:
            exact = (mates[best[0]].hole.path, mates[best[0]].shaft.path) == (
                hole["path"],
                shaft["path"],
            )
            claims[best[0]].append((scores[best[0]] + 2 * exact, position))
    found: list[int | None] = [None] * len(lines)
    for number, rivals in claims.items():
        rivals.sort(reverse=True)
        if len(rivals) == 1 or rivals[0][0] > rivals[1][0]:
            found[rivals[0][1]] = number
    return found


def _score(hole: Record, shaft: Record, mate: Mate, located: dict[tuple[Any, str], Any]) -> int:
    """How many sides are known to be the recorded ones; 0 if either is known not to be."""
    verdicts = _is_side(hole, mate.hole, located), _is_side(shaft, mate.shaft, located)
    return 0 if False in verdicts else verdicts.count(True)


def _is_side(record: Record, side: MateSide, located: dict[tuple[Any, str], Any]) -> bool | None:
    """None where the recorded feature is not found, and this one could be it, moved."""
    place = place_of(side)
    if record["tolerance"] and place.tolerance and record["tolerance"] == identity(place.tolerance):
        return True
    key = place.instance.part, record["anchor"]
    if key not in located:
        located[key] = locate(geometry_of(key[0]), read_anchor(key[1]))
    if found := located[key].feature:
        is_retoleranced = (
            record["tolerance"]
            and place.tolerance
            and _exists(record["tolerance"], place.tolerance)
        )
        return bool(found.shares_with(place.feature)) and not is_retoleranced
    tracks = located[key].anchor.tracks
    is_alike = Feature(tuple(track.pieces for track in tracks)).size == side.size_mm
    was_there = any(old.coincides(place.feature.pieces[0]) for old in tracks[0].neighbours)
    return None if is_alike and not was_there else False


def _exists(name: str, beside: Any) -> bool:
    other = beside.Document.getObject(name.partition("#")[0])
    return other is not None and identity(other) == name


def _last_name(path: str) -> str:
    """With the array's name, where the last name is only an element's number."""
    names = path.split(".")
    return ".".join(names[-2:]) if names[-1].isdigit() else names[-1]


def _requirement_data(requirement: Requirement) -> Record:
    warm = requirement.conditions
    return {
        "kind": requirement.kind,
        "min_clearance_um": requirement.min_clearance_um,
        "max_clearance_um": requirement.max_clearance_um,
        "conditions": warm
        and {
            "hole_material": _material_data(warm.hole_material),
            "hole_c": warm.hole_c,
            "shaft_material": _material_data(warm.shaft_material),
            "shaft_c": warm.shaft_c,
        },
        "not_a_fit": requirement.not_a_fit,
    }


def _read_requirement(data: Record) -> Requirement:
    warm = data["conditions"]
    conditions = warm and Conditions(
        _read_material(warm["hole_material"]),
        warm["hole_c"],
        _read_material(warm["shaft_material"]),
        warm["shaft_c"],
    )
    return Requirement(
        data["kind"],
        min_clearance_um=data["min_clearance_um"],
        max_clearance_um=data["max_clearance_um"],
        conditions=conditions,
        not_a_fit=data["not_a_fit"],
    )


def _material_data(material: Material) -> Record:
    return {
        "name": material.name,
        "expansion_um_per_m_k": material.expansion_um_per_m_k,
        "modulus_gpa": material.modulus_gpa,
        "poisson": material.poisson,
        "yield_mpa": material.yield_mpa,
    }


def _read_material(data: Record) -> Material:
    return Material(
        data["name"],
        data["expansion_um_per_m_k"],
        data["modulus_gpa"],
        data["poisson"],
        data["yield_mpa"],
    )
