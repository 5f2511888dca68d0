"""The fit table and the table of general tolerances, kept current on their page."""

from decimal import Decimal

from ..analysis.fit_check import form_of
from ..errors import ToleranceError
from ..model.assembly.check import mates_among
from ..model.assembly.places import place_of
from ..model.documents import undo_step
from ..model.host import DocumentObject, Page
from ..model.properties import assign, is_newer, kind_of, mark, quietly, require_current
from ..notation.callouts import Style
from ..report import drawing_tables as layout
from ..translation import speaking, tr
from .binding import fault_of
from .layout import place, require_template
from .notes import cited_on
from .pages import items_on, views_on, wait_for_views
from .scene import Scene
from .style import keep_style, style_of

FIT_TABLE, GENERAL_TABLE = "FitTable", "GeneralTable"

_SCALES = {FIT_TABLE: 1.0, GENERAL_TABLE: 0.72}


def add_table(page: Page, kind: str) -> DocumentObject:
    """A page has one table of each kind, so a second call gives the same one."""
    require_template(page)
    wait_for_views(page)
    title, rows = _content(page, kind, Scene())
    if not rows:
        raise ToleranceError(
            tr("No part on “{name}” has a tolerance yet.").format(name=page.Label)
            if kind == FIT_TABLE
            else tr("“{name}” cites no ISO 2768 class. Run General Tolerance first.").format(
                name=page.Label
            )
        )
    table = table_on(page, kind)
    require_current(table)
    with undo_step(
        tr("Fit Table") if kind == FIT_TABLE else tr("General Tolerance"), page.Document
    ):
        keep_style(page, style_of(page))
        is_new = table is None
        if table is None:
            table = page.Document.addObject("TechDraw::DrawViewSymbol", kind)
            mark(table, kind)
            with quietly(page):
                page.addView(table)
            table.ScaleType, table.Scale = "Custom", 1.0
        table.Symbol, size = layout.table_svg(title, rows, _SCALES[kind])
        place(page, table, size, is_new=is_new)
        table.recompute()
        table.purgeTouched()
    return table


def table_on(page: Page, kind: str) -> DocumentObject | None:
    return next((item for item in items_on(page) if kind_of(item) == kind), None)


def refresh_tables(page: Page, scene: Scene) -> None:
    for kind in (FIT_TABLE, GENERAL_TABLE):
        table = table_on(page, kind)
        if table is None or is_newer(table):
            continue
        title, rows = _content(page, kind, scene)
        with speaking(style_of(page).language):
            rows = rows or [[tr("none")]]
        svg, (width, height) = layout.table_svg(title, rows, _SCALES[kind])
        with quietly(table):
            if assign(table, Symbol=svg) and page.Template:
                try:
                    place(page, table, (width * table.Scale, height * table.Scale), is_new=False)
                except ToleranceError:
                    continue  # current numbers in a tight spot are better than stale ones


def _content(page: Page, kind: str, scene: Scene) -> tuple[str, list[layout.Row]]:
    style = style_of(page)
    with speaking(style.language):
        if kind == FIT_TABLE:
            return tr("Limits and fits, ISO 286"), _fit_rows(page, scene, style)
        general = cited_on(page)
        rows = layout.general_rows(general, style.separator) if general else []
        return tr("General tolerances in mm (1989 edition)"), rows


def _fit_rows(page: Page, scene: Scene, style: Style) -> list[layout.Row]:
    by_sources = {
        tuple(each.key for each in found): found for found in map(scene.instances, views_on(page))
    }
    fits: set[tuple[Decimal, tuple[str, ...]]] = set()
    sizes: set[tuple[Decimal, tuple[str, ...]]] = set()
    mated = set()
    for instances in (each for each in by_sources.values() if len(each) > 1):
        for mate in mates_among(instances):
            if mate.fit:
                fits.add(
                    (
                        mate.hole.size_mm,
                        tuple(layout.fit_row(mate.fit, style, form=form_of(mate))),
                    )
                )
                mated |= {place_of(mate.hole).tolerance, place_of(mate.shaft).tolerance}
    for part in {instance.part for instances in by_sources.values() for instance in instances}:
        for applied in scene.tolerances(part).all:
            state = applied.state
            if not (state.limits and state.feature):
                sizes.add(
                    (
                        Decimal(0),
                        (
                            "??",
                            applied.tolerance.Designation[:20],
                            fault_of([state], off_feature=False),
                            "??",
                        ),
                    )
                )
            elif applied.tolerance not in mated:
                row = layout.size_row(
                    state.limits, style, form=state.feature.form, count=state.count
                )
                sizes.add((state.feature.size, tuple(row)))
    rows: list[layout.Row] = []
    for headings, found in (
        (layout.fit_headings(style), fits),
        (layout.size_headings(style), sizes),
    ):
        rows += [headings, *(row for _, row in sorted(found))] if found else []
    return rows
