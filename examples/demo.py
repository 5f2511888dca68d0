"""Builds the example in FreeCAD's GUI, prints its fits, and writes the model and its drawings."""

import os
from pathlib import Path

import bushed_shaft
import FreeCADGui
import TechDrawGui

from tolerance_wb import api

folder = Path(os.environ["TOLERANCE_DEMO_FOLDER"])
FreeCADGui.activateWorkbench("ToleranceWorkbench")
document = bushed_shaft.build()
for mate in api.check_fits(document).mates:
    hole, shaft, fit = mate.hole, mate.shaft, mate.fit
    print(
        f"{shaft.part} in {hole.part}: ⌀{hole.size_mm} {hole.designation}/{shaft.designation}, "
        f"{fit.kind} fit, clearance {fit.min_clearance_um} to {fit.max_clearance_um} µm"
    )
for page in document.findObjects("TechDraw::DrawPage"):
    page.ViewObject.doubleClicked()  # only an open page can be exported
    bushed_shaft.wait_for_views()
    TechDrawGui.exportPageAsPdf(page, str(folder / f"{page.Name}.pdf"))
document.Housing.ViewObject.Transparency = 60
[view] = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
FreeCADGui.getMainWindow().setActiveWindow(view)
view.viewIsometric()
view.fitAll()
bushed_shaft.wait_for_views(1)
document.saveAs(str(folder / "bushed_shaft.FCStd"))
print(f"Written to {folder}:", *sorted(path.name for path in folder.iterdir()))
