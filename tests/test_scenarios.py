from functools import cache

import numpy as np
import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from engine.company import Company
from engine.indicators.catalogue import check_names, indicator_keys
from engine.indicators.formula import parse
from engine.indicators.table import Table
from engine.planning.events import Step, events, limits
from engine.planning.goals import goal_seek
from engine.planning.loans import annuity
from engine.planning.what_if import what_if
from engine.problems import Refusal
from tests.support.companies import invent
from tests.support.printing import Design, as_csv, grid
from tests.support.reading import books_of
from tests.support.samples import GALVANOVNA, small_company


@cache
def company_table(seed):
    statements = grid(invent(seed, years=3), Design(year_headings=True, empty_rows="dropped"))
    return Company(books_of(as_csv(statements))).table


def with_figures(table, **figures):
    columns = {key: np.full(table.size, value, dtype=float) for key, value in figures.items()}
    return Table({**table.given, **columns}, table.links, table.options)


@pytest.fixture(scope="module")
def table():
    return Company(books_of(small_company({2024: {}}))).table


@pytest.mark.parametrize(("step", "expected"), [
    (Step("cost_change", -100), {"profit_before_tax": 240, "net_profit": 112 + 79, "cash": 229, "equity": 679}),
    (Step("sales_change", -200), {"total_sales": 1800, "operating_result": 150 - 70, "cash": 150 - 70 * 0.79 + 15}),
    (Step("cost_change", 500), {"income_tax": 0, "net_profit": -360, "cash": 0, "short_term_bank_loans": 322}),
    (Step("take_loan", 1000, rate=0.05), {"interest_expense": 60, "long_term_liabilities": 1100, "cash": 1150 - 39.5}),
    (Step("repay_loan", 50), {"bank_loans": 50, "interest_expense": 5, "cash": 100 + 5 * 0.79}),
    (Step("refinance", 100), {"short_term_liabilities": 200, "long_term_liabilities": 200, "cash": 150}),
    (Step("buy_asset", 100, years=5), {"fixed_assets": 480, "depreciation": 70, "cash": 50 + 20 * 0.21}),
    (Step("pay_dividend", 100), {"equity": 500, "net_profit": 112, "cash": 50}),
    (Step("sell_stock", 50), {"inventories": 100, "cash": 200, "total_assets": 1000}),
    (Step("sales_change", 2000), {"inventories": 300, "current_receivables": 600, "cash": 150 + 700 * 0.79 - 150}),
    (Step("hire", 100), {"personnel_costs": 633.8, "profit_before_tax": 6.2}),
    (Step("bad_debt", 100), {"net_profit": 12, "cash": 50, "ordinary_profit": 140}),
    (Step("receivable_days_change", -18), {"current_receivables": 200, "cash": 250}),
    (Step("payable_days_change", 36), {"trade_payables": 430, "cash": 280}),
    (Step("inventory_days_change", 9), {"inventory_days": 36, "cash": 100}),
    (Step("interest_rate_change", 0.02), {"interest_expense": 12}),
    (Step("sell_asset", 100), {"fixed_assets": 300, "cash": 250, "net_profit": 112, "ordinary_profit": 140}),
    (Step("lease", 200, rate=0, years=4), {"fixed_assets": 550, "bank_loans": 250, "cash": 100 + 50 * 0.21}),
])  # fmt: skip
def test_events_by_hand(table, step, expected):
    scenario = what_if(table, 0, [step])
    assert {key: scenario.table.value(key, scenario.first) for key in expected} == pytest.approx(expected)


@given(st.integers(0, 11), st.sampled_from(sorted(events())), st.floats(0, 1))
def test_every_event_keeps_the_books_balanced(seed, event, share):
    table = company_table(seed)
    try:
        low, high = limits(table, 2, event)
    except Refusal:
        reject()
    after = what_if(table, 2, [Step(event, low + share * (high - low))]).table
    sums = (
        "total_assets - equity - liabilities - accrued_liabilities",
        "total_assets - fixed_assets - current_assets - accrued_assets",
        "net_profit - current_year_result",
    )
    assert [after.evaluate(parse(gap))[-1] for gap in sums] == pytest.approx([0, 0, 0], abs=1e-3)


