"""What 200 tolerances add to recomputing a plate of 400 holes, and what stating them costs.

scripts/run benchmarks/recompute.py          the model alone
scripts/run --gui benchmarks/recompute.py    with the labels, then with a drawing too (10 minutes)

A machine's speed drifts by more than the limit. So two FreeCADs edit their plates at the same time
on one core, where they meet the same speed, and each counts its own processor time. Needs Linux.
"""

import os
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from multiprocessing.connection import Connection, Listener
from typing import Any

import timing
import FreeCAD
import hang_guard
from perforated_plate import holes_of, plate, state


def stating() -> None:
    body = plate()
    first, *faces = holes_of(body)
    state(body, [first])  # which reads the shape, once for all
    times = [timing.seconds(partial(state, body, faces[n : n + 99])) for n in range(0, 396, 99)]
    timing.report("the fourth hundred tolerances, against the first", times[3], times[0], 2)
    FreeCAD.closeDocument(body.Document.Name)


@contextmanager
def new_side() -> Iterator[Connection]:
    options = ["--gui"] if FreeCAD.GuiUp else []
    script = timing.CHECKOUT / "benchmarks" / "recompute_side.py"
    command = [timing.CHECKOUT / "scripts" / "run", *options, script]
    with tempfile.TemporaryDirectory() as folder, Listener(f"{folder}/socket") as listener:
        environment = {**os.environ, "BENCHMARK_SOCKET": f"{folder}/socket"}
        with subprocess.Popen(command, env=environment, stdout=7), listener.accept() as side:
            yield side
            side.send("")


def ask(sides: Sequence[Connection], request: str) -> tuple[Any, ...]:
    hang_guard.wind()
    for side in sides:
        side.send(request)
    return tuple(side.recv() for side in sides)


def compare(name: str, sides: Sequence[Connection], edits: int) -> None:
    # Few edits: each leaves curves on the sketch's edges that slow FreeCAD down, and so flatter us.
    pairs = [ask(sides, "edit") for _ in range(edits)]
    timing.report(name, *timing.median_of(pairs), 1.1)
    print("  each edit:", *(f"{ours / theirs:.3f}" for ours, theirs in pairs))


def recomputing() -> None:
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})  # the sides inherit it
    with new_side() as toleranced, new_side() as bare:
        sides = toleranced, bare
        ask(sides, "build")
        ask([toleranced], "state")
        if not FreeCAD.GuiUp:
            compare("recompute with 200 tolerances", sides, 7)
            return
        compare("recompute with 200 tolerances and their labels", sides, 7)
        ask(sides, "draw")
        compare("and with a drawing of 200 dimensions", sides, 3)


stating()
recomputing()
