"""Finds the command that starts FreeCAD without its GUI, however it was installed."""

import os
import plistlib
import re
import shlex
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Literal
from xml.parsers.expat import ExpatError

from ..errors import ToleranceError
from ..translation import tr

_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_FLATPAK = "org.freecad.FreeCAD"
_APPIMAGE_MARK = b"AI\x02"  # at byte 8 of the file


@dataclass(frozen=True)
class Launcher:
    """In a sandbox FreeCAD has a /tmp and a /usr of its own, so it sees neither of ours."""

    command: tuple[str, ...]
    sandbox: Literal["flatpak", "snap"] | None = None

    def folder_for_jobs(self) -> Path | None:
        """None where any temporary folder will do."""
        return Path.home() / "snap/freecad/common" if self.sandbox == "snap" else None

    def command_for(self, script: Path, document: Path) -> list[str]:
        command = [*self.command, str(script)]
        if self.sandbox == "flatpak":
            after_run = command.index("run") + 1
            options = ["--die-with-parent", f"--filesystem={_escaped(script.parent)}"]
            if _is_private(document):
                options.append(f"--filesystem={_escaped(document.parent)}:ro")
            command[after_run:after_run] = options
        return command


def find_launcher() -> Launcher:
    if named := os.environ.get("FREECADCMD", "").strip():
        return _launcher_for(_command_in(named))
    for candidate in (*_NAMES, *map(str, usual_places(sys.platform))):
        if program := shutil.which(candidate):
            return _launcher_for([program])
    raise ToleranceError(
        tr("FreeCAD was not found. Install it, or set FREECADCMD to its freecadcmd program.")
    )


def usual_places(platform: str) -> list[Path]:
    """The newest version first."""
    home = Path.home()
    if platform == "win32":
        names = ("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
        folders = [Path(os.environ[name]) for name in names if name in os.environ]
        patterns = ["FreeCAD*/bin/FreeCADCmd.exe", "Programs/FreeCAD*/bin/FreeCADCmd.exe"]
    elif platform == "darwin":
        folders = [Path("/Applications"), home / "Applications"]
        inside = ("Resources/bin", "MacOS")
        patterns = [f"FreeCAD*.app/Contents/{sub}/{name}" for sub in inside for name in _NAMES]
    else:
        folders = [Path("/usr/lib"), Path("/usr/lib64"), Path("/opt"), Path("/snap")]
        folders += [Path("/var/lib"), home / ".local/share"]
        folders += [home / "Applications", home / "AppImages", home / ".local/bin"]
        patterns = [f"[Ff]ree[Cc][Aa][Dd]*/bin/{name}" for name in _NAMES]
        patterns += ["bin/freecad.cmd", f"flatpak/exports/bin/{_FLATPAK}", "FreeCAD*.AppImage"]
    versions = {
        path: _version_of(folder, path)
        for folder in folders
        for pattern in patterns
        for path in sorted(folder.glob(pattern))
    }
    return sorted(versions, key=versions.__getitem__, reverse=True)


def _version_of(folder: Path, program: Path) -> tuple[int, ...]:
    """One that does not say, such as a Flatpak, is taken to be kept up to date."""
    below = program.relative_to(folder)
    texts = [_bundle_version(folder / below.parts[0]), str(below)]
    for text in texts:
        if match := re.search(r"\d+(?:\.\d+)+", text):
            return tuple(map(int, match[0].split(".")))
    return (sys.maxsize,)


def _bundle_version(bundle: Path) -> str:
    """On macOS each version is installed as FreeCAD.app."""
    try:
        return str(plistlib.loads((bundle / "Contents/Info.plist").read_bytes())["CFBundleVersion"])
    except (OSError, ValueError, KeyError, ExpatError):
        return ""


def _command_in(text: str) -> list[str]:
    """A program's path, spaces and all, or else a command with arguments."""
    try:
        words = [text] if shutil.which(text) else shlex.split(text, posix=os.name != "nt")
    except ValueError:
        words = [text]
    first, *arguments = [word.strip('"') if os.name == "nt" else word for word in words]
    if program := shutil.which(Path(first).expanduser()):
        return [str(program), *arguments]
    raise ToleranceError(tr("FREECADCMD is “{path}”, which is not a program.").format(path=text))


def _launcher_for(command: list[str]) -> Launcher:
    program, arguments = Path(command[0]), command[1:]
    if program.name == _FLATPAK:  # the exported wrapper, which starts the GUI
        return _launcher_for([shutil.which("flatpak") or "flatpak", "run", _FLATPAK, *arguments])
    if program.name == "flatpak" and "run" in arguments:
        if not any(each.startswith("--command") for each in arguments):
            command.insert(command.index("run") + 1, "--command=FreeCADCmd")
        return Launcher(tuple(command), "flatpak")
    if program.name == "snap" or program.resolve().name == "snap" or program.name == "freecad.cmd":
        return Launcher(tuple(command if arguments else _beside(program)), "snap")
    if arguments:
        return Launcher(tuple(command))
    # An AppImage starts the program that its first argument names, and else the GUI.
    return Launcher((command[0], "freecadcmd") if _is_appimage(program) else _beside(program))


def _beside(program: Path) -> tuple[str, ...]:
    """In place of the GUI's program, the other one."""
    if program.name.lower() not in ("freecad", "freecad.exe"):
        return (str(program),)
    others = (shutil.which(program.with_name(name + program.suffix)) for name in _NAMES)
    other = next(filter(None, others), None)
    return (str(other),) if other else (str(program), "--console")


def _is_appimage(program: Path) -> bool:
    if program.resolve().suffix.lower() == ".appimage":
        return True
    try:
        with program.open("rb") as file:
            return file.read(11)[8:] == _APPIMAGE_MARK
    except OSError:
        return False


def _is_private(document: Path) -> bool:
    """Flatpak's FreeCAD may read all of the host but its system and temporary folders."""
    return document.is_relative_to("/tmp") or document.is_relative_to("/var")


def _escaped(folder: Path) -> str:
    return str(folder).replace("\\", "\\\\").replace(":", "\\:")
