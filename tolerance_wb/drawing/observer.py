"""Makes pages follow the model after each recompute, undo and redo."""

from contextlib import nullcontext
from typing import Any

import FreeCAD
from PySide import QtCore

from ..errors import ToleranceError
from ..model.documents import keeping_unmodified, linked_documents
from ..model.host import Document, DocumentObject, Page, open_documents
from ..model.properties import is_newer, kind_of
from .notes import follow_template
from .pages import (
    DIMENSION_TYPE,
    PAGE_TYPE,
    is_a,
    is_projecting,
    objects_of_type,
    projects_in_background,
    views_on,
)
from .style import PAGE_KIND, forget_units, note_unit
from .update import refresh_page

_POLL_MS = 100


def _our_pages(document: Document) -> list[Page]:
    pages = [] if document.Partial else objects_of_type(document, PAGE_TYPE)
    return [page for page in pages if kind_of(page) == PAGE_KIND and not is_newer(page)]


def refresh_pages_showing(changed: list[Any]) -> None:
    """After a change to tolerances, which leaves the views as they are."""
    for document in open_documents().values():
        pages = _our_pages(document)
        if pages and not set(changed).isdisjoint(linked_documents(document)):
            for page in pages:
                refresh_page(page, views_are_current=not (is_projecting() or _is_pending(page)))


def _is_pending(page: Page) -> bool:
    views = views_on(page)
    return any("Touched" in view.State for view in views) or not any(
        v.getVisibleEdges() for v in views
    )


class PageObserver:
    def __init__(self) -> None:
        self._waiting: set[str] = set()
        self._just_opened: set[str] = set()
        self._is_polling = False

    def take_up(self, document: Document) -> None:
        for page in _our_pages(document):
            note_unit(page)
            self._just_opened.add(document.Name)
        self.look_again_later(document)

    def slotDeletedDocument(self, document: Document) -> None:
        forget_units(document)

    def slotRecomputedDocument(self, changed: Document) -> None:
        for document in open_documents().values():
            if _our_pages(document) and changed in linked_documents(document):
                self._refresh(document, is_settled=False)

    def slotUndoDocument(self, changed: Document) -> None:
        # The views are as they were until the next recompute, so they are not checked now.
        for document in open_documents().values():
            for page in _our_pages(document):
                refresh_page(page, views_are_current=False)

    slotRedoDocument = slotUndoDocument

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        """TechDraw makes and moves a dimension without a recompute of the document."""
        if (
            name in ("References2D", "X")
            and is_a(obj, DIMENSION_TYPE)
            and not obj.Document.Restoring
        ):
            self.look_again_later(obj.Document)

    def slotChangedDocument(self, document: Document, name: str) -> None:
        if name == "UnitSystem" and not document.Restoring:
            self.look_again_later(document)

    def onChange(self, group: Any, name: str, *_: str) -> None:
        """Of the preferences for units."""
        if name == "UserSchema":
            for document in open_documents().values():
                self.look_again_later(document)

    def look_again_later(self, document: Document) -> None:
        """Once the views have been projected. Without an event loop they never are."""
        if (
            document.Name not in self._waiting
            and _our_pages(document)
            and QtCore.QCoreApplication.instance()
        ):
            self._waiting.add(document.Name)
            if not self._is_polling:
                self._poll_soon(was_idle=False)

    def _poll_soon(self, *, was_idle: bool) -> None:
        self._is_polling = True
        QtCore.QTimer.singleShot(_POLL_MS, lambda: self._poll(was_idle=was_idle))

    def _poll(self, *, was_idle: bool) -> None:
        documents = open_documents()
        is_idle = not (
            is_projecting()
            or FreeCAD.isRestoring()
            or any(d.Recomputing for d in documents.values())
        )
        if not (is_idle and was_idle):
            self._poll_soon(was_idle=is_idle)
            return
        names, self._waiting, self._is_polling = self._waiting, set(), False
        for name in names:
            if document := open_documents().get(name):
                with keeping_unmodified() if name in self._just_opened else nullcontext():
                    self._refresh(document, is_settled=True)
        self._just_opened -= names

    def _refresh(self, document: Document, *, is_settled: bool) -> None:
        for page in _our_pages(document):
            views = views_on(page)
            is_late = not is_settled and any(map(projects_in_background, views))
            refresh_page(page, views_are_current=not (is_late or _is_pending(page)))
            if is_late:
                self.look_again_later(document)
            try:
                follow_template(page)
            except ToleranceError as error:
                FreeCAD.Console.PrintWarning(f"{error}\n")
