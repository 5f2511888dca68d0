"""The table of mates with 5,000 rows, against the check itself.

scripts/run --gui benchmarks/table.py
"""

import FreeCAD
from timing import report, seconds
from support import modelling

from tolerance_wb import api
from tolerance_wb.gui.widgets.mates import MatesView
from tolerance_wb.gui.widgets.qt import Qt, QtWidgets

doc = FreeCAD.newDocument(hidden=True)
ring = modelling.solid(doc, "Ring", modelling.tube(20, 10, 10))
modelling.solid(doc, "Shaft", modelling.rod(10, 60000))
for n in range(1, 5000):
    modelling.link(doc, ring, (0, 0, 12 * n), name=f"L{n}x")
checks = []
baseline = seconds(lambda: checks.append(api.check_fits(doc)))
view = MatesView(".")
view.together.setChecked(False)
view.show()
QtWidgets.QApplication.processEvents()  # the end of FreeCAD's own start
for name, action in (
    ("show", lambda: view.display(checks[0])),
    ("sort", lambda: view.table.horizontalHeader().setSortIndicator(2, Qt.DescendingOrder)),
    ("filter", lambda: view.filter.setText("10")),
    ("select all", view.table.selectAll),
):
    report(name, seconds(lambda: (action(), QtWidgets.QApplication.processEvents())), baseline, 1)  # noqa: B023
assert len(view.selected()) == 5000
