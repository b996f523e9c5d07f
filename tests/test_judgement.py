"""Small firms of each kind get the verdict, the story and the plan that an adviser would give."""

import csv
import os
from pathlib import Path

import numpy as np
import pytest

from bot.dossier import Dossier, Profile
from bot.intent import Intent
from bot.texts import Texts
from bot.views import diagnosis
from bot.views.risk import risk_score
from engine.formatting import czech_prepositions, format_value
from engine.indicators.scorecard import terms
from engine.indicators.sector_figures import sector_figure
from engine.indicators.sectors import sector_code
from rules.reasoner import example_table
from tests.support.firms import BUILDER, HOLDING, LANDLORD, PUB, SERVICES, SHELL, SHOP, statements, view_of
from tests.support.reading import books_of
from tests.support.samples import BATA

MORTGAGED = {"long_loan": 16000}
GROWING_SHOP = (
    {"goods_sales": 10000, "goods_cost": 7000, "services": 1200, "wages": 1300, "goods": 1200}, {"goods": 5000,
    "cash": 100, "short_loan": 2000},
)  # fmt: skip


def first_screen(view):
    return diagnosis.summary(view, Intent("summary")).text.plain().replace("\u00a0", " ")


def judged(view):
    return view.dossier.assessment(view.latest)


@pytest.mark.parametrize(
    ("firm", "kind", "verdict", "story", "never"),
    [
        ((SHELL, {}, {}), "dormant", "healthy", "dormant", "ozdravení"),
        ((SHELL | {"suppliers": 600}, {}, {}), "dormant", "at_risk", "dormant", "Zdražte"),
        ((HOLDING, {}, {}), "holding", "healthy", "lives_on_dividends", "Zdražte"),
        ((HOLDING, {}, {"dividends": 0}), "holding", "healthy", "lives_on_dividends", "ztrát"),
        ((HOLDING | {"long_loan": 12000, "short_loan": 2000, "interest": 900, "dividends": 0, "cash": 100}, {}, {}),
         "holding", "at_risk", "instalments_not_covered", "Zdražte"),
        ((LANDLORD, MORTGAGED, {}), "landlord", "healthy", "rent_covers_debt", "převyšují"),
        ((LANDLORD | {"depreciation": 2300}, MORTGAGED, {}), "landlord", "healthy", "rent_covers_debt", "ozdravení"),
        ((LANDLORD, MORTGAGED, {"sales": 1700, "cash": 100}), "landlord", "at_risk", "instalments_not_covered", "odpisy"),
        ((BUILDER, {"jobs": 5000, "jobs_change": 0, "sales": 41000, "advances": 4000}, {}),
         "contractor", "healthy", "jobs_in_progress", "zásob"),
        ((BUILDER | {"advances": 1000, "cash": 300, "short_loan": 7000}, {}, {}),
         "contractor", "watch", "financing_customers_jobs", "Snižte zásoby"),
        ((PUB, {"sales": 5500}, {}), "services", "watch", "owners_cover_deficit", "musí vložit"),
        ((PUB, {"sales": 5500}, {"sales": 5400}), "services", "at_risk", "owners_cover_deficit", "Kritický"),
        ((SHOP, *GROWING_SHOP), "trader", "watch", "growth_eats_cash", "dluhy neberte"),
        ((SERVICES, {"sales": 10000}, {}), "services", "healthy", "recovery", "ztrátové"),
        ((SERVICES | {"sales": 8000, "other_income": 3000}, {}, {}), "services", "healthy", "profit_not_from_sales", "půjčit"),
        ((SERVICES, {}, {"insurance": 700, "cash": 100}), "services", "at_risk", "insurance_arrears", "zdravá\n"),
        ((SERVICES, {}, {"taxes": 1500, "cash": 100, "customers": 3500}), "services", "watch", "tax_arrears", "Ohrožená"),
        ((SERVICES | {"sales": 8000}, {}, {}), "services", "at_risk", "deep_losses", "pozornost"),
    ],
)  # fmt: skip
def test_the_kind_decides_the_story_and_the_verdict(reasoner, firm, kind, verdict, story, never):
    view = view_of(reasoner, statements(*firm))
    assert (view.table.kind(view.latest), judged(view).verdict, judged(view).story.id) == (kind, verdict, story)
    assert never not in first_screen(view)


