"""The sizes that a chain's parts add, each with its tolerance."""

from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from ...analysis.stacks.arithmetic import Link, link_limits
from ...errors import ToleranceError
from ...geometry.features import Feature
from ...geometry.patches import SAME_PLACE_MM, Patch, Surface
from ...geometry.surfaces import snapped
from ...standards.forms import Form
from ...standards.limits import Limits
from ...standards.numbers import UM_PER_MM, trimmed
from ...translation import tr
from ..general_class import document_general
from ..size_tolerance.lookup import Applied
from .flats import Flat

_Leg = tuple[Applied, Patch, Patch]


@dataclass(frozen=True)
class Step:
    """Through one part, or across a bridge between two. `typed` is a size that the user gave."""

    entry: Flat
    exit: Flat
    is_bridge: bool = False
    typed: str = ""

    @property
    def is_bought(self) -> bool:
        known = self.entry.part.recognition
        return self.entry.number != self.exit.number or bool(known and known.is_sure)


@dataclass(frozen=True)
class PlacedLink:
    """`faces` are those of the step's part that its size is between."""

    link: Link
    step: int
    faces: tuple[str, ...]


def links_of(steps: Sequence[Step], sign: int) -> list[PlacedLink]:
    return [
        PlacedLink(
            replace(link, factor=link.factor * sign, _size=(step.entry.part.id, frozenset(faces))),
            number,
            faces,
        )
        for number, step in enumerate(steps)
        for link, faces in _links(step)
    ]


def _links(step: Step) -> Iterator[tuple[Link, tuple[str, ...]]]:
    entry, rise = step.entry, step.exit.level - step.entry.level
    size, faces = trimmed(round(Decimal(snapped(abs(rise))), 6)), (entry.name, step.exit.name)
    factor = Decimal(entry.facing if size < SAME_PLACE_MM else 1 if rise > 0 else -1)
    bare = Link(factor, size, None, entry.instance.label, "open", step.is_bought)
    if step.is_bridge:
        name = f"{entry.instance.label} – {step.exit.instance.label}"
        yield _typed(replace(bare, name=name, fixed=True), step), faces
    elif size < SAME_PLACE_MM:  # it is entered and left in one plane
        return
    elif problem := _lost_length(entry):
        yield replace(bare, problem=problem), faces
    elif ways := _toleranced_ways(step):
        if len(ways) > 1 and len(ways[0]) == len(ways[1]):
            problem = tr("Its tolerances give this length in two ways. Remove one, or state it.")
            yield replace(bare, problem=problem), faces
        else:
            yield from (_of_a_leg(bare, entry, *leg) for leg in ways[0])
    elif step.typed or step.is_bought:
        yield _typed(bare, step), faces
    else:
        yield _general(bare, entry), faces


def _typed(link: Link, step: Step) -> Link:
    if not step.typed:
        return replace(link, problem=tr("It has no tolerance yet."))
    limits = link_limits(step.typed)
    if not step.is_bridge and abs(limits.nominal_mm - link.nominal_mm) > SAME_PLACE_MM:
        problem = tr("{text} was typed, and the model has {size} mm.")
        return replace(link, problem=problem.format(text=step.typed, size=link.nominal_mm))
    return replace(link, nominal_mm=limits.nominal_mm, limits=limits, source="typed", fixed=True)


def _general(link: Link, entry: Flat) -> Link:
    with suppress(ToleranceError):
        if general := document_general(entry.instance.part.Document):
            half = trimmed(general.linear_mm(link.nominal_mm) * UM_PER_MM)
            return replace(link, limits=Limits(link.nominal_mm, half, -half), source="general")
    return replace(link, problem=tr("It has no tolerance yet."))


def _of_a_leg(
    bare: Link, entry: Flat, applied: Applied, start: Patch, end: Patch
) -> tuple[Link, tuple[str, ...]]:
    limits, feature = applied.state.length_limits, applied.state.feature
    assert feature is not None
    factor = Decimal(
        entry.facing if entry.patch.direction.dot(end.centre - start.centre) > 0 else -entry.facing
    )
    link, faces = replace(bare, factor=factor, nominal_mm=feature.size), (*start.faces, *end.faces)
    if limits is None or not limits.has_both_limits:
        return replace(
            link, problem=applied.state.problem or tr("A link needs both its limits.")
        ), faces
    return replace(link, nominal_mm=limits.nominal_mm, limits=limits, source="model"), faces


def _is_along(feature: Feature, flat: Flat) -> bool:
    return feature.form in (Form.WIDTH, Form.DISTANCE) and all(
        each.kind is Surface.PLANE and each.is_parallel(flat.patch) for each in feature.outlines
    )


def _lost_length(entry: Flat) -> str:
    """It may have been this one's, so no other value may stand in."""
    for each in entry.part.tolerances.all:
        was = () if each.state.feature else each.state.last_known_features
        if any(_is_along(feature, entry) for feature in was):
            return f"{each.tolerance.Label}: {each.state.problem}"
    return ""


def _toleranced_ways(step: Step) -> list[list[_Leg]]:
    """The first two ways from the entry to the exit along toleranced lengths."""
    entry, tolerances, legs = step.entry, step.entry.part.tolerances, list[_Leg]()
    for each in tolerances.all if entry.number == step.exit.number else ():
        if (feature := each.state.feature) and _is_along(feature, entry):
            first, second = feature.outlines
            applied = tolerances.on(feature) or each
            legs += [(applied, first, second), (applied, second, first)]

    def is_same(one: Patch, other: Patch) -> bool:
        """A bought part's faces in one plane are ground as one."""
        return not set(one.faces).isdisjoint(other.faces) or (
            one.continues(other) and step.is_bought
        )

    found: list[list[_Leg]] = []
    waiting = deque([(entry.patch, list[_Leg]())])
    while waiting and len(found) < 2 and not (found and len(waiting[0][1]) > len(found[0])):
        at, path = waiting.popleft()
        if path and is_same(at, step.exit.patch):
            found.append(path)
            continue
        met = [entry.patch, *(leg[2] for leg in path)]
        for leg in legs:
            if is_same(at, leg[1]) and not any(is_same(leg[2], each) for each in met):
                waiting.append((leg[2], [*path, leg]))
    return found
