"""The drawing commands in TechDraw's workbench, which takes no toolbar from an add-on."""

from functools import partial
from typing import Any

import FreeCADGui

from ..translation import tr
from .icons import icon
from .widgets.qt import QtCore, QtWidgets

NAME = "ToleranceOnDrawings"

_WORKBENCH = "TechDrawWorkbench"


def install() -> None:
    # Later than FreeCAD, which hides all the toolbars that it does not know.
    later = partial(QtCore.QTimer.singleShot, 0, _follow_workbench)
    FreeCADGui.getMainWindow().workbenchActivated.connect(lambda *_: later())
    later()


def _follow_workbench() -> None:
    try:
        is_wanted = FreeCADGui.activeWorkbench().name() == _WORKBENCH
    except (AssertionError, AttributeError):  # none has been started yet
        return
    bar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, NAME)
    if is_wanted:
        bar = bar or _new_toolbar()
        _fill(bar)  # each time, since the language may have changed
    if bar is not None:
        bar.setVisible(is_wanted)


def _new_toolbar() -> Any:
    window = FreeCADGui.getMainWindow()
    bar = QtWidgets.QToolBar(tr("Tolerance"), window)
    bar.setObjectName(NAME)
    window.addToolBarBreak()  # TechDraw's own fill their row
    window.addToolBar(bar)
    return bar


def _fill(bar: Any) -> None:
    from .commands import drawing_commands  # the panels are loaded only when they are needed

    bar.clear()
    for command in drawing_commands():
        action = bar.addAction(icon(command.icon), tr(command.title))
        action.setToolTip(f"<p><b>{tr(command.title)}</b></p><p>{tr(command.tooltip)}</p>")
        action.triggered.connect(lambda *_, command=command: command.run_or_explain())
