"""The plan as formulas: it starts from the latest statements, and its drivers are inputs."""

from dataclasses import replace

from bot.views import outlook
from bot.views.report.tables import unit_name
from bot.views.view import View
from bot.views.workbook.formulas import Cells
from bot.views.workbook.layout import Layout
from bot.views.workbook.sheets import Sheet, by_period, column_chart, line, style_of
from engine.indicators.formula import parse
from engine.planning.plan import STATEMENTS
from engine.planning.projection import Projection

_CHARTS = {
    "workbook.planned_results": ("total_sales", "ebitda", "net_profit"),
    "workbook.planned_cash": ("net_cash", "loans", "equity"),
}


def plan_sheet(view: View, layout: Layout, projection: Projection) -> tuple[Sheet, list[dict]]:
    """The sheet, and its charts."""
    t, name, years = view.t, view.t.plain("workbook.plan"), range(len(projection.years["cash"]))
    parts = {part: [key for key, item in projection.lines.items() if item.statement == part] for part in STATEMENTS}
    order = ["", "", *projection.drivers, *(key for keys in parts.values() for key in ("", *keys))]
    cells = Cells({key: (name, number) for number, key in enumerate(order) if key}, {"prev": [n - 1 for n in years]})

    # A part-year's sales are corrected for the seasons that it covers.
    annualised = view.company.tracer.value(parse("annual(total_sales)"), view.latest)
    seasons = {"season_factor": projection.years["total_sales"][0] / annualised if annualised else 1}
    statements = replace(layout.cells, constants=seasons)

    def cell(key: str, year: int) -> dict | None:
        item, value = projection.lines[key], projection.years[key][year]
        if not year and item.start:
            return statements.formula(name, item.start, view.latest, value)
        return cells.formula(name, item.formula, year, value) if year or item.statement != "cash_flow" else None

    columns = [view.period(view.latest), *(outlook.year_name(view, year) for year in years[1:])]
    lines = [
        line(f"{name} ({unit_name(t, 'amount')})", *columns, style="header"),
        line(t.plain("report.assumptions"), style="section"),
    ]
    for key, driver in projection.driver_lines.items():
        values = projection.drivers[key][1:].tolist()
        style, inputs = style_of(driver.unit), (year + 1 for year in years[1:])
        lines.append(line(driver.names[t.language], None, *values, style=style, indent=1, inputs=inputs))
    for part, keys in parts.items():
        lines.append(line(t.plain(f"report.planned_{part}"), style="section"))
        for key in keys:
            item, figures = projection.lines[key], (cell(key, year) for year in years)
            lines.append(line(item.names[t.language], *figures, style="amount", indent=1, total=item.total))
    charts = [
        column_chart(t.plain(title), "amount", [cells.places[key] for key in keys], 1, len(years))
        for title, keys in _CHARTS.items()
    ]
    return by_period(name, lines, len(years)), charts
