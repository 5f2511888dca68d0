"""`stack`."""

import os
import re
from argparse import Namespace
from pathlib import Path

from ..analysis.stacks.inputs import stack_up
from ..errors import ToleranceError
from ..report import stack_report as report
from ..report.tables import write_csv, write_text
from ..translation import tr
from .console import FAILED, FINE, Commands, add_exports, answer, export_paths

_LINK = re.compile(r"\s*([+−-]?)\s*(?:([\d.,]+)\s*[*×]\s*)?([\d.].*)")


def add_commands(commands: Commands) -> None:
    example = '"+60 ±0.1" "-14 0/-0.12" --min 45.8 --max 46.3'
    parser = commands.add("stack", tr("a chain of sizes in one direction"), _stack, example)
    parser.add_argument(
        "links", nargs="+", help=tr("sizes with their signs, such as “-0.5*20 h7”; or one CSV file")
    )
    parser.add_argument("--min", metavar="MM", help=tr("of the required range"))
    parser.add_argument("--max", metavar="MM", help=tr("of the required range"))
    parser.add_argument("--rss", action="store_true", help=tr("judge by RSS, not the worst case"))
    add_exports(parser)


def _stack(options: Namespace) -> int:
    first = options.links[0]
    is_file = len(options.links) == 1 and (not _LINK.match(first) or os.path.lexists(first))
    stack = stack_up(
        first if is_file else map(_link, options.links),
        min_mm=options.min,
        max_mm=options.max,
        method="rss" if options.rss else "worst",
    )
    paths = export_paths(options, *[Path(first)] * is_file)
    if paths["csv"]:
        write_csv(paths["csv"], report.stack_table(stack))
    if paths["html"]:
        write_text(paths["html"], report.stack_html(stack))
    answer(options, report.stack_data(stack), report.stack_text(stack))
    return FAILED if stack.failed else FINE


def _link(text: str) -> tuple[str, str]:
    match = _LINK.fullmatch(text)
    if match is None:
        raise ToleranceError(f"“{text[:40]}”: {tr('Give each link as a factor and a size.')}")
    return "-" * (match[1] in ("-", "−")) + (match[2] or "1"), match[3]
