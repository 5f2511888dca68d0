"""What a document's labels stand for."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from FreeCAD import Matrix, Vector

from ...geometry.features import Feature
from ...model import preferences
from ...model.assembly.instances import walk
from ...model.assembly.shown_places import is_in_view, place_of_labels
from ...model.host import Document, DocumentObject, ToleranceObject
from ...model.linked_labels import shows_linked_labels
from ...model.properties import SIZE_TOLERANCE, is_newer, stored
from ...model.size_tolerance.lookup import applied_to
from ...model.size_tolerance.results import label_of
from ...model.size_tolerance.state import State, state_of
from .overlay import LabelKey


@dataclass(frozen=True)
class Subject:
    """The features are on the part's own shape, which the matrix places."""

    key: LabelKey
    text: str
    part: DocumentObject
    features: tuple[Feature, ...]
    matrix: Matrix
    # From the first feature to its label, where the user has put that.
    offset: Vector | None = None


def subjects_in(document: Document) -> list[Subject]:
    separator = preferences.separator()
    own = list(_own(document, separator))
    return own + list(_linked(document, own, separator)) if shows_linked_labels(document) else own


def _own(document: Document, separator: str) -> Iterator[Subject]:
    is_shown, place_of = cache(is_in_view), cache(place_of_labels)
    for obj in stored(document, SIZE_TOLERANCE):
        if is_newer(obj) or not (obj.Visibility and (part := obj.Part) and is_shown(part)):
            continue
        state = state_of(obj)
        if features := state.last_known_features:
            offset = obj.LabelOffset if obj.LabelOffset.Length else None
            key = document.Name, obj.Name, ""
            yield Subject(key, _text(obj, state, separator), part, features, place_of(part), offset)


def _linked(document: Document, own: list[Subject], separator: str) -> Iterator[Subject]:
    """Of each part once, however often it is used."""
    done = {each.part for each in own}
    for instance in walk(document, lambda: None).instances:
        if instance.part in done:
            continue
        done.add(instance.part)
        found: dict[ToleranceObject, list[State]] = defaultdict(list)
        for each in applied_to(instance.part).all:
            found[each.tolerance].append(each.state)
        for obj, states in found.items():
            features = tuple(feature for each in states for feature in each.last_known_features)
            if features and (obj.Document is not document or obj.Visibility):
                key = obj.Document.Name, obj.Name, instance.key
                text = _text(obj, states[0], separator)
                yield Subject(key, text, instance.part, features, instance.matrix)


def _text(obj: ToleranceObject, state: State, separator: str) -> str:
    return ("⚠ " if state.problem else "") + label_of(obj, state, separator)
