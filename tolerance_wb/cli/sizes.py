"""`limits`, `fit` and `general`."""

from argparse import Namespace
from collections.abc import Callable
from decimal import Decimal

from ..analysis.advice import advice
from ..analysis.cost import relative_cost, usual_processes
from ..analysis.worked_solution import working
from ..errors import ToleranceError
from ..notation.from_text import fit, general_tolerance, limits
from ..notation.general_phrases import general_tables, table_title, value_text
from ..notation.phrases import fit_rows, limits_rows
from ..notation.to_text import fit_text, size_text
from ..report.engineering import cost_rows
from ..report.json_data import Data, fit_data, limits_data
from ..report.tables import aligned_text
from ..standards.iso2768 import GEOMETRY_TABLES, SIZE_TABLES, GeneralTolerance, table_of
from ..standards.limits import Fit, Limits
from ..standards.numbers import size_mm
from ..translation import tr
from .console import FINE, Commands, answer

_EDITION = "ISO 2768-1:1989, ISO 2768-2:1989"


def add_commands(commands: Commands) -> None:
    for name, summary, run, examples in (
        ("limits", tr("the limits of one size"), _limits, '"40 f7", "40 +0.1/-0.2"'),
        ("fit", tr("the clearances of a hole and a shaft"), _fit, '"58 H8/f7", "58 ±0.1" "58 h6"'),
    ):
        parser = commands.add(name, summary, run, examples.split(", ")[0])
        parser.add_argument("designation", nargs="+", help=examples)
        parser.add_argument("--working", action="store_true", help=tr("show the steps"))
    parser = commands.add("general", tr("the general tolerances of ISO 2768"), _general, "mK 45")
    parser.add_argument("designation", help="m, mK, mK-E")
    parser.add_argument("size", nargs="?", help=tr("in mm; without it, the whole tables"))


def fit_from(words: list[str]) -> Fit:
    """A fit in one or several arguments, or a whole hole and a whole shaft in two."""
    if len(words) == 2 and all(word.lstrip("⌀Øø ")[:1].isdigit() for word in words):
        return fit(*words)
    return fit(" ".join(words))


def _limits(options: Namespace) -> int:
    found = limits(" ".join(options.designation))
    data = {**limits_data(found), "cost": relative_cost(found), "processes": usual_processes(found)}
    lines = [size_text(found), aligned_text(limits_rows(found) + cost_rows(found))]
    return _answer_with_working(options, found, data, lines)


def _fit(options: Namespace) -> int:
    found = fit_from(options.designation)
    cost = relative_cost(found.hole) + relative_cost(found.shaft)
    data = {**fit_data(found), "cost": cost, "advice": advice(found)}
    rows = fit_rows(found) + cost_rows(found.hole, found.shaft)
    return _answer_with_working(
        options, found, data, [fit_text(found), aligned_text(rows), *advice(found)]
    )


def _answer_with_working(
    options: Namespace, found: Limits | Fit, data: Data, lines: list[str]
) -> int:
    if options.working:
        data, lines = {**data, "working": working(found)}, [*lines, "", *working(found)]
    answer(options, data, "\n".join(lines))
    return FINE


def _general(options: Namespace) -> int:
    general = general_tolerance(options.designation)
    if options.size is None:
        data, text = _whole_tables(general)
    else:
        data, text = _values_at(general, size_mm(options.size))
    heading = tr("{note}, in mm ({edition})").format(note=general, edition=_EDITION)
    answer(options, {"note": general.note, "edition": _EDITION, **data}, f"{heading}\n{text}")
    return FINE


def _whole_tables(general: GeneralTolerance) -> tuple[Data, str]:
    tables = {
        name: [
            {"over_mm": step.over_mm, "up_to_mm": step.up_to_mm, "value": value}
            for step, value in rows
        ]
        for name in (*SIZE_TABLES, *GEOMETRY_TABLES)
        if (rows := table_of(general, name))
    }
    texts = [
        f"\n{table_title(name)}\n{aligned_text(rows)}"
        for name, rows in general_tables(general).items()
    ]
    return {"tables": tables}, "\n".join(texts)


def _values_at(general: GeneralTolerance, size: Decimal) -> tuple[Data, str]:
    values: list[tuple[str, str, Callable[[Decimal], Decimal]]] = [
        ("linear", "linear_mm", general.linear_mm),
        ("broken_edges", "broken_edge_mm", general.broken_edge_mm),
        ("angles", "angle_minutes", general.angle_minutes),
        ("flatness", "flatness_mm", general.flatness_mm),
        ("perpendicularity", "perpendicularity_mm", general.perpendicularity_mm),
        ("symmetry", "symmetry_mm", general.symmetry_mm),
        ("run_out", "run_out_mm", lambda _: general.run_out_mm()),
    ]
    data: Data = {"size_mm": size}
    rows = [(tr("Size"), str(size))]
    for name, key, look_up in values:
        if not table_of(general, name):
            continue
        try:
            data[key] = look_up(size)
        except ToleranceError:
            if len(rows) == 1:  # the class's main table must cover the size
                raise
            data[key] = None
        rows.append((table_title(name), value_text(name, data[key])))
    return data, aligned_text(rows)
