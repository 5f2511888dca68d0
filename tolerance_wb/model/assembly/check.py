"""Check Fits: finds the mates of a document, and looks up their tolerances. It changes nothing."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import count
from typing import Any

import numpy

from ...analysis.fit_check import FitCheck, Mate, MateSide, Problem, Skipped
from ...geometry.box_pairs import overlapping_pairs
from ...geometry.features import Feature
from ...geometry.mates import (
    SIZE_DIFFERENCE_MM,
    Engagement,
    Placed,
    cylinder_mates,
    mating_cylinders,
    width_mates,
)
from ...geometry.patches import Surface, coordinates
from ...notation.to_text import designation_text
from ...standards.forms import Form
from ...translation import tr
from ..host import Document, DocumentObject
from ..part_geometry import PartGeometry, geometry_of
from ..parts import failed_step
from ..properties import SIZE_TOLERANCE, stored
from ..size_tolerance.lookup import Applied, PartTolerances, applied_to
from ..size_tolerance.state import state_of
from .instances import Instance, unreadable_reason, walk
from .places import Place
from .requirements import with_requirements

# Is given the steps done and their number, 0 while that is not known. It may raise, to cancel.
Progress = Callable[[int, int], None]

_OBJECTS_PER_CALL = 200
# OpenCASCADE's full test of a shape takes over ten times as long as all the rest of a check.
_MOST_FACES_TO_VALIDATE = 20


class _Part:
    """One distinct shape, analysed once for all its instances."""

    def __init__(self, obj: DocumentObject) -> None:
        self.obj, self.id = obj, (obj.Document.Name, obj.Name)
        self.numbers: list[int] = []
        self._sides: dict[Feature, tuple[Any, ...]] = {}

    @cached_property
    def geometry(self) -> PartGeometry:
        return geometry_of(self.obj)

    @cached_property
    def tolerances(self) -> PartTolerances:
        return applied_to(self.obj)

    def read(self, *, thorough: bool) -> str:
        """The slow step, taken where it can show progress. Gives the shape's flaw, if any."""
        self.geometry.index(Surface.CYLINDER)
        self.tolerances  # noqa: B018 (cached)
        if failed_step(self.obj):
            return tr("it failed to recompute, so only its last good shape was checked")
        shape = self.geometry.shape
        is_suspect = not all(shell.isClosed() for shell in shape.Shells)
        is_small = shape.countElement("Face") <= _MOST_FACES_TO_VALIDATE
        if (thorough or is_small or is_suspect) and not self.geometry.is_valid:
            return tr("its shape is invalid, so some of its mates may be missing or wrong")
        return ""

    def side(self, instance: Instance, feature: Feature) -> MateSide:
        if feature not in self._sides:
            self._sides[feature] = self._tolerance_of(feature)
        tolerance, designation, limits, problem = self._sides[feature]
        place = Place(instance, feature, self.id, tolerance, self.tolerances)
        return MateSide(
            instance.label, instance.key, feature.size, designation, limits, problem, place
        )

    def _tolerance_of(self, feature: Feature) -> tuple[Any, ...]:
        found = self.tolerances.on(feature) or _lost_from(self.tolerances, feature)
        if found is None or (found.state.feature and not found.state.feature.side):  # a radius
            return None, None, None, ""
        limits = found.state.length_limits
        designation = designation_text(limits) if limits else found.tolerance.Designation
        return found.tolerance, designation, limits, found.state.problem


def check_document(
    document: Document, progress: Progress | None = None, *, thorough: bool = False
) -> FitCheck:
    report, met = progress or (lambda done, total: None), count()
    found = walk(document, lambda: None if next(met) % _OBJECTS_PER_CALL else report(0, 0))
    parts = _parts_of(found.instances)
    unreadable = []
    for done, part in enumerate(parts.values()):
        report(done, len(parts))
        try:
            flaw = part.read(thorough=thorough)
        except Exception as error:  # one odd part must not stop the rest
            flaw = unreadable_reason(error)
            unreadable.append(part.obj)
        if flaw:
            found.skipped.append(Skipped(found.instances[part.numbers[0]].label, flaw))
    if unreadable:
        found.instances = [each for each in found.instances if each.part not in unreadable]
        parts = _parts_of(found.instances)
    if len(found.instances) == 1 and found.instances[0].part.Shape.countElement("Solid") > 1:
        reason = tr("its solids are one object, so they were not checked against each other")
        found.skipped.append(Skipped(found.instances[0].label, reason))
    mates, problems = with_requirements(document, _mates(found.instances, parts))
    problems = _tolerance_problems(document, list(parts.values())) + problems
    return FitCheck(
        document.Label,
        len(found.instances),
        found.hidden,
        tuple(mates),
        tuple(found.skipped),
        tuple(problems),
    )


