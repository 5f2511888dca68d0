"""Every text on a page that a user can have typed, whatever object holds it."""

import html
import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from ..model.host import DocumentObject, Page
from ..model.properties import assign, quietly
from .pages import dimensions_on, is_a, items_on


class PageText(NamedTuple):
    """`field` is its name in the template, if it is there. Rich text is HTML."""

    owner: DocumentObject
    text: str
    put: Callable[[str], None]
    field: str = ""
    number: int = 0

    @property
    def place(self) -> tuple[object, ...]:
        return self.owner, self.field, self.number, self.text

    @property
    def plain(self) -> str:
        if not is_a(self.owner, "TechDraw::DrawRichAnno"):
            return self.text
        return html.unescape(re.sub(r"(?s)<head.*?</head>|<[^>]*>", "", self.text))


def texts_on(page: Page) -> Iterator[PageText]:
    template = page.Template
    for name, text in template.EditableTexts.items() if template else ():
        yield PageText(template, text, partial(_put_entry, template, "EditableTexts", name), name)
    for item in dict.fromkeys((*items_on(page), *dimensions_on(page))):
        if is_a(item, "TechDraw::DrawViewSpreadsheet") and item.Source:
            yield from _of_a_sheet(item)
            continue
        for name in ("Text", "AnnoText", "Caption", "FormatSpec", "EditableTexts"):
            value = getattr(item, name, "")
            if isinstance(value, list):
                for number, line in enumerate(value):
                    yield PageText(item, line, partial(_put_entry, item, name, number), "", number)
            elif value:
                yield PageText(item, value, partial(_put, item, name))


def _put(obj: DocumentObject, name: str, value: object) -> None:
    with quietly(obj):
        if assign(obj, **{name: value}) and is_a(obj, "TechDraw::DrawViewSymbol"):
            obj.recompute()


def _put_entry(obj: DocumentObject, name: str, key: int | str, text: str) -> None:
    entries = getattr(obj, name)
    entries[key] = text or " "  # an empty field gets its template's text back
    _put(obj, name, entries)


def _of_a_sheet(view: DocumentObject) -> Iterator[PageText]:
    def put(address: str, text: str) -> None:
        view.Source.set(address, "'" + text)
        for each in (view.Source, view):
            each.recompute()
            each.purgeTouched()

    for address, content in re.findall(
        r'address="(\w+)" content="([^"=][^"]*)"', view.Source.cells.Content
    ):
        text = html.unescape(content).removeprefix("'")
        if html.escape(text, False) in view.Symbol:
            yield PageText(view, text, partial(put, address))
