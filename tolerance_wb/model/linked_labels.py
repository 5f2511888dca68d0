"""Which open documents show the labels of the parts that they link to. No file records it."""

from collections.abc import Callable

from .host import Document

# The GUI adds a callback.
on_change: list[Callable[[], None]] = []

_shown: set[str] = set()


def show_linked_labels(document: Document, is_shown: bool) -> None:
    (_shown.add if is_shown else _shown.discard)(document.Name)
    for callback in on_change:
        callback()


def shows_linked_labels(document: Document) -> bool:
    return document.Name in _shown
