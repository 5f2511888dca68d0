"""Describes selected features and mates for the panels."""

import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from ...analysis.fit_check import Mate, custom_for, form_of
from ...errors import ToleranceError
from ...model import preferences
from ...model.assembly.places import place_of
from ...model.host import active_document
from ...model.materials import material_of
from ...model.picks import Target, owner_of, targets_of
from ...model.size_tolerance.fits import hole_and_shaft
from ...model.size_tolerance.lookup import applied_to
from ...model.units import typing_unit
from ...notation.feature_text import measure_text
from ...notation.phrases import side_name
from ...notation.to_text import with_mm
from ...standards.ansi_b4_1 import SERIES
from ...standards.forms import Form
from ...standards.limits import Unit
from ...standards.numbers import trimmed
from ...translation import tr
from .. import selection
from ..widgets.fit_search import Job

_MOST_LINES = 4


def description(targets: Sequence[Target]) -> str:
    """Such as `2× Hole ⌀10 – Plate`, a line for each sort."""
    counts = Counter(map(_name_of, targets))
    lines = [f"{count}× {text}" if count > 1 else text for text, count in counts.items()]
    return "\n".join(lines[:_MOST_LINES] + ["…"] * (len(lines) > _MOST_LINES))


def _name_of(target: Target) -> str:
    feature = target.feature
    size = measure_text(feature.size, feature.form, preferences.separator(), panel_unit())
    return f"{side_name(feature.side, form=feature.form)} {size} – {target.part.Label}"


def panel_unit() -> Unit:
    return typing_unit(active_document())


def typed_as(designation: str, unit: Unit) -> str:
    """A stored designation, as it must be typed where bare numbers are in this unit."""
    return with_mm(designation) if unit == "in" else designation


def designation_on(target: Target) -> str:
    applied = applied_to(target.part).on(target.feature)
    return applied.tolerance.Designation if applied else ""


def fitting_pair(targets: Sequence[Target]) -> tuple[Target, Target]:
    hole, shaft = hole_and_shaft(targets)
    if hole.feature.size != shaft.feature.size:
        raise ToleranceError(
            tr(
                "The hole is {hole} mm and the shaft {shaft} mm. A fit needs one nominal size."
            ).format(hole=hole.feature.size, shaft=shaft.feature.size)
        )
    return hole, shaft


def first_fit(hole: str, shaft: str, suggestion: str = "") -> str:
    """What the two sides have now, with the usual partner for a side that has nothing."""
    if suggestion and not (hole and shaft):
        inner, outer = (each.strip("()") for each in re.split(r"/(?![^(]*\))", suggestion))
        hole, shaft = hole or inner, shaft or outer
    inch_class = next((each.split()[0] for each in (hole, shaft) if each[:2] in SERIES), "")
    if panel_unit() == "in" and not (hole or shaft):
        return "RC3"
    if inch_class and all(each.startswith(f"{inch_class} ") for each in (hole, shaft) if each):
        return inch_class
    usual = ("H7", "g6") if preferences.basis() == "hole" else ("G7", "h6")
    texts = [typed_as(each, panel_unit()) for each in (hole or usual[0], shaft or usual[1])]
    return "/".join(
        text if text[0].isalpha() and "Ⓔ" not in text else f"({text})" for text in texts
    )


def job_of_pair(hole: Target, shaft: Target) -> Job:
    return Job(
        hole.feature.size,
        hole.feature.form,
        _engaged_length(),
        material_of(hole.part),
        material_of(shaft.part),
        panel_unit(),
        "key" if shaft.feature.form is Form.WIDTH else "",
        "N9/h9" if shaft.feature.form is Form.WIDTH else "",
    )


def job_of_mate(mate: Mate) -> Job:
    hole, shaft = (material_of(place_of(side).instance.part) for side in (mate.hole, mate.shaft))
    found = custom_for(mate, "inner", "normal")
    kind = (
        found[1].kind if found else "key" if place_of(mate.shaft).feature.form is Form.WIDTH else ""
    )
    return Job(
        mate.hole.size_mm,
        form_of(mate),
        _length(mate.engaged_mm),
        hole,
        shaft,
        panel_unit(),
        "dowel" if kind == "fitted screw" else kind,
        mate.suggestion or ("N9/h9" if kind == "key" else ""),
    )


def _engaged_length() -> Decimal | None:
    """Of two selected cylinders, if they stand one inside the other."""
    patches = []
    for obj, path in selection.picks():
        try:
            [target] = targets_of([(obj, path)])
        except (ToleranceError, ValueError):
            return None
        owner, matrix = owner_of(obj, path)
        if owner is not target.part:  # picked on a step of a body
            matrix = matrix.multiply(owner.Placement.inverse().toMatrix())
        patches.append(target.feature.outlines[0].moved(matrix))
    is_engaged = (
        len(patches) == 2 and patches[0].is_aligned(patches[1]) and patches[0].overlaps(patches[1])
    )
    return _length(patches[0].overlap(patches[1])) if is_engaged else None


def _length(mm: float) -> Decimal:
    return trimmed(Decimal(f"{mm:.3f}"))
