"""A page of format 1 does not keep its unit and language, so they are read from its texts."""

import re
from contextlib import suppress
from dataclasses import replace
from html import escape

from ..errors import ToleranceError
from ..model.host import Page
from ..model.properties import kind_of
from ..notation.callouts import Style
from ..translation import languages, speaking, tr
from .binding import binding_of
from .pages import dimensions_on, items_on


def style_as_written(page: Page, usual: Style) -> Style:
    """`usual` stands wherever the page does not tell."""
    bindings = []
    for dimension in dimensions_on(page):
        with suppress(ToleranceError):
            if (binding := binding_of(dimension)) and binding.written:
                bindings.append(binding)
    symbols = [item.Symbol for item in items_on(page) if kind_of(item).endswith("Table")]
    texts = " ".join([*symbols, *(each.written or "" for each in bindings)])
    spoken = [each for each in languages() if any(escape(t) in texts for t in _words_in(each))]
    style = replace(usual, language=spoken[0] if len(spoken) == 1 else usual.language)
    if heading := re.search(r", (mm|in)</text>", texts):
        style = _in_unit(style, is_inches=heading[1] == "in")
    for binding in bindings:
        written = binding.written or ""
        if "??" in written:
            continue
        if written.endswith(" mm"):
            return replace(style, unit="mm", host_unit="other")
        # Inches were always literal text, and are far from the size in millimetres.
        number = None if "%" in written else re.search(r"\d+(?:[.,]\d+)?", written)
        is_inches = bool(number and float(number[0].replace(",", ".")) < float(binding.size) / 5)
        return _in_unit(style, is_inches=is_inches)
    return style


def _in_unit(style: Style, *, is_inches: bool) -> Style:
    if is_inches:
        return replace(style, unit="in", host_unit="in")
    return replace(style, unit="mm", host_unit="mm")


def _words_in(language: str) -> list[str]:
    with speaking(language):
        return [
            tr("Limits and fits, ISO 286"),
            tr("General tolerances in mm (1989 edition)"),
            tr("TOLERANCE LOST"),
            tr("TOLERANCE INVALID"),
            tr("CHECK TOLERANCE"),
        ]
