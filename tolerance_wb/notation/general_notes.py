"""Reads the note of ISO 2768, as drawings of many countries write it."""

import re

from ..errors import ToleranceError
from ..standards.iso2768 import GeneralTolerance, unknown_class
from ..translation import tr
from .spellings import normalised

# With national prefixes, such as DIN, UNE-EN or ČSN, and the part and the year.
_STANDARD = re.compile(
    r"(?:[^\W\d_]{2,6}[ -])*?(?:(?:ISO[ -]?)?2768|EN[ -]?22 ?768)"
    r"(?:[ -](?:part |Teil |T)?[12](?!\d))?"
    r"(?: ?: ?\d{4}(?:-\d\d)?)?|^(?:(?:DIN|EN|UNE|UNI) )*ISO",
    re.IGNORECASE,
)
_OTHER_STANDARD = re.compile(
    r"DIN ?7168|GB ?/? ?T ?1804|JIS ?B ?0405|GOST ?30893|ISO ?22081", re.IGNORECASE
)
_WORDS = {
    "v": "very coarse|sehr grob|muy grosera|muy basta",
    "c": "coarse|grob|grosera|basta",
    "m": "medium|mittel|media|moyenne?",
    "f": "fine|fein|fina",
}
_CLASSES = re.compile(r"([fmcv])?([HKL])?([EⒺ])?", re.IGNORECASE)


def parse_general(text: str) -> GeneralTolerance:
    """
    >>> parse_general("DIN EN 22768-1:1993 medium").note
    'ISO 2768-m'
    """
    rest = normalised(text)
    if other := _OTHER_STANDARD.search(rest):
        message = tr("{name} is another standard than ISO 2768, and is not converted.")
        raise ToleranceError(message.format(name=other[0]))
    rest, named = _STANDARD.sub(" ", rest), set()
    for letter, words in _WORDS.items():
        rest, count = re.subn(rf"\b(?:{words})\b", " ", rest, flags=re.IGNORECASE)
        named |= {letter} if count else set()
    match = _CLASSES.fullmatch(re.sub(r"[ .:;()-]", "", rest))
    named |= {match[1].lower()} if match and match[1] else set()
    if not match or len(named) > 1 or not (named or match[2]):
        raise unknown_class(text.strip())
    return GeneralTolerance(next(iter(named), None), match[2] and match[2].upper(), bool(match[3]))
