import subprocess

import FreeCAD
import pytest
import TechDrawGui
from support.drafting import *
from support.modelling import *
from support.user import *

from tolerance_wb import api


@pytest.fixture
def page(doc):
    part = solid(doc, "Plate", drilled((20, 20, 18), (50, 20, 18), (80, 40, 10)))
    view = new_view(new_page(doc), [part], Scale=2)
    for n, size in enumerate((18, 18, 10)):
        diameter_on(view, size, n % 2, X=-70 + 75 * n, Y=80)
    doc.Page.ViewObject.doubleClicked()
    pause(0.3)
    return doc.Page


def test_a_dimension_tolerances_the_model_and_then_follows_it(doc, page, tmp_path):
    select(doc.Dimension)
    type_in(command("Size").editors["hole"].entry, "H7")
    finish()
    assert "⌀18 H7 (+0.018) (0)" in drawn_text(page, tmp_path)
    doc.Tolerance.Designation = "+0.1/-0.2"
    doc.recompute()
    drawn = drawn_text(page, tmp_path)
    assert ("⌀18 +0.1 -0.2" in drawn, "H7" in drawn, "0.018" in drawn) == (True, False, False)
    api.export_dxf(page, tmp_path / "page.dxf")
    assert "+0.1/-0.2" in (tmp_path / "page.dxf").read_text("utf-8")
    doc.removeObject("Tolerance")
    doc.recompute()
    assert "0.1" not in drawn_text(page, tmp_path)


def test_update_drawing_and_the_tables(doc, page, tmp_path):
    for size, face in ((18, 0), (10, 0)):
        api.annotate(doc.Plate, cylinder_faces(doc.Plate, size)[face], "H7")
    api.annotate(doc.Plate, flat_faces(doc.Plate, "Z", 0, 10), "h9")
    doc.Dimension002.FormatSpec = "2× ⌀%.2w THRU"
    select()
    panel = command("UpdateDrawing")
    assert all(words in texts(panel.form) for words in ("with a tolerance: 2", "10 h9 – Plate"))
    panel.separator.choose(",")
    click_row(panel.doubts, lambda _: True)
    panel.own.choose("limits")
    assert_fits_task_panel(panel)
    picture("update")
    finish("Close")
    panel = command("General")
    panel.editor.size_class.choose("f")
    panel.table.setChecked(True)
    assert "±0.05" in texts(panel.form)
    assert_fits_task_panel(panel)
    picture("general")
    finish()
    command("FitTable")
    command("FitTable").columns["limits"].click()
    picture("fit-table")
    finish()
    drawn = drawn_text(page, tmp_path)
    for words in ("2× ⌀10,015/10,000 THRU", "(+0,018)", "ISO 2768-fK"):
        assert words in drawn
    assert drawn.count("2768") == 1
    assert ("9,964" in doc.FitTable.Symbol, "±0,05" in doc.GeneralTable.Symbol) == (
        True,
        True,
    )
    TechDrawGui.exportPageAsPdf(page, str(Path(PICTURES or tmp_path, "tables.pdf")))
    select(doc.Dimension001 if "H7" in doc.Dimension.FormatSpec else doc.Dimension)
    panel = command("GeneralValues")
    assert panel.table.model().index(0, 2).data() == "±0.1"
    picture("values")
    finish("Close")


def test_typed_tolerances(doc, page):
    doc.Dimension.FormatSpec, doc.Dimension002.FormatSpec = "⌀%.2w H7", "⌀%.2w H8 (+0.02/0)"
    panel = command("Typed")
    assert "is +0.022/0, not +0.02/0" in texts(panel.form)
    assert_fits_task_panel(panel)
    picture("typed")
    finish()
    assert [each.Label for each in api.tolerances(doc)] == ["⌀18 H7"]


def test_with_nothing_selected_the_page_in_view_is_meant(doc, page):
    api.annotate(doc.Plate, cylinder_faces(doc.Plate, 10)[0], "H7")
    other = new_page(doc)
    new_view(other, [doc.Plate])
    other.ViewObject.doubleClicked()
    select()
    command("FitTable")
    assert (doc.FitTable in other.Views, doc.FitTable in page.Views) == (True, False)
    select()
    command("General")  # the exception: it takes no selection for all pages
    finish()
    assert [bool(each.ToleranceNote) for each in (page, other)] == [True, True]


