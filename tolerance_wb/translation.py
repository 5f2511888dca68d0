"""Marks texts for translation in every layer, without importing Qt.

`scripts/translations` collects the literal argument of each `tr` and `tr_later` call. Fill in
values afterwards, `tr("No face {name}").format(name=name)`, so that users' text stays text.
"""

from collections.abc import Callable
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


def languages() -> list[str]:
    return sorted(["en", *(path.stem.partition("_")[2] for path in FOLDER.glob("*.ts"))])


def use_language(language: str) -> None:
    """For the command line, which has no Qt to read the compiled translations."""
    texts = {}
    if language != "en":
        from xml.etree import ElementTree

        messages = ElementTree.parse(FOLDER / f"{CONTEXT}_{language}.ts").iter("message")
        texts = {each.findtext("source"): each.findtext("translation") for each in messages}
    use_translator(lambda text: texts.get(text) or text)
