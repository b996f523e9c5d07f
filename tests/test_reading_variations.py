"""The same statements in other people's words and layouts."""

import re

import pytest

from engine.readers.sheet_details import text_of
from tests.support.reading import books_of
from tests.support.samples import BALANCE_FORM, INCOME_FORM

DAY, UNIT, NAME = "ke dni 31.12.2023", "(v celých tisících Kč)", "Vydra s.r.o."
BOTH = BALANCE_FORM + INCOME_FORM
SALES = {"2022-12-31": 18_000, "2023-12-31": 20_000}
OTHER_INCOME = re.sub(r";(\d[\d ]*)", lambda found: f";{int(found[1].replace(' ', '')) * 3}", INCOME_FORM)


def sales(text):
    return {str(period.end): period.figures.get("sales") for period in books_of(text).periods}


def company(text):
    books = books_of(text)
    return books.name, books.ico


def latest(text):
    period = books_of(text).periods[-1]
    return str(period.end), period.months


@pytest.mark.parametrize("name", [
    "Energo Audit s.r.o.", "Formuláře Brno s.r.o.", "Mateřská škola Sluníčko s.r.o.", "Vodní akciová společnost, a.s.",
    "Společnost pro bydlení s.r.o.",
])  # fmt: skip
def test_a_company_may_be_named_like_a_decoy(name):
    assert company(BOTH.replace(NAME, f"{name}\nIČO 12345679")) == (name, "12345679")


@pytest.mark.parametrize("line", [
    "(neauditované údaje)", "Účetní kancelář Saldo s.r.o., IČ 27795454", "Pro: Úvěrová, a.s., IČO 27795454",
    "Daňový poradce: Saldo s.r.o., IČO 27795454", "Licence: Saldo s.r.o.", "Pro: Domov Louka, příspěvková organizace",
])  # fmt: skip
def test_others_in_the_heading_are_not_the_company(line):
    assert company(BOTH.replace(NAME, f"{line}\n{NAME}\nIČO 12345679")) == (NAME, "12345679")


def test_an_audit_firm_above_the_title_is_not_the_company():
    assert company("Přezkum Audit s.r.o.\nIČO 27795454\n" + BOTH.replace(NAME, "")) == (None, None)


@pytest.mark.parametrize("line", ["Reg. No.: 12345679", "I.Č. 12345679", "IČ\n1|2|3|4|5|6|7|9"])
def test_other_spellings_of_the_ico(line):
    assert company(BOTH.replace(NAME, f"{NAME}\n{line}")) == (NAME, "12345679")


@pytest.mark.parametrize("day", [
    "31.12.2023\nDatum: 31.03.2024", "za rok 2023\nV Praze 31.3.2024", "ke dni;31;12;2023", "ke dni 31122023", "FY2023",
    "as of December 31st, 2023", "31-Dec-23", "k 31.XII.2023", f"{DAY} (minulé období 1.7.2022 - 31.12.2022)",
    f"{DAY}\nzapsána v OR ke dni 30.6.2022", "za rok 2023\nplatné od 1.1.2016 do 31.12.2025",
    "za rok 2023, sestaveno k 31.3.2024", "za rok 2023, sestavená ke dni 31.12.2023",
])  # fmt: skip
def test_other_spellings_of_the_year_end(day):
    assert sales(BOTH.replace(DAY, day)) == SALES


@pytest.mark.parametrize(("period", "end", "months"), [
    ("Období 1-6/2023", "06-30", 6), ("Období 2023/01 - 2023/06", "06-30", 6), ("01.2023 - 06.2023", "06-30", 6),
    ("od 1. ledna do 30. června 2023", "06-30", 6), ("Jan 1, 2023 through Jun 30, 2023", "06-30", 6),
    ("za 9 měsíců roku 2023", "09-30", 9), ("za I.-III. čtvrtletí 2023", "09-30", 9), ("Q1 2023", "03-31", 3),
    ("Počátek období: 1.7.2022\nKonec období: 31.12.2023", "12-31", 18), (f"{DAY}\nza období od 1.7.2022", "12-31", 18),
    ("za čtrnáct měsíců do 31.12.2023", "12-31", 14),
])  # fmt: skip
def test_periods_that_are_not_a_year(period, end, months):
    assert latest(BOTH.replace(DAY, period)) == (f"2023-{end}", months)


