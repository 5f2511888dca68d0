"""What the subcommands share: exit codes, `--json`, and printing on any console."""

import argparse
import codecs
import re
import sys
from collections.abc import Callable
from typing import TextIO

from ..report.json_data import json_text
from ..translation import tr

FINE, FAILED, BAD_INPUT = 0, 1, 2

_PLAIN_SPELLINGS = {
    **{"⌀": "dia ", "µ": "u", "±": "+/-", "Ⓔ": "(E)", "Δ": "Delta", "×": "x", "°": " deg"},
    **{"“": '"', "”": '"', "−": "-", "–": "-", "·": "*", "≤": "<=", "≥": ">=", "…": "..."},
}


class Commands:
    def __init__(self, parser: argparse.ArgumentParser) -> None:
        self._parsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(
        self, name: str, summary: str, run: Callable[[argparse.Namespace], int]
    ) -> argparse.ArgumentParser:
        # An abbreviated flag that works today would have to work for good.
        parser = self._parsers.add_parser(
            name, help=summary, description=summary, allow_abbrev=False
        )
        parser.add_argument("--json", action="store_true", help=tr("print JSON and nothing else"))
        parser.set_defaults(run=run)
        # Lets “-0.02/-0.05” be a value and not an unknown flag.
        parser._negative_number_matcher = re.compile(r"-[.,]?\d")
        return parser


def answer(options: argparse.Namespace, data: object, text: str) -> None:
    show(json_text(data) if options.json else text)


def show(text: str, stream: TextIO | None = None) -> None:
    """Prints, spelling out the signs that the console's code page lacks."""
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"
    print(text.encode(encoding, "tolerance-spell-out").decode(encoding), file=stream)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_PLAIN_SPELLINGS.get(sign, ascii(sign)[1:-1]) for sign in missing), error.end


codecs.register_error("tolerance-spell-out", _spell_out)
