"""What today's way of earning allows: break-even, growth, profit without one-offs, and the way to positive equity."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views import values
from bot.views.view import View

DAYS_IN_YEAR = 365
UNLIMITED_GROWTH = 0.5  # beyond it, people and customers run out before cash does
MATERIAL = 0.03  # of sales


def _figures(view: View, row: int, *keys: str) -> list[float]:
    return [view.table.value(key, row) or 0.0 for key in keys]


def _small_print(view: View, row: int, keys: list[str], *said: object) -> Html:
    assumed = italic(view.t("scenario.assumptions", assumptions=join(said, " ")))
    return join([assumed, view.small_print(values.combined_basis(view, keys, row), row)])


def break_even(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.row(intent)
    if (point := view.table.value("break_even_sales", row)) is None:
        return Reply(view.why_unknown("break_even_sales", row))
    keys = ("steady_sales", "total_sales", "fixed_costs", "one_off_profit")
    sales, invoiced, fixed, one_offs = (x * 12 / view.periods[row].months for x in _figures(view, row, *keys))
    margin, safety, share = _figures(view, row, "contribution_margin", "safety_margin", "services_variability")
    open_days = view.table.value("open_days", row)
    parts = {"year": 1, "month": 12, "day": min(max(open_days or DAYS_IN_YEAR, 1), 366)}
    period = intent.slots.get("period", "year")

    def per(name: str, amount: float) -> Html:
        return t(f"earning.per_{name}", amount=amount / parts[name])

    headline = t("earning.break_even", point=per(period, point), sales=per(period, sales), period=view.period(row))
    leverage = view.table.value("operating_leverage", row)
    lines = [
        t("earning.safety" if safety >= 0 else "earning.shortfall", share=abs(safety)),
        t("earning.also_per", others=join([per(name, point) for name in parts if name != period], ", ")),
        t("earning.margin", margin=margin, fixed=fixed),
        leverage is not None and t("earning.leverage", leverage=leverage),
        one_offs > 0.005 * sales
        and t("earning.without_one_offs", point=per(period, max(fixed + one_offs, 0) / margin)),
    ]
    small_print = _small_print(
        view,
        row,
        ["break_even_sales"],
        t("earning.what_varies", share=share),
        abs(sales - invoiced) > MATERIAL * sales and t("earning.with_own_output"),
        t("earning.days", days=parts["day"]),
        period == "day" and not open_days and t("earning.give_days"),
    )
    text = paragraphs(bold(headline if point else t("earning.no_break_even")), join(lines), small_print)
    offers = [
        (t.plain("button.services_share", share=other), Intent("fact", "variable_services_share", value=other))
        for other in (0, 0.5, 1)
        if other != share and row == view.latest and view.table.value("bought_services", row)
    ]
    return Reply(text, offers=offers)


def growth(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.row(intent)
    rate, reason = view.table.value("self_financed_growth", row), view.table.reason("self_financed_growth", row)
    if rate is None and reason not in ("no_profit", "nothing_tied_up"):
        return Reply(view.why_unknown("self_financed_growth", row))
    profit, capital, working = _figures(view, row, "ordinary_net_profit", "operating_capital", "trade_working_capital")
    if rate is None:
        headline = t(f"earning.growth_{reason}")
    else:
        headline = t("earning.growth_ample" if rate > UNLIMITED_GROWTH else "earning.growth", rate=rate)
    trend, principal = view.table.value("sales_trend", row), view.table.value("principal_due", row)
    lines = [
        t("earning.growth_profit", profit=profit),
        capital > 0 and t("earning.growth_ties", capital=capital, working=working, step=capital / 10),
        trend is not None and trend > (rate or 0) and capital > 0 and t("earning.growth_too_fast", trend=trend),
    ]
    said = [t("earning.growth_assumes"), principal and t("earning.growth_renews", amount=principal)]
    return Reply(paragraphs(bold(headline), join(lines), _small_print(view, row, ["self_financed_growth"], *said)))


def without_one_offs(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.row(intent)
    if (ordinary := view.table.value("ordinary_profit", row)) is None:
        return Reply(view.why_unknown("ordinary_profit", row))
    reported, one_offs = _figures(view, row, "profit_before_tax", "one_off_profit")
    name = "earning.no_one_offs" if not one_offs else "earning.ordinary" if ordinary >= 0 else "earning.ordinary_loss"
    text = paragraphs(
        bold(t(name, period=view.period(row), amount=abs(ordinary) if one_offs else ordinary)),
        one_offs and t("earning.reported", reported=reported, one_offs=one_offs),
        _small_print(view, row, ["ordinary_profit"], t("earning.one_offs_are")),
    )
    return Reply(text, view.buttons("chart", topic="ordinary_profit"))


def positive_equity(view: View, intent: Intent) -> Reply:
    t, row, key = view.t, view.row(intent), "years_to_positive_equity"
    years, reason = view.table.value(key, row), view.table.reason(key, row)
    equity, loans, taxed = _figures(view, row, "equity", "all_owner_loans", "ordinary_net_profit")
    if reason == "equity_not_negative":
        return Reply(t("earning.equity_fine", equity=equity, period=view.period(row)))
    if years is None and reason != "no_profit":
        return Reply(view.why_unknown(key, row))
    lines = [t("earning.equity_never", equity=equity)]
    if years is not None:
        lines = [t("earning.equity_in", years=years), t("earning.equity_sum", equity=equity, profit=-equity / years)]
        lines += [t("earning.equity_taxed", years=-equity / taxed)] if -equity / taxed > years * 1.1 else []
    quicker = t("earning.equity_by_loan", loans=loans, after=equity + loans) if loans > 0 else None
    text = paragraphs(
        join([bold(lines[0]), *lines[1:]]),
        quicker or t("earning.equity_by_capital", amount=-equity),
        _small_print(view, row, [key], t("earning.equity_assumes")),
    )
    return Reply(text)
