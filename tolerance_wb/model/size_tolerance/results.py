"""The properties of a size tolerance, and writing its state into them."""

import math
from decimal import Decimal

from ...notation.to_text import nominal_text, size_text
from ...translation import tr, tr_later
from ..host import ToleranceObject
from ..origins.origin import identity
from ..properties import FORMAT_VERSION, INTERNAL, OUTPUT, READ_ONLY, VERSION_PROPERTY, assign
from .place import note_frame
from .state import State, state_of

_RESULT = READ_ONLY | OUTPUT
PROPERTIES = (
    ("String", "Designation", 0, tr_later("A class, deviations or limits, such as H7 or ±0.1")),
    ("LinkGlobal", "Part", READ_ONLY, tr_later("The finished part")),
    ("Enumeration", "Status", _RESULT, tr_later("Lost: the feature is gone. Invalid: see Problem")),
    ("String", "Problem", _RESULT, tr_later("Why the tolerance is lost or invalid")),
    ("Distance", "NominalValue", _RESULT, tr_later("The size as modelled")),
    ("Distance", "UpperTolerance", _RESULT, tr_later("Upper deviation")),
    ("Distance", "LowerTolerance", _RESULT, tr_later("Lower deviation")),
    ("Distance", "MaxSize", _RESULT, tr_later("Largest size")),
    ("Distance", "MinSize", _RESULT, tr_later("Smallest size")),
    ("Vector", "LabelOffset", OUTPUT, tr_later("From the feature to its label; 0 is automatic")),
    ("LinkHidden", "Source", INTERNAL, ""),
    ("String", "Anchor", INTERNAL, ""),
    ("String", "AnchorOwner", INTERNAL, ""),
    ("Placement", "AnchorFrame", INTERNAL, ""),
    ("String", "StatedFor", INTERNAL, ""),
    ("String", "Serial", INTERNAL, ""),
)


def refresh(obj: ToleranceObject) -> str:
    """Brings the properties up to date. Returns the problem, if there is one."""
    state = state_of(obj)
    feature, limits = state.feature, state.limits
    if assign(obj, Anchor=state.anchor):
        assign(obj, **{VERSION_PROPERTY: FORMAT_VERSION})
    assign(obj, Status=state.status, Problem=state.problem, Label=label_of(obj, state))
    if obj.Part:
        assign(obj, AnchorOwner=identity(obj))
    if obj.Part and (feature or state.status == "Lost"):  # else the anchor is as it was
        note_frame(obj)
    if feature and limits and obj.StatedFor.rpartition("@")[0] != obj.Designation:
        assign(obj, StatedFor=f"{obj.Designation}@{feature.size}")
    _show_number(obj, "NominalValue", feature.size if feature else None)
    _show_number(obj, "UpperTolerance", limits.upper_um / 1000 if limits else None)
    _show_number(obj, "LowerTolerance", limits.lower_um / 1000 if limits else None)
    _show_number(obj, "MaxSize", limits.max_mm if limits else None)
    _show_number(obj, "MinSize", limits.min_mm if limits else None)
    return state.problem


def label_of(obj: ToleranceObject, state: State, separator: str = ".") -> str:
    if state.feature and state.limits:
        return size_text(state.limits, form=state.feature.form, separator=separator)
    designation = obj.Designation[:40]
    if state.status == "Lost":
        return tr("{designation} (lost)").format(designation=designation)
    if state.feature:
        designation = f"{nominal_text(state.feature.size, form=state.feature.form)} {designation}"
    return tr("{designation} (invalid)").format(designation=designation)


def _show_number(obj: ToleranceObject, name: str, number: Decimal | None) -> None:
    """Not a number where there is none, so that nothing can be worked out from an old one."""
    shown = getattr(obj, name).Value
    value = float(number) if number is not None and number.is_finite() else math.nan
    if math.isnan(value) != math.isnan(shown):
        obj.setPropertyStatus(name, "Hidden" if math.isnan(value) else "-Hidden")
    elif math.isnan(value) or value == shown:
        return
    setattr(obj, name, value)
