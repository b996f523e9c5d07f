"""PDFs: page by page, the text layer where it can be trusted, and OCR where it cannot."""

from collections.abc import Callable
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

if TYPE_CHECKING:
    import numpy as np

Progress = Callable[[str, int, int], None]  # stage, done, total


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


def read_pdf(data: bytes, progress: Progress) -> Reading:
    with open_pdf(data) as document:
        try:
            grids, pictures = _sort_pages(document)
        except pdfium.PdfiumError:
            raise Refusal("corrupt") from None
        try:
            reading = recognise(grids)
            if not pictures or reading.is_complete:
                return reading
        except Refusal:
            if not pictures:
                raise
        enforce("scanned_pages", len(pictures))
        progress("searching", 0, len(pictures))
        from engine.readers.ocr.scan import read_scan  # OpenCV and the models load only when needed

        return read_scan({index + 1: partial(render, document, index) for index in pictures}, grids, progress)


def _sort_pages(document: pdfium.PdfDocument) -> tuple[list[Grid], list[int]]:
    """Grids of the text pages that may hold statements, and the pages that only OCR can read."""
    grids: list[Grid] = []
    pictures, by_account = [], False
    for index in range(len(document)):
        page = document[index]
        text_page = page.get_textpage()
        text = text_page.get_text_range()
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
            grids.append(page_grid(pdf_text.page_phrases(text_page), index + 1))
        text_page.close()
        page.close()
    return grids, pictures