@pytest.mark.parametrize("columns", ["Stav k 31.12.2023;Stav k 1.1.2023", "FY23;FY22", "Dec-23;Dec-22"])
def test_other_column_headings(columns):
    assert sales(BALANCE_FORM.replace(DAY, "").replace("Běžné období;Minulé období", columns) + INCOME_FORM) == SALES


def test_columns_of_quarters_last_three_months():
    rows = "Tržby;400;500\nOsobní náklady;49;54\nČistý zisk;60;80"
    assert latest(f"v tis. Kč\n;Q1 2023;Q2 2023\n{rows}") == ("2023-06-30", 3)


def test_interim_statements_in_a_tax_return_open_with_the_tax_period():
    rows = "".join(f'<VetaUA c_radku="{row}" kc_netto="500"/>' for row in (1, 3, 14))
    dates = 'zdobd_od="1.1.2024" zdobd_do="31.12.2024" d_uv="30.6.2024"'
    assert latest(f"<Pisemnost><VetaD {dates}/>{rows}</Pisemnost>") == ("2024-06-30", 6)


@pytest.mark.parametrize("unit", [
    "in CZK k", "v Kč x 1000", "Měna: CZK;Řád: tisíce", "Měna: Kč, zaokrouhleno na tisíce", "CZK ths.", "(CZK 000s)",
])  # fmt: skip
def test_thousands_named_after_the_currency(unit):
    assert sales(BOTH.replace(UNIT, unit)) == SALES


def test_a_number_format_may_escape_its_unit():
    assert text_of(r"#,##0,\ \t\i\s\.\ \K\č") == text_of('#,##0," tis. Kč";-0') == "tis. Kč"


@pytest.mark.parametrize(("title", "year"), [
    ("Výkaz zisku a ztráty (odhad)", "2024"), ("Projected income statement", "2024"), ("Pro forma výsledovka", "2023"),
    ("Výsledovka - konsolidovaná", "2023"), ("Výsledovka střediska", "2023"),
])  # fmt: skip
def test_another_income_statement_neither_replaces_nor_adds_a_year(title, year):
    assert sales(OTHER_INCOME.replace("VÝKAZ ZISKU A ZTRÁTY", title).replace("2023", year) + BOTH) == SALES


@pytest.mark.parametrize("heading", ["2024F", "2024e", "2024 (B)", "Cíl 2024", "Projekce 2024"])
def test_a_forecast_column_is_no_year(heading):
    rows = "Obrat;18000;20000;25000\nOsobní náklady;49;54;60\nČistý zisk;600;800;990"
    assert sales(f"v tis. Kč\n;2022;2023;{heading}\n{rows}") == SALES


def test_a_paste_whose_gaps_hold_a_hard_space():
    assert sales(BOTH.replace(";", " \u00a0")) == SALES


def test_an_unreadable_row_is_not_zero_just_because_rounding_could_hide_it():
    text = BALANCE_FORM.replace("1 000;900", "#REF!;900").replace("3 000;2 400", "3 998;2 400")
    assert "inventories" not in books_of(text).periods[-1].figures


def test_an_unreadable_row_breaks_no_sum():
    books = books_of(BALANCE_FORM.replace("2 000;1 500", "#REF!;1 500"))
    assert [note.code for note in books.notes] == ["unreadable_amount"]


@pytest.mark.parametrize(("lines", "key", "value"), [
    ("tržby 6 mil 200 tis", "sales", 6200), ("revenue 6,200,000 CZK", "sales", 6200), ("4. tržby 6 mil", "sales", 6000),
    ("tržby vzrostly o 2 mil", "sales", None), ("limit kontokorentu 2 mil", "short_term_bank_loans", None),
    ("zálohy dodavatelům 90 tis", "trade_payables", None), ("nájem 40 tis/m", "services", None),
    ("zisk - 540 tis", "net_profit", -540), ("tržby - 6 mil\nzisk - 540 tis", "net_profit", 540),
    ("mzdy 5 lidí 2,3 mil", "personnel_costs", 2300), ("mzdy 1 mil\nmzdy s odvody celkem 1,3 mil", "personnel_costs", 1300),
    ("úvěr 900 tis splatný 2028", "bank_loans", 900), ("na účtu 20 tis eur", "cash", 350),
])  # fmt: skip
def test_typed_figures(lines, key, value):
    books = books_of(f"rok 2024\nna účtu 350 tis\nsklad 300 tis\nodpisy 80 tis\n{lines}")
    assert [(period.end.year, period.figures.get(key)) for period in books.periods] == [(2024, value)]
    assert books.currency == "CZK"
