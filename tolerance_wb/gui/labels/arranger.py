"""Keeps every label with its part, and lays them out again when the camera has moved."""

from typing import Any

import FreeCAD
from pivy import coin

from ...model import preferences
from ...model.assembly.shown_places import place_of_labels
from ...model.host import Document, DocumentObject, active_document
from ...model.linked_labels import shows_linked_labels
from ...model.properties import SIZE_TOLERANCE, stored
from ...model.size_tolerance.state import state_of
from ..selection import Watcher, tolerances
from ..widgets.qt import QtCore
from .highlight import Highlight, faces_in_place, view_3d
from .layout import Layout, Request
from .mouse import LabelMouse
from .overlay import Overlay, forget_overlay, overlay_of
from .screen import Screen
from .subjects import Subject, subjects_in
from .tips import likely_tip, seen_tip

_POLL_MS = 200
# With more, they are hidden while the view turns, and their leaders are placed without asking it.
_FEW_LABELS = 30
_WATCHED = ("Placement", "Visibility", "Shape", "Group", "Label", "Anchor", "LabelOffset", "Part")


class Arranger:
    """Coin tells of each step of a camera move. Looking now and then costs far less."""

    def __init__(self) -> None:
        self._done: tuple[Any, ...] | None = None
        self._last_screen: Screen | None = None
        self._timer = QtCore.QTimer()
        self._timer.setInterval(_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._mouse, self.highlight = LabelMouse(), Highlight()
        self._watcher = Watcher(self.wake)
        self._turning = coin.SoFieldSensor(lambda *_: self._hide_while_turning(), None)
        self._crowded: Overlay | None = None

    def _hide_while_turning(self) -> None:
        self._turning.detach()
        if self._crowded:
            self._crowded.set_shown(False)
            self._done = ()

    def slotDeletedDocument(self, document: Document) -> None:
        self._turning.detach()
        self._crowded = None
        forget_overlay(document)
        self.wake()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self.wake()

    def wake(self) -> None:
        if self._done is not None or not self._timer.isActive():
            self._done = self._last_screen = None
            self._timer.start()
            QtCore.QTimer.singleShot(0, self._poll)

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in _WATCHED:
            self.wake()

    def slotActivateDocument(self, document: Document) -> None:
        self.wake()

    def _poll(self) -> None:
        document = active_document()
        if document is not None and (
            document.Recomputing or document.Restoring or FreeCAD.isRestoring()
        ):
            return
        view = document and view_3d(document)
        if not document or not view or (self._done is None and not _has_labels(document)):
            self._timer.stop()
            self.highlight.clear()
            if document:
                forget_overlay(document)
            return
        self._mouse.listen_to(view)
        screen = Screen.of(view)
        is_moving, self._last_screen = self._last_screen not in (None, screen), screen
        now = document.Name, screen, preferences.label_points(), preferences.separator()
        if now != self._done and not is_moving:
            self._done = now
            overlay = overlay_of(document)
            arrange(subjects_in(document), overlay, screen, view)
            self._crowded = overlay if len(overlay.labels) > _FEW_LABELS else None
            self._turning.detach()
            self._turning.attach(view.getCameraNode().orientation)
            self.highlight.show(document, _selected_faces())


def _has_labels(document: Document) -> bool:
    return shows_linked_labels(document) or bool(stored(document, SIZE_TOLERANCE))


def arrange(subjects: list[Subject], overlay: Overlay, screen: Screen, view: Any) -> None:
    labels = overlay.keep([each.key for each in subjects])
    centres = [each.matrix.multiply(each.features[0].centre) for each in subjects]
    crowd = sum(map(screen.pixel, centres), 0j) / max(1, len(centres))
    points, requests, ends = preferences.label_points(), [], []
    for subject, label, centre in zip(subjects, labels, centres, strict=True):
        label.set_text(subject.text, points)
        fixed = None
        if subject.offset is not None:
            fixed = subject.matrix.multiply(subject.features[0].centre + subject.offset)
        pixel = screen.pixel(centre)
        towards = pixel + pixel - crowd + (10 + 10j) if fixed is None else screen.pixel(fixed)
        outward = screen.point(towards, centre) - centre
        outward = outward * (1 / (outward.Length or 1))
        if len(subjects) > _FEW_LABELS:
            tip, is_seen = likely_tip(subject, outward, screen), True
        else:
            tip, is_seen = seen_tip(subject, outward, screen, view)
        label.set_feature_seen(is_seen)
        start = screen.pixel(tip)
        way = towards - (pixel if fixed is None else start)
        requests.append(Request(start, way, label.size, is_fixed=fixed is not None))
        ends.append((tip, fixed))
    if not overlay.layout.serves(screen.size, requests):
        overlay.layout = Layout(screen.size, requests)
    for label, (tip, fixed), middle in zip(labels, ends, overlay.layout.middles, strict=True):
        label.move(tip, screen.point(middle, tip) if fixed is None else fixed)
    overlay.show_in(view)


def _selected_faces() -> list[Any]:
    return [
        faces_in_place(obj.Part, feature, place_of_labels(obj.Part))
        for obj in tolerances()
        for feature in state_of(obj).features
    ]
