"""Expected values are hand calculations on the small company: assets 1,000, sales 2,000, EBITDA 200, profit 112."""

from contextlib import closing
from datetime import date

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.dossier import Dossier, Profile
from bot.intent import Intent
from bot.views.decisions import borrowing, credit, payout, solvency, spending, worth
from bot.views.view import View
from engine.indicators.catalogue import catalogue
from engine.indicators.table import Table
from engine.planning.events import Step
from engine.planning.what_if import what_if
from rules.decisions import asking
from rules.reasoner import Reasoner
from tests.support.reading import books_of
from tests.support.samples import small_company
from tests.test_rules import plainly_evaluated

TODAY = date(2025, 6, 15)
RICH = {"cash": 800}


@pytest.fixture(scope="module")
def firm(reasoner):
    def make(changes=None, today=TODAY, running=reasoner, **figures):
        books = books_of(small_company({2023: changes or {}, 2024: changes or {}}))
        books.periods[-1].figures.update(figures)
        return View(Dossier(books, Profile(), running), "en", today)

    return make


def ask(answer, view, **slots):
    reply = answer(view, Intent("question", slots=slots))
    return reply.decision, reply.text.plain().replace("\u00a0", " ")


def value(view, key):
    return view.table.value(key, view.latest)


def test_the_quantities_by_hand(firm):
    view = firm(RICH, instalments=20)
    reserve = 2 * (1300 + 500 + 10) / 12 + 20
    monthly = (0.0398 + 0.03) / 12
    annuity = sum((1 + monthly) ** -month for month in range(1, 61))
    expected = {
        "debt_service_cover": (200 - 28) / (10 + 20),
        "cash_reserve": reserve,
        "payout_ceiling": 1150,
        "payout_capacity": 800 - reserve,
        "borrowing_capacity": (172 / 1.2 - 30) / 12 * annuity,
        "credit_limit": 125,
        "worth_low": 3 * 200 + 800 - 100,
        "worth_high": 6 * 200 + 800 - 100,
        "effective_tax_rate": 0.2,
    }
    assert {key: value(view, key) for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("figures", "ceiling"),
    [
        ({}, 500),
        ({"development_results": 120}, 380),
        ({"other_capital_funds": 200, "equity": 800}, 700),
        ({"reserve_fund": 50, "profit_funds": 50, "equity": 650}, 500),
        ({"equity": 450}, 350),  # a negative revaluation: equity may not fall below share capital
    ],
)
def test_the_legal_ceiling(firm, figures, ceiling):
    assert value(firm(**figures), "payout_ceiling") == ceiling


changes = st.fixed_dictionaries(
    {"cash": st.integers(0, 2000), "long": st.integers(0, 600), "costs": st.integers(1000, 1500)}
)


@settings(max_examples=20)
@given(changes, st.floats(1, 2000), st.sampled_from(["take_loan", "take_short_loan"]))
def test_a_new_loan_never_raises_what_can_be_borrowed(firm, changes, amount, event):
    view = firm(changes)
    after = what_if(view.table, view.latest, [Step(event, amount)])
    assert after.table.value("borrowing_capacity", after.first) <= value(view, "borrowing_capacity") + 1e-6


@given(st.lists(st.floats(0, 900), min_size=4, max_size=4), st.sampled_from([0, 1]))
def test_more_debt_in_the_statements_never_raises_it_either(amounts, short):
    def capacity(long_loans, short_loans):
        loans = long_loans + short_loans
        figures = {
            "year": [2024], "long_term_bank_loans": long_loans, "short_term_bank_loans": short_loans, "bank_loans": loans,
            "equity": 900, "total_assets": 1000 + loans, "profit_before_tax": 400, "interest_expense": 20,
            "depreciation": 80, "income_tax": 84,
        }  # fmt: skip
        return Table.of(pd.DataFrame(figures)).value("borrowing_capacity", 0)

    long_loans, short_loans, more, _ = amounts
    assert capacity(long_loans + more * (1 - short), short_loans + more * short) <= capacity(long_loans, short_loans)