@given(st.integers(0, 11), st.sampled_from(sorted(events())))
def test_no_change_means_no_change(seed, event):
    table = company_table(seed)
    try:
        after = what_if(table, 2, [Step(event, 0)]).table
    except Refusal:
        reject()
    keys = indicator_keys()
    assert [after[key][-1] for key in keys] == pytest.approx([table[key][2] for key in keys], nan_ok=True)


def test_events_name_only_what_is_declared():
    for event in events().values():
        for node in filter(None, (*event.postings.values(), *event.limits, event.base)):
            check_names(node, ("amount", "rate", "years", "payment", "repaid", "interest"))


def test_each_step_sees_the_one_before(table):
    after = what_if(table, 0, [Step("price_change", 200), Step("sales_change", -220)]).table
    assert after["operating_result"][-1] == pytest.approx(2000 * 1.1 * 0.9 - 1300 * 0.9 - 550)
    with pytest.raises(Refusal, match="event_out_of_range"):
        what_if(table, 0, [Step("repay_loan", 60), Step("repay_loan", 60)])


@pytest.mark.parametrize(("event", "equity", "cash"), [
    ("capitalise_owner_loan", 750, 150), ("forgive_owner_loan", 600 + 150 * 0.79, 150 - 150 * 0.21), ("repay_owner_loan", 600, 0),
])  # fmt: skip
def test_an_owners_loan_goes_short_part_first(table, event, equity, cash):
    lent = with_figures(table, owner_payables=100, long_term_owner_payables=80)
    after = what_if(lent, 0, [Step(event, 150)]).table
    keys = ("owner_payables", "long_term_owner_payables", "equity", "cash")
    assert [after[key][-1] for key in keys] == pytest.approx([0, 30, equity, cash])


@pytest.mark.parametrize("event", ["take_loan", "buy_asset_on_loan", "lease"])
def test_a_new_loan_adds_its_instalment_to_debt_service(table, event):
    after = what_if(table, 0, [Step(event, 500, rate=0.06, years=4)]).table
    assert after["debt_service"][-1] - table["debt_service"][0] == pytest.approx(annuity(500, 0.06, 4))


def test_goal_seek_finds_the_least_amount_or_says_that_none_will_do(table):
    assert goal_seek(table, 0, "refinance", parse("current_ratio >= 3")) == 100
    assert goal_seek(table, 0, "cost_change", parse("net_profit >= 191")) == -100
    assert goal_seek(table, 0, "refinance", parse("current_ratio >= 1")) == 0
    assert goal_seek(table, 0, "cost_change", parse("profit_before_tax >= 140"), after=[Step("wage_change", 40)]) == -40
    assert goal_seek(table, 0, "sell_stock", parse("roe >= 0.5")) is None


def test_the_galvanovnas_uncovered_debt():
    table = Company(books_of(GALVANOVNA.read_bytes())).table
    assert goal_seek(table, 11, "refinance", parse("net_working_capital >= 0")) == 11_121 - 10_785


def test_what_cannot_be_done_or_known_is_refused(table):
    with pytest.raises(Refusal, match="event_out_of_range"):
        what_if(table, 0, [Step("sell_stock", 151)])
    balance_only = Company(books_of(small_company({2024: {}}).partition("Tržby")[0])).table
    with pytest.raises(Refusal, match="event_needs"):
        what_if(balance_only, 0, [Step("sales_change", 10)])
    with pytest.raises(Refusal, match="event_has_no_base"):
        what_if(with_figures(table, bank_loans=0), 0, [Step("interest_rate_change", 0.01)])


def test_the_instalment_of_a_loan():
    assert annuity(200_000, 0.06, 30) / 12 == pytest.approx(1199.10, abs=0.005)  # as in any mortgage table
