"""Expected values are published ones, hand calculations or identities."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.company import Company
from engine.indicators.attribution import DU_PONT, attribute, du_pont
from engine.indicators.catalogue import catalogue, check_names, indicator_keys, sectors
from engine.indicators.structure import horizontal, vertical
from engine.indicators.table import Options, Table
from engine.indicators.trace import Tracer
from engine.indicators.trends import fit_trend
from tests.support.companies import invent
from tests.support.printing import Design, as_csv, grid
from tests.support.reading import books_of
from tests.support.samples import BATA, GALVANOVNA, small_company

seeds = st.integers(0, 10_000)


def table_of(settings=None, **columns):
    length = max((len(values) for values in columns.values() if isinstance(values, list)), default=1)
    return Table.of(pd.DataFrame({"year": range(2013 - length, 2013), **columns}), Options(settings or {}))


def invented_company(seed):
    return Company(books_of(as_csv(grid(invent(seed, years=3), Design(year_headings=True, empty_rows="dropped")))))


def test_every_formula_names_only_what_is_declared():
    for quantity in catalogue().values():
        for node in (*quantity.formulas.values(), *(test for test, _ in quantity.requires)):
            check_names(node)
    assert all(catalogue()[key].meanings.keys() == {"cs", "en"} for key in indicator_keys())


def test_a_small_company_by_hand():
    table = Company(books_of(small_company({2023: {}, 2024: {"stock": 200, "cash": 100}}))).table
    expected = {
        "current_ratio": 600 / 300,
        "quick_ratio": 400 / 300,
        "cash_ratio": 100 / 300,
        "roe": 112 / 600,
        "roa": 150 / 1000,
        "roce": 150 / 700,
        "inventory_days": 36,
        "receivables_days": 54,
        "payables_days": 54,
        "cash_cycle_days": 36,
        "interest_cover": 15,
        "net_debt_to_ebitda": 0,
        "leverage_effect": 140 / 150 * 1000 / 600,
        "golden_balance_margin": 300,
        "pari_margin": 200,
        "value_added": 700,
        "cash_flow": 112 + 50 - 50,
        "nopat": 150 * 0.79,
        "beaver_ratio": 162 / 400,
        "distributable_profit": 500,
        "in05": 0.13 * 2.5 + 0.04 * 9 + 3.97 * 0.15 + 0.21 * 2 + 0.09 * 2,
        "in99": -0.017 * 2.5 + 4.573 * 0.15 + 0.481 * 2 + 0.015 * 2,
        "altman_z_nonmanufacturing": 6.56 * 0.3 + 3.26 * 0.5 + 6.72 * 0.15 + 1.05 * 1.5,
        "springate": 1.03 * 0.3 + 3.07 * 0.15 + 0.66 * 140 / 300 + 0.4 * 2,
        "zmijewski": -4.336 - 4.513 * 0.112 + 5.679 * 0.4 - 0.004 * 2,
        "creditworthiness_index": 1.5 * 112 / 400 + 0.08 * 2.5 + 10 * 0.14 + 5 * 0.07 + 0.3 * 0.1 + 0.1 * 2,
        "kralicek": (1 + 1 + 3 + 2) / 4,
    }
    assert {key: table.value(key, 1) for key in expected} == pytest.approx(expected)


def test_batas_published_values():
    table = Company(books_of(BATA.read_bytes()), {"ebit": "operating_result", "days": "365"}).table
    published = {
        "current_ratio": 1.876,
        "quick_ratio": 0.432,
        "roe": 0.0488,
        "roa": 0.0492,
        "interest_cover": 11.620,
        "inventory_days": 72.97,
    }
    assert {key: table.value(key, 4) for key in published} == pytest.approx(published, rel=2e-3)


@pytest.mark.parametrize(
    ("terms", "book", "listed", "private"),
    [((0.21, 0.32, 0.06, 0.66, 2.13), 0.79, 3.43, 3.06), ((0.10, 0.10, 0.04, 0.28, 1.80), 0.21, 2.38, 2.18)],
)
def test_altman(terms, book, listed, private):
    names = ("working_capital_to_assets", "retained_to_assets", "roa", "market_equity_to_debt", "asset_turnover")
    table = table_of(**dict(zip(names, terms, strict=True)), altman_equity_to_debt=book)
    assert (table.value("altman_z", 0), table.value("altman_z_private", 0)) == pytest.approx(
        (listed, private), abs=0.03
    )


def test_sokolovska_uhelna():
    table = table_of(
        {"interest_cover_cap": "none"},
        total_assets=19_591_244,
        equity=13_519_077,
        liabilities=6_071_962,
        ebit=1_168_211,
        interest_expense=11_229,
        revenues=10_510_196,
        current_assets=9_727_280,
        short_term_liabilities=2_411_664,
        cash=2_345_735,
        operating_cash_flow=2_290_876,
    )
    assert table.value("in01", 0) == pytest.approx(5.29, abs=0.005)
    assert table.value("kralicek_repayment_years", 0) == pytest.approx(1.6, abs=0.05)


def test_taffler():
    terms = {
        "profit_to_short_debt": 0.243,
        "current_assets_to_debt": 0.364,
        "short_debt_to_assets": 0.096,
        "sales_to_assets": 0.796,
    }
    assert table_of(**terms).value("taffler", 0) == pytest.approx(0.321, abs=0.001)


def test_in95_takes_its_sectors_weights_and_trade_takes_the_economys():
    def weights(sector):
        return [table_of({"sector": sector}).value(f"in95_v{n}", 0) for n in (1, 3, 4, 6)]

    assert weights("DC") == [0.24, 7.95, 0.43, 8.79]
    assert weights("G") == weights("all") == [0.22, 8.33, 0.52, 16.80]
    assert weights("15") == weights("DC")
    assert sum(code.isalpha() for code in sectors()) == 26


def test_not_paying_lowers_the_score_unless_the_printed_form_is_asked_for():
    inputs = {
        "assets_to_debt": 2,
        "capped_interest_cover": 9,
        "roa": 0.1,
        "revenues_to_assets": 1,
        "current_ratio": 2,
        "revenues": 100,
    }
    clean = table_of(**inputs).value("in95", 0)
    assert table_of(**inputs, overdue_liabilities=10).value("in95", 0) == pytest.approx(clean - 1.68)
    assert table_of({"overdue_term": "added"}, **inputs, overdue_liabilities=10).value("in95", 0) == pytest.approx(
        clean + 1.68
    )
    assert "overdue_unknown" in Tracer(table_of(**inputs)).of("in95", 0).caveats


def test_no_interest_gives_the_cap_for_a_profit_and_zero_for_a_loss():
    table = table_of(interest_expense=0, profit_before_tax=[10, -10])
    assert table["capped_interest_cover"].tolist() == [9, 0]
    assert table.reason("interest_cover", 0) == "no_interest"


def test_impossible_repayment_is_kraliceks_worst_grade():
    assert table_of(liabilities=100, cash=0, operating_cash_flow=[-5, 2, 50])["kralicek_repayment_grade"].tolist() == [
        5,
        5,
        1,
    ]


def test_market_ratios_and_eva():
    table = table_of(equity=500, net_profit=100, share_count=2000, share_price=400, dividends=40, cost_of_equity=0.12)
    expected = {
        "eps": 50,
        "book_value_per_share": 250,
        "dividend_yield": 0.05,
        "plowback_ratio": 0.6,
        "price_earnings": 8,
        "eva": 40,
    }
    assert {key: table.value(key, 0) for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("key", "figures", "reason"),
    [
        ("roe", {"net_profit": -5, "equity": -10}, "negative_equity"),
        ("net_margin", {"net_profit": -5, "sales": 0}, "no_sales"),
        ("inventory_days", {"inventories": 5, "sales": 0}, "no_sales"),
        ("sales_growth", {"sales": 5}, "no_previous_period"),
        ("current_ratio", {"current_assets": 5, "liabilities": 3}, "missing_input"),
        ("eps", {"net_profit": 1, "share_count": 0}, "zero_denominator"),
    ],
)
def test_meaningless_is_not_a_number(key, figures, reason):
    table = table_of(**figures)
    assert (table.value(key, 0), table.reason(key, 0)) == (None, reason)


def test_accruals_come_out_of_current_assets_and_liabilities():
    table = table_of(
        current_assets=100,
        accruals_in_receivables=40,
        short_term_liabilities=30,
        liabilities=50,
        accruals_in_payables=20,
        total_assets=100,
    )
    assert (table.value("current_ratio", 0), table.value("debt_ratio", 0)) == (2, 0.3)


@pytest.mark.parametrize("months", [3, 18])
def test_flows_are_annualised_and_say_so(months):
    table = table_of(months=months, net_profit=months, equity=100)
    assert table.value("roe", 0) == pytest.approx(0.12)
    assert Tracer(table).of("roe", 0).caveats == {"annualised"}


def test_growth_compares_like_with_like_and_never_across_a_gap_or_a_company():
    frame = pd.DataFrame({"company": list("aaaaab"), "year": [2020, 2022, 2022, 2023, 2023, 2023], "month": [12, 6, 12, 6, 9, 12],
                          "months": [12, 6, 12, 6, 9, 12], "sales": [100, 40, 100, 50, 80, 999]})  # fmt: skip
    assert [Table.of(frame).value("sales_growth", row) for row in range(6)] == [None, None, None, 0.25, None, None]


def test_a_year_without_a_rate_says_which_it_used_and_euros_have_none():
    table = table_of(year=[2006, 2031])
    assert table["risk_free_rate"].tolist() == [0.038, 0.0415]
    assert [Tracer(table).of("risk_free_rate", row).caveats for row in (0, 1)] == [set(), {"yield_of_other_year"}]
    assert (
        Table.of(pd.DataFrame({"year": [2024]}), Options(currency="EUR")).reason("risk_free_rate", 0)
        == "no_rate_for_currency"
    )


def test_zones_and_the_common_scale():
    altman, kralicek = catalogue()["altman_z_private"], catalogue()["kralicek"]
    assert [altman.zone(score) for score in (1.19, 1.2, 2.9, 2.91)] == ["distress", "grey", "grey", "safe"]
    assert [
        altman.on_common_scale(1.2),
        altman.on_common_scale(2.9),
        kralicek.on_common_scale(3),
        kralicek.on_common_scale(2),
    ] == [0, 1, 0, 1]


def test_horizontal_and_vertical_analysis():
    table = table_of(net_profit=[0, 10, -5, -10], sales=100, inventories=20, current_assets=40, total_assets=80)
    assert horizontal(table)[0]["net_profit"].tolist()[1:] == [10, -15, -5]
    assert horizontal(table)[1]["net_profit"].dropna().to_dict() == {3: -1}
    assert (
        vertical(table)["inventories"][0],
        vertical(table, "parent")["inventories"][0],
        vertical(table)["net_profit"][1],
    ) == (0.25, 0.5, 0.1)


def test_the_trace_ends_in_the_files_cells():
    company = Company(books_of(small_company({2024: {}})))
    inputs = [key for key, _ in company.tracer.of("cash_ratio", 0).inputs]
    assert [source.place.cell for key in inputs for source in company.books.periods[0].sources[key]] == ["B10", "B19"]


def test_batas_change_in_roe_as_published():
    effects = [part.effect * 100 for part in du_pont(Company(books_of(BATA.read_bytes())).table, 2, 3, "leverage")]
    assert effects == pytest.approx([0.54, -1.88, -0.05], abs=0.005)


def test_the_galvanovnas_trend_as_published():
    table = Company(books_of(GALVANOVNA.read_bytes()), {"provisions": "excluded", "turnover": "revenues"}).table
    scores = [6.99994, 5.98871, 5.44005, 2.68884, 2.13649, 4.24107, 4.04705, 3.38231, 3.08454, 3.40256, 2.81871]
    assert table.value("altman_z_private", 1) == pytest.approx(scores[0], abs=1e-4)
    assert fit_trend(range(2002, 2013), scores).degree < 3


def test_a_projection_needs_history_and_follows_a_true_line():
    assert fit_trend([1, 2, 3], [1, 2, 3]) is None
    trend = fit_trend([2018, 2019, 2021, 2022, 2023], [10, 12, 16, 18, 20])
    assert (trend.degree, trend.projection, trend.error) == pytest.approx((1, 22, 0), abs=1e-6)


@given(seeds, st.sampled_from([0.001, 7, 1000]))
def test_scaling_all_amounts_leaves_ratios_alone(seed, factor):
    table = invented_company(seed).table
    scaled = Table(
        {key: values * (1 if key in ("year", "months") else factor) for key, values in table.given.items()},
        table.links,
        table.options,
    )
    for key in set(indicator_keys()) - {"karas_reznakova"}:  # its size term is the point of it
        np.testing.assert_allclose(
            scaled[key],
            table[key] * (factor if catalogue()[key].unit == "amount" else 1),
            rtol=1e-6,
            atol=1e-6 * factor,
            err_msg=key,
        )


@given(seeds)
def test_du_pont_multiplies_back_and_its_effects_sum(seed):
    table = invented_company(seed).table
    for name, keys in DU_PONT.items():
        product = math.prod(table[key][2] for key in keys)
        assert math.isnan(product) or product == pytest.approx(table["roe"][2])
        for method in ("functional", "logarithmic"):
            parts = du_pont(table, 1, 2, name, method)
            assert not parts or sum(part.effect for part in parts) == pytest.approx(table["roe"][2] - table["roe"][1])


@pytest.mark.parametrize("seed", range(6))
def test_attributions_sum_to_the_change_at_every_level(seed):
    table, explained = invented_company(seed).table, 0
    for key in (*indicator_keys(), "net_profit", "equity", "total_assets"):
        if parts := attribute(table, key, 1, 2):
            explained += 1
            assert sum(part.effect for part in parts) == pytest.approx(table[key][2] - table[key][1], abs=1e-6), key
            assert all(
                sum(inner.effect for inner in part.parts) == pytest.approx(part.effect, abs=1e-6)
                for part in parts
                if part.parts
            )
    assert explained > 50


@given(seeds)
def test_every_value_is_a_finite_number_or_has_a_reason(seed):
    random = np.random.default_rng(seed)
    figures = [
        key
        for key, quantity in catalogue().items()
        if quantity.group == "figures" or quantity.words and not quantity.formulas
    ]
    cells = random.choice([0, 0, np.nan, 1, -1, 1e-5, 1e12, 37.5, -250], (30, len(figures)))
    values, reasons = Table.of(pd.DataFrame(cells, columns=figures).assign(year=range(2000, 2030))).results()
    assert (np.isfinite(values) == (reasons == 0)).all(axis=None)
    assert not np.isinf(values).any(axis=None)
