"""A file gives the right result or a question, and never a wrong one."""

import random
import tracemalloc
from decimal import Decimal

import pytest

from tolerance_wb import *
from tolerance_wb.analysis.inspection.readings.files import rows_from_text


def verdicts(inspection):
    return "".join(part.verdict[0] for part in inspection.parts)


@pytest.mark.parametrize(
    ("name", "designation", "expected", "count"),
    [
        ("ambient-column.csv", "20 h7", "ccc", 3),
        ("balloon-table.csv", "20 H7", "ccc", 3),
        ("calypso_chr.txt", "16 H7", "c", 2),
        ("deviation-column.csv", "10 H7", "ccc", 3),
        ("dropped-column.csv", "30 H7", "cnc", 9),
        ("dropped-row.csv", "12 h7", "ccnc", 4),
        ("limit-rows.csv", "18 f7", "ccc", 3),
        ("limits-as-readings.csv", "25 g6", "cccc", 4),
        ("long-format.csv", "20 H7", "ccc", 3),
        ("number-headings.csv", "80 H7", "cc", 4),
        ("prose-header.dat", "2 ±0.02", "ccc", 3),
        ("qdas.dfq", "20 H7", "ccc", 3),
        ("subgroups.csv", "12 ±0.05", "c" * 9, 9),
        ("title-number.csv", "25 h7", "ccc", 3),
        ("transposed.csv", "14 h7", "ccnc", 8),
        ("unit-column.csv", "25.4 ±0.02", "ccc", 3),
    ],
)
def test_the_shared_lots(shared, name, designation, expected, count):
    found = inspect(designation, shared(f"cases/lots/{name}"))
    assert (verdicts(found), found.statistics.count) == (expected, count)
    assert inspect(designation, shared(f"cases/lots/{name}"), layout=str(found.layout)) == found


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("balloon-table.csv", "ccc"),
        ("calypso_chr.txt", "c"),
        ("qdas.dfq", "ccc"),
        ("limit-rows.csv", "ccc"),
        ("sheet-extra-column.csv", "cc"),
        ("sheet-gauge-ok.csv", "cc"),
        ("sheet-remarks.csv", "cc"),
        ("sheet-same-size.csv", "cn"),
        ("sheet-unmeasured.csv", "cu"),
    ],
)
def test_the_shared_lots_with_limits_of_their_own(shared, name, expected):
    found = part_verdicts(inspect_sheet(shared(f"cases/lots/{name}")))
    assert "".join(part.verdict[0] for part in found) == expected


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("calc.ods", ".ods.*CSV"),
        ("old-excel.xls", ".xls .*CSV"),
        ("gauge-serial.txt", "Mitutoyo"),
        ("keyence.txt", "Keyence"),
        ("pcdmis.txt", "PC-DMIS"),
        ("missing-value.csv", "Row 4"),
        ("wide-features.csv", "Length"),
    ],
)
def test_the_shared_lots_that_are_refused(shared, name, words):
    with pytest.raises(ToleranceError, match=words):
        inspect("20 H7", shared(f"cases/lots/{name}"))


def test_a_question_names_its_answers():
    rows = rows_from_text("Part;Bore;Ambient\nA1;20.010;20.0\nA2;20.012;20.1")
    with pytest.raises(LayoutError, match="Ambient") as asked:
        inspect("20 H7", rows)
    answers = [verdicts(inspect("20 H7", rows, layout=text)) for _, text in asked.value.choices]
    assert answers == ["cn", "cc"]
    with pytest.raises(ToleranceError, match="no part of a layout"):
        inspect("20 H7", rows, layout="c2=bore")


@pytest.mark.parametrize(
    "text",
    [
        "Part,Bore,Runout|USL,20.021,0.02|LSL,20,|1,20.01,0.03",
        "Feature,Nominal,+Tol,-Tol,Actual|Bore,20,0.021,0,20.01|Position,0,0.1,,0.15",
        "Cota;Nominal;Tol. sup.;Tol. inf.;Medido|Agujero;20;0,021;0;19,990",
        "Merkmal;Sollwert;OT;UT;Istwert;Abw.|Bohrung;20;0,021;0;19,990;-0,010",
        "Feature,Nominal,+Tol,-Tol,Actual,Dev,OutTol|D,10,0.05,0.05,9.94,-0.06,0.01",
        "Part,Bore 20 H7,Result|1,20.03,NOK",
    ],
)
def test_bad_parts_in_files_with_their_own_limits(text):
    found = inspect_sheet(rows_from_text(text.replace("|", "\n")))
    assert [part.verdict for part in part_verdicts(found)] == ["nonconforming"]


