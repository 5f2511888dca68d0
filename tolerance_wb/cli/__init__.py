"""The command line. Each module in `_COMMANDS` has an `add_commands(commands)`."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from .. import __version__
from ..errors import ToleranceError
from ..translation import tr
from .console import BAD_INPUT, Commands, show

_COMMANDS = ("sizes",)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="tolerance-wb",
        description=tr("ISO 286 limits and fits, and ISO 2768 general tolerances."),
        epilog=tr("Exit 0: fine. 1: a requirement is violated or a part rejected. 2: bad input."),
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = Commands(parser)
    for name in _COMMANDS:
        import_module(f".{name}", __name__).add_commands(commands)
    options = parser.parse_args(arguments)
    try:
        return int(options.run(options))
    except ToleranceError as error:
        show(f"tolerance-wb: {error}", sys.stderr)
        return BAD_INPUT
