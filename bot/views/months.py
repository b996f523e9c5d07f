"""A month, the year to date and the last twelve months, each against the year before."""

from itertools import product
from typing import Any

from bot.intent import Intent, names_a_month
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, paragraphs
from bot.views.accounts import figures_behind, moved_accounts
from bot.views.view import View
from engine.accounts.details import Span
from engine.accounts.ledger import Month, end_of, month_of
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


def spans_meant(view: View, intent: Intent) -> list[Span]:
    """One span, or two to compare, oldest first. A month with no year is the latest of that name."""
    months, slots = Months(view.dossier.books), intent.slots
    kind, years, numbers = slots.get("span", ""), slots.get("years", []), slots.get("months", [])
    if not kind and names_a_month(intent.periods):
        kind, years, numbers = "each", [intent.periods[-1] // 100], [intent.periods[-1] % 100]
    last = months.latest if kind in ("latest", "to_date", "since") else months.last_whole
    if not numbers:
        last -= 12 * (last // 12 - years[-1]) if years else 0
        if kind == "previous" and month_of(view.today) - 1 in months.known and not years:
            last = month_of(view.today) - 1
        last -= (last + 1) % 3 if kind == "quarter" else 0
        length = {"last": slots.get("count", 12), "quarter": 3, "to_date": last - months.year_start(last) + 1}
        return [(last - length.get(kind, 1) + 1, last)]

    def dated(number: int, year: int | None, until: Month = months.latest) -> Month:
        return year * 12 + number - 1 if year else until - (until - number + 1) % 12

    if kind == "each":
        pairs = zip(numbers, years, strict=True) if len(numbers) == len(years) else product(numbers, years or [None])
        return [(month, month) for month in sorted({dated(*pair) for pair in pairs})[-2:]]
    firsts = sorted(dated(numbers[0], year) for year in years or [None])
    if kind == "since":
        return [(firsts[0], max(last, firsts[0]))]
    ends = [(first, first + (numbers[-1] - numbers[0]) % 12) for first in firsts]
    return [(first, months.latest if first <= months.latest < end else end) for first, end in ends]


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
