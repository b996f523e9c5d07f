"""A figure month by month, beside the year before."""

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import join
from bot.views.months import OVERVIEW, MonthsView
from bot.views.pictures import Chart, drawn, short, titled
from bot.views.view import View
from engine.accounts.ledger import Month


def monthly_chart(view: View, key: str, last: Month | None = None) -> Chart | None:
    own = MonthsView(view)
    if len(own.months.known) < 2:
        return None
    last = min(last or own.months.known[-1], own.months.known[-1])
    shown = range(max(last - 11, own.months.known[0]), last + 1)
    now, before = ([own.value(key, (month - back, month - back)) for month in shown] for back in (0, 12))
    if all(value is None for value in now):
        return None
    series = [[own.name((shown[0], last)), now], [view.t.plain("month.year_before"), before]]
    return {
        "kind": "pairs",
        "title": titled(view, key, view.t.plain("month.chart_title", key=key)),
        "periods": [f"{month % 12 + 1}/{month // 12 % 100:02}" for month in shown],
        "series": series[: 1 + any(value is not None for value in before)],
        "labels": [short(view, key, value) for value in now],
    }


def by_month(view: View, intent: Intent) -> Reply:
    """The chart, with its best and worst month."""
    own, key = MonthsView(view), intent.topic or "total_sales"
    year_end = max((asked * 12 + 11 for asked in intent.periods if asked < 9999), default=None)
    if (chart := monthly_chart(view, key, year_end)) is None:
        if len(own.months.known) < 2:
            return Reply(join([view.t("month.none"), view.t("month.send")], " "), status="declined")
        return Reply(view.t("month.no_value", key=key), status="declined")
    last, values = min(year_end or own.months.known[-1], own.months.known[-1]), chart["series"][0][1]
    points = {last - len(values) + 1 + n: value for n, value in enumerate(values) if value is not None}
    whole = {month: value for month, value in points.items() if month <= own.months.last_whole} or points
    extremes = [
        view.t(text, month=own.name((month, month)), value=view.t.value(key, whole[month]))
        for text, month in (
            ("month.highest", max(whole, key=whole.__getitem__)),
            ("month.lowest", min(whole, key=whole.__getitem__)),
        )
    ]
    december = next((month for month in points if own.months.ends_year(month)), last)
    caveats = dict.fromkeys(own.caveats((key,), (month, month)) for month in (december, own.months.latest))
    reply = drawn(view, chart, join([*extremes, *list(caveats)[: 1 + (last > own.months.last_whole)]]))
    reply.buttons = [
        view.button("month_chart", other, label=view.t.name(other))
        for other in OVERVIEW
        if other != key and own.value(other, (last, last)) is not None
    ]
    return reply
