"""What the subcommands share: exit codes, `--json`, and printing on any console."""

import argparse
import codecs
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from io import StringIO
from pathlib import Path
from typing import TextIO

from ..report.json_data import json_text
from ..report.tables import require_apart
from ..translation import languages, tr

FINE, FAILED, BAD_INPUT = 0, 1, 2

_PLAIN_SPELLINGS = {
    "⌀": "dia ",
    "µ": "u",
    "±": "+/-",
    "Ⓔ": "(E)",
    "Δ": "Delta",
    "×": "x",
    "°": " deg",
    "“": '"',
    "”": '"',
    "−": "-",
    "–": "-",
    "·": "*",
    "≤": "<=",
    "≥": ">=",
    "…": "...",
    "↑": "(high)",
    "↓": "(low)",
}


class Commands:
    def __init__(self, parser: argparse.ArgumentParser) -> None:
        self._parsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(
        self, name: str, summary: str, run: Callable[[argparse.Namespace], int], example: str
    ) -> argparse.ArgumentParser:
        # An abbreviated flag that works today would have to work for good.
        parser = self._parsers.add_parser(
            name, help=summary, description=summary, allow_abbrev=False, parents=[language_parser()]
        )
        parser.epilog = f"{tr('Example')}: tolerance-wb {name} {example}"
        parser.add_argument("--json", action="store_true", help=tr("print JSON and nothing else"))
        parser.set_defaults(run=run)
        # Lets “-0.02/-0.05” be a value and not an unknown flag.
        parser._negative_number_matcher = re.compile(r"-[.,]?\d")
        return parser


def language_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tolerance-wb", add_help=False, allow_abbrev=False)
    parser.add_argument("--language", choices=languages(), default="en", help=tr("of the output"))
    return parser


def add_exports(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--csv", metavar="FILE", help=tr("also write a CSV file"))
    parser.add_argument("--html", metavar="FILE", help=tr("also write an HTML page"))


def export_paths(options: argparse.Namespace, *sources: Path) -> dict[str, str | None]:
    paths = {"csv": options.csv, "html": options.html}
    for path in filter(None, paths.values()):
        require_apart(path, *sources)
    if options.csv and options.html:
        require_apart(options.html, options.csv)
    return {kind: path and str(Path(path).absolute()) for kind, path in paths.items()}


@contextmanager
def spelling_out() -> Iterator[None]:
    """Passes what argparse prints through `show`."""
    printed = StringIO()
    try:
        with redirect_stdout(printed):
            yield
    finally:
        if printed.getvalue():
            show(printed.getvalue().rstrip())


def answer(options: argparse.Namespace, data: object, text: str) -> None:
    show(json_text(data) if options.json else text)


def show(text: str, stream: TextIO | None = None) -> None:
    """Prints, spelling out the signs that the console's code page lacks."""
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"
    try:
        print(
            text.encode(encoding, "tolerance-spell-out").decode(encoding), file=stream, flush=True
        )
    except BrokenPipeError:  # the reader has seen enough, and the exit code still counts
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_PLAIN_SPELLINGS.get(sign, ascii(sign)[1:-1]) for sign in missing), error.end


codecs.register_error("tolerance-spell-out", _spell_out)
