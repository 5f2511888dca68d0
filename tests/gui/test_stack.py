"""The Stack window."""

import FreeCAD
import gearbox
import pytest
from gearbox_drawings import flat
from support.modelling import *
from support.user import *

from tolerance_wb import api


def test_the_gearbox_s_end_play():
    doc = gearbox.model()
    doc.UndoMode = 1
    look("viewTop")
    select(flat(doc.Cover, 74.3), flat(doc.Bearing2, 74))
    stack = command("Stack")
    assert (stack.result, "no tolerance" in stack.complaint.text()) == (None, True)
    for size in ("±0.05", "±0.1", "0/-0.12", "±0.05", "0/-0.12"):
        type_in(stack.size, size)
        click(stack.state)
    for edit, text in ((stack.smallest, "0,2"), (stack.largest, "0.6")):
        type_in(edit, text)
        edit.editingFinished.emit()
    assert (stack.result.failed, len(api.tolerances(doc))) == (True, 3)
    picture("stack", stack.window)
    picture("stack-loop")
    click(stack.accept)
    assert not stack.result.failed
    doc.undo()
    pause(0.2)
    assert stack.result.failed


def test_a_break_is_shown_and_bridged(doc):
    cup = solid(doc, "Cup", rod(60, 25, z=-5).cut(rod(40, 20)))
    ring = solid(doc, "Ring", tube(38, 10, 15), (0, 0, 0.2))
    select((ring, flat_faces(ring, "Z", 15)[0]), (cup, flat_faces(cup, "Z", 20)[0]))
    stack = command("Stack")
    assert (stack.gap, "No chain" in stack.chooser.question.text()) == (None, True)
    picture("stack-break", stack.window)
    stack.chooser.near.selectRow(0)
    click(stack.chooser.bridge_near)
    stack.chooser.table.selectRow(0)
    click(stack.keep)
    assert [link.name for link in api.stack_links(doc.Stack)] == ["Ring", "Ring – Cup", "Cup"]


def test_a_gap_of_the_lathe_with_several_chains(shared):
    if is_0_20():
        pytest.skip("FreeCAD 0.20 cannot load the assemblies of 1.0")
    doc = FreeCAD.openDocument(
        str(shared("corpus/assembly-builtin/modulathe-v2") / "Assembly.FCStd")
    )
    look()
    report_view().clear()  # of what FreeCAD says about these files
    select((doc.Assembly, "MiddlePlate.Face1"), (doc.Assembly, "HGW15CC003.Face3"))
    stack = command("Stack")
    assert (stack.gap, len(stack.chooser.chains)) == (None, 3)
    stack.chooser.table.selectRow(0)
    picture("stack-lathe")
    stack.keep.click()  # a mouse's click would only close FreeCAD's notifications
    assert "no tolerance" in stack.complaint.text()
    assert {link.source for link in api.stack_links(stack.gap)} == {"open"}
