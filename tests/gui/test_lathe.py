"""The main job on a real assembly of 46 files, by mouse and keyboard. TechDraw's own views and
dimensions are made by script."""

import subprocess

import FreeCAD
import FreeCADGui as Gui
import pytest
import TechDrawGui
from support.drafting import *
from support.user import *

SPINDLE = "Spindle125_50_45"


def seats_of(check):
    return [
        mate
        for mate in check.mates
        if mate.shaft.part.startswith("Spindle125") and "2RS" in mate.hole.part
    ]


@pytest.mark.skipif(is_0_20(), reason="FreeCAD 0.20 cannot load the assemblies of 1.0")
def test_from_the_assembly_to_the_spindle_s_drawing(shared, tmp_path):
    folder = shared("corpus/assembly-builtin/modulathe-v2")
    as_they_came = {path.name: path.read_bytes() for path in folder.glob("*.FCStd")}
    FreeCAD.openDocument(str(folder / "Assembly.FCStd"))
    look()
    report_view().clear()  # of what FreeCAD says about these files
    before = modified()

    check = command("CheckFits")
    assert modified() == before
    for size in (45, 50):
        click_row(
            check.view.table,
            lambda group, size=size: (
                group[0] in seats_of(check.view.check) and group[0].shaft.size_mm == size
            ),
        )
        click(check.row_buttons[0])
        type_in(check.dialog.editor.entry, "ISO 492/k5")
        click(check.dialog.ok)
    picture("lathe-check")
    check.dock.close()
    # FreeCAD 1.0 drops the first digit of a document's name.
    bearings = [name for name in FreeCAD.listDocuments() if name.endswith(("209B_2RS", "210B_2RS"))]
    changed = {SPINDLE, *bearings}
    assert modified() - before == changed

    part = FreeCAD.getDocument(SPINDLE)
    Gui.setActiveDocument(SPINDLE)
    pause(0.5)
    page = draw(part)
    before = modified() - changed  # TechDraw has recomputed the part, which marks its assembly
    assert before <= {"Assembly"}
    select(page)
    assert "with a tolerance: 2" in texts(command("UpdateDrawing").form)
    picture("lathe-update")
    finish("Close")
    command("General")
    finish()
    command("FitTable")
    pause(0.5)
    pdf = Path(PICTURES or tmp_path, "spindle.pdf")
    TechDrawGui.exportPageAsPdf(page, str(pdf))
    printed = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, text=True).stdout
    for words in ("⌀45k5", "⌀50k5", "⎛+0.013⎞", "2768-mK"):
        assert words in "".join(printed.split())
    assert ">+0.013<" in part.FitTable.Symbol  # FreeCAD 1.0 prints a table's letters as outlines
    assert modified() - before == changed

    for name in changed:
        FreeCAD.getDocument(name).save()
    assert report_view().toPlainText() == ""
    while names := list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(names[0])
    pause(0.5)
    FreeCAD.openDocument(str(folder / "Assembly.FCStd"))
    look()
    before = modified()
    seats = seats_of(command("CheckFits").view.check)
    assert [(mate.shaft.designation, mate.status) for mate in seats] == [("k5", "ok")] * 2
    assert modified() == before
    assert "olerance" not in report_view().toPlainText()
    rewritten = {
        name for name, content in as_they_came.items() if (folder / name).read_bytes() != content
    }
    assert rewritten == {"Spindle125-50-45.FCStd", "3209B-2RS.FCStd", "3210B-2RS.FCStd"}


def draw(part):
    """From the side, with a dimension across each seat."""
    page = new_page(part)
    view = new_view(page, [part.Body], FRONT, at=(190, 190))
    lines = {name: edge.BoundBox for name, edge in edges_of(view).items()}
    for size in (45, 50):
        outlines = [
            max(
                (
                    name
                    for name, box in lines.items()
                    if box.YLength < 1e-6 and abs(box.YMin - y) < 1e-3
                ),
                key=lambda name: lines[name].XLength,
            )
            for y in (size / 2, -size / 2)
        ]
        new_dimension(view, "DistanceY", outlines, X=lines[outlines[0]].Center.x, Y=0)
    page.ViewObject.doubleClicked()
    recompute(part)
    return page
