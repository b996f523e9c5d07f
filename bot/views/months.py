"""A month, the year to date and the last twelve months, each against the year before."""

from typing import Any

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views.accounts import figures_behind, moved_accounts
from bot.views.pictures import Chart, drawn, short, titled
from bot.views.view import View
from engine.accounts.details import Span
from engine.accounts.ledger import Month, end_of
from engine.accounts.months import Months, is_flow
from engine.indicators.catalogue import catalogue

OVERVIEW = ("total_sales", "operating_costs", "profit_before_tax", "cash")


class MonthsView:
    def __init__(self, view: View) -> None:
        self.view, self.t, self.months = view, view.t, Months(view.dossier.books)

    def month_name(self, month: Month) -> str:
        return self.t.plain("month.names").split()[month % 12]

    def name(self, span: Span) -> str:
        first, last = span
        if first == last:
            return f"{self.month_name(last)} {last // 12}"
        year = "" if first // 12 == last // 12 else f" {first // 12}"
        return self.t.plain("month.span", first=self.month_name(first) + year, last=self.name((last, last)))

    def accrues(self, key: str) -> bool:
        """Whether it is for a run of months, rather than for a day."""
        return is_flow(key) or any(map(is_flow, figures_behind(self.view, [key], self.view.latest)))

    def value(self, key: str, span: Span) -> float | None:
        flow = self.months.flow(*span) or {}
        if (figure := flow.get(key, self.months.stock(span[1]).get(key))) is not None:
            return figure
        return (
            self.months.table(*span, self.view.table.options).value(key, 0) if flow or not self.accrues(key) else None
        )

    def against(self, key: str, span: Span, other: Span | None = None) -> Html:
        """In brackets: the same months of the year before, unless others are named."""
        now, before = self.value(key, span), self.value(key, other or (span[0] - 12, span[1] - 12))
        if now is None or before is None:
            return Html("")
        is_relative = catalogue()[key].unit == "amount" and before > 0 and now >= 0
        change = self.t.number(now / before - 1, "change") if is_relative else self.view.difference(key, now - before)
        when = self.name(other) if other else self.t.plain("month.year_before")
        return self.t("month.against", when=when, value=self.t.value(key, before), change=change)

    def line(self, key: str, span: Span, other: Span | None = None) -> Html:
        value = self.value(key, span)
        shown = value is not None and [f"• {self.t.name(key)}:", bold(self.t.value(key, value))]
        return join([*shown, self.against(key, span, other)], " ") if shown else Html("")

    def caveats(self, keys: tuple[str, ...], span: Span) -> Html:
        """What makes these months look better or worse than they were."""
        t, months = self.t, self.months
        figures = figures_behind(self.view, keys, self.view.latest) | {*keys}
        doubtful = sorted(figures & months.unconfirmed(*span))
        day = months.accounts.unfinished_on(span[1])
        said = [day and t("note.month_unfinished", day=end_of(span[1]).replace(day=day))]
        if span[1] - span[0] < 11 and any(
            key.endswith(("profit", "result", "_tax", "depreciation")) for key in figures
        ):
            if any(map(months.ends_year, range(span[0], span[1] + 1))):
                said.append(t("month.year_end_items"))
            else:
                booked = self.value("depreciation_charge", (months.year_start(span[1]), span[1]))
                said.append(t("month.before_tax_and_accruals" if booked else "month.before_year_end"))
        return join([doubtful and t("diagnosis.unconfirmed", rows=doubtful), any(said) and italic(join(said, " "))])

    def unknown(self, span: Span) -> Reply:
        known = self.months.known
        have = self.t("month.have", span=self.name((known[0], known[-1]))) if known else ""
        return Reply(
            join([self.t("month.unknown", span=self.name(span)), have, self.t("month.send")], " "), status="declined"
        )

    def longer_spans(self, key: str, month: Month) -> list[Html]:
        """The year to date and the last twelve months."""
        start = self.months.year_start(month)
        spans = {"month.to_date": (start, month)} if start < month else {}
        spans |= {"month.last_twelve": (month - 11, month)} if month - start < 11 else {}
        return [
            join([self.t(text, value=self.t.value(key, value)), self.against(key, span)], " ")
            for text, span in spans.items()
            if (value := self.value(key, span)) is not None
        ]


