"""The inspection sheet: a row for each feature, and a column for each part that is measured."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from ....notation.feature_text import AnyLimits, feature_text
from ....standards.angles import AngleLimits
from ....standards.forms import Form
from ....translation import languages, speaking, tr
from .cells import name_pattern, number_in
from .table import cell_at
from .zones import Zone

# Never translated: these two mark a sheet in any language.
_GO, _NO_GO = "GO", "NO-GO"

SheetRow = list[str | Decimal | int | None]


def sheet_rows(
    features: Sequence[tuple[int | str, str, AnyLimits, Form]], pieces: int
) -> list[SheetRow]:
    """Each feature is its number, where it is, its limits, and its form."""
    blanks = [tr("Part {number}").format(number=number + 1) for number in range(pieces)]
    rows: list[SheetRow] = [[*_headings(), _GO, _NO_GO, *blanks]]
    for number, where, limits, form in features:
        if isinstance(limits, AngleLimits):
            sizes = [limits.min_deg, limits.max_deg]
        else:
            sizes = [limits.min_mm, limits.max_mm]
        gauges: Sequence[Decimal | None] = sizes if limits.side == "hole" else sizes[::-1]
        gauges = gauges if limits.side else [None, None]
        rows.append([number, where, feature_text(limits, form), *sizes, *gauges, *[None] * pieces])
    remark = tr("In mm. GO and NO-GO are nominal gauge sizes, without a gauge maker's tolerance.")
    if any(form is Form.ANGLE for *_, form in features):
        remark += " " + tr("Angles are in degrees, or as 30°15'.")
    return [*rows, [None, remark, *[None] * (5 + pieces)]]


def sheet_columns(headings: list[str]) -> dict[int, str]:
    """The roles of a sheet's own columns, in any order and language. Empty for another table."""
    marks = [each.upper() for each in headings]
    if _GO not in marks or _NO_GO not in marks:
        return {}
    known = {_GO: "ignore", _NO_GO: "ignore"}
    for language in languages():
        with speaking(language):
            known |= {name.upper(): role for name, role in _headings().items()}
            known[name_pattern(tr("Part {number}").format(number=1).upper())] = "reading"
    patterns = map(name_pattern, marks)
    return {place: known[each] for place, each in enumerate(patterns) if each in known}


def with_gauge_side(zone: Zone, headings: list[str], cells: list[str]) -> Zone:
    """GO is the smallest size of a hole, and the largest of a shaft."""
    marks = [each.upper() for each in headings]
    go = number_in(cell_at(cells, marks.index(_GO))) if _GO in marks else None
    if go is None or not zone.limits or zone.limits.side:
        return zone
    return Zone(replace(zone.limits, side="hole" if go == zone.limits.min_mm else "shaft"))


def _headings() -> dict[str, str]:
    return {
        tr("No."): "number",
        tr("Feature"): "feature",
        tr("Designation"): "designation",
        tr("Smallest size"): "lower",
        tr("Largest size"): "upper",
    }
