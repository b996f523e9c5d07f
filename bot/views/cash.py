"""Where the cash went, and the cash flow statement."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, Texts, bold, italic, join, lower_first, paragraphs
from bot.views import values
from bot.views.pictures import Chart, drawn, short, titled
from bot.views.view import View
from engine.planning.cash_flow import NOTHING, SECTIONS, CashFlow, cash_flow

DAYS_IN_MONTH = 365 / 12
MOST_BARS = 7


def lasting(t: Texts, months: float) -> Html:
    if months * DAYS_IN_MONTH < 1:
        return t("cash.under_a_day")
    if months < 2:
        return Html(t.number(round(months * DAYS_IN_MONTH), "days"))
    return Html(t.number(months, "months") if months < 36 else t.number(months / 12, "years"))


def _part_name(view: View, key: str, amount: float) -> str:
    return view.t.plain(f"cash.{key}_{'in' if amount > 0 else 'out'}")


def _exact(view: View, amount: float) -> str:
    return "+" * (amount > 0) + view.t.number(amount, "exact")


def _source(view: View, flow: CashFlow, row: int) -> Html:
    basis = values.combined_basis(view, list(flow.values), row)
    basis.caveats.discard("cash_flow_estimated")
    return join([italic(view.t("cash.printed" if flow.printed else "cash.derived")), view.small_print(basis, row)])


def _cannot_derive(view: View, row: int) -> Reply:
    if view.table.links["opening"][row] < 0:
        return Reply(view.t("cash.needs_opening", period=view.period(row)))
    keys = ("cash_flow", "investment_flow", "financing_flow", "cash_change", "period_result")
    return Reply(view.why_unknown(next(key for key in keys if view.table.value(key, row) is None), row))


def bridge_chart(view: View, row: int) -> Chart | None:
    if (flow := cash_flow(view.table, row)) is None:
        return None
    steps = [(_part_name(view, key, amount), amount) for key, amount in flow.bridge]
    if len(steps) > MOST_BARS + 1:
        steps[MOST_BARS:] = [(view.t.plain("label.rest"), sum(amount for _, amount in steps[MOST_BARS:]))]
    ends = [(view.t.name(key), flow.values[key]) for key in ("period_result", "cash_change")]
    return {
        "kind": "waterfall",
        "title": titled(view, "cash_change", view.t.plain("cash.bridge_title", period=view.period(row))),
        "ends": [[name, amount, short(view, "cash_change", amount)] for name, amount in ends],
        "steps": [[name, amount, "+" * (amount > 0) + short(view, "cash_change", amount)] for name, amount in steps],
        "higher_is_better": True,
    }


def bridge_story(view: View, row: int, flow: CashFlow) -> Html:
    t = view.t
    profit, change = flow.values["period_result"], flow.values["cash_change"]
    # What explains the gap: the outflows where cash lags behind profit, and otherwise the inflows.
    lags = change < profit or change < 0 <= profit
    main = [(key, amount) for key, amount in flow.bridge if (amount < 0) == lags][:2]
    named = [
        f"{lower_first(_part_name(view, key, amount))} ({t.number(abs(amount), 'amount')})" for key, amount in main
    ]
    headline = t(
        "cash.headline",
        period=view.period(row),
        result=t("cash.profit" if profit >= 0 else "cash.loss", amount=abs(profit)),
        change=t("cash.rose" if change > 0 else "cash.fell" if change < 0 else "cash.stayed", amount=abs(change)),
    )
    causes = named and t("cash.took_most" if lags else "cash.brought_most", parts=", ".join(named))
    return join([bold(headline), causes], " ")


def bridge(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.row(intent)
    if (flow := cash_flow(view.table, row)) is None:
        return _cannot_derive(view, row)
    if intent.option == "chart" and (chart := bridge_chart(view, row)):
        return drawn(view, chart)
    profit, change = flow.values["period_result"], flow.values["cash_change"]
    lines = [
        f"{t.name('period_result')}: {_exact(view, profit)}",
        *(f"• {_part_name(view, key, amount)}: {_exact(view, amount)}" for key, amount in flow.bridge),
        bold(f"= {t.name('cash_change')}: {_exact(view, change)}"),
    ]
    text = paragraphs(bridge_story(view, row, flow), join(lines), _source(view, flow, row))
    chart_button = view.button("cash_bridge", row=row, option="chart", label=t.plain("button.chart"))
    return Reply(text, [chart_button, view.button("cash_statement", row=row)])


def statement(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.row(intent)
    if (flow := cash_flow(view.table, row)) is None:
        return _cannot_derive(view, row)
    blocks = []
    for total, keys in SECTIONS.items():
        shown = [key for key in keys if abs(flow.values[key]) > NOTHING]
        lines = [f"• {t.name(key)}: {_exact(view, flow.values[key])}" for key in shown]
        if total != "flow_unexplained" or abs(flow.values[total]) > NOTHING:
            blocks.append(join([bold(f"{t.name(total)}: {_exact(view, flow.values[total])}"), *lines]))
    change, closing = flow.values["cash_change"], view.table.value("ready_money", row)
    ends = closing is not None and t("cash.ends", opening=closing - change, closing=closing)
    total_line = join([bold(f"= {t.name('cash_change')}: {_exact(view, change)}"), ends])
    title = bold(t("cash.statement_title", period=view.period(row)))
    return Reply(
        paragraphs(title, *blocks, total_line, _source(view, flow, row)), [view.button("cash_bridge", row=row)]
    )
