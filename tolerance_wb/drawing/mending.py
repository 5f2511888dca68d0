"""Points a dimension back at its feature, when TechDraw has moved it to another edge."""

from collections.abc import Sequence

from ..model.host import Dimension
from ..model.references import FeatureRef
from .binding import key_of
from .bound_tolerances import Bound
from .feature_edges import stand_on
from .pages import scale_of, view_of
from .scene import Scene

# For each dimension, what its view looked like when it was last seen on its feature.
_stamps: dict[tuple[str, str, int], tuple[float, ...]] = {}


def note_on_feature(dimension: Dimension, scene: Scene) -> None:
    if view := view_of(dimension):
        _stamps[key_of(dimension)] = scene.of_view(view).stamp


def was_moved_by_the_user(dimension: Dimension, scene: Scene) -> bool:
    """TechDraw moves one only when the view changes."""
    view = view_of(dimension)
    return view is not None and _stamps.get(key_of(dimension)) == scene.of_view(view).stamp


def mend(
    dimension: Dimension, references: Sequence[FeatureRef], found: Sequence[Bound], scene: Scene
) -> bool:
    """Of several places, the one nearest to its text. Its sort stays the same."""
    view, tolerance = view_of(dimension), found[0].tolerance
    if view is None or tolerance is None or not all(each.state.feature for each in found):
        return False
    meant = set(map(id, references[0].among(scene.instances(view), dimension.Document)))
    kinds = {dimension.Type, *(("DistanceX", "DistanceY") if dimension.Type == "Distance" else ())}
    footings = [
        footing
        for footing, instance, _ in scene.footings(view, tolerance)
        if footing.kind in kinds and (id(instance) in meant or not meant)
    ]
    if not footings:
        return False
    label = complex(dimension.X.Value, dimension.Y.Value) / scale_of(view)
    stand_on(dimension, view, min(footings, key=lambda each: abs(each.measured.centre - label)))
    return True