def test_the_user_overrides_the_kind_and_its_bands(reasoner):
    text = statements(LANDLORD, MORTGAGED, {})
    assumed, stated = view_of(reasoner, text), view_of(reasoner, text, settings={"kind": "services"})
    assert "debt_beyond_cash_flow" in set(judged(stated).fired) - set(judged(assumed).fired)
    assert (assumed.table.options.band("debt_ratio")[1], stated.table.options.band("debt_ratio")[1]) == (0.8, 0.6)


def test_owners_loans_excuse_negative_equity_unless_the_user_calls_them_debt(reasoner):
    text = statements(PUB, {}, {})
    excused = judged(view_of(reasoner, text)).finding("negative_equity")
    assert (excused.explained_by, excused.is_problem) == ("owners_cover_deficit", False)
    assert judged(view_of(reasoner, text, settings={"owner_loans": "debt"})).verdict == "at_risk"


def test_capitalising_an_owners_loan_comes_before_new_money(reasoner):
    view = view_of(reasoner, statements(PUB, {}, {}))
    plan = view.dossier.plan(view.latest)
    # Short-term debts of 2,400 against current assets of 450.
    assert [(step.event, step.amount) for step in plan.steps] == [("capitalise_owner_loan", 1950)]
    assert plan.verdict_rule.verdict == "healthy"


def test_findings_on_the_same_stock_name_one_amount(reasoner):
    view = view_of(reasoner, statements(SHOP, {}, {"goods": 4500, "cash": 200}))
    narrator, names = view.narrator(view.latest), ("inventory_outgrows_sales", "liquidity_tied_in_inventory")
    first, second = (narrator.account(judged(view).finding(name)).action for name in names)
    assert first == second and (first.event, first.amount) == ("sell_stock", 1100)  # a quarter of it, rounded down


@pytest.mark.parametrize(
    ("years", "said", "not_said"),
    [
        (({}, {"services": 7500}), "nakupované služby", "odpisy"),
        (({"services": 9000}, {"services": 9000, "depreciation": 225}), "Ztráta se opakuje", "přispěly"),
        (({}, {"sales": 10000}), "pokles obratu", "přispěly"),
    ],
)
def test_a_cause_explains_a_real_part_of_the_loss(reasoner, years, said, not_said):
    text = first_screen(view_of(reasoner, statements(SERVICES, *years)))
    assert said in text and not_said not in text


def test_no_cause_is_named_from_rows_that_fail_their_sum(reasoner):
    text = statements(SERVICES, {}, {"wages": 6500, "materials": 100}).replace("energie;0;100", "energie;0;3100")
    assert "materiál" not in first_screen(view_of(reasoner, text)).replace("spotřeba materiálu", "")


def test_cash_with_the_group_is_no_shortage(reasoner):
    view = view_of(reasoner, statements(SERVICES | {"cash": 10, "group": 9000, "suppliers": 3000}, {}, {}))
    assert judged(view).verdict == "healthy" and not any(finding.is_problem for finding in judged(view).findings)


def test_receivables_do_not_outgrow_sales_that_fell(reasoner):
    assert (
        "receivables_outgrow_sales"
        not in judged(view_of(reasoner, statements(SERVICES, {}, {"sales": 11000, "customers": 1900}))).fired
    )


def test_a_fact_changes_the_diagnosis_at_once(reasoner):
    view = view_of(reasoner, statements(SERVICES), facts={"overdue_liabilities": 60})
    assert (judged(view).verdict, judged(view).story.id) == ("watch", "overdue_debts")


def test_why_gives_reasons_and_no_inequalities(reasoner):
    for firm in ((SERVICES,), (PUB, {}, {}), (LANDLORD, MORTGAGED, {"sales": 1700}), (SHELL,), (HOLDING,)):
        text = diagnosis.why_verdict(view_of(reasoner, statements(*firm)), Intent("why")).text.plain()
        assert "Kč" in text and not set("<>≤≥=") & set(text)


