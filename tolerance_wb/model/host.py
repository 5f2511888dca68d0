"""Types for FreeCAD's objects. They serve the type checker alone.

Which properties an object has depends on its TypeId and on the version of FreeCAD, so those that
are not listed here or in `freecad-typings` are `Any`.
"""

from typing import TYPE_CHECKING, Any

import FreeCAD

if TYPE_CHECKING:
    from FreeCAD import Document as Document
    from FreeCAD import Placement, Vector
    from FreeCAD.Base import Quantity

    class DocumentObject(FreeCAD.DocumentObject):
        Name: Any  # the stubs allow None, for one that has been removed

        def __getattr__(self, name: str) -> Any: ...
        def __setattr__(self, name: str, value: Any) -> None: ...

    class ToleranceObject(DocumentObject):
        """`docs/stored-format.md` describes the properties."""

        Designation: str
        Status: str
        Problem: str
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
    Document = DocumentObject = ToleranceObject = Page = View = Dimension = Any
