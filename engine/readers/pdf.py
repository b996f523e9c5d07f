"""PDFs: page by page, the text layer where it can be trusted, and OCR where it cannot."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from engine.accounts.titles import names_accounts
from engine.grid import Grid
from engine.problems import Refusal
from engine.readers import pdf_text
from engine.readers.layout import page_grid
from engine.readers.limits import enforce
from engine.statements.heading import title_kind
from engine.statements.labels import foreign_form
from engine.statements.model import Reading
from engine.statements.recognise import recognise
from engine.statements.sums import audit, proof

if TYPE_CHECKING:
    import numpy as np

Progress = Callable[[str, int, int], None]  # stage, done, total
MOST_SUSPECTS = 30
_ILLEGIBLE = ("not_a_statement", "columns_unlabelled", "scan_unreadable")


def open_pdf(data: bytes) -> pdfium.PdfDocument:
    try:
        document = pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        raise Refusal("locked" if error.err_code == raw.FPDF_ERR_PASSWORD else "corrupt") from None
    enforce("pages", len(document))
    return document


def render(document: pdfium.PdfDocument, index: int, longer_side: int) -> "np.ndarray":
    page = document[index]
    bitmap = page.render(scale=longer_side / max(page.get_size()), grayscale=True)
    return bitmap.to_numpy().reshape(bitmap.height, bitmap.width).copy()


def attachments(data: bytes) -> list[tuple[str, bytes]]:
    """The files inside a PDF. Those that cannot be taken out are left in, and the PDF is read as it is."""
    found = []
    with open_pdf(data) as document:
        enforce("files_in_archive", document.count_attachments())
        for attached in map(document.get_attachment, range(document.count_attachments())):
            with suppress(pdfium.PdfiumError):
                found.append((attached.get_name(), bytes(attached.get_data())))
    return [(name, content) for name, content in found if not name.lower().endswith(".joboptions")]


def read_pdf(data: bytes, progress: Progress) -> Reading:
    with open_pdf(data) as document:
        try:
            document.init_forms()
            grids, pictures = _sort_pages(document)
        except pdfium.PdfiumError:
            raise Refusal("corrupt") from None
        from_text = _outcome(partial(recognise, grids))
        suspects = _suspect_pages(from_text, grids, len(document), has_pictures=bool(pictures))
        if isinstance(from_text, Reading) and from_text.is_complete:
            pictures = []
        if not pictures and not suspects:
            return _reading(from_text)
        pages = sorted({*pictures, *suspects})
        enforce("scanned_pages", len(pages))
        progress("searching", 0, len(pages))
        from engine.readers.ocr.scan import PageSource, read_scan  # OpenCV and the models load only when needed

        sources: dict[int, PageSource] = {index + 1: partial(render, document, index) for index in pages}
        from_scan = _outcome(partial(read_scan, sources, [g for g in grids if g.page not in sources], progress))
        if isinstance(from_scan, Refusal):
            return _reading(from_scan if pictures and isinstance(from_text, Refusal) else from_text)
        is_no_better = (
            suspects and isinstance(from_text, Reading) and proof(from_scan.statements) <= proof(from_text.statements)
        )
        return _reading(from_text if is_no_better else from_scan)


def _outcome(read: Callable[[], Reading]) -> Reading | Refusal:
    """A refusal comes back only if the other way of reading might do better."""
    try:
        return read()
    except Refusal as refusal:
        if refusal.code not in _ILLEGIBLE and not refusal.code.startswith("form_"):
            raise
        return refusal


def _reading(outcome: Reading | Refusal) -> Reading:
    if isinstance(outcome, Refusal):
        raise outcome
    return outcome


def _suspect_pages(outcome: Reading | Refusal, grids: list[Grid], count: int, has_pictures: bool) -> list[int]:
    """Text pages worth a look by OCR: a text layer can be legible, and still wrong in its digits or in one font."""
    if isinstance(outcome, Refusal):
        if outcome.code not in _ILLEGIBLE or has_pictures:
            return []
        return list(dict.fromkeys([*(grid.page - 1 for grid in grids), *range(count)]))[:MOST_SUSPECTS]
    pages = {note.details["page"] for note in outcome.notes if note.code == "page_skipped"}
    for statement in outcome.statements if not outcome.ledgers else ():
        result, entries = audit(statement), statement.entries.values()
        if sum(entry.value is None for entry in entries) > 1 or len(result.broken) > max(2, len(result.held)):
            pages |= {entry.place.page for entry in entries if entry.place.page}
    halves = {statement.form.part for statement in outcome.statements} & {"assets", "liabilities"}
    if len(halves) == 1:
        used = {entry.place.page for statement in outcome.statements for entry in statement.entries.values()}
        pages |= {page + step for page in used - {0} for step in (-1, 1) if 0 < page + step <= count} - used
    return [page - 1 for page in sorted(pages)][:MOST_SUSPECTS]


def _sort_pages(document: pdfium.PdfDocument) -> tuple[list[Grid], list[int]]:
    """Grids of the text pages that may hold statements, and the pages that only OCR can read."""
    grids: list[Grid] = []
    pictures, by_account = [], False
    for index in range(len(document)):
        page = document[index]
        text_page = page.get_textpage()
        fields = pdf_text.field_phrases(document, page)
        text = text_page.get_text_range()
        space = pdf_text.false_space(text)
        text = " ".join([text.replace(space or " ", " "), *(field.text for field in fields)])
        # The later pages of a print by account have no heading, and hardly a whole word.
        by_account = by_account or index < 2 and names_accounts(text)
        follows = by_account and len(text) > 20
        legible = follows or pdf_text.is_legible(text)
        tabular = follows or legible and pdf_text.looks_tabular(text)
        covered, hidden = pdf_text.picture_share(page) if tabular or len(text) < 1500 else (0.0, False)
        if (
            hidden
            or not tabular
            and covered > 0.2
            or not legible
            and (len(text) > 200 or raw.FPDFPage_CountObjects(page.raw) > 100)
        ):
            pictures.append(index)
        elif (
            tabular
            or legible
            and index == 0
            or legible
            and any(title_kind(line) or foreign_form(line) for line in text.splitlines()[:8])
        ):
            grids.append(page_grid([*pdf_text.page_phrases(text_page, space), *fields], index + 1))
        text_page.close()
        page.close()
    return grids, pictures
