"""The unit in which FreeCAD shows a document's lengths."""

from decimal import Decimal

import FreeCAD

from ..notation.callouts import HostUnit
from ..standards.limits import Unit
from .host import Document

_MM_SCHEMAS = (0, 6, 8)
_INCH_SCHEMAS = (2, 3, 5, 7)
_UNITS = "User parameter:BaseApp/Preferences/Units"


def typing_unit(document: Document | None) -> Unit:
    """In which the panels speak."""
    return unit_under(host_unit_of(document))


def unit_under(host_unit: HostUnit) -> Unit:
    return "in" if host_unit == "in" else "mm"


def host_unit_of(document: Document | None) -> HostUnit:
    schema = _schema_of(document)
    return "mm" if schema in _MM_SCHEMAS else "in" if schema in _INCH_SCHEMAS else "other"


def _schema_of(document: Document | None) -> int:
    """From FreeCAD 1.0, the GUI takes on a document's own schema while it is the active one."""
    schema, units = FreeCAD.Units.getSchema(), FreeCAD.ParamGet(_UNITS)
    if (
        not document
        or not hasattr(document, "UnitSystem")
        or units.GetBool("IgnoreProjectSchema", False)
    ):
        return schema
    if FreeCAD.GuiUp:
        is_meant = document is FreeCAD.ActiveDocument
    else:
        is_meant = schema != units.GetInt("UserSchema", 0)  # a script has set it
    own = document.getEnumerationsOfProperty("UnitSystem").index(document.UnitSystem)
    return schema if is_meant else own


def prints_in_mm(size_mm: Decimal) -> bool:
    """Outside this range TechDraw 1.1 turns to µm or m, and does not say so."""
    return Decimal("0.1") <= size_mm < 10000


def changes_unit_by_size(document: Document) -> bool:
    version = [int(each) for each in FreeCAD.Version()[:2]]
    return version >= [1, 1] and _schema_of(document) == 0
