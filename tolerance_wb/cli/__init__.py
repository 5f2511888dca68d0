"""The command line. Each module in `_COMMANDS` has an `add_commands(commands)`."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from .. import __version__
from ..errors import ToleranceError
from ..translation import tr, use_language
from .console import BAD_INPUT, Commands, language_parser, show, spelling_out

_COMMANDS = ("sizes", "fit_search", "engineering", "check", "inspection", "stack")


def main(arguments: Sequence[str] | None = None) -> int:
    # Read first, so that the help is in that language too.
    use_language(language_parser().parse_known_args(arguments)[0].language)
    parser = argparse.ArgumentParser(
        prog="tolerance-wb",
        allow_abbrev=False,
        description=tr("ISO 286 limits and fits, and ISO 2768 general tolerances."),
        epilog=tr("Exit 0: fine. 1: a requirement is violated or a part rejected. 2: bad input."),
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = Commands(parser)
    for name in _COMMANDS:
        import_module(f".{name}", __name__).add_commands(commands)
    with spelling_out():
        options = parser.parse_args(arguments)
    try:
        return int(options.run(options))
    except ToleranceError as error:
        show(f"tolerance-wb: {' '.join(str(error).splitlines())}", sys.stderr)
    except Exception as error:  # Python would exit with 1, which means “rejected”
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:300]
        show(f"tolerance-wb: {tr('Unexpected failure')}: {cause}", sys.stderr)
    return BAD_INPUT