def mates_among(instances: list[Instance]) -> list[Mate]:
    return _mates(instances, _parts_of(instances))


def _parts_of(instances: list[Instance]) -> dict[Any, _Part]:
    parts: dict[Any, _Part] = {}
    for number, instance in enumerate(instances):
        if instance.part not in parts:
            parts[instance.part] = _Part(instance.part)
        parts[instance.part].numbers.append(number)
    return parts


def _mates(instances: list[Instance], parts: dict[Any, _Part]) -> list[Mate]:
    shapes = [
        Placed(
            mating_cylinders(part.tolerances.cylinders_in(part.geometry)),
            part.numbers,
            [instances[n].matrix.A for n in part.numbers],
        )
        for part in parts.values()
    ]

    def side(number: int, feature: Feature) -> MateSide:
        return parts[instances[number].part].side(instances[number], feature)

    return [
        Mate(
            side(each.hole_place, each.hole),
            side(each.shaft_place, each.shaft),
            "cylinder" if each.hole.form is Form.DIAMETER else "width",
            each.start,
            each.end,
        )
        for each in (*cylinder_mates(shapes), *_width_mates(instances, parts))
    ]


def _lost_from(tolerances: PartTolerances, feature: Feature) -> Applied | None:
    """One without a feature that could have been this one's: it was here, or else was alike."""
    alike = []
    for each in tolerances.all:
        for was in () if each.state.features else each.state.last_known_features:
            if (was.form, was.side) != (feature.form, feature.side):
                continue
            old, new = was.outlines[0], feature.outlines[0]
            if old.is_aligned(new) and old.overlaps(new):
                return each
            if was.size == feature.size:
                alike.append(each)
    return alike[0] if alike else None


def _tolerance_problems(document: Document, parts: list[_Part]) -> list[Problem]:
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


def _width_mates(instances: list[Instance], parts: dict[Any, _Part]) -> Iterator[Engagement]:
    """Any two flat faces could be a key, so only the toleranced ones look for a partner."""
    widths = [
        (number, each.state.feature)
        for part in parts.values()
        for each in part.tolerances.all
        if each.state.feature and each.state.feature.form is Form.WIDTH
        for number in part.numbers
    ]
    if not widths:
        return
    placed = [feature.moved(instances[number].matrix) for number, feature in widths]
    corners = numpy.array(
        [[coordinates(c) for wall in each.outlines for c in wall.corners] for each in placed]
    )
    part_boxes = {obj: part.geometry.shape.cleaned().BoundBox for obj, part in parts.items()}
    boxes = [part_boxes[each.part].transformed(each.matrix) for each in instances]
    bounds = numpy.array([(b.XMin, b.YMin, b.ZMin, b.XMax, b.YMax, b.ZMax) for b in boxes])
    reach = corners.min(axis=1) - SIZE_DIFFERENCE_MM, corners.max(axis=1) + SIZE_DIFFERENCE_MM
    seen: dict[tuple[int, int], list[tuple[Feature, Feature]]] = defaultdict(list)
    for which, other in zip(*overlapping_pairs(reach, (bounds[:, :3], bounds[:, 3:])), strict=True):
        (own, width), matrix = widths[which], instances[other].matrix
        if own == other:
            continue
        geometry = parts[instances[other].part].geometry
        for partner, *ends in width_mates(placed[which].moved(matrix.inverse()), geometry):
            sides = [(own, width), (int(other), partner)]
            (a, hole), (b, shaft) = sides if width.side == "hole" else reversed(sides)
            # When both are toleranced, each finds the other.
            if not any(hole.shares_with(h) and shaft.shares_with(s) for h, s in seen[a, b]):
                seen[a, b].append((hole, shaft))
                start, end = (tuple(matrix.multiply(point)) for point in ends)
                yield Engagement(a, hole, b, shaft, start, end)
