"""Which pages of a scan are looked at and read. The pages' own text stands in for OCR."""

import pypdfium2 as pdfium
import pytest

from engine.readers.ocr import scan
from engine.readers.ocr.survey import Glance
from engine.readers.pdf_text import page_phrases
from engine.statements.heading import title_kind
from tests.support import exporting
from tests.support.bookkeeping import business_year
from tests.support.companies import invent
from tests.support.printing import Design, as_pdf, table_pdf

COMPANY = invent(3)
NOTE = ([], Glance(table_rows=10))


def pages_of(pdf, known_share=1.0):
    for page in pdfium.PdfDocument(pdf):
        phrases = page_phrases(page.get_textpage())
        titles = (title_kind(phrase.text) for phrase in phrases[:6] if known_share)
        yield phrases, Glance(table_rows=25, known_share=known_share, title=next(filter(None, titles), None))


def cash_flow(closing):
    rows = [
        ["P.", "Stav peněžních prostředků na začátku účetního období", 100, 50],
        ["A.***", "Čistý peněžní tok z provozní činnosti", 70, 90],
        ["B.***", "Čistý peněžní tok vztahující se k investiční činnosti", -30, -20],
        ["C.***", "Čistý peněžní tok vztahující se k finanční činnosti", -10, -20],
        ["F.", "Čisté zvýšení, resp. snížení peněžních prostředků", 30, 50],
        ["R.", "Stav peněžních prostředků na konci období", closing, 100],
    ]
    caption = ["PŘEHLED O PENĚŽNÍCH TOCÍCH", f"ke dni 31.12.{max(COMPANY.years)}", "(v tis. Kč)"]
    return list(pages_of(table_pdf(caption, ["Označení", "TEXT", "Běžné", "Minulé"], rows)))


@pytest.fixture(scope="module")
def statements():
    return list(pages_of(as_pdf(COMPANY, Design())))


@pytest.fixture
def read(monkeypatch):
    def reading_of(pages):
        glanced, in_full = [], []

        class TextPage:
            def __init__(self, number, *_):
                in_full.append(number)
                self.phrases, self.second_look = lambda: pages[number - 1][0], lambda _: {}

        monkeypatch.setattr(scan, "glance", lambda number, _: glanced.append(number) or pages[number - 1][1])
        monkeypatch.setattr(scan, "Page", TextPage)
        sources = {number: lambda _, number=number: number for number in range(1, len(pages) + 1)}
        return scan.read_scan(sources, [], lambda *_: None), len(glanced), len(in_full)

    return reading_of


def test_the_notes_are_left_once_the_statements_are_complete_and_add_up(read, statements):
    _, glanced, in_full = read([NOTE, *statements, *cash_flow(130), *[NOTE] * 30])
    assert (glanced, in_full) == (len(statements) + 4, len(statements) + 1)


def test_the_search_goes_on_while_a_sum_fails(read, statements):
    _, glanced, in_full = read([*statements, *cash_flow(190), *[NOTE] * 30])
    assert (glanced, in_full) == (len(statements) + 31, len(statements) + 1)


def test_a_cash_flow_after_the_notes_is_found(read, statements):
    reading, _, in_full = read([*statements, *[NOTE] * 30, *cash_flow(130)])
    assert "cash_flow" in {statement.form.part for statement in reading.statements}
    assert in_full == len(statements) + 1


def test_every_page_of_a_trial_balance_is_read(read):
    pages = list(pages_of(exporting.as_print(exporting.trial_balance(business_year(1)), height=55), known_share=0))
    reading, _, in_full = read(pages)
    assert reading.is_complete and in_full == len(pages) > scan.FEW_PAGES
