"""Finds `freecadcmd`, and runs a job in it with a profile of its own."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from ..errors import ToleranceError
from ..translation import tr

_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd")

# Loads this one package. Putting its whole folder on the path could shadow FreeCAD's own NumPy.
_STARTER = """\
import importlib.util, json, os, sys
job = json.loads(os.environ["TOLERANCE_JOB"])
for name in [name for name in sys.modules if name.partition(".")[0] == "tolerance_wb"]:
    del sys.modules[name]
spec = importlib.util.spec_from_file_location("tolerance_wb", job["package"])
sys.modules["tolerance_wb"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["tolerance_wb"])
importlib.import_module("tolerance_wb.cli.worker").work(job)
"""


def find_freecadcmd() -> str:
    if named := os.environ.get("FREECADCMD"):
        if found := shutil.which(named):
            return found
        raise ToleranceError(
            tr("FREECADCMD is “{path}”, which is not a program.").format(path=named)
        )
    for candidate in (*_NAMES, *map(str, usual_places(sys.platform))):
        if found := shutil.which(candidate):
            return found
    raise ToleranceError(
        tr("FreeCAD was not found. Install it, or set FREECADCMD to its freecadcmd program.")
    )


def usual_places(platform: str) -> list[Path]:
    """The newest version first."""
    if platform == "win32":
        folders = [
            Path(os.environ[name])
            for name in ("ProgramFiles", "LOCALAPPDATA")
            if name in os.environ
        ]
        patterns = ["FreeCAD*/bin/FreeCADCmd.exe", "Programs/FreeCAD*/bin/FreeCADCmd.exe"]
    elif platform == "darwin":
        folders = [Path("/Applications"), Path.home() / "Applications"]
        patterns = [
            f"FreeCAD*.app/Contents/{sub}/{name}"
            for sub in ("Resources/bin", "MacOS")
            for name in _NAMES
        ]
    else:
        folders = [Path("/usr/lib"), Path("/usr/lib64"), Path("/opt")]
        patterns = [f"[Ff]ree[Cc][Aa][Dd]*/bin/{name}" for name in _NAMES]
    found = [path for folder in folders for pattern in patterns for path in folder.glob(pattern)]
    return sorted(
        found, key=lambda path: [int(n) for n in re.findall(r"\d+", str(path))], reverse=True
    )


def run_job(job: dict[str, Any]) -> dict[str, Any]:
    program = find_freecadcmd()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        starter, result = Path(folder, "tolerance_job.py"), Path(folder, "result.json")
        starter.write_text(_STARTER, encoding="ascii")
        job = {
            **job,
            "package": str(Path(__file__).parent.parent / "__init__.py"),
            "result": str(result),
        }
        # FreeCAD has a Python of its own, which ours must not redirect.
        environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONHOME", "PYTHONPATH")}
        environment |= dict.fromkeys(
            ("FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP"), folder
        )
        environment |= {"TOLERANCE_JOB": json.dumps(job), "PYTHONUTF8": "1"}
        try:
            ended = subprocess.run(
                [program, str(starter)],
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                check=False,
            )
        except OSError as error:
            message = tr("Cannot start {path}: {cause}.")
            raise ToleranceError(message.format(path=program, cause=error.strerror)) from error
        try:
            answer = json.loads(result.read_text(encoding="ascii"))
        except (OSError, ValueError):
            message = tr(
                "FreeCAD crashed on {path} (exit code {code}). The file may need a newer FreeCAD."
            )
            raise ToleranceError(message.format(path=job["path"], code=ended.returncode)) from None
    if "error" in answer:
        raise ToleranceError(answer["error"])
    return answer
