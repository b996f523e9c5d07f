"""Figures for any run of months: one month, the year to date, the last twelve. Plain interim statements count too."""

from collections.abc import Callable, Mapping
from functools import cached_property

import pandas as pd

from engine.accounts.ledger import Balances, Month, added, month_of
from engine.accounts.statements import figures_of
from engine.indicators.table import Options, Table
from engine.statements.books import Books
from engine.statements.forms import home_form

Figures = dict[str, float]  # in thousands
Running = Callable[[Month], tuple[Month, dict[str, float]] | None]  # the totals to a month, and since when
Sum = Callable[[Mapping[str, float], Mapping[str, float], int], dict[str, float]]


def is_flow(key: str) -> bool:
    """Whether the figure accrues over time, rather than stands on a day."""
    home = home_form(key)
    return bool(home and home.part == "income")


def _between(running: Running, first: Month, last: Month, plus: Sum) -> dict[str, float] | None:
    if (found := running(last)) is None:
        return None
    start, total = found
    if start > first:
        earlier = _between(running, first, start - 1, plus)
        return None if earlier is None else plus(total, earlier, 1)
    before = running(first - 1) if start < first else (start, None)
    if before is None or before[0] != start:
        return None
    return total if before[1] is None else plus(total, before[1], -1)


def _where_both_known(one: Mapping[str, float], other: Mapping[str, float], sign: int) -> Figures:
    return {key: round(value + sign * other[key], 5) + 0.0 for key, value in one.items() if key in other}


class Months:
    def __init__(self, books: Books) -> None:
        self.accounts = books.accounts
        self.periods = {month_of(period.end): period for period in books.periods}
        self.latest = max(self.periods)
        self._booked: dict[Month, tuple[Figures, set[str]]] = {}

    def _from_accounts(self, month: Month) -> tuple[Figures, set[str]]:
        """The figures, and those of them that are in doubt."""
        if month not in self._booked:
            statements = self.accounts.statements_at(month)
            figures = {key: value for statement in statements for key, value in figures_of(statement).items()}
            doubts = {key for statement in statements for key, entry in statement.entries.items() if entry.doubtful}
            self._booked[month] = figures, doubts
        return self._booked[month]

    def _filed(self, month: Month) -> tuple[Month, Figures] | None:
        period = self.periods.get(month)
        flows = {key: value for key, value in period.figures.items() if is_flow(key)} if period else {}
        return (month - period.months + 1, flows) if period and flows else None

    def _running(self, month: Month) -> tuple[Month, Figures] | None:
        """Accounts go before statements, so that one month is not the difference of two ways of sorting them."""
        if month not in self.accounts.joined.flows:
            return self._filed(month)
        figures = {key: value for key, value in self._from_accounts(month)[0].items() if is_flow(key)}
        return self.accounts.joined.flows[month][0], figures

    def flow(self, first: Month, last: Month) -> Figures | None:
        """The P&L of these months."""
        if (filed := self._filed(last)) and filed[0] == first:
            return filed[1]
        return _between(self._running, first, last, _where_both_known)

    def stock(self, month: Month) -> Figures:
        """The balance sheet at its end; empty if unknown."""
        period = self.periods.get(month)
        figures = period.figures if period and "total_assets" in period.figures else self._from_accounts(month)[0]
        homes = ((key, home_form(key)) for key in figures)
        return {key: figures[key] for key, home in homes if home and home.part in ("assets", "liabilities")}

    def table(self, first: Month, last: Month, options: Options) -> Table:
        """One row, so that any indicator can be asked of these months."""
        row = {"year": last // 12, "month": last % 12 + 1, "months": last - first + 1}
        return Table.of(pd.DataFrame([{**row, **self.stock(last), **(self.flow(first, last) or {})}]), options)

    def unconfirmed(self, first: Month, last: Month) -> set[str]:
        filed = (self.periods[month].unconfirmed for month in (first - 1, last) if month in self.periods)
        return set[str]().union(*filed, *(self._from_accounts(month)[1] for month in (first - 1, last)))

    def account_flow(self, first: Month, last: Month) -> Balances | None:
        """In crowns."""

        def running(month: Month) -> tuple[Month, Balances] | None:
            found = self.accounts.joined.flows.get(month)
            return found and (found[0], found[1].balances)

        return _between(running, first, last, added)

    @cached_property
    def known(self) -> list[Month]:
        """The months whose own P&L is known, oldest first."""
        ends = {*self.accounts.joined.flows, *(month for month in self.periods if self.periods[month].months < 12)}
        ends |= {month + 1 for month in ends}
        return sorted(month for month in ends if self.flow(month, month))

    @property
    def last_whole(self) -> Month:
        """The latest month, or the one before it while that is still being booked."""
        return self.latest - bool(self.accounts.unfinished_on(self.latest))

    def year_start(self, month: Month) -> Month:
        return self.accounts.joined.year_start(month)

    def ends_year(self, month: Month) -> bool:
        return self.year_start(month + 1) == month + 1
