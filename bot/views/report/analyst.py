"""The analyst's report: what a thesis has, with a paragraph under every table and chart."""

from bot.texts import lower_first
from bot.views import diagnosis, pictures, sector
from bot.views.findings import title_of
from bot.views.report import cash_flows, models, notes, parts, peers, tables
from bot.views.report.appendices import appendices
from bot.views.report.blocks import Blocks, chapter, charts, pairs, text
from bot.views.report.prose import explained, in_a_row
from bot.views.view import View
from engine.indicators.catalogue import catalogue

KEY_FIGURES = (
    "total_sales", "ebitda", "period_result", "cash_flow", "total_assets", "equity", "roe", "operating_margin",
    "current_ratio", "quick_ratio", "debt_ratio", "interest_cover",
)  # fmt: skip
RATIOS = {
    "liquidity": ("current_ratio", "quick_ratio", "cash_ratio", "net_working_capital"),
    "profitability": ("roa", "roe", "roce", "ebitda_margin", "operating_margin", "net_margin", "goods_margin"),
    "activity": (
        "asset_turnover", "inventory_days", "receivables_days", "payables_days", "cash_cycle_days",
        "trade_receivables_days", "trade_payables_days",
    ),
    "debt": ("debt_ratio", "equity_ratio", "debt_to_equity", "interest_cover", "net_debt", "net_debt_to_ebitda"),
    "cash_flow": ("cash_flow", "gross_cash_flow", "cash_flow_margin", "beaver_ratio", "debt_repayment_years"),
    "market": ("book_value_per_share", "eps", "dividend_per_share", "dividend_yield", "price_earnings"),
    "golden_rules": ("golden_balance_margin", "risk_rule_margin", "pari_margin", "growth_rule_margin"),
}  # fmt: skip
_CHARTED = {
    "liquidity": ("net_working_capital", "current_ratio"),
    "profitability": ("operating_margin", "roe"),
    "activity": ("cash_cycle_days",),
}
_SWOT_TONES = {"strength": "strength", "weakness": "warning", "opportunity": "info", "threat": "critical"}


def _first_page(view: View) -> Blocks:
    t = view.t
    yield parts.verdict(view)
    yield from parts.story(view)
    table = tables.indicators(view, t.plain("report.key_figures"), KEY_FIGURES, tables.recent(view, 5))
    yield from explained(view, table, "overview")
    yield from parts.sales_and_profit(view)
    yield from text(t.plain("chat.disclaimer"), small=True)
    yield {"kind": "contents", "text": t.plain("report.contents")}


def _balance_sheet(view: View) -> Blocks:
    for part in ("assets", "liabilities"):
        yield from parts.main_statement(view, part, tables.recent(view))
    yield from explained(
        view,
        charts(view.t.plain("report.structure_chart"), pictures.balance_structure(view, tables.recent(view))),
        "structure",
    )


def _results(view: View) -> Blocks:
    t, row = view.t, view.latest
    yield from parts.main_statement(view, "income", tables.recent(view))
    causes = pictures.waterfall(view, "net_profit", view.previous(row), row)
    yield from explained(view, charts(t.plain("report.profit_change"), causes), "profit_change")


def _group(view: View, group: str) -> Blocks:
    t = view.t
    yield from parts.ratios(view, t.plain(f"label.{group}"), RATIOS[group], group)
    if group in _CHARTED:
        course = (pictures.over_time(view, key, tables.charted(view)) for key in _CHARTED[group])
        yield from explained(view, charts(t.plain(f"report.{group}_chart"), *course), f"{group}_chart")


def _cash_flow(view: View) -> Blocks:
    yield from cash_flows.statement(view)
    yield from cash_flows.bridge(view, view.t.plain("report.bridge"))
    yield from parts.ratios(view, view.t.plain("report.cash_ratios"), RATIOS["cash_flow"], "cash_flow")


