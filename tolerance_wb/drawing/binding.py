"""Writes a tolerance on a dimension, and remembers enough to take it off again."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from ..errors import ToleranceError
from ..model.host import Dimension
from ..model.properties import (
    INTERNAL,
    KIND_PROPERTY,
    VERSION_PROPERTY,
    is_newer,
    kind_of,
    mark,
    quietly,
)
from ..model.references import FeatureRef, read_reference, reference_data
from ..model.size_tolerance.state import State
from ..model.units import prints_in_mm
from ..notation.callouts import Callout, Style, angle_callout, fit_callout, size_callout
from ..notation.dimension_text import DimensionText, split_dimension_text
from ..notation.feature_text import count_text
from ..notation.to_text import NOTATIONS, number_text
from ..standards.angles import AngleLimits
from ..standards.limits import Fit
from ..translation import speaking, tr, tr_later

KIND = "Dimension"
AS_PAGE = "page"

_PLAIN_VALUE = "%.2w"
_NO_TOLERANCE = {
    "FormatSpecOverTolerance": "%+.2w",
    "FormatSpecUnderTolerance": "%+.2w",
    "OverTolerance": 0.0,
    "UnderTolerance": 0.0,
    "ArbitraryTolerances": False,
    "EqualTolerance": True,
}
_PROPERTIES = (
    ("String", "ToleranceBinding", INTERNAL, ""),
    ("Enumeration", "ToleranceNotation", 0, tr_later("How the tolerance is written here")),
)
# In the order in which they are set, the two switches last.
_WRITTEN = (
    "FormatSpec",
    "Arbitrary",
    "FormatSpecOverTolerance",
    "FormatSpecUnderTolerance",
    "OverTolerance",
    "UnderTolerance",
    "ArbitraryTolerances",
    "EqualTolerance",
)

_ever_written: dict[tuple[str, str, int], set[tuple[str, str]]] = {}


@dataclass
class Binding:
    """`docs/stored-format.md` describes the fields."""

    original: dict[str, Any]
    before: str
    value: str
    after: str
    tolerances: list[FeatureRef] = field(default_factory=list)
    by_hand: bool = False
    # Our part of the text; None while the dimension is as it was.
    written: str | None = None
    off_feature: bool = False
    # The nominal size when it was first bound, and when it was last written.
    first_size: str = ""
    size: str = ""
    # A pattern's count, which we write before the user's text unless they are to be left out.
    prefix: str = ""
    shows_count: bool = True


def is_bound(dimension: Dimension) -> bool:
    binding = binding_of(dimension)
    return binding is not None and binding.written is not None


def user_text(dimension: Dimension, size: Decimal) -> DimensionText | None:
    """The text around the value, without what we wrote. None where it takes no tolerance."""
    if (binding := binding_of(dimension)) and binding.written is not None:
        text = split_dimension_text(
            binding.before + _PLAIN_VALUE + binding.after, size, is_literal=False
        )
        return text and DimensionText(binding.before, binding.value, "", binding.after)
    return split_dimension_text(dimension.FormatSpec, size, is_literal=dimension.Arbitrary)


def new_binding(dimension: Dimension, text: DimensionText) -> Binding:
    old, new = (
        binding_of(dimension),
        Binding(_values(dimension), text.before, text.value, text.after),
    )
    if old and old.written is None:
        return replace(new, tolerances=old.tolerances, by_hand=old.by_hand)
    return old or new


def binding_of(dimension: Dimension) -> Binding | None:
    """With whatever the user has typed since it was written."""
    if kind_of(dimension) != KIND or not dimension.ToleranceBinding:
        return None
    binding = _read(dimension.ToleranceBinding)
    if binding.written is None and _values(dimension) == binding.original:
        return binding
    # An undo step may hold the text and not its record, or the other way round.
    ours = [(binding.prefix, binding.written), *_ever_written.get(key_of(dimension), ())]
    for prefix, written in ours:
        whole = f"{prefix}{binding.before}{written}{binding.after}"
        if written is not None and dimension.FormatSpec == whole:
            return replace(binding, prefix=prefix, written=written)
    if binding.written is None:
        return None
    return _retyped(binding, dimension.FormatSpec, is_arbitrary=dimension.Arbitrary)


def key_of(dimension: Dimension) -> tuple[str, str, int]:
    return dimension.Document.Uid, dimension.Document.Name, dimension.ID


def _text(binding: Binding) -> str:
    data = {
        "original": {name: binding.original[name] for name in _WRITTEN},
        "before": binding.before,
        "value": binding.value,
        "after": binding.after,
        "tolerances": [reference_data(each) for each in binding.tolerances],
        "by_hand": binding.by_hand,
        "written": binding.written,
        "astray": binding.off_feature,
        "first_size": binding.first_size,
        "size": binding.size,
        "prefix": binding.prefix,
        "shows_count": binding.shows_count,
    }
    return json.dumps(data)


def _read(text: str) -> Binding:
    try:
        data = json.loads(text)
        return Binding(
            original={name: data["original"][name] for name in _WRITTEN},
            before=data["before"],
            value=data["value"],
            after=data["after"],
            tolerances=[read_reference(each) for each in data["tolerances"]],
            by_hand=data["by_hand"],
            written=data["written"],
            off_feature=data["astray"],
            first_size=data["first_size"],
            size=data["size"],
            prefix=data.get("prefix", ""),
            shows_count=data.get("shows_count", True),
        )
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise ToleranceError(tr("The record of its tolerance is damaged.")) from error


def _retyped(binding: Binding, text: str, *, is_arbitrary: bool) -> Binding:
    ours, value, text = binding.written or "", binding.value, text.removeprefix(binding.prefix)
    before, found, after = text.partition(ours) if ours else text.partition(binding.before or " ")
    if found and not ours:
        before = found
    if not found:
        # Our own part was typed over. While it shows the size, the model's tolerance goes back in.
        split = split_dimension_text(text, Decimal(binding.size or 0), is_literal="%" not in text)
        if split is None:
            theirs = {
                **_NO_TOLERANCE,
                "FormatSpec": text,
                "Arbitrary": is_arbitrary or "%" not in text,
            }
            return Binding(theirs, "", "", "")
        before, after, value = split.before, split.after, split.value if "%" in text else value
    original = {
        **binding.original,
        **(_NO_TOLERANCE if _had_typed(binding) else {}),
        "FormatSpec": before + value + after,
        "Arbitrary": "%" not in value,
    }
    return replace(binding, original=original, before=before, value=value, after=after)


def _had_typed(binding: Binding) -> bool:
    return bool(binding.original["FormatSpec"] != binding.before + binding.value + binding.after)


def _restored(binding: Binding) -> dict[str, Any]:
    """A size or a class that was typed for one size must not come back at another."""
    if binding.size == binding.first_size or not (
        binding.original["Arbitrary"] or _had_typed(binding)
    ):
        return dict(binding.original)
    value = binding.value if "%" in binding.value else _PLAIN_VALUE
    return {
        **_NO_TOLERANCE,
        "FormatSpec": binding.before + value + binding.after,
        "Arbitrary": False,
    }


def write(dimension: Dimension, binding: Binding, states: Sequence[State], style: Style) -> None:
    """`states` are of the bound tolerances; with none left, the dimension is as it was."""
    with quietly(dimension), speaking(style.language):
        if kind_of(dimension) != KIND:
            mark(dimension, KIND, _PROPERTIES)
        if dimension.ToleranceNotation is None:
            dimension.ToleranceNotation = [AS_PAGE, *NOTATIONS]
        if dimension.ToleranceNotation != AS_PAGE:
            style = replace(style, notation=dimension.ToleranceNotation)
        if size := next((str(state.feature.size) for state in states if state.feature), ""):
            binding = replace(binding, first_size=binding.first_size or size, size=size)
        known = _ever_written.setdefault(key_of(dimension), set())
        known.update([(binding.prefix, binding.written)] if binding.written else [])
        values = _restored(binding)
        if states:
            binding = _with_count(binding, states)
            written = _fill_in(values, binding, states, style, _raw_value(dimension))
            known.add((binding.prefix, written))
            binding = replace(binding, written=written)
        else:
            binding = replace(binding, original=values, first_size=binding.size)
            binding = replace(binding, written=None, prefix="")
        _set_values(dimension, values)
        # One of an older format stays so until it changes, and so does its file.
        if not dimension.ToleranceBinding or binding != _read(dimension.ToleranceBinding):
            mark(dimension, KIND)
            dimension.ToleranceBinding = _text(binding)


def mark_unreadable(dimension: Dimension, style: Style) -> None:
    """Numbers of ours that can no longer be kept current must not stand unmarked."""
    if kind_of(dimension) != KIND or is_newer(dimension):
        return
    try:
        binding = binding_of(dimension)
    except ToleranceError:
        # It becomes the user's own text, which they can retype.
        with quietly(dimension), speaking(style.language):
            dimension.FormatSpec += f" ?? {tr('CHECK TOLERANCE')} ??"
            _unmark(dimension)
        return
    if binding and binding.written is not None:
        write(dimension, replace(binding, off_feature=True), [State("OK")], style)


def release(dimension: Dimension) -> None:
    with quietly(dimension):
        if binding := binding_of(dimension):
            _set_values(dimension, _restored(binding))
        if kind_of(dimension) == KIND:
            _unmark(dimension)


def _unmark(dimension: Dimension) -> None:
    for name in (*(spec[1] for spec in _PROPERTIES), KIND_PROPERTY, VERSION_PROPERTY):
        dimension.removeProperty(name)


def fault_of(states: Sequence[State], *, off_feature: bool) -> str:
    """The mark that stands on the page in place of numbers that cannot be vouched for."""
    statuses, sides = (
        {state.status for state in states},
        [s.limits.side for s in states if s.limits],
    )
    if "Lost" in statuses:
        return tr("TOLERANCE LOST")
    if "Invalid" in statuses:
        return tr("TOLERANCE INVALID")
    distinct = {state.limits for state in states if state.limits}
    sizes = {state.feature.size for state in states if state.feature}
    is_one_or_a_fit = len(distinct) == len(set(sides)) and not (None in sides and len(distinct) > 1)
    if off_feature or not is_one_or_a_fit or len(sizes) > 1:
        return tr("CHECK TOLERANCE")
    return ""


def _with_count(binding: Binding, states: Sequence[State]) -> Binding:
    """A count that the user has typed stays theirs, unless it is the pattern's own."""
    is_counted = len(states) == 1 and states[0].is_pattern and binding.shows_count
    text = DimensionText(binding.before, "", "", binding.after)
    if not is_counted or (text.count != states[0].count if text.has_count else text.count > 1):
        return replace(binding, prefix="")
    return replace(binding, before=text.before_without_count, prefix=count_text(states[0].count))


