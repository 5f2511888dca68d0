import sys

import FreeCADGui as Gui
import pytest
from support.qt import QtWidgets


@pytest.fixture(scope="session", autouse=True)
def _workbench():
    Gui.getMainWindow().setGeometry(0, 0, 1500, 950)
    Gui.activateWorkbench("ToleranceWorkbench")


@pytest.fixture(autouse=True)
def _no_tracebacks(_close_documents, monkeypatch):
    """Qt and FreeCAD only print what a callback raises."""
    from support import user

    user.pause()  # the last test's views must be gone: a spreadsheet's crashes without its sheet
    for dock in user.window.findChildren(QtWidgets.QDockWidget):
        dock.setVisible(dock.objectName() in ("Combo View", "Model", "Tasks"))
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda *info: raised.append(info[1]))
    user.report_view().clear()
    yield
    user.pause(0.3)
    if Gui.Control.activeDialog():
        user.click(user.task_button("Cancel") or user.task_button("Close"))
    for dialog in user.window.findChildren(QtWidgets.QDialog):
        for typed in dialog.findChildren(QtWidgets.QPlainTextEdit):
            typed.clear()
        dialog.close()
    Gui.Selection.clearSelection()
    user.pause()
    if raised:
        raise raised[0]
    errors = [line for line in user.report_view().toPlainText().splitlines() if "<class '" in line]
    assert errors == [], user.report_view().toPlainText()
