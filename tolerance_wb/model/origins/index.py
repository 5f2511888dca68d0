"""The origins of one part's present shape, and what has been seen of them since it was opened."""

from dataclasses import dataclass, field
from functools import cached_property

import FreeCAD

from ...geometry.patches import SAME_PLACE_MM, Patch, PatchIndex, Surface
from ...translation import tr
from ..host import DocumentObject
from .history import Tracer
from .origin import Origin, SketchIndex, without_tag


@dataclass
class Sightings:
    """Of one open document, and not by part, since a part gets new stages. Times count readings."""

    now: int = 0
    first_places: dict[str, Patch] = field(default_factory=dict)
    first_times: dict[str, int] = field(default_factory=dict)
    last_times: dict[str, int] = field(default_factory=dict)
    moved: set[str] = field(default_factory=set)
    reported: set[str] = field(default_factory=set)

    def note(self, origins: list[Origin]) -> None:
        self.now += 1
        for origin in origins:
            first = self.first_places.setdefault(origin.key, origin.patch)
            self.first_times.setdefault(origin.key, self.now)
            self.last_times[origin.key] = self.now
            if first is not origin.patch and not (
                first.is_aligned(origin.patch) and first.overlap(origin.patch) > SAME_PLACE_MM
            ):
                self.moved.add(origin.key)


class Origins:
    def __init__(self, part: DocumentObject, kind: Surface, sightings: Sightings) -> None:
        tracer = Tracer(kind)
        origins = tracer.origins_of(part)
        self.by_key = {origin.key: origin for origin in origins}
        self.problem = ""
        self._by_patch = {origin.patch: origin for origin in origins}
        self._index = PatchIndex(self._by_patch)
        self._sightings = sightings
        sightings.note(origins)
        if tracer.errors:
            message = tr("What made the faces of “{name}” cannot be traced: {cause}")
            self.problem = message.format(name=part.Label, cause=tracer.errors[0])
        if self.problem and self.problem not in sightings.reported:
            sightings.reported.add(self.problem)
            FreeCAD.Console.PrintWarning(self.problem + "\n")

    def at(self, patch: Patch) -> list[Origin]:
        aligned = (self._by_patch[each] for each in self._index.aligned_with(patch))
        return [origin for origin in aligned if origin.explains(patch)]

    @cached_property
    def by_sketch_index(self) -> dict[tuple[str, SketchIndex | None], Origin]:
        return {(without_tag(key), each.sketch_index): each for key, each in self.by_key.items()}

    def has_moved(self, origin: Origin) -> bool:
        """Whether it has been seen somewhere else."""
        return origin.key in self._sightings.moved

    def note_missing(self, keys: list[str]) -> None:
        """Of keys from before the file was opened. They count as last seen now."""
        for key in keys:
            self._sightings.last_times.setdefault(key, self._sightings.now)

    def came_after(self, origin: Origin, keys: list[str]) -> bool:
        """Whether it was never seen together with any of these."""
        self.note_missing(keys)
        seen = self._sightings
        return all(seen.first_times[origin.key] > seen.last_times[key] for key in keys)