def test_a_finding_can_be_hidden_and_shown_again_and_the_verdict_stays(office):
    office.send(statements(SHOP, *GROWING_SHOP))
    assert "Verdikt stojí na číslech" in office.press("dismiss||||growth_eats_cash")
    hidden = office.press("summary||||")
    assert "🟡" in hidden and "Obrat vzrostl" not in hidden and "Na vaše přání" in hidden
    office.say("vrať skrytá varování")
    assert "Obrat vzrostl" in office.press("summary||||")


@pytest.mark.parametrize(
    ("words", "settings"),
    [
        ("jsme IT firma", {"sector": "62"}),
        ("jsme realitní firma, pronajímáme byty", {"sector": "68", "kind": "landlord"}),
        ("nejsme výroba, jsme holding", {"kind": "holding"}),
        ("náš NACE je 25.62", {"sector": "25"}),
    ],
)
def test_the_business_is_stated_in_plain_words(office, words, settings):
    office.send(statements(SERVICES))
    office.say(words)
    assert office.store().companies()[0].profile["settings"] == settings


def test_the_sector_is_asked_for_once_and_compared_with_credit(office):
    office.send(statements(SERVICES))
    assert "V jakém oboru" in office.say("jak jsme na tom proti oboru")
    answer = office.say("software").replace("\u00a0", " ")
    assert "12,5 %, v oboru 14,3 %" in answer and "Eurostat" in answer  # 1,500 of 12,000
    assert "14,3" in office.say("jak jsme na tom proti oboru")


def test_sector_codes_and_figures():
    assert [sector_code(text) for text in ("DC", "62010", "47.91", "J62", "04", "x")] == [
        "DC",
        "62",
        "479",
        "62",
        None,
        None,
    ]
    assert sector_figure("F", "ebitda_margin", "CZK").value == 0.1188
    assert sector_figure("F", "ebitda_margin", "CZK", employees=12).value == 0.0869
    assert sector_figure("H", "sales_per_employee", "CZK").value == pytest.approx(58.06 * 25)  # OKEČ's H is NACE's I
    assert sector_figure("01", "ebitda_margin", "CZK") is None


def test_every_term_of_the_risk_score_is_monotone_and_follows_its_table():
    for key, term in terms().items():
        values, points = zip(*term.knots, strict=True)
        tried = np.linspace(values[0] - 1, values[-1] + 1, 60)
        earned = example_table({f"{key}_ratio": list(tried)})[key]
        assert earned == pytest.approx(np.interp(tried, values, points))
        assert (np.diff(earned) * (1 if term.better == "lower" else -1) >= -1e-9).all()
    assert sum(max(points for _, points in term.knots) for term in terms().values()) == pytest.approx(100, abs=0.5)


def test_the_risk_score_is_the_sum_of_the_points_shown(reasoner):
    view = view_of(reasoner, statements(SHOP, {}, {"goods_sales": 14000, "goods_cost": 9900, "cash": 100}))
    text = risk_score(view, Intent("risk_score")).text.plain()
    shown = sum(int(line.split()[1]) for line in text.splitlines() if line.startswith("• +"))
    assert f"skóre {shown} ze 100" in text and "polských" in text
    assert view_of(reasoner, statements(HOLDING)).table.value("risk_score", 0) is None


def test_czech_details():
    assert format_value(1.0, "whole_percent", "en") == "100%"
    assert format_value(0.996, "whole_percent", "en") == "99.6%"
    assert (
        czech_prepositions("Proti období 2024, v období 2023, za období 6/2024")
        == "Proti roku 2024, v roce 2023, za období 6/2024"
    )
    assert Texts("cs")("setting.changed", setting="Vzor s.r.o.") == "Nastaveno: Vzor s.r.o."


