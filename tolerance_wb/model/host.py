"""Types for FreeCAD's objects.

Which properties an object has depends on its TypeId and on the version of FreeCAD, so those that
are not listed here or in `freecad-typings` are `Any`.
"""

from typing import TYPE_CHECKING, Any, cast

import FreeCAD

if TYPE_CHECKING:
    from FreeCAD import Placement, Vector
    from FreeCAD.Base import Quantity

    # The stubs call these final, and know no object's own properties.
    class Document(FreeCAD.Document):
        Objects: list[Any]  # type: ignore[misc]

        def addObject(self, *arguments: Any) -> Any: ...
        def findObjects(self, type_name: str) -> list[Any]: ...  # type: ignore[override]
        def getObject(self, name: str) -> Any: ...  # type: ignore[override]
        def getDependentDocuments(self, sort: bool, /) -> list["Document"]: ...  # type: ignore[override]
        def getEnumerationsOfProperty(self, name: str, /) -> list[str]: ...

    class DocumentObject(FreeCAD.DocumentObject):
        Name: str  # type: ignore[misc]
        Document: "Document"  # type: ignore[misc]
        InList: list[Any]  # type: ignore[misc]
        OutList: list[Any]  # type: ignore[misc]
        ViewObject: Any  # type: ignore[misc]

        def getLinkedObject(self, *arguments: Any) -> Any: ...  # type: ignore[override]
        def __getattr__(self, name: str) -> Any: ...
        def __setattr__(self, name: str, value: Any) -> None: ...

    class ToleranceObject(DocumentObject):
        """`docs/stored-format.md` describes the properties."""

        Designation: str
        Status: str
        Problem: str
        Count: int
        Form: str
        Anchor: str
        AnchorFrame: Placement
        AnchorOwner: str
        StatedFor: str
        LabelOffset: Vector
        MaxSize: Quantity
        MinSize: Quantity

    class Page(DocumentObject):
        ToleranceStyle: str
        ToleranceNote: str

    class View(DocumentObject):
        Direction: Vector
        XDirection: Vector

    class Dimension(DocumentObject):
        Type: str
        FormatSpec: str
        Arbitrary: bool
        ToleranceBinding: str

else:
    Document = DocumentObject = ToleranceObject = Page = View = Dimension = object


def open_documents() -> dict[str, Document]:
    return cast("dict[str, Document]", FreeCAD.listDocuments())


def active_document() -> Document | None:
    return cast("Document | None", FreeCAD.ActiveDocument)


def open_document(path: str, *, hidden: bool = False) -> Document:
    return cast("Document", FreeCAD.openDocument(path, hidden))
