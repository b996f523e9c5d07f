"""Profit, balance sheet and cash flow ahead: by year, and by month for the first year."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.indicators.formula import OPERATIONS, Node
from engine.indicators.table import Table
from engine.planning.drivers import Given, drivers_by_year
from engine.planning.events import Step, cannot_tell
from engine.planning.plan import Driver, Line, plan
from engine.planning.what_if import booked

MONTHS = np.arange(13)
SETTLING_MONTHS = 3  # in which stock, receivables and payables reach their new level
Columns = dict[str, np.ndarray]


@dataclass
class Projection:
    """Each array starts with the period projected from, its flows annualised."""

    lines: dict[str, Line]
    driver_lines: dict[str, Driver]
    drivers: Columns
    years: Columns
    seasons: Sequence[float] | None  # the shares of a year's sales, from the first projected month on

    @cached_property
    def months(self) -> Columns:
        """The first year's months, which add up to it."""
        season = np.array([np.nan, *(self.seasons or [1 / 12] * 12)])
        first_month = (MONTHS == 1) * 1.0
        spreads = {"evenly": np.full(13, 1 / 12), "first": first_month, "": np.ones(13)}
        inputs = {key: values[1] * spreads[self.driver_lines[key].spread] for key, values in self.drivers.items()}
        for key, values in self.years.items():
            inputs |= {f"start_{key}": np.full(13, values[0]), f"year_{key}": np.full(13, values[1])}
        inputs |= {
            "season": season,
            "first_month": first_month,
            "settled": np.minimum(MONTHS / SETTLING_MONTHS, 1),
            "unpaid_swing": _swing(season[1:], self.years["receivables"][1], self.years["total_sales"][1]),
            "owed_swing": _swing(season[1:], self.years["payables"][1], self.years["variable_costs"][1]),
        }
        formulas = {key: line.monthly or line.formula for key, line in self.lines.items()}
        return _run(formulas, {key: values[0] for key, values in self.years.items()}, inputs, 12)

    @property
    def first_month_short(self) -> int | None:
        """The first of the twelve months at whose end cash is missing."""
        short = self.months["funding_gap"][1:] > 1e-6
        return int(short.argmax()) + 1 if short.any() else None


def as_statements(projection: Projection, table: Table, row: int) -> Table:
    """The start and each year as a row of a table, in which indicators that need only main figures have values."""
    count = len(projection.years["cash"])
    links = dict.fromkeys(table.links, np.arange(count) - 1)
    lines = Table(projection.years, links, table.options)
    given = {
        key: lines[key] for key, line in projection.lines.items() if line.statement == "income" and key != "ebitda"
    }
    for key, node in plan().figures.items():
        given[key] = table[key][row] + lines.evaluate(node) - lines.evaluate(node)[0]
    given |= {"year": table["year"][row] + np.arange(count), "months": np.full(count, 12.0)}
    return Table(given, links, table.options)


def _swing(season: np.ndarray, balance: float, flow: float) -> np.ndarray:
    """Invoices of the last so many days stand unpaid. Their share of the year at each month's end, less the last's."""
    passed = np.concatenate([[0], np.cumsum(np.tile(season, 2))])
    months = np.arange(25)
    lag = 24 - np.interp(passed[-1] - np.clip(balance / flow, 0, 1), passed, months) if flow > 0 else 0
    unpaid = passed[12:] - np.interp(months[12:] - lag, months, passed)
    return unpaid - unpaid[-1]


def _run(formulas: Mapping[str, Node], start: Mapping[str, float], inputs: Columns, count: int) -> Columns:
    """Column after column; within one, each line when it is first needed. A line with no start is summed or unknown."""
    columns: list[dict[str, float]] = [dict(start), *({} for _ in range(count))]

    def line(key: str, at: int) -> float:
        if key not in formulas:
            return inputs[key][at]
        if key not in columns[at]:
            columns[at][key] = value(formulas[key], at)
        return columns[at][key]

    def value(node: Node, at: int) -> float:
        if node.op == "name":
            return line(node.text, at)
        if node.op == "number":
            return node.number
        if node.op == "prev":
            return value(node.args[0], at - 1) if at else np.nan
        return OPERATIONS[node.op](*(value(arg, at) for arg in node.args))

    with np.errstate(all="ignore"):
        values = np.array([[line(key, at) for key in formulas] for at in range(count + 1)], dtype=float)
    return dict(zip(formulas, values.T, strict=True))


def _start(table: Table, row: int) -> dict[str, float]:
    start = {}
    for key, line in plan().lines.items():
        if line.start:
            start[key] = float(table.evaluate(line.start)[row])
            if np.isnan(start[key]):
                raise cannot_tell(table, row, line.start)
    return start


def project(
    table: Table,
    row: int,
    steps: Sequence[Step] = (),
    drivers: Given | None = None,
    bad: bool = False,
    years: int = 5,
    seasons: Sequence[float] | None = None,
) -> Projection:
    """The steps happen on the first day. `seasons` are twelve shares of sales, from the first projected month on.

    Raises a Refusal where the statements lack a figure to start from.
    """
    shares = [share / sum(seasons) for share in seasons] if seasons else None
    months = int(table["months"][row])
    covered = sum(shares[-months:]) if shares and months < 12 else 0
    factor = np.full(table.size, months / 12 / covered if covered > 0 else 1.0)
    table = Table({**table.given, "season_factor": factor}, table.links, table.options)
    start = _start(table, row)
    changed = booked(table, row, steps, repaying=False).table()
    values = drivers_by_year(table, row, changed, steps, drivers or {}, bad, years)
    lines, driver_lines = dict(plan().lines), dict(plan().drivers)
    for key, line in plan().lines.items():
        if not steps or not line.moved_by_events:
            continue
        before, after = changed.evaluate(line.moved_by_events)[[row, -1]]
        if abs(after - before) > 1e-9:
            added = f"added_{key}"
            values[added] = np.array([np.nan, after - before, *[0.0] * (years - 1)])
            names = {language: f"Δ {name}" for language, name in line.names.items()}
            driver_lines[added] = Driver(added, names, "amount", spread="first")
            lines[key] = replace(line, formula=Node("+", (line.formula, Node("name", text=added))))
    columns = _run({key: line.formula for key, line in lines.items()}, start, values, years)
    return Projection(lines, driver_lines, values, columns, shares)
