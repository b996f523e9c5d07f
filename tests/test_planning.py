"""The projection and the cash flow statement."""

import numpy as np
import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from engine.company import Company
from engine.indicators.catalogue import catalogue
from engine.planning.cash_flow import SECTIONS, cash_flow
from engine.planning.events import Step, events, limits
from engine.planning.plan import plan
from engine.planning.projection import project
from engine.planning.what_if import what_if
from engine.problems import Refusal
from tests.support.reading import books_of
from tests.support.samples import BATA, GALVANOVNA, small_company
from tests.test_scenarios import company_table, with_figures

STILL = {"volume_growth": 0, "repayments": 0}
_RANGES = {"percent": (-0.9, 2), "days": (0, 400), "amount": (0, 1e5), "count": (360, 365)}
any_drivers = st.fixed_dictionaries(
    {}, optional={key: st.floats(*_RANGES[driver.unit]) for key, driver in plan().drivers.items()}
)
any_changes = st.lists(st.tuples(st.sampled_from(sorted(events())), st.floats(0, 1)), max_size=2)
any_seasons = st.none() | st.lists(st.floats(0.01, 1), min_size=12, max_size=12)


@pytest.fixture(scope="module")
def table():
    return Company(books_of(small_company({2023: {}, 2024: {}}))).table


def close(values):
    return pytest.approx(values, rel=1e-9, abs=1e-3)


@given(st.integers(0, 11), any_drivers, any_changes, any_seasons, st.booleans())
def test_the_three_statements_tie_under_any_drivers(seed, drivers, changes, seasons, bad):
    table = company_table(seed)
    try:
        steps = [Step(event, np.interp(share, (0, 1), limits(table, 2, event)) / 2) for event, share in changes]
        projection = project(table, 2, steps, drivers, bad, seasons=seasons)
    except Refusal:
        reject()
    for lines in (projection.years, projection.months):
        assert lines["total_assets"] == close(lines["total_equity_and_liabilities"])
        flows = sum(lines[f"{part}_cash_flow"] for part in ("operating", "investing", "financing"))
        assert np.diff(lines["cash"] - lines["funding_gap"]) == close(flows[1:])
    for key, line in projection.lines.items():
        months = projection.months[key]
        is_balance = line.statement == "balance" or key == "net_cash"
        assert (months[12] if is_balance else months[1:].sum()) == close(projection.years[key][1]), key


@given(st.integers(0, 11))
def test_the_plan_starts_from_the_statements(seed):
    table = company_table(seed)
    start = project(table, 2).years
    keys = ("total_sales", "ebitda", "profit_before_tax", "net_profit", "total_assets", "equity")
    assert [start[key][0] for key in keys] == close([table.value(key, 2) for key in keys])


def test_with_no_change_each_year_repeats_the_last(table):
    years = project(table, 1, drivers=STILL).years
    for key in ("total_sales", "ebitda", "profit_before_tax", "fixed_assets", "inventories", "receivables", "loans"):
        assert years[key] == close([years[key][0]] * 6), key
    assert np.diff(years["cash"]) == close([140 * 0.79] * 5)


def test_a_year_of_growth_by_hand(table):
    drivers = {"volume_growth": 0.2, "wage_growth": 0.1, "investment": 150, "repayments": 40, "payout": 30}
    year = {key: values[1] for key, values in project(table, 1, drivers=drivers).years.items()}
    before_tax = 2400 - 1560 - 550 - (50 + 100 / 5) - 0.1 * (100 + 60) / 2
    assert year["net_profit"] == pytest.approx(before_tax * 0.79)
    assert year["cash"] == pytest.approx(150 + before_tax * 0.79 + 70 - 0.2 * (150 + 300 - 300) - 150 - 40 - 30)


@pytest.mark.parametrize("step", [
    Step("sales_change", 600), Step("price_change", -40), Step("wage_change", 50), Step("hire", 60),
    Step("material_cost_change", 30), Step("receivable_days_change", -15), Step("payable_days_change", 10),
    Step("sell_stock", 50), Step("bad_debt", 80), Step("pay_dividend", 100), Step("add_capital", 100),
    Step("buy_asset", 100), Step("sell_asset", 100), Step("interest_rate_change", 0.02), Step("take_short_loan", 200),
], ids=lambda step: step.event)  # fmt: skip
def test_the_plan_and_the_what_if_agree_on_an_event(table, step):
    changed, after = what_if(table, 1, [step]), project(table, 1, [step], STILL).years
    before = project(table, 1, drivers=STILL).years
    for key in ("profit_before_tax", "net_profit", "cash", "equity"):
        assert after[key][1] - before[key][1] == close(changed.table[key][-1] - table[key][1]), key


def test_loans_follow_their_schedules(table):
    table = with_figures(table, instalments=40)
    assert project(table, 1).years["loans"] == close([100, 60, 20, 0, 0, 0])
    financed = project(table, 1, [Step("buy_asset_on_loan", 300, rate=0, years=3)]).years
    assert financed["loans"] == close([100, 260, 120, 0, 0, 0])


def test_abridged_statements_repay_what_the_user_names_and_what_is_newly_borrowed(table):
    abridged = with_figures(table, **dict.fromkeys(("bank_loans", "long_term_bank_loans"), np.nan))
    assert project(abridged, 1, [Step("take_loan", 90, rate=0, years=3)]).years["loans"] == close([0, 60, 30, 0, 0, 0])
    assert project(with_figures(abridged, instalments=50), 1).years["loans"] == close([150, 100, 50, 0, 0, 0])


