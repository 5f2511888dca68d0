"""ISO 286 limits and fits, and ISO 2768 general tolerances.

The public interface is the names in `__all__` here, which need no FreeCAD, and those in
`tolerance_wb.api`, which do. Every other module is private.
"""

from .analysis.advising import advice
from .analysis.checking import Requirement
from .analysis.cost import relative_cost, usual_processes
from .analysis.inspecting import inspect, inspect_sheet
from .analysis.inspection import pair_lots
from .analysis.materials import Material, material
from .analysis.pressing import press_fit
from .analysis.purposes import preferred_fits
from .analysis.selection import nearest_fits, select_fits
from .analysis.steps import working
from .analysis.temperature import Conditions, fit_at_temperature
from .errors import ToleranceError
from .notation.reading import fit, general_tolerance, limits
from .report.inspection_report import export_inspection
from .standards.iso2768 import GeneralTolerance
from .standards.limits import Fit, Limits

__version__ = "0.1.0"

__all__ = [
    "Conditions",
    "Fit",
    "GeneralTolerance",
    "Limits",
    "Material",
    "Requirement",
    "ToleranceError",
    "advice",
    "export_inspection",
    "fit",
    "fit_at_temperature",
    "general_tolerance",
    "inspect",
    "inspect_sheet",
    "limits",
    "material",
    "nearest_fits",
    "pair_lots",
    "preferred_fits",
    "press_fit",
    "relative_cost",
    "select_fits",
    "usual_processes",
    "working",
]
