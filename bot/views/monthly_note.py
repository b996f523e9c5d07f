"""An adviser's note on new figures: the month against last year, cash and its outlook, and the one thing to do."""

from bot.texts import Html, bold, italic, join, lower_first
from bot.views.accounts import account_name, span_of
from bot.views.diagnosis import title_of
from bot.views.months import MonthsView
from bot.views.view import View
from bot.views.whole_year import cash_ahead, expected_year, year_under_way
from engine.accounts.details import Span, cost_changes
from engine.accounts.ledger import end_of

NOTABLE_COST = 0.01  # of sales; by so much a cost must outgrow them


def monthly_note(view: View) -> Html:
    own, t = MonthsView(view), view.t
    month = own.months.last_whole
    span = (month, month) if month in own.months.known else span_of(view, view.latest)
    figures = [own.line(key, span) for key in ("total_sales", "profit_before_tax")]
    year, cash = year_under_way(own), view.table.value("cash", view.latest)
    return join(
        [
            any(figures)
            and (own.name(span).capitalize() if span[1] - span[0] < 11 else view.period(view.latest)) + ":",
            *figures,
            any(figures) and own.caveats(("total_sales", "profit_before_tax"), span),
            year and expected_year(own, year),
            cash is not None
            and join([t("month.cash", day=end_of(own.months.latest), amount=cash), cash_ahead(view)], " "),
            _to_do(
                own,
                span,
                is_off_season=bool(year and year.is_seasonal and year.so_far.profit < 0 < year.expected.profit),
            ),
        ]
    )


def _to_do(own: MonthsView, span: Span, is_off_season: bool) -> Html:
    """The advice on the weightiest problem; failing that, the cost that most outgrew sales."""
    view, t, row = own.view, own.t, own.view.latest
    for finding in view.dossier.assessment(row).leading:
        if is_off_season and finding.rule.topic in ("profit", "solvency"):
            continue  # the rest of the year will make up for it
        if finding.is_problem and (advice := view.narrator(row).account(finding, view.dossier.profile.reader).advice):
            return join([bold(t("month.to_do")), advice, italic(f"({lower_first(title_of(view, finding))})")], " ")
    before = (span[0] - 12, span[1] - 12)
    sales, earlier = own.value("total_sales", span), own.value("total_sales", before)
    if sales and earlier and sales > 0 < earlier:
        costs = cost_changes(own.months, before, span)
        worst = max(costs, key=lambda cost: cost.after - cost.before * max(sales / earlier, 1), default=None)
        if worst and worst.after - worst.before * max(sales / earlier, 1) > NOTABLE_COST * sales:
            cost = {"account": account_name(view, worst.account), "before": worst.before, "after": worst.after}
            return join([bold(t("month.to_do")), t("month.check_cost", **cost)], " ")
    is_judged = view.dossier.assessment(row).verdict != "insufficient_data"
    return join([bold(t("month.to_do")), t("month.nothing_to_do" if is_judged else "month.send_the_rest")], " ")
