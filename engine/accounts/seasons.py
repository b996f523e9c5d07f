"""How a company's sales are spread over the year."""

from engine.accounts.months import Months
from engine.statements.books import Books

STEEPEST_TREND = 2.0  # a year; more is a different business, not growth to be taken out


def seasons(books: Books) -> tuple[float, ...] | None:
    """Twelve shares of a year's sales, from the month after the latest period on. None without twelve months."""
    if len(books.accounts.joined.flows) < 11 and len(books.periods) < 12:
        return None
    months = Months(books)
    last = months.last_whole
    sales = {month: (months.flow(month, month) or {}).get("sales") for month in range(last - 11, last + 1)}
    if None in sales.values():
        return None
    # In a growing company the older months are low only because they are older.
    growth = _growth(months, last)
    level = {month % 12: max(value or 0, 0) * growth ** ((last - month) / 12) for month, value in sales.items()}
    total = sum(level.values())
    return tuple(level[(months.latest + ahead) % 12] / total for ahead in range(1, 13)) if total > 0 else None


def _growth(months: Months, last: int) -> float:
    """Over a year, by the longest run of months that is known in both."""
    for length in range(12, 2, -1):
        now, before = ((months.flow(end - length + 1, end) or {}).get("sales", 0) for end in (last, last - 12))
        if now > 0 and before > 0:
            return min(max(now / before, 1 / STEEPEST_TREND), STEEPEST_TREND)
    return 1.0
