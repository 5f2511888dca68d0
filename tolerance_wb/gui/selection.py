"""What the user has selected, in our terms."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCADGui

from ..drawing.pages import DIMENSION_TYPE, PAGE_TYPE, is_a, objects_of_type, page_of
from ..drawing.typed_tolerances import targets_behind
from ..errors import ToleranceError
from ..model.documents import require_document
from ..model.host import (
    Dimension,
    Document,
    DocumentObject,
    Page,
    ToleranceObject,
    active_document,
    open_documents,
)
from ..model.picks import Pick, Target, targets_of
from ..model.properties import SIZE_TOLERANCE, kind_of
from ..model.size_tolerance.state import state_of
from .widgets.qt import QtCore


def picks() -> list[Pick]:
    """The faces and edges of parts, each with its whole path."""
    return [
        (each.Object, name)
        for each in FreeCADGui.Selection.getSelectionEx("", 0)
        for name in each.SubElementNames
        if name.rpartition(".")[2].startswith(("Face", "Edge"))
        and not each.Object.TypeId.startswith("TechDraw::")
    ]


def document() -> Document:
    return require_document(active_document())


def objects() -> list[Any]:
    return FreeCADGui.Selection.getSelection()


def select(chosen: list[DocumentObject]) -> None:
    FreeCADGui.Selection.clearSelection()
    for obj in chosen:
        FreeCADGui.Selection.addSelection(obj)


@contextmanager
def kept() -> Iterator[None]:
    """Across the loading of a file, which clears the selection."""
    selected = [
        (each.DocumentName, each.ObjectName, path)
        for each in FreeCADGui.Selection.getSelectionEx("*", 0)
        for path in each.SubElementNames or [""]
    ]
    yield
    for document, name, path in selected:
        if document in open_documents():
            FreeCADGui.Selection.addSelection(document, name, path)


def tolerances() -> list[ToleranceObject]:
    return [obj for obj in objects() if kind_of(obj) == SIZE_TOLERANCE]


def dimensions() -> list[Dimension]:
    return [obj for obj in objects() if is_a(obj, DIMENSION_TYPE)]


def has_features() -> bool:
    return bool(picks() or tolerances() or dimensions())


def targets() -> list[Target]:
    """The features of the selected faces, tolerances and dimensions."""
    found = [target for dimension in dimensions() for target in targets_behind(dimension)]
    for tolerance in tolerances():
        state = state_of(tolerance)
        if state.feature is None:
            raise ToleranceError(f"{tolerance.Label}: {state.problem}")
        found.append(Target(tolerance.Part, state.feature))
    found += targets_of(picks()) if picks() or not found else []
    return list({(each.part, each.feature.faces): each for each in found}.values())


def pages() -> list[Page]:
    return objects_of_type(active_document(), PAGE_TYPE)


def selected_or_only_page() -> Any:
    for obj in objects():
        if obj.TypeId.startswith("TechDraw::") and (found := page_of(obj)):
            return found
    return pages()[0] if len(pages()) == 1 else None


def page() -> Any:
    """The page that a command acts on."""
    return selected_or_only_page() or _page_in_view()


def _page_in_view() -> Any:
    window = FreeCADGui.getMainWindow().getActiveWindow()
    shown = window.getPage() if hasattr(window, "getPage") else None
    # That is a second wrapper of the page, which equals no other.
    return shown and shown.Document.getObject(shown.Name)


class Watcher:
    """Calls back once after each burst of changes to the selection."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(changed)
        FreeCADGui.Selection.addObserver(self)

    def stop(self) -> None:
        self._timer.stop()
        FreeCADGui.Selection.removeObserver(self)

    def addSelection(self, *_: Any) -> None:
        self._timer.start(0)

    removeSelection = setSelection = clearSelection = addSelection
