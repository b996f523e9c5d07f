"""The period of each column of a table, from the column's heading and the statement's own period."""

from dataclasses import dataclass
from datetime import date

from engine.statements.columns import PeriodColumn
from engine.statements.dates import Span, month_end, months_between
from engine.statements.model import period_before, shift_months


@dataclass(frozen=True)
class ColumnPeriod:
    end: date | None
    months: int | None  # None where nothing states it
    periods_back: int
    end_assumed: bool


def column_periods(span: Span | None, columns: list[PeriodColumn]) -> list[ColumnPeriod]:
    dated = [column.span for column in columns if column.span and not column.span.year_only]
    latest = max(dated, key=lambda own: own.end, default=None)
    if latest and latest.months and not (span and span.end > latest.end):
        span = latest
    ends = [_end(column, span, columns) for column in columns]
    known = sorted(filter(None, ends), reverse=True)
    years = sorted({column.span.end for column in columns if column.span}, reverse=True)
    return [
        ColumnPeriod(
            end,
            _length(column, end, span),
            (known.index(end) if end else years.index(column.span.end)) if column.span else column.periods_back,
            end_assumed=bool(column.periods_back and not column.span),
        )
        for column, end in zip(columns, ends, strict=True)
    ]


def _end(column: PeriodColumn, span: Span | None, columns: list[PeriodColumn]) -> date | None:
    own = column.span
    if own is None:
        return period_before(span.end, span.months or 12, column.periods_back) if span and not span.straddles else None
    if not own.year_only:
        return own.end
    if span is None or span.year_only:
        return None if own.straddles else own.end
    # Beside a dated period, a bare year only names it or one of those before it.
    spans = [other.span for other in columns if other.span]
    newest = max(other.end.year for other in spans if other.year_only)
    if any(other.end == span.end and not other.year_only for other in spans):
        before = period_before(span.end, span.months or 12, 1)
        back = 1 + max(newest, before.year - (before.month != 12)) - own.end.year if span.months else 0
    else:
        back = (newest if newest in span.years else span.end.year) - own.end.year
        return (
            period_before(span.end, span.months or 12, back) if back >= 0 else month_end(own.end.year, span.end.month)
        )
    return period_before(span.end, span.months, back) if span.months else own.end


def _length(column: PeriodColumn, end: date | None, span: Span | None) -> int | None:
    if column.span and column.span.months:
        return column.span.months
    if span and span.months and end and (end == span.end or span.months <= 12 and end.month == span.end.month):
        return span.months
    return None


def months_since_previous(end: date, ends: list[date]) -> int | None:
    """None if no earlier date is near enough to have closed the period before."""
    before = max((other for other in ends if shift_months(end, -24) < other < end), default=None)
    return months_between(before, end) if before else None
