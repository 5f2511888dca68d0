"""Each package's launcher is a script that takes arguments as the real one does, and then starts
the real FreeCAD."""

import json
import os
import plistlib
import shlex
import shutil
import time
from pathlib import Path

import pytest

from tolerance_wb.cli import main
from tolerance_wb.cli.freecad import usual_places

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses shell scripts")

REAL = shlex.quote(os.environ.get("FREECADCMD") or "freecadcmd")
MODEL = Path(__file__).parent.parent / "saved/format-1-freecad-0.20.FCStd"


def program(path, *lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(["#!/bin/bash", *lines, ""]))
    path.chmod(0o755)
    return path


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    """Gives the exit code, and the number of mates or else the error."""
    pytest.importorskip("FreeCAD")
    monkeypatch.setenv("HOME", str(tmp_path))
    model = shutil.copyfile(MODEL, tmp_path / "model.FCStd")

    def run(command, *options):
        monkeypatch.setenv("FREECADCMD", str(command))
        code = main(["check", str(model), "--json", *options])
        printed = capsys.readouterr()
        assert printed.err.count("\n") <= 1
        return code, len(json.loads(printed.out)["mates"]) if printed.out else printed.err

    return run


def test_a_path_with_spaces_and_a_command_with_arguments(check, tmp_path):
    plain = program(tmp_path / "My Programs/start it", f'exec {REAL} "$@"')
    assert check(plain) == (0, 2)
    assert check(f"env A=1 {shlex.quote(str(plain))}") == (0, 2)
    assert "not a program" in check("no-such-program --flag")[1]
    assert "not a program" in check("'unclosed")[1]


def test_an_appimage_is_told_to_start_freecadcmd(check, tmp_path):
    image = program(
        tmp_path / "FreeCAD_1.1.3-Linux-x86_64.AppImage",
        '[ "$1" = freecadcmd ] || exit 9',
        f'exec {REAL} "${{@:2}}"',
    )
    (tmp_path / "freecad").symlink_to(image)
    for command in (image, f"{image} freecadcmd", tmp_path / "freecad"):
        assert check(command) == (0, 2)


def test_the_gui_s_program_gives_way_to_the_one_beside_it(check, tmp_path):
    program(tmp_path / "bin/FreeCADCmd", f'exec {REAL} "$@"')
    assert check(program(tmp_path / "bin/FreeCAD", "exit 9")) == (0, 2)


def test_a_flatpak_is_given_the_folders_that_it_cannot_see(check, tmp_path, monkeypatch):
    program(
        tmp_path / "bin/flatpak",
        f'printf "%s\\n" "$@" > {tmp_path}/arguments',
        f'ls "$(dirname "${{@: -1}}")" > {tmp_path}/job',
        f'exec {REAL} "${{@: -1}}"',
    )
    monkeypatch.setenv("PATH", f"{tmp_path}/bin:{os.environ['PATH']}")
    exported = program(tmp_path / "exports/org.freecad.FreeCAD", "exit 9")
    for command in (exported, "flatpak run org.freecad.FreeCAD"):
        assert check(command, "--csv", str(tmp_path / "fits.csv")) == (0, 2)
        run, *options, name, script = (tmp_path / "arguments").read_text().splitlines()
        assert (run, name) == ("run", "org.freecad.FreeCAD")
        assert {"--command=FreeCADCmd", f"--filesystem={Path(script).parent}"} <= set(options)
        assert "tolerance_wb" in (tmp_path / "job").read_text()
    assert "H8" in (tmp_path / "fits.csv").read_text("utf-8")


def test_a_snap_gets_its_job_in_its_own_folder(check, tmp_path):
    snap = program(
        tmp_path / "bin/freecad.cmd",
        '[[ $1 == "$HOME"/snap/freecad/common/* && -d ${1%/*}/tolerance_wb ]] || exit 9',
        f'exec {REAL} "$@"',
    )
    assert check(snap) == (0, 2)
    assert list((tmp_path / "snap/freecad/common").iterdir()) == []


def is_running(command_line):
    try:
        return b"sleep" in command_line.read_bytes()
    except OSError:
        return False


def test_a_hang_is_ended_with_all_that_it_started(check, tmp_path):
    wrapper = program(tmp_path / "hang", f"sleep 100 & echo $! > {tmp_path}/child", "wait")
    code, error = check(wrapper, "--timeout", "1")
    child = Path("/proc", (tmp_path / "child").read_text().strip(), "cmdline")
    assert (code, "after 1 s" in error) == (2, True)
    for _ in range(200):  # a signal takes a moment to arrive
        if not is_running(child):
            break
        time.sleep(0.05)
    assert not is_running(child)


def test_a_crash_gives_freecad_s_own_words(check, tmp_path):
    lines = ("echo '(C) 2001 FreeCAD'", "echo 'libQt6Core.so.6: no such file' >&2", "kill -SEGV $$")
    code, error = check(program(tmp_path / "crasher", *lines))
    assert (code, "crashed" in error) == (2, True)
    assert error.endswith("It said: libQt6Core.so.6: no such file\n")


def test_the_newest_install_is_found_on_windows(tmp_path, monkeypatch):
    monkeypatch.setenv("ProgramFiles", str(tmp_path / "Program Files"))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "user2024"))
    newest_first = [
        "Program Files/FreeCAD 26.3",
        "user2024/Programs/FreeCAD_1.1.3-Windows-x86_64-py311",
        "Program Files/FreeCAD 1.1",
        "user2024/Programs/FreeCAD 0.21",
    ]
    programs = [program(tmp_path / name / "bin/FreeCADCmd.exe") for name in newest_first]
    assert usual_places("win32") == programs


def test_the_newest_install_is_found_on_macos(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    bundles = {"FreeCAD": "FreeCAD_1.1.3-macOS-arm64", "FreeCAD 2": "1.0.2", "FreeCAD 0.21": ""}
    programs = []
    for name, version in bundles.items():
        contents = tmp_path / f"Applications/{name}.app/Contents"
        programs.append(program(contents / "Resources/bin/freecadcmd"))
        (contents / "Info.plist").write_bytes(plistlib.dumps({"CFBundleVersion": version}))
    assert usual_places("darwin") == programs
