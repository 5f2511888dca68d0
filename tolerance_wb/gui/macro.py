"""Runs `api` calls as lines of Python, so that they show in the console and record as macros."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

import FreeCAD
import FreeCADGui

from ..analysis.materials import Material
from ..analysis.requirement import Requirement
from ..analysis.temperature import Conditions
from ..errors import ToleranceError
from ..model.documents import documents_in_transaction
from ..model.host import Document, open_documents
from ..model.picks import Target
from ..translation import tr

RESULT = "_result"

_running: list[str] = []
# Our task panel, while one is open.
our_panels: set[object] = set()


class Code(str):
    """Python source. Any other string is written as a literal, so users' text stays text."""

    __slots__ = ()


def call(function: str, *arguments: Any, **options: Any) -> Code:
    named = [f"{name}={source_of(value)}" for name, value in options.items()]
    return Code(f"{function}({', '.join([*map(source_of, arguments), *named])})")


def source_of(value: Any) -> str:
    if isinstance(value, Code):
        return value
    if isinstance(value, Decimal):
        return ascii(str(value))
    if isinstance(value, list | tuple):
        items = ", ".join(map(source_of, value))
        return f"[{items}]" if isinstance(value, list) else f"({items},)"
    if isinstance(value, Requirement | Conditions | Material):
        given = {
            name: each
            for name, each in vars(value).items()
            if each is not None and each is not False
        }
        return call(f"tolerance_wb.{type(value).__name__}", **given)
    if hasattr(value, "findObjects"):
        return call("App.getDocument", value.Name)
    if hasattr(value, "Document"):
        return call(f"{source_of(value.Document)}.getObject", value.Name)
    return ascii(value)


def where(target: Target) -> tuple[Any, list[str]]:
    return target.part, target.faces


def run(step: str, document: Document, lines: Iterable[str]) -> None:
    """As one undo step, at whose end the drawings follow."""
    require_no_other_tool()
    body = "".join(f"    {line}\n" for line in lines)
    with _apart_from_an_idle_transaction():
        run_plain(f"with {api('undo_step', step, document)}:\n{body}")


def is_other_tool_open() -> bool:
    """One whose Cancel would take back what we did meanwhile."""
    is_editing = any(FreeCADGui.getDocument(name).getInEdit() for name in open_documents())
    return is_editing or bool(FreeCADGui.Control.activeDialog() and not our_panels)


def require_no_other_tool() -> None:
    if is_other_tool_open():
        raise ToleranceError(tr("Another tool is open. Finish or cancel it first."))


@contextmanager
def _apart_from_an_idle_transaction() -> Iterator[None]:
    """One that holds changes is someone's to commit or cancel, and is joined. One that is still
    empty may have been left behind, so it is set aside and opened again."""
    active = FreeCAD.getActiveTransaction()
    if not active or documents_in_transaction():
        yield
        return
    FreeCAD.closeActiveTransaction()
    try:
        yield
    finally:
        FreeCAD.setActiveTransaction(active[0], True)


def run_plain(source: str) -> None:
    # `addModule` would write the import only into the first macro that is recorded.
    source = f"import tolerance_wb.api\n{source}"
    _running.append(source)
    try:
        FreeCADGui.doCommand(source)
    finally:
        _running.pop()


def is_running() -> bool:
    return bool(_running)


def api(function: str, *arguments: Any, **options: Any) -> Code:
    return call(f"tolerance_wb.api.{function}", *arguments, **options)


def note(line: str) -> None:
    """Records a call that changes nothing and has been made already, as a comment to take up."""
    run_plain(f"# {line}")


def result(name: str = RESULT, default: Any = None) -> Any:
    """What a line has assigned to this name."""
    return vars(sys.modules["__main__"]).pop(name, default)