def _fill_in(
    values: dict[str, Any], binding: Binding, states: Sequence[State], style: Style, measured: float
) -> str:
    sign = next((state.feature.form.sign for state in states if state.feature), "")
    text = DimensionText(binding.before, "", "", "")
    has_sign = text.has_diameter_sign or (sign == "R" and "R" in binding.before)
    by_side = {each.side: each for state in states if (each := state.length_limits)}
    unit = f" {style.unit}" if style.unit != style.host_unit else ""
    if fault := fault_of(states, off_feature=binding.off_feature):
        callout, literal, unit = Callout(None, f" ?? {fault} ??"), False, ""
        value = binding.value if "%" in binding.value else _PLAIN_VALUE
    elif isinstance(angle := states[0].limits, AngleLimits):
        nearest = min(angle, angle.supplement, key=lambda a: abs(float(a.nominal_deg) - measured))
        callout, value, literal, unit = angle_callout(nearest, style), "", True, ""
    else:
        if len(by_side) == 2:
            callout = fit_callout(
                Fit(by_side["hole"], by_side["shaft"]), style, ends_line=not binding.after.strip()
            )
        else:
            limits = next(iter(by_side.values()))
            callout = size_callout(limits, style, ends_line=not binding.after.strip())
            if unit and callout.nominal is None:  # the unit follows the limits
                callout = size_callout(limits, style, ends_line=False)
        # Until its view is projected again, TechDraw's own value is still the old size.
        is_current = abs(abs(measured) - float(binding.size)) < 5e-4
        value, literal = _value_text(callout.nominal, binding.value if is_current else "", style)
    is_class = callout.nominal is not None and (callout.stack or not callout.deviations_mm)
    rest = unit + callout.text if is_class else callout.text + unit
    written = ("" if has_sign else sign) + value + rest
    upper, lower = callout.deviations_mm or (0, 0)
    # Numbers are always literal text: TechDraw's formats round them, and differ between versions.
    values.update(
        Arbitrary=literal, FormatSpec=binding.prefix + binding.before + written + binding.after
    )
    values.update(EqualTolerance=False, OverTolerance=float(upper), UnderTolerance=float(lower))
    over, under = callout.stack or ("", "")
    values.update(
        ArbitraryTolerances=True, FormatSpecOverTolerance=over, FormatSpecUnderTolerance=under
    )
    return written


