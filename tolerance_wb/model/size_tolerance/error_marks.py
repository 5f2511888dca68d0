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

# FreeCAD 0.20 cannot list them.
_USUAL_CONSOLES = ("Console", "StatusBar", "ReportOutput")

# The GUI sets this to a function that calls back once FreeCAD is idle.
when_idle: Callable[[Callable[[], None]], None] | None = None

_muted: list[str] = []


def mark_failed(obj: ToleranceObject, problem: str, *, is_news: bool) -> None:
    """To be called last in `execute`."""
    # What is worked out from its numbers must be stopped now. Otherwise the mark can wait.
    can_wait = when_idle is not None and is_recomputing() and not obj.InList
    is_listed = (
        obj.Document.Recomputing and not can_wait and hasattr(FreeCAD.Console, "GetObservers")
    )
    if is_news and not is_listed:
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {problem}\n")
    if not can_wait:
        _mute_errors()
        raise ToleranceError(problem)


def settle_marks(failed: list[Any]) -> None:
    """After a recompute, which has wiped the tooltips, and would try these again next time."""
    unmute_errors()
    for obj in failed:
        if not obj.InList:
            obj.purgeTouched()
    if failed and when_idle:
        names = [(obj.Document.Name, obj.Name) for obj in failed]
        when_idle(lambda: _mark_again(names))


def _mark_again(names: list[tuple[str, str]]) -> None:
    documents = open_documents()
    for home, name in names:
        obj = documents[home].getObject(name) if home in documents else None
        # Whatever is touched or being recomputed will come this way again.
        if obj and "Touched" not in obj.State and not is_recomputing():
            obj.recompute()
            obj.purgeTouched()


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
