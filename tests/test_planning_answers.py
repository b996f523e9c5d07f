"""What the user reads from the financial model."""

from datetime import date

import pytest

from bot.dossier import Dossier, Profile
from bot.drawing.charts import draw
from bot.intent import EventRequest, Intent
from bot.views import cash, earning_power, outlook, scenarios
from bot.views.runway import runway
from bot.views.steps import steps_of
from bot.views.view import View
from engine.problems import Refusal
from tests.support.reading import books_of
from tests.support.samples import small_company


@pytest.fixture
def view_of(reasoner):
    def view(years=None, **figures):
        books = books_of(small_company(years or {2023: {}, 2024: {}}))
        books.periods[-1].months = figures.pop("months", 12)
        books.periods[-1].figures.update(figures)
        return View(Dossier(books, Profile(), reasoner), "en", date(2025, 6, 1))

    return view


def said(answer, view, *events, **fields):
    return answer(view, Intent("", events=list(events), **fields)).text.plain().replace("\u00a0", " ")


@pytest.mark.parametrize(("request_", "amount"), [
    (EventRequest("sales_change", share=0.1, sign=-1), -200),
    (EventRequest("sales_change", amount=2500, to_level=True), 500),
    (EventRequest("receivable_days_change", days=30, to_level=True), 30 - 54),
    (EventRequest("payable_days_change", days=10, sign=-1), -10),
    (EventRequest("interest_rate_change", rate=0.065, to_level=True), 0.065 - 0.1),
    (EventRequest("interest_rate_change", rate=0.01, sign=-1), -0.01),
    (EventRequest("sell_stock", amount=100, to_level=True), 50),
    (EventRequest("repay_loan"), 100),
])  # fmt: skip
def test_a_request_is_sized_against_the_statements(view_of, request_, amount):
    assert steps_of(view_of(), [request_], 1)[0].amount == pytest.approx(amount)


def test_half_a_year_takes_half_of_a_yearly_amount_and_all_of_a_single_one(view_of):
    requests = [EventRequest("cost_change", 120), EventRequest("pay_dividend", 50)]
    assert [step.amount for step in steps_of(view_of(months=6), requests, 1)] == [60, 50]


def test_a_what_if_leads_with_the_result_and_says_how_it_was_read(view_of):
    text = said(scenarios.scenario, view_of(), EventRequest("services_cost_change", 240, monthly=True, said="rent"))
    assert text.startswith("The company would fall into a loss of CZK 100k before tax")
    assert "“rent” = change in the cost of services +CZK 240k a year (CZK 20k a month)" in text


def test_growth_leads_with_the_cash_that_it_needs(view_of):
    text = said(scenarios.scenario, view_of({2024: {"stock": 1000}}), EventRequest("sales_change", share=1))
    assert text.startswith("Such growth needs CZK 1m") and "missing CZK 297k" in text  # 1000 - 150 - 700 × 0.79


def test_a_payout_that_empties_the_account_is_warned_of_and_not_praised(view_of):
    text = said(scenarios.scenario, view_of(), EventRequest("pay_dividend", 100))
    assert "would cover 10 days of costs" in text and "keeps CZK 85k" in text and "verdict stays" not in text


def test_a_missing_size_is_asked_for_and_a_missing_row_is_named(view_of):
    assert scenarios.scenario(view_of(), Intent("", events=[EventRequest("hire")])).status == "asked_back"
    assert scenarios.scenario(view_of(), Intent("", events=[EventRequest("repay_owner_loan")])).status == "asked_back"
    with pytest.raises(Refusal, match="event_needs"):
        said(scenarios.scenario, view_of(), EventRequest("services_cost_change", share=0.1))


def test_the_last_full_year_stands_in_for_interim_statements_that_lack_the_row(view_of):
    view = view_of({"31.12.2023": {}, "30.6.2024": {}}, months=6, personnel_costs=float("nan"))
    text = said(scenarios.scenario, view, EventRequest("wage_change", share=0.1))
    assert "fall by CZK 50k" in text and "I restate 2023" in text


