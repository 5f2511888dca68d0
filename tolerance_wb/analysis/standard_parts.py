"""Tells what standard part something is, from its properties, its names and its sizes.

A name alone proves nothing, since a bearing housing has one too. Nor do sizes alone, since a spacer
can have a bearing's. Either alone is at most “may be”.
"""

import re
from dataclasses import dataclass, replace
from typing import Literal, get_args

from ..standards.catalogue import (
    bearing_named,
    bearings_of,
    bore_by_code,
    bushing_of,
    key_sections,
    thread_of,
    threads_in,
)
from ..translation import tr

PartKind = Literal["screw", "nut", "washer", "dowel", "fitted screw", "key", "bearing", "bushing"]
PART_KINDS: tuple[PartKind, ...] = get_args(PartKind)

_SCREW = re.compile(
    r"screw|bolt|schraube|tornillo|(?:ISO|DIN)[ _-]?(?:4762|4014|4017|7380|10642|912|931|933|7991)"
    r"|(?<![a-z])M\d+(?:\.\d)? ?[x×] ?\d",
    re.IGNORECASE,
)
_NUT = re.compile(r"nut(?![a-z])|mutter|tuerca|(?:ISO|DIN)[ _-]?(?:4032|934|985)", re.IGNORECASE)
_WASHER = re.compile(r"washer|unterleg|arandela|(?:ISO|DIN)[ _-]?(?:7089|125)", re.IGNORECASE)
_DOWEL = re.compile(
    r"dowel|passstift|zylinderstift|espiga|ISO[ _-]?(?:8734|2338)|DIN[ _-]?(?:6325|7(?!\d))",
    re.IGNORECASE,
)
_PIN = re.compile(r"(?<![a-z])pin(?![a-z])|stift|pasador", re.IGNORECASE)
_KEY = re.compile(r"key(?!way)|passfeder|chaveta|DIN[ _-]?6885", re.IGNORECASE)
_BEARING = re.compile(r"bearing|lager|rodamiento|roulement", re.IGNORECASE)
_BUSHING = re.compile(r"LM ?\d+ ?L?UU|linear", re.IGNORECASE)
_BESIDE_A_BEARING = re.compile(
    r"spacer|sleeve|shim|housing|seat|cap|cover|distanz|h[uü]lse|deckel|separador", re.IGNORECASE
)
# Parts that share a name and sizes with a standard part, and take other fits.
_SLIDING_OR_SEAL = re.compile(
    r"plain|bronze|bronce|sinter|gleit|lagerbuchse|(?<![a-z])seal(?![a-z])|dichtring|ret[eé]n\b",
    re.IGNORECASE,
)
_THRUST = re.compile(r"thrust|axial|(?<![\d.])5[1-4][1-4]\d\d(?!\d)", re.IGNORECASE)
_SPRING_PIN = re.compile(
    r"spring|roll[ _-]?pin|slotted|grooved|taper|spann|kerb|kegel|el[aá]stic|8752|1481",
    re.IGNORECASE,
)
_DRIVE_SCREW = re.compile(r"(?:lead|ball|feed|power)[ _-]?screw|trapez|acme", re.IGNORECASE)
_SHOULDER = re.compile(r"shoulder|fitted|pass?schraube|ISO[ _-]?7379|DIN[ _-]?609", re.IGNORECASE)
_DESIGNATION = re.compile(r"(?<![\d.])(?:MR\d{2,3}|\d{3,5})", re.IGNORECASE)
_ANY_WORD = re.compile(
    "|".join(
        each.pattern for each in (_SCREW, _NUT, _WASHER, _DOWEL, _PIN, _KEY, _BEARING, _BUSHING)
    ),
    re.IGNORECASE,
)
# The types of the Fasteners add-on that are fits.
_DOWEL_TYPES = ("ISO8734", "ISO8735", "ISO8733", "ISO2338", "DIN6325", "DIN7")
_FITTED_TYPES = ("ISO7379", "DIN609")
_OTHER_PINS = re.compile(r"ISO(?:87[345]\d|234[01]|2339|1234|13337)|DIN(?:14\d\d|47[12]|6799)")
_DOWEL_SIZES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 25)


@dataclass(frozen=True)
class Recognition:
    """`bore_mm` and `outside_mm` are those of its sizes that make fits."""

    kind: PartKind
    name: str
    evidence: str
    is_sure: bool = True
    bore_mm: float | None = None
    outside_mm: float | None = None

    @property
    def is_fastener(self) -> bool:
        return self.is_sure and self.kind in ("screw", "nut", "washer")

    def is_made_to_fit(self, size_mm: float) -> bool:
        return self.is_sure and not self.is_fastener and size_mm in (self.bore_mm, self.outside_mm)


