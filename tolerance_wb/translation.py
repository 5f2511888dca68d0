"""Marks texts for translation in every layer, without importing Qt.

`scripts/translations` collects the literal argument of each `tr` and `tr_later` call. Fill in
values afterwards, `tr("No face {name}").format(name=name)`, so that users' text stays text.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

CONTEXT = "Tolerance"
FOLDER = Path(__file__).parent / "translations"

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


@cache
def languages() -> list[str]:
    return sorted(["en", *(path.stem.partition("_")[2] for path in FOLDER.glob("*.ts"))])


def language() -> str:
    """The code of the language that `tr` speaks."""
    code = tr("en")  # each translation gives its own code here
    return code if code in languages() else "en"


def use_language(language: str) -> None:
    """Without Qt, which the command line lacks, and which speaks only one language at a time."""
    use_translator(lambda text: _texts_in(language).get(text) or text)


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """For text that keeps its language whoever opens it. An unknown language is English."""
    before = _translate
    use_language(language)
    try:
        yield
    finally:
        use_translator(before)


@cache
def _texts_in(language: str) -> dict[str | None, str | None]:
    if language == "en" or language not in languages():
        return {}
    from xml.etree import ElementTree

    messages = ElementTree.parse(FOLDER / f"{CONTEXT}_{language}.ts").iter("message")
    return {each.findtext("source"): each.findtext("translation") for each in messages}
