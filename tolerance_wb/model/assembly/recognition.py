"""Which standard part an object is, and the user's say in that."""

import re
from collections.abc import Callable, Sequence
from pathlib import PureWindowsPath

from ...analysis.preferred_fits import require_choice
from ...analysis.standard_parts import (
    PART_KINDS,
    Bar,
    Recognition,
    Turned,
    as_told,
    from_names_and_sizes,
    from_properties,
    has_telling_name,
)
from ...geometry.part_shapes import may_be_standard
from ...geometry.shape_reading import ShapeReading
from ...translation import tr
from ..documents import undo_step
from ..host import DocumentObject
from ..partial_files import loaded_whole
from ..parts import body_of, object_path
from ..picks import owner_of
from ..properties import INTERNAL, add_properties, assign, quietly, quietly_around
from .instances import Instance

# On the part itself, so that it holds in every assembly.
PROPERTY = "ToleranceStandardPart"
NONE = "none"

_GENERIC = re.compile(r"(?:Body|Part|Solid|Shape|Compound|Undefined|Körper|Cuerpo|Cut|Link)?\d*")


def recognise(
    instance: Instance, geometry: ShapeReading, measure: Callable[[], Turned | Bar | None]
) -> Recognition | None:
    """`measure` is called only for a part that could be a standard one."""
    part = instance.part
    names = part.PropertiesList
    told = getattr(part, PROPERTY) if PROPERTY in names else ""
    if told:
        return as_told(told, names_of(instance), measure()) if told in PART_KINDS else None
    # Older files of that add-on begin its properties in lower case.
    for sort, size, mark in (
        ("Type", "Diameter", "MatchOuter"),
        ("type", "diameter", "matchOuter"),
    ):
        if (
            sort in names
            and size in names
            and {mark, "BaseObject", "baseObject"}.intersection(names)
        ):
            return from_properties(str(getattr(part, sort)), str(getattr(part, size)), measure())
    words = names_of(instance)
    if has_telling_name(words) or may_be_standard(geometry):
        return from_names_and_sizes(words, measure())
    return None


def is_told(part: DocumentObject) -> bool:
    return bool(getattr(part, PROPERTY, ""))


def names_of(instance: Instance) -> str:
    """Its container's and its file's say what it is only where its own say nothing."""
    part = instance.part
    names = [instance.label, part.Label]
    if source := getattr(part, "sourceFile", ""):
        names.append(PureWindowsPath(str(source)).stem)
    if _GENERIC.fullmatch(part.Label):
        names.append(parent_label(instance))
        names += [part.Document.Label] * (part.Document is not instance.root.Document)
    return " ".join(names)


def parent_label(instance: Instance) -> str:
    if not instance.path:
        return ""
    parent = instance.root.getSubObject(object_path(instance.path[:-1]), retType=1)
    return parent.Label if parent else ""


def tell_kind(parts: Sequence[DocumentObject], kind: str | None) -> None:
    require_choice("kind", kind, (*PART_KINDS, NONE, None))
    owners = [owner_of(each, "")[0] for each in parts]
    owners = loaded_whole([body_of(each) or each for each in owners])
    with undo_step(tr("Standard Part"), owners[0].Document):
        for part in owners:
            with quietly(part), quietly_around(part):
                add_properties(part, [("String", PROPERTY, INTERNAL, "")])
                assign(part, **{PROPERTY: kind or ""})
