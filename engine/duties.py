"""What the law asks of a company of this size: its category, an audit, advances on tax, and the deadlines."""

import math
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from typing import Any

from dateutil.easter import easter

from engine.company import Company
from engine.indicators.formula import parse
from engine.resources import DATA, load_yaml
from engine.statements.model import shift_months

DAY = timedelta(days=1)
CATEGORIES = ("micro", "small", "medium", "large")
# Before 2024 net turnover took in all revenues. Some forms leave its row at zero.
TURNOVER = parse("annual(max(total_sales, either(net_turnover, where(year < 2024, revenues, 0), 0)))")
# What one full-time employee can cost a year, at most and at least. It bounds a headcount that was not given.
DEAREST_EMPLOYEE, CHEAPEST_EMPLOYEE = 3000, 120


@cache
def law() -> dict[str, Any]:
    return load_yaml(DATA / "duties.yaml")


@dataclass(frozen=True)
class Size:
    start: date
    measures: tuple[float, float, float]  # assets, turnover, employees

    @property
    def limits(self) -> dict[str, list[float]]:
        dated = law()["size_limits"]
        return dated[max((day for day in dated if day <= self.start), default=min(dated))]

    @property
    def category(self) -> int:
        """By this period alone: the first category of whose limits it exceeds fewer than two."""
        return sum(
            sum(own > limit for own, limit in zip(self.measures, limits, strict=True)) >= 2
            for limits in self.limits.values()
        )

    @property
    def audit_limits_reached(self) -> int:
        return sum(own >= limit for own, limit in zip(self.measures, law()["small_audit"]["limits"], strict=True))


@dataclass(frozen=True)
class Standing:
    category: str  # for the period after the last one measured
    audit_last: bool  # of the last period's statements
    audit_next: bool


def full_years(company: Company) -> list[int]:
    return [row for row, period in enumerate(company.books.periods) if period.months >= 12]


def sizes(company: Company, most: bool) -> list[Size]:
    """The full years whose assets and turnover are known. A headcount given for one year stands for the others.

    With none given, they have the fewest employees that staff costs allow, or the `most`.
    """
    table, found = company.table, []
    counts = [count for count in table["employees"].tolist() if not math.isnan(count)]
    for row in full_years(company):
        period = company.books.periods[row]
        assets, turnover = table.value("total_assets", row), company.tracer.value(TURNOVER, row)
        employees = table.value("employees", row)
        if employees is None:
            employees = counts[-1] if counts else _bound(table.value("personnel_costs", row), most)
        if assets is not None and turnover is not None:
            start = shift_months(period.end, -period.months) + DAY
            found.append(Size(start, (assets, turnover, employees)))
    return found


def _bound(staff_costs: float | None, most: bool) -> float:
    if staff_costs is None:
        return math.inf if most else 0
    return staff_costs / (CHEAPEST_EMPLOYEE if most else DEAREST_EMPLOYEE)


def standing(history: list[Size], joint_stock: bool) -> Standing:
    """A category changes only after two periods in a row above it, or two below it (section 1e of the act)."""
    during = after = history[0].category
    for earlier, later in zip(history, history[1:], strict=False):
        low, high = sorted((earlier.category, later.category))
        during, after = after, min(max(after, low), high)

    def audited(category: int, start: date) -> bool:
        reached = min(size.audit_limits_reached for size in history[-2:]) >= (1 if joint_stock else 2)
        return category > 1 or category == 1 and reached and start < law()["small_audit"]["until"]

    last = history[-1].start
    return Standing(CATEGORIES[after], audited(during, last), audited(after, shift_months(last, 12)))


def tax_advance(last_tax: float) -> tuple[float, list[int]]:
    """Each advance, and the months of the tax year in which one falls due."""
    tiers = (tier for tier in law()["tax_advances"] if last_tax > tier["above"])
    return next(((last_tax * tier["share"], tier["months"]) for tier in tiers), (0.0, []))


def deadline(duty: str, year_end: date) -> date:
    """The Tax Code starts counting a day later than the other acts."""
    day = shift_months(year_end, law()["deadlines"][duty])
    if duty.startswith("return"):
        day += DAY
        while _is_day_off(day):
            day += DAY
    return day


def _is_day_off(day: date) -> bool:
    at_easter = (day - easter(day.year)).days in (-2, 1)
    return day.weekday() >= 5 or at_easter or day.day == 1 and day.month in law()["holidays_on_the_first"]


def gross_wage(net: float) -> float:
    """A month's, for an employee who claims only the basic tax credit."""
    employee = law()["employee"]
    taxed = (net - employee["credit"] / 12) / (1 - employee["insurance"] - employee["tax"])
    return max(taxed, net / (1 - employee["insurance"]))
