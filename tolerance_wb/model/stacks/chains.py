"""Finds the chains of parts in contact that lead from one face to another."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

from FreeCAD import Matrix, Vector

from ...analysis.stacks.arithmetic import Link, link_limits
from ...errors import ToleranceError
from ...geometry.patches import Surface
from ...standards.numbers import trimmed
from ...translation import tr
from ..assembly.checked_parts import CheckedParts
from ..assembly.instances import walk
from ..assembly.ring_bearings import rings_joined
from ..host import Document
from ..picks import Pick, one_face, owner_of
from .flats import TOUCHING_MM, Flat, Flats, share_area
from .graphs import on_a_way
from .links import Step, links_of

# Two picks, and perhaps the size that is to count between them.
Bridge = tuple[Pick, Pick] | tuple[Pick, Pick, str]
_Contact = tuple[Flat, Flat]

_NEAR_MM = 1.0
_MOST_CHAINS, _MOST_STEPS, _MOST_OFFERS = 50, 50_000, 20


@dataclass(frozen=True)
class Chain:
    """`parts` are its parts' names in order. `is_one_of_more` tells that the search was cut off."""

    parts: tuple[str, ...]
    links: tuple[Link, ...]
    is_one_of_more: bool
    _steps: tuple[Step, ...] = field(repr=False, compare=False)
    _way: Vector = field(repr=False, compare=False)


@dataclass(frozen=True)
class NearContact:
    """`bridge` is what to give to `find_chains`. A negative gap is an overlap."""

    parts: tuple[str, str]
    gap_mm: Decimal
    bridge: tuple[Pick, Pick]


@dataclass(frozen=True)
class ChainBreak:
    """The parts that contacts reach from each of the two faces, and what nearly goes on."""

    from_first: tuple[str, ...]
    from_second: tuple[str, ...]
    near_contacts: tuple[NearContact, ...]