@dataclass(frozen=True)
class Turned:
    """A part whose whole cylinders share one axis."""

    bores: tuple[float, ...]
    outsides: tuple[float, ...]
    length: float
    # Across the flats of a head, a socket or a nut.
    hexagon: float | None = None
    # Whether it has two rings with a gap between them, or balls.
    has_races: bool = False
    # Whether it is no more than a rod or a tube, chamfered at most.
    is_plain: bool = False


@dataclass(frozen=True)
class Bar:
    """A prism with flat or rounded ends. Its sides are sorted, the shortest first."""

    sides: tuple[float, ...]


def from_properties(
    type_name: str, diameter: str, shape: Turned | Bar | None
) -> Recognition | None:
    """Of an object of the Fasteners add-on."""
    standard = re.sub(r"^([A-Z]+)(?=\d)", r"\1 ", type_name)
    name, evidence = f"{standard} {diameter}", tr("its Fasteners properties")
    turned = shape if isinstance(shape, Turned) else Turned((), (), 0)
    if re.fullmatch(rf"(?:{'|'.join(_DOWEL_TYPES)})[A-Z]?", type_name):
        return Recognition("dowel", name, evidence, outside_mm=max(turned.outsides, default=None))
    if type_name in _FITTED_TYPES:
        shank = sorted(turned.outsides)[-2:][:1] if type_name == "ISO7379" else turned.outsides[-1:]
        return Recognition("fitted screw", name, evidence, outside_mm=next(iter(shank), None))
    if _OTHER_PINS.match(type_name):
        return Recognition("dowel", name, evidence)
    if not turned.bores or (turned.outsides and min(turned.outsides) < max(turned.bores)):
        return Recognition("screw", name, evidence)
    is_washer = turned.outsides and not threads_in(turned.bores[0]) and not turned.hexagon
    return Recognition("washer" if is_washer else "nut", name, evidence)


def has_telling_name(names: str) -> bool:
    return bool(_ANY_WORD.search(names))


def from_names_and_sizes(names: str, shape: Turned | Bar | None) -> Recognition | None:
    if isinstance(shape, Bar):
        return _key(names, shape)
    if shape is None:
        return None
    if not shape.bores:
        return _fitted_screw(names, shape) or _screw(names, shape) or _dowel(names, shape)
    may_roll = shape.outsides and not _SLIDING_OR_SEAL.search(names)
    ring = (_bearing(names, shape) or _bushing(names, shape)) if may_roll else None
    return ring if ring and ring.is_sure else _nut_or_washer(names, shape) or ring


def from_two_rings(
    names: str, inner: Turned, outer: Turned, *, has_balls: bool
) -> Recognition | None:
    """A bearing whose rings are parts of their own."""
    if not (inner.outsides[-1] < outer.bores[0] and abs(inner.length - outer.length) < 0.02):
        return None
    whole = Turned(inner.bores, outer.outsides, inner.length, has_races=has_balls)
    found = _bearing(names, whole)
    return found and replace(found, evidence=f"{tr('two rings')}; {found.evidence}")


def as_told(kind: PartKind, names: str, shape: Turned | Bar | None) -> Recognition:
    """What the user says that it is, with the name that its sizes then give it."""
    word = {"bushing": "linear"}.get(kind, kind)
    found = from_names_and_sizes(f"{word} {_BESIDE_A_BEARING.sub('', names)}", shape)
    turned = shape if isinstance(shape, Turned) else Turned((), (), 0)
    if found is None or found.kind != kind:
        bore, outside = min(turned.bores, default=None), max(turned.outsides, default=None)
        found = Recognition(kind, part_kind_name(kind), "", True, bore, outside)
    return replace(found, evidence=tr("you said so"), is_sure=True)


def part_kind_name(kind: PartKind) -> str:
    return {
        "screw": tr("Screw"),
        "nut": tr("Nut"),
        "washer": tr("Washer"),
        "dowel": tr("Dowel pin"),
        "fitted screw": tr("Fitted screw"),
        "key": tr("Parallel key"),
        "bearing": tr("Rolling bearing"),
        "bushing": tr("Linear bushing"),
    }[kind]


def _evidence(word: re.Match[str] | None, sizes: tuple[float, ...], *more: str) -> str:
    named = [tr("“{word}” in its name").format(word=word[0])] if word else []
    measured = tr("its sizes {sizes}").format(sizes=" × ".join(f"{each:g}" for each in sizes))
    return ", ".join([*named, measured, *filter(None, more)])