@settings(max_examples=6)
@given(st.integers(500, 3000), st.integers(0, 200), st.integers(1000, 1300))
@pytest.mark.parametrize(
    ("answer", "key"),
    [(borrowing.loan, "borrowing_capacity"), (payout.payout, "payout_capacity"), (credit.credit, "credit_limit"),
     (spending.cost, "cost_capacity"), (spending.purchase, "spare_cash")],
)  # fmt: skip
def test_the_stated_maximum_is_a_yes_and_a_little_more_is_not(firm, answer, key, cash, long, costs):
    view = firm({"cash": cash, "long": long, "costs": costs})
    stated = float(f"{value(view, key):.3g}")
    yearly = {"period": "year"} if answer is spending.cost else {}
    assert ask(answer, view, amount=stated, **yearly)[0] == "yes"
    assert ask(answer, view, amount=stated * 1.02, **yearly)[0] == ("conditional" if key == "spare_cash" else "no")


def test_a_payout_is_given_gross_and_net(firm):
    decision, text = ask(payout.payout, firm(RICH), amount=400, tax="yes")
    assert decision == "yes" and "CZK 340k net" in text.splitlines()[0]
    assert "Yes, CZK 400k" in ask(payout.payout, firm(RICH), amount=340, basis="net")[1]


def test_the_law_bars_some_payouts(firm):
    assert ask(payout.payout, firm(RICH, today=date(2025, 12, 31)))[0] == "yes"
    for view, section in (
        (firm(RICH, today=date(2026, 1, 1)), "34(1)"),
        (firm(RICH, overdue_liabilities=2000), "40(3)"),
        (firm({"short": 900}), "34 and 40"),
    ):
        decision, text = ask(payout.payout, view, amount=10)
        assert decision == "no" and section in text


def test_interim_statements_allow_only_an_advance(reasoner):
    books = books_of(small_company({2024: RICH}))
    books.periods[0].months, books.periods[0].end = 9, date(2024, 9, 30)
    decision, text = ask(payout.payout, View(Dossier(books, Profile(), reasoner), "en", date(2024, 11, 1)))
    assert decision == "conditional" and "section 35" in text


def test_a_person_costs_the_gross_wage_with_insurance(firm):
    decision, text = ask(spending.person, firm(), wage=5)
    assert decision == "yes" and "CZK 80.3k a year" in text and "CZK 59.7k" in text
    assert ask(spending.person, firm(), wage=5, people=2)[0] == "no"
    assert spending.person(firm(), Intent("question", slots={"wage": 600})).status == "asked_back"


def test_a_monthly_payment_gives_the_loan_or_its_term(firm):
    # 100,000 at 6 % over five years is 1,933.28 a month.
    assert "carry CZK 100k" in ask(borrowing.loan, firm(), payment=1.93328, rate=0.06)[1]
    assert "over 5 years" in ask(borrowing.loan, firm(), amount=100, payment=1.93328, rate=0.06, years=9)[1]


def test_an_overdraft_has_no_instalments(firm):
    table = asking(firm().table, asked_loan=100, asked_rate=0.08, asked_revolving=1)
    assert table.value("new_debt_service", 1) == pytest.approx(8)


def test_loans_of_an_abridged_balance_sheet_are_estimated_from_interest():
    table = Table.of(pd.DataFrame({"year": [2024], "interest_expense": 69.8, "liabilities": 5000}))
    assert table.value("loans_owed", 0) == pytest.approx(1000)


@pytest.mark.parametrize(
    "figures", [{"insolvency_running": 1}, {"insolvency_petition": 1}, {"in_liquidation": 1}, {"sales": 0}]
)
def test_some_customers_get_no_credit(firm, figures):
    view = firm(**figures)
    decision, text = ask(credit.credit, view, amount=1)
    assert decision == "no" and "prepayment" in text and value(view, "credit_limit") == 0