def _raw_value(dimension: Dimension) -> float:
    try:
        return dimension.getRawValue()
    except Exception:  # of many kinds, where its references are broken
        return 0.0


def _value_text(nominal: Decimal | None, users_format: str, style: Style) -> tuple[str, bool]:
    """TechDraw's own live value where it will print the nominal size exactly, else literal text."""
    if nominal is None:
        return "", True
    places = len(number_text(nominal).partition(".")[2])
    has_separator = places or users_format.endswith("f")
    is_local = not has_separator or style.host_separator == style.separator
    is_mm = style.unit == style.host_unit == "mm" and prints_in_mm(nominal)
    if not (users_format.startswith("%") and is_mm and is_local):
        return number_text(nominal, style.separator), True
    digits = users_format[:-1].partition(".")[2]
    is_exact = users_format[-1] in "fw" and digits.isdigit() and int(digits) >= max(places, 1)
    return (users_format if is_exact else f"%.{places}f"), False


def _values(dimension: Dimension) -> dict[str, Any]:
    return {name: getattr(value := getattr(dimension, name), "Value", value) for name in _WRITTEN}


def _set_values(dimension: Dimension, values: dict[str, Any]) -> None:
    if _values(dimension) == values:
        return
    # While either of these is the other way, TechDraw copies the upper tolerance to the lower.
    dimension.EqualTolerance, dimension.ArbitraryTolerances = False, True
    dimension.Arbitrary = True  # or it warns of a text without a number
    for name in _WRITTEN:
        setattr(dimension, name, values[name])
