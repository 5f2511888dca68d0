"""The holes, pins or slots that are like one another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from FreeCAD import Placement, Rotation

from ..geometry.features import Feature, are_opposite
from ..geometry.patches import Patch, Surface, coordinates
from ..geometry.surfaces import span_degrees
from ..standards.forms import Form
from .origins.origin import maker_of, without_copies
from .part_geometry import PartGeometry


def takes_pattern(feature: Feature) -> bool:
    return not feature.is_zone and (len(feature.surfaces) == 1 or feature.form is Form.WIDTH)


def are_alike(first: Feature, second: Feature) -> bool:
    return (first.form, first.size, first.side, first.outlines[0].inner) == (
        second.form,
        second.size,
        second.side,
        second.outlines[0].inner,
    )


def keys_at(geometry: PartGeometry, patch: Patch) -> list[str]:
    return [origin.key for origin in geometry.pending_origins(patch.kind).at(patch)]


def makers_of(geometry: PartGeometry, features: Sequence[Feature]) -> set[str]:
    """Empty unless every surface has one."""
    keys = [keys_at(geometry, piece) for feature in features for piece in feature.pieces]
    return {maker_of(key) for each in keys for key in each} if all(keys) else set()


def made_by(geometry: PartGeometry, kind: Surface, makers: set[str]) -> dict[Patch, str]:
    """These makers' surfaces, each with the key of its origin."""

    def find() -> dict[Patch, str]:
        found = {}
        for patch in geometry.index(kind).patches:
            if keys := [key for key in keys_at(geometry, patch) if maker_of(key) in makers]:
                found[patch] = min(keys, key=len)
        return found

    return geometry.kept(("made by", geometry.pending_origins(kind), frozenset(makers)), find)


def like_features(
    geometry: PartGeometry, samples: Sequence[Feature], makers: set[str] | None = None
) -> list[Feature]:
    """Of these makers, or of the whole part. The samples are alike, and may be gone."""
    kind = samples[0].outlines[0].kind
    if makers is None:
        keys = {patch: patch.faces[0] for patch in geometry.index(kind).patches}
    else:
        keys = made_by(geometry, kind, makers)
    if kind is Surface.PLANE:
        return list(_like_widths(geometry, samples, keys))
    own_faces = {face for sample in samples for face in sample.faces}
    shapes = {_roundness(sample.outlines[0]) for sample in samples if sample.outlines[0].arcs}
    by_key: dict[str, list[Patch]] = {}
    for patch, key in keys.items():
        if are_alike(samples[0], replace(samples[0], surfaces=((patch,),))):
            by_key.setdefault(key, []).append(patch)
    found = [replace(samples[0], surfaces=(tuple(pieces),)) for pieces in by_key.values()]
    originals = {without_copies(keys[p]) for p in keys if own_faces.intersection(p.faces)}

    def belongs(feature: Feature) -> bool:
        original = without_copies(keys[feature.pieces[0]])
        if original in originals:
            return True
        if shapes and _roundness(feature.outlines[0]) not in shapes:
            return False
        # The journals of a turned shaft come from one sketch, and are no pattern.
        coaxial = geometry.index(kind).aligned_with(feature.pieces[0])
        return makers is None or all(
            without_copies(keys[p]) == original for p in coaxial if p in keys
        )

    return sorted(filter(belongs, found), key=_place)


def _roundness(cylinder: Patch) -> int:
    """Tells a hole from the end of a slot, and that from a rounded corner."""
    span = span_degrees(cylinder)
    return (span > 160) + (span > 185)


def _like_widths(
    geometry: PartGeometry, samples: Sequence[Feature], keys: dict[Patch, str]
) -> Iterator[Feature]:
    reach = float(samples[0].size) * (1 if samples[0].side == "hole" else -1)
    outlines = {_outline(wall) for sample in samples for wall in sample.outlines}
    present = [sample for sample in samples if sample.faces]
    used = {piece for sample in present for piece in sample.pieces}
    # A square pocket is two widths, of which one is meant.
    middles = {_place(sample) for sample in present}
    yield from present
    way = samples[0].outlines[0]
    for wall in sorted(keys, key=lambda each: not each.is_parallel(way)):
        if wall in used or _outline(wall) not in outlines:
            continue
        across = wall.moved(Placement(wall.direction * reach, Rotation()).toMatrix())
        for other in geometry.index(Surface.PLANE).aligned_with(across):
            is_free = other in keys and other not in used and _outline(other) in outlines
            width = Feature.width(wall, other)
            if is_free and are_opposite(wall, other) and _place(width) not in middles:
                used.update((wall, other))
                middles.add(_place(width))
                yield width
                break


def _outline(wall: Patch) -> tuple[float, ...]:
    first, second, third, _ = wall.corners
    return tuple(sorted(round(side.Length, 2) for side in (second - first, third - second)))


def _place(feature: Feature) -> tuple[float, ...]:
    return tuple(round(each, 2) for each in coordinates(feature.centre))
