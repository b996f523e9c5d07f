import pytest

from tests.support.printing import as_csv, as_xlsx, table_pdf
from tests.support.reading import books_of, outcome_of

# Closing balances in crowns, debit positive.
ACCOUNTS = {
    "022100": 500_000, "082100": -200_000, "132000": 80_000, "221001": 90_000, "221002": -30_000, "311000": 260_000,
    "391000": -10_000, "321000": -150_000, "343100": 40_000, "343200": -65_000, "411000": -200_000, "428000": -115_000,
    "461000": -100_000, "504000": 400_000, "521000": 280_000, "551000": 15_000, "562000": 5_000, "604000": -800_000,
}  # fmt: skip
CAPTION = [["Obratová předvaha za období 01/2024 - 06/2024"], ["Vzor s.r.o."], ["IČ: 27795454"]]
EXPECTED = {
    "total_assets": 720, "fixed_assets": 300, "cash": 90, "trade_receivables": 250, "short_term_bank_loans": 30, "tax_payables": 25,
    "short_term_liabilities": 205, "long_term_liabilities": 100, "equity": 415, "sales_goods": 800, "depreciation": 15, "net_profit": 100,
}  # fmt: skip


def signed(accounts=ACCOUNTS):
    return [
        *CAPTION,
        ["Účet", "Název", "Konečný zůstatek"],
        *([number, "Název", value] for number, value in accounts.items()),
    ]


def two_sided():
    heading = [["Účet", "Název", "Počáteční stav", "", "Obrat", "", "Konečný stav", ""], ["", "", *["MD", "Dal"] * 3]]
    return [
        *CAPTION,
        *heading,
        *([number, "Název", 0, 0, 7, 7, max(value, 0), max(-value, 0)] for number, value in ACCOUNTS.items()),
    ]


def from_turnover():
    return [
        *CAPTION,
        ["Účet", "Název", "Poč. stav", "Obrat MD", "Obrat D"],
        *([int(n), "Název", 0, max(v, 0) + 9, max(-v, 0) + 9] for n, v in ACCOUNTS.items()),
    ]


def on_their_usual_side():
    return signed({n: -v if n[:2] in ("08", "39", "32", "34") or n[0] in "46" else v for n, v in ACCOUNTS.items()})


def with_subtotals():
    return signed({**ACCOUNTS, "221": 60_000, "343": -25_000})


@pytest.mark.parametrize("layout", [signed, two_sided, from_turnover, on_their_usual_side, with_subtotals])
@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_every_layout_gives_the_same_statements(layout, save):
    books = books_of(save(layout()))
    (period,) = books.periods
    assert {key: period.figures[key] for key in EXPECTED} == EXPECTED
    assert (str(period.end), period.months, books.ico) == ("2024-06-30", 6, "27795454")
    assert [note.code for note in books.notes] == ["trial_balance"]


def test_a_trial_balance_in_a_pdf():
    heading, *rows = two_sided()[3:]
    books = books_of(table_pdf([line[0] for line in CAPTION], heading, rows))
    assert {key: books.periods[0].figures[key] for key in EXPECTED} == EXPECTED


def test_an_unknown_account_is_reported_and_keeps_the_books_balanced():
    books = books_of(as_csv(signed({**ACCOUNTS, "399000": 5_000, "221001": 85_000})))
    assert [note.details for note in books.notes if note.code == "unmapped_account"] == [{"account": "399000"}]
    assert books.periods[0].figures["total_assets"] == books.periods[0].figures["total_equity_and_liabilities"] == 720


def test_a_trial_balance_with_accounts_missing_is_refused():
    partial = {number: value for number, value in ACCOUNTS.items() if number != "311000"}
    assert outcome_of(as_csv(signed(partial)))[0].refusal.code == "trial_balance_unbalanced"


def test_one_stored_without_its_accounts_gains_them_when_sent_again(office):
    office.send(as_csv(signed()))
    (upload,) = office.store().uploads(1)
    ledgers = upload.reading.pop("ledgers")
    office.store().save_upload(upload)
    assert "už mám" not in office.send(as_csv(signed()))
    assert [upload.reading["ledgers"] for upload in office.store().uploads(1)] == [ledgers]
    assert "už mám" in office.send(as_csv(signed()))
