"""The cash flow statement, and the bridge from profit to cash."""

from bot.views import cash
from bot.views.report import tables
from bot.views.report.blocks import Block, charts, text
from bot.views.report.prose import explained
from bot.views.report.tables import Line
from bot.views.view import View
from engine.planning.cash_flow import SECTIONS, cash_flow


def statement(view: View) -> list[Block]:
    t = view.t
    flows = {row: flow for row in tables.recent(view) if (flow := cash_flow(view.table, row))}
    if not flows:
        return []
    lines = []
    for key in next(iter(flows.values())).values:
        amounts = [flow.values[key] for flow in flows.values()]
        is_total = key in (*SECTIONS, "cash_change") and key != "flow_unexplained"
        if is_total or any(map(round, amounts)):
            lines.append(Line(t.name(key), "amount", amounts, indent=int(not is_total), total=is_total))
    lines.append(
        Line(t.plain("report.closing_cash"), "amount", [view.table.value("ready_money", row) for row in flows])
    )
    periods = {
        source: ", ".join(view.period(row) for row, flow in flows.items() if flow.printed == (source == "printed"))
        for source in ("printed", "derived")
    }
    origins = (t.plain(f"report.cash_{source}", periods=names) for source, names in periods.items() if names)
    table = tables.by_period(view, t.plain("report.cash_statement"), list(flows), lines)
    return [*explained(view, table, "cash_statement"), *text(*origins, small=True)]


def bridge(view: View, caption: str = "") -> list[Block]:
    if (flow := cash_flow(view.table, view.latest)) is None:
        return []
    story = cash.bridge_story(view, view.latest, flow).plain()
    return [*charts(caption, cash.bridge_chart(view, view.latest)), *text(story)]
