"""The add-on's icons."""

from functools import cache
from pathlib import Path
from typing import Any

from .widgets.qt import QtGui

_FOLDER = Path(__file__).parent.parent.parent / "icons"


@cache
def icon_path(name: str) -> str:
    return str(_FOLDER / f"{name}.svg")


def icon(name: str) -> Any:
    return QtGui.QIcon(icon_path(name))
