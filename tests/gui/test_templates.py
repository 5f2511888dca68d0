"""The note on every template, judged on the exported page and not by the code that placed it."""

import subprocess

import FreeCAD
import numpy
import TechDrawGui
from support.drafting import *
from support.user import *

from tolerance_wb import api

PIXELS_PER_MM = 4


def ink_of(page, path):
    pause(0.05)
    TechDrawGui.exportPageAsPdf(page, str(path))
    command = ["pdftoppm", "-gray", "-singlefile", "-r", str(25.4 * PIXELS_PER_MM), str(path)]
    _, size, _, pixels = subprocess.run(command, capture_output=True, check=True).stdout.split(
        b"\n", 3
    )
    width, height = map(int, size.split())
    return numpy.frombuffer(pixels, numpy.uint8).reshape(height, width) < 200


def faults_on(path, folder):
    doc = FreeCAD.newDocument()
    page = new_page(doc, path)
    page.ViewObject.doubleClicked()
    api.set_general_tolerance(page, "mK-E")
    doc.recompute()
    with_note = ink_of(
        page, Path(PICTURES or folder, f"template-{path.parent.name}-{path.stem}.pdf")
    )
    if page.Views:
        page.Views[0].Text = [" "]
    else:
        fields = page.Template.EditableTexts
        page.Template.EditableTexts = {
            name: "\u00a0" if "2768" in text else text for name, text in fields.items()
        }
    doc.recompute()
    without = ink_of(page, folder / "bare.pdf")
    FreeCAD.closeDocument(doc.Name)
    rows, columns = (with_note & ~without).nonzero()
    if len(rows) < 20:
        return [f"{path.name}: no note"]
    under = without[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    return [f"{path.name}: overlaps"] if under.any() else []


def test_stock_templates(tmp_path):
    assert [fault for path in TEMPLATES for fault in faults_on(path, tmp_path)] == []


def test_company_templates(shared, tmp_path):
    paths = sorted(shared("corpus/templates").rglob("*.svg"))
    assert [fault for path in paths for fault in faults_on(path, tmp_path)] == []
