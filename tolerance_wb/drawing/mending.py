"""Points a dimension back at its feature, when TechDraw has moved it to another edge."""

from collections.abc import Sequence

from ..model.host import Dimension
from ..model.references import FeatureRef
from .binding import key_of
from .bound_tolerances import Bound
from .feature_edges import stand_on
from .pages import scale_of, view_of
from .scene import Scene

_LENGTHS = ("Distance", "DistanceX", "DistanceY")

# For each dimension, its view's looks and its edges when it was last seen on its feature.
_stamps: dict[tuple[str, str, int], tuple[tuple[float, ...], list[str]]] = {}


def note_on_feature(dimension: Dimension, scene: Scene) -> None:
    if view := view_of(dimension):
        _stamps[key_of(dimension)] = scene.of_view(view).stamp, _edges_of(dimension)


def was_moved_by_the_user(dimension: Dimension, scene: Scene) -> bool:
    """TechDraw moves one only when the view changes."""
    view, (stamp, edges) = view_of(dimension), _stamps.get(key_of(dimension), ((), []))
    return bool(view and stamp == scene.of_view(view).stamp and edges != _edges_of(dimension))


def _edges_of(dimension: Dimension) -> list[str]:
    return [name for _, names in dimension.References2D for name in names]


def mend(
    dimension: Dimension, references: Sequence[FeatureRef], found: Sequence[Bound], scene: Scene
) -> bool:
    """Of several places, the one nearest to its text. A length turns with its view."""
    view, tolerance = view_of(dimension), found[0].tolerance
    if view is None or tolerance is None or not all(each.state.feature for each in found):
        return False
    meant = set(map(id, references[0].among(scene.instances(view), dimension.Document)))
    kinds = _LENGTHS if dimension.Type in _LENGTHS else (dimension.Type,)
    footings = [
        footing
        for footing, instance, _ in scene.footings(view, tolerance)
        if footing.kind in kinds and (id(instance) in meant or not meant)
    ]
    if not footings:
        return False
    label = complex(dimension.X.Value, dimension.Y.Value) / scale_of(view)
    best = min(footings, key=lambda f: (f.kind != dimension.Type, abs(f.measured.centre - label)))
    if best.kind != dimension.Type and dimension.Type != "Distance":
        turns = (label * way for way in (1, 1j, -1, -1j))
        place = min(turns, key=lambda each: abs(each - best.measured.centre))
        dimension.Type = best.kind
        dimension.X, dimension.Y = place.real * scale_of(view), place.imag * scale_of(view)
    stand_on(dimension, view, best)
    return True
