"""Answers that go down to the account."""

from collections.abc import Collection

from bot.texts import Html, bold, join
from bot.views.view import View
from engine.accounts.chart import name_of
from engine.accounts.details import Change, Span, changes_under, cost_changes
from engine.accounts.ledger import month_of
from engine.accounts.months import Months
from engine.indicators.attribution import REST, attribute

MOST_ACCOUNTS = 4
NOTABLE = 0.05  # of the largest change


def span_of(view: View, row: int) -> Span:
    last = month_of(view.periods[row].end)
    return last - view.periods[row].months + 1, last


def account_name(view: View, account: str) -> str:
    own = view.dossier.books.accounts.names.get(account, "")
    return f"{account} {name_of(account, own, view.t.language)}".strip()


def change_lines(view: View, changes: list[Change], most: int = MOST_ACCOUNTS) -> list[Html]:
    shown = [change for change in changes[:most] if abs(change.size) >= NOTABLE * abs(changes[0].size)]
    return [
        view.t(
            "account.change",
            account=account_name(view, change.account),
            before=change.before,
            after=change.after,
            size=view.difference("sales", change.size),
        )
        for change in shown
    ]


def amount_lines(view: View, changes: list[Change], most: int) -> list[Html]:
    lines = [view.t("account.amount", account=account_name(view, c.account), amount=c.after) for c in changes[:most]]
    rest = changes[most:]
    return [*lines, view.t("account.rest", count=len(rest), amount=sum(c.after for c in rest))] if rest else lines


def figures_behind(view: View, keys: Collection[str], row: int) -> set[str]:
    return {figure for key in keys for figure, _ in view.company.tracer.of(key, row).inputs}


def moved_accounts(view: View, keys: Collection[str], before: Span, after: Span) -> Html:
    """Empty where the accounts of either span are unknown."""
    changes = changes_under(Months(view.dossier.books), figures_behind(view, keys, view.latest), before, after)
    return join([view.t("account.most_moved"), *change_lines(view, changes)]) if changes else Html("")


def accounts_behind(view: View, key: str, start: int, end: int) -> Html:
    """The accounts behind the two main causes of a change between periods."""
    if not view.dossier.books.accounts.ledgers:
        return Html("")
    causes = [part.key for part in attribute(view.table, key, start, end) if part.key != REST][:2]
    keys = causes if causes and view.table.formula(key) is not None else [key]
    return moved_accounts(view, keys, span_of(view, start), span_of(view, end))


def growing_costs(view: View, end: int, start: int | None = None) -> Html:
    """The cost accounts that grew most; with no earlier accounts, the largest. Empty without accounts."""
    months, t, after = Months(view.dossier.books), view.t, span_of(view, end)
    before = (after[0] - 12, after[1] - 12) if start is None else span_of(view, start)
    if months.account_flow(*before) is not None:
        grown = [change for change in cost_changes(months, before, after) if change.size > 0]
        title = t("account.costs_grew" if grown else "account.no_cost_grew", period=view.period(end))
        return join([bold(title), *change_lines(view, grown, 6)]) if months.account_flow(*after) else Html("")
    largest = [change for change in cost_changes(months, None, after) if change.after > 0]
    title = bold(t("account.largest_costs", period=view.period(end)))
    return join([title, *amount_lines(view, largest, 6), t("account.send_last_year")]) if largest else Html("")
