"""The distinct parts of an assembly, each analysed once for all its instances."""

from collections import defaultdict
from contextlib import suppress
from functools import cache, cached_property

from ...analysis.feature_facts import Facts
from ...analysis.fit_check import MateSide
from ...analysis.standard_parts import Bar, Recognition, Turned
from ...errors import ToleranceError
from ...geometry.features import Feature
from ...geometry.part_shapes import main_shape
from ...geometry.patches import Surface
from ...geometry.slots import keyway_side
from ...notation.to_text import designation_text
from ...standards.forms import Form
from ...standards.iso2768 import GeneralTolerance
from ...standards.limits import Limits
from ...standards.numbers import UM_PER_MM, trimmed
from ...translation import tr
from ..general_class import document_general
from ..host import Document, DocumentObject, ToleranceObject
from ..part_geometry import PartGeometry, geometry_of
from ..parts import failed_step, history_of
from ..size_tolerance.lookup import Applied, PartTolerances, applied_to
from .instances import Instance
from .places import Place
from .recognition import parent_label, recognise

# OpenCASCADE's full test of a shape takes over ten times as long as all the rest of a check.
_MOST_FACES_TO_VALIDATE = 20


class CheckedPart:
    def __init__(self, first: Instance) -> None:
        self.obj, self.first = first.part, first
        self.id = self.obj.Document.Name, self.obj.Name
        self.numbers: list[int] = []
        self.facts: dict[Feature, tuple[Facts, ToleranceObject | None]] = {}

    @cached_property
    def geometry(self) -> PartGeometry:
        return geometry_of(self.obj)

    @cached_property
    def tolerances(self) -> PartTolerances:
        return applied_to(self.obj)

    @cached_property
    def shape(self) -> Turned | Bar | None:
        return main_shape(self.geometry)

    @cached_property
    def recognition(self) -> Recognition | None:
        return recognise(self.first, self.geometry, lambda: self.shape)

    def read(self, *, thorough: bool) -> str:
        """The slow step, taken where it can show progress. Gives the shape's flaw, if any."""
        self.geometry.index(Surface.CYLINDER)
        has_numbers = bool(self.tolerances.all)
        if failed_step(self.obj):
            return tr("it failed to recompute, so only its last good shape was checked")
        shape = self.geometry.shape
        # FreeCAD 0.20 can say only of a shell that it is closed.
        is_open = not (shape.isClosed() or all(shell.isClosed() for shell in shape.Shells))
        is_small = len(self.geometry.surfaces) <= _MOST_FACES_TO_VALIDATE
        is_suspect = is_open or shape.Orientation == "Reversed" or (has_numbers and is_small)
        if (thorough or is_suspect) and not self.geometry.is_valid:
            return tr("its shape is invalid, so some of its mates may be missing or wrong")
        return ""

    def applied_on(self, feature: Feature) -> Applied | None:
        if not self.tolerances.all:
            return None
        found = self.tolerances.on(feature) or _lost_from(self.tolerances, feature)
        is_radius = found and found.state.feature and not found.state.feature.side
        return None if is_radius else found


class CheckedParts:
    def __init__(self, instances: list[Instance]) -> None:
        self.instances = instances
        self.parts: dict[DocumentObject, CheckedPart] = {}
        self.at: list[CheckedPart] = []
        for number, instance in enumerate(instances):
            part = self.parts.get(instance.part)
            if part is None:
                part = self.parts[instance.part] = CheckedPart(instance)
            part.numbers.append(number)
            self.at.append(part)
        self._general_of = cache(_general_of)

    def side(self, number: int, feature: Feature) -> MateSide:
        instance, part = self.instances[number], self.at[number]
        if feature not in part.facts:
            part.facts[feature] = self._facts(part, feature)
        facts, tolerance = part.facts[feature]
        place = Place(instance, feature, part.id, tolerance, part.tolerances)
        name = self._longer_names.get(number, instance.label)
        return MateSide(instance.label, instance.key, name, facts, place)

    def _facts(self, part: CheckedPart, feature: Feature) -> tuple[Facts, ToleranceObject | None]:
        found, recognition = part.applied_on(feature), part.recognition
        limits = found.state.length_limits if found else None
        stated = found.tolerance.Designation if found else None
        designation = designation_text(limits) if limits else stated
        general = self._general_of(part.obj.Document)
        is_bought = recognition is not None and recognition.is_sure
        is_slot = feature.form is Form.WIDTH and feature.side == "hole"
        facts = Facts(
            feature.size,
            designation,
            limits,
            found.state.problem if found else "",
            recognition,
            _general_limits(general, feature) if general and not (found or is_bought) else None,
            _thread_in(part, feature),
            keyway_side(feature, part.geometry) if is_slot else None,
        )
        return facts, found.tolerance if found else None

    @cached_property
    def _longer_names(self) -> dict[int, str]:
        """Of different parts that have one label, such as “Body”: with what holds each."""
        by_label = defaultdict(list)
        for number, instance in enumerate(self.instances):
            by_label[instance.label].append(number)
        names: dict[int, str] = {}
        for label, numbers in by_label.items():
            if len(numbers) > 1 and len({self.at[n] for n in numbers}) > 1:
                holders = {n: parent_label(self.instances[n]) for n in numbers}
                if len({(holders[n], self.at[n]) for n in numbers}) > len(set(holders.values())):
                    holders = {n: self.at[n].obj.Document.Label for n in numbers}
                if len({(holders[n], self.at[n]) for n in numbers}) > len(set(holders.values())):
                    holders = {n: self.instances[n].key for n in numbers}
                names |= {n: f"{label} ({holder})" for n, holder in holders.items()}
        return names


def _general_of(document: Document) -> GeneralTolerance | None:
    with suppress(ToleranceError):
        return document_general(document)
    return None


def _general_limits(general: GeneralTolerance, feature: Feature) -> Limits | None:
    with suppress(ToleranceError):
        half = trimmed(general.linear_mm(feature.size) * UM_PER_MM)
        return Limits(feature.size, half, -half, feature.side)
    return None


def _thread_in(part: CheckedPart, feature: Feature) -> str:
    """The history is traced only where it has a tapped Hole."""
    if feature.form is not Form.DIAMETER or feature.side != "hole":
        return ""
    geometry = part.geometry
    is_tapped = geometry.kept(
        "is tapped",
        lambda: any(o.TypeId == "PartDesign::Hole" and o.Threaded for o in history_of(part.obj)),
    )
    return (
        geometry.pending_origins(Surface.CYLINDER).thread_at(feature.pieces[0]) if is_tapped else ""
    )


def _lost_from(tolerances: PartTolerances, feature: Feature) -> Applied | None:
    """One without a feature that could have been this one's: it was here, or else was alike."""
    alike = []
    for each in tolerances.all:
        for was in () if each.state.features else each.state.last_known_features:
            if (was.form, was.side) != (feature.form, feature.side):
                continue
            old, new = was.outlines[0], feature.outlines[0]
            if old.is_aligned(new) and old.overlaps(new):
                return each
            if was.size == feature.size:
                alike.append(each)
    return alike[0] if alike else None