class Gap:
    """Two faces of a document, and the contacts around them. It answers one question."""

    def __init__(
        self, document: Document, first: Pick, second: Pick, bridges: Sequence[Bridge] = ()
    ) -> None:
        self._assembly = CheckedParts(walk(document, lambda: None).instances)
        self._flats = Flats.parallel_to(self._assembly, *self._picked(first))
        self._ends = self._flat(first), self._flat(second)
        self._node = rings_joined(self._assembly)
        self._bridges = {(self._flat(b[0]), self._flat(b[1])): "".join(b[2:]) for b in bridges}
        for text in filter(None, self._bridges.values()):
            link_limits(text)
        self._touches = cache(lambda a, b: share_area(a, b, self._flats.way))
        self._candidates, self._contacts = cache(self._candidates_of), cache(self._contacts_of)
        self._dead_ends: set[int] = set()
        self._flats_at: dict[int, list[Flat]] = defaultdict(list)
        for node, flats in zip(self._node, self._flats.of, strict=True):
            self._flats_at[node] += flats
        if self._ends[0] is self._ends[1]:
            raise ToleranceError(tr("Select two parallel flat faces."))

    def chains(self) -> list[Chain]:
        """The shortest first. Those through identical copies count once."""
        found: dict[object, list[Step]] = {}
        is_cut_off = False
        for path in self._paths():
            if path is None or len(found) == _MOST_CHAINS:
                is_cut_off = True
                break
            steps = self._steps(path)
            key = tuple(
                (s.entry.part, round(s.entry.level, 2), round(s.exit.level, 2)) for s in steps
            )
            found.setdefault(key, steps)
        if is_cut_off and not found:
            raise ToleranceError(
                tr("There are too many contacts. Hide the parts that do not matter.")
            )
        return [self._chain(steps, is_cut_off) for steps in found.values()]

    def where_it_breaks(self) -> ChainBreak:
        """The contacts that would join the two sides come first, and then the nearest."""
        sides = [set(self._distances(self._node[end.number])) for end in self._ends]
        near = {}
        for side, other_side in (sides, sides[::-1]):
            for flat in (each for node in sorted(side) for each in self._flats_at[node]):
                for other in self._flats.opposite(flat, _NEAR_MM):
                    node, gap = self._node[other.number], (other.level - flat.level) * flat.facing
                    if node not in side and {flat, other} != set(self._ends):
                        key = frozenset((flat, other))
                        near[key] = (node not in other_side, abs(gap)), gap, flat, other
        offers: list[NearContact] = []
        for _, gap, flat, other in sorted(near.values(), key=lambda each: each[0]):
            names, amount = (
                (flat.instance.label, other.instance.label),
                trimmed(round(Decimal(gap), 3)),
            )
            is_new = all((each.parts, each.gap_mm) != (names, amount) for each in offers)
            if len(offers) < _MOST_OFFERS and is_new and self._touches(flat, other):
                offers.append(NearContact(names, amount, (_pick_of(flat), _pick_of(other))))
        first, second = (tuple(self._assembly.instances[n].label for n in sorted(s)) for s in sides)
        return ChainBreak(first, second, tuple(offers))

    def _picked(self, pick: Pick) -> tuple[int, str]:
        if not isinstance(pick, tuple | list) or len(pick) != 2:
            raise ToleranceError(tr("Select two parallel flat faces."))
        target = one_face(*pick)
        patch, (owner, matrix) = target.feature.pieces[0], owner_of(*pick)
        if patch.kind is not Surface.PLANE:
            raise ToleranceError(tr("Select two parallel flat faces."))
        if owner is not target.part:  # a step of a body
            matrix = matrix.multiply(owner.Placement.toMatrix().inverse())
        same = [n for n, each in enumerate(self._assembly.instances) if each.part is target.part]
        placed = [n for n in same if _is_same(self._assembly.instances[n].matrix, matrix)]
        if not placed and len(same) != 1:
            message = tr("“{name}” is hidden, or stands in several places. Select the face there.")
            raise ToleranceError(message.format(name=target.part.Label))
        return (placed or same)[0], (target.picked or patch.faces)[0]

    def _flat(self, pick: Pick) -> Flat:
        found = self._flats.named(*self._picked(pick))
        if found is None:
            raise ToleranceError(tr("The faces are not parallel. A stack has only one direction."))
        return found

    def _candidates_of(self, node: int) -> list[_Contact]:
        """As far as boxes tell, and with the bridges. The gap itself is none."""
        found = [
            (flat, other)
            for flat in self._flats_at[node]
            for other in self._flats.opposite(flat, TOUCHING_MM)
            if self._node[other.number] != node and not self._is_the_gap(flat, other)
        ]
        bridges = (pair for each in self._bridges for pair in (each, each[::-1]))
        return [*((a, b) for a, b in bridges if self._node[a.number] == node), *found]

    def _contacts_of(self, node: int) -> list[_Contact]:
        """One for each neighbour and level."""
        found: dict[tuple[int, float], _Contact] = {}
        for flat, other in self._candidates(node):
            key = self._node[other.number], round(flat.level, 2)
            if key in found or key[0] in self._dead_ends:
                continue
            is_bridge = (flat, other) in self._bridges or (other, flat) in self._bridges
            if is_bridge or self._touches(*sorted((flat, other), key=id)):
                found[key] = flat, other
        return list(found.values())

    def _find_dead_ends(self, start: int, goal: int) -> set[int]:
        """The parts that are on no way between the two, so that their contacts need no proof."""
        graph, waiting = dict[int, set[int]](), [start]
        while waiting:
            node = waiting.pop()
            graph[node] = {self._node[other.number] for _, other in self._candidates(node)}
            waiting += graph[node] - graph.keys() if node != goal else ()
        return set(self._node) - on_a_way(graph, start, goal)

    def _is_the_gap(self, one: Flat, other: Flat) -> bool:
        nodes = {self._node[each.number] for each in self._ends}
        is_there = all(abs(each.level - one.level) <= TOUCHING_MM for each in self._ends)
        return is_there and {self._node[one.number], self._node[other.number]} == nodes

    def _distances(self, start: int, barred: int | None = None) -> dict[int, int]:
        found, waiting = {start: 0}, deque([start])
        while waiting:
            node = waiting.popleft()
            for _, other in self._contacts(node) if node != barred else ():
                if (reached := self._node[other.number]) not in found:
                    found[reached] = found[node] + 1
                    waiting.append(reached)
        return found

    def _paths(self) -> Iterator[list[_Contact] | None]:
        """By length, each part at most once. None ends them where there are too many."""
        start, goal = (self._node[each.number] for each in self._ends)
        self._dead_ends = self._find_dead_ends(start, goal) if start != goal else set()
        reach = self._distances(goal, start) if start != goal else {start: 0}
        waiting = deque([(start, list[_Contact](), {start})] if start in reach else [])
        for _ in range(_MOST_STEPS):
            if not waiting:
                return
            node, path, met = waiting.popleft()
            if node == goal:
                yield path
                continue
            twins = set()
            for flat, other in self._contacts(node):
                reached = self._node[other.number]
                if reached in met or reached not in reach:
                    continue
                onward = frozenset(
                    (self._node[b.number], round(b.level, 2)) for _, b in self._contacts(reached)
                )
                if (
                    twin := (other.part, round(other.level, 2), onward, reached == goal)
                ) not in twins:
                    twins.add(twin)
                    waiting.append((reached, [*path, (flat, other)], met | {reached}))
        yield None

    def _steps(self, path: list[_Contact]) -> list[Step]:
        steps, entry = [], self._ends[0]
        for flat, other in path:
            steps.append(Step(entry, flat))
            text = self._bridges.get((flat, other), self._bridges.get((other, flat)))
            steps += [] if text is None else [Step(flat, other, is_bridge=True, typed=text)]
            entry = other
        return [*steps, Step(entry, self._ends[1])]

    def _chain(self, steps: list[Step], is_cut_off: bool) -> Chain:
        first, second = self._ends
        # Faces of two parts that look at each other and overlap a little have a negative gap.
        apart, are_facing = second.level - first.level, second.facing != first.facing
        is_gap = are_facing and first.number != second.number and apart > -_NEAR_MM
        sign = 1 if is_gap or apart >= 0 else -1
        names = tuple(each.entry.instance.label for each in steps if not each.is_bridge)
        links = tuple(each.link for each in links_of(steps, sign))
        return Chain(names, links, is_cut_off, tuple(steps), self._flats.way * sign)


def _is_same(one: Matrix, other: Matrix) -> bool:
    return all(abs(a - b) < 1e-6 for a, b in zip(one.A, other.A, strict=True))


def _pick_of(flat: Flat) -> Pick:
    return flat.instance.root, flat.instance.path + flat.name
