"""A fit, its numbers, and the pages that help to choose it, for every panel that needs one."""

from decimal import Decimal
from typing import Any

from ...analysis.worked_solution import working
from ...errors import ToleranceError
from ...notation.from_text import fit_at
from ...notation.grammar import is_fit, parse_designation
from ...notation.phrases import gist_of
from ...notation.to_text import pair_text, with_mm
from ...standards.ansi_b4_1 import inch_fits_at
from ...standards.classes import Side
from ...standards.iso286 import LARGEST_SIZE_MM
from ...standards.limits import Fit, Limits
from ...standards.preferred import pairs_at
from ...translation import tr
from .basics import Choice, Complaint, Text, column, form, row, scrolling
from .engineering import PressPage, TemperaturePage
from .entries import DesignationEntry
from .fit_search import BrowsePage, ChartPage, Job, SearchPage
from .qt import QtCore, QtWidgets
from .results import ResultView


class WorkingPage(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.steps = Text()
        column(self.steps, None, parent=self)

    def follow(self, job: Job, subject: Fit | Limits | None) -> None:
        self.steps.say(*(line or " " for line in working(subject)) if subject else ())


class FitEditor(QtWidgets.QWidget):
    """`subject` is what the entry says: a fit, with `wide` also a single size, or None."""

    changed = QtCore.Signal()

    def __init__(
        self, basis: Side, separator: str, *, wide: bool = False, above: Any = None
    ) -> None:
        super().__init__()
        self.job, self._is_wide = Job(), wide
        self.subject: Fit | Limits | None = None
        self.entry = DesignationEntry(self._read, "H7/g6")
        self.complaint, self.result = Complaint(), ResultView(separator)
        self.gist, self._separator = Text(bold=True), separator
        self.browse = BrowsePage(self.take, basis, separator)
        self.search = SearchPage(self.take, basis, separator)
        self.chart, self.working = ChartPage(self.take, basis), WorkingPage()
        self.temperature, self.press = TemperaturePage(separator), PressPage(separator)
        self.pages: dict[str, Any] = {
            tr("Browse"): self.browse,
            tr("Search"): self.search,
            tr("Chart"): self.chart,
            tr("Steps"): self.working,
            tr("Temperature"): self.temperature,
            tr("Press fit"): self.press,
        }
        top = [
            *([above] if above else []),
            form((tr("Fit"), self.entry)),
            self.complaint,
            self.result,
        ]
        if wide:
            self.tabs = QtWidgets.QTabWidget()
            for title, page in self.pages.items():
                page.layout().setContentsMargins(8, 8, 8, 8)
                self.tabs.addTab(scrolling(page), title)
            left = scrolling(column(*top, None))
            left.setFixedWidth(42 * self.fontMetrics().horizontalAdvance("0"))
            column(row(left, self.tabs), parent=self)
        else:
            # A task panel is short, so the figures are a page too.
            self.pages[tr("Figures")] = column(self.result.grid, self.result.remarks)
            self.page_choice = Choice(
                [(page, title) for title, page in self.pages.items()], self._turn_page
            )
            self.browse.table.hideColumn(2)  # no room; the line below the list says more
            self.browse.table.setMinimumHeight(110)
            self.browse.table.setMaximumHeight(130)
            area = scrolling(column(*self.pages.values(), None))
            area.setFixedHeight(208)
            self.result.picture.setFixedHeight(self.result.picture.height() * 3 // 4)
            self.result.layout().addWidget(column(self.gist, self.page_choice, area))
            column(*top, parent=self)
            self._turn_page()

    def start(self, job: Job, text: str | None = None) -> None:
        self.job = job
        covered = job.size and job.size <= LARGEST_SIZE_MM
        metric = map(str, pairs_at(job.size)) if job.size and covered else ()
        inch = map(pair_text, inch_fits_at(job.size)) if job.size else ()
        self.entry.offer(dict.fromkeys((*inch, *metric) if job.unit == "in" else (*metric, *inch)))
        self.entry.blockSignals(True)
        self.entry.setEditText(self.entry.currentText() if text is None else text)
        self.entry.blockSignals(False)
        self._read()

    def take(self, fit: Fit) -> None:
        self.entry.setEditText(with_mm(pair_text(fit)) if self.job.unit == "in" else pair_text(fit))

    @property
    def explicit_text(self) -> str:
        """What the entry says, to be read where bare numbers are millimetres."""
        if self.job.unit == "in" and isinstance(self.subject, Fit):
            return pair_text(self.subject)
        return self.entry.currentText()

    def _turn_page(self) -> None:
        for page in self.pages.values():
            page.setVisible(page is self.page_choice.value())

    def _read(self) -> None:
        text, self.subject = self.entry.currentText(), None
        try:
            self.subject = (
                self._subject(text, self.job.size) if self.job.size and text.strip() else None
            )
            self.complaint.say()
        except ToleranceError as error:
            self.complaint.say(str(error))
        self.result.display(
            self.subject, form=self.job.form, unit=self.job.unit, costs=self._is_wide
        )
        self.working.follow(self.job, self.subject)
        fit = self.subject if isinstance(self.subject, Fit) else None
        if not self._is_wide:
            self.gist.say(
                gist_of(fit, self._separator, "in" if self.job.unit == "in" else None)
                if fit
                else ""
            )
        for page in (self.browse, self.search, self.chart, self.temperature, self.press):
            page.follow(self.job, fit)
        self.changed.emit()

    def _subject(self, text: str, size: Decimal) -> Fit | Limits:
        return (
            parse_designation(text, self.job.unit).at(size)
            if self._is_wide and not is_fit(text)
            else fit_at(size, text, self.job.unit)
        )
