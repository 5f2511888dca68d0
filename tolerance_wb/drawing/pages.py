"""Pages, their views and dimensions, and waiting for TechDraw to finish projecting."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from PySide import QtCore

from ..errors import ToleranceError
from ..model.host import Dimension, Document, DocumentObject, Page, View
from ..translation import tr

PAGE_TYPE, DIMENSION_TYPE = "TechDraw::DrawPage", "TechDraw::DrawViewDimension"


def objects_of_type(document: Document | None, type_name: str) -> list[Any]:
    try:
        return document.findObjects(type_name) if document else []
    except (RuntimeError, TypeError):  # TechDraw is not loaded, so there are none
        return []


def is_a(obj: DocumentObject, type_name: str) -> bool:
    return hasattr(obj, "isDerivedFrom") and bool(obj.isDerivedFrom(type_name))


def require_page(page: Page) -> Page:
    if not is_a(page, PAGE_TYPE):
        name = getattr(page, "Label", page)
        raise ToleranceError(tr("“{name}” is not a TechDraw page. Select one.").format(name=name))
    return page


def pages_in(subject: Any) -> list[Page]:
    """Of a document, a page or several pages."""
    if hasattr(subject, "findObjects"):
        pages = objects_of_type(subject, PAGE_TYPE)
    else:
        several = isinstance(subject, Iterable) and not isinstance(subject, str)
        pages = [require_page(each) for each in (subject if several else [subject])]
    if not pages:
        raise ToleranceError(tr("There is no drawing page. Make one with TechDraw first."))
    return pages


def items_on(page: Page) -> list[Any]:
    """Everything on the page, the members of its groups included."""
    found, waiting = dict[Any, None](), list(page.Views)
    while waiting:
        item = waiting.pop(0)
        found[item] = None
        waiting += getattr(item, "Views", [])
    return list(found)


def views_on(page: Page) -> list[View]:
    return [item for item in items_on(page) if is_a(item, "TechDraw::DrawViewPart")]


def dimensions_on(page: Page) -> list[Dimension]:
    items = set(items_on(page))
    every = objects_of_type(page.Document, DIMENSION_TYPE)
    return [each for each in every if each in items or view_of(each) in items]


def view_of(dimension: Dimension) -> View | None:
    return next(
        (view for view, _ in dimension.References2D if is_a(view, "TechDraw::DrawViewPart")), None
    )


def scale_of(view: View) -> float:
    """A member of a projection group does not show the scale that it is drawn at."""
    group = next((each for each in view.InList if is_a(each, "TechDraw::DrawProjGroup")), None)
    return view.getScale() if hasattr(view, "getScale") else (group or view).Scale


def page_of(item: Any) -> Any:
    if is_a(item, PAGE_TYPE):
        return item
    pages = objects_of_type(item.Document, PAGE_TYPE)
    wanted = {item, view_of(item)} if is_a(item, DIMENSION_TYPE) else {item}
    return next(
        (page for page in pages if page.Template is item or wanted & set(items_on(page))), None
    )


def projects_in_background(view: View) -> bool:
    return hasattr(view, "ScrubCount")  # came with the threads


def is_projecting() -> bool:
    return bool(QtCore.QThreadPool.globalInstance().activeThreadCount())


def wait_for_views(page: Page) -> None:
    """A view has its edges only once an event loop has delivered them from their thread."""
    if not any(map(projects_in_background, views_on(page))):
        return
    application = QtCore.QCoreApplication.instance() or _own_application()
    idle_rounds = 0
    while idle_rounds < 2:  # a section starts one thread after another
        QtCore.QThreadPool.globalInstance().waitForDone(50)
        application.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
        idle_rounds = 0 if is_projecting() else idle_rounds + 1


@cache
def _own_application() -> Any:
    return QtCore.QCoreApplication([])
