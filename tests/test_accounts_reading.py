"""One set of books must give the same statements, however it is exported."""

import json
from dataclasses import replace
from datetime import date

import pypdfium2 as pdfium
import pytest

from engine.accounts.reading import read_accounts
from engine.problems import Refusal
from engine.readers.layout import page_grid
from engine.readers.limits import LIMITS
from engine.readers.pdf_text import page_phrases
from engine.statements.books import merge
from engine.statements.model import Reading
from tests.support import exporting as export
from tests.support.bookkeeping import FIGURES, ICO, INCOME_FIGURES, PERSON, Entry, business_year
from tests.support.exporting import as_print, as_text
from tests.support.printing import as_xlsx
from tests.support.reading import books_of, outcome_of
from tests.support.scanning import as_scan

YEAR = business_year(1)
BOOKED = YEAR.with_opening_and_closing()
SECTIONS = [export.by_section(YEAR, name) for name in ("Výsledovka", "Rozvaha")]
OPENING_FIGURES = {key: value for key, value in YEAR.figures(0).items() if key not in INCOME_FIGURES}


def assert_gives(period, expected):
    assert {key: period.figures.get(key) for key in expected} == pytest.approx(expected, abs=0.002)


def codes(books):
    return {note.code for note in books.notes} - {"trial_balance", "journal"}


def refusal_of(content):
    return outcome_of(content)[0].refusal.code


def spreadsheet(rows):
    """As Excel saves it, with accounts as numbers that have lost their leading zero."""

    def cell(value):
        return export.czech(value) if isinstance(value, date) else int(value) if str(value).isdigit() else value

    return as_xlsx([[cell(value) for value in row] for row in rows])


EXPORTS = {
    "trial balance": lambda: [as_text(export.trial_balance(YEAR))],
    "trial balance in a spreadsheet": lambda: [spreadsheet(export.trial_balance(YEAR))],
    "twelve months": lambda: [as_text(export.trial_balance(YEAR, month, month)) for month in range(1, 13)],
    "twelve years to date": lambda: [as_text(export.trial_balance(YEAR, 1, month)) for month in range(12, 0, -1)],
    "sections together": lambda: [as_text(SECTIONS[0] + SECTIONS[1], encoding="cp1250")],
    "sections apart": lambda: [as_text(rows) for rows in SECTIONS],
    "flexi": lambda: [as_text(export.flexi_trial_balance(YEAR))],
    "flexi with its columns reversed": lambda: [as_text(row[::-1] for row in export.flexi_trial_balance(YEAR))],
    "flexi xml": lambda: [export.flexi_xml("obratova-predvaha", export.flexi_trial_balance(YEAR))],
    "flexi by month": lambda: [as_text(export.flexi_account_states(YEAR))],
    "journal": lambda: [as_text(export.journal(BOOKED), "\t", "utf-16")],
    "journal in a spreadsheet": lambda: [spreadsheet(export.journal(BOOKED))],
    "one-sided journal": lambda: [as_text(export.one_sided_journal(BOOKED))],
    "one-sided journal with no documents": lambda: [as_text(r[:1] + r[2:] for r in export.one_sided_journal(BOOKED))],
    "journal by month": lambda: [
        as_text(export.journal([e for e in BOOKED if e.day.month == m])) for m in range(1, 13)
    ],
    "journal and a trial balance for its opening": lambda: [
        as_text(export.journal(YEAR.entries)),
        as_text(export.trial_balance(YEAR, 1, 1)),
    ],
    "flexi journal": lambda: [as_text(export.flexi_journal(BOOKED), ",")],
    "flexi journal xml": lambda: [export.flexi_xml("ucetni-denik", export.flexi_journal(BOOKED))],
    "pohoda xml": lambda: [export.pohoda_xml(BOOKED)],
    "pohoda xml with english sides": lambda: [export.pohoda_xml(BOOKED, "debit", "credit")],
    "printed trial balance": lambda: [as_print(export.trial_balance(YEAR))],
    "printed without zeros": lambda: [as_print(export.trial_balance(YEAR), zeros=False, repeat=True)],
    "printed and clipped": lambda: [as_print(export.trial_balance(YEAR), clipped=11)],
    "printed sections": lambda: [as_print(*SECTIONS, ruled=True)],
    "printed journal": lambda: [as_print(export.journal(BOOKED), left=(0, 1, 2), height=297)],
}


