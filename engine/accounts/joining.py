"""Joins ledgers that overlap or follow one another into balances at each month's end."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from engine.accounts.ledger import Balances, Ledger, Month, added, balance_part, has_capital, has_history, income_part
from engine.accounts.statements import Snapshot
from engine.grid import stored_place

JANUARY = 0
WHOLE_MONTH = [10**9, 1, 31]  # the entries of a month that comes as one total


class _Booked(NamedTuple):
    """One month of a journal."""

    movement: Snapshot
    entries: int
    first_day: int
    last_day: int


@dataclass
class Joined:
    stocks: dict[Month, Snapshot] = field(default_factory=dict)
    flows: dict[Month, tuple[Month, Snapshot]] = field(default_factory=dict)  # each with the month that it runs from
    openings: dict[Month, Snapshot] = field(default_factory=dict)  # by the first month of the year
    booked: dict[Month, _Booked] = field(default_factory=dict)
    foundings: set[Month] = field(default_factory=set)
    starts: set[Month] = field(default_factory=set)  # months known to begin a business year

    def year_start(self, month: Month) -> Month:
        anchor = max((start for start in self.starts if start <= month), default=min(self.starts, default=JANUARY))
        return month - (month - anchor) % 12


def join(ledgers: list[tuple[int, Ledger]], starts: set[Month]) -> Joined:
    """Each ledger comes with the number of its upload. Where two cover the same month, the later upload wins."""
    joined = Joined(starts=starts | {start for _, ledger in ledgers for start in _year_starts(ledger)})
    exports: dict[Month, list[tuple[int, Ledger]]] = defaultdict(list)
    for file, ledger in ledgers:
        _enter_opening(joined, file, ledger)
        if ledger.movements:
            _enter_movements(joined, file, ledger)
        else:
            exports[ledger.last].append((file, ledger))
    for month in sorted({*exports, *joined.booked}):
        if month in joined.booked:
            _carry(joined, month, month, joined.booked[month].movement)
        for file, ledger in exports[month]:
            _enter_closing(joined, file, ledger)
    return joined


def _opens_year(ledger: Ledger) -> bool:
    """Later in the year the income accounts have opening balances too, and the others do not add to zero."""
    opening = ledger.opening or {}
    return has_capital(opening) and not income_part(opening) and abs(sum(opening.values())) <= len(opening)


def _year_starts(ledger: Ledger) -> list[Month]:
    """A new company starts in any month, so only one with past results shows when its years begin."""
    is_start = ledger.first is not None and _opens_year(ledger) and has_history(ledger.opening or {})
    is_end = ledger.closes_year or ledger.months == 12 and ledger.opening is not None and not ledger.movements
    return [ledger.first or 0] * is_start + [ledger.last + 1] * (is_end and not income_part(ledger.opening or {}))


def _enter_opening(joined: Joined, file: int, ledger: Ledger) -> None:
    opening, first = ledger.opening or {}, ledger.first
    if _opens_year(ledger):
        start = joined.year_start(ledger.last) if first is None else first
        joined.openings[start] = Snapshot(balance_part(opening), file)
    elif first is not None and ledger.opening == {} and ledger.entries:  # the journal of a new company
        joined.foundings.add(first)
    elif first is not None and first != joined.year_start(first):
        if has_capital(opening):
            joined.stocks[first - 1] = Snapshot(balance_part(opening), -1)
        if income_part(opening):
            joined.flows[first - 1] = (joined.year_start(first), Snapshot(income_part(opening), -1))


def _enter_movements(joined: Joined, file: int, ledger: Ledger) -> None:
    first = ledger.last - len(ledger.movements) + 1
    for n, movement in enumerate(ledger.movements):
        doubts = {account: abs(amount) for account, amount in movement.items() if account in ledger.doubts}
        new = _Booked(Snapshot(movement, file, doubts=doubts), *(ledger.entries[n] if ledger.entries else WHOLE_MONTH))
        old = joined.booked.get(first + n)
        if old and new.entries and (new.first_day > old.last_day or new.last_day < old.first_day):
            both = Snapshot(added(old.movement.balances, movement), file, doubts=added(old.movement.doubts, doubts))
            days = min(old.first_day, new.first_day), max(old.last_day, new.last_day)
            new = _Booked(both, old.entries + new.entries, *days)
        # A few late entries for an earlier month are not that month.
        if old is None or 2 * new.entries >= old.entries or old.entries == WHOLE_MONTH[0] and new.entries > 20:
            joined.booked[first + n] = new


def _carry(joined: Joined, first: Month, last: Month, movement: Snapshot) -> None:
    """Adds what moved in these months to the balances before them."""
    is_new_year = first == joined.year_start(first)
    start, earlier = (None if is_new_year else joined.flows.get(first - 1)) or (first, Snapshot({}))
    _offer_flow(joined, last, start, _plus(earlier, movement, income_part(movement.balances)))
    before = joined.openings.get(first) or joined.stocks.get(first - 1)
    if before and is_new_year and first not in joined.openings:
        before = replace(before, balances=added(before.balances, {"431": -sum(before.balances.values())}))
    before = before or (Snapshot({}) if first in joined.foundings else None)
    moved = balance_part(movement.balances)
    if before and abs(sum(movement.balances.values())) <= len(movement.balances):
        _offer_stock(joined, last, _plus(before, movement, moved))


def _plus(before: Snapshot, movement: Snapshot, amounts: Balances) -> Snapshot:
    places = {} if before.balances else movement.places
    return Snapshot(added(before.balances, amounts), movement.file, places, added(before.doubts, movement.doubts))


def _offer_flow(joined: Joined, month: Month, start: Month, snapshot: Snapshot) -> None:
    old_start, old = joined.flows.get(month, (start, snapshot))
    if (-start, snapshot.file) >= (-old_start, old.file):
        joined.flows[month] = (start, snapshot)


def _offer_stock(joined: Joined, month: Month, snapshot: Snapshot) -> None:
    if snapshot.file >= joined.stocks.get(month, snapshot).file:
        joined.stocks[month] = snapshot


def _enter_closing(joined: Joined, file: int, ledger: Ledger) -> None:
    first, last = ledger.first, ledger.last
    places = {account: stored_place(place) for account, place in ledger.places.items()}
    closing = Snapshot(ledger.closing, file, places, ledger.doubts)
    has_sheet = "balance" in ledger.parts and has_capital(ledger.closing)
    if has_sheet:
        _offer_stock(joined, last, replace(closing, balances=balance_part(ledger.closing)))
    if "income" not in ledger.parts:
        return
    start = joined.year_start(last)
    if first is not None and not has_sheet and not ledger.opening and first > start:
        _carry(joined, first, last, closing)  # only the turnover of these months
        return
    if first is not None and (first < start or ledger.opening is not None and not income_part(ledger.opening)):
        start = first
    _offer_flow(joined, last, start, replace(closing, balances=income_part(ledger.closing)))
    if not has_sheet and first in (None, start) and (start in joined.openings or start - 1 in joined.stocks):
        _carry(joined, start, last, closing)  # the opening balances come from another file
