"""The stored evidence of where a feature was. `docs/stored-format.md` describes its JSON."""

import json
from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Matrix, Vector

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...geometry.patches import Patch
from ...translation import tr
from ..part_geometry import Family

# A piece of a surface: where it starts and ends, and whether it belongs to the feature.
Piece = tuple[float, float, bool]


@dataclass(frozen=True)
class OriginRef:
    """Leads from an origin to the feature."""

    key: str
    facing: bool
    pieces: tuple[Piece, ...]
    copies: str
    slot: tuple[str, int, int] | None


@dataclass(frozen=True)
class SurfaceRecord:
    """One surface of a feature, and the neighbours that could be taken for it."""

    pieces: tuple[Patch, ...]
    neighbours: tuple[Patch, ...]
    threads: tuple[OriginRef, ...]
    family: Family | None


@dataclass(frozen=True)
class Anchor:
    tracks: tuple[SurfaceRecord, ...]
    # The shape's box, where it has no history that would explain a shift of the whole.
    box: tuple[float, ...] | None = None
    lost: bool = False
    # While lost: another feature is known to stand in the old place.
    displaced: bool = False
    # The surfaces have origins, but which ones is not known, as after edits without the add-on.
    untraced: bool = False
    # The threads' slots were noted as the file was saved, and so name their sketch elements.
    slots_hold: bool = False

    @property
    def is_round(self) -> bool:
        return len(self.tracks) == 1

    @property
    def feature(self) -> Feature:
        """As it was last seen, without its faces."""
        return Feature(tuple(track.pieces for track in self.tracks))

    def moved(self, matrix: Matrix) -> "Anchor":
        tracks = []
        for track in self.tracks:
            family = track.family and replace(
                track.family, centre=tuple(matrix.multiply(Vector(*track.family.centre)))
            )
            pieces = tuple(patch.moved(matrix) for patch in track.pieces)
            neighbours = tuple(patch.moved(matrix) for patch in track.neighbours)
            tracks.append(SurfaceRecord(pieces, neighbours, track.threads, family))
        return replace(self, tracks=tuple(tracks), box=None)


def anchor_text(anchor: Anchor) -> str:
    tracks = [
        {
            "pieces": [_patch_data(patch) for patch in track.pieces],
            "neighbours": [_patch_data(patch) for patch in track.neighbours],
            "threads": [_thread_data(thread) for thread in track.threads],
            "family": track.family and _family_data(track.family),
        }
        for track in anchor.tracks
    ]
    data = {
        "tracks": tracks,
        "box": anchor.box,
        "lost": anchor.lost,
        "displaced": anchor.displaced,
        "untraced": anchor.untraced,
        "slots_hold": anchor.slots_hold,
    }
    return json.dumps(data, separators=(",", ":"))


def _thread_data(thread: OriginRef) -> dict[str, Any]:
    return {
        "key": thread.key,
        "facing": thread.facing,
        "pieces": thread.pieces,
        "copies": thread.copies,
        "slot": thread.slot,
    }


def _family_data(family: Family) -> dict[str, Any]:
    return {
        "count": family.count,
        "centre": family.centre,
        "spread": family.spread,
        "census": family.census,
    }


def read_anchor(text: str) -> Anchor:
    try:
        data = json.loads(text)
        tracks = tuple(_read_track(track) for track in data["tracks"])
        if len(tracks) not in (1, 2) or not all(track.pieces for track in tracks):
            raise ValueError(text)
        return Anchor(
            tracks,
            data["box"],
            data["lost"],
            data["displaced"],
            data["untraced"],
            data["slots_hold"],
        )
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise ToleranceError(tr("The record of its feature is damaged.")) from error


def _read_track(data: dict[str, Any]) -> SurfaceRecord:
    return SurfaceRecord(
        tuple(_read_patch(numbers) for numbers in data["pieces"]),
        tuple(_read_patch(numbers) for numbers in data["neighbours"]),
        tuple(
            OriginRef(t["key"], t["facing"], t["pieces"], t["copies"], t["slot"])
            for t in data["threads"]
        ),
        (f := data["family"]) and Family(f["count"], f["centre"], f["spread"], f["census"]),
    )


def _patch_data(patch: Patch) -> list[Any]:
    return [
        patch.diameter,
        patch.inner,
        *((v.x, v.y, v.z) for v in (patch.direction, *patch.corners)),
    ]


def _read_patch(data: list[Any]) -> Patch:
    diameter, inner, direction, *corners = data
    return Patch(Vector(*direction), tuple(Vector(*each) for each in corners), diameter, inner)
