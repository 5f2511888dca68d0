"""The properties of a size tolerance, and writing its state into them."""

import math
from decimal import Decimal
from functools import lru_cache

import FreeCAD

from ...notation.feature_text import (
    AnyLimits,
    both_deviations_text,
    both_limits_text,
    feature_text,
    measure_text,
)
from ...standards.angles import AngleLimits, degrees
from ...standards.forms import Form
from ...standards.limits import Limits, Unit
from ...standards.numbers import UM_PER_MM, exact
from ...translation import tr, tr_later
from ..anchors.anchor_json import first_form
from ..host import ToleranceObject
from ..origins.origin import identity
from ..properties import (
    FORMAT_VERSION,
    HIDDEN,
    INTERNAL,
    OUTPUT,
    READ_ONLY,
    VERSION_PROPERTY,
    PropertySpec,
    add_properties,
    assign,
    kind_of,
    quietly,
)
from .place import geometry_under, located, note_frame
from .state import State, state_of

_RESULT = READ_ONLY | OUTPUT
# For expressions. The property editor would round them, so it is shown texts instead.
_NUMBERS = ("NominalValue", "UpperTolerance", "LowerTolerance", "MaxSize", "MinSize")
_SINCE_FORMAT_2 = (
    ("String", "Form", _RESULT, tr_later("What it is the size of")),
    ("Integer", "Count", _RESULT, tr_later("How many features it covers")),
    ("Integer", "Number", OUTPUT, tr_later("On the inspection sheet and in balloons")),
    ("String", "Limits", _RESULT, tr_later("MaxSize and MinSize, in full")),
    ("String", "Deviations", _RESULT, tr_later("UpperTolerance and LowerTolerance, in full")),
)
_PROPERTIES = (
    ("String", "Designation", 0, tr_later("A class, deviations or limits, such as H7 or ±0.1")),
    ("LinkGlobal", "Part", READ_ONLY, tr_later("The finished part")),
    ("Enumeration", "Status", _RESULT, tr_later("Lost: the feature is gone. Invalid: see Problem")),
    ("String", "Problem", _RESULT, tr_later("Why the tolerance is lost or invalid")),
    *_SINCE_FORMAT_2,
    ("Vector", "LabelOffset", OUTPUT, tr_later("From the feature to its label; 0 is automatic")),
    ("LinkHidden", "Source", INTERNAL, ""),
    ("String", "Anchor", INTERNAL, ""),
    ("String", "AnchorOwner", INTERNAL, ""),
    ("Placement", "AnchorFrame", INTERNAL, ""),
    ("String", "StatedFor", INTERNAL, ""),
    ("String", "Serial", INTERNAL, ""),
)


def properties_for(form: Form) -> list[PropertySpec]:
    type_name = "Angle" if form is Form.ANGLE else "Distance"
    return [*_PROPERTIES, *((type_name, name, _RESULT | HIDDEN, "") for name in _NUMBERS)]


def add_new_properties(obj: ToleranceObject) -> None:
    """To one of format 1, from what it has stored, since its part may not be read yet."""
    if hasattr(obj, "Count"):
        return
    with quietly(obj):
        add_properties(obj, _SINCE_FORMAT_2)
        obj.Count, obj.Form = 1, first_form(obj.Anchor)
        earlier = (each for each in obj.Document.Objects if each.ID <= obj.ID and kind_of(each))
        obj.Number = sum(getattr(each, "Part", None) is obj.Part for each in earlier)
        values = [getattr(obj, name).Value for name in _NUMBERS]
        if all(map(math.isfinite, values[:3])):
            nominal, upper, lower = (exact(round(each, 7)) for each in values[:3])
            _show_texts(obj, Limits(nominal, upper * UM_PER_MM, lower * UM_PER_MM))
        for name in _NUMBERS:
            obj.setPropertyStatus(name, "Hidden")


def refresh(obj: ToleranceObject) -> str:
    """Brings the properties up to date. Returns the problem, if there is one."""
    add_new_properties(obj)
    state = state_of(obj)
    feature, limits = state.feature, state.limits
    if state.is_pattern and obj.StatedFor:
        _tell_of_leavers(obj, state)
    if assign(obj, Anchor=state.anchor):
        assign(obj, **{VERSION_PROPERTY: FORMAT_VERSION})
    assign(obj, Status=state.status, Problem=state.problem, Label=label_of(obj, state))
    if obj.Part:
        assign(obj, AnchorOwner=identity(obj))
        if feature or state.status == "Lost":  # else the anchor is as it was
            note_frame(obj)
    if feature and limits and obj.StatedFor.rpartition("@")[0] != obj.Designation:
        assign(obj, StatedFor=f"{obj.Designation}@{feature.size}")
    assign(obj, Count=len(state.features), Form=feature.form.value if feature else obj.Form)
    _show_texts(obj, limits)
    numbers = (feature.size if feature else None, *_numbers_of(limits))
    for name, number in zip(_NUMBERS, numbers, strict=True):
        _show_number(obj, name, number)
    return state.problem


def label_of(obj: ToleranceObject, state: State, separator: str = ".") -> str:
    feature, designation = state.feature, obj.Designation[:40]
    if feature and state.limits:
        return feature_text(state.limits, feature.form, state.count, separator)
    if state.status == "Lost":
        return tr("{designation} (lost)").format(designation=designation)
    if feature:
        designation = f"{measure_text(feature.size, feature.form)} {designation}"
    return tr("{designation} (invalid)").format(designation=designation)


def _tell_of_leavers(obj: ToleranceObject, state: State) -> None:
    """A hole that is still there and has lost its tolerance is easily overlooked."""
    members = located(obj, geometry_under(obj))[0]
    resting = len(members.coverage.anchors) - len(members.features)
    if resting and state.count < obj.Count:
        message = tr("{name} no longer covers {count} of its features, whose size has changed.")
        FreeCAD.Console.PrintWarning(message.format(name=obj.Label, count=resting) + "\n")


def _numbers_of(limits: AnyLimits | None) -> tuple[Decimal | None, ...]:
    if limits is None:
        return (None,) * 4
    if isinstance(limits, AngleLimits):
        deviations = degrees(limits.upper_minutes), degrees(limits.lower_minutes)
        return *deviations, limits.max_deg, limits.min_deg
    return limits.upper_um / UM_PER_MM, limits.lower_um / UM_PER_MM, limits.max_mm, limits.min_mm


def _show_texts(obj: ToleranceObject, limits: AnyLimits | None) -> None:
    if isinstance(limits, Limits):
        sizes, deviations = _length_texts(limits, limits.unit)
    else:
        sizes, deviations = _texts(limits) if limits else ("", "")
    assign(obj, Limits=sizes, Deviations=deviations)


def _texts(limits: AnyLimits) -> tuple[str, str]:
    return both_limits_text(limits), both_deviations_text(limits)


@lru_cache(maxsize=1024)
def _length_texts(limits: Limits, unit: Unit) -> tuple[str, str]:
    """Most edits leave them as they were. The unit is given since equal limits may differ in it."""
    return _texts(limits)


def _show_number(obj: ToleranceObject, name: str, number: Decimal | None) -> None:
    """Not a number where there is none, so that nothing can be worked out from an old one."""
    shown = getattr(obj, name).Value
    value = float(number) if number is not None and number.is_finite() else math.nan
    if value != shown and not (math.isnan(value) and math.isnan(shown)):
        setattr(obj, name, value)
