"""The Proxy of a size tolerance. This module's and its class's names are in users' files."""

from . import observer
from .host import ToleranceObject
from .properties import Stateless, assign, is_newer
from .size_tolerance.error_marks import mark_failed
from .size_tolerance.place import adopt, is_copy
from .size_tolerance.results import add_new_properties, label_of, refresh
from .size_tolerance.state import state_of


class SizeTolerance(Stateless):
    def execute(self, obj: ToleranceObject) -> None:
        if is_newer(obj) or observer.waits_for_its_part(obj):
            return
        known = obj.Problem
        if problem := refresh(obj):
            mark_failed(obj, problem, is_news=problem != known)

    def onDocumentRestored(self, obj: ToleranceObject) -> None:
        # `Init.py` has done this, unless the package was put on the path by hand.
        from ..observers import install

        install()
        if is_newer(obj):
            return
        add_new_properties(obj)
        adopt(obj)
        if is_copy(obj) and obj.Part and not obj.Part.Shape.isNull():
            assign(obj, Label=label_of(obj, state_of(obj)))  # copying numbers it: H7 to H001

    def allowDuplicateLabel(self, obj: ToleranceObject) -> bool:
        # FreeCAD would rename a second “⌀40 H7” to “⌀40 H001”.
        return True
