"""The limits of a size and the numbers of a fit, each with its diagram."""

from ...analysis.advice import advice
from ...notation.feature_text import AnyLimits
from ...notation.phrases import angle_rows, fit_rows, limits_rows, unit_of
from ...report.engineering import cost_rows
from ...report.zone_diagram import zone_diagram, zones_of
from ...standards.angles import AngleLimits
from ...standards.forms import Form
from ...standards.limits import Fit, Limits, Unit
from .basics import Grid, Picture, Text, column
from .qt import QtWidgets


class ResultView(QtWidgets.QWidget):
    def __init__(self, separator: str) -> None:
        super().__init__()
        self._separator = separator
        self.picture, self.grid, self.remarks = Picture(), Grid(), Text()
        column(self.picture, self.grid, self.remarks, parent=self)

    def display(
        self,
        subject: Fit | AnyLimits | None,
        *,
        form: Form = Form.DIAMETER,
        unit: Unit = "mm",
        costs: bool = False,
    ) -> None:
        """What was stated in inches is shown so, whatever the unit."""
        zones, rows = [], []
        if isinstance(subject, Fit | Limits) and unit_of(subject) == "in":
            unit = "in"
        if isinstance(subject, Fit):
            zones, rows = (
                zones_of(subject),
                fit_rows(subject, self._separator, form=form, unit=unit),
            )
        elif isinstance(subject, AngleLimits):
            rows = angle_rows(subject, self._separator)
        elif subject:
            zones, rows = [subject], limits_rows(subject, self._separator, unit)

        def draw(ink: str) -> str:
            return zone_diagram(zones, ink=ink, separator=self._separator, form=form, unit=unit)

        self.picture.display(draw if zones and zones[0].has_both_limits else None)
        self.grid.fill(rows + (cost_rows(*zones, separator=self._separator) if costs else []))
        self.remarks.say(*(advice(subject) if isinstance(subject, Fit) else ()))
