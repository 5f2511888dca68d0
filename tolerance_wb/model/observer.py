"""Keeps open documents in order: revives Proxies, and follows parts into their later stages."""

from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD

from .anchoring.survey import forget_surveys
from .evaluation import KIND, adopt, follow_part, forget_anchors, prepare_for_saving
from .parts import failed_step
from .stored import PropertySpec, is_newer, kind_of, mark, newer_message, recompute_now, stored

# The layers above add callbacks: for each document once it is open, and for each new object.
on_opened: list[Callable[[Any], None]] = []
on_created: list[Callable[[Any], None]] = []

_observer: "_Observer | None" = None


class _Observer:
    def __init__(self, proxy_class: type) -> None:
        self._proxy_class = proxy_class
        self._seen: set[str] = set()

    def look_at_new_documents(self) -> None:
        for name, document in FreeCAD.listDocuments().items():
            if name not in self._seen and document.Objects and not document.Restoring:
                self._seen.add(name)
                self._revive(document)
                for callback in on_opened:
                    callback(document)

    def slotActivateDocument(self, document: Any) -> None:
        # Python is not told when a file has been read, but it is then activated.
        self.look_at_new_documents()

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        self.look_at_new_documents()
        finished_parts: dict[int, Any] = {}
        for obj in stored(document, KIND):
            follow_part(obj, finished_parts)
            self._revive_tolerance(obj)

    def slotRecomputedDocument(self, document: Any) -> None:
        # FreeCAD skips whatever depends on a failed feature, which would leave it reading “OK”.
        for obj in stored(document, KIND):
            if obj.Part and not is_newer(obj) and failed_step(obj.Part):
                recompute_now(obj)

    def slotStartSaveDocument(self, document: Any, path: str) -> None:
        for obj in stored(document, KIND):
            prepare_for_saving(obj)

    def slotChangedDocument(self, document: Any, name: str) -> None:
        if name == "Uid" and document.Restoring:  # the file is being read anew
            self.slotDeletedDocument(document)

    def slotDeletedDocument(self, document: Any) -> None:
        self._seen.discard(document.Name)
        forget_surveys(document)
        forget_anchors(document)

    def _revive(self, document: Any) -> None:
        for obj in document.Objects:
            if kind_of(obj) and is_newer(obj):
                FreeCAD.Console.PrintWarning(newer_message(obj) + "\n")
            elif kind_of(obj) == KIND and self._revive_tolerance(obj):
                # The model may have been edited while nothing kept the tolerance current.
                recompute_now(obj)

    def _revive_tolerance(self, obj: Any) -> bool:
        if is_newer(obj) or isinstance(obj.Proxy, self._proxy_class):
            return False
        obj.Proxy = self._proxy_class()
        adopt(obj, was_unwatched=True)
        follow_part(obj)
        return True


def create(document: Any, name: str, kind: str, properties: Iterable[PropertySpec]) -> Any:
    """A new stored object, of which the GUI is told."""
    obj = document.addObject("App::FeaturePython", name)
    mark(obj, kind, properties)
    for callback in on_created:
        callback(obj)
    return obj


def watch(proxy_class: type) -> None:
    global _observer
    if _observer is None:
        _observer = _Observer(proxy_class)
        FreeCAD.addDocumentObserver(_observer)


def look_at_new_documents() -> None:
    if _observer:
        _observer.look_at_new_documents()
