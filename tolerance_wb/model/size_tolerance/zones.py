"""Shares a cylinder out among tolerances, by the stretches that are faces of their own."""

from collections.abc import Sequence
from dataclasses import replace

from ...geometry.features import Feature
from ...geometry.patches import Patch, Surface
from ..part_geometry import PartGeometry, geometry_of
from ..picks import Target


def picked_zones(target: Target, feature: Feature) -> tuple[int, ...] | None:
    """By their numbers in this feature. None where it has only one to each surface."""
    zones = geometry_of(target.part).zones_of(feature)
    if len(zones) == len(feature.surfaces):
        return None
    picked = set(target.picked or target.feature.faces)
    return tuple(number for number, zone in enumerate(zones) if picked.intersection(zone.faces))


def narrowed(target: Target) -> Feature:
    """To the zones that were picked."""
    picked = set(target.picked or target.feature.faces)
    zones = geometry_of(target.part).zones_of(target.feature)
    chosen = [zone for zone in zones if picked.intersection(zone.faces)]
    return on_zones(geometry_of(target.part), target.feature, chosen)


def without_zones(geometry: PartGeometry, feature: Feature, other: Feature) -> Feature | None:
    left = [each for each in geometry.zones_of(feature) if set(other.faces).isdisjoint(each.faces)]
    return on_zones(geometry, feature, left) if left else None


def on_zones(geometry: PartGeometry, feature: Feature, zones: Sequence[Patch]) -> Feature:
    """It is a zone only while it leaves out part of a piece."""
    faces = {face for zone in zones for face in zone.faces}
    by_face = geometry.index(Surface.CYLINDER).by_face
    pieces = tuple(dict.fromkeys(by_face[zone.faces[0]] for zone in zones))
    is_zone = not all(faces.issuperset(piece.faces) for piece in pieces)
    return replace(feature, surfaces=(tuple(zones) if is_zone else pieces,), is_zone=is_zone)
