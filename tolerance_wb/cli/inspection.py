"""`inspect` and `pair`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any, get_args

from ..analysis.inspection.inputs import inspect, inspect_sheet
from ..analysis.inspection.readings.cells import Unit
from ..analysis.inspection.verdicts import Inspection, Pairing, pair_lots
from ..notation.from_text import fit
from ..report import inspection_report as report
from ..report.json_data import Data
from ..report.tables import write_csv, write_text
from ..translation import tr
from .console import FAILED, FINE, Commands, add_exports, answer, export_paths


def add_commands(commands: Commands) -> None:
    parser = commands.add("inspect", tr("judge measured parts"), _inspect)
    parser.add_argument(
        "designation", nargs="*", help=tr("such as “20 e9”; none for an inspection sheet")
    )
    parser.add_argument("file")
    parser.add_argument("--uncertainty", default="0", metavar="MM")
    parser.add_argument("--side", choices=("hole", "shaft"), help=tr("for limits without a class"))
    parser.add_argument(
        "--deviations", action="store_true", help=tr("the readings are from the nominal size")
    )
    _add_reading_options(parser)

    parser = commands.add(
        "pair", tr("the clearances of a lot of holes with a lot of shafts"), _pair
    )
    parser.add_argument("fit", help='"20 H9/e9"')
    parser.add_argument("holes")
    parser.add_argument("shafts")
    parser.add_argument(
        "--uncertainty", nargs=2, default=("0", "0"), metavar=("HOLES", "SHAFTS"), help="mm"
    )
    parser.add_argument("--clearance", nargs=2, default=(), metavar=("MIN", "MAX"), help="µm")
    _add_reading_options(parser)


def _add_reading_options(parser: ArgumentParser) -> None:
    parser.add_argument("--unit", choices=get_args(Unit), help=tr("of readings that state none"))
    parser.add_argument(
        "--column", action="append", help=tr("a heading or a number; may be repeated")
    )
    parser.add_argument("--encoding", help="cp1251, shift_jis, …")
    parser.add_argument("--sheet", help=tr("of an .xlsx workbook"))
    add_exports(parser)


def _reading(options: Namespace) -> dict[str, Any]:
    return {"unit": options.unit, "encoding": options.encoding, "sheet": options.sheet}


def _inspect(options: Namespace) -> int:
    if not options.designation:
        results = inspect_sheet(
            options.file, uncertainty_mm=options.uncertainty, **_reading(options)
        )
        features = [report.inspection_data(each) for each in results]
        return _report(
            options,
            [options.file],
            results,
            {"parts": _worst_verdicts(results), "features": features},
        )
    result = inspect(
        " ".join(options.designation),
        options.file,
        uncertainty_mm=options.uncertainty,
        side=options.side,
        deviations=options.deviations,
        columns=options.column,
        **_reading(options),
    )
    return _report(options, [options.file], [result], report.inspection_data(result))


def _pair(options: Namespace) -> int:
    wanted, files = fit(options.fit), [options.holes, options.shafts]
    holes, shafts = (
        inspect(limits, file, uncertainty_mm=band, columns=options.column, **_reading(options))
        for limits, file, band in zip(
            (wanted.hole, wanted.shaft), files, options.uncertainty, strict=True
        )
    )
    pairing = pair_lots(holes, shafts, *options.clearance)
    data = {
        "holes": report.inspection_data(holes),
        "shafts": report.inspection_data(shafts),
        **vars(pairing),
    }
    code = _report(options, files, [holes, shafts], data, pairing)
    return FAILED if pairing.share_inside < 1 else code


def _worst_verdicts(results: list[Inspection]) -> list[Data]:
    order = ("conforming", "undecided", "nonconforming")
    worst: dict[str, str] = {}
    for part in (part for each in results for part in each.parts):
        worst[part.id] = max(worst.get(part.id, order[0]), part.verdict, key=order.index)
    return [{"id": name, "verdict": verdict} for name, verdict in worst.items()]


def _report(
    options: Namespace,
    files: list[str],
    results: list[Inspection],
    data: Data,
    pairing: Pairing | None = None,
) -> int:
    paths = export_paths(options, *map(Path, files))
    if paths["csv"]:
        write_csv(paths["csv"], report.inspection_table(results))
    if paths["html"]:
        write_text(paths["html"], report.inspection_html(results, pairing))
    answer(options, data, "" if options.json else report.inspection_text(results, pairing))
    return FAILED if any(each.count("nonconforming") for each in results) else FINE
