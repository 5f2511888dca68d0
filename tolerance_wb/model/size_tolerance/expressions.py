"""A designation that is bound to an expression, such as a cell of a spreadsheet."""

from ...errors import ToleranceError
from ...translation import tr
from ..host import ToleranceObject
from ..parts import failed_step
from .saved import SavedTolerance


def expression_of(obj: ToleranceObject) -> str:
    return dict(obj.ExpressionEngine).get("Designation") or ""


def require_working_expression(obj: ToleranceObject) -> None:
    """Where one fails, FreeCAD leaves its last result in the property."""
    expression = expression_of(obj)
    if not expression:
        return
    if isinstance(obj, SavedTolerance) and obj.Document.Partial:  # only the file can be asked
        if obj.Status == "Invalid":
            raise ToleranceError(obj.Problem)
    elif not _works(obj, expression):
        message = tr("Its designation comes from {expression}, which cannot be worked out.")
        raise ToleranceError(message.format(expression=expression))


def require_no_expression(obj: ToleranceObject) -> None:
    """It would overwrite a text that is stated."""
    if expression := expression_of(obj):
        message = tr("{name} takes its designation from {expression}. Change it there.")
        raise ToleranceError(message.format(name=obj.Label, expression=expression))


def _works(obj: ToleranceObject, expression: str) -> bool:
    if any(failed_step(source) for source in obj.OutList):
        return False
    try:
        obj.evalExpression(expression)
    except Exception:  # FreeCAD raises all kinds
        return False
    return True
