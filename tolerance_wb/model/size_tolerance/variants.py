"""A variant link shows a hidden copy of its part, with other sizes and no tolerances."""

from dataclasses import dataclass

from ...translation import tr
from ..anchors.coverage import Coverage
from ..anchors.members import members_of, pattern_on
from ..anchors.record import anchor_on
from ..anchors.renewal import in_a_variant
from ..host import DocumentObject, ToleranceObject
from ..origins.origin import identity
from ..part_geometry import geometry_of
from ..parts import history_of
from .state import State, state_on


@dataclass(frozen=True)
class Variant:
    part: DocumentObject
    original: DocumentObject
    # From the identity of each of the original's objects to that of its copy.
    names: dict[str, str]

    def state_of(self, tolerance: ToleranceObject, on_original: State) -> State | None:
        """At the variant's own size. None where the variant lacks the feature."""
        if on_original.feature is None:
            return on_original
        geometry, original = geometry_of(self.part), geometry_of(self.original)
        if on_original.is_pattern:
            coverage = pattern_on(original, on_original.features).coverage
        else:
            coverage = Coverage((anchor_on(original, on_original.feature),))
        coverage = coverage.with_each(lambda each: in_a_variant(geometry, each, self.names))
        found = members_of(geometry, coverage)
        if found.features:
            anchor, is_pattern = on_original.anchor, on_original.is_pattern
            return state_on(tolerance, geometry, found.features, anchor, is_pattern=is_pattern)
        if not found.is_ambiguous:
            return None
        problem = tr("In the variant “{name}”: {problem}").format(
            name=self.part.Label, problem=found.reason
        )
        return State("Lost", problem=problem, anchor=on_original.anchor)


def is_variant_store(obj: DocumentObject) -> bool:
    """Whether it is the group in which FreeCAD keeps a variant's copies."""
    return obj.TypeId == "App::LinkGroup" and _link_of(obj) is not None


def variant_of(part: DocumentObject) -> Variant | None:
    stores = (user for user in part.InList if user.TypeId == "App::LinkGroup")
    link = next(filter(None, map(_link_of, stores)), None)
    source = link and getattr(link, "LinkCopyOnChangeSource", None)
    if not link or not source or not link.LinkedObject:
        return None
    # The copies do not name their originals, but link to each other in the same way.
    copies, originals = ([root, *history_of(root)] for root in (link.LinkedObject, source))
    if [each.TypeId for each in copies] == [each.TypeId for each in originals] and part in copies:
        names = dict(zip(map(identity, originals), map(identity, copies), strict=True))
        return Variant(part, originals[copies.index(part)], names)
    # The original has been rebuilt since, so only what is in the same place can be told.
    return (
        Variant(part, source, {})
        if part is link.LinkedObject and hasattr(source, "Shape")
        else None
    )


def _link_of(store: DocumentObject) -> DocumentObject | None:
    links = (user for user in store.InList if "LinkCopyOnChangeGroup" in user.PropertiesList)
    return next((link for link in links if link.LinkCopyOnChangeGroup is store), None)
