"""A stack as text, a table, JSON data, a picture or an HTML page."""

import math
from decimal import Decimal

from ..analysis.stacks.arithmetic import Link, Stack
from ..analysis.stacks.mends import Mend, mends_for
from ..notation.phrases import Rows
from ..notation.to_text import number_text, size_text
from ..standards.forms import Form
from ..translation import tr
from . import page
from .json_data import Data, limits_data
from .page import Markup
from .svg import HOLE_COLOUR, SHAFT_COLOUR, Canvas
from .tables import Cell, FilePath, aligned_text, is_html, require_apart, write_csv, write_text

_WIDTH, _HEIGHT, _TOP, _BASE = 480, 190, 28, 130
_BARS = 120


def span_text(low: Decimal | None, high: Decimal | None, separator: str = ".") -> str:
    ends = ("" if end is None else number_text(round(end, 4), separator) for end in (low, high))
    return " … ".join(ends).strip()


def verdict_text(stack: Stack) -> str:
    if stack.min_mm is None and stack.max_mm is None:
        return tr("No range is required.")
    text = tr("{range} leaves the required range.") if stack.failed else tr("{range} is inside.")
    return text.format(range=tr("The RSS range") if stack.method == "rss" else tr("The worst case"))


def figure_rows(stack: Stack, separator: str = ".") -> Rows:
    rows = [
        (tr("Nominal size"), number_text(stack.nominal_mm, separator) + " mm"),
        (tr("Mean"), number_text(stack.mean_mm, separator) + " mm"),
        (tr("Worst case"), span_text(stack.worst_min_mm, stack.worst_max_mm, separator) + " mm"),
        ("RSS", span_text(stack.rss_min_mm, stack.rss_max_mm, separator) + " mm"),
    ]
    if stack.min_mm is not None or stack.max_mm is not None:
        share = stack.share_outside
        outside = "< 1 ppm" if share < 1e-6 else f"{share * 100:.3g}%".replace(".", separator)
        rows += [(tr("Required"), span_text(stack.min_mm, stack.max_mm, separator) + " mm")]
        rows += [(tr("Expected outside"), outside)]
    return rows


def assumptions() -> str:
    return tr(
        "RSS and the share outside assume independent, normal links, centred, with their limits at "
        "3σ. Only one direction is analysed, without tilt or form."
    )


def link_headings() -> list[str]:
    return [tr("Link"), "±", tr("Size"), tr("From"), tr("Worst case"), "RSS"]


def link_cells(link: Link, separator: str = ".") -> list[str]:
    sources = {"model": tr("the model"), "general": "ISO 2768", "typed": tr("typed")}
    shares = [
        f"{each:.0%}" * bool(link.worst_share) for each in (link.worst_share, link.variance_share)
    ]
    factor = f"{link.factor:+f}".replace(".", separator).removesuffix(
        "1" if abs(link.factor) == 1 else ""
    )
    return [
        link.name,
        factor,
        _size(link, separator),
        sources.get(link.source, tr("open")),
        *shares,
    ]


def _size(link: Link, separator: str = ".") -> str:
    if link.limits is None:
        return number_text(link.nominal_mm, separator)
    return size_text(link.limits, form=Form.WIDTH, separator=separator)


def ranked(stack: Stack) -> list[Link]:
    return sorted(stack.links, key=lambda link: -link.half_mm)


def mend_text(stack: Stack, mend: Mend, separator: str = ".") -> str:
    sentences = []
    if mend.scale < 1:
        sentences += [tr("Scale the free links to {share}.").format(share=f"{mend.scale:.0%}")]
    if mend.shifted is not None:
        link = stack.links[mend.shifted]
        amount = f"{mend.shift_mm:+f}".replace(".", separator)
        name = f"{link.name} {number_text(link.nominal_mm, separator)}".strip()
        sentences += [tr("Shift {name} by {amount} mm.").format(name=name, amount=amount)]
    return " ".join(sentences)


def summary_line(stack: Stack) -> str:
    required = dict(figure_rows(stack)).get(tr("Required"))
    end = " " + tr("Required: {requirement}.").format(requirement=required) if required else ""
    return f"{span_text(*stack.judged_mm)} mm. {verdict_text(stack)}{end}"


def stack_text(stack: Stack) -> str:
    links = aligned_text([link_headings(), *map(link_cells, ranked(stack))])
    mends = [mend_text(stack, each) for each in mends_for(stack)]
    figures = aligned_text(figure_rows(stack))
    return "\n".join([verdict_text(stack), "", figures, assumptions(), "", links, *mends])


