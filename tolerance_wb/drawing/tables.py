"""The fit table and the table of general tolerances, kept current on their page."""

from collections.abc import Iterator, Sequence
from itertools import product

import FreeCAD

from ..analysis.preferred_fits import require_choice
from ..errors import ToleranceError
from ..model.documents import undo_step
from ..model.host import DocumentObject, Page
from ..model.parts import body_of
from ..model.properties import INTERNAL, assign, is_newer, kind_of, mark, quietly, require_current
from ..report import drawing_tables as layout
from ..translation import speaking, tr
from .fit_rows import COLUMNS, narrow_rows, usual_columns, wide_rows
from .ink import Size
from .layout import free_cells, is_clear, no_room, room_for
from .notes import cited_on
from .pages import items_on, views_on, wait_for_views
from .scene import Scene
from .stack_rows import stack_rows
from .style import keep_style, style_of
from .template import require_template

FIT_TABLE, GENERAL_TABLE, STACK_TABLE = "FitTable", "GeneralTable", "StackTable"
KINDS = (FIT_TABLE, GENERAL_TABLE, STACK_TABLE)

_COLUMNS = "ToleranceColumns"
# The smallest gives letters of 2.5 mm.
_SCALES = {FIT_TABLE: (1.0, 0.85, 0.72), GENERAL_TABLE: (0.72,), STACK_TABLE: (1.0, 0.72)}
_MOST_BLOCKS = 4
_FRAME_MM = 25


def add_table(page: Page, kind: str, columns: Sequence[str] | None = None) -> DocumentObject:
    """A page has one table of each kind, so a second call gives the same one."""
    require_template(page)
    for column in columns or ():
        require_choice("columns", column, COLUMNS)
    wait_for_views(page)
    table = table_on(page, kind)
    require_current(table)
    columns = (
        _columns_of(table) if columns is None else [each for each in COLUMNS if each in columns]
    )
    title, rows, is_wide = _content(page, kind, Scene(), columns)
    if not rows:
        message = {
            FIT_TABLE: tr("No part on “{name}” has a tolerance yet."),
            GENERAL_TABLE: tr("“{name}” cites no ISO 2768 class. Run General Tolerance first."),
            STACK_TABLE: tr("The files that “{name}” shows have no stack."),
        }
        raise ToleranceError(message[kind].format(name=page.Label))
    found = _fitted(page, table, kind, title, rows, is_wide)
    if found is None:
        raise no_room(page)
    names = {FIT_TABLE: tr("Fit Table"), STACK_TABLE: tr("Stack")}
    with undo_step(names.get(kind, tr("General Tolerance")), page.Document):
        keep_style(page, style_of(page))
        if table is None:
            table = page.Document.addObject("TechDraw::DrawViewSymbol", kind)
            with quietly(page):
                page.addView(table)
            table.ScaleType, table.Scale = "Custom", 1.0
        mark(table, kind, [("String", _COLUMNS, INTERNAL, "")])
        assign(table, Symbol=found[0], X=found[1].real, Y=found[1].imag)
        assign(table, **{_COLUMNS: "" if columns is None else " ".join(["size", *columns])})
        table.recompute()
        table.purgeTouched()
    return table


def table_on(page: Page, kind: str) -> DocumentObject | None:
    return next((item for item in items_on(page) if kind_of(item) == kind), None)


def refresh_tables(page: Page, scene: Scene, *, makes_way: bool = False) -> list[str]:
    """A table moves when its content changes, or with `makes_way` whenever it lies on ink. Gives
    a warning for each that finds no room: current numbers there are better than stale ones."""
    warnings = []
    for kind in KINDS:
        table = table_on(page, kind)
        if table is None or is_newer(table):
            continue
        title, rows, is_wide = _content(page, kind, scene, _columns_of(table))
        with speaking(style_of(page).language):
            rows = rows or [[tr("none")]]
        forms = [svg for svg, _ in _forms(kind, title, rows, is_wide)]
        if table.Symbol in forms and not makes_way:
            continue
        found = _fitted(page, table, kind, title, rows, is_wide) if page.Template else None
        with quietly(table):
            if found:
                assign(table, Symbol=found[0], X=found[1].real, Y=found[1].imag)
                continue
            warnings.append(
                tr("“{name}” has no room, and may lie over the drawing.").format(name=table.Label)
            )
            if table.Symbol not in forms:
                table.Symbol = forms[len(_SCALES[kind]) - 1]
                FreeCAD.Console.PrintWarning(f"{page.Label}: {warnings[-1]}\n")
    return warnings


def present_columns(page: Page) -> list[str]:
    own = _columns_of(table_on(page, FIT_TABLE))
    parts = {
        body_of(each.part) or each.part
        for view in views_on(page)
        for each in Scene().instances(view)
    }
    return usual_columns(len(parts)) if own is None else own


def _columns_of(table: DocumentObject | None) -> list[str] | None:
    return getattr(table, _COLUMNS, "").split()[1:] if getattr(table, _COLUMNS, "") else None


def _forms(
    kind: str, title: str, rows: list[layout.Row], is_wide: bool
) -> Iterator[tuple[str, Size]]:
    """The plainest first: smaller, and then split into blocks side by side."""
    most = min(_MOST_BLOCKS, len(rows) // 4 + 1) if kind == FIT_TABLE and not is_wide else 1
    is_even = kind == GENERAL_TABLE and not is_wide
    for blocks, scale in product(range(1, most + 1), _SCALES[kind]):
        yield layout.table_svg(title, rows, scale, blocks=blocks, is_even=is_even)


def _fitted(
    page: Page,
    table: DocumentObject | None,
    kind: str,
    title: str,
    rows: list[layout.Row],
    is_wide: bool,
) -> tuple[str, complex] | None:
    """The symbol and its middle. A table stays where it is, as long as that is clear."""
    free, scale = free_cells(page, table), table.Scale if table else 1
    forms = [(svg, (w * scale, h * scale)) for svg, (w, h) in _forms(kind, title, rows, is_wide)]
    for svg, size in forms:
        if table and svg in (table.Symbol, forms[0][0]) and is_clear(free, table, size):
            return svg, complex(table.X.Value, table.Y.Value)
    places = [(svg, at, size[0]) for svg, size in forms if (at := room_for(free, size)) is not None]
    # Rather smaller and above the title block than far from it.
    at_the_edge = [p for p in places if free.shape[1] - p[1].real - p[2] / 2 < _FRAME_MM]
    return (at_the_edge or places)[0][:2] if places else None


def _content(
    page: Page, kind: str, scene: Scene, columns: Sequence[str] | None
) -> tuple[str, list[layout.Row], bool]:
    """The title, the rows, and whether they are the wide ones of format 1."""
    style = style_of(page)
    is_wide = style.is_first_look and columns is None
    with speaking(style.language):
        if kind == FIT_TABLE:
            rows = (
                wide_rows(page, scene, style)
                if is_wide
                else narrow_rows(page, scene, style, columns)
            )
            return tr("Limits and fits, ISO 286"), rows, is_wide
        if kind == STACK_TABLE:
            return tr("Stacks, mm"), stack_rows(page, style), False
        general = cited_on(page)
        rows = layout.general_rows(general, style.separator) if general else []
        title = tr("General tolerances in mm (1989 edition)")
        if general and not is_wide:
            title = f"{title}, {tr('class')} {general.note.partition('-')[2]}"
        return title, rows, is_wide
