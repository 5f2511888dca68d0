import json
import zipfile

import pytest
from support.corpus import ASSEMBLIES, assert_same_mates, expected_mates

from tolerance_wb import Requirement
from tolerance_wb.cli import main

modelling = pytest.importorskip("support.modelling", reason="needs FreeCAD")
api = pytest.importorskip("tolerance_wb.api")


@pytest.fixture
def model(doc, tmp_path):
    modelling.solid(doc, "Ring", modelling.tube(20, 10, 10))
    modelling.solid(doc, "Pin", modelling.rod(10, 30))
    (tmp_path / "ñ 齿轮").mkdir()
    doc.saveAs(str(tmp_path / "ñ 齿轮" / "сборка 1.FCStd"))
    return doc


@pytest.mark.parametrize("name", [each for each in ASSEMBLIES if each.endswith("stp")])
def test_real_step_files(shared, name, capsys):
    path, expected = expected_mates(shared, name)
    assert main(["check", str(path.rename(path.with_name("齿轮 a.STEP"))), "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert_same_mates(data, expected)
    assert (data["hidden_parts"], data["skipped"]) == (0, [])


def test_a_step_file_of_one_product_with_several_solids(tmp_path, capsys):
    solids = [modelling.tube(20, 10, 10), modelling.rod(10, 30)]
    modelling.Part.Compound(solids).exportStep(str(tmp_path / "both.step"))
    assert main(["check", str(tmp_path / "both.step"), "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert (data["parts"], len(data["mates"])) == (2, 1)


def test_exit_codes_and_exports(model, tmp_path, capsys):
    assert main(["check", model.FileName, "--json"]) == 0
    hole = json.loads(capsys.readouterr().out)["mates"][0]["hole"]
    assert (hole["part"], hole["size_mm"], hole["designation"]) == ("Ring", 10, None)
    assert main(["check", model.FileName, "--fail-on-untoleranced"]) == 1
    mates = api.check_fits(model).mates
    api.assign_fit(mates, "H7/g6")
    api.set_requirement(model, mates, Requirement("interference"))
    model.save()
    assert (
        main(
            [
                "check",
                model.FileName,
                "--html",
                str(tmp_path / "r.html"),
                "--csv",
                str(tmp_path / "r.csv"),
            ]
        )
        == 1
    )
    assert "Requirement violated  ⌀10 H7/g6" in capsys.readouterr().out
    assert "<svg" in (tmp_path / "r.html").read_text("utf-8")
    assert "Clearance fit,5,29" in (tmp_path / "r.csv").read_text("utf-8")


def test_bad_files_give_one_line(model, tmp_path, capsys):
    with open(model.FileName, "rb") as file:  # noqa: PTH123
        (tmp_path / "short.FCStd").write_bytes(file.read()[:-200])
    (tmp_path / "short.step").write_text("ISO-10303-21;\nHEADER;\n")
    (tmp_path / "hollow.step").write_text("ISO-10303-21;\nnonsense\nEND-ISO-10303-21;\n")
    (tmp_path / "text.FCStd").write_text("hello")
    with zipfile.ZipFile(tmp_path / "other.FCStd", "w") as archive:
        archive.writestr("a", "b")
    cases = {"none.FCStd": "Cannot read", "short.FCStd": "cut short", "short.step": "cut short"}
    cases |= {"text.FCStd": "neither", "other.FCStd": "neither", "hollow.step": "hollow.step"}
    for name, words in cases.items():
        assert main(["check", str(tmp_path / name), "--json"]) == 2
        printed = capsys.readouterr()
        assert (printed.out, printed.err.count("\n")) == ("", 1)
        assert words in printed.err
    assert main(["check", model.FileName, "--csv", model.FileName]) == 2
