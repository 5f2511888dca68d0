"""The holes, pins or slots of a step or a sketch that was picked in the tree."""

import re
from itertools import combinations

from ..geometry.features import Feature, are_opposite
from ..geometry.mates import mating_cylinders
from ..geometry.patches import Patch, Surface
from .host import DocumentObject
from .like_features import keys_at, makers_of
from .origins.blends import BLEND_MARK
from .origins.holes import COUNTERBORE
from .origins.origin import identity
from .origins.profiles import is_sketch
from .part_geometry import geometry_of
from .parts import body_of, has_shape, operands, stages
from .picks import Target

_MOST_WALLS = 40


def targets_made_by(obj: DocumentObject) -> list[Target]:
    """One feature of each of its patterns. None where it makes nothing that has a size."""
    if not has_shape(obj) or obj.isDerivedFrom("PartDesign::Body"):
        return []
    steps = [each for each in obj.InList if has_shape(each)] if is_sketch(obj) else [obj]
    steps = [each for each in steps if not each.isDerivedFrom("PartDesign::Body")]
    part = steps and (body_of(steps[0]) or _cut_by(steps[0]))
    if not part:
        return []
    geometry = geometry_of(part)
    names = re.compile("|".join(rf"\b{re.escape(identity(each))}\b" for each in steps))

    def own(kind: Surface) -> list[Patch]:
        patches = geometry.index(kind).patches
        return [
            patch
            for patch in patches
            if any(map(names.search, keys := keys_at(geometry, patch)))
            and not any(COUNTERBORE in key or key.startswith(BLEND_MARK) for key in keys)
        ]

    features = mating_cylinders([Feature.diameter(each) for each in own(Surface.CYLINDER)])
    if not features:
        pairs = combinations(own(Surface.PLANE)[:_MOST_WALLS], 2)
        widths = [Feature.width(*pair) for pair in pairs if are_opposite(*pair)]
        slots = [each for each in widths if each.side == "hole"]
        features = [min(slots, key=lambda each: each.size)] if slots else []
    sorts = {
        (each.size, each.side, frozenset(makers_of(geometry, [each]))): each for each in features
    }
    return [Target(part, each) for each in sorts.values()]


def _cut_by(tool: DocumentObject) -> DocumentObject | None:
    """The finished part that an object of the Part workbench has gone into."""
    users = [each for each in tool.InList if tool in operands(each)]
    return stages(users[0])[-1][0] if len(users) == 1 else None
