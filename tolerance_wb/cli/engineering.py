"""`temperature` and `press`."""

from argparse import ArgumentParser, Namespace

from ..analysis.materials import COMMON_MATERIALS, Material, material
from ..analysis.press_fit import press_fit
from ..analysis.temperature import Conditions, fit_at_temperature
from ..errors import ToleranceError
from ..notation.to_text import fit_text
from ..report.engineering import press_remarks, press_table, temperature_rows, temperature_warning
from ..report.json_data import fit_data
from ..report.tables import aligned_text
from ..translation import tr
from .console import FINE, Commands, answer
from .sizes import fit_from


def add_commands(commands: Commands) -> None:
    parser = commands.add(
        "temperature",
        tr("a fit at working temperatures"),
        _temperature,
        '"100 H7/g6" --hole aluminium 80 --shaft steel 80',
    )
    _describe_fit(parser)
    for side in ("--hole", "--shaft"):
        parser.add_argument(
            side,
            nargs=2,
            metavar=("MATERIAL", "CELSIUS"),
            required=True,
            help=tr("its material and working temperature"),
        )

    parser = commands.add(
        "press",
        tr("the pressure, torque and stress of a press fit"),
        _press,
        '"100 H7/s6" --hub-diameter 150 --length 50',
    )
    _describe_fit(parser)
    parser.add_argument("--hub-diameter", required=True, metavar="MM", help=tr("outside"))
    parser.add_argument("--length", required=True, metavar="MM", help=tr("of the joint"))
    parser.add_argument("--shaft-bore", default="0", metavar="MM", help=tr("of a hollow shaft"))
    parser.add_argument("--friction", default="0.15", help=tr("the coefficient; 0.15 unless given"))
    for part in ("hub", "shaft"):
        parser.add_argument(
            f"--{part}-material", default="steel", metavar="MATERIAL", help=tr("steel unless given")
        )
        parser.add_argument(f"--{part}-rz", default="0", metavar="UM", help=tr("the roughness"))


def _describe_fit(parser: ArgumentParser) -> None:
    parser.add_argument("designation", nargs="+", help='"100 H7/s6"')
    materials = tr(
        "A MATERIAL is one of {names}, or its values: expansion in µm/(m·K), then optionally "
        "modulus in GPa, Poisson's ratio and yield in MPa, as in 11.5:210:0.3:305."
    ).format(names=", ".join(COMMON_MATERIALS))
    parser.epilog = f"{materials} {parser.epilog}"


def _material(text: str) -> Material:
    if text[:1].isalpha():
        return material(text)
    values = [value or None for value in text.split(":")]
    if len(values) > 4:
        raise ToleranceError(tr("“{text}”: a material has at most four values.").format(text=text))
    return Material(text, *values)


def _temperature(options: Namespace) -> int:
    cold, (hole, hole_c), (shaft, shaft_c) = (
        fit_from(options.designation),
        options.hole,
        options.shaft,
    )
    warm = fit_at_temperature(cold, Conditions(_material(hole), hole_c, _material(shaft), shaft_c))
    data = {
        "fit": fit_data(cold),
        "working_fit": fit_data(warm),
        "kind_changes": cold.kind != warm.kind,
    }
    lines = [
        fit_text(cold),
        aligned_text(temperature_rows(cold, warm)),
        temperature_warning(cold, warm),
    ]
    answer(options, data, "\n".join(lines).rstrip())
    return FINE


def _press(options: Namespace) -> int:
    fit = fit_from(options.designation)
    press = press_fit(
        fit,
        hub_diameter_mm=options.hub_diameter,
        length_mm=options.length,
        shaft_bore_mm=options.shaft_bore,
        hub_material=_material(options.hub_material),
        shaft_material=_material(options.shaft_material),
        friction=options.friction,
        hub_rz_um=options.hub_rz,
        shaft_rz_um=options.shaft_rz,
    )
    data = {
        "fit": fit_data(fit),
        "loosest": vars(press.loosest),
        "tightest": vars(press.tightest),
        "assembly_temperature_c": press.assembly_temperature_c,
        "hub_yields": press.hub_yields,
        "remarks": press_remarks(press),
    }
    answer(
        options,
        data,
        "\n".join([fit_text(fit), aligned_text(press_table(press)), *press_remarks(press)]),
    )
    return FINE
