"""Gives mates a fit, and tells beforehand what else that changes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...analysis.fit_check import Mate, MateSide
from ...analysis.suggestions import Suggestion
from ...errors import ToleranceError
from ...notation.grammar import parse_fit
from ...notation.to_text import designation_text
from ...standards.limits import Fit, Limits, fit_of
from ...translation import tr
from ..anchors.members import pattern_on
from ..host import ToleranceObject
from ..like_features import makers_of, takes_pattern
from ..part_geometry import geometry_of
from ..picks import Target, pattern_of
from ..size_tolerance.statement import state_keeping_patterns, stated_on
from .places import feature_keys, place_of, present_targets


@dataclass(frozen=True)
class Consequences:
    # Mates that were not chosen but share a feature with one that was: as they are, and will be.
    others: list[tuple[Mate, Mate]]
    documents: list[str]


def assign_fit(mates: Sequence[Mate], designation: str) -> list[ToleranceObject]:
    if not mates:
        raise ToleranceError(tr("Select one or more mates first."))
    wanted = list(_new_limits(mates, designation).values())
    targets = present_targets([side for side, _ in wanted])
    texts = [designation_text(limits) for _, limits in wanted]
    return state_keeping_patterns(list(zip(targets, texts, strict=True)), tr("Fit"))


def accept_suggestions(suggestions: Sequence[Suggestion]) -> list[ToleranceObject]:
    """All the like holes of a sketch that get one class become a pattern."""
    if not suggestions:
        return []
    wanted: dict[Any, tuple[MateSide, Limits]] = {}
    for each in suggestions:
        for key, (side, limits) in _new_limits([each.mate], each.designation).items():
            other = wanted.setdefault(key, (side, limits))[1]
            if other != limits:
                message = tr("One feature would get both {first} and {second}. Choose one.")
                first, second = designation_text(other), designation_text(limits)
                raise ToleranceError(f"{side._name}: {message.format(first=first, second=second)}")
    targets = present_targets([side for side, _ in wanted.values()])
    texts = [designation_text(limits) for _, limits in wanted.values()]
    return state_keeping_patterns(_as_patterns(targets, texts), tr("Suggest Fits"))


def _as_patterns(targets: list[Target], texts: list[str]) -> list[tuple[Target, str]]:
    groups: dict[tuple[object, str], list[Target]] = defaultdict(list)
    for target, text in zip(targets, texts, strict=True):
        feature = target.feature
        makers = frozenset(makers_of(geometry_of(target.part), [feature]))
        is_new = feature.is_cylinder and takes_pattern(feature) and not stated_on(target)
        sort = (target.part, feature.size, feature.side, makers) if is_new else object()
        groups[sort, text].append(target)
    statements = []
    for (_, text), several in groups.items():
        part, features = several[0].part, [each.feature for each in several]
        are_coaxial = all(features[0].outlines[0].is_aligned(each.outlines[0]) for each in features)
        if not are_coaxial and len(pattern_on(geometry_of(part), features).features) == len(
            several
        ):
            several = [pattern_of(part, features)]
        statements += [(each, text) for each in several]
    return statements


def with_conflicts_doubted(suggestions: Sequence[Suggestion]) -> list[Suggestion]:
    """As where a bearing and a bushing sit on one cylinder."""
    given = [_new_limits([each.mate], each.designation) for each in suggestions]
    texts = defaultdict(set)
    for suggestion, new in zip(suggestions, given, strict=True):
        for key, (_, limits) in () if suggestion.doubt else new.items():
            texts[key].add(designation_text(limits))
    found = []
    for suggestion, new in zip(suggestions, given, strict=True):
        clash = next((sorted(texts[key]) for key in new if len(texts[key]) > 1), None)
        if clash and not suggestion.doubt:
            message = tr("One feature would get both {first} and {second}. Choose one.")
            suggestion = replace(suggestion, doubt=message.format(first=clash[0], second=clash[1]))
        found.append(suggestion)
    return found


def consequences(every: Sequence[Mate], chosen: Sequence[Mate], designation: str) -> Consequences:
    new = _new_limits(chosen, designation)
    picked, others = set(map(id, chosen)), []
    for mate in every:
        keys = feature_keys(mate)
        if id(mate) not in picked and any(key in new for key in keys):
            hole, shaft = (
                _with_limits(side, new[key][1]) if key in new else side
                for side, key in zip((mate.hole, mate.shaft), keys, strict=True)
            )
            others.append((mate, replace(mate, hole=hole, shaft=shaft)))
    places = [place_of(side) for side, _ in new.values()]
    names = [
        place.tolerance.Document.Name if place.tolerance else place.part_id[0] for place in places
    ]
    return Consequences(others, list(dict.fromkeys(names)))


def fit_for(mate: Mate, designation: str) -> Fit:
    hole, shaft = parse_fit(designation)
    return fit_of(hole.at(mate.hole.size_mm, "hole"), shaft.at(mate.shaft.size_mm, "shaft"))


def _new_limits(mates: Sequence[Mate], designation: str) -> dict[Any, tuple[MateSide, Limits]]:
    """By feature, since all the instances of a part share its tolerances."""
    new, fits = {}, dict[Any, Fit]()
    for mate in mates:
        sizes = mate.hole.size_mm, mate.shaft.size_mm
        if sizes not in fits:
            fits[sizes] = fit_for(mate, designation)
        hole_key, shaft_key = feature_keys(mate)
        new[hole_key], new[shaft_key] = (
            (mate.hole, fits[sizes].hole),
            (mate.shaft, fits[sizes].shaft),
        )
    return new


def _with_limits(side: MateSide, limits: Limits) -> MateSide:
    facts = replace(side._facts, designation=designation_text(limits), limits=limits, problem="")
    return replace(side, _facts=facts)
