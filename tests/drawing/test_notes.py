import FreeCAD
import pytest
from support.drafting import *
from support.modelling import *

from tolerance_wb import ToleranceError, api
from tolerance_wb.model.preferences import parameters


def notes(page):
    texts = [*page.Template.EditableTexts.values()]
    texts += [line for view in page.Views for line in getattr(view, "Text", [])]
    return [text for text in texts if "2768" in text]


def company_template(folder, *fields, fixed=""):
    texts = "".join(
        f'<text freecad:editable="{name}" x="200" y="{180 + 5 * n}"><tspan>{value}</tspan></text>'
        for n, (name, value) in enumerate(fields)
    )
    path = folder / "company.svg"
    path.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" '
        'xmlns:freecad="http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace" '
        f'width="297mm" height="210mm" viewBox="0 0 297 210">'
        f'{texts}<text x="9" y="9">{fixed}</text></svg>'
    )
    return path


def test_every_stock_template_gets_exactly_one_note():
    for path in TEMPLATES:
        doc = FreeCAD.newDocument()
        page = new_page(doc, path)
        before = page.Template.EditableTexts
        api.set_general_tolerance(page, "fH")
        api.set_general_tolerance(page, "mK-E")
        assert notes(page) == ["ISO 2768-mK-E"], path
        changed = {
            name for name, text in page.Template.EditableTexts.items() if before[name] != text
        }
        assert changed <= {"general_tolerances", "TOLERANCE", "TOLERANCIA"}, path
        assert len(changed) + len(page.Views) == 1, path
        FreeCAD.closeDocument(doc.Name)


def test_all_pages_in_one_step_and_a_new_page_gets_it_again(doc):
    pages = [new_page(doc), new_page(doc)]
    steps = doc.UndoCount
    api.set_general_tolerance(doc, "cL", table=True)
    assert ([notes(page) for page in pages], doc.UndoCount) == ([["ISO 2768-cL"]] * 2, steps + 1)
    api.set_general_tolerance(pages[0], "v")
    assert "±8" in doc.GeneralTable.Symbol
    later = new_page(doc)
    api.update_drawing(later)
    api.update_drawing(pages[1])
    assert notes(later) + notes(pages[1]) == ["ISO 2768-v", "ISO 2768-cL"]


def test_a_changed_template_gets_the_note_again(doc, tmp_path):
    page = new_page(doc)
    api.set_general_tolerance(page, "mK")
    page.Template.Template = str(company_template(tmp_path, ("Tolerances", "?")))
    doc.recompute()
    assert (page.Template.EditableTexts, page.Views) == ({"Tolerances": "ISO 2768-mK"}, [])


def test_a_named_field_is_remembered(doc, tmp_path):
    path = company_template(tmp_path, ("TITOLO", "a"), ("F7", "b"))
    try:
        api.set_general_tolerance(new_page(doc, path), "m", field="F7")
        other = new_page(doc, path)
        api.set_general_tolerance(other, "f")
    finally:
        parameters().RemString("NoteFields")
    assert other.Template.EditableTexts == {"TITOLO": "a", "F7": "ISO 2768-f"}


def test_other_words_beside_a_citation_stay(doc, tmp_path):
    page = new_page(doc, company_template(tmp_path, ("STANDARD", "DIN ISO 2768 - m, ISO 8015")))
    api.set_general_tolerance(page, "fH")
    assert notes(page) == ["DIN ISO 2768-fH, ISO 8015"]


def test_refusals_change_nothing(doc, tmp_path):
    page, fixed = new_page(doc), new_page(doc, company_template(tmp_path, fixed="ISO 2768-c"))
    bare = doc.addObject("TechDraw::DrawPage", "Bare")
    before = doc.Content
    for arguments, words in [
        (([page, bare], "m"), "no template"),
        (([page, fixed], "m"), "fixed text"),
        ((page, "q"), "not an ISO"),
        ((page.Template, "m"), "not a TechDraw page"),
        ((page,), "no ISO 2768 class"),
        (([], "m"), "no drawing"),
    ]:
        with pytest.raises(ToleranceError, match=words):
            api.set_general_tolerance(*arguments)
    assert doc.Content == before


def test_the_general_tolerance_of_each_dimension(doc):
    block = drilled((20, 20, 0.4), (50, 20, 18))
    corner = [
        e
        for e in block.Edges
        if e.BoundBox.XMin == 100 and e.BoundBox.YMin == 60 and e.BoundBox.ZLength
    ]
    view = new_view(new_page(doc), [solid(doc, "Block", block.makeFillet(4, corner))])
    sides = [name for name, edge in edges_of(view).items() if round(edge.Length, 3) in (100, 60)]
    between(view, (-50, -30), (50, -30))
    between(view, (-50, -30), (50, -30), FormatSpec="(%.2w)")
    diameter_on(view, 0.4)
    diameter_on(view, 18, OverTolerance=0.1)
    for size in (8, 18):
        new_dimension(view, "Radius", circles(view, size))
    new_dimension(view, "Angle", sides)
    api.set_general_tolerance(doc.Page, "m")
    values = api.general_tolerances_on(doc.Page)
    assert [(each.kind, str(each.plus_minus)) for each in values] == [
        ("linear", "0.3"),
        ("linear", "None"),
        ("linear", "None"),
        ("broken_edges", "0.5"),
        ("linear", "0.2"),
        ("angles", "20"),
    ]
    assert "starts at 0.5" in values[2].remark
