"""States size tolerances. None is overwritten, and no face is passed over, in silence."""

import uuid
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ...errors import ToleranceError
from ...geometry.features import Feature
from ...notation.feature_text import stated_text
from ...notation.grammar import count_in
from ...standards.forms import Form
from ...translation import tr
from ..anchors.coverage import Coverage, is_pattern_text, read_coverage
from ..anchors.members import pattern_on
from ..anchors.record import anchor_on
from ..documents import undo_step
from ..host import DocumentObject, ToleranceObject
from ..objects import SizeTolerance
from ..observer import create
from ..part_geometry import PartGeometry, geometry_of
from ..parts import relatives
from ..picks import Scope, Target, pattern_of, writable
from ..properties import SIZE_TOLERANCE, is_newer, quietly_around, recompute_now, require_current
from .designations import as_meant, limits_for, require_count, require_no_thread
from .expressions import require_no_expression
from .folders import file_away, remove_tolerance
from .place import Claim, attach, claims_on, located, present_anchor, tolerances_of
from .results import properties_for
from .state import require_tolerance, state_of
from .zones import narrowed, on_zones, picked_zones, without_zones


def state_tolerances(wanted: Sequence[tuple[Target, str]], step: str = "") -> list[ToleranceObject]:
    """Tolerances each feature, in one undo step, or refuses them all. A feature that has a
    tolerance keeps that object."""
    meant = [_checked(target, text) for target, text in wanted]
    targets, texts = [target for target, _ in meant], [text for _, text in meant]
    _require_one_text_each(targets, texts)
    targets = writable(targets)
    with undo_step(step or tr("Size Tolerance"), targets[0].part.Document):
        return [
            (_state_pattern if target.scope == "pattern" else _state)(target, text)
            for target, text in zip(targets, texts, strict=True)
        ]


def state_keeping_patterns(
    wanted: Sequence[tuple[Target, str]], step: str = ""
) -> list[ToleranceObject]:
    """A pattern changes where all its members get one new text. A member that gets the text of its
    pattern stays a member."""
    patterns = [_pattern_over(target) for target, _ in wanted]
    given: dict[tuple[ToleranceObject, str], set[str]] = defaultdict(set)
    for pattern, (target, text) in zip(patterns, wanted, strict=True):
        if pattern:
            given[pattern, text].update(target.feature.faces)
    changed = {
        pattern: text
        for (pattern, text), faces in given.items()
        if all(faces.intersection(each.faces) for each in state_of(pattern).features)
    }
    keys, statements = [], dict[object, tuple[Target, str]]()
    for pattern, (target, text) in zip(patterns, wanted, strict=True):
        is_member = pattern and changed.get(pattern, pattern.Designation) == text
        keys.append(pattern if is_member else object())
        statements[keys[-1]] = replace(target, scope="pattern") if is_member else target, text
    stated = dict(zip(statements, state_tolerances(list(statements.values()), step), strict=True))
    return [stated[key] for key in keys]


def move_tolerance(obj: ToleranceObject, target: Target, designation: str | None = None) -> None:
    require_tolerance(obj)
    require_current(obj)
    if target.part.Document is not obj.Document:
        raise ToleranceError(tr("A tolerance stays in its part's file. Pick a face in that file."))
    if (target.feature.form is Form.ANGLE) != (obj.Form == Form.ANGLE.value):
        raise ToleranceError(tr("A length cannot become an angle, nor an angle a length."))
    if target.feature.is_cylinder and obj.Form in (Form.DIAMETER.value, Form.RADIUS.value):
        target = _as_form(target, Form(obj.Form))
    target, text = _meant(target, designation or obj.Designation)
    if target.scope == "zone":
        target = replace(target, feature=narrowed(target))
    name = obj.Name
    for other in stated_on(target):
        if other.tolerance.Name != name and other.is_pattern == (target.scope == "pattern"):
            message = tr("That feature already has the tolerance {name}.")
            raise ToleranceError(message.format(name=other.tolerance.Label))
    [target] = writable([target])
    obj = target.part.Document.getObject(name)
    with undo_step(tr("Re-attach Tolerance"), obj.Document):
        old_part = obj.Part
        attach(obj, target.part, _coverage(target, target.feature))
        if obj.Part is not old_part:
            file_away(obj)
        _set_text([obj], text)
        for pattern in tolerances_of(obj.Part):
            if is_pattern_text(pattern.Anchor):
                recompute_now(pattern)


