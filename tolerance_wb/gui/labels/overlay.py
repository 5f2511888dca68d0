"""The labels of one document. They are the view's own, so links do not repeat them."""

from typing import Any

from pivy import coin

from ...model.host import Document, DocumentObject
from .label import Label
from .layout import Layout

# The names of a tolerance's document and of itself, and the path of a linked part.
LabelKey = tuple[str, str, str]

_overlays: dict[str, "Overlay"] = {}


class Overlay:
    def __init__(self) -> None:
        self.labels: dict[LabelKey, Label] = {}
        self.layout = Layout(0j, [])
        self._graph: Any = None
        self._switch = coin.SoSwitch()
        # Keeps the labels out of “Fit all”, which they would otherwise chase.
        self._root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self._root.ref()
        self._root.addChild(self._switch)
        on_top, unpickable = coin.SoAnnotation(), coin.SoPickStyle()
        unpickable.style = coin.SoPickStyle.UNPICKABLE  # `mouse` does the picking
        # In this order, so that no leader strikes a number through.
        self._leaders, self._boxes = coin.SoGroup(), coin.SoGroup()
        for node in (unpickable, self._leaders, self._boxes):
            on_top.addChild(node)
        self._switch.addChild(on_top)

    @property
    def is_shown(self) -> bool:
        return bool(self._switch.whichChild.getValue() == coin.SO_SWITCH_ALL)

    def set_shown(self, is_shown: bool) -> None:
        if is_shown != self.is_shown:
            self._switch.whichChild = coin.SO_SWITCH_ALL if is_shown else coin.SO_SWITCH_NONE

    def show_in(self, view: Any) -> None:
        graph = view.getSceneGraph()
        if graph.findChild(self._root) < 0:
            self._leave_view()
            graph.ref()  # the view may close first
            graph.addChild(self._root)
            self._graph = graph
        self.set_shown(True)

    def keep(self, keys: list[LabelKey]) -> list[Label]:
        """Gives the label of each, and removes all others."""
        for key in self.labels.keys() - set(keys):
            label = self.labels.pop(key)
            self._leaders.removeChild(label.leader)
            self._boxes.removeChild(label.box)
        for key in keys:
            if key not in self.labels:
                label = self.labels[key] = Label()
                self._leaders.addChild(label.leader)
                self._boxes.addChild(label.box)
        return [self.labels[key] for key in keys]

    def close(self) -> None:
        self._leave_view()
        self.keep([])
        self._root.unref()

    def _leave_view(self) -> None:
        if self._graph is not None:
            if self._graph.findChild(self._root) >= 0:
                self._graph.removeChild(self._root)
            self._graph.unref()
            self._graph = None


def overlay_of(document: Document) -> Overlay:
    if document.Name not in _overlays:
        _overlays[document.Name] = Overlay()
    return _overlays[document.Name]


def forget_overlay(document: Document) -> None:
    if overlay := _overlays.pop(document.Name, None):
        overlay.close()


def label_for(obj: DocumentObject) -> Label | None:
    """In its own document, while it is shown."""
    return overlay_of(obj.Document).labels.get((obj.Document.Name, obj.Name, ""))
