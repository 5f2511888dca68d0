"""Gives mates a fit, and tells beforehand what else that changes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...analysis.fit_check import Mate, MateSide
from ...errors import ToleranceError
from ...notation.grammar import parse_fit
from ...notation.to_text import designation_text
from ...standards.limits import Fit, Limits, fit_of
from ...translation import tr
from ..host import ToleranceObject
from ..size_tolerance.statement import state_keeping_patterns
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
    return replace(side, designation=designation_text(limits), limits=limits, problem="")
