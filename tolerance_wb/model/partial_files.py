"""Loads the rest of a file that FreeCAD has loaded only in part.

For an assembly FreeCAD loads only the linked objects of a part's file, and cannot save it. Loading
the rest closes it first, so that is done only to change it. Reading uses `SavedTolerance`.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path

import FreeCAD

from ..errors import ToleranceError
from ..translation import tr
from .documents import is_recomputing, keeping_active_document, keeping_unmodified
from .host import Document, DocumentObject, open_document, open_documents
from .saved_file import linked_file_names

# The GUI adds one that keeps the selection.
around_reloading: list[Callable[[], AbstractContextManager[None]]] = []


class EditWatcher:
    """Notes edits made in context to such files. FreeCAD only warns of them."""

    def __init__(self) -> None:
        self._edited: set[str] = set()
        self._watched_since_opening: set[str] = set()

    def has_edits(self, document: Document) -> bool:
        if document.RedoCount and not document.UndoCount:  # all were undone
            return False
        if document.Name in self._watched_since_opening or document.Name in self._edited:
            return document.Name in self._edited
        # FreeCAD loads a file whole if it comes with touched objects, so these are edits too.
        return bool(document.UndoCount or document.HasPendingTransaction or document.isTouched())

    def slotCreatedDocument(self, document: Document) -> None:
        self._edited.discard(document.Name)
        self._watched_since_opening.add(document.Name)

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if obj.Document.Partial and _is_input(obj, name):
            self.slotCreatedObject(obj)

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        if obj.Document.Partial and not (FreeCAD.isRestoring() or is_recomputing()):
            self._edited.add(obj.Document.Name)

    slotDeletedObject = slotCreatedObject


edits = EditWatcher()


def _is_input(obj: DocumentObject, name: str) -> bool:
    if name == "Visibility" or name.startswith("_") or name not in obj.PropertiesList:
        return False
    # Links to other files change whenever one of those is closed or opened.
    return "XLink" not in obj.getTypeIdOfProperty(name)


def require_reloadable(document: Document) -> None:
    """Refuses where loading the rest would drop edits, here or in a file that this one needs."""
    if not document.Partial:
        return
    needed = linked_file_names(document.FileName) | {Path(document.FileName).name}
    for each in open_documents().values():
        if each.Partial and Path(each.FileName).name in needed and edits.has_edits(each):
            message = tr(
                "“{name}” has edits that FreeCAD cannot save, since it has loaded only part of "
                "that file, and loading the rest would drop them. Undo them, or open the file and "
                "make them again there."
            )
            raise ToleranceError(message.format(name=each.Label))


def load_whole(document: Document) -> Document:
    """Gives the document anew. All its Python objects are replaced."""
    if not document.Partial:
        return document
    require_reloadable(document)
    current = [
        (each.Name, obj.Name)
        for each in open_documents().values()
        if each is not document
        for obj in each.Objects
        if "Touched" not in obj.State
    ]
    with ExitStack() as stack:
        for context in (keeping_active_document, keeping_unmodified, *around_reloading):
            stack.enter_context(context())
        whole = open_document(document.FileName, hidden=True)
        # The links to it are marked as changed, though its shapes are the same.
        documents = open_documents()
        for home, name in current:
            if home in documents and (obj := documents[home].getObject(name)):
                obj.purgeTouched()
    return whole


def loaded_whole(objects: list[DocumentObject]) -> list[DocumentObject]:
    """The same objects, in files that can be changed and saved."""
    if not any(obj.Document.Partial for obj in objects):
        return objects
    for document in {obj.Document for obj in objects}:
        require_reloadable(document)
    # Loading one file can replace the objects of another, so only names are held across that.
    named = [(obj.Document.FileName, obj.Document.Name, obj.Name) for obj in objects]
    for path, home in dict.fromkeys(each[:2] for each in named):
        load_whole(_document_at(path, home))
    found = [_document_at(path, home).getObject(name) for path, home, name in named]
    if None in found:
        raise ToleranceError(tr("The part's file has changed on disk. Select the part again."))
    return found


def _document_at(path: str, name: str) -> Document:
    """By its path, since of two files of one name either may get it when it is opened again."""
    documents = open_documents()
    if not path:
        return documents[name]
    return next(each for each in documents.values() if each.FileName == path)
