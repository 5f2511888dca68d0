"""What a page's table of stacks lists."""

from ..model.host import Page
from ..model.stacks.saved import checked_stacks
from ..notation.callouts import Style
from ..report import stack_report as report
from ..report.drawing_tables import Row
from ..translation import tr
from .pages import views_on


def stack_rows(page: Page, style: Style) -> list[Row]:
    """Those of its own file, and of the files of its views' sources."""
    sources = (each for view in views_on(page) for each in (*view.Source, *view.XSource))
    rows: list[Row] = []
    for document in dict.fromkeys((page.Document, *(each.Document for each in sources))):
        for each in checked_stacks(document):
            rows.append([each.name, "", "" if each.result else f"?? {tr('CHECK TOLERANCE')} ??"])
            if stack := each.result:
                rows += [report.link_cells(link, style.separator)[:3] for link in stack.links]
                figures = report.figure_rows(stack, style.separator)[2:5]
                rows += [[name, "", value.removesuffix(" mm")] for name, value in figures]
    return rows