def _bearing(names: str, shape: Turned) -> Recognition | None:
    bore, outside, word = shape.bores[0], shape.outsides[-1], _BEARING.search(names)
    listed = [each for each in bearings_of(bore, outside) if each.has_width(shape.length)]
    name = listed[0].name if listed else ""
    for match in _DESIGNATION.finditer(names):
        ring = bearing_named(match[0].upper())
        is_coded = ring is None and match[0].isdigit() and len(match[0]) > 3 and match[0][0] != "0"
        if ring in bearings_of(bore, outside) or (
            is_coded and bore_by_code(match[0]) == bore and (shape.has_races or word)
        ):
            name, word = match[0].upper(), match
            break
    if outside < bore + 1 or not (name or word) or shape.length > outside:
        return None
    is_named = word and not _BESIDE_A_BEARING.search(names)
    is_sure = bool(name and (is_named or shape.has_races)) or bool(is_named and shape.has_races)
    if not (name or is_named):
        return None
    sizes = bore, outside, round(shape.length, 2)
    evidence = _evidence(word, sizes, tr("its races") if shape.has_races else "")
    name = name or part_kind_name("bearing")
    if _THRUST.search(names):  # the customary seats are those of radial bearings
        return Recognition("bearing", name, evidence, is_sure)
    return Recognition("bearing", name, evidence, is_sure, bore, outside)


def _bushing(names: str, shape: Turned) -> Recognition | None:
    ring, word = bushing_of(shape.bores[0], shape.outsides[-1]), _BUSHING.search(names)
    if ring is None or not (word or ring.has_width(shape.length)):
        return None
    evidence = _evidence(word, (ring.bore_mm, ring.outside_mm, round(shape.length, 2)))
    is_sure = bool(word or _BEARING.search(names) or len(shape.outsides) > 1)
    return Recognition("bushing", ring.name, evidence, is_sure, ring.bore_mm, ring.outside_mm)


def _fitted_screw(names: str, shape: Turned) -> Recognition | None:
    """Its shank is the largest cylinder below a round head."""
    word = _SHOULDER.search(names)
    if not (word and _SCREW.search(names)) or len(shape.outsides) > 3:
        return None
    is_head_round = len(shape.outsides) > 1 and shape.outsides[-1] > (shape.hexagon or 0)
    shank = shape.outsides[-2 if is_head_round else -1]
    evidence = _evidence(word, (shank, round(shape.length, 2)))
    name = "ISO 7379" if is_head_round and "609" not in names else "DIN 609"
    return Recognition("fitted screw", name, evidence, outside_mm=shank)


def _screw(names: str, shape: Turned) -> Recognition | None:
    thread, word = thread_of(shape.outsides[0]), _SCREW.search(names)
    if thread is None or len(shape.outsides) > 2 or _DRIVE_SCREW.search(names):
        return None
    size, head = thread.size_mm, shape.outsides[-1]
    has_drive = bool(shape.hexagon and 0.45 * size <= shape.hexagon <= 2.1 * size)
    if not (word or has_drive) or head > 2.6 * size or shape.length > 30 * size:
        return None
    has_head = has_drive or head > size or not shape.is_plain
    evidence = _evidence(word, (size, round(shape.length, 2)), tr("its hexagon") * has_drive)
    return Recognition("screw", f"{part_kind_name('screw')} {thread.name}", evidence, has_head)


def _nut_or_washer(names: str, shape: Turned) -> Recognition | None:
    bore, word = shape.bores[0], _NUT.search(names)
    sizes = bore, round(shape.length, 2)
    if (washer := _WASHER.search(names)) and shape.length < bore:
        return Recognition("washer", part_kind_name("washer"), _evidence(washer, sizes))
    is_hexagon = bool(shape.hexagon and 1.4 * bore < shape.hexagon < 2.6 * bore)
    is_small = shape.length < 1.6 * bore and max(shape.outsides, default=0) < 3 * bore
    if (threads := threads_in(bore)) and is_small and (word or is_hexagon):
        evidence = _evidence(word, sizes, tr("its hexagon") * is_hexagon)
        return Recognition("nut", f"{part_kind_name('nut')} {threads[0].name}", evidence)
    return None


def _dowel(names: str, shape: Turned) -> Recognition | None:
    word, size = _DOWEL.search(names), shape.outsides[0]
    pin = word or _PIN.search(names)
    if not pin or len(shape.outsides) > 1 or not (word or size in _DOWEL_SIZES):
        return None
    if _SPRING_PIN.search(names):
        return None
    sizes = size, round(shape.length, 2)
    name = f"{part_kind_name('dowel')} {size:g} × {sizes[1]:g}"
    return Recognition("dowel", name, _evidence(pin, sizes), bool(word), outside_mm=size)


def _key(names: str, bar: Bar) -> Recognition | None:
    word, (height, width, length) = _KEY.search(names), bar.sides
    is_listed = (width, height) in key_sections()
    if not (word or is_listed):
        return None
    name = f"{'DIN 6885' if is_listed else part_kind_name('key')} {width:g} × {height:g}"
    return Recognition("key", name, _evidence(word, (width, height, length)), bool(word))
