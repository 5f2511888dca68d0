"""Help, and what happens when something goes wrong."""

import io
import os
import re
import signal

import pytest

from tolerance_wb.cli import main

COMMANDS = "limits fit general select preferred temperature press check inspect pair stack".split()


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_has_help_and_each_command_an_example(command, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "300")
    with pytest.raises(SystemExit):
        main([command, "--help"])
    text = capsys.readouterr().out
    entries = re.findall(r"(?m)^  \S.*(?:\n {6,}\S.*)?", text)
    assert [each for each in entries if not re.search(r"\S\s{2,}\S", each)] == []
    assert f"Example: tolerance-wb {command} " in text


def test_an_unexpected_failure_is_one_line_and_not_a_rejection(capsys, monkeypatch):
    def exhausted(*_, **__):
        raise MemoryError

    monkeypatch.setattr("tolerance_wb.cli.inspection.inspect", exhausted)
    assert main(["inspect", "20 H7", "lot.csv"]) == 2
    assert capsys.readouterr().err.count("\n") == 1


def test_a_closed_pipe_is_quiet_and_keeps_the_verdict(tmp_path, capsys, monkeypatch):
    (tmp_path / "lot.csv").write_text("20.01\n20.03")
    signal.signal(signal.SIGPIPE, signal.SIG_IGN)  # as Python does, outside FreeCAD
    reader, writer = os.pipe()
    os.close(reader)
    with io.FileIO(writer, "w") as pipe:
        monkeypatch.setattr("sys.stdout", io.TextIOWrapper(pipe))
        assert main(["inspect", "20 H7", str(tmp_path / "lot.csv")]) == 1
        monkeypatch.undo()
    assert capsys.readouterr().err == ""
