"""A2plus copies each part's shape into the assembly. The tolerances stay in the part's file."""

from dataclasses import replace
from pathlib import Path

from FreeCAD import Matrix

from ..documents import keeping_active_document
from ..host import Document, DocumentObject, ToleranceObject, open_document, open_documents
from ..part_geometry import geometry_of
from ..parts import global_placement
from ..saved_file import document_xml, holds_tolerances
from .place import tolerances_in
from .state import State, state_of


def copied_tolerances(copy: DocumentObject) -> list[tuple[ToleranceObject, State]]:
    """The tolerances of the copied part, on the copy. One whose feature the copy lacks is left
    out, so a copy that is out of date shows as not toleranced."""
    document = _source_document(copy)
    found = []
    for tolerance in tolerances_in(document) if document else []:
        state, part = state_of(tolerance), tolerance.Part
        if state.feature is None:
            found.append((tolerance, state))
            continue
        # Versions of A2plus differ in whether they keep the part's own placement.
        for matrix in (global_placement(part).toMatrix(), Matrix()):
            moved = (geometry_of(copy).counterpart(each.moved(matrix)) for each in state.features)
            if features := tuple(filter(None, moved)):
                if _is_copied(copy, part):
                    found.append(
                        (tolerance, replace(state, features=features, count=len(features)))
                    )
                break
    return found


def _is_copied(copy: DocumentObject, part: DocumentObject) -> bool:
    only = getattr(copy, "sourcePart", "")
    return not only or only in (part.Label, part.Name)


def _source_document(copy: DocumentObject) -> Document | None:
    name = getattr(copy, "sourceFile", "")
    if not name or not isinstance(name, str):
        return None
    path = (Path(copy.Document.FileName).parent / name.replace("\\", "/")).resolve()
    for document in open_documents().values():
        if document.FileName and Path(document.FileName).resolve() == path:
            return document
    if not holds_tolerances(document_xml(str(path))):
        return None
    with keeping_active_document():
        return open_document(str(path), hidden=True)
