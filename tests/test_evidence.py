"""Period, unit, company and which table is a statement: what no sum checks."""

import re
from datetime import date

import pytest

from engine.grid import Cell, Grid
from engine.problems import Refusal
from engine.statements.recognise import recognise
from tests.support.hazards import HAZARDS, faults_in
from tests.support.reading import books_of
from tests.support.samples import BALANCE_FORM, INCOME_FORM

DAY, UNIT, NAME = "ke dni 31.12.2023", "(v celých tisících Kč)", "Vydra s.r.o."
BOTH = BALANCE_FORM + INCOME_FORM
SENTENCES = "Tato zpráva byla sestavena podle zákona a obsahuje všechny požadované údaje.\n" * 4


def headed(text, current, prior):
    return text.replace("Běžné období", current).replace("Minulé období", prior)


def periods(*files, **answers):
    return [(str(p.end), p.months, p.figures.get("sales")) for p in books_of(*files, **answers).periods]


def refusal_of(text):
    with pytest.raises(Refusal) as refusal:
        books_of(text)
    return refusal.value.code


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", HAZARDS)
def test_a_company_reads_back_through_each_hazard(kind, seed):
    assert faults_in(kind, seed + 2 * list(HAZARDS).index(kind)) == []


@pytest.mark.parametrize(("text", "before", "end", "months"), [
    ("Úvěr byl splacen k 31.12.2022\n" + BOTH, "2022-12-31", "2023-12-31", 12),
    ("Výroční zpráva za rok 2022\n" + SENTENCES + BOTH, "2022-12-31", "2023-12-31", 12),
    ("Účetní závěrka k 31.12.2023\n" + SENTENCES + BOTH.replace(DAY, ""), "2022-12-31", "2023-12-31", 12),
    (BALANCE_FORM + INCOME_FORM.replace(DAY, "za osmnáct měsíců do 31. prosince 2023"), "2022-06-30", "2023-12-31", 18),
    (BOTH + "Příloha\nÚčetní období: od 1.7.2022 do 31.12.2023\n", "2022-06-30", "2023-12-31", 18),
    (headed(BOTH, "31.12.2023", "30.9.2022"), "2022-09-30", "2023-12-31", 15),
    (headed(BOTH.replace(DAY, ""), "1.7.2023 - 30.6.2024", "2022"), "2023-06-30", "2024-06-30", 12),
    (headed(BOTH.replace(DAY, ""), "1.1.2024 - 30.6.2024", "2023"), "2023-12-31", "2024-06-30", 6),
    (BALANCE_FORM.replace(DAY, "Rok 2023") + INCOME_FORM.replace(DAY, "1.7.2023 až 30.6.2024"), "2023-06-30", "2024-06-30", 12),
    (headed(BOTH.replace(DAY, ""), "31.12.2023 31.12.2022", ""), "2022-12-31", "2023-12-31", 12),
], ids=range(10))  # fmt: skip
def test_the_period(text, before, end, months):
    assert periods(text) == [(before, 12, 18_000), (end, months, 20_000)]


def test_a_changed_year_end_leaves_no_phantom_year():
    earlier = (
        re.sub(r"(?m);(-?[\d ]+|Běžné období)(;[^;]+)$", r"\2", BOTH).replace("2023", "2022").replace("Minulé", "Běžné")
    )
    later = BOTH.replace("31.12.2023", "30.6.2024")
    assert (
        periods(earlier, later) == periods(later, earlier) == [("2022-12-31", 12, 18_000), ("2024-06-30", 18, 20_000)]
    )


def test_a_half_year_may_compare_its_income_with_the_same_half():
    income = INCOME_FORM.replace("18 000", "17 500").replace("800;600", "800;100")
    text = (BALANCE_FORM + income).replace(DAY, "od 1.1.2024 do 30.6.2024")
    assert periods(text) == [("2023-06-30", 6, 17_500), ("2023-12-31", 12, None), ("2024-06-30", 6, 20_000)]


@pytest.mark.parametrize("text", [headed(BOTH, "2022", "2021"), BALANCE_FORM + INCOME_FORM.replace("2023", "2022")])
def test_dates_that_contradict_each_other_are_left_to_the_user(text):
    assert refusal_of(text) == "conflicting_period"
    assert periods(text, end=date(2023, 12, 31))[-1] == ("2023-12-31", 12, 20_000)


