"""Chooses among a gap's chains, or bridges where there is none."""

from collections.abc import Callable
from typing import Any

from ... import api
from ...errors import ToleranceError
from ...model.host import Document
from ...model.picks import Pick
from ...model.stacks.chains import Chain
from ...notation.to_text import number_text
from ...translation import tr
from .. import selection
from .basics import Text, button, column, row
from .qt import QtWidgets
from .table import ItemTable

_NAMES_TO_LIST = 8


class ChainChooser(QtWidgets.QWidget):
    """`explained` runs an action, and shows its refusal."""

    def __init__(
        self,
        document: Document,
        picks: list[Pick],
        explained: Callable[[Callable[[], object]], None],
    ) -> None:
        super().__init__()
        self._document, self.picks = document, picks
        self.bridges: list[tuple[Pick, Pick]] = []
        self.chains: list[Chain] = []
        self.question = Text()
        self.table = ItemTable([tr("Chain"), tr("Size")], self._chain_cells)
        self.near = ItemTable(
            [tr("Near contact"), "mm"],
            lambda each: [" – ".join(each.parts), number_text(each.gap_mm)],
        )
        self.bridge_near = button(tr("Bridge It"), lambda: explained(self._bridge_near))
        self.bridge_picked = button(
            tr("Bridge Selected Faces"), lambda: explained(self._bridge_picked)
        )
        self._mending = column(self.near, row(self.bridge_near, self.bridge_picked, None))
        column(self.question, self.table, self._mending, parent=self)

    def search(self) -> None:
        self.chains = api.find_chains(
            self._document, self.picks[0], self.picks[1], bridges=self.bridges
        )
        self.table.fill(self.chains)
        self.table.setVisible(bool(self.chains))
        self._mending.setVisible(not self.chains)
        if self.chains:
            more = tr("There are more. Hide parts that do not matter.")
            choose = tr("Choose the chain that sets the gap. The shortest is not always right.")
            self.question.say(choose, more * self.chains[0].is_one_of_more)
            return
        found = api.chain_break(self._document, self.picks[0], self.picks[1], bridges=self.bridges)
        first, second = (
            ", ".join(names[:_NAMES_TO_LIST]) + " …" * (len(names) > _NAMES_TO_LIST)
            for names in (found.from_first, found.from_second)
        )
        text = tr("No chain of contacts joins the faces. One reaches {first}; the other {second}.")
        self.question.say(text.format(first=first, second=second))
        self.near.fill(found.near_contacts)

    def chosen(self) -> Chain | None:
        return next(iter(self.table.selected_items()), None)

    def _chain_cells(self, chain: Any) -> list[str]:
        sizes = " ".join(f"{link.factor * link.nominal_mm:+f}" for link in chain.links)
        return [" → ".join(chain.parts), sizes]

    def _bridge_near(self) -> None:
        if not self.near.selected_items():
            raise ToleranceError(tr("Select a near contact in the list."))
        self._bridge(self.near.selected_items()[0].bridge)

    def _bridge_picked(self) -> None:
        picks = selection.picks()
        if len(picks) != 2:
            raise ToleranceError(tr("Select two parallel flat faces."))
        self._bridge((picks[0], picks[1]))

    def _bridge(self, faces: tuple[Pick, Pick]) -> None:
        self.bridges.append(faces)
        try:
            self.search()
        except ToleranceError:
            self.bridges.pop()
            raise
