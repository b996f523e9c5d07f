"""The year ahead and the five years ahead, with a bad case."""

from collections.abc import Sequence
from dataclasses import replace

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views import trend, values
from bot.views.pictures import Chart, drawn, short, titled
from bot.views.scenarios import ask_size
from bot.views.steps import readings, steps_of
from bot.views.view import View
from engine.accounts.seasons import seasons
from engine.indicators.trends import FEWEST_POINTS
from engine.planning.events import Step
from engine.planning.projection import Projection, as_statements, project
from engine.problems import Refusal

_SHOWN = ("total_sales", "profit_before_tax", "net_profit", "cash", "loans", "equity")
# Names under which users ask for a line of the plan.
_LINE_OF = {"sales": "total_sales", "ready_money": "cash", "financial_debt": "loans", "bank_loans": "loans",
            "cash_flow": "operating_cash_flow", "current_year_result": "net_profit"}  # fmt: skip
_IN_HEADLINE = ("total_sales", "net_profit", "cash")
_ESTIMATED = ["principal_due", "variable_costs", "one_off_profit", "yearly_depreciation"]
MATERIAL = 0.02  # of sales


def projected(view: View, steps: Sequence[Step] = (), bad: bool = False) -> Projection:
    """From the latest period, with the seasons that the company's monthly figures show."""
    return project(view.table, view.latest, steps, bad=bad, seasons=seasons(view.dossier.books))


def month_name(view: View, ahead: int) -> str:
    end = view.periods[view.latest].end
    year, month = divmod(end.year * 12 + end.month - 1 + ahead, 12)
    return f"{month + 1}/{year}"


def year_name(view: View, ahead: int) -> str:
    end = view.periods[view.latest].end
    return str(end.year + ahead) if end.month == 12 else month_name(view, 12 * ahead)


def assumptions(view: View, projection: Projection) -> list[str]:
    """What the projection takes for granted, as sentences."""
    t, first = view.t, {key: float(by_year[1]) for key, by_year in projection.drivers.items()}
    start = {key: float(by_year[0]) for key, by_year in projection.years.items()}
    growth, trend = first["volume_growth"], view.table.value("sales_trend", view.latest)
    if growth and view.table.value("planned_growth", view.latest) is not None:
        said = [t.plain("outlook.growth_planned", growth=growth)]
    elif growth and trend is not None:
        said = [t.plain("outlook.growth_from_trend", growth=growth, trend=trend)]
    else:
        said = [t.plain("outlook.no_growth")]
    said.append(t.plain("outlook.money", investment=first["investment"], payout=first["payout"]))
    if first["repayments"] > 0:
        said.append(t.plain("outlook.loans", repayments=first["repayments"], rate=first["interest_rate"]))
    if view.table.value("principal_due", view.latest) is None:
        said.append(t.plain("outlook.loans_unknown"))
    said.append(t.plain("outlook.tax", rate=first["profit_tax_rate"]))
    if abs(start["one_offs"]) > MATERIAL * abs(start["profit_before_tax"]):
        said.append(t.plain("outlook.one_offs", amount=start["one_offs"]))
    return [*said, t.plain("outlook.seasons_known" if projection.seasons else "outlook.seasons_unknown")]


def bad_case(view: View, expected: Projection, bad: Projection) -> str:
    """What goes wrong in the bad case."""
    t, before = view.t, expected.years["total_sales"][0] + expected.years["own_output"][0]
    days = bad.drivers["customer_days"][1] - expected.drivers["customer_days"][1]
    rate = bad.drivers["interest_rate"][1] - expected.drivers["interest_rate"][1]
    parts = [
        before > 0 and t.plain("outlook.bad_sales", change=bad.years["total_sales"][1] / before - 1),
        bad.years["inventories"][1] > MATERIAL * before and t.plain("outlook.bad_stock"),
        expected.years["dividends_received"][1] > MATERIAL * before and t.plain("outlook.bad_dividends"),
        days >= 1 and t.plain("outlook.bad_days", days=days),
        bad.years["loans"][:2].any() and t.plain("outlook.bad_rate", rate=rate),
    ]
    return ", ".join(part for part in parts if part)


def cash_chart(view: View, steps: Sequence[Step] = (), by_year: bool = False) -> Chart:
    t, paths = view.t, []
    for name, bad in (("outlook.expected", False), ("outlook.bad", True)):
        projection = projected(view, steps, bad)
        cash = (projection.years if by_year else projection.months)["net_cash"].tolist()
        paths.append([t.plain(name), cash, [short(view, "cash", value) for value in cash]])
    reserve = view.table.value("cash_reserve", view.latest)
    months = [month_name(view, n) if n % 3 == 0 else "" for n in range(13)]
    return {
        "kind": "paths",
        "title": titled(view, "cash", t.plain("outlook.chart_title")),
        "periods": [year_name(view, n) for n in range(6)] if by_year else months,
        "paths": paths,
        "reserve": reserve,
        "reserve_label": reserve and t.plain("outlook.reserve", amount=short(view, "cash", reserve)),
    }


