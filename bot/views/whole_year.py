"""How the year under way will end."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views import outlook
from bot.views.months import MonthsView
from bot.views.view import View
from engine.accounts.ledger import end_of
from engine.accounts.whole_year import WholeYear, whole_year
from engine.problems import Refusal


def year_under_way(own: MonthsView) -> WholeYear | None:
    return whole_year(own.months, own.view.table.value("income_tax_rate", own.view.latest) or 0)


def result(view: View, profit: float) -> Html:
    return view.t("month.profit" if profit >= 0 else "month.loss", amount=abs(profit))


def expected_year(own: MonthsView, year: WholeYear) -> Html:
    end = end_of(own.months.year_start(year.last) + 11)
    return own.t(
        "month.year_will_end", end=end, sales=year.expected.sales, result=result(own.view, year.expected.profit)
    )


def cash_ahead(view: View) -> Html:
    """Empty where there is too little to project from."""
    try:
        projection = outlook.projected(view)
    except Refusal:
        return Html("")
    path = projection.months["net_cash"][1:].tolist()
    lowest = path.index(min(path)) + 1
    if short := projection.first_month_short:
        return view.t("month.cash_short", month=outlook.month_name(view, short), amount=-min(path))
    return view.t("month.cash_holds", month=outlook.month_name(view, lowest), amount=min(path))


def _assumptions(own: MonthsView, year: WholeYear) -> Html:
    t = own.t
    pace = "month.by_last_year" if year.growth else "month.as_last_year" if year.is_seasonal else "month.by_pace"
    said = [
        t(pace, change=(year.growth or 1) - 1),
        abs(year.so_far.one_offs) > 0.02 * abs(year.so_far.profit) and t("month.one_offs", amount=year.so_far.one_offs),
        year.added_depreciation and t("month.depreciation_added", amount=year.added_depreciation),
        year.lacks_depreciation and t("month.depreciation_missing"),
        t("month.accruals_as_last_year" if year.is_seasonal else "month.accruals_missing"),
        year.tax and t("month.tax_estimated", rate=year.tax / year.expected.profit),
    ]
    return italic(join(said, " "))


def answer(view: View, intent: Intent) -> Reply:
    own, t = MonthsView(view), view.t
    if (year := year_under_way(own)) is None:
        if view.periods[view.latest].months < 12 and view.table.value("profit_before_tax", view.latest) is None:
            return Reply(view.why_unknown("profit_before_tax", view.latest), status="declined")
        return outlook.outlook(view, Intent("forecast", intent.topic, company=intent.company))  # the year is over
    span, before = (year.first, year.last), year.last_year
    lines = [
        t("month.so_far", span=own.name(span), sales=year.so_far.sales, result=result(view, year.so_far.profit)),
        year.tax and t("month.after_tax", tax=year.tax, amount=year.expected.profit - year.tax),
        before and t("month.last_year", sales=before.sales, result=result(view, before.profit)),
    ]
    doubtful = sorted({"sales", "profit_before_tax"} & own.months.unconfirmed(*span))
    text = paragraphs(
        bold(expected_year(own, year)),
        join(lines),
        cash_ahead(view),
        join([doubtful and t("diagnosis.unconfirmed", rows=doubtful), _assumptions(own, year)]),
    )
    chart = view.buttons("month_chart") if len(own.months.known) > 1 else []
    return Reply(text, [*chart, *view.buttons("advice", "forecast")])
