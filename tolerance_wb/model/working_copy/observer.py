"""Makes working copies follow their parts' tolerances, to which they have no links."""

from ..documents import is_recomputing, linked_documents
from ..host import Document, DocumentObject, open_documents
from ..objects import WorkingCopy
from ..parts import failed_step, history_of, is_settled, relatives
from ..properties import SIZE_TOLERANCE, WORKING_COPY, is_newer, kind_of, recompute_now, stored
from .saved import is_behind


def _copies_in(document: Document) -> list[DocumentObject]:
    copies = stored(document, WORKING_COPY, "Part::FeaturePython")
    return [each for each in copies if not is_newer(each)]


def refresh_copies(changed: list[Document]) -> None:
    """Of these documents' parts. One whose part waits for a recompute waits with it."""
    for document in open_documents().values():
        copies = _copies_in(document)
        if copies and not set(changed).isdisjoint(linked_documents(document)):
            for copy in copies:
                _refresh(copy)


def _refresh(copy: DocumentObject) -> None:
    # A save without the add-on loses the Proxy, and the part may have been edited since.
    was_unwatched = not isinstance(copy.Proxy, WorkingCopy)
    if was_unwatched:
        copy.Proxy = WorkingCopy()
    source = copy.Source
    is_ready = (
        source is None
        or failed_step(source)
        or (is_settled(source) and "Touched" not in source.State)
    )
    if is_ready and (was_unwatched or "Touched" in copy.State or is_behind(copy)):
        recompute_now(copy)


class WorkingCopyObserver:
    def take_up(self, document: Document) -> None:
        for copy in _copies_in(document):
            _refresh(copy)

    def slotRecomputedDocument(self, document: Document) -> None:
        refresh_copies([document])

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in ("Designation", "Anchor"):
            self.slotDeletedObject(obj)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        """So that what is made from a copy follows in the next recompute, and not the one after."""
        document = obj.Document
        if (
            is_recomputing()
            or kind_of(obj) != SIZE_TOLERANCE
            or document.Restoring
            or document.Transacting
        ):
            return
        for copy in (copy for each in open_documents().values() for copy in _copies_in(each)):
            part = getattr(obj, "Part", None)
            if part and not {stage for stage, _ in relatives(part)}.isdisjoint(history_of(copy)):
                copy.touch()
