"""The owner's report, in a few pages: the story, where the cash went, what to do, and next year."""

from bot.views.report import cash_flows, future, notes, parts, tables
from bot.views.report.blocks import Block, Blocks, heading, section, text
from bot.views.report.prose import explained
from bot.views.view import View

_TILES = ("total_sales", "period_result", "ready_money", "financial_debt", "equity", "total_assets", "liabilities")
_FIGURES = (
    "total_sales",
    "operating_result",
    "period_result",
    "ready_money",
    "total_assets",
    "receivables",
    "inventories",
    "liabilities",
    "equity",
)
MOST_TILES, MOST_FINDINGS, MOST_NOTES = 4, 5, 3


def _tiles(view: View) -> list[Block]:
    t, row, earlier = view.t, view.latest, view.previous(view.latest)

    def before(key: str) -> str:
        is_known = earlier is not None and view.table.value(key, earlier) is not None
        return f"{view.period(earlier or 0)}: {view.value(key, earlier or 0)}" if is_known else ""

    keys = [key for key in _TILES if view.table.value(key, row)][:MOST_TILES]
    tiles = [[t.plain(f"report.tile_{key}"), view.value(key, row), before(key)] for key in keys]
    return [{"kind": "tiles", "tiles": tiles}] if tiles else []


def _story(view: View) -> Blocks:
    yield from parts.story(view)
    yield from text(parts.kind(view), small=True)
    figures = tables.indicators(view, view.t.plain("report.key_figures"), _FIGURES, tables.recent(view, 5))
    yield from explained(view, figures, "overview")
    yield from parts.sales_and_profit(view)


def blocks(view: View) -> Blocks:
    t = view.t
    yield parts.verdict(view)
    yield from _tiles(view)
    yield from section(heading(t.plain("report.story")), _story(view))
    yield from section(
        heading(t.plain("report.where_cash_went")), cash_flows.bridge(view) or text(t.plain("report.no_bridge"))
    )
    yield from section(heading(t.plain("report.what_to_do")), parts.what_to_do(view))
    others = [parts.finding(view, found) for found in parts.other_findings(view) if found.is_weighty]
    yield from section(heading(t.plain("report.more_findings"), 2), others[:MOST_FINDINGS])
    yield from future.next_year(view)
    remarks = notes.data_notes(view)
    left_out = len(others[MOST_FINDINGS:]) + len(remarks[MOST_NOTES:])
    rest = t.plain("report.rest_in_analysis") if left_out else ""
    yield from text(*notes.gaps(view), *remarks[:MOST_NOTES], rest, t.plain("chat.disclaimer"), small=True)
