"""Limits and fits in words, as rows of a name and a value for panels, reports and the console."""

from decimal import Decimal

from ..standards.classes import Side
from ..standards.forms import Form
from ..standards.limits import Basis, Fit, FitKind, Limits
from ..translation import tr
from .to_text import designation_text, limit_lines, number_text, signed_text

Rows = list[tuple[str, str]]


def side_name(side: Side, *, form: Form = Form.DIAMETER) -> str:
    if form is Form.DIAMETER:
        return tr("Hole") if side == "hole" else tr("Shaft")
    return tr("Slot") if side == "hole" else tr("Key")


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


def clearance_text(smallest_um: Decimal, largest_um: Decimal, separator: str = ".") -> str:
    """A range of clearance in one phrase, with interference named rather than negative."""
    low, high = (number_text(abs(value), separator) for value in (smallest_um, largest_um))
    if smallest_um >= 0:
        return tr("clearance {low} to {high} µm").format(low=low, high=high)
    if largest_um <= 0:
        return tr("interference {low} to {high} µm").format(low=high, high=low)
    return tr("{low} µm interference to {high} µm clearance").format(low=low, high=high)


def gist_of(fit: Fit, separator: str = ".") -> str:
    limits = clearance_text(fit.min_clearance_um, fit.max_clearance_um, separator)
    return f"{kind_name(fit.kind)}: {limits}"


def limits_rows(limits: Limits, separator: str = ".") -> Rows:
    lines = limit_lines(limits, separator)
    if not limits.has_both_limits:
        name = tr("Largest size") if limits.upper_um.is_finite() else tr("Smallest size")
        return [(name, f"{lines[0].split()[0]} mm")]
    return [
        (tr("Upper deviation"), f"{signed_text(limits.upper_um, separator)} µm"),
        (tr("Lower deviation"), f"{signed_text(limits.lower_um, separator)} µm"),
        (tr("Largest size"), f"{lines[0]} mm"),
        (tr("Smallest size"), f"{lines[1]} mm"),
        (tr("Tolerance"), micrometres(limits.tolerance_um, separator)),
    ]


def fit_rows(fit: Fit, separator: str = ".", *, form: Form = Form.DIAMETER) -> Rows:
    low, high = fit.min_clearance_um, fit.max_clearance_um
    extremes = {
        "clearance": [(tr("Largest clearance"), high), (tr("Smallest clearance"), low)],
        "transition": [(tr("Largest clearance"), high), (tr("Largest interference"), low)],
        "interference": [(tr("Largest interference"), low), (tr("Smallest interference"), high)],
    }[fit.kind]
    rows = [(tr("Kind"), kind_name(fit.kind))]
    rows += [(name, micrometres(abs(value), separator)) for name, value in extremes]
    rows += [(tr("Span"), micrometres(fit.span_um, separator))]
    rows += [(tr("System"), basis_name(fit.basis))]
    sides: list[tuple[Side, Limits]] = [("hole", fit.hole), ("shaft", fit.shaft)]
    for side, limits in sides:
        name = f"{side_name(side, form=form)} {designation_text(limits, separator)}"
        largest, smallest = limit_lines(limits, separator)
        rows.append((name, tr("{low} to {high} mm").format(low=smallest, high=largest)))
    return rows
