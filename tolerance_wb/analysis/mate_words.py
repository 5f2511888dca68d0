"""Why a row of a check is as it is."""

from ..notation.phrases import clearance_text
from ..notation.to_text import number_text
from ..translation import tr
from .fit_check import Mate, NearMiss


def misfit_text(mate: Mate, separator: str = ".") -> str:
    """Of a near miss, or of a mate whose shaft is the larger."""
    reason, amount = "size", mate.shaft.size_mm - mate.hole.size_mm
    if isinstance(mate, NearMiss):
        reason, amount = mate.reason, mate.amount
    if mate.form == "width":
        text = _flat_misfit(reason, is_larger=amount > 0)
    elif reason == "offset":
        text = tr("The shaft is {amount} mm off the hole's axis.")
    elif reason == "tilt":
        text = tr("The shaft is tilted by {amount}° in the hole.")
    elif amount > 0:
        text = tr("The shaft is modelled {amount} mm larger than the hole.")
    else:
        text = tr("The shaft is modelled {amount} mm smaller than the hole, with nothing between.")
    return text.format(amount=number_text(abs(amount), separator))


def _flat_misfit(reason: str, *, is_larger: bool) -> str:
    if reason == "offset":
        return tr("It is {amount} mm off the middle of the slot.")
    if reason == "tilt":
        return tr("It is turned by {amount}° in the slot.")
    if is_larger:
        return tr("It is modelled {amount} mm wider than the slot.")
    return tr("It is modelled {amount} mm narrower than the slot, with nothing between.")


def remarks_on(mate: Mate, separator: str = ".") -> list[str]:
    """The weightiest first."""
    remarks = [f"{side._name}: {side.problem}" for side in (mate.hole, mate.shaft) if side.problem]
    if isinstance(mate, NearMiss) or mate.status in ("overlap", "accepted"):
        remarks.append(misfit_text(mate, separator))
    if mate.requirement and not mate.requirement.not_a_fit:
        remarks.append(tr("Required: {requirement}.").format(requirement=mate.requirement))
        if not (mate.hole.limits and mate.shaft.limits):
            remarks.append(tr("That cannot be checked until both sides have limits."))
    if mate._inherited_from:
        remarks.append(tr("That comes from “{name}”.").format(name=mate._inherited_from))
    if warm := mate.working_fit:
        limits = clearance_text(warm.min_clearance_um, warm.max_clearance_um, separator)
        remarks.append(tr("At working temperature: {limits}.").format(limits=limits))
    general = mate.general_fit
    if general and general.kind != "clearance" and mate.status == "gap":
        remarks.append(tr("Under the general tolerances it can jam."))
    return remarks


def evidence_on(mate: Mate) -> list[str]:
    """What its parts are taken for, and why."""
    lines = []
    for side in (mate.hole, mate.shaft):
        if part := side._facts.recognition:
            text = tr("{part} is {name}: {evidence}.")
            text = text if part.is_sure else tr("{part} may be {name}: {evidence}.")
            lines.append(text.format(part=side._name, name=part.name, evidence=part.evidence))
    if thread := mate.hole._facts.thread:
        lines.append(tr("The hole is tapped {thread}.").format(thread=thread))
    return lines
