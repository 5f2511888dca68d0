"""Cost, temperature and press fits in words, for the calculator and the console alike."""

from decimal import Decimal

from ..analysis.cost import relative_cost, usual_processes
from ..analysis.press_fit import PressFit, hottest_c
from ..notation.phrases import Rows, gist_of
from ..notation.to_text import number_text
from ..standards.limits import Fit, Limits
from ..translation import tr


def cost_rows(*sizes: Limits, separator: str = ".") -> Rows:
    classed = [each for each in sizes if each.tolerance_class]
    if not classed:
        return []
    cost = sum(map(relative_cost, classed), Decimal(0))
    rows = [(tr("Relative cost"), number_text(cost, separator, 2))]
    for each in classed:
        names = ", ".join(usual_processes(each)) or tr("no usual process")
        rows.append((tr("Making {name}").format(name=each.tolerance_class), names))
    return rows


def temperature_rows(cold: Fit, warm: Fit, separator: str = ".") -> Rows:
    return [(tr("At 20 °C"), gist_of(cold, separator)), (tr("Working"), gist_of(warm, separator))]


def temperature_warning(cold: Fit, warm: Fit) -> str:
    if cold.kind == warm.kind:
        return ""
    return tr("Warning: the kind of fit changes at working temperature.")


def press_table(press: PressFit, separator: str = ".") -> list[list[str]]:
    quantities = [
        (tr("Interference, µm"), "interference_um"),
        (tr("After smoothing, µm"), "effective_interference_um"),
        (tr("Pressure, MPa"), "pressure_mpa"),
        (tr("Torque, N·m"), "torque_nm"),
        (tr("Axial and pressing force, N"), "axial_force_n"),
        (tr("Hoop stress in hub, MPa"), "hoop_stress_mpa"),
        (tr("Share of hub's yield"), "yield_ratio"),
    ]
    rows = [["", tr("Loosest"), tr("Tightest")]]
    for name, field in quantities:
        values = [getattr(grip, field) for grip in (press.loosest, press.tightest)]
        rows.append([name, *("–" if v is None else number_text(v, separator) for v in values)])
    return rows


def press_remarks(press: PressFit, separator: str = ".") -> list[str]:
    remarks = []
    if press.hub_yields:
        remarks.append(tr("Warning: the hub yields, so these elastic figures are too high."))
    if press.hub_yields is None:
        remarks.append(tr("The hub has no yield strength: check its hoop stress against fracture."))
    if not press.loosest.pressure_mpa:
        remarks.append(tr("Warning: the loosest pair does not grip at all."))
    if press.assembly_temperature_c is not None:
        text = tr("To shrink it on, heat the hub to {celsius} °C.")
        if press.heating_spoils_hub:
            text = tr(
                "Warning: shrinking it on would take {celsius} °C, and over about {limit} °C the "
                "hub is spoilt. Press it on, or cool the shaft too."
            )
        celsius = number_text(press.assembly_temperature_c, separator)
        remarks.append(text.format(celsius=celsius, limit=hottest_c(press.hub_material)))
    given = tr("For a hub of {hub}, a shaft of {shaft}, and a friction of {friction}.").format(
        hub=tr(press.hub_material.name),
        shaft=tr(press.shaft_material.name),
        friction=number_text(press.friction, separator),
    )
    assumptions = tr("Assumes elastic plain rings, a static load at 20 °C, and no safety factor.")
    return [*remarks, given, assumptions]
