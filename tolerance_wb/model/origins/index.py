"""The origins of one part's present shape, and what has been seen of them since it was opened."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import FreeCAD

from ...geometry.patches import SAME_PLACE_MM, Patch, PatchIndex, Surface
from ...geometry.shape_reading import ShapeReading
from ...translation import tr
from ..host import DocumentObject
from .blends import BLEND_MARK, blend_origins, chamfer_origins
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

    def note(self, origins: Iterable[Origin], time: int | None = None) -> int:
        """Gives the time of the reading, for origins that are added to it later."""
        if time is None:
            time = self.now = self.now + 1
        for origin in origins:
            first = self.first_places.setdefault(origin.key, origin.patch)
            self.first_times.setdefault(origin.key, time)
            self.last_times[origin.key] = time
            if first is not origin.patch and not (
                first.is_aligned(origin.patch) and first.overlap(origin.patch) > SAME_PLACE_MM
            ):
                self.moved.add(origin.key)
        return time


class _Table:
    def __init__(self, origins: list[Origin]) -> None:
        self.by_key = {origin.key: origin for origin in origins}
        self._by_patch: dict[Patch, list[Origin]] = defaultdict(list)
        for origin in origins:
            self._by_patch[origin.patch].append(origin)
        self._index = PatchIndex(self._by_patch)

    def at(self, patch: Patch) -> list[Origin]:
        aligned = (o for each in self._index.aligned_with(patch) for o in self._by_patch[each])
        return [origin for origin in aligned if origin.explains(patch)]

    @cached_property
    def by_indexes(self) -> dict[tuple[str, tuple[SketchIndex, ...]], Origin]:
        return {(without_tag(key), each.sketch_indexes): each for key, each in self.by_key.items()}


class Origins:
    """Of one kind of surface. `problem` says if a maker could not be read."""

    def __init__(
        self, part: DocumentObject, shape: ShapeReading, kind: Surface, sightings: Sightings
    ) -> None:
        self.problem = ""
        self._part = part
        # Not the shape, which holds us: in a cycle, outdated shapes would pile up in memory.
        may_blend = kind is not Surface.PLANE and part.OutList
        self._possible_blends = shape.index(kind).patches if may_blend else []
        self._kind = kind
        self._sightings = sightings
        self._made = self._traced(kind)
        self._time = sightings.note(self._made.by_key.values())

    def at(self, patch: Patch) -> list[Origin]:
        return self._made.at(patch) or self._blends.at(patch)

    def thread_at(self, patch: Patch) -> str:
        return next((origin.thread for origin in self._tapped.at(patch)), "")

    @cached_property
    def _tapped(self) -> _Table:
        return _Table([origin for origin in self._made.by_key.values() if origin.thread])

    def named(self, key: str) -> Origin | None:
        return self._table_for(key).by_key.get(key)

    def numbered(self, key: str, indexes: tuple[SketchIndex, ...]) -> Origin | None:
        """The one that has this key but for its tags."""
        return self._table_for(key).by_indexes.get((without_tag(key), indexes))

    def _table_for(self, key: str) -> _Table:
        return self._blends if key.startswith(BLEND_MARK) else self._made

    def _traced(self, kind: Surface) -> _Table:
        tracer = Tracer(kind)
        table = _Table(tracer.origins_of(self._part))
        if tracer.errors:
            message = tr("What made the faces of “{name}” cannot be traced: {cause}")
            self.problem = message.format(name=self._part.Label, cause=tracer.errors[0])
        if self.problem and self.problem not in self._sightings.reported:
            self._sightings.reported.add(self.problem)
            FreeCAD.Console.PrintWarning(self.problem + "\n")
        return table

    @cached_property
    def _blends(self) -> _Table:
        """Only when asked for, since they need another kind of surface traced too."""
        unmade = [each for each in self._possible_blends if not self._made.at(each)]
        if not unmade:
            return _Table([])
        if self._kind is Surface.CONE:
            origins = chamfer_origins(unmade, self._traced(Surface.CYLINDER).at)
        else:
            cylinders = list(self._made.by_key.values())
            origins = blend_origins(unmade, cylinders, self._traced(Surface.PLANE).at)
        self._sightings.note(origins, self._time)
        return _Table(origins)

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
