"""Keeps open documents in order: revives Proxies, and follows parts into their later stages."""

from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD

from .anchors.coverage import is_pattern_text
from .documents import is_recomputing, keeping_unmodified, linked_documents
from .edits import note_edit
from .host import Document, DocumentObject, ToleranceObject, open_documents
from .linked_labels import show_linked_labels
from .part_geometry import forget_geometries, forget_geometry
from .parts import failed_step, is_settled
from .properties import (
    KIND_PROPERTY,
    SIZE_TOLERANCE,
    PropertySpec,
    is_newer,
    kind_of,
    mark,
    newer_message,
    quietly,
    quietly_around,
    recompute_now,
    stored,
)
from .size_tolerance.error_marks import settle_marks, unmute_errors
from .size_tolerance.folders import tidy_folders
from .size_tolerance.place import (
    adopt,
    finished_part,
    follow_part,
    forget_anchors,
    note_upheaval,
    prepare_for_saving,
)
from .size_tolerance.results import add_new_properties, refresh
from .size_tolerance.saved import forget_saved_tolerances, saved_tolerances
from .size_tolerance.state import state_of

# The layers above add callbacks: for each document once it is open, and for each new object.
on_opened: list[Callable[[Any], None]] = []
on_created: list[Callable[[Any], None]] = []

# The finished part of each source, worked out once in a recompute.
_finished_parts: dict[Any, Any] = {}


class ToleranceObserver:
    def __init__(self, proxy_class: type) -> None:
        self._proxy_class = proxy_class
        self._seen: set[str] = set()

    def look_at_new_documents(self) -> None:
        for name, document in open_documents().items():
            if name not in self._seen and document.Objects and not document.Restoring:
                self._seen.add(name)
                with keeping_unmodified():
                    self._revive(document)
                    for callback in on_opened:
                        callback(document)

    def slotActivateDocument(self, document: Document) -> None:
        # Python is not told when a file has been read, but it is then activated.
        self.look_at_new_documents()

    def slotRecomputedDocument(self, document: Document) -> None:
        """All is done at the end, as FreeCAD 1.1 does not always say when a recompute starts."""
        unmute_errors()
        note_edit()
        self.look_at_new_documents()
        _finished_parts.clear()
        every = [obj for each in linked_documents(document) for obj in stored(each, SIZE_TOLERANCE)]
        current = [obj for obj in every if not is_newer(obj)]
        for obj in current:
            has_moved_on = follow_part(obj, _finished_parts) | self._revive_tolerance(obj)
            # FreeCAD skips whatever depends on a failed feature, which would leave it reading “OK”.
            # Nor does it come back to one when a step that the shape does not show has recovered.
            is_in_doubt = obj.Part and (failed_step(obj.Part) or obj.Status == "Invalid")
            # A member of a pattern may have lost a tolerance of its own.
            is_in_doubt = is_in_doubt or (obj.Part and is_pattern_text(obj.Anchor))
            # What an expression reads may have failed too.
            is_in_doubt = is_in_doubt or obj.ExpressionEngine
            # A recompute of the part alone leaves it out.
            is_behind = "Touched" in obj.State and obj.Part and is_settled(obj.Part)
            if (
                has_moved_on
                or (is_behind and not obj.Problem)
                or (is_in_doubt and not _says_so(obj))
            ):
                recompute_now(obj)
            # An expression that fails, on any property, keeps `execute` from being called.
            if obj.ExpressionEngine and "Invalid" in obj.State:
                with quietly(obj), quietly_around(obj):
                    refresh(obj)
        _finished_parts.clear()
        tidy_folders(document)
        settle_marks([obj for obj in current if obj.Problem])

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        unmute_errors()
        self.slotChangedObject(obj, "")

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if _may_be_in_a_history(obj):
            note_edit()

    def slotUndoDocument(self, document: Document) -> None:
        note_edit()
        note_upheaval()

    slotRedoDocument = slotAbortTransaction = slotUndoDocument

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        forget_geometry(obj)
        note_edit()

    def slotStartSaveDocument(self, document: Document, path: str) -> None:
        for obj in stored(document, SIZE_TOLERANCE):
            prepare_for_saving(obj)

    def slotChangedDocument(self, document: Document, name: str) -> None:
        if name == "Uid" and document.Restoring:  # the file is being read anew
            self.slotDeletedDocument(document)

    def slotDeletedDocument(self, document: Document) -> None:
        self._seen.discard(document.Name)
        forget_geometries(document)
        forget_anchors(document)
        show_linked_labels(document, False)
        note_edit()
        forget_saved_tolerances(document)

    def _revive(self, document: Document) -> None:
        for obj in saved_tolerances(document):
            adopt(obj, was_unwatched=obj.was_unwatched)
        for obj in document.Objects:
            if kind_of(obj) and is_newer(obj):
                FreeCAD.Console.PrintWarning(newer_message(obj) + "\n")
            elif kind_of(obj) == SIZE_TOLERANCE and self._revive_tolerance(obj):
                # The model may have been edited while nothing kept the tolerance current.
                recompute_now(obj)

    def _revive_tolerance(self, obj: ToleranceObject) -> bool:
        if is_newer(obj) or isinstance(obj.Proxy, self._proxy_class):
            return False
        obj.Proxy = self._proxy_class()
        add_new_properties(obj)
        adopt(obj, was_unwatched=True)
        follow_part(obj)
        return True


def _may_be_in_a_history(obj: DocumentObject) -> bool:
    """Ours are not, and neither is one that is about to become ours, which has no links yet."""
    if obj.TypeId not in ("App::FeaturePython", "App::DocumentObjectGroup"):
        return True
    return not hasattr(obj, KIND_PROPERTY) and bool(obj.InList or obj.OutList)


def _says_so(obj: ToleranceObject) -> bool:
    state = state_of(obj)
    return (obj.Problem, obj.Count) == (state.problem, len(state.features))


def waits_for_its_part(obj: ToleranceObject) -> bool:
    """Whether the part has gained or lost a stage, which may not be computed yet. The tolerance is
    then moved there and evaluated when the recompute has ended."""
    return is_recomputing() and finished_part(obj, _finished_parts) is not obj.Part


def create(
    document: Document,
    name: str,
    kind: str,
    properties: Iterable[PropertySpec],
    type_name: str = "App::FeaturePython",
) -> Any:
    """A new stored object, of which the GUI is told."""
    obj = document.addObject(type_name, name)
    mark(obj, kind, properties)
    for callback in on_created:
        callback(obj)
    return obj
