"""Reads what people type into a TechDraw dimension, around its value."""

import re
from dataclasses import dataclass
from decimal import Decimal

from ..errors import ToleranceError
from ..standards.classes import ToleranceClass
from ..standards.numbers import exact
from ..standards.preferred import preferred_classes

_VALUE_FORMAT = re.compile(r"%[+-]?\d*\.?\d*[aefgrwAEFGRW]")
_LITERAL_VALUE = re.compile(
    r"^(\s*(?:\d+\s*[x×X]\s+|\d+\s*[x×X](?=\s*[⌀Øø∅]))?\s*[⌀Øø∅]?\s*)(\d+(?:[.,]\d+)?)(?![\d.,/])"
)
_DIAMETER_SIGN = re.compile(r"[⌀Øø∅Φφ]")
_COUNT = re.compile(r"\s*(\d+)\s*[x×X]")
_OTHER_COUNT = re.compile(
    r"\(\s*(\d+)\s*[x×]\s*\)|(\d+)\s*(?:-\s*[⌀Øø∅]|(?:PLCS|PLACES|POSNS|HOLES|OFF|Stück|agujeros)\b)",
    re.IGNORECASE,
)
_THREAD_BEFORE = re.compile(r"(?:^|[^A-Za-z])(?:M|G|Tr|Rp|Rc|Rd|PG|Pg)\s*$")
_THREAD_WORDS = re.compile(
    r"\b(?:UN[CFR]?|UNEF|NPTF?|BSP[PT]?|tap(?:ped)?|thread|thd|rosca|gewinde)\b", re.I
)
_CHAMFER = re.compile(r"\s*[x×X]\s*\d+(?:[.,]\d+)?\s*°")

_NUMBER = r"\d+(?:[.,]\d+)?"
_CLASS = r"[A-Za-z]{1,2}\d{1,2}"
_DEVIATION = rf"(?:[+−-]\s*{_NUMBER}|0(?:[.,]0+)?)"
_NUMBERS = (
    rf"(?:(?:±|\+/-)\s*{_NUMBER}|{_DEVIATION}\s*/?\s*{_DEVIATION}|[+−-]\s*0?[.,]\d+|\+\s*{_NUMBER})"
    r"(?![\d.,])"
)
_TYPED_CLASSES = re.compile(
    rf"(?:-|\s*(?P<open>\()?)({_CLASS})(?:\s*/\s*({_CLASS}))?(?![\w.,×°])(?(open)\))"
)
_TYPED_NUMBERS = re.compile(
    rf"\s*(?:\(\s*({_NUMBERS}|{_NUMBER}\s*/\s*{_NUMBER})\s*\)|({_NUMBERS}))"
)
_OTHER_TOLERANCE = re.compile(
    rf"\b(?:max|min)\b|^(?:\s|THRU|ALL|mm)*[(\[]?(?:±[\s\d.,]*|[+−-]\s*[\d.,]+|{_CLASS}\b)",
    re.IGNORECASE,
)
_ENVELOPE = re.compile(r"\s*Ⓔ")
# Also written for a count, a radius, a chamfer and a depth.
_DOUBTFUL_POSITIONS = ("x", "r", "c", "t")


@dataclass(frozen=True)
class DimensionText:
    """The text is `before + value + typed + after`, where `typed` is a tolerance."""

    before: str
    value: str
    typed: str
    after: str
    classes: str = ""
    numbers: str = ""

    @property
    def has_diameter_sign(self) -> bool:
        return bool(_DIAMETER_SIGN.search(self.before))

    @property
    def count(self) -> int:
        """The 2 of `2× ⌀10` or of `⌀10 2 PLCS`."""
        match = _COUNT.match(self.before) or _OTHER_COUNT.search(f"{self.before} | {self.after}")
        return int(match[match.lastindex or 1]) if match else 1

    @property
    def has_count(self) -> bool:
        """At its start, where ours would stand."""
        return bool(_COUNT.match(self.before))

    @property
    def before_without_count(self) -> str:
        return _COUNT.sub("", self.before, count=1).lstrip() if self.has_count else self.before

    @property
    def is_reference(self) -> bool:
        is_enclosed = "(" in self.before and ")" not in self.before.rpartition("(")[2]
        return is_enclosed or bool(re.match(r"\s*\(?REF\b", self.after, re.IGNORECASE))

    @property
    def other_tolerance(self) -> str:
        """What reads as a tolerance of this size, and is not in a form that we can take over."""
        own = re.split(r"[↧⌴⌵]|\b(?:DEEP|DP|DEPTH|tief)\b|[x×]\s*\d", self.after)[0]
        match = _OTHER_TOLERANCE.search(own) or re.search(r"(?i)\b(?:max|min)\b", self.before)
        word = match[0].strip() if match else ""
        return "" if re.fullmatch(_CLASS, word) and not _is_class(word) else word

    @property
    def is_chamfer(self) -> bool:
        return bool(_CHAMFER.match(self.after)) or self.before.strip() == "C"


def split_dimension_text(text: str, size: Decimal, *, is_literal: bool) -> DimensionText | None:
    """None for a thread, and for a text that does not show the measured size.

    >>> found = split_dimension_text("2× ⌀%.2w H7 THRU", Decimal(10), is_literal=False)
    >>> found.before, found.classes, found.after
    ('2× ⌀', 'H7', ' THRU')
    """
    if is_literal:
        match = _LITERAL_VALUE.match(text)
        if not match or exact(match[2]) != size:
            return None
        start, end = match.span(2)
    elif match := _VALUE_FORMAT.search(text):
        start, end = match.span()
    else:
        return None
    before, rest = text[:start], text[end:]
    if _THREAD_BEFORE.search(before) or _THREAD_WORDS.search(text):
        return None
    classes, used = "", 0
    if named := _TYPED_CLASSES.match(rest):
        names = list(filter(None, named.groups()[1:]))
        if _is_thread(names[0], size):
            return None
        if all(map(_is_class, names)):
            classes, used = "/".join(names), named.end()
    numbers = _TYPED_NUMBERS.match(rest, used)
    used = numbers.end() if numbers else used
    if used and (envelope := _ENVELOPE.match(rest, used)):
        used = envelope.end()
    written = (numbers[1] or numbers[2]) if numbers else ""
    return DimensionText(before, text[start:end], rest[:used], rest[used:], classes, written)


def _is_thread(name: str, size: Decimal) -> bool:
    """M8 beside its own size or its tap drill's. At any other size it is the class."""
    return (
        name[0] == "M"
        and name[1:].isdigit()
        and Decimal("0.75") * int(name[1:]) <= size <= int(name[1:])
    )


def _is_class(name: str) -> bool:
    try:
        named = ToleranceClass.named(name)
    except ToleranceError:
        return False
    return named.position.lower() not in _DOUBTFUL_POSITIONS or named in preferred_classes(
        named.side
    )