def stack_data(stack: Stack) -> Data:
    links = [_public(k) | {"limits": k.limits and limits_data(k.limits)} for k in stack.links]
    return _public(stack) | {
        "links": links,
        "failed": stack.failed,
        "share_outside": stack.share_outside,
    }


def _public(result: Stack | Link) -> Data:
    return {key: value for key, value in vars(result).items() if not key.startswith("_")}


def stack_table(stack: Stack) -> list[list[Cell]]:
    """It reads back as the same links."""
    headings: list[Cell] = ["Link", "Factor", "Nominal, mm", "Upper, mm", "Lower, mm", tr("From")]
    rows: list[list[Cell]] = [[*headings, f"{tr('Worst case')}, %", "RSS, %"]]
    for link in stack.links:
        assert link.limits is not None
        sizes = link.nominal_mm, link.limits.upper_um / 1000, link.limits.lower_um / 1000
        shares = (round(100 * each, 2) for each in (link.worst_share, link.variance_share))
        rows.append([link.name, link.factor, *sizes, link_cells(link)[3], *shares])
    rows.append(["Total", None, stack.nominal_mm, *_about_nominal(stack), tr("Worst case")])
    return rows


def _about_nominal(stack: Stack) -> list[Decimal]:
    return [each - stack.nominal_mm for each in (stack.worst_max_mm, stack.worst_min_mm)]


def stack_plot(stack: Stack, *, ink: str = "#222222", separator: str = ".") -> Markup:
    """The distribution, with what is outside the required range in another colour."""
    required = [float(each) for each in (stack.min_mm, stack.max_mm) if each is not None]
    mean, sigma = float(stack.mean_mm), float(stack.rss_max_mm - stack.mean_mm) / 3
    ends = [*required, float(stack.worst_min_mm), float(stack.worst_max_mm)]
    margin = (max(ends) - min(ends)) / 8 or 0.1
    low, span = min(ends) - margin, max(ends) - min(ends) + 2 * margin
    canvas = Canvas(_WIDTH, _HEIGHT, ink)

    def place(size: Decimal | float) -> float:
        return (float(size) - low) / span * _WIDTH

    for bar in range(_BARS) if sigma else ():
        size = low + (bar + 0.5) / _BARS * span
        height = (_BASE - _TOP) * math.exp(-min(50.0, ((size - mean) / sigma) ** 2 / 2))
        is_under = stack.min_mm is not None and size < stack.min_mm
        is_out = is_under or (stack.max_mm is not None and size > stack.max_mm)
        if height > 0.2:
            colour = SHAFT_COLOUR if is_out else HOLE_COLOUR
            canvas.box(bar * _WIDTH / _BARS, _BASE - height, _WIDTH / _BARS, height, colour)
    canvas.line(0, _BASE, _WIDTH, _BASE)
    for end, anchor in ((stack.min_mm, "end"), (stack.max_mm, "start")):
        if end is not None:
            canvas.line(place(end), _TOP - 8, place(end), _HEIGHT, dashed=True)
            canvas.text(place(end), _TOP - 16, number_text(end, separator), anchor)
    for y, name, first, last in (
        (_BASE + 10, "RSS", stack.rss_min_mm, stack.rss_max_mm),
        (_BASE + 38, tr("Worst case"), stack.worst_min_mm, stack.worst_max_mm),
    ):
        canvas.box(place(first), y - 2, place(last) - place(first), 4, HOLE_COLOUR)
        canvas.text(
            min(max(place(mean), 90), _WIDTH - 90),
            y + 11,
            f"{name} {span_text(first, last, separator)}",
        )
    return canvas.svg(tr("Stack"))


def stack_html(stack: Stack, name: str = "", separator: str = ".") -> str:
    mends = (page.element("li", mend_text(stack, each, separator)) for each in mends_for(stack))
    return page.page(
        name or tr("Stack"),
        page.element("h2", verdict_text(stack)),
        page.table([], figure_rows(stack, separator)),
        page.element("p", assumptions()),
        stack_plot(stack, separator=separator),
        page.table(link_headings(), (link_cells(each, separator) for each in ranked(stack))),
        page.element("ul", *mends),
    )


def export_stack(stack: Stack, path: FilePath, *, name: str = "", separator: str = ".") -> None:
    """Writes CSV or one self-contained HTML page, by the name's ending."""
    require_apart(path, *filter(None, [stack._source]))
    if is_html(path):
        write_text(path, stack_html(stack, name, separator))
    else:
        write_csv(path, stack_table(stack), separator)
