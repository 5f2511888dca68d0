"""What a picked hole or shaft mates with."""

from FreeCAD import Matrix

from ...analysis.fit_check import Mate
from ..host import Document
from ..parts import relatives
from ..picks import Target
from .check import mates_among
from .instances import walk
from .places import place_of, present_targets


def partners_of(document: Document, target: Target, matrix: Matrix) -> list[tuple[Mate, Target]]:
    """Each feature once. Where the part stands at several places, those at this matrix."""
    stages = dict(relatives(target.part))
    found = []
    for mate in mates_among(walk(document, lambda: None).instances):
        own, other = (mate.hole, mate.shaft)[:: 1 if target.feature.side == "hole" else -1]
        place = place_of(own)
        if (into_part := stages.get(place.instance.part)) is None:
            continue
        there = place.feature.moved(into_part).outlines[0]
        if (
            there.coincides(target.feature.outlines[0])
            and place.feature.form is target.feature.form
        ):
            here = place.feature.moved(place.instance.matrix).outlines[0]
            found.append((here.coincides(target.feature.moved(matrix).outlines[0]), mate, other))
    found = [each for each in found if each[0]] or found
    targets = present_targets([other for _, _, other in found])
    distinct = {
        (partner.part, partner.feature.faces): (mate, partner)
        for (_, mate, _), partner in zip(found, targets, strict=True)
    }
    return sorted(distinct.values(), key=lambda each: -each[0].engaged_mm)
