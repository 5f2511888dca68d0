"""An anchor as JSON. `docs/stored-format.md` describes the keys, which are in users' files."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from FreeCAD import Vector

from ...errors import ToleranceError
from ...geometry.patches import Patch, Point, Surface, coordinates
from ...standards.forms import Form
from ...translation import tr
from ..origins.origin import SketchIndex
from .anchor import ENDLESS, Anchor, OriginRef, Piece, SurfaceRecord
from .lookalikes import Family, Peers

Data = dict[str, Any]

_TWO_PLANES = (Surface.PLANE, Surface.PLANE)
_SURFACES: dict[Form, list[tuple[Surface, ...]]] = {
    Form.DIAMETER: [(Surface.CYLINDER,)],
    Form.RADIUS: [(Surface.CYLINDER,)],
    Form.WIDTH: [_TWO_PLANES],
    Form.DISTANCE: [_TWO_PLANES, (Surface.PLANE, Surface.CYLINDER)],
    Form.ANGLE: [_TWO_PLANES, (Surface.CONE,)],
}


def anchor_text(anchor: Anchor) -> str:
    return json.dumps(anchor_data(anchor), separators=(",", ":"))


def read_anchor(text: str) -> Anchor:
    with reading_a_record():
        return anchor_from(json.loads(text))


@contextmanager
def reading_a_record() -> Iterator[None]:
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError) as error:
        raise ToleranceError(tr("The record of its feature is damaged.")) from error


def anchor_data(anchor: Anchor) -> Data:
    return {
        "form": anchor.form.value,
        "surfaces": [_surface_data(record) for record in anchor.surfaces],
        "box": anchor.box,
        "lost": anchor.is_lost,
        "displaced": anchor.is_displaced,
        "untraced": anchor.is_untraced,
        "ahead_of_shape": anchor.is_ahead_of_shape,
        "picked_zones": anchor.picked_zones,
        "zone": anchor.is_zone,
    }


def anchor_from(data: Data) -> Anchor:
    if "tracks" in data:
        data = _from_format_1(data)
    surfaces = tuple(map(_read_surface, data["surfaces"]))
    form = Form(data["form"])
    if tuple(record.kind for record in surfaces) not in _SURFACES[form]:
        raise ValueError(form)
    return Anchor(
        form,
        surfaces,
        box=data["box"] and tuple(map(float, data["box"])),
        is_lost=data["lost"],
        is_displaced=data["displaced"],
        is_untraced=data["untraced"],
        is_ahead_of_shape=data["ahead_of_shape"],
        picked_zones=None if data["picked_zones"] is None else tuple(data["picked_zones"]),
        is_zone=data["zone"],
    )


def first_form(text: str) -> str:
    """For a tolerance of format 1, which has no property for it."""
    try:
        return read_anchor(text).form.value
    except ToleranceError:
        return ""


def _from_format_1(old: Data) -> Data:
    """What format 1 did not record is left empty, and `renewal` fills it in from the shape."""
    surfaces = [
        {
            "pieces": track["pieces"],
            "neighbours": track["neighbours"],
            "origins": [
                {
                    **thread,
                    "sketch_indexes": [thread["slot"]] if thread["slot"] else [],
                    "zero": None,
                }
                for thread in track["threads"]
            ],
            "family": track["family"] and {**track["family"], "reach": None},
            "peers": None,
        }
        for track in old["tracks"]
    ]
    return {
        **old,
        "form": "diameter" if len(surfaces) == 1 else "width",
        "surfaces": surfaces,
        "ahead_of_shape": old["slots_hold"],
        "picked_zones": [],
        "zone": False,
    }


def _surface_data(record: SurfaceRecord) -> Data:
    family = record.family
    return {
        "pieces": [_patch_data(patch) for patch in record.pieces],
        "neighbours": [_patch_data(patch) for patch in record.neighbours],
        "origins": [_origin_data(origin) for origin in record.origins],
        "family": family
        and {
            "count": family.count,
            "centre": family.centre,
            "spread": family.spread,
            "reach": family.reach,
        },
        "peers": record.peers and record.peers.text,
    }


def _read_surface(data: Data) -> SurfaceRecord:
    if not data["pieces"]:
        raise ValueError(data)
    family = data["family"]
    return SurfaceRecord(
        tuple(map(_read_patch, data["pieces"])),
        tuple(map(_read_patch, data["neighbours"])),
        tuple(map(_read_origin, data["origins"])),
        family
        and Family(family["count"], _point(family["centre"]), family["spread"], family["reach"]),
        None if data["peers"] is None else Peers(str(data["peers"])),
    )


def _origin_data(origin: OriginRef) -> Data:
    return {
        "key": origin.key,
        "facing": origin.facing,
        "pieces": [_piece_data(piece) for piece in origin.pieces],
        "copies": origin.copies,
        "sketch_indexes": [
            [each.maker, each.elements, each.number] for each in origin.sketch_indexes
        ],
        "zero": origin.zero,
    }


def _read_origin(data: Data) -> OriginRef:
    return OriginRef(
        data["key"],
        data["facing"],
        tuple(map(_read_piece, data["pieces"])),
        data["copies"],
        tuple(SketchIndex(*each) for each in data["sketch_indexes"]),
        data["zero"] and _point(data["zero"]),
    )


def _piece_data(piece: Piece) -> list[Any]:
    is_own = None if piece.is_gone else piece.is_own
    return [*piece.along, is_own, *(() if piece.across == ENDLESS else piece.across)]


def _read_piece(data: list[Any]) -> Piece:
    start, end, is_own, *across = data
    low, high = across or ENDLESS
    return Piece(
        (float(start), float(end)), (float(low), float(high)), bool(is_own), is_own is None
    )


def _patch_data(patch: Patch) -> list[Any]:
    points = map(coordinates, (patch.direction, *patch.corners))
    return [patch.diameter, patch.inner, *points, *([patch.taper] if patch.taper else [])]


def _read_patch(data: list[Any]) -> Patch:
    diameter, inner, direction, *corners = data
    taper = corners.pop() if len(corners) == 3 else 0.0
    if len(corners) != (2 if diameter else 4):
        raise ValueError(data)
    points = tuple(Vector(*each) for each in corners)
    return Patch(Vector(*direction), points, diameter, inner, taper=taper)


def _point(numbers: Sequence[float]) -> Point:
    x, y, z = numbers
    return x, y, z
