"""What the benchmarks share. Each compares two things within one run."""

import gc
import sys
import time
from collections.abc import Callable
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
SHARED = CHECKOUT.parent / "shared"

sys.path[:0] = [str(CHECKOUT), str(CHECKOUT / "tests")]  # the tests' `support` builds the models


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best(work: Callable[[], object], runs: int = 5) -> float:
    return min(seconds(work) for _ in range(runs))


def median_pair(
    this: Callable[[], float], baseline: Callable[[], float], runs: int = 9
) -> tuple[float, float]:
    """Each gives its own time. They take turns, since a machine's speed drifts."""
    return median_of([(this(), baseline()) for _ in range(runs)])


def median_of(pairs: list[tuple[float, float]]) -> tuple[float, float]:
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]


def report(name: str, value: float, baseline: float, limit: float, unit: str = "s") -> None:
    ratio = value / baseline
    verdict = "ok" if ratio <= limit else "OVER"
    print(f"{name}: {value:.4g} / {baseline:.4g} {unit} = {ratio:.3f} (limit {limit}) {verdict}")
    sys.stdout.flush()
