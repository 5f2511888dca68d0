"""`check`: Check Fits on a file, in a FreeCAD that this command starts."""

import zipfile
import zlib
from argparse import ArgumentTypeError, Namespace
from pathlib import Path
from xml.parsers import expat

from ..errors import ToleranceError
from ..report.tables import write_text
from ..translation import tr
from .console import FAILED, FINE, Commands, add_exports, answer, export_paths
from .jobs import run_job

_STEP_ENDS_BYTES = 4096
_USUAL_SECONDS = 900.0
_MOST_SECONDS = 1e6


def add_commands(commands: Commands) -> None:
    parser = commands.add(
        "check", tr("every fit in a FreeCAD or STEP file"), _check, "gearbox.FCStd --html fits.html"
    )
    parser.add_argument("file", help=".FCStd, .step")
    parser.add_argument(
        "--fail-on-untoleranced",
        action="store_true",
        help=tr("exit 1 also for a mate without limits"),
    )
    parser.add_argument(
        "--timeout",
        type=_seconds,
        default=_USUAL_SECONDS,
        metavar="SECONDS",
        help=tr("how long FreeCAD may take; 900 by default"),
    )
    add_exports(parser)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = 0
    if not 0 < seconds <= _MOST_SECONDS:
        raise ArgumentTypeError(tr("Give a number of seconds over 0, up to 1000000."))
    return seconds


def _check(options: Namespace) -> int:
    path = Path(options.file).absolute()
    job = {"path": str(path), "is_step": _is_step(path), "language": options.language}
    exports = {kind: name for kind, name in export_paths(options, path).items() if name}
    result = run_job({**job, "exports": list(exports)}, options.timeout)
    for kind, name in exports.items():
        write_text(name, result[kind])
    answer(options, result["data"], result["text"])
    failed = result["data"]["failed"] or (options.fail_on_untoleranced and result["untoleranced"])
    return FAILED if failed else FINE


def _is_step(path: Path) -> bool:
    """Refuses what is neither kind of file, or not all there: FreeCAD reads such files in part."""
    try:
        with path.open("rb") as file:
            head = file.read(_STEP_ENDS_BYTES)
            file.seek(max(0, path.stat().st_size - _STEP_ENDS_BYTES))
            tail = file.read()
    except OSError as error:
        message = tr("Cannot read {path}: {cause}.")
        raise ToleranceError(message.format(path=path, cause=error.strerror)) from error
    is_zip = head.startswith(b"PK")
    if not is_zip and b"ISO-10303-21" not in head:
        raise _foreign(path)
    if not (_is_whole_document(path) if is_zip else b"END-ISO-10303-21" in tail):
        raise ToleranceError(tr("{path} is cut short or damaged.").format(path=path))
    return not is_zip


def _is_whole_document(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            if "Document.xml" not in archive.namelist():
                raise _foreign(path)
            expat.ParserCreate().Parse(archive.read("Document.xml"), True)
            return archive.testzip() is None
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, expat.ExpatError):
        return False


def _foreign(path: Path) -> ToleranceError:
    return ToleranceError(tr("{path} is neither a FreeCAD nor a STEP file.").format(path=path))
