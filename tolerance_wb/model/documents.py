"""Undo steps, and files that FreeCAD has loaded only in part."""

import zipfile
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from typing import Any

import FreeCAD

from ..errors import ToleranceError
from ..translation import tr
from .stored import KIND_PROPERTY

# The GUI adds one that keeps a reload from marking the documents as modified.
around_reloading: list[Callable[[], AbstractContextManager[None]]] = []

_is_in_step = False


@contextmanager
def undo_step(name: str, document: Any) -> Iterator[None]:
    """One undo step across all the documents that change, or part of the caller's own."""
    global _is_in_step
    if (
        _is_in_step
        or FreeCAD.getActiveTransaction()
        or require_document(document).HasPendingTransaction
    ):
        yield
        return
    # Without the GUI a document keeps no undo, and could not take back a half-made change.
    had_undo, name_of_document = getattr(document, "UndoMode", 1), document.Name
    if not had_undo:
        document.UndoMode = 1
    transaction, is_whole, _is_in_step = _open_for_all(name, document), False, True
    try:
        yield
        is_whole = True
    finally:
        _is_in_step = False
        FreeCAD.closeActiveTransaction(not is_whole, transaction)
        if not had_undo and name_of_document in FreeCAD.listDocuments():
            FreeCAD.getDocument(name_of_document).UndoMode = 0


def _open_for_all(name: str, document: Any) -> int:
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
        if name in FreeCAD.listDocuments():
            FreeCAD.setActiveDocument(name)


def require_document(document: Any) -> Any:
    if not hasattr(document, "findObjects"):
        raise ToleranceError(tr("Open a document first, and give that."))
    return document


def linked_documents(document: Any) -> list[Any]:
    """The document and all that it links to. Unsorted, since files may link both ways."""
    return document.getDependentDocuments(False)


def is_recomputing() -> bool:
    """An assembly recomputes its parts' objects too, without their documents saying so."""
    return any(each.Recomputing for each in FreeCAD.listDocuments().values())


def load_whole(document: Any) -> Any:
    """For an assembly FreeCAD loads only the linked objects of a part's file. That leaves out the
    tolerances, and the file cannot be saved. Loading the rest replaces all its Python objects."""
    if not document.Partial:
        return document
    others = [each for each in FreeCAD.listDocuments().values() if each is not document]
    current = [
        (obj.Document.Name, obj.Name)
        for each in others
        for obj in each.Objects
        if "Touched" not in obj.State
    ]
    with ExitStack() as stack:
        for context in (keeping_active_document, *around_reloading):
            stack.enter_context(context())
        whole = FreeCAD.openDocument(document.FileName, True)
        # The links to it are marked as changed, though its shapes are the same.
        for home, name in current:
            if home in FreeCAD.listDocuments() and (
                obj := FreeCAD.getDocument(home).getObject(name)
            ):
                obj.purgeTouched()
    return whole


def load_tolerances_below(document: Any) -> None:
    """Loads the rest of each linked file that holds tolerances."""
    linked = [each.Name for each in document.getDependentDocuments() if each.Partial]
    for name in linked:
        if holds_tolerances(FreeCAD.getDocument(name).FileName):
            load_whole(FreeCAD.getDocument(name))


def holds_tolerances(path: str) -> bool:
    """Much quicker than opening the file."""
    try:
        with zipfile.ZipFile(path) as archive:
            return f'name="{KIND_PROPERTY}"'.encode() in archive.read("Document.xml")
    except (OSError, KeyError, zipfile.BadZipFile):
        return False
