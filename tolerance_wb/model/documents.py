"""Undo steps, and how the open documents relate."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

import FreeCAD

from ..errors import ToleranceError
from ..translation import tr
from .host import Document, open_documents

# The GUI, which has the flags, sets this to a context that leaves unmodified documents so.
_keep_unmodified: Callable[[], AbstractContextManager[None]] = nullcontext

_is_in_step = False


def use_modified_flags(keep_unmodified: Callable[[], AbstractContextManager[None]]) -> None:
    global _keep_unmodified
    _keep_unmodified = keep_unmodified


def keeping_unmodified() -> AbstractContextManager[None]:
    """For what the user did not ask for, and is worked out again whenever the file is opened."""
    return _keep_unmodified()


@contextmanager
def undo_step(name: str, document: Document) -> Iterator[None]:
    """One undo step across all the documents that change, or part of the caller's own."""
    global _is_in_step
    require_document(document)
    if _is_in_step or FreeCAD.getActiveTransaction() or documents_in_transaction():
        yield
        return
    with _keeping_undo():
        transaction = _open_for_all(name, document)
        _is_in_step = True
        is_whole = False
        try:
            yield
            is_whole = True
        finally:
            _is_in_step = False
            FreeCAD.closeActiveTransaction(not is_whole, transaction)


def documents_in_transaction() -> list[Document]:
    """Those with changes that are neither committed nor cancelled yet."""
    return [each for each in open_documents().values() if each.HasPendingTransaction]


class _UndoSwitch:
    """Turns undo on in documents, those that are opened meanwhile included."""

    def __init__(self) -> None:
        self.switched: set[str] = set()

    def slotCreatedDocument(self, document: Document) -> None:
        if not getattr(document, "UndoMode", 1):
            document.UndoMode = 1
            self.switched.add(document.Name)


@contextmanager
def _keeping_undo() -> Iterator[None]:
    """Without the GUI a document keeps no undo, and could not take back a half-made change."""
    switch = _UndoSwitch()
    for document in open_documents().values():
        switch.slotCreatedDocument(document)
    if not FreeCAD.GuiUp:  # the GUI turns it on by itself
        FreeCAD.addDocumentObserver(switch)
    try:
        yield
    finally:
        if not FreeCAD.GuiUp:
            FreeCAD.removeDocumentObserver(switch)
        for name in switch.switched.intersection(open_documents()):
            FreeCAD.getDocument(name).UndoMode = 0


def _open_for_all(name: str, document: Document) -> int:
    if not hasattr(document, "getBookedTransactionID"):
        return FreeCAD.setActiveTransaction(name, True)
    # After FreeCAD 1.1 a transaction is the active document's alone, unless none is active.
    with keeping_active_document():
        FreeCAD.setActiveDocument("")
        return FreeCAD.setActiveTransaction(name, True)


@contextmanager
def keeping_active_document() -> Iterator[None]:
    name = FreeCAD.ActiveDocument and FreeCAD.ActiveDocument.Name
    try:
        yield
    finally:
        if name in open_documents():
            FreeCAD.setActiveDocument(name)


def require_document(document: Any) -> Document:
    if not hasattr(document, "findObjects"):
        raise ToleranceError(tr("Open a document first, and give that."))
    return document


def linked_documents(document: Document) -> list[Document]:
    """The document and all that it links to. Unsorted, since files may link both ways."""
    return document.getDependentDocuments(False)


def is_recomputing() -> bool:
    """An assembly recomputes its parts' objects too, without their documents saying so."""
    return any(each.Recomputing for each in open_documents().values())
