import itertools
import re
import statistics
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolerance_wb import *
from tolerance_wb.analysis.inspection.readings.files import rows_from_text

TABLE = [
    ["Nº", "Valor 1", "Valor 2", "Media"],
    ["Ä1", "19.940", "19.950", "19.945"],
    ["007", "19.900", "19.920", "19.910"],
]
EXPECTED = [("Ä1", ["19.94", "19.95"]), ("007", ["19.9", "19.92"])]


def read(source, **options):
    found = inspect(
        "20 e9", rows_from_text(source) if isinstance(source, str) else source, **options
    )
    return [
        (part.id, [f"{each.normalize():f}" for each in part.readings_mm]) for part in found.parts
    ]


@pytest.mark.parametrize(
    ("name", "designation", "uncertainty", "others"),
    [
        (
            "shafts-3",
            "20 e9",
            0.005,
            {"A15": ("nonconforming", "scrap"), "B13": ("nonconforming", "rework")},
        ),
        ("holes-2", "20 JS11", 0.03, {"B15": ("undecided", None)}),
    ],
)
def test_real_lots(shared, name, designation, uncertainty, others):
    lot = inspect(designation, shared(f"lots/{name}.tsv"), uncertainty_mm=uncertainty)
    assert {p.id: (p.verdict, p.remedy) for p in lot.parts if p.verdict != "conforming"} == others
    assert (len(lot.parts), lot.columns) == (20, ("Valor 1", "Valor 2", "Valor 3"))


def test_the_edges_of_the_guard_bands():
    readings = ["39.9979", "39.998", "40.0019", "40.002", "40.023", "40.0231", "40.027", "40.0271"]
    parts = inspect("40 H7", readings, uncertainty_mm=0.002).parts
    assert "".join(part.verdict[0] for part in parts) == "nuuccuun"
    assert (parts[0].remedy, parts[-1].remedy) == ("rework", "scrap")
    assert inspect("40 H7", [40, 40.025]).count("conforming") == 2
    assert inspect("40 ±0.1", [40.2]).parts[0].remedy is None
    assert inspect("40 ±0.1", {"a": [40.2, 39.8]}, side="shaft").parts[0].remedy == "scrap"
    assert "too large" in inspect("40 H7", [40.01], uncertainty_mm=0.0125).warnings[0]


def test_statistics():
    readings = [40.01, 40.012, 40.008, 40.016]
    lot = inspect("40 H7", readings)
    stdev = statistics.stdev(readings)
    assert (lot.statistics.mean_mm, lot.statistics.range_mm) == (
        Decimal("40.0115"),
        Decimal("0.008"),
    )
    assert float(lot.statistics.cp) == pytest.approx(0.025 / 6 / stdev, abs=1e-3)
    assert float(lot.statistics.cpk) == pytest.approx(0.0115 / 3 / stdev, abs=1e-3)
    assert "weak evidence" in lot.warnings[-1]
    assert inspect("40 H7", [40, 40]).statistics.cpk is None
    assert inspect("40 max", readings).statistics.cp is None


@given(
    st.lists(st.integers(-9, 40), min_size=1, max_size=9),
    st.lists(st.integers(-40, 9), min_size=1, max_size=9),
)
def test_pairing_agrees_with_trying_every_pair(holes, shafts):
    lots = (
        inspect(name, sizes, unit="um", deviations=True)
        for name, sizes in (("40 H7", holes), ("40 g6", shafts))
    )
    pairing, gaps = pair_lots(*lots), [hole - shaft for hole in holes for shaft in shafts]
    assert (pairing.min_clearance_um, pairing.max_clearance_um) == (min(gaps), max(gaps))
    assert pairing.share_inside == Decimal(sum(9 <= gap <= 50 for gap in gaps)) / len(gaps)


def test_every_way_of_saving_gives_the_same(tmp_path):
    encodings = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    options = itertools.product(
        ",;\t",
        ".,",
        encodings,
        ("\n", "\r\n", "\r"),
        ("", '"'),
        ("", "Lot 5, 2026-01-02; ⌀".replace("⌀", "Ø")),
    )
    for delimiter, point, encoding, end, quote, title in options:
        if delimiter != point or quote:
            lines = [
                delimiter.join(quote + cell.replace(".", point) + quote for cell in row)
                for row in TABLE
            ]
            (tmp_path / "lot").write_bytes(
                end.join([title, "", *lines[:2], delimiter, lines[2], ""]).encode(encoding)
            )
            assert read(tmp_path / "lot") == EXPECTED, (
                delimiter,
                point,
                encoding,
                end,
                quote,
                title,
            )


