"""Writes a tolerance on a dimension, and remembers enough to take it off again."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from decimal import Decimal
from typing import Any

from PySide import QtCore

from ..model.anchoring.origin import identity
from ..model.evaluation import State
from ..model.stored import INTERNAL, KIND_PROPERTY, VERSION_PROPERTY, assign, kind_of, mark, quietly
from ..notation.callouts import Callout, Style, fit_callout, size_callout
from ..notation.dimension_text import DimensionText, split_dimension_text
from ..notation.typed import DIAMETER_SIGN
from ..notation.writing import NOTATIONS, number_text
from ..standards.limits import Fit
from ..translation import tr, tr_later

KIND = "Dimension"
AS_PAGE = "page"

_PROPERTIES = (
    ("String", "ToleranceBinding", INTERNAL, ""),
    ("Enumeration", "ToleranceNotation", 0, tr_later("How the tolerance is written here")),
)
# In the order in which they are set, the two switches last.
_WRITTEN = (
    "Arbitrary",
    "FormatSpec",
    "FormatSpecOverTolerance",
    "FormatSpecUnderTolerance",
    "OverTolerance",
    "UnderTolerance",
    "ArbitraryTolerances",
    "EqualTolerance",
)


@dataclass
class Binding:
    """`docs/stored-format.md` describes the fields."""

    original: dict[str, Any]
    before: str
    value: str
    after: str
    tolerances: list[str] = field(default_factory=list)
    by_hand: bool = False
    # Our part of the text; None while the dimension is as it was.
    written: str | None = None
    astray: bool = False


def reference_to(tolerance: Any, drawing: Any) -> str:
    """Names a tolerance without linking to it: a link to a lost one would stop the page."""
    home = "" if tolerance.Document is drawing else tolerance.Document.Uid
    return f"{home}/{identity(tolerance)}"


def is_bound(dimension: Any) -> bool:
    binding = binding_of(dimension)
    return binding is not None and binding.written is not None


def user_text(dimension: Any, size: Decimal) -> DimensionText | None:
    """The text around the value, without what we wrote. None where it takes no tolerance."""
    if (binding := binding_of(dimension)) and binding.written is not None:
        return DimensionText(binding.before, binding.value, "", binding.after)
    return split_dimension_text(dimension.FormatSpec, size, is_literal=dimension.Arbitrary)


def new_binding(dimension: Any, text: DimensionText) -> Binding:
    return binding_of(dimension) or Binding(_values(dimension), text.before, text.value, text.after)


def binding_of(dimension: Any) -> Binding | None:
    """With whatever the user has typed around our text since it was written."""
    if kind_of(dimension) != KIND or not dimension.ToleranceBinding:
        return None
    binding, text = Binding(**json.loads(dimension.ToleranceBinding)), dimension.FormatSpec
    if binding.written is None:
        return binding if _values(dimension) == binding.original else None
    if text == binding.before + binding.written + binding.after:
        return binding
    before, found, after = text.partition(binding.written) if binding.written else ("", "", "")
    if not found:
        # Our own part was typed over. The model's tolerance goes back in, and the rest is kept.
        split = split_dimension_text(text, Decimal(0), is_literal=False)
        before, after = (split.before, split.after) if split else (binding.before, binding.after)
    original = {**binding.original, "FormatSpec": before + binding.value + after}
    return replace(binding, original=original, before=before, after=after)


def write(dimension: Any, binding: Binding, states: Sequence[State], style: Style) -> None:
    """`states` are of the bound tolerances; with none left, the dimension is as it was."""
    with quietly(dimension):
        mark(dimension, KIND, _PROPERTIES)
        if dimension.ToleranceNotation is None:
            dimension.ToleranceNotation = [AS_PAGE, *NOTATIONS]
        if dimension.ToleranceNotation != AS_PAGE:
            style = replace(style, notation=dimension.ToleranceNotation)
        values = dict(binding.original)
        written = _fill_in(values, binding, states, style) if states else None
        _set_values(dimension, values)
        assign(dimension, ToleranceBinding=json.dumps(asdict(replace(binding, written=written))))


def release(dimension: Any) -> None:
    with quietly(dimension):
        if binding := binding_of(dimension):
            _set_values(dimension, binding.original)
        if kind_of(dimension) == KIND:
            for name in (*(spec[1] for spec in _PROPERTIES), KIND_PROPERTY, VERSION_PROPERTY):
                dimension.removeProperty(name)


def fault_of(states: Sequence[State], *, astray: bool) -> str:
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
    if (
        astray
        or len(distinct) != len(set(sides))
        or len({each.nominal_mm for each in distinct}) > 1
    ):
        return tr("CHECK TOLERANCE")
    return ""


def _fill_in(
    values: dict[str, Any], binding: Binding, states: Sequence[State], style: Style
) -> str:
    is_round = any(state.feature and state.feature.is_round for state in states)
    has_sign = DimensionText(binding.before, "", "", "").has_diameter_sign
    by_side = {state.limits.side: state.limits for state in states if state.limits}
    if fault := fault_of(states, astray=binding.astray):
        callout, literal = (
            Callout(None, f"{binding.value} ?? {fault} ??"),
            binding.original["Arbitrary"],
        )
        value = ""
    else:
        if len(by_side) == 2:
            callout = fit_callout(Fit(by_side["hole"], by_side["shaft"]), style)
        else:
            callout = size_callout(
                next(iter(by_side.values())), style, ends_line=not binding.after.strip()
            )
        value, literal = _value_text(callout.nominal, binding.value, style)
    unit = " mm" if style.unit == "mm" and not style.host_shows_mm and not fault else ""
    written = (DIAMETER_SIGN if is_round and not has_sign else "") + value + callout.text + unit
    upper, lower = callout.deviations_mm or (0, 0)
    # Numbers are always literal text: TechDraw's formats round them, and differ between versions.
    values.update(Arbitrary=literal, FormatSpec=binding.before + written + binding.after)
    values.update(EqualTolerance=False, OverTolerance=float(upper), UnderTolerance=float(lower))
    over, under = callout.stack or ("", "")
    values.update(
        ArbitraryTolerances=True, FormatSpecOverTolerance=over, FormatSpecUnderTolerance=under
    )
    return written


def _value_text(nominal: Decimal | None, users_format: str, style: Style) -> tuple[str, bool]:
    """TechDraw's own live value where it will print the nominal size exactly, else literal text."""
    if nominal is None:
        return "", True
    places = len(number_text(nominal).partition(".")[2])
    has_separator = places or users_format.endswith("f")
    is_local = not has_separator or QtCore.QLocale().decimalPoint() == style.separator
    if not (users_format.startswith("%") and style.host_shows_mm and is_local):
        return number_text(nominal, style.separator), True
    digits = users_format[:-1].partition(".")[2]
    is_exact = users_format[-1] in "fw" and digits.isdigit() and int(digits) >= max(places, 1)
    return (users_format if is_exact else f"%.{places}f"), False


def _values(dimension: Any) -> dict[str, Any]:
    return {name: getattr(value := getattr(dimension, name), "Value", value) for name in _WRITTEN}


def _set_values(dimension: Any, values: dict[str, Any]) -> None:
    if _values(dimension) == values:
        return
    # While either of these is the other way, TechDraw copies the upper tolerance to the lower.
    dimension.EqualTolerance, dimension.ArbitraryTolerances = False, True
    for name in _WRITTEN:
        setattr(dimension, name, values[name])
