"""Balances of accounts summed into the rows of today's forms."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from engine.accounts.chart import Moved, form_of, home_of
from engine.accounts.ledger import Balances
from engine.grid import Place
from engine.statements import sums
from engine.statements.figures import restate
from engine.statements.model import UNITS, Entry, Statement

NOTABLE_DOUBT = 0.005  # of the row
RESULT = "current_year_result"


@dataclass
class Snapshot:
    """The balance-sheet accounts on a day, or the income accounts over some months. In crowns."""

    balances: Balances
    file: int = 0  # which upload it comes from
    places: Mapping[str, Place] = field(default_factory=dict)
    doubts: Balances = field(default_factory=dict)


def rows_of(balances: Balances, moved: Moved) -> dict[str, tuple[str, float]]:
    """Each account's row, and what it adds to it."""
    by_number: dict[str, float] = defaultdict(float)
    for account, balance in balances.items():
        by_number[account[:3]] += balance if home_of(account, moved).credit_row else 0
    found = {}
    for account, balance in balances.items():
        home = home_of(account, moved)
        # One bank account may be overdrawn while another is not; the taxes of one kind are settled together.
        side = balance if account[0] == "2" else by_number[account[:3]]
        row = home.credit_row if home.credit_row and side < 0 else home.row
        form = form_of(row)
        assert form
        found[account] = (row, balance if form.part == "assets" or form.is_cost(row) else -balance)
    return found


def _entries(snapshot: Snapshot, moved: Moved, totals: dict[str, str]) -> dict[str, dict[str, Entry]]:
    entries = {name: {total: Entry(0.0)} for name, total in totals.items()}
    doubts: dict[str, float] = defaultdict(float)
    for account, (key, value) in rows_of(snapshot.balances, moved).items():
        allowance = home_of(account).allowance
        for row in _book(entries, key, value, snapshot.places.get(account, Place()), allowance):
            doubts[row] += snapshot.doubts.get(account, 0)
    for rows in entries.values():
        for key, entry in rows.items():
            entry.doubtful = doubts[key] > NOTABLE_DOUBT * abs(entry.value or 0)
    return entries


def _book(entries: dict[str, dict[str, Entry]], key: str, value: float, place: Place, allowance: bool) -> list[str]:
    form = form_of(key)
    assert form
    chain = [(key, 1), *form.ancestors(key)]
    for row, sign in chain:
        entry = entries[form.name].setdefault(row, Entry(0.0, place if row == key else Place()))
        entry.value = round((entry.value or 0) + sign * value, 2)
        if form.part == "assets":
            entry.gross = round((entry.gross or 0) + (0 if allowance else value), 2)
            entry.adjustment = round(entry.gross - entry.value, 2)
    return [row for row, _ in chain]


def income_statement(snapshot: Snapshot, moved: Moved, end: date, months: int) -> Statement:
    rows = _entries(snapshot, moved, {"income_2016": "net_profit"})["income_2016"]
    return Statement("income_2016", rows, end, months, "ones", complete=sorted(rows))


def balance_sheet(snapshot: Snapshot, moved: Moved, end: date, months: int) -> list[Statement]:
    """The year's result is what the assets exceed the rest by."""
    totals = {"assets_2016": "total_assets", "liabilities_2016": "total_equity_and_liabilities"}
    entries = _entries(snapshot, moved, totals)
    _book(entries, RESULT, sum(snapshot.balances.values()), Place(), allowance=False)
    return [Statement(name, rows, end, months, "ones", complete=sorted(rows)) for name, rows in entries.items()]


def opening_sheet(snapshot: Snapshot, moved: Moved, end: date) -> list[Statement]:
    """The previous year's balance sheet. Its result is on account 431, unless it came already distributed."""
    rest = {account: amount for account, amount in snapshot.balances.items() if not account.startswith("431")}
    assets, liabilities = balance_sheet(Snapshot(rest, snapshot.file, doubts=snapshot.doubts), moved, end, 12)
    if len(rest) == len(snapshot.balances) and liabilities.entries.get("retained_earnings"):
        for key in (RESULT, "retained_earnings", "retained_profit"):
            liabilities.entries.pop(key, None)
        liabilities.complete = [key for key in liabilities.entries if key != "equity"]
    assets.periods_back = liabilities.periods_back = 1
    return [assets, liabilities]


def figures_of(statement: Statement) -> dict[str, float]:
    """In thousands."""
    rows = sums.audit(statement).values
    recipes, _ = restate(statement.form, rows)
    return {
        key: round(sum(sign * rows[row] for row, sign in recipe.items()) * UNITS["ones"], 5) + 0.0
        for key, recipe in recipes.items()
    }
