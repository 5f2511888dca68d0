"""The few SVG elements that the diagrams need. Qt's renderer and browsers draw them alike."""

from dataclasses import dataclass
from html import escape

from .page import Markup

# Blue and orange stay apart for colour-blind readers, and show on light and dark ground.
HOLE_COLOUR = "#3d8fd1"
SHAFT_COLOUR = "#e08a1e"


@dataclass
class Canvas:
    """`ink` is the colour of lines and text, which a panel takes from its theme."""

    width: float
    height: float
    ink: str = "#222222"

    def __post_init__(self) -> None:
        self._elements: list[str] = []

    def line(self, x1: float, y1: float, x2: float, y2: float, *, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="3 3"' if dashed else ""
        self._elements.append(
            f'<line x1="{x1:.2f}" y1="{y1:.2f}" x2="{x2:.2f}" y2="{y2:.2f}" '
            f'stroke="{self.ink}"{dashes}/>'
        )

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self._elements.append(
            f'<rect x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}" '
            f'fill="{colour}" fill-opacity="0.55" stroke="{colour}"/>'
        )

    def text(self, x: float, y: float, text: str, anchor: str = "middle", size: int = 12) -> None:
        """`y` is the middle of the line of text."""
        self._elements.append(
            f'<text x="{x:.2f}" y="{y + 0.35 * size:.2f}" text-anchor="{anchor}" '
            f'font-family="sans-serif" font-size="{size}" fill="{self.ink}">{escape(text)}</text>'
        )

    def add(self, element: Markup) -> None:
        self._elements.append(element)

    def svg(self, title: str) -> Markup:
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width:g}" '
            f'height="{self.height:g}" viewBox="0 0 {self.width:g} {self.height:g}">'
            f"<title>{escape(title)}</title>{''.join(self._elements)}</svg>"
        )
