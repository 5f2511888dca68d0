"""A page's template."""

import hashlib
from pathlib import Path

from ..errors import ToleranceError
from ..model.host import Page
from ..translation import tr


def template_svg(page: Page) -> bytes:
    """The copy inside the document, which outlives the template's own file."""
    for name in ("PageResult", "Template"):
        path = Path(getattr(page.Template, name, ""))
        if path.is_file() and path.stat().st_size:
            return path.read_bytes()
    return b""


def sheet_size(page: Page) -> tuple[int, int]:
    return round(page.Template.Width.Value) or 297, round(page.Template.Height.Value) or 210


def template_key(page: Page) -> str:
    """Equal for pages made from one template, whatever its fields hold."""
    facts = sorted(page.Template.EditableTexts), sheet_size(page)
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:12]


def require_template(page: Page) -> None:
    template = page.Template
    if not template or not (getattr(template, "Template", "") or template_svg(page)):
        message = tr("“{name}” has no template. Give it one in TechDraw first.")
        raise ToleranceError(message.format(name=page.Label))