def test_an_overdraft_is_no_principal_falling_due(table):
    overdraft = with_figures(table, long_term_bank_loans=0, short_term_bank_loans=100)
    assert overdraft.value("principal_due", 1) == 0
    assert with_figures(table, short_term_bank_loans=30, bank_loans=130).value("principal_due", 1) == 30


def test_the_bad_case_earns_less_and_holds_less_cash_even_where_stock_is_large():
    table = Company(books_of(small_company({2023: {"sales": 1900}, 2024: {"stock": 1500}}))).table
    expected, bad = (project(table, 1, bad=bad).years for bad in (False, True))
    assert (bad["net_profit"] < expected["net_profit"])[1:].all() and (bad["net_cash"] < expected["net_cash"])[1:].all()


def test_a_slow_season_empties_the_account_where_even_months_do_not(table):
    assert project(table, 1).first_month_short is None
    late = project(table, 1, seasons=[0] * 9 + [1] * 3)
    assert late.months["total_sales"][10] == pytest.approx(2000 / 3) and 1 <= late.first_month_short <= 9


def test_a_part_year_is_scaled_by_the_season_that_it_covers(table):
    half = with_figures(table, months=6)
    assert project(half, 1).years["total_sales"][0] == 4000
    assert project(half, 1, seasons=[1] * 6 + [4] * 6).years["total_sales"][0] == pytest.approx(2000 / 0.8)


def test_depreciation_that_is_not_booked_yet_is_taken_from_last_year(table):
    half = with_figures(table, months=[12, 6], depreciation=[50, 0])
    assert project(half, 1).years["depreciation"][:2] == close([50, 50])


def test_a_plan_needs_an_income_statement():
    balance_only = Company(books_of(small_company({2024: {}}).partition("Tržby")[0])).table
    with pytest.raises(Refusal, match="event_needs"):
        project(balance_only, 0)


def test_the_plans_formulas_name_only_what_is_declared():
    drivers, lines = plan().drivers, plan().lines
    assert all({*line.formula.names()} <= drivers.keys() | lines.keys() for line in lines.values())
    read = [line.start for line in lines.values()] + [driver.default for driver in drivers.values()]
    names = {name.removeprefix("was_") for node in (*read, *plan().terms.values()) if node for name in node.names()}
    assert names - catalogue().keys() - drivers.keys() - plan().terms.keys() == {"season_factor"}


def test_break_even_and_its_kin_by_hand(table):
    expected = {"break_even_sales": 560 / 0.35, "safety_margin": 0.2, "operating_leverage": 700 / 150,
                "monthly_cash_costs": 1810 / 12, "self_financed_growth": 140 * 0.79 / 550}  # fmt: skip
    assert {key: table.value(key, 1) for key in expected} == pytest.approx(expected)
    told = with_figures(table, variable_services_share=0.5)
    assert told.value("break_even_sales", 1) == pytest.approx((560 + 650) / 0.675)
    for case in (table, told):
        at_point = what_if(case, 1, [Step("sales_change", case.value("break_even_sales", 1) - 2000)])
        assert at_point.table["profit_before_tax"][-1] == close(0)


@given(st.integers(0, 11), st.sampled_from([1, 2]))
def test_the_bridge_sums_exactly_and_leaves_nothing_unexplained(seed, row):
    table = company_table(seed)
    flow = cash_flow(table, row)
    change = table.value("ready_money", row) - table.value("ready_money", row - 1)
    assert table.value("net_profit", row) + sum(amount for _, amount in flow.bridge) == close(change)
    assert flow.values["flow_unexplained"] == close(0)
    assert all(
        sum(flow.values[key] for key in keys) == close(flow.values[total]) for total, keys in SECTIONS.items() if keys
    )


@pytest.mark.parametrize("path", [BATA, GALVANOVNA])
def test_published_statements_have_a_bridge_for_every_year_but_the_first(path):
    table = Company(books_of(path.read_bytes())).table
    assert cash_flow(table, 0) is None
    for row in range(1, table.size):
        assert abs(cash_flow(table, row).values["flow_unexplained"]) <= 0.005 * table["total_assets"][row]


def test_a_bridge_by_hand():
    years = {2023: {}, 2024: {"stock": 250, "receivables": 280, "fixed": 500, "long": 160, "cash": 72}}
    flow = cash_flow(Company(books_of(small_company(years))).table, 1)
    parts = {"investment_flow": -150, "flow_stock": -100, "flow_owners": -70, "flow_loans": 60, "flow_depreciation": 50,
             "flow_receivables": 20}  # fmt: skip
    assert flow.bridge == list(parts.items()) and not flow.printed


def test_a_printed_cash_flow_is_used_even_with_one_balance_sheet():
    printed = {"operating_cash_flow": 90, "investing_cash_flow": -70, "financing_cash_flow": -5, "cf_inventories": -33}
    first = Company(books_of(small_company({2024: {}}))).table
    flow = cash_flow(with_figures(first, **printed), 0)
    assert flow.printed and (flow.values["cash_change"], flow.values["flow_stock"]) == (15, -33)
