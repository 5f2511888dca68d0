"""Reads objects from a FreeCAD file without opening it, which is quick and disturbs nothing."""

import html
import re
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any
from xml.etree import ElementTree

from FreeCAD import Placement, Rotation, Units, Vector

from .properties import KIND_PROPERTY


@dataclass(frozen=True)
class SavedObject:
    """The value of a link is the name of its object."""

    name: str
    type_name: str
    id: int
    element: ElementTree.Element

    def value(self, name: str, default: Any = None) -> Any:
        found = self.element.find(f"Properties/Property[@name='{name}']")
        return default if found is None or not len(found) else _value_of(found)

    @property
    def property_names(self) -> list[str]:
        return [each.get("name", "") for each in self.element.iterfind("Properties/Property")]


@dataclass(frozen=True)
class SavedFile:
    modified: str
    objects: dict[str, SavedObject]


def document_xml(path: str) -> bytes:
    """Empty if the file cannot be read."""
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.read("Document.xml")
    except (OSError, KeyError, EOFError, zipfile.BadZipFile, zlib.error):
        return b""


def holds_tolerances(xml: bytes) -> bool:
    return f'name="{KIND_PROPERTY}"'.encode() in xml


def linked_file_names(path: str) -> set[str]:
    paths = re.findall(rb'<XLink file="([^"]+)"', document_xml(path))
    return {PureWindowsPath(html.unescape(each.decode())).name for each in paths}


def parse_file(xml: bytes) -> SavedFile | None:
    try:
        root = ElementTree.fromstring(xml)
    except ElementTree.ParseError:
        return None
    listed = {each.get("name"): each for each in root.iterfind("Objects/Object")}
    objects = {}
    for element in root.iterfind("ObjectData/Object"):
        name = element.get("name", "")
        if (entry := listed.get(name)) is not None:
            objects[name] = SavedObject(
                name, entry.get("type", ""), int(entry.get("id", 0)), element
            )
    return SavedFile(SavedObject("", "", 0, root).value("LastModifiedDate", ""), objects)


def _value_of(saved: ElementTree.Element) -> Any:
    """None for a type that nothing here needs."""
    inner = saved[0]
    text = inner.get("value", "")
    match inner.tag:
        case "String" | "Link":
            return text
        case "Bool":
            return text == "true"
        case "Float":
            is_length = saved.get("type") == "App::PropertyDistance"
            return Units.Quantity(float(text), Units.Length) if is_length else float(text)
        case "Integer":
            choices = [each.get("value") for each in saved.iter("Enum")]
            return choices[int(text)] if choices else int(text)
        case "LinkList" | "StringList":
            return [each.get("value") for each in inner]
        case "ExpressionEngine":
            return [(each.get("path"), each.get("expression")) for each in inner.iter("Expression")]
        case "PropertyVector":
            return Vector(*(float(inner.attrib[f"value{axis}"]) for axis in "XYZ"))
        case "PropertyPlacement":
            base = Vector(*(float(inner.attrib[f"P{axis}"]) for axis in "xyz"))
            return Placement(base, Rotation(*(float(inner.attrib[f"Q{n}"]) for n in range(4))))
    return None
