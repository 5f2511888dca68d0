"""The user's defaults. `gui/preferences.ui` writes the same entries."""

from typing import Any

import FreeCAD

from ..notation.callouts import Style
from ..notation.to_text import Notation
from ..standards.classes import Side

_NOTATIONS: tuple[Notation, ...] = (
    "class_deviations",
    "class",
    "class_limits",
    "deviations",
    "limits",
)
_SIDES: tuple[Side, ...] = ("hole", "shaft")


def parameters() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Tolerance")


def _choice(name: str, count: int, default: int = 0) -> int:
    index = parameters().GetInt(name, default)
    return index if 0 <= index < count else default


def separator() -> str:
    return ".,"[_choice("DecimalSeparator", 2)]


def style() -> Style:
    return Style(
        _NOTATIONS[_choice("Notation", 5)], separator(), (None, True, False)[_choice("Stacking", 3)]
    )


def general_class() -> str:
    return (
        "fmcv"[_choice("GeneralSizeClass", 4, 1)]
        + ("", "H", "K", "L")[_choice("GeneralGeometryClass", 4, 2)]
    )


def basis() -> Side:
    return _SIDES[_choice("Basis", 2)]


def label_points() -> int:
    return max(6, min(48, parameters().GetInt("LabelSize", 11)))


def note_fields() -> list[str]:
    """The names that the user has given for the tolerance field of company templates."""
    return parameters().GetString("NoteFields", "").splitlines()


def remember_note_field(template_key: str, name: str) -> None:
    others = [line for line in note_fields() if line.partition(" ")[0] != template_key]
    parameters().SetString("NoteFields", "\n".join([*others, f"{template_key} {name}"]))
