"""Where a template has lines or text, as a grid with a cell for each square millimetre."""

import re
from functools import lru_cache
from typing import Any
from xml.etree import ElementTree

import numpy

_SVG = "http://www.w3.org/2000/svg"
_CHARACTER_WIDTH = 0.62  # of the font's size
_MARK = "marked"  # an attribute that gives a text's box another colour
_INHERITED = ("font-size", "text-anchor")


@lru_cache(maxsize=8)
def drawing_area(svg: bytes, width: int, height: int) -> Any:
    """True inside the frame and clear of the title block. Row 0 is the sheet's bottom."""
    pixels = _rendered(_parsed(svg), width, height)
    if pixels is not None:
        ink = _inked(pixels).reshape(height, 2, width, 2).any(axis=(1, 3))[::-1].copy()
    else:
        # Nothing is known of this sheet, so keep clear of where ISO 5457 and ISO 7200 draw.
        ink = numpy.ones((height, width), bool)
        ink[10:-10, 20:-10] = False
        ink[:75, -190:] = True
    if height > 100:  # a smaller one is a bare title block, and no sheet
        ink[:5] = ink[-5:] = ink[:, :5] = ink[:, -5:] = True
    return _largest_region(~ink)


@lru_cache(maxsize=32)
def share_that_fits(svg: bytes, width: int, height: int, field: str, text: str) -> float:
    """How much of its length a text has room for in a field, before the next line or text."""
    pictures, anchor = [], "start"
    for words in ("", text):
        root = _parsed(svg)
        for element in root.iter(f"{{{_SVG}}}text") if root is not None else ():
            if any(
                name.endswith("editable") and value == field
                for name, value in element.attrib.items()
            ):
                element.set(_MARK, "#f00")
                (element[0] if len(element) else element).text = words
                anchor = _text_style(element, {"text-anchor": "start"})["text-anchor"]
        pictures.append(_rendered(root, width, height))
    bare, marked = pictures
    if bare is None or anchor == "end":
        return 1.0
    rows, columns = ((marked == 0xFFFF0000) & (bare != marked)).nonzero()
    if not len(rows):
        return 1.0
    # Its left end may touch its own caption, whose length is only estimated.
    left, middle, right = columns.min(), (columns.min() + columns.max()) // 2, columns.max() + 1
    blocked = _inked(bare)[(rows.min() + rows.max()) // 2, middle : right + 2].nonzero()[0]
    start = left if anchor == "start" else middle
    return (
        min(1.0, float((middle + blocked[0] - 2 - start) / (right - start)))
        if len(blocked)
        else 1.0
    )


def static_texts(svg: bytes) -> list[str]:
    """The texts that are no field, so that nothing can change them."""
    root = _parsed(svg)
    texts = root.iter(f"{{{_SVG}}}text") if root is not None else []
    return [
        "".join(text.itertext())
        for text in texts
        if not any(n.endswith("editable") for n in text.attrib)
    ]


def _parsed(svg: bytes) -> ElementTree.Element | None:
    # Templates are edited by hand, and often break a rule of XML.
    prefixes = set(re.findall(rb"[<\s]([A-Za-z]+):[\w-]+[\s=/>]", svg)) - {b"xml", b"xmlns"}
    missing = b"".join(
        b' xmlns:%s="urn:%s"' % (each, each) for each in prefixes if b"xmlns:" + each not in svg
    )
    mended = re.sub(rb"&(?!#?\w+;)", b"&amp;", svg.replace(b"<svg", b"<svg" + missing, 1))
    for text in (svg, re.sub(rb"<\w[^<>]*>", _without_repeats, mended)):
        try:
            return ElementTree.fromstring(text.lstrip())
        except ElementTree.ParseError:
            continue
    return None


def _without_repeats(tag: re.Match[bytes]) -> bytes:
    seen: set[bytes] = set()

    def first_only(attribute: re.Match[bytes]) -> bytes:
        is_repeat = attribute[1] in seen
        seen.add(attribute[1])
        return b"" if is_repeat else attribute[0]

    return re.sub(rb"""([\w:-]+)\s*=\s*("[^"]*"|'[^']*')""", first_only, tag[0])


def _inked(pixels: Any) -> Any:
    return (pixels >> 8 & 0xFF) < 245


def _rendered(root: ElementTree.Element | None, width: int, height: int) -> Any:
    """Two pixels to the millimetre, as 0xAARRGGBB."""
    from PySide import QtCore, QtGui, QtSvg

    if root is None:
        return None
    _box_texts(root, {"font-size": "3.5", "text-anchor": "start"})
    for element in root.iter():
        element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
        if element.get("href") is None and (
            href := element.attrib.pop("{http://www.w3.org/1999/xlink}href", None)
        ):
            element.set("xlink:href", href)
    root.attrib.update({"xmlns": _SVG, "xmlns:xlink": "http://www.w3.org/1999/xlink"})
    previous = QtCore.qInstallMessageHandler(lambda *_: None)  # about what Qt's SVG subset lacks
    try:
        renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(ElementTree.tostring(root)))
        if not renderer.isValid():
            return None
        image = QtGui.QImage(2 * width, 2 * height, QtGui.QImage.Format_RGB32)
        image.fill(0xFFFFFFFF)
        painter = QtGui.QPainter(image)
        renderer.render(painter)
        painter.end()
    finally:
        QtCore.qInstallMessageHandler(previous)
    return (
        numpy.frombuffer(image.constBits(), numpy.uint32, 4 * width * height)
        .reshape(2 * height, -1)
        .copy()
    )


