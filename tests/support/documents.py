"""Companies ready to report on, and what their reports hold."""

import io
import json
from datetime import date

import pypdfium2 as pdfium
from python_calamine import CalamineWorkbook

from bot.dossier import Dossier, Profile
from bot.drawing.makers import make
from bot.views.view import View
from tests.support.reading import books_of
from tests.support.samples import BATA, GALVANOVNA, small_company

COMPANIES = {
    "healthy": BATA.read_bytes(),
    "twelve years": GALVANOVNA.read_bytes(),
    "failing": small_company(
        {
            2023: {"long": 400, "short": 500, "interest": 40, "costs": 1450},
            2024: {"long": 400, "short": 750, "interest": 50, "sales": 1700, "cash": 20},
        }
    ),
    "one year": small_company({2024: {}}),
    "balance sheet only": small_company({2024: {}}).partition("Tržby z prodeje")[0],
}


def view_of(reasoner, statements, language="cs", **facts):
    books = books_of(statements)
    books.periods[-1].figures.update(facts)
    return View(Dossier(books, Profile(), reasoner), language, date(2025, 1, 15))


def drawn(maker, spec):
    """Through JSON, as the outbox stores it."""
    return make(maker, json.loads(json.dumps(spec, allow_nan=False)))


def page_texts(pdf):
    with pdfium.PdfDocument(pdf) as document:
        return [page.get_textpage().get_text_range().replace("\u00a0", " ") for page in document]


def sheets_of(content):
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names}
