"""Keeps every label with its part, and lays them out again when the camera has moved."""

from typing import Any

import FreeCAD
from FreeCAD import Vector

from ...geometry.features import Feature
from ...model import preferences
from ...model.host import Document, DocumentObject, active_document
from ...model.parts import global_placement
from ...model.properties import SIZE_TOLERANCE, is_newer, stored
from ...model.size_tolerance.results import label_of
from ...model.size_tolerance.state import state_of
from ...standards.forms import Form
from ..selection import Watcher, tolerances
from ..widgets.qt import QtCore
from .highlight import Highlight, faces_in_place, view_3d
from .label import label_for
from .layout import Layout
from .mouse import LabelMouse
from .screen import Screen

_POLL_MS = 200
_WATCHED = ("Placement", "Visibility", "Shape", "Group", "Label", "Anchor", "LabelOffset", "Part")


def is_in_view(part: DocumentObject) -> bool:
    while part is not None and part.Visibility:
        part = part.getParentGeoFeatureGroup()
    return part is None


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
        if (
            not document
            or not view
            or (self._done is None and not stored(document, SIZE_TOLERANCE))
        ):
            self._timer.stop()
            self.highlight.clear()
            return
        self._mouse.listen_to(view)
        screen = Screen.of(view)
        is_moving, self._last_screen = self._last_screen not in (None, screen), screen
        now = document.Name, screen, preferences.label_points(), preferences.separator()
        if now != self._done and not is_moving:
            self._done = now
            arrange(document, screen)
            self.highlight.show(document, _selected_faces())


def arrange(document: Document, screen: Screen) -> None:
    layout, automatic = Layout(screen.size), []
    for obj in stored(document, SIZE_TOLERANCE):
        if (label := label_for(obj)) is None:
            continue
        state = None if is_newer(obj) or obj.Part is None else state_of(obj)
        feature = state and state.last_known_feature
        label.set_shown(bool(feature and is_in_view(obj.Part)))
        if not (state and feature and label.is_shown and obj.Visibility):
            continue
        placement = global_placement(obj.Part)
        label.set_text(
            ("⚠ " if state.problem else "") + label_of(obj, state, preferences.separator())
        )
        placed = feature.moved(placement.toMatrix())
        if obj.LabelOffset.Length:
            middle = placement.multVec(feature.centre + obj.LabelOffset)
            label.move(_tip(placed, middle - placed.centre), middle)
            layout.take(screen.pixel(middle), label.size)
        else:
            automatic.append((label, placed))
    if not automatic:
        return
    crowd = sum((screen.pixel(feature.centre) for _, feature in automatic), 0j) / len(automatic)
    tips = []
    for _, feature in automatic:
        outward = screen.pixel(feature.centre) - crowd + (10 + 10j)
        tips.append(
            _tip(
                feature,
                screen.point(screen.pixel(feature.centre) + outward, feature.centre)
                - feature.centre,
            )
        )
        layout.take(screen.pixel(tips[-1]), 8 + 8j)
    for (label, feature), tip in zip(automatic, tips, strict=True):
        pixel = screen.pixel(tip)
        label.move(
            tip,
            screen.point(
                layout.place(pixel, pixel - screen.pixel(feature.centre), label.size), tip
            ),
        )


def _selected_faces() -> list[Any]:
    states = ((obj.Part, state_of(obj)) for obj in tolerances())
    return [
        faces_in_place(part, state.feature, global_placement(part).toMatrix())
        for part, state in states
        if state.feature
    ]


def _tip(feature: Feature, towards: Vector) -> Vector:
    """A point on the feature, on the side of its label."""
    piece = feature.pieces[0]
    if feature.form is not Form.DIAMETER:
        return max((pieces[0].centre for pieces in feature.surfaces), key=towards.dot)
    across = towards - piece.direction * towards.dot(piece.direction)
    is_end_on = across.Length <= 1e-9
    across = across if is_end_on else across.normalize()
    if is_end_on or (
        piece.arcs and not any(across.getAngle(middle) <= half for middle, half in piece.arcs)
    ):
        across = piece.arcs[0][0] if piece.arcs else Vector()
    return piece.centre + across * (piece.diameter / 2)
