"""The drivers of a projection, year by year: read from the statements unless the caller gives them."""

from collections.abc import Mapping, Sequence

import numpy as np

from engine.indicators.formula import Node, evaluate
from engine.indicators.table import Table
from engine.planning.events import Step, events
from engine.planning.loans import share_repaid, terms
from engine.planning.plan import plan

Given = Mapping[str, float | Sequence[float]]


class _Statements:
    """One period before and after a scenario's events, as the scope of the drivers' formulas."""

    def __init__(self, table: Table, row: int, changed: Table) -> None:
        self.table, self.row, self.changed = table, row, changed
        self.known: dict[str, float] = {}

    def __getitem__(self, name: str) -> np.ndarray:
        if name in self.known:
            return np.array(self.known[name])
        if name in plan().terms:
            return np.array(self.value(plan().terms[name]))
        return self.table[name[4:]][self.row] if name.startswith("was_") else self.changed[name][-1]

    def shifted(self, values: np.ndarray, link: str) -> np.ndarray:
        raise ValueError(f"a driver's formula cannot use {link}()")

    def value(self, node: Node) -> float:
        with np.errstate(all="ignore"):
            return float(evaluate(node, self))


def drivers_by_year(
    table: Table, row: int, changed: Table, steps: Sequence[Step], given: Given, bad: bool, years: int
) -> dict[str, np.ndarray]:
    """Index 0 is the starting period, and has no value. A single given value holds in every year."""
    if unknown := given.keys() - plan().drivers.keys():
        raise KeyError(f"no such driver: {', '.join(sorted(unknown))}")
    values = {key: np.full(years + 1, np.nan) for key in plan().drivers}
    scope = _Statements(table, row, changed)
    for year in range(1, years + 1):
        for key, driver in plan().drivers.items():
            stated, formula = given.get(key, ()), driver.default if year == 1 else driver.later
            if not isinstance(stated, Sequence) or year <= len(stated):
                scope.known[key] = stated[year - 1] if isinstance(stated, Sequence) else stated
            elif year == 1 and any(step.event in driver.unless for step in steps):
                scope.known[key] = 0.0
            elif formula:
                scope.known[key] = scope.value(formula)
            values[key][year] = scope.known[key]
        for key, driver in plan().drivers.items():
            if bad and driver.bad:
                formula = driver.bad if year == 1 else driver.bad_later
                values[key][year] = scope.value(formula) if formula else values[key][1]
    if "repayments" not in given:
        values["repayments"][1:] = _schedule(table, row, steps, values["repayments"][1], years)
    return values


def _schedule(table: Table, row: int, steps: Sequence[Step], principal: float, years: int) -> np.ndarray:
    """Today's loans at today's instalments until they are gone, and each new loan by its annuity."""
    overdraft = max((table.value("short_term_bank_loans", row) or 0) - principal, 0)
    owed = max((table.value("modelled_loans", row) or 0) - overdraft, 0)
    repaid = np.minimum(principal * np.arange(years + 1), owed)
    for step in (step for step in steps if events()[step.event].has_instalments):
        rate, term = terms(table, row, step)
        repaid = repaid + step.amount * np.array([share_repaid(rate, term, n) for n in range(years + 1)])
    return np.diff(repaid)
