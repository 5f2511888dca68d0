"""ISO 286 limits and fits, and ISO 2768 general tolerances.

The public interface is the names in `__all__` here, which need no FreeCAD, and those in
`tolerance_wb.api`, which do. Every other module is private.
"""

from .analysis.advice import advice
from .analysis.cost import relative_cost, usual_processes
from .analysis.fit_search import nearest_fits, select_fits
from .analysis.inspection.inputs import inspect, inspect_sheet
from .analysis.inspection.readings.layout import LayoutError
from .analysis.inspection.verdicts import pair_lots, part_verdicts
from .analysis.materials import Material, material
from .analysis.preferred_fits import preferred_fits
from .analysis.press_fit import press_fit
from .analysis.requirement import Requirement
from .analysis.stacks.inputs import stack_up
from .analysis.stacks.mends import mends_for
from .analysis.temperature import Conditions, fit_at_temperature
from .analysis.worked_solution import working
from .errors import ToleranceError
from .notation.from_text import fit, general_tolerance, limits
from .report.inspection_report import export_inspection
from .report.stack_report import export_stack
from .standards.iso2768 import GeneralTolerance
from .standards.limits import Fit, Limits

__version__ = "0.1.0"

__all__ = [
    "Conditions",
    "Fit",
    "GeneralTolerance",
    "LayoutError",
    "Limits",
    "Material",
    "Requirement",
    "ToleranceError",
    "advice",
    "export_inspection",
    "export_stack",
    "fit",
    "fit_at_temperature",
    "general_tolerance",
    "inspect",
    "inspect_sheet",
    "limits",
    "material",
    "mends_for",
    "nearest_fits",
    "pair_lots",
    "part_verdicts",
    "preferred_fits",
    "press_fit",
    "relative_cost",
    "select_fits",
    "stack_up",
    "usual_processes",
    "working",
]
