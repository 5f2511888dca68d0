import io
import json
import shlex
import sys

import pytest

from tolerance_wb.cli import main


@pytest.fixture
def run(capsys):
    def data(command):
        assert main([*shlex.split(command), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return data


def test_limits_fit_and_general(run):
    assert run("limits '40 f7'")["min_mm"] == 39.95
    assert run("limits 40 -0.02/-0.05")["upper_um"] == -20
    assert run("limits '30 max'")["min_mm"] is None
    assert run("fit 58 H8/f7")["max_clearance_um"] == 106
    assert run("fit '50 +0.03/+0.01' '50 -0.02/-0.05'")["min_clearance_um"] == 30
    assert "ES = −34 + 9 = −25 µm" in run("fit '45 R7/h6' --working")["working"]
    assert run("general mK 45")["linear_mm"] == 0.3
    assert run("general K")["tables"]["run_out"] == [{"over_mm": 0, "up_to_mm": None, "value": 0.2}]


def test_choosing(run):
    assert run("select 25 --clearance 25 75")["options"][0]["designation"] == "H7/ef7"
    assert run("select 45 --interference 9 50 --shaft h6")["options"][0]["designation"] == "R7/h6"
    assert run("select 25 --clearance -20 20")["options"][0]["kind"] == "transition"
    assert run("select 25 --clearance 25 26")["nearest"]
    assert [o["designation"] for o in run("preferred 40 --purpose sliding")["options"]] == [
        "H7/g6",
        "H6/g5",
    ]


def test_engineering(run):
    warm = run("temperature 100 H7/g6 --hole 23 80 --shaft steel 80")["working_fit"]
    assert (warm["min_clearance_um"], warm["max_clearance_um"]) == (81, 138)
    press = run("press '100 +0.01/0' '100 +0.1/+0.09' --hub-diameter 150 --length 50")
    assert press["tightest"]["pressure_mpa"] == 58.33


@pytest.mark.parametrize(
    "command",
    [
        "limits 20 t6",
        "fit 40 H7",
        "general m 0.2",
        "general x",
        "select 25 --clearance 75 25",
        "press 40 H7/s6 --hub-diameter 40 --length 9",
        "temperature 9 H7/g6 --hole wood 9 --shaft 1 9",
    ],
)
def test_bad_input_is_one_line_and_exit_2(command, capsys):
    assert main([*shlex.split(command), "--json"]) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)


@pytest.mark.parametrize(("encoding", "expected"), [("ascii", "dia 45 R7"), ("cp1252", "50 µm")])
def test_a_console_without_our_signs(monkeypatch, encoding, expected):
    console = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    assert main(["fit", "45 R7/h6", "--working"]) == 0
    with pytest.raises(SystemExit):
        main(["select", "--help"])
    assert expected in console.buffer.getvalue().decode(encoding)


def test_inspect_and_pair(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "shafts").write_text("A;19,94\nB;19,958")
    (tmp_path / "holes").write_text("20.01\n20.02")
    parts = run("inspect '20 e9' shafts --uncertainty 0.005 --html r.html")["parts"]
    assert [(part["id"], part["verdict"]) for part in parts] == [
        ("A", "conforming"),
        ("B", "undecided"),
    ]
    assert "<svg" in (tmp_path / "r.html").read_text("utf-8")
    assert run("pair '20 H9/e9' holes shafts")["max_clearance_um"] == 80
    assert main(["inspect", "20", "h6", "shafts"]) == 1
    assert main(["pair", "20 H9/e9", "holes", "shafts", "--clearance", "0", "60"]) == 1
    assert main(["inspect", "20 e9", "shafts", "--csv", "shafts"]) == 2
