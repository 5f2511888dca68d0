"""Evens out the ways in which people type the same thing."""

import re
from collections.abc import Callable
from decimal import Decimal

from ..errors import ToleranceError
from ..translation import tr

LONGEST_TEXT = 200
DIAMETER_SIGN = "⌀"
ENVELOPE_SIGN = "Ⓔ"
DEPTH_SIGN = "↧"

_SAME_CHARACTERS = str.maketrans(
    dict.fromkeys("Øø∅ΦφϕФф⊘", DIAMETER_SIGN)
    | dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("\u200b\u2060\ufeff", "")
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width
    | dict(zip("АВСЕНЈКМРЅТХУасеһјкмрѕху", "ABCEHJKMPSTXYacehjkmpsxy", strict=True))  # Cyrillic
    | dict(zip("ΑΒΕΖΗΚΜΝΡΤΥΧ", "ABEZHKMNPTYX", strict=True))  # Greek
    | dict.fromkeys("′’´", "'")
    | dict.fromkeys("″”＂", '"')
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys(",，", ".")
    | {"⁄": "/", "∕": "/", "μ": "µ", "ⓔ": ENVELOPE_SIGN}
)
_SAME_WORDS: list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]] = [
    # The codes of AutoCAD and SolidWorks.
    (re.compile(r"%%c|<MOD-DIAM>", re.IGNORECASE), DIAMETER_SIGN),
    (re.compile(r"%%p|<MOD-PM>", re.IGNORECASE), "±"),
    (re.compile(r"%%d|<MOD-DEG>", re.IGNORECASE), "°"),
    (re.compile(r"<HOLE-DEPTH>|[▼⤓]", re.IGNORECASE), DEPTH_SIGN),
    (re.compile(r'(?<=\d) ?(?:"|inch(?:es)?\b|in\b\.?)', re.IGNORECASE), " in"),
    (
        re.compile(r"(?<![\d.+±/-])(?:([1-9]\d?)[ -])?([1-9]\d?)/(2|4|8|16|32|64)(?= in\b)"),
        lambda match: _decimal(match),
    ),
    (re.compile(r"\+ ?/? ?-(?= ?[\d.])"), "±"),
    (re.compile(r"\( ?E ?\)"), ENVELOPE_SIGN),
    (re.compile(r"^dia\.?", re.IGNORECASE), DIAMETER_SIGN),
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


def _decimal(fraction: re.Match[str]) -> str:
    """Of inches. “3/2 in” is no fraction, but two limits."""
    whole, above, below = (int(each or 0) for each in fraction.groups())
    return str(whole + Decimal(above) / below) if above < below else fraction[0]
