"""Suggest Fits, and the rows of Check Fits that are no plain mates."""

import gearbox
from support.modelling import *
from support.user import *

from tolerance_wb import api


def test_two_clicks_tolerance_the_gearbox():
    doc = gearbox.model()
    look()
    dialog = command("SuggestFits")
    press(dialog.load, Qt.Key_Up)
    picture("suggest", dialog.window)
    click(dialog.ok)
    assert {"⌀20 j6", "⌀47 H7", "8 N9", "8 JS9", "2× ⌀6 H7"} < {
        t.Label for t in api.tolerances(doc)
    }
    assert doc.UndoCount == 1


def test_a_near_miss_says_why_and_can_be_accepted():
    doc = gearbox.model()
    api.accept_suggestions(api.suggest_fits(api.check_fits(doc)))
    doc.Dowel2.Placement.Base.y += 0.2
    doc.Housing.Visibility = False
    doc.recompute()
    look()
    panel = command("CheckFits")
    table = panel.view.table
    cells = [table.model().index(0, n).data() for n in range(table.model().columnCount())]
    assert (cells[0], "0.2 mm off" in cells[-1]) == ("✘ Near miss", True)
    click_row(table, lambda group: group[0].status == "miss")
    picture("near-miss")
    click(panel.accept)
    assert not panel.view.check.failed


def test_the_fit_panel_knows_a_keyway():
    doc = gearbox.model()
    select(*((doc.Gear, face) for face in flat_faces(doc.Gear, "Y", -4, 4)))
    panel = command("Fit")
    listed = [
        each.fit.hole.tolerance_class.position for each in panel.editor.browse.table.shown_items()
    ]
    assert (panel.editor.entry.currentText(), listed) == ("JS9/h9", ["N", "P", "H", "JS", "D"])
