"""ISO 286 limits and fits, and ISO 2768 general tolerances.

The public interface is the names in `__all__` here, which need no FreeCAD, and those in
`tolerance_wb.api`, which do. Every other module is private.
"""

from .errors import ToleranceError
from .notation.reading import fit, general_tolerance, limits
from .standards.iso2768 import GeneralTolerance
from .standards.limits import Fit, Limits

__version__ = "0.1.0"

__all__ = [
    "Fit",
    "GeneralTolerance",
    "Limits",
    "ToleranceError",
    "fit",
    "general_tolerance",
    "limits",
]