@pytest.mark.parametrize(
    "text",
    [
        "19,94\n19,95",
        "Diameter\n19.94 mm\n\n19950 µm",
        "19.94 19.95",
        "19,94 19,95",
        "19.94, 19.95",
        "d (µm)\n19940\n19950",
        "sep=|\nid|d\n1|19.94\n2|19.95",
        "1;19,94\n2;19,95",
        "1,19.94\n2,19.95",
        "Nominal;20\nLot;21\nid;d\n;mm\n1;19,94\n2;19,95\nMean;19,945",
        "Part;1;2\n1;19.94;\n2;;19.95",
        "Date;Serial;Temp;d\n01.02.2026;1;20.1;19.94\n01.02.2026;2;20.2;19.95",
        "1.994E+01\n1.995E+01",
        "No,Average,d,Mittelwert\n1,19.9,19.94,19.9\n2,19.9,19.95,19.9",
        "1  19.94 mm\n2  19.95 mm",
    ],
)
def test_layouts(text):
    assert read(text) == [("1", ["19.94"]), ("2", ["19.95"])]


def test_serial_numbers_near_the_nominal_and_an_unnamed_mean():
    assert read("19;19.9;19.92;19.91\n20;19.9;19.96;19.93\n21;19.9;19.9;19.9")[1] == (
        "20",
        ["19.9", "19.96"],
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("19.94\n19.9x\n19.95", "Row 2.*19.9x"),
        ("19.9x\n19.95", "Row 1"),
        ("id;d\nA1;n/a\nA2;19.9", "Row 2, d"),
        ("id;d\nA1;broken\nA2;19.9", "Row 2"),
        ("A1,19,94\nA2,19,95", "Row 1.*one number or two"),
        ("id,d\nA1,19.94\nA2,19,95\nA3,19.9", "Row 3"),
        ('A1,"19.94\nA2,19.95\nA3,19.9', "Row 1.*quotation"),
        ("0.785\n0.786", "inches"),
        ("19940\n19950", "micrometres"),
        ("-0.05\n-0.06", "deviations"),
        ("", "no readings"),
        ("id;Mean\nA;19.9", "“Mean” hold readings"),
        ("d (cm)\n1.994", "mm, µm or inches"),
        ("id;V1;V2\nA;19.9;bad\nB;19.9;bad", "Row 2, V2"),
        ("19.94\nNaN", "Row 2"),
        ("19.94\n1e99", "Row 2"),
    ],
)
def test_what_is_unclear_is_refused_by_row(text, words):
    with pytest.raises(ToleranceError, match=words):
        read(text)


def test_nothing_is_left_out_in_silence():
    lot = inspect("20 e9", rows_from_text("id;d\nA1;199.4\nA2;\nA3;19.94\nA4;19.94\nMax;199.4"))
    assert [part.id for part in lot.parts] == ["A1", "A3", "A4"]
    assert re.search(
        "nominal size: A1.*summaries: row 6.*No reading in row 3", " ".join(lot.warnings)
    )


def test_the_user_s_own_columns_and_unit():
    assert (
        read("id;a;Mean\nA;19.9;19.95", columns=["mean"])
        == read("A;19.9;19.95", columns=[3])
        == [("A", ["19.95"])]
    )
    assert read("0.785", unit="in") == [("1", ["19.939"])]


def test_workbooks(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in TABLE:
        book.active.append([float(cell) if cell[:2] == "19" else cell for cell in row])
    book.save(tmp_path / "lot.xlsx")
    assert read(tmp_path / "lot.xlsx") == EXPECTED
    book.create_sheet("Second").append([19.9, "=A1"])
    book.save(tmp_path / "lot.xlsx")
    with pytest.raises(ToleranceError, match="Sheet, Second"):
        read(tmp_path / "lot.xlsx")
    with pytest.raises(ToleranceError, match="=A1"):
        read(tmp_path / "lot.xlsx", sheet="Second")


def test_files_that_are_too_large_or_no_text(tmp_path):
    with (tmp_path / "large").open("wb") as file:
        file.truncate(50_000_001)
    (tmp_path / "picture").write_bytes(b"\x89PNG\r\n\x1a\n\x00\x01" + bytes(range(32, 99)))
    (tmp_path / "zip").write_bytes(b"PK\x03\x04 and no more")
    for name, words in {
        "large": "50 MB",
        "picture": "not text",
        "zip": "xlsx",
        "none": "Cannot read",
    }.items():
        with pytest.raises(ToleranceError, match=words):
            read(tmp_path / name)


def test_names_stay_text_in_exports_and_the_csv_reads_back(tmp_path):
    lot = inspect("20 e9", {"=1+1": [19.94, 19.95], "<script>": [19.9]}, uncertainty_mm=0.005)
    for name in ("a.csv", "a.html"):
        export_inspection(lot, tmp_path / name)
    assert "\n'=1+1,Conforming" in (tmp_path / "a.csv").read_text("utf-8")
    assert "<script" not in (tmp_path / "a.html").read_text("utf-8")
    assert inspect("20 e9", tmp_path / "a.csv", uncertainty_mm=0.005).parts == lot.parts