def figure(view: View, key: str | None, span: Span, other: Span | None = None, why: bool = False) -> Reply:
    """One figure, or the main ones, for these months."""
    own, t = MonthsView(view), view.t
    keys = (key,) if key else OVERVIEW
    if key is None:
        if own.months.flow(*span) is None:
            return own.unknown(span)
        text = join([bold(own.name(span).capitalize()), *(own.line(name, span, other) for name in keys)])
    elif (value := own.value(key, span)) is None:
        is_known = own.months.flow(*span) is not None
        return Reply(t("month.no_value", key=key), status="declined") if is_known else own.unknown(span)
    else:
        when = own.name(span) if own.accrues(key) else t.day(end_of(span[1]))
        headline = t("value.headline", key=key, period=when, value=t.value(key, value))
        is_sum = own.accrues(key) and span[0] == span[1] and not other
        text = join([join([headline, own.against(key, span, other)], " "), *(own.longer_spans(key, span[1]) * is_sum)])
    causes = _causes(own, key or "profit_before_tax", span, other) if why or other else ""
    reply = Reply(paragraphs(text, causes, own.caveats(keys, span)))
    if own.months.known:
        topic = key or "total_sales"
        reply.buttons = [view.button("month_chart", topic)]
        if span[0] == span[1] and not causes and view.dossier.books.accounts.ledgers:
            month = span[1] // 12 * 100 + span[1] % 12 + 1
            explain = Intent("month", key, [month], view.dossier.id, "why")
            reply.buttons.append(reply.buttons[0]._replace(label=t.plain("button.why"), data=explain.to_button()))
    reply.buttons += view.buttons("whole_year") if view.periods[view.latest].months < 12 else []
    return reply


def _causes(own: MonthsView, key: str, span: Span, other: Span | None) -> Html:
    """Against the year before, or failing that the months just before."""
    length = span[1] - span[0] + 1
    for before in [other] if other else [(span[0] - back, span[1] - back) for back in (12, length)]:
        if lines := moved_accounts(own.view, [key], before, span):
            return join([own.t("month.compared_with", span=own.name(before)), lines], " ")
    return Html("")


def month_named(view: View, intent: Intent) -> Reply | None:
    """The answer to a lookup or a why that names a month, if that month is known on its own."""
    named = sorted(asked // 100 * 12 + asked % 100 - 1 for asked in intent.periods if asked > 9999)
    if not named or len(named) != len(intent.periods) or not set(named) <= set(Months(view.dossier.books).known):
        return None
    other = (named[0], named[0]) if len(named) > 1 else None
    reply = figure(view, intent.topic, (named[-1], named[-1]), other, why=intent.kind != "value")
    return reply if reply.status == "answered" else None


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


def months_json(view: View, public: list[str]) -> list[dict[str, Any]]:
    """Each known month with its own P&L and closing balance sheet, and the P&L of the longer spans that end with it."""
    months = Months(view.dossier.books)

    def listed(figures: dict[str, float] | None) -> dict[str, float] | None:
        return None if figures is None else {key: figures[key] for key in public if key in figures}

    return [
        {
            "end": end_of(month).isoformat(),
            "complete": not months.accounts.unfinished_on(month),
            "figures": listed({**months.stock(month), **(months.flow(month, month) or {})}),
            "unconfirmed": [key for key in public if key in months.unconfirmed(month, month)],
            "year_to_date": listed(months.flow(months.year_start(month), month)),
            "last_twelve_months": listed(months.flow(month - 11, month)),
        }
        for month in months.known
    ]