def test_a_goal_is_sought_after_the_changes_that_have_a_size(view_of):
    changes = EventRequest("wage_change", share=0.1), EventRequest("price_change")
    text = said(scenarios.goal, view_of(), *changes, topic="profit_before_tax", value=140)
    assert text.startswith("Change in selling prices: +2.5%, or +CZK 50k a year.")


def test_a_yearly_target_is_halved_for_half_a_year(view_of):
    text = said(scenarios.goal, view_of(months=6), EventRequest("price_change"), topic="profit_before_tax", value=480)
    assert text.startswith("Change in selling prices: +5.0%") and "CZK 480k a year" in text


def test_the_bridge_names_what_took_the_cash_or_what_it_lacks(view_of):
    view = view_of({2023: {}, 2024: {"stock": 370, "cash": 42}})
    assert "cash fell by CZK 108k. What took most: more stock (CZK 220k)" in said(cash.bridge, view)
    assert "Operating cash flow: −CZK 58k" in said(cash.statement, view)
    assert "balance sheet at its start" in said(cash.bridge, view_of({2024: {}}))


def test_runway_is_given_at_the_outflow_and_with_no_income(view_of):
    view = view_of({2023: {"stock": 38, "cash": 300}, 2024: {"stock": 300}})
    assert said(runway, view).startswith(
        "At the net outflow so far, CZK 12.5k a month, cash (CZK 150k) lasts 12 months"
    )
    assert "would last 30 days" in said(runway, view, slots={"income": "none"}).splitlines()[0]


def test_break_even_a_day_follows_the_days_open(view_of):
    text = said(earning_power.break_even, view_of(open_days=250), slots={"period": "day"})
    assert text.startswith("Breaking even takes sales of CZK 6.4k a day")


def test_one_year_of_history_is_enough_for_an_outlook_and_facts_steer_it(view_of):
    text = said(outlook.outlook, view_of({2024: {}}, planned_growth=0.2))
    assert text.startswith("Outlook for 2025: sales of CZK 2.4m")
    assert "The bad case (sales −10.0%" in text and "seasons are not known" in text
    assert "2029: sales of CZK 2.6m" in said(
        outlook.outlook, view_of(), EventRequest("sales_change", 600), slots={"years": 5}
    )


def test_an_indicator_is_read_off_the_plan(view_of):
    text = said(outlook.outlook, view_of({2024: {}}, instalments=0), topic="debt_ratio")
    assert text.startswith("Debt ratio, outlook for 2025: 36.0%")  # 400 / (1000 + 140 × 0.79)


def test_one_offs_and_the_way_to_positive_equity(view_of):
    assert "a loss of CZK 60k" in said(earning_power.without_one_offs, view_of(asset_sales=200))
    assert "in about 5 years" in said(earning_power.positive_equity, view_of({2024: {"long": 1260}}))


def test_the_charts_draw(view_of):
    view = view_of({2023: {}, 2024: {"stock": 370, "cash": 42}})
    assert all(draw(chart).startswith(b"\x89PNG") for chart in (outlook.cash_chart(view), cash.bridge_chart(view, 1)))


def test_a_plan_keeps_its_changes_under_its_buttons(office):
    office.send(small_company({2023: {}, 2024: {}}))
    plan = office.say("výhled na příští rok s růstem 25 %")
    assert plan.startswith("Výhled na rok 2025: tržby 2,5 mil. Kč")
    five_years = office.press(plan.button("Na pět let"))
    assert "2029: tržby 2,5 mil. Kč" in five_years
    assert office.press(five_years.button("Graf")).replies[0].attachment.spec["periods"][-1] == "2029"


def test_a_tap_changes_the_variable_share_of_services(office):
    office.send(small_company({2024: {}}))
    office.press(office.say("jaký je bod zvratu?").button("Variabilní služby 0"))
    assert "utržit 1,86 mil. Kč ročně" in office.say("jaký je bod zvratu?")
