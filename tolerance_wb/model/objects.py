"""The Proxy of a size tolerance. This module's and its class's names are in users' files."""

from typing import Any

from . import observer
from .properties import Stateless, is_newer
from .size_tolerance.error_marks import mark_failed
from .size_tolerance.state import adopt, refresh


class SizeTolerance(Stateless):
    def execute(self, obj: Any) -> None:
        if is_newer(obj) or observer.waits_for_its_part(obj):
            return
        known = obj.Problem
        if problem := refresh(obj):
            mark_failed(obj, problem, is_news=problem != known)

    def onDocumentRestored(self, obj: Any) -> None:
        if not is_newer(obj):
            adopt(obj)

    def allowDuplicateLabel(self, obj: Any) -> bool:
        # FreeCAD would rename a second “⌀40 H7” to “⌀40 H001”.
        return True


observer.watch(SizeTolerance)
