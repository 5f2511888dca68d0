"""Three ways to a fit: browse the preferred ones, search by clearance, or click in a chart."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import Any, get_args

from ...analysis.customary_fits import CUSTOMARY_PURPOSES, customary_fits
from ...analysis.fields import clearance_range
from ...analysis.fit_search import FitOption, nearest_fits, select_fits, why_none
from ...analysis.materials import Material
from ...analysis.preferred_fits import PURPOSES, PreferredFit, preferred_fits
from ...errors import ToleranceError
from ...notation.from_text import fine_um
from ...notation.grammar import parse_designation
from ...notation.phrases import basis_name, fine_text, fine_unit, kind_name
from ...notation.to_text import designation_text, number_text, pair_text, with_mm
from ...report import position_chart as chart
from ...standards.classes import Side
from ...standards.forms import Form
from ...standards.iso286 import class_limits, defined_zones
from ...standards.limits import Basis, Fit, FitKind, Limits, Unit
from ...translation import tr
from .basics import Choice, Complaint, Picture, Text, column, form, row
from .entries import DesignationEntry, Fields
from .qt import Qt, QtCore, QtWidgets
from .table import ItemTable

Take = Callable[[Fit], None]


@dataclass(frozen=True)
class Job:
    """What the selection or a mate tells about the fit that is being chosen."""

    size: Decimal | None = None
    form: Form = Form.DIAMETER
    length_mm: Decimal | None = None
    hole_material: Material | None = None
    shaft_material: Material | None = None
    unit: Unit = "mm"
    # The list of customary fits to open with, and the one of them to propose.
    purpose: str = ""
    suggestion: str = ""


def _range_text(fit: Fit, separator: str, unit: Unit) -> str:
    ends = fit.min_clearance_um, fit.max_clearance_um
    return " … ".join(fine_text(each, separator, unit, signed=True) for each in ends)


def _systems(*bases: Basis) -> list[tuple[str, str]]:
    return [*((each, basis_name(each)) for each in bases), ("ansi", "ANSI B4.1")]


def _terms(system: str) -> dict[str, Any]:
    return {"standard": "ansi"} if system == "ansi" else {"basis": system}


def _clearance_heading(unit: Unit) -> str:
    return f"{tr('Clearance')}, {fine_unit(unit)}"


def _take_selected(table: ItemTable, take: Take) -> None:
    for each in table.selected_items():
        take(each.fit)


class BrowsePage(QtWidgets.QWidget):
    def __init__(self, take: Take, basis: Side, separator: str) -> None:
        super().__init__()
        self._size = Decimal(0)
        self._unit: Unit = "mm"
        self._purpose = ""
        self.basis = Choice(_systems("hole", "shaft"), self._refill)
        self.basis.choose(basis, silently=True)
        filters: list[tuple[Any, str]] = [({}, tr("All fits"))]
        filters += [({"kind": kind}, kind_name(kind)) for kind in get_args(FitKind)]
        filters += [({"purpose": name}, tr(title)) for name, title in PURPOSES.items()]
        filters += [(name, tr(title)) for name, title in CUSTOMARY_PURPOSES.items()]
        self.sort = Choice(filters, self._refill)

        def cells(each: PreferredFit) -> list[str]:
            name = pair_text(each.fit) + (" ★" if each.first_choice else "")
            use = tr(PURPOSES[each.purpose]) if each.purpose in PURPOSES else each.use
            return [name, _range_text(each.fit, separator, self._unit), use]

        self.table = ItemTable([tr("Fit"), _clearance_heading("mm"), tr("Use")], cells)
        self.table.setMinimumHeight(170)
        self.table.chosen.connect(partial(_take_selected, self.table, take))
        self.use = Text(tr("★ marks the standard's first choices."))
        column(row(self.basis, self.sort), self.table, self.use, parent=self)

    def follow(self, job: Job, fit: Fit | None) -> None:
        if job.unit != self._unit:
            self._unit, self._size = job.unit, Decimal(0)
            self.table.set_heading(1, _clearance_heading(job.unit))
            self.basis.choose("ansi" if job.unit == "in" else "hole", silently=True)
        if job.purpose != self._purpose:
            self._purpose, self._size = job.purpose, Decimal(0)
            self.sort.choose(job.purpose or {}, silently=True)
        if (job.size or 0) != self._size:
            self._size = job.size or Decimal(0)
            self._refill()
        self.table.blockSignals(True)  # a fit that was typed is only pointed at
        self.table.select_items(lambda each: each.fit == fit)
        self.table.blockSignals(False)
        self.table.scroll_to_selection()
        uses = [f"{pair_text(each.fit)}: {each.use}" for each in self.table.selected_items()]
        self.use.say(*(uses or [tr("★ marks the standard's first choices.")]))

    def _refill(self) -> None:
        sort = self.sort.value()
        self.basis.setEnabled(not isinstance(sort, str))
        try:
            if isinstance(sort, str):
                self.table.fill(customary_fits(self._size, sort))
            else:
                self.table.fill(preferred_fits(self._size, **_terms(self.basis.value()), **sort))
        except ToleranceError:
            self.table.fill([])  # the size's own field says why


class SearchPage(QtWidgets.QWidget):
    def __init__(self, take: Take, basis: Side, separator: str) -> None:
        super().__init__()
        self._size: Decimal | None = None
        self._unit: Unit = "mm"
        self._fit: Fit | None = None
        self.wanted = Choice([(1, tr("Clearance")), (-1, tr("Interference"))], self._search)
        self.range = Fields(
            self._search, min_clearance_um=(tr("From, µm"), ""), max_clearance_um=(tr("To, µm"), "")
        )
        systems = _systems("hole", "shaft", "mixed")
        systems += [("fixed hole", tr("Fixed hole")), ("fixed shaft", tr("Fixed shaft"))]
        self.system = Choice(systems, self._system_chosen)
        self.system.choose(basis, silently=True)
        self.fixed = DesignationEntry(self._search, "h6, ISO 492")
        self.fixed.offer(["H7", "h6", "ISO 492"])
        self.fixed.hide()
        self.complaint = Complaint()

        def cells(each: FitOption) -> list[str]:
            return [
                pair_text(each.fit, separator) + f" ({tr('rare')})" * each.is_rare,
                _range_text(each.fit, separator, self._unit),
                number_text(each.cost, separator, 2) if each.cost else "",
            ]

        self.table = ItemTable([tr("Fit"), _clearance_heading("mm"), tr("Cost")], cells)
        self.table.setMinimumHeight(140)
        self.table.chosen.connect(partial(_take_selected, self.table, take))
        column(
            row(self.wanted, self.system),
            self.fixed,
            self.range,
            self.complaint,
            self.table,
            parent=self,
        )

    def follow(self, job: Job, fit: Fit | None) -> None:
        self._fit = fit
        if job.unit != self._unit:
            self._unit, self._size = job.unit, None
            self.table.set_heading(1, _clearance_heading(job.unit))
            self.range.set_unit(fine_unit(job.unit))
            self.system.choose("ansi" if job.unit == "in" else "hole", silently=True)
        if job.size != self._size:
            self._size = job.size
            self._search()

    def _system_chosen(self) -> None:
        is_fixed, _, side = self.system.value().rpartition(" ")
        self.fixed.setVisible(bool(is_fixed))
        if is_fixed and self._fit:
            text = designation_text(getattr(self._fit, side))
            self.fixed.setEditText(with_mm(text) if self._unit == "in" else text)
        self._search()

    def _search(self) -> None:
        options, problem = [], None
        try:
            if self._size and all(map(self.range.optional, self.range.edits)):
                options = self._options(self._size)
            else:
                self.complaint.say()
        except ToleranceError as error:
            problem = error
        if self.range.explain(problem):
            self.complaint.say()
        elif problem:
            self.complaint.say(str(problem))
        self.table.fill(options)

    def _options(self, size: Decimal) -> list[FitOption]:
        typed = clearance_range(
            *(fine_um(self.range[name], self._unit) for name in self.range.edits)
        )
        low, high = sorted(self.wanted.value() * end for end in typed)
        is_fixed, _, side = self.system.value().rpartition(" ")
        terms = _terms(side)
        if is_fixed:
            fixed = parse_designation(self.fixed.currentText(), self._unit).at(size, side)
            terms = {side: fixed, "standard": "ansi" if fixed.stated_as == "inch_class" else "iso"}
        found = select_fits(size, low, high, **terms)
        self.complaint.say(
            "" if found else f"{why_none(size, low, high, **terms)} {tr('The nearest misses:')}"
        )
        return found or nearest_fits(size, low, high, **terms)


class _Chart(Picture):
    """Click a row, or use the arrow keys."""

    moved = QtCore.Signal(int)

    def __init__(self) -> None:
        super().__init__(chart.chart_height(28))
        self.setFocusPolicy(Qt.StrongFocus)
        self.setCursor(Qt.PointingHandCursor)
        self.rows = self.current = 0

    def mousePressEvent(self, event: Any) -> None:
        height = chart.chart_height(self.rows)
        area = self.picture_area(QtCore.QSizeF(chart.WIDTH, height))
        point = event.position() if hasattr(event, "position") else event.pos()
        self._go(
            int(((point.y() - area.top()) / area.height() * height - chart.TOP) // chart.ROW_HEIGHT)
        )

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key_Up, Qt.Key_Down):
            self._go(self.current + (1 if event.key() == Qt.Key_Down else -1))
        else:
            super().keyPressEvent(event)

    def _go(self, number: int) -> None:
        if 0 <= number < self.rows:
            self.moved.emit(number)


class ChartPage(QtWidgets.QWidget):
    def __init__(self, take: Take, basis: Side) -> None:
        super().__init__()
        self._fit: Fit | None = None
        self._zones: list[Limits] = []
        self.side = Choice([("shaft", tr("Shaft")), ("hole", tr("Hole"))], self._redraw)
        self.side.choose("hole" if basis == "shaft" else "shaft", silently=True)
        self.chart, self.hint = _Chart(), Text()
        self.chart.moved.connect(
            lambda n: self._fit and take(replace(self._fit, **{self.side.value(): self._zones[n]}))
        )
        column(form((tr("Positions of the"), self.side)), self.chart, self.hint, None, parent=self)

    def follow(self, job: Job, fit: Fit | None) -> None:
        self._fit = fit
        self._redraw()

    def _redraw(self) -> None:
        fit, side = self._fit, self.side.value()
        own: Limits | None = getattr(fit, side, None)
        self.hint.say(
            "" if own and own.tolerance_class else tr("Give a fit with a class on this side first.")
        )
        if not (fit and own and own.tolerance_class):
            self.chart.display(None)
            return
        names = [
            name
            for name in defined_zones(own.nominal_mm, side)
            if name.grade == own.tolerance_class.grade
        ]
        self._zones = [class_limits(own.nominal_mm, name) for name in names]
        self.chart.rows, self.chart.current = len(names), names.index(own.tolerance_class)
        mate = fit.hole if side == "shaft" else fit.shaft
        self.chart.display(lambda ink: chart.position_chart(self._zones, mate, own, ink=ink))
