"""The features that picked surfaces make."""

from collections.abc import Iterable

from ..errors import ToleranceError
from ..translation import tr
from .features import Feature, feature_of
from .patches import Patch, Surface


def features_from(patches: Iterable[Patch]) -> list[Feature]:
    """Each cylinder or cone is a feature, and so are flat faces two by two, in the order given.
    A lone flat face goes with a lone cylinder."""
    distinct = list(dict.fromkeys(patches))
    flat = [patch for patch in distinct if patch.kind is Surface.PLANE]
    pairs = list(zip(flat[::2], flat[1::2], strict=False))
    if len(flat) % 2 or any(first.is_aligned(second) for first, second in pairs):
        return [one_feature(distinct)]
    groups = [[patch] for patch in distinct if patch not in flat] + pairs
    return [one_feature(group) for group in groups]


def one_feature(patches: Iterable[Patch]) -> Feature:
    """The one feature that all these patches make, even where gaps part them."""
    surfaces: list[list[Patch]] = []
    for patch in dict.fromkeys(patches):
        same = next((pieces for pieces in surfaces if pieces[0].continues(patch)), None)
        if same:
            same.append(patch)
        else:
            surfaces.append([patch])
    if feature := feature_of(*surfaces):
        return feature
    raise ToleranceError(_why_none([pieces[0].kind for pieces in surfaces]))


def nothing_selected() -> str:
    return tr("Select a cylindrical face or its edge, a cone, or two flat faces.")


def _why_none(kinds: list[Surface]) -> str:
    flat = kinds.count(Surface.PLANE)
    if not kinds:
        return nothing_selected()
    if flat == len(kinds) == 2:
        return tr("These two faces lie in one plane, so there is no size between them.")
    if flat == 1 and len(kinds) == 2:
        return tr(
            "A flat face has a size with a cylinder only as a keyway's floor or a flat on it. "
            "Select the opposite face, or another flat one."
        )
    if flat % 2:
        return tr("A flat face has no size alone. Select the opposite face too, or another.")
    message = tr("These faces make {count} features. Give one cylinder, or two flat faces.")
    return message.format(count=len(kinds) - flat // 2)
