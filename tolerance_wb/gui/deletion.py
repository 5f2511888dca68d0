"""Deletes a part's tolerances with it, in the same undo step."""

from ..model.host import Document, DocumentObject, open_documents
from ..model.parts import has_shape
from ..model.size_tolerance.folders import remove_tolerance
from ..model.size_tolerance.place import tolerances_of


class PartDeletion:
    """Nothing can be removed while FreeCAD removes the part, so that waits for the step's end."""

    def __init__(self) -> None:
        self._waiting: set[tuple[str, str, int]] = set()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        document = obj.Document
        if has_shape(obj) and document.HasPendingTransaction and not document.Transacting:
            self._waiting.update((document.Name, each.Name, each.ID) for each in tolerances_of(obj))

    def slotRecomputedDocument(self, document: Document) -> None:
        """Some versions close the step without saying so first."""
        if document.HasPendingTransaction:
            self.slotBeforeCloseTransaction(False)

    def slotCommitTransaction(self, document: Document) -> None:
        self._waiting = {each for each in self._waiting if each[0] != document.Name}

    slotAbortTransaction = slotDeletedDocument = slotCommitTransaction

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        waiting, self._waiting = self._waiting, set()
        for home, name, number in () if is_aborted else sorted(waiting):
            obj = open_documents()[home].getObject(name)
            # One that was stated on an earlier stage goes back to that.
            if obj and number == obj.ID and obj.Part is None and obj.Source is None:
                remove_tolerance(obj)