def scope_of(obj: ToleranceObject) -> Scope:
    with suppress(ToleranceError):
        coverage = read_coverage(obj.Anchor)
        if coverage.is_pattern or coverage.anchors[0].is_zone:
            return "pattern" if coverage.is_pattern else "zone"
    return "feature"


def target_under(obj: ToleranceObject) -> Target:
    """All that it covers."""
    state = state_of(obj)
    if not state.features:
        raise ToleranceError(f"{obj.Label}: {state.problem}")
    return Target(obj.Part, state.features[0], (), scope_of(obj), state.features[1:])


def stated_on(target: Target) -> list[Claim]:
    """On any stage of the target's own part, each with its feature on the target's shape. What a
    copy inherits gives way to its own."""
    found: list[Claim] = []
    for stage, into_part in relatives(target.part):
        if stage is target.part:
            found += claims_on(geometry_of(stage), target.features)
        elif tolerances_of(stage):
            moved = (each.moved(into_part.inverse()) for each in target.features)
            there = list(filter(None, map(geometry_of(stage).counterpart, moved)))
            for claim in claims_on(geometry_of(stage), there):
                here = geometry_of(target.part).counterpart(claim.feature.moved(into_part))
                found.append(claim._replace(feature=here or target.feature))
    return found


def in_stated_form(target: Target) -> Target:
    """A short arc that has a tolerance as a diameter remains one."""
    found = stated_on(target) if target.feature.is_cylinder else []
    return _as_form(target, found[0].feature.form) if found else target


def _checked(target: Target, text: str) -> tuple[Target, str]:
    _require_no_newer(target.part)
    target, text = _meant(in_stated_form(target), text)
    if target.scope == "feature" and not target.feature.is_cylinder:
        for claim in stated_on(target):
            if not (claim.is_pattern or _is_meant_whole(claim, target, text)):
                message = tr(
                    "{name} covers more faces than are selected, and would change on them too. "
                    "Select them all, or edit that tolerance."
                )
                raise ToleranceError(message.format(name=claim.tolerance.Label))
    return target, text


def _meant(target: Target, text: str) -> tuple[Target, str]:
    """In the form that the text is for, and with the text as it is stored."""
    require_no_thread(geometry_of(target.part), target.feature)
    target = _as_form(target, as_meant(text, target.feature).form)
    if target.scope == "pattern" and count_in(text):
        require_count(text, len(pattern_on(geometry_of(target.part), target.features).features))
    return target, stated_text(limits_for(text, target.feature))


def _as_form(target: Target, form: Form) -> Target:
    if form is target.feature.form:
        return target
    first, *others = (replace(each, form=form) for each in target.features)
    return replace(target, feature=first, others=tuple(others))


def _state(target: Target, text: str) -> ToleranceObject:
    claims = stated_on(target)
    own = [each for each in claims if not each.is_pattern]
    feature, parted = target.feature, []
    if feature.is_cylinder:
        picked = set(narrowed(target).faces)
        touched = [each for each in own if picked.intersection(each.feature.faces)]
        parted = [each for each in touched if not _is_meant_whole(each, target, text)]
        if parted or target.scope == "zone" or any(each.feature.is_zone for each in own):
            feature = narrowed(target)
        own = [each for each in touched if each not in parted]
    for obj, theirs, _ in parted:
        left = without_zones(geometry_of(target.part), theirs, feature)
        assert left is not None
        attach(obj, target.part, Coverage((anchor_on(geometry_of(target.part), left),)))
    covered = {face for each in own for face in each.feature.faces}
    changed = [each.tolerance for each in own] or [_create(target, _coverage(target, feature))]
    for obj, theirs, _ in own:
        wanted = replace(theirs, form=feature.form) if theirs.is_cylinder else theirs
        if obj is changed[0] and not covered.issuperset(feature.faces):
            wanted = _widened(geometry_of(target.part), wanted, feature, leaving=covered)
        if (wanted.form, wanted.faces) != (theirs.form, theirs.faces):
            attach(obj, target.part, _coverage(target, wanted))
    _set_text(changed, text)
    for other in {each.tolerance for each in claims}.difference(changed):
        recompute_now(other)
    return changed[0]


