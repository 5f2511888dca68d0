"""How one object names a feature of a placed part. Requirements and dimensions both do it so.

None of the means is enough alone. Save As keeps a file's Uid and its objects' IDs, a deleted
object's name and ID are given out again, and a file can be renamed. A tolerance itself links to its
part, and so needs only the anchor.
"""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .assembly.instances import Instance
from .host import Document, ToleranceObject
from .origins.origin import identity


@dataclass(frozen=True)
class FeatureRef:
    """Whatever is not known is None."""

    # The part's place, as `Instance.key` has it, and its name there for messages.
    path: str | None = None
    label: str = ""
    # The part, and its file as seen from the referring one, which is itself "".
    part: str | None = None
    file: str | None = None
    # The feature: by its tolerance if it has one, and by where it was.
    tolerance: str | None = None
    anchor: str | None = None
    # In format 1, a dimension named the file of its tolerance by its Uid.
    file_uid: str | None = None

    def among(self, instances: Sequence[Instance], referrer: Document) -> list[Instance]:
        """Those that it can mean: at its path, or failing that the same part moved elsewhere."""
        same = [each for each in instances if self.part in (None, identity(each.part))]
        at_path = [each for each in same if each.key == self.path]
        moved = [each for each in same if self.path and last_name(each.key) == last_name(self.path)]
        found = at_path or moved
        in_file = [each for each in found if file_of(each.part.Document, referrer) == self.file]
        return in_file or found

    def names(self, tolerance: ToleranceObject) -> bool:
        return self.tolerance == tolerance_id(tolerance)


def reference_to(
    instance: Instance | None,
    tolerance: ToleranceObject | None,
    referrer: Document,
    anchor: str | None = None,
) -> FeatureRef:
    """Without an instance, it is to the tolerance's own feature, wherever that is shown."""
    name = tolerance_id(tolerance) if tolerance else None
    if instance is None:
        return FeatureRef(
            file=file_of(tolerance.Document, referrer) if tolerance else None, tolerance=name
        )
    file = file_of(instance.part.Document, referrer)
    return FeatureRef(instance.key, instance.label, identity(instance.part), file, name, anchor)


def tolerance_id(tolerance: ToleranceObject) -> str:
    """The serial tells it from an earlier object of its name and ID, and those from its copies.
    One that was stated in format 1 has none."""
    serial = getattr(tolerance, "Serial", "")
    return f"{identity(tolerance)}/{serial}" if serial else identity(tolerance)


def file_of(document: Document, referrer: Document) -> str:
    if document is referrer:
        return ""
    try:
        return Path(os.path.relpath(document.FileName, Path(referrer.FileName).parent)).as_posix()
    except ValueError:  # not saved yet, or on another drive
        return document.FileName or document.Name


def reference_data(reference: FeatureRef) -> dict[str, Any]:
    data = {
        "path": reference.path,
        "label": reference.label,
        "part": reference.part,
        "file": reference.file,
        "tolerance": reference.tolerance,
        "anchor": reference.anchor,
        "file_uid": reference.file_uid,
    }
    return {key: value for key, value in data.items() if value is not None}


def read_reference(data: dict[str, Any] | str) -> FeatureRef:
    if isinstance(data, str):  # a dimension's in format 1: `Uid/Name#ID`
        uid, _, name = data.partition("/")
        return (
            FeatureRef(tolerance=name, file_uid=uid) if uid else FeatureRef(tolerance=name, file="")
        )
    return FeatureRef(
        path=data.get("path"),
        label=data.get("label", ""),
        part=data.get("part"),
        file=data.get("file"),
        tolerance=data.get("tolerance"),
        anchor=data.get("anchor"),
        file_uid=data.get("file_uid"),
    )


def last_name(path: str) -> str:
    """With the array's name, where the last name is only an element's number."""
    names = path.split(".")
    return ".".join(names[-2:]) if names[-1].isdigit() else names[-1]
