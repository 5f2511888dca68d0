"""Brings up to date what is worked out from a tolerance's numbers, such as a spreadsheet."""

from ..host import Document, DocumentObject
from ..properties import SIZE_TOLERANCE, recompute_now, stored, users_of


def recompute_dependents(document: Document) -> None:
    """Only those that hold no shape and wait for nothing else. The rest is the user's to ask."""
    tolerances = stored(document, SIZE_TOLERANCE)
    waiting = [user for tolerance in tolerances for user in users_of(tolerance)]
    done = set()
    while waiting:
        obj = waiting.pop(0)
        if obj in done or not _holds_only_values(obj) or "Touched" not in obj.State:
            continue
        if not any("Touched" in source.State for source in obj.OutList):
            done.add(obj)
            recompute_now(obj)
            waiting += obj.InList


def _holds_only_values(obj: DocumentObject) -> bool:
    return obj.TypeId in ("Spreadsheet::Sheet", "App::VarSet", "TechDraw::DrawViewAnnotation")
