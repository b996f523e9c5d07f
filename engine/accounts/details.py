"""The accounts behind a row of the statements."""

from collections.abc import Collection
from typing import NamedTuple

from engine.accounts.chart import form_of
from engine.accounts.ledger import Month
from engine.accounts.months import Months, is_flow
from engine.accounts.statements import RESULT, rows_of
from engine.accounts.timeline import Timeline
from engine.statements.figures import restate
from engine.statements.forms import home_form
from engine.statements.model import UNITS

Span = tuple[Month, Month]
_PAST_RESULTS = ("428", "429", "431")  # a result passes from one to the next, which explains nothing


class Change(NamedTuple):
    """In thousands, with the sign that the account has in its row."""

    account: str
    row: str
    before: float
    after: float

    @property
    def size(self) -> float:
        return self.after - self.before


def amounts_over(months: Months, span: Span, flows: bool) -> dict[str, tuple[str, float]] | None:
    """Each account's row and amount: income accounts over the span, or the others at its end."""
    balances = months.account_flow(*span) if flows else months.accounts.stock_at(span[1])
    if balances is None:
        return None
    rows = rows_of(balances, months.accounts.moved)
    return {account: (row, amount * UNITS["ones"]) for account, (row, amount) in rows.items()}


def rows_now(accounts: Timeline, prefix: str) -> dict[str, str]:
    """The accounts whose numbers start so, each with the row that it is in by its latest balance."""
    joined = accounts.joined
    snapshots = {(month, 0): snapshot for month, (_, snapshot) in joined.flows.items()}
    snapshots |= {(month, 1): snapshot for month, snapshot in joined.stocks.items()}
    snapshots |= {(month - 1, 2): snapshot for month, snapshot in joined.openings.items()}
    balances = dict.fromkeys(accounts.names, 0.0)
    for _, ledger in accounts.ledgers:
        balances |= {account: 0.0 for movement in ledger.movements for account in movement}
    for key in sorted(snapshots):
        balances |= snapshots[key].balances
    rows = rows_of(balances, accounts.moved)
    return {account: rows[account][0] for account in sorted(rows) if prefix and account.startswith(prefix)}


def _own_rows(key: str) -> set[str]:
    """A figure such as bank loans is a sum of rows, and the year's result is the whole P&L."""
    home = home_form(key)
    if key == RESULT or home is None:
        return {"net_profit"} if home else set()
    return set(restate(home, dict.fromkeys(home.rows, 1.0))[0].get(key, {}))


def _is_under(row: str, rows: Collection[str]) -> bool:
    form = form_of(row)
    return row in rows or bool(form and any(parent in rows for parent, _ in form.ancestors(row)))


def changes_under(months: Months, keys: Collection[str], before: Span | None, after: Span) -> list[Change]:
    """The accounts that feed any of these figures, those that moved most first. With no `before`, the largest first."""
    rows = {row for key in keys for row in _own_rows(key)}
    found = []
    for flows in {is_flow(row) for row in rows}:
        old = amounts_over(months, before, flows) if before else {}
        new = amounts_over(months, after, flows)
        if old is None or new is None:
            continue
        old, new = ({a: pair for a, pair in side.items() if _is_under(pair[0], rows)} for side in (old, new))
        for account in {*old, *new}:
            if account.startswith(_PAST_RESULTS) and not rows & {"retained_earnings", "retained_profit"}:
                continue
            row = (new.get(account) or old[account])[0]
            found.append(Change(account, row, old.get(account, (row, 0.0))[1], new.get(account, (row, 0.0))[1]))
    return sorted((change for change in found if abs(change.size) >= 0.001), key=lambda c: (-abs(c.size), c.account))


def cost_changes(months: Months, before: Span | None, after: Span) -> list[Change]:
    """Those that grew most first. Income tax follows from the rest, so it is left out."""
    changes = changes_under(months, ["profit_before_tax"], before, after)
    costs = [change for change in changes if (form := form_of(change.row)) and form.is_cost(change.row)]
    return sorted(costs, key=lambda change: -change.size)