def test_the_limit_is_capped_by_purchases_and_the_term_by_the_verdict(firm):
    view = firm({"cash": 2000})
    assert "limit of CZK 107k" in ask(credit.credit, view, amount=100, days=30)[1]  # 1,300 × 30 / 365
    assert ask(credit.credit, view, amount=100, days=90)[0] == "conditional"
    assert ask(credit.credit, view, amount=150, days=60, period="month")[0] == "no"


def test_an_order_ties_up_its_costs_until_it_is_paid(firm):
    assert "about CZK 905k" in ask(spending.order, firm(), amount=1000, days=60)[1]
    assert "about CZK 453k" in ask(spending.order, firm(), amount=1000, days=60, duration=0.5)[1]
    assert ask(spending.order, firm(), amount=1000, share=0.85)[0] == "yes"


def test_an_investment_is_placed_by_the_value_before_it(firm):
    assert (
        "CZK 1.2m for the whole company is fair"
        in ask(worth.worth, firm(), amount=300, share=0.2, deal="investment")[1]
    )
    assert "CZK 1.5m for the whole company is high" in ask(worth.worth, firm(), amount=300, share=0.2)[1]


def test_overdue_debts_beyond_cash_raise_the_duty_to_file(firm):
    assert ask(solvency.must_file, firm())[0] == "no"
    decision, text = ask(solvency.must_file, firm(), amount=200)
    assert decision == "conditional" and "no cash for its overdue debts" in text


def test_difficulty_bars_a_subsidy(firm):
    assert ask(solvency.difficulty, firm(equity=49))[0] == "yes"
    assert ask(solvency.difficulty, firm(equity=49), about="subsidy")[0] == "no"
    assert ask(solvency.difficulty, firm(equity=50))[0] == "no"


def test_a_user_changes_a_threshold_and_replaces_an_answer(firm, tmp_path):
    (tmp_path / "bands.yaml").write_text("all: {reserve_months: [4, null]}")
    (tmp_path / "own.yaml").write_text(
        "loan_likely: {answers: loan, when: [equity > 0], title: Klidně. | By all means., text: loan_unlikely,"
        " source: Ours, fires: [{equity: 1}], quiet: [{equity: 0}]}"
    )
    with closing(Reasoner(tmp_path)) as running:
        view = firm(RICH, running=running, instalments=0)
        assert "At most CZK 197k" in ask(payout.payout, view)[1]  # 800 − 4 × 1,810 / 12
        assert ask(borrowing.loan, view)[1].startswith("By all means.")


def test_durable_rules_agrees_with_a_plain_evaluator_on_questions(reasoner, firm):
    told = [key for key in catalogue() if key.startswith(("asked_", "granted_"))] + ["statements_expired"]
    random = np.random.default_rng(0)
    for view in (firm(), firm(RICH), firm({"short": 900}), firm({"costs": 1500})):
        for _ in range(6):
            table = asking(view.table, **{key: random.choice([None, 0, 20, 300, 5000]) for key in told})
            assert set(reasoner.fired(table, [1])[0]) == plainly_evaluated(reasoner.base, table)[1]


def test_a_question_with_an_amount_and_its_follow_ups(office):
    office.send(small_company({2024: RICH}))
    assert "Ano, 300 tis. Kč" in office.say("můžeme si půjčit 300 tisíc?")
    longer = office.say("a na 8 let?")
    assert "Ano, 300 tis. Kč" in longer and "na 8 let" in longer
    assert "na 3 roky" in office.press(longer.button("Na 3"))
    office.say("můžu si vyplatit 200 tisíc?")
    assert "170 tis. Kč" in office.say("a kolik z toho bude daň?").splitlines()[0]
    assert office.say("můžu si dovolit dalšího zaměstnance?").replies[0].status == "asked_back"
    assert "642 tis. Kč" in office.say("40 tisíc")
    assert "Kolika lidem" in office.say("můžu všem přidat 1 tisíc měsíčně?")
    rise = office.say("4 lidem")
    assert "64,2 tis. Kč ročně" in rise and "Uloženo" not in rise