def test_a_page_is_finished_from_techdraw_s_own_workbench(doc, tmp_path):
    plate = solid(doc, "Plate", drilled((20, 20, 18), (80, 40, 10)))
    api.annotate(plate, cylinder_faces(plate, 18), "H7")
    new_view(new_page(doc), [plate]).Document.Page.ViewObject.doubleClicked()
    Gui.activateWorkbench("TechDrawWorkbench")
    pause(0.5)
    bar = Gui.getMainWindow().findChild(QtWidgets.QToolBar, "ToleranceOnDrawings")
    assert bar.isVisible()
    select(doc.Page)
    next(each for each in bar.actions() if each.text() == "Finish Page").trigger()
    pause(0.5)
    picture("finish-page")
    finish("Close")
    select(doc.Page)
    command("Balloons")
    drawn = drawn_text(doc.Page, tmp_path)
    assert ("⌀18 H7 (+0.018) (0)" in drawn, drawn.count("2768"), doc.Balloon.Text) == (True, 1, "1")
    Gui.activateWorkbench("ToleranceWorkbench")
    pause(0.2)
    assert not bar.isVisible()


def test_a_page_without_a_template_is_explained(doc):
    doc.addObject("TechDraw::DrawPage", "Bare")
    panel = command("General")
    click(task_button("Ok"))
    assert ("has no template" in texts(panel.form), doc.UndoCount, len(doc.Objects)) == (True, 0, 1)


def entries_of_menu(open_it):
    found = []

    def read():
        menu = QtWidgets.QApplication.activePopupWidget()
        found.extend(action.text() for action in menu.actions())
        menu.close()

    QtCore.QTimer.singleShot(400, read)
    open_it()
    pause(0.5)
    return found


def test_right_click_menus(doc, page):
    select(doc.Dimension)
    point = QtCore.QPoint(20, 20)
    event = QtGui.QContextMenuEvent(
        QtGui.QContextMenuEvent.Mouse, point, canvas().mapToGlobal(point)
    )
    assert "Size Tolerance" in entries_of_menu(
        lambda: QtWidgets.QApplication.sendEvent(canvas(), event)
    )
    Gui.activateWorkbench("ToleranceWorkbench")
    look()
    select((doc.Plate, cylinder_faces(doc.Plate, 10)[0]))

    def right_click():
        mouse("ButtonPress", point, Qt.RightButton, button=Qt.RightButton)
        mouse("ButtonRelease", point, button=Qt.RightButton)

    assert "Size Tolerance" in entries_of_menu(right_click)


def test_the_main_job_on_real_files(shared, tmp_path):
    folder = shared("corpus/assembly-asm4/shaft-bearings")
    doc = FreeCAD.openDocument(str(folder / "asm_tuto1.FCStd"))
    look()
    panel = command("CheckFits")
    click_row(panel.view.table, lambda _: True)
    click(panel.row_buttons[0])
    type_in(panel.dialog.editor.entry, "ISO 492/k5")
    assert "Other files that will change: bearing, axis" in panel.dialog.effects.text()
    click(panel.dialog.ok)
    picture("real-assembly")
    mates = api.check_fits(reopened(doc, tmp_path)).mates
    assert [(mate.fit.min_clearance_um, mate.fit.max_clearance_um) for mate in mates] == [
        (-21, -2)
    ] * 3

    doc = FreeCAD.openDocument(
        str(shared("corpus/drawings/knot-panels/KNOT-FRONT/KNOT-FRONT.FCStd"))
    )
    pause(0.5)
    select(doc.Dimension002)
    type_in(command("Size").editors["hole"].entry, "H9")
    finish()
    command("General")
    finish()
    command("FitTable")
    doc = reopened(doc, tmp_path)
    pause(0.5)
    [page] = doc.findObjects("TechDraw::DrawPage")
    drawn = drawn_text(page, tmp_path)
    assert ("H9 (+0.025) (0)" in drawn, "ISO 2768-mK" in drawn) == (True, True)
    pdf = Path(PICTURES or tmp_path, "real-drawing.pdf")
    TechDrawGui.exportPageAsPdf(page, str(pdf))
    assert "H9" in subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True).stdout


def test_a_panel_closes_when_what_it_shows_is_deleted(doc, page):
    doc.Dimension.FormatSpec = "⌀%.2w H7"
    command("Typed")
    doc.removeObject("Dimension")
    pause()
    assert not Gui.Control.activeDialog()


def test_the_page_follows_a_change_of_units(doc, page):
    api.annotate_dimension(doc.Dimension, "H7")
    units = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units")
    try:
        FreeCAD.Units.setSchema(3)
        units.SetInt("UserSchema", 3)
        pause(0.5)
        assert reads(doc.Dimension) == "⌀0.70867 H7 (+0.0007) (0)"
    finally:
        FreeCAD.Units.setSchema(0)
        units.SetInt("UserSchema", 0)
