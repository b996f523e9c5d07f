"""Loans repaid in level monthly instalments."""

from engine.indicators.table import Table
from engine.planning.events import Step


def terms(table: Table, row: int, step: Step) -> tuple[float, float]:
    """The step's rate and years, or else the usual ones. An asset's life is assumed to be as long as a loan."""
    rate = float(table["loan_rate"][row]) if step.rate is None else step.rate
    return rate, max(step.years or float(table["loan_years"][row]), float(table["months"][row]) / 12)


def annuity(principal: float, rate: float, years: float) -> float:
    """A year's total of the instalments that repay a loan with its interest."""
    return principal * rate / (1 - (1 + rate / 12) ** (-12 * years)) if rate > 0 else principal / years


def share_repaid(rate: float, years: float, after: float) -> float:
    """How much of a loan is repaid after so many years."""
    after, growth = min(after, years), (1 + rate / 12) ** 12
    return (growth**after - 1) / (growth**years - 1) if rate > 0 else after / years
