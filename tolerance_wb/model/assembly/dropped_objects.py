"""Objects that this FreeCAD dropped on reading, as 0.20 does with the assemblies of 1.0.

Their parts are left loose and would be checked in the wrong places, so the containers'
placements are read from the file.
"""

import re
import zipfile
from dataclasses import dataclass

from FreeCAD import Matrix, Placement

from ..host import Document
from ..saved_file import SavedObject, document_xml, parse_file

_CHUNK_BYTES = 1 << 18


@dataclass(frozen=True)
class Dropped:
    label: str
    type_name: str
    children: list[str]
    matrix: Matrix
    visible: bool
    has_shape: bool


def dropped_objects(document: Document) -> dict[str, Dropped]:
    try:
        with zipfile.ZipFile(document.FileName) as archive:
            types = _unknown_types(document, archive)
    except (OSError, KeyError, zipfile.BadZipFile):
        return {}
    file = parse_file(document_xml(document.FileName)) if types else None
    saved = file.objects.values() if file else []
    return {each.name: _dropped(each) for each in saved if each.name in types}


def _unknown_types(document: Document, archive: zipfile.ZipFile) -> dict[str, str]:
    head = b""
    with archive.open("Document.xml") as file:
        while b"<ObjectData" not in head and (chunk := file.read(_CHUNK_BYTES)):
            head += chunk
    listed = re.findall(r'<Object type="([^"]+)" name="([^"]+)"', head.decode("utf-8", "replace"))
    supported = set(document.supportedTypes())
    return {name: type_name for type_name, name in listed if type_name not in supported}


def _dropped(saved: SavedObject) -> Dropped:
    return Dropped(
        saved.value("Label", saved.name),
        saved.type_name,
        saved.value("Group") or [],
        saved.value("Placement", Placement()).toMatrix(),
        saved.value("Visibility", True),
        "Shape" in saved.property_names,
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
