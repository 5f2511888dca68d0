"""The tolerances of a file that FreeCAD has loaded only in part, which leaves them out.

They are read from the file, and evaluated on the parts that are loaded like any others.
"""

from collections import Counter
from collections.abc import Iterator
from typing import Any, cast

from FreeCAD import Placement

from ...errors import ToleranceError
from ..anchors.anchor_json import first_form
from ..anchors.coverage import read_coverage
from ..host import Document, ToleranceObject, open_documents
from ..part_geometry import geometry_of
from ..partial_files import load_whole
from ..properties import SIZE_TOLERANCE
from ..saved_file import SavedFile, SavedObject
from ..unloaded import forget_saved_file, saved_file_of, unloaded

_CUT = 1  # among the types of a PartDesign boolean

_read: dict[str, list["SavedTolerance"]] = {}


class SavedTolerance:
    """Stands in for a tolerance object. Setting a property loads the file, and sets it there."""

    def __init__(self, document: Document, saved: SavedObject, *, is_outdated: bool) -> None:
        values = {name: saved.value(name) for name in saved.property_names}
        values |= {name: document.getObject(values.get(name) or "") for name in ("Part", "Source")}
        values |= {"Document": document, "Name": saved.name, "ID": saved.id}
        if "Count" not in values:
            values |= {"Count": 1, "Form": first_form(values.get("Anchor", ""))}
        values["ExpressionEngine"] = saved.value("ExpressionEngine", [])
        values["PropertiesList"] = saved.property_names
        # Whether the file has been saved again since it was opened, and so has other shapes.
        values["is_outdated"] = is_outdated
        values["was_unwatched"] = saved.element.find(".//Python[@module]") is None
        vars(self).update(values=values, home=document.Name)

    def __getattr__(self, name: str) -> Any:
        document = open_documents().get(self.home)
        if document is not None and not document.Partial:
            return getattr(document.getObject(self.values["Name"]), name)
        try:
            return self.values[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(self, name: str, value: Any) -> None:
        setattr(load_whole(self.Document).getObject(self.Name), name, value)

    def __repr__(self) -> str:
        return f"<saved tolerance {self.Label}>"


def saved_tolerances(document: Document) -> list[ToleranceObject]:
    """Those that the document lacks."""
    if not document.Partial:
        return []
    if document.Name not in _read:
        _read[document.Name] = list(_missing_from(document))
    return cast("list[ToleranceObject]", _read[document.Name])


def forget_saved_tolerances(document: Document) -> None:
    _read.pop(document.Name, None)
    forget_saved_file(document)


def _missing_from(document: Document) -> Iterator[SavedTolerance]:
    file, counts = saved_file_of(document), Counter[str]()
    for saved in unloaded(document, SIZE_TOLERANCE):
        assert file is not None
        is_outdated = file.modified != document.LastModifiedDate
        tolerance = SavedTolerance(document, saved, is_outdated=is_outdated)
        if tolerance.Part is None and saved.value("Part"):
            _move_to_loaded_stage(tolerance, file, saved.value("Part"))
        counts[saved.value("Part")] += 1
        tolerance.values.setdefault("Number", counts[saved.value("Part")])
        yield tolerance


def _move_to_loaded_stage(tolerance: SavedTolerance, file: SavedFile, part: str) -> None:
    """An assembly may link to an earlier stage of the part, and then only that is loaded."""
    try:
        feature = read_coverage(tolerance.Anchor).anchors[0].feature
    except ToleranceError:
        return
    for name, frame in _earlier_stages(file, part, Placement(), {part}):
        stage = tolerance.Document.getObject(name)
        if stage and geometry_of(stage).counterpart(feature.moved(frame.inverse().toMatrix())):
            tolerance.values.update(Part=stage, Source=stage, AnchorFrame=frame)
            return


def _earlier_stages(
    file: SavedFile, name: str, frame: Placement, seen: set[str]
) -> Iterator[tuple[str, Placement]]:
    """The latest first, each with the placement from its coordinates to the finished part's."""
    for earlier in _made_from(file, file.objects[name]):
        if earlier in file.objects and earlier not in seen:
            seen.add(earlier)
            into_part = frame.multiply(file.objects[earlier].value("Placement", Placement()))
            yield earlier, into_part
            yield from _earlier_stages(file, earlier, into_part, seen)


def _made_from(file: SavedFile, saved: SavedObject) -> list[str]:
    """As `parts.successors` has it, the other way round."""
    match saved.type_name:
        case "Part::Cut" | "Part::Fillet" | "Part::Chamfer":
            return [saved.value("Base")]
        case "Part::Fuse" | "Part::Common":
            return [saved.value("Base"), saved.value("Tool")]
        case "Part::MultiFuse" | "Part::MultiCommon":
            return saved.value("Shapes", [])
        case "Part::Refine":
            return [saved.value("Source")]
        case "PartDesign::Body":
            steps = [
                file.objects[name] for name in saved.value("Group", []) if name in file.objects
            ]
            booleans = [step for step in steps if step.type_name == "PartDesign::Boolean"]
            joined = [step for step in booleans if step.value("Type") != _CUT]
            tools = [name for step in joined for name in step.value("Group", [])]
            return [saved.value("BaseFeature"), *tools]
    return []