def _state_pattern(target: Target, text: str) -> ToleranceObject:
    """The picked features give up any tolerance of their own. The other members keep theirs."""
    geometry = geometry_of(target.part)
    members = pattern_on(geometry, target.features)
    whole = pattern_of(target.part, members.features)
    patterns = {each.tolerance: each.feature for each in stated_on(whole) if each.is_pattern}
    own = list({each.tolerance: None for each in stated_on(target) if not each.is_pattern})
    if len(patterns) > 1:
        message = tr("These features belong to {first} and to {second}. Delete one of them.")
        first, second = (each.Label for each in list(patterns)[:2])
        raise ToleranceError(message.format(first=first, second=second))
    obj = next(iter([*patterns, *own]), None)
    if obj is None:
        obj = _create(target, members.coverage)
    else:
        # A pattern keeps the members that it has.
        has = located(obj, geometry)[0].features if patterns and obj.Part is target.part else ()
        faces = set(whole.faces)
        others = [replace(f, form=target.feature.form) for f in has if faces.isdisjoint(f.faces)]
        is_new = {face for each in has for face in each.faces} < faces or not patterns
        if is_new or others or patterns[obj].form is not target.feature.form:
            attach(obj, target.part, pattern_on(geometry, [*whole.features, *others]).coverage)
    for spare in own:
        if spare is not obj:
            remove_tolerance(spare)
    _set_text([obj], text)
    return obj


def _set_text(tolerances: list[ToleranceObject], text: str) -> None:
    for obj in tolerances:
        if obj.Designation != text:
            require_no_expression(obj)
    for obj in tolerances:
        with quietly_around(obj):
            obj.Designation = text
            obj.StatedFor = ""
    for obj in tolerances:
        recompute_now(obj)


def _coverage(target: Target, feature: Feature) -> Coverage:
    if target.scope == "pattern":
        return pattern_on(geometry_of(target.part), target.features).coverage
    anchor = anchor_on(geometry_of(target.part), feature)
    return Coverage((replace(anchor, picked_zones=picked_zones(target, feature)),))


def _widened(
    geometry: PartGeometry, feature: Feature, other: Feature, *, leaving: set[str]
) -> Feature:
    if feature.is_cylinder:
        free = [zone for zone in geometry.zones_of(other) if leaving.isdisjoint(zone.faces)]
        return on_zones(geometry, feature, geometry.zones_of(feature) + free)
    free = [piece for piece in other.pieces if leaving.isdisjoint(piece.faces)]
    surfaces = tuple((*pieces, *filter(pieces[0].continues, free)) for pieces in feature.surfaces)
    return replace(feature, surfaces=surfaces)


def _is_meant_whole(claim: Claim, target: Target, text: str) -> bool:
    """A pick of one zone changes a tolerance of several only if the same pick stated that."""
    obj, feature, _ = claim
    picked = picked_zones(target, feature)
    count = len(geometry_of(target.part).zones_of(feature))
    if picked is None or len(picked) == count:
        return True
    if target.scope == "zone":
        return False
    first_picked = read_coverage(present_anchor(obj)).anchors[0].picked_zones
    # It was one face, which a groove has parted since.
    was_one = first_picked is None and count == len(feature.pieces) and not feature.is_zone
    return obj.Designation == text or first_picked == picked or was_one


def _pattern_over(target: Target) -> ToleranceObject | None:
    claims = [] if target.scope == "pattern" else stated_on(target)
    return claims[0].tolerance if claims and all(each.is_pattern for each in claims) else None


def _require_one_text_each(targets: list[Target], texts: list[str]) -> None:
    by_face: dict[tuple[DocumentObject, str], list[tuple[Feature, str]]] = {}
    for target, text in zip(targets, texts, strict=True):
        for face in target.picked or target.feature.faces:
            earlier = by_face.setdefault((target.part, face), [])
            for feature, other in earlier:
                if other != text and feature.shares_with(target.feature):
                    message = tr("One feature would get both {first} and {second}. Choose one.")
                    raise ToleranceError(message.format(first=other, second=text))
            earlier.append((target.feature, text))


def _require_no_newer(part: DocumentObject) -> None:
    """Where such a one lies is not known."""
    newer = geometry_of(part).kept(
        "newer", lambda: [each.Name for each in tolerances_of(part) if is_newer(each)]
    )
    for obj in tolerances_of(part) if newer else ():
        require_current(obj)


def _create(target: Target, coverage: Coverage) -> ToleranceObject:
    properties = properties_for(target.feature.form)
    obj = create(target.part.Document, "Tolerance", SIZE_TOLERANCE, properties)
    obj.Status = ["OK", "Lost", "Invalid"]
    obj.Serial = uuid.uuid4().hex
    obj.Proxy = SizeTolerance()
    attach(obj, target.part, coverage)
    file_away(obj)
    return obj
