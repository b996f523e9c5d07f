import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from engine.company import Company
from engine.indicators.formula import parse
from engine.planning.events import Step, events, limits
from engine.planning.goals import goal_seek
from engine.planning.loans import annuity
from engine.planning.what_if import what_if
from engine.problems import Refusal
from tests.support.reading import books_of
from tests.support.samples import GALVANOVNA, small_company
from tests.test_indicators import invented_company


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
])  # fmt: skip
def test_events_by_hand(table, step, expected):
    scenario = what_if(table, 0, [step])
    assert {key: scenario.table.value(key, scenario.first) for key in expected} == pytest.approx(expected)


@given(st.integers(0, 1000), st.sampled_from(sorted(events())), st.floats(0, 1))
def test_every_event_keeps_the_books_balanced(seed, event, share):
    table = invented_company(seed).table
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


def test_goal_seek_finds_the_least_amount_or_says_that_none_will_do(table):
    assert goal_seek(table, 0, "refinance", parse("current_ratio >= 3")) == 100
    assert goal_seek(table, 0, "cost_change", parse("net_profit >= 191")) == -100
    assert goal_seek(table, 0, "refinance", parse("current_ratio >= 1")) == 0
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


def test_the_instalment_of_a_loan():
    assert annuity(200_000, 0.06, 30) / 12 == pytest.approx(1199.10, abs=0.005)  # as in any mortgage table
