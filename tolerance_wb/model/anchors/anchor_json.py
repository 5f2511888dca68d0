"""An anchor as JSON. `docs/stored-format.md` describes the keys, which are in users' files."""

import json
from collections.abc import Sequence
from typing import Any

from FreeCAD import Vector

from ...errors import ToleranceError
from ...geometry.patches import Patch, Point, coordinates
from ...standards.forms import Form
from ...translation import tr
from ..origins.origin import SketchIndex
from .anchor import Anchor, OriginRef, Piece, SurfaceRecord
from .lookalikes import Family, Peers

Data = dict[str, Any]


def anchor_text(anchor: Anchor) -> str:
    data = {
        "form": anchor.form.value,
        "surfaces": [_surface_data(record) for record in anchor.surfaces],
        "box": anchor.box,
        "lost": anchor.is_lost,
        "displaced": anchor.is_displaced,
        "untraced": anchor.is_untraced,
        "ahead_of_shape": anchor.is_ahead_of_shape,
        "picked_zones": anchor.picked_zones,
    }
    return json.dumps(data, separators=(",", ":"))


def read_anchor(text: str) -> Anchor:
    try:
        data = json.loads(text)
        if "tracks" in data:
            data = _from_format_1(data)
        surfaces = tuple(map(_read_surface, data["surfaces"]))
        form = Form(data["form"])
        if len(surfaces) != (1 if form is Form.DIAMETER else 2):
            raise ValueError(text)
        return Anchor(
            form,
            surfaces,
            box=data["box"] and tuple(map(float, data["box"])),
            is_lost=data["lost"],
            is_displaced=data["displaced"],
            is_untraced=data["untraced"],
            is_ahead_of_shape=data["ahead_of_shape"],
            picked_zones=None if data["picked_zones"] is None else tuple(data["picked_zones"]),
        )
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise ToleranceError(tr("The record of its feature is damaged.")) from error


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
        "pieces": [[piece.start, piece.end, piece.is_own] for piece in origin.pieces],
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
        tuple(Piece(start, end, is_own) for start, end, is_own in data["pieces"]),
        data["copies"],
        tuple(SketchIndex(*each) for each in data["sketch_indexes"]),
        data["zero"] and _point(data["zero"]),
    )


def _patch_data(patch: Patch) -> list[Any]:
    return [patch.diameter, patch.inner, *map(coordinates, (patch.direction, *patch.corners))]


def _read_patch(data: list[Any]) -> Patch:
    diameter, inner, direction, *corners = data
    if len(corners) != (2 if diameter else 4):
        raise ValueError(data)
    return Patch(Vector(*direction), tuple(Vector(*each) for each in corners), diameter, inner)


def _point(numbers: Sequence[float]) -> Point:
    x, y, z = numbers
    return x, y, z