@pytest.mark.skipif("BILANCE_CORPUS" not in os.environ, reason="needs the corpus")
def test_the_verdicts_of_the_advice_cases(reasoner):
    folder = Path(os.environ["BILANCE_CORPUS"]).parent / "cases" / "advice"
    for case in csv.DictReader((folder / "findings.csv").read_text(encoding="utf-8").splitlines()):
        assessment = judged(view_of(reasoner, (folder / case["file"]).read_bytes()))
        assert assessment.verdict in case["verdicts"].split(), case["file"]
        assert not set(case["absent"].split()) & set(assessment.fired)


def quarter(year, **changes):
    rows = SERVICES | {"sales": 1500, "services": 1300, "wages": 1250, "depreciation": 50, "cash": 100} | changes
    text = statements(rows).replace("Položka;2024", f"Položka;31.3.{year}")
    return text.replace("(v tis. Kč)", f"od 1.1.{year} do 31.3.{year} (v tis. Kč)")


@pytest.mark.parametrize(
    ("earlier", "verdict", "story"),
    [((), "watch", "too_early_to_tell"), ((quarter(2024), statements(SERVICES)), "healthy", "seasonal_loss")],
    ids=["alone", "with last year"],
)
def test_a_quiet_quarter_is_not_taken_for_a_year(reasoner, earlier, verdict, story):
    dossier = Dossier(books_of(*earlier, quarter(2025)), Profile(), reasoner)
    assessment = dossier.assessment(dossier.company.latest)
    assert assessment.verdict == verdict and assessment.story.id == story


def test_rising_sales_are_never_called_a_fall(reasoner):
    below_cost = ({"sales": 6000, "services": 9800, "wages": 500}, {"sales": 20000, "services": 24000, "wages": 500})
    text = first_screen(view_of(reasoner, statements(SERVICES, *below_cost)))
    assert "pokles" not in text and "jsou vyšší než obrat" in text


def test_repeated_losses_that_would_take_the_capital_are_a_risk_even_without_debt(reasoner):
    view = view_of(reasoner, statements(SERVICES, {"wages": 7800}, {"wages": 7800}))  # loses 1,500 of 2,210
    assert judged(view).verdict == "at_risk"


def test_a_shell_with_cash_for_its_loan_is_not_told_to_earn_its_interest(reasoner):
    view = view_of(reasoner, statements(SHELL | {"short_loan": 20, "interest": 1}, {}, {}))
    assert judged(view).verdict == "healthy" and "úroky" not in first_screen(view)


def test_no_step_makes_the_verdict_worse(reasoner):
    holding = HOLDING | {"stakes": 12600, "dividends": 1100, "short_loan": 12000, "interest": 440}
    view = view_of(reasoner, statements(holding, {}, {}))
    assert judged(view).verdict == view.dossier.plan(view.latest).verdict_rule.verdict == "watch"


def test_bad_news_comes_before_the_kind_of_business(reasoner):
    losing = BUILDER | {"wages": 13500, "cash": 300, "suppliers": 9000}
    view = view_of(reasoner, statements(losing, {}, {}))
    assert judged(view).verdict in ("at_risk", "critical")
    assert diagnosis.first_screen_findings(view, view.latest)[0].is_problem


def test_a_trifle_of_spare_cash_is_no_advice(reasoner):
    little, much = (view_of(reasoner, statements(SERVICES | {"cash": cash}, {}, {})) for cash in (1850, 5000))
    assert "idle_cash" in judged(little).fired
    assert "ladem" not in first_screen(little) and "rezervy" not in first_screen(little)
    assert "Po ponechání rezervy" in first_screen(much)


def test_a_score_at_the_edge_does_not_outweigh_ample_equity_and_cash_flow(reasoner):
    view = view_of(reasoner, BATA.read_bytes())
    assert view.table.value("risk_score", view.latest) > 27.5 and judged(view).verdict == "healthy"


def test_cash_that_next_years_loss_will_take_does_not_repay_loans(reasoner):
    burning = SERVICES | {"wages": 9500, "cash": 4000, "long_loan": 4500, "interest": 300}  # burns 3,300 a year
    view = view_of(reasoner, statements(burning, {}, {}))
    assert "high_debt" in judged(view).fired
    assert "repay_loan" not in [step.event for step in view.dossier.plan(view.latest).steps]
