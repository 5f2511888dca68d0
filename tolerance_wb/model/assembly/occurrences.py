"""The places at which an assembly holds the assembly of another file."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...analysis.fit_check import Mate, MateSide
from ..host import Document, DocumentObject
from .instances import Instance
from .places import place_of


def occurrences_of(
    inner: Document, instances: Sequence[Instance], mates: Sequence[Mate]
) -> list[dict[int, Mate]]:
    """For each place its mates, by their numbers, with the paths that the inner file gives them."""
    known = {instance.key: _split(instance, inner) for instance in instances}
    # A place counts also where all its mates are gone.
    found: dict[str, dict[int, Mate]] = {each[0]: {} for each in known.values() if each}
    for number, mate in enumerate(mates):
        hole, shaft = known[mate.hole.path], known[mate.shaft.path]
        if hole and shaft and hole[0] == shaft[0]:
            seen = replace(mate, hole=_at(mate.hole, hole[1]), shaft=_at(mate.shaft, shaft[1]))
            found[hole[0]][number] = seen
    return list(found.values())


def _split(instance: Instance, inner: Document) -> tuple[str, str] | None:
    """The path to the link that leads to a container of the inner file, and the path in that."""
    names = instance.path.split(".")[:-1]
    outside: str | None = None
    inside: list[str] = []
    for count in range(len(names) + 1):
        path = "".join(f"{name}." for name in names[:count])
        obj = instance.root.getSubObject(path, retType=1)
        own = _in_file(obj, inner)
        if outside is None and own is not None:
            outside = f"{instance.root.Name}.{path}"
        if outside is not None and not obj.isDerivedFrom("App::DocumentObjectGroup"):
            is_numbered = count and names[count - 1].isdigit() and inside
            inside.append(own.Name if own is not None and not is_numbered else names[count - 1])
    # A link to one of its parts is no place of the inner assembly.
    return (outside, ".".join(inside)) if outside and len(inside) > 1 else None


def _in_file(obj: Any, document: Document) -> DocumentObject | None:
    """Itself, or the first that it links to there. An assembly's link copies the inner links."""
    seen = []
    while obj is not None and obj not in seen:
        if obj.Document is document:
            return obj
        seen.append(obj)
        linked = obj.LinkedObject if "LinkedObject" in obj.PropertiesList else None
        obj = linked[0] if isinstance(linked, tuple) else linked
    return None


def _at(side: MateSide, path: str) -> MateSide:
    place = place_of(side)
    moved = replace(place, instance=replace(place.instance, key=path))
    return replace(side, path=path, _place=moved)
