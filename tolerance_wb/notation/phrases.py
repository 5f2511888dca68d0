"""Limits and fits in words, as rows of a name and a value for panels, reports and the console."""

from decimal import Decimal

from ..standards.angles import AngleLimits
from ..standards.classes import Side
from ..standards.forms import Form
from ..standards.limits import Basis, Fit, FitKind, Limits, Unit
from ..standards.numbers import MM_PER_INCH, UM_PER_MM
from ..translation import tr
from .angles import angle_limit_lines
from .callouts import in_unit
from .to_text import designation_text, exact_inches, limit_lines, number_text, signed_text

Rows = list[tuple[str, str]]


def side_name(side: Side | None, *, form: Form = Form.DIAMETER) -> str:
    if form is Form.DIAMETER:
        return tr("Hole") if side == "hole" else tr("Shaft")
    if form is Form.WIDTH:
        return tr("Inner width") if side == "hole" else tr("Outer width")
    return {Form.DISTANCE: tr("Distance"), Form.RADIUS: tr("Radius"), Form.ANGLE: tr("Angle")}[form]


def kind_name(kind: FitKind) -> str:
    return {
        "clearance": tr("Clearance fit"),
        "transition": tr("Transition fit"),
        "interference": tr("Interference fit"),
    }[kind]


def basis_name(basis: Basis) -> str:
    return {"hole": tr("Hole basis"), "shaft": tr("Shaft basis"), "mixed": tr("Mixed")}[basis]


def micrometres(value: Decimal, separator: str = ".") -> str:
    return f"{number_text(value, separator)} µm"


def fine_text(um: Decimal, separator: str = ".", unit: Unit = "mm", *, signed: bool = False) -> str:
    """A deviation or a clearance without its unit, which is µm or inches."""
    value = um if unit == "mm" else _inches(um / UM_PER_MM)
    return (signed_text if signed else number_text)(value, separator)


def fine_unit(unit: Unit) -> str:
    return "µm" if unit == "mm" else "in"


def reading_unit(limits: Limits) -> str:
    """As it follows a number."""
    return "°" if limits.stated_as == "angle" else " mm"


def unit_of(subject: Fit | Limits) -> Unit:
    """The one that it was stated in."""
    sides = (subject.hole, subject.shaft) if isinstance(subject, Fit) else (subject,)
    return "in" if all(each.unit == "in" for each in sides) else "mm"


def clearance_text(
    smallest_um: Decimal, largest_um: Decimal, separator: str = ".", unit: Unit = "mm"
) -> str:
    """A range of clearance in one phrase, with interference named rather than negative."""
    low, high = (fine_text(abs(value), separator, unit) for value in (smallest_um, largest_um))
    if smallest_um >= 0:
        text = tr("clearance {low} to {high} µm").format(low=low, high=high)
    elif largest_um <= 0:
        text = tr("interference {low} to {high} µm").format(low=high, high=low)
    else:
        text = tr("{low} µm interference to {high} µm clearance").format(low=low, high=high)
    return text.replace("µm", fine_unit(unit))


def gist_of(fit: Fit, separator: str = ".", unit: Unit | None = None) -> str:
    ends = fit.min_clearance_um, fit.max_clearance_um
    return f"{kind_name(fit.kind)}: {clearance_text(*ends, separator, unit or unit_of(fit))}"


def limits_rows(limits: Limits, separator: str = ".", unit: Unit | None = None) -> Rows:
    unit = unit or unit_of(limits)
    shown = in_unit(limits, unit)
    lines = limit_lines(shown, separator)
    if not limits.has_both_limits:
        name = tr("Largest size") if limits.upper_um.is_finite() else tr("Smallest size")
        return [(name, f"{lines[0].split()[0]} {unit}")]
    # In inches they are those of the limits as shown, which are rounded into the zone.
    per_um, fine = 1 if unit == "mm" else UM_PER_MM, fine_unit(unit)
    return [
        (tr("Upper deviation"), f"{signed_text(shown.upper_um / per_um, separator)} {fine}"),
        (tr("Lower deviation"), f"{signed_text(shown.lower_um / per_um, separator)} {fine}"),
        (tr("Largest size"), f"{lines[0]} {unit}"),
        (tr("Smallest size"), f"{lines[1]} {unit}"),
        (tr("Tolerance"), f"{number_text(shown.tolerance_um / per_um, separator)} {fine}"),
    ]


def angle_rows(limits: AngleLimits, separator: str = ".") -> Rows:
    largest, smallest = angle_limit_lines(limits, separator)
    return [(tr("Largest size"), largest), (tr("Smallest size"), smallest)]


def fit_rows(
    fit: Fit, separator: str = ".", *, form: Form = Form.DIAMETER, unit: Unit | None = None
) -> Rows:
    low, high, unit = fit.min_clearance_um, fit.max_clearance_um, unit or unit_of(fit)
    figures = {
        "clearance": [(tr("Largest clearance"), high), (tr("Smallest clearance"), low)],
        "transition": [(tr("Largest clearance"), high), (tr("Largest interference"), low)],
        "interference": [(tr("Largest interference"), low), (tr("Smallest interference"), high)],
    }[fit.kind] + [(tr("Span"), fit.span_um)]
    rows = [(tr("Kind"), kind_name(fit.kind))]
    rows += [
        (name, f"{fine_text(abs(value), separator, unit)} {fine_unit(unit)}")
        for name, value in figures
    ]
    rows += [(tr("System"), basis_name(fit.basis))]
    sides: list[tuple[Side, Limits]] = [("hole", fit.hole), ("shaft", fit.shaft)]
    for side, limits in sides:
        stated = limits.table_class if limits.stated_as == "inch_class" else ""
        name = f"{side_name(side, form=form)} {stated or designation_text(limits, separator)}"
        largest, smallest = limit_lines(in_unit(limits, unit), separator)
        span = tr("{low} to {high} mm").format(low=smallest, high=largest)
        rows.append((name, span.replace("mm", unit)))
    return rows


def _inches(mm: Decimal) -> Decimal:
    exactly = exact_inches(mm)
    return round(mm / MM_PER_INCH, 5) if exactly is None else exactly
