"""A fit at working temperature, and as a press fit."""

from collections.abc import Callable

from ...analysis.press_fit import press_fit
from ...analysis.temperature import Conditions, fit_at_temperature
from ...errors import ToleranceError
from ...report.engineering import press_remarks, press_table, temperature_rows, temperature_warning
from ...report.zone_diagram import zone_diagram, zones_of
from ...standards.forms import Form
from ...standards.limits import Fit
from ...translation import tr
from .basics import Complaint, Grid, Picture, Text, column
from .entries import Fields, MaterialEntry
from .fit_search import Job
from .qt import QtWidgets

_EXPANSION = "expansion_um_per_m_k"
_ELASTIC = ("modulus_gpa", "poisson")


class ConditionsEntry(QtWidgets.QWidget):
    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.hole = MaterialEntry(tr("Hole"), changed, _EXPANSION)
        self.shaft = MaterialEntry(tr("Shaft"), changed, _EXPANSION)
        self.heat = Fields(changed, hole_c=(tr("Hole, °C"), "80"), shaft_c=(tr("Shaft, °C"), "80"))
        column(self.hole, self.shaft, self.heat, parent=self)

    def start_with(self, job: Job) -> None:
        self.hole.start_with(job.hole_material)
        self.shaft.start_with(job.shaft_material)

    def conditions(self) -> Conditions | None:
        """None while a field is wrong, which that field then explains."""
        try:
            hole, shaft = self.hole.material(_EXPANSION), self.shaft.material(_EXPANSION)
            conditions = Conditions(hole, self.heat["hole_c"], shaft, self.heat["shaft_c"])
        except ToleranceError as error:
            self.heat.explain(error)
            return None
        self.heat.explain(None)
        return conditions


class TemperaturePage(QtWidgets.QWidget):
    def __init__(self, separator: str) -> None:
        super().__init__()
        self._separator = separator
        self._fit: Fit | None = None
        self.entry = ConditionsEntry(self._recalculate)
        self.picture, self.grid, self.warning = Picture(163), Grid(), Complaint()
        column(self.entry, self.warning, self.picture, self.grid, None, parent=self)

    def follow(self, job: Job, fit: Fit | None) -> None:
        self._fit = fit
        self.entry.start_with(job)
        self._recalculate()

    def _recalculate(self) -> None:
        cold, conditions = self._fit, self.entry.conditions()
        if not (cold and conditions):
            self.picture.display(None)
            self.grid.fill([])
            self.warning.say()
            return
        warm = fit_at_temperature(cold, conditions)
        zones, names = zones_of(cold) + zones_of(warm), (tr("At 20 °C"), tr("Working"))
        self.picture.display(
            lambda ink: zone_diagram(zones, ink=ink, separator=self._separator, pair_names=names)
        )
        self.grid.fill(temperature_rows(cold, warm, self._separator))
        self.warning.say(temperature_warning(cold, warm))


class PressPage(QtWidgets.QWidget):
    def __init__(self, separator: str) -> None:
        super().__init__()
        self._separator, self._job = separator, Job()
        self._fit: Fit | None = None
        self.fields = Fields(
            self._recalculate,
            hub_diameter_mm=(tr("Hub's diameter, mm"), ""),
            length_mm=(tr("Engaged, mm"), ""),
            shaft_bore_mm=(tr("Shaft's bore, mm"), "0"),
            friction=(tr("Friction"), "0.15"),
            hub_rz_um=(tr("Hub's Rz, µm"), "0"),
            shaft_rz_um=(tr("Shaft's Rz, µm"), "0"),
        )
        self.hub = MaterialEntry(tr("Hub"), self._recalculate, *_ELASTIC, "yield_mpa", _EXPANSION)
        self.shaft = MaterialEntry(tr("Shaft"), self._recalculate, *_ELASTIC)
        self.complaint, self.grid, self.remarks = Complaint(), Grid(), Text()
        column(
            self.fields,
            self.complaint,
            self.grid,
            self.remarks,
            self.hub,
            self.shaft,
            None,
            parent=self,
        )

    def follow(self, job: Job, fit: Fit | None) -> None:
        if job.length_mm != self._job.length_mm:
            self.fields.put(length_mm=job.length_mm)
        self.hub.start_with(job.hole_material)
        self.shaft.start_with(job.shaft_material)
        self._job, self._fit = job, fit
        self._recalculate()

    def _recalculate(self) -> None:
        press, problem = None, None
        try:
            if self._job.form is not Form.DIAMETER:
                raise ToleranceError(tr("These formulas hold for round parts only."))
            hub, shaft = self.hub.material(*_ELASTIC), self.shaft.material(*_ELASTIC)
            numbers = {name: self.fields[name] for name in self.fields.edits}
            press = self._fit and press_fit(
                self._fit, hub_material=hub, shaft_material=shaft, **numbers
            )
        except ToleranceError as error:
            problem = error
        self.complaint.say("" if self.fields.explain(problem) else str(problem or ""))
        self.grid.fill(press_table(press, self._separator) if press else [])
        self.remarks.say(*(press_remarks(press, self._separator) if press else ()))
