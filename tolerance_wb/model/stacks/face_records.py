"""How a stack finds its faces again. Where more than one could be meant, it finds none."""

from typing import Any

from FreeCAD import Vector

from ...geometry.patches import SAME_PLACE_MM, Patch, coordinates
from ..assembly.checked_parts import CheckedPart
from ..host import Document
from ..references import reference_data, reference_to, tolerance_id
from .flats import Flat

FaceRecord = dict[str, Any]


def face_record(flat: Flat, document: Document) -> FaceRecord:
    patch, alike = flat.patch, _facing(flat.part, flat.patch.direction)
    twins = [each for each in alike if _has_outline(each, patch)]
    walls = (
        [tolerance_id(each.tolerance), side]
        for each in flat.part.tolerances.all
        if each.state.feature and not each.state.is_pattern
        for side, wall in enumerate(each.state.feature.outlines)
        if wall.faces == (flat.name,)
    )
    return {
        "part": reference_data(reference_to(flat.instance, None, document)),
        "normal": coordinates(patch.direction),
        "corners": [coordinates(each) for each in patch.corners],
        "levels": [round(each.centre.dot(patch.direction), 4) for each in alike],
        "twins": len(twins),
        "rank": [each.faces for each in twins].index(patch.faces),
        "wall": next(walls, None),
    }


def face_named_by(record: FaceRecord, part: CheckedPart) -> str | None:
    """By a tolerance that it has; else by its outline; else as the only one that stayed in its
    plane, or the only one that looks that way."""
    old = Patch(Vector(*record["normal"]), tuple(Vector(*each) for each in record["corners"]))
    for each in part.tolerances.all if record["wall"] else ():
        if tolerance_id(each.tolerance) == record["wall"][0] and each.state.feature:
            walls = [wall for wall in each.state.feature.outlines if len(wall.faces) == 1]
            facing = [wall for wall in walls if wall.faces_like(old) and wall.is_parallel(old)]
            if len(walls) == 2 and facing:
                return str((facing if len(facing) == 1 else walls[record["wall"][1] :])[0].faces[0])
    alike = _facing(part, old.direction)
    twins = [each for each in alike if _has_outline(each, old)]
    if len(twins) == record["twins"]:
        return str(twins[record["rank"]].faces[0])
    levels = [round(each.centre.dot(old.direction), 4) for each in alike]
    in_place = [each for each in alike if each.coincides(old)]
    if len(in_place) == 1 and set(record["levels"]) <= set(levels):
        return str(in_place[0].faces[0])
    return str(alike[0].faces[0]) if len(alike) == len(record["levels"]) == 1 else None


def _facing(part: CheckedPart, normal: Vector) -> list[Patch]:
    """Each face that looks this way, in order along it."""
    geometry = part.geometry
    parallel = (
        each for each in geometry.levels.values() if each[0].way.cross(normal).Length < 1e-4
    )
    patches = geometry.face_patches(f"Face{level.face + 1}" for each in parallel for level in each)
    return sorted(
        (p for p in patches if p.direction.dot(normal) > 0), key=lambda p: p.centre.dot(normal)
    )


def _has_outline(patch: Patch, old: Patch) -> bool:
    ends = (zip(patch.interval(way), old.interval(way), strict=True) for way in old.spreads)
    return all(abs(new - was) < SAME_PLACE_MM for pairs in ends for new, was in pairs)
