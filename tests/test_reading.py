"""The recogniser, on typed tables and printed forms."""

from datetime import date

import pytest

from engine.problems import Refusal
from engine.statements.books import merge
from engine.statements.model import Reading
from tests.support.reading import books_of, figures_by_year, outcome_of
from tests.support.samples import BATA, GALVANOVNA, small_company


def notes(books, code):
    return [note.details for note in books.notes if note.code == code]


def refusal_of(*contents):
    with pytest.raises(Refusal) as refusal:
        books_of(*contents)
    return refusal.value.code


def test_company_period_unit_and_currency():
    books = books_of(
        small_company({"30.6.2023": {}, "30.6.2024": {}}, "EURO Vzor, a.s.", "(v mil. EUR)", ico="7266961")
    )
    assert (books.name, books.ico, books.currency) == ("EURO Vzor, a.s.", "07266961", "EUR")
    assert [(period.end, period.figures["total_assets"]) for period in books.periods] == [
        (date(2023, 6, 30), 1e6),
        (date(2024, 6, 30), 1e6),
    ]


def test_old_forms_add_their_bank_loans_to_liabilities():
    figures = figures_by_year(books_of(BATA.read_bytes()))[2006]
    assert figures["short_term_liabilities"] == 281_933 + 104_156
    assert figures["long_term_liabilities"] == 24_765
    assert figures["capitalisation"] == -74_453


def test_a_summary_that_lists_loans_within_its_liabilities_does_not_count_them_twice():
    table = "v tis. Kč\n;2012\nPasiva celkem;100\nVlastní kapitál;40\nCizí zdroje;60\nKrátkodobé závazky;60\nKrátkodobé bankovní úvěry;25\n"
    assert books_of(table).periods[0].figures["short_term_liabilities"] == 60


def test_a_row_left_out_is_zero_only_where_the_sums_show_it():
    figures = figures_by_year(books_of(GALVANOVNA.read_bytes()))[2012]
    assert figures["financial_fixed_assets"] == 0
    assert "trade_payables" not in figures
    assert "operating_cash_flow" not in figures


def test_an_abridged_statement_on_a_full_template_leaves_its_detail_unknown():
    table = (
        "Rozvaha k 31.12.2024 v tis. Kč\n;;Běžné období\n;AKTIVA CELKEM;90\nC.;Oběžná aktiva;90\n"
        "C.I.;Zásoby;\nC.IV.;Peněžní prostředky;\nD.;Časové rozlišení;0\n;PASIVA CELKEM;90\n"
    )
    books = books_of(table)
    assert "inventories" not in books.periods[0].figures
    assert not books.notes


def test_rounding_passes_and_a_real_mismatch_is_reported_with_its_likeliest_cell():
    clean = small_company({2023: {}, 2024: {"stock": 111_176}})
    assert not books_of(clean.replace("Zásoby;150", "Zásoby;151")).notes
    books = books_of(clean.replace("Zásoby;150;111176", "Zásoby;150;11176"))
    (mismatch,) = notes(books, "subtotal_mismatch")
    assert mismatch == {
        "end": "2024-12-31",
        "row": "current_assets",
        "printed": 111_626,
        "summed": 11_626,
        "suspect": "inventories",
        "read": 11_176,
        "needed": 111_176,
    }
    assert books.periods[1].figures["inventories"] == 11_176
    assert set(books.periods[1].unconfirmed) == {"inventories"}


def test_the_two_sides_and_the_two_results_must_agree():
    table = small_company({2024: {}}).replace("Pasiva celkem;1000", "Pasiva celkem;1100")
    assert [note["other"] for note in notes(books_of(table), "statements_disagree")] == ["total_equity_and_liabilities"]


def test_unknown_rows_and_unreadable_cells_are_reported():
    books = books_of(small_company({2023: {}, 2024: {}}).replace("Zásoby;150;150", "Zásoby;150;#REF!\nFotbalisté;7;7"))
    assert notes(books, "unrecognised_row") == [{"label": "Fotbalisté", "amount": 7}]
    assert notes(books, "unreadable_amount")[0]["text"] == "#REF!"
    assert "inventories" not in books.periods[1].figures


def test_a_missing_unit_or_period_is_never_guessed():
    without_unit = small_company({2024: {}}, caption="")
    assert refusal_of(without_unit) == "missing_unit"
    assert books_of(without_unit, unit="ones").periods[0].figures["total_assets"] == 1
    without_period = small_company({"Běžné období": {}, "Minulé období": {"cash": 50}})
    assert refusal_of(without_period) == "missing_period"
    years = figures_by_year(books_of(without_period, end=date(2020, 12, 31)))
    assert (years[2019]["cash"], years[2020]["cash"]) == (50, 150)


def test_the_prior_period_may_come_first():
    years = figures_by_year(
        books_of(small_company({"Minulé období": {"cash": 50}, "Běžné období": {}}, caption="k 31.12.2024 v tis. Kč"))
    )
    assert (years[2023]["cash"], years[2024]["cash"]) == (50, 150)


def test_a_long_period_and_the_one_before_it():
    books = books_of(
        small_company({"Běžné období": {}, "Minulé období": {}}, caption="od 1.7.2023 do 31.12.2024 v tis. Kč")
    )
    assert [(period.end, period.months) for period in books.periods] == [
        (date(2023, 6, 30), 12),
        (date(2024, 12, 31), 18),
    ]