@pytest.mark.parametrize("layout", EXPORTS)
def test_every_export_gives_the_year_and_the_balance_sheet_before_it(layout):
    books = books_of(*EXPORTS[layout]())
    before, *_, year = books.periods
    assert (before.end, year.end, year.months) == (date(2023, 12, 31), date(2024, 12, 31), 12)
    assert_gives(year, YEAR.figures())
    assert_gives(before, {**OPENING_FIGURES, "current_year_result": 410.5})
    assert "sales" not in before.figures and not year.unconfirmed
    assert codes(books) <= {"year_assumed", "sides_swapped"}


def test_a_journal_without_opening_balances_gives_only_the_income_statement():
    books = books_of(as_text(export.journal(YEAR.entries)))
    (year,) = books.periods
    assert_gives(year, YEAR.figures(12, INCOME_FIGURES))
    assert "total_assets" not in year.figures and codes(books) == {"no_opening_balances"}


def test_a_new_company_needs_no_opening_balances():
    entries = [
        Entry(date(2024, 5, 2), "221", "411", 200_000), Entry(date(2024, 6, 3), "311", "602", 90_000),
        Entry(date(2024, 12, 30), "518", "221", 30_000),
    ]  # fmt: skip
    (year,) = books_of(as_text(export.journal(entries))).periods
    assert year.months == 8
    assert_gives(year, {"total_assets": 260, "equity": 260, "cash": 170, "net_profit": 60})


def test_a_second_year_opens_with_what_the_first_closed_with():
    second = YEAR.following(2)
    books = books_of(as_text(export.journal([e for e in BOOKED if e.debit < "702" > e.credit] + second.between(1, 6))))
    ends = [(str(period.end), period.months) for period in books.periods]
    assert ends == [("2023-12-31", 12), ("2024-06-30", 6), ("2024-12-31", 12), ("2025-06-30", 6)]
    assert_gives(books.periods[-1], second.figures(6))


@pytest.mark.parametrize("as_journal", [True, False])
def test_a_business_year_that_starts_in_july(as_journal):
    year = business_year(3, date(2023, 7, 1))
    monthly = [as_text(export.trial_balance(year, month, month)) for month in range(1, 10)]
    booked = [entry for entry in year.with_opening_and_closing() if entry.day < date(2024, 4, 1)]
    books = books_of(*([as_text(export.journal(booked))] if as_journal else monthly))
    assert (books.periods[0].end, books.periods[-1].end, books.periods[-1].months) == (
        date(2023, 6, 30),
        date(2024, 3, 31),
        9,
    )
    assert_gives(books.periods[-1], year.figures(9))


def test_a_slip_in_the_year_and_entries_posted_ahead_do_not_move_the_period():
    ahead = [Entry(date(2024, month, 28), "551100", "082100", 25_000) for month in range(7, 13)]
    slip = Entry(date(2042, 3, 1), "518100", "321100", 10)
    books = books_of(as_text(export.journal([*YEAR.between(1, 6), *ahead, slip])))
    assert books.periods[-1].end == date(2024, 6, 30)
    assert [note.details["count"] for note in books.notes if note.code == "entries_outside"] == [7]


def test_a_later_export_replaces_the_months_that_it_repeats():
    files = [as_text(export.journal(YEAR.between(*months))) for months in ((1, 4), (3, 6))]
    late = as_text(export.journal([Entry(date(2024, 6, 30), "518100", "321100", 0), *YEAR.between(7, 7)]))
    assert_gives(books_of(*files, late).periods[-1], YEAR.figures(7, INCOME_FIGURES))


