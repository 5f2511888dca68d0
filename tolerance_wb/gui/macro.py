"""Runs `api` calls as lines of Python, so that they show in the console and record as macros."""

import sys
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import FreeCAD
import FreeCADGui

from ..analysis.checking import Requirement
from ..analysis.materials import Material
from ..analysis.temperature import Conditions
from ..model.picking import Target

RESULT = "_result"

_running: list[str] = []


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
    return target.part, list(target.feature.faces)


def run(step: str, document: Any, lines: Iterable[str]) -> None:
    """As one undo step, together with the recompute that lets drawings follow."""
    FreeCAD.closeActiveTransaction()  # one that an earlier command left open is not ours to join
    body = [*lines, f"{source_of(document)}.recompute()"]
    run_plain(
        f"with {call('tolerance_wb.api.undo_step', step, document)}:\n"
        + "".join(f"    {line}\n" for line in body)
    )


def run_plain(source: str) -> None:
    FreeCADGui.addModule("tolerance_wb.api")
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


def result() -> Any:
    """What a line has assigned to the name `RESULT`."""
    return vars(sys.modules["__main__"]).pop(RESULT)
