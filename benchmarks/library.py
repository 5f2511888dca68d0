"""The search and inspection, without FreeCAD.

python benchmarks/library.py
"""

import random
import resource
import subprocess
import sys
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

from timing import best, report

from tolerance_wb import fit, inspect, select_fits

rng = random.Random(1)
SHAFTS = "c11 d9 e8 f7 g6 h6 js6 k6 m6 n6 p6 s6 u6".split()
texts = [
    f"{rng.randint(11, 5000) / 10:g} H{rng.randint(6, 11)}/{rng.choice(SHAFTS)}"
    for _ in range(2000)
]

two_thousand = best(lambda: [fit(text) for text in texts], 20)
sizes = iter(range(25000, 30000))  # never the same size twice, as while typing one
for name, low, high, basis in (
    ("25 to 75 µm", 25, 75, "hole"),
    ("0 to 300 µm", 0, 300, "hole"),
    ("mixed, 25 to 75 µm", 25, 75, "mixed"),
):
    search = best(lambda: select_fits(next(sizes) / 1000, low, high, basis=basis), 20)  # noqa: B023
    report(f"a search, {name}", search, two_thousand, 1)

with tempfile.TemporaryDirectory() as folder:
    times, peaks = [], []
    for count in (100000, 10000):
        path = Path(folder, f"{count}.csv")
        path.write_text("".join(f"P{n};{rng.gauss(19.93, 0.01):.5f}\n" for n in range(count)))
        times.append(best(partial(inspect, "20 e9", path), 3))
        tracemalloc.start()
        inspect("20 e9", path)
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    report("ten times the readings, time", *times, 12)
    report("ten times the readings, memory", *peaks, 12, "MB")

    # 300,000 rows and nearly 2 million cells, through the command with both its exports.
    with (path := Path(folder, "largest.csv")).open("w") as file:
        file.write("Part;Value 1;Value 2;Value 3;Value 4;Value 5\n")
        for n in range(299_999):
            sizes = (f"{rng.gauss(19.93, 0.01):.6f}" for _ in range(5))
            file.write(";".join([f"P{n}", *sizes]) + "\n")
    start = "import sys; from tolerance_wb.cli import main; sys.exit(main())"
    exports = "--csv", f"{folder}/out.csv", "--html", f"{folder}/out.html"
    command = [sys.executable, "-c", start, "inspect", "20 e9", str(path), *exports]
    assert subprocess.run(command, stdout=subprocess.DEVNULL).returncode < 2
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000
    report("the largest table, memory", peak, 1000, 1, "MB")
