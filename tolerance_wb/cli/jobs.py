"""Runs a job in a FreeCAD of its own. All that passes between the two lies in one folder."""

import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import ToleranceError
from ..translation import tr
from .freecad import Launcher, find_launcher

_PACKAGE = Path(__file__).parent.parent
_MOST_CHARACTERS = 400

# Loads this one package. Putting its whole folder on the path could shadow FreeCAD's own NumPy.
_STARTER = """\
import importlib.util, json, sys
job = json.loads({job!a})
for name in [name for name in sys.modules if name.partition(".")[0] == "tolerance_wb"]:
    del sys.modules[name]
spec = importlib.util.spec_from_file_location("tolerance_wb", job["package"])
sys.modules["tolerance_wb"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["tolerance_wb"])
importlib.import_module("tolerance_wb.cli.worker").work(job)
"""
# FreeCAD's greeting, its progress, and the frames of a crash.
_CHATTER = re.compile(
    r"FreeCAD \S+, Libs|\(C\)|©|FreeCAD is free|FreeCAD wouldn|#|\(\d+(?:\.\d+)? ?%\)|.*\.{3}$"
)


def run_job(job: dict[str, Any], seconds: float) -> dict[str, Any]:
    launcher = find_launcher()
    with _job_folder(launcher) as name:
        folder = Path(name)
        job = {**job, **_files_for(job, launcher, folder)}
        starter = folder / "tolerance_job.py"
        starter.write_text(_STARTER.format(job=json.dumps(job)), encoding="ascii")
        code = _run(launcher.command_for(starter, Path(job["source"])), folder, seconds)
        try:
            answer = json.loads(Path(job["result"]).read_text(encoding="ascii"))
        except (OSError, ValueError):
            said = _last_words(folder / "log")
            raise ToleranceError(f"{_failure(job['path'], code, seconds)} {said}".strip()) from None
    if "error" in answer:
        raise ToleranceError(answer["error"])
    return answer


def _job_folder(launcher: Launcher) -> tempfile.TemporaryDirectory[str]:
    parent = launcher.folder_for_jobs()
    try:
        if parent:
            parent.mkdir(parents=True, exist_ok=True)
        return tempfile.TemporaryDirectory(dir=parent, ignore_cleanup_errors=True)
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.")
        raise ToleranceError(message.format(path=error.filename, cause=error.strerror)) from error


def _files_for(job: dict[str, Any], launcher: Launcher, folder: Path) -> dict[str, str]:
    package, source = _PACKAGE, job["path"]
    if launcher.sandbox:
        package = folder / "tolerance_wb"
        shutil.copytree(_PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__", "gui"))
    if job["is_step"]:
        # FreeCAD goes by the ending, and OpenCASCADE does not open every name on every system.
        source = shutil.copyfile(source, folder / "assembly.step")
    return {
        "package": str(package / "__init__.py"),
        "source": str(source),
        "result": str(folder / "result.json"),
    }


def _run(command: list[str], folder: Path, seconds: float) -> int | None:
    """The exit code, or None when the time ran out."""
    # FreeCAD has a Python of its own, which ours must not redirect.
    environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONHOME", "PYTHONPATH")}
    profile = ("FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP")
    environment |= dict.fromkeys(profile, str(folder)) | {"PYTHONUTF8": "1"}
    try:
        with (folder / "log").open("wb") as log:
            process = subprocess.Popen(
                command,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,  # so that a wrapper's children can be ended with it
            )
    except OSError as error:
        message = tr("Cannot start {path}: {cause}.")
        raise ToleranceError(message.format(path=command[0], cause=error.strerror)) from error
    try:
        return process.wait(seconds)
    except subprocess.TimeoutExpired:
        return None
    finally:
        if process.poll() is None:
            _end(process)


def _end(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError):
        if hasattr(os, "killpg"):
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
    process.wait()


def _failure(path: str, code: int | None, seconds: float) -> str:
    if code is None:
        message = tr("FreeCAD had not checked {path} after {seconds} s. --timeout gives it longer.")
        return message.format(path=path, seconds=f"{seconds:g}")
    message = tr("FreeCAD crashed or did not start on {path} (exit code {code}).")
    return message.format(path=path, code=code)


def _last_words(log: Path) -> str:
    lines = (" ".join(line.split()) for line in log.read_text("utf-8", "replace").splitlines())
    said = [line for line in lines if line.isprintable() and line and not _CHATTER.match(line)]
    words = " | ".join(said[-3:])[-_MOST_CHARACTERS:]
    return words and tr("It said: {words}").format(words=words)
