"""`inspect` and `pair`."""

from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path
from typing import Any, get_args

from ..analysis.inspection.inputs import inspect, inspect_sheet
from ..analysis.inspection.readings.cells import Unit
from ..analysis.inspection.verdicts import (
    Inspection,
    Pairing,
    overall_verdict,
    pair_lots,
    part_verdicts,
)
from ..notation.from_text import fit
from ..report import inspection_report as report
from ..report.json_data import Data
from ..report.tables import write_csv, write_text
from ..translation import tr
from .console import FAILED, FINE, Commands, add_exports, answer, export_paths


def add_commands(commands: Commands) -> None:
    parser = commands.add(
        "inspect", tr("judge measured parts"), _inspect, '"20 e9" shafts.csv --uncertainty 0.005'
    )
    parser.add_argument(
        "designation", nargs="*", help=tr("such as “20 e9”; none for a file with limits of its own")
    )
    parser.add_argument("file", help=".csv, .txt, .xlsx, .dfq")
    parser.add_argument("--uncertainty", default="0", metavar="MM", help=tr("of the measurement"))
    parser.add_argument("--side", choices=("hole", "shaft"), help=tr("for limits without a class"))
    parser.add_argument(
        "--deviations", action="store_true", help=tr("the readings are from the nominal size")
    )
    _add_reading_options(parser)

    parser = commands.add(
        "pair",
        tr("the clearances of a lot of holes with a lot of shafts"),
        _pair,
        '"20 H9/e9" holes.csv shafts.csv',
    )
    parser.add_argument("fit", help='"20 H9/e9"')
    parser.add_argument("holes", help=tr("a file of readings"))
    parser.add_argument("shafts", help=tr("a file of readings"))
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
    parser.add_argument(
        "--layout",
        help=tr("what rows and columns are, such as by=rows,c1=part,c4=ignore,r9=ignore"),
    )
    parser.add_argument("--part", default="", help=tr("its name in the report"))
    add_exports(parser)


def _reading(options: Namespace) -> dict[str, Any]:
    return {name: getattr(options, name) for name in ("unit", "encoding", "sheet", "layout")}


def _inspect(options: Namespace) -> int:
    if not options.designation:
        results = inspect_sheet(
            options.file, uncertainty_mm=options.uncertainty, **_reading(options)
        )
        features = [report.inspection_data(each) for each in results]
        parts = [asdict(each) for each in part_verdicts(results)]
        return _report(options, [options.file], results, {"parts": parts, "features": features})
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
        write_text(paths["html"], report.inspection_html(results, pairing, part=options.part))
    verdict = overall_verdict(results)
    text = "" if options.json else report.inspection_text(results, pairing, options.part)
    answer(options, {"verdict": verdict, **data}, text)
    return FAILED if verdict == "nonconforming" else FINE
