"""One self-contained HTML page. Every text is escaped here unless it is `Markup`."""

from collections.abc import Iterable, Sequence
from html import escape

from .tables import Cell, cell_text

_STYLE = """
body { font: 15px/1.4 system-ui, sans-serif; margin: 2em auto; max-width: 80em; padding: 0 1em }
table { border-collapse: collapse; margin: 1em 0 }
th, td { border-bottom: 1px solid #bbb; padding: .3em .7em; text-align: left }
tr { break-inside: avoid }
svg { max-width: 100%; height: auto }
"""


class Markup(str):
    """HTML or SVG that this package has built, and that must not be escaped again."""

    __slots__ = ()


def element(tag: str, *content: Cell) -> Markup:
    inner = (each if isinstance(each, Markup) else escape(cell_text(each)) for each in content)
    return Markup(f"<{tag}>{''.join(inner)}</{tag}>")


def coloured(text: str, colour: str) -> Markup:
    style = f"background: {escape(colour)}55; padding: .15em .4em; border-radius: .3em"
    return Markup(f'<span style="{style}">{escape(text)}</span>')


def table(headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Markup:
    head = [element("tr", *(element("th", heading) for heading in headings))] if headings else []
    body = (element("tr", *(element("td", cell) for cell in row)) for row in rows)
    return element("table", *head, *body)


def page(title: str, *content: Markup) -> str:
    head = f'<meta charset="utf-8">{element("title", title)}<style>{_STYLE}</style>'
    body = "\n".join([element("h1", title), *content])
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"
