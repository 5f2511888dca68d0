"""Ends a FreeCAD that hangs, as behind a modal box, and says where it stood.

`freecad.sh` puts this in the private profile, with an `Init.py` that winds it, so that it covers
FreeCAD's start too. It reports on descriptor 7.
"""

import faulthandler
import os
from typing import Any

import FreeCAD

_REPORT = 7
# Taken out, so that a FreeCAD started by a test, which has no descriptor 7, is not watched.
_SECONDS = float(os.environ.pop("TOLERANCE_HANG_SECONDS", "0"))

_timers: list[Any] = []


def wind() -> None:
    """FreeCAD has the full time again from now."""
    if not _SECONDS:
        return
    # This runs in a thread of its own, and needs neither Python's lock nor Qt's event loop.
    faulthandler.dump_traceback_later(_SECONDS, file=_REPORT, exit=True)
    if getattr(FreeCAD, "GuiUp", False):  # FreeCAD 0.20 sets it after the Init files
        _dialog_timer().start(int(_SECONDS * 900))


def _dialog_timer() -> Any:
    from PySide import QtCore

    if not _timers:
        _timers.append(QtCore.QTimer())
        _timers[0].setSingleShot(True)
        _timers[0].timeout.connect(_name_dialog)
    return _timers[0]


def _name_dialog() -> None:
    from PySide import QtGui

    if dialog := QtGui.QApplication.activeModalWidget():
        texts = [label.text() for label in dialog.findChildren(QtGui.QLabel) if label.isVisible()]
        words = " ".join(filter(None, [dialog.windowTitle(), *texts]))
        os.write(_REPORT, f"\nFreeCAD waits for this dialog: {words[:500]}\n".encode())
