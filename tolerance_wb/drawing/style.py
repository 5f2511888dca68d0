"""How a page writes its tolerances. It keeps that, whatever the settings of whoever opens it."""

import json
from dataclasses import replace

import FreeCAD
from PySide import QtCore

from ..analysis.preferred_fits import require_choice
from ..model import preferences
from ..model.host import Document, Page
from ..model.properties import INTERNAL, assign, mark, quietly, require_current
from ..model.units import host_unit_of, unit_under
from ..notation.callouts import HostUnit, Style
from ..notation.to_text import NOTATIONS, Notation
from ..standards.limits import Unit
from ..translation import language, languages
from .first_format import style_as_written

PAGE_KIND = "Page"
LAYOUTS = {"auto": None, "stacked": True, "line": False}

_PAGE_PROPERTIES = [("String", name, INTERNAL, "") for name in ("ToleranceStyle", "ToleranceNote")]

# By document and page, FreeCAD's unit when the page was opened or last written. Where it is
# another now, the user has changed it, and means the page too.
_units_seen: dict[str, dict[int, HostUnit]] = {}


def mark_page(page: Page) -> None:
    require_current(page)
    mark(page, PAGE_KIND, _PAGE_PROPERTIES)


def note_unit(page: Page) -> None:
    _units_seen.setdefault(page.Document.Name, {})[page.ID] = host_unit_of(page.Document)


def forget_units(document: Document) -> None:
    _units_seen.pop(document.Name, None)


def style_of(page: Page) -> Style:
    host_unit = host_unit_of(page.Document)
    here = {"host_unit": host_unit, "host_separator": QtCore.QLocale().decimalPoint()}
    kept = _kept_style(page)
    if kept is None:
        usual = replace(
            preferences.style(), unit=unit_under(host_unit), language=language(), **here
        )
        # TechDraw writes its own numbers with the locale's comma.
        return replace(usual, separator=",") if usual.host_separator == "," else usual
    if has_changed_unit(page):
        return replace(kept, unit=unit_under(host_unit), **here)
    # Without the GUI nobody sees the page, so this machine's settings do not matter.
    return replace(kept, **here) if FreeCAD.GuiUp else kept


def has_changed_unit(page: Page) -> bool:
    seen = _units_seen.get(page.Document.Name, {}).get(page.ID)
    return seen not in (None, host_unit_of(page.Document))


def chosen_style(
    page: Page,
    *,
    notation: Notation | None,
    separator: str | None,
    layout: str | None,
    unit: Unit | None,
    language: str | None,
) -> Style:
    require_choice("notation", notation, (*NOTATIONS, None))
    require_choice("separator", separator, (".", ",", None))
    require_choice("layout", layout, (*LAYOUTS, None))
    require_choice("unit", unit, ("mm", "in", None))
    require_choice("language", language, (*languages(), None))
    old = style_of(page)
    return replace(
        old,
        notation=notation or old.notation,
        separator=separator or old.separator,
        stacked=LAYOUTS[layout] if layout else old.stacked,
        is_first_look=old.is_first_look and LAYOUTS.get(layout or "", old.stacked) == old.stacked,
        unit=unit or old.unit,
        language=language or old.language,
    )


def picks_up(page: Page) -> bool:
    """Whether it has been updated, and so gives new dimensions their tolerances by itself."""
    return '"picks_up": true' in getattr(page, "ToleranceStyle", "")


def keep_style(page: Page, style: Style, *, is_update: bool = False) -> None:
    kept = {
        "notation": style.notation,
        "separator": style.separator,
        "stacked": style.stacked,
        "first_look": style.is_first_look,
        "picks_up": is_update or picks_up(page),
        "unit": style.unit,
        "language": style.language,
        "host_unit": style.host_unit,
        "host_separator": style.host_separator,
    }
    with quietly(page):
        mark_page(page)
        assign(page, ToleranceStyle=json.dumps(kept))
    note_unit(page)


def _kept_style(page: Page) -> Style | None:
    """None also where it is damaged: the page then starts again from the preferences."""
    try:
        kept = json.loads(getattr(page, "ToleranceStyle", ""))
        style = Style(
            kept["notation"], kept["separator"], kept["stacked"], kept.get("first_look", True)
        )
        if style.notation not in NOTATIONS or style.separator not in (".", ","):
            return None
        if "unit" not in kept:
            host_unit = host_unit_of(page.Document)
            usual = replace(style, unit=unit_under(host_unit), host_unit=host_unit)
            return style_as_written(page, replace(usual, language=language()))
        return replace(
            style,
            unit="in" if kept["unit"] == "in" else "mm",
            language=str(kept["language"]),
            host_unit=kept["host_unit"],
            host_separator=kept["host_separator"],
        )
    except (ValueError, KeyError, TypeError):
        return None
