"""Undo steps, and files that FreeCAD has loaded only in part."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from ..errors import ToleranceError
from ..translation import tr
from .stored import KIND_PROPERTY


@contextmanager
def undo_step(name: str, document: Any) -> Iterator[None]:
    """One undo step across all the documents that change, or part of the caller's own."""
    if FreeCAD.getActiveTransaction() or document.HasPendingTransaction:
        yield
        return
    # Without the GUI a document keeps no undo, and could not take back a half-made change.
    undo_mode, name_of_document = document.UndoMode, document.Name
    document.UndoMode = 1
    FreeCAD.setActiveTransaction(name, True)
    is_whole = False
    try:
        yield
        is_whole = True
    finally:
        FreeCAD.closeActiveTransaction(not is_whole)
        if not undo_mode and name_of_document in FreeCAD.listDocuments():
            FreeCAD.getDocument(name_of_document).UndoMode = 0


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


def load_whole(document: Any) -> Any:
    """For an assembly FreeCAD loads only the linked objects of a part's file. That leaves out the
    tolerances, and the file cannot be saved. Loading the rest replaces all its Python objects."""
    if not document.Partial:
        return document
    with keeping_active_document():
        return FreeCAD.openDocument(document.FileName, True)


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
