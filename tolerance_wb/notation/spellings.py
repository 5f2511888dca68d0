"""Evens out the ways in which people type the same thing."""

import re

from ..errors import ToleranceError
from ..translation import tr

LONGEST_TEXT = 200
DIAMETER_SIGN = "⌀"
ENVELOPE_SIGN = "Ⓔ"

_SAME_CHARACTERS = str.maketrans(
    dict.fromkeys("Øø∅ΦφϕФф⊘", DIAMETER_SIGN)
    | dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("\u200b\u2060\ufeff", "")
    | {"＋": "+", "⁄": "/", "∕": "/", "μ": "µ", "ⓔ": ENVELOPE_SIGN, ",": "."}
)
_SAME_WORDS = [
    (re.compile(r"\+ ?/? ?-(?= ?[\d.])"), "±"),
    (re.compile(r"\( ?E ?\)"), ENVELOPE_SIGN),
    (re.compile(r"^(?:dia\.?|%%c)", re.IGNORECASE), DIAMETER_SIGN),
    (re.compile(r"(?<![\d.A-Za-z])(?<![A-Za-z] )([1-9]) (\d{3})(?!\d)"), r"\1\2"),  # 1 250
]


def normalised(text: str) -> str:
    if not isinstance(text, str):
        raise ToleranceError(
            tr("Expected a text such as “40 H7”, not {value}.").format(value=repr(text)[:40])
        )
    if len(text) > LONGEST_TEXT:
        raise ToleranceError(
            tr(
                "The text has {count} characters, and a designation may have {limit}. "
                "Give one such as “H7”."
            ).format(count=len(text), limit=LONGEST_TEXT)
        )
    text = " ".join(text.translate(_SAME_CHARACTERS).split())
    for pattern, replacement in _SAME_WORDS:
        text = pattern.sub(replacement, text)
    return text
