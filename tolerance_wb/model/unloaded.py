"""Our objects in a file that FreeCAD has loaded only in part, which leaves them out."""

from .host import Document
from .properties import KIND_PROPERTY
from .saved_file import SavedFile, SavedObject, document_xml, holds_tolerances, parse_file

_files: dict[str, SavedFile | None] = {}


def saved_file_of(document: Document) -> SavedFile | None:
    """None where it has none of our objects."""
    if document.Name not in _files:
        xml = document_xml(document.FileName)
        _files[document.Name] = parse_file(xml) if holds_tolerances(xml) else None
    return _files[document.Name]


def unloaded(document: Document, kind: str) -> list[SavedObject]:
    file = saved_file_of(document) if document.Partial else None
    return [
        saved
        for saved in (file.objects.values() if file else ())
        if saved.value(KIND_PROPERTY) == kind and not document.getObject(saved.name)
    ]


def forget_saved_file(document: Document) -> None:
    _files.pop(document.Name, None)
