"""Finds the features that a dimension measures: by where they are, never by value alone."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..errors import ToleranceError
from ..geometry.features import Feature
from ..geometry.mates import WRAP_DEGREES
from ..geometry.surfaces import wrap_degrees
from ..model.assembly.instances import Instance
from ..model.host import Dimension, DocumentObject, ToleranceObject, View
from ..model.picks import Target, targets_of
from ..model.size_tolerance.lookup import Applied, PartTolerances, applied_to
from ..standards.forms import Form
from .feature_edges import FeatureEdges, Footing
from .measurement import Circle, Corner, Measured
from .pages import view_of
from .view_scene import CLOSE_MM, ViewScene


@dataclass(frozen=True)
class Match:
    target: Target
    applied: Applied | None
    # None where the dimension names its faces itself.
    instance: Instance | None


class Scene:
    """The model behind a page's views. Each view and each part is read at most once."""

    def __init__(self) -> None:
        self._views: dict[Any, ViewScene] = {}
        self._edges: dict[Any, FeatureEdges] = {}
        self._tolerances: dict[Any, PartTolerances] = {}

    def instances(self, view: View | None) -> list[Instance]:
        return self.of_view(view).instances if view else []

    def tolerances(self, part: DocumentObject) -> PartTolerances:
        if part not in self._tolerances:
            self._tolerances[part] = applied_to(part)
        return self._tolerances[part]

    def matches(
        self, dimension: Dimension, measured: Measured | None, *, any_width: bool = False
    ) -> list[Match] | None:
        """None where that cannot be told. Flat faces and cones are searched only on parts that
        have a tolerance on such, unless `any_width` is set."""
        if targets := _referenced_in_3d(dimension):
            return [self._match(target) for target in targets]
        view = view_of(dimension)
        return self.matches_in(view, measured, any_width=any_width) if view and measured else None

    def matches_in(
        self, view: View, measured: Measured, *, any_width: bool = False
    ) -> list[Match] | None:
        scene = self.of_view(view)
        searched = scene.instances if any_width else scene.with_flat_sizes
        if isinstance(measured, Corner) and not searched:
            return []
        if scene.projection is None:
            return None
        if isinstance(measured, Corner):
            return [self._on(each, f) for each in searched for f in scene.angles_at(each, measured)]
        found = [self._on(*each) for each in scene.cylinders_at(measured)]
        if isinstance(measured, Circle):
            return found
        # Two walls at the dimension's ends are as good a reading as a cylinder behind them.
        rivals = {id(match.instance): match.instance for match in found if match.instance}
        searched = scene.with_flat_sizes if found else searched
        lengths = [
            self._on(instance, feature)
            for instance in ({id(each): each for each in searched} | rivals).values()
            for feature in scene.lengths_at(instance, measured)
        ]
        # Any two faces have a distance, so one that nobody has toleranced gives way to a width.
        widths = [each for each in lengths if each.target.feature.form is Form.WIDTH]
        has_distance = any(each.applied for each in lengths if each not in widths)
        if not has_distance and (widths or not any_width):
            lengths = [each for each in lengths if each in widths or _is_rival(each, rivals)]
        if lengths:  # the rounded ends of a keyway are part of its width
            found = [
                m
                for m in found
                if m.applied or wrap_degrees(m.target.feature.outlines[0]) > WRAP_DEGREES
            ]
        return found + lengths

    def _on(self, instance: Instance, feature: Feature) -> Match:
        return self._match(Target(instance.part, feature), instance)

    def _match(self, target: Target, instance: Instance | None = None) -> Match:
        return Match(target, self.tolerances(target.part).on(target.feature), instance)

    def edges(self, view: View) -> FeatureEdges:
        if view not in self._edges:
            self._edges[view] = FeatureEdges(self.of_view(view))
        return self._edges[view]

    def footings(
        self, view: View, tolerance: ToleranceObject
    ) -> Iterator[tuple[Footing, Instance, Applied]]:
        """Wherever the view shows a feature that has this tolerance."""
        for instance in self.instances(view):
            for applied in self.tolerances(instance.part).all:
                if applied.tolerance == tolerance and applied.state.feature:
                    for footing in self.edges(view).footings(instance, applied.state.feature):
                        yield footing, instance, applied

    def of_view(self, view: View) -> "ViewScene":
        if view not in self._views:
            self._views[view] = ViewScene(view, self.tolerances)
        return self._views[view]


def _is_rival(length: Match, with_cylinders: dict[int, Instance]) -> bool:
    return id(length.instance) in with_cylinders and not length.target.feature.outlines[1].diameter


def _referenced_in_3d(dimension: Dimension) -> list[Target]:
    if dimension.MeasureType != "True" or dimension.Type not in ("Diameter", "Distance"):
        return []
    try:
        picks = [(obj, name) for obj, names in dimension.References3D for name in names]
        targets = targets_of(picks)
    except ToleranceError:
        return []
    value = abs(dimension.getRawValue())
    targets = [
        replace(each, feature=replace(each.feature, form=Form.DIAMETER))
        if each.feature.is_cylinder
        else each
        for each in targets
    ]
    return [each for each in targets if abs(float(each.feature.size) - value) < CLOSE_MM]
