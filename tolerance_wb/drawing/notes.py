"""The ISO 2768 note: in the title block's field if there is one, else beside the block."""

import re
from collections.abc import Sequence

from ..errors import ToleranceError
from ..model import preferences
from ..model.documents import undo_step
from ..model.general_class import GENERAL_KIND, document_general
from ..model.host import DocumentObject, Page
from ..model.observer import create
from ..model.properties import READ_ONLY, assign, kind_of, mark, quietly, require_current, stored
from ..notation.general_notes import parse_general
from ..standards.iso2768 import GeneralTolerance
from ..translation import tr, tr_later
from .layout import note_size, place, require_template, template_key, template_svg
from .pages import is_a, items_on
from .style import mark_page
from .template_space import static_texts
from .title_block_field import squeeze_into

NOTE_KIND = "Note"

_TEXT_MM = 3.5
_CITATION = re.compile(
    r"(?:ISO[ -]*)?2768(?:[ -]*[12](?!\d))?(?::\d{4})?[ :–-]*"
    r"(?:[fmcv][ -]?[HKL]|[fmcvHKL])(?:-E)?(?![A-Za-z])"
    r"|ISO[ -]*2768(?:-[12](?!\d))?",
    re.IGNORECASE,
)
_FIELD_NAME = re.compile(
    r"(?:fc)?(?:gen(?:eral)?|allgemein)?tol(?:eran(?:ces?|cias?|z(?:en)?)|leranz[ae])?(?:gen(?:eral(?:es?)?)?)?"
)


def set_general(pages: Sequence[Page], general: GeneralTolerance, field: str | None = None) -> None:
    document = pages[0].Document
    for obj in (*pages, *stored(document, GENERAL_KIND)):
        require_current(obj)
    for page in pages:
        require_template(page)
        _require_no_fixed_note(page, general)
    if field and not any(field in page.Template.EditableTexts for page in pages):
        raise ToleranceError(
            tr("The template has no field “{field}”. It has: {fields}.").format(
                field=field, fields=", ".join(pages[0].Template.EditableTexts) or "–"
            )
        )
    with undo_step(tr("General Tolerance"), document):
        for page in pages:
            _write_note(page, general, field if field in page.Template.EditableTexts else None)
        properties = [
            ("String", "Designation", READ_ONLY, tr_later("The class that new pages get"))
        ]
        holder = next(iter(stored(document, GENERAL_KIND)), None) or create(
            document, GENERAL_KIND, GENERAL_KIND, properties
        )
        assign(holder, Designation=general.note, Label=general.note)
        holder.purgeTouched()
    for page in pages:
        if field and field in page.Template.EditableTexts:
            preferences.remember_note_field(template_key(page), field)


def cited_on(page: Page) -> GeneralTolerance | None:
    """What the page itself says, which is all that a workshop sees."""
    texts = list(page.Template.EditableTexts.values()) if page.Template else []
    texts += [line for note in _annotations(page) for line in note.Text]
    texts += static_texts(template_svg(page)) if page.Template else []
    return next((general for text in texts if (general := _cited_in(text))), None)


def field_for(page: Page) -> str | None:
    """The one that the user named, else one that cites ISO 2768, else one named for tolerances."""
    fields, key = page.Template.EditableTexts, template_key(page)
    named = [line.partition(" ")[2] for line in preferences.note_fields() if line.startswith(key)]
    citing = [name for name, text in fields.items() if _CITATION.search(text)]
    meant = [name for name in fields if _FIELD_NAME.fullmatch(re.sub(r"[^a-z]", "", name.lower()))]
    return next((name for name in (*named, *citing, *meant) if name in fields), None)


def renew_note(page: Page) -> None:
    """Gives the document's class to a page that has none but its template's."""
    general = document_general(page.Document)
    if getattr(page, "ToleranceNote", ""):
        follow_template(page)
    elif general and page.Template and template_svg(page) and not _fixed_notes(page):
        cited = cited_on(page)
        if cited is None or (cited.note == "ISO 2768-m" and not _annotations(page)):
            _write_note(page, general, None)


def follow_template(page: Page) -> None:
    """Writes the note again after the page has been given another template."""
    key, _, note = getattr(page, "ToleranceNote", "").partition(" ")
    if note and page.Template and template_svg(page) and key != template_key(page):
        _require_no_fixed_note(page, parse_general(note))
        _write_note(page, parse_general(note), None)
    elif note and page.Template and (field := field_for(page)):
        squeeze_into(page, field)  # FreeCAD 0.20 copies the template afresh on each recompute of it


def _write_note(page: Page, general: GeneralTolerance, field: str | None) -> None:
    with quietly(page), quietly(page.Template):
        _cite(page, general, field)


def _cite(page: Page, general: GeneralTolerance, field: str | None) -> None:
    template, former = page.Template, field_for(page)
    fields, field = dict(template.EditableTexts), field or former
    if former and former != field and _CITATION.fullmatch(fields[former].strip()):
        fields[former] = " "  # an empty field gets its template's text back
    if field and not _CITATION.search(fields[field]):
        fields[field] = general.note
    # Whatever else cites the standard must not contradict the note.
    assign(
        template,
        EditableTexts={name: _CITATION.sub(general.note, text) for name, text in fields.items()},
    )
    ours = [note for note in _annotations(page) if kind_of(note) == NOTE_KIND]
    theirs = [note for note in _annotations(page) if note not in ours]
    for note in theirs:
        with quietly(note):
            assign(note, Text=[_CITATION.sub(general.note, line) for line in note.Text])
    is_cited = bool(field or theirs or _fixed_notes(page))
    for spare in ours if is_cited else ours[1:]:
        page.removeView(spare)
        page.Document.removeObject(spare.Name)
    if not is_cited:
        _annotate(page, ours[0] if ours else None, general)
    if field:
        squeeze_into(page, field)
    mark_page(page)
    assign(page, ToleranceNote=f"{template_key(page)} {general.note}")


def _annotate(page: Page, existing: DocumentObject | None, general: GeneralTolerance) -> None:
    note = existing or page.Document.addObject(
        "TechDraw::DrawViewAnnotation", "GeneralToleranceNote"
    )
    if not existing:
        mark(note, NOTE_KIND)
        page.addView(note)
        note.ScaleType, note.Scale, note.TextSize = "Custom", 1.0, _TEXT_MM
        note.recompute()
        note.purgeTouched()
    with quietly(note):
        assign(
            note,
            Text=[_CITATION.sub(general.note, line) for line in note.Text]
            if existing
            else [general.note],
        )
        place(page, note, note_size(note.Text, note.TextSize.Value), is_new=not existing)


def _annotations(page: Page) -> list[DocumentObject]:
    """Those that cite ISO 2768."""
    notes = (item for item in items_on(page) if is_a(item, "TechDraw::DrawViewAnnotation"))
    return [note for note in notes if any(map(_CITATION.search, note.Text))]


def _cited_in(text: str) -> GeneralTolerance | None:
    match = _CITATION.search(text)
    try:
        return parse_general(re.sub(r":\d{4}|:", "", match[0])) if match else None
    except ToleranceError:
        return None


def _fixed_notes(page: Page) -> list[GeneralTolerance]:
    svg = template_svg(page)
    texts = static_texts(svg) if b"2768" in svg else []
    return [general for text in texts if (general := _cited_in(text))]


def _require_no_fixed_note(page: Page, general: GeneralTolerance) -> None:
    for fixed in _fixed_notes(page):
        if fixed != general:
            message = tr("The template of “{name}” has {note} as fixed text. Change the template.")
            raise ToleranceError(message.format(name=page.Label, note=fixed))
