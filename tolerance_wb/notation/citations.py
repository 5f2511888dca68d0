"""Finds where a text cites general tolerances, with all that belongs to the citation."""

import re

from ..errors import ToleranceError
from ..standards.iso2768 import GeneralTolerance
from .general_notes import parse_general

_PREFIX = r"(?:(?:DIN|EN|ISO|UNE|UNI|BS|NF|SS|NEN|SN|SFS|DS|PN|ČSN|STN|ÖNORM|IS|TS)[ \u00a0-]*)"
_PART = r"(?:[ -]*(?:part |Teil |T)?[12](?:\s*(?:/|&|and|und|\+)\s*-?2)?(?!\d))?"
_EDITION = _PART + r"(?:\s*:\s*\d{4}(?:-\d\d)?)?"
_WORDS = (
    r"very coarse|sehr grob|muy grosera|coarse|grob|grosera|medium|mittel|media|moyenne?"
    r"|fine|fein|fina"
)
_LEAD = r"[ \u00a0:,–-]*(?:(?:tolerance |Toleranz)?(?:class|klasse|clase)[ :]*)?"
_LETTERS = r"(?:[fmcv][ -]?[HKL]|[fmcvHKL])(?:[ -]E)?(?![^\W\d])"
_WORDS_FIRST = rf"(?:{_WORDS})\b(?: ?\({_LETTERS}\))?"
_LETTERS_FIRST = rf"{_LETTERS}(?: ?\((?:{_WORDS})\)| (?:{_WORDS})\b)?"
_CLASS = rf"(?:{_LEAD}(?:{_WORDS_FIRST}|{_LETTERS_FIRST}))"
# Without ISO or the like before it, the number needs its class, and must not be part of another.
CITATION = re.compile(
    rf"(?<![^\W_]){_PREFIX}+(?:2 ?)?2 ?768(?!\d){_EDITION}{_CLASS}?"
    rf"|(?:(?<=\s)|^)2768{_EDITION}[ -]+(?-i:[fmcv][HKL]?)(?:-E)?(?![\w./-])",
    re.IGNORECASE,
)
OTHER_GENERAL = re.compile(
    rf"(?<![^\W_])(?:{_PREFIX}+(?:7168|22081)|GB ?/? ?T ?1804|JIS ?B ?0405|GOST ?30893(?:\.\d)?)"
    rf"(?!\d){_EDITION}(?:[ -]+(?:s?g|{_WORDS})\b|{_CLASS})?",
    re.IGNORECASE,
)
ANY_STANDARD = re.compile(rf"(?<![^\W_])(?:{_PREFIX}+|ASME ?Y?)\d[\d.]+\S*")


def general_cited_in(text: str) -> GeneralTolerance | None:
    """
    >>> general_cited_in("Tolerances: DIN ISO 2768-1:1989 class m").note
    'ISO 2768-m'
    >>> general_cited_in("12768-C") is None
    True
    """
    match = CITATION.search(text)
    words = (
        re.sub(r"(?i)tolerance|toleranz|class|klasse|clase|[,–]", " ", match[0]) if match else ""
    )
    try:
        return parse_general(" ".join(words.split())) if match else None
    except ToleranceError:
        return None
