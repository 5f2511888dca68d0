"""`select` and `preferred`."""

from argparse import ArgumentParser, Namespace
from typing import get_args

from ..analysis.fields import clearance_range
from ..analysis.fit_search import SearchBasis, nearest_fits, select_fits, why_none
from ..analysis.inch_fits import Standard
from ..analysis.preferred_fits import PURPOSES, preferred_fits
from ..notation.from_text import fine_um
from ..notation.phrases import clearance_text, unit_of
from ..notation.spellings import normalised
from ..notation.to_text import fit_text
from ..report.json_data import fit_data
from ..report.tables import aligned_text
from ..standards.limits import Fit, FitKind
from ..translation import tr
from .console import FINE, Commands, answer

_ROWS_SHOWN = 20


def add_commands(commands: Commands) -> None:
    parser = commands.add(
        "select", tr("the fits inside a range of clearance"), _select, "25 --clearance 25 75"
    )
    _add_size(parser)
    wanted = parser.add_mutually_exclusive_group(required=True)
    for flag in ("--clearance", "--interference"):
        wanted.add_argument(flag, nargs=2, metavar=("MIN", "MAX"), help="µm; 0.001in")
    parser.add_argument(
        "--basis", choices=get_args(SearchBasis), default="hole", help=tr("which side has H or h")
    )
    parser.add_argument("--hole", help=tr("a fixed tolerance, such as H7 or “ISO 492”"))
    parser.add_argument("--shaft", help=tr("a fixed tolerance, such as h6 or “ISO 492”"))
    parser.add_argument("--all", action="store_true", help=tr("list every fit, not only the best"))

    parser = commands.add(
        "preferred", tr("the preferred fits and their uses"), _preferred, "40 --purpose sliding"
    )
    _add_size(parser)
    parser.add_argument(
        "--basis", choices=("hole", "shaft"), default="hole", help=tr("which side has H or h")
    )
    parser.add_argument("--kind", choices=get_args(FitKind), help=tr("list only these"))
    parser.add_argument("--purpose", choices=PURPOSES, help=tr("list only these"))


def _add_size(parser: ArgumentParser) -> None:
    parser.add_argument("size", help="mm; 2in")
    parser.add_argument(
        "--standard", choices=get_args(Standard), help=tr("ansi for a size in inches, else iso")
    )


def _standard(options: Namespace) -> Standard:
    return options.standard or ("ansi" if normalised(options.size).endswith("in") else "iso")


def _select(options: Namespace) -> int:
    low, high = clearance_range(*map(fine_um, options.clearance or options.interference))
    wanted = (options.size, low, high) if options.clearance else (options.size, -high, -low)
    terms = {"basis": options.basis, "hole": options.hole, "shaft": options.shaft}
    terms["standard"] = _standard(options)
    found = select_fits(*wanted, **terms)
    nearest = [] if found else nearest_fits(*wanted, **terms)
    reason = None if found else why_none(*wanted, **terms)
    shown = (found if options.all else found[:_ROWS_SHOWN]) or nearest
    rows = [
        [*_cells(each.fit), f"{each.cost:.2f}" if each.cost else "", tr("rare") * each.is_rare]
        for each in shown
    ]
    lines = [reason, tr("The nearest misses:")] if reason else []
    lines.append(aligned_text([[tr("Fit"), tr("Limits"), tr("Relative cost"), ""], *rows]))
    if len(found) > len(shown):
        lines.append(tr("Not shown: {count}. Add --all.").format(count=len(found) - len(shown)))
    data = {
        name: [
            {**fit_data(each.fit), "cost": each.cost, "is_rare": each.is_rare} for each in listed
        ]
        for name, listed in (("options", found), ("nearest", nearest))
    }
    answer(options, {**data, "reason": reason}, "\n".join(lines))
    return FINE


def _preferred(options: Namespace) -> int:
    found = preferred_fits(
        options.size,
        basis=options.basis,
        kind=options.kind,
        purpose=options.purpose,
        standard=_standard(options),
    )
    rows = [["*" if each.first_choice else "", *_cells(each.fit), each.use] for each in found]
    legend = tr("* first choice") if found else tr("No preferred fit is of that sort.")
    legend = "ANSI B4.1" if found and _standard(options) == "ansi" else legend
    data = [
        {
            **fit_data(each.fit),
            "first_choice": each.first_choice,
            "purpose": each.purpose,
            "use": each.use,
        }
        for each in found
    ]
    answer(options, {"options": data}, f"{aligned_text(rows)}\n{legend}".lstrip("\n"))
    return FINE


def _cells(fit: Fit) -> list[str]:
    return [
        fit_text(fit),
        clearance_text(fit.min_clearance_um, fit.max_clearance_um, unit=unit_of(fit)),
    ]