@pytest.mark.parametrize(
    ("designation", "text", "words"),
    [
        (None, "Part,Bore 20 H7,Thread|1,20.01,NOK|2,20.01,OK", "Thread"),
        (None, "Part,Bore 20 H7,Length|1,20.01,50.5|2,20.01,50.0", "Length"),
        (None, "No.,Spec,Part 1,Part 2|1,6 H7,6.02,0", "empty the cell.*r2=reading [^;]*$"),
        ("20 H7", "Part,Bore,Go/No-go|1,20.01,OK|2,20.02,not OK", "Go/No-go"),
        ("20 H7", "2O.030|20.005|20.010", "Row 1"),
        ("20 H7", "Part,Top,Bottom|1,20.005,2.001", "Bottom"),
        ("20 H7", "Part,Ring,Bore|1,19.998,20.005|2,19.998,20.010", "Ring"),
        ("20 H7", "Part,Bore,Part,Bore|1,20.005,4,20.006", "side by side"),
    ],
)
def test_what_could_change_the_verdict_is_asked(designation, text, words):
    rows = rows_from_text(text.replace("|", "\n"))
    with pytest.raises(ToleranceError, match=words):
        inspect(designation, rows) if designation else inspect_sheet(rows)


def test_whole_numbers_under_two_headings_are_no_decimal_commas():
    found = inspect("20 H7", rows_from_text("Part,Deviation (µm)\n1,5\n2,30"), deviations=True)
    assert verdicts(found) == "cn"


def test_inch_readings_of_a_designation_without_its_unit():
    with pytest.raises(ToleranceError, match="Add “in”"):
        inspect("0.75 +0.0005/0", [0.7502], unit="in")


def test_as9102_form_3():
    found = inspect_sheet(
        rows_from_text(
            "1. Part Number;4711\n5. Char. No.;6. Reference Location;8. Requirement;9. Results\n"
            "1;A3;Ø20 H7;20.010\n2;B1;18 ±0.1;18.04\n3;;Break sharp edges;Fail"
        )
    )
    assert [(each.number, verdicts(each)) for each in found] == [("1", "c"), ("2", "c")]
    [part] = part_verdicts(found)
    assert (part.verdict, part.reason) == ("nonconforming", "3 Break sharp edges")


def test_q_das_lines_of_values():
    text = (
        "K0100 2\nK2002 Bore\x0fPin\nK2110 20\x0f7.98\nK2111 20.021\x0f8\n"
        "2.0010E+0001\x140\x1401.02.2026\x0f7.99\x140\n20.03\x140\x0f7.99\n20.01\x0f0\x14255\n"
    )
    found = part_verdicts(inspect_sheet(rows_from_text(text)))
    assert [part.verdict[0] for part in found] == ["c", "n", "u"]


def test_capability_within_subgroups():
    rows = rows_from_text(
        "x1,x2,x3\n11.980,11.982,11.984\n11.998,12.0,12.002\n12.013,12.015,12.017"
    )
    figures = inspect("12 ±0.05", rows).statistics
    assert (figures.cp, figures.pp, figures.cp_within) == (
        figures.pp,
        Decimal("1.156"),
        Decimal("7.054"),
    )


def test_an_unsigned_lower_tolerance_is_asked_about_where_it_could_be_signed():
    head = "Part;Feature;Nominal;+Tol;-Tol;Actual\n"
    assert verdicts(inspect_sheet(rows_from_text(head + "1;A;20;0.1;0.1;19.95"))[0]) == "c"
    with pytest.raises(LayoutError, match="minus"):
        inspect_sheet(rows_from_text(head + "1;A;20;0.1;0.05;19.96"))


FEATURES = {"Bore": "20 H7", "Upper seat": "22 k6", "Range": "18 ±0.1"}
PARTS = (["P1", "P2", "P3", "P4"], ["SD-07B", "MAX-2", "Lot7a", "T 12"], ["19", "20", "21", "22"])
PLACES = (
    ["Value 1", "Value 2", "Value 3"],
    ["Top", "Middle", "Lower"],
    ["Upper", "Mid", "Lower"],
    ["Oben", "Mittel", "Unten"],
    ["0", "60", "120"],
    ["Diameter"],
    ["Min", "Max"],
)
EXTRAS = {
    "Room": lambda rng, _: f"{rng.uniform(19.5, 21):.1f}",
    "Temp °C": lambda rng, _: f"{rng.uniform(19.9, 20.1):.2f}",
    "Cavity": lambda rng, _: str(rng.randint(18, 22)),
    "Mean": lambda _, sizes: f"{sum(sizes) / len(sizes):.4f}",
    "Remarks": lambda rng, _: rng.choice(["", "burr", "re-measured"]),
    "Date": lambda *_: "20.01.2026",
}


def size_for(rng, designation):
    zone = limits(designation)
    share = Decimal(rng.choice([rng.uniform(0.05, 0.95)] * 8 + [-0.4, 1.6, 6]))
    return round(zone.min_mm + (zone.max_mm - zone.min_mm) * share, 3)


