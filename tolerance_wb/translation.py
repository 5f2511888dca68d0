"""Marks texts for translation in every layer, without importing Qt.

`scripts/translations` collects the literal argument of each `tr` and `tr_later` call. Fill in
values afterwards, `tr("No face {name}").format(name=name)`, so that users' text stays text.
"""

from collections.abc import Callable

CONTEXT = "Tolerance"

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Marks a constant, to be passed to `tr` when it is shown."""
    return text


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