def _box_texts(element: ElementTree.Element, inherited: dict[str, str]) -> None:
    """Puts a black box in place of each text. Drawing fonts would need FreeCAD's GUI."""
    inherited = _text_style(element, inherited)
    for name in [name for name in element.attrib if name.startswith("font")]:
        del element.attrib[name]
    if "style" in element.attrib:
        element.set("style", re.sub(r"[\w-]*font[\w-]*\s*:[^;]*;?", "", element.attrib["style"]))
    for number, child in enumerate(element):
        if child.tag == f"{{{_SVG}}}text":
            element[number] = _boxes_for(child, _text_style(child, inherited))
        elif child.tag in (f"{{{_SVG}}}flowRoot", f"{{{_SVG}}}textArea"):
            element[number] = ElementTree.Element("g")
        else:
            _box_texts(child, inherited)


def _text_style(element: ElementTree.Element, inherited: dict[str, str]) -> dict[str, str]:
    declared = {
        **element.attrib,
        **dict(re.findall(r"([\w-]+)\s*:\s*([^;]+)", element.get("style", ""))),
    }
    return inherited | {name: declared[name] for name in _INHERITED if name in declared}


def _boxes_for(text: ElementTree.Element, style: dict[str, str]) -> ElementTree.Element:
    group = ElementTree.Element(
        "g",
        transform=text.get("transform", ""),
        style=f"fill:{text.get(_MARK, '#000')};stroke:none",
    )
    for line in text.iter():
        own, words = _text_style(line, style), (line.text or "").strip()
        size = _length(own["font-size"])
        length = len(words) * size * _CHARACTER_WIDTH
        x, y = (_length(line.get(name) or text.get(name, "0")) for name in "xy")
        x -= length * {"middle": 0.5, "end": 1}.get(own["text-anchor"].strip(), 0)
        if length > 0:
            box = {"x": x, "y": y - 0.8 * size, "width": length, "height": size}
            ElementTree.SubElement(
                group, "rect", {name: f"{value:f}" for name, value in box.items()}
            )
    return group


def _length(text: str) -> float:
    match = re.match(r"\s*[+-]?\d*\.?\d+(?:e[+-]?\d+)?", text)
    return float(match[0]) if match else 0.0


def _largest_region(free: Any) -> Any:
    """Joins the free runs of each row to those that they touch in the row below."""
    runs: list[tuple[int, int, int]] = []
    leaders: list[int] = []

    def leader(run: int) -> int:
        while leaders[run] != run:
            leaders[run] = leaders[leaders[run]]
            run = leaders[run]
        return run

    below: list[int] = []
    for row, cells in enumerate(free):
        edges = numpy.diff(cells, prepend=False, append=False).nonzero()[0].tolist()
        current = []
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            current.append(len(runs))
            leaders.append(len(runs))
            runs.append((row, start, end))
            for other in below:
                if runs[other][1] < end and start < runs[other][2]:
                    leaders[leader(other)] = leader(current[-1])
        below = current
    regions = [leader(run) for run in range(len(runs))]
    region = numpy.zeros_like(free)
    largest = (
        numpy.bincount(regions, [end - start for _, start, end in runs]).argmax() if runs else 0
    )
    for (row, start, end), number in zip(runs, regions, strict=True):
        region[row, start:end] = number == largest
    return region