def one_feature(rng):
    places, names = rng.choice(PLACES), rng.choice(PARTS)
    truth = {name: [size_for(rng, "20 H7") for _ in places] for name in names}
    extras = rng.sample(sorted(EXTRAS), rng.randint(0, 2))
    rows = [["Part", *places, *extras]]
    rows += [[n, *sizes, *(EXTRAS[e](rng, sizes) for e in extras)] for n, sizes in truth.items()]
    if not extras and rng.random() < 0.4:
        rows = [list(each) for each in zip(*rows, strict=True)]
    elif rng.random() < 0.4:
        means = (f"{sum(column) / 4:.4f}" for column in zip(*truth.values(), strict=True))
        rows.append([rng.choice(["Mean", "Ø", "", "Mean (n=4)"]), *means])
    elif rng.random() < 0.3:
        rows.insert(1, [rng.choice(["Master", "Nom."]), *["20.000"] * len(places)])
    return rows, "20 H7", {"": truth}


def several_features(rng):
    names = rng.choice(PARTS)
    truth = {f: {name: [size_for(rng, text)] for name in names} for f, text in FEATURES.items()}
    kind = rng.choice(["long", "balloons", "wide", "limit rows"])
    ends = {f: limits(text) for f, text in FEATURES.items()}
    if kind == "long":
        rows = [["Part", "Characteristic", "Nominal", "Upper", "Lower", "Actual", "Dev"]]
        for name in names:
            for n, (feature, zone) in enumerate(ends.items()):
                [size], first = truth[feature][name], name if not n or len(name) > 2 else ""
                deviations = zone.upper_um / 1000, zone.lower_um / 1000, size - zone.nominal_mm
                rows.append([first, feature, zone.nominal_mm, *deviations[:2], size, deviations[2]])
            rows += rows[:1] * (rng.random() < 0.2)
    elif kind == "balloons":
        rows = [["No.", "Feature", "Spec", *names]]
        for n, (feature, text) in enumerate(FEATURES.items(), 19):
            rows.append([n, feature, text, *(truth[feature][name][0] for name in names)])
    else:
        rows = [["Part", *(f"{f} {t}" if kind == "wide" else f for f, t in FEATURES.items())]]
        if kind == "limit rows":
            rows += [["USL", *(each.max_mm for each in ends.values())]]
            rows += [["LSL", *(each.min_mm for each in ends.values())]]
        rows += [[name, *(truth[f][name][0] for f in FEATURES)] for name in names]
    if rng.random() < 0.5:
        return rows, "20 H7", {"Bore": truth["Bore"]}
    return rows, None, truth


@pytest.mark.parametrize("make", [one_feature, several_features])
def test_generated_files_give_the_truth_or_a_question(make):
    answered, wrong = 0, []
    for seed in range(600):
        rng = random.Random(seed)
        rows, designation, truth = make(rng)
        titles = rng.choice(
            [[], [["Order", "5531"], ["Quantity", "20"]], [["Temperature", "20.1"]]]
        )
        point, delimiter = rng.choice([(".", ","), (",", ";"), (".", "\t")])
        lines = (delimiter.join(str(c).replace(".", point) for c in row) for row in titles + rows)
        text = "\n".join(lines)
        try:
            table = rows_from_text(text)
            found = [inspect(designation, table)] if designation else inspect_sheet(table)
        except ToleranceError:
            continue
        answered += 1
        read = [{part.id: list(part.readings_mm) for part in each.parts} for each in found]
        wrong += [text] * (read != list(truth.values()))
    assert not wrong, f"{len(wrong)}:\n" + "\n\n".join(wrong[:6])
    assert answered > 140


def test_memory_follows_the_cells_that_hold_something():
    text = "Part;d\n" + "".join(f"P{n};20.01\n" for n in range(5000)) + ";" * 90_000
    tracemalloc.start()
    found = inspect("20 H7", rows_from_text(text))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (found.statistics.count, peak < 20e6) == (5000, True)
    for too_much in (text + "x", "20.01\n" * 300_001, "x" * 100_001):
        with pytest.raises(ToleranceError, match="Split the file"):
            rows_from_text(too_much)


def test_an_export_is_whole_or_not_there_and_never_over_its_input(tmp_path, monkeypatch):
    (tmp_path / "lot.csv").write_text("20.01\n20.03")
    (tmp_path / "same.csv").hardlink_to(tmp_path / "lot.csv")
    found = inspect("20 H7", tmp_path / "lot.csv")
    with pytest.raises(ToleranceError, match="overwrite"):
        export_inspection(found, tmp_path / "same.csv")
    export_inspection(found, tmp_path / "a.html", part="Hub")
    before = (tmp_path / "a.html").read_text("utf-8")
    assert all(each in before for each in ("Hub", "lot.csv", "20.03↑", "Pp / Ppk", "Tolerance 0."))

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(ToleranceError, match="No space"):
        export_inspection(found, tmp_path / "a.html")
    assert ((tmp_path / "a.html").read_text("utf-8"), len(list(tmp_path.iterdir()))) == (before, 3)
