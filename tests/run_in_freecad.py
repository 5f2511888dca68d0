"""What `scripts/test` runs inside FreeCAD. pytest reports on descriptor 7."""

import faulthandler
import os
import sys
from pathlib import Path

import FreeCAD
import hang_guard
import pytest


class HangGuard:
    def pytest_runtest_logstart(self):
        hang_guard.wind()


def run():
    sys.stdout = sys.stderr = os.fdopen(7, "w", buffering=1, encoding="utf-8")
    faulthandler.enable(sys.stdout)
    arguments = [line for line in os.environ["TOLERANCE_TEST_ARGUMENTS"].splitlines() if line]
    if not any(argument.startswith("tests") for argument in arguments):
        arguments += ["tests/gui"] if FreeCAD.GuiUp else ["tests"]
    print("FreeCAD", ".".join(FreeCAD.Version()[:3]), "with GUI" if FreeCAD.GuiUp else "headless")
    code = pytest.main(
        ["-q", "-p", "no:faulthandler", "--tb=short", "--show-capture=no", *arguments],
        plugins=[HangGuard()],
    )
    Path(os.environ["TOLERANCE_TEST_RESULT"]).write_text(str(int(code)))
    os._exit(0)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, run)
else:
    run()
