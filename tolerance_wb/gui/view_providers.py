"""How stored objects show in the tree and the 3D view. These names are in users' files."""

from typing import Any

from pivy import coin

from ..model.properties import Stateless
from .icons import icon_path

_MODE = "Label"


class _ViewProvider(Stateless):
    icon = command = ""
    is_attached = False

    def getIcon(self) -> str:
        return icon_path(self.icon)

    def attach(self, view_object: Any) -> None:
        # Without a display mode, the tree greys the object out.
        view_object.addDisplayMode(coin.SoGroup(), _MODE)
        self.is_attached = True

    def getDisplayModes(self, view_object: Any) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE

    def doubleClicked(self, view_object: Any) -> bool:
        from .commands import run_on  # the panels are loaded only when they are needed

        run_on(self.command, view_object.Object)
        return True


class SizeToleranceView(_ViewProvider):
    icon, command = "size", "Tolerance_Size"

    def canDelete(self, part: Any) -> bool:
        """No warning of broken links is needed, since it goes with its part."""
        return True


class FitRequirementsView(_ViewProvider):
    icon, command = "check", "Tolerance_CheckFits"


class GeneralToleranceView(_ViewProvider):
    icon, command = "general", "Tolerance_General"


class StackView(_ViewProvider):
    icon, command = "stack", "Tolerance_Stack"
