"""The widgets by themselves."""

import ast
from decimal import Decimal
from pathlib import Path

import pytest
from support.qt import QtCore, QTest, QtGui, QtSvg, QtWidgets
from support.user import pause

from tolerance_wb import Requirement, fit, general_tolerance, limits, translation
from tolerance_wb.analysis.feature_facts import Facts
from tolerance_wb.analysis.fit_check import FitCheck, Mate, MateSide
from tolerance_wb.gui.widgets.fit_editor import FitEditor
from tolerance_wb.gui.widgets.fit_search import Job
from tolerance_wb.gui.widgets.general_editor import GeneralEditor
from tolerance_wb.gui.widgets.lots import LotEditor, PairingView
from tolerance_wb.gui.widgets.mates import MatesView, RequirementEditor
from tolerance_wb.gui.widgets.size_editor import SizeEditor
from tolerance_wb.standards.forms import Form

Qt = QtCore.Qt
_shown = []


@pytest.fixture(autouse=True)
def _close_widgets():
    yield
    while _shown:
        _shown.pop().close()


def shown(widget):
    widget.show()
    _shown.append(widget)
    pause()
    assert not widget.grab().isNull()
    return widget


def test_the_fit_editor():
    editor = shown(FitEditor("hole", ".", wide=True))
    editor.start(Job(Decimal(25), length_mm=Decimal(20)), "H7/g6")
    for field, text in zip(editor.search.range.edits.values(), ("25", "75"), strict=True):
        QTest.keyClicks(field, text)
    editor.search.table.selectRow(0)
    assert editor.subject == fit("25 H7/ef7")
    editor.tabs.setCurrentIndex(2)
    editor.resize(900, 600)
    chart = shown(editor).chart.chart
    QTest.mouseClick(
        chart, Qt.LeftButton, pos=QtCore.QPoint(chart.width() // 2, chart.height() * 4 // 5)
    )
    assert editor.subject.kind == "interference"
    QTest.keyClicks(editor.press.fields.edits["hub_diameter_mm"], "50")
    for number in range(6):
        editor.tabs.setCurrentIndex(number)
        shown(editor)
    assert len(editor.press.grid.rows) == 8


@pytest.mark.parametrize(("ground", "ink"), [("#ffffff", "#000000"), ("#202020", "#ffffff")])
def test_the_diagram_is_drawn_in_the_theme_s_colour(ground, ink):
    editor = SizeEditor("hole", ",")
    palette = QtGui.QPalette(QtGui.QColor(ground))
    palette.setColor(QtGui.QPalette.WindowText, QtGui.QColor(ink))
    editor.setPalette(palette)
    editor.start("", [Decimal(40)], lambda text: [limits(40, text)], "H7", form=Form.DIAMETER)
    picture = shown(editor).result.picture
    image = QtGui.QImage(picture.size() * 3, QtGui.QImage.Format_RGB32)  # so that lines are solid
    image.setDevicePixelRatio(3)
    picture.render(image)
    greys = [image.pixelColor(image.width() - 180, y).lightness() for y in range(image.height())]
    assert min(abs(grey - QtGui.QColor(ink).lightness()) for grey in greys) < 64
    assert ("Largest size", "40,025 mm") in editor.result.grid.rows


def test_the_table_of_mates_sorts_filters_and_selects():
    mates = [
        Mate(
            *(
                MateSide(f"P{n}", "", f"P{n}", Facts(Decimal(n), name, limits(n, name)))
                for name in ("H7", "g6")
            ),
            "cylinder",
            (0, 0, 0),
            (0, 0, 1),
        )
        for n in range(1, 21)
    ]
    view = shown(MatesView("."))
    view.display(FitCheck("a", 2, 0, tuple(mates), (), ()))
    view.table.horizontalHeader().setSortIndicator(2, Qt.DescendingOrder)
    QTest.keyClicks(view.filter, "P1")
    view.table.selectRow(0)
    assert [mate.hole.part for mate in shown(view).selected()] == ["P19"]


def test_the_smaller_editors():
    editor = shown(RequirementEditor(Job(), Requirement("clearance")))
    editor.is_warm.setChecked(True)
    assert editor.requirement.conditions.hole_c == 80
    assert shown(GeneralEditor(general_tolerance("fH-E"), ".")).note.text() == "ISO 2768-fH-E"


def test_lots():
    lots = [LotEditor("."), LotEditor(".")]
    pairs = shown(PairingView(lots, "."))
    for lot, name, text in zip(lots, ("20 H9", "20 e9"), ("a;20.01;20.06", "19.94"), strict=True):
        lot.designation.setText(name)
        lot.text.setPlainText(text)
        shown(lot).judge()
    lots[0].preview.roles[3].choose("ignore")
    pause(0.4)
    assert pairs.pairing.max_clearance_um == 70


@pytest.mark.parametrize(("language", "word"), [("es", "Ajuste con juego"), ("de", "Spielpassung")])
def test_translated_panels_still_fit_the_task_panel(language, word):
    translator = QtCore.QTranslator()
    assert translator.load(str(translation.FOLDER / f"Tolerance_{language}.qm"))
    QtCore.QCoreApplication.installTranslator(translator)
    try:
        editor = FitEditor("hole", ",")
        editor.start(Job(Decimal(40)), "H7/g6")
        assert word in editor.gist.text()
        for page in editor.pages.values():
            editor.page_choice.choose(page)
            assert shown(editor).minimumSizeHint().width() <= 280
    finally:
        QtCore.QCoreApplication.removeTranslator(translator)


def test_every_qt_name_in_the_package_exists_in_this_qt():
    """Covers the lines that no other test runs."""
    modules = {"Qt": Qt, "QtCore": QtCore, "QtGui": QtGui, "QtSvg": QtSvg, "QtWidgets": QtWidgets}
    names = {
        ast.unparse(node)
        for path in Path(translation.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute)
    }
    chains = [name for name in names if name.partition(".")[0] in modules and "(" not in name]
    assert len(chains) > 60
    assert all(eval(chain, modules) is not None for chain in chains)
