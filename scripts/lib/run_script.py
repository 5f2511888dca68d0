"""Runs $TOLERANCE_SCRIPT in FreeCAD, with a true exit code.

Its output goes to descriptor 7, apart from FreeCAD's own chatter.
"""

import faulthandler
import os
import runpy
import sys
import traceback
from pathlib import Path

import FreeCAD
import hang_guard


def run() -> None:
    sys.stdout = sys.stderr = os.fdopen(7, "w", buffering=1, encoding="utf-8")
    faulthandler.enable(sys.stdout)
    hang_guard.wind()
    script = Path(os.environ["TOLERANCE_SCRIPT"]).resolve()
    sys.path.insert(0, str(script.parent))
    try:
        runpy.run_path(str(script))  # not as __main__, where FreeCAD keeps App and Gui
    except BaseException:
        traceback.print_exc()
        os._exit(1)
    os._exit(0)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, run)
else:
    run()