def test_years_down_the_side():
    rows = [line.split(";") for line in small_company({2023: {}, 2024: {"cash": 50}}).splitlines()[3:]]
    turned = "v tis. Kč\n" + "\n".join(";".join(column) for column in zip(*rows, strict=True))
    assert figures_by_year(books_of(turned)) == figures_by_year(books_of(small_company({2023: {}, 2024: {"cash": 50}})))


def test_assets_and_liabilities_side_by_side():
    table = (
        "Rozvaha v tis. Kč\nAktiva;2024;Pasiva;2024\n"
        "Aktiva celkem;100;Pasiva celkem;100\nStálá aktiva;30;Vlastní kapitál;45\nOběžná aktiva;70;Cizí zdroje;55\n"
    )
    figures = books_of(table).periods[0].figures
    assert (figures["current_assets"], figures["equity"]) == (70, 45)


def test_costs_printed_as_negative_and_columns_of_changes():
    table = (
        "Income statement (CZK thousands)\n;2024;2023;Change %\nSales of goods;100;80;25\n"
        "Cost of sales;-60;-50;20\nStaff costs;-30;-20;50\nOperating profit;10;10;0\n"
    )
    years = figures_by_year(books_of(table))
    assert (sorted(years), years[2024]["personnel_costs"]) == ([2023, 2024], 30)


def test_profit_and_loss_by_function():
    table = """Výkaz zisku a ztráty, účelové členění, k 31.12.2024 v tis. Kč
;;Běžné období
I.;Tržby z prodeje výrobků, zboží a služeb;1000
A.;Náklady prodeje (včetně úprav hodnot);600
*;Hrubý zisk nebo ztráta;400
B.;Odbytové náklady (včetně úprav hodnot);100
C.;Správní náklady (včetně úprav hodnot);150
*;Provozní výsledek hospodaření (+/-);150
H.;Nákladové úroky a podobné náklady;20
*;Finanční výsledek hospodaření (+/-);-20
**;Výsledek hospodaření před zdaněním (+/-);130
"""
    figures = books_of(table).periods[0].figures
    assert (figures["sales"], figures["gross_profit"], figures["interest_expense"]) == (1000, 400, 20)
    assert "personnel_costs" not in figures


def test_pasted_text_is_split_only_where_one_reading_fits():
    pasted = "Rozvaha v tis. Kč\n2024 2023\nAktiva celkem 12 283 8 195\nStálá aktiva 1 315 1 806\nOběžná aktiva 10 968 6 389\n"
    assert figures_by_year(books_of(pasted))[2023]["current_assets"] == 6389
    figures = figures_by_year(books_of(pasted + "Zásoby 4 586\n"))[2024]  # 4 and 586, or 4,586 in either year
    assert (figures["current_assets"], figures.get("inventories")) == (10_968, None)


def test_a_number_that_reads_both_ways_in_millions_is_refused():
    assert (
        refusal_of("v mil. Kč\n;2024\nAktiva celkem;3,500\nStálá aktiva;1,250\nOběžná aktiva;2,250\n")
        == "ambiguous_number"
    )


@pytest.mark.parametrize(("line", "kind"), [
    ("podle vyhlášky č. 504/2002 Sb.", "nonprofit"), ("Jmění účetní jednotky;5", "public_sector"), ("Pohledávky za bankami;5", "bank"),
    ("Technické rezervy;5", "insurer"), ("Výkaz o finanční situaci", "ifrs"), ("Súvaha", "slovak"),
])  # fmt: skip
def test_other_kinds_of_statement_are_refused_by_name(line, kind):
    lines = small_company({2024: {}}).splitlines()
    lines.insert(6 if ";" in line else 1, line)
    assert refusal_of("\n".join(lines)) == f"form_{kind}"


def test_individual_statements_win_over_consolidated_ones():
    group = small_company({2024: {"cash": 9000}}).replace("Rozvaha a", "Konsolidovaná rozvaha a")
    books = books_of(group + small_company({2024: {}}))
    assert books.periods[0].figures["cash"] == 150
    assert notes(books, "consolidated_skipped")


def test_a_restated_comparative_wins_in_either_order_of_upload():
    first, later = small_company({2023: {}}), small_company({2024: {}, 2023: {"cash": 100}})
    for files in ((first, later), (later, first)):
        books = books_of(*files)
        assert figures_by_year(books)[2023]["cash"] == 100
        assert {(note["old"] - note["new"]) for note in notes(books, "restated")} == {50}


def test_a_thousandfold_jump_is_pointed_out():
    assert notes(books_of(small_company({2023: {}}, caption="v Kč"), small_company({2024: {}})), "unit_jump")


def test_a_correction_mends_the_sums_and_a_reading_survives_storage():
    (outcome,) = outcome_of(small_company({2023: {}, 2024: {}}).replace("Zásoby;150;150", "Zásoby;150;510"))
    reading = Reading.from_json(outcome.reading.to_json())
    assert reading == outcome.reading
    assert not merge([("a", reading)], {date(2024, 12, 31): {"inventories": 150}}).notes
