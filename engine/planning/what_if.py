"""One period as it would have been, had some events happened on its first day."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from engine.indicators.formula import parse
from engine.indicators.table import Table
from engine.planning.events import Event, Step, cannot_tell, events, limits
from engine.planning.loans import annuity, share_repaid, terms
from engine.problems import Refusal
from engine.statements.forms import home_form

# Figures outside the form's own sums that move with one of its rows.
_ALSO_MOVES = {
    "long_term_bank_loans": "bank_loans", "short_term_bank_loans": "bank_loans", "sales": "revenues",
    "other_operating_revenues": "revenues", "sales_products_services": "production_output",
    "services": "materials_and_services", "materials_and_energy": "materials_and_services",
    "equipment": "tangible_assets_gross", "asset_sales": "asset_and_material_sales",
    "assets_sold": "assets_and_material_sold", "bank_loans": "modelled_loans",
}  # fmt: skip
# Estimates made from the statements are not made anew from changed ones: they move only when an event posts to them.
_HELD = ("principal_due", "services_variability", "one_off_profit", "modelled_loans")
_TAX = parse(
    "max(tax_rate * (max(profit_before_tax + change, 0) - max(profit_before_tax, 0)), -max(either(income_tax, 0), 0))"
)


@dataclass
class Scenario:
    """The rows of the original table, and after them the changed period, once for each amount."""

    table: Table
    first: int
    overdraft: np.ndarray  # the short-term loan needed where cash runs out


@cache
def _moved_by(key: str) -> tuple[tuple[str, int], ...]:
    home = home_form(key)
    chain = [(key, 1), *(home.ancestors(key) if home else [])]
    for name, sign in chain:  # it grows on the way, so that what also moves can move something too
        chain += [(_ALSO_MOVES[name], sign)] if name in _ALSO_MOVES else []
    return tuple(chain)


class Ledger:
    """Copies of one period, and what has been posted to them. Each step sees the result of those before it."""

    def __init__(self, table: Table, row: int, count: int = 1) -> None:
        self.original, self.row, self.first, self.count = table, row, table.size, count
        rows = np.concatenate([np.arange(table.size), np.full(count, row)])
        self._links = {name: link[rows] for name, link in table.links.items()}
        self._columns = dict(zip(table.given, np.array(list(table.given.values()))[:, rows], strict=True))
        self._columns |= {key: table[key][rows] for key in _HELD}
        self._changes: dict[str, np.ndarray] = {}
        self._released = np.zeros(count)  # from working capital

    def table(self, **inputs: float | np.ndarray) -> Table:
        def padded(values: float | np.ndarray) -> np.ndarray:
            column = np.zeros(self.first + self.count)
            column[self.first :] = values
            return column

        moved = {key: self._columns[key] + padded(self._changes[key]) for key in self._changes.keys() & self._columns}
        extra = {name: padded(values) for name, values in inputs.items()}
        return Table(self._columns | moved | extra, self._links, self.original.options)

    def book(self, step: Step, repaying: bool = True) -> None:
        """Without `repaying`, a new loan stands at its full amount, for a plan that has its schedule."""
        event = events()[step.event]
        scope = self.table(amount=step.amount, **self._terms(step, repaying))
        self._check_range(scope, event)
        before = self._surplus()
        for key, node in event.postings.items():
            change = scope.evaluate(node)[self.first :]
            if (unknown := np.isnan(change)).any():
                raise cannot_tell(scope, self.first + int(unknown.argmax()), node)
            self._post(key, change)
        if event.operating:
            self._released = self._released + self._surplus() - before

    def close(self) -> Scenario:
        """Taxes the change in profit, and lets cash balance the books."""
        taxable = self._moved("profit_before_tax") + self._moved("not_deductible")
        untouched = self.original["profit_before_tax"][self.row] + np.zeros(self.count)
        tax = self.table(change=taxable, profit_before_tax=untouched).evaluate(_TAX)[self.first :]
        self._post("current_tax", np.nan_to_num(tax))
        profit = self._moved("net_profit")
        self._post("current_year_result", profit)
        gain = self._moved("asset_sales") - self._moved("assets_sold")
        self._changes["operating_cash_flow"] = profit + self._moved("depreciation") - gain + self._released
        self._changes["investing_cash_flow"] = gain - self._moved("fixed_assets") - self._moved("depreciation")
        cash, held = self._surplus(), self.original.value("ready_money", self.row)
        overdraft = np.maximum(-((np.inf if held is None else max(held, 0)) + cash), 0)
        self._post("short_term_bank_loans", overdraft)
        self._post("bank_accounts", cash + overdraft)
        self._changes["financing_cash_flow"] = (
            cash + overdraft - self._changes["operating_cash_flow"] - self._changes["investing_cash_flow"]
        )
        return Scenario(self.table(), self.first, overdraft)

    def _terms(self, step: Step, repaying: bool) -> dict[str, float]:
        span = float(self.original["months"][self.row]) / 12
        rate, years = terms(self.original, self.row, step)
        payment, repaid = annuity(1, rate, years), share_repaid(rate, years, span) if repaying else 0.0
        interest = payment * span - repaid if repaying else rate * span
        return {"rate": rate, "years": years, "payment": payment, "repaid": repaid, "interest": interest}

    def _check_range(self, scope: Table, event: Event) -> None:
        amounts = scope["amount"][self.first :]
        low, high = limits(scope, self.first, event.key)
        if low - 1e-6 <= amounts.min() and amounts.max() <= high + 1e-6:
            return
        limit = abs(low) if amounts.min() < low - 1e-6 else high
        if not limit and event.base and scope.evaluate(event.base)[self.first] == 0:
            raise Refusal("event_has_no_base", rows=event.base.names()[:1])
        raise Refusal("event_out_of_range" if event.unit == "amount" else f"event_beyond_{event.unit}", limit=limit)

    def _post(self, key: str, change: np.ndarray) -> None:
        for name, sign in _moved_by(key):
            self._changes[name] = self._moved(name) + sign * change

    def _moved(self, key: str) -> np.ndarray:
        return self._changes.get(key, np.zeros(self.count))

    def _surplus(self) -> np.ndarray:
        return self._moved("total_equity_and_liabilities") - self._moved("total_assets")


def booked(table: Table, row: int, steps: Sequence[Step], repaying: bool = True) -> Ledger:
    ledger = Ledger(table, row, max((np.size(step.amount) for step in steps), default=1))
    for step in steps:
        ledger.book(step, repaying)
    return ledger


def what_if(table: Table, row: int, steps: Sequence[Step]) -> Scenario:
    """Raises a Refusal where the statements lack what an event needs, or an amount is out of its range."""
    return booked(table, row, steps).close()
