import base64

import cv2
import numpy as np

from engine.readers.ocr.proofing import proofread
from engine.statements.books import merge
from tests.support.companies import invent
from tests.support.printing import Design, as_pdf, table_pdf
from tests.support.reading import books_of, outcome_of, score
from tests.support.scanning import as_photos, as_scan

ROWS = [
    ["", "AKTIVA CELKEM", 9_876, 8_000], ["B.", "Stálá aktiva", 4_321, 3_000], ["C.", "Oběžná aktiva", 5_555, 5_000],
    ["C.I.", "Zásoby", 1_238, 1_000], ["C.II.", "Pohledávky", 2_765, 2_500], ["C.IV.", "Peněžní prostředky", 1_552, 1_500],
]  # fmt: skip


def small_page(rows=ROWS):
    return table_pdf(
        ["ROZVAHA", "ke dni 31.12.2024", "(v tis. Kč)", "Vzor s.r.o."], ["Označení", "AKTIVA", "Běžné", "Minulé"], rows
    )


def test_a_scanned_annual_report():
    company = invent(3)
    scan = as_scan(as_pdf(company, Design(empty_rows="dropped"), other_pages=4, seed=3), seed=3)
    books = books_of(scan)
    assert (score(books, company)[1], books.ico) == ([], company.ico)


def test_an_album_of_photos_is_one_document():
    company = invent(5)
    books = books_of(*as_photos(as_pdf(company, Design(empty_rows="dropped", ruling="none")), seed=5))
    assert score(books, company)[1] == []


def test_a_sideways_photo():
    (photo,) = as_photos(small_page(), seed=1)
    turned = cv2.imencode(".png", np.rot90(cv2.imdecode(np.frombuffer(photo, np.uint8), 0)))[1].tobytes()
    assert books_of(turned).periods[1].figures["inventories"] == 1238


def test_a_statement_that_is_itself_wrong_is_reported_not_repaired():
    rows = [[*row[:2], 1_233, row[3]] if row[1] == "Zásoby" else row for row in ROWS]
    books = books_of(as_scan(small_page(rows), seed=2))
    assert books.periods[1].figures["inventories"] == 1233
    assert "inventories" in books.periods[1].unconfirmed
    assert "subtotal_mismatch" in [note.code for note in books.notes]


def test_a_picture_of_something_else():
    picture = np.random.default_rng(0).integers(0, 255, (400, 300), np.uint8)
    assert outcome_of(cv2.imencode(".png", picture)[1].tobytes())[0].refusal.code == "scan_unreadable"


class SecondLooks:
    """A page whose cells look as the test says, and otherwise exactly as first read."""

    def __init__(self, reading, looks):
        entries = [(key, entry) for statement in reading.statements for key, entry in statement.entries.items()]
        self.looks = {entry.place.box: looks.get(entry.value, {int(entry.value): 1.0}) for _, entry in entries}

    def second_look(self, box):
        return self.looks[box]

    def picture(self, _box):
        return base64.b64encode(b"picture").decode()


def proofread_after(misreadings, looks):
    reading = outcome_of(small_page())[0].reading
    for statement in reading.statements:
        statement.scanned = True
    for key, value in misreadings.items():
        entry = reading.statements[0].entries[key]
        entry.value, entry.doubtful = value, True
    proofread(reading, {1: SecondLooks(reading, looks)})
    return merge([("scan", reading)]).periods[1]


def test_the_sums_choose_the_less_likely_reading_that_fits():
    period = proofread_after(
        {"inventories": 1288, "cash": 1562}, {1288: {1288: 0.7, 1238: 0.2}, 1562: {1562: 0.6, 1552: 0.3}}
    )
    assert (period.figures["inventories"], period.figures["cash"], period.unconfirmed) == (1238, 1552, {})


def test_a_doubtful_cell_that_no_sum_confirms_is_unconfirmed_and_has_its_picture():
    period = proofread_after({"inventories": 1288}, {1288: {1288: 0.6, 1268: 0.4}})
    assert "inventories" in period.unconfirmed
    assert list(period.crops) == ["inventories"]
