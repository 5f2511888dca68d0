"""Tables with a row per size step, read from the CSV files in `tables/`."""

import csv
from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Step:
    """Sizes over one bound, up to and including the other. An undefined value is absent."""

    over_mm: Decimal
    up_to_mm: Decimal
    values: dict[str, Decimal]


class StepTable:
    def __init__(self, steps: list[Step]) -> None:
        self.steps = steps
        self._bounds = [step.up_to_mm for step in steps]

    def step(self, size: Decimal) -> Step | None:
        index = bisect_left(self._bounds, size)
        if index == len(self.steps) or size <= self.steps[0].over_mm:
            return None
        return self.steps[index]

    def value(self, column: str, size: Decimal) -> Decimal | None:
        step = self.step(size)
        return step.values.get(column) if step else None

    def range_of(self, column: str) -> tuple[Decimal, Decimal]:
        """The sizes over and up to which a column is defined."""
        defined = [step for step in self.steps if column in step.values]
        return defined[0].over_mm, defined[-1].up_to_mm


def read_rows(name: str) -> list[dict[str, str]]:
    path = Path(__file__).parent / "tables" / f"{name}.csv"
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def step_table(name: str) -> StepTable:
    steps = []
    for row in read_rows(name):
        values = {column: Decimal(cell) for column, cell in row.items() if cell}
        steps.append(Step(values.pop("over_mm"), values.pop("up_to_mm"), values))
    return StepTable(steps)