def _ratios(view: View) -> Blocks:
    for group in ("liquidity", "profitability", "activity", "debt", "market"):
        yield from chapter(view.t, f"label.{group}", _group(view, group), 2)
        if group == "profitability":
            yield from chapter(view.t, "report.du_pont", models.du_pont_analysis(view), 2)


def _sector(view: View) -> Blocks:
    t, row = view.t, view.latest
    known = {
        key: (value, peer)
        for key, peer in peers.peers(view).items()
        if (value := view.table.value(key, row)) is not None
    }
    sides: dict[str, list[str]] = {}
    lines = []
    for key, (value, peer) in known.items():
        is_close = abs(value - peer.value) <= sector.ABOUT_THE_SAME * abs(peer.value)
        both = t(
            "prose.against", name=lower_first(t.name(key)), value=t.value(key, value), sector=t.value(key, peer.value)
        )
        sides.setdefault("same" if is_close else "above" if value > peer.value else "below", []).append(both)
        year = {t.plain("report.sector_year"): peer.year}
        lines.append(tables.Line(t.name(key), catalogue()[key].unit, [value, peer.value], remarks=year))
    if lines:
        caption = ": ".join(filter(None, (t.plain("report.sector"), peers.name(view))))
        yield from tables.table(
            t, caption, [f"{t.plain('report.company')} {view.period(row)}", t.plain("report.about_sector")], lines
        )
        yield from text(
            *(t.plain(f"prose.sector_{side}", items=in_a_row(view, items)) for side, items in sides.items()),
            t.plain("report.sector_guessed") if peers.is_guessed(view) else "",
            ""
            if all(peers.is_timely(view, peer) for _, peer in known.values())
            else t.plain("report.sector_other_years"),
        )
        yield from text(t.plain("report.own_sector_table" if view.company.benchmarks else "sector.credit"), small=True)


def _swot(view: View) -> Blocks:
    t, groups = view.t, diagnosis.swot_groups(view, view.latest)
    if groups:
        titles = {name: [title_of(view, found) for found in findings] for name, findings in groups.items()}
        quadrants = [
            [t.plain(f"label.{name}"), tone, titles.get(name, [t.plain("report.none_shown")])]
            for name, tone in _SWOT_TONES.items()
        ]
        yield {"kind": "quadrants", "quadrants": quadrants}
        yield from text(t.plain("diagnosis.swot_limit"))


def _conclusion(view: View) -> Blocks:
    yield from text(*parts.conclusion(view))
    yield from chapter(view.t, "report.recommendations", parts.what_to_do(view), 2)
    others = (parts.finding(view, found, advise=not found.is_problem) for found in parts.other_findings(view))
    yield from chapter(view.t, "report.more_findings", others, 2)


def _methods(view: View) -> Blocks:
    t = view.t
    yield from parts.method(view)
    yield from text(t.plain("report.method_analysis"))
    yield from text(t.plain("report.sources"))
    yield from pairs(notes.sources(view), small=True)


def blocks(view: View) -> Blocks:
    yield from _first_page(view)
    yield from chapter(view.t, "report.company_and_data", [*parts.company(view), *parts.about_the_data(view)])
    yield from chapter(view.t, "report.balance_sheet", _balance_sheet(view))
    yield from chapter(view.t, "report.results", _results(view))
    yield from chapter(view.t, "label.cash_flow", _cash_flow(view))
    yield from chapter(view.t, "report.ratios", _ratios(view))
    yield from chapter(view.t, "label.golden_rules", _group(view, "golden_rules"))
    yield from chapter(view.t, "report.models", models.models(view))
    yield from chapter(view.t, "report.sector", _sector(view))
    yield from chapter(view.t, "report.swot", _swot(view))
    yield from chapter(view.t, "report.conclusion", _conclusion(view))
    yield from chapter(view.t, "report.methods", _methods(view))
    yield from appendices(view, {key for keys in RATIOS.values() for key in keys})
