"""Narrows the letters of a title block's field that is too short for the note.

Only the document's own copy of the template changes, never the template's file.
"""

import re
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

from ..model.host import Page
from ..model.properties import quietly
from .template import sheet_size, template_svg
from .template_space import share_that_fits

_NARROWEST = 0.5
# It ends in a turn by nothing, which tells it from the template's own transforms.
_OUR_TRANSFORM = re.compile(
    rb' transform=" ?matrix\([\d.]+ 0 0 1 [\d.-]+ 0\) rotate\(0\)"'
    rb"| matrix\([\d.]+ 0 0 1 [\d.-]+ 0\) rotate\(0\)"
)


def squeeze_into(page: Page, field: str) -> None:
    template = page.Template
    if "Touched" in template.State and template.recompute():
        template.purgeTouched()
    present = template_svg(page)
    svg, text = _OUR_TRANSFORM.sub(b"", present), template.EditableTexts[field]
    tag = rb'<text\s[^>]*editable="%s"[^>]*(?=>)' % re.escape(field.encode())
    if hasattr(page, "getPageWidth"):
        # FreeCAD 0.20 draws this copy as it is, and cannot fill in the fields of newer templates.
        words = escape(text).encode("ascii", "xmlcharrefreplace")
        svg = re.sub(rb"(%s>\s*<tspan[^>]*(?<!/)>)[^<]*" % tag, lambda match: match[1] + words, svg)
    share = max(_NARROWEST, share_that_fits(svg, *sheet_size(page), field, text))
    if share < 1:
        svg = re.sub(tag, lambda match: _narrowed(match[0], share), svg)
    if svg != present:
        with tempfile.TemporaryDirectory() as folder, quietly(template):
            Path(folder, "template.svg").write_bytes(svg)
            template.PageResult = str(Path(folder, "template.svg"))
        page.requestPaint()


def _narrowed(tag: bytes, share: float) -> bytes:
    x = re.search(rb'\sx="(-?[\d.]+)', tag)
    step = b" matrix(%.3f 0 0 1 %.3f 0) rotate(0)" % (
        share,
        float(x[1]) * (1 - round(share, 3)) if x else 0,
    )
    if b'transform="' in tag:
        return re.sub(rb'transform="[^"]*', lambda match: match[0] + step, tag, count=1)
    return tag + b' transform="%s"' % step if x else tag
