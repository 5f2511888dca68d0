"""Marks a lost or invalid tolerance as an error in the tree, and says so once, in one line.

Only an exception marks an object. FreeCAD prints its traceback, and from 1.0 on lists the object
again after each recompute in which it failed.
"""

from collections.abc import Callable
from typing import Any

import FreeCAD

from ...errors import ToleranceError
from ..documents import is_recomputing
from ..host import ToleranceObject, open_documents
from ..properties import kind_of, quietly_around, users_of

# FreeCAD 0.20 cannot list them.
_USUAL_CONSOLES = ("Console", "StatusBar", "ReportOutput")

# The GUI sets this to a function that calls back once FreeCAD is idle.
when_idle: Callable[[Callable[[], None]], None] | None = None

_muted: list[str] = []
_being_marked: list[ToleranceObject] = []


def mark_failed(obj: ToleranceObject, problem: str, *, is_news: bool) -> None:
    """To be called last in `execute`."""
    # What is worked out from its numbers must be stopped now. Otherwise the mark can wait.
    # In a container it must, or FreeCAD would pass over all that shows the container.
    may_wait = when_idle is not None or _is_in_a_container(obj)
    can_wait = may_wait and is_recomputing() and not users_of(obj) and obj not in _being_marked
    is_listed = (
        obj.Document.Recomputing and not can_wait and hasattr(FreeCAD.Console, "GetObservers")
    )
    is_going = obj.Part is None and FreeCAD.GuiUp and obj.Document.HasPendingTransaction
    if is_news and not (is_listed or is_going):
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {problem}\n")
    if not can_wait:
        _mute_errors()
        raise ToleranceError(problem)


def settle_marks(failed: list[Any]) -> None:
    """After a recompute, which has wiped the tooltips, and would try these again next time."""
    unmute_errors()
    for obj in failed:
        if when_idle is None and _is_in_a_container(obj) and not users_of(obj):
            _mark(obj)
        if not users_of(obj):
            for each in (obj, *filter(kind_of, obj.InList)):  # with its group
                each.purgeTouched()
    if failed and when_idle:
        names = [(obj.Document.Name, obj.Name) for obj in failed]
        when_idle(lambda: _mark_again(names))


def _is_in_a_container(obj: ToleranceObject) -> bool:
    return any(each.InList for each in obj.InList) or obj.getParentGeoFeatureGroup() is not None


def _mark_again(names: list[tuple[str, str]]) -> None:
    documents = open_documents()
    for home, name in names:
        obj = documents[home].getObject(name) if home in documents else None
        # Whatever is touched or being recomputed will come this way again.
        if obj and "Touched" not in obj.State and not is_recomputing():
            _mark(obj)


def _mark(obj: ToleranceObject) -> None:
    _being_marked.append(obj)
    try:
        with quietly_around(obj):
            obj.recompute()
            obj.purgeTouched()
    finally:
        _being_marked.pop()
        unmute_errors()


def _mute_errors() -> None:
    """Until the observer hears of the next object that is recomputed, or of the end."""
    listed = getattr(FreeCAD.Console, "GetObservers", lambda: _USUAL_CONSOLES)()
    for console in listed:
        if FreeCAD.Console.GetStatus(console, "Err"):
            FreeCAD.Console.SetStatus(console, "Err", False)
            _muted.append(console)


def unmute_errors() -> None:
    while _muted:
        FreeCAD.Console.SetStatus(_muted.pop(), "Err", True)