@pytest.mark.parametrize(
    ("caption", "end", "months"),
    [
        ("Rok: 2024  Dne: 30.06.2024", "2024-06-30", 6),
        ("Rok: 2024  Dne: 14.03.2025", "2024-12-31", 12),
        ("Rok: 2024  Datum <= 30.09.2024  Dne: 14.10.2024", "2024-09-30", 9),
        ("Období: leden - červen 2024", "2024-06-30", 6),
        ("Rok 2024, období 1 - 6", "2024-06-30", 6),
        ("Rok: 2024 Měsíc: 5", "2024-05-31", 5),
        ("Období 2024/01 - 2024/06", "2024-06-30", 6),
        ("za období 1.1.2024 - 31.8.2024, vytištěno 5.9.2024", "2024-08-31", 8),
        ("Květen s.r.o.  Rok: 2024  14.03.2025", "2024-12-31", 12),
        ("Dne: 03.07.2024  Datum >= 01.01.2024, Datum <= 31.12.2024", "2024-06-30", 6),
        ("ke dni 31.3.2024", "2024-03-31", 3),
        ("3. čtvrtletí 2024", "2024-09-30", 9),
    ],
)
def test_the_period_is_read_from_the_caption(caption, end, months):
    period = books_of(as_text([["Obratová předvaha"], [caption], *export.trial_balance(YEAR, 1, 6)[2:-1]])).periods[-1]
    assert (str(period.end), period.months) == (end, months)


@pytest.mark.parametrize(("told", "months", "opening"), [(None, 6, date(2023, 12, 31)), (12, 12, date(2023, 6, 30))])
def test_an_export_with_no_date_or_headings_takes_the_period_that_the_user_gives(told, months, opening):
    content = as_text(row[:1] + row[2:] for row in export.trial_balance(YEAR, 1, 6)[3:-2])
    assert outcome_of(content)[0].reading.missing == "period"
    before, period = books_of(content, end=date(2024, 6, 30), months=told).periods
    assert (before.end, period.months) == (opening, months)
    assert_gives(period, YEAR.figures(6))


def test_a_clipped_closing_balance_is_mended_by_its_row():
    rows = export.trial_balance(YEAR)
    bank = next(row for row in rows if row[0] == "221100")
    bank[6] = export.czech(bank[6])[:-4]
    books = books_of(as_text(rows))
    assert_gives(books.periods[-1], YEAR.figures())
    assert codes(books) == {"accounts_mended"}


@pytest.mark.parametrize("rows", [export.trial_balance(YEAR), *SECTIONS], ids=["trial", "income", "balance"])
def test_an_export_that_lost_a_row_is_refused(rows):
    assert refusal_of(as_text(row for row in rows if row[0] not in ("311100", "518100"))) == "trial_balance_unbalanced"


def test_a_closed_trial_balance_still_gives_the_side_that_its_closing_account_proves():
    closed = business_year(1)
    closed.entries = [entry for entry in BOOKED if "701000" not in entry]
    result = ["710000", "Účet zisků", 0, 0, *closed.turnovers(1, 12)["710000"], 0, 0]
    rows = export.trial_balance(closed)
    books = books_of(as_text([*rows[:-2], result, rows[-1]]))
    assert_gives(books.periods[-1], YEAR.figures(12, INCOME_FIGURES))
    assert "sales" not in books.periods[-1].unconfirmed and "net_profit" in books.periods[-1].unconfirmed
    assert "books_closed" in codes(books)


def test_filed_statements_are_not_replaced_by_opening_balances():
    filed = "Rozvaha k 31.12.2023 v tis. Kč\n;2023\nAktiva celkem;4000\nStálá aktiva;1500\nOběžná aktiva;2500"
    assert books_of(filed, as_text(export.trial_balance(YEAR))).periods[0].figures["total_assets"] == 4000


@pytest.mark.parametrize(
    ("column", "text", "code"), [(0, "31.02.2024", "date"), (3, "nájem", "account"), (5, "#REF!", "amount")]
)
def test_a_bad_line_of_a_journal_is_named(column, text, code):
    rows = export.journal(YEAR.entries)
    rows[9][column] = text
    refusal = outcome_of(as_text(rows))[0].refusal
    assert (refusal.code, refusal.details) == (f"journal_bad_{code}", {"line": 10})


