"""The toolbar, the menu, the right-click menus and the preferences page."""

from pathlib import Path
from typing import Any

import FreeCADGui

from ..translation import tr
from . import selection, session  # noqa: F401 (sets up translations and labels)
from .commands import COMMANDS, toolbar_names
from .icons import icon, icon_path
from .widgets.qt import QtCore, QtWidgets

_FOR_FEATURES = ("Tolerance_Size", "Tolerance_Fit", "Tolerance_Calculator", "Tolerance_Inspect")
_FOR_DIMENSIONS = (
    "Tolerance_Size",
    "Tolerance_Fit",
    "Tolerance_UpdateDrawing",
    "Tolerance_GeneralValues",
)

_kept: list[Any] = []


def initialize(workbench: Any) -> None:
    for name, command in COMMANDS.items():
        FreeCADGui.addCommand(name, command)
    workbench.appendToolbar("Tolerance", toolbar_names())
    workbench.appendMenu(tr("Tolerance"), toolbar_names())
    FreeCADGui.addIcon("preferences-tolerance", icon_path("workbench"))
    FreeCADGui.addPreferencePage(str(Path(__file__).with_name("preferences.ui")), "Tolerance")
    _kept.append(_PageMenus())


def extend_context_menu(workbench: Any) -> None:
    if names := _for_selection():
        workbench.appendContextMenu("", ["Separator", *names])


def _for_selection() -> list[str]:
    names = (
        _FOR_DIMENSIONS
        if selection.dimensions()
        else _FOR_FEATURES
        if selection.has_features()
        else ()
    )
    return [name for name in names if COMMANDS[name].IsActive()]


class _PageMenus(QtCore.QObject):
    """A TechDraw page builds its own right-click menu, and asks no workbench. So while a dimension
    is selected, and only then, the application's events are watched for that menu."""

    def __init__(self) -> None:
        super().__init__()
        self._watcher = selection.Watcher(self._follow_selection)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        is_new_menu = event.type() == QtCore.QEvent.Polish and isinstance(watched, QtWidgets.QMenu)
        if (
            is_new_menu
            and not watched.parent()
            and any("PDF" in each.text() for each in watched.actions())
        ):
            watched.addSeparator()
            for command in map(COMMANDS.__getitem__, _for_selection()):
                action = watched.addAction(icon(command.icon), tr(command.title))
                action.triggered.connect(lambda *_, name=command.name: FreeCADGui.runCommand(name))
        return False

    def _follow_selection(self) -> None:
        application = QtWidgets.QApplication.instance()
        (
            application.installEventFilter
            if selection.dimensions()
            else application.removeEventFilter
        )(self)
