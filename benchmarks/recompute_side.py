"""One side of `recompute.py`, in a FreeCAD of its own: it does as it is asked, and answers."""

import os
import time
from multiprocessing.connection import Client

import FreeCAD
import hang_guard
import perforated_plate
from support import drafting

from tolerance_wb import api

QUIET_SECONDS = 0.6
IDLE_SHARE = 0.05


def time_at_rest() -> float:
    """The processor's, once the views, the labels and the dimensions have followed."""
    while True:
        before = time.process_time()
        drafting.settle(QUIET_SECONDS)
        if time.process_time() - before < IDLE_SHARE * QUIET_SECONDS:
            return before


class Side:
    def build(self) -> None:
        self._body = perforated_plate.plate()
        self._document = self._body.Document
        self._faces = perforated_plate.holes_of(self._body)[::2]
        self._has_tolerances = False
        if FreeCAD.GuiUp:
            self._body.ViewObject.Document.mdiViewsOfType("Gui::View3DInventor")[0].fitAll()

    def state(self) -> None:
        perforated_plate.state(self._body, self._faces)
        self._has_tolerances = True

    def draw(self) -> None:
        page = perforated_plate.draw(self._body, self._faces)
        if self._has_tolerances:
            assert len(api.update_drawing(page).dimensions) == 200

    def edit(self) -> float:
        start = time.process_time()
        self._document.Pad.Length = self._document.Pad.Length.Value + 1
        self._document.recompute()
        seconds = time_at_rest() - start
        if self._has_tolerances:
            self._require_all_followed()
        return seconds

    def _require_all_followed(self) -> None:
        assert [each.Status for each in api.tolerances(self._document)] == ["OK"] * 200
        if FreeCAD.GuiUp:
            from tolerance_wb.gui.labels.overlay import overlay_of

            overlay = overlay_of(self._document)
            heights = [round(label.tip.z, 3) for label in overlay.labels.values()]
            assert overlay.is_shown
            assert heights == [self._document.Pad.Length.Value] * 200


def serve() -> None:
    with Client(os.environ["BENCHMARK_SOCKET"]) as asker:
        side = Side()
        while request := asker.recv():
            hang_guard.wind()
            answer = getattr(side, request)()
            time_at_rest()
            asker.send(answer)


serve()
