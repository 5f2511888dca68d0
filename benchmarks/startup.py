"""What the add-on's two start-up files cost, against FreeCAD's whole start.

scripts/run benchmarks/startup.py          for freecadcmd
scripts/run --gui benchmarks/startup.py    for the GUI

Timing whole starts with and without the add-on cannot resolve 1%, so the files are run once more
here, as FreeCAD runs them.
"""

import os
import sys
import time
from pathlib import Path

import FreeCAD

ticks = int(Path("/proc/self/stat").read_text().rpartition(")")[2].split()[19])
start_up = time.clock_gettime(time.CLOCK_BOOTTIME) - ticks / os.sysconf("SC_CLK_TCK")
assert not any(name.startswith("tolerance_wb") for name in sys.modules)

from timing import CHECKOUT, report, seconds  # noqa: E402


def load() -> None:
    FreeCAD.Metadata(str(CHECKOUT / "package.xml"))
    for name in ("Init.py", "InitGui.py")[: 1 + FreeCAD.GuiUp]:
        exec((CHECKOUT / name).read_text("utf-8").replace("ToleranceWorkbench", "Again"), {})


report("start-up", seconds(load), start_up, 0.01)
