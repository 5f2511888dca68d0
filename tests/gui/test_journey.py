"""The tutorial, as a new user would follow it. FreeCAD's own commands are run by name; faces and
everything of ours get real mouse and keyboard events."""

import subprocess

import FreeCAD
import FreeCADGui as Gui
import pytest
import TechDrawGui
from FreeCAD import Vector
from support.drafting import diameter_on, new_page, new_view, reads, recompute
from support.modelling import sketched
from support.user import *

from tolerance_wb import api, fit


def primitive(doc, command_name, label, **properties):
    Gui.activateWorkbench("PartWorkbench")
    Gui.runCommand(command_name)
    obj = doc.Objects[-1]
    obj.Label = label
    for name, value in properties.items():
        setattr(obj, name, value)
    doc.recompute()
    return obj


def test_from_nothing_to_an_inspected_lot(tmp_path):
    Gui.runCommand("Std_New")
    doc = FreeCAD.ActiveDocument
    block = primitive(doc, "Part_Box", "Block", Length=60, Width=60, Height=30)
    block.Placement.Base = Vector(-30, -30, 0)
    bore = primitive(doc, "Part_Cylinder", "Bore", Radius=20, Height=30)
    select(block, bore)
    housing = primitive(doc, "Part_Cut", "Housing")
    shaft = primitive(doc, "Part_Cylinder", "Shaft", Radius=20, Height=60)
    shaft.Placement.Base = Vector(0, 0, -45)
    select()
    Gui.activateWorkbench("ToleranceWorkbench")
    look()
    report_view().clear()

    click_in_3d((-14.14, 14.14, 24))
    click_in_3d((14.14, -14.14, -35), Qt.ControlModifier)
    panel = command("Fit")
    click_row(panel.editor.browse.table, lambda each: each.fit == fit("40 H7/g6"))
    picture("journey-fit")
    finish()
    select()

    check = command("CheckFits")
    click_row(check.view.table, lambda _: True)
    assert check.view.selected()[0].status == "ok"
    picture("journey-check")
    check.dock.close()

    page = new_page(doc)
    dimension = diameter_on(new_view(page, [housing], Scale=2, at=(140, 170)), 40, X=110, Y=50)
    page.ViewObject.doubleClicked()
    command("UpdateDrawing")
    finish("Close")
    command("General")
    finish()
    command("FitTable")
    # Not exported yet: after an SVG export, FreeCAD 1.0 no longer projects that page's views.
    assert reads(dimension) == "⌀%.2w H7 (+0.025) (0)"

    bore.Radius = shaft.Radius = 26
    recompute(doc)
    assert "⌀52 H7 (+0.030) (0)" in drawn_text(page, tmp_path)
    assert "+0.030" in doc.FitTable.Symbol
    Gui.SendMsgToActiveView("ViewFit")
    picture("journey-drawing")
    TechDrawGui.exportPageAsPdf(page, str(tmp_path / "housing.pdf"))
    pdf = subprocess.run(
        ["pdftotext", "-raw", tmp_path / "housing.pdf", "-"], capture_output=True, text=True
    ).stdout
    assert ("+0.030" in "".join(pdf.split()), "2768" in pdf, dimension.isValid()) == (
        True,
        True,
        True,
    )

    select(next(each for each in api.tolerances(doc) if each.Part is shaft))
    inspector = command("Inspect")
    type_in(inspector.lots[0].text, "51.98\n51.975\n51.995\n51.96")
    assert [part.remedy for part in inspector.lots[0].inspections[0].parts] == [
        None,
        None,
        "rework",
        "scrap",
    ]
    picture("journey-inspect", inspector.window)
    assert [line for line in report_view().toPlainText().splitlines() if "olerance" in line] == []


def test_a_click_on_a_body_in_a_linked_container(doc):
    from support.modelling import circle, link

    box, body = doc.addObject("App::Part", "Box"), doc.addObject("PartDesign::Body", "Pin")
    box.addObject(body)
    sketched(body, "Pad", [circle(0, 0, 20)], Length=40)
    link(doc, box, (60, 60, 0))
    doc.recompute()
    look()
    click_in_3d((67.07, 52.93, 20))
    type_in(command("Size").editors["shaft"].entry, "h6")
    finish()
    assert (doc.Tolerance.Part, doc.Tolerance.Label) == (body, "⌀20 h6")


def test_the_workbench_speaks_the_user_s_language(doc):
    Gui.setLocale("German")
    try:
        title = COMMANDS["Tolerance_CheckFits"].GetResources()["MenuText"]
        with pytest.raises(ValueError, match="Wählen Sie eine Zylinderfläche"):
            api.annotate(doc.addObject("Part::Box"), [], "H7")
    finally:
        Gui.setLocale("English")
    assert title == "Passungen prüfen"
