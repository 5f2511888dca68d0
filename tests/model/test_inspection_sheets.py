import pytest
from support.modelling import *

from tolerance_wb import ToleranceError, api, inspect, inspect_sheet


@pytest.fixture
def hub(doc):
    part = solid(doc, "Hub", tube(60, 40, 30))
    part.Label = "=1+1"
    api.annotate(part, cylinder_faces(part, 40), "H7")
    api.annotate(part, cylinder_faces(part, 60), "±0.1")
    return part


def outcomes(inspections):
    return [[(part.id, part.verdict, part.remedy) for part in each.parts] for each in inspections]


def test_a_spreadsheet_reads_back(doc, hub):
    sheet = api.inspection_sheet(hub, pieces=2)
    assert [sheet.get(f"{column}2") for column in "ABCFG"] == [
        1,
        "=1+1 (x0 y0 z15)",
        "⌀40 H7",
        40,
        "40.025",
    ]
    assert [sheet.get(f"{column}3") for column in "FG"] == ["60.1", "59.9"]
    for address, text in {"H2": "40.01", "I2": "=40 mm + 30 um", "I3": "60.2"}.items():
        sheet.set(address, text)
    doc.recompute()
    assert outcomes(inspect_sheet(api.readings_in(sheet))) == [
        [("Part 1", "conforming", None), ("Part 2", "nonconforming", "scrap")],
        [("Part 2", "nonconforming", "rework")],
    ]
    assert len(inspect(api.limits_of(doc.Tolerance), api.readings_in(sheet)).parts) == 2


def test_a_csv_reads_back_and_an_altered_one_is_refused(hub, tmp_path):
    path = tmp_path / "sheet.csv"
    api.export_inspection_sheet(hub, path, pieces=1)
    filled = path.read_text("utf-8-sig").replace("40,40.025,\n", "40,40.025,39.99\n")
    path.write_text(filled, "cp1252", errors="replace")
    [only] = inspect_sheet(path)
    assert outcomes([only]) == [[("Part 1", "nonconforming", "rework")]]
    assert "no readings for feature 2" in only.warnings[-1]
    path.write_text(filled.replace("H7", "H8"), "utf-8")
    with pytest.raises(ToleranceError, match="Row 2"):
        inspect_sheet(path)


def test_no_sheet_while_a_tolerance_is_lost(hub):
    hub.Shape = rod(60, 30)
    with pytest.raises(ToleranceError, match="gone"):
        api.inspection_sheet(hub)
