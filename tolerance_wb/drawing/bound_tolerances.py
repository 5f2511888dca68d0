"""Turns a dimension's references back into tolerances."""

from typing import NamedTuple

from ..model.assembly.instances import Instance
from ..model.documents import linked_documents
from ..model.host import Dimension, Document, DocumentObject, ToleranceObject
from ..model.references import FeatureRef, file_of, reference_to, tolerance_id
from ..model.size_tolerance.lookup import Applied
from ..model.size_tolerance.place import tolerances_in
from ..model.size_tolerance.state import State, state_of
from ..translation import tr
from .pages import view_of
from .scene import Scene


class Bound(NamedTuple):
    """`tolerance` is None where it cannot be reached, and the state then says why."""

    tolerance: ToleranceObject | None
    state: State


class BoundTolerances:
    def __init__(self, scene: Scene, drawing: Document) -> None:
        self._scene = scene
        self._drawing = drawing
        self._on_part: dict[DocumentObject, dict[str, Applied]] = {}
        self._in_file: dict[Document, dict[str, ToleranceObject]] = {}

    def of(self, dimension: Dimension, references: list[FeatureRef]) -> list[Bound]:
        """One that was deleted is left out."""
        shown = self._shown_with(dimension)
        return [found for reference in references if (found := self._find(reference, shown))]

    def reference_for(self, dimension: Dimension, tolerance: ToleranceObject) -> FeatureRef:
        """For one that the user has named."""
        name = tolerance_id(tolerance)
        places = [
            each
            for each in self._shown_with(dimension)
            if (applied := self._applied(each.part).get(name)) and applied.tolerance == tolerance
        ]
        is_one_part = len({each.part for each in places}) == 1
        return reference_to(places[0] if is_one_part else None, tolerance, self._drawing)

    def _find(self, reference: FeatureRef, shown: list[Instance]) -> Bound | None:
        name = reference.tolerance or ""
        parts = {each.part for each in reference.among(shown, self._drawing)}
        if len(parts) > 1:
            return _lost(tr("Its part cannot be told apart from another."))
        if parts:
            [part] = parts
            if applied := self._applied(part).get(name):
                return Bound(applied.tolerance, applied.state)
            files = [part.Document]
        else:
            files = self._files_of(reference, shown)
        if len(files) != 1:
            return _lost(tr("The part's file is not loaded."))
        # It is not on a part that the view shows, or not on that part any more.
        if files[0] not in self._in_file:
            self._in_file[files[0]] = {tolerance_id(each): each for each in tolerances_in(files[0])}
        tolerance = self._in_file[files[0]].get(name)
        return Bound(tolerance, state_of(tolerance)) if tolerance else None

    def _files_of(self, reference: FeatureRef, shown: list[Instance]) -> list[Document]:
        linked = linked_documents(self._drawing)
        if reference.file_uid is None:
            return [each for each in linked if file_of(each, self._drawing) == reference.file]
        twins = [each for each in linked if each.Uid == reference.file_uid]
        in_view = {each.part.Document for each in shown}
        return [each for each in twins if each in in_view] or twins

    def _shown_with(self, dimension: Dimension) -> list[Instance]:
        return self._scene.instances(view_of(dimension))

    def _applied(self, part: DocumentObject) -> dict[str, Applied]:
        if part not in self._on_part:
            every = self._scene.tolerances(part).all
            self._on_part[part] = {tolerance_id(each.tolerance): each for each in every}
        return self._on_part[part]


def _lost(problem: str) -> Bound:
    return Bound(None, State("Lost", problem=problem))
