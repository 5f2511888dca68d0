"""Keeps each part's tolerances together in the tree, in a group beside that part."""

from typing import Any

from ..host import Document, DocumentObject, ToleranceObject
from ..properties import (
    FOLDER_KIND,
    INTERNAL,
    SIZE_TOLERANCE,
    assign,
    is_container,
    is_newer,
    kind_of,
    mark,
    quietly,
    quietly_around,
    stored,
)
from .lookup import applied_to
from .place import tolerances_of


def file_away(obj: ToleranceObject) -> None:
    """With any others of its part that lie loose, as those of format 1 do."""
    part, old = obj.Part, folder_of(obj)
    others = (each for each in part.InList if each is not obj and kind_of(each) == SIZE_TOLERANCE)
    folder = next(filter(None, (folder_of(each) for each in others if each.Part is part)), None)
    if folder is None:
        folder = _new_folder(part)
        loose = [each for each in tolerances_of(part) if not any(map(is_container, each.InList))]
        numbers = (
            each.tolerance.Number for each in applied_to(part).all if each.tolerance is not obj
        )
        folder.LastNumber = max(numbers, default=0)
        members = list(dict.fromkeys([*loose, obj]))
    else:
        members = [obj]
    if folder is old:
        return
    with quietly(folder), quietly_around(folder):
        folder.addObjects(members)
        # It is never given out again, so that a number on paper cannot come to mean another.
        folder.LastNumber = obj.Number = folder.LastNumber + 1
        for each in members:
            each.purgeTouched()
    if old and not old.Group:
        _remove(old)


def folder_of(obj: DocumentObject) -> DocumentObject | None:
    return next((each for each in obj.InList if kind_of(each) == FOLDER_KIND), None)


def remove_tolerance(obj: ToleranceObject) -> None:
    """And its group, if that is then empty."""
    folder = folder_of(obj)
    _remove(obj)
    if folder and not folder.Group:
        _remove(folder)


def tidy_folders(document: Document) -> None:
    """Each goes into its part's container, and is named after the part unless the user named it."""
    for folder in stored(document, FOLDER_KIND, "App::DocumentObjectGroup"):
        parts = (getattr(each, "Part", None) for each in folder.Group[:1])
        part = next(parts, None)
        if part is None or is_newer(folder):
            continue
        if folder.Label == folder.GivenLabel != _label_for(part):
            _name(folder, part)
        if not folder.InList and part.getParentGeoFeatureGroup():
            _put_beside(folder, part)


def _new_folder(part: DocumentObject) -> DocumentObject:
    folder = part.Document.addObject("App::DocumentObjectGroup", "Tolerances")
    mark(
        folder,
        FOLDER_KIND,
        [("String", "GivenLabel", INTERNAL, ""), ("Integer", "LastNumber", INTERNAL, "")],
    )
    _name(folder, part)
    _put_beside(folder, part)
    return folder


def _put_beside(folder: DocumentObject, part: DocumentObject) -> None:
    parent: Any = part.getParentGroup() or part.getParentGeoFeatureGroup()
    # A body takes no group, and a boolean of PartDesign would take it for a tool.
    if parent and (
        parent.isDerivedFrom("App::Part") or parent.TypeId == "App::DocumentObjectGroup"
    ):
        with quietly(parent), quietly_around(parent):
            parent.addObject(folder)
    folder.purgeTouched()


def _name(folder: DocumentObject, part: DocumentObject) -> None:
    with quietly(folder), quietly_around(folder):
        folder.Label = _label_for(part)
        # FreeCAD numbers a label that is taken.
        assign(folder, GivenLabel=folder.Label if folder.Label == _label_for(part) else "")


def _label_for(part: DocumentObject) -> str:
    return f"{part.Label} ±"


def _remove(obj: DocumentObject) -> None:
    with quietly_around(obj):
        obj.Document.removeObject(obj.Name)
