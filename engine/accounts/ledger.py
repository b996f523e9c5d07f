"""What one export says about the accounts. `Ledger.to_json` is a storage format: add to it, never rename."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from engine.statements.dates import month_end

Balances = dict[str, float]  # by account; debit is positive
Month = int  # months since the year 0, so that they can be counted with


def month_of(day: date) -> Month:
    return day.year * 12 + day.month - 1


def end_of(month: Month) -> date:
    return month_end(month // 12, month % 12 + 1)


def added(one: Mapping[str, float], other: Mapping[str, float], sign: int = 1) -> Balances:
    total = defaultdict(float, one)
    for account, amount in other.items():
        total[account] += sign * amount
    return {account: round(amount, 2) for account, amount in total.items() if abs(amount) >= 0.005}


def balance_part(balances: Mapping[str, float]) -> Balances:
    return {account: amount for account, amount in balances.items() if account < "5" and amount}


def income_part(balances: Mapping[str, float]) -> Balances:
    return {account: amount for account, amount in balances.items() if "5" <= account < "7" and amount}


def has_capital(balances: Mapping[str, float]) -> bool:
    """Every business has some, so books that show none lack their opening balances."""
    return any(amount for account, amount in balances.items() if account.startswith(("41", "49")))


def has_history(balances: Mapping[str, float]) -> bool:
    return any(amount for account, amount in balances.items() if account.startswith(("42", "43")))


@dataclass
class Ledger:
    """An export has `closing`; a journal, or a table with a column for each month, has `movements`."""

    end: date | None
    months: int | None = None  # from the opening to the end; None where they run from the start of the year
    opening: Balances | None = None
    closing: Balances = field(default_factory=dict)
    movements: list[Balances] = field(default_factory=list)  # the last is for the month of `end`
    entries: list[list[int]] = field(default_factory=list)  # for each of those months: how many, first day, last day
    parts: list[str] = field(default_factory=lambda: ["balance", "income"])
    closes_year: bool = False
    names: dict[str, str] = field(default_factory=dict)
    places: dict[str, Any] = field(default_factory=dict)
    doubts: Balances = field(default_factory=dict)  # how far off an account may be
    read_months: int = 12  # the length first shown to the user, by which their correction is noticed

    @property
    def last(self) -> Month:
        assert self.end
        return month_of(self.end)

    @property
    def first(self) -> Month | None:
        return self.last - self.months + 1 if self.months else None

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "end": self.end and self.end.isoformat()}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Ledger":
        return cls(**{**data, "end": data["end"] and date.fromisoformat(data["end"])})
