"""One account's balance, and a figure broken down by account."""

from collections.abc import Iterable

from bot.intent import Intent
from bot.reply import Reply
from bot.texts import Html, bold, italic, join, lower_first, paragraphs
from bot.views.accounts import account_name, amount_lines, change_lines, figures_behind, span_of
from bot.views.months import MonthsView, spans_meant
from bot.views.view import View
from engine.accounts.chart import form_of
from engine.accounts.details import Change, Span, amounts_over, changes_under, cost_changes, rows_now
from engine.accounts.ledger import end_of

MOST_LINES = 10


def row_names(view: View, rows: Iterable[str]) -> str:
    """Rows repeat their names among the long- and the short-term items, so each says which it is."""

    def name(row: str) -> str:
        home = form_of(row)
        groups = (parent for parent, _ in (home.ancestors(row) if home else ()))
        group = next((key for key in groups if key.endswith(("term_liabilities", "term_receivables"))), None)
        return f"{view.t.name(row)} ({lower_first(view.t.name(group))})" if group else view.t.name(row)

    return ", ".join(map(name, rows))


def moves(view: View) -> Html:
    moved = view.dossier.profile.moved_accounts
    lines = [f"• {account_name(view, account)} → {row_names(view, [row])}" for account, row in moved.items()]
    return join([view.t("account.moves"), *lines]) if lines else Html("")


def no_such_account(view: View, account: str) -> Reply:
    has_accounts = view.dossier.books.accounts.ledgers
    return Reply(view.t("account.no_such" if has_accounts else "account.none", account=account), status="declined")


def answer(view: View, intent: Intent) -> Reply:
    account, accounts = intent.slots.get("account", ""), view.dossier.books.accounts
    if not accounts.ledgers or account and not rows_now(accounts, account):
        return no_such_account(view, account)
    own = MonthsView(view)
    if "span" in intent.slots:
        span = spans_meant(view, intent)[-1]
    else:
        span = span_of(view, view.row(Intent("account", periods=intent.slots.get("years", []))))
    if account:
        return _balance(own, account, span)
    if not intent.topic:
        return Reply(paragraphs(moves(view), view.t("account.how_to_ask")))
    is_costs = intent.topic in ("total_costs", "operating_costs")
    figures = figures_behind(view, [intent.topic], view.latest)
    found = cost_changes(own.months, None, span) if is_costs else changes_under(own.months, figures, None, span)
    if not found:
        return Reply(view.t("account.nothing_under", key=intent.topic, span=own.name(span)))
    when = own.name(span) if own.accrues(intent.topic) else view.t.day(end_of(span[1]))
    title = bold(view.t("account.by_account", key=intent.topic, when=when))
    return Reply(join([title, *amount_lines(view, found, MOST_LINES)]))


def _balance(own: MonthsView, account: str, span: Span) -> Reply:
    view, t, flows = own.view, own.t, account >= "5"
    now, before = (amounts_over(own.months, (span[0] - back, span[1] - back), flows) for back in (0, 12))
    if now is None:
        return (
            own.unknown(span) if flows or own.months.stock(own.months.latest) else Reply(t("note.no_opening_balances"))
        )
    rows = rows_now(own.months.accounts, account)
    parts = [
        Change(number, row, (before or {}).get(number, (row, 0.0))[1], now.get(number, (row, 0.0))[1])
        for number, row in ((number, now.get(number, (row,))[0]) for number, row in rows.items())
        if number in now or number in (before or {})
    ]
    parts.sort(key=lambda part: -abs(part.after))
    when = own.name(span) if flows else t.day(end_of(span[1]))
    name = account_name(view, next(iter(rows)) if len(rows) == 1 else account)
    homes = [form_of(part.row) for part in parts]
    if len({home and (home.part, home.is_cost(part.row)) for home, part in zip(homes, parts, strict=True)}) > 1:
        lines = [
            t("account.in_row", account=account_name(view, p.account), amount=p.after, rows=row_names(view, [p.row]))
            for p in parts
        ]
        return Reply(join([bold(f"{name}, {when}"), *lines[:MOST_LINES]]))  # debts and claims do not add up
    headline = t("account.balance", account=name, when=when, amount=sum(part.after for part in parts))
    earlier = before is not None and t("account.year_before", amount=sum(part.before for part in parts))
    lines = amount_lines(view, parts, MOST_LINES) if len(parts) > 1 else []
    moved = change_lines(view, sorted(parts, key=lambda part: -abs(part.size))) if before and lines else []
    where = t("account.counted_in", rows=row_names(view, dict.fromkeys([part.row for part in parts] or rows.values())))
    move = (t.plain("button.move_account"), Intent("move_account", slots={"account": account}))
    text = paragraphs(
        join([join([headline, earlier], " "), *lines]), moved and join([t("account.most_moved"), *moved]), italic(where)
    )
    return Reply(text, offers=[move])
