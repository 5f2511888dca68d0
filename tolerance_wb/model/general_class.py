"""The ISO 2768 class of a document."""

from ..notation.general_notes import parse_general
from ..standards.iso2768 import GeneralTolerance
from .host import Document
from .properties import stored
from .unloaded import unloaded

GENERAL_KIND = "GeneralTolerance"


def document_general(document: Document) -> GeneralTolerance | None:
    notes = [each.Designation for each in stored(document, GENERAL_KIND)]
    notes += [each.value("Designation") for each in unloaded(document, GENERAL_KIND)]
    return parse_general(notes[0]) if notes else None
