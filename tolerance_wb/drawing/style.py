"""How tolerances are written: the user's defaults, what a page keeps, and the unit schema."""

import json
from dataclasses import replace
from typing import Any

import FreeCAD

from ..analysis.purposes import require_choice
from ..model import preferences
from ..model.stored import INTERNAL, assign, mark, require_current
from ..notation.callouts import Style
from ..notation.writing import NOTATIONS, Notation

PAGE_KIND = "Page"

_PAGE_PROPERTIES = [("String", name, INTERNAL, "") for name in ("ToleranceStyle", "ToleranceNote")]
_MM_SCHEMAS, _INCH_SCHEMAS = (0, 6, 8), (2, 3, 5, 7)


def mark_page(page: Any) -> None:
    require_current(page)
    mark(page, PAGE_KIND, _PAGE_PROPERTIES)


def _schema_of(document: Any) -> int:
    """From FreeCAD 1.0, a document's own schema takes over while it is the active one."""
    if FreeCAD.GuiUp and document is not FreeCAD.ActiveDocument and hasattr(document, "UnitSystem"):
        return document.getEnumerationsOfProperty("UnitSystem").index(document.UnitSystem)
    return FreeCAD.Units.getSchema()


def style_of(page: Any) -> Style:
    """A page keeps its style, so that a colleague's defaults do not rewrite it."""
    kept = getattr(page, "ToleranceStyle", "")
    style = Style(**json.loads(kept)) if kept else preferences.style()
    schema = _schema_of(page.Document)
    return replace(
        style, unit="in" if schema in _INCH_SCHEMAS else "mm", host_shows_mm=schema in _MM_SCHEMAS
    )


def chosen_style(
    page: Any, notation: Notation | None, separator: str | None, layout: str | None
) -> Style:
    layouts = {"auto": None, "stacked": True, "line": False}
    require_choice("notation", notation, (*NOTATIONS, None))
    require_choice("separator", separator, (".", ",", None))
    require_choice("layout", layout, (*layouts, None))
    old = style_of(page)
    stacked = layouts[layout] if layout else old.stacked
    return replace(
        old,
        notation=notation or old.notation,
        separator=separator or old.separator,
        stacked=stacked,
    )


def keep_style(page: Any, style: Style) -> None:
    mark_page(page)
    kept = {name: getattr(style, name) for name in ("notation", "separator", "stacked")}
    assign(page, ToleranceStyle=json.dumps(kept))
