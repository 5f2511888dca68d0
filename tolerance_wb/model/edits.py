"""Keeps what was read from the modelling history until something in that changes."""

from collections.abc import Callable
from typing import Any, TypeVar

_Value = TypeVar("_Value")

_kept: dict[object, Any] = {}


def until_next_edit(key: object, work_out: Callable[[], _Value]) -> _Value:
    if key not in _kept:
        _kept[key] = work_out()
    return _kept[key]


def note_edit() -> None:
    """The observer calls this when any object but a tolerance changes, is recomputed or goes."""
    _kept.clear()
