"""Remarks on a fit that is allowed, but unusual."""

from ..notation.to_text import pair_text
from ..standards.limits import Fit
from ..standards.preferred import preferred_classes
from ..translation import tr
from .fit_search import MOST_GRADES_APART
from .preferred_fits import preferred_fits


def advice(fit: Fit) -> list[str]:
    """Never a refusal. Empty for a usual fit, and for sizes given without a class."""
    hole, shaft = fit.hole.tolerance_class, fit.shaft.tolerance_class
    if not hole or not shaft:
        return []
    remarks = []
    if hole.rank < shaft.rank:
        remarks.append(tr("The hole is finer than the shaft, though holes are harder to make."))
    if abs(hole.rank - shaft.rank) > MOST_GRADES_APART:
        remarks.append(tr("The grades are more than two apart, so the finer one gains little."))
    if fit.basis == "mixed":
        remarks.append(tr("Neither H nor h: a mixed system needs special tools and gauges."))
    unusual = [str(each) for each in (hole, shaft) if each not in preferred_classes(each.side)]
    if unusual:
        remark = tr("Not a preferred class: {classes}.").format(classes=", ".join(unusual))
        if closest := closest_preferred(fit):
            remark += " " + tr("The closest preferred fit is {fit}.").format(fit=pair_text(closest))
        remarks.append(remark)
    return remarks


def closest_preferred(fit: Fit) -> Fit | None:
    """Of the same kind if there is one, with the nearest pair of clearances."""
    options = preferred_fits(fit.hole.nominal_mm, basis="shaft" if fit.basis == "shaft" else "hole")
    return min(
        (option.fit for option in options),
        key=lambda other: (
            other.kind != fit.kind,
            abs(other.min_clearance_um - fit.min_clearance_um)
            + abs(other.max_clearance_um - fit.max_clearance_um),
        ),
        default=None,
    )
