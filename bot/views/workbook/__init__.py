"""The workbook that computes: statements and drivers are inputs, and the rest is formulas from the declarations."""

from contextlib import suppress
from typing import Any

from bot.views import outlook
from bot.views.report import notes, parts, tables
from bot.views.view import View
from bot.views.workbook.blank import template
from bot.views.workbook.formulas import Cells
from bot.views.workbook.indicators import quantities
from bot.views.workbook.layout import layout
from bot.views.workbook.planning import plan_sheet
from bot.views.workbook.sheets import Sheet, column_chart, line, sheet, style_of
from bot.views.workbook.statements import analyses, statements
from engine.indicators.catalogue import catalogue
from engine.problems import Refusal

__all__ = ["template", "workbook"]

_CHARTS = {
    "report.sales_and_profit": ("total_sales", "ebitda", "period_result"),
    "label.liquidity": ("current_ratio", "quick_ratio", "cash_ratio"),
    "label.profitability": ("roe", "roa", "operating_margin"),
    "report.activity_chart": ("inventory_days", "receivables_days", "payables_days"),
    "label.debt": ("debt_ratio", "equity_ratio"),
    "label.models": ("altman_z_private", "in05"),
}


def _summary(view: View) -> Sheet:
    t = view.t
    lines = [
        line(view.name, parts.verdict(view)["text"], "", style="header"),
        line(t.plain("workbook.how"), t.plain("workbook.how_text")),
        line(*(t.plain(f"report.{name}") for name in ("finding", "detail", "action")), style="section"),
    ]
    for found in view.dossier.assessment(view.latest).leading:
        finding = parts.finding(view, found, advise=True)
        lines.append(line(finding["title"], finding["text"], finding["advice"]))
    lines.append(line(t.plain("report.data_notes"), style="section"))
    remarks = [
        *notes.gaps(view),
        *notes.data_notes(view),
        "; ".join(notes.settings_in_force(view)),
        t.plain("chat.disclaimer"),
    ]
    return sheet(t.plain("report.summary"), [*lines, *(line("", remark) for remark in remarks)], [42, 80, 60])


def _charts(view: View, cells: Cells) -> list[dict[str, Any]]:
    charts, rows = [], tables.recent(view)
    for title, keys in _CHARTS.items():
        moving = [key for key in keys if len({view.table.value(key, row) for row in rows} - {None}) > 1]
        known = [row + 1 for row in rows if any(view.table.value(key, row) is not None for key in moving)]
        if moving:
            style, places = style_of(catalogue()[keys[0]].unit), [cells.places[key] for key in moving]
            charts.append(column_chart(view.t.plain(title), style, places, known[0], known[-1]))
    return charts


def workbook(view: View) -> dict[str, Any]:
    placed = layout(view)
    charts, plans = _charts(view, placed.cells), []
    with suppress(Refusal):  # the statements lack a figure to start from
        plan, plan_charts = plan_sheet(view, placed, outlook.projected(view))
        charts, plans = charts + plan_charts, [plan]
    return {
        "sheets": [
            _summary(view),
            statements(view, placed),
            *(quantities(view, placed, name) for name in ("inputs", "indicators", "models")),
            *plans,
            *([sheet(view.t.plain("workbook.charts"), [], [], charts=charts)] if charts else []),
            *analyses(view, placed),
            quantities(view, placed, "steps"),
        ]
    }
