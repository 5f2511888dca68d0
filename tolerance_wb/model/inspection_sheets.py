"""The inspection sheet of a part."""

from collections import Counter
from typing import Any

from ..analysis.inspection.readings.sheet import SheetRow, sheet_rows
from ..errors import ToleranceError
from ..translation import tr
from .assembly.instances import instances_in
from .host import DocumentObject
from .size_tolerance.lookup import applied_to

_MOST_PIECES = 500


def sheet_for(part: DocumentObject, pieces: int) -> list[SheetRow]:
    """Refused while a tolerance is lost or invalid, since the sheet would lack it."""
    if not hasattr(part, "getSubObject"):
        raise ToleranceError(tr("Select a part that has tolerances."))
    if not isinstance(pieces, int) or not 0 < pieces <= _MOST_PIECES:
        raise ToleranceError(
            tr("A sheet has columns for 1 to {most} parts.").format(most=_MOST_PIECES)
        )
    features = []
    for solid in dict.fromkeys(instance.part for instance in instances_in([part])):
        tolerances = applied_to(solid)
        counts, seen = Counter(each.tolerance for each in tolerances.all), Counter[Any]()
        for each in sorted(tolerances.all, key=lambda found: found.tolerance.Number):
            seen[each.tolerance] += 1
            number = each.tolerance.Number
            number = f"{number}-{seen[each.tolerance]}" if counts[each.tolerance] > 1 else number
            state = ((each.state.feature and tolerances.on(each.state.feature)) or each).state
            if not (state.limits and state.feature):
                raise ToleranceError(f"{each.tolerance.Label}: {state.problem}")
            place = " ".join(
                f"{axis}{round(getattr(state.feature.centre, axis), 1) + 0.0:g}" for axis in "xyz"
            )
            features.append((number, f"{solid.Label} ({place})", state.limits, state.feature.form))
    if not features:
        raise ToleranceError(tr("“{name}” has no tolerances.").format(name=part.Label))
    return sheet_rows(features, pieces)