def _result(view: View, projection: Projection, year: int) -> Html:
    profit, cash = (float(projection.years[key][year]) for key in ("net_profit", "net_cash"))
    return view.t(
        "outlook.result",
        profit=view.t("cash.profit" if profit >= 0 else "cash.loss", amount=abs(profit)),
        cash=view.t("outlook.cash_left" if cash >= 0 else "outlook.cash_missing", amount=abs(cash)),
    )


def _shortage(view: View, projection: Projection) -> Html | None:
    if (month := projection.first_month_short) is None:
        return None
    most, repayments = projection.months["funding_gap"][1:].max(), projection.drivers["repayments"][1]
    return join(
        [
            view.t("outlook.short", month=month_name(view, month), amount=most),
            repayments >= most / 2 and view.t("outlook.short_by_repayments", amount=repayments),
        ],
        " ",
    )


def _by_year(view: View, projection: Projection) -> Html:
    lines = [
        view.t(
            "outlook.year",
            year=year_name(view, n),
            sales=projection.years["total_sales"][n],
            result=_result(view, projection, n),
        )
        for n in range(1, 6)
    ]
    return join(lines)


def _next_year(view: View, projection: Projection) -> Html:
    lines = []
    for key in _SHOWN:
        before, after = (float(value) for value in projection.years[key][:2])
        if before or after:
            name = projection.lines[key].names[view.t.language]
            lines.append(
                join([f"• {name}: {view.t.number(before, 'amount')} →", bold(view.t.number(after, "amount"))], " ")
            )
    sales, own_output = (float(projection.years[key][0]) for key in ("total_sales", "own_output"))
    if abs(own_output) > MATERIAL * sales:  # or the line of sales would not show the growth that was assumed
        lines.append(view.t("outlook.own_output", amount=sales + own_output))
    return join(lines)


def _asked_figure(view: View, projection: Projection, key: str, year: int) -> Html | None:
    """None where the plan is too coarse to tell."""
    if key in projection.lines:
        name, text = projection.lines[key].names[view.t.language], view.t.number(projection.years[key][year], "amount")
    elif (value := as_statements(projection, view.table, view.latest).value(key, year)) is not None:
        name, text = view.t.name(key), view.t.value(key, value)
    else:
        return None
    return view.t("outlook.figure", name=name, year=year_name(view, year), value=text)


def _years_ahead(view: View, intent: Intent) -> int:
    named = [
        (asked if asked < 10_000 else asked // 100) - view.periods[view.latest].end.year for asked in intent.periods
    ]
    return max(named, default=round(intent.slots.get("years", 1)))


def outlook(view: View, intent: Intent) -> Reply:
    t, row = view.t, view.latest
    steps = steps_of(view, intent.events, row)
    if len(steps) < len(intent.events):
        return ask_size(view, intent.events[len(steps)])
    topic = _LINE_OF.get(intent.topic or "", intent.topic)
    try:
        expected, bad = projected(view, steps), projected(view, steps, bad=True)
    except Refusal:
        if steps or len(view.periods) < FEWEST_POINTS:
            raise
        return trend.forecast(view, intent)
    year = min(max(_years_ahead(view, intent), 1), 5)
    asked = topic and _asked_figure(view, expected, topic, year)
    if intent.option == "trend" or topic and not asked:
        return trend.forecast(view, intent)
    if intent.option == "chart":
        return drawn(view, cash_chart(view, steps, by_year=year > 1), italic(join(assumptions(view, expected)[-1:])))
    ahead = "outlook.headline" if view.periods[row].end.month == 12 else "outlook.headline_to"
    sales = expected.years["total_sales"][year]
    headline = t(ahead, year=year_name(view, year), sales=sales, result=_result(view, expected, year))
    wrong = bad_case(view, expected, bad)
    said = [*assumptions(view, expected), *([t.plain("outlook.later_years")] if year > 1 else [])]
    basis = values.combined_basis(view, _ESTIMATED, row)
    text = paragraphs(
        join([bold(asked), headline]) if asked and topic not in _IN_HEADLINE else bold(headline),
        _by_year(view, expected) if year > 1 else _next_year(view, expected),
        join(
            [_shortage(view, expected), wrong and t("outlook.bad_case", wrong=wrong, result=_result(view, bad, year))]
        ),
        join(
            [
                steps and readings(view, row, steps, intent.events),
                italic(t("scenario.assumptions", assumptions=join([*said, t("outlook.how_to_change")], " "))),
                view.small_print(basis, row),
            ]
        ),
    )
    buttons = view.buttons("whole_year") if view.periods[row].months < 12 else []
    if len(view.periods) >= FEWEST_POINTS:
        buttons.append(view.button("forecast", intent.topic, option="trend", label=t.plain("button.trend")))
    return Reply(text, buttons, offers=_other_views(view, intent, year))


def _other_views(view: View, intent: Intent, years: int) -> list[tuple[str, Intent]]:
    same = replace(intent, kind="forecast", periods=[], option="", slots={"years": years})
    label, other = ("button.five_years", 5) if years == 1 else ("button.one_year", 1)
    return [
        (view.t.plain("button.chart"), replace(same, option="chart")),
        (view.t.plain(label), replace(same, slots={"years": other})),
    ]
