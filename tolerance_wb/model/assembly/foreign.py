"""Objects that this FreeCAD dropped on reading, as 0.20 does with the assemblies of 1.0.

Their parts are left loose and would be checked in the wrong places, so the containers'
placements are read from the file.
"""

import re
import zipfile
from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree

from FreeCAD import Matrix, Placement, Rotation, Vector

_CHUNK_BYTES = 1 << 18


@dataclass(frozen=True)
class Dropped:
    label: str
    type_name: str
    children: list[str]
    matrix: Matrix
    visible: bool
    has_shape: bool


def dropped_objects(document: Any) -> dict[str, Dropped]:
    try:
        with zipfile.ZipFile(document.FileName) as archive:
            types = _unknown_types(document, archive)
            if not types:
                return {}
            root = ElementTree.fromstring(archive.read("Document.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return {}
    return {
        name: _dropped(saved, name, types[name])
        for saved in root.iterfind("ObjectData/Object")
        if (name := saved.get("name", "")) in types
    }


def _unknown_types(document: Any, archive: zipfile.ZipFile) -> dict[str, str]:
    head = b""
    with archive.open("Document.xml") as file:
        while b"<ObjectData" not in head and (chunk := file.read(_CHUNK_BYTES)):
            head += chunk
    listed = re.findall(r'<Object type="([^"]+)" name="([^"]+)"', head.decode("utf-8", "replace"))
    supported = set(document.supportedTypes())
    return {name: type_name for type_name, name in listed if type_name not in supported}


def _dropped(saved: ElementTree.Element, name: str, type_name: str) -> Dropped:
    def values(property_name: str, path: str) -> list[dict[str, str]]:
        found = saved.iterfind(f"Properties/Property[@name='{property_name}']/{path}")
        return [each.attrib for each in found]

    placement = Placement()
    for numbers in values("Placement", "PropertyPlacement"):
        base = Vector(*(float(numbers[key]) for key in ("Px", "Py", "Pz")))
        placement = Placement(base, Rotation(*(float(numbers[f"Q{n}"]) for n in range(4))))
    return Dropped(
        next((each["value"] for each in values("Label", "String")), name),
        type_name,
        [each["value"] for each in values("Group", "LinkList/Link")],
        placement.toMatrix(),
        all(each["value"] == "true" for each in values("Visibility", "Bool")),
        bool(values("Shape", "Part")),
    )


def surroundings(dropped: dict[str, Dropped]) -> dict[str, tuple[Matrix, bool]]:
    """For each object that was in a dropped container, that container's place and visibility."""
    parents = {child: name for name, each in dropped.items() for child in each.children}
    found = {}
    for name in parents:
        matrix, visible, above = Matrix(), True, name
        for _ in range(len(parents)):
            if above not in parents:
                break
            above = parents[above]
            if above in dropped:
                matrix = dropped[above].matrix.multiply(matrix)
                visible = visible and dropped[above].visible
        found[name] = matrix, visible
    return found