def test_a_business_year_does_not_say_when_it_ends():
    assert refusal_of(headed(BOTH.replace(DAY, ""), "2023/24", "2022/23")) == "missing_period"


@pytest.mark.parametrize("line", ["ZK 200 tis. Kč", "kapitál ve výši 2,5 mil. Kč", "základní kapitál (v Kč): 200 000"])
def test_an_amount_in_the_letterhead_is_no_unit(line):
    assert refusal_of(BOTH.replace(UNIT, line)) == "missing_unit"
    assert periods(BOTH.replace(NAME, f"{NAME}\n{line}"))[-1][2] == 20_000


def test_one_result_in_two_units():
    in_crowns = re.sub(r";(-?\d[\d ]*)", r";\1 000", INCOME_FORM)
    assert periods(BALANCE_FORM + in_crowns.replace(UNIT, ""))[-1][2] == 20_000
    assert refusal_of(BALANCE_FORM + in_crowns) == "conflicting_unit"
    assert periods(BALANCE_FORM + in_crowns, unit="ones")[-1][2] == 20_000


def test_hellers_under_a_heading_that_says_thousands():
    assert refusal_of(re.sub(r";(-?\d[\d ]*)", r";\1 000,25", BOTH)) == "conflicting_unit"


@pytest.mark.parametrize(("text", "name"), [
    ("Zpráva nezávislého auditora\nVerifica s.r.o.\nPraha 8\nIČ 27795454\n" + BOTH.replace(NAME, ""), None),
    ("Kódovna s.r.o.\n" + BOTH.replace(NAME, "Název: Vydra"), "Vydra"),
    (BOTH.replace(NAME, "Obchodní firma;;Vydra") + "Ověřil: Verifica s.r.o., IČ 27795454\n", "Vydra"),
], ids=range(3))  # fmt: skip
def test_an_auditor_or_a_printer_is_not_the_company(text, name):
    books = books_of(text)
    assert (books.name, books.ico) == (name, None)


@pytest.mark.parametrize("extra", [
    "Finanční plán\n" + INCOME_FORM.replace("2023", "2024"),
    "Rozpis\n;;Běžné období;Minulé období\n;Služby;300;200\n;Mzdové náklady;900;800\n",
    "Rozvaha v kostce (v mil. Kč)\n;2023;2022;2021\nAktiva celkem;10;9;8\nStálá aktiva;4;4;4\nOběžná aktiva;6;5;4\n",
], ids=["plan", "note", "summary"])  # fmt: skip
def test_other_tables_add_nothing(extra):
    assert periods(BOTH + extra) == periods(BOTH)
    assert books_of(BOTH + extra).notes == []


def test_half_a_balance_sheet_is_named():
    assets = BALANCE_FORM[: BALANCE_FORM.index(";PASIVA")]
    assert [(note.code, note.details["part"]) for note in books_of(assets).notes] == [("half_missing", "liabilities")]


def test_brutto_and_korekce_may_follow_netto():
    rows = ";AKTIVA CELKEM;70;60;100;30\nB.;Stálá aktiva;50;40;80;30\nC.;Oběžná aktiva;20;20;20;0\n"
    books = books_of(f"Rozvaha {DAY} {UNIT}\n;;Netto;Minulé období;Brutto;Korekce\n{rows}")
    assert [period.figures["fixed_assets"] for period in books.periods] == [40, 50]


@pytest.mark.parametrize(("text", "kind"), [
    (INCOME_FORM.replace(NAME, "Domov Louka, příspěvková organizace"), "public_sector"),
    (headed(INCOME_FORM, "Hlavní činnost", "Hospodářská činnost"), "two_activities"),
], ids=range(2))  # fmt: skip
def test_a_public_body_is_refused(text, kind):
    assert refusal_of(text) == f"form_{kind}"


def test_a_front_sheet_dates_the_others():
    def sheet(text):
        return Grid([[Cell(field) for field in line.split(";")] for line in text.splitlines()])

    reading = recognise(
        [sheet("Vydra s.r.o.\nObdobí:;2023\nv tis. Kč"), sheet(BOTH.replace(DAY, "").replace(UNIT, ""))]
    )
    assert (reading.end, reading.unit) == (date(2023, 12, 31), "thousands")