def test_a_journal_over_the_limit_is_refused(monkeypatch):
    monkeypatch.setitem(LIMITS, "journal_lines", 100)
    assert refusal_of(as_text(export.journal(BOOKED))) == "too_many_journal_lines"


def test_xml_entities_are_refused():
    assert refusal_of(b'<!DOCTYPE a [<!ENTITY x "y">]><accountancy><accountingItem/></accountancy>') == "xml_entities"


@pytest.mark.parametrize("layout", ["journal", "pohoda xml", "printed journal"])
def test_a_reading_survives_storage_and_keeps_no_text_of_a_journal(layout):
    stored = json.dumps(outcome_of(*EXPORTS[layout]())[0].reading.to_json(), ensure_ascii=False)
    books = merge([("deník", Reading.from_json(json.loads(stored)))])
    assert PERSON.split()[1] not in stored and books.ico == ICO
    assert_gives(books.periods[-1], YEAR.figures(12, FIGURES))


def test_a_trial_balance_stored_without_its_accounts_still_opens():
    stored = json.loads(json.dumps(outcome_of(*EXPORTS["trial balance"]())[0].reading.to_json()))
    old = {key: stored[key] for key in ("statements", "name", "ico", "currency", "notes")}
    (year,) = merge([("předvaha", Reading.from_json(old))]).periods
    assert_gives(year, YEAR.figures())


def test_a_scanned_print_gives_the_same_statements():
    before, year = books_of(as_scan(as_print(export.trial_balance(YEAR), height=170, clipped=12), 1)).periods
    assert_gives(year, YEAR.figures())
    assert_gives(before, OPENING_FIGURES)
    assert not year.unconfirmed


def misread(slips):
    """The print as OCR would give it, with these phrases changed or lost."""
    with pdfium.PdfDocument(as_print(export.trial_balance(YEAR), height=297)) as document:
        phrases = page_phrases(document[0].get_textpage())
    seen = [replace(phrase, text=slips.pop(phrase.text, phrase.text), confidence=0.99) for phrase in phrases[::-1]]
    assert not slips
    return merge([("sken", read_accounts([page_grid([phrase for phrase in seen if phrase.text], 1)]))])


@pytest.mark.parametrize(
    "slips",
    [
        {"300 000,00": "800 000,00"},
        {"2 400 000,00": "2 400 00O,0", "200 000,00": "200 00"},
        {"960 000,00": ""},
        {"013100": "*O13100", "1 200 000,00": "1 200 000.0?"},
    ],
)
def test_misread_amounts_are_mended_by_their_rows(slips):
    year = misread(dict(slips)).periods[-1]
    assert_gives(year, YEAR.figures())
    assert not year.unconfirmed


def test_a_scan_that_lost_an_account_is_refused_without_asking_to_correct_it():
    with pytest.raises(Refusal, match="accounts_scan_unproved"):
        misread({"013100": "", "Software": ""})


def test_an_amount_in_a_foreign_currency_does_not_replace_the_one_in_crowns():
    foreign = b"<act:foreignCurrency><typ:priceSum>1</typ:priceSum></act:foreignCurrency><act:accounting>"
    assert_gives(books_of(export.pohoda_xml(BOOKED).replace(b"<act:accounting>", foreign)).periods[-1], YEAR.figures())


def test_a_journal_in_xml_that_breaks_off_is_refused():
    assert refusal_of(export.pohoda_xml(BOOKED)[:-5000]) == "corrupt"


def test_the_accounts_follow_a_corrected_year_and_unit():
    reading = outcome_of(*EXPORTS["trial balance"]())[0].reading.moved_to(date(2022, 12, 31)).in_unit("thousands")
    before, year = merge([("předvaha", reading)]).periods
    assert (before.end, year.end) == (date(2021, 12, 31), date(2022, 12, 31))
    assert year.figures["sales"] == pytest.approx(1000 * YEAR.figures()["sales"])
